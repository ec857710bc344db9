//! Reads N-Queens boards and puzzles as people and their programs save them, and writes them.
//!
//! The reader takes lists, coordinates, grids, tables, JSON, the output of solvers and saved
//! arrays, in any common encoding. What it cannot read for certain is an [`Error`] that names the
//! line. `docs/formats.md` lists the forms.
//!
//! ```
//! use std::ops::ControlFlow;
//!
//! use nqueens_formats::{Format, Options, Writer, read};
//!
//! let mut boards = Vec::new();
//! read("Solution 1: b4 d3 a2 c1".as_bytes(), &Options::default(), |found| {
//!     boards.push(found);
//!     ControlFlow::Continue(())
//! })?;
//! assert_eq!(boards[0].columns(), Some(&[1, 3, 0, 2][..]));
//!
//! let (mut writer, mut text) = (Writer::new(Format::Leetcode), Vec::new());
//! writer.board(&mut text, boards[0].position(), &[])?;
//! writer.finish(&mut text)?;
//! assert_eq!(text, b"[\".Q..\",\"...Q\",\"Q...\",\"..Q.\"]\n");
//! # Ok::<(), nqueens_formats::Error>(())
//! ```
//!
//! [`read_path`] gives all the boards of a file at once.

mod encoding;
mod error;
#[doc(hidden)]
pub mod human;
mod names;
mod npy;
#[doc(hidden)]
pub mod path;
mod position;
pub mod puzzles;
mod read;
#[doc(hidden)]
pub mod recording;
mod rules;
#[doc(hidden)]
pub mod table;
#[doc(hidden)]
pub mod typed_numbers;
pub mod weights;
mod write;

pub use encoding::decode;
pub use error::{Error, Remedy, Result};
pub use position::{Position, Queens, name_square};
pub use read::{
    Found, Guess, Mark, Numbers, Options, Summary, read, read_file, read_file_until, read_path,
    read_until,
};
pub use write::{Batch, Facts, Format, Writer};
