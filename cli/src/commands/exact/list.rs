//! `nqueens list`: every solution, as it is found.

use clap::Args;
use nqueens_core::exact::Solutions;
use nqueens_core::{Status, job};

use crate::number;
use crate::output::{Batch, Format, OutputArgs, Writer};
use crate::position::{Position, plural};
use crate::process::{Exit, Failure, Result, Tracker, fail, say};

#[derive(Args)]
pub(crate) struct List {
    /// The number of queens, up to 32
    #[arg(value_parser = number::size, allow_negative_numbers = true)]
    n: u32,
    /// List only the first of each class under rotation and reflection
    #[arg(long)]
    unique: bool,
    /// Give the number of solutions in each class: as a comment, a column or a key
    #[arg(long, requires = "unique")]
    class_sizes: bool,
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
        if self.class_sizes {
            if matches!(self.output.format(), Some(Format::U32 | Format::Svg | Format::Leetcode)) {
                return Err(fail!("--class-sizes needs list, grid, json or csv"));
            }
            writer = writer.with_all_facts();
        }
        writer.accept(self.n)?;
        let write = |writer: &mut Writer, columns: &[u32]| {
            let size = self.class_sizes.then(|| ("class_size", class_size(columns)));
            writer.board_with(Position::of(columns), size.as_slice())
        };
        let job::Ending { status, result: found } =
            writer.stream(&Tracker::start(None), "solution", write, |monitor, receive| {
                job::list(&mut solutions, limit, monitor, receive)
            })?;
        if status == Status::Paused {
            return Err(Failure::Interrupted);
        }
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

/// How many solutions the rotations and reflections of one make. No reflection leaves a solution of
/// more than one queen as it is, so only turns can make them fewer than 8.
fn class_size(columns: &[u32]) -> u32 {
    let last = columns.len() as u32 - 1;
    let keeps = |turn: &dyn Fn(u32, u32) -> [u32; 2]| {
        let mut images = (0..).zip(columns).map(|(row, &column)| turn(row, column));
        images.all(|[row, column]| columns[row as usize] == column)
    };
    match last {
        0 => 1,
        _ if keeps(&|row, column| [column, last - row]) => 2,
        _ if keeps(&|row, column| [last - row, last - column]) => 4,
        _ => 8,
    }
}
