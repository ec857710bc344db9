//! Times whole processes, and tabulates their times against one another.
//!
//! A command's timed runs follow directly on untimed ones, since a virtual machine is slow to hand
//! out memory that has not been used in the last seconds.

use std::fs::File;
use std::io::{self, Read, Seek, SeekFrom};
use std::process::{Command, ExitStatus, Stdio};
use std::time::Instant;

use nqueens_formats::human::{duration, figure, grouped};

use crate::table::Table;

/// The untimed runs last `WARM_UP_SECONDS` at sizes from `WARM_UP_N`, and proportionally less at
/// smaller sizes.
const WARM_UP_SECONDS: f64 = 3.0;
const WARM_UP_N: u32 = 10_000_000;

/// Runs a command to its end, as [`Command::status`] does.
pub type Launch = fn(&mut Command) -> io::Result<ExitStatus>;

/// A command to time. `{n}` and `{seed}` in its words are filled in for each run.
#[derive(Clone, Debug)]
pub struct TimedCommand {
    name: String,
    words: Vec<String>,
    /// The heading of a column of ratios to this command.
    baseline: Option<String>,
    launch: Launch,
}

impl TimedCommand {
    /// A command given word by word.
    pub fn new(name: &str, words: &[&str]) -> Self {
        let words = words.iter().map(ToString::to_string).collect();
        Self { name: name.into(), words, baseline: None, launch: Command::status }
    }

    /// A command split as a shell would, if it has a program and an `{n}`. On Windows a backslash
    /// is part of a path, and escapes nothing.
    pub fn parse(line: &str) -> Option<Self> {
        let words = split(line, cfg!(windows))?;
        let sized = words.iter().any(|word| word.contains("{n}"));
        sized.then(|| Self { words, ..Self::new(line, &[]) })
    }

    /// Adds a column with this heading to the table, of each command's time over this one's.
    pub fn with_ratios(self, heading: &str) -> Self {
        Self { baseline: Some(heading.into()), ..self }
    }

    /// Leaves running it to `launch`, which may end it early.
    pub fn launched_by(self, launch: Launch) -> Self {
        Self { launch, ..self }
    }

    /// Warms up with at least one untimed run, and then times the seeds from 1 to `runs`.
    fn sorted_times(
        &self,
        n: u32,
        runs: u32,
        on_timed_run: &mut dyn FnMut(),
    ) -> io::Result<Vec<f64>> {
        let warm_up = WARM_UP_SECONDS * f64::from(n.min(WARM_UP_N)) / f64::from(WARM_UP_N);
        let began = Instant::now();
        self.time(n, 0)?;
        while began.elapsed().as_secs_f64() < warm_up {
            self.time(n, 0)?;
        }
        let times = (1..=runs.max(1)).map(|seed| self.time(n, seed).inspect(|_| on_timed_run()));
        let mut times = times.collect::<io::Result<Vec<_>>>()?;
        times.sort_by(f64::total_cmp);
        Ok(times)
    }

    fn time(&self, n: u32, seed: u32) -> io::Result<f64> {
        let fill = |word: &String| {
            word.replace("{n}", &n.to_string()).replace("{seed}", &seed.to_string())
        };
        let mut words = self.words.iter().map(fill);
        let mut command = Command::new(words.next().unwrap_or_default());
        // A pipe would have to be emptied while the clock runs.
        let messages = tempfile::tempfile().ok();
        let stderr = messages.as_ref().and_then(|file| file.try_clone().ok());
        command.args(words).stdin(Stdio::null()).stdout(Stdio::null());
        command.stderr(stderr.map_or_else(Stdio::null, Stdio::from));
        let began = Instant::now();
        let failure = match (self.launch)(&mut command) {
            Ok(status) if status.success() => return Ok(began.elapsed().as_secs_f64()),
            Ok(status) => {
                let why = messages.and_then(stderr_tail).unwrap_or_default();
                format!("`{}` at n = {n} ended with {status}{why}", self.name)
            }
            Err(error) => format!("cannot run `{}`: {error}", self.name),
        };
        Err(io::Error::other(failure))
    }
}

fn split(line: &str, plain_backslashes: bool) -> Option<Vec<String>> {
    if !plain_backslashes {
        return shlex::split(line);
    }
    // No argument can hold a NUL, so NUL can stand in for the backslashes while the line is split.
    let words = shlex::split(&line.replace('\\', "\0"))?;
    Some(words.iter().map(|word| word.replace('\0', "\\")).collect())
}

/// The end of what a command wrote, on one line after a colon, if it wrote anything.
fn stderr_tail(mut messages: File) -> Option<String> {
    const MOST_BYTES: u64 = 400;
    let start = messages.metadata().ok()?.len().saturating_sub(MOST_BYTES);
    let mut tail = Vec::new();
    messages.seek(SeekFrom::Start(start)).ok()?;
    messages.take(MOST_BYTES).read_to_end(&mut tail).ok()?;
    let tail = String::from_utf8_lossy(&tail);
    let words: Vec<&str> = tail.split_whitespace().collect();
    let cut = if start > 0 { "..." } else { "" };
    (!words.is_empty()).then(|| format!(": {cut}{}", words.join(" ")))
}

/// Runs each command `runs` times at each size, and calls `on_timed_run` after each. The table
/// gives each median time as a ratio to the first command's, and to those of any further baselines.
pub fn compare_commands(
    commands: &[TimedCommand],
    sizes: &[u32],
    runs: u32,
    mut on_timed_run: impl FnMut(),
) -> io::Result<Table> {
    let further = commands.iter().enumerate();
    let further =
        further.filter_map(|(index, command)| Some((index, command.baseline.as_deref()?)));
    let (baselines, headings): (Vec<usize>, Vec<&str>) =
        [(0, "ratio")].into_iter().chain(further).unzip();
    let mut table =
        Table::new([&["n", "command", "median", "best", "ns a queen"], &*headings].concat());
    for &n in sizes {
        let times = commands.iter().map(|command| command.sorted_times(n, runs, &mut on_timed_run));
        let times = times.collect::<io::Result<Vec<_>>>()?;
        let median = |times: &[f64]| times[(times.len() - 1) / 2].midpoint(times[times.len() / 2]);
        for (command, own) in commands.iter().zip(&times) {
            let cells = [
                grouped(n),
                command.name.clone(),
                duration(median(own)),
                duration(own[0]),
                figure(median(own) * 1e9 / f64::from(n)),
            ];
            let ratios = baselines.iter().map(|&index| figure(median(own) / median(&times[index])));
            table.push(cells.into_iter().chain(ratios));
        }
    }
    Ok(table)
}

#[test]
fn a_windows_path_keeps_its_backslashes() {
    let words = split(r#".\x.exe "C:\My Files\" \\host\a {n}"#, true).unwrap();
    assert_eq!(words, [r".\x.exe", r"C:\My Files\", r"\\host\a", "{n}"]);
    assert_eq!(split(r"./a\ b {n}", false).unwrap(), ["./a b", "{n}"]);
}
