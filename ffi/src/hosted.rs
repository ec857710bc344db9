//! Calls that allocate for themselves, and so need an operating system.

use core::ffi::c_void;

use nqueens_core::search::algorithms::DEFAULT;
use nqueens_core::{Buffer, Search, Settings, Solver};

use crate::pointers::*;
use crate::search::observe;
use crate::status::*;
use crate::{Observer, SettingsHandle};

/// Hosted. Fills `n` columns with a solution by the default search. Returns `NQ_UNSOLVABLE` for 2
/// and 3.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn nq_solve(n: u32, seed: u64, columns: *mut u32) -> Status {
    guard(|| {
        // SAFETY: the header's contract.
        let columns = unsafe { array_mut(columns, n as usize) }?;
        let mut settings = Settings::new(DEFAULT, n);
        settings.seed = seed;
        let mut workspace = Buffer::new(settings.workspace_words()?)?;
        prefer_huge_pages(columns);
        Ok(ending(Search::new(&settings, columns, &mut workspace)?.run(u64::MAX)))
    })
}

/// Hosted. Counts the pairs of queens that share a column or diagonal: 0 for a solution. The status
/// is `NQ_OK` whether or not the board is one.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn nq_verify(
    columns: *const u32,
    n: u32,
    attacking_pairs: *mut u64,
) -> Status {
    guard(|| {
        // SAFETY: the header's contract.
        let (columns, pairs) = unsafe { (array(columns, n as usize)?, output(attacking_pairs)?) };
        pairs.write(nqueens_core::verify(columns)?);
        Ok(NQ_OK)
    })
}

/// Hosted. Finds `wanted` distinct solutions, and puts them one after another in `boards`, which has
/// room for `wanted * n` columns. With `NQ_OPTION_REPAIR`, its first `n` are the start.
///
/// `found` says how many there are: fewer if the status is `NQ_UNSOLVABLE` (there are no more),
/// `NQ_LIMIT` or `NQ_PAUSED`. `observer` may be null. It is called every few milliseconds and at
/// the end of each search, which has then no `NQ_STAT_CONFLICTS` left if it is solved.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn nq_solve_distinct(
    settings: *const SettingsHandle,
    wanted: usize,
    boards: *mut u32,
    found: *mut usize,
    observer: Observer,
    user: *mut c_void,
) -> Status {
    const SLICE: u64 = 1 << 15;
    guard(|| {
        // SAFETY: the header's contract.
        let (settings, found) = unsafe { (&handle(settings)?.settings, output(found)?) };
        let n = settings.n as usize;
        // SAFETY: the header's contract.
        let boards = unsafe { array_mut(boards, wanted.saturating_mul(n)) }?;
        let start = boards.get(..n).ok_or(Refusal(NQ_OUT_OF_RANGE))?;
        let mut solver = if settings.repair {
            Solver::repairing(settings, start)
        } else {
            Solver::new(settings)
        }?;
        solver.expect(wanted as u64)?;
        let (mut count, mut status, mut stopped) = (0, NQ_OK, false);
        while count < wanted && status == NQ_OK && !stopped {
            let drive = |search: &mut Search<'_>| loop {
                let ended = search.run(SLICE) != nqueens_core::Status::Paused;
                // SAFETY: the header's contract.
                stopped |= unsafe { observe(observer, search, user) }.is_break();
                if ended || stopped {
                    break;
                }
            };
            status = ending(solver.next_distinct(drive)?.status);
            if status == NQ_OK {
                boards[count * n..][..n].copy_from_slice(solver.columns());
                count += 1;
            }
        }
        found.write(count);
        Ok(if status == NQ_OK && count < wanted { NQ_PAUSED } else { status })
    })
}

/// Hosted. `NQ_OUT_OF_MEMORY` if the machine could not hold `bytes` more. Linux lets `malloc` promise
/// more than there is, so ask this before a very large job.
#[unsafe(no_mangle)]
pub extern "C" fn nq_check_memory(bytes: u64) -> Status {
    guard(|| Ok(nqueens_core::ensure_available(bytes).map(|()| NQ_OK)?))
}
