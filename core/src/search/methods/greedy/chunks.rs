//! Cuts an array into chunks, one for each call of `Method::start`, so that a search can pause
//! while it prepares a large board.

/// The entries that one call usually prepares.
pub(super) const CHUNK: usize = 256;

pub(super) struct Chunk<'a, T> {
    pub(super) items: &'a mut [T],
    /// The index of its first entry in the whole array.
    pub(super) first: usize,
    pub(super) is_last: bool,
}

/// Chunk number `call`, of at most `width` entries. Past the end of `items` it is empty.
pub(super) fn chunk<T>(items: &mut [T], call: u32, width: usize) -> Chunk<'_, T> {
    let first = (call as usize).saturating_mul(width).min(items.len());
    let end = first + width.min(items.len() - first);
    Chunk { is_last: end == items.len(), first, items: &mut items[first..end] }
}
