//! How many queens stand on each diagonal, in one flat array.
//!
//! A counter is a byte, since a large board's speed is that of its cache misses. The few diagonals
//! with more queens than a byte holds keep the excess in a sorted list.

use crate::memory::Arena;
use crate::simd::prefetch;

pub(super) const FULL: u8 = u8::MAX;

/// A diagonal with more than `FULL` queens, and how many more it has.
#[derive(Clone, Copy, Debug, bytemuck::Pod, bytemuck::Zeroable)]
#[repr(C)]
struct Excess {
    position: u64,
    queens: u64,
}

/// An entry of the list that is not in use. It sorts last.
const UNUSED: Excess = Excess { position: u64::MAX, queens: 0 };

#[derive(Debug)]
pub(crate) struct Counters<'a> {
    /// The sums by row + column, and then the differences by row - column + n - 1. A diagonal's
    /// *position* is its index here. Three bytes follow, so that a word can be read at each.
    cells: &'a mut [u8],
    excess: &'a mut [Excess],
    n: usize,
}

impl<'a> Counters<'a> {
    /// The words of the list. Each family has at most n / 256 diagonals with an excess.
    fn excess_words(n: u32) -> u64 {
        2 * (2 * u64::from(n) / (u64::from(FULL) + 1))
    }

    /// The words that the counters of `n` queens take.
    pub(crate) fn words(n: u32) -> u64 {
        Self::excess_words(n) + (4 * u64::from(n) + 1).div_ceil(8)
    }

    /// Takes `words` as the counters of `n` queens, without changing them.
    #[inline(always)]
    pub(crate) fn within(words: &'a mut [u64], n: u32) -> Self {
        let (excess, cells) =
            words.split_at_mut_checked(Self::excess_words(n) as usize).unwrap_or_default();
        let excess = bytemuck::cast_slice_mut(excess.as_chunks_mut::<2>().0);
        Self { cells: bytemuck::cast_slice_mut(cells), excess, n: n as usize }
    }

    pub(crate) fn carve(arena: &mut Arena<'a>, n: u32) -> Self {
        Self::within(arena.array(Self::words(n)), n)
    }

    /// A word for every row, to be used before the counters are cleared.
    pub(super) fn scratch(&mut self) -> &mut [u32] {
        bytemuck::cast_slice_mut(self.cells)
    }

    pub(crate) fn clear(&mut self) {
        self.clear_part(0..self.n);
    }

    /// Clears a part of the counters. Ranges that cover all rows clear them all.
    pub(crate) fn clear_part(&mut self, rows: core::ops::Range<usize>) {
        let end = if rows.end == self.n { self.cells.len() } else { 4 * rows.end };
        self.cells[4 * rows.start..end].fill(0);
        if rows.start == 0 {
            self.excess.fill(UNUSED);
        }
    }

    pub(crate) fn recount(&mut self, columns: &[u32]) {
        self.clear();
        columns.iter().enumerate().for_each(|(row, &column)| self.add(row, column));
    }

    /// The bytes from the first sum on, and from the first difference on. Unless `has_excess`, they
    /// are the counts.
    #[inline(always)]
    pub(crate) fn bytes(&self) -> [&[u8]; 2] {
        [self.cells, &self.cells[2 * self.n - 1..]]
    }

    /// Whether some diagonal has more queens than its byte says.
    #[inline(always)]
    pub(crate) fn has_excess(&self) -> bool {
        self.excess.first().is_some_and(|entry| entry.position != UNUSED.position)
    }

    /// The queens on each such diagonal.
    pub(super) fn overflowing(&self) -> impl Iterator<Item = u32> {
        let used = self.excess.iter().take_while(|entry| entry.position != UNUSED.position);
        used.map(|entry| u32::from(FULL) + entry.queens as u32)
    }

    /// The positions of a square's two diagonals, by *family*: 0 is the sum, and 1 the difference.
    #[inline(always)]
    pub(crate) fn diagonals(&self, row: usize, column: u32) -> [usize; 2] {
        [row + column as usize, 3 * self.n - 2 + row - column as usize]
    }

    /// The queens on the diagonal at `position`.
    #[cfg_attr(not(target_os = "none"), inline(always))]
    pub(crate) fn on(&self, position: usize) -> u32 {
        match self.cells[position] {
            FULL => self.on_full(position),
            queens => queens.into(),
        }
    }

    #[cold]
    fn on_full(&self, position: usize) -> u32 {
        u32::from(FULL) + self.find(position).map_or(0, |entry| self.excess[entry].queens as u32)
    }

    fn find(&self, position: usize) -> Result<usize, usize> {
        self.excess.binary_search_by_key(&(position as u64), |entry| entry.position)
    }

    /// The queens on a square's two diagonals.
    #[cfg_attr(not(target_os = "none"), inline(always))]
    pub(crate) fn at(&self, row: usize, column: u32) -> [u32; 2] {
        let [sum, difference] = self.diagonals(row, column);
        [self.on(sum), self.on(difference)]
    }

    /// `at` for four squares, with one test for an excess.
    #[inline(always)]
    pub(super) fn at_four(&self, squares: [(usize, u32); 4]) -> [[u32; 2]; 4] {
        if cfg!(target_os = "none") || self.has_excess() {
            return self.at_four_with_excess(squares);
        }
        let mut queens = [[0; 2]; 4];
        for (queens, (row, column)) in queens.iter_mut().zip(squares) {
            let [sum, difference] = self.diagonals(row, column);
            *queens = [self.cells[sum].into(), self.cells[difference].into()];
        }
        queens
    }

    #[cold]
    fn at_four_with_excess(&self, squares: [(usize, u32); 4]) -> [[u32; 2]; 4] {
        squares.map(|(row, column)| self.at(row, column))
    }

    /// Starts to bring a square's two counters into cache.
    #[inline(always)]
    pub(crate) fn prefetch(&self, row: usize, column: u32) {
        self.diagonals(row, column).into_iter().for_each(|position| prefetch(self.cells, position));
    }

    /// The bitwise or of a square's two counters.
    #[cfg_attr(not(target_os = "none"), inline(always))]
    fn either(&self, row: usize, column: u32) -> u8 {
        let [sum, difference] = self.diagonals(row, column);
        self.cells[sum] | self.cells[difference]
    }

    #[inline(always)]
    pub(crate) fn is_open(&self, row: usize, column: u32) -> bool {
        self.either(row, column) == 0
    }

    /// Whether the queen on this square shares a diagonal.
    #[inline(always)]
    pub(crate) fn is_attacked(&self, row: usize, column: u32) -> bool {
        self.either(row, column) > 1
    }

    #[cfg_attr(not(target_os = "none"), inline(always))]
    pub(crate) fn add(&mut self, row: usize, column: u32) {
        for position in self.diagonals(row, column) {
            match &mut self.cells[position] {
                &mut FULL => self.add_to_full(position),
                queens => *queens += 1,
            }
        }
    }

    #[cold]
    fn add_to_full(&mut self, position: usize) {
        let entry = self.find(position).unwrap_or_else(|entry| {
            // Swaps shift the entries, since `memmove` would be a twentieth of a small firmware.
            (entry + 1..self.excess.len()).rev().for_each(|at| self.excess.swap(at - 1, at));
            self.excess[entry] = Excess { position: position as u64, queens: 0 };
            entry
        });
        self.excess[entry].queens += 1;
    }

    #[cfg_attr(not(target_os = "none"), inline(always))]
    pub(crate) fn remove(&mut self, row: usize, column: u32) {
        for position in self.diagonals(row, column) {
            match &mut self.cells[position] {
                &mut FULL => self.remove_from_full(position),
                queens => *queens -= 1,
            }
        }
    }

    #[cold]
    fn remove_from_full(&mut self, position: usize) {
        let Ok(entry) = self.find(position) else { return self.cells[position] -= 1 };
        self.excess[entry].queens -= 1;
        if self.excess[entry].queens == 0 {
            (entry + 1..self.excess.len()).for_each(|at| self.excess.swap(at - 1, at));
            self.excess[self.excess.len() - 1] = UNUSED;
        }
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
