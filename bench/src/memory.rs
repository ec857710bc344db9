//! Checks before any work is done that a measurement's results will fit in memory.

use nqueens_core::Buffer;

use crate::error::Result;

/// Allocates the bytes and frees them, since only the allocator knows of a limit on the address
/// space. No page is touched.
pub(crate) fn ensure_memory(bytes: u64) -> Result<()> {
    Ok(Buffer::<u8>::new(bytes.try_into().unwrap_or(usize::MAX)).map(drop)?)
}
