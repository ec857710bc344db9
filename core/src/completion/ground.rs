//! The board as the problem leaves it: which rows, columns and diagonals are still open.

use super::{Contradiction, Problem};
use crate::memory::Arena;
use crate::simd::LANES;
use crate::{Error, Square};

/// A diagonal's holder is the number of an open row, or one of these.
pub(super) const NOBODY: u32 = u32::MAX;
pub(super) const CLOSED: u32 = u32::MAX - 1;

/// Index 0 of each pair is about rows or sums, and 1 about columns or differences.
pub(super) struct Ground<'a> {
    pub(super) n: usize,
    /// How many rows have no given queen.
    pub(super) open: usize,
    /// The open lines in order, and padding to whole vectors.
    pub(super) lines: [&'a mut [u32]; 2],
    /// Each line's place among the open ones, or `CLOSED`. So is one entry after the last line.
    pub(super) places: [&'a mut [u32]; 2],
    /// The holder of each sum diagonal, then of each difference diagonal.
    pub(super) holders: &'a mut [u32],
    /// In order, as `key` gives them.
    blocks: &'a mut [u64],
}

fn key(Square { row, column }: Square) -> u64 {
    u64::from(row) << 32 | u64::from(column)
}

impl<'a> Ground<'a> {
    pub(super) fn carve(arena: &mut Arena<'a>, problem: &Problem<'_>) -> Self {
        let (n, open) =
            (u64::from(problem.n), (problem.n as usize).saturating_sub(problem.queens.len()));
        Self {
            n: problem.n as usize,
            open,
            lines: [(); 2].map(|()| arena.array((open as u64).next_multiple_of(LANES as u64))),
            places: [(); 2].map(|()| arena.array(n + 1)),
            holders: arena.array(4 * n),
            blocks: arena.array(problem.blocks.len() as u64),
        }
    }

    /// Closes what the problem takes. Its squares and diagonals are known to be on the board.
    pub(super) fn prepare(
        &mut self,
        problem: &Problem<'_>,
    ) -> Result<Option<Contradiction>, Error> {
        self.blocks.iter_mut().zip(problem.blocks).for_each(|(place, &block)| *place = key(block));
        self.blocks.sort_unstable();
        self.holders.fill(NOBODY);
        let excluded = [problem.sums, problem.differences];
        for (holders, diagonals) in self.holders.chunks_mut(2 * self.n).zip(excluded) {
            diagonals.iter().for_each(|&diagonal| holders[diagonal as usize] = CLOSED);
        }
        self.places.iter_mut().for_each(|places| places.fill(0));
        for (index, &queen) in problem.queens.iter().enumerate() {
            let (row, column) = (queen.row as usize, queen.column as usize);
            let [sum, difference] = self.diagonals(queen);
            let lines = [
                self.places[0][row],
                self.places[1][column],
                self.holders[sum],
                self.holders[difference],
            ];
            if lines.contains(&CLOSED) || self.is_blocked(queen) {
                return self.blame(queen, &problem.queens[..index]).map(Some);
            }
            (self.places[0][row], self.places[1][column]) = (CLOSED, CLOSED);
            (self.holders[sum], self.holders[difference]) = (CLOSED, CLOSED);
        }
        for (lines, places) in self.lines.iter_mut().zip(&mut self.places) {
            places[self.n] = CLOSED;
            lines[self.open..].fill(0);
            let open = (0..).zip(places.iter_mut()).filter(|(_, place)| **place != CLOSED);
            for (index, (line, place)) in open.enumerate() {
                (lines[index], *place) = (line, index as u32);
            }
        }
        Ok(None)
    }

    fn blame(&self, queen: Square, earlier: &[Square]) -> Result<Contradiction, Error> {
        let attacks = |other: &&Square| {
            let (down, across) =
                (queen.row.abs_diff(other.row), queen.column.abs_diff(other.column));
            down == 0 || across == 0 || down == across
        };
        match earlier.iter().find(attacks) {
            Some(&other) if other == queen => Err(Error::Inconsistent("a queen is given twice")),
            Some(&other) => Ok(Contradiction::Attack(other, queen)),
            None => Ok(Contradiction::Forbidden(queen)),
        }
    }

    /// The square where an open row and an open column cross.
    #[inline(always)]
    pub(super) fn square(&self, row: usize, column: usize) -> Square {
        Square { row: self.lines[0][row], column: self.lines[1][column] }
    }

    /// Where a square's diagonals are in `holders`.
    #[inline(always)]
    pub(super) fn diagonals(&self, square: Square) -> [usize; 2] {
        let (row, column) = (square.row as usize, square.column as usize);
        [row + column, 3 * self.n - 1 + row - column]
    }

    #[inline(always)]
    pub(super) fn holders_of(&self, square: Square) -> [u32; 2] {
        self.diagonals(square).map(|diagonal| self.holders[diagonal])
    }

    #[inline]
    pub(super) fn is_blocked(&self, square: Square) -> bool {
        self.blocks.binary_search(&key(square)).is_ok()
    }

    /// The blocks where an open row crosses an open column, as places among those.
    pub(super) fn open_blocks(&self) -> impl Iterator<Item = [usize; 2]> {
        let places = |&key: &u64| {
            [self.places[0][(key >> 32) as usize], self.places[1][key as u32 as usize]]
        };
        self.blocks
            .iter()
            .map(places)
            .filter(|places| !places.contains(&CLOSED))
            .map(|places| places.map(|place| place as usize))
    }

    /// Whether the problem lets a queen stand where an open row crosses an open column.
    pub(super) fn allows(&self, row: usize, column: usize) -> bool {
        let square = self.square(row, column);
        !self.holders_of(square).contains(&CLOSED) && !self.is_blocked(square)
    }
}
