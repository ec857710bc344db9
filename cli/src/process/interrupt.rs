//! Ctrl-C, `kill` and a closed terminal. Work polls `requested` and stops; if it is stuck in a
//! long step or a blocked read, a watchdog clears up and ends the process.

use std::thread;
use std::time::Duration;

use super::exit::{Exit, Failure, Result};
pub(crate) use super::system::caught as requested;
use super::{cleanup, system};

const POLL: Duration = Duration::from_millis(50);
const GRACE: Duration = Duration::from_millis(350);

/// Where no thread can start, the signals keep their default effect, which also ends the process.
pub(crate) fn watch() {
    let watchdog = thread::Builder::new().spawn(|| {
        while !requested() {
            thread::sleep(POLL);
        }
        cleanup::end_child();
        thread::sleep(GRACE);
        end()
    });
    if watchdog.is_ok() {
        system::catch_signals();
    }
    #[cfg(unix)]
    system::survive_file_size_limit();
}

pub(crate) fn check() -> Result<()> {
    if requested() { Err(Failure::Interrupted) } else { Ok(()) }
}

/// Ends the process after an interrupt.
pub(crate) fn end() -> ! {
    cleanup::clear();
    #[cfg(unix)]
    system::pass_signal_on();
    std::process::exit(Exit::Interrupted as i32)
}
