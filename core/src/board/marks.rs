//! One bit for each diagonal. That is enough while no two queens attack, and it is eight times
//! smaller than counters, which decides the speed of large boards.

use crate::memory::Arena;

#[derive(Debug)]
pub(crate) struct Marks<'a> {
    /// Bit row + column of the first half, then bit `origin` + column - row. Both rise with the
    /// column, so neighbouring squares of a row are neighbouring bits.
    pub(crate) bytes: &'a mut [u8],
    /// One less than a multiple of 16, so that blocks of 16 rows start on whole bytes.
    origin: usize,
}

/// The bytes of the marks, one family of diagonals apart from the other.
pub(crate) struct Families<'m> {
    pub(crate) sums: &'m mut [u8],
    pub(crate) differences: &'m mut [u8],
    /// One more than the main diagonal's bit in `differences`. It is a multiple of 16.
    pub(crate) middle: usize,
}

impl<'a> Marks<'a> {
    pub(crate) fn carve(arena: &mut Arena<'a>, n: u32) -> Self {
        let padded = u64::from(n).next_multiple_of(16);
        // Two families of 2n bits, and room to read a whole word at the last one.
        Self { bytes: arena.array(padded / 2 + 8), origin: (3 * padded - 1) as usize }
    }

    /// The bits of a square's two diagonals.
    #[inline(always)]
    pub(crate) fn bits(&self, row: usize, column: u32) -> [usize; 2] {
        [row + column as usize, self.origin + column as usize - row]
    }

    #[inline(always)]
    pub(crate) fn is_open(&self, row: usize, column: u32) -> bool {
        let [a, b] = self.bits(row, column);
        (self.bytes[a / 8] >> (a % 8) | self.bytes[b / 8] >> (b % 8)) & 1 == 0
    }

    /// At least 25 bits of `bytes`, from `bit` on.
    #[inline(always)]
    pub(crate) fn window(bytes: &[u8], bit: usize) -> u32 {
        u32::from_le_bytes(bytes[bit / 8..bit / 8 + 4].as_chunks().0[0]) >> (bit % 8)
    }

    pub(crate) fn families(&mut self) -> Families<'_> {
        let padded = (self.origin + 1) / 3;
        let (sums, differences) = self.bytes.split_at_mut(padded / 4);
        Families { sums, differences, middle: padded }
    }

    /// Puts a queen on an open square, or lifts one.
    #[inline]
    pub(crate) fn toggle(&mut self, row: usize, column: u32) {
        for bit in self.bits(row, column) {
            self.bytes[bit / 8] ^= 1 << (bit % 8);
        }
    }
}
