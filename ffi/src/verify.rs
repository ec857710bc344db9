//! Judging a board, and the formula, neither of which needs a handle.

use core::ffi::c_void;

use crate::pointers::*;
use crate::status::*;

/// Counts the pairs of queens that share a column or diagonal: 0 for a solution. Columns may
/// repeat. The buffer needs `NQ_VERIFY_BYTES(n)`; with up to 24 bytes a queen, boards with many
/// attacks are judged faster.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn nq_verify_in(
    columns: *const u32,
    n: u32,
    buffer: *mut c_void,
    bytes: usize,
    attacking_pairs: *mut u64,
) -> Status {
    guard(|| {
        // SAFETY: the header's contract.
        let (columns, workspace, pairs) = unsafe {
            (array(columns, n as usize)?, workspace(buffer, bytes)?, output(attacking_pairs)?)
        };
        pairs.write(nqueens_core::verify_in(columns, workspace)?);
        Ok(NQ_OK)
    })
}

/// The column of one queen of the closed formula's solution, in constant time and no memory.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn nq_construct(n: u32, row: u32, column: *mut u32) -> Status {
    guard(|| {
        // SAFETY: the header's contract.
        let column = unsafe { output(column) }?;
        match nqueens_core::search::construct(n, row) {
            Some(found) => _ = column.write(found),
            None if row < n => return Ok(NQ_UNSOLVABLE),
            None => return Err(Refusal(NQ_OUTSIDE_BOARD)),
        }
        Ok(NQ_OK)
    })
}
