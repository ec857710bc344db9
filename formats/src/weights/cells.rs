//! Splits text into lines, and lines into cells.

use std::borrow::Cow;

/// The text of a row, and the number of the line where it begins.
pub(super) type Line<'a> = (usize, Cow<'a, str>);

/// How many lines, and how much of each, show the layout.
const SAMPLE: usize = 64;
const SAMPLE_BYTES: usize = 4096;

/// The lines that hold more than a comment or a rule, with their numbers.
pub(super) fn lines(text: &str) -> Vec<(usize, &str)> {
    let ends = memchr::memchr2_iter(b'\n', b'\r', text.as_bytes()).chain([text.len()]);
    let mut start = 0;
    let all = ends.filter_map(|end| {
        let from = std::mem::replace(&mut start, end + 1);
        let is_half_of_crlf =
            from == end && text[..end].ends_with('\r') && text[end..].starts_with('\n');
        (!is_half_of_crlf).then(|| &text[from..end])
    });
    (1..).zip(all.map(without_comment)).filter(|(_, line)| !is_blank(line)).collect()
}

/// A comment begins a line, or has a space on each side of its mark.
fn without_comment(line: &str) -> &str {
    let is_comment = |at: &usize| {
        let (before, from) = line.split_at(*at);
        let Some(after) = ["#", "%", "//"].iter().find_map(|mark| from.strip_prefix(mark)) else {
            return false;
        };
        // Spreadsheets write their errors as #N/A or #DIV/0!.
        let is_error =
            ["N/A", "DIV/", "VALUE!", "REF!", "NUM!"].iter().any(|name| after.starts_with(name));
        before.trim().is_empty() && !is_error
            || before.ends_with([' ', '\t']) && after.starts_with(' ')
    };
    let comment = memchr::memchr3_iter(b'#', b'%', b'/', line.as_bytes()).find(is_comment);
    line[..comment.unwrap_or(line.len())].trim_end_matches('\u{1a}')
}

fn is_blank(line: &str) -> bool {
    let is_rule = line.chars().all(|c| c.is_whitespace() || "-=+|:".contains(c));
    is_rule && (line.contains("---") || line.contains("===") || line.trim().is_empty())
}

/// What separates cells.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Layout {
    /// This character, as in CSV.
    Delimited(u8),
    /// Any run of spaces or tabs.
    Spaced,
    /// Commas or spaces, as between brackets.
    Listed,
}

impl Layout {
    /// The layout of most lines, and another to try if that fails.
    pub(super) fn likely(lines: &[(usize, &str)]) -> Vec<Self> {
        let has_digit = |line: &&str| line.bytes().any(|byte| byte.is_ascii_digit());
        let sample: Vec<Vec<u8>> =
            lines.iter().map(|line| line.1).filter(has_digit).take(SAMPLE).map(unquoted).collect();
        let most = |has: &dyn Fn(&[u8]) -> bool| {
            2 * sample.iter().filter(|line| has(line)).count() >= sample.len()
        };
        // In `1,5 2,5` the commas are decimal.
        let has_spaced_numbers = |line: &[u8]| {
            let is_number = |word: &[u8]| word.iter().all(|byte| b"0123456789+-.eE".contains(byte));
            line.split(|&byte| byte == b',').any(|cell| {
                let words = cell.split(u8::is_ascii_whitespace).filter(|word| !word.is_empty());
                words.clone().count() > 1 && words.clone().all(is_number)
            })
        };
        let is_delimiter = |delimiter: &u8| most(&|line| line.contains(delimiter));
        let has_spaced_cell =
            |line: &Vec<u8>| line.split(|&byte| byte == b'\t').any(has_spaced_numbers);
        match b";|\t,".iter().copied().find(is_delimiter) {
            // Tabs that a person typed may mix with spaces, or follow commas. Tabs are tried first, since
            // only as delimiters do two of them hold an empty cell.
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

    /// A line's cells, without their quotes, and without the empty ones at its end.
    pub(super) fn cells(self, line: &str) -> impl Iterator<Item = &str> {
        let is_separator = move |c: char| match self {
            Self::Delimited(delimiter) => c == char::from(delimiter),
            Self::Spaced => c.is_whitespace(),
            Self::Listed => c.is_whitespace() || c == ',',
        };
        let is_filler = move |c: char| c.is_whitespace() || is_separator(c) || ";,".contains(c);
        let mut rest = line.trim_end_matches(is_filler);
        std::iter::from_fn(move || {
            if !matches!(self, Self::Delimited(_)) {
                rest = rest.trim_start();
            }
            if rest.is_empty() {
                return None;
            }
            let mut is_quoted = false;
            let ends_cell = |c: char| {
                is_quoted ^= c == '"';
                !is_quoted && is_separator(c)
            };
            let (cell, after) = rest.split_once(ends_cell).unwrap_or((rest, ""));
            // In `1 , 2` the space and the comma are one separator.
            let is_spaced = self == Self::Listed && !rest[cell.len()..].starts_with(',');
            rest = after.trim_start().strip_prefix(',').filter(|_| is_spaced).unwrap_or(after);
            Some(cell.trim().trim_matches('"').trim())
        })
    }
}

/// The start of a line, less R's row label, what stands in quotes, and what ends the row.
fn unquoted(line: &str) -> Vec<u8> {
    let line = line.split_once(",] ").map_or(line, |(_, row)| row);
    let line = line.trim().trim_end_matches([';', ',']).as_bytes();
    let parts = line[..line.len().min(SAMPLE_BYTES)].split(|&byte| byte == b'"');
    parts.step_by(2).collect::<Vec<_>>().join(&b'"')
}
