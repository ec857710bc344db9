//! How a job ended, and the two pieces that most jobs use to find that out.

use core::ops::ControlFlow;

use crate::control::{Monitor, Progress, Resumable, Stop, resume};
use crate::{Status, threads};

/// How a job ended, and what it had by then.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Ending<T> {
    /// `Solved`: it did all that was asked. `Unsolvable`: it is proven that there is no board, or
    /// no further one. `Limit`: the time or a limit of the search ran out. `Paused`: it was
    /// interrupted.
    pub status: Status,
    /// What it found.
    pub result: T,
}

/// Polls the caller's monitor, and remembers why that stopped the job.
pub(super) struct Polling<'m> {
    monitor: &'m mut dyn Monitor,
    stop: Option<Stop>,
}

impl<'m> Polling<'m> {
    pub(super) fn new(monitor: &'m mut dyn Monitor) -> Self {
        Self { monitor, stop: None }
    }

    /// Polls for work that takes no reason for stopping.
    #[cfg(feature = "std")]
    pub(super) fn go_on(&mut self, progress: Progress<'_>) -> ControlFlow<()> {
        self.poll(progress).map_break(drop)
    }

    pub(super) fn has_stopped(&self) -> bool {
        self.stop.is_some()
    }

    /// The status of the job: the monitor's reason if the work was cut short, and else its own.
    pub(super) fn status(&self, own: Status) -> Status {
        match (own, self.stop) {
            (Status::Paused | Status::Limit, Some(stop)) => stop.status(),
            _ => own,
        }
    }
}

impl Monitor for Polling<'_> {
    /// Once the monitor has stopped the job, it is not asked again.
    fn poll(&mut self, progress: Progress<'_>) -> ControlFlow<Stop> {
        self.stop = self.stop.or_else(|| self.monitor.poll(progress).break_value());
        self.stop.map_or(ControlFlow::Continue(()), ControlFlow::Break)
    }
}

/// Drives `job` from one board to the next until it has given `wanted`, and counts them.
pub(super) fn each_board<J: Resumable, E>(
    job: &mut J,
    wanted: u64,
    monitor: &mut dyn Monitor,
    mut receive: impl FnMut(&J) -> Result<(), E>,
) -> Result<Ending<u64>, E> {
    threads::keep(|| {
        let mut budget = J::SLICE;
        for found in 0..wanted {
            match resume(job, &mut budget, |_| monitor.poll(Progress::after(found))) {
                Status::Solved => receive(job)?,
                status => return Ok(Ending { status, result: found }),
            }
        }
        Ok(Ending { status: Status::Solved, result: wanted })
    })
}
