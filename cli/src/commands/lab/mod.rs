//! The commands that measure the searches: thin fronts of `nqueens-bench`.

mod benchmark;

use crate::process::Result;

#[derive(clap::Subcommand)]
pub(crate) enum Command {
    /// Time the default search on large boards beside sosic-gu and other programs
    Benchmark(benchmark::Benchmark),
}

impl Command {
    pub(crate) fn run(self) -> Result {
        match self {
            Self::Benchmark(command) => command.run(),
        }
    }
}
