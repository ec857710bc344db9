//! `nqueens estimate`: the number of solutions by Monte Carlo, with its error.

use std::ops::ControlFlow;
use std::time::Duration;

use clap::Args;
use nqueens_core::job;
use nqueens_core::sampling::{self, Estimation};
use nqueens_formats::human::{duration, grouped};
use serde_json::json;

use crate::number::{self, ThreadArgs};
use crate::output::{Format, OutputArgs, with_formats};
use crate::position::plural;
use crate::process::{Exit, Failure, Result, Tracker, fail, interrupt, say};

const DEFAULT_TIME: Duration = Duration::from_secs(1);

#[derive(Args)]
#[command(mut_arg("format", with_formats("list, json or none [default: list]")))]
pub(super) struct Estimate {
    /// The number of queens, up to 30,000
    #[arg(value_parser = number::size, allow_negative_numbers = true)]
    n: u32,
    /// Run for this long [default: 1, or with --trials no limit]
    #[arg(long, value_name = "SECONDS", value_parser = number::seconds, allow_negative_numbers = true)]
    time_limit: Option<Duration>,
    /// Stop after this many trials, which with the seed fix the figure
    #[arg(long, value_name = "K", value_parser = number::positive, allow_negative_numbers = true)]
    trials: Option<u64>,
    /// The seed [default: a fresh one, which is reported]
    #[arg(short, long, value_name = "S", value_parser = number::whole, allow_negative_numbers = true)]
    seed: Option<u64>,
    #[command(flatten)]
    threads: ThreadArgs,
    #[command(flatten)]
    output: OutputArgs,
}

impl Estimate {
    pub(super) fn run(self) -> Result {
        let estimation = Estimation::new(self.n, self.seed.map_or_else(number::fresh_seed, Ok)?);
        estimation.workspace_words().map_err(|error| Failure::from(error).about("estimate"))?;
        let format = self.output.format().unwrap_or(Format::List);
        if !matches!(format, Format::List | Format::Json | Format::None) {
            return Err(fail!("an estimate is a number: choose list, json or none"));
        }
        let mut sink = self.output.sink()?;
        let (estimate, seconds) = self.work(&estimation)?;
        let exit = match estimate.logarithm() {
            _ if interrupt::requested() => Exit::Interrupted,
            Some(_) => Exit::Success,
            None => Exit::Limit,
        };
        let line = match format {
            Format::Json => Some(as_json(&estimation, &estimate, exit, seconds)),
            Format::List => estimate.logarithm().map(|_| estimate.to_string()),
            _ => None,
        };
        if let Some(line) = line {
            sink.text(&(line + "\n"))?;
            sink.finish()?;
        }
        say!("{}", self.summary(&estimation, &estimate, exit, seconds));
        Ok(exit)
    }

    /// Returns the estimate, and the seconds that it took.
    fn work(&self, estimation: &Estimation) -> Result<(sampling::Estimate, f64)> {
        let limit = self.time_limit.or(self.trials.is_none().then_some(DEFAULT_TIME));
        let tracker = Tracker::start(limit);
        let mut monitor = tracker.reporting(|progress| {
            let of_time = limit.map_or(0.0, |limit| tracker.seconds() / limit.as_secs_f64());
            let message = progress.summary.map(ToString::to_string);
            tracker.show(
                progress.share.map(|of_trials| of_trials.max(of_time)),
                message.unwrap_or_else(|| plural(progress.done, "trial")),
            );
            ControlFlow::Continue(())
        });
        let trials = self.trials.unwrap_or(u64::MAX);
        let ending = job::estimate(estimation, trials, self.threads.asked(), &mut monitor)?;
        Ok((ending.result, tracker.seconds()))
    }

    fn summary(
        &self,
        estimation: &Estimation,
        estimate: &sampling::Estimate,
        exit: Exit,
        seconds: f64,
    ) -> String {
        let (n, done, needed) = (grouped(self.n), estimate.trials(), estimate.trials_needed());
        let how =
            format!("{} in {}, seed {}", plural(done, "trial"), duration(seconds), estimation.seed);
        match estimate.logarithm() {
            Some(_) if needed == 0 => {
                format!("n = {n} has exactly {}", plural(self.n == 1, "solution"))
            }
            Some((ln_count, ln_error)) => {
                let places = (1.0 - ln_error.log10().floor()).clamp(1.0, 9.0) as usize;
                format!(
                    "ln Q({n}) = {ln_count:.places$} ± {ln_error:.places$}, one standard error ({how})"
                )
            }
            None if exit == Exit::Interrupted => format!("interrupted before an estimate ({how})"),
            None => {
                let advice = match done {
                    _ if self.trials == Some(done) => format!("give --trials {needed} or more"),
                    0 => format!("give a longer --time-limit, or --trials {needed}"),
                    _ => {
                        let enough = 1.5 * seconds * needed as f64 / done as f64;
                        format!("give --time-limit {}, or --trials {needed}", enough.ceil())
                    }
                };
                format!("too short a run for an honest estimate of n = {n} ({how}): {advice}")
            }
        }
    }
}

/// JSON has no infinity, so with no solution the logarithm is null, as it is with no estimate.
fn as_json(
    estimation: &Estimation,
    estimate: &sampling::Estimate,
    exit: Exit,
    seconds: f64,
) -> String {
    let (ln_count, ln_error) = estimate.logarithm().unzip();
    let exit = if ln_count == Some(f64::NEG_INFINITY) { Exit::No } else { exit };
    let object = json!({
        "n": estimation.n,
        "status": exit.status_name(),
        "estimate": ln_count.map(|_| estimate.to_string()),
        "ln_count": ln_count,
        "ln_error": ln_error,
        "trials": estimate.trials(),
        "seconds": seconds,
        "seed": estimation.seed,
    });
    object.to_string()
}
