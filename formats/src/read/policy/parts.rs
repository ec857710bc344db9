//! Adds lists, squares and grids to the board that they belong to.

use std::borrow::Cow;
use std::mem::take;

use nqueens_core::Square;

use super::Policy;
use super::draft::{Draft, MISSING_AXIS, unclear_words};
use super::marks::Drawing;
use super::size_and_base::{SquareList, WrittenQueens};
use crate::error::{Error, Remedy, Result};
use crate::read::entries::{DASH, is_binary, is_gap, largest, side};
use crate::read::found::{COORDINATES, Found, LIST, Notation, Placed};
use crate::read::grammar::{ALGEBRAIC, Context, Pair};
use crate::read::guess::Taken;
use crate::read::options::Meaning;
use crate::read::reserve::reserve_if_large;
use crate::read::vocabulary::Sense;

impl Policy<'_> {
    /// The board that the next part belongs to. A second set of queens, or a second size, begins a
    /// new one.
    pub(super) fn draft_for(&mut self, is_queens: bool, line: usize) -> Result<&mut Draft> {
        let restates_size =
            |draft: &Draft| draft.preamble.size.is_some() && self.preamble.size.is_some();
        if self
            .draft
            .as_ref()
            .is_some_and(|draft| is_queens && draft.has_queens() || restates_size(draft))
        {
            self.finish_draft()?;
        }
        // Only a number above all parts may be the size.
        self.preamble.lone.iter_mut().for_each(|lone| lone.is_count |= self.draft.is_some());
        let draft = self.draft.get_or_insert_with(|| Draft { line, ..Draft::default() });
        draft.preamble.add(take(&mut self.preamble));
        if is_queens {
            (draft.line, draft.heading) = (line, self.context.heading);
            draft.unknown_words = self.earlier.unknown_words.take();
        }
        self.context.heading = None;
        Ok(draft)
    }

    /// In a puzzle, refuses what stands under a heading that may or may not mean queens.
    fn check_clear_heading(&self) -> Result<()> {
        let is_unclear = self.context.heading == Some(Sense::Unclear) && self.has_lasting_heading();
        if is_unclear { Err(unclear_words(self.earlier.heading)) } else { Ok(()) }
    }

    pub(super) fn add_list(
        &mut self,
        entries: Cow<'_, [u32]>,
        notation: Notation,
        line: usize,
    ) -> Result<()> {
        if let Some(base) = self.evident_base(&entries) {
            let columns = Placed::Vector(entries.iter().map(|entry| entry - base).collect());
            (self.context.heading, self.earlier.base, self.earlier.unread) =
                (None, Some(base), None);
            return self.emit(
                Found::new(entries.len() as u32, columns, base, Some(line)),
                notation,
                Some(base),
            );
        }
        self.check_clear_heading()?;
        match self.context.heading {
            Some(axis @ (Sense::Row | Sense::Column)) => {
                return self.add_axis(axis, entries.into_owned(), line);
            }
            Some(axis @ (Sense::BlockRow | Sense::BlockColumn)) => {
                return self.add_block_axis(axis, entries.into_owned(), line);
            }
            _ => {}
        }
        if let Some(rows) = self.flattened(&entries, line)? {
            return self.add_drawing(rows, line);
        }
        let cause = match self.context.heading.filter(|_| self.is_puzzle()) {
            None
            | Some(Sense::Board | Sense::Queens | Sense::Init | Sense::Other | Sense::Unclear) => {
                None
            }
            Some(Sense::Blocks | Sense::Diagonals) => {
                Some("expected blocked squares as pairs, such as [[1, 2], [3, 4]]")
            }
            Some(_) => Some("its label does not say what this means for the puzzle"),
        };
        cause.map_or(Ok(()), |cause| Err(Error::at(line, cause)))?;
        let entries = self.without_dashes(entries, line)?;
        let is_open = self.is_puzzle()
            || entries.len() < 1 << 16 && entries.iter().any(|&entry| is_gap(entry));
        let (n, draft) = (entries.len() as u32, self.draft_for(true, line)?);
        if is_open {
            draft.queens = Some(WrittenQueens::List(entries.into_owned().into(), notation));
            self.context.last_size.get_or_insert(n);
            return Ok(());
        }
        // Nothing more belongs to a whole board, so a large one is not copied.
        self.finish_with(Some(WrittenQueens::List(entries, notation)))
    }

    /// The base of a small board that needs no draft, since nothing else was said of it and its
    /// numbers leave nothing open.
    fn evident_base(&self, entries: &[u32]) -> Option<u32> {
        let (Context { options, size, base, .. }, n) = (&self.context, entries.len() as u32);
        let is_alone = self.draft.is_none()
            && self.preamble.lone.is_empty()
            && size.is_none()
            && base.is_none();
        (is_alone && !options.puzzle && !self.context.wants_list() && n < 1 << 10).then_some(())?;
        let (least, most) = (*entries.iter().min()?, *entries.iter().max()?);
        (most > 1 && (least == 0 && most < n || least > 0 && most == n)).then_some(least.min(1))
    }

    /// The rows of a list that is a matrix of 0 and 1, row after row.
    fn flattened(&mut self, entries: &[u32], line: usize) -> Result<Option<Vec<Vec<u8>>>> {
        let size = self.context.size;
        let n = side(entries.len()).filter(|&side| size.is_none_or(|size| size as usize == side));
        let Some(n) = n.filter(|_| is_binary(entries)) else { return Ok(None) };
        if size.is_none() && entries.iter().sum::<u32>() < 2 {
            let cause = "this is either a flattened matrix or a list";
            return Err(Error::at(line, cause).remedy(Remedy::EitherSize(n, entries.len())));
        }
        Ok(Some(
            entries
                .chunks(n)
                .map(|row| row.iter().map(|&entry| b'0' + entry as u8).collect())
                .collect(),
        ))
    }

    /// `4 - 2 - 0 - 5 - 3 - 1` is a whole board, and not one in which every other row is empty.
    fn without_dashes<'a>(
        &mut self,
        entries: Cow<'a, [u32]>,
        line: usize,
    ) -> Result<Cow<'a, [u32]>> {
        let alternates = entries.len() > 5
            && entries.len() % 2 == 1
            && entries
                .iter()
                .enumerate()
                .all(|(at, &entry)| if at % 2 == 1 { entry == DASH } else { !is_gap(entry) });
        let n = entries.len().div_ceil(2);
        let is_whole = alternates
            && match self.context.size {
                Some(size) => size as usize == n,
                None => largest(&entries) <= n,
            };
        if is_whole && self.context.size.is_none() {
            self.summary.guess(Taken::Size(n), line)?;
        }
        Ok(if is_whole { entries.iter().step_by(2).copied().collect() } else { entries })
    }

    pub(super) fn add_placed(
        &mut self,
        n: u32,
        queens: Vec<Square>,
        notation: Notation,
        line: usize,
    ) -> Result<()> {
        self.check_heading_is_used()?;
        self.draft_for(true, line)?.queens =
            Some(WrittenQueens::Placed(n, [queens, Vec::new()], notation));
        if self.is_puzzle() { Ok(()) } else { self.finish_draft() }
    }

    pub(super) fn add_drawing(&mut self, mut rows: Vec<Vec<u8>>, line: usize) -> Result<()> {
        self.check_clear_heading()?;
        let (heading, flag) = (self.context.heading, self.context.options.meaning());
        if heading == Some(Sense::Unclear) && flag.is_some() {
            // Under such a heading, even a Q is only a mark.
            rows.iter_mut().flatten().filter(|mark| **mark == b'Q').for_each(|mark| *mark = b'@');
        }
        let n = rows.len();
        rows.iter_mut().for_each(|row| row.resize(n, b' '));
        let has_queens = || rows.iter().flatten().any(|&mark| mark == b'Q');
        let stated = match heading {
            Some(Sense::Blocks | Sense::Diagonals) => Some(Meaning::Block),
            _ if flag.is_some() || self.context.meaning.is_none() || has_queens() => flag,
            _ => self.guessed_meaning(line)?,
        };
        let drawing = Drawing { rows, line, stated, shows_queens: heading == Some(Sense::Queens) };
        let is_finished = !self.is_puzzle() && drawing.is_whole();
        self.draft_for(true, line)?.drawing = Some(drawing);
        self.context.last_size.get_or_insert(n as u32);
        if is_finished { self.finish_draft() } else { Ok(()) }
    }

    /// What a title has made of marks and bare squares.
    fn guessed_meaning(&mut self, line: usize) -> Result<Option<Meaning>> {
        self.context
            .meaning
            .map(|meaning| self.summary.guess(Taken::Squares(meaning), line).map(|()| meaning))
            .transpose()
    }

    pub(super) fn add_squares(
        &mut self,
        pairs: Vec<Pair>,
        kind: Notation,
        line: usize,
    ) -> Result<()> {
        self.check_clear_heading()?;
        if matches!(self.context.heading, Some(Sense::Row | Sense::Column)) {
            // Before whole squares, `x` is only a variable's name.
            (self.context.heading, self.earlier.unknown_words) = (Some(Sense::Other), Some(line));
        }
        let (heading, meaning) = (self.context.heading, self.context.stated_meaning());
        let is_bare = matches!(heading, None | Some(Sense::Board | Sense::Other | Sense::Unclear));
        if is_bare && self.context.options.meaning().is_none() {
            self.guessed_meaning(line)?;
        }
        let from_zero =
            (heading == Some(Sense::Init)).then(|| self.context.options.base.unwrap_or(0));
        let base = (kind == ALGEBRAIC).then_some(1).or(from_zero);
        let part = SquareList { pairs, kind, base, line, are_open: meaning == Some(Meaning::Open) };
        let after_blocks = self.draft.as_ref().is_some_and(|draft| !draft.blocks.is_empty());
        let cause = match heading {
            Some(Sense::Diagonals) => {
                return self.draft_for(false, line).map(|draft| draft.diagonals.push(part));
            }
            _ if self.context.wants_blocks() => {
                return self.draft_for(false, line).map(|draft| draft.blocks.push(part));
            }
            _ if !self.is_puzzle() => None,
            None | Some(Sense::Other) if after_blocks => {
                Some("these may be queens or more blocked squares: label them")
            }
            Some(Sense::Queens | Sense::Init) => None,
            _ => (!is_bare)
                .then_some("their label does not say whether these squares are queens or blocks"),
        };
        cause.map_or(Ok(()), |cause| Err(Error::at(line, cause)))?;
        self.draft_for(true, line)?.queens = Some(WrittenQueens::Squares(part));
        Ok(())
    }

    pub(super) fn add_more_squares(&mut self, pairs: &[Pair]) {
        if let Some(Draft { queens: Some(WrittenQueens::Squares(part)), .. }) = &mut self.draft {
            reserve_if_large(&mut part.pairs, pairs.len());
            part.pairs.extend(pairs);
        }
    }

    /// Takes the rows of all queens, or their columns. Without the other axis, either is a list.
    fn add_axis(&mut self, axis: Sense, entries: Vec<u32>, line: usize) -> Result<()> {
        let other = if axis == Sense::Row { Sense::Column } else { Sense::Row };
        let waiting = self.draft.as_mut().filter(|draft| draft.heading == Some(other));
        let others = waiting.and_then(|draft| {
            draft.queens.take_if(|queens| matches!(queens, WrittenQueens::List(..)))
        });
        let Some(WrittenQueens::List(others, _)) = others else {
            self.draft_for(true, line)?.queens = Some(WrittenQueens::List(entries.into(), LIST));
            return Ok(());
        };
        self.context.heading = self.context.options.meaning().is_none().then_some(Sense::Queens);
        self.add_squares(paired([&entries, &others], axis == Sense::Row, line)?, COORDINATES, line)
    }

    /// Takes the rows of all blocks, or their columns. Either is an error without the other.
    fn add_block_axis(&mut self, axis: Sense, entries: Vec<u32>, line: usize) -> Result<()> {
        self.context.heading = None;
        match self.earlier.block_axis.take() {
            None => self.earlier.block_axis = Some((axis, entries, line)),
            Some((other, _, line)) if other == axis => return Err(Error::at(line, MISSING_AXIS)),
            Some((_, others, _)) => {
                self.context.heading = Some(Sense::Blocks);
                self.add_squares(
                    paired([&entries, &others], axis == Sense::BlockRow, line)?,
                    COORDINATES,
                    line,
                )?;
            }
        }
        Ok(())
    }
}

fn paired([a, b]: [&[u32]; 2], rows_first: bool, line: usize) -> Result<Vec<Pair>> {
    let [rows, columns] = if rows_first { [a, b] } else { [b, a] };
    if rows.len() != columns.len() {
        let cause = format!("there are {} rows but {} columns", rows.len(), columns.len());
        return Err(Error::at(line, cause));
    }
    Ok(rows.iter().zip(columns).map(|(&row, &column)| [row, column]).collect())
}
