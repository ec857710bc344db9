//! Each row needs a column, a sum and a difference of its own, and so does each column. Where no
//! such matching exists, some k lines reach only k - 1 others (Hall's theorem), and the search for
//! an augmenting path ends with those in its queue.

use super::finding::Finding;
use crate::completion::line_index::Context;
use crate::completion::reason::Direction::{self, Column, Difference, Row, Sum};
use crate::completion::residual::NOBODY;
use crate::memory::Arena;
use crate::simd::Lanes;

/// The matchings to try, each from *needy* lines to the lines that they need. Columns to rows can
/// fail only with rows to columns, but may give the shorter reason.
const PAIRS: [[Direction; 2]; 6] = [
    [Row, Column],
    [Column, Row],
    [Row, Sum],
    [Row, Difference],
    [Column, Sum],
    [Column, Difference],
];

/// How a search for an augmenting path reached a needy line.
#[derive(Clone, Copy, bytemuck::Pod, bytemuck::Zeroable)]
#[repr(C)]
struct Visit {
    start: u32,
    parent: u32,
}

/// Needy lines are named by their indices, and needed ones by their numbers in the `LineIndex`.
pub(super) struct Matching<'a> {
    /// Who has each needed line, and which one each needy line has.
    owners: &'a mut [u32],
    owned: &'a mut [u32],
    reached: &'a mut [Visit],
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
        let Some(&[needy, needed]) = PAIRS.get(self.done / shape.open) else {
            return Finding::Inconclusive;
        };
        let start = self.done % shape.open;
        self.done += 1;
        if start == 0 {
            self.owners[..context.line_index.lines].fill(NOBODY);
            self.reached.fill(Visit { start: NOBODY, parent: NOBODY });
            *budget -= 1 + context.line_index.lines as i64 / 32;
        }
        if shape.is_filled(frame, shape.line(needy, start)) {
            return Finding::Unfinished;
        }
        let matched = self.augment(context, frame, [needy, needed], start as u32, budget);
        if matched { Finding::Unfinished } else { Finding::Refuted }
    }

    /// Looks breadth first for a way to give `start` a line.
    fn augment(
        &mut self,
        context: Context<'_>,
        frame: &[Lanes],
        [needy, needed]: [Direction; 2],
        start: u32,
        budget: &mut i64,
    ) -> bool {
        (self.queue[0], self.queued) = (start, 1);
        let (mut lines, mut squares) = (0, 0);
        while let Some(&index) = self.queue[..self.queued].get(lines) {
            lines += 1;
            for square in context.squares(frame, needy, index as usize) {
                squares += 1;
                let line = square[needed as usize];
                let owner = self.owners[line as usize];
                if owner == NOBODY {
                    self.flip_path(start, index, line);
                    *budget -= context.cost(lines, squares);
                    return true;
                } else if self.reached[owner as usize].start != start {
                    self.reached[owner as usize] = Visit { start, parent: index };
                    self.queue[self.queued] = owner;
                    self.queued += 1;
                }
            }
        }
        *budget -= context.cost(lines, squares);
        false
    }

    /// Gives `index` a free line, and its old one to the line that it was reached from, and so on.
    fn flip_path(&mut self, start: u32, mut index: u32, mut line: u32) {
        while index != start {
            self.owners[line as usize] = index;
            line = core::mem::replace(&mut self.owned[index as usize], line);
            index = self.reached[index as usize].parent;
        }
        (self.owners[line as usize], self.owned[start as usize]) = (start, line);
    }

    /// Right after `Refuted`: how many lines are short.
    pub(super) fn shortage_len(&self) -> usize {
        self.queued
    }

    /// Right after `Refuted`: writes those lines, and the one fewer that they reach, as the board
    /// numbers them.
    pub(super) fn write_shortage(
        &self,
        context: Context<'_>,
        needy_lines: &mut [u32],
        available_lines: &mut [u32],
    ) -> [Direction; 2] {
        let open = context.residual.open;
        let [needy, needed] = PAIRS[(self.done - 1) / open];
        for (at, &index) in self.queue[..self.queued].iter().enumerate() {
            needy_lines[at] = context.board_line(needy, needy as u32 * open as u32 + index);
            if at > 0 {
                available_lines[at - 1] = context.board_line(needed, self.owned[index as usize]);
            }
        }
        [needy, needed]
    }
}
