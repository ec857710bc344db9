//! Each row needs a column, a sum and a difference of its own, and so does each column. Where no
//! such matching exists, some k lines reach only k - 1 others (Hall's theorem), and the search for
//! an augmenting path ends with those in its queue.

use super::finding::Finding;
use crate::completion::line_index::Context;
use crate::completion::reason::Direction::{self, Column, Difference, Row, Sum};
use crate::completion::residual::NOBODY;
use crate::memory::Arena;
use crate::simd::Lanes;

/// The lines that need, and the lines that they need. Columns to rows can fail only with rows to
/// columns, but may give the shorter reason.
const PAIRS: [[Direction; 2]; 6] = [
    [Row, Column],
    [Column, Row],
    [Row, Sum],
    [Row, Difference],
    [Column, Sum],
    [Column, Difference],
];

/// Needy lines go by their places, and the needed by their numbers in the survey.
pub(super) struct Matching<'a> {
    /// Who has each needed line, and which one each needy line has.
    owners: &'a mut [u32],
    owned: &'a mut [u32],
    /// The search that last reached each needy line, and the line that it came from.
    reached: &'a mut [[u32; 2]],
    queue: &'a mut [u32],
    queued: usize,
    /// How many needy lines have been looked at, through all pairs.
    done: usize,
}

impl<'a> Matching<'a> {
    pub(super) fn carve(arena: &mut Arena<'a>, open: usize, lines: u64) -> Self {
        let [owned, queue] = [(); 2].map(|()| arena.array(open as u64));
        let (owners, reached) = (arena.array(lines), arena.array(open as u64));
        Self { owners, owned, reached, queue, queued: 0, done: 0 }
    }

    pub(super) fn begin(&mut self) {
        self.done = 0;
    }

    /// Matches one more line. After `Refuted`, further steps may find other shortages.
    pub(super) fn step(
        &mut self,
        context: Context<'_>,
        frame: &[Lanes],
        budget: &mut i64,
    ) -> Finding {
        let shape = context.shape();
        let Some(&pair) = PAIRS.get(self.done / shape.open) else { return Finding::Inconclusive };
        let start = self.done % shape.open;
        self.done += 1;
        if start == 0 {
            self.owners[..context.line_index.lines].fill(NOBODY);
            self.reached.fill([NOBODY; 2]);
            *budget -= 1 + context.line_index.lines as i64 / 32;
        }
        if shape.is_filled(frame, shape.line(pair[0] as usize, start)) {
            return Finding::Unfinished;
        }
        let mut seen = [0; 2];
        let matched = self.augment(context, frame, pair, start as u32, &mut seen);
        *budget -= context.cost(seen[0], seen[1]);
        if matched { Finding::Unfinished } else { Finding::Refuted }
    }

    /// Looks breadth first for a way to give `start` a line. `seen` counts lines and squares.
    fn augment(
        &mut self,
        context: Context<'_>,
        frame: &[Lanes],
        [needy, needed]: [Direction; 2],
        start: u32,
        seen: &mut [usize; 2],
    ) -> bool {
        (self.queue[0], self.queued) = (start, 1);
        while let Some(&place) = self.queue[..self.queued].get(seen[0]) {
            seen[0] += 1;
            for square in context.squares(frame, needy as usize, place as usize) {
                seen[1] += 1;
                let line = square[needed as usize];
                let owner = self.owners[line as usize];
                if owner == NOBODY {
                    self.hand_on(start, place, line);
                    return true;
                } else if self.reached[owner as usize][0] != start {
                    self.reached[owner as usize] = [start, place];
                    self.queue[self.queued] = owner;
                    self.queued += 1;
                }
            }
        }
        false
    }

    /// Gives `place` a free line, and its old one to the line that it was reached from, and so on.
    fn hand_on(&mut self, start: u32, mut place: u32, mut line: u32) {
        while place != start {
            self.owners[line as usize] = place;
            line = core::mem::replace(&mut self.owned[place as usize], line);
            place = self.reached[place as usize][1];
        }
        (self.owners[line as usize], self.owned[start as usize]) = (start, line);
    }

    /// Right after `Refuted`: how many lines are short.
    pub(super) fn short(&self) -> usize {
        self.queued
    }

    /// Right after `Refuted`: writes those lines, and the one fewer that they reach, as the board
    /// numbers them.
    pub(super) fn name(&self, context: Context<'_>, lists: &mut [&mut [u32]; 2]) -> [Direction; 2] {
        let open = context.residual.open;
        let [needy, needed] = PAIRS[(self.done - 1) / open];
        for (index, &place) in self.queue[..self.queued].iter().enumerate() {
            lists[0][index] = context.name(needy, needy as u32 * open as u32 + place);
            if index > 0 {
                lists[1][index - 1] = context.name(needed, self.owned[place as usize]);
            }
        }
        [needy, needed]
    }
}
