//! `nqueens list`: every solution, as it is found.

use clap::Args;
use nqueens_core::Status;
use nqueens_core::exact::Solutions;

use crate::number;
use crate::output::{Batch, OutputArgs, Writer};
use crate::position::{Position, plural};
use crate::process::{Exit, Pace, Result, interrupt, say};

#[derive(Args)]
pub(crate) struct List {
    /// The number of queens, up to 32
    #[arg(value_parser = number::size, allow_negative_numbers = true)]
    n: u32,
    /// List only the first of each class under rotation and reflection
    #[arg(long)]
    unique: bool,
    /// Stop after this many
    #[arg(long, value_name = "K", value_parser = number::whole, allow_negative_numbers = true)]
    limit: Option<u64>,
    #[command(flatten)]
    output: OutputArgs,
}

impl List {
    pub(super) fn run(self) -> Result {
        let mut solutions =
            if self.unique { Solutions::unique(self.n) } else { Solutions::new(self.n) }?;
        let limit = self.limit.unwrap_or(u64::MAX);
        let mut writer = Writer::open(&self.output, Batch { many: limit > 1, permutations: true })?;
        writer.accept(self.n)?;
        let (mut pace, mut found, mut budget) = (Pace::new(None), 0, 0);
        while found < limit {
            match solutions.advance(&mut budget) {
                Status::Solved => {
                    writer.board(Position::of(solutions.last_found()), &[])?;
                    found += 1;
                }
                Status::Paused => {
                    interrupt::check()?;
                    writer.report(&mut pace, || plural(found, "solution"))?;
                    budget = 64 * Pace::SLICE;
                }
                _ => break,
            }
        }
        pace.hide();
        writer.finish()?;
        if found == 0 && limit > 0 {
            say!("n = {} has no solution", self.n);
            return Ok(Exit::No);
        }
        let noun = if self.unique { "unique solution" } else { "solution" };
        say!("listed {} of n = {}", plural(found, noun), self.n);
        Ok(Exit::Success)
    }
}
