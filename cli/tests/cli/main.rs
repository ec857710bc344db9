//! The command, run as its users run it.

mod reading;
mod solving;

use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::{Child, Command, Stdio};

use serde_json::Value;

struct Ran {
    status: i32,
    out: String,
    err: String,
    bytes: Vec<u8>,
}

impl Ran {
    fn json(&self) -> Vec<Value> {
        self.out.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
    }

    #[track_caller]
    fn ok(self) -> Self {
        assert_eq!(self.status, 0, "{}{}", self.out, self.err);
        self
    }

    /// Status 2, and one line that has `words` in it.
    #[track_caller]
    fn refused(self, words: &str) {
        assert!(
            self.status == 2 && self.err.contains(words),
            "{}: {}{}",
            self.status,
            self.out,
            self.err
        );
        assert_eq!(
            self.err.lines().filter(|line| !line.starts_with("read ")).count(),
            1,
            "{}",
            self.err
        );
    }
}

/// Starts `nqueens` with arguments split at spaces.
fn start(folder: &Path, arguments: &str) -> Child {
    let mut command = Command::new(env!("CARGO_BIN_EXE_nqueens"));
    command.args(arguments.split_whitespace()).current_dir(folder);
    command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap()
}

fn wait(mut child: Child, input: &[u8]) -> Ran {
    let mut stdin = child.stdin.take().unwrap();
    let output = std::thread::scope(|scope| {
        scope.spawn(move || stdin.write_all(input));
        child.wait_with_output().unwrap()
    });
    let text = |bytes: &[u8]| String::from_utf8_lossy(bytes).into_owned();
    Ran {
        status: output.status.code().unwrap_or(-1),
        out: text(&output.stdout),
        err: text(&output.stderr),
        bytes: output.stdout,
    }
}

fn run_in(folder: impl AsRef<Path>, arguments: &str) -> Ran {
    wait(start(folder.as_ref(), arguments), b"")
}

fn pipe(input: impl AsRef<[u8]>, arguments: &str) -> Ran {
    wait(start(Path::new("."), arguments), input.as_ref())
}

fn run(arguments: &str) -> Ran {
    pipe("", arguments)
}

/// Runs a shell line in which `$0` is the command.
#[cfg(unix)]
fn shell(folder: impl AsRef<Path>, line: &str) -> Ran {
    let mut command = Command::new("bash");
    command.args(["-o", "pipefail", "-c", line, env!("CARGO_BIN_EXE_nqueens")]).current_dir(folder);
    wait(
        command
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .stderr(Stdio::piped())
            .spawn()
            .unwrap(),
        b"",
    )
}

#[cfg(unix)]
fn signal(child: &Child, name: &str) {
    shell(".", &format!("kill -{name} {}", child.id())).ok();
}

/// Waits until `ready` holds.
fn until(ready: impl Fn() -> bool) {
    let waited = (0..6000).any(|_| {
        std::thread::sleep(std::time::Duration::from_millis(10));
        ready()
    });
    assert!(waited, "it never happened");
}

/// A folder of outside data and the rows of its `answers.tsv`, if it lies beside the checkout.
fn outside_data(name: &str) -> Option<(PathBuf, Vec<Vec<String>>)> {
    let shared = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../shared");
    if !shared.exists() {
        _ = writeln!(
            std::io::stderr(),
            "skipped: the tests of ../shared/data/{name}, which is absent"
        );
        return None;
    }
    let folder = shared.join("data").join(name);
    let answers = std::fs::read_to_string(folder.join("answers.tsv")).unwrap();
    Some((
        folder,
        answers.lines().skip(1).map(|line| line.split('\t').map(String::from).collect()).collect(),
    ))
}
