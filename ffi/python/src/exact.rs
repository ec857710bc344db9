//! Counts, lists and maps all solutions. `None` means that the time ran out.

use nqueens_core::Buffer;
use nqueens_core::exact::{Count, Occupancy, Solutions, Tally};
use nqueens_core::job::{self, Progress};
use numpy::{IntoPyArray, PyArray1};
use pyo3::prelude::*;

use crate::boards::{Boards, gather};
use crate::errors::Result;
use crate::monitor::{monitored, watch};

#[pyfunction]
pub(crate) fn count(
    py: Python<'_>,
    n: u32,
    unique: bool,
    threads: usize,
    time_limit: f64,
) -> Result<Option<u128>> {
    let count = if unique { Count::unique(n) } else { Count::new(n) }?;
    monitored(py, watch(time_limit), |monitor| Ok(job::count(&count, threads, monitor)?.result))
}

/// The solutions in share `shard` of `shards`, on the caller's thread.
#[pyfunction]
pub(crate) fn count_shard(
    py: Python<'_>,
    n: u32,
    shard: u64,
    shards: usize,
    time_limit: f64,
) -> Result<Option<u128>> {
    let count = Count::new(n)?;
    monitored(py, watch(time_limit), |monitor| {
        let mut workspace = Buffer::new(count.workspace_words()?)?;
        let (mut counter, parts) = (count.counter(&mut workspace)?, shard..count.parts());
        let mut stop = || monitor.poll(Progress::default()).is_break();
        let tallies = parts.step_by(shards.max(1)).map(|part| counter.part(part, &mut stop));
        Ok(tallies.sum::<Option<Tally>>().map(|tally| tally.solutions))
    })
}

#[pyfunction]
pub(crate) fn occupancy(
    py: Python<'_>,
    n: u32,
    threads: usize,
    time_limit: f64,
) -> Result<Option<Bound<'_, PyArray1<u64>>>> {
    let occupancy = Occupancy::new(n)?;
    let map = monitored(py, watch(time_limit), |monitor| {
        Ok(job::occupancy(&occupancy, threads, monitor)?.result)
    })?;
    Ok(map.map(|map| map.into_pyarray(py)))
}

/// Lists up to `wanted` solutions.
#[pyfunction]
pub(crate) fn list_solutions(
    py: Python<'_>,
    n: u32,
    unique: bool,
    wanted: u64,
    time_limit: f64,
) -> Result<Boards<'_>> {
    let mut solutions = if unique { Solutions::unique(n) } else { Solutions::new(n) }?;
    gather(py, time_limit, |monitor, keep| {
        Ok(job::list(&mut solutions, wanted, monitor, keep)?.status)
    })
}
