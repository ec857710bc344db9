//! `nqueens sample`: solutions drawn uniformly and independently.

use std::time::Duration;

use clap::{Args, ValueEnum};
use nqueens_core::job;
use nqueens_core::sampling::{Method, Sampling};
use nqueens_formats::human::{duration, grouped};
use serde_json::{Value, json};

use crate::number::{self, ThreadArgs};
use crate::output::{Batch, OutputArgs, Writer};
use crate::position::{Position, plural};
use crate::process::{Exit, Failure, Result, Tracker, say};

#[derive(Args)]
pub(super) struct Sample {
    /// The number of queens, up to 10,000,000
    #[arg(value_parser = number::size, allow_negative_numbers = true)]
    n: u32,
    /// Draw this many; the same solution may come again
    #[arg(long, value_name = "K", value_parser = number::positive, default_value = "1", allow_negative_numbers = true)]
    solutions: u64,
    /// The seed [default: a fresh one, which is reported]
    #[arg(short, long, value_name = "S", value_parser = number::whole, allow_negative_numbers = true)]
    seed: Option<u64>,
    /// How to draw
    #[arg(long, value_enum, default_value = "auto")]
    method: Choice,
    /// Stop after this long
    #[arg(long, value_name = "SECONDS", value_parser = number::seconds, allow_negative_numbers = true)]
    time_limit: Option<Duration>,
    #[command(flatten)]
    threads: ThreadArgs,
    #[command(flatten)]
    output: OutputArgs,
}

#[derive(Clone, Copy, ValueEnum)]
enum Choice {
    /// Exact where that is possible
    Auto,
    /// Exactly fair, up to n = 16
    Exact,
    /// By a Markov chain, run well past its mixing time
    Chain,
}

impl Sample {
    pub(super) fn run(self) -> Result {
        let tracker = Tracker::start(self.time_limit);
        let sampling = self.sampling()?;
        let mut writer =
            Writer::open(&self.output, Batch { many: self.solutions > 1, permutations: true })?;
        writer.accept(self.n)?;
        let (solved, threads) = (facts(&sampling, Exit::Success), self.threads.asked());
        let ending = writer.stream(
            &tracker,
            "solution",
            |writer, columns| writer.board(Position::of(columns), &solved),
            |monitor, receive| job::sample(&sampling, self.solutions, threads, monitor, receive),
        )?;
        let (exit, drawn) = (Exit::from(ending.status), ending.result);
        if drawn == 0 {
            writer.no_board(self.n, &facts(&sampling, exit))?;
        }
        writer.finish_unless_interrupted(exit)?;
        let (n, time, some) =
            (grouped(self.n), duration(tracker.seconds()), plural(drawn, "solution"));
        let how = match sampling.method_used() {
            Method::Exact => format!("exact, seed {}", sampling.seed),
            _ => format!("by a Markov chain, seed {}", sampling.seed),
        };
        match exit {
            Exit::Success => say!("drew {some} of n = {n} in {time} ({how})"),
            Exit::No => say!("n = {n} has no solution"),
            Exit::Interrupted => say!("interrupted after {time} ({how})"),
            _ => say!(
                "limit reached after {time}, with {some} of {} ({how})",
                grouped(self.solutions)
            ),
        }
        Ok(exit)
    }

    fn sampling(&self) -> Result<Sampling> {
        let mut sampling = Sampling::new(self.n, self.seed.map_or_else(number::fresh_seed, Ok)?);
        let subject;
        (sampling.method, subject) = match self.method {
            Choice::Auto => (Method::Auto, "sample"),
            Choice::Exact => (Method::Exact, "--method exact"),
            Choice::Chain => (Method::Chain, "sample"),
        };
        sampling.workspace_words().map_err(|error| Failure::from(error).about(subject))?;
        Ok(sampling)
    }
}

fn facts(sampling: &Sampling, exit: Exit) -> [(&'static str, Value); 3] {
    [
        ("status", json!(exit.status_name())),
        ("method", json!(sampling.method_used().name())),
        ("seed", json!(sampling.seed)),
    ]
}
