//! What the searches work on: each square's regret in 64 bits, and the lines through it.
//!
//! A cost is a regret times a power of two, rounded down. So a lower bound on costs is one on
//! regrets, however many digits the weights have.

use bitvec::order::Lsb0;
use bitvec::view::BitView;

use super::regret::Regrets;
use crate::Square;
use crate::completion::Problem;
use crate::memory::Arena;

/// The cost of a square where no queen may stand. No price brings it near that of another square.
pub(super) const CLOSED: i64 = 1 << 61;

/// Every board costs less than 2 to this power.
const BOARD_BITS: u32 = 54;

/// More than any board costs.
pub(super) const COST_LIMIT: i64 = 1 << BOARD_BITS;

/// No row, or no column.
pub(super) const NONE: u32 = u32::MAX;

/// The indices of a square's column, sum and difference among the lines. The columns come first.
#[inline(always)]
pub(super) fn lines(n: usize, row: usize, column: usize) -> [usize; 3] {
    [column, n + row + column, 4 * n - 1 + row - column]
}

/// How long a list of all lines is. Two of its entries stand for no line.
pub(super) fn line_count(n: usize) -> u64 {
    5 * n as u64
}

pub(super) struct Costs<'a> {
    pub(super) n: usize,
    entries: &'a mut [i64],
    /// How many rows of `entries` are filled.
    rows: usize,
    /// A cost is a regret times 2 to this power.
    shift: i32,
    /// A bit for each square, which is set if the square is blocked.
    blocks: &'a mut [u32],
    /// The column of each row's given queen.
    given: &'a mut [u32],
    /// Not 0 for a line that is excluded, or has a given queen.
    taken: &'a mut [u8],
}

impl<'a> Costs<'a> {
    pub(super) fn carve(arena: &mut Arena<'a>, n: usize) -> Self {
        let squares = n as u64 * n as u64;
        Self {
            n,
            entries: arena.array(squares),
            rows: 0,
            shift: 0,
            blocks: arena.array(squares.div_ceil(32)),
            given: arena.array(n as u64),
            taken: arena.array(line_count(n)),
        }
    }

    /// Notes what a valid problem forbids.
    pub(super) fn restrict(&mut self, problem: &Problem<'_>) {
        let n = self.n;
        self.blocks.fill(0);
        self.given.fill(NONE);
        self.taken.fill(0);
        for &Square { row, column } in problem.blocks {
            self.blocks.view_bits_mut::<Lsb0>().set(row as usize * n + column as usize, true);
        }
        for &Square { row, column } in problem.queens {
            self.given[row as usize] = column;
            lines(n, row as usize, column as usize).iter().for_each(|&line| self.taken[line] = 1);
        }
        for (first, diagonals) in [(n, problem.sums), (3 * n, problem.differences)] {
            diagonals.iter().for_each(|&diagonal| self.taken[first + diagonal as usize] = 1);
        }
    }

    pub(super) fn is_ready(&self) -> bool {
        self.rows == self.n
    }

    /// Fills one more row.
    pub(super) fn fill_row(&mut self, regrets: &Regrets<'_>) {
        let (n, row) = (self.n, self.rows);
        self.shift = BOARD_BITS as i32 - 1 - regrets.upper_limit().ilog2() as i32;
        for column in 0..n {
            let is_open = match self.given[row] {
                NONE => {
                    lines(n, row, column).iter().all(|&line| self.taken[line] == 0)
                        && !self.blocks.view_bits::<Lsb0>()[row * n + column]
                }
                given => given as usize == column,
            };
            self.entries[row * n + column] =
                if is_open { self.cost_of(regrets.of_square(row, column)) } else { CLOSED };
        }
        self.rows += 1;
    }

    #[inline(always)]
    pub(super) fn row(&self, row: usize) -> &[i64] {
        &self.entries[row * self.n..][..self.n]
    }

    pub(super) fn of_board(&self, columns: &[u32]) -> i64 {
        columns.iter().enumerate().map(|(row, &column)| self.row(row)[column as usize]).sum()
    }

    /// The greatest cost of squares whose regrets sum to `regret`.
    #[inline]
    pub(super) fn cost_of(&self, regret: i128) -> i64 {
        (if self.shift >= 0 { regret << self.shift } else { regret >> -self.shift }) as i64
    }

    /// The least regret of a board that costs at least this much.
    pub(super) fn regret_of(&self, cost: i64) -> i128 {
        let cost = i128::from(cost.clamp(0, COST_LIMIT));
        if self.shift >= 0 { -(-cost >> self.shift) } else { cost << -self.shift }
    }

    /// The least by which the costs of two boards can differ.
    pub(super) fn unit(&self) -> i64 {
        self.cost_of(1).max(1)
    }
}
