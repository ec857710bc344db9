//! Times a job, shows its progress, and stops it at a time limit or an interrupt.

use std::cell::RefCell;
use std::ops::ControlFlow;
use std::time::Duration;

use indicatif::{ProgressBar, ProgressDrawTarget, ProgressFinish, ProgressStyle};
use nqueens_core::job::{Monitor, Progress, Stop, Watch};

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

/// The time of one job, and its progress bar.
pub(crate) struct Tracker {
    watch: Watch,
    bar: RefCell<Option<ProgressBar>>,
}

impl Tracker {
    pub(crate) fn start(time_limit: Option<Duration>) -> Self {
        Self { watch: Watch::start(time_limit), bar: RefCell::new(None) }
    }

    pub(crate) fn seconds(&self) -> f64 {
        self.watch.elapsed().as_secs_f64()
    }

    /// A monitor that shows the job's progress with the words of `message`.
    pub(crate) fn monitor(&self, mut message: impl FnMut(Progress<'_>) -> String) -> impl Monitor {
        self.reporting(move |progress| {
            self.show(progress.share, message(progress));
            ControlFlow::Continue(())
        })
    }

    /// A monitor that leaves the progress to `report`.
    pub(crate) fn reporting(
        &self,
        report: impl FnMut(Progress<'_>) -> ControlFlow<()>,
    ) -> impl Monitor {
        Interruptible(self.watch.reporting(report))
    }

    /// Shows a message, with a bar if the share of the work that is done is known.
    pub(crate) fn show(&self, share: Option<f64>, message: String) {
        const STEPS: u64 = 1_000_000;
        if self.watch.elapsed() >= QUIET {
            let mut shown = self.bar.borrow_mut();
            let shown = shown.get_or_insert_with(|| bar(share.map(|_| STEPS)));
            shown.set_position((share.unwrap_or(0.0) * STEPS as f64) as u64);
            shown.set_message(message);
            shown.tick();
        }
    }

    /// Clears the bar before a result is printed.
    pub(crate) fn hide(&self) {
        self.bar.take();
    }
}

/// Looks for an interrupt at every poll, since that costs nothing.
struct Interruptible<M>(M);

impl<M: Monitor> Monitor for Interruptible<M> {
    fn poll(&mut self, progress: Progress<'_>) -> ControlFlow<Stop> {
        if interrupt::requested() {
            return ControlFlow::Break(Stop::Interrupt);
        }
        self.0.poll(progress)
    }
}
