//! Seeded random draws. None depends on the word size, so a seed means the same everywhere.

use rand_core::{Rng, SeedableRng};
use rand_xorshift::XorShiftRng;

/// The generator behind every search: Marsaglia's xorshift128. It is not for cryptography.
#[derive(Clone, Debug)]
pub struct Random(XorShiftRng);

impl Random {
    /// Starts the stream that belongs to `seed`.
    pub fn new(seed: u64) -> Self {
        Self(XorShiftRng::seed_from_u64(seed))
    }

    /// 32 random bits.
    #[inline(always)]
    pub fn bits(&mut self) -> u32 {
        self.0.next_u32()
    }

    /// A number from 0 up to but not including `bound`, biased by at most `bound` / 2^32.
    #[inline(always)]
    pub fn below(&mut self, bound: u32) -> u32 {
        ((u64::from(self.bits()) * u64::from(bound)) >> 32) as u32
    }

    /// A position in a list of `len` entries, `len` being below 2^32.
    #[inline(always)]
    pub(crate) fn index(&mut self, len: usize) -> usize {
        self.below(len as u32) as usize
    }

    /// A position other than `taken` in a list of at least two entries.
    #[cfg_attr(not(target_os = "none"), inline(always))]
    pub(crate) fn other(&mut self, len: usize, taken: usize) -> usize {
        skipping(taken, self.index(len - 1))
    }

    /// Two different positions in a list of at least two entries.
    #[inline(always)]
    pub(crate) fn pair(&mut self, len: usize) -> (usize, usize) {
        let first = self.index(len);
        (first, self.other(len, first))
    }

    /// A number from 0 up to but not including 1.
    #[inline]
    pub fn unit(&mut self) -> f64 {
        f64::from(self.bits()) / 4_294_967_296.0
    }

    /// Fills `items` with a random permutation of 0, 1, 2 and so on.
    pub fn permutation(&mut self, items: &mut [u32]) {
        (0..items.len()).for_each(|next| self.extend_permutation(items, next));
    }

    /// Extends a random permutation of the first `next` entries by one entry.
    #[inline(always)]
    pub(crate) fn extend_permutation(&mut self, items: &mut [u32], next: usize) {
        items[next] = next as u32;
        items.swap(next, self.index(next + 1));
    }
}

/// Position number `index` among those other than `taken`.
#[inline(always)]
pub(crate) fn skipping(taken: usize, index: usize) -> usize {
    index + usize::from(index >= taken)
}
