//! The squares that each row may still take, at every depth of the tree.
//!
//! A row's live columns are the start of its list, and a removed column is swapped behind them.
//! So the lengths alone bring back an earlier depth.

use super::costs::{Costs, line_count, lines};
use super::prices::Prices;
use crate::memory::Arena;

/// What a round of narrowing found.
pub(super) enum Narrowed {
    /// A row or column has no square, or two queens attack.
    Dead,
    /// Another row is down to one square.
    Again,
    Done,
}

pub(super) struct Domains<'a> {
    n: usize,
    pub(super) depth: usize,
    lists: &'a mut [u16],
    lengths: &'a mut [u16],
    /// How many live squares each line has.
    counts: &'a mut [u16],
}

/// The count of a line whose queen is known.
const TAKEN: u16 = u16::MAX;

impl<'a> Domains<'a> {
    pub(super) fn carve(arena: &mut Arena<'a>, n: usize) -> Self {
        let squares = n as u64 * n as u64;
        Self {
            n,
            depth: 0,
            lists: arena.array(squares),
            lengths: arena.array(squares + n as u64),
            counts: arena.array(line_count(n)),
        }
    }

    /// Goes to the root, where every open square is live.
    pub(super) fn reset(&mut self, costs: &Costs<'_>) {
        self.depth = 0;
        for (row, list) in self.lists.chunks_exact_mut(self.n).enumerate() {
            let open = costs.open_columns(row);
            self.lengths[row] = 0;
            for (slot, column) in list.iter_mut().zip(open) {
                *slot = column as u16;
                self.lengths[row] += 1;
            }
        }
    }

    #[inline(always)]
    pub(super) fn live(&self, row: usize) -> &[u16] {
        &self.lists[row * self.n..][..self.lengths[self.depth * self.n + row].into()]
    }

    /// How many squares are live.
    pub(super) fn size(&self) -> usize {
        (0..self.n).map(|row| self.live(row).len()).sum()
    }

    /// A row's least priced cost, and the column that has it. The row must have a square.
    #[inline(always)]
    pub(super) fn cheapest(&self, row: usize, priced: impl Fn(usize) -> i64) -> (i64, usize) {
        self.live(row).iter().fold((i64::MAX, 0), |best, &column| {
            let cost = priced(column.into());
            core::hint::select_unpredictable(cost < best.0, (cost, column.into()), best)
        })
    }

    /// Keeps the columns that pass, and returns how many those are.
    #[inline(always)]
    pub(super) fn retain(&mut self, row: usize, passes: impl FnMut(usize) -> bool) -> usize {
        retain(
            &mut self.lists[row * self.n..],
            &mut self.lengths[self.depth * self.n + row],
            passes,
        )
    }

    /// Goes one level deeper, with a queen on a live square.
    pub(super) fn descend(&mut self, row: usize, column: usize) {
        let (n, here) = (self.n, self.depth * self.n);
        self.lengths.copy_within(here..here + n, here + n);
        self.depth += 1;
        self.retain(row, |other| other == column);
    }

    /// Undoes `descend` in this row, and removes the square that it tried.
    pub(super) fn backtrack(&mut self, row: usize) {
        self.depth -= 1;
        let tried = usize::from(self.live(row)[0]);
        self.retain(row, |column| column != tried);
    }

    /// Removes the squares that are attacked from rows with one square.
    pub(super) fn narrow(&mut self) -> Narrowed {
        let n = self.n;
        self.counts.fill(0);
        for row in 0..n {
            if let &[column] = self.live(row) {
                for line in lines(n, row, column.into()) {
                    if core::mem::replace(&mut self.counts[line], TAKEN) == TAKEN {
                        return Narrowed::Dead;
                    }
                }
            }
        }
        let mut outcome = Narrowed::Done;
        let lengths = &mut self.lengths[self.depth * n..][..n];
        for (row, length) in lengths.iter_mut().enumerate().filter(|(_, length)| **length != 1) {
            let is_free = |column| {
                let lines = lines(n, row, column);
                let is_free = lines.iter().all(|&line| self.counts[line] != TAKEN);
                lines.iter().for_each(|&line| self.counts[line] += u16::from(is_free));
                is_free
            };
            match retain(&mut self.lists[row * n..], length, is_free) {
                0 => return Narrowed::Dead,
                1 => outcome = Narrowed::Again,
                _ => {}
            }
        }
        if self.counts[..n].contains(&0) { Narrowed::Dead } else { outcome }
    }

    /// Clears the price of each diagonal that cannot get two queens, as it only lowers the bound.
    /// This reads the counts that `narrow` left.
    pub(super) fn clear_safe_diagonal_prices(&self, prices: &mut Prices<'_>) {
        for (line, &count) in self.counts.iter().enumerate().skip(self.n) {
            if count < 2 || count == TAKEN {
                prices.clear_line(line);
            }
        }
    }
}

#[inline(always)]
fn retain(list: &mut [u16], length: &mut u16, mut passes: impl FnMut(usize) -> bool) -> usize {
    let (list, mut kept) = (&mut list[..usize::from(*length)], 0);
    for slot in 0..list.len() {
        if passes(list[slot].into()) {
            list.swap(kept, slot);
            kept += 1;
        }
    }
    *length = kept as u16;
    kept
}
