//! Progress bars, and the pace of a job that runs a slice at a time.

use std::time::{Duration, Instant};

use indicatif::{ProgressBar, ProgressDrawTarget, ProgressFinish, ProgressStyle};
use nqueens_core::Status;

use super::interrupt;

/// Work shorter than this shows no bar.
const QUIET: Duration = Duration::from_millis(300);

/// A bar on a terminal's standard error, with the time left if the length is known.
pub(crate) fn bar(length: Option<u64>) -> ProgressBar {
    let template = match length {
        Some(_) => "{bar:30} {percent:>3}%  {elapsed}, {eta} left  {msg}",
        None => "{spinner} {elapsed}  {msg}",
    };
    let style =
        ProgressStyle::with_template(template).unwrap_or_else(|_| ProgressStyle::default_bar());
    ProgressBar::with_draw_target(length, ProgressDrawTarget::stderr_with_hz(10))
        .with_style(style)
        .with_finish(ProgressFinish::AndClear)
}

/// Decides between slices whether a job goes on, and shows how far it is.
pub(crate) struct Pace {
    began: Instant,
    limit: Option<Duration>,
    shown: Option<(ProgressBar, Instant)>,
}

impl Pace {
    /// A budget of a few milliseconds.
    pub(crate) const SLICE: u64 = 1 << 15;

    pub(crate) fn new(limit: Option<Duration>) -> Self {
        Self { began: Instant::now(), limit, shown: None }
    }

    pub(crate) fn seconds(&self) -> f64 {
        self.began.elapsed().as_secs_f64()
    }

    /// `Paused` after an interrupt, and `Limit` once the time is up.
    pub(crate) fn halt(&self) -> Option<Status> {
        if interrupt::requested() {
            return Some(Status::Paused);
        }
        self.limit.filter(|&limit| self.began.elapsed() >= limit).map(|_| Status::Limit)
    }

    /// Shows a message, and a bar if `part` gives the work done and the whole.
    pub(crate) fn show(&mut self, part: Option<(u64, u64)>, message: impl FnOnce() -> String) {
        let due = self.shown.as_ref().map_or(self.began + QUIET, |(_, at)| *at + QUIET / 3);
        if Instant::now() >= due {
            let bar =
                self.shown.take().map_or_else(|| bar(part.map(|part| part.1)), |(bar, _)| bar);
            bar.set_position(part.map_or(0, |part| part.0));
            bar.set_message(message());
            bar.tick();
            self.shown = Some((bar, Instant::now()));
        }
    }

    /// Clears the bar before a result is printed.
    pub(crate) fn hide(&mut self) {
        self.shown = None;
    }
}
