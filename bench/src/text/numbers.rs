//! Reads a sheet's numbers, with a decimal point or a decimal comma and any grouping of digits.
//!
//! `1,234` can be read with either mark. If only one mark reads its whole column, that mark is
//! used, and else the mark of the other columns. A number that is still ambiguous is refused,
//! unless the sheet's delimiter leaves little doubt.

use super::spreadsheet::{Row, Sheet};
use crate::error::{Error, Result, fail};

const DECIMAL_MARKS: [char; 2] = ['.', ','];
/// What programs write where they have no number.
const BLANKS: [&str; 10] = ["", "-", "–", "na", "n/a", "#n/a", "nan", "null", "none", "inf"];

/// What a column holds. Neither is ever negative.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Kind {
    Whole,
    Real,
}

/// The number in a cell, if it is one with this decimal mark.
fn read(cell: &str, kind: Kind, decimal: char) -> Option<f64> {
    // Spreadsheets keep a number as text by `'12` or `="12"`.
    let text = cell.trim_start_matches(['\'', '=', '"', '+']).trim_end_matches('"');
    let (mantissa, exponent) = text.split_once(['e', 'E']).unwrap_or((text, "0"));
    let (units, fraction) = mantissa.split_once(decimal).unwrap_or((mantissa, ""));
    let groups: Vec<&str> =
        units.split(|c: char| c.is_whitespace() || ".,'’_".contains(c)).collect();
    let grouped = match &groups[..] {
        [first, middle @ .., last] => {
            let middle = middle.iter().all(|group| matches!(group.len(), 2 | 3));
            matches!(first.len(), 1..=3) && !first.starts_with('0') && middle && last.len() == 3
        }
        _ => true,
    };
    let units = groups.concat();
    let digits = units.bytes().chain(fraction.bytes()).all(|byte| byte.is_ascii_digit());
    let value: f64 = format!("{units}.{fraction}e{exponent}").parse().ok()?;
    let fits = value < u64::MAX as f64 && (kind == Kind::Real || value.fract() == 0.0);
    (grouped && digits && fits).then_some(value)
}

struct Column<'a> {
    sheet: &'a Sheet,
    at: usize,
    kind: Kind,
}

impl Column<'_> {
    fn filled(&self) -> impl Iterator<Item = &Row> {
        self.sheet.rows.iter().filter(|row| !is_blank(row.cell(self.at)))
    }

    fn read(&self, row: &Row, decimal: char) -> Option<f64> {
        read(row.cell(self.at), self.kind, decimal)
    }

    fn error_at(&self, row: &Row, fault: &str) -> Error {
        let name = &self.sheet.header[self.at];
        fail!("line {}: {name} is {:?}, {fault}", row.line, row.cell(self.at))
    }

    /// The decimal mark, if only one reads every cell.
    fn evident_mark(&self) -> Result<Option<char>> {
        let first_unreadable =
            DECIMAL_MARKS.map(|mark| self.filled().find(|row| self.read(row, mark).is_none()));
        match first_unreadable {
            [None, None] => Ok(None),
            [None, Some(_)] => Ok(Some('.')),
            [Some(_), None] => Ok(Some(',')),
            [Some(one), Some(other)] => {
                let is_never_readable =
                    |row: &&Row| DECIMAL_MARKS.iter().all(|&m| self.read(row, m).is_none());
                Err(match (self.filled().find(is_never_readable), self.kind) {
                    (Some(row), Kind::Whole) => self.error_at(row, "not a whole number from 0"),
                    (Some(row), Kind::Real) => self.error_at(row, "not a number from 0"),
                    (None, _) => {
                        let fault = format!("but line {} has the other decimal mark", other.line);
                        self.error_at(one, &fault)
                    }
                })
            }
        }
    }

    /// The decimal mark to assume if no cell of the sheet shows it. Semicolons go with a decimal
    /// comma.
    fn usual_mark(&self) -> Result<char> {
        let usual = if self.sheet.delimiter == b';' { ',' } else { '.' };
        let is_ambiguous = |row: &&Row| {
            let plain = match self.kind {
                Kind::Whole => self.sheet.delimiter == b',',
                Kind::Real => row.cell(self.at).contains(usual),
            };
            !plain && self.read(row, '.') != self.read(row, ',')
        };
        let fault = "which reads two ways: save the numbers without thousands separators";
        self.filled().find(is_ambiguous).map_or(Ok(usual), |row| Err(self.error_at(row, fault)))
    }
}

fn is_blank(cell: &str) -> bool {
    BLANKS.iter().any(|blank| cell.eq_ignore_ascii_case(blank))
}

/// For each of these columns, each row's number, or `None` for a blank.
pub(crate) fn numbers(sheet: &Sheet, columns: &[(usize, Kind)]) -> Result<Vec<Vec<Option<f64>>>> {
    let columns: Vec<_> = columns.iter().map(|&(at, kind)| Column { sheet, at, kind }).collect();
    let marks = columns.iter().map(Column::evident_mark).collect::<Result<Vec<_>>>()?;
    let mut evident = marks.iter().flatten().copied();
    let shared = evident.next().filter(|&first| evident.all(|mark| mark == first));
    let values = |(column, mark): (&Column<'_>, &Option<char>)| {
        let mark = mark.or(shared).map_or_else(|| column.usual_mark(), Ok)?;
        Ok(sheet.rows.iter().map(|row| column.read(row, mark)).collect())
    };
    columns.iter().zip(&marks).map(values).collect()
}
