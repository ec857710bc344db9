//! Lines under a header.

use super::super::at;
use super::super::found::{ALGEBRAIC, COORDINATES};
use super::super::header::{self, Cells, Header};
use super::super::token::{GAP, is_gap};
use super::Lines;
use crate::process::Result;

impl Lines<'_> {
    /// Takes a line with some text in it as a row of the table, and returns whether it is one.
    pub(super) fn table_text(&mut self, text: &str) -> Result<bool> {
        let Some(header) = self.header.filter(|_| !text.is_empty()) else { return Ok(false) };
        let entries = header::entries(text, header.delimiter);
        let shift = header.shift(
            entries.iter().rposition(|&entry| entry != Some(GAP)).map_or(0, |last| last + 1),
        );
        let cell = |cell: usize| entries.get(cell + shift).copied().unwrap_or(Some(GAP));
        let filled = |index: usize| cell(index).is_some_and(|entry| entry != GAP);
        let is_row = match header.cells {
            Cells::Squares { row, column, .. } => filled(row) || filled(column),
            Cells::Numbered { first, count } => {
                // Letters are marks of a grid.
                !text.contains(['Q', 'q', 'X', 'x']) && (first..first + count).all(filled)
            }
        };
        if is_row {
            self.table_row(header, cell, text.contains(char::is_alphabetic))?;
        }
        Ok(is_row)
    }

    /// `cell` gives an entry, or `None` for text.
    pub(super) fn table_row(
        &mut self,
        header: Header,
        cell: impl Fn(usize) -> Option<u32>,
        lettered: bool,
    ) -> Result<()> {
        match header.cells {
            Cells::Numbered { first, count } => {
                let entries: Vec<u32> =
                    (first..first + count).map(|index| cell(index).unwrap_or(GAP)).collect();
                self.rows.numbers(&entries, true, self.line)
            }
            Cells::Squares { row, column, board, ranks } => {
                let (Some(row), Some(column)) =
                    (cell(row).filter(|&row| !is_gap(row)), cell(column))
                else {
                    return Err(at(self.line, "expected whole numbers for the row and the column"));
                };
                let board = board.and_then(cell);
                if std::mem::replace(&mut self.board, board) != board {
                    self.rows.close()?;
                }
                let kind = if ranks && lettered { ALGEBRAIC } else { COORDINATES };
                self.rows.pair([row, column], kind, false, self.line)?;
                self.rows.no_matrix();
                Ok(())
            }
        }
    }
}
