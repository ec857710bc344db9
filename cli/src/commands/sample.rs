//! `nqueens sample`: solutions drawn uniformly and independently.

use std::io::IsTerminal;
use std::ops::ControlFlow;
use std::time::Duration;

use clap::{Args, ValueEnum};
use nqueens_core::Status;
use nqueens_core::sampling::{Method, Sampling};
use nqueens_formats::human::{duration, grouped};
use serde_json::{Value, json};

use crate::number::{self, ThreadArgs};
use crate::output::{Batch, OutputArgs, Writer};
use crate::position::{Position, plural};
use crate::process::{Exit, Failure, Pace, Result, say};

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
        let mut pace = Pace::new(self.time_limit);
        let sampling = self.sampling()?;
        let mut writer =
            Writer::open(&self.output, Batch { many: self.solutions > 1, permutations: true })?;
        writer.accept(self.n)?;
        let (exit, drawn) = self.draw(&sampling, &mut writer, &mut pace)?;
        pace.hide();
        if drawn == 0 {
            writer.no_board(self.n, &facts(&sampling, exit))?;
        }
        if exit == Exit::Interrupted {
            drop(writer)
        } else {
            writer.finish()?
        }
        let (n, time, some) =
            (grouped(self.n), duration(pace.seconds()), plural(drawn, "solution"));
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

    /// Writes the boards as they come, and returns how it ended and how many there were.
    fn draw(
        &self,
        sampling: &Sampling,
        writer: &mut Writer,
        pace: &mut Pace,
    ) -> Result<(Exit, u64)> {
        const STEPS: u64 = 1000;
        let facts = facts(sampling, Exit::Success);
        let on_terminal = self.output.output.is_none() && std::io::stdout().is_terminal();
        let (mut drawn, mut halt) = (0, Ok(None));
        let mut receive = |boards: &[u32], done: f64| -> Result<Option<Status>> {
            if boards.is_empty() || !on_terminal {
                let step = (done / self.solutions as f64 * STEPS as f64) as u64;
                pace.show(Some((step, STEPS)), || plural(drawn, "solution"));
            } else {
                pace.hide();
            }
            for board in boards.chunks(self.n as usize) {
                writer.board(Position::of(board), &facts)?;
                drawn += 1;
            }
            writer.show()?;
            Ok(pace.halt())
        };
        let status = sampling.run(self.solutions, self.threads.asked(), |boards, done| {
            halt = receive(boards, done);
            if matches!(halt, Ok(None)) {
                ControlFlow::Continue(())
            } else {
                ControlFlow::Break(())
            }
        })?;
        Ok((halt?.filter(|_| status == Status::Limit).unwrap_or(status).into(), drawn))
    }
}

fn facts(sampling: &Sampling, exit: Exit) -> [(&'static str, Value); 3] {
    [
        ("status", json!(exit.status_name())),
        ("method", json!(sampling.method_used().name())),
        ("seed", json!(sampling.seed)),
    ]
}
