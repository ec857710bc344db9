//! Errors in words.

use core::fmt;

use crate::Error;
use crate::memory::Bytes;
use crate::names::join;
use crate::search::{ALGORITHMS, Parameter};

/// Only the names, so that a message links no search into firmware.
static NAMES: [&str; ALGORITHMS.len()] = {
    let (mut names, mut index) = ([""; ALGORITHMS.len()], 0);
    while index < names.len() {
        names[index] = ALGORITHMS[index].name();
        index += 1;
    }
    names
};

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::EmptyBoard => f.write_str("the board size must be at least 1"),
            Self::TooLarge { max } => write!(f, "the board is too large: n is at most {max} here"),
            Self::WrongLength => f.write_str("the board does not have one entry for each row"),
            Self::ShortWorkspace { needed } => {
                write!(f, "the workspace is too short: {needed} bytes are needed")
            }
            Self::OutOfMemory { needed } => {
                write!(f, "not enough memory: this needs {}", Bytes(needed))
            }
            Self::Outside { index } => write!(f, "entry {index} lies outside the board"),
            Self::RepeatedColumn { row } => write!(f, "row {row} repeats an earlier column"),
            Self::UnknownAlgorithm => {
                f.write_str("unknown algorithm; choose from ")?;
                join(f, NAMES.iter().copied())
            }
            Self::UnknownParameter(algorithm) if algorithm.parameters().is_empty() => {
                write!(f, "unknown parameter; {} has none", algorithm.name())
            }
            Self::UnknownParameter(algorithm) => {
                write!(f, "unknown parameter; {} has ", algorithm.name())?;
                join(f, algorithm.parameters().iter().map(Parameter::name))
            }
            Self::BadValue(parameter) | Self::NotANumber(parameter) => {
                write!(f, "{} must be {}", parameter.name(), parameter.domain())
            }
            Self::Inconsistent(reason) => f.write_str(reason),
            Self::WrongTotal => f.write_str(
                "the total fails its check modulo 8, so some part of the count is wrong",
            ),
            Self::NoThreads => f.write_str("the system would not start that many threads"),
        }
    }
}

impl core::error::Error for Error {}
