//! Gathers rows of numbers or marks into boards. A row's meaning depends on its neighbours: they
//! form a block, which ends at a row of another kind, a title or a blank line.

mod lists;
mod marks;
mod pairs;
mod singles;

use pairs::Pairs;
use singles::Singles;

use super::boards::Boards;
use super::entries::{is_permutation, largest};
use super::found::{COORDINATES, GRID, LIST};
use super::grid::{self, LABEL};
use super::{Form, at};
use crate::process::{Failure, Result};

#[derive(Default)]
enum Block {
    #[default]
    None,
    Singles(Singles),
    Pairs(Pairs),
    /// Parts of one list. They were marked as such, or are too large to stand alone.
    Wrapped {
        entries: Vec<u32>,
        marked: bool,
    },
    /// MATLAB's `Columns 1 through 5`: the rows so far, and which the next line extends.
    Chunks {
        rows: Vec<Vec<u32>>,
        next: usize,
    },
    /// 1, 2, 3...: a board, unless it heads a grid or a table.
    Axis(Vec<u32>),
    /// Lists that may each follow their own number. The first waits until a second shows that.
    Counted {
        waiting: Option<Vec<u32>>,
        next: u32,
        width: usize,
    },
    /// The rows of all queens, or their columns, which the other may follow.
    Across {
        axis: usize,
        entries: Vec<u32>,
    },
    /// With the first row as a list, in case it stays alone.
    Grid {
        rows: Vec<grid::Row>,
        list: Option<Vec<u32>>,
    },
}

/// What a line such as `iterations =` calls the value under it.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Heading {
    Size,
    Board,
    Other,
}

pub(super) struct Rows<'a> {
    pub(super) boards: Boards<'a>,
    block: Block,
    /// Where the block began.
    line: usize,
    /// The heading of the open block, or of the next if none is open.
    pub(super) heading: Option<Heading>,
    /// Whether the file begins as CSV does, where 0, 1, 2... may name the columns.
    pub(super) csv: bool,
}

impl<'a> Rows<'a> {
    pub(super) fn new(boards: Boards<'a>) -> Self {
        Self { boards, block: Block::None, line: 0, heading: None, csv: false }
    }

    fn form(&self) -> Option<Form> {
        self.boards.options.flags.form
    }

    pub(super) fn is_open(&self) -> bool {
        !matches!(self.block, Block::None)
    }

    /// Whether neither a flag nor an unfinished list decides how the next numbers are read.
    pub(super) fn is_free(&self) -> bool {
        self.form().is_none()
            && !matches!(self.block, Block::Wrapped { marked: false, .. } | Block::Chunks { .. })
    }

    fn begin(&mut self, block: Block, line: usize) -> Result<()> {
        let only_heads = match (&self.block, &block) {
            (Block::Axis(_), Block::Grid { .. }) => true,
            (Block::Singles(singles), Block::Grid { .. }) => {
                singles.is_only(self.boards.count() + 1)
            }
            (Block::Pairs(pairs), Block::Grid { .. }) => pairs.only().is_some_and(|[a, b]| a == b),
            // A header such as `q` or `x`.
            (Block::Grid { rows, .. }, Block::Singles(_) | Block::Pairs(_)) => {
                rows.len() == 1 && rows[0].marks.len() == 1
            }
            _ => false,
        };
        if !only_heads {
            self.close()?;
        }
        (self.block, self.line) = (block, line);
        Ok(())
    }

    /// A row of numbers. `closed` says that brackets or a label show where it ends.
    pub(super) fn numbers(&mut self, entries: &[u32], closed: bool, line: usize) -> Result<()> {
        let (form, size) = (self.form(), self.boards.expected_size());
        match &mut self.block {
            Block::Chunks { rows, next } if !closed => {
                rows.resize(rows.len().max(*next + 1), Vec::new());
                rows[*next].extend(entries);
                *next += 1;
                return Ok(());
            }
            Block::Wrapped { entries: list, marked: false } if !closed => {
                list.extend(entries);
                return if size.is_some_and(|size| list.len() >= size as usize) {
                    self.close()
                } else {
                    Ok(())
                };
            }
            _ => {}
        }
        // The table's dimensions.
        if let Block::Pairs(pairs) = &self.block
            && entries.len() > 2
            && pairs.only().is_some_and(|pair| pair.contains(&(entries.len() as u32)))
        {
            self.block = Block::None;
        }
        if let Block::Axis(names) = &self.block
            && self.csv
            && self.line == 1
            && names[0] == 0
            && names.len() == entries.len()
            && largest(entries) > 1
        {
            return Err(header_or("an invalid board", "list"));
        }
        if !closed && form.is_none() && self.counted(entries, line)? {
            return Ok(());
        }
        let binary = |entries: &[u32]| entries.iter().all(|&entry| entry < 2);
        let len = entries.len();
        let continues_grid =
            matches!(&self.block, Block::Grid { rows, .. } if rows[0].marks.len() == len);
        match form {
            Some(Form::Coordinates) if len % 2 == 1 => Err(at(line, "coordinates come in pairs")),
            Some(Form::Coordinates) => entries
                .as_chunks()
                .0
                .iter()
                .try_for_each(|&pair| self.pair(pair, COORDINATES, false, line)),
            None if len == 2 => self.pair([entries[0], entries[1]], COORDINATES, false, line),
            None | Some(Form::Grid)
                if len > 1 && binary(&entries[usize::from(continues_grid && len > 3)..]) =>
            {
                let marks = entries
                    .iter()
                    .map(|&entry| if entry < 2 { b'0' + entry as u8 } else { LABEL })
                    .collect();
                self.grid_row(grid::Row { marks, line }, || Some(entries.to_vec()))
            }
            Some(Form::Grid) => Err(at(line, "a matrix has only 0 and 1")),
            _ => self.list(entries, closed, line),
        }
    }

    /// A line of nothing but `cells` empty cells.
    pub(super) fn blank(&mut self, cells: usize, line: usize) -> Result<()> {
        match &mut self.block {
            Block::Grid { .. } => self.blank_in_grid(cells, line)?,
            Block::Pairs(pairs) => pairs.after_break = true,
            Block::Singles(singles) if singles.is_unfinished() => {}
            Block::Chunks { .. } | Block::Counted { .. } => {}
            _ => self.close()?,
        }
        Ok(())
    }

    /// A border. Inside a grid or above one it is only drawing.
    pub(super) fn rule(&mut self) -> Result<()> {
        if matches!(self.block, Block::Grid { .. } | Block::Axis(_)) {
            Ok(())
        } else {
            self.close()
        }
    }

    /// Ends the block, and hands on its boards.
    pub(super) fn close(&mut self) -> Result<()> {
        if !self.is_open() {
            return Ok(());
        }
        let (line, heading) = (self.line, self.heading.take());
        match std::mem::take(&mut self.block) {
            Block::None | Block::Counted { waiting: None, .. } => Ok(()),
            Block::Axis(entries)
            | Block::Across { entries, .. }
            | Block::Counted { waiting: Some(entries), .. }
            | Block::Wrapped { entries, marked: true } => self.boards.list(&entries, LIST, line),
            Block::Wrapped { entries, marked: false } => {
                if self.boards.expected_size().is_none()
                    && largest(&entries) as usize <= entries.len()
                    && !is_permutation(&entries)
                {
                    return Err(at(
                        line,
                        "these lines are neither boards of their own nor one whole board; give --size",
                    ));
                }
                self.boards.list(&entries, LIST, line)
            }
            Block::Chunks { rows, .. } => {
                rows.iter().try_for_each(|row| self.numbers(row, true, line))?;
                self.close()
            }
            Block::Singles(singles) => self.singles(singles, heading, line),
            Block::Pairs(block) => self.pairs(block, line),
            Block::Grid { rows, list: Some(entries) } if rows.len() == 1 => {
                self.lone_row(&entries, line)
            }
            Block::Grid { rows, .. } => grid::split(rows, self.boards.options, |grid| {
                self.boards.drawn(grid.n, [grid.queens, grid.blocks], GRID, grid.line)
            }),
        }
    }
}

/// The failure for a first line of 0, 1, 2..., which is how pandas names columns.
fn header_or(other: &str, form: &str) -> Failure {
    at(1, format_args!("this is either a header or {other}: remove it, or give --form {form}"))
}

/// The failure for `len` numbers of which the first may be something else.
fn ambiguous(line: usize, len: usize, first: &str) -> Failure {
    let size = len - 1;
    at(
        line,
        format_args!(
            "this is either {first} and a valid board, or an invalid board of size {len}: give --size {size} or --size {len}"
        ),
    )
}
