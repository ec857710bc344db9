//! The two ways to share work: items that the caller helps with, and units whose results it receives.

use core::cell::RefCell;
use core::ops::ControlFlow;
use core::sync::atomic::{AtomicBool, Ordering};
use core::time::Duration;
use std::sync::mpsc::{self, RecvTimeoutError, SyncSender};
use std::sync::{Mutex, PoisonError};
use std::thread;
use std::vec::Vec;

use super::pool;

/// While no result comes, the caller still hears from [`share`] this often.
const POLL_INTERVAL: Duration = Duration::from_millis(40);

/// More threads than this only cost memory.
const MOST_THREADS: usize = 4096;

/// How many threads to start for so many units. Asking for 0 means one for each core.
pub fn wanted(asked: usize, units: u64) -> usize {
    let cores = || thread::available_parallelism().map_or(1, usize::from);
    let asked = if asked == 0 && units > 1 { cores() } else { asked };
    asked.min(units.try_into().unwrap_or(usize::MAX)).clamp(1, MOST_THREADS)
}

/// Does `work` on every item, on up to `threads` threads, of which the caller's is one. Each
/// takes the next item when it is free. Outside [`keep`](super::keep), each call starts its threads.
pub fn each<T>(threads: usize, items: impl Iterator<Item = T> + Send, work: impl Fn(T) + Sync) {
    let helpers = threads.min(items.size_hint().1.unwrap_or(usize::MAX)).saturating_sub(1);
    if helpers == 0 {
        return items.for_each(work);
    }
    let next = shared(items);
    let job = || core::iter::from_fn(&next).for_each(&work);
    pool::run(helpers, &job, |_| job());
}

/// Gives each worker a thread, on which it takes the next of `units` until none is left.
///
/// `receive` runs on the calling thread. It gets each result, and `None` now and then while it
/// waits. Once it breaks, the test that `work` is given says to stop, and results that still
/// come are received too. If it forks, the call ends early in the child.
pub fn share<W: Send, T: Send>(
    workers: Vec<W>,
    units: impl Iterator<Item = u64> + Send,
    work: impl Fn(&mut W, u64, &dyn Fn() -> bool) -> Option<T> + Sync,
    mut receive: impl FnMut(Option<(u64, T)>) -> ControlFlow<()>,
) {
    let (threads, stopped) = (workers.len(), AtomicBool::new(false));
    let is_stopped = || stopped.load(Ordering::Relaxed);
    // Each worker has a sender, so the channel closes when the last of them has finished.
    let (sender, results) = mpsc::sync_channel(1024);
    let next_worker = shared(workers.into_iter().zip(std::vec![sender; threads]));
    let next_unit = shared(units);
    let do_units = |mut worker: W, stop: &dyn Fn() -> bool, deliver: &dyn Fn((u64, T)) -> bool| {
        while !stop()
            && let Some(unit) = next_unit()
            && let Some(result) = work(&mut worker, unit, stop)
            && deliver((unit, result))
        {}
    };
    let help = |(worker, sender): (W, SyncSender<_>)| {
        do_units(worker, &is_stopped, &|result| sender.send(result).is_ok());
    };
    // Returns whether to go on.
    let mut report = |result: Option<(u64, T)>| {
        if result.is_some() || !is_stopped() {
            stopped.fetch_or(receive(result).is_break(), Ordering::Relaxed);
        }
        !is_stopped()
    };
    pool::run(threads, &|| next_worker().into_iter().for_each(help), |helpers| {
        // Owned here, so that if `receive` panics the helpers are not left waiting to send.
        let results = results;
        if helpers.count == 0 {
            let (Some((worker, _)), report) = (next_worker(), RefCell::new(report)) else { return };
            let stop = || !report.borrow_mut()(None);
            return do_units(worker, &stop, &|result| report.borrow_mut()(Some(result)));
        }
        // A worker that got no thread must not keep the channel open.
        (helpers.count..threads).for_each(|_| drop(next_worker()));
        while !helpers.are_lost() {
            match results.recv_timeout(POLL_INTERVAL) {
                Err(RecvTimeoutError::Disconnected) => return,
                result => report(result.ok()),
            };
        }
        // Dropping it would wait for ever for a send that a lost thread had begun.
        core::mem::forget(results);
    });
}

/// An iterator that several threads can take from.
fn shared<T>(items: impl Iterator<Item = T> + Send) -> impl Fn() -> Option<T> + Sync {
    let items = Mutex::new(items);
    move || items.lock().unwrap_or_else(PoisonError::into_inner).next()
}
