//! Reads a cell as a number, with a decimal point or a decimal comma and any grouping of digits.

use std::borrow::Cow;

use super::dialect::Dialect;

/// What programs write for a number that they do not have.
const MISSING: &str = "nan na n/a #n/a <na> null none missing ... ? - –";

/// What may group digits, beside the mark that is not decimal.
const GROUP_SEPARATORS: [char; 7] = [' ', '\u{a0}', '\u{2009}', '\u{202f}', '\'', '’', '_'];

pub(crate) fn is_missing(cell: &str) -> bool {
    MISSING.split(' ').any(|word| cell.eq_ignore_ascii_case(word))
}

/// A point or a comma.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct DecimalMark(pub(crate) char);

impl DecimalMark {
    pub(crate) const POINT: Self = Self('.');
    pub(crate) const COMMA: Self = Self(',');

    pub(crate) fn other(self) -> Self {
        if self == Self::POINT { Self::COMMA } else { Self::POINT }
    }

    /// The mark to assume if no cell shows one. Semicolons go with a decimal comma.
    pub(crate) fn usual(dialect: Dialect) -> Self {
        if dialect == Dialect::Delimited(b';') { Self::COMMA } else { Self::POINT }
    }

    /// The mark that a cell shows, if `reads` holds for only one of the two. `1,234` shows none.
    pub(crate) fn shown(reads: impl Fn(Self) -> bool) -> Option<Self> {
        match (reads(Self::POINT), reads(Self::COMMA)) {
            (true, false) => Some(Self::POINT),
            (false, true) => Some(Self::COMMA),
            _ => None,
        }
    }

    /// The cell's number as Rust would write it, if it is one with this mark.
    pub(crate) fn plain(self, cell: &str) -> Option<Cow<'_, str>> {
        if !cell.is_empty() && cell.bytes().all(|byte| byte.is_ascii_digit()) {
            return Some(cell.into());
        }
        // Spreadsheets keep a number as text by `'12` or `="12"`.
        let (sign, size) = signed(cell.trim_start_matches(['\'', '=', '"']).trim_end_matches('"'));
        let (whole, rest) = size.split_at(size.find([self.0, 'e', 'E']).unwrap_or(size.len()));
        let rest = rest.strip_prefix(self.0).unwrap_or(rest).replace('−', "-");
        let number = format!("{sign}{}.{rest}", self.ungrouped(whole)?);
        number.parse::<f64>().is_ok().then(|| number.into())
    }

    /// Digits without the separators of their groups, which are of three, or in India also of two.
    fn ungrouped(self, whole: &str) -> Option<String> {
        let is_separator = |c: char| c == self.other().0 || GROUP_SEPARATORS.contains(&c);
        let groups: Vec<&str> = whole.split(is_separator).collect();
        let are_sound = match &groups[..] {
            [first, middle @ .., last] => {
                let leads = matches!(first.len(), 1..=3) && !first.starts_with('0');
                leads && last.len() == 3 && middle.iter().all(|group| matches!(group.len(), 2 | 3))
            }
            _ => true,
        };
        let digits = groups.concat();
        (are_sound && digits.bytes().all(|byte| byte.is_ascii_digit())).then_some(digits)
    }
}

/// A number's sign and its size. Accountants write -6 as `(6)` or `6-`.
fn signed(number: &str) -> (&'static str, &str) {
    let in_brackets = number.strip_prefix('(').and_then(|inside| inside.strip_suffix(')'));
    let minus = ['-', '−'];
    match number.strip_prefix(minus).or(number.strip_suffix(minus)).or(in_brackets) {
        Some(size) => ("-", size.trim()),
        None => ("", number.strip_prefix('+').unwrap_or(number)),
    }
}
