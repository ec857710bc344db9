//! Console events and job objects on Windows.
#![allow(unsafe_code)]

use std::io;
use std::os::windows::io::{AsRawHandle, HandleOrNull, OwnedHandle};
use std::process::{Child, Command};
use std::ptr::null;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::Duration;

use windows_sys::Win32::System::Console::SetConsoleCtrlHandler;
use windows_sys::Win32::System::JobObjects::{
    AssignProcessToJobObject, CreateJobObjectW, JOB_OBJECT_LIMIT_KILL_ON_JOB_CLOSE,
    JOBOBJECT_EXTENDED_LIMIT_INFORMATION, JobObjectExtendedLimitInformation,
    SetInformationJobObject,
};

static CAUGHT: AtomicBool = AtomicBool::new(false);

/// Catches Ctrl-C, Ctrl-Break and the closing of the console.
pub(super) fn catch_signals() {
    extern "system" fn handle(_event: u32) -> i32 {
        CAUGHT.store(true, Ordering::Relaxed);
        // This has a thread of its own, and a closed console ends the process when it returns.
        std::thread::sleep(Duration::from_secs(4));
        1
    }
    // SAFETY: `handle` has the signature asked for, and lives as long as the process.
    unsafe { SetConsoleCtrlHandler(Some(handle), 1) };
}

/// Whether an event has asked the command to end.
pub(crate) fn caught() -> bool {
    CAUGHT.load(Ordering::Relaxed)
}

/// A child and all that it starts, as a job. Dropping it kills them, as does any end of ours.
pub(super) struct ProcessTree {
    _job: OwnedHandle,
}

impl ProcessTree {
    pub(super) fn start(command: &mut Command) -> io::Result<(Child, Self)> {
        // SAFETY: both arguments may be null, and the result is null or a handle that is ours.
        let job = unsafe { HandleOrNull::from_raw_handle(CreateJobObjectW(null(), null())) };
        let job = OwnedHandle::try_from(job).map_err(|_| io::Error::last_os_error())?;
        let mut limits = JOBOBJECT_EXTENDED_LIMIT_INFORMATION::default();
        limits.BasicLimitInformation.LimitFlags = JOB_OBJECT_LIMIT_KILL_ON_JOB_CLOSE;
        let (class, bytes) = (JobObjectExtendedLimitInformation, size_of_val(&limits) as u32);
        let child = command.spawn()?;
        // SAFETY: both handles are open, and `limits` is the structure of that class. Joining fails
        // if the child has ended already, which does no harm.
        unsafe {
            SetInformationJobObject(job.as_raw_handle(), class, (&raw const limits).cast(), bytes);
            AssignProcessToJobObject(job.as_raw_handle(), child.as_raw_handle());
        }
        Ok((child, Self { _job: job }))
    }
}
