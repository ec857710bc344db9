//! The description of a completion problem, and the contradictions that its given queens can have.

use crate::error::check_size;
use crate::names::named_variants;
use crate::{Error, Level, Square};

/// The largest board. A SIMD gather has signed indices, and must reach the entry after the last
/// line.
const MAX_N: u32 = i32::MAX as u32;

/// How to look for a completion.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Method {
    /// The exact search for up to 64 open rows, the random one for more than 4,096, and between
    /// those the two in turns.
    #[default]
    Auto,
    /// Backtracking, helped by bounds and beliefs. It proves that there is no completion, and can
    /// go on to find them all.
    Exact,
    /// Random placement and eviction, for large boards with room to spare. It may give up.
    Random,
}

named_variants!(Method, "method": Auto = "auto", Exact = "exact", Random = "random");

/// A board to complete. Rows and columns count from 0, and no list needs an order.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Problem<'a> {
    /// The board's size.
    pub n: u32,
    /// Queens that must stay, each listed once.
    pub queens: &'a [Square],
    /// Squares where no queen may stand.
    pub blocks: &'a [Square],
    /// Diagonals where no queen may stand, as row + column.
    pub sums: &'a [u32],
    /// The same for the other direction, as row - column + n - 1.
    pub differences: &'a [u32],
    /// How to search.
    pub method: Method,
    /// It decides which completion comes first.
    pub seed: u64,
    /// The highest instruction set to use.
    pub simd: Level,
    /// The most threads to use, or 0 for one for each core. They change no result. With more than
    /// one, a call may outlast its budget by a few hundredths of a second.
    pub threads: usize,
}

impl Problem<'_> {
    /// An empty board, with seed 0, on one thread.
    pub fn new(n: u32) -> Self {
        Self {
            n,
            queens: &[],
            blocks: &[],
            sums: &[],
            differences: &[],
            method: Method::Auto,
            seed: 0,
            simd: Level::active(),
            threads: 1,
        }
    }

    /// How many rows have no given queen.
    pub(crate) fn open_rows(&self) -> usize {
        (self.n as usize).saturating_sub(self.queens.len())
    }

    /// Refuses a size, square or diagonal that is out of range.
    pub(crate) fn check(&self) -> Result<(), Error> {
        let n = check_size(self.n, MAX_N)?;
        let squares = |squares: &[Square]| {
            squares.iter().position(|square| square.row.max(square.column) >= n)
        };
        let diagonals =
            |diagonals: &[u32]| diagonals.iter().position(|&diagonal| diagonal > 2 * (n - 1));
        squares(self.queens)
            .or_else(|| squares(self.blocks))
            .or_else(|| diagonals(self.sums))
            .or_else(|| diagonals(self.differences))
            .map_or(Ok(()), |index| Err(Error::Outside { index }))
    }
}

/// A reason, plain without any search, why a board has no completion.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Contradiction {
    /// These two given queens attack each other.
    Attack(Square, Square),
    /// This given queen stands on a blocked square or an excluded diagonal.
    Forbidden(Square),
}
