//! `nqueens landscape`: Masehian's analysis at any size.

use clap::Args;
use nqueens_bench::experiment::{Choice, Contender};
use nqueens_bench::landscape;

use super::reports::ReportArgs;
use crate::number;
use crate::position::plural;
use crate::process::{Exit, Result, bar, fail, say};

#[derive(Args)]
pub(crate) struct Landscape {
    /// The board size
    #[arg(short = 'n', long, value_name = "N", value_parser = number::size, default_value = "100")]
    size: u32,
    /// The number of random boards
    #[arg(long, value_name = "K", value_parser = number::size, default_value = "1000")]
    samples: u32,
    /// The search that leads from each to a solution
    #[arg(short, long, value_name = "NAME", default_value = "local-search")]
    algorithm: String,
    /// Set a parameter of the search
    #[arg(long = "set", value_name = "KEY=VALUE", value_parser = Choice::parse)]
    choices: Vec<Choice>,
    /// The seed [default: a fresh one, which is reported]
    #[arg(short, long, value_name = "S", value_parser = number::whole, allow_negative_numbers = true)]
    seed: Option<u64>,
    #[command(flatten)]
    report: ReportArgs,
}

impl Landscape {
    pub(super) fn run(self) -> Result {
        let [search] = &Contender::grid(&self.algorithm, None, &self.choices)?[..] else {
            return Err(fail!("--set: a landscape takes one value for each parameter"));
        };
        let (seed, outputs) = (self.seed.map_or_else(number::fresh_seed, Ok)?, self.report.open()?);
        let progress = bar(Some(self.samples.into()));
        let found = landscape::Landscape::measure(search, self.size, self.samples, seed, || {
            progress.inc(1)
        })?;
        drop(progress);
        outputs.write(&found.report(), || found.csv())?;
        say!("{} in all (seed {seed})", plural(self.samples, "sample"));
        Ok(Exit::Success)
    }
}
