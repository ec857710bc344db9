//! The version, the SIMD level, and the table of algorithms.

use core::ffi::c_char;
use core::fmt::Display;

use nqueens_core::{ALGORITHMS, Level};

use crate::pointers::*;
use crate::status::*;

/// Enough for any text that the library writes.
pub const NQ_TEXT_BYTES: usize = 512;

/// The name of an algorithm or parameter.
pub const NQ_TEXT_NAME: u32 = 0;
/// What it does or means, in a line.
pub const NQ_TEXT_HELP: u32 = 1;
/// Where an algorithm comes from.
pub const NQ_TEXT_SOURCE: u32 = 2;
/// A parameter's default, as `nq_settings_set` takes it.
pub const NQ_TEXT_DEFAULT: u32 = 3;
/// A parameter's range or choices, in words.
pub const NQ_TEXT_RANGE: u32 = 4;

/// The library's version, such as "1.2.3". The text is static.
#[unsafe(no_mangle)]
pub extern "C" fn nq_version() -> *const c_char {
    concat!(env!("CARGO_PKG_VERSION"), "\0").as_ptr().cast()
}

/// The instruction set in use: "scalar", "portable", "avx2" or "avx512". The environment variable
/// `NQUEENS_SIMD` caps it. The text is static.
#[unsafe(no_mangle)]
pub extern "C" fn nq_simd_level() -> *const c_char {
    let names = [c"scalar", c"portable", c"avx2", c"avx512"];
    let active =
        names.into_iter().find(|name| name.to_bytes() == Level::active().name().as_bytes());
    active.unwrap_or(c"unknown").as_ptr()
}

/// How many algorithms there are. Number 0 is the default; the order may change between versions.
#[unsafe(no_mangle)]
pub extern "C" fn nq_algorithm_count() -> u32 {
    ALGORITHMS.len() as u32
}

fn entry<T>(table: &[T], index: u32) -> Result<&T> {
    table.get(index as usize).ok_or(Refusal(NQ_UNKNOWN_NUMBER))
}

/// Writes an algorithm's `NQ_TEXT_NAME`, `NQ_TEXT_HELP` or `NQ_TEXT_SOURCE`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn nq_algorithm_text(
    algorithm: u32,
    what: u32,
    text: *mut c_char,
    bytes: usize,
) -> Status {
    guard(|| {
        let algorithm = entry(ALGORITHMS, algorithm)?;
        let texts = [algorithm.name(), algorithm.summary(), algorithm.source()];
        // SAFETY: the header's contract.
        unsafe { write_text(entry(&texts, what)?, text, bytes) }
    })
}

/// How many parameters an algorithm has.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn nq_parameter_count(algorithm: u32, count: *mut u32) -> Status {
    guard(|| {
        // SAFETY: the header's contract.
        unsafe { output(count) }?.write(entry(ALGORITHMS, algorithm)?.parameters().len() as u32);
        Ok(NQ_OK)
    })
}

/// Writes a parameter's `NQ_TEXT_NAME`, `NQ_TEXT_HELP`, `NQ_TEXT_DEFAULT` or `NQ_TEXT_RANGE`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn nq_parameter_text(
    algorithm: u32,
    parameter: u32,
    what: u32,
    text: *mut c_char,
    bytes: usize,
) -> Status {
    guard(|| {
        let parameter = entry(entry(ALGORITHMS, algorithm)?.parameters(), parameter)?;
        let value: &dyn Display = match what {
            NQ_TEXT_NAME => &parameter.name(),
            NQ_TEXT_HELP => &parameter.help(),
            NQ_TEXT_DEFAULT => &parameter.default(),
            NQ_TEXT_RANGE => &parameter.domain(),
            _ => return Err(Refusal(NQ_UNKNOWN_NUMBER)),
        };
        // SAFETY: the header's contract.
        unsafe { write_text(value, text, bytes) }
    })
}
