//! Ways to run the command, for every test target.
#![allow(dead_code, reason = "each target uses only some")]

use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::{Child, Command, Stdio};

use serde_json::Value;

pub(crate) struct Ran {
    pub(crate) status: i32,
    pub(crate) out: String,
    pub(crate) err: String,
    pub(crate) bytes: Vec<u8>,
}

impl Ran {
    pub(crate) fn json(&self) -> Vec<Value> {
        self.out.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
    }

    #[track_caller]
    pub(crate) fn ok(self) -> Self {
        assert_eq!(self.status, 0, "{}{}", self.out, self.err);
        self
    }

    /// Status 2, and one line that has `words` in it.
    #[track_caller]
    pub(crate) fn refused(self, words: &str) {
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

pub(crate) const NQUEENS: &str = env!("CARGO_BIN_EXE_nqueens");

/// A program with pipes for its streams.
pub(crate) fn piped(program: &str, folder: impl AsRef<Path>) -> Command {
    #[cfg(unix)]
    undo_nohup();
    let mut command = Command::new(program);
    command.current_dir(folder).stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    command
}

/// Under `nohup`, children would inherit an ignored SIGHUP. A handler is not inherited.
#[cfg(unix)]
fn undo_nohup() {
    static HANDLER: std::sync::Once = std::sync::Once::new();
    HANDLER.call_once(|| {
        let always = std::sync::Arc::new(true.into());
        signal_hook::flag::register_conditional_default(libc::SIGHUP, always).unwrap();
    });
}

/// `nqueens` with arguments split at spaces.
pub(crate) fn command(folder: impl AsRef<Path>, arguments: &str) -> Command {
    let mut command = piped(NQUEENS, folder);
    command.args(arguments.split_whitespace());
    command
}

pub(crate) fn start(folder: &Path, arguments: &str) -> Child {
    command(folder, arguments).spawn().unwrap()
}

pub(crate) fn wait(mut child: Child, input: &[u8]) -> Ran {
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

pub(crate) fn run_in(folder: impl AsRef<Path>, arguments: &str) -> Ran {
    wait(start(folder.as_ref(), arguments), b"")
}

/// Runs it with a variable in its environment.
pub(crate) fn run_with(folder: impl AsRef<Path>, variable: (&str, &str), arguments: &str) -> Ran {
    wait(command(folder, arguments).envs([variable]).spawn().unwrap(), b"")
}

pub(crate) fn pipe(input: impl AsRef<[u8]>, arguments: &str) -> Ran {
    wait(start(Path::new("."), arguments), input.as_ref())
}

pub(crate) fn run(arguments: &str) -> Ran {
    pipe("", arguments)
}

/// Runs a shell line in which `$0` is the command.
#[cfg(unix)]
pub(crate) fn shell(folder: impl AsRef<Path>, line: &str) -> Ran {
    wait(piped("bash", folder).args(["-o", "pipefail", "-c", line, NQUEENS]).spawn().unwrap(), b"")
}

#[cfg(unix)]
pub(crate) fn signal(child: &Child, name: &str) {
    shell(".", &format!("kill -{name} {}", child.id())).ok();
}

/// Waits until `ready` holds.
pub(crate) fn until(ready: impl Fn() -> bool) {
    let waited = (0..6000).any(|_| {
        std::thread::sleep(std::time::Duration::from_millis(10));
        ready()
    });
    assert!(waited, "it never happened");
}

fn outside_folder() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../../shared")
}

/// The rows of a table of outside data, if that lies beside the checkout.
pub(crate) fn outside_table(name: &str) -> Option<Vec<Vec<String>>> {
    if !outside_folder().exists() {
        assert!(std::env::var_os("CI").is_none(), "in CI, ../shared must lie beside the checkout");
        _ = writeln!(
            std::io::stderr(),
            "skipped: the tests of ../shared/data/{name}, which is absent"
        );
        return None;
    }
    let table = std::fs::read_to_string(outside_folder().join("data").join(name)).unwrap();
    Some(table.lines().skip(1).map(|line| line.split('\t').map(String::from).collect()).collect())
}

/// A folder of outside data, and the rows of its `answers.tsv`.
pub(crate) fn outside_data(name: &str) -> Option<(PathBuf, Vec<Vec<String>>)> {
    Some((outside_folder().join("data").join(name), outside_table(&format!("{name}/answers.tsv"))?))
}
