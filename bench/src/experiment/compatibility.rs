//! Checks that this version can continue a plan and runs that another version stored.
//!
//! A seed fixes a run only within a version, and no list says which searches have changed. So some
//! stored runs are made again. Their counts agree only if the search took the same path. The NCCA
//! is the most sensitive, since it sums the best conflicts at every evaluation.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::OnceLock;

use nqueens_core::threads;
use nqueens_formats::human::grouped;

use super::limits::Limits;
use super::plan::Plan;
use super::record::{Record, VERSION};
use crate::error::{Result, fail};
use crate::order::sorted_by;

/// The runs that are repeated beyond the longest of each group took at most this long together.
const EXTRA_SECONDS: f64 = 2.0;
/// The assumed cost of setting up a run.
const SET_UP_SECONDS: f64 = 1e-4;

/// A run that another version made.
#[derive(Clone, Copy)]
struct StoredRun<'a> {
    unit: u64,
    record: &'a Record,
    /// How many runs of its group were longer.
    rank: u32,
}

impl Plan {
    /// Gives each parameter that a stored plan lacks its default, which it then runs with.
    pub fn fill_defaults(&mut self) {
        for contender in &mut self.contenders {
            let stored = std::mem::take(&mut contender.parameters);
            contender.parameters = contender.defaults().into_iter().chain(stored).collect();
        }
    }

    /// Gives each parameter that is at its default here the value that it has in `stored`, which is
    /// what the same command meant in that version. It returns those that change, as `KEY=VALUE`.
    pub fn adopt_defaults(&mut self, stored: &Self) -> Vec<String> {
        let mut changed = Vec::new();
        let both = self.contenders.iter_mut().zip(&stored.contenders);
        for (ours, theirs) in both.filter(|(ours, theirs)| ours.algorithm == theirs.algorithm) {
            let defaults = ours.defaults();
            ours.parameters.retain(|key, value| defaults.get(key) != Some(value));
            for (key, value) in &theirs.parameters {
                if !ours.parameters.contains_key(key) {
                    ours.parameters.insert(key.clone(), value.clone());
                    if defaults.get(key) != Some(value) {
                        changed.push(format!("{key}={value}"));
                    }
                }
            }
        }
        changed.sort();
        changed.dedup();
        changed
    }

    /// Repeats runs that other versions made, on so many threads, and says which search has changed
    /// if one has. It takes the longest run of each contender and size, and others for a few
    /// seconds. The answer means nothing once `stop` has said so.
    pub fn changed_search(
        &self,
        records: &BTreeMap<u64, Record>,
        threads: usize,
        stop: impl Fn() -> bool + Sync,
    ) -> Result<Option<String>> {
        let (sample, found) = (self.sample(records), OnceLock::new());
        let threads = threads::wanted(threads, sample.len() as u64);
        let stop = || stop() || found.get().is_some();
        threads::each(threads, sample.into_iter().take_while(|_| !stop()), |run| {
            if let Some(outcome) = self.repeat(run.unit, run.record, &stop).transpose() {
                found.get_or_init(|| outcome);
            }
        });
        found.into_inner().transpose()
    }

    /// The runs to repeat, the quickest first. A group is the runs of one version, contender and
    /// size. The longest run of each group is always taken, then the second longest of each while
    /// the time allows, and so on.
    fn sample<'r>(&self, records: &'r BTreeMap<u64, Record>) -> Vec<StoredRun<'r>> {
        let foreign = records.iter().filter(|(_, record)| record.version != VERSION);
        let foreign: Vec<_> =
            foreign.map(|(&unit, record)| StoredRun { unit, record, rank: 0 }).collect();
        let cell_of = |run: &StoredRun<'_>| run.unit.checked_div(self.runs.into());
        let mut ranked = Vec::new();
        for cell in foreign.chunk_by(|a, b| cell_of(a) == cell_of(b)) {
            for version in BTreeSet::from_iter(cell.iter().map(|run| run.record.version())) {
                let mut group = cell.to_vec();
                group.retain(|run| run.record.version() == version);
                let group = sorted_by(&group, |run| run.record.evaluations as f64);
                ranked.extend(
                    group.iter().rev().zip(0..).map(|(&run, rank)| StoredRun { rank, ..run }),
                );
            }
        }
        let mut sample = sorted_by(&ranked, |run| run.rank.into());
        let mut seconds_left = EXTRA_SECONDS;
        sample.retain(|run| {
            let seconds = if run.rank == 0 { 0.0 } else { run.record.seconds + SET_UP_SECONDS };
            let affordable = seconds <= seconds_left;
            seconds_left -= if affordable { seconds } else { 0.0 };
            affordable
        });
        sorted_by(&sample, |run| run.record.seconds)
    }

    /// Makes a stored run again, and says how it differs, if it does.
    fn repeat(
        &self,
        unit: u64,
        stored: &Record,
        stop: &dyn Fn() -> bool,
    ) -> Result<Option<String>> {
        let run_spec = self.run_spec(unit).ok_or_else(|| fail!("the plan has no run {unit}"))?;
        // A changed search may never end, so it is stopped well past the stored counts.
        let well_past = |limit: Option<u64>, count: u64| {
            Some(limit.unwrap_or(u64::MAX).min(count.saturating_mul(2).saturating_add(1 << 20)))
        };
        // The time limit can stop a run between any two steps, so only its evaluations say where.
        let hit_time_limit = self.limits.seconds.is_some() && !stored.is_solved();
        let most = if hit_time_limit { Some(stored.evaluations) } else { self.limits.evaluations };
        let limits = Limits {
            iterations: well_past(self.limits.iterations, stored.iterations),
            evaluations: well_past(most, stored.evaluations),
            seconds: None,
            ..self.limits
        };
        let Some(now) = run_spec.run(&limits, false, stop)? else { return Ok(None) };
        let counts = |run: &Record| {
            [
                ("evaluations", grouped(run.evaluations)),
                ("NCCA", run.ncca.to_string()),
                ("status", run.status.to_string()),
                ("iterations", grouped(run.iterations)),
                ("restarts", grouped(run.restarts)),
                ("best conflicts", grouped(run.best_conflicts)),
            ]
        };
        let both = counts(stored).into_iter().zip(counts(&now));
        let differing =
            both.take(if hit_time_limit { 2 } else { usize::MAX }).find(|(a, b)| a != b);
        Ok(differing.map(|((name, then), (_, now))| {
            format!(
                "the search of {} has changed since nqueens {} (at n = {} with seed {}, {name}: \
                {then} then, {now} now)",
                run_spec.contender.label(),
                stored.version,
                grouped(run_spec.n),
                run_spec.seed
            )
        }))
    }
}
