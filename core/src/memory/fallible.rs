//! Tells a global allocator which failures its caller handles.
//!
//! Rust aborts when an ordinary allocation fails. A program that would rather end in good order
//! must do so in its allocator, which cannot otherwise tell `Vec::push` from `Vec::try_reserve`.

use alloc::vec::Vec;

use super::system::ensure_available;
use crate::Error;

#[cfg(feature = "std")]
std::thread_local! {
    static FALLIBLE: core::cell::Cell<bool> = const { core::cell::Cell::new(false) };
}

/// Makes an allocation whose failure the caller handles. `allocate` must make no other.
pub(crate) fn fallibly<T>(allocate: impl FnOnce() -> T) -> T {
    #[cfg(feature = "std")]
    let outer = FALLIBLE.replace(true);
    let result = allocate();
    #[cfg(feature = "std")]
    FALLIBLE.set(outer);
    result
}

/// Whether the allocation that this thread is making may fail.
pub fn is_fallible() -> bool {
    #[cfg(feature = "std")]
    return FALLIBLE.get();
    #[cfg(not(feature = "std"))]
    false
}

/// `Vec::try_reserve` for a list that may outgrow the machine. It also asks [`ensure_available`].
#[inline]
pub fn try_reserve<T>(list: &mut Vec<T>, more: usize) -> Result<(), Error> {
    if list.capacity() - list.len() >= more {
        return Ok(());
    }
    let needed = (list.len().saturating_add(more) as u64).saturating_mul(size_of::<T>() as u64);
    ensure_available(needed)?;
    fallibly(|| list.try_reserve(more)).map_err(|_| Error::OutOfMemory { needed })
}
