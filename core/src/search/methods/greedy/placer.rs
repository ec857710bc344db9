//! Places one queen at a time.
//!
//! The columns are always a permutation: the rows not placed yet hold the free columns. The next
//! row tries a few of those. If all are attacked, it takes the column of a placed queen that can
//! move to one of them.

use super::super::prelude::*;
use super::chunks::{CHUNK, chunk};
use crate::board::Marks;

/// Free columns that a row tries before it looks for a partner.
const TRIES: usize = 24;

/// Partners that a step tries. They are neighbouring rows, which share cache lines.
const PARTNERS: usize = 32;

pub(super) struct Placer<'a> {
    pub(super) marks: Marks<'a>,
    /// For a given board, the rows in the order of placing: first those whose queens can stay.
    /// Empty otherwise, and the order is top to bottom.
    order: &'a mut [u32],
    placed: usize,
    /// Steps that the next row has spent looking for a partner, plus one.
    misses: u32,
    /// Whether the columns are a permutation yet.
    filled: bool,
}

impl<'a> Placer<'a> {
    /// It is inlined so that small firmware needs no `memcpy` to move the result.
    #[inline(always)]
    pub(super) fn carve(arena: &mut Arena<'a>, setup: &Setup<'_>) -> Self {
        let marks = Marks::carve(arena, setup.n);
        let order = arena.array(if setup.repair { setup.n } else { 0 });
        Self { marks, order, placed: 0, misses: 0, filled: false }
    }

    /// Goes on from a board whose first `placed` rows are marked, and whose other rows hold the free
    /// columns.
    pub(super) fn resume_at(&mut self, placed: usize) {
        (self.placed, self.misses, self.filled) = (placed, 0, true);
    }

    #[inline(always)]
    fn row(&self, position: usize) -> usize {
        self.order.get(position).map_or(position, |&row| row as usize)
    }

    /// Keeps each queen of the given board that no earlier kept queen attacks. A call takes a chunk
    /// of rows, and returns whether it was the last.
    fn keep_given(&mut self, columns: &mut [u32], call: u32) -> bool {
        let n = columns.len();
        let part = chunk(columns, call, CHUNK);
        for (row, &mut column) in (part.first..).zip(part.items) {
            let keeps = self.marks.is_open(row, column);
            self.order[if keeps { self.placed } else { n - 1 - (row - self.placed) }] = row as u32;
            if keeps {
                self.marks.toggle(row, column);
                self.placed += 1;
            }
        }
        part.is_last
    }

    /// Tries free columns. Returns the tries made, and whether the row got one.
    #[inline(always)]
    fn place(&mut self, run: &mut Run<'_>, most_tries: usize) -> (usize, bool) {
        let (row, free) = (self.row(self.placed), run.size() - self.placed);
        let mut next = run.random.index(free);
        let tries = most_tries.min(free).min(TRIES);
        for tried in 1..=tries {
            let holder = self.row(self.placed + next);
            let column = run.columns[holder];
            if self.marks.is_open(row, column) {
                run.columns.swap(row, holder);
                self.marks.toggle(row, column);
                return (tried, true);
            }
            // A few columns are each tried once, and many are sampled.
            next = match next + 1 {
                _ if free > TRIES => run.random.index(free),
                next if next == free => 0,
                next => next,
            };
        }
        (tries, false)
    }

    /// Tries placed queens as partners for one free column.
    fn exchange(&mut self, run: &mut Run<'_>, most_tries: usize) -> (usize, bool) {
        let row = self.row(self.placed);
        let holder = self.row(self.placed + run.random.index(run.size() - self.placed));
        let free = run.columns[holder];
        let mut position = run.random.index(self.placed);
        let tries = most_tries.min(self.placed).min(PARTNERS);
        for tried in 1..=tries {
            let partner = self.row(position);
            position = if position + 1 == self.placed { 0 } else { position + 1 };
            let taken = run.columns[partner];
            if self.marks.is_open(partner, free)
                && self.marks.is_open(row, taken)
                && row.abs_diff(partner) != free.abs_diff(taken) as usize
            {
                for (row, column) in [(partner, taken), (partner, free), (row, taken)] {
                    self.marks.toggle(row, column);
                }
                run.columns[holder] = run.columns[row];
                (run.columns[partner], run.columns[row]) = (free, taken);
                run.note_move(Some([row, partner]), -1, true);
                return (tried, true);
            }
        }
        (tries, false)
    }
}

impl Method for Placer<'_> {
    #[cfg(feature = "alloc")]
    const STALL: &'static str =
        "The next row has found no open column, and no placed queen that can make room";

    #[inline(never)]
    fn start(&mut self, run: &mut Run<'_>, call: u32) -> Result<bool, Halt> {
        let n = run.size();
        if call == 0 {
            (self.placed, self.misses) = (0, 0);
            self.filled |= run.starts_from_given();
        }
        run.spend(CHUNK.min(n));
        let clearing = self.marks.bytes.len().div_ceil(CHUNK) as u32;
        let ready = if call < clearing {
            chunk(self.marks.bytes, call, CHUNK).items.fill(0);
            false
        } else if run.starts_from_given() {
            self.keep_given(run.columns, call - clearing)
        } else if self.filled {
            // Free columns are drawn at random, so the last attempt's order is as good as any.
            true
        } else {
            let part = chunk(run.columns, call - clearing, CHUNK);
            part.items.iter_mut().zip(part.first..).for_each(|(column, row)| *column = row as u32);
            self.filled = part.is_last;
            part.is_last
        };
        run.record((n - self.placed) as u64);
        Ok(ready)
    }

    /// An iteration places a queen, and an evaluation tests a square or a partner.
    #[inline(always)]
    fn step(&mut self, run: &mut Run<'_>) -> Result<u32, Halt> {
        let most_tries = run.evaluations_left().min(PARTNERS as u64) as usize;
        let free = run.size() - self.placed;
        let (tries, placed) = match self.misses as usize {
            _ if most_tries == 0 => return Err(Halt::Limit),
            0 => self.place(run, most_tries),
            // By now most pairs of a partner and a free column have been tried.
            misses if misses > free.saturating_mul(self.placed / (PARTNERS / 2) + 1) => {
                return Err(Halt::Stalled);
            }
            _ => self.exchange(run, most_tries),
        };
        run.evaluate(tries)?;
        self.placed += usize::from(placed);
        self.misses = if placed { 0 } else { self.misses.saturating_add(1) };
        run.record((run.size() - self.placed) as u64);
        Ok(placed.into())
    }

    fn current<'s>(&'s self, run: &'s Run<'_>) -> &'s [u32] {
        &run.columns[..if self.order.is_empty() { self.placed } else { run.size() }]
    }

    #[cfg(feature = "alloc")]
    fn explain(&self, run: &Run<'_>, why: &mut Explanation) {
        let Some(row) = self.placed.checked_sub(1).map(|position| self.row(position)) else {
            return;
        };
        let (named, column) = (why.number(row), why.number(run.columns[row] as usize));
        why.say(match run.last_step.rows {
            Some([taker, partner]) if taker == row => format!(
                "The free columns that row {named} tried are attacked, so it takes column {column} from row {}, whose queen can move to a free one.",
                why.number(partner)
            ),
            _ => format!("Row {named} tries free columns at random, and nothing attacks column {column}."),
        });
    }

    /// The rows not placed yet are shuffled, unless they are those of a given board.
    fn settle(&mut self, run: &mut Run<'_>) {
        if self.order.is_empty() {
            let rest = &mut run.columns[self.placed..];
            for row in 0..rest.len() {
                if !self.filled {
                    rest[row] = row as u32;
                }
                rest.swap(row, run.random.index(row + 1));
            }
        }
    }
}
