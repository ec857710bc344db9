//! Maps a function over items on the core's threads, and keeps the results in order.

use std::sync::atomic::{AtomicBool, Ordering};

use nqueens_core::threads;

use crate::error::Result;

/// How many threads to use for `items` items. Asking for 0 means one for each core, unless
/// `RAYON_NUM_THREADS` gives a number: the manual promises that variable.
pub(crate) fn thread_count(asked: usize, items: u64) -> usize {
    let from_environment = || std::env::var("RAYON_NUM_THREADS").ok()?.parse().ok();
    threads::wanted(if asked > 0 { asked } else { from_environment().unwrap_or(0) }, items)
}

/// The results of `work` for each item, or `None` if it gives `None` for any. No further item is
/// begun after an error or a `None`. Items are begun in order, so the error that is returned is the
/// same on any number of threads.
pub(crate) fn try_map<T, R: Send>(
    threads: usize,
    items: impl ExactSizeIterator<Item = T> + Send,
    work: impl Fn(T) -> Result<Option<R>> + Sync,
) -> Result<Option<Vec<R>>> {
    let mut results: Vec<_> = (0..items.len()).map(|_| Ok(None)).collect();
    let failed = AtomicBool::new(false);
    let pending = items.zip(&mut results).take_while(|_| !failed.load(Ordering::Relaxed));
    threads::each(threads, pending, |(item, result)| {
        *result = work(item);
        failed.fetch_or(!matches!(result, Ok(Some(_))), Ordering::Relaxed);
    });
    results.into_iter().collect()
}
