//! Decides all that a file's syntax leaves open: what may be passed over, what is guessed, and what
//! is an error. It puts facts together into boards, and passes each to the caller.
//!
//! # The order of readings
//!
//! Options come first, then what the file states (`n = 8`, `base = 0`, a header), and then these
//! rules, from the top.
//!
//! 1. Rows of only 0 and 1 are a matrix, and not lists.
//! 2. Lines of two numbers are coordinates. So is a line that groups its numbers in twos: `1,2 2,4`.
//! 3. A lone first number that equals the length of what follows is the size. Any other lone number
//!    must count the squares or the boards, or stand under a variable's name, as in `iterations =`.
//!    After the boards it may be 0, or a larger total of up to n!.
//! 4. Numbers that count the lines, and `1 2 3 ...` above or below a grid, are labels.
//! 5. A number of four to ten digits is a board if each digit could be a column. Beside words it
//!    must be labelled as a board; or have six digits or more, and be a solution or a permutation as
//!    long as the last board.
//! 6. A line whose numbers are too large for its length continues on the next.
//! 7. A board counts from 0 if it has a 0, and from 1 if it has n. Else it counts as the board before
//!    it does, or from the usual base: 1, or the `--base` of `nqueens complete`. In a puzzle's list,
//!    several zeros are empty rows, and so is one that would be the only queen under attack.
//! 8. A board's size is the length of its list, or its largest coordinate. A list that is one longer
//!    than a given size may begin or end with an unused 0.
//!
//! A guess that makes no sense is refused, with the other readings named. That holds for guessed
//! queens that outnumber or crowd their rows, and for those that attack each other under an unknown
//! label or mark. Among boards, the summary counts the lines with numbers that were passed over.
//!
//! # Puzzles
//!
//! A first line of two numbers is the size and a count only if exactly so many squares follow, and
//! no size or count came before it. The squares may end with their total, `0`, `0 0` or `-1 -1`.
//! Under the title "Blocked queens", squares without a label are blocks, unless they stand in
//! brackets on the very next line.
//!
//! Rules, a legend, a level's number and a record's `solution` may stand beside a puzzle. A misread
//! puzzle would end in a false proof, so these are refused:
//!
//! - words that name a square, a row or a region in a way that is not read;
//! - a rule on several squares, or a comparison such as `q[1] > 5`;
//! - a number that counts nothing;
//! - squares under words such as `possible` or `reserved`;
//! - a comment that names blocks, queens or a base among unknown words;
//! - a last `0 0` that could be a square or the end;
//! - an `X` that could be a queen or a block.

mod comments;
mod draft;
mod extent;
mod finish;
mod harmless;
mod legend;
mod lone_numbers;
mod marks;
pub(super) mod numbers;
mod parts;
mod prose;
mod size_and_base;
mod unmatched;
mod words;

use std::collections::HashSet;
use std::ops::ControlFlow;

use self::draft::{Draft, Preamble, unclear_words};
use self::lone_numbers::{BoardCounts, LoneNumber};
use super::entries::entry_text;
use super::found::{Found, LIST, Summary};
use super::grammar::{Assumes, Context, Fact};
use super::lines::Line;
use super::options::{Meaning, Options};
use super::vocabulary::Sense;
use crate::error::{Error, Result};

/// More lone numbers than this in a row cannot be a size and counts.
const MAX_LONE_NUMBERS: usize = 8;

pub(super) struct Policy<'e> {
    pub(super) context: Context,
    each: &'e mut dyn FnMut(Found) -> ControlFlow<()>,
    summary: Summary,
    preamble: Preamble,
    draft: Option<Draft>,
    earlier: Earlier,
}

/// What earlier lines have left for later ones. Each `usize` is a line.
#[derive(Default)]
struct Earlier {
    board_counts: BoardCounts,
    /// The last size that was named, and the last base that numbers had.
    named_size: Option<u32>,
    base: Option<u32>,
    heading: usize,
    passed_over: usize,
    /// Words that may say what the next squares are, and words that seem to forbid squares.
    unknown_words: Option<usize>,
    warning: Option<usize>,
    /// Why the next board cannot be written again, should it lack queens.
    unread: Option<Error>,
    /// The error for a file without boards, if a solver has said why it has none.
    no_answer: Option<Error>,
    legend: Vec<(u8, Meaning)>,
    /// The rows of blocks or their columns, until the others come.
    block_axis: Option<(Sense, Vec<u32>, usize)>,
    /// The fingerprints of a record's boards.
    in_record: Option<HashSet<u64>>,
}

impl<'e> Policy<'e> {
    pub(super) fn new(options: Options, each: &'e mut dyn FnMut(Found) -> ControlFlow<()>) -> Self {
        let (context, summary) = (Context::new(options), Summary::new(options.strict));
        Self {
            context,
            each,
            summary,
            preamble: Preamble::default(),
            draft: None,
            earlier: Earlier::default(),
        }
    }

    fn is_puzzle(&self) -> bool {
        self.context.options.puzzle
    }

    /// Whether a match that begins on `first` may compete with others.
    pub(super) fn admits(&self, assumes: Assumes<'_>, first: Line<'_>) -> bool {
        match assumes {
            Assumes::Nothing => true,
            Assumes::Noise(line) => !self.is_puzzle() || line.number != first.number,
            Assumes::Puzzle => self.is_puzzle(),
        }
    }

    /// Refuses the best match in a puzzle if it has noise further down.
    pub(super) fn check_assumption(&mut self, assumes: Assumes<'_>) -> Result<()> {
        match assumes {
            Assumes::Noise(line) if self.is_puzzle() => return Err(unmatched::refusal(line, true)),
            Assumes::Noise(line)
                if self.context.options.lossless && unmatched::has_remark_on_blocks(line) =>
            {
                self.note_unread(|| unmatched::refusal(line, true))
            }
            _ => {}
        }
        Ok(())
    }

    /// Keeps the error for something that may forbid squares, in case it stands beside a puzzle.
    fn note_unread(&mut self, error: impl FnOnce() -> Error) {
        if self.context.options.lossless {
            self.earlier.unread.get_or_insert_with(error);
        }
    }

    /// Whether a record's other boards count. Beside a puzzle they are its answers.
    pub(super) fn reads_further_boards(&self) -> bool {
        !self.is_puzzle()
    }

    pub(super) fn add(&mut self, fact: Fact<'_>, line: usize) -> Result<()> {
        match fact {
            Fact::Guess(taken) => self.summary.guess(taken, line)?,
            Fact::Unexplained(line, cause) if self.is_puzzle() => {
                return Err(Error::at(line, cause));
            }
            Fact::Unexplained(line, cause) => self.note_unread(|| Error::at(line, cause)),
            Fact::Inner(_) => {}
            Fact::Rules if self.preamble.size.is_some() => _ = self.draft_for(false, line)?,
            Fact::Rules => {}
            Fact::NoAnswer(line, cause) => self.earlier.no_answer = Some(Error::at(line, cause)),
            Fact::UnknownWords => self.earlier.unknown_words = Some(line),
            Fact::SkipRepeats(is_on) => self.earlier.in_record = is_on.then(HashSet::new),
            Fact::Heading(sense) => self.add_heading(sense, line)?,
            Fact::Number(value) => self.add_number(value, line)?,
            Fact::List(entries, notation) => self.add_list(entries, notation, line)?,
            Fact::MoreLists(entries, len) => {
                for (list, line) in entries.chunks(len).zip(line + 1..) {
                    self.add_list(list.into(), LIST, line)?;
                }
            }
            Fact::Squares(pairs, notation) => self.add_squares(pairs, notation, line)?,
            Fact::MoreSquares(pairs) => self.add_more_squares(&pairs),
            Fact::Drawing(rows) => self.add_drawing(rows, line)?,
            Fact::Placed(n, queens, notation) => self.add_placed(n, queens, notation, line)?,
            Fact::Size(_) | Fact::Base(_) | Fact::BlocksFromOne | Fact::End | Fact::PassedOver => {
                // In a puzzle, words that may forbid squares are kept until their squares come.
                let heads_blocks =
                    self.context.heading == Some(Sense::Blocks) && matches!(fact, Fact::Size(_));
                let is_lasting = self.has_lasting_heading() || heads_blocks;
                self.context.heading.take_if(|_| !is_lasting);
                self.add_setting(&fact, line)?;
            }
        }
        let Self { context, preamble, draft, .. } = self;
        let earlier = draft.as_ref().filter(|draft| context.options.puzzle || !draft.has_queens());
        let stated_size = preamble.size.or(earlier.and_then(|draft| draft.preamble.size));
        context.size = context.options.size.or(stated_size.map(|(size, _)| size));
        context.base = context.options.base.or(preamble.base);
        context.count = preamble.lone.last().map(|lone| lone.value as usize);
        context.has_preamble = earlier.is_some()
            || preamble.size.is_some()
            || preamble.lone.iter().any(|lone| lone.value != 1);
        Ok(())
    }

    fn add_setting(&mut self, fact: &Fact<'_>, line: usize) -> Result<()> {
        match *fact {
            Fact::Size(size) => match self.preamble.size.replace((size, line)) {
                Some((old, _)) if self.is_puzzle() => check_same_size(old, size, line)?,
                _ => {}
            },
            Fact::Base(base) => self.preamble.base = Some(base),
            Fact::BlocksFromOne => self.preamble.blocks_from_one = true,
            Fact::End => self.finish_draft()?,
            _ => self.pass_over(line),
        }
        Ok(())
    }

    fn has_lasting_heading(&self) -> bool {
        let is_lasting = |sense: Sense| {
            sense.forbids() || sense == Sense::Unclear && self.context.options.meaning().is_none()
        };
        self.is_puzzle() && self.context.heading.is_some_and(is_lasting)
    }

    /// Fails if a heading that may forbid squares has had none, and no count such as `blocks: 0`.
    fn check_heading_is_used(&self) -> Result<()> {
        let line = self.earlier.heading;
        match self.context.heading {
            _ if !self.has_lasting_heading()
                || self.preamble.lone.last().is_some_and(|lone| lone.line >= line) =>
            {
                Ok(())
            }
            Some(Sense::Unclear) => Err(unclear_words(line)),
            _ => Err(Error::at(line, "this names blocked squares, but no pairs of numbers follow")),
        }
    }

    fn add_heading(&mut self, sense: Sense, line: usize) -> Result<()> {
        if self.context.heading != Some(sense) {
            self.check_heading_is_used()?;
        }
        match sense {
            Sense::Other => self.earlier.unknown_words = Some(line),
            Sense::Count | Sense::Board => {}
            _ => self.earlier.unknown_words = None,
        }
        (self.context.heading, self.earlier.heading) = (Some(sense), line);
        Ok(())
    }

    fn add_number(&mut self, value: u32, line: usize) -> Result<()> {
        let is_puzzle = self.is_puzzle();
        let is_count = match self.context.heading.take() {
            Some(Sense::Size) => return self.add_setting(&Fact::Size(value), line),
            Some(Sense::Base) if value < 2 => return self.add_setting(&Fact::Base(value), line),
            Some(Sense::DiagonalCount) => {
                self.preamble.diagonal_count = Some((value, line));
                return Ok(());
            }
            None | Some(Sense::Board) => false,
            Some(Sense::Count) if is_puzzle => true,
            // `blocks: 3` may stand above them.
            heading @ Some(Sense::Queens | Sense::Blocks | Sense::Diagonals) if is_puzzle => {
                self.context.heading = heading;
                true
            }
            Some(sense) if is_puzzle && sense != Sense::Other => {
                return Err(Error::at(
                    line,
                    "its label does not say what this means for the puzzle",
                ));
            }
            Some(_) => return self.add_setting(&Fact::PassedOver, line),
        };
        self.preamble.lone.push(LoneNumber { value, line, is_count });
        match self.preamble.lone.len() > MAX_LONE_NUMBERS {
            true => Err(self.preamble.lone[0].unexplained()),
            false => Ok(()),
        }
    }

    fn pass_over(&mut self, line: usize) {
        self.summary.passed_over +=
            u64::from(std::mem::replace(&mut self.earlier.passed_over, line) != line);
    }
}

fn check_same_size(old: u32, size: u32, line: usize) -> Result<()> {
    let cause = || format!("the size is given as {} and as {}", entry_text(old), entry_text(size));
    if old == size { Ok(()) } else { Err(Error::at(line, cause())) }
}
