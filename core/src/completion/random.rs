//! The random search. A row takes a free column where nothing attacks it. Failing that, it takes a
//! square that one placed queen attacks, and that queen's row looks next. Given queens never move.

use super::ground::{CLOSED, Ground, NOBODY};
use crate::memory::Arena;
use crate::{Random, Status};

/// Free columns that a row tries before it evicts.
const TRIES: usize = 32;

/// Rows and columns here are places among the open ones.
pub(super) struct Scatter<'a> {
    /// The first `unplaced` entries are the rows without a queen, and the columns without one.
    waiting: [&'a mut [u32]; 2],
    unplaced: usize,
    /// Where each free column is in `waiting`.
    slots: &'a mut [u32],
    /// Each row's column, or its last one after an eviction; and each column's row, or `NOBODY`.
    columns: &'a mut [u32],
    rows: &'a mut [u32],
    fewest: usize,
    /// Squares tried since `fewest` last fell.
    pub(super) fruitless: u64,
}

impl<'a> Scatter<'a> {
    pub(super) fn carve(arena: &mut Arena<'a>, open: usize) -> Self {
        let [a, b, slots, columns, rows] = [(); 5].map(|()| arena.array(open as u64));
        Self { waiting: [a, b], unplaced: open, slots, columns, rows, fewest: open, fruitless: 0 }
    }

    pub(super) fn prepare(&mut self, random: &mut Random) {
        // In a random order, no corner of the board is left to the last rows.
        random.permutation(self.waiting[0]);
        for list in [&mut *self.waiting[1], self.slots] {
            list.iter_mut().zip(0..).for_each(|(entry, index)| *entry = index);
        }
        self.columns.fill(NOBODY);
        self.rows.fill(NOBODY);
    }

    pub(super) fn solution(&self) -> impl Iterator<Item = [usize; 2]> {
        self.columns.iter().enumerate().map(|(row, &column)| [row, column as usize])
    }

    /// Places queens until `work`, which counts the squares tried, reaches `until`.
    pub(super) fn run(
        &mut self,
        ground: &mut Ground<'_>,
        random: &mut Random,
        work: &mut u64,
        until: u64,
    ) -> Status {
        while self.unplaced > 0 {
            if *work >= until {
                return Status::Paused;
            }
            let (row, mut tried) = (self.waiting[0][self.unplaced - 1] as usize, 0);
            let column = self.free_column(ground, random, row, &mut tried);
            let Some(column) =
                column.or_else(|| self.least_attacked(ground, random, row, &mut tried))
            else {
                return Status::Unsolvable;
            };
            self.take(ground, row, column);
            *work += tried;
            self.fruitless = if self.unplaced < self.fewest { 0 } else { self.fruitless + tried };
            self.fewest = self.fewest.min(self.unplaced);
        }
        Status::Solved
    }

    /// Whether some free column has no square that a queen may take. Such a column always stays free.
    pub(super) fn has_dead_column(&self, ground: &Ground<'_>) -> bool {
        let is_dead =
            |&column: &u32| !(0..ground.open).any(|row| ground.allows(row, column as usize));
        self.waiting[1][..self.unplaced].iter().any(is_dead)
    }

    fn free_column(
        &self,
        ground: &Ground<'_>,
        random: &mut Random,
        row: usize,
        tried: &mut u64,
    ) -> Option<usize> {
        let free = &self.waiting[1][..self.unplaced];
        let first = random.index(free.len());
        free[first..].iter().chain(&free[..first]).take(TRIES).map(|&column| column as usize).find(
            |&column| {
                *tried += 1;
                let square = ground.square(row, column);
                ground.holders_of(square) == [NOBODY; 2] && !ground.is_blocked(square)
            },
        )
    }

    /// A square that at most one placed queen attacks, if the row has one that it did not just lose.
    /// `None` means that the problem leaves the row no square at all.
    fn least_attacked(
        &self,
        ground: &Ground<'_>,
        random: &mut Random,
        row: usize,
        tried: &mut u64,
    ) -> Option<usize> {
        // Now and then any square will do, which breaks cycles of evictions.
        let tolerated = if random.below(64) == 0 { 3 } else { 1 };
        let (first, mut best) = (random.index(ground.open), None);
        for column in (first..ground.open).chain(0..first) {
            *tried += 1;
            let square = ground.square(row, column);
            let [sum, difference] = ground.holders_of(square);
            if sum == CLOSED || difference == CLOSED {
                continue;
            }
            let attackers =
                [sum, difference, self.rows[column]].into_iter().filter(|&holder| holder != NOBODY);
            let cost = attackers.count() + 2 * usize::from(self.columns[row] == column as u32);
            if best.is_none_or(|(least, _)| cost < least) && !ground.is_blocked(square) {
                best = Some((cost, column));
                if cost <= tolerated {
                    break;
                }
            }
        }
        best.map(|(_, column)| column)
    }

    /// Puts a queen in the last waiting row, and evicts those that attack it.
    fn take(&mut self, ground: &mut Ground<'_>, row: usize, column: usize) {
        let [sum, difference] = ground.holders_of(ground.square(row, column));
        // The row stays on the list while the evicted join it, as the two lists share a length.
        let place = self.unplaced - 1;
        for evicted in
            [sum, difference, self.rows[column]].into_iter().filter(|&holder| holder != NOBODY)
        {
            let lost = self.columns[evicted as usize];
            self.mark(ground, evicted as usize, lost as usize, NOBODY);
            (self.waiting[0][self.unplaced], self.waiting[1][self.unplaced]) = (evicted, lost);
            self.slots[lost as usize] = self.unplaced as u32;
            self.unplaced += 1;
        }
        self.unplaced -= 1;
        self.waiting[0][place] = self.waiting[0][self.unplaced];
        let (slot, moved) = (self.slots[column], self.waiting[1][self.unplaced]);
        (self.waiting[1][slot as usize], self.slots[moved as usize]) = (moved, slot);
        self.columns[row] = column as u32;
        self.mark(ground, row, column, row as u32);
    }

    fn mark(&mut self, ground: &mut Ground<'_>, row: usize, column: usize, holder: u32) {
        self.rows[column] = holder;
        for diagonal in ground.diagonals(ground.square(row, column)) {
            ground.holders[diagonal] = holder;
        }
    }
}
