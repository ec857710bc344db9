//! Tables whose first line names their columns.

use csv_core::{ReadFieldResult, ReaderBuilder};

use super::token::{GAP, entry};

const ROW_NAMES: &[&str] =
    &["row", "rows", "r", "y", "rank", "i", "line", "zeile", "linha", "fila"];
const COLUMN_NAMES: &[&str] =
    &["column", "columns", "col", "cols", "c", "x", "file", "j", "spalte", "coluna", "columna"];
const BOARD_NAMES: &[&str] = &["board", "solution", "sol", "run"];

fn is_among(names: &[&str], word: &str) -> bool {
    let word = word.trim_matches(|c: char| !c.is_alphanumeric()).to_ascii_lowercase();
    let word =
        ["queen_", "queen "].iter().find_map(|prefix| word.strip_prefix(prefix)).unwrap_or(&word);
    names.contains(
        &["_index", "_id", " index", " number"]
            .iter()
            .find_map(|suffix| word.strip_suffix(suffix))
            .unwrap_or(word),
    )
}

pub(super) fn names_row(word: &str) -> bool {
    is_among(ROW_NAMES, word)
}

pub(super) fn names_column(word: &str) -> bool {
    is_among(COLUMN_NAMES, word)
}

#[derive(Clone, Copy, Debug)]
pub(super) enum Header {
    /// A queen a line, in these cells.
    Squares { row: usize, column: usize, board: Option<usize>, delimiter: u8 },
    /// A board or a row of a matrix a line, after an index or not: `"","V1","V2"` or `q1,q2`.
    Numbered { indexed: bool },
}

impl Header {
    pub(super) fn recognise(line: &str) -> Option<Self> {
        let delimiter = [b';', b'\t', b',', b'|']
            .into_iter()
            .find(|&byte| line.contains(byte as char))
            .unwrap_or(b' ');
        let mut cells = cells(line, delimiter);
        while cells.last().is_some_and(String::is_empty) {
            cells.pop();
        }
        let find = |names| cells.iter().position(|cell| is_among(names, cell));
        // Words with only spaces between them may be a sentence.
        let titled = cells.iter().all(|cell| cell.parse::<f64>().is_err())
            && (delimiter != b' ' || cells.len() <= 3);
        if let (Some(row), Some(column), true) = (find(ROW_NAMES), find(COLUMN_NAMES), titled) {
            return Some(Self::Squares { row, column, board: find(BOARD_NAMES), delimiter });
        }
        // R saves a vector so.
        if cells == ["", "x"] && line.starts_with('"') {
            return Some(Self::Squares { row: 0, column: 1, board: None, delimiter });
        }
        let stem = cells.last()?.trim_end_matches(|c: char| c.is_ascii_digit());
        let counts = |cells: &[String], from| {
            cells.iter().zip(from..).all(|(cell, k): (_, u32)| *cell == format!("{stem}{k}"))
        };
        let numbered = |cells: &[String]| cells.len() > 2 && (counts(cells, 0) || counts(cells, 1));
        match numbered(&cells) {
            true => (!stem.is_empty()
                && !(stem.len() == 1 && ("a"..="h").contains(&stem) && stem != "c"))
                .then_some(Self::Numbered { indexed: false }),
            false => {
                (cells[0].parse::<f64>().is_err() && delimiter != b' ' && numbered(&cells[1..]))
                    .then_some(Self::Numbered { indexed: true })
            }
        }
    }
}

/// A line's cells, unquoted and trimmed.
fn cells(line: &str, delimiter: u8) -> Vec<String> {
    let line = line.trim_matches(if delimiter == b'|' { &['|', ' '][..] } else { &[' '] });
    let mut reader = ReaderBuilder::new().delimiter(delimiter).build();
    let (mut input, mut cells, mut cell, mut len) =
        (line.as_bytes(), Vec::new(), vec![0; line.len() + 1], 0);
    loop {
        let (state, read, written) = reader.read_field(input, &mut cell[len..]);
        (input, len) = (&input[read..], len + written);
        match state {
            ReadFieldResult::InputEmpty => {}
            ReadFieldResult::Field { .. } if delimiter == b' ' && len == 0 => {}
            ReadFieldResult::Field { .. } => {
                cells.push(String::from_utf8_lossy(&cell[..std::mem::take(&mut len)]).trim().into())
            }
            _ => return cells,
        }
    }
}

/// A line's cells as entries: `None` for text. A letter is a chess file.
pub(super) fn entries(line: &str, delimiter: u8) -> Vec<Option<u32>> {
    let read = |cell: &String| match cell.as_bytes() {
        [] => Some(GAP),
        [letter] if letter.is_ascii_alphabetic() => {
            Some(u32::from(letter.to_ascii_lowercase() - b'a') + 1)
        }
        _ => cell.replace(',', ".").parse().ok().and_then(entry),
    };
    cells(line, delimiter).iter().map(read).collect()
}
