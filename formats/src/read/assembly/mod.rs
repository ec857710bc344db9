//! Puts facts together into boards, and passes each board to the caller. In a puzzle, a fact that
//! belongs to no board is an error.

mod axes;
mod headings;

use std::mem::take;
use std::ops::ControlFlow;

use self::axes::MISSING_AXIS;
use super::entries::entry_text;
use super::found::{COORDINATES, Found, Notation, Summary};
use super::grammar::{ALGEBRAIC, Context, Fact, Pair};
use super::lone_numbers::{BoardCounts, LoneNumber};
use super::options::{Mark, Options};
use super::size_and_base::{BoardContext, SquareList, WrittenQueens};
use super::vocabulary::Sense;
use crate::error::{Error, Result};

/// More lone numbers than this in a row cannot be a size and counts.
const MAX_LONE_NUMBERS: usize = 8;

/// What a file says before a board.
#[derive(Default)]
struct Preamble {
    size: Option<(u32, usize)>,
    base: Option<u32>,
    blocks_from_one: bool,
    lone: Vec<LoneNumber>,
}

/// A board that later facts may still add to.
#[derive(Default)]
struct PendingBoard {
    line: usize,
    preamble: Preamble,
    body: Option<WrittenQueens<'static>>,
    /// The heading of its queens. If that says rows or columns, the other axis may follow.
    heading: Option<Sense>,
    blocks: Vec<SquareList>,
    diagonals: Vec<SquareList>,
}

pub(super) struct Assembly<'e> {
    pub(super) context: Context,
    each: &'e mut dyn FnMut(Found) -> ControlFlow<()>,
    summary: Summary,
    preamble: Preamble,
    pending: Option<PendingBoard>,
    board_counts: BoardCounts,
    /// The last size that was named, and the last base that numbers had.
    named_size: Option<u32>,
    last_base: u32,
    /// The lines of the last heading, and of the last numbers that were passed over.
    heading_line: usize,
    passed_line: usize,
    /// The line of a title in unknown words, until something says what squares are.
    unknown_title: Option<usize>,
    /// The rows of blocks or their columns, with their line, until the others come.
    unpaired_block_axis: Option<(Sense, Vec<u32>, usize)>,
}

impl<'e> Assembly<'e> {
    pub(super) fn new(options: Options, each: &'e mut dyn FnMut(Found) -> ControlFlow<()>) -> Self {
        let context = Context::new(options);
        let (summary, preamble, pending, board_counts, named_size) = Default::default();
        let last_base = options.usual_base;
        Self {
            context,
            each,
            summary,
            preamble,
            pending,
            board_counts,
            named_size,
            last_base,
            heading_line: 0,
            passed_line: 0,
            unknown_title: None,
            unpaired_block_axis: None,
        }
    }

    pub(super) fn has_open_squares(&self) -> bool {
        self.pending
            .as_ref()
            .is_some_and(|pending| matches!(pending.body, Some(WrittenQueens::Squares(_))))
    }

    pub(super) fn add(&mut self, fact: Fact<'_>, line: usize) -> Result<()> {
        use Sense::{Blocks, Board, Column, Count, Diagonals, Init, Other, Queens, Row};
        let (heading, puzzle) = (self.context.heading, self.context.options.puzzle);
        let is_blocks = self.context.wants_blocks();
        self.context.heading = if puzzle { self.lasting_heading(&fact)? } else { None };
        match (fact, heading) {
            (Fact::UnknownTitle, _) => self.unknown_title = Some(line),
            (Fact::Heading(sense), _) => {
                (self.context.heading, self.heading_line) = (Some(sense), line)
            }
            (Fact::BlocksFromOne, _) => self.preamble.blocks_from_one = true,
            (Fact::Size(size), _) | (Fact::Number(size), Some(Sense::Size)) => {
                if let Some((old, _)) = self.preamble.size.replace((size, line)).filter(|_| puzzle)
                {
                    check_same_size(old, size, line)?;
                }
            }
            (Fact::Base(base), _) | (Fact::Number(base @ 0..2), Some(Sense::Base)) => {
                self.preamble.base = Some(base);
            }
            (Fact::Number(value), None | Some(Board)) => {
                self.lone(LoneNumber { value, line, is_count: false })?
            }
            (Fact::Number(value), Some(Count | Queens | Blocks | Diagonals)) if puzzle => {
                // `blocks: 3` may stand above them.
                self.context.heading = heading.filter(|&sense| sense != Count);
                self.lone(LoneNumber { value, line, is_count: true })?;
            }
            (Fact::PassedOver | Fact::Number(_), _) if !puzzle => self.pass_over(line),
            (Fact::End, _) => self.flush()?,
            (Fact::List(entries, _), Some(axis @ (Row | Column))) => {
                self.axis(axis, entries.into_owned(), line)?
            }
            (Fact::List(entries, _), Some(axis @ (Sense::BlockRow | Sense::BlockColumn))) => {
                self.block_axis(axis, entries.into_owned(), line)?
            }
            (Fact::List(entries, kind), _)
                if !puzzle || matches!(heading, None | Some(Board | Queens | Init | Other)) =>
            {
                self.body(WrittenQueens::List(entries, kind), heading, line)?;
            }
            (Fact::Drawn(n, squares, kind), _) => {
                self.body(WrittenQueens::Drawn(n, squares, kind), None, line)?
            }
            (
                Fact::Squares(pairs, kind),
                None | Some(Board | Queens | Init | Blocks | Diagonals),
            ) => {
                self.squares(pairs, kind, heading, is_blocks, line)?;
            }
            (Fact::Squares(pairs, kind), _) if !puzzle => {
                self.squares(pairs, kind, None, is_blocks, line)?
            }
            (_, Some(Blocks | Diagonals)) => {
                return Err(Error::at(
                    line,
                    "expected blocked squares as pairs, such as [[1, 2], [3, 4]]",
                ));
            }
            (Fact::Squares(..), _) => {
                return Err(Error::at(
                    line,
                    "their label does not say whether these squares are queens or blocks",
                ));
            }
            _ => {
                return Err(Error::at(
                    line,
                    "its label does not say what this means for the puzzle",
                ));
            }
        }
        self.context.size = self.context.options.size.or(self.preamble.size.map(|(size, _)| size));
        self.context.base = self.context.options.base.or(self.preamble.base);
        self.context.count = self.preamble.lone.last().map(|lone| lone.value as usize);
        self.context.has_preamble = puzzle && self.pending.is_some()
            || self.preamble.size.is_some()
            || self.preamble.lone.iter().any(|lone| lone.value != 1);
        Ok(())
    }

    fn pass_over(&mut self, line: usize) {
        self.summary.passed_over +=
            u64::from(std::mem::replace(&mut self.passed_line, line) != line);
    }

    fn lone(&mut self, lone: LoneNumber) -> Result<()> {
        self.preamble.lone.push(lone);
        if self.preamble.lone.len() > MAX_LONE_NUMBERS {
            Err(self.preamble.lone[0].unexplained())
        } else {
            Ok(())
        }
    }

    /// The board that the next part belongs to. A second set of queens, or a second size, begins a
    /// new one.
    fn pending_board(&mut self, for_queens: bool, line: usize) -> Result<&mut PendingBoard> {
        if self.pending.as_ref().is_some_and(|pending| {
            for_queens && pending.body.is_some()
                || pending.preamble.size.is_some() && self.preamble.size.is_some()
        }) {
            self.flush()?;
        }
        // Only a number above all parts may be the size.
        self.preamble.lone.iter_mut().for_each(|lone| lone.is_count |= self.pending.is_some());
        let pending =
            self.pending.get_or_insert_with(|| PendingBoard { line, ..PendingBoard::default() });
        pending.line = if for_queens { line } else { pending.line };
        let (own, later) = (&mut pending.preamble, take(&mut self.preamble));
        (own.size, own.base) = (own.size.or(later.size), own.base.or(later.base));
        own.blocks_from_one |= later.blocks_from_one;
        own.lone.extend(later.lone);
        Ok(pending)
    }

    fn body(&mut self, body: WrittenQueens<'_>, heading: Option<Sense>, line: usize) -> Result<()> {
        let puzzle = self.context.options.puzzle;
        let pending = self.pending_board(true, line)?;
        pending.heading = heading;
        pending.body = Some(match body {
            WrittenQueens::Squares(part) => WrittenQueens::Squares(part),
            // Nothing more belongs to a whole board, so a large one is not copied.
            body if !puzzle => return self.finish_board(Some(body)),
            WrittenQueens::List(entries, kind) => {
                WrittenQueens::List(entries.into_owned().into(), kind)
            }
            WrittenQueens::Drawn(n, squares, kind) => WrittenQueens::Drawn(n, squares, kind),
        });
        Ok(())
    }

    fn squares(
        &mut self,
        pairs: Vec<Pair>,
        kind: Notation,
        heading: Option<Sense>,
        is_blocks: bool,
        line: usize,
    ) -> Result<()> {
        let from_zero =
            (heading == Some(Sense::Init)).then(|| self.context.options.base.unwrap_or(0));
        let part =
            SquareList { pairs, kind, base: (kind == ALGEBRAIC).then_some(1).or(from_zero), line };
        let after_blocks = self.pending.as_ref().is_some_and(|pending| !pending.blocks.is_empty());
        match heading {
            Some(Sense::Diagonals) => self.pending_board(false, line)?.diagonals.push(part),
            _ if is_blocks => self.pending_board(false, line)?.blocks.push(part),
            None if after_blocks && self.context.options.puzzle => {
                return Err(Error::at(
                    line,
                    "these may be queens or more blocked squares: label them",
                ));
            }
            _ => self.body(WrittenQueens::Squares(part), None, line)?,
        }
        Ok(())
    }

    fn flush(&mut self) -> Result<()> {
        self.finish_board(None)
    }

    /// Resolves the pending board's size and base, and passes it to the caller. `body` gives its
    /// queens if it has none.
    fn finish_board(&mut self, body: Option<WrittenQueens<'_>>) -> Result<()> {
        let Some(PendingBoard { line, preamble, body: own, heading, blocks, diagonals }) =
            self.pending.take()
        else {
            return Ok(());
        };
        let (options, no_queens) = (
            self.context.options,
            SquareList { pairs: Vec::new(), kind: COORDINATES, base: None, line },
        );
        let kind = blocks.first().map_or(COORDINATES, |part| part.kind);
        let body = body.or(own).unwrap_or(WrittenQueens::Squares(SquareList { kind, ..no_queens }));
        let (listed, shows_base) = match &body {
            WrittenQueens::List(entries, _) => (Some(entries.len()), true),
            WrittenQueens::Squares(part) => (None, part.base.is_none() && !part.pairs.is_empty()),
            WrittenQueens::Drawn(..) => (None, false),
        };
        let sizes: Vec<u32> =
            preamble.lone.iter().filter(|lone| !lone.is_count).map(|lone| lone.value).collect();
        let board_context = BoardContext {
            options: &options,
            line,
            size: preamble.size,
            lone: &sizes,
            last_size: self.named_size,
            base: preamble.base,
            usual_base: if preamble.blocks_from_one && !shows_base { 1 } else { self.last_base },
            blocks: &blocks,
            diagonals: &diagonals,
        };
        let (found, kind, base) = board_context.resolve(body)?;
        if options.puzzle
            && let Some(len) = listed
            && len < found.n.max(4) as usize
        {
            let has_blocks = options.mark == Some(Mark::Block) || found.position().is_restricted();
            check_short_list(heading, has_blocks).map_err(|cause| Error::at(line, cause))?;
        }
        self.check_lone_numbers(&preamble.lone, &found)?;
        self.named_size =
            preamble.size.map(|_| found.n).or(self.named_size.filter(|_| sizes.is_empty()));
        self.last_base = base.unwrap_or(self.last_base);
        self.emit(found, kind, base)
    }

    /// Checks that each lone number before a board is its size, counts its entries, or counts
    /// boards.
    fn check_lone_numbers(&mut self, numbers: &[LoneNumber], found: &Found) -> Result<()> {
        let position = found.position();
        let counts = [position.len(), position.blocks.len(), position.diagonals.concat().len()];
        for (at, &lone) in numbers.iter().enumerate() {
            let value = lone.value as usize;
            if lone.value == found.n
                || counts.contains(&value)
                || counts.iter().sum::<usize>() == value
            {
                continue;
            }
            if !self.context.options.puzzle {
                self.count_boards(lone, self.context.last_size.filter(|&last| last != found.n))?;
            } else if at > 0 || value != 1 || lone.is_count {
                return Err(lone.unexplained());
            }
        }
        Ok(())
    }

    fn count_boards(&mut self, lone: LoneNumber, closes: Option<u32>) -> Result<()> {
        if !self.board_counts.add(lone, self.summary.boards, closes)? {
            self.summary.passed_over += 1;
        }
        Ok(())
    }

    pub(super) fn emit(&mut self, found: Found, kind: Notation, base: Option<u32>) -> Result<()> {
        self.summary.add(kind, base);
        self.context.last_size = Some(found.n);
        if (self.each)(found).is_break() { Err(Error::Stopped) } else { Ok(()) }
    }

    pub(super) fn finish(mut self) -> Result<Summary> {
        if self.context.options.puzzle {
            self.finish_puzzle()?;
        } else if let Some(pending) =
            self.pending.as_mut().filter(|pending| pending.preamble.size.is_none())
        {
            pending.preamble.size = self.preamble.size;
        }
        self.flush()?;
        for lone in take(&mut self.preamble.lone) {
            self.count_boards(lone, self.context.last_size)?;
        }
        self.board_counts.close(self.summary.boards)?;
        if self.summary.boards == 0 {
            Err(Error::content("no board found"))
        } else {
            Ok(self.summary)
        }
    }

    /// Adds to the puzzle what was stated after its last part. A size alone is an empty puzzle.
    fn finish_puzzle(&mut self) -> Result<()> {
        if matches!(
            self.context.heading,
            Some(Sense::Blocks | Sense::BlockRow | Sense::BlockColumn)
        ) && !self.is_counted()
        {
            return Err(self.unused_heading());
        }
        if let Some((.., line)) = self.unpaired_block_axis {
            return Err(Error::at(line, MISSING_AXIS));
        }
        let Some(pending) = &self.pending else {
            return match (self.preamble.size, &self.preamble.lone[..]) {
                (Some((_, line)), _) | (_, &[_, LoneNumber { value: 0, line, .. }]) => {
                    self.pending_board(false, line).map(drop)
                }
                _ => Ok(()),
            };
        };
        if let (Some((old, _)), Some((size, line))) = (pending.preamble.size, self.preamble.size) {
            check_same_size(old, size, line)?;
            self.preamble.size = None;
        }
        let listed = match &pending.body {
            Some(WrittenQueens::Squares(part)) => part.pairs.len(),
            _ => pending.blocks.iter().map(|part| part.pairs.len()).sum(),
        };
        // Any other number might be half of a square.
        self.preamble
            .lone
            .retain(|lone| lone.is_count || lone.value != 0 && lone.value as usize != listed);
        match self.preamble.lone.iter().find(|lone| !lone.is_count) {
            Some(lone) => Err(lone.unexplained()),
            None => self.pending_board(false, 0).map(drop),
        }
    }
}

/// A short list is a puzzle's first rows only where it can be nothing else.
fn check_short_list(
    heading: Option<Sense>,
    has_blocks: bool,
) -> std::result::Result<(), &'static str> {
    match heading {
        Some(Sense::Row | Sense::Column) => Err(MISSING_AXIS),
        Some(Sense::Queens | Sense::Init | Sense::Board) if !has_blocks => Ok(()),
        None if !has_blocks => Ok(()),
        _ => Err("these numbers are neither a square nor a list with an entry for every row"),
    }
}

fn check_same_size(old: u32, size: u32, line: usize) -> Result<()> {
    let cause = || format!("the size is given as {} and as {}", entry_text(old), entry_text(size));
    if old == size { Ok(()) } else { Err(Error::at(line, cause())) }
}
