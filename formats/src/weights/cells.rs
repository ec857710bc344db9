//! What a cell of a table of weights holds, and which decimal mark its file uses.

use nqueens_core::weighted::{Decimal, Flaw};

use crate::error::{Error, Result};
use crate::table::{DecimalMark, Splitter, is_missing, lookalike};

const INFINITE: &[&str] = &["inf", "infinity", "∞"];

/// The text of a row, and the line on which it begins.
pub(super) type Line<'a> = (usize, std::borrow::Cow<'a, str>);

#[derive(Clone, Copy)]
pub(super) enum Cell {
    Empty,
    Label,
    Number(Decimal),
    Flawed(Flaw),
}

impl Cell {
    pub(super) fn read(cell: &str, mark: DecimalMark) -> Self {
        let is_plain = |byte: u8| {
            matches!(byte, b'0'..=b'9' | b'-' | b'e') || byte == b'.' && mark == DecimalMark::POINT
        };
        if cell.bytes().all(is_plain)
            && let Ok(number) = cell.parse()
        {
            return Self::Number(number);
        }
        let unsigned = cell.trim_start_matches(['+', '-', '−']);
        match mark.plain(cell) {
            Some(plain) => plain.parse().map_or_else(Self::Flawed, Self::Number),
            None if cell.is_empty() => Self::Empty,
            None if is_missing(cell) || is_missing(unsigned) => Self::Flawed(Flaw::NotANumber),
            None if INFINITE.iter().any(|word| unsigned.eq_ignore_ascii_case(word)) => {
                Self::Flawed(Flaw::TooLarge)
            }
            None => Self::Label,
        }
    }
}

/// Says why the cell at this index is no weight.
pub(super) fn complaint(index: usize, cell: &str, flaw: Flaw) -> String {
    // A binary file may have very long cells.
    let (shown, number) = (cell.chars().take(48).collect::<String>(), index + 1);
    match cell.chars().find_map(lookalike) {
        _ if cell.is_empty() => format!("cell {number} is empty, and every square needs a weight"),
        Some(odd) => format!("{shown:?} in cell {number} {flaw}: it has {odd}"),
        None => format!("{shown:?} in cell {number} {flaw}"),
    }
}

/// The mark that the first number shows which reads in only one way. If all are like 1,234, it must
/// be the dialect's usual one.
pub(super) fn decimal_mark(
    lines: &[Line<'_>],
    splitter: &mut Splitter,
    stop: &mut impl FnMut() -> bool,
) -> Result<DecimalMark> {
    let (usual, mut unclear) = (DecimalMark::usual(splitter.dialect), None);
    if splitter.dialect.delimiter() == b',' && !lines.iter().any(|(_, text)| text.contains('"')) {
        return Ok(usual);
    }
    let reads = |cell: &str, mark| !matches!(Cell::read(cell, mark), Cell::Label);
    let is_word = |cell: &&str| !reads(cell, usual) && !reads(cell, usual.other());
    for (line, text) in lines.iter().filter(|(_, text)| text.contains(['.', ','])) {
        if stop() {
            return Err(Error::Stopped);
        }
        let cells = splitter.filled_cells(text);
        // A title may have numbers of another style.
        let words = cells.iter().filter(|cell| is_word(cell)).count();
        if cells.first().is_some_and(is_word) && 2 * words > cells.len() {
            continue;
        }
        for cell in cells.into_iter().filter(|cell| cell.contains(['.', ','])) {
            if let Some(mark) = DecimalMark::shown(|mark| reads(cell, mark)) {
                return Ok(mark);
            } else if reads(cell, usual) && cell.contains(usual.other().0) {
                unclear.get_or_insert_with(|| (*line, cell.to_string()));
            }
        }
    }
    unclear.map_or(Ok(usual), |(line, cell)| {
        let fix = format!("write thousands without a mark, and decimals with '{}'", usual.0);
        Err(Error::at(line, format!("{cell} may have decimals or thousands: {fix}")))
    })
}

/// A row without its comment, which begins the line or has a space on each side of its mark.
pub(super) fn without_comment(row: &str) -> &str {
    let is_comment = |at: &usize| {
        let (before, from) = row.split_at(*at);
        let Some(after) = ["#", "%", "//"].iter().find_map(|mark| from.strip_prefix(mark)) else {
            return false;
        };
        // Spreadsheets write their errors as #N/A or #DIV/0!.
        let is_error =
            ["N/A", "DIV/", "VALUE!", "REF!", "NUM!"].iter().any(|name| after.starts_with(name));
        let follows_cells = before.ends_with([' ', '\t']) && after.starts_with(' ');
        before.trim().is_empty() && !is_error
            || follows_cells && before.matches('"').count().is_multiple_of(2)
    };
    let comment = memchr::memchr3_iter(b'#', b'%', b'/', row.as_bytes()).find(is_comment);
    &row[..comment.unwrap_or(row.len())]
}
