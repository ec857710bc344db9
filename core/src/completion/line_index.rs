//! The open squares, and a number for every line through one.
//!
//! The open rows come first, then the open columns, then the diagonals that have an open square.
//! So what is kept for each line is small, however large the board round the open rows.

use super::reason::Direction;
use super::residual::{NOBODY, ResidualBoard};
use super::tree::{Root, Shape};
use crate::Level;
use crate::memory::Arena;
use crate::simd::Lanes;

pub(crate) struct LineIndex<'a> {
    pub(super) root: Root<'a>,
    /// The number of each diagonal, as `ResidualBoard::diagonals` finds it.
    numbers: &'a mut [u32],
    /// The way back: for each diagonal that has a number, its own.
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

    /// Works while there is fuel, and returns whether the survey is complete.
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

/// What every search of a surveyed problem reads, and none changes.
#[derive(Clone, Copy)]
pub(crate) struct Context<'a> {
    pub(super) residual: &'a ResidualBoard<'a>,
    pub(super) line_index: &'a LineIndex<'a>,
    pub(super) simd: Level,
}

impl Context<'_> {
    #[inline(always)]
    pub(super) fn shape(self) -> Shape {
        self.line_index.root.shape
    }

    /// The open squares of a row (`side` 0) or a column, each as the numbers of its four lines, in
    /// the order of `Direction`.
    #[inline(always)]
    pub(super) fn squares(
        self,
        frame: &[Lanes],
        side: usize,
        place: usize,
    ) -> impl Iterator<Item = [u32; 4]> {
        let (residual, shape, numbers) = (self.residual, self.shape(), &*self.line_index.numbers);
        shape.open_squares(frame, shape.line(side, place)).map(move |other| {
            let [row, column] = if side == 0 { [place, other] } else { [other, place] };
            let [sum, difference] = residual.diagonals(residual.square(row, column));
            [row as u32, (residual.open + column) as u32, numbers[sum], numbers[difference]]
        })
    }

    /// The places of the rows (`side` 0) or columns that have no queen in a frame.
    #[inline(always)]
    pub(super) fn unfilled(self, frame: &[Lanes], side: usize) -> impl Iterator<Item = usize> {
        let shape = self.shape();
        (0..shape.open).filter(move |&place| !shape.is_filled(frame, shape.line(side, place)))
    }

    /// The fuel for going through so many squares of so many rows or columns.
    pub(super) fn cost(self, lines: usize, squares: usize) -> i64 {
        (lines * (2 + self.shape().words / 8) + squares / 3) as i64
    }

    /// A line's number on the board.
    pub(super) fn name(self, direction: Direction, line: u32) -> u32 {
        let (line, open) = (line as usize, self.residual.open);
        match direction {
            Direction::Row => self.residual.rows.open[line],
            Direction::Column => self.residual.columns.open[line - open],
            Direction::Sum | Direction::Difference => self.line_index.diagonals[line - 2 * open],
        }
    }
}
