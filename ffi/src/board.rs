//! The board with its counters, for searches written in C.

use core::ffi::c_void;

use nqueens_core::{Board, Objective};

use crate::pointers::*;
use crate::status::*;

/// A diagonal with k queens has k - 1 conflicts.
pub const NQ_OBJECTIVE_ADJACENT: u32 = 0;
/// It has k(k - 1)/2.
pub const NQ_OBJECTIVE_PAIRS: u32 = 1;
/// It has one if k is 2 or more.
pub const NQ_OBJECTIVE_CROWDED: u32 = 2;

pub(crate) fn objective_of(number: u32) -> Result<Objective> {
    match number {
        NQ_OBJECTIVE_ADJACENT => Ok(Objective::Adjacent),
        NQ_OBJECTIVE_PAIRS => Ok(Objective::Pairs),
        NQ_OBJECTIVE_CROWDED => Ok(Objective::Crowded),
        _ => Err(Refusal(NQ_UNKNOWN_NUMBER)),
    }
}

/// A permutation with a counter for each diagonal.
pub struct BoardHandle(Board<'static>);

impl BoardHandle {
    fn row(&self, row: u32) -> Result<usize> {
        Some(row as usize).filter(|&row| row < self.0.size()).ok_or(Refusal(NQ_OUTSIDE_BOARD))
    }
}

/// The bytes that a board needs, beside its `n` columns.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn nq_board_bytes(n: u32, bytes: *mut usize) -> Status {
    // SAFETY: the header's contract.
    guard(|| unsafe { report_bytes::<BoardHandle>(Board::workspace_words(n), bytes) })
}

/// Counts the diagonals of a permutation, under an `NQ_OBJECTIVE_`. Swaps then happen in `columns`,
/// which you may read between calls. They must not overlap the buffer, or an output of any call.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn nq_board_init(
    columns: *mut u32,
    n: u32,
    objective: u32,
    buffer: *mut c_void,
    bytes: usize,
    board: *mut *mut BoardHandle,
) -> Status {
    guard(|| {
        let objective = objective_of(objective)?;
        let make = |columns, words| Ok(BoardHandle(Board::new(columns, objective, words)?));
        // SAFETY: the header's contract.
        unsafe { init_job(columns, n, buffer, bytes, board, make) }
    })
}

/// The board's conflicts, in constant time.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn nq_board_conflicts(
    board: *const BoardHandle,
    conflicts: *mut u64,
) -> Status {
    guard(|| {
        // SAFETY: the header's contract.
        let (board, conflicts) = unsafe { (handle(board)?, output(conflicts)?) };
        conflicts.write(board.0.conflicts());
        Ok(NQ_OK)
    })
}

/// How the conflicts would change if rows `a` and `b` exchanged their columns, in constant time.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn nq_board_swap_delta(
    board: *const BoardHandle,
    a: u32,
    b: u32,
    delta: *mut i64,
) -> Status {
    guard(|| {
        // SAFETY: the header's contract.
        let (board, delta) = unsafe { (handle(board)?, output(delta)?) };
        delta.write(board.0.swap_delta(board.row(a)?, board.row(b)?));
        Ok(NQ_OK)
    })
}

/// The same for `row` with each of the `n` rows, by SIMD.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn nq_board_swap_deltas(
    board: *const BoardHandle,
    row: u32,
    deltas: *mut i32,
) -> Status {
    guard(|| {
        // SAFETY: the header's contract.
        let board = unsafe { &handle(board)?.0 };
        // SAFETY: the header's contract.
        board.swap_deltas(row as usize, unsafe { array_mut(deltas, board.size()) }?)?;
        Ok(NQ_OK)
    })
}

/// Exchanges the columns of rows `a` and `b`, in constant time.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn nq_board_swap(board: *mut BoardHandle, a: u32, b: u32) -> Status {
    guard(|| {
        // SAFETY: the header's contract.
        let board = unsafe { handle_mut(board) }?;
        let (a, b) = (board.row(a)?, board.row(b)?);
        board.0.swap(a, b);
        Ok(NQ_OK)
    })
}

/// Lists the rows of the attacked queens in order, by SIMD. `rows` has room for `n`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn nq_board_attacked(
    board: *const BoardHandle,
    rows: *mut u32,
    count: *mut u32,
) -> Status {
    guard(|| {
        // SAFETY: the header's contract.
        let (board, count) = unsafe { (&handle(board)?.0, output(count)?) };
        // SAFETY: the header's contract.
        count.write(board.attacked(unsafe { array_mut(rows, board.size()) }?)?.len() as u32);
        Ok(NQ_OK)
    })
}
