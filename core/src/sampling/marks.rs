//! One bit for each column and diagonal that a queen holds, and the count of a row's open squares.

use crate::memory::Arena;
use crate::simd::{Kernel, LANES, Vector};

pub(super) struct Marks<'a> {
    last: u32,
    /// Bits past the board are set, so that a count can read whole vectors.
    columns: &'a mut [u32],
    sums: &'a mut [u32],
    /// These are indexed by column - row + n - 1, so that along a row all three run the same way.
    differences: &'a mut [u32],
}

impl<'a> Marks<'a> {
    pub(super) fn lay_out(n: u32, arena: &mut Arena<'a>) -> Self {
        let words = n.div_ceil(32).next_multiple_of(LANES as u32);
        let diagonal_words = words + n.div_ceil(32);
        Self {
            last: n - 1,
            columns: arena.array(words),
            sums: arena.array(diagonal_words),
            differences: arena.array(diagonal_words),
        }
    }

    pub(super) fn clear(&mut self) {
        let (board, beyond) = self.columns.split_at_mut(self.last as usize / 32 + 1);
        board.fill(0);
        board[board.len() - 1] = !1 << (self.last % 32);
        beyond.fill(!0);
        self.sums.fill(0);
        self.differences.fill(0);
    }

    /// Whether no queen is on either diagonal of the square.
    #[inline(always)]
    pub(super) fn is_open(&self, row: u32, column: u32) -> bool {
        let from = |words: &[u32], bit: u32| words[bit as usize / 32] >> (bit % 32);
        (from(self.sums, row + column) | from(self.differences, column + self.last - row)) & 1 == 0
    }

    /// Marks a queen, or unmarks her.
    #[inline(always)]
    pub(super) fn flip(&mut self, row: u32, column: u32) {
        let flip = |words: &mut [u32], bit: u32| words[bit as usize / 32] ^= 1 << (bit % 32);
        flip(self.columns, column);
        flip(self.sums, row + column);
        flip(self.differences, column + self.last - row);
    }
}

/// Counts the squares of an empty row that no queen attacks, 512 at a time.
pub(super) struct CountOpenSquares<'a> {
    pub(super) marks: &'a Marks<'a>,
    pub(super) row: u32,
}

impl Kernel for CountOpenSquares<'_> {
    type Output = usize;

    #[inline(always)]
    fn run<V: Vector>(self) -> usize {
        let Self { marks, row } = self;
        let mut open = V::splat(0);
        for word in (0..marks.columns.len()).step_by(LANES) {
            let attacked = V::load(marks.columns, word)
                .or(window(marks.sums, word, row))
                .or(window(marks.differences, word, marks.last - row));
            open = open.add(V::splat(!0).xor(attacked).count_ones());
        }
        open.sum() as usize
    }
}

/// The 512 bits that begin `offset` bits after `word`.
#[inline(always)]
fn window<V: Vector>(words: &[u32], word: usize, offset: u32) -> V {
    let (at, shift) = (word + offset as usize / 32, offset % 32);
    // The shift takes two steps, as a shift by 32 is not defined.
    let above = V::load(words, at + 1).shl(V::splat(1)).shl(V::splat(31 - shift));
    V::load(words, at).shr(V::splat(shift)).or(above)
}
