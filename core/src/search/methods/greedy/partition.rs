//! The part of the board that one thread may touch: its diagonals' marks, and the rows it fills.

use crate::board::{Families, Marks};
use crate::memory::{Stripes, Windows};
use crate::simd::LANES;

pub(super) struct Partition<'a> {
    pub(super) sums: Stripes<'a, u8>,
    pub(super) differences: Stripes<'a, u8>,
    pub(super) columns: Stripes<'a, u32>,
    /// As `Families::middle`.
    pub(super) middle: usize,
}

/// The marks of both families, `N` bytes at a time.
pub(super) struct MarkWindows<'f, const N: usize> {
    sums: Windows<'f, u8, N>,
    differences: Windows<'f, u8, N>,
    middle: usize,
}

impl<'a> Partition<'a> {
    pub(super) fn whole(marks: &'a mut Marks<'_>, columns: &'a mut [u32]) -> Self {
        let Families { sums, differences, middle } = marks.families();
        let (sums, differences) = (Stripes::whole(sums), Stripes::whole(differences));
        Self { sums, differences, columns: Stripes::whole(columns), middle }
    }

    /// The marks, and the rows a block at a time.
    #[inline(always)]
    pub(super) fn windows<const N: usize>(
        &mut self,
    ) -> (MarkWindows<'_, N>, Windows<'_, u32, LANES>) {
        let (sums, differences) = (self.sums.windows(), self.differences.windows());
        (MarkWindows { sums, differences, middle: self.middle }, self.columns.windows())
    }
}

impl<const N: usize> MarkWindows<'_, N> {
    /// In each family, the first byte that `column` meets in the block from `row` on. Both are
    /// multiples of sixteen. The block's first row has the lowest sum, and its last row the lowest
    /// difference.
    #[inline(always)]
    fn starts(&self, row: usize, column: u32) -> [usize; 2] {
        let (row, column) = (row / 8, column as usize / 8);
        [row + column, ((self.middle - LANES) / 8 + column).wrapping_sub(row)]
    }

    /// The sums and the differences from their `starts` on.
    #[inline(always)]
    pub(super) fn at(&mut self, row: usize, column: u32) -> [&mut [u8; N]; 2] {
        let [sum, difference] = self.starts(row, column);
        [self.sums.at(sum), self.differences.at(difference)]
    }

    /// Prefetches the marks that later rows will meet: `bytes` higher sums, and lower differences.
    #[inline(always)]
    pub(super) fn prefetch(&self, row: usize, column: u32, bytes: usize) {
        let [sum, difference] = self.starts(row, column);
        self.sums.prefetch(sum + bytes);
        self.differences.prefetch((difference + N - 1).wrapping_sub(bytes));
    }
}

/// The marks of the diagonals that one column meets in a block of rows.
pub(super) struct ColumnMarks<'v> {
    sums: &'v mut [u8; 4],
    differences: &'v mut [u8; 4],
    shift: u32,
}

impl<'v> ColumnMarks<'v> {
    #[inline(always)]
    pub(super) fn new(windows: &'v mut MarkWindows<'_, 4>, row: usize, column: u32) -> Self {
        let shift = column % LANES as u32;
        let [sums, differences] = windows.at(row, column - shift);
        Self { sums, differences, shift }
    }

    /// The sums of its squares from the first row down, and their differences from the last row up.
    #[inline(always)]
    pub(super) fn marks(&self) -> [u32; 2] {
        let (sums, differences) = (*self.sums, *self.differences);
        [u32::from_le_bytes(sums) >> self.shift, u32::from_le_bytes(differences) >> self.shift]
    }

    /// Whether the square `down` rows into the block is open.
    #[inline(always)]
    pub(super) fn is_open(&self, down: u32) -> bool {
        let [sums, differences] = self.marks();
        (sums >> down | differences >> (LANES as u32 - 1 - down)) & 1 == 0
    }

    /// Puts a queen on that square, or lifts one.
    #[inline(always)]
    pub(super) fn toggle(self, down: u32) {
        let Self { sums, differences, shift } = self;
        let up = LANES as u32 - 1 - down;
        *sums = (u32::from_le_bytes(*sums) ^ 1 << (shift + down)).to_le_bytes();
        *differences = (u32::from_le_bytes(*differences) ^ 1 << (shift + up)).to_le_bytes();
    }
}
