//! Makes puzzles: boards with given queens or blocked squares, whose completions are known.
//!
//! ```
//! use nqueens_core::puzzle::{Given, Wish};
//! use nqueens_core::{Error, job};
//!
//! let mut wish = Wish::new(8, 42);
//! wish.given = Given::Queens(3);
//! job::generate(&wish, 10, 1, &mut (), |puzzle| {
//!     assert_eq!(job::count_completions(&puzzle.problem(), &mut ())?.result.found, 1);
//!     Ok::<(), Error>(())
//! })?;
//! # Ok::<(), Error>(())
//! ```
//!
//! A puzzle with a completion is made from a fair sample, and the exact search proves every claim.
//!
//! - For one completion, the solution's queens are dropped in random order, each unless that allows
//!   a second. With blocks, squares of other completions are blocked until none is left, and then
//!   the blocks that are not needed are freed.
//! - For none, random queens are drawn until they have no completion. Where they cannot fill enough
//!   rows, all but one come from a solution. Blocks are chosen as above, with no solution to spare.
//! - Where random blocks would be too many, or too hard to check, they close one row after another.

mod attempt;
mod candidates;
mod clues;
mod drawing;
mod searcher;
mod wish;

use std::vec::Vec;

pub(crate) use self::attempt::Attempt;
pub(crate) use self::candidates::candidates;
pub(crate) use self::searcher::{Halt, Scratch};
pub use self::wish::{Given, Want, Wish};
use crate::Square;
use crate::completion::Problem;

/// A puzzle that was made, with its answer. Rows and columns count from 0.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Puzzle {
    /// The board's size.
    pub n: u32,
    /// The given queens, in order.
    pub queens: Vec<Square>,
    /// The blocked squares, in order.
    pub blocks: Vec<Square>,
    /// A completion, or `None` if it is proven that there is none.
    pub solution: Option<Vec<u32>>,
    /// The [nodes](crate::completion::Completion::nodes) that completing it takes with the wish's
    /// seed.
    pub nodes: u64,
}

impl Puzzle {
    /// The problem of completing it.
    pub fn problem(&self) -> Problem<'_> {
        Problem { queens: &self.queens, blocks: &self.blocks, ..Problem::new(self.n) }
    }
}
