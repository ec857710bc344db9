//! A study, which is one experiment of a paper, and the functions with which studies make their
//! runs.

use std::ops::ControlFlow;

use nqueens_core::{Search, Settings, Solver};

use super::remark::Remark;
use super::verdict::Figure;
use crate::error::Result;
use crate::experiment::{Choice, Contender, Measure, Plan, Results};

/// The figures of one repetition of a study. Every repetition has the same ones, in the same order.
pub(super) type Rerun = Vec<Figure>;

/// One published table, or several from the same runs.
#[derive(Debug)]
pub struct Study {
    pub(super) name: &'static str,
    pub(super) title: &'static str,
    pub(super) note: &'static str,
    /// A figure that differs takes the first cause that covers it.
    pub(super) remarks: &'static [Remark],
    pub(super) rerun: fn(u64) -> Result<Rerun>,
}

/// Splits text such as `"tabu objective=pairs"` into an algorithm and its choices.
pub(super) fn parse_method(words: &str) -> Result<(&str, Vec<Choice>)> {
    let mut words = words.split_whitespace();
    Ok((words.next().unwrap_or_default(), words.map(Choice::parse).collect::<Result<_>>()?))
}

/// Each size gets seeds of its own, so that the figures err independently.
fn first_seed(n: u32, seed: u64) -> u64 {
    seed.wrapping_add(u64::from(n) * 31)
}

pub(super) fn plan(words: &str, n: u32, runs: u32, seed: u64) -> Result<Plan> {
    let (algorithm, choices) = parse_method(words)?;
    let (contenders, seed) =
        (Contender::grid(algorithm, None, &choices)?, Some(first_seed(n, seed)));
    Ok(Plan { contenders, sizes: vec![n], runs, seed, independent: true, ..Plan::default() })
}

/// Makes a plan's runs on this thread alone, since the reruns already occupy all threads.
pub(super) fn run_plan(plan: &Plan) -> Result<Results> {
    Results::run_on_threads(plan, 1)
}

/// The mean cost of each contender's solved runs.
pub(super) fn means(plan: &Plan, measure: Measure) -> Result<Vec<Option<f64>>> {
    let results = run_plan(plan)?;
    Ok(results.cells().iter().map(|cell| Some(cell.summary(measure)?.mean)).collect())
}

pub(super) fn settings(words: &str, n: u32, seed: u64) -> Result<Settings> {
    let mut settings = plan(words, n, 1, seed)?.contenders[0].settings(n)?;
    settings.seed = first_seed(n, seed);
    Ok(settings)
}

/// Makes runs for figures that an experiment does not record. `watch` sees each run after every
/// iteration and event, and takes its own notes.
pub(super) fn observe_runs<Notes: Default>(
    settings: &Settings,
    runs: u64,
    watch: impl Fn(&mut Notes, &Search<'_>),
) -> Result<Vec<Notes>> {
    let mut solver = Solver::new(settings)?;
    let run = |run| {
        let mut notes = Notes::default();
        solver.search(settings.seed.wrapping_add(run))?.run_observed(u64::MAX, |search| {
            watch(&mut notes, search);
            ControlFlow::Continue(())
        });
        Ok(notes)
    };
    (0..runs).map(run).collect()
}
