//! YAML's block sequences of lists, of objects or of a grid's rows. They go on as text in brackets.

use crate::read::grammar::{Context, Fact, Match};
use crate::read::lines::{Line, Lines};
use crate::read::tokens::code;
use crate::read::vocabulary::is_row_of_marks;

pub(crate) fn parse<'a>(mut lines: Lines<'a>, _: &Context) -> Option<Match<'a>> {
    let indent = lines.peek()?.written.find(|c| c != ' ')?;
    let mut items = Vec::new();
    while let Some((item, rest)) = item(lines, indent) {
        items.push(item);
        lines = rest;
    }
    items.first()?;
    Match::of(lines, [Fact::text(format!("[{}]", items.join(", ")))])
}

/// The line's content, if that begins at this depth.
fn at_depth(line: Line<'_>, indent: usize) -> Option<&str> {
    let text = line.written.trim_start_matches(' ');
    (line.written.len() - text.len() == indent).then(|| code(text).trim_end())
}

fn item(mut lines: Lines<'_>, indent: usize) -> Option<(String, Lines<'_>)> {
    let first = at_depth(lines.next()?, indent)?.strip_prefix("- ")?;
    let row = first.trim_matches(['\'', '"']);
    if is_row_of_marks(row) {
        return Some((format!("\"{row}\""), lines));
    }
    let later = std::iter::from_fn(|| lines.take_later(|line| at_depth(line, indent + 2)));
    let parts: Vec<&str> = [first].into_iter().chain(later).collect();
    let number =
        |part: &&str| part.strip_prefix("- ")?.parse::<i64>().ok().map(|entry| entry.to_string());
    let is_field = |part: &&str| part.starts_with(char::is_alphabetic) && part.contains(": ");
    let item = match parts.iter().map(number).collect::<Option<Vec<_>>>() {
        _ if parts.len() < 2 => return None,
        Some(entries) => format!("[{}]", entries.join(", ")),
        None if parts.iter().all(is_field) => format!("{{{}}}", parts.join(", ")),
        None => return None,
    };
    Some((item, lines))
}
