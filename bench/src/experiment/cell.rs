//! The runs of one contender at one size.

use super::contender::Contender;
use super::guest::Guest;
use super::limits::Limits;
use super::record::{Measure, Record};
use crate::statistics::{RunningTime, Summary};

/// It has no runs if a guest lacks the size, or the experiment is unfinished.
#[derive(Clone, Copy)]
pub(crate) struct Cell<'a> {
    pub(crate) n: u32,
    pub(crate) contender: &'a Contender,
    pub(crate) records: &'a [Record],
    /// The records' numbers in the plan. A guest's have none.
    pub(crate) units: &'a [u64],
    pub(super) limits: &'a Limits,
    pub(super) guest: Option<&'a Guest>,
}

impl Cell<'_> {
    pub(crate) fn solved(&self) -> impl Iterator<Item = &Record> {
        self.records.iter().filter(|record| record.is_solved())
    }

    pub(crate) fn has_failures(&self) -> bool {
        self.solved().count() < self.records.len()
    }

    /// Whether the contender's runs tell what this column of the CSV holds.
    pub(super) fn tells(&self, column: &str) -> bool {
        self.guest.is_none_or(|guest| guest.columns.contains(&column))
    }

    /// Whether there are runs, with this cost.
    pub(super) fn has(&self, measure: Measure) -> bool {
        !self.records.is_empty() && self.tells(measure.column())
    }

    /// Each run's cost, if that is known, and whether it was solved.
    pub(super) fn runs(&self, measure: Measure) -> impl Iterator<Item = (f64, bool)> + Clone {
        let known = if self.has(measure) { self.records } else { &[] };
        known.iter().map(move |record| (measure.of(record), record.is_solved()))
    }

    /// Of the solved runs alone.
    pub(crate) fn summary(&self, measure: Measure) -> Option<Summary> {
        Summary::of(self.runs(measure).filter(|run| run.1).map(|run| run.0))
    }

    pub(crate) fn running_time(&self, measure: Measure) -> Option<RunningTime> {
        self.has(measure).then(|| RunningTime::of(self.runs(measure)))
    }

    /// The ERT and its interval as text. Without a solution it is more than was spent.
    pub(super) fn show_running_time(&self, measure: Measure) -> [String; 2] {
        let Some(time) = self.running_time(measure) else { return Default::default() };
        let show = |cost| measure.show(cost);
        let ert = time.expected.map_or_else(|| format!("> {}", show(time.spent)), show);
        [ert, time.interval.map(|ends| ends.map(show).join(" to ")).unwrap_or_default()]
    }

    pub(crate) fn tally(&self) -> String {
        format!("{} of {}", self.solved().count(), self.records.len())
    }
}
