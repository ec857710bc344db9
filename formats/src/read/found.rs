//! The reader's results: each board, and a summary of how the file was read.

use std::mem::discriminant;

use nqueens_core::{Buffer, Square};

use super::guess::{Guess, Taken};
use crate::error::{Error, Result};
use crate::position::{Position, Queens};

/// A board that was read. All its squares lie on it, but it need be no solution.
#[derive(Debug)]
pub struct Found {
    /// Its size.
    pub n: u32,
    /// What the file counts rows and columns from. Here they count from 0.
    pub base: u32,
    /// The line on which it begins, unless the file is binary.
    pub line: Option<usize>,
    pub(super) queens: Placed,
    pub(super) blocks: Vec<Square>,
    pub(super) diagonals: [Vec<u32>; 2],
}

#[derive(Debug)]
pub(super) enum Placed {
    Rows(Buffer<u32>),
    /// The same for a board that is small, or whose numbers were in this memory already.
    Vector(Vec<u32>),
    Scattered(Vec<Square>),
}

impl Found {
    pub(super) fn new(n: u32, queens: Placed, base: u32, line: Option<usize>) -> Self {
        Self { n, base, line, queens, blocks: Vec::new(), diagonals: Default::default() }
    }

    /// The column of each row's queen, if every row has exactly one.
    pub fn columns(&self) -> Option<&[u32]> {
        match &self.queens {
            Placed::Rows(columns) => Some(columns),
            Placed::Vector(columns) => Some(columns),
            Placed::Scattered(_) => None,
        }
    }

    /// Its queens, and the squares that it forbids.
    pub fn position(&self) -> Position<'_> {
        let queens = match &self.queens {
            Placed::Rows(columns) => Queens::Rows(columns),
            Placed::Vector(columns) => Queens::Rows(columns),
            Placed::Scattered(squares) => Queens::Scattered(squares),
        };
        let diagonals = [&self.diagonals[0][..], &self.diagonals[1][..]];
        Position { n: self.n, queens, blocks: &self.blocks, diagonals }
    }
}

/// How a file was read.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Summary {
    /// How many boards it holds.
    pub boards: u64,
    /// How many lines with numbers were passed over as prose.
    pub passed_over: u64,
    readings: Vec<(Notation, Option<u32>, u64)>,
    guesses: Vec<Guess>,
    /// Whether a guess is an error.
    is_strict: bool,
}

/// What a board was written as, in the singular and the plural.
pub(super) type Notation = [&'static str; 2];
pub(super) const LIST: Notation = ["list", "lists"];
pub(super) const COORDINATES: Notation = ["coordinates"; 2];

impl Summary {
    pub(super) fn new(is_strict: bool) -> Self {
        Self { is_strict, ..Self::default() }
    }

    /// Each way in which boards were written, such as `0-based list` or `grids`.
    pub fn readings(&self) -> impl Iterator<Item = String> {
        self.readings.iter().map(|&(kind, base, boards)| {
            let base = base.map_or(String::new(), |base| format!("{base}-based "));
            base + kind[usize::from(boards > 1)]
        })
    }

    /// The first guess of each kind on which the reading rests.
    pub fn guesses(&self) -> &[Guess] {
        &self.guesses
    }

    pub(super) fn guess(&mut self, taken: Taken, line: usize) -> Result<()> {
        let guess = Guess { line, taken };
        if self.is_strict {
            return Err(
                Error::at(line, format!("it would be a guess that {guess}")).remedy(guess.remedy())
            );
        }
        if !self.guesses.iter().any(|known| discriminant(&known.taken) == discriminant(&taken)) {
            self.guesses.push(guess);
        }
        Ok(())
    }

    pub(super) fn add(&mut self, kind: Notation, base: Option<u32>) {
        self.boards += 1;
        match self.readings.iter_mut().find(|reading| reading.0 == kind && reading.1 == base) {
            Some(reading) => reading.2 += 1,
            None => self.readings.push((kind, base, 1)),
        }
    }
}
