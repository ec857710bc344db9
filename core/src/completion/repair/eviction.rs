//! One move of the random search: a free row or column takes a square, and evicts its attackers.
//!
//! A line gains weight whenever it finds no safe square, and a move seeks to raise the weight of
//! the lines that have queens. So lines that are hard to fill keep their queens, and the easy ones
//! look for room. This is constraint weighting, as in local search for satisfiability.

use super::placement::{COLUMNS, Line, Placement, ROWS, is_safe};
use crate::Random;
use crate::completion::residual::{CLOSED, NOBODY, ResidualBoard};
use crate::memory::Arena;

/// Free lines that a line tries to cross before it evicts.
const TRIES: usize = 32;

/// The weight of a line that has never failed. It makes a second eviction dear.
const LEAST_WEIGHT: i64 = 64;

pub(super) struct Eviction<'a> {
    /// For each row and each column, how often it has found no safe square.
    failures: &'a mut [[u32; 2]],
    random: Random,
}

impl<'a> Eviction<'a> {
    pub(super) fn carve(arena: &mut Arena<'a>, open: usize, seed: u64) -> Self {
        Self { failures: arena.array(open as u64), random: Random::new(seed) }
    }

    /// Forgets the failures of the row and the column with this index.
    pub(super) fn clear(&mut self, index: usize) {
        self.failures[index] = [0; 2];
    }

    /// Places one queen, and returns how many squares it tried. The error is a line that the
    /// problem leaves no square at all.
    pub(super) fn step(
        &mut self,
        placement: &mut Placement<'_>,
        residual: &mut ResidualBoard<'_>,
    ) -> Result<u64, Line> {
        let (drawn, mut tried) = (self.random.index(2 * placement.unplaced), 0);
        let line = Line { side: drawn % 2, index: placement.free(drawn % 2)[drawn / 2] as usize };
        if let Some(other) = self.safe_crossing(placement, residual, line, &mut tried) {
            placement.place(residual, line.crossing(other));
            return Ok(tried);
        }
        let failures = &mut self.failures[line.index][line.side];
        *failures = failures.saturating_add(1);
        let other = self.best_crossing(placement, residual, line, &mut tried).ok_or(line)?;
        for row in placement.attackers(residual, line, other) {
            if row != NOBODY {
                placement.evict(residual, row as usize);
            }
        }
        placement.place(residual, line.crossing(other));
        Ok(tried)
    }

    fn safe_crossing(
        &mut self,
        placement: &Placement<'_>,
        residual: &ResidualBoard<'_>,
        line: Line,
        tried: &mut u64,
    ) -> Option<usize> {
        let free = placement.free(line.other_side());
        let (before, after) = free.split_at(self.random.index(free.len()));
        after.iter().chain(before).take(TRIES).map(|&other| other as usize).find(|&other| {
            *tried += 1;
            is_safe(residual, line.crossing(other))
        })
    }

    /// The first open square, from a random one on, that gains weight; or else the one that loses
    /// least.
    fn best_crossing(
        &mut self,
        placement: &Placement<'_>,
        residual: &ResidualBoard<'_>,
        line: Line,
        tried: &mut u64,
    ) -> Option<usize> {
        let (first, mut best) = (self.random.index(residual.open), None);
        for other in (first..residual.open).chain(0..first) {
            *tried += 1;
            let attackers = placement.attackers(residual, line, other);
            let [row, column] = line.crossing(other);
            if attackers.contains(&CLOSED) || residual.blocks.contains(residual.square(row, column))
            {
                continue;
            }
            let evicted = attackers.into_iter().filter(|&row| row != NOBODY);
            let lost = evicted.map(|row| row as usize);
            let lost = lost.map(|row| self.weight(row, placement.columns()[row] as usize));
            let gain = self.weight(row, column) - lost.sum::<i64>();
            if best.is_none_or(|(most, _)| gain > most) {
                best = Some((gain, other));
                if gain > 0 {
                    break;
                }
            }
        }
        best.map(|(_, other)| other)
    }

    /// The weight of a square's row and column.
    #[inline(always)]
    fn weight(&self, row: usize, column: usize) -> i64 {
        let failures = [self.failures[row][ROWS], self.failures[column][COLUMNS]];
        failures.into_iter().map(|failures| LEAST_WEIGHT + i64::from(failures)).sum()
    }
}
