//! Fair random solutions, and estimates of their number.

use nqueens_core::job;
use nqueens_core::sampling::{Estimation, Sampling};
use pyo3::prelude::*;

use crate::boards::{Boards, gather};
use crate::errors::Result;
use crate::monitor::{monitored, watch};

/// Draws `wanted` solutions.
#[pyfunction]
pub(crate) fn sample<'py>(
    py: Python<'py>,
    n: u32,
    method: &str,
    wanted: u64,
    seed: u64,
    threads: usize,
    time_limit: f64,
) -> Result<Boards<'py>> {
    let mut sampling = Sampling::new(n, seed);
    sampling.method = method.parse()?;
    sampling.workspace_words()?;
    nqueens_core::ensure_available(wanted.saturating_mul(4 * u64::from(n)))?;
    gather(py, time_limit, |monitor, keep| {
        Ok(job::sample(&sampling, wanted, threads, monitor, keep)?.status)
    })
}

type Figures = (Option<(f64, f64)>, String, u64, u64);

/// The logarithm with its error, the estimate in words, the trials made, and those needed.
#[pyfunction]
pub(crate) fn estimate(
    py: Python<'_>,
    n: u32,
    trials: u64,
    seed: u64,
    threads: usize,
    time_limit: f64,
) -> Result<Figures> {
    let estimation = Estimation::new(n, seed);
    let found = monitored(py, watch(time_limit), |monitor| {
        Ok(job::estimate(&estimation, trials, threads, monitor)?.result)
    })?;
    Ok((found.logarithm(), found.to_string(), found.trials(), found.trials_needed()))
}
