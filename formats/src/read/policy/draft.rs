//! A board that later facts may still add to, and the checks that it must pass once it is whole.

use nqueens_core::Square;

use super::lone_numbers::LoneNumber;
use super::marks::Drawing;
use super::size_and_base::{SquareList, WrittenQueens};
use crate::error::{Error, Remedy, Result};
use crate::read::entries::entry_text;
use crate::read::found::{Found, Summary};
use crate::read::guess::Taken;
use crate::read::options::{Meaning, Options};
use crate::read::vocabulary::Sense;

pub(super) const MISSING_AXIS: &str =
    "these are the rows or the columns of squares, but the others are missing";

/// What a file says beside a board. Each number is with its line.
#[derive(Default)]
pub(super) struct Preamble {
    pub(super) size: Option<(u32, usize)>,
    pub(super) base: Option<u32>,
    pub(super) blocks_from_one: bool,
    pub(super) diagonal_count: Option<(u32, usize)>,
    pub(super) lone: Vec<LoneNumber>,
}

impl Preamble {
    pub(super) fn add(&mut self, later: Self) {
        self.size = self.size.or(later.size);
        self.base = self.base.or(later.base);
        self.blocks_from_one |= later.blocks_from_one;
        self.diagonal_count = self.diagonal_count.or(later.diagonal_count);
        self.lone.extend(later.lone);
    }
}

#[derive(Default)]
pub(super) struct Draft {
    pub(super) line: usize,
    pub(super) preamble: Preamble,
    pub(super) queens: Option<WrittenQueens<'static>>,
    /// A grid, whose marks a later legend may still explain.
    pub(super) drawing: Option<Drawing>,
    /// The heading of its queens. If that says rows or columns, the other axis may follow.
    pub(super) heading: Option<Sense>,
    /// The line of unknown words that may say what its listed squares are.
    pub(super) unknown_words: Option<usize>,
    pub(super) blocks: Vec<SquareList>,
    pub(super) diagonals: Vec<SquareList>,
}

impl Draft {
    pub(super) fn has_queens(&self) -> bool {
        self.queens.is_some() || self.drawing.is_some()
    }

    /// CSPLib lists more diagonals than an instance excludes, which are the first so many.
    pub(super) fn keep_counted_diagonals(&mut self) -> Result<()> {
        let Some((count, line)) = self.preamble.diagonal_count else { return Ok(()) };
        let mut lacking = count as usize;
        for part in &mut self.diagonals {
            part.pairs.truncate(lacking);
            lacking -= part.pairs.len();
        }
        let cause = || {
            format!(
                "this counts {} diagonals, but only {} are listed",
                entry_text(count),
                count as usize - lacking
            )
        };
        if lacking == 0 { Ok(()) } else { Err(Error::at(line, cause())) }
    }

    /// Checks listed squares that were taken for queens. `warning` is the line of words that seem to
    /// say otherwise.
    pub(super) fn check_squares(
        &self,
        found: &Found,
        warning: Option<usize>,
        options: &Options,
        summary: &mut Summary,
    ) -> Result<()> {
        let is_labelled = matches!(self.heading, Some(Sense::Queens | Sense::Init));
        let position = found.position();
        if options.meaning().is_some()
            || position.is_empty()
            || is_labelled && self.unknown_words.is_none()
        {
            return Ok(());
        }
        let line = self.unknown_words.unwrap_or(self.line);
        let guess = Taken::Squares(Meaning::Queen);
        let may_be_puzzle = options.puzzle || position.len() < found.n as usize;
        if let Some(line) = warning.filter(|_| !is_labelled && may_be_puzzle) {
            return Err(unclear_words(line));
        }
        if !options.puzzle {
            let is_guess = self.heading == Some(Sense::Unclear) && may_be_puzzle;
            return if is_guess { summary.guess(guess, line) } else { Ok(()) };
        }
        let (attack, squares) =
            (position.attacking_pairs()? > 0, Vec::<Square>::from_iter(position.squares()));
        // One shared row may be a mistake that is worth a verdict.
        let is_crowded = squares.len() > found.n as usize
            || squares.windows(2).filter(|two| two[0].row == two[1].row).count() > 1;
        if is_crowded || attack && !is_labelled && self.unknown_words.is_some() {
            let cause =
                "these squares may be queens or blocks, and as queens they attack each other";
            return Err(Error::at(line, cause).remedy(Remedy::Mark));
        }
        if attack || self.unknown_words.is_some() { summary.guess(guess, line) } else { Ok(()) }
    }

    /// A short list is a puzzle's first rows only where it can be nothing else.
    pub(super) fn check_short_list(&self, has_blocks: bool) -> Result<()> {
        match self.heading {
            Some(Sense::Row | Sense::Column) => Err(Error::at(self.line, MISSING_AXIS)),
            None | Some(Sense::Queens | Sense::Init | Sense::Board) if !has_blocks => Ok(()),
            _ => Err(Error::at(
                self.line,
                "these numbers are neither a square nor a list with an entry for every row",
            )),
        }
    }
}

pub(super) fn unclear_words(line: usize) -> Error {
    let cause = "this may name open or blocked squares, and does not say whether queens or blocks are listed";
    Error::at(line, cause).remedy(Remedy::Mark)
}
