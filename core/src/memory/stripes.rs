//! Lets several threads write to one array, each in stripes of its own.
//!
//! `Stripes::split` refuses stripes that overlap, and `Windows::at` refuses entries outside the
//! owner's stripes, so a wrong caller gets a panic and never a data race. The top of
//! `search/methods/greedy/schedule.rs` proves that the default search passes both checks.

use core::marker::PhantomData;

use crate::simd::prefetch_address;

/// A unique borrow of some stripes of a slice, which repeat with a fixed period.
pub(crate) struct Stripes<'a, T> {
    start: *mut T,
    len: usize,
    /// An entry's place in the period, as a fraction of 2^64, is its index times `unit` plus
    /// `offset`. That spares a division (Lemire, Kaser and Kurz, *Faster Remainder by Direct
    /// Computation*). The entry belongs to this owner if its place is below `end`.
    unit: u64,
    offset: u64,
    end: u64,
    slice: PhantomData<&'a mut [T]>,
}

// SAFETY: a `Stripes` is a unique borrow of its entries, as `split` gives none to two owners.
unsafe impl<T: Send> Send for Stripes<'_, T> {}

impl<'a, T> Stripes<'a, T> {
    /// All of `slice`.
    #[inline(always)]
    pub(crate) fn whole(slice: &'a mut [T]) -> Self {
        let (start, len) = (slice.as_mut_ptr(), slice.len());
        Self { start, len, unit: 0, offset: 0, end: 1, slice: PhantomData }
    }

    /// Shares `slice` among `owners`, in stripes of `width` entries. Owner i gets the stripe at
    /// `first + i * step * width`, and those that are whole periods of `owners * width` from it.
    ///
    /// # Panics
    /// If two owners would get the same stripe.
    pub(crate) fn split(
        slice: &'a mut [T],
        owners: u64,
        first: u64,
        width: u64,
        step: u64,
    ) -> impl Iterator<Item = Self> {
        let period = owners.saturating_mul(width);
        // Within these bounds, rounding `unit` up moves no place by as much as half an entry.
        assert!(owners > 1 && period < 1 << 24 && (slice.len() as u64) < 1 << 38);
        assert!((1..owners).all(|owner| !(owner * (step % owners)).is_multiple_of(owners)));
        let (all, unit) = (Self::whole(slice), u64::MAX / period + 1);
        (0..owners).map(move |owner| {
            let (all, first) = (&all, first % period + owner * (step % owners) * width);
            let offset = (period - first % period).wrapping_mul(unit);
            Self { unit, offset, end: width * unit + unit / 2, ..*all }
        })
    }

    /// Gives access to `N` neighbouring entries at a time.
    #[inline(always)]
    pub(crate) fn windows<const N: usize>(&mut self) -> Windows<'_, T, N> {
        let len = self.len.saturating_sub(N - 1);
        let end = self.end.saturating_sub(self.unit.saturating_mul(N as u64));
        Windows(Stripes { len, end, ..*self })
    }
}

/// Stripes that are cut short by `N - 1` entries, so that a check of a window's first entry covers
/// all `N`.
pub(crate) struct Windows<'s, T, const N: usize>(Stripes<'s, T>);

impl<T, const N: usize> Windows<'_, T, N> {
    /// The entries from `at` on.
    ///
    /// # Panics
    /// If they are not all in one of this owner's stripes.
    #[inline(always)]
    pub(crate) fn at(&mut self, at: usize) -> &mut [T; N] {
        let Stripes { start, len, unit, offset, end, .. } = self.0;
        assert!(at < len && (at as u64).wrapping_mul(unit).wrapping_add(offset) < end);
        // SAFETY: the assertion puts the entries in the slice, and in a stripe that `split` gave to
        // no other owner. `greedy/schedule.rs` proves that the search's threads never fail it.
        unsafe { &mut *start.add(at).cast() }
    }

    /// Starts to bring an entry into cache. It may be another owner's, or outside the slice.
    #[inline(always)]
    pub(crate) fn prefetch(&self, at: usize) {
        prefetch_address(self.0.start.wrapping_add(at));
    }
}

#[test]
fn each_entry_has_one_owner() {
    use std::panic::{AssertUnwindSafe, catch_unwind};

    let mut entries = [0u8; 40];
    for (owner, mut stripes) in Stripes::split(&mut entries, 5, 7, 3, 2).enumerate() {
        for at in 0..42 {
            let place = (at + 60 - 7 - 6 * owner) % 15;
            let reached =
                catch_unwind(AssertUnwindSafe(|| *stripes.windows().at(at) = [1, 1])).is_ok();
            assert_eq!(reached, place < 2 && at < 39, "{owner} {at}");
        }
    }
    assert!(catch_unwind(|| Stripes::split(&mut [0; 9], 4, 0, 1, 2).count()).is_err());
}
