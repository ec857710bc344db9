//! The part of the board that a sweep works on: its marks, and the rows that it fills.

use crate::board::Marks;
use crate::memory::{Stripes, Windows};
use crate::simd::LANES;

pub(super) struct Partition<'a> {
    /// The bytes of the sums, and of the differences.
    pub(super) marks: [Stripes<'a, u8>; 2],
    pub(super) columns: Stripes<'a, u32>,
    /// One more than the bit of the main diagonal, among the differences.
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
        let (families, middle) = marks.families();
        Self { marks: families.map(Stripes::whole), columns: Stripes::whole(columns), middle }
    }

    /// The marks, and the rows a block at a time.
    #[inline(always)]
    pub(super) fn windows<const N: usize>(
        &mut self,
    ) -> (MarkWindows<'_, N>, Windows<'_, u32, LANES>) {
        let Self { marks: [sums, differences], columns, middle } = self;
        (
            MarkWindows {
                sums: sums.windows(),
                differences: differences.windows(),
                middle: *middle,
            },
            columns.windows(),
        )
    }
}

impl<const N: usize> MarkWindows<'_, N> {
    /// In each family, the first byte that `column` meets in the block of sixteen rows from `row` on.
    /// Both are multiples of sixteen. The sums rise with the row from there, and the differences
    /// fall toward it.
    #[inline(always)]
    fn starts(&self, row: usize, column: u32) -> [usize; 2] {
        let (row, column) = (row / 8, column as usize / 8);
        [row + column, ((self.middle - LANES) / 8 + column).wrapping_sub(row)]
    }

    /// The marks from there on.
    #[inline(always)]
    pub(super) fn at(&mut self, row: usize, column: u32) -> [&mut [u8; N]; 2] {
        let [sum, difference] = self.starts(row, column);
        [self.sums.at(sum), self.differences.at(difference)]
    }

    /// Starts to fetch the marks so many bytes on from there, in the way that each family moves.
    #[inline(always)]
    pub(super) fn prefetch(&self, row: usize, column: u32, bytes: usize) {
        let [sum, difference] = self.starts(row, column);
        self.sums.prefetch(sum + bytes);
        self.differences.prefetch((difference + N - 1).wrapping_sub(bytes));
    }
}

/// Where one column crosses a block of rows.
pub(super) struct ColumnMarks<'v> {
    words: [&'v mut [u8; 4]; 2],
    shift: u32,
}

impl<'v> ColumnMarks<'v> {
    #[inline(always)]
    pub(super) fn new(windows: &'v mut MarkWindows<'_, 4>, row: usize, column: u32) -> Self {
        let shift = column % LANES as u32;
        Self { words: windows.at(row, column - shift), shift }
    }

    /// The sums of its squares from the first row down, and their differences from the last row up.
    #[inline(always)]
    pub(super) fn marks(&self) -> [u32; 2] {
        let [sums, differences] = &self.words;
        [u32::from_le_bytes(**sums) >> self.shift, u32::from_le_bytes(**differences) >> self.shift]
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
        let [sums, differences] = self.words;
        *sums = (u32::from_le_bytes(*sums) ^ 1 << (self.shift + down)).to_le_bytes();
        let up = LANES as u32 - 1 - down;
        *differences = (u32::from_le_bytes(*differences) ^ 1 << (self.shift + up)).to_le_bytes();
    }
}
