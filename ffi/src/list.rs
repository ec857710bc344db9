//! Listing and counting solutions by backtracking, in a kilobyte.

use core::ffi::c_void;

use nqueens_core::exact::Solutions;

use crate::pointers::*;
use crate::status::*;

/// The bytes that a list needs, in this and every later version.
pub const NQ_LIST_BYTES: usize = 1024;

/// The solutions of a board, in lexicographic order.
pub struct ListHandle {
    solutions: Solutions,
    found: u64,
}

const _: () = assert!(size_of::<ListHandle>() <= NQ_LIST_BYTES);

impl ListHandle {
    fn advance(&mut self, budget: &mut u64) -> Status {
        let status = ending(self.solutions.advance(budget));
        self.found += u64::from(status == NQ_OK);
        status
    }
}

/// Prepares to list the solutions for `n`, which is at most 32. With `unique` 1 it lists only the
/// first of each class under rotation and reflection.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn nq_list_init(
    n: u32,
    unique: u32,
    buffer: *mut c_void,
    bytes: usize,
    list: *mut *mut ListHandle,
) -> Status {
    guard(|| {
        // SAFETY: the header's contract.
        let ((home, _), out) = unsafe { (home(buffer, bytes)?, output(list)?) };
        let solutions = if flag(unique)? { Solutions::unique(n) } else { Solutions::new(n) }?;
        out.write(home.write(ListHandle { solutions, found: 0 }));
        Ok(NQ_OK)
    })
}

/// Puts the next solution in `n` columns. Returns `NQ_UNSOLVABLE` after the last, and `NQ_PAUSED` once
/// it has tried `budget` queens.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn nq_list_next(
    list: *mut ListHandle,
    mut budget: u64,
    columns: *mut u32,
) -> Status {
    guard(|| {
        // SAFETY: the header's contract.
        let list = unsafe { handle_mut(list) }?;
        // SAFETY: the header's contract.
        let columns = unsafe { array_mut(columns, list.solutions.last_found().len()) }?;
        let status = list.advance(&mut budget);
        if status == NQ_OK {
            columns.copy_from_slice(list.solutions.last_found());
        }
        Ok(status)
    })
}

/// The counter for firmware: passes over solutions until it has tried `budget` queens (`NQ_PAUSED`) or
/// none is left (`NQ_OK`). `solutions` gets the number found since the list began.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn nq_list_count(
    list: *mut ListHandle,
    mut budget: u64,
    solutions: *mut u64,
) -> Status {
    guard(|| {
        // SAFETY: the header's contract.
        let (list, out) = unsafe { (handle_mut(list)?, output(solutions)?) };
        let mut status = NQ_OK;
        while status == NQ_OK {
            status = list.advance(&mut budget);
        }
        out.write(list.found);
        // To a count, running out of solutions is success.
        Ok(if status == NQ_UNSOLVABLE { NQ_OK } else { status })
    })
}
