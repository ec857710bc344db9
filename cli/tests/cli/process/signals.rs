//! A signal leaves no file and no false verdict.

use std::io::Write;
use std::os::unix::process::ExitStatusExt;

use tempfile::tempdir;

use super::files_in;
use crate::*;

#[test]
fn a_signal_leaves_no_file() {
    // The last is fatal to any program, and is so here.
    for (name, ending) in
        [("INT", Ok(130)), ("TERM", Ok(130)), ("HUP", Ok(130)), ("USR1", Err(Some(libc::SIGUSR1)))]
    {
        // One is in the middle of its work, and the other blocked on its input.
        for arguments in ["solve 1000 --solutions 1e9 --format none -o new", "show - -o new"] {
            let folder = tempdir().unwrap();
            let mut child = start(folder.path(), arguments);
            let _open = child.stdin.take();
            until(|| files_in(&folder) == 1);
            signal(&child, name);
            let status = child.wait().unwrap();
            assert_eq!(status.code().ok_or(status.signal()), ending, "{name} {arguments}");
            assert_eq!(files_in(&folder), 0);
        }
    }
}

#[test]
fn nohup_still_shields_the_command() {
    let folder = tempdir().unwrap();
    let child = piped("nohup", &folder).args([NQUEENS, "verify", "-", "-o", "f"]).spawn().unwrap();
    until(|| files_in(&folder) == 1);
    signal(&child, "HUP");
    wait(child, b"2 4 1 3\n").ok();
}

/// Ctrl-C also ends the program before it in a pipeline, so the input seems complete.
#[test]
fn an_interrupted_verify_gives_no_verdict() {
    let folder = tempdir().unwrap();
    let mut child = start(folder.path(), "verify - -o verdict");
    child.stdin.as_mut().unwrap().write_all(b"2 4 1 3\n").unwrap();
    until(|| files_in(&folder) == 1);
    signal(&child, "INT");
    assert_eq!((wait(child, b"").status, files_in(&folder)), (130, 0));
}
