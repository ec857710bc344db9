//! Ctrl-C and `kill`. Work polls `requested` and winds up; if it is stuck in a long step or a
//! blocked read, a watchdog removes the unfinished files and ends the process.

use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, LazyLock, Mutex, MutexGuard, PoisonError};
use std::thread;
use std::time::Duration;

use signal_hook::consts::signal;

use super::{Exit, Failure, Result};

const POLL: Duration = Duration::from_millis(50);
const GRACE: Duration = Duration::from_millis(400);

static REQUESTED: LazyLock<Arc<AtomicBool>> = LazyLock::new(Arc::default);
static UNFINISHED: Mutex<Vec<PathBuf>> = Mutex::new(Vec::new());

/// If this fails, the signals keep their default effect, which also ends the process.
pub(crate) fn watch() {
    let watchdog = thread::Builder::new().spawn(|| {
        while !requested() {
            thread::sleep(POLL);
        }
        thread::sleep(GRACE);
        let files = unfinished();
        files.iter().for_each(|path| drop(std::fs::remove_file(path)));
        std::process::exit(Exit::Interrupted as i32);
    });
    if watchdog.is_ok() {
        for signal in [signal::SIGINT, signal::SIGTERM] {
            let _ = signal_hook::flag::register(signal, Arc::clone(&REQUESTED));
        }
    }
    // With a handler, passing a file-size limit is a write error like any other.
    #[cfg(unix)]
    let _ = signal_hook::flag::register(signal::SIGXFSZ, Arc::default());
}

pub(crate) fn requested() -> bool {
    REQUESTED.load(Ordering::Relaxed)
}

pub(crate) fn check() -> Result<()> {
    if requested() { Err(Failure::Interrupted) } else { Ok(()) }
}

/// Has the watchdog remove this temporary file, if it is still there.
pub(crate) fn remove_if_interrupted(path: &Path) {
    unfinished().push(path.into());
}

fn unfinished() -> MutexGuard<'static, Vec<PathBuf>> {
    UNFINISHED.lock().unwrap_or_else(PoisonError::into_inner)
}
