//! The crate's error type.

use std::fmt;

/// Why a measurement could not be made, as one line for a person to read.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error(pub(crate) String);

pub(crate) type Result<T> = std::result::Result<T, Error>;

/// Makes an [`Error`] with a formatted message.
macro_rules! fail {
    ($($text:tt)*) => { $crate::Error(format!($($text)*)) };
}
pub(crate) use fail;

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

impl std::error::Error for Error {}

impl From<nqueens_core::Error> for Error {
    fn from(error: nqueens_core::Error) -> Self {
        Self(error.to_string())
    }
}

impl From<nqueens_formats::Error> for Error {
    fn from(error: nqueens_formats::Error) -> Self {
        Self(error.to_string())
    }
}
