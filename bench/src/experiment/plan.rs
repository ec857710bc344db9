//! The plan of an experiment: its contenders, sizes, seeds and limits, and the numbering of its
//! runs.

use std::collections::HashSet;

use nqueens_formats::human::grouped;
use serde::{Deserialize, Serialize};

use super::contender::{Contender, check_label};
use super::limits::Limits;
use crate::error::{Result, fail};
use crate::memory::ensure_memory;

/// The records of more runs would fill gigabytes.
const MAX_RUNS: u64 = 10_000_000;
/// Only the first so many runs of each contender and size keep their convergence curves.
pub(super) const RUNS_WITH_CURVES: u64 = 100;

/// Everything that decides an experiment's runs.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Plan {
    /// What is compared.
    pub contenders: Vec<Contender>,
    /// The board sizes.
    pub sizes: Vec<u32>,
    /// The runs of each contender at each size.
    pub runs: u32,
    /// The seed of each contender's first run, which later runs count up from. `None` is 0.
    pub seed: Option<u64>,
    /// Whether each contender and size has seeds of its own, which go on from those before it.
    pub(crate) independent: bool,
    /// What ends a run as a failure.
    pub limits: Limits,
}

/// What a plan prescribes for one of its runs.
#[derive(Clone, Copy)]
pub(super) struct RunSpec<'a> {
    pub(super) contender: &'a Contender,
    pub(super) n: u32,
    /// The run's number among those of its contender and size, from 0.
    pub(super) run: u64,
    pub(super) seed: u64,
}

impl Default for Plan {
    /// Thirty runs of nothing yet.
    fn default() -> Self {
        let limits = Limits::default();
        Self {
            contenders: Vec::new(),
            sizes: Vec::new(),
            runs: 30,
            seed: None,
            independent: false,
            limits,
        }
    }
}

impl Plan {
    /// The number of runs. They are numbered from 0 by size, then contender, then seed.
    pub fn units(&self) -> u64 {
        (self.sizes.len() as u64 * self.contenders.len() as u64).saturating_mul(self.runs.into())
    }

    /// The bytes that the largest run needs. It refuses a plan that cannot be run.
    pub fn memory(&self) -> Result<u64> {
        self.check_shape()?;
        let mut words = 0;
        for contender in &self.contenders {
            for &n in &self.sizes {
                words = words.max(contender.settings(n)?.workspace_words()? as u64 + u64::from(n));
            }
        }
        Ok(words.saturating_mul(8))
    }

    /// Refuses a plan whose records and report would not fit in memory.
    pub fn check_room(&self) -> Result<()> {
        // Generous bytes of a run with its row, of a curve, of a series in the plots of one size,
        // and of those plots' frames.
        let [run, curve, series, frames] = [450, 2_500, 10_000, 100_000];
        self.check_shape()?;
        let runs = u64::from(self.runs);
        let cell = runs * run + runs.min(RUNS_WITH_CURVES) * curve + series;
        ensure_memory(self.sizes.len() as u64 * (frames + self.contenders.len() as u64 * cell))
    }

    /// Refuses a plan with no runs or too many, a bad limit or label, or a repeated size or label.
    pub(super) fn check_shape(&self) -> Result<()> {
        if !(1..=MAX_RUNS).contains(&self.units()) {
            return Err(fail!(
                "an experiment needs an algorithm, a size, and from 1 to {} runs in all",
                grouped(MAX_RUNS)
            ));
        }
        self.limits.check()?;
        let (mut sizes, mut labels) = (HashSet::new(), HashSet::new());
        if let Some(n) = self.sizes.iter().find(|&n| !sizes.insert(n)) {
            return Err(fail!("size {n} is given twice"));
        }
        for Contender { label, .. } in &self.contenders {
            check_label(label)?;
            if !labels.insert(label) {
                return Err(fail!("two contenders are called {label:?}"));
            }
        }
        Ok(())
    }

    /// Gives `None` if the plan has no run with this number.
    pub(super) fn run_spec(&self, unit: u64) -> Option<RunSpec<'_>> {
        let (cell, run) = (unit.checked_div(self.runs.into())?, unit % u64::from(self.runs));
        let n = *self.sizes.get(cell.checked_div(self.contenders.len() as u64)? as usize)?;
        let contender = &self.contenders[cell as usize % self.contenders.len()];
        let seed = self.seed.unwrap_or(0).wrapping_add(if self.independent { unit } else { run });
        Some(RunSpec { contender, n, run, seed })
    }

    /// The runs, seeds and limits, as a sentence.
    pub(crate) fn describe(&self) -> String {
        format!(
            "Runs of each: {}, with seeds from {}. Limits: {}.",
            grouped(self.runs),
            self.seed.unwrap_or(0),
            self.limits.describe()
        )
    }
}
