//! Octave's `save` as text, where comments say what the numbers under them mean.

use super::shaped_array;
use crate::error::Error;
use crate::read::found::COORDINATES;
use crate::read::grammar::{Context, Fact, Match, Pair};
use crate::read::lines::{Line, Lines};
use crate::read::vocabulary::{Sense, sense};

fn field(line: Line<'_>) -> Option<(&str, &str)> {
    line.written.trim().strip_prefix("# ")?.split_once(": ")
}

pub(crate) fn parse<'a>(mut lines: Lines<'a>, _: &Context) -> Option<Match<'a>> {
    let line = lines.peek()?.number;
    let name =
        lines.take(|line| field(line).filter(|(key, _)| *key == "name")).map(|(_, name)| name);
    let mut fields = vec![lines.take(|line| field(line).filter(|(key, _)| *key == "type"))?];
    fields.extend(std::iter::from_fn(|| {
        lines.take(|line| field(line).filter(|(key, _)| *key != "name"))
    }));
    let get = |wanted: &str| fields.iter().find(|(key, _)| *key == wanted).map(|(_, value)| *value);
    let heading = match name.map_or(Sense::Board, sense) {
        Sense::Filler => Sense::Other,
        sense => sense,
    };
    let (kind, after_fields) = (get("type")?, lines);
    let dimensions = get("ndims").and_then(|_| lines.take(|line| line.bare()));
    let rest = |lines: &mut Lines<'a>| -> Vec<u32> {
        std::iter::from_fn(|| lines.take(|line| line.bare())).flatten().copied().collect()
    };
    let from_one = |pairs: Vec<Pair>| Ok(vec![Fact::Base(1), Fact::Squares(pairs, COORDINATES)]);
    let facts = match dimensions {
        _ if kind.contains("struct") || kind == "cell" => return Match::of(lines, []),
        _ if kind.ends_with("range") && matches!(heading, Sense::Board | Sense::Queens) => {
            Err(Error::at(line, "this is a range, not a list: save it in brackets, as [1:8]"))
        }
        _ if kind.ends_with("range") => {
            lines = lines.after_blanks();
            lines.next();
            Ok(vec![Fact::PassedOver])
        }
        // A row, a column and a value on each line.
        _ if kind.starts_with("sparse") => from_one(
            rest(&mut lines).as_chunks().0.iter().map(|&[row, column, _]| [row, column]).collect(),
        ),
        // The row of each column's 1.
        _ if get("orient") == Some("c") => {
            from_one(rest(&mut lines).into_iter().zip(1..).map(Into::into).collect())
        }
        Some(dimensions) => {
            let dimensions: Vec<usize> = dimensions.iter().map(|&len| len as usize).collect();
            shaped_array::pages(&dimensions, rest(&mut lines), true, line)
        }
        // The lines of an ordinary matrix are its rows, which other forms read.
        None => return Match::of(after_fields, [Fact::Heading(heading)]),
    };
    let with_heading = |mut facts: Vec<Fact<'a>>| {
        facts.insert(usize::from(facts.first() == Some(&Fact::Base(1))), Fact::Heading(heading));
        facts
    };
    Match::from_result(lines, facts.map(with_heading))
}
