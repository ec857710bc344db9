//! What must not outlive the command, even where it ends without unwinding: temporary files, and
//! the program that it is running.

use std::fs::{self, File};
use std::io;
use std::path::{Path, PathBuf};
use std::process::{Command, ExitStatus};
use std::sync::{Mutex, MutexGuard, PoisonError};
use std::thread;
use std::time::Duration;

use super::system::{self, ProcessTree};

struct Cleanup {
    files: Vec<PathBuf>,
    child: Option<ProcessTree>,
}

/// Each is made under the lock, so none exists that is not listed.
static CLEANUP: Mutex<Cleanup> = Mutex::new(Cleanup { files: Vec::new(), child: None });

fn lock() -> MutexGuard<'static, Cleanup> {
    CLEANUP.lock().unwrap_or_else(PoisonError::into_inner)
}

/// Creates a new file, which `clear` removes if it is still there.
pub(crate) fn create_file(path: &Path) -> io::Result<File> {
    let mut cleanup = lock();
    cleanup.files.push(path.into());
    File::create_new(path).inspect_err(|_| drop(cleanup.files.pop()))
}

/// Runs a program to its end. An interrupt ends it, and whatever it started ends with it.
pub(crate) fn run_child(command: &mut Command) -> io::Result<ExitStatus> {
    let mut cleanup = lock();
    if system::caught() {
        return Err(io::ErrorKind::Interrupted.into());
    }
    let (mut child, tree) = ProcessTree::start(command)?;
    cleanup.child = Some(tree);
    drop(cleanup);
    let status = child.wait();
    end_child();
    status
}

pub(super) fn end_child() {
    lock().child = None;
}

/// Removes them all, and lets no more be made: the process must end next.
pub(crate) fn clear() {
    // The lock may be this thread's own, if an allocation failed under it.
    let cleanup = (0..50).find_map(|_| {
        CLEANUP.try_lock().inspect_err(|_| thread::sleep(Duration::from_millis(1))).ok()
    });
    let Some(mut cleanup) = cleanup else { return };
    cleanup.child = None;
    cleanup.files.iter().for_each(|path| drop(fs::remove_file(path)));
    std::mem::forget(cleanup);
}
