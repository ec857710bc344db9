//! Rows that are lists of columns: whole, wrapped over lines, or numbered.

use super::super::entries::{counts_up, is_permutation, is_solution, largest};
use super::super::found::{COORDINATES, LIST};
use super::{Block, Heading, Rows, ambiguous};
use crate::process::Result;

impl Rows<'_> {
    pub(super) fn list(&mut self, entries: &[u32], closed: bool, line: usize) -> Result<()> {
        let under_grid = matches!(&self.block, Block::Grid { rows, .. } if rows.len() > 1);
        let (len, free) = (entries.len(), self.form().is_none());
        self.begin(Block::None, line)?;
        self.heading = None;
        let size = self.boards.expected_size();
        if closed {
            return self.boards.list(entries, LIST, line);
        }
        if free && counts_up(entries) {
            self.block = if under_grid { Block::None } else { Block::Axis(entries.to_vec()) };
        } else if size.is_some_and(|size| size as usize + 1 == len && size == entries[0]) {
            self.boards.list(&entries[1..], LIST, line)?;
        } else if largest(entries) as usize > len
            || self.boards.options.flags.size.is_some_and(|size| size as usize > len)
        {
            self.block = Block::Wrapped { entries: entries.to_vec(), marked: false };
        } else {
            if size.is_none()
                && free
                && entries[0] as usize + 1 == len
                && !is_permutation(entries)
                && is_solution(&entries[1..])
            {
                return Err(ambiguous(line, len, "a size"));
            }
            self.boards.list(entries, LIST, line)?;
        }
        Ok(())
    }

    /// R's `[9] 4 7`: a line of a vector, from its entry number `first`.
    pub(in crate::read) fn vector_part(
        &mut self,
        first: u32,
        part: &[u32],
        line: usize,
    ) -> Result<()> {
        match &mut self.block {
            Block::Wrapped { entries, marked: true } if entries.len() + 1 == first as usize => {
                entries.extend(part)
            }
            _ if first != 1 => self.numbers(part, true, line)?,
            // R prints any single value so.
            _ if part.len() == 1 => {
                self.close()?;
                self.heading = self.heading.or(Some(Heading::Other));
                self.single(part[0], &part[0].to_string(), line)?;
                self.close()?;
            }
            _ => self.begin(Block::Wrapped { entries: part.to_vec(), marked: true }, line)?,
        }
        Ok(())
    }

    /// The heading of the next columns of a wide table.
    pub(in crate::read) fn chunk(&mut self, is_first: bool, line: usize) -> Result<()> {
        match &mut self.block {
            Block::Chunks { next, .. } if !is_first => *next = 0,
            _ => self.begin(Block::Chunks { rows: Vec::new(), next: 0 }, line)?,
        }
        Ok(())
    }

    /// Takes a row whose first number only counts the rows, and returns whether it did.
    pub(super) fn counted(&mut self, entries: &[u32], line: usize) -> Result<bool> {
        let [number, ref rest @ ..] = *entries else { return Ok(false) };
        // Rows of a matrix keep their labels.
        if rest.len() < 4 || rest.iter().all(|&entry| entry < 2) {
            return Ok(false);
        }
        if self.boards.expected_size().is_some_and(|size| size as usize != rest.len()) {
            return Ok(false);
        }
        let counted = |waiting| Block::Counted { waiting, next: number + 1, width: rest.len() };
        match &mut self.block {
            Block::Counted { waiting, next, width }
                if (*next, *width) == (number, rest.len())
                    && waiting.as_ref().is_none_or(|first| {
                        is_permutation(rest) && !(is_permutation(first) && is_permutation(entries))
                    }) =>
            {
                *next += 1;
                if let Some(first) = waiting.take() {
                    self.boards.list(&first[1..], LIST, self.line)?;
                }
            }
            Block::Axis(names)
                if number < 2 && names.len() == rest.len() && is_permutation(rest) =>
            {
                self.block = counted(None);
            }
            Block::Counted { waiting: None, .. } => return Ok(false),
            _ if number < 2 && !counts_up(entries) && is_permutation(rest) => {
                return self.begin(counted(Some(entries.to_vec())), line).map(|()| true);
            }
            _ => return Ok(false),
        }
        self.boards.list(rest, LIST, line).map(|()| true)
    }

    /// A list that its label calls the queens' rows (axis 0) or columns (axis 1).
    pub(in crate::read) fn across(
        &mut self,
        axis: usize,
        entries: &[u32],
        line: usize,
    ) -> Result<()> {
        match &self.block {
            Block::Across { axis: other, entries: others }
                if *other != axis && others.len() == entries.len() =>
            {
                let [rows, columns] = if axis == 0 { [entries, others] } else { [others, entries] };
                let pairs: Vec<_> =
                    rows.iter().zip(columns).map(|(&row, &column)| [row, column]).collect();
                self.block = Block::None;
                self.boards.coordinates(&pairs, COORDINATES, self.line)
            }
            _ => self.begin(Block::Across { axis, entries: entries.to_vec() }, line),
        }
    }
}
