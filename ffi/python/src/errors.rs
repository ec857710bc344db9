//! The libraries' errors as Python's.

use nqueens_core::{Error, UnknownName};
use pyo3::exceptions::{PyMemoryError, PyRuntimeError, PyTypeError, PyValueError};
use pyo3::prelude::*;

pub(crate) struct Failure(PyErr);

pub(crate) type Result<T> = std::result::Result<T, Failure>;

/// A `ValueError`.
pub(crate) fn refusal(message: impl ToString) -> Failure {
    Failure(PyValueError::new_err(message.to_string()))
}

impl From<Failure> for PyErr {
    fn from(failure: Failure) -> Self {
        failure.0
    }
}

impl From<PyErr> for Failure {
    fn from(error: PyErr) -> Self {
        Self(error)
    }
}

impl From<numpy::AsSliceError> for Failure {
    fn from(error: numpy::AsSliceError) -> Self {
        refusal(error)
    }
}

impl From<UnknownName> for Failure {
    fn from(error: UnknownName) -> Self {
        refusal(error)
    }
}

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        let message = error.to_string();
        Self(match error {
            Error::OutOfMemory { .. } => PyMemoryError::new_err(message),
            Error::UnknownParameter(_) => PyTypeError::new_err(message),
            Error::WrongTotal => PyRuntimeError::new_err(message),
            _ => PyValueError::new_err(message),
        })
    }
}

impl From<nqueens_formats::Error> for Failure {
    fn from(error: nqueens_formats::Error) -> Self {
        match error {
            nqueens_formats::Error::Io(error) => Self(error.into()),
            nqueens_formats::Error::Core(error) => error.into(),
            other => refusal(other),
        }
    }
}

/// Raises `MemoryError` unless the machine could hold so many more bytes.
#[pyfunction]
pub(crate) fn require_memory(bytes: u64) -> Result<()> {
    Ok(nqueens_core::ensure_available(bytes)?)
}
