//! Signals and process groups on Unix.
#![allow(unsafe_code)]

use std::ffi::c_int;
use std::io;
use std::mem::MaybeUninit;
use std::os::unix::process::CommandExt;
use std::process::{Child, Command};
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Arc, LazyLock};

use signal_hook::consts::signal::*;

/// These end it as they end any program, once it has cleared up. The others give status 130.
const FATAL: [c_int; 5] = [SIGQUIT, SIGALRM, SIGUSR1, SIGUSR2, SIGXCPU];

/// The last signal, or 0.
static CAUGHT: LazyLock<Arc<AtomicUsize>> = LazyLock::new(Arc::default);

pub(super) fn catch_signals() {
    // `nohup` works by ignoring a signal, which a handler would undo.
    let unless_ignored = FATAL.into_iter().chain([SIGHUP]).filter(|&signal| !is_ignored(signal));
    for signal in unless_ignored.chain([SIGINT, SIGTERM]) {
        let _ = signal_hook::flag::register_usize(signal, Arc::clone(&CAUGHT), signal as usize);
    }
}

fn is_ignored(signal: c_int) -> bool {
    let mut action = MaybeUninit::<libc::sigaction>::zeroed();
    // SAFETY: with no new action the call only fills `action`, for which zeros are valid too.
    unsafe {
        libc::sigaction(signal, std::ptr::null(), action.as_mut_ptr());
        action.assume_init().sa_sigaction == libc::SIG_IGN
    }
}

/// With a handler, passing the limit is a write error like any other.
pub(super) fn survive_file_size_limit() {
    let _ = signal_hook::flag::register(SIGXFSZ, Arc::default());
}

/// Whether a signal has asked the command to end.
pub(crate) fn caught() -> bool {
    CAUGHT.load(Ordering::Relaxed) != 0
}

/// Gives a fatal signal its usual effect.
pub(super) fn pass_signal_on() {
    let signal = CAUGHT.load(Ordering::Relaxed) as c_int;
    if FATAL.contains(&signal) {
        let _ = signal_hook::low_level::emulate_default_handler(signal);
    }
}

/// A child and all that it starts, as a process group. Dropping it kills them.
pub(super) struct ProcessTree(libc::pid_t);

impl ProcessTree {
    pub(super) fn start(command: &mut Command) -> io::Result<(Child, Self)> {
        let child = command.process_group(0).spawn()?;
        let tree = Self(child.id() as libc::pid_t);
        Ok((child, tree))
    }
}

impl Drop for ProcessTree {
    fn drop(&mut self) {
        // SAFETY: the call touches no memory.
        unsafe { libc::killpg(self.0, SIGKILL) };
    }
}
