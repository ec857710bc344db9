//! Numbers as people type them on a command line.

use std::time::Duration;

pub(crate) use nqueens_formats::typed_numbers::{positive, size, whole};

pub(crate) fn seconds(text: &str) -> Result<Duration, String> {
    let seconds = text.parse().ok().and_then(|seconds| Duration::try_from_secs_f64(seconds).ok());
    seconds.ok_or_else(|| "expected a number of seconds, 0 or more".into())
}

/// The `--threads` flag.
#[derive(clap::Args, Clone, Copy, Debug, Default)]
pub(crate) struct ThreadArgs {
    /// How many threads to use [default: one for each core]
    #[arg(long, value_name = "T", value_parser = thread_count, allow_negative_numbers = true)]
    threads: Option<u32>,
}

impl ThreadArgs {
    /// As the core takes it: 0 is one for each core.
    pub(crate) fn asked(self) -> usize {
        self.threads.unwrap_or(0) as usize
    }
}

fn thread_count(text: &str) -> Result<u32, String> {
    // A larger number is taken for a typing error.
    const MOST: u32 = 4096;
    let count = size(text)?;
    if count > MOST { Err(format!("the most is {MOST}")) } else { Ok(count) }
}

/// A fresh seed that JSON and MATLAB, which have only doubles, hold exactly.
pub(crate) fn fresh_seed() -> crate::process::Result<u64> {
    let bits =
        getrandom::u64().map_err(|error| crate::process::fail!("cannot draw a seed: {error}"))?;
    Ok(bits >> 12)
}
