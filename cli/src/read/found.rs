//! What the reader hands on: each board, and how the file was read.

use std::fmt;

use nqueens_core::Square;

use crate::position::{Position, Queens, plural};

/// A board that was read.
#[derive(Debug, Default)]
pub(crate) struct Found {
    pub(crate) n: u32,
    /// The columns, if each row has exactly one queen.
    pub(super) columns: Vec<u32>,
    /// Else the queens, in order.
    pub(super) scattered: Vec<Square>,
    pub(super) blocks: Vec<Square>,
    pub(super) diagonals: [Vec<u32>; 2],
    /// How the file counts rows and columns.
    pub(crate) base: u32,
    pub(crate) line: Option<usize>,
}

impl Found {
    pub(crate) fn position(&self) -> Position<'_> {
        let queens = if self.columns.is_empty() {
            Queens::Scattered(&self.scattered)
        } else {
            Queens::Rows(&self.columns)
        };
        Position {
            n: self.n,
            queens,
            blocks: &self.blocks,
            diagonals: [&self.diagonals[0], &self.diagonals[1]],
        }
    }
}

/// How a file was read: `92 boards, grids`.
#[derive(Debug, Default)]
pub(crate) struct Summary {
    pub(super) boards: u64,
    /// Each reading in the singular and the plural, its base, and its boards.
    readings: Vec<(Kind, Option<u32>, u64)>,
}

pub(super) type Kind = [&'static str; 2];
pub(super) const LIST: Kind = ["list", "lists"];
pub(super) const COORDINATES: Kind = ["coordinates"; 2];
pub(super) const ALGEBRAIC: Kind = ["algebraic notation"; 2];
pub(super) const DIGITS: Kind = ["list of digits", "lists of digits"];
pub(super) const GRID: Kind = ["grid", "grids"];

impl Summary {
    pub(super) fn add(&mut self, kind: Kind, base: Option<u32>) {
        self.boards += 1;
        match self.readings.iter_mut().find(|reading| reading.0 == kind && reading.1 == base) {
            Some(reading) => reading.2 += 1,
            None => self.readings.push((kind, base, 1)),
        }
    }
}

impl fmt::Display for Summary {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&plural(self.boards, "board"))?;
        self.readings.iter().try_for_each(|(kind, base, boards)| {
            let base = base.map_or(String::new(), |base| format!("{base}-based "));
            write!(f, ", {base}{}", kind[usize::from(*boards > 1)])
        })
    }
}
