//! Splits a text into the rows of a table. A row is a line, or several if a quoted cell has
//! line breaks.

use std::ops::Range;

/// A row before it is split into cells.
#[derive(Clone, Copy)]
pub(crate) struct RowText<'a> {
    /// The line on which it begins, from 1.
    pub(crate) line: usize,
    pub(crate) text: &'a str,
}

/// The rows that are neither blank nor a horizontal rule. A quote that is never closed ends with
/// its line.
pub(crate) fn rows(text: &str) -> Vec<RowText<'_>> {
    let lines = lines(text);
    let (mut rows, mut first, mut has_unclosed_quote) = (Vec::new(), 0, false);
    while first < lines.len() {
        let mut last = first;
        if !has_unclosed_quote && ends_in_quoted_cell(&text[lines[first].clone()], false) {
            let closes = |&at: &usize| !ends_in_quoted_cell(&text[lines[at].clone()], true);
            let closing = (first + 1..lines.len()).find(closes);
            has_unclosed_quote = closing.is_none();
            last = closing.unwrap_or(first);
        }
        let text = text[lines[first].start..lines[last].end].trim_matches(['\u{feff}', '\u{1a}']);
        if !text.trim().is_empty() && !is_rule(text) {
            rows.push(RowText { line: first + 1, text });
        }
        first = last + 1;
    }
    rows
}

/// Where each line stands, without its LF, CRLF or CR.
fn lines(text: &str) -> Vec<Range<usize>> {
    let (mut lines, mut start) = (Vec::new(), 0);
    for end in memchr::memchr2_iter(b'\n', b'\r', text.as_bytes()).chain([text.len()]) {
        let is_half_of_crlf = text[..end].ends_with('\r') && text[end..].starts_with('\n');
        if !is_half_of_crlf {
            lines.push(start..end);
        }
        start = end + 1;
    }
    lines
}

/// Whether a line ends inside a quoted cell. It may also have begun inside one.
pub(crate) fn ends_in_quoted_cell(line: &str, begins_inside: bool) -> bool {
    let (mut is_inside, mut last_closed) = (begins_inside, None);
    for quote in memchr::memchr_iter(b'"', line.as_bytes()) {
        let before = line[..quote].trim_end_matches(' ');
        let begins_cell = before.is_empty() || before.ends_with([',', ';', '\t', '|']);
        let is_doubled = last_closed.is_some_and(|closed| closed + 1 == quote);
        last_closed = is_inside.then_some(quote);
        is_inside = !is_inside && (begins_cell || is_doubled);
    }
    is_inside
}

/// Whether a line is a horizontal rule, as under the header of a Markdown table.
pub(crate) fn is_rule(line: &str) -> bool {
    line.chars().all(|c| c.is_whitespace() || "-=+|:".contains(c))
        && (line.contains("--") || line.contains("==="))
}

/// Whether cells under a header give the units of its columns: `kg`, `(ms)`, `-`.
pub(crate) fn is_units(cells: &[&str]) -> bool {
    let is_unit = |cell: &&str| cell.len() < 12 && !cell.contains(char::is_numeric);
    cells.iter().all(is_unit) && cells.iter().any(|cell| !cell.is_empty())
}
