//! A board as files hold it: any queens at all, and perhaps squares that are forbidden.

use std::ops::ControlFlow;

use nqueens_core::search::construct;
use nqueens_core::{Buffer, Error, Square, Squares};

/// Where the queens stand.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Queens<'a> {
    /// One in each row.
    Rows(&'a [u32]),
    /// Those of the closed formula, which need no memory.
    Formula,
    /// Anywhere, in order of row and column, with some row empty or shared.
    Scattered(&'a [Square]),
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Position<'a> {
    pub(crate) n: u32,
    pub(crate) queens: Queens<'a>,
    pub(crate) blocks: &'a [Square],
    /// Excluded diagonals, by row + column and by row - column + n - 1.
    pub(crate) diagonals: [&'a [u32]; 2],
}

impl<'a> Position<'a> {
    pub(crate) fn new(n: u32, queens: Queens<'a>) -> Self {
        Self { n, queens, blocks: &[], diagonals: [&[]; 2] }
    }

    pub(crate) fn of(columns: &'a [u32]) -> Self {
        Self::new(columns.len() as u32, Queens::Rows(columns))
    }

    pub(crate) fn len(&self) -> usize {
        match self.queens {
            Queens::Scattered(squares) => squares.len(),
            _ => self.n as usize,
        }
    }

    pub(crate) fn is_restricted(&self) -> bool {
        !(self.blocks.is_empty() && self.diagonals.iter().all(|family| family.is_empty()))
    }

    /// The queens in order of row and column.
    #[inline]
    pub(crate) fn squares(&self) -> impl Iterator<Item = Square> + use<'a> {
        let (n, queens) = (self.n, self.queens);
        (0..self.len()).map(move |index| {
            let row = index as u32;
            match queens {
                Queens::Rows(columns) => Square { row, column: columns[index] },
                Queens::Formula => Square { row, column: construct(n, row).unwrap_or_default() },
                Queens::Scattered(squares) => squares[index],
            }
        })
    }

    pub(crate) fn attacking_pairs(&self) -> Result<u64, Error> {
        match self.queens {
            Queens::Rows(columns) => nqueens_core::verify(columns),
            Queens::Formula => Ok(0),
            Queens::Scattered(queens) => nqueens_core::verify(&Squares { n: self.n, queens }),
        }
    }

    /// Up to `most` pairs of queens that are neighbours on a row, column or diagonal.
    pub(crate) fn attacks(&self, most: usize) -> Result<Vec<[Square; 2]>, Error> {
        let mut workspace = Buffer::new(nqueens_core::verify_words(self.n)?)?;
        let mut found = Vec::new();
        let note = |a, b| {
            found.push([a, b]);
            if found.len() < most { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
        };
        match self.queens {
            Queens::Rows(columns) => nqueens_core::attacks(columns, &mut workspace, note)?,
            Queens::Formula => {}
            Queens::Scattered(queens) => {
                nqueens_core::attacks(&Squares { n: self.n, queens }, &mut workspace, note)?;
            }
        }
        Ok(found)
    }
}

/// A square as messages name it: `(row, column)`, counted from `base`.
pub(crate) fn name_square(square: Square, base: u32) -> String {
    format!(
        "({}, {})",
        u64::from(square.row) + u64::from(base),
        u64::from(square.column) + u64::from(base)
    )
}

/// `(1, 2) and (3, 4) share a diagonal`.
pub(crate) fn name_attack([a, b]: [Square; 2], base: u32) -> String {
    let line = if a.row == b.row {
        "row"
    } else if a.column == b.column {
        "column"
    } else {
        "diagonal"
    };
    format!("{} and {} share a {line}", name_square(a, base), name_square(b, base))
}

/// `1 board`, `2 boards`.
pub(crate) fn plural(count: impl Into<u128>, noun: &str) -> String {
    let count = count.into();
    format!("{} {noun}{}", nqueens_bench::table::grouped(count), if count == 1 { "" } else { "s" })
}
