//! Gathers rows of numbers or marks into boards. A row's meaning depends on its neighbours: they
//! form a block, which ends at a row of another kind, a title or a blank line.

use std::collections::HashSet;

use super::boards::{Boards, COORDINATES, Claim, Kind, LIST, is_permutation, largest};
use super::grid::{self, LABEL};
use super::token::{Token, Tokens, is_gap};
use super::{Form, at};
use crate::process::Result;

#[derive(Default)]
enum Block {
    #[default]
    None,
    /// One number a line, with the lines' text for as long as each could be run-together digits.
    Singles {
        entries: Vec<u32>,
        digits: Option<Vec<String>>,
    },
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
    /// 1, 2, 3...: a board, unless a grid follows.
    Axis(Vec<u32>),
    /// With the first row as a list, in case it stays alone.
    Grid {
        rows: Vec<grid::Row>,
        list: Option<Vec<u32>>,
    },
}

struct Pairs {
    pairs: Vec<[u32; 2]>,
    kind: Kind,
    /// Whether a lone pair could be part of a title.
    doubtful: bool,
    /// Whether a header named them or a line held several, so that they are no matrix or list.
    certain: bool,
    /// Whether a pair in a row that is taken would begin the next board.
    after_break: bool,
    /// The rows of as many pairs as `noted` says.
    taken: HashSet<u32>,
    noted: usize,
}

pub(super) struct Rows<'a> {
    pub(super) boards: Boards<'a>,
    block: Block,
    /// Where the block began.
    line: usize,
}

impl<'a> Rows<'a> {
    pub(super) fn new(boards: Boards<'a>) -> Self {
        Self { boards, block: Block::None, line: 0 }
    }

    fn form(&self) -> Option<Form> {
        self.boards.options.flags.form
    }

    fn begin(&mut self, block: Block, line: usize) -> Result<()> {
        let into_grid = matches!(block, Block::Grid { .. });
        let is_row = !matches!(block, Block::Singles { .. });
        match &self.block {
            Block::Axis(_) if into_grid => self.block = Block::None,
            // A grid's number, its dimensions, or the header of a single column.
            Block::Singles { entries, .. }
                if into_grid
                    && entries.len() == 1
                    && u64::from(entries[0]) == self.boards.count() + 1 =>
            {
                self.block = Block::None
            }
            Block::Pairs(Pairs { pairs, .. })
                if into_grid && pairs.len() == 1 && pairs[0][0] == pairs[0][1] =>
            {
                self.block = Block::None
            }
            Block::Grid { rows, .. } if !is_row && rows.len() == 1 && rows[0].marks.len() == 1 => {
                self.block = Block::None
            }
            _ => self.close()?,
        }
        (self.block, self.line) = (block, line);
        Ok(())
    }

    /// A line with one number, spelt `text`.
    pub(super) fn single(&mut self, entry: u32, text: &str, line: usize) -> Result<()> {
        let could_be_digits = || {
            text.bytes().all(|byte| byte.is_ascii_digit() && usize::from(byte - b'0') <= text.len())
        };
        let wanted = self.form() == Some(Form::Digits);
        match &mut self.block {
            Block::Singles { entries, digits } => {
                entries.push(entry);
                match digits {
                    Some(texts) if wanted || could_be_digits() => texts.push(text.into()),
                    _ => *digits = None,
                }
                Ok(())
            }
            Block::Wrapped { .. } | Block::Chunks { .. } => self.numbers(&[entry], false, line),
            Block::Grid { rows, .. }
                if rows[0].marks.len() == text.len()
                    && text.len() > 1
                    && text.bytes().all(|byte| byte == b'0') =>
            {
                rows.push(grid::Row { marks: text.into(), line });
                Ok(())
            }
            _ => self.begin(
                Block::Singles {
                    entries: vec![entry],
                    digits: (wanted || could_be_digits()).then(|| vec![text.into()]),
                },
                line,
            ),
        }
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

    fn list(&mut self, entries: &[u32], closed: bool, line: usize) -> Result<()> {
        let counts_up = entries.len() > 1
            && entries.first() < Some(&2)
            && entries.windows(2).all(|pair| pair[0].checked_add(1) == Some(pair[1]));
        let under_grid = matches!(&self.block, Block::Grid { rows, .. } if rows.len() > 1);
        self.begin(Block::None, line)?;
        let (len, size) = (entries.len(), self.boards.expected_size());
        if closed {
            return self.boards.list(entries, LIST, line);
        }
        if counts_up && self.form().is_none() {
            self.block = if under_grid { Block::None } else { Block::Axis(entries.to_vec()) };
        } else if size.is_some_and(|size| size as usize + 1 == len && size == entries[0]) {
            self.boards.list(&entries[1..], LIST, line)?;
        } else if largest(entries) as usize > len
            || self.boards.options.flags.size.is_some_and(|size| size as usize > len)
        {
            self.block = Block::Wrapped { entries: entries.to_vec(), marked: false };
        } else {
            if size.is_none()
                && self.form().is_none()
                && entries[0] as usize + 1 == len
                && !is_permutation(entries)
                && is_solution(&entries[1..])
            {
                return Err(ambiguous(line, len));
            }
            self.boards.list(entries, LIST, line)?;
        }
        Ok(())
    }

    /// R's `[9] 4 7`: a line of a vector, from its entry number `first`.
    pub(super) fn vector_part(&mut self, first: u32, part: &[u32], line: usize) -> Result<()> {
        match &mut self.block {
            Block::Wrapped { entries, marked: true } if entries.len() + 1 == first as usize => {
                entries.extend(part)
            }
            _ => self.begin(Block::Wrapped { entries: part.to_vec(), marked: true }, line)?,
        }
        Ok(())
    }

    /// The heading of the next columns of a wide table.
    pub(super) fn chunk(&mut self, is_first: bool, line: usize) -> Result<()> {
        match &mut self.block {
            Block::Chunks { next, .. } if !is_first => *next = 0,
            _ => self.begin(Block::Chunks { rows: Vec::new(), next: 0 }, line)?,
        }
        Ok(())
    }

    #[inline]
    pub(super) fn pair(
        &mut self,
        pair: [u32; 2],
        kind: Kind,
        doubtful: bool,
        line: usize,
    ) -> Result<()> {
        if let Block::Pairs(block) = &mut self.block {
            let repeats = std::mem::take(&mut block.after_break) && {
                block.taken.extend(block.pairs[block.noted..].iter().map(|pair| pair[0]));
                block.noted = block.pairs.len();
                block.taken.contains(&pair[0])
            };
            if !repeats && block.kind[0].len() == kind[0].len() {
                block.pairs.push(pair);
                return Ok(());
            }
        }
        let pairs = Pairs {
            pairs: vec![pair],
            kind,
            doubtful,
            certain: false,
            after_break: false,
            taken: HashSet::new(),
            noted: 0,
        };
        self.begin(Block::Pairs(pairs), line)
    }

    /// A row of marks. `list` reads it as a list with gaps.
    pub(super) fn grid_row(
        &mut self,
        row: grid::Row,
        list: impl FnOnce() -> Option<Vec<u32>>,
    ) -> Result<()> {
        match &mut self.block {
            Block::Grid { rows, .. } => rows.push(row),
            _ => self.begin(Block::Grid { list: list(), rows: vec![row.clone()] }, row.line)?,
        }
        Ok(())
    }

    /// A line of nothing but `cells` empty cells, which in a grid of such cells is an empty row.
    pub(super) fn blank(&mut self, cells: usize, line: usize) -> Result<()> {
        match &mut self.block {
            Block::Grid { rows, list } => {
                let is_list = list.is_some() || rows[0].is_uniform();
                let Some(first) = rows.iter().find(|row| !row.is_uniform()).or(rows.last()) else {
                    return Ok(());
                };
                let (width, spaces) = (
                    first.marks.len(),
                    first.marks.trim_ascii_end().contains(&b' ')
                        || first.marks.trim_ascii_end().len() == 1,
                );
                match rows.len() {
                    len if len < width && spaces && cells >= width => {
                        rows.push(grid::Row { marks: vec![b' '; width], line })
                    }
                    len if len >= width || len == 1 && is_list => self.close()?,
                    _ => {}
                }
            }
            Block::Pairs(block) => block.after_break = true,
            Block::Singles { entries, digits: None }
                if entries.len() > 1
                    && entries[1..]
                        .iter()
                        .rev()
                        .take(1000)
                        .any(|&entry| entry as usize > entries.len()) => {}
            Block::Chunks { .. } => {}
            _ => self.close()?,
        }
        Ok(())
    }

    /// The end of a line with several pairs, which is usually the end of a board.
    pub(super) fn soft_break(&mut self) {
        if let Block::Pairs(block) = &mut self.block {
            (block.after_break, block.certain) = (true, true);
        }
    }

    /// Notes that the pairs so far are squares for certain.
    pub(super) fn no_matrix(&mut self) {
        if let Block::Pairs(block) = &mut self.block {
            block.certain = true;
        }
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
        let line = self.line;
        match std::mem::take(&mut self.block) {
            Block::None => Ok(()),
            Block::Axis(entries) | Block::Wrapped { entries, marked: true } => {
                self.boards.list(&entries, LIST, line)
            }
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
            Block::Singles { entries, digits } => self.singles(&entries, digits, line),
            Block::Pairs(block) => self.pairs(block, line),
            Block::Grid { rows, list: Some(entries) } if rows.len() == 1 => {
                self.lone_row(&entries, line)
            }
            Block::Grid { rows, .. } => grid::split(rows, self.boards.options, |grid| {
                self.boards.drawn(grid.n, [grid.queens, grid.blocks], ["grid", "grids"], grid.line)
            }),
        }
    }

    /// A row of marks with no others near it: a matrix on one line, a list, or an ornament.
    fn lone_row(&mut self, entries: &[u32], line: usize) -> Result<()> {
        let side = entries.len().isqrt();
        let ones = entries.iter().filter(|&&entry| entry == 1).count();
        if side > 3
            && side * side == entries.len()
            && largest(entries) == 1
            && ones < 2 * side
            && !entries.iter().any(|&entry| is_gap(entry))
            && !self.boards.options.partial
        {
            entries.chunks(side).try_for_each(|row| self.numbers(row, true, line))?;
            return self.close();
        }
        let ornament = entries.iter().all(|&entry| is_gap(entry))
            && (entries.len() < 4 || !self.boards.options.partial);
        if ornament { Ok(()) } else { self.boards.list(entries, LIST, line) }
    }

    fn singles(&mut self, entries: &[u32], digits: Option<Vec<String>>, line: usize) -> Result<()> {
        let (len, form) = (entries.len(), self.form());
        let run_together = |texts: &Vec<String>| match form {
            Some(form) => form == Form::Digits || form == Form::Grid,
            None => texts.iter().any(|text| {
                text.len() > 3 && (largest(entries) as usize > len || text.starts_with('0'))
            }),
        };
        if let Some(texts) = digits.filter(run_together) {
            for (text, line) in texts.iter().zip(line..) {
                let row: Vec<u32> = text
                    .chars()
                    .map(|c| c.to_digit(10).ok_or_else(|| at(line, "expected only digits")))
                    .collect::<Result<_>>()?;
                if form != Some(Form::Digits) && row.len() > 1 && largest(&row) < 2 {
                    self.numbers(&row, true, line)?;
                } else {
                    self.close()?;
                    self.boards.list(&row, ["list of digits", "lists of digits"], line)?;
                }
            }
            return self.close();
        }
        let (first, rest) = (entries[0], &entries[1..]);
        let sized = match self.boards.expected_size() {
            Some(size) if len > 1 => size == first && size as usize == rest.len(),
            _ if len == 1 => first > 1,
            _ if first as usize != rest.len() || largest(rest) > first || form.is_some() => false,
            // From 0, a list that starts with its last column reads both ways.
            _ if is_permutation(entries)
                && is_solution(rest)
                && !is_solution(entries)
                && len > 2 =>
            {
                return Err(ambiguous(line, len));
            }
            _ => !is_permutation(entries) || len == 2,
        };
        if sized && !is_gap(first) {
            self.boards.claim(Claim { size: first, line, named: false });
        }
        match &entries[usize::from(sized)..] {
            [] => Ok(()),
            entries => self.boards.list(entries, LIST, line),
        }
    }

    fn pairs(
        &mut self,
        Pairs { pairs, kind, doubtful, certain, .. }: Pairs,
        line: usize,
    ) -> Result<()> {
        let (free, partial) = (
            !certain
                && self.form().is_none()
                && self.boards.expected_size().is_none_or(|size| size == 2),
            self.boards.options.partial,
        );
        match pairs[..] {
            [[a, b]] if doubtful && !partial && a.max(b) > 1 => return Ok(()),
            [[a, b]]
                if free && kind == COORDINATES && a != b && a.max(b) <= 2 && a.abs_diff(b) == 1 =>
            {
                return self.boards.list(&[a, b], LIST, line);
            }
            [top, bottom]
                if free
                    && kind == COORDINATES
                    && largest(pairs.as_flattened()) < 2
                    && !pairs.as_flattened().iter().any(|&entry| is_gap(entry)) =>
            {
                let rows = [top, bottom].map(|row| grid::Row {
                    marks: row.map(|entry| b'0' + entry as u8).into(),
                    line,
                });
                self.block = Block::Grid { rows: rows.into(), list: None };
                return self.close();
            }
            _ => {}
        }
        // Boards with nothing between them show only by their rows counting up again.
        let n = pairs
            .iter()
            .skip(1)
            .position(|pair| pair[0] == pairs[0][0])
            .map_or(pairs.len(), |len| len + 1);
        let stacked = n > 3
            && pairs.len() % n == 0
            && pairs.iter().zip(&pairs[n..]).all(|(a, b)| a[0] == b[0]);
        pairs
            .chunks(if stacked { n } else { pairs.len() })
            .try_for_each(|pairs| self.boards.coordinates(pairs, kind, line))
    }
}

fn is_solution(entries: &[u32]) -> bool {
    let base = entries.iter().copied().min().unwrap_or(0);
    is_permutation(entries)
        && nqueens_core::verify(&entries.iter().map(|entry| entry - base).collect::<Vec<_>>()[..])
            == Ok(0)
}

fn ambiguous(line: usize, len: usize) -> crate::process::Failure {
    let size = len - 1;
    at(
        line,
        format_args!(
            "this is either the size {size} and a valid board, or an invalid board of size {len}: give --size {size} or --size {len}"
        ),
    )
}

/// The entries of a line that has nothing else but brackets.
pub(super) fn only_numbers(text: &str) -> Option<Vec<u32>> {
    let mut tokens = Tokens::default();
    tokens.read(text.trim_matches(['[', ']', '{', '}']));
    matches!(tokens.tokens[..], [Token::Numbers(_)]).then_some(tokens.numbers)
}
