//! The interface of a form: a grammar that matches lines, and says what facts they state.

use std::borrow::Cow;

use nqueens_core::Square;

use super::entries::is_permutation;
use super::found::{LIST, Notation};
use super::options::{Mark, Numbers, Options};
use super::text::{Lines, Token};
use super::vocabulary::Sense;
use crate::error::{Error, Result};

/// A row and a column as the file counts them.
pub(super) type Pair = [u32; 2];

/// In this notation a pair is a rank and a file, so the first row has the highest number.
pub(super) const ALGEBRAIC: Notation = ["algebraic notation"; 2];

/// Something that matched lines state.
#[derive(Debug, PartialEq)]
pub(super) enum Fact<'a> {
    /// What the next number, list or squares are.
    Heading(Sense),
    /// Words in a puzzle that may be only a title, or may say what the next squares are.
    UnknownTitle,
    Size(u32),
    Base(u32),
    /// As in CSPLib, blocks count from 1 unless something else shows their base.
    BlocksFromOne,
    /// A number alone: a size, a count or a total.
    Number(u32),
    /// The column of each row in turn.
    List(Cow<'a, [u32]>, Notation),
    Squares(Vec<Pair>, Notation),
    /// A drawn board: its size, its queens and its blocks.
    Drawn(u32, [Vec<Square>; 2], Notation),
    /// Nothing more belongs to this board.
    End,
    /// There were numbers that are no board.
    PassedOver,
    /// A part of a line, which is parsed again as lines of its own.
    Inner(Inner<'a>),
}

#[derive(Debug, PartialEq)]
pub(super) enum Inner<'a> {
    /// Tokens as one line.
    Line(&'a [Token]),
    /// Each token as a line.
    Members(&'a [Token]),
    /// Numbers, and how many of them make a line.
    Rows(Cow<'a, [u32]>, usize),
    Text(String),
}

impl<'a> Fact<'a> {
    pub(super) fn is_body(&self) -> bool {
        matches!(self, Self::List(..) | Self::Squares(..) | Self::Drawn(..))
    }

    pub(super) fn list(entries: impl Into<Cow<'a, [u32]>>) -> Self {
        Self::List(entries.into(), LIST)
    }

    pub(super) fn line(tokens: &'a [Token]) -> Self {
        Self::Inner(Inner::Line(tokens))
    }

    pub(super) fn rows(entries: impl Into<Cow<'a, [u32]>>, width: usize) -> Self {
        Self::Inner(Inner::Rows(entries.into(), width))
    }
}

/// What a form makes of the next lines.
pub(super) struct Match<'a> {
    /// The lines after those that were matched.
    pub(super) rest: Lines<'a>,
    /// What the lines state, or an error if they are in this form but malformed.
    pub(super) facts: Result<Vec<Fact<'a>>>,
    /// A form that is tried first on the following lines, for as long as it matches them. A table's
    /// header sets one for the rows under it.
    pub(super) continuation: Option<Box<dyn Form>>,
}

impl<'a> Match<'a> {
    pub(super) fn of(rest: Lines<'a>, facts: impl Into<Vec<Fact<'a>>>) -> Option<Self> {
        Self::from_result(rest, Ok(facts.into()))
    }

    pub(super) fn fault(rest: Lines<'a>, fault: Error) -> Option<Self> {
        Self::from_result(rest, Err(fault))
    }

    pub(super) fn from_result(rest: Lines<'a>, facts: Result<Vec<Fact<'a>>>) -> Option<Self> {
        Some(Self { rest, facts, continuation: None })
    }

    pub(super) fn then(self, continuation: impl Form + 'static) -> Self {
        Self { continuation: Some(Box::new(continuation)), ..self }
    }
}

pub(super) trait Form {
    /// Matches the first of `lines`, and as many more as belong with it.
    fn parse<'a>(&self, lines: Lines<'a>, context: &Context) -> Option<Match<'a>>;
}

impl<F: for<'a> Fn(Lines<'a>, &Context) -> Option<Match<'a>>> Form for F {
    fn parse<'a>(&self, lines: Lines<'a>, context: &Context) -> Option<Match<'a>> {
        self(lines, context)
    }
}

/// What the caller and the earlier lines have said.
pub(super) struct Context {
    pub(super) options: Options,
    pub(super) heading: Option<Sense>,
    /// The size that the caller or the file has named for the next board.
    pub(super) size: Option<u32>,
    /// The base that the caller or the file has named for the next board.
    pub(super) base: Option<u32>,
    /// The last lone number before the next board.
    pub(super) count: Option<usize>,
    /// Whether the file has given any size or count for the next board, or a part of the puzzle.
    pub(super) has_preamble: bool,
    /// The size of the last board.
    pub(super) last_size: Option<u32>,
}

impl Context {
    pub(super) fn new(options: Options) -> Self {
        let Options { size, base, .. } = options;
        Self {
            options,
            heading: None,
            size,
            base,
            count: None,
            has_preamble: false,
            last_size: None,
        }
    }

    /// Whether the options let bare numbers have this meaning.
    pub(super) fn allows(&self, numbers: Numbers) -> bool {
        self.options.numbers.is_none_or(|only| only == numbers)
    }

    /// Whether a pair that is alone is the board of size 2, and no square.
    pub(super) fn is_list(&self, pair: Pair) -> bool {
        is_permutation(&pair)
            && self.size.map_or(!self.options.puzzle && !self.has_preamble, |size| size == 2)
    }

    /// Whether a heading makes any numbers a list, however few.
    pub(super) fn wants_list(&self) -> bool {
        matches!(
            self.heading,
            Some(Sense::Row | Sense::Column | Sense::BlockRow | Sense::BlockColumn)
        )
    }

    /// Whether marks and squares that do not say what they are would be blocks.
    pub(super) fn wants_blocks(&self) -> bool {
        match self.heading {
            Some(Sense::Blocks | Sense::Diagonals) => true,
            Some(Sense::Queens | Sense::Init) => false,
            _ => self.options.mark == Some(Mark::Block),
        }
    }
}
