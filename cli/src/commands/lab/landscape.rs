//! `nqueens landscape`: Masehian's analysis at any size.

use std::time::Duration;

use clap::Args;
use nqueens_bench::experiment::{Choice, Contender};
use nqueens_bench::landscape::Survey;

use super::outputs::ReportArgs;
use super::run_args::limits;
use crate::commands::solve::LimitArgs;
use crate::number::{self, ThreadArgs};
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
    #[arg(long = "set", value_name = "KEY=VALUE")]
    choices: Vec<Choice>,
    /// The seed [default: a fresh one, which is reported]
    #[arg(short, long, value_name = "S", value_parser = number::whole, allow_negative_numbers = true)]
    seed: Option<u64>,
    #[command(flatten)]
    threads: ThreadArgs,
    /// Stop the whole analysis after this long, and report on the samples so far
    #[arg(long, value_name = "SECONDS", value_parser = number::seconds, allow_negative_numbers = true)]
    time_limit: Option<Duration>,
    #[command(
        flatten,
        next_help_heading = "Limits of each search (by default 1000 n² iterations and evaluations)"
    )]
    limits: LimitArgs,
    #[command(flatten)]
    report: ReportArgs,
}

impl Landscape {
    pub(super) fn run(self) -> Result {
        let [search] = &Contender::grid(&self.algorithm, None, &self.choices)?[..] else {
            return Err(fail!("--set: a landscape takes one value for each parameter"));
        };
        let (seed, outputs) = (self.seed.map_or_else(number::fresh_seed, Ok)?, self.report.open()?);
        let mut survey = Survey::new(search, self.size, self.samples, seed);
        survey.limits = limits(&self.limits, self.time_limit, survey.limits);
        survey.threads = self.threads.asked();
        let progress = bar(Some(self.samples.into()));
        let found = survey.run(|| progress.inc(1))?;
        drop(progress);
        let Some(found) = found else {
            say!(
                "the limits left fewer than two solutions, so there is no landscape (seed {seed})"
            );
            return Ok(Exit::Limit);
        };
        outputs.write(&found.report(), || found.csv())?;
        let [samples, solved] = [found.samples(), found.solved()].map(|count| count as u32);
        if solved < samples {
            say!(
                "{} reached no solution within the limits of a search",
                plural(samples - solved, "sample")
            );
        }
        if samples < self.samples {
            say!("the time limit left {} (seed {seed})", plural(samples, "sample"));
            return Ok(Exit::Limit);
        }
        say!("{} in all (seed {seed})", plural(samples, "sample"));
        Ok(Exit::Success)
    }
}
