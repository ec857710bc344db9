//! Queens on some of the open rows, of which none attacks another. Rows and columns here are
//! indices among the open ones.

use crate::completion::residual::{NOBODY, ResidualBoard};
use crate::memory::Arena;

/// The two sides of the board, as indices of `Placement::sides` and of a square.
pub(super) const ROWS: usize = 0;
pub(super) const COLUMNS: usize = 1;

/// A row or a column.
#[derive(Clone, Copy)]
pub(super) struct Line {
    pub(super) side: usize,
    pub(super) index: usize,
}

impl Line {
    pub(super) fn other_side(self) -> usize {
        1 - self.side
    }

    /// The row and the column of the square where a line of the other side crosses this one.
    #[inline(always)]
    pub(super) fn crossing(self, other: usize) -> [usize; 2] {
        if self.side == ROWS { [self.index, other] } else { [other, self.index] }
    }
}

/// The rows, or the columns.
struct Side<'a> {
    /// The first `Placement::unplaced` entries are the lines without a queen.
    free: &'a mut [u32],
    /// Where each of those is in `free`.
    slots: &'a mut [u32],
    /// The line that crosses each line at its queen, or `NOBODY`.
    partners: &'a mut [u32],
}

impl Side<'_> {
    fn list(&mut self, slot: usize, line: usize) {
        (self.free[slot], self.slots[line]) = (line as u32, slot as u32);
    }
}

/// The diagonals of the queens are marked in the residual board.
pub(super) struct Placement<'a> {
    sides: [Side<'a>; 2],
    pub(super) unplaced: usize,
    /// Whether the arrays have been written, so that they may hold queens.
    is_written: bool,
}

impl<'a> Placement<'a> {
    pub(super) fn carve(arena: &mut Arena<'a>, open: usize) -> Self {
        let sides = [(); 2].map(|()| {
            let [free, slots, partners] = [(); 3].map(|()| arena.array(open as u64));
            Side { free, slots, partners }
        });
        Self { sides, unplaced: open, is_written: false }
    }

    /// Frees the row and the column with this index. The placement is empty, and fit for use, once
    /// every index has been cleared in rising order. The free lines then rise, unless `reversed`.
    pub(super) fn clear(&mut self, residual: &mut ResidualBoard<'_>, index: usize, reversed: bool) {
        if self.is_written && self.columns()[index] != NOBODY {
            mark_diagonals(residual, [index, self.columns()[index] as usize], NOBODY);
        }
        let last = residual.open - 1;
        for side in &mut self.sides {
            side.list(if reversed { last - index } else { index }, index);
            side.partners[index] = NOBODY;
        }
        self.is_written |= index == last;
        self.unplaced = residual.open;
    }

    /// The lines of a side that have no queen.
    pub(super) fn free(&self, side: usize) -> &[u32] {
        &self.sides[side].free[..self.unplaced]
    }

    /// Moves a free line to the end of its list. A queen on it then leaves the others in order.
    pub(super) fn move_to_end(&mut self, line: Line) {
        let side = &mut self.sides[line.side];
        for slot in side.slots[line.index] as usize..self.unplaced - 1 {
            side.list(slot, side.free[slot + 1] as usize);
        }
        side.list(self.unplaced - 1, line.index);
    }

    /// Each row's column, or `NOBODY`.
    pub(super) fn columns(&self) -> &[u32] {
        self.sides[ROWS].partners
    }

    /// The rows of the queens on the diagonals of a square and on its crossing line, as `holders`
    /// of the residual board has them. `line` must be free.
    #[inline(always)]
    pub(super) fn attackers(
        &self,
        residual: &ResidualBoard<'_>,
        line: Line,
        other: usize,
    ) -> [u32; 3] {
        let [row, column] = line.crossing(other);
        let [sum, difference] = residual.holders_of(residual.square(row, column));
        let across = match self.sides[line.other_side()].partners[other] {
            partner if partner == NOBODY || line.side == ROWS => partner,
            _ => row as u32,
        };
        [sum, difference, across]
    }

    /// Puts a queen on a square that no other attacks.
    pub(super) fn place(&mut self, residual: &mut ResidualBoard<'_>, square: [usize; 2]) {
        self.unplaced -= 1;
        for (side, lines) in self.sides.iter_mut().enumerate() {
            lines.list(lines.slots[square[side]] as usize, lines.free[self.unplaced] as usize);
            lines.partners[square[side]] = square[1 - side] as u32;
        }
        mark_diagonals(residual, square, square[ROWS] as u32);
    }

    /// Takes a row's queen off the board.
    pub(super) fn evict(&mut self, residual: &mut ResidualBoard<'_>, row: usize) {
        let square = [row, self.columns()[row] as usize];
        for (side, line) in self.sides.iter_mut().zip(square) {
            side.list(self.unplaced, line);
            side.partners[line] = NOBODY;
        }
        self.unplaced += 1;
        mark_diagonals(residual, square, NOBODY);
    }
}

fn mark_diagonals(residual: &mut ResidualBoard<'_>, [row, column]: [usize; 2], holder: u32) {
    for diagonal in residual.diagonals(residual.square(row, column)) {
        residual.holders[diagonal] = holder;
    }
}

/// Whether the problem allows a square, and no placed queen is on its diagonals.
#[inline(always)]
pub(super) fn is_safe(residual: &ResidualBoard<'_>, [row, column]: [usize; 2]) -> bool {
    let square = residual.square(row, column);
    residual.holders_of(square) == [NOBODY; 2] && !residual.blocks.contains(square)
}
