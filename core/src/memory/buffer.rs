//! An owned array that can fail to allocate, and that lies on huge pages when it is large.

use alloc::boxed::Box;
use core::ops::{Deref, DerefMut, Range};

use bytemuck::Zeroable;
use bytemuck::allocation::try_zeroed_slice_box;

use super::Word;
use super::fallible::fallibly;
use super::system::{HUGE_PAGE, ensure_available, prefer_huge_pages};
use crate::Error;

/// A zeroed array for boards and workspaces. Its pages are not touched until it is used.
#[derive(Debug)]
pub struct Buffer<T> {
    storage: Box<[T]>,
    used: Range<usize>,
}

impl<T: Zeroable> Buffer<T> {
    /// Allocates `len` entries, or says how many bytes could not be had.
    pub fn new(len: usize) -> Result<Self, Error> {
        let entry = size_of::<T>().max(1);
        let needed = (len as u64).saturating_mul(entry as u64);
        ensure_available(needed)?;
        // With a spare huge page at each end, the array can lie on whole huge pages.
        let spare = if needed >= HUGE_PAGE as u64 / 4 { HUGE_PAGE / entry } else { 0 };
        let mut storage: Box<[T]> =
            fallibly(|| try_zeroed_slice_box(len.saturating_add(2 * spare)))
                .map_err(|()| Error::OutOfMemory { needed })?;
        let skip = (storage.as_ptr().addr().wrapping_neg() % HUGE_PAGE / entry).min(spare);
        // A last huge page is worth its memory only if a quarter of it is used.
        prefer_huge_pages(&mut storage[skip..][..len + spare / 4 * 3]);
        Ok(Self { storage, used: skip..skip + len })
    }
}

/// The memory of a job on a board of `n` rows. If it cannot be had, the error names the whole.
pub(crate) fn columns_and_workspace(
    n: u32,
    words: usize,
) -> Result<(Buffer<u32>, Buffer<Word>), Error> {
    let needed = u64::from(n) * size_of::<u32>() as u64 + (words * size_of::<Word>()) as u64;
    ensure_available(needed)?;
    let whole = |_| Error::OutOfMemory { needed };
    Ok((Buffer::new(n as usize).map_err(whole)?, Buffer::new(words).map_err(whole)?))
}

impl<T> Deref for Buffer<T> {
    type Target = [T];

    fn deref(&self) -> &[T] {
        &self.storage[self.used.clone()]
    }
}

impl<T> DerefMut for Buffer<T> {
    fn deref_mut(&mut self) -> &mut [T] {
        &mut self.storage[self.used.clone()]
    }
}
