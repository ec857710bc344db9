//! One run of a plan: timed, sampled for its convergence curve, and checked.

use std::time::Instant;

use nqueens_core::{Buffer, Search, Status, Word};
use serde::{Deserialize, Serialize};

use super::Plan;
use crate::error::{Result, refusal};

/// The longest slice of a search, which is a few milliseconds.
const SLICE: u64 = 1 << 15;
/// A curve's points lie at least this fraction of their evaluations apart.
const RESOLUTION: u64 = 8;
/// The runs of each contender and size that keep their curves.
pub(super) const CURVES: u64 = 100;

/// How one run ended.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Record {
    /// `solved`, `limit` or `unsolvable`.
    pub(super) status: String,
    /// Its iterations.
    pub iterations: u64,
    /// Its evaluations (FFE).
    pub evaluations: u64,
    /// Its restarts.
    pub restarts: u64,
    /// The conflicts of its best board, under its own objective.
    pub best_conflicts: u64,
    /// The normalised convergence curve area.
    pub ncca: f64,
    /// The time of the search alone, without allocating or verifying, and on Linux without
    /// waiting for a processor.
    pub seconds: f64,
    /// Evaluations and the best conflicts by then, at geometric intervals.
    pub curve: Vec<[u64; 2]>,
}

impl Record {
    /// How it ended: `Solved`, `Limit` or `Unsolvable`.
    pub fn status(&self) -> Status {
        let proven = [Status::Solved, Status::Unsolvable];
        proven.into_iter().find(|status| status.name() == self.status).unwrap_or(Status::Limit)
    }

    /// Whether the run found a solution.
    pub fn is_solved(&self) -> bool {
        self.status() == Status::Solved
    }
}

impl Plan {
    /// Makes run number `unit`. It asks `stop` every few milliseconds, and gives `None` if that
    /// says so.
    pub fn run(&self, unit: u64, stop: impl Fn() -> bool) -> Result<Option<Record>> {
        let place = self.place(unit).ok_or_else(|| refusal!("the plan has no run {unit}"))?;
        let mut settings = place.contender.settings(place.n)?;
        settings.seed = place.seed;
        settings.max_iterations = self.limits.iterations.unwrap_or(u64::MAX);
        settings.max_evaluations = self.limits.evaluations.unwrap_or(u64::MAX);
        settings.max_restarts = self.limits.restarts.unwrap_or(u64::MAX);
        let mut columns = Buffer::new(place.n as usize)?;
        let mut workspace = Buffer::new(settings.workspace_words()?)?;
        // The first touch of a page is slow and erratic, and no part of the search.
        columns.fill(0);
        workspace.fill(Word::ZERO);
        let mut search = Search::new(&settings, &mut columns, &mut workspace)?;

        let mut curve = Vec::with_capacity(128);
        let (worked, began) = (thread_seconds(), Instant::now());
        let late = || self.limits.seconds.is_some_and(|most| began.elapsed().as_secs_f64() >= most);
        trace(&mut search, &mut curve, || stop() || late());
        let passed = began.elapsed().as_secs_f64();
        // The wall clock is the finer, and the thread's leaves out waiting on a busy machine.
        let worked = thread_seconds().zip(worked).map(|(now, then)| now - then);
        let seconds =
            worked.filter(|&worked| worked > 0.0).map_or(passed, |worked| worked.min(passed));
        if search.status() == Status::Paused && stop() {
            return Ok(None);
        }
        let (status, counts) = match search.status() {
            Status::Paused => (Status::Limit, search.statistics()),
            status => (status, search.statistics()),
        };
        if status == Status::Solved && nqueens_core::verify(search.current())? > 0 {
            return Err(refusal!(
                "{} gave a wrong board with seed {}",
                place.contender.label,
                place.seed
            ));
        }
        curve.push([counts.evaluations, counts.best_conflicts]);
        Ok(Some(Record {
            status: status.name().into(),
            iterations: counts.iterations,
            evaluations: counts.evaluations,
            restarts: counts.restarts,
            best_conflicts: counts.best_conflicts,
            ncca: counts.ncca(place.n),
            seconds,
            curve: if place.run < CURVES { curve.as_slice().into() } else { Vec::new() },
        }))
    }
}

/// Samples between slices that grow with the work done, since an observer would slow every step.
fn trace(search: &mut Search<'_>, curve: &mut Vec<[u64; 2]>, halt: impl Fn() -> bool) {
    let mut budget = 1;
    while search.run(budget) == Status::Paused && !halt() {
        let counts = search.statistics();
        let (at, best) = (counts.evaluations, counts.best_conflicts);
        let news = |&[last, lowest]: &[u64; 2]| best != lowest && at > last + last / RESOLUTION;
        // An unfinished search has no conflicts only before its first board.
        if best > 0 && curve.last().is_none_or(news) {
            curve.push([at, best]);
        }
        budget = (at.max(counts.iterations) / RESOLUTION).clamp(1, SLICE);
    }
}

/// The seconds for which this thread has had a processor.
#[cfg(target_os = "linux")]
fn thread_seconds() -> Option<f64> {
    let time = rustix::time::clock_gettime(rustix::time::ClockId::ThreadCPUTime);
    Some(time.tv_sec as f64 + 1e-9 * time.tv_nsec as f64)
}

#[cfg(not(target_os = "linux"))]
fn thread_seconds() -> Option<f64> {
    None
}
