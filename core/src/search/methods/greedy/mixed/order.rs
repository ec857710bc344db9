//! A random order of the numbers below a power of two, which takes no memory.
//!
//! It is a Feistel network of four rounds: each half of a number's bits in turn is flipped by a hash
//! of the other half. The same rounds backwards undo it.

use crate::Random;
use crate::simd::Vector;

#[derive(Clone, Copy, Default)]
pub(super) struct RandomOrder {
    low_bits: u32,
    high_bits: u32,
    /// Each round's hash is the top of a quadratic with these coefficients.
    rounds: [[u32; 3]; 4],
}

impl RandomOrder {
    /// An order of at least `len` numbers, and of at least 16.
    pub(super) fn draw(len: usize, random: &mut Random) -> Self {
        let bits = len.max(16).next_power_of_two().ilog2();
        let rounds = [(); 4].map(|()| [(); 3].map(|()| random.bits()));
        Self { low_bits: bits / 2, high_bits: bits - bits / 2, rounds }
    }

    pub(super) fn len(&self) -> usize {
        1 << (self.low_bits + self.high_bits)
    }

    /// The numbers at these places.
    #[inline(always)]
    pub(super) fn at<V: Vector>(&self, places: V) -> V {
        let (mut low, mut high) = self.split(places);
        for pair in [0, 2] {
            high = high.xor(self.hash(pair, low, self.high_bits));
            low = low.xor(self.hash(pair + 1, high, self.low_bits));
        }
        high.shl(V::splat(self.low_bits)).or(low)
    }

    /// The places of these numbers. A place's high half decides its tile, so the last round flips
    /// that. After only three rounds, numbers with equal low halves share a tile too often.
    #[inline(always)]
    pub(super) fn places_of<V: Vector>(&self, numbers: V) -> V {
        let (mut low, mut high) = self.split(numbers);
        for pair in [2, 0] {
            low = low.xor(self.hash(pair + 1, high, self.low_bits));
            high = high.xor(self.hash(pair, low, self.high_bits));
        }
        high.shl(V::splat(self.low_bits)).or(low)
    }

    #[inline(always)]
    fn split<V: Vector>(&self, numbers: V) -> (V, V) {
        (numbers.and(V::splat((1 << self.low_bits) - 1)), numbers.shr(V::splat(self.low_bits)))
    }

    #[inline(always)]
    fn hash<V: Vector>(&self, round: usize, half: V, bits: u32) -> V {
        let [a, b, c] = self.rounds[round];
        let quadratic = half.mul(V::splat(a)).add(V::splat(b)).mul(half).add(V::splat(c));
        quadratic.shr(V::splat(32 - bits))
    }
}
