//! The combs of one class of columns, and the random order in which they are drawn.

use bytemuck::{Pod, Zeroable};

use super::chunks::chunk;
use super::schedule::{STRIPE, classes};
use crate::Random;
use crate::memory::Arena;
use crate::simd::{LANES, Lanes};

/// The distance from one tooth of a comb to the next.
pub(super) const PITCH: u32 = 32;
pub(super) const COMB_COLUMNS: u32 = 256;
/// The columns of two interleaved combs. Those past the board's last whole span are in no comb.
pub(super) const SPAN: u32 = 2 * COMB_COLUMNS;

#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
pub(super) struct Comb {
    /// Bit b of tooth t is set while column `first + t * PITCH + b` is free.
    pub(super) teeth: Lanes,
    pub(super) first: u32,
    /// Keeps each comb's teeth on a cache line of their own.
    pub(super) padding: [u32; LANES - 1],
}

impl Comb {
    fn new(first: u32) -> Self {
        Self { teeth: [0xffff; LANES], first, padding: [0; LANES - 1] }
    }

    /// How many columns are free.
    #[inline(always)]
    pub(super) fn free(&self) -> u32 {
        // Four teeth fit a word.
        let pairs: [[u64; 2]; LANES / 4] = bytemuck::cast(self.teeth);
        pairs.iter().map(|[low, high]| (low | high << 16).count_ones()).sum()
    }

    /// The free columns of the teeth in `lanes`.
    #[inline(always)]
    pub(super) fn columns(&self, lanes: u16) -> impl Iterator<Item = u32> {
        ones(lanes.into()).flat_map(|lane| {
            let first = self.first + lane * PITCH;
            ones(self.teeth[lane as usize % LANES]).map(move |bit| first + bit)
        })
    }

    pub(super) fn remove(&mut self, column: u32) {
        let offset = column - self.first;
        self.teeth[(offset / PITCH) as usize] ^= 1 << (offset % PITCH);
    }
}

/// The positions of the set bits.
#[inline(always)]
pub(super) fn ones(mut bits: u32) -> impl Iterator<Item = u32> {
    core::iter::from_fn(move || {
        let lowest = (bits != 0).then(|| bits.trailing_zeros());
        bits &= bits.wrapping_sub(1);
        lowest
    })
}

/// For each tenth of the draws, how often the comb nearer to the middle column is preferred, in
/// percent; below zero, the outer one. Solutions have fewer queens near the corners and the centre,
/// since those fill the longest diagonals. This bias leaves a fifth of the diagonals open
/// everywhere, so that the last rows have a choice.
const INWARD: [i8; 10] = [55, 41, 12, -21, -47, -58, -53, -35, -15, -2];

pub(super) struct ColumnQueue<'a> {
    /// The first column of each comb. The first `drawn` combs have left the queue.
    firsts: &'a mut [u32],
    drawn: usize,
    n: u32,
    class: u32,
}

impl<'a> ColumnQueue<'a> {
    /// The combs of a stripe.
    const COMBS: u32 = STRIPE as u32 / COMB_COLUMNS;

    pub(super) fn carve(arena: &mut Arena<'a>, n: u32, class: u32) -> Self {
        let (all, period) = (n / SPAN * 2, Self::COMBS * classes(n) as u32);
        let last = (all % period).saturating_sub(class * Self::COMBS).min(Self::COMBS);
        Self { firsts: arena.array(all / period * Self::COMBS + last), drawn: 0, n, class }
    }

    /// Lists the `width` combs that belong to call number `call`.
    pub(super) fn prepare(&mut self, call: u32, width: usize) {
        let classes = classes(self.n) as u32;
        let part = chunk(self.firsts, call, width);
        for (first, index) in part.items.iter_mut().zip(part.first as u32..) {
            let comb =
                (index / Self::COMBS * classes + self.class) * Self::COMBS + index % Self::COMBS;
            *first = comb / 2 * SPAN + comb % 2 * (PITCH / 2);
        }
        self.drawn = 0;
    }

    /// The columns not drawn yet.
    pub(super) fn left(&self) -> usize {
        (self.firsts.len() - self.drawn) * COMB_COLUMNS as usize
    }

    /// Draws a random comb, or as often as `INWARD` says, the better placed of two.
    #[inline]
    pub(super) fn draw(&mut self, random: &mut Random) -> Option<Comb> {
        let (all, rest) = (self.firsts.len(), &mut self.firsts[self.drawn..]);
        if rest.is_empty() {
            return None;
        }
        let leaning = INWARD[INWARD.len() * self.drawn / all];
        let (mut chosen, rival) = (random.index(rest.len()), random.index(rest.len()));
        let outward = |index: usize| rest[index].abs_diff(self.n / 2);
        let is_better = (outward(rival) < outward(chosen)) == (leaning > 0);
        if is_better & (random.below(100) < u32::from(leaning.unsigned_abs())) {
            chosen = rival;
        }
        rest.swap(0, chosen);
        self.drawn += 1;
        Some(Comb::new(rest[0]))
    }
}
