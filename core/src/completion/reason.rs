//! Why a problem has no completion, where that can be said without a search.

use crate::names::named_variants;

/// The four ways that a line of the board can run.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Direction {
    /// A row.
    Row,
    /// A column.
    Column,
    /// A diagonal, numbered row + column.
    Sum,
    /// A diagonal, numbered row - column + n - 1.
    Difference,
}

named_variants!(Direction, "direction": Row = "row", Column = "column", Sum = "sum", Difference = "difference");

/// Some parallel lines.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Lines<'a> {
    /// The way that they run.
    pub direction: Direction,
    /// Their numbers, from 0 and in rising order.
    pub numbers: &'a [u32],
}

/// A short proof that there is no completion. An open square is one that is neither blocked, nor
/// on an excluded diagonal, nor attacked by a given queen.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Reason<'a> {
    /// Rows or columns that each need a queen have all their open squares on too few other lines.
    Shortage {
        /// The rows or columns.
        needy: Lines<'a>,
        /// The lines that hold their open squares: one fewer.
        available: Lines<'a>,
    },
    /// The columns and diagonals can be given weights such that a queen in every open row would
    /// take more weight than they have together.
    Weights,
}
