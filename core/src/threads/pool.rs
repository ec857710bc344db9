//! The thread pool: helper threads that serve one caller, for job after job.
//!
//! Starting a thread costs about 0.1 ms, but in a virtual machine a new one can take a millisecond to
//! get a core of its own. That is as long as a round of the default search.

use core::any::Any;
use core::cell::Cell;
use core::mem::{self, ManuallyDrop};
use core::panic::AssertUnwindSafe;
use core::sync::atomic::{AtomicBool, AtomicUsize, Ordering::SeqCst};
use core::time::Duration;
use std::boxed::Box;
use std::panic::{catch_unwind, resume_unwind};
use std::sync::{Arc, Mutex, PoisonError};
use std::thread::{self, Builder, JoinHandle};
use std::time::Instant;
use std::vec::Vec;

use crate::memory::ScopedJob;

/// A helper looks for a further job for this long, and then sleeps.
const SPIN_TIME: Duration = Duration::from_millis(1);

/// What the caller and its helpers share.
#[derive(Default)]
struct Shared {
    job: ScopedJob,
    /// How many jobs there have been.
    jobs: AtomicUsize,
    /// How many helpers the last job may have.
    wanted: AtomicUsize,
    closed: AtomicBool,
    panic: Mutex<Option<Box<dyn Any + Send>>>,
}

#[derive(Default)]
struct Pool {
    shared: Option<Arc<Shared>>,
    helpers: Vec<JoinHandle<()>>,
}

/// The threads that were asked to run a job, as the caller sees them meanwhile.
pub(super) struct Helpers<'a> {
    /// How many the system would start.
    pub(super) count: usize,
    job: &'a ScopedJob,
}

impl Helpers<'_> {
    /// Whether the caller has forked and is now the child, which has none of them.
    pub(super) fn are_lost(&self) -> bool {
        self.job.is_inherited()
    }
}

std::thread_local! {
    /// The pool of the [`keep`] that this thread is in. It has no destructor, which would outlive an
    /// unloaded library.
    static KEPT: Cell<Option<ManuallyDrop<Pool>>> = const { Cell::new(None) };
}

/// Runs `work`, and keeps the threads that it starts until it ends.
pub fn keep<T>(work: impl FnOnce() -> T) -> T {
    struct JoinAtEnd;
    impl Drop for JoinAtEnd {
        fn drop(&mut self) {
            drop(KEPT.take().map(ManuallyDrop::into_inner));
        }
    }
    let outer = KEPT.take();
    let _join = outer.is_none().then(|| JoinAtEnd);
    KEPT.set(Some(outer.unwrap_or_default()));
    work()
}

/// Runs `own` on this thread, and `job` on each of up to `helpers` others that is ready before `own`
/// ends. Returns when all have finished.
pub(super) fn run(helpers: usize, job: &(dyn Fn() + Sync), own: impl FnOnce(Helpers<'_>)) {
    // The pool is taken out meanwhile, so a call from within `own` gets threads of its own.
    let mut kept = KEPT.take().map(ManuallyDrop::into_inner);
    kept.as_mut().unwrap_or(&mut Pool::default()).run(helpers, job, own);
    KEPT.set(kept.map(ManuallyDrop::new));
}

impl Pool {
    fn run(&mut self, wanted: usize, job: &(dyn Fn() + Sync), own: impl FnOnce(Helpers<'_>)) {
        self.forget_if_inherited();
        let shared = &*self.shared.get_or_insert_default();
        // This comes first, as a helper that is late for the last job may meet this one.
        shared.wanted.store(wanted, SeqCst);
        shared.job.offer(job, || {
            shared.jobs.fetch_add(1, SeqCst);
            self.helpers.iter().take(wanted).for_each(|helper| helper.thread().unpark());
            let start = |index| {
                let shared = Arc::clone(shared);
                Builder::new().spawn(move || shared.help(index)).ok()
            };
            self.helpers.extend((self.helpers.len()..wanted).map_while(start));
            own(Helpers { count: self.helpers.len().min(wanted), job: &shared.job });
        });
        let panic = shared.panic.lock().unwrap_or_else(PoisonError::into_inner).take();
        if let Some(panic) = panic {
            resume_unwind(panic);
        }
    }

    /// The child of a `fork` can neither wake nor join its parent's threads, so it starts afresh.
    fn forget_if_inherited(&mut self) {
        if self.shared.take_if(|shared| shared.job.is_inherited()).is_some() {
            mem::forget(mem::take(&mut self.helpers));
        }
    }
}

impl Drop for Pool {
    fn drop(&mut self) {
        self.forget_if_inherited();
        self.shared.iter().for_each(|shared| shared.closed.store(true, SeqCst));
        self.helpers.iter().for_each(|helper| helper.thread().unpark());
        self.helpers.drain(..).for_each(|helper| _ = helper.join());
    }
}

impl Shared {
    /// The whole life of the helper with this index.
    fn help(&self, index: usize) {
        let (mut jobs_seen, mut idle_since) = (0, Instant::now());
        while !self.closed.load(SeqCst) {
            if self.jobs.load(SeqCst) != jobs_seen {
                jobs_seen = self.jobs.load(SeqCst);
                self.job.with_job(|job| {
                    if index < self.wanted.load(SeqCst) {
                        self.run_and_keep_panic(job);
                        idle_since = Instant::now();
                    }
                });
            } else if idle_since.elapsed() < SPIN_TIME {
                thread::yield_now();
            } else {
                thread::park();
            }
        }
    }

    /// A panic must reach the caller before the job counts as done.
    fn run_and_keep_panic(&self, job: &dyn Fn()) {
        if let Err(panic) = catch_unwind(AssertUnwindSafe(job)) {
            *self.panic.lock().unwrap_or_else(PoisonError::into_inner) = Some(panic);
        }
    }
}

#[test]
fn kept_threads_do_every_item_once_and_pass_a_panic_on() {
    let (owner, helpers) = (thread::current().id(), Mutex::new(std::collections::HashSet::new()));
    keep(|| {
        for round in 0..300 {
            let mut items = [0; 9];
            super::each(1 + round % 4, items.iter_mut(), |item| {
                helpers.lock().unwrap().insert(thread::current().id());
                keep(|| super::each(1 + round % 2, 0..2, |_| {}));
                *item += round;
            });
            assert_eq!(items, [round; 9]);
        }
        // Neither item ends before both have begun, so one is a helper's.
        let both = std::sync::Barrier::new(2);
        let fail = |_| {
            both.wait();
            assert_eq!(thread::current().id(), owner);
        };
        assert!(catch_unwind(|| super::each(2, 0..2, fail)).is_err());
    });
    assert!(helpers.lock().unwrap().len() <= 4 && KEPT.take().is_none());
}
