//! Carves arrays and values from a workspace.
//!
//! An arena that runs out keeps counting and hands out empty slices. So the one function that lays
//! a job out also measures it, and the size asked for cannot drift from the size used. Such a
//! function must not touch its arrays.

use core::{mem, slice};

use bytemuck::Pod;

use super::Word;
use super::uninitialised::{freeze, poison};
use crate::Error;

const WORD: u64 = size_of::<Word>() as u64;
const CACHE_LINE: usize = 64;

/// A debug build poisons only this much of a workspace, so that huge jobs still start at once.
const MOST_POISONED_WORDS: usize = 4 << 20;

pub(crate) struct Arena<'a> {
    rest: &'a mut [Word],
    capacity: usize,
    /// Words asked for so far, granted or not.
    asked: u64,
}

impl<'a> Arena<'a> {
    /// An arena whose arrays have arbitrary contents.
    pub(crate) fn new(workspace: &'a mut [Word]) -> Self {
        if cfg!(debug_assertions) {
            workspace.chunks_mut(MOST_POISONED_WORDS).take(1).for_each(poison);
        }
        Self::keeping(workspace)
    }

    /// An arena whose arrays keep what the last job with the same layout left in them.
    pub(crate) fn keeping(workspace: &'a mut [Word]) -> Self {
        Self { capacity: workspace.len(), rest: workspace, asked: 0 }
    }

    /// The words that `lay_out` asks for.
    pub(crate) fn measure<T>(lay_out: impl FnOnce(&mut Self) -> T) -> Result<usize, Error> {
        let mut arena = Self::new(&mut []);
        lay_out(&mut arena);
        match isize::try_from(arena.bytes()) {
            Ok(_) => Ok(arena.asked as usize),
            Err(_) => Err(Error::OutOfMemory { needed: arena.bytes() }),
        }
    }

    /// Lays a job out in `workspace`, or says how much it needs.
    pub(crate) fn carve<T>(
        workspace: &'a mut [Word],
        lay_out: impl FnOnce(&mut Self) -> Option<T>,
    ) -> Result<T, Error> {
        Self::new(workspace).finish(lay_out)
    }

    /// The same in this arena.
    pub(crate) fn finish<T>(
        mut self,
        lay_out: impl FnOnce(&mut Self) -> Option<T>,
    ) -> Result<T, Error> {
        lay_out(&mut self)
            .filter(|_| self.asked <= self.capacity as u64)
            .ok_or(Error::ShortWorkspace { needed: self.bytes() })
    }

    fn bytes(&self) -> u64 {
        self.asked.saturating_mul(WORD)
    }

    fn words(&mut self, bytes: u64) -> Option<&'a mut [Word]> {
        let count = bytes.div_ceil(WORD);
        self.asked = self.asked.saturating_add(count);
        let (words, rest) =
            mem::take(&mut self.rest).split_at_mut_checked(count.try_into().ok()?)?;
        self.rest = rest;
        Some(words)
    }

    /// A workspace for another job.
    pub(crate) fn workspace(&mut self, words: u64) -> &'a mut [Word] {
        self.words(words.saturating_mul(WORD)).unwrap_or_default()
    }

    /// An array whose entries the job must write before it reads them.
    pub(crate) fn array<T: Pod>(&mut self, len: impl Into<u64>) -> &'a mut [T] {
        self.padded_array(len.into(), false)
    }

    /// The same, starting on a cache line, for arrays that are used a vector at a time.
    pub(crate) fn aligned_array<T: Pod>(&mut self, len: impl Into<u64>) -> &'a mut [T] {
        self.padded_array(len.into(), true)
    }

    #[inline]
    fn padded_array<T: Pod>(&mut self, len: u64, aligned: bool) -> &'a mut [T] {
        const { assert!(align_of::<T>() <= align_of::<Word>()) };
        let slack = if aligned { CACHE_LINE as u64 - WORD } else { 0 };
        let bytes = len.saturating_mul(size_of::<T>() as u64).saturating_add(slack);
        let Some(words) = self.words(bytes) else { return &mut [] };
        let skip = if aligned { words.as_ptr().addr().wrapping_neg() % CACHE_LINE } else { 0 };
        // SAFETY: `words` is ours for 'a and holds `skip` bytes and `len` entries after them. It
        // is aligned for `T`, as `skip` is a whole number of words. The entries are `MaybeUninit`.
        freeze(unsafe {
            slice::from_raw_parts_mut(words.as_mut_ptr().byte_add(skip).cast(), len as usize)
        })
    }

    /// Moves `count` values into the workspace, which may carve arrays of their own. They are never
    /// dropped.
    pub(crate) fn place_each<T>(
        &mut self,
        count: usize,
        mut make: impl FnMut(&mut Self, usize) -> T,
    ) -> Option<&'a mut [T]> {
        const { assert!(align_of::<T>() <= align_of::<Word>() && !mem::needs_drop::<T>()) };
        let words = self.words((count as u64).saturating_mul(size_of::<T>() as u64));
        let home = words.map(|words| words.as_mut_ptr().cast::<T>());
        for index in 0..count {
            let value = make(self, index);
            // SAFETY: `home` is ours for 'a, aligned for `T`, and has room for `count` values.
            home.inspect(|home| unsafe { home.add(index).write(value) });
        }
        // SAFETY: they are all written, and a `Word` may hold any bytes once the borrow ends.
        home.map(|home| unsafe { slice::from_raw_parts_mut(home, count) })
    }

    /// Moves `value` into the workspace. It is never dropped.
    #[inline]
    pub(crate) fn place<T>(&mut self, value: T) -> Option<&'a mut T> {
        const { assert!(align_of::<T>() <= align_of::<Word>() && !mem::needs_drop::<T>()) };
        let home = self.words(size_of::<T>() as u64)?.as_mut_ptr().cast::<T>();
        // SAFETY: `home` is ours for 'a, large enough and aligned for `T`, and a `Word` may hold
        // any bytes once the borrow ends.
        unsafe {
            home.write(value);
            Some(&mut *home)
        }
    }
}

#[cfg(debug_assertions)]
#[test]
fn a_debug_build_poisons_a_workspace_unless_it_is_kept() {
    let mut workspace = [Word::ZERO; 2];
    assert_eq!(Arena::keeping(&mut workspace).array::<u32>(4u32), [0; 4]);
    assert_eq!(Arena::new(&mut workspace).array::<u32>(4u32), [0xA5A5_A5A5; 4]);
}
