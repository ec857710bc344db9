//! The search for good boards, which proves nothing.
//!
//! The first board is greedy. Each later *attempt* draws a shortlist, finds a board with few
//! conflicts by belief propagation, and repairs those by ejection chains. Between attempts, a few
//! queens at a time are removed from the best board and put back by chains.

use super::beliefs::Beliefs;
use super::cooling::Cooling;
use super::costs::{CLOSED, Costs};
use super::ejection_chains::{EjectionChains, Progress};
use super::incumbent::Incumbent;
use super::prices::Prices;
use super::shortlist::{LENGTH, Shortlist};
use crate::Random;
use crate::memory::Arena;

/// The reinforcement at the end of an attempt.
const FINAL_REINFORCEMENT: f64 = 7.0;

/// The sweeps of the first attempt, and the most of any. Each has an eighth more than the last.
const FIRST_SWEEPS: u32 = 128;
const MOST_SWEEPS: u32 = 1024;

/// The chains' effort on the first board. It is low so that even a large board comes soon.
const GREEDY_EFFORT: usize = 64;

#[derive(Clone, Copy, PartialEq)]
enum Phase {
    Greedy,
    Idle,
    Drawing,
    /// Belief propagation has done this many sweeps.
    Propagating(u32),
    Repairing,
    Improving,
}

pub(super) struct LocalSearch<'a> {
    prices: Prices<'a>,
    shortlist: Shortlist<'a>,
    beliefs: Beliefs<'a>,
    chains: EjectionChains<'a>,
    phase: Phase,
    sweeps: u32,
    temperature: f64,
    /// The cost of the best attempt, and the temperature around which the next are made.
    best_attempt: Option<(i64, f64)>,
    /// The steps left for improving the best board. Each improvement renews them.
    patience: usize,
}

impl<'a> LocalSearch<'a> {
    pub(super) fn carve(arena: &mut Arena<'a>, n: usize) -> Self {
        Self {
            prices: Prices::carve(arena, n),
            shortlist: Shortlist::carve(arena, n),
            beliefs: Beliefs::carve(arena, n),
            chains: EjectionChains::carve(arena, n),
            phase: Phase::Greedy,
            sweeps: FIRST_SWEEPS,
            temperature: 0.0,
            best_attempt: None,
            patience: 0,
        }
    }

    /// Begins on new costs.
    pub(super) fn start(&mut self) {
        (self.phase, self.sweeps) = (Phase::Greedy, FIRST_SWEEPS);
        (self.best_attempt, self.patience) = (None, 0);
        self.shortlist.rewind();
        self.prices.clear();
        self.shortlist.least.fill(0);
        self.chains.start(GREEDY_EFFORT, |_| None);
    }

    /// Returns the work done, or `None` while it waits for the prices to cool.
    pub(super) fn step(
        &mut self,
        costs: &Costs<'_>,
        cooling: &Cooling<'_>,
        incumbent: &mut Incumbent<'_>,
        random: &mut Random,
    ) -> Option<usize> {
        match self.phase {
            Phase::Idle if self.best_attempt.is_none() && !cooling.is_cool(costs, incumbent) => {
                return None;
            }
            Phase::Idle => {
                self.temperature = self.best_attempt.map_or(cooling.temperature, |(_, best)| {
                    (best * libm::exp2(1.2 * random.unit() - 0.5)).max(costs.unit() as f64 / 16.0)
                });
                self.prices.load(cooling.prices.all());
                self.phase = Phase::Drawing;
            }
            Phase::Drawing => {
                if self.shortlist.draw_row(costs, &self.prices, self.temperature, random) {
                    self.beliefs.start(&self.shortlist, &self.prices, self.temperature, random);
                    self.phase = Phase::Propagating(0);
                }
            }
            Phase::Propagating(done) => {
                self.propagate(costs, done);
                return Some(4 * LENGTH * costs.n);
            }
            Phase::Greedy | Phase::Repairing | Phase::Improving => {
                self.step_chains(costs, incumbent, random)
            }
        }
        Some(2 * costs.n)
    }

    fn propagate(&mut self, costs: &Costs<'_>, done: u32) {
        let part = f64::from(done) / f64::from(self.sweeps);
        let conflicts =
            self.beliefs.sweep(&self.shortlist, FINAL_REINFORCEMENT * part * (0.25 + 0.75 * part));
        if conflicts > 0 && done < self.sweeps {
            self.phase = Phase::Propagating(done + 1);
            return;
        }
        let (_, temperature) = self.best_attempt.get_or_insert((i64::MAX, self.temperature));
        if conflicts > 4 + costs.n / 12 {
            // The shortlist is far from holding a solution, so widen the next by more heat.
            *temperature = (2.0 * *temperature).min(i64::MAX as f64);
        } else {
            self.sweeps = (self.sweeps + self.sweeps / 8).min(MOST_SWEEPS);
        }
        let is_open = |row, column: u32| costs.row(row)[column as usize] != CLOSED;
        self.chains.start(costs.n, |row| {
            Some(self.beliefs.favourites[row]).filter(|&column| is_open(row, column))
        });
        self.phase = Phase::Repairing;
    }

    fn step_chains(
        &mut self,
        costs: &Costs<'_>,
        incumbent: &mut Incumbent<'_>,
        random: &mut Random,
    ) {
        self.patience = self.patience.saturating_sub(1);
        let mut has_improved = false;
        match self.chains.step(costs, &self.prices, self.shortlist.least) {
            Progress::Working => return,
            Progress::Stuck => {}
            Progress::Full => {
                has_improved = incumbent.offer(costs, self.chains.columns);
                let cost = costs.of_board(self.chains.columns);
                let is_best_attempt = self.best_attempt.is_some_and(|(best, _)| cost < best);
                if self.phase == Phase::Repairing && is_best_attempt {
                    self.best_attempt = Some((cost, self.temperature));
                }
            }
        }
        if has_improved || self.phase == Phase::Repairing {
            self.patience = if has_improved { 8 } else { 2 } * costs.n;
        }
        match incumbent.board().filter(|_| self.patience > 0 && self.phase != Phase::Greedy) {
            Some(board) => {
                let removed = [(); 3].map(|()| random.index(costs.n));
                let removed = &removed[random.index(removed.len())..];
                self.chains.start(costs.n, |row| (!removed.contains(&row)).then(|| board[row]));
                self.phase = Phase::Improving;
            }
            None => self.phase = Phase::Idle,
        }
    }
}
