//! The caller's progress callback, as a monitor of jobs.

use core::ffi::c_void;
use core::ops::ControlFlow;

use nqueens_core::job::{self, Monitor};

/// Hears that `done` of `all` parts are finished. It returns 0 to go on, and anything else to stop.
pub type Progress = Option<unsafe extern "C" fn(done: u64, all: u64, user: *mut c_void) -> i32>;

pub(crate) unsafe fn tell(
    progress: Progress,
    done: u64,
    all: u64,
    user: *mut c_void,
) -> ControlFlow<()> {
    // SAFETY: by the contract, the callback takes these arguments and returns.
    match progress.map(|progress| unsafe { progress(done, all, user) }) {
        None | Some(0) => ControlFlow::Continue(()),
        Some(_) => ControlFlow::Break(()),
    }
}

/// `parts` gives the callback's `done` and `all` for a job's progress.
pub(crate) unsafe fn monitor(
    progress: Progress,
    user: *mut c_void,
    parts: impl Fn(job::Progress<'_>) -> (u64, u64),
) -> impl Monitor {
    move |so_far: job::Progress<'_>| {
        let (done, all) = parts(so_far);
        // SAFETY: the caller's promise is passed on.
        unsafe { tell(progress, done, all, user) }
    }
}
