//! Raises the bound of a node by subgradient steps.
//!
//! Each row takes its cheapest live square. Lines that get too many queens then rise in price, and
//! those that get none fall, by Polyak's step along a running mean of those changes.

use super::costs::{Costs, line_count, lines};
use super::domains::Domains;
use super::prices::Prices;
use crate::memory::Arena;

/// The first step as a multiple of Polyak's, and its factor each time the bound does not rise.
const FIRST_STEP_SCALE: f64 = 3.5;
const STEP_DECAY: f64 = 0.9;

/// The share of the old direction in the new.
const MOMENTUM: f32 = 0.7;

pub(super) struct SubgradientAscent<'a> {
    pub(super) prices: Prices<'a>,
    /// The square that each row took last, and how often that square has changed.
    pub(super) columns: &'a mut [u32],
    pub(super) changes: &'a mut [u32],
    /// The queens on each line, less one.
    excess: &'a mut [i32],
    direction: &'a mut [f32],
    step_scale: f64,
    /// The highest bound of this node.
    pub(super) bound: i64,
}

impl<'a> SubgradientAscent<'a> {
    pub(super) fn carve(arena: &mut Arena<'a>, n: usize) -> Self {
        Self {
            prices: Prices::carve(arena, n),
            columns: arena.array(n as u64),
            changes: arena.array(n as u64),
            excess: arena.array(line_count(n)),
            direction: arena.array(line_count(n)),
            step_scale: FIRST_STEP_SCALE,
            bound: i64::MIN,
        }
    }

    /// Begins a node, and keeps the present prices as its start.
    pub(super) fn start(&mut self) {
        self.columns.fill(0);
        self.changes.fill(0);
        self.direction.fill(0.0);
        (self.step_scale, self.bound) = (FIRST_STEP_SCALE, i64::MIN);
    }

    /// Returns the bound of the present prices.
    pub(super) fn evaluate(&mut self, costs: &Costs<'_>, domains: &Domains<'_>) -> i64 {
        let mut bound = -self.prices.sum();
        self.excess.fill(-1);
        for row in 0..costs.n {
            let (least, column) = domains.cheapest(row, self.prices.priced_row(costs, row));
            bound += least;
            lines(costs.n, row, column).iter().for_each(|&line| self.excess[line] += 1);
            self.changes[row] += u32::from(self.columns[row] != column as u32);
            self.columns[row] = column as u32;
        }
        if bound <= self.bound {
            self.step_scale *= STEP_DECAY;
        }
        self.bound = self.bound.max(bound);
        bound
    }

    /// Whether `columns` is a solution.
    pub(super) fn is_solution(&self) -> bool {
        self.excess.iter().all(|&excess| excess <= 0)
    }

    /// Moves the prices, aiming to raise the bound by `rise`.
    pub(super) fn step(&mut self, rise: i64) {
        let (n, mut norm) = (self.columns.len(), 0);
        let changes = self.direction.iter_mut().zip(&*self.excess).zip(self.prices.all());
        for (line, ((direction, &excess), &price)) in changes.enumerate() {
            let excess = if line >= n && price == 0 { excess.max(0) } else { excess };
            *direction = MOMENTUM * *direction + (1.0 - MOMENTUM) * excess as f32;
            norm += i64::from(excess) * i64::from(excess);
        }
        let length = self.step_scale * rise as f64 / norm.max(2) as f64;
        self.prices.shift(self.direction.iter().map(|&direction| length * f64::from(direction)));
    }
}
