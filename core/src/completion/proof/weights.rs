//! Refutes a position by weights on its lines: the dual of its linear relaxation.
//!
//! Give each open column any weight, and each diagonal one that is not negative. A completion takes
//! every column once and no diagonal twice, so its queens' lines weigh at most what all do
//! together. If the lightest squares of the rows already weigh more than that, there is none.
//!
//! The weights are sought in floating point. Each row spreads one queen over its squares, the
//! lighter the more, and a line that then holds more than one gains weight (matrix scaling, with
//! Nesterov's momentum). If no spread fits, the weights drift for ever, and the direction of their
//! drift is a proof. Only `outweighs` decides that, in integers.

use super::finding::Finding;
use crate::completion::line_index::Context;
use crate::completion::reason::Direction::{Column, Row};
use crate::completion::residual::SquareLines;
use crate::memory::Arena;
use crate::simd::Lanes;

/// With a longer step, the weights oscillate where a square is alone on its three lines.
const STEP: f64 = 0.8;

/// The largest weight. A product of three factors e^±`HEAVIEST` is still finite and not 0.
const HEAVIEST: f64 = 200.0;

/// When the lines are overfull by less than this in all, the spread is as good as fitted.
const FITTED: f64 = 0.01;

/// A weight of 1 as an integer.
const ONE: f64 = (1 << 20) as f64;

#[derive(Clone, Copy, bytemuck::Pod, bytemuck::Zeroable)]
#[repr(C)]
struct Line {
    weight: f64,
    /// Where momentum carries the weight. The queens are spread by this value.
    ahead: f64,
    /// The weight at the last check.
    last_checked: f64,
}

#[derive(Clone, Copy, bytemuck::Pod, bytemuck::Zeroable)]
#[repr(C)]
struct Spread {
    /// The line's factor in the odds of its squares.
    factor: f64,
    /// The queens that the line holds, counting fractions.
    load: f64,
}

/// Lines are named by their numbers in the `LineIndex`. A row has a factor, but no weight.
pub(crate) struct Weights<'a> {
    lines: &'a mut [Line],
    spread: &'a mut [Spread],
    /// How far each weight moved between the last two checks, in units of 1 / `ONE`.
    drift: &'a mut [i32],
    /// The squares of one row.
    row: &'a mut [SquareLines],
    sweeps: u32,
    next_check: u32,
    most_sweeps: u32,
    /// Whether the weights are those of a position that passed, and so a good start for the next.
    warm: bool,
}

impl<'a> Weights<'a> {
    pub(crate) fn carve(arena: &mut Arena<'a>, open: usize, lines: u64) -> Self {
        Self {
            lines: arena.array(lines),
            spread: arena.array(lines),
            drift: arena.array(lines),
            row: arena.array(open as u64),
            sweeps: 0,
            next_check: 0,
            most_sweeps: 0,
            warm: false,
        }
    }

    pub(crate) fn begin(&mut self, context: Context<'_>, most_sweeps: u32) {
        for index in 0..context.line_index.lines {
            let weight = if self.warm { self.lines[index].weight } else { 0.0 };
            self.lines[index] = Line { weight, ahead: weight, last_checked: weight };
            self.spread[index] = Spread { factor: libm::exp(-weight), load: 0.0 };
        }
        (self.sweeps, self.next_check, self.most_sweeps) = (0, 4, most_sweeps);
    }

    /// One sweep over the open squares, and now and then a check.
    pub(crate) fn step(
        &mut self,
        context: Context<'_>,
        frame: &[Lanes],
        budget: &mut i64,
    ) -> Finding {
        let cost = self.spread_rows(context, frame);
        let excess = self.reweigh(context);
        *budget -= cost + context.line_index.lines as i64;
        self.sweeps += 1;
        let is_last = self.sweeps >= self.most_sweeps || excess < FITTED;
        if self.sweeps == self.next_check || is_last {
            self.next_check += 3 + self.sweeps / 8;
            *budget -= cost;
            for (line, drift) in
                self.lines[..context.line_index.lines].iter_mut().zip(&mut *self.drift)
            {
                *drift = ((line.weight - line.last_checked) * ONE) as i32;
                line.last_checked = line.weight;
            }
            self.warm = !outweighs(context, frame, self.drift);
            if !self.warm {
                return Finding::Refuted;
            }
        }
        if is_last { Finding::Inconclusive } else { Finding::Unfinished }
    }

    /// The sweeps since `begin`.
    pub(crate) fn sweeps(&self) -> u32 {
        self.sweeps
    }

    /// About how much of a queen the last spread puts on a square.
    pub(crate) fn share(&self, square: &SquareLines) -> f64 {
        odds(self.spread, square) * self.spread[square[Row as usize] as usize].factor
    }

    /// Spreads each row's queen, and returns the cost of that.
    fn spread_rows(&mut self, context: Context<'_>, frame: &[Lanes]) -> i64 {
        let (mut rows, mut squares) = (0, 0);
        for row in context.unfilled(frame, Row) {
            let (mut len, mut total) = (0, 0.0);
            for square in context.squares(frame, Row, row) {
                (self.row[len], total) = (square, total + odds(self.spread, &square));
                len += 1;
            }
            let scale = 1.0 / total;
            self.spread[row].factor = scale;
            for square in &self.row[..len] {
                let share = odds(self.spread, square) * scale;
                square[1..].iter().for_each(|&line| self.spread[line as usize].load += share);
            }
            (rows, squares) = (rows + 1, squares + len);
        }
        context.cost(rows, 2 * squares)
    }

    /// Moves each weight by what its line holds, and returns by how much the lines are overfull.
    fn reweigh(&mut self, context: Context<'_>) -> f64 {
        let (open, mut excess) = (context.residual.open, 0.0);
        let momentum = f64::from(self.sweeps) / f64::from(self.sweeps + 3);
        for index in open..context.line_index.lines {
            let (line, load) = (&mut self.lines[index], self.spread[index].load);
            let lightest = if index < 2 * open { -HEAVIEST } else { 0.0 };
            let moved = line.ahead + STEP * (load - 1.0) / (load + 1.0);
            let weight = if load > 0.0 { moved.clamp(lightest, HEAVIEST) } else { 0.0 };
            line.ahead = (weight + momentum * (weight - line.weight)).clamp(lightest, HEAVIEST);
            line.weight = weight;
            let factor = if line.ahead == 0.0 { 1.0 } else { libm::exp(-line.ahead) };
            self.spread[index] = Spread { factor, load: 0.0 };
            excess += if load > 1.0 { load - 1.0 } else { 0.0 };
        }
        excess
    }
}

/// A square's odds within its row.
#[inline(always)]
fn odds(spread: &[Spread], square: &SquareLines) -> f64 {
    square[1..].iter().map(|&line| spread[line as usize].factor).product()
}

/// Whether the rows' lightest squares weigh more than all lines. That is a proof whatever `weights`
/// holds, since a negative weight of a diagonal counts as 0. No sum reaches 2^63.
pub(super) fn outweighs(context: Context<'_>, frame: &[Lanes], weights: &[i32]) -> bool {
    let open = context.residual.open;
    let column_weight = |line: usize| i64::from(weights[line]);
    let diagonal_weight = |line: usize| i64::from(weights[line].max(0));
    let supply =
        context.unfilled(frame, Column).map(|index| column_weight(open + index)).sum::<i64>()
            + (2 * open..context.line_index.lines).map(diagonal_weight).sum::<i64>();
    let weigh = |square: SquareLines| {
        let [_, column, sum, difference] = square.map(|line| line as usize);
        column_weight(column) + diagonal_weight(sum) + diagonal_weight(difference)
    };
    let lightest = |row| context.squares(frame, Row, row).map(weigh).min();
    // A row without a square is a proof by itself.
    context.unfilled(frame, Row).map(lightest).sum::<Option<i64>>().is_none_or(|need| need > supply)
}
