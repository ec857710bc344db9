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

pub(super) fn names_board(word: &str) -> bool {
    let names = ["q", "ans", "queens", "best", "result", "state", "individual", "chromosome"];
    is_among(BOARD_NAMES, word) || is_among(&names, word)
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Header {
    pub(super) cells: Cells,
    pub(super) delimiter: u8,
    /// How many cells it has.
    width: usize,
}

#[derive(Clone, Copy, Debug)]
pub(super) enum Cells {
    /// A queen a line, in these cells. `ranks` says that rows are called as in chess.
    Squares { row: usize, column: usize, board: Option<usize>, ranks: bool },
    /// A board or a row of a matrix a line, under names such as `V1,V2` or `q1,q2`.
    Numbered { first: usize, count: usize },
}

impl Header {
    pub(super) fn recognise(line: &str) -> Option<Self> {
        // Most lines that get here are rows of grids.
        if !line.contains(|c: char| c.is_ascii_alphanumeric() && c != 'Q') {
            return None;
        }
        let delimiter = [b';', b'\t', b',', b'|']
            .into_iter()
            .find(|&byte| line.contains(byte as char))
            .unwrap_or(b' ');
        let mut names = cells(line, delimiter);
        let width = names.len();
        while names.last().is_some_and(String::is_empty) {
            names.pop();
        }
        let cells = squares(&names, delimiter, line.starts_with('"'))
            .or_else(|| numbered(&names, delimiter))?;
        Some(Self { cells, delimiter, width })
    }

    /// R and pandas begin each line with an index, which their header has no cell for.
    pub(super) fn shift(self, cells: usize) -> usize {
        usize::from(cells == self.width + 1)
    }
}

fn squares(names: &[String], delimiter: u8, quoted: bool) -> Option<Cells> {
    let find = |wanted| names.iter().position(|name| is_among(wanted, name));
    let is = |wanted: &[&str]| names == wanted;
    // A vector or a pair of them that R or pandas saved with its index.
    if is(&["", "x"]) && quoted || is(&["", "0"]) || is(&["", "0", "1"]) {
        let row = names.len() - 2;
        return Some(Cells::Squares { row, column: row + 1, board: None, ranks: false });
    }
    // Words with only spaces between them may be a sentence, and a, b, c... name a grid's columns.
    let titled = names.iter().all(|name| name.parse::<f64>().is_err())
        && (delimiter != b' ' || names.len() <= 3)
        && !["a", "b"]
            .iter()
            .all(|letter| names.iter().any(|name| name.eq_ignore_ascii_case(letter)));
    let (row, column) = find(ROW_NAMES).zip(find(COLUMN_NAMES)).filter(|_| titled)?;
    Some(Cells::Squares {
        row,
        column,
        board: find(BOARD_NAMES),
        ranks: is_among(&["rank"], &names[row]),
    })
}

fn numbered(names: &[String], delimiter: u8) -> Option<Cells> {
    let stem = |name: &'_ str| name.trim_end_matches(|c: char| c.is_ascii_digit()).to_owned();
    let first = names.iter().position(|name| ["0", "1"].contains(&&name[stem(name).len()..]))?;
    let (stem, from) = (stem(&names[first]), u32::from(names[first].ends_with('1')));
    let count = names[first..]
        .iter()
        .zip(from..)
        .take_while(|(name, k)| **name == format!("{stem}{k}"))
        .count();
    let named =
        |others: &[String]| others.iter().all(|name| !name.contains(|c: char| c.is_ascii_digit()));
    let is_header = match stem.as_bytes() {
        // Bare numbers are a header only beside an index, and not beside a label such as `row`.
        [] => {
            first == 1
                && count + 1 == names.len()
                && delimiter != b' '
                && !names_row(&names[0])
                && !names_column(&names[0])
                && !names_board(&names[0])
        }
        // These are squares.
        [b'a' | b'b' | b'd'..=b'h'] | [b'Q' | b'q', b'a'..=b'h'] => false,
        b"c" if delimiter == b' ' => false,
        _ => delimiter != b' ' || count == names.len(),
    };
    (is_header && count > 2 && named(&names[..first]) && named(&names[first + count..]))
        .then_some(Cells::Numbered { first, count })
}

/// A line's cells, unquoted and trimmed.
fn cells(line: &str, delimiter: u8) -> Vec<String> {
    let line = line.trim_matches(' ');
    let line = line.strip_prefix('|').map_or(line, |line| line.strip_suffix('|').unwrap_or(line));
    // A CSV reader is slow to set up, and only a delimiter inside quotes needs one.
    let pieces =
        || line.split(char::from(delimiter)).filter(|cell| delimiter != b' ' || !cell.is_empty());
    if pieces().all(|cell| cell.matches('"').count().is_multiple_of(2)) {
        return pieces().map(|cell| cell.trim().trim_matches('"').trim().into()).collect();
    }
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
