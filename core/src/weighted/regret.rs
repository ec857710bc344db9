//! Turns both goals into one: the least total *regret*.
//!
//! A square's *loss* is its weight, or minus that if the greatest total is wanted. Each row's least
//! loss is taken from its squares, and then each column's, as in the Hungarian method. What is left
//! is the regret. Every board pays all that was taken, so a huge weight that a row or column cannot
//! avoid is no part of any regret. Only the squares that the problem allows count.

use super::decimal::{Decimal, PackedI128};
use super::weights::Weights;
use crate::memory::Arena;

/// Which total is wanted.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Goal {
    /// The greatest.
    #[default]
    Maximize,
    /// The least.
    Minimize,
}

/// The least loss of a line that has no square.
const NO_SQUARE: i128 = i128::MAX;

/// What is taken from each row and column.
pub(super) struct Reductions<'a> {
    rows: &'a mut [PackedI128],
    columns: &'a mut [PackedI128],
    /// The losses of the row that is being reduced, since a double is slow to read.
    losses: &'a mut [PackedI128],
}

impl<'a> Reductions<'a> {
    pub(super) fn carve(arena: &mut Arena<'a>, n: usize) -> Self {
        let [rows, columns, losses] = [(); 3].map(|()| arena.array(n as u64));
        Self { rows, columns, losses }
    }
}

pub(super) struct Regrets<'a> {
    weights: Weights<'a>,
    goal: Goal,
    reductions: Reductions<'a>,
    /// The loss of a board with no regret. Until all rows are reduced, it is a bound on that.
    base: PackedI128,
}

impl<'a> Regrets<'a> {
    pub(super) fn new(weights: Weights<'a>, goal: Goal, reductions: Reductions<'a>) -> Self {
        let [least, greatest] = weights.range();
        let least_loss = if goal == Goal::Maximize { -greatest } else { least };
        reductions.columns.fill(PackedI128(NO_SQUARE));
        Self {
            weights,
            goal,
            reductions,
            base: PackedI128(least_loss * i128::from(weights.size())),
        }
    }

    fn n(&self) -> usize {
        self.weights.size() as usize
    }

    /// Each row must be reduced, in order, before a regret can be computed.
    pub(super) fn reduce_row(&mut self, row: usize, open: impl Iterator<Item = usize> + Clone) {
        let mut row_least = NO_SQUARE;
        for column in open.clone() {
            let loss = self.loss(row, column);
            self.reductions.losses[column].0 = loss;
            row_least = row_least.min(loss);
        }
        let Reductions { rows, columns, losses } = &mut self.reductions;
        rows[row].0 = row_least;
        for column in open {
            columns[column].0 = (losses[column].0 - row_least).min(columns[column].0);
        }
        if row + 1 == rows.len() {
            let taken = rows.iter().chain(&**columns).map(|least| least.0);
            self.base.0 = taken.filter(|&least| least != NO_SQUARE).sum::<i128>().max(self.base.0);
        }
    }

    #[inline]
    fn loss(&self, row: usize, column: usize) -> i128 {
        let weight = self.weights.units(row * self.n() + column);
        if self.goal == Goal::Maximize { -weight } else { weight }
    }

    /// The regret of a square that the problem allows, in the weights' units.
    #[inline]
    pub(super) fn of_square(&self, row: usize, column: usize) -> i128 {
        self.loss(row, column) - self.reductions.rows[row].0 - self.reductions.columns[column].0
    }

    pub(super) fn of_board(&self, columns: &[u32]) -> i128 {
        columns.iter().enumerate().map(|(row, &column)| self.of_square(row, column as usize)).sum()
    }

    /// The total weight of a board with this regret. It saturates only if there is no such board.
    pub(super) fn total(&self, regret: i128) -> Decimal {
        let loss = regret.saturating_add(self.base.0);
        self.weights.decimal(if self.goal == Goal::Maximize { -loss } else { loss })
    }

    /// The total weight of a board, which can be computed before the rows are reduced.
    pub(super) fn weight_of(&self, columns: &[u32]) -> Decimal {
        let weight =
            |(row, &column): (usize, &u32)| self.weights.units(row * self.n() + column as usize);
        self.weights.decimal(columns.iter().enumerate().map(weight).sum())
    }
}
