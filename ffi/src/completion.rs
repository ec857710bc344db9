//! Completing a board that has given queens, blocked squares or excluded diagonals.

use core::ffi::c_void;

use nqueens_core::Square;
use nqueens_core::completion::{Completion, Contradiction, Method, Problem};

use crate::list::pass_over;
use crate::pointers::*;
use crate::status::*;

/// The bytes that a problem needs, in this and every later version.
pub const NQ_PROBLEM_BYTES: usize = 256;

/// Queens that must stay, each listed once: a row and a column for each.
pub const NQ_GIVEN_QUEENS: u32 = 0;
/// Squares where no queen may stand: a row and a column for each.
pub const NQ_BLOCKED_SQUARES: u32 = 1;
/// Diagonals where no queen may stand: row + column for each.
pub const NQ_EXCLUDED_SUMS: u32 = 2;
/// The same for the other direction: row - column + n - 1 for each.
pub const NQ_EXCLUDED_DIFFERENCES: u32 = 3;

/// Chooses by the number of rows without a queen. This is the default.
pub const NQ_METHOD_AUTO: u32 = 0;
/// Backtracking, which can prove that there is no completion, and can find them all.
pub const NQ_METHOD_EXACT: u32 = 1;
/// A random search for large boards with room to spare. It may give up.
pub const NQ_METHOD_RANDOM: u32 = 2;

/// A board to complete.
pub struct ProblemHandle(Problem<'static>);

const _: () = assert!(size_of::<ProblemHandle>() <= NQ_PROBLEM_BYTES);

/// A search for completions.
pub struct CompletionHandle(Completion<'static>);

/// Makes the problem of an empty board of size `n`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn nq_problem_init(
    n: u32,
    buffer: *mut c_void,
    bytes: usize,
    problem: *mut *mut ProblemHandle,
) -> Status {
    guard(|| {
        // SAFETY: the header's contract.
        let ((home, _), out) = unsafe { (home(buffer, bytes)?, output(problem)?) };
        out.write(home.write(ProblemHandle(Problem::new(n))));
        Ok(NQ_OK)
    })
}

/// Sets one of the lists `NQ_GIVEN_QUEENS` to `NQ_EXCLUDED_DIFFERENCES` to `count` squares or diagonals.
/// `entries` may be null if that is 0. They are not copied: keep them until `nq_completion_init`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn nq_problem_set_list(
    problem: *mut ProblemHandle,
    list: u32,
    entries: *const u32,
    count: usize,
) -> Status {
    guard(|| {
        let entries = if count == 0 { core::ptr::dangling() } else { entries };
        // SAFETY: the header's contract. A `Square` is a row and a column, laid out as in C.
        unsafe {
            let problem = &mut handle_mut(problem)?.0;
            match list {
                NQ_GIVEN_QUEENS => problem.queens = array(entries.cast::<Square>(), count)?,
                NQ_BLOCKED_SQUARES => problem.blocks = array(entries.cast::<Square>(), count)?,
                NQ_EXCLUDED_SUMS => problem.sums = array(entries, count)?,
                NQ_EXCLUDED_DIFFERENCES => problem.differences = array(entries, count)?,
                _ => return Err(Refusal(NQ_UNKNOWN_NUMBER)),
            }
        }
        Ok(NQ_OK)
    })
}

/// Sets the `NQ_METHOD_`, and the seed, which is 0 by default.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn nq_problem_set_search(
    problem: *mut ProblemHandle,
    method: u32,
    seed: u64,
) -> Status {
    guard(|| {
        // SAFETY: the header's contract.
        let problem = &mut unsafe { handle_mut(problem) }?.0;
        problem.method = match method {
            NQ_METHOD_AUTO => Method::Auto,
            NQ_METHOD_EXACT => Method::Exact,
            NQ_METHOD_RANDOM => Method::Random,
            _ => return Err(Refusal(NQ_UNKNOWN_NUMBER)),
        };
        problem.seed = seed;
        Ok(NQ_OK)
    })
}

/// The bytes that completing this problem needs, beside its `n` columns.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn nq_completion_bytes(
    problem: *const ProblemHandle,
    bytes: *mut usize,
) -> Status {
    // SAFETY: the header's contract.
    guard(|| unsafe {
        report_bytes::<CompletionHandle>(handle(problem)?.0.workspace_words(), bytes)
    })
}

/// Prepares a search that leaves each completion in `n` columns. The problem and its lists are not
/// needed after this call. A queen that is given twice is `NQ_INCONSISTENT`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn nq_completion_init(
    problem: *const ProblemHandle,
    columns: *mut u32,
    buffer: *mut c_void,
    bytes: usize,
    completion: *mut *mut CompletionHandle,
) -> Status {
    guard(|| {
        // SAFETY: the header's contract.
        let problem = &unsafe { handle(problem) }?.0;
        // SAFETY: the header's contract, which also keeps the memory alive while the handle is used.
        let (columns, (home, workspace), out) = unsafe {
            (array_mut(columns, problem.n as usize)?, home(buffer, bytes)?, output(completion)?)
        };
        out.write(home.write(CompletionHandle(Completion::new(problem, columns, workspace)?)));
        Ok(NQ_OK)
    })
}

/// Looks for a completion, or for the next one. A unit of budget is about one square tried.
///
/// `NQ_OK`: it is in the columns. `NQ_UNSOLVABLE`: it is proven that there is none, or no further one.
/// `NQ_PAUSED`: the budget is spent. `NQ_LIMIT`: the random search gave up, or was asked for a second;
/// only `NQ_METHOD_EXACT` is sure to go on.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn nq_completion_next(
    completion: *mut CompletionHandle,
    mut budget: u64,
) -> Status {
    // SAFETY: the header's contract.
    guard(|| Ok(ending(unsafe { handle_mut(completion) }?.0.advance(&mut budget))))
}

/// Passes over completions until the budget is spent (`NQ_PAUSED`) or none is left (`NQ_OK`), for a
/// problem with `NQ_METHOD_EXACT`. `found` gets their number since the search began.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn nq_completion_count(
    completion: *mut CompletionHandle,
    mut budget: u64,
    found: *mut u64,
) -> Status {
    guard(|| {
        // SAFETY: the header's contract.
        let (completion, found) = unsafe { (&mut handle_mut(completion)?.0, output(found)?) };
        let status = pass_over(|| ending(completion.advance(&mut budget)));
        found.write(completion.found());
        Ok(status)
    })
}

/// Names given queens that rule out any completion. `queens` gets 2 for two that attack each other, 1
/// for one on a blocked square or an excluded diagonal, and else 0. `squares` has four entries, and
/// gets the row and the column of each.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn nq_completion_contradiction(
    completion: *const CompletionHandle,
    queens: *mut u32,
    squares: *mut u32,
) -> Status {
    guard(|| {
        // SAFETY: the header's contract.
        let (completion, queens, squares) = unsafe {
            (&handle(completion)?.0, output(queens)?, output(squares.cast::<[u32; 4]>())?)
        };
        let (count, named) = match completion.contradiction() {
            Some(Contradiction::Attack(a, b)) => (2, [a.row, a.column, b.row, b.column]),
            Some(Contradiction::Forbidden(a)) => (1, [a.row, a.column, 0, 0]),
            _ => (0, [0; 4]),
        };
        queens.write(count);
        squares.write(named);
        Ok(NQ_OK)
    })
}
