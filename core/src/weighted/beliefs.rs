//! Belief propagation over a shortlist, reinforced until each row favours one square.
//!
//! A square's *message* to one of its lines is the odds that it has a queen, leaving that line out
//! of account. Each sweep also raises a square's chance by the belief in it, ever more strongly.

use core::array::from_fn;

use bytemuck::{Pod, Zeroable};

use super::costs::{line_count, lines};
use super::prices::Prices;
use super::shortlist::{LENGTH, Shortlist, half_to_the};
use crate::Random;
use crate::memory::Arena;

/// The part of a message's change that is made at once. With all of it, messages oscillate.
const DAMPING: f64 = 0.7;

/// Odds stay within these limits, so that rounding errors do not swamp a line's running total.
const LEAST_ODDS: f64 = 1e-9;
const MOST_ODDS: f64 = 1e6;

#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
struct Row {
    /// The messages to columns, sums and differences.
    odds: [[f64; LENGTH]; 3],
    chances: [f64; LENGTH],
    reinforcements: [f64; LENGTH],
}

pub(super) struct Beliefs<'a> {
    rows: &'a mut [Row],
    /// The sum of each line's messages, and for a diagonal the chance that it stays empty.
    totals: &'a mut [f64],
    /// Not 0 for a line that a favourite square is on.
    used: &'a mut [u8],
    /// The column that each row favours.
    pub(super) favourites: &'a mut [u32],
}

impl<'a> Beliefs<'a> {
    pub(super) fn carve(arena: &mut Arena<'a>, n: usize) -> Self {
        Self {
            rows: arena.array(n as u64),
            totals: arena.array(line_count(n)),
            used: arena.array(line_count(n)),
            favourites: arena.array(n as u64),
        }
    }

    /// Starts from the chances of a shortlist that was drawn with these prices and temperature.
    pub(super) fn start(
        &mut self,
        shortlist: &Shortlist<'_>,
        prices: &Prices<'_>,
        temperature: f64,
        random: &mut Random,
    ) {
        let n = self.rows.len();
        for (line, (total, &price)) in self.totals.iter_mut().zip(prices.all()).enumerate() {
            *total = if line < n { 0.0 } else { half_to_the(price as f64 / temperature) };
        }
        for (row, candidates) in shortlist.rows.iter().enumerate() {
            // The noise breaks ties.
            let chances = candidates.chances.map(|chance| chance * (1.0 + 0.1 * random.unit()));
            let row_total: f64 = chances.iter().sum();
            let odds = chances.map(|chance| chance / row_total);
            self.rows[row] = Row { odds: [odds; 3], chances, reinforcements: [1.0; LENGTH] };
            for (&column, odds) in candidates.columns.iter().zip(odds) {
                lines(n, row, column as usize).iter().for_each(|&line| self.totals[line] += odds);
            }
        }
    }

    /// Updates each row in turn, and returns the conflicts among the favourites.
    pub(super) fn sweep(&mut self, shortlist: &Shortlist<'_>, strength: f64) -> usize {
        let (n, mut conflicts) = (self.rows.len(), 0);
        self.used.fill(0);
        for (index, (row, candidates)) in self.rows.iter_mut().zip(&*shortlist.rows).enumerate() {
            let through = |slot: usize| lines(n, index, candidates.columns[slot] as usize);
            let mut others = [[0.0; LENGTH]; 3];
            for (slot, &column) in candidates.columns.iter().enumerate() {
                for (kind, line) in lines(n, index, column as usize).into_iter().enumerate() {
                    others[kind][slot] =
                        at_least(self.totals[line] - row.odds[kind][slot], LEAST_ODDS);
                }
            }
            let beliefs: [f64; LENGTH] = from_fn(|slot| {
                row.chances[slot] * row.reinforcements[slot]
                    / (others[0][slot] * others[1][slot] * others[2][slot])
            });
            let row_total: f64 = beliefs.iter().sum();
            let mut favourite = 0;
            for (slot, &belief) in beliefs.iter().enumerate() {
                let odds = belief / at_least(row_total - belief, row_total * LEAST_ODDS);
                for (kind, line) in through(slot).into_iter().enumerate() {
                    let message = -at_least(-odds * others[kind][slot], -MOST_ODDS);
                    let change = DAMPING * (message - row.odds[kind][slot]);
                    row.odds[kind][slot] += change;
                    self.totals[line] += change;
                }
                row.reinforcements[slot] = 1.0 + strength / row_total * belief;
                favourite = if belief > beliefs[favourite] { slot } else { favourite };
            }
            self.favourites[index] = candidates.columns[favourite];
            for line in through(favourite) {
                conflicts += usize::from(core::mem::replace(&mut self.used[line], 1));
            }
        }
        conflicts
    }
}

/// This maximum is one instruction, whereas `f64::max` also checks for NaN.
#[inline(always)]
fn at_least(value: f64, least: f64) -> f64 {
    if value > least { value } else { least }
}
