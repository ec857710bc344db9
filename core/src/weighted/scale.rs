//! The sizes of the open squares' regrets, and the scale on which those become costs.
//!
//! A cost is a regret in *steps*, times a power of two, rounded down. So a lower bound on costs is
//! one on regrets, however many digits the weights have. The searches tell costs apart only within
//! a range, so a few huge regrets, such as those that forbid squares, hide all the others.

use super::decimal::PackedI128;
use crate::memory::Arena;

/// Every board costs less than 2 to this power.
const BOARD_BITS: u32 = 54;

/// More than any board costs.
pub(super) const COST_LIMIT: i64 = 1 << BOARD_BITS;

/// One regret is far above another if it has at least this many more bits.
const FAR_BITS: usize = 4;

/// A scale whose greatest regret has fewer steps than this hides nothing.
const FEWEST_COARSE_STEPS: i128 = 256;

/// Fewer squares than this for each row hardly ever hold a board.
const FEWEST_SQUARES: u64 = 3;

pub(super) struct Scale<'a> {
    /// For each number of bits, how many regrets have it.
    counts: &'a mut [u32],
    greatest: PackedI128,
    /// The greatest common divisor of the regrets. Boards differ by a whole number of steps, which
    /// sharpens every bound.
    step: PackedI128,
    /// A step costs 2 to this power.
    shift: i32,
    /// A regret that is greater than that of any board.
    upper_limit: PackedI128,
    /// The regrets below this are all far below the greatest, and would gain from a finer scale.
    small_limit: PackedI128,
}

fn bits(regret: i128) -> usize {
    (i128::BITS - regret.leading_zeros()) as usize
}

/// The least regret that has this many bits.
fn least_with(bits: usize) -> i128 {
    ((1u128 << bits) / 2) as i128
}

impl<'a> Scale<'a> {
    pub(super) fn carve(arena: &mut Arena<'a>) -> Self {
        let zero = PackedI128(0);
        Self {
            counts: arena.array(i128::BITS),
            greatest: zero,
            step: zero,
            shift: 0,
            upper_limit: zero,
            small_limit: zero,
        }
    }

    /// Begins a scale. Then each open square must be added, and the scale finished.
    pub(super) fn clear(&mut self) {
        self.counts.fill(0);
        (self.greatest.0, self.step.0) = (0, 0);
    }

    #[inline]
    pub(super) fn add(&mut self, regret: i128) {
        self.counts[bits(regret)] += 1;
        self.greatest.0 = regret.max(self.greatest.0);
        let (mut step, mut rest) = (regret, self.step.0);
        while rest > 1 {
            (step, rest) = (rest, step % rest);
        }
        self.step.0 = if rest == 1 { 1 } else { step };
    }

    pub(super) fn finish(&mut self, n: usize) {
        self.step.0 = 1.max(self.step.0);
        let greatest_steps = self.greatest.0 / self.step.0;
        let steps = greatest_steps * n as i128 + 1;
        self.shift = BOARD_BITS as i32 - 1 - steps.ilog2() as i32;
        self.upper_limit.0 = steps * self.step.0;
        let least_large = self.sizes().find(|size| size + FAR_BITS > bits(self.greatest.0));
        self.small_limit.0 =
            least_large.filter(|_| greatest_steps >= FEWEST_COARSE_STEPS).map_or(0, least_with);
    }

    /// The numbers of bits that some regret has, in rising order.
    fn sizes(&self) -> impl Iterator<Item = usize> {
        (0..self.counts.len()).filter(|&size| self.counts[size] > 0)
    }

    pub(super) fn upper_limit(&self) -> i128 {
        self.upper_limit.0
    }

    /// Whether a board with this regret rules out so much that the rest needs a finer scale.
    pub(super) fn is_too_coarse_for(&self, regret: i128) -> bool {
        regret < { self.small_limit.0 }
    }

    /// A regret that only *outliers* reach: squares that are far above all the others, of which
    /// there are enough to fill this many rows.
    pub(super) fn outlier_limit(&self, rows: usize) -> Option<i128> {
        let mut squares = 0;
        let gap = self.sizes().zip(self.sizes().skip(1)).find(|&(size, next)| {
            squares += u64::from(self.counts[size]);
            next >= size + FAR_BITS && squares > FEWEST_SQUARES * rows as u64
        });
        gap.map(|(_, next)| least_with(next))
    }

    /// The greatest cost of squares whose regrets sum to at most `regret`.
    #[inline]
    pub(super) fn cost_of(&self, regret: i128) -> i64 {
        let steps = if { self.step.0 } == 1 { regret } else { regret / self.step.0 };
        (if self.shift >= 0 { steps << self.shift } else { steps >> -self.shift }) as i64
    }

    /// The least regret of a board that costs at least this much.
    pub(super) fn regret_of(&self, cost: i64) -> i128 {
        let cost = i128::from(cost.clamp(0, COST_LIMIT));
        let steps = if self.shift >= 0 { -(-cost >> self.shift) } else { cost << -self.shift };
        steps.saturating_mul(self.step.0)
    }

    /// The least by which the costs of two boards can differ.
    pub(super) fn unit(&self) -> i64 {
        1 << self.shift.max(0)
    }
}
