//! Finds the open squares, and numbers every line that passes through one.
//!
//! The open rows come first, then the open columns, then the diagonals that have an open square.
//! So what is kept for each line is small, however large the board round the open rows.

use super::reason::Direction::{self, Column, Difference, Row, Sum};
use super::residual::{NOBODY, ResidualBoard, SquareLines};
use super::tree::{Root, Shape};
use crate::Level;
use crate::memory::Arena;
use crate::simd::Lanes;

pub(crate) struct LineIndex<'a> {
    pub(super) root: Root<'a>,
    /// The number of each diagonal, at the position that `ResidualBoard::diagonals` gives.
    numbers: &'a mut [u32],
    /// The inverse of `numbers`: the sum or difference on the board of each numbered diagonal.
    diagonals: &'a mut [u32],
    /// How many lines have a number.
    pub(super) lines: usize,
    /// How many entries of `numbers` are cleared, and how many rows are looked at.
    cleared: usize,
    rows: usize,
}

impl<'a> LineIndex<'a> {
    pub(super) fn carve(arena: &mut Arena<'a>, n: usize, open: usize) -> Self {
        Self {
            root: Root::carve(arena, open),
            numbers: arena.array(4 * n as u64),
            diagonals: arena.array(Self::most_lines(n, open) - 2 * open as u64),
            lines: 2 * open,
            cleared: 0,
            rows: 0,
        }
    }

    pub(super) fn most_lines(n: usize, open: usize) -> u64 {
        2 * open as u64 + (4 * n as u64).min(2 * (open as u64).pow(2))
    }

    /// Works until the budget is spent, and returns whether the index is complete.
    pub(super) fn fill(&mut self, residual: &ResidualBoard<'_>, budget: &mut i64) -> bool {
        while self.cleared < self.numbers.len() && *budget > 0 {
            let end = self.numbers.len().min(self.cleared + 1024);
            self.numbers[self.cleared..end].fill(NOBODY);
            *budget -= (end - self.cleared).div_ceil(16) as i64;
            self.cleared = end;
        }
        while self.root.fill(residual, budget) && self.rows < residual.open && *budget > 0 {
            for column in self.root.shape.open_squares(self.root.frame, self.rows) {
                for diagonal in residual.diagonals(residual.square(self.rows, column)) {
                    if self.numbers[diagonal] == NOBODY {
                        self.numbers[diagonal] = self.lines as u32;
                        self.diagonals[self.lines - 2 * residual.open] =
                            (diagonal % (2 * residual.n)) as u32;
                        self.lines += 1;
                    }
                }
            }
            (self.rows, *budget) = (self.rows + 1, *budget - 1 - residual.open as i64 / 8);
        }
        self.rows == residual.open
    }
}

/// The problem as the exact searches read it. None of them changes it.
#[derive(Clone, Copy)]
pub(crate) struct Context<'a> {
    pub(super) residual: &'a ResidualBoard<'a>,
    pub(super) line_index: &'a LineIndex<'a>,
    pub(super) simd: Level,
}

impl<'a> Context<'a> {
    /// The frame in which only the given queens stand.
    #[inline(always)]
    pub(super) fn root(self) -> &'a [Lanes] {
        self.line_index.root.frame
    }
    #[inline(always)]
    pub(super) fn shape(self) -> Shape {
        self.line_index.root.shape
    }

    /// The open squares of a row or a column in a frame.
    #[inline(always)]
    pub(super) fn squares(
        self,
        frame: &[Lanes],
        direction: Direction,
        index: usize,
    ) -> impl Iterator<Item = SquareLines> {
        let (residual, shape, numbers) = (self.residual, self.shape(), &*self.line_index.numbers);
        shape.open_squares(frame, shape.line(direction, index)).map(move |other| {
            let [row, column] = if direction == Row { [index, other] } else { [other, index] };
            let [sum, difference] = residual.diagonals(residual.square(row, column));
            [row as u32, (residual.open + column) as u32, numbers[sum], numbers[difference]]
        })
    }

    /// The indices of the rows, or of the columns, that have no queen in a frame.
    #[inline(always)]
    pub(super) fn unfilled(
        self,
        frame: &[Lanes],
        direction: Direction,
    ) -> impl Iterator<Item = usize> {
        let shape = self.shape();
        (0..shape.open).filter(move |&index| !shape.is_filled(frame, shape.line(direction, index)))
    }

    /// The budget for going through so many squares of so many rows or columns.
    pub(super) fn cost(self, lines: usize, squares: usize) -> i64 {
        (lines * (2 + self.shape().words / 8) + squares / 3) as i64
    }

    /// Converts a line's number in the index to its number on the board.
    pub(super) fn board_line(self, direction: Direction, line: u32) -> u32 {
        let (line, open) = (line as usize, self.residual.open);
        match direction {
            Row => self.residual.rows.open[line],
            Column => self.residual.columns.open[line - open],
            Sum | Difference => self.line_index.diagonals[line - 2 * open],
        }
    }
}
