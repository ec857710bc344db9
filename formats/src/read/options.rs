//! The options of reading, by which the caller says what it knows about a file.

use crate::error::Error;
use crate::variant_names;

/// What bare numbers mean.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Numbers {
    /// Each row of numbers is a list of columns.
    List,
    /// They are pairs of row and column.
    Coordinates,
    /// Rows of 0 and 1 are a matrix.
    Grid,
    /// Each digit is a column.
    Digits,
    /// The file is no text, but little-endian 32-bit columns.
    U32,
}

variant_names!(Numbers as "form of numbers", Error = Error::content;
    List: "list", Coordinates: "coordinates", Grid: "grid", Digits: "digits", U32: "u32");

/// What a mark other than `Q` stands for, or a square that nothing names.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mark {
    /// A queen.
    Queen,
    /// A blocked square.
    Block,
}

variant_names!(Mark as "mark", Error = Error::content; Queen: "queen", Block: "block");

/// What a mark or a square is taken for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Meaning {
    Queen,
    Block,
    /// It is open, and all that are not so marked are blocked.
    Open,
    Empty,
}

/// How to read. What is set here comes before what the file states or shows.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Options {
    /// The size of every board.
    pub size: Option<u32>,
    /// The size of the puzzle that the boards answer. It tells the squares of a SAT model from its
    /// further variables. A board that shows another size keeps that.
    pub expected_size: Option<u32>,
    /// The size of a puzzle whose coordinates show none. Without it, such a puzzle is an error.
    pub usual_size: Option<u32>,
    /// The number of the first row and column, 0 or 1.
    pub base: Option<u32>,
    /// The base of a board whose numbers fit both. It is 1 by default.
    pub usual_base: u32,
    /// What bare numbers mean.
    pub numbers: Option<Numbers>,
    /// What marks and bare squares mean.
    pub mark: Option<Mark>,
    /// Marks and bare squares are the open squares, and all others are blocked. In a grid of 0 and
    /// 1, the mark is 1. This comes before `mark`.
    pub marks_are_open: bool,
    /// The file states a puzzle: queens may be lacking, and nothing that could name a square may be
    /// passed over.
    pub puzzle: bool,
    /// The boards will be written again. So beside one that lacks queens, blocks that are not read
    /// are an error, as they are in a puzzle.
    pub lossless: bool,
    /// Whatever would need a [`Guess`](crate::Guess) is an error.
    pub strict: bool,
    /// Threads for a large board; 0 is one for each core. The default is 1, which starts none.
    pub threads: usize,
    /// Asked between reads. Once it says yes, reading ends with [`crate::Error::Stopped`].
    pub stop: fn() -> bool,
}

impl Default for Options {
    fn default() -> Self {
        Self {
            size: None,
            expected_size: None,
            usual_size: None,
            base: None,
            usual_base: 1,
            numbers: None,
            mark: None,
            marks_are_open: false,
            puzzle: false,
            lossless: false,
            strict: false,
            threads: 1,
            stop: || false,
        }
    }
}

impl Options {
    pub(crate) fn check(&self) -> Result<(), Error> {
        if self.size == Some(0) || self.base.unwrap_or(0).max(self.usual_base) > 1 {
            return Err(Error::content("a size is at least 1, and a base is 0 or 1"));
        }
        Ok(())
    }

    pub(super) fn meaning(&self) -> Option<Meaning> {
        match self.mark {
            _ if self.marks_are_open => Some(Meaning::Open),
            Some(Mark::Queen) => Some(Meaning::Queen),
            Some(Mark::Block) => Some(Meaning::Block),
            None => None,
        }
    }
}
