//! The one way to run a job that can pause: a slice at a time, asking a monitor in between.

mod monitor;
#[cfg(feature = "std")]
mod watch;

use core::ops::ControlFlow;

pub use monitor::{Monitor, Progress, Stop};
#[cfg(feature = "std")]
pub use watch::Watch;

use crate::{Status, threads};

/// A job that works for a budget, and can then go on. Pauses never change its result.
pub trait Resumable {
    /// A budget that takes a few milliseconds at most on a desktop processor.
    const SLICE: u64;

    /// Works until it has a result, and takes the work from `budget`. The status is `Paused` if the
    /// budget ran out first.
    fn advance(&mut self, budget: &mut u64) -> Status;

    /// How far it has come.
    fn progress(&self) -> Progress<'_> {
        Progress::default()
    }
}

/// Runs `job` until it has a result, and polls `monitor` after each slice.
///
/// If the monitor stops it, the status is [`Stop::status`], and the job can be driven again.
pub fn drive(job: &mut impl Resumable, monitor: &mut dyn Monitor) -> Status {
    drive_with(job, |job| monitor.poll(job.progress()))
}

/// [`drive`], for a caller who looks at the job itself after each slice.
pub fn drive_with<J: Resumable>(job: &mut J, poll: impl FnMut(&J) -> ControlFlow<Stop>) -> Status {
    threads::keep(|| resume(job, &mut { J::SLICE }, poll))
}

/// Drives `job` on from the part of a slice that is left in `budget`. A caller who wants many
/// results keeps the budget between them, so that quick results cannot put the next poll off.
pub(crate) fn resume<J: Resumable>(
    job: &mut J,
    budget: &mut u64,
    mut poll: impl FnMut(&J) -> ControlFlow<Stop>,
) -> Status {
    loop {
        let status = job.advance(budget);
        if status != Status::Paused {
            return status;
        }
        if let ControlFlow::Break(stop) = poll(job) {
            return stop.status();
        }
        *budget = J::SLICE;
    }
}

/// Turns a test for stopping into one that breaks.
pub(crate) fn breaking(mut stop: impl FnMut() -> bool) -> impl FnMut() -> ControlFlow<()> {
    move || if stop() { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
}
