//! Branch and bound, in passes with a rising limit.
//!
//! A pass looks at every board that costs at most its limit and might beat the incumbent. So each
//! raises the lower bound, and the one whose limit is the cutoff ends the proof. At a node, a
//! square is removed if it costs more than its row's cheapest plus the gap between the bound and
//! the limit (reduced-cost fixing).

use super::costs::{Costs, line_count};
use super::domains::{Domains, Narrowed};
use super::incumbent::Incumbent;
use super::subgradient::SubgradientAscent;
use crate::memory::Arena;

/// Subgradient steps at a node.
const STEPS: u32 = 24;

/// Each depth up to this keeps its own prices. Deeper ones share, since any prices are valid.
const PRICED_DEPTHS: usize = 48;

#[derive(Clone, Copy)]
enum Phase {
    /// Between passes.
    Idle,
    Narrowing,
    /// The node has had this many subgradient steps.
    Ascending(u32),
    /// The node's next branch is due.
    Branching,
}

pub(super) struct BranchAndBound<'a> {
    domains: Domains<'a>,
    ascent: SubgradientAscent<'a>,
    /// For each depth, the row that it branches on, and its best prices.
    branch_rows: &'a mut [u32],
    saved_prices: &'a mut [i64],
    phase: Phase,
    limit: i64,
    /// By how much the limit exceeds the lower bound at the start of a pass.
    stride: i64,
    /// The nodes of the pass before, and of this one.
    previous_nodes: u64,
    nodes: u64,
    /// The work of one look at the node's squares and lines.
    step_work: usize,
}

impl<'a> BranchAndBound<'a> {
    pub(super) fn carve(arena: &mut Arena<'a>, n: usize) -> Self {
        Self {
            domains: Domains::carve(arena, n),
            ascent: SubgradientAscent::carve(arena, n),
            branch_rows: arena.array(n as u64),
            saved_prices: arena.array((n.min(PRICED_DEPTHS) as u64 + 1) * line_count(n)),
            phase: Phase::Idle,
            limit: 0,
            stride: 0,
            previous_nodes: 0,
            nodes: 0,
            step_work: 0,
        }
    }

    /// Begins on new costs.
    pub(super) fn start(&mut self) {
        (self.phase, self.nodes) = (Phase::Idle, 0);
    }

    /// Returns the work done, which is at most a few looks at each live square.
    pub(super) fn step(&mut self, costs: &Costs<'_>, incumbent: &mut Incumbent<'_>) -> usize {
        self.limit = self.limit.min(incumbent.cutoff);
        let next = match self.phase {
            Phase::Idle => Some(self.begin_pass(costs, incumbent)),
            Phase::Narrowing => self.narrow(costs),
            Phase::Ascending(done) => self.ascend(costs, incumbent, done),
            Phase::Branching => self.branch(costs),
        };
        self.phase = next.unwrap_or_else(|| self.leave_node(costs, incumbent));
        self.step_work
    }

    /// The stride aims at passes that grow about fivefold, so that the last outweighs the rest.
    fn begin_pass(&mut self, costs: &Costs<'_>, incumbent: &Incumbent<'_>) -> Phase {
        let lower_bound = incumbent.cost_bound(costs);
        let gap = incumbent.cutoff - lower_bound;
        let stride = match self.nodes {
            0 => gap / 16,
            nodes if nodes < 3 * self.previous_nodes.max(1) => 2 * self.stride,
            nodes if nodes > 12 * self.previous_nodes.max(8) => self.stride / 2,
            _ => self.stride,
        };
        self.stride = stride.min(gap).max(costs.unit() / 2).max(1);
        self.limit =
            if gap < 2 * self.stride { incumbent.cutoff } else { lower_bound + self.stride };
        (self.previous_nodes, self.nodes) = (self.nodes, 1);
        self.domains.reset(costs);
        self.ascent.prices.load(incumbent.prices.all());
        self.step_work = costs.n * costs.n;
        Phase::Narrowing
    }

    /// Here and below, `None` says that the node holds no further board within the limit.
    fn narrow(&mut self, costs: &Costs<'_>) -> Option<Phase> {
        self.step_work = self.domains.size() + line_count(costs.n) as usize;
        match self.domains.narrow() {
            Narrowed::Dead => None,
            Narrowed::Again => Some(Phase::Narrowing),
            Narrowed::Done => {
                self.domains.clear_safe_diagonal_prices(&mut self.ascent.prices);
                self.ascent.start();
                Some(Phase::Ascending(0))
            }
        }
    }

    fn ascend(
        &mut self,
        costs: &Costs<'_>,
        incumbent: &mut Incumbent<'_>,
        done: u32,
    ) -> Option<Phase> {
        let bound = self.ascent.evaluate(costs, &self.domains);
        if self.ascent.is_solution() {
            incumbent.offer(costs, self.ascent.columns);
            self.limit = self.limit.min(incumbent.cutoff);
        }
        if self.domains.depth == 0 {
            incumbent.offer_prices(costs, bound, &self.ascent.prices);
        }
        if self.ascent.bound > self.limit {
            return None;
        }
        let range = self.saved_range(costs);
        if bound == self.ascent.bound {
            self.saved_prices[range.clone()].copy_from_slice(self.ascent.prices.all());
        }
        if done < STEPS {
            // Steps that aimed at the limit itself would never pass it.
            let overshoot =
                ((self.limit - incumbent.priced_bound) / 12).max(costs.unit() / 2).max(1);
            self.ascent.step(self.limit + overshoot - bound);
            return Some(Phase::Ascending(done + 1));
        }
        self.ascent.prices.load(&self.saved_prices[range]);
        self.branch_rows[self.domains.depth] = self.fix_and_choose(costs)? as u32;
        Some(Phase::Branching)
    }

    /// Removes the squares that cost too much, and picks the row to branch on: one whose choice the
    /// prices often changed, and whose squares leave little of the gap. Returns `None` if each row
    /// has one square left, since `ascend` has then already offered that board if it is a solution.
    fn fix_and_choose(&mut self, costs: &Costs<'_>) -> Option<usize> {
        let gap = self.limit - self.ascent.bound;
        let mut choice = (0.0, None);
        for row in 0..costs.n {
            let priced = self.ascent.prices.priced_row(costs, row);
            let (most, mut slack) = (self.domains.cheapest(row, &priced).0 + gap, 0.0);
            let kept = self.domains.retain(row, |column| {
                let left = most - priced(column);
                slack += (left + 1).max(0) as f64;
                left >= 0
            });
            let score = f64::from(self.ascent.changes[row] + 1) / (slack * slack);
            if kept > 1 && score > choice.0 {
                choice = (score, Some(row));
            }
        }
        choice.1
    }

    /// Enters the cheapest branch that is left.
    fn branch(&mut self, costs: &Costs<'_>) -> Option<Phase> {
        let row = self.branch_rows[self.domains.depth] as usize;
        self.domains.live(row).first()?;
        self.ascent.prices.load(&self.saved_prices[self.saved_range(costs)]);
        let (_, column) = self.domains.cheapest(row, self.ascent.prices.priced_row(costs, row));
        self.domains.descend(row, column);
        self.nodes += 1;
        Some(Phase::Narrowing)
    }

    fn leave_node(&mut self, costs: &Costs<'_>, incumbent: &mut Incumbent<'_>) -> Phase {
        let Some(parent) = self.domains.depth.checked_sub(1) else {
            incumbent.raise_lower_bound(costs, self.limit + 1);
            return Phase::Idle;
        };
        self.domains.backtrack(self.branch_rows[parent] as usize);
        Phase::Branching
    }

    fn saved_range(&self, costs: &Costs<'_>) -> core::ops::Range<usize> {
        let (depth, lines) = (self.domains.depth.min(PRICED_DEPTHS), line_count(costs.n) as usize);
        depth * lines..(depth + 1) * lines
    }
}
