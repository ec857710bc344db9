//! A puzzle as the commands take it: from a file, from flags, or from both.

use std::path::Path;

use clap::Args;
use nqueens_core::Square;
use nqueens_core::completion::Problem;
use nqueens_formats::human::grouped;

use crate::position::{Position, Queens, plural};
use crate::process::{Result, fail, say};
use crate::read::ReadArgs;

#[derive(Args, Debug, Default)]
pub(crate) struct PuzzleArgs {
    /// Add a given queen
    #[arg(long = "queen", value_name = "ROW,COLUMN", value_parser = pair)]
    queens: Vec<[u32; 2]>,
    /// Add a blocked square
    #[arg(long = "block", value_name = "ROW,COLUMN", value_parser = pair)]
    blocks: Vec<[u32; 2]>,
}

fn pair(text: &str) -> std::result::Result<[u32; 2], String> {
    let numbers =
        text.split_once(',').map(|(row, column)| (row.trim().parse(), column.trim().parse()));
    if let Some((Ok(row), Ok(column))) = numbers {
        Ok([row, column])
    } else {
        Err("expected a row and a column, such as 4,2".into())
    }
}

/// Given queens, blocked squares and excluded diagonals.
pub(crate) struct Puzzle {
    n: u32,
    queens: Vec<Square>,
    blocks: Vec<Square>,
    diagonals: [Vec<u32>; 2],
    /// What messages count squares from.
    pub(crate) base: u32,
}

impl Puzzle {
    pub(crate) fn position(&self) -> Position<'_> {
        let diagonals = [&self.diagonals[0][..], &self.diagonals[1][..]];
        Position {
            n: self.n,
            queens: Queens::Scattered(&self.queens),
            blocks: &self.blocks,
            diagonals,
        }
    }

    pub(crate) fn problem(&self) -> Problem<'_> {
        let mut problem = Problem::new(self.n);
        (problem.queens, problem.blocks) = (&self.queens, &self.blocks);
        (problem.sums, problem.differences) = (&self.diagonals[0], &self.diagonals[1]);
        problem
    }
}

impl PuzzleArgs {
    /// Adds the flags' squares to the file's, or to an empty board of `--size`. `base` is the
    /// command's `--base`.
    pub(crate) fn gather(
        &self,
        file: Option<&Path>,
        flags: ReadArgs,
        base: Option<u32>,
    ) -> Result<Puzzle> {
        let (options, base) = (flags.options(base).for_puzzle(), base.unwrap_or(1));
        let read = file.map(|path| options.read_one(path)).transpose()?;
        let empty = Position::new(flags.size.unwrap_or(0), Queens::Scattered(&[]));
        let (position, file_base) = read.as_ref().map_or((empty, base), |(found, summary)| {
            let Position { n, blocks, diagonals, .. } = found.position();
            let counts = [
                (found.position().len(), "queen"),
                (blocks.len(), "block"),
                (diagonals.concat().len(), "excluded diagonal"),
            ];
            let counts = counts
                .iter()
                .filter(|(count, _)| *count > 0)
                .map(|&(count, noun)| format!(", {}", plural(count as u64, noun)));
            let detail = format!(": n = {}{}", grouped(n), counts.collect::<String>());
            say!("read {}", summary.with(&detail));
            (found.position(), found.base)
        });
        // Squares are named as the file numbers them, unless flags have a part in them.
        let by_flags = !(self.queens.is_empty() && self.blocks.is_empty());
        let Position { n, blocks, diagonals, .. } = position;
        Ok(Puzzle {
            n,
            queens: joined(n, base, position.squares(), "queen", &self.queens)?,
            blocks: joined(n, base, blocks.iter().copied(), "block", &self.blocks)?,
            diagonals: diagonals.map(<[u32]>::to_vec),
            base: if by_flags { base } else { file_base },
        })
    }
}

/// The file's squares and those of a flag, each once.
fn joined(
    n: u32,
    base: u32,
    from_file: impl Iterator<Item = Square>,
    flag: &str,
    pairs: &[[u32; 2]],
) -> Result<Vec<Square>> {
    let mut squares: Vec<Square> = from_file.collect();
    for &[row, column] in pairs {
        let [Some(row), Some(column)] =
            [row, column].map(|line| line.checked_sub(base).filter(|&line| line < n))
        else {
            return Err(fail!(
                "--{flag} {row},{column}: rows and columns run from {base} to {}",
                n - 1 + base
            ));
        };
        squares.push(Square { row, column });
    }
    squares.sort_unstable();
    squares.dedup();
    Ok(squares)
}
