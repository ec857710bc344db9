//! Files of many puzzles: it reads them one by one, solves each, and grades answers to them.
//!
//! ```
//! use std::ops::ControlFlow;
//!
//! use nqueens_formats::Options;
//! use nqueens_formats::puzzles::{Grade, Judge, read_records};
//!
//! let mut puzzles = Vec::new();
//! read_records("2 _ _ _\n9 _ _ _\n1 _ _ _".as_bytes(), &Options::default(), |record| {
//!     puzzles.push(record.read());
//!     ControlFlow::Continue(())
//! })?;
//! assert!(puzzles[1].is_err());
//!
//! let answer = "It is <answer>[2, 4, 1, 3]</answer>";
//! let verdict = Judge::default().grade(puzzles[0].as_ref().unwrap(), answer, &mut ())?;
//! assert_eq!(verdict.grade, Grade::Right);
//! # Ok::<(), nqueens_formats::Error>(())
//! ```
//!
//! [`nqueens_core::job::each`] does the same on every core.

mod answer;
mod cutter;
mod faults;
mod generated;
mod grade;
mod hint;
mod id;
mod layout;
mod lines;
mod outcome;
mod puzzle;
mod reason;
mod record;
mod sheet;
mod stream;

pub use self::faults::{Rules, name_faults};
pub use self::generated::write_generated;
pub use self::grade::{Grade, Judge, Verdict};
pub use self::hint::{Hint, hint};
pub use self::id::Id;
pub use self::lines::TextLines;
pub use self::outcome::{Outcome, Task};
pub use self::puzzle::Puzzle;
pub use self::reason::{explain, line_numbers};
pub use self::record::{BadPuzzle, Record};
pub use self::sheet::Sheet;
pub use self::stream::read_records;
