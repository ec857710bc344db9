//! Lines with one number each: a column of a list, boards of digits, a size, or a value aside.

use nqueens_core::Square;

use super::super::boards::Claim;
use super::super::entries::{could_be_digits, is_permutation, is_solution, largest};
use super::super::found::{DIGITS, GRID, LIST};
use super::super::token::is_gap;
use super::super::{Form, at, grid};
use super::{Block, Heading, Rows, ambiguous};
use crate::process::Result;

/// What spreadsheets put around a number.
const PADDING: [char; 5] = [',', ';', '"', ' ', '\t'];

pub(super) struct Singles {
    entries: Vec<u32>,
    /// The lines' text, for as long as each after the first could be run-together digits.
    digits: Option<Vec<String>>,
    /// The cell that each stands in, for as long as all are 1: a sheet with blanks for zeros.
    cells: Option<Vec<u32>>,
}

impl Singles {
    pub(super) fn is_only(&self, number: u64) -> bool {
        matches!(self.entries[..], [only] if u64::from(only) == number)
    }

    /// Whether the numbers are too large for a list of this length.
    pub(super) fn is_unfinished(&self) -> bool {
        let mut last = self.entries[1..].iter().rev().take(1000);
        self.digits.is_none() && last.any(|&entry| entry as usize > self.entries.len())
    }
}

impl Rows<'_> {
    /// The line `padded`, which has one number.
    pub(in crate::read) fn single(&mut self, entry: u32, padded: &str, line: usize) -> Result<()> {
        let text = padded.trim_matches(PADDING);
        let cell = || {
            padded
                .chars()
                .take_while(|c| PADDING.contains(c))
                .filter(|c| !"\" ".contains(*c))
                .count() as u32
        };
        let wanted = self.form() == Some(Form::Digits);
        match &mut self.block {
            Block::Singles(Singles { entries, digits, cells }) => {
                entries.push(entry);
                match digits {
                    Some(texts) if wanted || could_be_digits(text) => texts.push(text.into()),
                    _ => *digits = None,
                }
                match cells {
                    Some(cells) if entry == 1 => cells.push(cell()),
                    _ => *cells = None,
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
            _ => {
                let (digits, cells) = (Some(vec![text.into()]), (entry == 1).then(|| vec![cell()]));
                self.begin(Block::Singles(Singles { entries: vec![entry], digits, cells }), line)
            }
        }
    }

    /// The column so far, if any further number would only be added to it.
    pub(in crate::read) fn open_singles(&mut self) -> Option<&mut Vec<u32>> {
        match &mut self.block {
            Block::Singles(Singles { entries, digits: None, cells: None }) => Some(entries),
            _ => None,
        }
    }

    pub(super) fn singles(
        &mut self,
        Singles { entries, digits, cells }: Singles,
        heading: Option<Heading>,
        line: usize,
    ) -> Result<()> {
        let (len, form, first) = (entries.len(), self.form(), entries[0]);
        if let Some(cells) = cells.filter(|cells| cells.iter().any(|&cell| cell != cells[0])) {
            return self.sheet(&cells, line);
        }
        match heading.filter(|_| len == 1 && !is_gap(first)) {
            Some(Heading::Size) => {
                self.boards.claim(Claim { size: first, line, named: true });
                return Ok(());
            }
            Some(Heading::Other)
                if !digits.iter().flatten().any(|text| text.len() > 5 && could_be_digits(text)) =>
            {
                return Ok(());
            }
            _ => {}
        }
        if let Some(texts) = digits {
            // A size or a count may come first.
            let skip =
                usize::from(len > 1 && first > 1 && texts[0].len() < 4 && texts[1].len() > 3);
            let run_together = match form {
                Some(Form::Digits) => true,
                _ if !could_be_digits(&texts[skip]) => false,
                Some(form) => form == Form::Grid,
                None => {
                    let too_large = largest(&entries) as usize > len;
                    texts.iter().any(|text| text.len() > 3 && (too_large || text.starts_with('0')))
                }
            };
            if run_together {
                if skip == 1 {
                    self.boards.claim(Claim { size: first, line, named: false });
                }
                return self.digits(&texts[skip..], line + skip);
            }
        }
        let rest = &entries[1..];
        // pandas calls a column without a name 0.
        if first == 0 && len > 4 && form.is_none() && rest.contains(&0) && is_solution(rest) {
            match self.boards.expected_size() {
                Some(size) if size as usize == len => {}
                Some(_) => return self.boards.list(rest, LIST, line + 1),
                None => return Err(ambiguous(line, len, "a header")),
            }
        }
        let sized = match self.boards.expected_size() {
            Some(size) if len > 1 => size == first && size as usize == rest.len(),
            _ if len == 1 => first > 1,
            _ if first as usize != rest.len() || largest(rest) > first || form.is_some() => false,
            // From 0, a list that starts with its last column reads both ways.
            _ if is_permutation(&entries)
                && is_solution(rest)
                && !is_solution(&entries)
                && len > 2 =>
            {
                return Err(ambiguous(line, len, "a size"));
            }
            _ => !is_permutation(&entries) || len == 2,
        };
        if sized && !is_gap(first) {
            self.boards.claim(Claim { size: first, line, named: false });
        }
        match &entries[usize::from(sized)..] {
            [] => Ok(()),
            entries => self.boards.list(entries, LIST, line),
        }
    }

    fn digits(&mut self, texts: &[String], line: usize) -> Result<()> {
        for (text, line) in texts.iter().zip(line..) {
            let row: Vec<u32> = text
                .chars()
                .map(|c| c.to_digit(10).ok_or_else(|| at(line, "expected only digits")))
                .collect::<Result<_>>()?;
            if self.form() != Some(Form::Digits) && row.len() > 1 && largest(&row) < 2 {
                self.numbers(&row, true, line)?;
            } else {
                self.close()?;
                self.boards.list(&row, DIGITS, line)?;
            }
        }
        self.close()
    }

    fn sheet(&mut self, cells: &[u32], line: usize) -> Result<()> {
        let (n, margin) = (cells.len() as u32, cells.iter().copied().min().unwrap_or(0));
        let shift = if largest(cells) < n { 0 } else { margin };
        if largest(cells) - shift >= n {
            return Err(at(
                line,
                format_args!("this grid is wider than its {n} rows with a queen"),
            ));
        }
        let queens = (0..).zip(cells).map(|(row, cell)| Square { row, column: cell - shift });
        self.boards.drawn(n, [queens.collect(), Vec::new()], GRID, line)
    }
}
