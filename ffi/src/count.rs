//! Counting all solutions by the colour split, in the caller's buffer.

use core::ffi::c_void;

use nqueens_core::exact::{Count, Counter, Tally};

use crate::pointers::*;
use crate::progress::{Progress, tell};
use crate::status::*;

pub(crate) fn count_of(n: u32, unique: u32) -> Result<Count> {
    Ok(if flag(unique)? { Count::unique(n) } else { Count::new(n) }?)
}

/// The low and the high 64 bits.
pub(crate) fn halves(total: u128) -> [u64; 2] {
    [total as u64, (total >> 64) as u64]
}

/// A count under way, on one thread.
pub struct CounterHandle {
    count: Count,
    counter: Counter<'static>,
    /// The next part, and the step to the one after it.
    next: u64,
    step: u64,
    /// A `Tally` as halves, since a buffer is not aligned for 128-bit numbers.
    sums: [[u64; 2]; 2],
}

impl CounterHandle {
    fn tally(&self) -> Tally {
        let [solutions, symmetries] =
            self.sums.map(|[low, high]| u128::from(high) << 64 | u128::from(low));
        Tally::new(solutions, symmetries)
    }
}

/// The bytes that a counter needs for `n`, which is at most 32.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn nq_counter_bytes(n: u32, bytes: *mut usize) -> Status {
    // SAFETY: the header's contract.
    guard(|| unsafe { report_bytes::<CounterHandle>(Count::new(n)?.workspace_words(), bytes) })
}

/// Prepares to count share `shard` of `shards` of the solutions: 0 of 1 is all, and the totals of the
/// shares add up. With `unique` 1 it counts classes under rotation and reflection, in one share.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn nq_counter_init(
    n: u32,
    unique: u32,
    shard: u32,
    shards: u32,
    buffer: *mut c_void,
    bytes: usize,
    counter: *mut *mut CounterHandle,
) -> Status {
    guard(|| {
        // SAFETY: the header's contract, which also keeps the memory alive while the handle is used.
        let ((home, workspace), out) = unsafe { (home(buffer, bytes)?, output(counter)?) };
        let count = count_of(n, unique)?;
        if shard >= shards {
            return Err(Refusal(NQ_OUT_OF_RANGE));
        }
        if unique == 1 && shards > 1 {
            return Err(Refusal(NQ_INCONSISTENT));
        }
        let (counter, next, step) = (count.counter(workspace)?, shard.into(), shards.into());
        out.write(home.write(CounterHandle { count, counter, next, step, sums: [[0; 2]; 2] }));
        Ok(NQ_OK)
    })
}

/// Counts up to `parts` more parts, and `UINT64_MAX` counts them all. Returns `NQ_PAUSED` while some
/// are left, and at last `NQ_OK` with the low and the high 64 bits of the count in `total`.
///
/// `progress` may be null. It is called every few milliseconds; a part that it stops is begun again
/// by the next call.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn nq_counter_run(
    counter: *mut CounterHandle,
    parts: u64,
    progress: Progress,
    user: *mut c_void,
    total: *mut u64,
) -> Status {
    guard(|| {
        // SAFETY: the header's contract.
        let (handle, total) = unsafe { (handle_mut(counter)?, output(total.cast::<[u64; 2]>())?) };
        let all = handle.count.parts();
        for _ in 0..parts.min(all.saturating_sub(handle.next).div_ceil(handle.step)) {
            let part = handle.next;
            // SAFETY: the header's contract.
            let stop = || unsafe { tell(progress, part, all, user) }.is_break();
            let Some(more) = handle.counter.part(part, stop) else { break };
            let sum = handle.tally() + more;
            (handle.sums, handle.next) =
                ([sum.solutions, sum.symmetries].map(halves), part + handle.step);
        }
        if handle.next < all {
            return Ok(NQ_PAUSED);
        }
        total.write(halves(handle.count.result(handle.tally())));
        Ok(NQ_OK)
    })
}
