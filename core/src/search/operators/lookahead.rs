//! Random draws made ahead of their use, so that a large board can fetch what they will read.

use crate::Random;

const RING: usize = 32;

/// Whether a board outgrows the processor's own cache. This decides the order of the draws, so it
/// must be the same on every target.
#[inline(always)]
pub(super) fn is_large(n: usize) -> bool {
    n >= 1 << 16
}

/// Whether it pays to prefetch. That changes no result, so firmware leaves it out.
#[inline(always)]
pub(super) fn prefetches(n: usize) -> bool {
    cfg!(not(target_os = "none")) && is_large(n)
}

#[derive(Default)]
pub(super) struct Lookahead {
    bits: [u32; RING],
    next: usize,
    begun: bool,
}

/// Random bits as a number below `bound`, as `Random::below` makes it.
#[inline(always)]
pub(super) fn scaled(bits: usize, bound: usize) -> usize {
    ((bits as u64 * bound as u64) >> 32) as usize
}

impl Lookahead {
    /// Fills the ring. It must be called before the first draw, and later calls do nothing.
    #[inline(always)]
    pub(super) fn begin(&mut self, n: usize, random: &mut Random) {
        if is_large(n) && !core::mem::replace(&mut self.begun, true) {
            (0..RING).for_each(|_| _ = self.take(n, random));
        }
    }

    /// On a large board, the bits of the draw that will follow `others` other draws.
    #[inline(always)]
    pub(super) fn bits(&self, others: usize) -> usize {
        self.bits[(self.next + others) % RING] as usize
    }

    /// That draw as a number below `bound`.
    #[inline(always)]
    pub(super) fn below(&self, others: usize, bound: usize) -> usize {
        scaled(self.bits(others), bound)
    }

    /// The bits of the next draw. A small board makes it only now.
    #[cfg_attr(not(target_os = "none"), inline(always))]
    pub(super) fn take(&mut self, n: usize, random: &mut Random) -> usize {
        let mut bits = random.bits();
        if is_large(n) {
            core::mem::swap(&mut bits, &mut self.bits[self.next % RING]);
            self.next = (self.next + 1) % RING;
        }
        bits as usize
    }
}
