//! Backtracking: each row takes its first open column, and if it has none, the row above moves on.
//!
//! It finds the lexicographically first solution. The time grows exponentially, and past about
//! n = 35 it is hopeless.

use super::prelude::*;
use crate::board::Marks;
use crate::search::filling::free_columns;

pub(super) static ALGORITHM: Algorithm = Algorithm {
    name: "backtracking",
    summary: "Depth-first search for the lexicographically first solution; only for small boards",
    source: "as Hynek describes it",
    random: false,
    lay_out,
    ..SEARCH
};

/// Columns tested at once.
const WINDOW: usize = 24;

fn lay_out<'a>(arena: &mut Arena<'a>, setup: &Setup<'_>) -> Option<Placed<'a>> {
    let n = setup.n;
    let (columns, marks, used) = (arena.array(n), Marks::carve(arena, n), arena.array(n / 8 + 4));
    Some(arena.place(Backtracking { columns, marks, used, row: 0, from: 0, unchanged: 0 })?)
}

struct Backtracking<'a> {
    columns: &'a mut [u32],
    marks: Marks<'a>,
    used: &'a mut [u8],
    /// The row to fill, and the first column that it has not tried.
    row: usize,
    from: usize,
    /// The rows before this one are as in the deepest board so far.
    unchanged: usize,
}

impl Backtracking<'_> {
    #[inline(always)]
    fn toggle(&mut self, row: usize, column: u32) {
        self.marks.toggle(row, column);
        self.used[column as usize / 8] ^= 1 << (column % 8);
    }

    /// The first square of `row`, from column `from` on, that no queen holds or attacks.
    #[inline(always)]
    fn next_open(&self, row: usize, from: usize) -> Option<usize> {
        let n = self.columns.len();
        for first in (from..n).step_by(WINDOW) {
            let bits = self.marks.bits(row, first as u32);
            let [sums, differences] = bits.map(|bit| Marks::window(self.marks.bytes, bit));
            let used = Marks::window(self.used, first);
            let closed = (sums | differences | used).trailing_ones() as usize;
            if closed < WINDOW {
                return Some(first + closed).filter(|&column| column < n);
            }
        }
        None
    }
}

impl Method for Backtracking<'_> {
    fn start(&mut self, run: &mut Run<'_>, _: u32) -> Result<bool, Halt> {
        self.marks.bytes.fill(0);
        self.used.fill(0);
        run.record(run.size() as u64);
        Ok(true)
    }

    /// An iteration places a queen, and an evaluation looks for a row's next open square.
    #[inline(always)]
    fn step(&mut self, run: &mut Run<'_>) -> Result<u32, Halt> {
        run.evaluate(1)?;
        run.spend(run.size() / WINDOW);
        let Some(column) = self.next_open(self.row, self.from) else {
            // Every size that gets here has a solution, so the first row never runs out.
            self.row -= 1;
            self.toggle(self.row, self.columns[self.row]);
            self.from = self.columns[self.row] as usize + 1;
            self.unchanged = self.unchanged.min(self.row);
            return Ok(0);
        };
        self.columns[self.row] = column as u32;
        self.toggle(self.row, column as u32);
        (self.row, self.from) = (self.row + 1, 0);
        if run.record((run.size() - self.row) as u64) {
            run.columns[self.unchanged..self.row]
                .copy_from_slice(&self.columns[self.unchanged..self.row]);
            self.unchanged = self.row;
        }
        Ok(1)
    }

    fn current<'s>(&'s self, _: &'s Run<'_>) -> &'s [u32] {
        &self.columns[..self.row]
    }

    #[cfg(feature = "alloc")]
    fn explain(&self, run: &Run<'_>, why: &mut Explanation) {
        let Some(row) = self.row.checked_sub(1) else { return };
        let column = self.columns[row] as usize;
        // An open square to the left of the queen is one that it has been taken back from.
        let has_moved_on = self.next_open(row, 0).is_some_and(|open| open < column);
        let (named_row, named_column) = (why.number(row), why.number(column));
        let step = if has_moved_on {
            format!(
                "The search steps back to row {named_row}, the last with an untried open column, and tries column {named_column}"
            )
        } else {
            format!("Row {named_row} takes its first open column, {named_column}")
        };
        if self.row < run.size() && self.next_open(self.row, 0).is_none() {
            why.dead_end = Some(self.row as u32);
            why.say(format!(
                "{step}; that is a dead end, as all of row {} is attacked.",
                named_row + 1
            ));
        } else {
            why.say(format!("{step}."));
        }
    }

    /// Leaves the deepest board so far, followed by the other columns in order.
    fn settle(&mut self, run: &mut Run<'_>) {
        let deepest =
            if run.has_begun() { run.size() - run.statistics.best_conflicts as usize } else { 0 };
        let free = free_columns(&run.columns[..deepest], run.size(), self.used);
        run.columns[deepest..].iter_mut().zip(free).for_each(|(place, column)| *place = column);
    }
}
