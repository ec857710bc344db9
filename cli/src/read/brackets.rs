//! Joins the lines that one pair of brackets spans, and cuts comments off.

use super::{MOST_DEPTH, at};
use crate::process::Result;

/// The line up to its comment. A `#` that numbers a title starts none.
pub(super) fn without_comment(line: &str) -> &str {
    let bytes = line.as_bytes();
    let (mut quoted, mut seen) = (false, 0);
    for found in memchr::memchr3_iter(b'#', b'%', b'/', bytes) {
        quoted ^= memchr::memchr_iter(b'"', &bytes[seen..found]).count() % 2 == 1;
        seen = found;
        let rest = &bytes[found + 1..];
        let digits = rest.iter().take_while(|byte| byte.is_ascii_digit()).count();
        let starts = match bytes[found] {
            b'/' => rest.starts_with(b"/"),
            b'#' => digits == 0 || found == 0 && rest.get(digits) != Some(&b':'),
            _ => true,
        };
        if starts && !quoted && (found == 0 || b" \t;".contains(&bytes[found - 1])) {
            return &line[..found];
        }
    }
    if line.starts_with("$ ") { "" } else { line }
}

#[derive(Default)]
pub(super) struct Unclosed {
    text: String,
    /// Where each open bracket stands in the line that opened it.
    open: Vec<usize>,
    /// The line that the text began on.
    pub(super) line: usize,
}

impl Unclosed {
    pub(super) fn is_open(&self) -> bool {
        !self.open.is_empty()
    }

    /// Takes in a line, and returns whether its brackets go on past it. An aside in a title, which
    /// has words in it, need not be closed.
    pub(super) fn add(&mut self, text: &str, line: usize) -> Result<bool> {
        let first = !self.is_open();
        self.scan(text, line)?;
        if first {
            let inside = self.open.last().map_or("", |&bracket| text[bracket + 1..].trim_start());
            let unquoted = inside.split(['"', '\'']).next().unwrap_or_default();
            let word = unquoted.split(|c: char| !c.is_alphabetic()).find(|word| word.len() > 1);
            if word.is_some_and(|word| {
                !["true", "false", "np", "nan", "none"]
                    .iter()
                    .any(|data| word.eq_ignore_ascii_case(data))
            }) {
                self.open.clear();
            }
            self.line = line;
        }
        if self.is_open() || !first {
            self.text.extend([text, "\n"]);
        }
        Ok(self.is_open())
    }

    /// The joined lines, if the last line closed any.
    pub(super) fn take(&mut self) -> Option<String> {
        (!self.text.is_empty()).then(|| std::mem::take(&mut self.text))
    }

    fn scan(&mut self, text: &str, line: usize) -> Result<()> {
        let (mut quoted, mut escaped) = (false, false);
        for (index, byte) in text.bytes().enumerate() {
            match byte {
                b'0'..=b'9' | b',' | b' ' => {}
                b'"' if !escaped && self.is_open() => quoted = !quoted,
                b'(' | b'[' | b'{' if !quoted && self.open.len() == MOST_DEPTH => {
                    return Err(at(
                        line,
                        format_args!("brackets nest more than {MOST_DEPTH} deep"),
                    ));
                }
                b'(' | b'[' | b'{' if !quoted => self.open.push(index),
                b')' | b']' | b'}' if !quoted => drop(self.open.pop()),
                _ => {}
            }
            escaped = byte == b'\\' && !escaped;
        }
        Ok(())
    }
}
