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
    pub(super) fn new(regrets: Regrets<'a>, columns: &'a mut [u32], prices: Prices<'a>) -> Self {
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

    /// The regret of the stored board.
    pub(super) fn board_regret(&self) -> Option<i128> {
        self.board().map(|board| self.regrets.of_board(board))
    }

    /// Begins on new costs.
    pub(super) fn start(&mut self, costs: &Costs<'_>) {
        self.prices.clear();
        self.priced_bound = 0;
        self.evaluate_board(costs);
    }

    /// Computes the regret of the stored board, and the cutoff that follows from it.
    fn evaluate_board(&mut self, costs: &Costs<'_>) {
        self.regret.0 = self.board_regret().unwrap_or(costs.scale.upper_limit());
        self.cutoff = costs.scale.cost_of(self.regret.0 - 1);
    }

    /// Whether the costs should be made again, without the squares that this board rules out.
    pub(super) fn needs_finer_costs(&self, costs: &Costs<'_>) -> bool {
        costs.scale.is_too_coarse_for(self.regret.0)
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
        self.raise_least_regret(costs.scale.regret_of(cost));
    }

    /// Notes that every better board has at least this much regret.
    pub(super) fn raise_least_regret(&mut self, regret: i128) {
        self.lower_bound.0 = regret.clamp(self.lower_bound.0, self.regret.0);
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
        costs.scale.cost_of(self.lower_bound.0)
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
