//! What a running job tells its monitor, and how the monitor stops it.

use core::fmt;
use core::ops::ControlFlow;
use core::time::Duration;

use crate::Status;

/// Decides whether a job goes on. It is always polled on the thread that started the job.
///
/// `()` never stops a job. A closure `|progress: Progress| -> ControlFlow<()>` interrupts it by
/// breaking.
pub trait Monitor {
    /// Called every few milliseconds, and twenty times a second or more while threads do the work.
    fn poll(&mut self, progress: Progress<'_>) -> ControlFlow<Stop>;
}

impl Monitor for () {
    fn poll(&mut self, _: Progress<'_>) -> ControlFlow<Stop> {
        ControlFlow::Continue(())
    }
}

impl<F: FnMut(Progress<'_>) -> ControlFlow<()>> Monitor for F {
    fn poll(&mut self, progress: Progress<'_>) -> ControlFlow<Stop> {
        self(progress).map_break(|()| Stop::Interrupt)
    }
}

/// Why a monitor stops a job.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Stop {
    /// The user or the caller wants no more.
    Interrupt,
    /// The time is up.
    TimeLimit {
        /// How long ago the limit passed.
        overdue: Duration,
    },
}

impl Stop {
    /// The status of a job that was stopped so: `Paused` or `Limit`.
    pub const fn status(self) -> Status {
        match self {
            Self::Interrupt => Status::Paused,
            Self::TimeLimit { .. } => Status::Limit,
        }
    }

    /// Whether a job that has nothing to show yet may go on: for 0.2 s past a time limit.
    pub fn allows_grace(self) -> bool {
        matches!(self, Self::TimeLimit { overdue } if overdue <= Duration::from_millis(200))
    }
}

/// How far a job has come.
#[derive(Clone, Copy, Default)]
#[non_exhaustive]
pub struct Progress<'a> {
    /// The boards found, the trials made or the parts counted.
    pub done: u64,
    /// The share of the work that is done, from 0 to 1, if that is known.
    pub share: Option<f64>,
    /// For a search: the fewest conflicts so far.
    pub conflicts: Option<u64>,
    /// For an optimum or an estimate: the result so far, in words.
    pub summary: Option<&'a dyn fmt::Display>,
}

impl Progress<'_> {
    /// For a job that does not know how much is left.
    pub fn after(done: u64) -> Self {
        Self { done, ..Self::default() }
    }

    /// For a job that ends when `all` are done.
    pub fn out_of(done: u64, all: u64) -> Self {
        Self { share: Some(done as f64 / all.max(1) as f64), ..Self::after(done) }
    }
}

impl fmt::Debug for Progress<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Progress")
            .field("done", &self.done)
            .field("share", &self.share)
            .field("conflicts", &self.conflicts)
            .finish_non_exhaustive()
    }
}
