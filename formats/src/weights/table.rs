//! Tells the weights of a table from its titles, header and row labels.
//!
//! Numbers count as labels only if they run 0, 1, 2 or 1, 2, 3, and something else shows it too.

use nqueens_core::ensure_available;
use nqueens_core::weighted::{Decimal, Flaw};

use super::cells::{Layout, Line};
use super::number::{Cell, DecimalMark};
use crate::error::{Error, Result};

/// A line of numbers, which may follow labels and empty cells.
#[derive(Clone, Copy)]
struct Row {
    line: usize,
    /// The cell of its first number, and that number's place in `units`.
    first: usize,
    start: usize,
    len: usize,
    has_label: bool,
}

/// A line of words: the cell of the first, and how many there are.
#[derive(Clone, Copy)]
struct Words {
    first: usize,
    len: usize,
}

#[derive(Default)]
pub(super) struct Table {
    pub(super) units: Vec<i128>,
    pub(super) places: u32,
    pub(super) passed_over: usize,
    pub(super) has_row_labels: bool,
    rows: Vec<Row>,
    /// The last line of words above the rows.
    header: Option<Words>,
}

fn count(number: usize, noun: &str) -> String {
    format!("{number} {noun}{}", if number == 1 { "" } else { "s" })
}

/// An error that quotes a cell. The quote is cut short, since a binary file may have very long
/// cells.
fn cell_error(line: usize, at: usize, cell: &str, flaw: Flaw) -> Error {
    let shown: String = cell.chars().take(48).collect();
    match cell {
        "" => Error::at(line, format!("cell {} is empty, and every square needs a weight", at + 1)),
        _ => Error::at(line, format!("{shown:?} in cell {} {flaw}", at + 1)),
    }
}

impl Table {
    pub(super) fn read(
        lines: &[Line<'_>],
        layout: Layout,
        stop: &mut impl FnMut() -> bool,
    ) -> Result<Self> {
        let (mut table, mark) = (Self::default(), DecimalMark::of(lines, layout, stop)?);
        let (mut cells, mut footer) = (Vec::new(), None);
        for (line, text) in lines {
            if stop() {
                return Err(Error::Stopped);
            }
            cells.clear();
            cells.extend(layout.cells(text).map(|cell| (cell, mark.read(cell))));
            let Some(first) = cells.iter().position(|(_, cell)| !matches!(cell, Cell::Empty))
            else {
                continue;
            };
            let labels = cells.iter().filter(|(_, cell)| matches!(cell, Cell::Label)).count();
            let filled = cells.iter().filter(|(_, cell)| !matches!(cell, Cell::Empty)).count();
            if matches!(cells[first].1, Cell::Label) && 2 * labels >= filled {
                table.passed_over += 1;
                if table.rows.is_empty() {
                    table.header = Some(Words { first, len: cells.len() - first });
                } else {
                    footer.get_or_insert(cell_error(
                        *line,
                        first,
                        cells[first].0,
                        Flaw::NotANumber,
                    ));
                }
            } else if let Some(words_between_rows) = footer {
                return Err(words_between_rows);
            } else {
                table.push_row(*line, &cells)?;
            }
        }
        table.drop_numeric_header(layout);
        table.keep_square()?;
        Ok(table)
    }

    fn push_row(&mut self, line: usize, cells: &[(&str, Cell)]) -> Result<()> {
        let first =
            cells.iter().take_while(|(_, cell)| matches!(cell, Cell::Empty | Cell::Label)).count();
        let has_label = cells[..first].iter().any(|(text, _)| !text.is_empty());
        let (start, len) = (self.units.len(), cells.len() - first);
        if start + len > self.units.capacity() {
            ensure_available(2 * (start + len) as u64 * size_of::<i128>() as u64)?;
        }
        for (at, (text, cell)) in cells.iter().enumerate().skip(first) {
            let pushed = match *cell {
                Cell::Number(number) => self.push(number).ok_or(Flaw::TooPrecise),
                Cell::Flawed(flaw) => Err(flaw),
                Cell::Empty | Cell::Label => Err(Flaw::NotANumber),
            };
            pushed.map_err(|flaw| cell_error(line, at, text, flaw))?;
        }
        self.rows.push(Row { line, first, start, len, has_label });
        Ok(())
    }

    fn push(&mut self, number: Decimal) -> Option<()> {
        if number.places > self.places {
            for units in &mut self.units {
                *units = Decimal { units: *units, places: self.places }.units_at(number.places)?;
            }
            self.places = number.places;
        }
        self.units.push(number.units_at(self.places)?);
        Some(())
    }

    fn whole(&self, at: usize) -> Option<i128> {
        Decimal { units: self.units[at], places: self.places }.units_at(0)
    }

    /// 0 or 1, if the numbers at these places count up from it.
    fn counts_from(&self, places: impl Iterator<Item = usize> + Clone) -> Option<i128> {
        (0..2).find(|&base| {
            places.clone().zip(base..).all(|(at, expected)| self.whole(at) == Some(expected))
        })
    }

    fn first_column_counts_from(&self, rows: &[Row]) -> Option<i128> {
        self.counts_from(rows.iter().map(|row| row.start))
    }

    /// Drops a first row that gives the size, or numbers the columns.
    fn drop_numeric_header(&mut self, layout: Layout) {
        let [top, rest @ ..] = &self.rows[..] else { return };
        let (Some(next), n) = (rest.first(), rest.len()) else { return };
        let numbers = top.start..top.start + top.len;
        let is_size = top.len <= 2
            && top.len < next.len
            && numbers.clone().all(|at| self.whole(at) == Some(n as i128));
        let base = self.counts_from(numbers).filter(|_| top.len == n);
        let is_indexed = next.len == n + 1 && self.first_column_counts_from(rest).is_some();
        // Without row labels, only what pandas writes is safe from being a row too many.
        let is_pandas = base == Some(0) && matches!(layout, Layout::Delimited(_)) && next.len == n;
        let has_corner = top.first > next.first && next.len == n + 1;
        let is_header = base.is_some()
            && (is_indexed || next.has_label || is_pandas || has_corner && base == Some(0));
        if layout != Layout::Listed && (is_size || is_header) {
            self.header = is_header.then_some(Words { first: top.first, len: top.len });
            self.passed_over += 1;
            self.rows.remove(0);
        }
    }

    /// Leaves only the weights in `units`, if they are square.
    fn keep_square(&mut self) -> Result<()> {
        let Some(&top) = self.rows.first() else {
            return Err(Error::content("there is no matrix of weights in this file"));
        };
        if let Some(misfit) = self.rows.iter().find(|row| row.len != top.len) {
            let (found, expected) = (count(misfit.len, "number"), top.len);
            let message = format!(
                "the matrix is ragged: this row has {found}, and line {} has {expected}",
                top.line
            );
            return Err(Error::at(misfit.line, message));
        } else if let Some(misfit) = self.rows.iter().find(|row| row.first != top.first) {
            return Err(Error::at(
                misfit.line,
                format!("this row begins in another column than line {}", top.line),
            ));
        }
        let (n, base) = (self.rows.len(), self.first_column_counts_from(&self.rows));
        let is_indexed = match self.header {
            // The corner is empty.
            Some(header) if header.first == top.first + 1 && header.len + 1 >= top.len => true,
            Some(header) if header.len + 1 == top.len => base.is_some(),
            Some(header) if header.len == top.len => base.is_some() && top.len == n + 1,
            _ => base == Some(0) && top.len == n + 1 && n > 2,
        };
        let skipped = usize::from(is_indexed && !top.has_label);
        if top.len - skipped != n {
            let (rows, columns) = (count(n, "row"), count(top.len - skipped, "weight"));
            return Err(Error::content(format!(
                "the matrix is not square: it has {rows} of {columns}"
            )));
        }
        for (index, row) in self.rows.iter().enumerate() {
            self.units.copy_within(row.start + skipped..row.start + row.len, index * n);
        }
        self.units.truncate(n * n);
        self.has_row_labels = is_indexed || top.has_label;
        Ok(())
    }
}
