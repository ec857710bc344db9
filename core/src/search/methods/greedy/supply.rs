//! Combs of columns, and the random order in which the sweep gets them.
//!
//! A comb has sixteen teeth of sixteen columns, one tooth to a 32-bit lane. The gaps between them
//! belong to a second comb, so that the two cover 512 columns. With sixteen rows, a tooth meets
//! 31 diagonals of each family: they fit its lane, and no two lanes share one.

use bytemuck::{Pod, Zeroable};

use super::{STRIDE, stride};
use crate::Random;
use crate::memory::Arena;
use crate::simd::{LANES, Lanes};

/// From one tooth to the next.
pub(super) const PITCH: u32 = 32;
pub(super) const COMB_COLUMNS: u32 = 256;
const SPAN: u32 = 2 * COMB_COLUMNS;

#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
pub(super) struct Comb {
    /// The free columns of each tooth.
    pub(super) teeth: Lanes,
    pub(super) first: u32,
    /// How many columns are free.
    pub(super) free: u32,
    /// Keeps each comb's teeth on a cache line of their own.
    padding: [u32; LANES - 2],
}

impl Comb {
    pub(super) fn new(first: u32) -> Self {
        Self { teeth: [0xffff; LANES], first, free: COMB_COLUMNS, padding: [0; LANES - 2] }
    }

    /// Hands out the free columns of the teeth in `lanes`.
    #[inline(always)]
    pub(super) fn empty_into(&self, mut lanes: u16, mut take: impl FnMut(u32)) {
        while lanes != 0 {
            let lane = lanes.trailing_zeros();
            let mut tooth = self.teeth[lane as usize];
            while tooth != 0 {
                take(self.first + lane * PITCH + tooth.trailing_zeros());
                tooth &= tooth - 1;
            }
            lanes &= lanes - 1;
        }
    }
}

pub(super) struct Supply<'a> {
    /// The first column of each comb. Those before `drawn` have gone out, and that one is next.
    firsts: &'a mut [u32],
    drawn: usize,
    n: u32,
}

impl<'a> Supply<'a> {
    pub(super) fn carve(arena: &mut Arena<'a>, n: u32) -> Self {
        Self { firsts: arena.array(n / SPAN * 2), drawn: 0, n }
    }

    pub(super) fn prepare(&mut self, call: u32) {
        let (firsts, from, _) = stride(self.firsts, call, STRIDE);
        for (first, comb) in firsts.iter_mut().zip(from as u32..) {
            *first = comb / 2 * SPAN + comb % 2 * (PITCH / 2);
        }
    }

    pub(super) fn begin(&mut self, random: &mut Random) {
        self.drawn = 0;
        self.choose_next(random);
    }

    /// The first column of the comb that `draw` gives next.
    #[inline(always)]
    pub(super) fn next(&self) -> Option<u32> {
        self.firsts.get(self.drawn).copied()
    }

    #[inline(always)]
    pub(super) fn draw(&mut self, random: &mut Random) -> Option<Comb> {
        let first = self.next()?;
        self.drawn += 1;
        self.choose_next(random);
        Some(Comb::new(first))
    }

    /// Solutions have few queens near the corners, since those fill the longest diagonals, which
    /// the last rows need. So the first rows prefer the middle columns, and the last twentieth use
    /// up the outer ones while there is still a choice.
    #[inline(always)]
    fn choose_next(&mut self, random: &mut Random) {
        let (all, left) = (self.firsts.len(), self.firsts.len() - self.drawn);
        if left == 0 {
            return;
        }
        let mut chosen = self.drawn + random.index(left);
        let early = self.drawn < all / 5;
        if early || left < all / 20 {
            let rival = self.drawn + random.index(left);
            let outward = |index: usize| self.firsts[index].abs_diff(self.n / 2);
            if (outward(rival) < outward(chosen)) == early {
                chosen = rival;
            }
        }
        self.firsts.swap(self.drawn, chosen);
    }

    /// Hands out the columns of a comb not drawn, or at last those past all combs. Returns whether
    /// it was the last.
    pub(super) fn release(&mut self, take: impl FnMut(u32)) -> bool {
        let Some(first) = self.next() else {
            (self.n / SPAN * SPAN..self.n).for_each(take);
            return true;
        };
        self.drawn += 1;
        Comb::new(first).empty_into(!0, take);
        false
    }
}
