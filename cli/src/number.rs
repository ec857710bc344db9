//! Numbers as people type them on a command line.

use std::time::Duration;

/// `1000000`, `1_000_000`, `1,000,000`, `1e6` or `2.5e6`, exactly.
pub(crate) fn whole(text: &str) -> Result<u64, String> {
    let unreadable = || "expected a whole number such as 1000000, 1_000_000 or 1e6".to_string();
    if text.starts_with('-') {
        return Err("it cannot be negative".into());
    }
    // `1,5` may be a decimal comma or a list, and is not fifteen.
    if text.split(',').skip(1).any(|group| group.len() != 3) {
        return Err(unreadable());
    }
    let plain = text.trim_start_matches('+').replace([',', '_'], "");
    let (mantissa, exponent) = plain.split_once(['e', 'E']).unwrap_or((&plain, "0"));
    let (units, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
    let digits = format!("{units}{}", fraction.trim_end_matches('0'));
    let exponent: u32 = exponent.parse().map_err(|_| unreadable())?;
    let shift = exponent.checked_sub((digits.len() - units.len()) as u32).ok_or_else(unreadable)?;
    if digits.is_empty() || !digits.bytes().all(|byte| byte.is_ascii_digit()) {
        return Err(unreadable());
    }
    let value =
        digits.parse::<u64>().ok().and_then(|value| value.checked_mul(10u64.checked_pow(shift)?));
    value.ok_or_else(|| "it is too large".into())
}

/// A whole number from 1.
pub(crate) fn positive(text: &str) -> Result<u64, String> {
    whole(text)
        .and_then(|value| if value == 0 { Err("it must be at least 1".into()) } else { Ok(value) })
}

/// A board size, or another count that fits 32 bits.
pub(crate) fn size(text: &str) -> Result<u32, String> {
    positive(text)?.try_into().map_err(|_| "it is too large: the most is 4,294,967,295".into())
}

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

#[test]
fn whole_numbers_are_exact() {
    for text in ["1000000", "1_000_000", "1,000,000", "1e6", "1E+6", "0.1e7", "1000000.0"] {
        assert_eq!(whole(text), Ok(1_000_000), "{text}");
    }
    assert_eq!(whole("18446744073709551615"), Ok(u64::MAX));
    for text in
        ["", "-1", "1.5", "1,5", "1e-1", "e6", "1e99", "nan", "0x10", "18446744073709551616"]
    {
        assert!(whole(text).is_err(), "{text}");
    }
}
