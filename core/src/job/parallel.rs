//! The jobs whose parts are shared among threads. In each, `threads` 0 means one for each core, and
//! the threads change no result.

use core::ops::ControlFlow;
use std::vec::Vec;

use super::ending::{Ending, Polling};
use crate::control::{Monitor, Progress};
use crate::exact::{Count, Occupancy};
use crate::sampling::{Estimate, Estimation, Sampling};
use crate::{Error, Status};

/// Counts on up to `threads` threads, or on every core if that is 0. A stopped count has no result.
pub fn count(
    count: &Count,
    threads: usize,
    monitor: &mut dyn Monitor,
) -> Result<Ending<Option<u128>>, Error> {
    let mut polling = Polling::new(monitor);
    let total = count.run(threads, |done| polling.go_on(Progress::out_of(done, count.parts())))?;
    Ok(ending(&polling, total.is_some(), total))
}

/// How many solutions use each square, row after row. It is run as [`count`] is.
pub fn occupancy(
    occupancy: &Occupancy,
    threads: usize,
    monitor: &mut dyn Monitor,
) -> Result<Ending<Option<Vec<u64>>>, Error> {
    let (mut polling, parts) = (Polling::new(monitor), occupancy.parts());
    let map = occupancy.run(threads, |done| polling.go_on(Progress::out_of(done, parts)))?;
    Ok(ending(&polling, map.is_some(), map))
}

/// Gives `receive` the first `wanted` fair solutions, which up to `threads` threads draw. The result
/// is how many there were.
pub fn sample<E: From<Error>>(
    sampling: &Sampling,
    wanted: u64,
    threads: usize,
    monitor: &mut dyn Monitor,
    mut receive: impl FnMut(&[u32]) -> Result<(), E>,
) -> Result<Ending<u64>, E> {
    let (mut polling, mut found, mut received) = (Polling::new(monitor), 0, Ok(()));
    let status = sampling.run(wanted, threads, |boards, done| {
        received = boards.chunks(sampling.n as usize).try_for_each(&mut receive);
        if received.is_err() {
            return ControlFlow::Break(());
        }
        found += (boards.len() / sampling.n as usize) as u64;
        polling.go_on(Progress { share: Some(done / wanted as f64), ..Progress::after(found) })
    })?;
    received.map(|()| Ending { status: polling.status(status), result: found })
}

/// Estimates the number of solutions from `trials` trials on up to `threads` threads. A stopped job
/// gives the estimate of the trials so far, so for a fixed time ask for `u64::MAX`.
pub fn estimate(
    estimation: &Estimation,
    trials: u64,
    threads: usize,
    monitor: &mut dyn Monitor,
) -> Result<Ending<Estimate>, Error> {
    let mut polling = Polling::new(monitor);
    let estimate = estimation.run(trials, threads, |so_far| {
        let summary = so_far.logarithm().map(|_| so_far as _);
        polling.go_on(Progress { summary, ..Progress::out_of(so_far.trials(), trials) })
    })?;
    let is_whole = estimate.trials() == trials || estimate.trials_needed() == 0;
    Ok(ending(&polling, is_whole, estimate))
}

fn ending<T>(polling: &Polling<'_>, is_whole: bool, result: T) -> Ending<T> {
    Ending {
        status: if is_whole { Status::Solved } else { polling.status(Status::Paused) },
        result,
    }
}
