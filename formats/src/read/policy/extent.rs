//! Scans the entries of a list, or of pairs, for what shows their board's size and base.

use nqueens_core::threads;

use crate::read::entries::{HUGE, is_gap};

/// The entries that a thread takes at a time.
pub(super) const RANGE: usize = 1 << 19;

/// The least and greatest entry that is not a gap, and the numbers of zeros and of gaps.
#[derive(Clone, Copy)]
pub(super) struct Extent {
    pub(super) least: u32,
    pub(super) most: u32,
    pub(super) zeros: u32,
    pub(super) gaps: u32,
}

impl Extent {
    pub(super) const NONE: Self = Self { least: HUGE, most: 0, zeros: 0, gaps: 0 };

    /// Scans the entries that `entry` takes from the items, on threads if there are many.
    pub(super) fn of<T: Sync>(
        items: &[T],
        threads: usize,
        entry: impl Fn(&T) -> u32 + Sync,
    ) -> Self {
        let range =
            |items: &[T]| items.iter().map(&entry).map(Self::one).fold(Self::NONE, Self::and);
        if items.len() <= RANGE {
            return range(items);
        }
        let mut extents = vec![Self::NONE; items.len().div_ceil(RANGE)];
        let threads = threads::wanted(threads, extents.len() as u64);
        let ranges = extents.iter_mut().zip(items.chunks(RANGE));
        threads::each(threads, ranges, |(extent, items)| *extent = range(items));
        extents.into_iter().fold(Self::NONE, Self::and)
    }

    fn one(entry: u32) -> Self {
        let most = if is_gap(entry) { 0 } else { entry };
        Self { least: entry, most, zeros: (entry == 0).into(), gaps: is_gap(entry).into() }
    }

    pub(super) fn and(self, other: Self) -> Self {
        Self {
            least: self.least.min(other.least),
            most: self.most.max(other.most),
            zeros: self.zeros.wrapping_add(other.zeros),
            gaps: self.gaps.wrapping_add(other.gaps),
        }
    }
}
