//! Prepares an array over many calls, so that no slice of a search grows with n.

/// Entries that one call prepares.
pub(super) const CHUNK: usize = 256;

/// The part of `items` that call number `call` prepares, where it begins, and whether it is the last.
pub(super) fn chunk<T>(items: &mut [T], call: u32, width: usize) -> (&mut [T], usize, bool) {
    let first = (call as usize).saturating_mul(width).min(items.len());
    let end = first + width.min(items.len() - first);
    let last = end == items.len();
    (&mut items[first..end], first, last)
}
