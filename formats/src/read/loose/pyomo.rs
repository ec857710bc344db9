//! Pyomo's `display`: a name with `Size=`, a header such as `Key : Lower : Value : Upper`, and a line
//! for each index.

use super::variables::value;
use crate::error::Error;
use crate::read::found::COORDINATES;
use crate::read::grammar::{Context, Fact, Match};
use crate::read::lines::{Line, Lines};
use crate::read::squares::boards;
use crate::read::tokens::Token::Link;

pub(crate) fn parse<'a>(mut lines: Lines<'a>, context: &Context) -> Option<Match<'a>> {
    let title = lines.next().filter(|line| line.written.contains(" : Size="))?;
    let cells = |line: Line<'a>| Vec::from_iter(line.tokens.split(|token| *token == Link));
    let header = cells(lines.next().filter(|line| line.written.trim_start().starts_with("Key "))?);
    let rows = std::iter::from_fn(|| {
        lines.take(|line| {
            Some((line.number, cells(line))).filter(|(_, row)| row.len() == header.len())
        })
    });
    let rows = Vec::from_iter(rows);
    let column = |name| header.iter().position(|cell| matches!(cell, [only] if only.is(name)));
    // Objectives and constraints have no domain, and a variable without indices is no board.
    let Some(at) = column("Domain").and(column("Value")).filter(|_| rows.len() > 3) else {
        return Match::of(lines, [Fact::PassedOver])?.despite(Some(title));
    };
    let mut pairs = Vec::new();
    for (line, row) in rows {
        match (row[0].first().and_then(|key| key.entries()), row[at].first().and_then(value)) {
            (Some(&[row]), Some(column)) | (Some(&[row, column]), Some(1)) => {
                pairs.push([row, column])
            }
            (Some([_, _]), Some(0)) => {}
            _ => {
                return Match::fault(
                    lines,
                    Error::at(line, "this variable's value is no column, 0 or 1"),
                );
            }
        }
    }
    Match::of(lines, boards(pairs, COORDINATES, context))
}
