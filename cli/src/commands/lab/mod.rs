//! The commands that measure the searches: thin fronts of `nqueens-bench`.

mod benchmark;
mod experiment;
mod landscape;
mod reports;
mod reproduce;
mod runs;
mod tune;

use clap::builder::{PossibleValuesParser, TypedValueParser};

pub(super) use self::runs::{MergeArgs, Runs};
use crate::process::{Failure, Result, fail};

#[derive(clap::Subcommand)]
pub(crate) enum Command {
    /// Compare algorithms over sizes and seeds, with statistics and plots
    Experiment(experiment::Experiment),
    /// Find good parameters with a factorial or Taguchi design
    Tune(tune::Tune),
    /// Measure how solutions are spread and how rugged the way to them is
    Landscape(landscape::Landscape),
    /// Rerun the papers' experiments beside their published figures
    Reproduce(reproduce::Reproduce),
    /// Time the default search on large boards beside sosic-gu and other programs
    Benchmark(benchmark::Benchmark),
}

impl Command {
    pub(crate) fn run(self) -> Result {
        match self {
            Self::Experiment(command) => command.run(),
            Self::Tune(command) => command.run(),
            Self::Landscape(command) => command.run(),
            Self::Reproduce(command) => command.run(),
            Self::Benchmark(command) => command.run(),
        }
    }
}

impl From<nqueens_bench::Error> for Failure {
    fn from(error: nqueens_bench::Error) -> Self {
        fail!("{error}")
    }
}

/// Parses one of the library's choices by its name.
fn one_of<T: Copy + Send + Sync>(
    all: &'static [T],
    name: fn(T) -> &'static str,
) -> impl TypedValueParser<Value = T> {
    let names = PossibleValuesParser::new(all.iter().map(|&one| name(one)));
    names.try_map(move |text| {
        all.iter().copied().find(|&one| name(one).eq_ignore_ascii_case(&text)).ok_or("unknown")
    })
}
