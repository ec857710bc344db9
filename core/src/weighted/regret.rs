//! Turns both goals into one: the least total *regret*. A square's regret is how far its weight
//! falls short of the best on the board, counted in the largest step that divides all of those.

use super::decimal::{Decimal, PackedI128};
use super::weights::Weights;

/// Which total is wanted.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Goal {
    /// The greatest.
    #[default]
    Maximize,
    /// The least.
    Minimize,
}

pub(super) struct Regrets<'a> {
    weights: Weights<'a>,
    goal: Goal,
    /// The greatest common divisor of the shortfalls, in the weights' units. Boards differ by a
    /// whole number of steps, which sharpens every bound.
    step: PackedI128,
    /// How many rows the step is known to divide.
    rows: usize,
}

impl<'a> Regrets<'a> {
    pub(super) fn new(weights: Weights<'a>, goal: Goal) -> Self {
        let [least, greatest] = weights.range();
        let rows = if least == greatest { weights.size() as usize } else { 0 };
        Self { weights, goal, step: PackedI128((greatest - least).max(1)), rows }
    }

    fn n(&self) -> usize {
        self.weights.size() as usize
    }

    /// Whether the step is known. No regret can be computed before that.
    pub(super) fn is_ready(&self) -> bool {
        self.rows == self.n() || { self.step.0 } == 1
    }

    /// Makes the step divide one more row.
    pub(super) fn refine_step(&mut self) {
        for column in 0..self.n() {
            let (mut step, mut rest) = (self.step.0, self.shortfall(self.rows, column));
            while rest != 0 {
                (step, rest) = (rest, step % rest);
            }
            self.step.0 = step;
        }
        self.rows += 1;
    }

    #[inline]
    fn shortfall(&self, row: usize, column: usize) -> i128 {
        let ([least, greatest], weight) =
            (self.weights.range(), self.weights.units(row * self.n() + column));
        if self.goal == Goal::Maximize { greatest - weight } else { weight - least }
    }

    #[inline]
    pub(super) fn of_square(&self, row: usize, column: usize) -> i128 {
        let (shortfall, step) = (self.shortfall(row, column), self.step.0);
        if step == 1 { shortfall } else { shortfall / step }
    }

    pub(super) fn of_board(&self, columns: &[u32]) -> i128 {
        columns.iter().enumerate().map(|(row, &column)| self.of_square(row, column as usize)).sum()
    }

    /// A regret that is greater than that of any board.
    pub(super) fn upper_limit(&self) -> i128 {
        let [least, greatest] = self.weights.range();
        (greatest - least) / self.step.0 * self.n() as i128 + 1
    }

    /// The total weight of a board with this regret.
    pub(super) fn total(&self, regret: i128) -> Decimal {
        let [least, greatest] = self.weights.range().map(|weight| weight * self.n() as i128);
        let shortfall = regret * self.step.0;
        let is_greatest = self.goal == Goal::Maximize;
        self.weights.decimal(if is_greatest { greatest - shortfall } else { least + shortfall })
    }

    /// The total weight of a board, which can be computed before the step is known.
    pub(super) fn weight_of(&self, columns: &[u32]) -> Decimal {
        let weight =
            |(row, &column): (usize, &u32)| self.weights.units(row * self.n() + column as usize);
        self.weights.decimal(columns.iter().enumerate().map(weight).sum())
    }
}
