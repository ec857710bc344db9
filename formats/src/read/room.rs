//! Room for the numbers of a large board, on huge pages. Pages that are never reached cost nothing.

use nqueens_core::{prefer_huge_pages, try_reserve};

/// Makes room if it can be had.
pub(super) fn reserve<T>(items: &mut Vec<T>, more: usize) {
    if try_reserve(items, more).is_ok() {
        prefer_huge_pages(items.spare_capacity_mut());
    }
}

/// To be called before adding `more` items. A list that turns out large then seldom moves.
#[inline]
pub(super) fn make_room<T>(items: &mut Vec<T>, more: usize) {
    if items.len() >= 1 << 16 && items.spare_capacity_mut().len() < more {
        reserve(items, items.len().max(1 << 24));
    }
}
