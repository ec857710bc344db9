//! The incumbent, which is the best board so far, and a lower bound on the regret of all boards.

use super::costs::Costs;
use super::decimal::{Decimal, PackedI128};
use super::prices::Prices;
use super::regret::Regrets;

pub(super) struct Incumbent<'a> {
    pub(super) regrets: Regrets<'a>,
    columns: &'a mut [u32],
    has_board: bool,
    /// The incumbent's regret. Without a board, it is more than any board can have.
    regret: PackedI128,
    /// The greatest cost of a better board.
    pub(super) cutoff: i64,
    /// No board has less regret. It never passes `regret`.
    lower_bound: PackedI128,
    /// The prices that have given the highest bound on the whole problem, and that bound.
    pub(super) prices: Prices<'a>,
    pub(super) priced_bound: i64,
}

impl<'a> Incumbent<'a> {
    pub(super) fn new(
        regrets: Regrets<'a>,
        columns: &'a mut [u32],
        mut prices: Prices<'a>,
    ) -> Self {
        prices.clear();
        let (regret, cutoff, lower_bound) = (PackedI128(i128::MAX), i64::MAX, PackedI128(0));
        Self {
            regrets,
            columns,
            has_board: false,
            regret,
            cutoff,
            lower_bound,
            prices,
            priced_bound: 0,
        }
    }

    /// Stores a board without evaluating it, since the first comes before the costs are ready.
    pub(super) fn store_board(&mut self, columns: &[u32]) {
        self.columns.copy_from_slice(columns);
        self.has_board = true;
    }

    /// Computes the regret of the stored board, and the cutoff that follows from it.
    pub(super) fn evaluate_board(&mut self, costs: &Costs<'_>) {
        let regrets = &self.regrets;
        self.regret.0 = self.board().map_or(regrets.upper_limit(), |board| regrets.of_board(board));
        self.cutoff = costs.cost_of(self.regret.0 - 1);
    }

    /// Keeps a solution if it is better, by the exact weights, and says whether it was.
    pub(super) fn offer(&mut self, costs: &Costs<'_>, columns: &[u32]) -> bool {
        let is_better = costs.of_board(columns) <= self.cutoff
            && self.regrets.of_board(columns) < { self.regret.0 };
        if is_better {
            self.store_board(columns);
            self.evaluate_board(costs);
        }
        is_better
    }

    /// Notes that every better board costs at least this much.
    pub(super) fn raise_lower_bound(&mut self, costs: &Costs<'_>, cost: i64) {
        self.lower_bound.0 = costs.regret_of(cost).clamp(self.lower_bound.0, self.regret.0);
    }

    /// Keeps the prices, and raises the lower bound, if their bound is the highest so far.
    pub(super) fn offer_prices(&mut self, costs: &Costs<'_>, bound: i64, prices: &Prices<'_>) {
        if bound > self.priced_bound {
            self.priced_bound = bound;
            self.prices.load(prices.all());
            self.raise_lower_bound(costs, bound);
        }
    }

    /// The lower bound as a cost.
    pub(super) fn cost_bound(&self, costs: &Costs<'_>) -> i64 {
        costs.cost_of(self.lower_bound.0)
    }

    /// Whether no better board exists.
    pub(super) fn is_proven(&self) -> bool {
        self.lower_bound.0 == self.regret.0
    }

    pub(super) fn board(&self) -> Option<&[u32]> {
        self.has_board.then_some(self.columns)
    }

    /// The lower bound as a total weight.
    pub(super) fn bound(&self) -> Decimal {
        self.regrets.total(self.lower_bound.0)
    }
}
