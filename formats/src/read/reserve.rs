//! Reserves memory for the numbers of a large board, on huge pages. Pages that are never touched
//! cost nothing.

use nqueens_core::{prefer_huge_pages, try_reserve};

/// Reserves capacity for `more` items if memory allows, and else does nothing.
pub(super) fn reserve<T>(items: &mut Vec<T>, more: usize) {
    if try_reserve(items, more).is_ok() {
        prefer_huge_pages(items.spare_capacity_mut());
    }
}

/// Call this before adding `more` items. Once a list is large it grows in big steps, so that it is
/// seldom copied.
#[inline]
pub(super) fn reserve_if_large<T>(items: &mut Vec<T>, more: usize) {
    if items.len() >= 1 << 16 && items.spare_capacity_mut().len() < more {
        reserve(items, items.len().max(1 << 24));
    }
}
