//! The outcome of one step of an attempt to refute a position.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Finding {
    Unfinished,
    /// The position has no completion.
    Refuted,
    /// The attempt has ended, and shows nothing further.
    Inconclusive,
}
