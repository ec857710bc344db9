//! Reads a table under a header. It may have any usual delimiter, titles above it, and empty rows.

use super::characters::plain_lines;
use crate::error::{Result, fail};

const DELIMITERS: [u8; 4] = *b",;\t|";
/// The header is among the first lines.
const MAX_TITLE_LINES: usize = 100;

pub(crate) struct Row {
    /// The row's line in the file, from 1.
    pub(crate) line: usize,
    cells: csv::StringRecord,
}

impl Row {
    /// A cell's trimmed text. Cells beyond the end of a short row are blank.
    pub(crate) fn cell(&self, column: usize) -> &str {
        self.cells.get(column).unwrap_or_default().trim()
    }

    fn cells(&self) -> impl Iterator<Item = &str> {
        self.cells.iter().map(str::trim)
    }

    /// Whether the row is empty, a horizontal rule, a Markdown fence or a comment.
    fn is_filler(&self) -> bool {
        let comment = self.cell(0).starts_with('#') && self.cells().skip(1).all(str::is_empty);
        comment || self.cells().all(|cell| cell.chars().all(|c| "-=:` ".contains(c)))
    }
}

pub(crate) struct Sheet {
    pub(super) delimiter: u8,
    pub(crate) header: Vec<String>,
    pub(crate) rows: Vec<Row>,
}

/// A name without its case and punctuation: `Time (s)` is `time s`.
pub(crate) fn normalised_name(name: &str) -> String {
    let words = name.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty());
    words.collect::<Vec<_>>().join(" ").to_lowercase()
}

fn reader(text: &str, delimiter: u8) -> csv::Reader<&[u8]> {
    let mut builder = csv::ReaderBuilder::new();
    builder.has_headers(false).flexible(true).delimiter(delimiter).from_reader(text.as_bytes())
}

/// The offset and delimiter of the first line with the most known names.
fn find_header(text: &str, is_known: impl Fn(&str) -> bool) -> (usize, u8) {
    let (mut best, mut most_known, mut offset) = ((0, DELIMITERS[0]), 0, 0);
    for line in text.split_inclusive('\n').take(MAX_TITLE_LINES) {
        for delimiter in DELIMITERS {
            let names = line.split(char::from(delimiter));
            let known = names.filter(|name| is_known(&normalised_name(name))).count();
            if known > most_known {
                (best, most_known) = ((offset, delimiter), known);
            }
        }
        offset += line.len();
    }
    best
}

impl Sheet {
    /// The header is the line with the most cells for whose [`normalised_name`] `is_known` returns
    /// true.
    pub(crate) fn read(text: &str, is_known: impl Fn(&str) -> bool) -> Result<Self> {
        let text = plain_lines(text);
        let (start, delimiter) = find_header(&text, is_known);
        let (titles, table) = text.split_at(start);
        let (mut reader, mut passed) = (reader(table, delimiter), 0);
        let mut next_line = 1 + titles.matches('\n').count();
        let mut sheet = Self { delimiter, header: Vec::new(), rows: Vec::new() };
        let mut cells = csv::StringRecord::new();
        while reader.read_record(&mut cells).map_err(|error| fail!("{error}"))? {
            let end = reader.position().byte() as usize;
            let raw = &table[passed..end];
            let line = next_line + raw.bytes().take_while(|&byte| byte == b'\n').count();
            (passed, next_line) = (end, next_line + raw.matches('\n').count());
            if cells.as_slice().contains('\n') && raw.matches('"').count() % 2 == 1 {
                return Err(fail!("line {line}: a quote is never closed"));
            }
            sheet.push(Row { line, cells: cells.clone() })?;
        }
        Ok(sheet)
    }

    fn push(&mut self, row: Row) -> Result<()> {
        let named = self.header.iter().rposition(|name| !name.is_empty()).map_or(0, |at| at + 1);
        if row.is_filler() || row.cells().eq(&self.header) {
            // Files that were joined repeat their header.
        } else if self.header.is_empty() {
            self.header = row.cells().map(String::from).collect();
        } else if row.cells.len() > self.header.len()
            && row.cells().skip(named).any(|cell| !cell.is_empty())
        {
            return Err(fail!(
                "line {}: it has {} cells, and the header {}; put quotes around a cell with {:?} in it",
                row.line,
                row.cells.len(),
                self.header.len(),
                char::from(self.delimiter)
            ));
        } else {
            self.rows.push(row);
        }
        Ok(())
    }

    /// The column with the first of these names that the header has.
    pub(crate) fn column(&self, names: &[&str]) -> Result<Option<usize>> {
        for name in names.iter().map(|name| normalised_name(name)) {
            let mut found =
                (0..self.header.len()).filter(|&at| normalised_name(&self.header[at]) == name);
            match (found.next(), found.next()) {
                (None, _) => {}
                (Some(_), Some(_)) => return Err(fail!("two columns are called {name}")),
                (column, None) => return Ok(column),
            }
        }
        Ok(None)
    }
}
