//! `nqueens benchmark`: the table of large boards.

use clap::Args;
use nqueens_bench::race::{Runner, race};

use crate::number;
use crate::output::Sink;
use crate::process::{Exit, Result, bar};

#[derive(Args)]
pub(crate) struct Benchmark {
    /// The board sizes
    #[arg(value_name = "N", value_parser = number::size, default_values = ["1e5", "1e6", "1e7"])]
    sizes: Vec<u32>,
    /// Timed runs of each command at each size
    #[arg(long, value_name = "K", value_parser = number::size, default_value = "5")]
    runs: u32,
    /// Another program to time, with {n} and perhaps {seed} in its command line
    #[arg(long, value_name = "COMMAND", value_parser = peer)]
    peer: Vec<Runner>,
}

fn peer(line: &str) -> std::result::Result<Runner, &'static str> {
    Runner::parse(line).ok_or("expected a command with {n} in it, such as './qs4 {n} {seed}'")
}

impl Benchmark {
    pub(super) fn run(self) -> Result {
        let program = std::env::current_exe()?.display().to_string();
        let ours = ["greedy-repair", "sosic-gu"].map(|name| {
            Runner::new(
                name,
                &[
                    &program,
                    "solve",
                    "{n}",
                    "--seed",
                    "{seed}",
                    "--format",
                    "none",
                    "--algorithm",
                    name,
                ],
            )
        });
        let runners = [&ours[..], &self.peer].concat();
        let progress = bar(Some((runners.len() * self.sizes.len()) as u64 * u64::from(self.runs)));
        let table = race(&runners, &self.sizes, self.runs, || progress.inc(1))?;
        drop(progress);
        Sink::save(None, &table.to_string())?;
        Ok(Exit::Success)
    }
}
