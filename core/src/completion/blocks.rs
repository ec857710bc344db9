//! The set of blocked squares: a bit for each square of the board, or a hash table if that is
//! smaller. Both are filled a square at a time, so setting them up can pause.

use crate::Square;
use crate::memory::Arena;

pub(super) struct Blocks<'a> {
    /// The words must be zero before the first insertion. A slot of the table holds a key plus 1.
    pub(super) words: &'a mut [u64],
    n: u32,
    hashed: bool,
}

impl<'a> Blocks<'a> {
    pub(super) fn carve(arena: &mut Arena<'a>, n: u32, blocks: usize) -> Self {
        let (bitmap, table) = (u64::from(n).pow(2).div_ceil(64), blocks as u64 * 3 / 2 + 1);
        Self { words: arena.array(bitmap.min(table)), n, hashed: table < bitmap }
    }

    /// The word where a square belongs, and the bits that it sets there.
    #[inline]
    fn find(&self, square: Square) -> (usize, u64) {
        let key = u64::from(square.row) * u64::from(self.n) + u64::from(square.column);
        if !self.hashed {
            return ((key / 64) as usize, 1 << (key % 64));
        }
        // One product alone would crowd the squares of a column or a diagonal, for some n.
        let mixed = key.wrapping_mul(0x9e37_79b9_7f4a_7c15);
        let hash = (mixed ^ mixed >> 32).wrapping_mul(0x9e37_79b9_7f4a_7c15) >> 32;
        let mut slot = (hash.wrapping_mul(self.words.len() as u64) >> 32) as usize;
        while self.words[slot] != 0 && self.words[slot] != key + 1 {
            slot = if slot + 1 == self.words.len() { 0 } else { slot + 1 };
        }
        (slot, key + 1)
    }

    pub(super) fn insert(&mut self, square: Square) {
        let (word, bits) = self.find(square);
        self.words[word] |= bits;
    }

    #[inline]
    pub(super) fn contains(&self, square: Square) -> bool {
        let (word, bits) = self.find(square);
        self.words[word] & bits != 0
    }
}
