//! Makes one run of a plan: times it, samples its convergence curve, and verifies its board.

use std::time::{Duration, Instant};

use nqueens_core::{Buffer, Search, Status, Word};

use super::limits::Limits;
use super::plan::{Plan, RUNS_WITH_CURVES, RunSpec};
use super::record::{Record, VERSION};
use super::stopwatch::Stopwatch;
use super::trace::Trace;
use crate::error::{Result, fail};

/// Above this size, scoring each point's board again would cost as much as a fast search.
const MAX_RESCORED_N: u32 = 1 << 16;
/// Scoring a board between slices leaves the caches cold, which would show in the time of a short
/// run. So nothing is scored in a run's first so many seconds, and that part is repeated afterwards
/// to be scored.
const UNSCORED_SECONDS: f64 = 0.01;
/// The time that a run with a time limit may spend on mapping its memory, beyond that limit.
const MAX_SET_UP: Duration = Duration::from_millis(150);

impl Plan {
    /// Makes run number `unit`. It asks `stop` every few milliseconds, and gives `None` if that
    /// says so.
    pub fn run(&self, unit: u64, stop: impl Fn() -> bool) -> Result<Option<Record>> {
        let run_spec = self.run_spec(unit).ok_or_else(|| fail!("the plan has no run {unit}"))?;
        // The reruns of a paper, which alone have independent seeds, plot no curves.
        run_spec.run(&self.limits, !self.independent, &stop)
    }
}

impl RunSpec<'_> {
    /// With `count_pairs`, the record's curve also counts attacking pairs.
    pub(super) fn run(
        &self,
        limits: &Limits,
        count_pairs: bool,
        stop: &dyn Fn() -> bool,
    ) -> Result<Option<Record>> {
        let mut settings = self.contender.settings(self.n)?;
        settings.seed = self.seed;
        limits.apply_to(&mut settings);
        let mut columns = Buffer::new(self.n as usize)?;
        let mut workspace = Buffer::new(settings.workspace_words()?)?;
        let began = Instant::now();
        let skip_touching = || stop() || limits.seconds.is_some() && began.elapsed() > MAX_SET_UP;
        touch_pages(&mut columns, 0, skip_touching);
        touch_pages(&mut workspace, Word::ZERO, skip_touching);
        let mut search = Search::new(&settings, &mut columns, &mut workspace)?;

        let keeps_curve = self.run < RUNS_WITH_CURVES;
        let rescored = count_pairs
            && keeps_curve
            && self.n <= MAX_RESCORED_N
            && self.contender.objective() != "pairs";
        let out_of_time =
            |watch: &Stopwatch| limits.seconds.is_some_and(|most| watch.wall_seconds() >= most);
        let mut trace =
            Trace::follow(&mut search, rescored.then_some(UNSCORED_SECONDS), |_, watch| {
                stop() || out_of_time(watch)
            })?;
        let counts = search.statistics();
        let status = match search.status() {
            Status::Paused if stop() => return Ok(None),
            Status::Paused => Status::Limit,
            status => status,
        };
        if status == Status::Solved && nqueens_core::verify(search.current())? > 0 {
            let label = self.contender.label();
            return Err(fail!("{label} gave a wrong board with seed {}", self.seed));
        }
        if rescored {
            trace.score_beginning(&mut Search::new(&settings, &mut columns, &mut workspace)?)?;
        }
        Ok(Some(Record {
            status: status.name().into(),
            iterations: counts.iterations,
            evaluations: counts.evaluations,
            restarts: counts.restarts,
            best_conflicts: counts.best_conflicts,
            ncca: counts.ncca(self.n),
            seconds: trace.seconds,
            curve: if keeps_curve { trace.curve.as_slice().into() } else { Vec::new() },
            pairs: trace.pairs,
            version: VERSION.into(),
        }))
    }
}

/// Writes to every page before the clock starts, since the first touch of a page is slow and
/// erratic, and no part of the search.
fn touch_pages<T: Clone>(memory: &mut [T], zero: T, stop: impl Fn() -> bool) {
    memory.chunks_mut(1 << 18).take_while(|_| !stop()).for_each(|part| part.fill(zero.clone()));
}
