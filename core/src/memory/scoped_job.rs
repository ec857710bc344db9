//! Lets threads that live on run a job that borrows from the caller's stack.

use std::sync::{PoisonError, RwLock, TryLockError};

type Job<'a> = &'a (dyn Fn() + Sync + 'a);

/// A place for one job at a time. A thread holds the read lock while it runs the job.
pub(crate) struct ScopedJob {
    job: RwLock<Option<Job<'static>>>,
    process: u32,
}

impl Default for ScopedJob {
    fn default() -> Self {
        Self { job: RwLock::new(None), process: process_id() }
    }
}

/// Only Unix can fork, and WebAssembly has no process to ask.
fn process_id() -> u32 {
    if cfg!(unix) { std::process::id() } else { 0 }
}

/// Removes the job once no thread is running it. That also happens in a panic.
struct EndOfScope<'a>(&'a ScopedJob);

impl Drop for EndOfScope<'_> {
    fn drop(&mut self) {
        if self.0.is_inherited() {
            return;
        }
        // The others are mostly about to finish, and a thread that sleeps is slow to wake.
        for _ in 0..1000 {
            match self.0.job.try_write() {
                Err(TryLockError::WouldBlock) => std::thread::yield_now(),
                _ => break,
            }
        }
        self.0.set(None);
    }
}

impl ScopedJob {
    fn set(&self, job: Option<Job<'static>>) {
        *self.job.write().unwrap_or_else(PoisonError::into_inner) = job;
    }

    /// Whether this is the copy in the child of a `fork`. The threads that used it exist only in
    /// the parent, so any lock that they held is never released here.
    pub(crate) fn is_inherited(&self) -> bool {
        self.process != process_id()
    }

    /// Offers `job` to other threads while `scope` runs, and then waits for those that took it.
    pub(crate) fn offer(&self, job: Job<'_>, scope: impl FnOnce()) {
        let _end = EndOfScope(self);
        // SAFETY: only the lifetime changes. The reference is used only under the lock, and `_end`
        // removes it under that lock before this function ends. The child of a `fork` keeps it, but
        // has none of the threads that call `with_job`.
        self.set(Some(unsafe { core::mem::transmute::<Job<'_>, Job<'static>>(job) }));
        scope();
    }

    /// Calls `run` with the job, if one is on offer. Only the pool's own threads may call this.
    pub(crate) fn with_job(&self, run: impl FnOnce(Job<'_>)) {
        let offered = self.job.read().unwrap_or_else(PoisonError::into_inner);
        if let Some(job) = *offered {
            run(job);
        }
    }
}
