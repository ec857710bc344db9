//! Finds what separates the cells of a table, and splits rows into cells.

use csv_core::{ReadFieldResult, Reader, ReaderBuilder};

/// How many rows, and how much of each, show the dialect.
const SAMPLE: usize = 64;
const SAMPLE_BYTES: usize = 4096;

/// What separates cells.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Dialect {
    /// This character, as in CSV.
    Delimited(u8),
    /// Any run of spaces or tabs.
    Spaced,
}

impl Dialect {
    /// A cell may well hold a later delimiter, as `1,5` does between semicolons, but no earlier one.
    pub(super) const DELIMITERS: [u8; 4] = *b";|\t,";

    /// The dialect that a header shows.
    pub(crate) fn of_header(header: &str) -> Self {
        let header = unquoted(header);
        let delimiter = Self::DELIMITERS.into_iter().find(|delimiter| header.contains(delimiter));
        delimiter.map_or(Self::Spaced, Self::Delimited)
    }

    /// The dialect of most rows of numbers, and perhaps another to try if that fails.
    pub(crate) fn of_numbers<'a>(rows: impl Iterator<Item = &'a str>) -> Vec<Self> {
        let has_digit = |row: &&str| row.bytes().any(|byte| byte.is_ascii_digit());
        // R begins a row with `[1,]`, and source code ends it with a separator.
        let cells_of = |row: &str| {
            let row = row.split_once(",] ").map_or(row, |(_, cells)| cells);
            unquoted(row.trim().trim_end_matches([';', ',']))
        };
        let sample: Vec<Vec<u8>> = rows.filter(has_digit).take(SAMPLE).map(cells_of).collect();
        let most = |has: &dyn Fn(&[u8]) -> bool| {
            2 * sample.iter().filter(|row| has(row)).count() >= sample.len()
        };
        let is_delimiter = |delimiter: &u8| most(&|row| row.contains(delimiter));
        let has_spaced_cell = |row: &Vec<u8>| row.split(|&b| b == b'\t').any(has_spaced_numbers);
        match Self::DELIMITERS.into_iter().find(is_delimiter) {
            // Tabs that a person typed may mix with spaces, or follow commas. Tabs are tried first,
            // since only as delimiters do two of them hold an empty cell.
            Some(b'\t') if sample.iter().any(has_spaced_cell) => {
                vec![Self::Delimited(b'\t'), Self::Spaced]
            }
            Some(b'\t') if is_delimiter(&b',') => {
                vec![Self::Delimited(b'\t'), Self::Delimited(b',')]
            }
            Some(b',') if most(&has_spaced_numbers) => vec![Self::Spaced],
            Some(delimiter) => vec![Self::Delimited(delimiter)],
            None => vec![Self::Spaced],
        }
    }

    /// The character between cells.
    pub(crate) fn delimiter(self) -> u8 {
        match self {
            Self::Delimited(delimiter) => delimiter,
            Self::Spaced => b' ',
        }
    }
}

/// The start of a row, without what stands in quotes.
fn unquoted(row: &str) -> Vec<u8> {
    let parts = row.as_bytes()[..row.len().min(SAMPLE_BYTES)].split(|&byte| byte == b'"');
    parts.step_by(2).collect::<Vec<_>>().join(&b'"')
}

/// Whether only spaces part two numbers. In `1,5 2,5` the commas are then decimal.
fn has_spaced_numbers(row: &[u8]) -> bool {
    let is_number = |word: &[u8]| word.iter().all(|byte| b"0123456789+-.eE".contains(byte));
    row.split(|&byte| byte == b',').any(|cell| {
        let mut words = cell.split(u8::is_ascii_whitespace).filter(|word| !word.is_empty());
        words.clone().count() > 1 && words.all(is_number)
    })
}

/// Splits the rows of one table.
pub(crate) struct Splitter {
    pub(crate) dialect: Dialect,
    /// It is slow to set up, so it is made for the first row with a quote.
    reader: Option<Box<Reader>>,
    unescaped: Vec<String>,
}

impl Splitter {
    pub(crate) fn new(dialect: Dialect) -> Self {
        Self { dialect, reader: None, unescaped: Vec::new() }
    }

    /// A row's cells, trimmed and without their quotes.
    pub(crate) fn cells<'a>(&'a mut self, row: &'a str) -> Vec<&'a str> {
        match self.dialect {
            _ if row.contains('"') => {
                self.unescape(row);
                self.unescaped.iter().map(|cell| cell.trim()).collect()
            }
            Dialect::Delimited(delimiter) => {
                row.split(char::from(delimiter)).map(str::trim).collect()
            }
            Dialect::Spaced => row.split_whitespace().collect(),
        }
    }

    /// The same without the empty cells at the end, which spreadsheets add.
    pub(crate) fn filled_cells<'a>(&'a mut self, row: &'a str) -> Vec<&'a str> {
        let mut cells = self.cells(row);
        while cells.pop_if(|last| last.is_empty()).is_some() {}
        cells
    }

    fn unescape(&mut self, row: &str) {
        let row = match self.dialect {
            Dialect::Spaced => &row.trim().replace(char::is_whitespace, " "),
            Dialect::Delimited(_) => row,
        };
        let new_reader = || ReaderBuilder::new().delimiter(self.dialect.delimiter()).build().into();
        let reader = self.reader.get_or_insert_with(new_reader);
        let (mut rest, mut cell, mut len) = (row.as_bytes(), vec![0; row.len() + 1], 0);
        reader.reset();
        self.unescaped.clear();
        loop {
            // People put a space before the quote that opens a cell.
            rest = &rest[rest.iter().take_while(|&&byte| byte == b' ').count()..];
            let (state, read, written) = reader.read_field(rest, &mut cell[len..]);
            (rest, len) = (&rest[read..], len + written);
            match state {
                ReadFieldResult::InputEmpty => {}
                ReadFieldResult::Field { .. } => {
                    self.unescaped.push(String::from_utf8_lossy(&cell[..len]).into());
                    len = 0;
                }
                _ => return,
            }
        }
    }
}
