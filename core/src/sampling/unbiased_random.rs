//! Random draws without bias. A search can live with the slight bias of `Random`; a fair sampler
//! cannot.

use rand_core::{Rng, SeedableRng};
use rand_xoshiro::{SplitMix64, Xoshiro256PlusPlus};

pub(super) struct UnbiasedRandom(Xoshiro256PlusPlus);

impl UnbiasedRandom {
    /// The stream of one board or trial. Each has its own, so any thread can take any of them.
    pub(super) fn new(seed: u64, index: u64) -> Self {
        let key = SplitMix64::seed_from_u64(seed).next_u64();
        Self(Xoshiro256PlusPlus::seed_from_u64(key ^ index))
    }

    /// A number below `bound`, which is from 1 to 2^32 - 1, each as likely as any other.
    #[inline(always)]
    pub(super) fn below(&mut self, bound: usize) -> usize {
        let bound = bound as u32;
        loop {
            let product = (self.0.next_u64() >> 32) * u64::from(bound);
            // Some results have one draw too many, whose low half is below 2^32 mod `bound`.
            let low = product as u32;
            if low >= bound || low >= bound.wrapping_neg() % bound {
                return (product >> 32) as usize;
            }
        }
    }

    #[inline(always)]
    pub(super) fn coin(&mut self) -> bool {
        self.below(2) == 1
    }

    pub(super) fn shuffle(&mut self, items: &mut [u32]) {
        for last in 1..items.len() {
            items.swap(last, self.below(last + 1));
        }
    }
}

#[test]
fn a_large_bound_favours_no_result() {
    // Without the redraw, a multiple of 3 would come up half of the time.
    let mut random = UnbiasedRandom::new(1, 0);
    let multiples = (0..9000).filter(|_| random.below(3 << 30).is_multiple_of(3)).count();
    assert!((2850..3150).contains(&multiples), "{multiples}");
}
