//! The random search. A row takes a free column where nothing attacks it. Failing that, it takes a
//! square that one placed queen attacks, and that queen's row looks next. Given queens never move.

use super::reason::{Direction, Lines, Reason};
use super::residual::{CLOSED, NOBODY, ResidualBoard};
use super::search::Search;
use crate::memory::Arena;
use crate::{Random, Status};

/// Free columns that a row tries before it evicts.
const TRIES: usize = 32;

/// The search gives up after trying this many squares without progress. On a small board the limit
/// for each open row is reached first.
const PATIENCE: u64 = 1 << 28;
const PATIENCE_PER_ROW: u64 = 1 << 18;

/// Rows and columns here are indices among the open ones.
pub(super) struct RandomRepair<'a> {
    /// The first `unplaced` entries of these two lists are the rows and columns without a queen.
    free_rows: &'a mut [u32],
    free_columns: &'a mut [u32],
    unplaced: usize,
    /// Where each free column is in `free_columns`.
    slots: &'a mut [u32],
    /// Each row's column, or its last one after an eviction; and each column's row, or `NOBODY`.
    columns: &'a mut [u32],
    rows: &'a mut [u32],
    /// How many entries of each list are written.
    listed: usize,
    random: Random,
    fewest_unplaced: usize,
    /// Squares tried since `fewest_unplaced` last fell, and how many make it give up.
    stalled_tries: u64,
    patience: u64,
    /// A line of the board that the problem leaves no square.
    dead_line: Option<(Direction, [u32; 1])>,
}

impl<'a> RandomRepair<'a> {
    pub(super) fn carve(arena: &mut Arena<'a>, open: usize, seed: u64) -> Self {
        let [free_rows, free_columns, slots, columns, rows] =
            [(); 5].map(|()| arena.array(open as u64));
        Self {
            free_rows,
            free_columns,
            unplaced: open,
            slots,
            columns,
            rows,
            listed: 0,
            random: Random::new(seed),
            fewest_unplaced: open,
            stalled_tries: 0,
            patience: PATIENCE.min(PATIENCE_PER_ROW * open as u64) + 256 * open as u64,
            dead_line: None,
        }
    }

    fn list_next(&mut self) {
        let at = self.listed;
        (self.free_rows[at], self.free_columns[at]) = (at as u32, at as u32);
        (self.slots[at], self.columns[at], self.rows[at]) = (at as u32, NOBODY, NOBODY);
        // In a random order, no corner of the board is left to the last rows.
        self.free_rows.swap(at, self.random.index(at + 1));
        self.listed += 1;
    }

    /// Checks whether a free column, drawn at random, has no square for a queen. Such a column
    /// stays free, so it is soon drawn once the search is stuck.
    fn is_column_dead(&mut self, residual: &ResidualBoard<'_>, budget: &mut i64) -> bool {
        let column = self.free_columns[self.random.index(self.unplaced)] as usize;
        let first = (0..residual.open).position(|row| residual.allows(row, column));
        *budget -= first.unwrap_or(0) as i64;
        self.dead_line =
            first.is_none().then(|| (Direction::Column, [residual.columns.open[column]]));
        first.is_none()
    }

    fn free_column(
        &mut self,
        residual: &ResidualBoard<'_>,
        row: usize,
        tried: &mut u64,
    ) -> Option<usize> {
        let free = &self.free_columns[..self.unplaced];
        let first = self.random.index(free.len());
        free[first..].iter().chain(&free[..first]).take(TRIES).map(|&column| column as usize).find(
            |&column| {
                *tried += 1;
                let square = residual.square(row, column);
                residual.holders_of(square) == [NOBODY; 2] && !residual.blocks.contains(square)
            },
        )
    }

    /// A square that at most one placed queen attacks, if the row has one that it did not just
    /// lose. `None` means that the problem leaves the row no square at all.
    fn least_attacked(
        &mut self,
        residual: &ResidualBoard<'_>,
        row: usize,
        tried: &mut u64,
    ) -> Option<usize> {
        // Now and then any square will do, which breaks cycles of evictions.
        let tolerated = if self.random.below(64) == 0 { 3 } else { 1 };
        let (first, mut best) = (self.random.index(residual.open), None);
        for column in (first..residual.open).chain(0..first) {
            *tried += 1;
            let square = residual.square(row, column);
            let [sum, difference] = residual.holders_of(square);
            if sum == CLOSED || difference == CLOSED {
                continue;
            }
            let holders = [sum, difference, self.rows[column]];
            let attackers = holders.into_iter().filter(|&holder| holder != NOBODY);
            let cost = attackers.count() + 2 * usize::from(self.columns[row] == column as u32);
            if best.is_none_or(|(least, _)| cost < least) && !residual.blocks.contains(square) {
                best = Some((cost, column));
                if cost <= tolerated {
                    break;
                }
            }
        }
        best.map(|(_, column)| column)
    }

    /// Puts a queen in the last of the free rows, and evicts those that attack it.
    fn place_and_evict(&mut self, residual: &mut ResidualBoard<'_>, row: usize, column: usize) {
        let [sum, difference] = residual.holders_of(residual.square(row, column));
        // The row stays on the list while the evicted join it, as the two lists share a length.
        let row_slot = self.unplaced - 1;
        let holders = [sum, difference, self.rows[column]];
        for evicted in holders.into_iter().filter(|&holder| holder != NOBODY) {
            let lost = self.columns[evicted as usize];
            self.mark(residual, evicted as usize, lost as usize, NOBODY);
            (self.free_rows[self.unplaced], self.free_columns[self.unplaced]) = (evicted, lost);
            self.slots[lost as usize] = self.unplaced as u32;
            self.unplaced += 1;
        }
        self.unplaced -= 1;
        self.free_rows[row_slot] = self.free_rows[self.unplaced];
        let (slot, moved) = (self.slots[column], self.free_columns[self.unplaced]);
        (self.free_columns[slot as usize], self.slots[moved as usize]) = (moved, slot);
        self.columns[row] = column as u32;
        self.mark(residual, row, column, row as u32);
    }

    fn mark(&mut self, residual: &mut ResidualBoard<'_>, row: usize, column: usize, holder: u32) {
        self.rows[column] = holder;
        for diagonal in residual.diagonals(residual.square(row, column)) {
            residual.holders[diagonal] = holder;
        }
    }
}

impl Search for RandomRepair<'_> {
    fn run(
        &mut self,
        residual: &mut ResidualBoard<'_>,
        budget: &mut i64,
        _counting: bool,
    ) -> Status {
        if self.unplaced == 0 {
            return Status::Limit;
        }
        while self.listed < residual.open && *budget > 0 {
            self.list_next();
            *budget -= 2;
        }
        while *budget > 0 {
            if self.stalled_tries > self.patience {
                return Status::Limit;
            } else if self.stalled_tries > 4 * residual.open as u64
                && self.is_column_dead(residual, budget)
            {
                return Status::Unsolvable;
            }
            let (row, mut tried) = (self.free_rows[self.unplaced - 1] as usize, 0);
            let column = self.free_column(residual, row, &mut tried);
            let Some(column) = column.or_else(|| self.least_attacked(residual, row, &mut tried))
            else {
                self.dead_line = Some((Direction::Row, [residual.rows.open[row]]));
                return Status::Unsolvable;
            };
            self.place_and_evict(residual, row, column);
            *budget -= tried as i64;
            self.stalled_tries =
                if self.unplaced < self.fewest_unplaced { 0 } else { self.stalled_tries + tried };
            self.fewest_unplaced = self.fewest_unplaced.min(self.unplaced);
            if self.unplaced == 0 {
                return Status::Solved;
            }
        }
        Status::Paused
    }

    fn board(&mut self) -> &[u32] {
        self.columns
    }

    fn reason(&self) -> Option<Reason<'_>> {
        let (direction, numbers) = self.dead_line.as_ref()?;
        let across = if *direction == Direction::Row { Direction::Column } else { Direction::Row };
        Some(Reason::Shortage {
            needy: Lines { direction: *direction, numbers },
            available: Lines { direction: across, numbers: &[] },
        })
    }
}
