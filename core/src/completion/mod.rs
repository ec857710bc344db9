//! Completing a board that has given queens, blocked squares or excluded diagonals.
//!
//! The problem is NP-complete (Gent, Jefferson and Nightingale, 2017). Every search works only on
//! the rows and columns that the given queens leave open.
//!
//! The random search is in `repair`. The exact search first tries the matchings of `proof`, and
//! then three searches take turns in a `portfolio`:
//!
//! - backtracking (`tree`), for tight boards and for counts;
//! - the prover (`proof`), for shortages, also those that only a choice brings;
//! - dives (`dive`), for loose boards with few squares in a row.

mod beliefs;
mod blocks;
#[cfg(feature = "std")]
mod count_all;
mod dive;
mod exact;
mod job;
mod line_index;
mod plain;
mod portfolio;
mod problem;
mod proof;
mod reason;
mod repair;
mod residual;
mod search;
mod tree;
#[cfg(feature = "std")]
mod vector_counter;
mod worker;

pub use job::{Completion, Setup};
pub use problem::{Contradiction, Method, Problem};
pub use reason::{Direction, Lines, Reason};
