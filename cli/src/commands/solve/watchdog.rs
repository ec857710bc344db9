//! Ends the command when a step of its search would outlast the time limit. On a board of a hundred
//! million, one pass takes seconds.

use std::sync::mpsc::{self, RecvTimeoutError, Sender};
use std::thread;
use std::time::Duration;

use nqueens_core::job::Watch;
use nqueens_formats::human::duration;

use crate::process::{Exit, cleanup, say};

const GRACE: Duration = Duration::from_millis(150);

/// A thread that ends the process shortly after the limit, unless this is dropped first. It is only
/// for a command that has nothing to write.
pub(super) struct Watchdog {
    _alive: Sender<()>,
}

impl Watchdog {
    /// `how` names the search in the closing line.
    pub(super) fn start(limit: Duration, how: String) -> Self {
        let ((alive, dropped), watch) = (mpsc::channel(), Watch::start(None));
        // Without a thread, the search still looks at the clock between its steps.
        let _ = thread::Builder::new().spawn(move || {
            if dropped.recv_timeout(limit.saturating_add(GRACE)) == Err(RecvTimeoutError::Timeout) {
                let time = duration(watch.elapsed().as_secs_f64());
                say!("limit reached after {time}, not solved ({how})");
                cleanup::clear();
                std::process::exit(Exit::Limit as i32);
            }
        });
        Self { _alive: alive }
    }
}
