//! The records of an experiment, and the tables that sum them up.

use std::collections::BTreeMap;

use rayon::prelude::*;

use super::{Analysis, Contender, Plan, Record};
use crate::error::{Result, refusal};
use crate::report::Report;
use crate::statistics::Summary;
use crate::table::{Table, duration, figure, grouped};

/// A cost of a run.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Measure {
    /// Iterations, as each algorithm defines them.
    Iterations,
    /// Fitness function evaluations.
    Evaluations,
    /// Seconds.
    Time,
}

impl Measure {
    /// All of them, in the order of a report.
    pub const ALL: &[Self] = &[Self::Iterations, Self::Evaluations, Self::Time];

    /// Its name in lower case.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Iterations => "iterations",
            Self::Evaluations => "evaluations",
            Self::Time => "time",
        }
    }

    /// Its value in one run.
    pub fn of(self, record: &Record) -> f64 {
        match self {
            Self::Iterations => record.iterations as f64,
            Self::Evaluations => record.evaluations as f64,
            Self::Time => record.seconds,
        }
    }

    pub(super) fn title(self) -> &'static str {
        match self {
            Self::Iterations => "Iterations",
            Self::Evaluations => "Evaluations (FFE)",
            Self::Time => "Time",
        }
    }

    fn show(self, value: f64) -> String {
        match self {
            Self::Time => duration(value),
            _ if value.fract() == 0.0 => grouped(value as u64),
            _ => figure(value),
        }
    }
}

/// A plan with a record of each of its runs.
#[derive(Clone, Debug)]
pub struct Results {
    pub(super) plan: Plan,
    pub(super) records: Vec<Record>,
}

/// The runs of one contender at one size.
#[derive(Clone, Copy)]
pub(crate) struct Cell<'a> {
    pub(crate) n: u32,
    pub(crate) contender: &'a Contender,
    pub(crate) records: &'a [Record],
}

impl Cell<'_> {
    pub(crate) fn solved(&self) -> impl Iterator<Item = &Record> {
        self.records.iter().filter(|record| record.is_solved())
    }

    pub(crate) fn has_failures(&self) -> bool {
        self.solved().count() < self.records.len()
    }

    /// Of the solved runs alone.
    pub(crate) fn summary(&self, measure: Measure) -> Option<Summary> {
        Summary::of(self.solved().map(|record| measure.of(record)))
    }

    pub(crate) fn tally(&self) -> String {
        format!("{} of {}", self.solved().count(), self.records.len())
    }
}

impl Results {
    /// Takes the records by run number. None may be missing.
    pub fn new(plan: &Plan, records: BTreeMap<u64, Record>) -> Result<Self> {
        plan.check_shape()?;
        if !records.keys().copied().eq(0..plan.units()) {
            return Err(refusal!("the records are not those of the plan's {} runs", plan.units()));
        }
        Ok(Self { plan: plan.clone(), records: records.into_values().collect() })
    }

    /// Makes every run, on rayon's threads.
    pub fn run(plan: &Plan) -> Result<Self> {
        let threads = plan.units().min(rayon::current_num_threads() as u64);
        nqueens_core::ensure_available(plan.memory()?.saturating_mul(threads))?;

        let records = (0..plan.units())
            .into_par_iter()
            .filter_map(|unit| plan.run(unit, || false).transpose());
        Ok(Self { plan: plan.clone(), records: records.collect::<Result<_>>()? })
    }

    /// The records, by run number.
    pub fn records(&self) -> &[Record] {
        &self.records
    }

    /// By size, and then by contender.
    pub(crate) fn cells(&self) -> Vec<Cell<'_>> {
        let Plan { sizes, contenders, runs, .. } = &self.plan;
        let places = sizes.iter().flat_map(|&n| contenders.iter().map(move |one| (n, one)));
        let cells = places.zip(self.records.chunks(*runs as usize));
        cells.map(|((n, contender), records)| Cell { n, contender, records }).collect()
    }

    /// The summaries, comparisons and plots.
    pub fn report(&self, analysis: &Analysis) -> Result<Report> {
        let mut report = Report::new("Experiment", self.plan.describe());
        let cells = self.cells();
        let row = |cell: &Cell<'_>, rest: Vec<String>| {
            [grouped(cell.n), cell.contender.label.clone()].into_iter().chain(rest)
        };
        let mut table = Table::new(["n", "algorithm", "solved", "rate", "restarts", "NCCA"]);
        for cell in &cells {
            let mean = |of: fn(&Record) -> f64| {
                Summary::of(cell.solved().map(of)).map_or_else(String::new, |all| figure(all.mean))
            };
            // Rounded down, so that only a full house reads 100%.
            let rate = (1000 * cell.solved().count() / cell.records.len()) as f64 / 10.0;
            let [restarts, ncca] = [mean(|run| run.restarts as f64), mean(|run| run.ncca)];
            table.push(row(cell, vec![cell.tally(), format!("{rate}%"), restarts, ncca]));
        }
        let note = "A run that reaches a limit has failed. Restarts and NCCA are means. They, and \
            the figures of the next three tables, are of the solved runs alone.";
        report.table("Success", note, table);
        for &measure in Measure::ALL {
            let mut table =
                Table::new(["n", "algorithm", "min", "max", "mean", "median", "SD", "SE"]);
            for cell in &cells {
                let figures = cell.summary(measure).into_iter().flat_map(|all| {
                    let always = [all.min, all.max, all.mean, all.median()];
                    always.into_iter().chain(all.deviation).chain(all.standard_error())
                });
                table.push(row(cell, figures.map(|value| measure.show(value)).collect()));
            }
            report.table(measure.title(), "", table);
        }
        self.compare(analysis, &mut report)?;
        self.plot(&mut report);
        Ok(report)
    }
}
