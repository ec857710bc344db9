//! Shares work among threads. Every thread is joined before a call returns, so a library can be
//! unloaded after it. Where none can start, as on wasm32, the caller's thread does the work.

#[cfg(feature = "std")]
mod pool;
#[cfg(feature = "std")]
mod sharing;

#[cfg(feature = "std")]
pub use self::{
    pool::keep,
    sharing::{each, share, wanted},
};

/// Without an operating system there are no threads to keep.
#[cfg(not(feature = "std"))]
pub fn keep<T>(work: impl FnOnce() -> T) -> T {
    work()
}

/// Without an operating system there is one thread.
#[cfg(not(feature = "std"))]
pub fn wanted(_asked: usize, _units: u64) -> usize {
    1
}

/// Without an operating system the items are done in order.
#[cfg(not(feature = "std"))]
pub fn each<T>(_threads: usize, items: impl Iterator<Item = T>, work: impl Fn(T)) {
    items.for_each(work);
}
