//! Finds prices for the whole board, by matrix scaling at a falling temperature.
//!
//! Each row spreads its queen over its squares by their chances. A column that gets more or less
//! than one queen, or a diagonal that gets more, has its price changed to mend that, as in
//! Sinkhorn's method. As the temperature falls, the bound nears that of the linear relaxation.

use super::costs::{Costs, line_count, lines};
use super::incumbent::Incumbent;
use super::prices::Prices;
use super::scale::COST_LIMIT;
use super::shortlist::{LENGTH, Shortlist};
use crate::Random;
use crate::memory::Arena;

/// Belief propagation finds its best boards where rows are undecided among this many squares.
const BEST_BREADTH: f64 = 4.0;

/// A price moves by at most this many temperatures before the shortlist is drawn again.
const REACH: f64 = 4.0;

/// What a line's chances are multiplied by, and the most that this may be.
#[derive(Clone, Copy, bytemuck::Pod, bytemuck::Zeroable)]
#[repr(C)]
struct Factor {
    value: f64,
    most: f64,
}

pub(super) struct Cooling<'a> {
    pub(super) prices: Prices<'a>,
    pub(super) temperature: f64,
    shortlist: Shortlist<'a>,
    factors: &'a mut [Factor],
    /// The queens that each line gets.
    loads: &'a mut [f64],
    /// Rounds of scaling left at this temperature. With none, the shortlist is being drawn.
    rounds: u32,
    breadth: f64,
}

impl<'a> Cooling<'a> {
    pub(super) fn carve(arena: &mut Arena<'a>, n: usize) -> Self {
        Self {
            prices: Prices::carve(arena, n),
            temperature: 0.0,
            shortlist: Shortlist::carve(arena, n),
            factors: arena.array(line_count(n)),
            loads: arena.array(line_count(n)),
            rounds: 0,
            breadth: 0.0,
        }
    }

    /// Begins on new costs.
    pub(super) fn start(&mut self, n: usize) {
        self.prices.clear();
        self.shortlist.rewind();
        self.temperature = COST_LIMIT as f64 / (4 * n) as f64;
        (self.rounds, self.breadth) = (0, f64::INFINITY);
    }

    /// Whether cooling can still close a useful part of the gap. Heat costs the bound about one
    /// temperature a row.
    pub(super) fn can_gain(&self, costs: &Costs<'_>, incumbent: &Incumbent<'_>) -> bool {
        let gap = (incumbent.cutoff - incumbent.priced_bound).max(costs.unit());
        self.temperature > (gap as f64 / (32 * costs.n) as f64).max(1.0)
    }

    /// Whether the prices and the temperature are fit to find boards with.
    pub(super) fn is_cool(&self, costs: &Costs<'_>, incumbent: &Incumbent<'_>) -> bool {
        self.breadth < BEST_BREADTH
            || self.temperature < costs.unit() as f64 / 8.0
            || !self.can_gain(costs, incumbent)
    }

    /// Returns the work done.
    pub(super) fn step(
        &mut self,
        costs: &Costs<'_>,
        incumbent: &mut Incumbent<'_>,
        random: &mut Random,
    ) -> usize {
        let n = costs.n;
        if self.rounds > 0 {
            self.scale(n);
            self.rounds -= 1;
            if self.rounds == 0 {
                self.cool();
            }
            return 2 * LENGTH * n;
        }
        if self.shortlist.draw_row(costs, &self.prices, self.temperature, random) {
            incumbent.offer_prices(costs, self.shortlist.bound(&self.prices), &self.prices);
            // Prices that are fitted closely to a small sample of the likely squares suit no other.
            self.rounds = ((120.0 / self.shortlist.breadth()) as u32).clamp(3, 48);
            for (line, &price) in self.prices.all().iter().enumerate() {
                let fall = if line < n { REACH } else { price as f64 / self.temperature };
                self.factors[line] = Factor { value: 1.0, most: libm::exp2(fall.min(REACH)) };
            }
        }
        2 * n
    }

    fn scale(&mut self, n: usize) {
        self.loads.fill(f64::MIN_POSITIVE);
        for (row, candidates) in self.shortlist.rows.iter().enumerate() {
            let through = |slot: usize| lines(n, row, candidates.columns[slot] as usize);
            let shares: [f64; LENGTH] = core::array::from_fn(|slot| {
                let [column, sum, difference] = through(slot).map(|line| self.factors[line].value);
                candidates.chances[slot] * column * sum * difference
            });
            let whole = shares.iter().sum::<f64>().recip();
            for (slot, share) in shares.iter().enumerate() {
                through(slot).iter().for_each(|&line| self.loads[line] += share * whole);
            }
        }
        // Three lines act on each square at once, so each goes only half the way.
        let least = libm::exp2(-REACH);
        for (factor, &load) in self.factors.iter_mut().zip(&*self.loads) {
            factor.value = (factor.value / libm::sqrt(load)).max(least).min(factor.most);
        }
    }

    fn cool(&mut self) {
        let temperature = self.temperature;
        self.prices
            .shift(self.factors.iter().map(|factor| -temperature * libm::log2(factor.value)));
        self.breadth = self.shortlist.breadth();
        let is_near = (0.9 * BEST_BREADTH..1.5 * BEST_BREADTH).contains(&self.breadth);
        self.temperature *= if is_near { 0.85 } else { 0.6 };
    }
}
