//! How many queens stand on each diagonal, in two flat arrays.

use crate::memory::Arena;

/// A counter is as wide as n, so none overflows even with every queen on one diagonal.
#[derive(Debug)]
pub(crate) struct Counters<'a> {
    /// By row + column.
    pub(crate) sums: &'a mut [u32],
    /// By row - column + n - 1.
    pub(crate) differences: &'a mut [u32],
}

impl<'a> Counters<'a> {
    pub(crate) fn carve(arena: &mut Arena<'a>, n: u32) -> Self {
        let diagonals = 2 * u64::from(n) - 1;
        Self { sums: arena.array(diagonals), differences: arena.array(diagonals) }
    }

    pub(crate) fn clear(&mut self) {
        self.sums.fill(0);
        self.differences.fill(0);
    }

    pub(crate) fn recount(&mut self, columns: &[u32]) {
        self.clear();
        columns.iter().enumerate().for_each(|(row, &column)| self.add(row, column));
    }

    /// The positions of a square's two diagonals in `sums` and `differences`.
    #[inline(always)]
    pub(crate) fn diagonals(&self, row: usize, column: u32) -> [usize; 2] {
        [row + column as usize, row + self.differences.len() / 2 - column as usize]
    }

    /// The queens on a square's two diagonals.
    #[inline(always)]
    pub(crate) fn at(&self, row: usize, column: u32) -> [u32; 2] {
        let [sum, difference] = self.diagonals(row, column);
        [self.sums[sum], self.differences[difference]]
    }

    #[inline(always)]
    pub(crate) fn is_open(&self, row: usize, column: u32) -> bool {
        self.at(row, column) == [0, 0]
    }

    /// Whether the queen on this square shares a diagonal.
    #[inline(always)]
    pub(crate) fn is_attacked(&self, row: usize, column: u32) -> bool {
        let [sum, difference] = self.at(row, column);
        (sum | difference) > 1
    }

    #[inline(always)]
    pub(crate) fn add(&mut self, row: usize, column: u32) {
        let [sum, difference] = self.diagonals(row, column);
        self.sums[sum] += 1;
        self.differences[difference] += 1;
    }

    #[inline(always)]
    pub(crate) fn remove(&mut self, row: usize, column: u32) {
        let [sum, difference] = self.diagonals(row, column);
        self.sums[sum] -= 1;
        self.differences[difference] -= 1;
    }

    /// Exchanges the columns of two different rows.
    #[inline(always)]
    pub(crate) fn swap(&mut self, columns: &mut [u32], a: usize, b: usize) {
        self.remove(a, columns[a]);
        self.remove(b, columns[b]);
        columns.swap(a, b);
        self.add(a, columns[a]);
        self.add(b, columns[b]);
    }
}
