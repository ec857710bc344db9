//! Lets several threads write to one array, each in stripes of its own.

use core::marker::PhantomData;

use crate::simd::prefetch_address;

/// The right to some stripes of a slice, which repeat with a fixed period.
pub(crate) struct Stripes<'a, T> {
    start: *mut T,
    len: usize,
    /// An entry's place in the period, as a fraction of 2^64, is its index times `unit` plus
    /// `offset`. That spares a division (Lemire, Kaser and Kurz, *Faster Remainder by Direct
    /// Computation*). The places before `end` are ours.
    unit: u64,
    offset: u64,
    end: u64,
    slice: PhantomData<&'a mut [T]>,
}

// SAFETY: it stands for unique borrows of its stripes.
unsafe impl<T: Send> Send for Stripes<'_, T> {}

impl<'a, T> Stripes<'a, T> {
    /// All of `slice`.
    #[inline(always)]
    pub(crate) fn whole(slice: &'a mut [T]) -> Self {
        let (start, len) = (slice.as_mut_ptr(), slice.len());
        Self { start, len, unit: 0, offset: 0, end: 1, slice: PhantomData }
    }

    /// Shares `slice` among `count` owners, in stripes of `width` entries. The first owner has a
    /// stripe at `first`, and each next one has the stripes `step` further on.
    pub(crate) fn split(
        slice: &'a mut [T],
        [first, width]: [u64; 2],
        [count, step]: [u64; 2],
    ) -> impl Iterator<Item = Self> {
        let period = count.saturating_mul(width);
        assert!(count > 1 && period < 1 << 24 && (slice.len() as u64) < 1 << 38);
        assert!((1..count).all(|owner| !(owner * (step % count)).is_multiple_of(count)));
        // The places are then off by less than half an entry.
        let (all, unit) = (Self::whole(slice), u64::MAX / period + 1);
        (0..count).map(move |owner| {
            let (all, first) = (&all, first % period + owner * (step % count) * width);
            let offset = (period - first % period).wrapping_mul(unit);
            Self { unit, offset, end: width * unit + unit / 2, ..*all }
        })
    }

    /// A way to reach `N` neighbouring entries at a time.
    #[inline(always)]
    pub(crate) fn windows<const N: usize>(&mut self) -> Windows<'_, T, N> {
        let (len, end) = (
            self.len.saturating_sub(N - 1),
            self.end.saturating_sub(self.unit.saturating_mul(N as u64)),
        );
        Windows(Stripes { len, end, ..*self })
    }
}

/// Stripes whose ends are those of the first of `N` entries, which leaves a loop little to check.
pub(crate) struct Windows<'s, T, const N: usize>(Stripes<'s, T>);

impl<T, const N: usize> Windows<'_, T, N> {
    /// The entries from `at` on.
    ///
    /// # Panics
    /// If they are not all in one of our stripes.
    #[inline(always)]
    pub(crate) fn at(&mut self, at: usize) -> &mut [T; N] {
        let Stripes { start, len, unit, offset, end, .. } = self.0;
        assert!(at < len && (at as u64).wrapping_mul(unit).wrapping_add(offset) < end);
        // SAFETY: the entries are in the slice, and in a stripe that `split` gave to no other owner.
        unsafe { &mut *start.add(at).cast() }
    }

    /// Starts to bring an entry into cache. It may be anybody's, or outside the slice.
    #[inline(always)]
    pub(crate) fn prefetch(&self, at: usize) {
        prefetch_address(self.0.start.wrapping_add(at));
    }
}

#[test]
fn each_entry_has_one_owner() {
    use std::panic::{AssertUnwindSafe, catch_unwind};

    let mut entries = [0u8; 40];
    for (owner, mut stripes) in Stripes::split(&mut entries, [7, 3], [5, 2]).enumerate() {
        for at in 0..42 {
            let place = (at + 60 - 7 - 6 * owner) % 15;
            let reached =
                catch_unwind(AssertUnwindSafe(|| *stripes.windows().at(at) = [1, 1])).is_ok();
            assert_eq!(reached, place < 2 && at < 39, "{owner} {at}");
        }
    }
    assert!(catch_unwind(|| Stripes::split(&mut [0; 9], [0, 1], [4, 2]).count()).is_err());
}
