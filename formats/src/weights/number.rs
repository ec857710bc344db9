//! Reads a cell as a number, with the decimal mark that its file uses.

use nqueens_core::weighted::{Decimal, Flaw};

use super::cells::{Layout, Line};
use crate::error::{Error, Result};

/// What programs write for a number that they do not have. It is never a label.
const MISSING: &[&str] = &["nan", "na", "n/a", "<na>", "null", "none", "missing", "...", "?", "-"];
const INFINITE: &[&str] = &["inf", "infinity", "∞"];

/// What may group thousands, beside the mark that is not decimal.
const THOUSANDS_SEPARATORS: [char; 6] = [' ', '\u{a0}', '\u{202f}', '\'', '’', '_'];

pub(super) enum Cell {
    Empty,
    Label,
    Number(Decimal),
    Flawed(Flaw),
}

/// The decimal mark: a point or a comma.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct DecimalMark(char);

impl DecimalMark {
    const POINT: Self = Self('.');
    const COMMA: Self = Self(',');

    fn other(self) -> Self {
        if self == Self::POINT { Self::COMMA } else { Self::POINT }
    }

    /// Finds the file's decimal mark from the first number that can be read with only one of the
    /// two. If all are like 1,234, it must be the usual one: a comma between semicolons, and
    /// elsewhere a point.
    pub(super) fn of(
        lines: &[Line<'_>],
        layout: Layout,
        stop: &mut impl FnMut() -> bool,
    ) -> Result<Self> {
        let usual = if layout == Layout::Delimited(b';') { Self::COMMA } else { Self::POINT };
        if matches!(layout, Layout::Listed | Layout::Delimited(b','))
            && !lines.iter().any(|(_, line)| line.contains('"'))
        {
            return Ok(usual);
        }
        let mut ambiguous = None;
        for (number, line) in
            lines.iter().filter(|(_, line)| line.contains('.') || line.contains(','))
        {
            if stop() {
                return Err(Error::Stopped);
            }
            let reads = |cell, mark: Self| !matches!(mark.read(cell), Cell::Label);
            // A title may have numbers of another style.
            let is_word = |cell| !reads(cell, usual) && !reads(cell, usual.other());
            if layout.cells(line).skip(1).any(is_word) {
                continue;
            }
            for cell in layout.cells(line).filter(|cell| cell.contains(['.', ','])) {
                match [usual, usual.other()].map(|mark| reads(cell, mark)) {
                    [true, false] => return Ok(usual),
                    [false, true] => return Ok(usual.other()),
                    [true, true] if cell.contains(usual.other().0) => {
                        ambiguous = ambiguous.or(Some((*number, cell)))
                    }
                    _ => {}
                }
            }
        }
        ambiguous.map_or(Ok(usual), |(line, cell)| {
            let fix = format!("write thousands without a mark, and decimals with '{}'", usual.0);
            Err(Error::at(line, format!("{cell} may have decimals or thousands: {fix}")))
        })
    }

    pub(super) fn read(self, cell: &str) -> Cell {
        let is_plain = |byte: u8| {
            matches!(byte, b'0'..=b'9' | b'-' | b'+' | b'e') || byte == b'.' && self == Self::POINT
        };
        let number = if cell.bytes().all(is_plain) {
            cell.parse()
        } else {
            self.plain(cell).map_or(Err(Flaw::NotANumber), |plain| plain.parse())
        };
        let is_among =
            |names: &[&str], word: &str| names.iter().any(|name| word.eq_ignore_ascii_case(name));
        match number {
            Ok(number) => Cell::Number(number),
            Err(Flaw::NotANumber) => {
                let unsigned = cell.trim_start_matches(['+', '-', '−']);
                match cell {
                    "" => Cell::Empty,
                    _ if is_among(INFINITE, unsigned) => Cell::Flawed(Flaw::TooLarge),
                    _ if is_among(MISSING, cell) || is_among(MISSING, unsigned) => {
                        Cell::Flawed(Flaw::NotANumber)
                    }
                    _ => Cell::Label,
                }
            }
            Err(flaw) => Cell::Flawed(flaw),
        }
    }

    /// The cell with a point, a plain minus and no groups, if its groups are of three digits.
    fn plain(self, cell: &str) -> Option<String> {
        let is_thousands_separator =
            |c: char| c == self.other().0 || THOUSANDS_SEPARATORS.contains(&c);
        let (whole, rest) = cell.split_at(cell.find([self.0, 'e', 'E']).unwrap_or(cell.len()));
        let mut groups = whole.trim_start_matches(['+', '-', '−']).split(is_thousands_separator);
        let first = groups.next()?;
        let can_lead = (1..=3).contains(&first.len()) && !first.starts_with('0');
        let is_sound = groups.all(|group| can_lead && group.len() == 3)
            && !rest.contains(is_thousands_separator);
        let plain = |c: char| match c {
            '−' => '-',
            ',' => '.',
            c => c,
        };
        is_sound.then(|| cell.chars().filter(|&c| !is_thousands_separator(c)).map(plain).collect())
    }
}
