//! Runs a job without the GIL, and stops it at Ctrl-C or its time limit.
//!
//! Meanwhile other threads can change any array that Python code can reach. So a job may borrow
//! only arrays that this package has just made, and must get a copy of the caller's.

use std::ops::ControlFlow;
use std::time::Duration;

use nqueens_core::job::{Monitor, Watch};
use pyo3::exceptions::PySystemExit;
use pyo3::prelude::*;

use crate::errors::Result;

/// Starts the time of a call. The limit is in seconds, and may be infinite.
pub(crate) fn watch(time_limit: f64) -> Watch {
    Watch::start(Duration::try_from_secs_f64(time_limit).ok())
}

/// The result of `job`, unless a signal handler raised an exception meanwhile.
pub(crate) fn monitored<T: Send>(
    py: Python<'_>,
    watch: Watch,
    job: impl FnOnce(&mut dyn Monitor) -> Result<T> + Send,
) -> Result<T> {
    let mut signals = Ok(());
    let result = py.detach(|| {
        job(&mut watch.reporting(|_| {
            signals = check_signals();
            if signals.is_ok() { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
        }))
    });
    signals?;
    result
}

/// Runs the handlers of pending signals, from a thread that has released the GIL.
pub(crate) fn check_signals() -> PyResult<()> {
    // A daemon thread may outlive the interpreter. It then blocks for good as it returns to Python.
    Python::try_attach(|py| py.check_signals()).unwrap_or_else(|| Err(PySystemExit::new_err(())))
}
