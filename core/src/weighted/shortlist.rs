//! A few likely squares of each row, which stand in for the whole board.
//!
//! At a temperature T, a square's *chance* halves with each T by which its priced cost passes the
//! row's least. Squares are drawn by priority sampling: those with the highest chance over a
//! uniform number stay, and a rare one also carries the chances of those that it stands for.

use bytemuck::{Pod, Zeroable};

use super::costs::{CLOSED, Costs};
use super::prices::Prices;
use super::scale::COST_LIMIT;
use crate::Random;
use crate::memory::Arena;

/// The squares kept in each row. Random lists of about seven begin to hold a solution.
pub(super) const LENGTH: usize = 16;

/// Chances halve at most this often, so that no open square is out of the question.
const MOST_HALVINGS: f64 = 48.0;

/// A row with few open squares is padded with chances of 0.
#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
pub(super) struct Candidates {
    pub(super) columns: [u32; LENGTH],
    pub(super) chances: [f64; LENGTH],
}

/// A square in the running for its row's shortlist.
#[derive(Clone, Copy, Default)]
struct Entry {
    priority: f64,
    chance: f64,
    column: u32,
}

pub(super) struct Shortlist<'a> {
    pub(super) rows: &'a mut [Candidates],
    /// Each row's least priced cost.
    pub(super) least: &'a mut [i64],
    drawn: usize,
    /// How many of the drawn rows have more than one square.
    undecided: f64,
    /// For those rows, the sum of the probabilities that two draws give the same square.
    collisions: f64,
}

/// About 2^-`times`, within 6%: a double's bits are nearly its logarithm.
#[inline(always)]
pub(super) fn half_to_the(times: f64) -> f64 {
    f64::from_bits(((1023.0 - times.min(MOST_HALVINGS)) * (1u64 << 52) as f64) as i64 as u64)
}

impl<'a> Shortlist<'a> {
    pub(super) fn carve(arena: &mut Arena<'a>, n: usize) -> Self {
        let (rows, least) = (arena.array(n as u64), arena.array(n as u64));
        Self { rows, least, drawn: 0, undecided: 0.0, collisions: 0.0 }
    }

    /// Makes the next draw begin with the first row.
    pub(super) fn rewind(&mut self) {
        self.drawn = 0;
    }

    /// Draws one more row, and says whether that was the last. Then the next call begins anew.
    pub(super) fn draw_row(
        &mut self,
        costs: &Costs<'_>,
        prices: &Prices<'_>,
        temperature: f64,
        random: &mut Random,
    ) -> bool {
        let (n, row, inverse_temperature) = (costs.n, self.drawn, temperature.recip());
        let priced = prices.priced_row(costs, row);
        let least = (0..n).map(&priced).fold(i64::MAX, i64::min);
        // These are sorted by falling priority. The last is the best that is left out.
        let mut kept = [Entry::default(); LENGTH + 1];
        let (mut sum, mut squares) = (0.0, 0.0);
        for column in (0..n).filter(|&column| costs.row(row)[column] != CLOSED) {
            let chance = half_to_the((priced(column) - least) as f64 * inverse_temperature);
            (sum, squares) = (sum + chance, squares + chance * chance);
            let uniform = f64::from(random.bits() | 1) / f64::from(u32::MAX);
            if chance > kept[LENGTH].priority * uniform {
                let (priority, mut slot) = (chance / uniform, LENGTH);
                while slot > 0 && kept[slot - 1].priority < priority {
                    (kept[slot], slot) = (kept[slot - 1], slot - 1);
                }
                kept[slot] = Entry { priority, chance, column: column as u32 };
            }
        }
        self.rows[row] = Candidates {
            columns: core::array::from_fn(|slot| kept[slot].column),
            chances: core::array::from_fn(|slot| kept[slot].chance.max(kept[LENGTH].priority)),
        };
        self.least[row] = least;
        if row == 0 {
            (self.undecided, self.collisions) = (0.0, 0.0);
        }
        if kept[1].chance > 0.0 {
            self.undecided += 1.0;
            self.collisions += squares / (sum * sum);
        }
        self.drawn = (row + 1) % n;
        self.drawn == 0
    }

    /// The effective number of squares among which a row is undecided.
    pub(super) fn breadth(&self) -> f64 {
        if self.undecided > 0.0 { self.undecided / self.collisions } else { 1.0 }
    }

    /// The bound of the prices that all rows were drawn with.
    pub(super) fn bound(&self, prices: &Prices<'_>) -> i64 {
        let has_closed_row = self.least.iter().any(|&least| least > CLOSED / 2);
        if has_closed_row { COST_LIMIT } else { self.least.iter().sum::<i64>() - prices.sum() }
    }
}
