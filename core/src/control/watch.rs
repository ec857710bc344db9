//! The monitor for time limits, Ctrl-C and progress. It holds the only clock that jobs run by.

use core::ops::ControlFlow;
use core::time::Duration;
use std::time::Instant;

use super::{Monitor, Progress, Stop};

/// A report may draw on a terminal or wait for an interpreter's lock, so it comes only this often.
const REPORT_INTERVAL: Duration = Duration::from_millis(50);

/// A stopwatch with a time limit. As a [`Monitor`], it stops a job when the time is up.
#[derive(Clone, Copy, Debug)]
pub struct Watch {
    began: Instant,
    time_limit: Option<Duration>,
}

impl Watch {
    /// Starts the time now.
    pub fn start(time_limit: Option<Duration>) -> Self {
        Self { began: Instant::now(), time_limit }
    }

    /// The time since the start.
    pub fn elapsed(&self) -> Duration {
        self.began.elapsed()
    }

    /// A monitor that keeps the time limit, and calls `report` about twenty times a second.
    /// `report` shows the progress or looks for Ctrl-C, and interrupts the job by breaking.
    pub fn reporting(self, report: impl FnMut(Progress<'_>) -> ControlFlow<()>) -> impl Monitor {
        Reporting { watch: self, report, due: self.elapsed() + REPORT_INTERVAL }
    }

    fn check(&self, elapsed: Duration) -> ControlFlow<Stop> {
        match self.time_limit.and_then(|limit| elapsed.checked_sub(limit)) {
            Some(overdue) => ControlFlow::Break(Stop::TimeLimit { overdue }),
            None => ControlFlow::Continue(()),
        }
    }
}

impl Monitor for Watch {
    fn poll(&mut self, _: Progress<'_>) -> ControlFlow<Stop> {
        self.check(self.elapsed())
    }
}

struct Reporting<M> {
    watch: Watch,
    report: M,
    /// The elapsed time at which the next report is due.
    due: Duration,
}

impl<M: Monitor> Monitor for Reporting<M> {
    fn poll(&mut self, progress: Progress<'_>) -> ControlFlow<Stop> {
        let elapsed = self.watch.elapsed();
        if elapsed >= self.due {
            self.report.poll(progress)?;
            self.due = self.watch.elapsed() + REPORT_INTERVAL;
        }
        self.watch.check(elapsed)
    }
}
