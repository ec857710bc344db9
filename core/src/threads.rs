//! Shares numbered units of work among threads.

use core::ops::ControlFlow;
use core::sync::atomic::{AtomicBool, Ordering};
use core::time::Duration;
use std::sync::mpsc::{self, RecvTimeoutError};
use std::sync::{Mutex, PoisonError};
use std::vec::Vec;

use rayon::{ThreadBuilder, ThreadPoolBuilder};

use crate::Error;

const TICK: Duration = Duration::from_millis(40);

/// How many threads to start for so many units. Asking for 0 means one for each core.
pub fn wanted(asked: usize, units: u64) -> usize {
    let cores = || std::thread::available_parallelism().map_or(1, usize::from);
    let asked = if asked == 0 { cores() } else { asked };
    asked.min(units.try_into().unwrap_or(usize::MAX)).clamp(1, rayon::max_num_threads())
}

/// Gives each worker a thread, on which it takes the next of `units` until none is left.
///
/// `receive` runs on the calling thread. It gets each result, and `None` now and then while it
/// waits. Once it breaks, the test that `work` is given says to stop, and results that still come
/// are received too. Every thread has ended when this returns.
pub fn share<W: Send, T: Send>(
    workers: Vec<W>,
    units: impl Iterator<Item = u64> + Send,
    work: impl Fn(&mut W, u64, &dyn Fn() -> bool) -> Option<T> + Sync,
    mut receive: impl FnMut(Option<(u64, T)>) -> ControlFlow<()>,
) -> Result<(), Error> {
    let (units, stopped) = (Mutex::new(units), AtomicBool::new(false));
    let stop = || stopped.load(Ordering::Relaxed);
    let next = || units.lock().unwrap_or_else(PoisonError::into_inner).next();
    let (stop, next, work) = (&stop, &next, &work);
    let (sender, results) = mpsc::sync_channel(1024);
    let pool = ThreadPoolBuilder::new().num_threads(workers.len().max(1));
    pool.build_scoped(ThreadBuilder::run, |pool| {
        pool.in_place_scope(|scope| {
            for mut worker in workers {
                let sender = sender.clone();
                scope.spawn(move |_| {
                    while !stop()
                        && let Some(unit) = next()
                        && let Some(result) = work(&mut worker, unit, stop)
                        && sender.send((unit, result)).is_ok()
                    {}
                });
            }
            drop(sender);
            // Owned here, so that if `receive` panics the workers are not left waiting to send.
            let results = results;
            loop {
                let result = match results.recv_timeout(TICK) {
                    Err(RecvTimeoutError::Disconnected) => return,
                    Err(RecvTimeoutError::Timeout) if stop() => continue,
                    result => result.ok(),
                };
                stopped.fetch_or(receive(result).is_break(), Ordering::Relaxed);
            }
        })
    })
    .map_err(|_| Error::NoThreads)
}
