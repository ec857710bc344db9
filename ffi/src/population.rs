//! Scoring many boards in one call.

use core::ffi::c_void;

use nqueens_core::{Error, Layout, Scorer, Word};

use crate::board::objective_of;
use crate::pointers::*;
use crate::status::*;

/// One board after another: board i has `boards[i * n + row]`.
pub const NQ_LAYOUT_BY_BOARD: u32 = 0;
/// One row of every board after another, as in MATLAB: board i has `boards[row * count + i]`.
pub const NQ_LAYOUT_BY_ROW: u32 = 1;

/// The scores wait in the buffer until every board has proved fit, and the scorer's words follow.
pub(crate) fn buffer_words(n: u32, count: usize, objective: u32) -> Result<usize> {
    let words = Scorer::workspace_words(n, objective_of(objective)?)?.checked_add(count);
    let fits = |words: &usize| *words <= isize::MAX as usize / size_of::<Word>();
    Ok(words.filter(fits).ok_or(Error::OutOfMemory { needed: u64::MAX })?)
}

/// The bytes that `nq_conflicts_in` needs for `count` boards.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn nq_conflicts_bytes(
    n: u32,
    count: usize,
    objective: u32,
    bytes: *mut usize,
) -> Status {
    // SAFETY: the header's contract.
    guard(|| unsafe { report_bytes::<()>(Ok(buffer_words(n, count, objective)?), bytes) })
}

/// Scores a population: writes the conflicts of each of `count` boards, which lie in an `NQ_LAYOUT_`.
/// Under `NQ_OBJECTIVE_PAIRS` columns count as diagonals do, so they may repeat. The other
/// objectives are for permutations. Up to `n` = 128, it scores 64 boards at a time by SIMD.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn nq_conflicts_in(
    boards: *const u32,
    n: u32,
    count: usize,
    layout: u32,
    objective: u32,
    buffer: *mut c_void,
    bytes: usize,
    scores: *mut u64,
) -> Status {
    guard(|| {
        let layout = match layout {
            NQ_LAYOUT_BY_BOARD => Layout::ByBoard,
            NQ_LAYOUT_BY_ROW => Layout::ByRow,
            _ => return Err(Refusal(NQ_UNKNOWN_NUMBER)),
        };
        let entries = count.saturating_mul(n as usize);
        // SAFETY: the header's contract.
        let (boards, scores) = unsafe { (array(boards, entries)?, array_mut(scores, count)?) };
        // SAFETY: the header's contract.
        let (found, workspace) = unsafe { numbers_and_workspace(buffer, bytes, count) }?;
        let mut scorer = Scorer::new(n, objective_of(objective)?, workspace)?;
        scorer.score(boards, layout, found).map_err(|bad| bad.error)?;
        scores.copy_from_slice(found);
        Ok(NQ_OK)
    })
}
