//! Times whole processes side by side.
//!
//! Each command's runs follow one another and some untimed ones, since a virtual machine is slow to
//! hand out memory that has not been used in the last seconds.

use std::io;
use std::process::{Command, Stdio};
use std::time::Instant;

use crate::table::{Table, duration, figure, grouped};

/// Untimed runs go on for this long from this size, and for less in proportion below it.
const WARM_UP_SECONDS: f64 = 3.0;
const WARM_UP_N: u32 = 10_000_000;

/// A command in a race. `{n}` and `{seed}` in its words are filled in for each run.
#[derive(Clone, Debug)]
pub struct Runner {
    name: String,
    words: Vec<String>,
}

impl Runner {
    /// A command given word by word.
    pub fn new(name: &str, words: &[&str]) -> Self {
        Self { name: name.into(), words: words.iter().map(ToString::to_string).collect() }
    }

    /// A command split as a shell would, if it has a program and an `{n}`.
    pub fn parse(line: &str) -> Option<Self> {
        let words =
            shlex::split(line).filter(|words| words.iter().any(|word| word.contains("{n}")))?;
        Some(Self { name: line.into(), words })
    }

    fn time(&self, n: u32, seed: u32) -> io::Result<f64> {
        let fill = |word: &String| {
            word.replace("{n}", &n.to_string()).replace("{seed}", &seed.to_string())
        };
        let mut words = self.words.iter().map(fill);
        let mut command = Command::new(words.next().unwrap_or_default());
        command.args(words).stdin(Stdio::null()).stdout(Stdio::null()).stderr(Stdio::null());
        let began = Instant::now();
        match command.status() {
            Ok(status) if status.success() => Ok(began.elapsed().as_secs_f64()),
            Ok(status) => {
                Err(io::Error::other(format!("`{}` at n = {n} ended with {status}", self.name)))
            }
            Err(error) => Err(io::Error::other(format!("cannot run `{}`: {error}", self.name))),
        }
    }
}

/// Runs each command `runs` times at each size, calling `ran` after each timed run, and tabulates the
/// medians against the first command's.
pub fn race(
    runners: &[Runner],
    sizes: &[u32],
    runs: u32,
    mut ran: impl FnMut(),
) -> io::Result<Table> {
    let mut table = Table::new(["n", "command", "median", "best", "ns a queen", "ratio"]);
    for &n in sizes {
        let mut times = vec![Vec::new(); runners.len()];
        for (runner, times) in runners.iter().zip(&mut times) {
            let began = Instant::now();
            while began.elapsed().as_secs_f64()
                < WARM_UP_SECONDS * f64::from(n.min(WARM_UP_N)) / f64::from(WARM_UP_N)
                || times.is_empty()
            {
                times.push(runner.time(n, 0)?);
            }
            times.clear();
            for seed in 1..=runs.max(1) {
                times.push(runner.time(n, seed)?);
                ran();
            }
        }
        times.iter_mut().for_each(|times| times.sort_by(f64::total_cmp));
        let median = |times: &[f64]| times[(times.len() - 1) / 2].midpoint(times[times.len() / 2]);
        for (runner, own) in runners.iter().zip(&times) {
            table.push([
                grouped(n),
                runner.name.clone(),
                duration(median(own)),
                duration(own[0]),
                figure(median(own) * 1e9 / f64::from(n)),
                figure(median(own) / median(&times[0])),
            ]);
        }
    }
    Ok(table)
}
