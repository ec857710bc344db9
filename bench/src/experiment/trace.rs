//! Runs a search a slice at a time, and records its time and its convergence curve.

use nqueens_core::job::Resumable;
use nqueens_core::{Search, Status};

use super::stopwatch::Stopwatch;
use crate::error::Result;

/// Two points of a curve lie at least 1 / `RESOLUTION` of their evaluations apart.
const RESOLUTION: u64 = 8;

pub(super) struct Trace {
    /// Evaluations, and the best conflicts by then.
    pub(super) curve: Vec<[u64; 2]>,
    /// The attacking pairs of the best boards at the last points of `curve`.
    pub(super) pairs: Vec<u64>,
    pub(super) seconds: f64,
}

impl Trace {
    /// Runs the search until it ends or `stop` returns true. The curve is sampled between slices,
    /// since an observer would slow every step. The slices grow with the work done, so the core's
    /// driver, whose slices are all alike, would give other points. The boards are scored at the
    /// points after `scored_from` seconds, and at the last.
    pub(super) fn follow(
        search: &mut Search<'_>,
        scored_from: Option<f64>,
        stop: impl Fn(&Self, &Stopwatch) -> bool,
    ) -> Result<Self> {
        let mut trace = Self { curve: Vec::with_capacity(128), pairs: Vec::new(), seconds: 0.0 };
        let (mut budget, mut watch) = (1, Stopwatch::start());
        while search.run(budget) == Status::Paused && !stop(&trace, &watch) {
            let counts = search.statistics();
            let (at, best) = (counts.evaluations, counts.best_conflicts);
            let is_new_point =
                |&[last, lowest]: &[u64; 2]| best != lowest && at > last + last / RESOLUTION;
            // An unfinished search has no conflicts only before its first board.
            if best > 0 && trace.curve.last().is_none_or(is_new_point) {
                trace.curve.push([at, best]);
                // The clock is read for every contender, so that it costs all the same.
                if watch.wall_seconds() >= scored_from.unwrap_or(f64::INFINITY) {
                    watch.paused_for(|| trace.score(search))?;
                }
            }
            budget = (at.max(counts.iterations) / RESOLUTION).clamp(1, Search::SLICE);
        }
        trace.seconds = watch.stop();
        let counts = search.statistics();
        trace.curve.push([counts.evaluations, counts.best_conflicts]);
        scored_from.map_or(Ok(()), |_| trace.score(search))?;
        Ok(trace)
    }

    fn score(&mut self, search: &mut Search<'_>) -> Result<()> {
        self.pairs.push(search.best().map_or(Ok(0), nqueens_core::verify)?);
        Ok(())
    }

    /// Scores the points that `follow` left out. `again` is the same search begun anew, so it
    /// pauses at the same points. Each point then has the fewest pairs so far.
    pub(super) fn score_beginning(&mut self, again: &mut Search<'_>) -> Result<()> {
        let lacking = self.curve.len() - self.pairs.len();
        let beginning = Self::follow(again, Some(0.0), |trace, _| trace.pairs.len() >= lacking)?;
        self.pairs.splice(..0, beginning.pairs.into_iter().take(lacking));
        for point in 1..self.pairs.len() {
            self.pairs[point] = self.pairs[point].min(self.pairs[point - 1]);
        }
        Ok(())
    }
}
