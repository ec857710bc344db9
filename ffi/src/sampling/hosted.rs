//! Sampling and estimating in one call, on threads.

use core::ffi::c_void;

use nqueens_core::sampling::Estimation;
use nqueens_core::{Error, job};

use super::handles::{Figures, sampling};
use crate::pointers::*;
use crate::progress::{Progress, monitor};
use crate::status::*;

/// Hosted. Puts the first `wanted` boards of a sampler one after another in `boards`, which has room
/// for `wanted * n` columns. `threads` 0 means one for each core, and changes no board.
///
/// `progress` may be null. It is called on the calling thread, twenty times a second or more, and
/// hears of thousandths of a board. If it stops the work, the status is `NQ_LIMIT`. `found` says how
/// many boards there are.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn nq_sample(
    n: u32,
    method: u32,
    seed: u64,
    wanted: usize,
    threads: u32,
    progress: Progress,
    user: *mut c_void,
    boards: *mut u32,
    found: *mut usize,
) -> Status {
    const PARTS: u64 = 1000;
    guard(|| {
        let (sampling, n) = (sampling(n, method, seed)?, n as usize);
        // SAFETY: the header's contract.
        let (boards, found) =
            unsafe { (array_mut(boards, wanted.saturating_mul(n))?, output(found)?) };
        let all = PARTS.saturating_mul(wanted as u64);
        let parts = |so_far: job::Progress<'_>| {
            let done = (so_far.share.unwrap_or(0.0) * all as f64) as u64;
            (done.clamp(PARTS * so_far.done, all), all)
        };
        // SAFETY: the header's contract.
        let (mut monitor, mut filled) = (unsafe { monitor(progress, user, parts) }, 0);
        let ended =
            job::sample(&sampling, wanted as u64, threads as usize, &mut monitor, |drawn| {
                boards[filled..][..n].copy_from_slice(drawn);
                filled += n;
                Ok::<(), Error>(())
            })?;
        found.write(filled / n);
        Ok(if ended.status == nqueens_core::Status::Paused {
            NQ_LIMIT
        } else {
            ending(ended.status)
        })
    })
}

/// Hosted. Runs `wanted` trials of an estimator, and gives what `nq_estimator_result` would. `threads`
/// 0 means one for each core, and changes no figure.
///
/// `progress` may be null. It is called on the calling thread, twenty times a second or more, and
/// hears of trials. If it stops the work, the estimate is that of the trials so far: for a time limit,
/// ask for `UINT64_MAX` and stop there.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn nq_estimate(
    n: u32,
    seed: u64,
    wanted: u64,
    threads: u32,
    progress: Progress,
    user: *mut c_void,
    ln_count: *mut f64,
    ln_error: *mut f64,
    trials: *mut u64,
) -> Status {
    guard(|| {
        // SAFETY: the header's contract.
        let figures = unsafe { Figures::at(ln_count, ln_error, trials) }?;
        // SAFETY: the header's contract.
        let mut monitor = unsafe { monitor(progress, user, |so_far| (so_far.done, wanted)) };
        let ended =
            job::estimate(&Estimation::new(n, seed), wanted, threads as usize, &mut monitor)?;
        Ok(figures.write(&ended.result))
    })
}
