//! Calls that allocate for themselves, and so need an operating system.

use core::cell::Cell;
use core::ffi::c_void;
use core::ops::ControlFlow;

use nqueens_core::exact::Occupancy;
use nqueens_core::job::{self, Stop};
use nqueens_core::search::algorithms::DEFAULT;
use nqueens_core::{Buffer, Error, Search, Settings, Solver, Word};

use crate::count::{count_of, halves};
use crate::pointers::*;
use crate::population::{NQ_LAYOUT_BY_BOARD, buffer_words, nq_conflicts_in};
use crate::progress::{Progress, monitor};
use crate::search::{Observer, observe};
use crate::settings::SettingsHandle;
use crate::status::*;

/// Hosted. Fills `n` columns with a solution by the default search. Returns `NQ_UNSOLVABLE` for 2
/// and 3.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn nq_solve(n: u32, seed: u64, columns: *mut u32) -> Status {
    // SAFETY: the header's contract.
    unsafe { nq_solve_on(n, seed, 1, columns) }
}

/// Hosted. The same board, on up to `threads` threads if it has millions of rows. 0 means one for
/// each core.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn nq_solve_on(n: u32, seed: u64, threads: u32, columns: *mut u32) -> Status {
    guard(|| {
        // SAFETY: the header's contract.
        let columns = unsafe { array_mut(columns, n as usize) }?;
        let mut settings = Settings::new(DEFAULT, n);
        (settings.seed, settings.threads) = (seed, threads as usize);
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
    // SAFETY: the header's contract.
    unsafe { nq_verify_on(columns, n, 1, attacking_pairs) }
}

/// Hosted. The same, on up to `threads` threads if the board is large. 0 means one for each core.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn nq_verify_on(
    columns: *const u32,
    n: u32,
    threads: u32,
    attacking_pairs: *mut u64,
) -> Status {
    guard(|| {
        // SAFETY: the header's contract.
        let (columns, pairs) = unsafe { (array(columns, n as usize)?, output(attacking_pairs)?) };
        pairs.write(nqueens_core::verify_on(columns, threads as usize)?);
        Ok(NQ_OK)
    })
}

/// Hosted. `nq_conflicts_in` with memory of its own, for `count` boards that lie one after another.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn nq_conflicts(
    boards: *const u32,
    n: u32,
    count: usize,
    objective: u32,
    scores: *mut u64,
) -> Status {
    guard(|| {
        let mut words = Buffer::<Word>::new(buffer_words(n, count, objective)?)?;
        let (bytes, buffer) = (size_of_val(&*words), words.as_mut_ptr().cast());
        // SAFETY: the header's contract, and the buffer is ours.
        Ok(unsafe {
            nq_conflicts_in(boards, n, count, NQ_LAYOUT_BY_BOARD, objective, buffer, bytes, scores)
        })
    })
}

/// Hosted. Counts all solutions, on every core. Above `n` = 28 the count needs more than 64 bits, and
/// is refused at once.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn nq_count(n: u32, solutions: *mut u64) -> Status {
    guard(|| {
        // SAFETY: the header's contract.
        let solutions = unsafe { output(solutions) }?;
        if n > 28 {
            return Err(Refusal(NQ_OUT_OF_RANGE));
        }
        solutions.write(nqueens_core::count(n)?.try_into().map_err(|_| Refusal(NQ_OUT_OF_RANGE))?);
        Ok(NQ_OK)
    })
}

/// Hosted. Counts the solutions for `n` up to 32, or with `unique` 1 their classes under rotation and
/// reflection. `total` gets the low and the high 64 bits. `threads` 0 means one for each core.
///
/// `progress` may be null. It is called on the calling thread, twenty times a second or more. If it
/// stops the count, the status is `NQ_LIMIT` and there is no total.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn nq_count_wide(
    n: u32,
    unique: u32,
    threads: u32,
    progress: Progress,
    user: *mut c_void,
    total: *mut u64,
) -> Status {
    guard(|| {
        // SAFETY: the header's contract.
        let (total, count) = (unsafe { output(total.cast::<[u64; 2]>()) }?, count_of(n, unique)?);
        // SAFETY: the header's contract.
        let mut monitor = unsafe { monitor(progress, user, |so_far| (so_far.done, count.parts())) };
        let counted = job::count(&count, threads as usize, &mut monitor)?.result;
        Ok(counted.map(|counted| total.write(halves(counted))).map_or(NQ_LIMIT, |_| NQ_OK))
    })
}

/// Hosted. Puts the number of solutions that use each square in `map[row * n + column]`. `threads`
/// and `progress` are as for `nq_count_wide`. It visits half of the solutions, so above `n` = 18 it
/// takes long.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn nq_occupancy(
    n: u32,
    threads: u32,
    progress: Progress,
    user: *mut c_void,
    map: *mut u64,
) -> Status {
    guard(|| {
        let occupancy = Occupancy::new(n)?;
        // SAFETY: the header's contract.
        let map = unsafe { array_mut(map, (n * n) as usize) }?;
        // SAFETY: the header's contract.
        let mut monitor =
            unsafe { monitor(progress, user, |so_far| (so_far.done, occupancy.parts())) };
        let counted = job::occupancy(&occupancy, threads as usize, &mut monitor)?.result;
        Ok(counted.map(|counted| map.copy_from_slice(&counted)).map_or(NQ_LIMIT, |()| NQ_OK))
    })
}

/// Hosted. Finds `wanted` distinct solutions, and puts them one after another in `boards`, which has
/// room for `wanted * n` columns. With `NQ_OPTION_REPAIR`, its first `n` are the start.
///
/// `found` says how many there are: fewer if the status is `NQ_UNSOLVABLE` (there are no more),
/// `NQ_LIMIT` or `NQ_PAUSED`. `observer` may be null. It is called every few milliseconds and at
/// the end of each search, which has then no `NQ_STAT_CONFLICTS` left if it is solved. When searches
/// find only known boards, backtracking gives the rest, and `observer` then gets a null search.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn nq_solve_distinct(
    settings: *const SettingsHandle,
    wanted: usize,
    boards: *mut u32,
    found: *mut usize,
    observer: Observer,
    user: *mut c_void,
) -> Status {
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
        // The observer's last answer. Once it has broken, it is not asked again.
        let answer = Cell::new(ControlFlow::Continue(()));
        let show = |search: Option<&Search<'_>>| {
            answer.get()?;
            // SAFETY: the header's contract.
            answer.set(unsafe { observe(observer, search, user) });
            answer.get()
        };
        // A search is shown by `run`. Backtracking has none, and so no conflicts.
        let mut monitor = |progress: job::Progress<'_>| match progress.conflicts {
            Some(_) => answer.get(),
            None => show(None),
        };
        let run = |search: &mut Search<'_>, _: &mut dyn job::Monitor| {
            job::drive_with(search, |search| show(Some(search)).map_break(|()| Stop::Interrupt));
            _ = show(Some(search));
        };
        let mut places = boards.chunks_mut(n);
        let keep = |columns: &[u32], _: &_| {
            places.next().into_iter().for_each(|place| place.copy_from_slice(columns));
            Ok::<(), Error>(())
        };
        let ended = job::distinct_with(&mut solver, wanted as u64, &mut monitor, run, keep)?;
        found.write(ended.result.found as usize);
        Ok(ending(ended.status))
    })
}

/// Hosted. `NQ_OUT_OF_MEMORY` if the machine could not hold `bytes` more. Linux lets `malloc` promise
/// more than there is, so ask this before a very large job.
#[unsafe(no_mangle)]
pub extern "C" fn nq_check_memory(bytes: u64) -> Status {
    guard(|| Ok(nqueens_core::ensure_available(bytes).map(|()| NQ_OK)?))
}
