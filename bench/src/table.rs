//! A table of text that prints as aligned Markdown.

use std::fmt;

use unicode_width::UnicodeWidthStr;

use crate::markdown::escape;

/// Rows of text under a header. It prints with aligned columns, as Markdown that shows each cell
/// as it is.
#[derive(Clone, Debug, Default)]
pub struct Table {
    header: Vec<String>,
    rows: Vec<Vec<String>>,
}

impl Table {
    /// A table with these column names and no rows.
    pub fn new<S: ToString>(header: impl IntoIterator<Item = S>) -> Self {
        Self { header: header.into_iter().map(|name| name.to_string()).collect(), rows: Vec::new() }
    }

    /// Adds a row. Missing cells are blank.
    pub fn push(&mut self, cells: impl IntoIterator<Item = String>) {
        let mut row: Vec<String> = cells.into_iter().collect();
        row.resize(self.header.len(), String::new());
        self.rows.push(row);
    }

    /// The column names.
    pub fn header(&self) -> &[String] {
        &self.header
    }

    /// The cells, row by row.
    pub fn rows(&self) -> &[Vec<String>] {
        &self.rows
    }

    /// Whether a column holds only numbers, and so aligns to the right.
    pub fn is_numeric(&self, column: usize) -> bool {
        let number = |cell: &str| {
            cell.trim_start_matches(['-', '<', '>', ' ']).starts_with(|c: char| c.is_ascii_digit())
        };
        self.rows.iter().all(|row| row[column].is_empty() || number(&row[column]))
    }
}

impl fmt::Display for Table {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let all = std::iter::once(&self.header).chain(&self.rows);
        let all: Vec<Vec<String>> =
            all.map(|row| row.iter().map(|cell| escape(cell)).collect()).collect();
        let layout: Vec<(usize, bool)> = (0..self.header.len())
            .map(|column| {
                let width = all.iter().map(|row| row[column].width()).max();
                (width.unwrap_or_default(), self.is_numeric(column))
            })
            .collect();
        for (index, row) in all.iter().enumerate() {
            for (cell, &(width, right)) in row.iter().zip(&layout) {
                let gap = " ".repeat(width - cell.width());
                if right { write!(f, "| {gap}{cell} ")? } else { write!(f, "| {cell}{gap} ")? }
            }
            writeln!(f, "|")?;
            if index == 0 {
                for &(width, right) in &layout {
                    write!(f, "|{}{}", "-".repeat(width + 1), if right { ':' } else { '-' })?;
                }
                writeln!(f, "|")?;
            }
        }
        Ok(())
    }
}
