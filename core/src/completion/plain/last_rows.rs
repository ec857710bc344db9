//! Fills the last few rows in order, with a bit for each column and diagonal.
//!
//! Most nodes of a tree are in its last rows, and there a queen costs less to try than a good line
//! costs to choose. Bits stand for the board's own columns, so that a shift follows a diagonal.

use bytemuck::{Pod, Zeroable};

use crate::completion::residual::ResidualBoard;
use crate::memory::Arena;
use crate::{Random, Status};

#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
struct Row {
    /// Its index among the open rows.
    index: u16,
    /// How far down the next row is, or 0 if this is the last.
    distance: u16,
    /// These squares are tried first.
    preferred: u32,
    /// The next row's squares that were open when this search began.
    next_open: u32,
    /// The squares that this search's earlier queens attack, along each kind of line.
    columns: u32,
    sums: u32,
    differences: u32,
    untried: u32,
    queen: u32,
}

pub(super) struct LastRows<'a> {
    rows: &'a mut [Row],
    /// How many of `rows` are in use, and which of them gets the next queen.
    len: usize,
    depth: usize,
    /// What is left of the budget during a run.
    budget: u32,
}

/// Turns bits for open columns into bits for the board's columns.
#[inline(never)]
fn on_board(columns: &[u32], mut squares: u32) -> u32 {
    let mut bits = 0;
    for column in columns {
        bits |= (squares & 1) << column;
        squares >>= 1;
    }
    bits
}

/// The bits from a random one of the first `bits` on. `Random::below` would need a 64-bit product.
#[inline(always)]
pub(super) fn random_start(random: &mut Random, bits: usize) -> u32 {
    u32::MAX << (((random.bits() >> 16) * bits as u32) >> 16)
}

/// The bit of `squares` to try next: the lowest that is preferred, or else the lowest.
#[inline(always)]
pub(super) fn next_bit(squares: u32, preferred: u32) -> u32 {
    let squares = if squares & preferred != 0 { squares & preferred } else { squares };
    squares & squares.wrapping_neg()
}

impl<'a> LastRows<'a> {
    const MOST_ROWS: usize = 10;

    pub(super) fn carve(arena: &mut Arena<'a>, open: usize) -> Self {
        Self { rows: arena.array(open.min(Self::MOST_ROWS) as u64), len: 0, depth: 0, budget: 0 }
    }

    /// Whether this search can fill that many rows of the board.
    pub(super) fn suits(residual: &ResidualBoard<'_>, rows: usize) -> bool {
        rows <= Self::MOST_ROWS && residual.n <= u32::BITS as usize
    }

    /// Begins a search. Each row comes as its index among the open rows, in rising order, with a
    /// bit for each of its open squares among the open columns.
    pub(super) fn begin(
        &mut self,
        residual: &ResidualBoard<'_>,
        rows: impl ExactSizeIterator<Item = (usize, u32)> + DoubleEndedIterator,
        random: &mut Random,
    ) {
        (self.len, self.depth) = (rows.len(), 0);
        let columns = &residual.columns.open[..residual.open];
        let (mut next_open, mut next_number) = (0, None);
        for (row, (index, squares)) in self.rows.iter_mut().zip(rows).rev() {
            let (number, open) = (residual.rows.open[index], on_board(columns, squares));
            *row = Row {
                index: index as u16,
                distance: next_number.map_or(0, |next| next - number) as u16,
                preferred: random_start(random, residual.n),
                next_open,
                untried: open,
                ..Row::zeroed()
            };
            (next_open, next_number) = (open, Some(number));
        }
    }

    /// Looks for the next way to fill the rows. Each row that it enters takes one from `budget`.
    pub(super) fn run(&mut self, budget: &mut i64) -> Status {
        // A 32-bit processor counts much faster in its own word.
        let given = (*budget).clamp(1, u32::MAX.into()) as u32;
        self.budget = given;
        let status = self.search();
        *budget -= i64::from(given - self.budget);
        status
    }

    /// On its own, this loop keeps most of its values in a Cortex-M0's eight registers.
    #[inline(never)]
    fn search(&mut self) -> Status {
        let (rows, mut depth) = (&mut self.rows[..self.len], self.depth);
        // Going back from the first row leaves the list, which ends the search.
        while let Some(row) = rows.get_mut(depth) {
            if row.untried == 0 {
                depth = depth.wrapping_sub(1);
                continue;
            }
            let queen = next_bit(row.untried, row.preferred);
            (row.queen, row.untried) = (queen, row.untried ^ queen);
            if row.distance == 0 {
                self.depth = depth;
                return Status::Solved;
            }
            let columns = row.columns | queen;
            let sums = (row.sums | queen) >> row.distance;
            let differences = (row.differences | queen) << row.distance;
            let untried = row.next_open & !(columns | sums | differences);
            if untried != 0 {
                depth += 1;
                rows[depth] = Row { columns, sums, differences, untried, ..rows[depth] };
                self.budget -= 1;
                if self.budget == 0 {
                    self.depth = depth;
                    return Status::Paused;
                }
            }
        }
        Status::Unsolvable
    }

    /// Right after `Solved`, adds these rows' queens to a board of indices among the open lines.
    #[inline(never)]
    pub(super) fn write(&self, residual: &ResidualBoard<'_>, board: &mut [u32]) {
        for row in &self.rows[..self.len] {
            board[row.index as usize] =
                residual.columns.indices[row.queen.trailing_zeros() as usize];
        }
    }
}
