//! Arrays as MATLAB, Octave and R print them: in slices under `Columns 1 through 8` or `[,1] [,2]`,
//! or as a vector whose lines begin `[1]`, `[9]`.

use crate::error::Error;
use crate::read::grammar::{Context, Fact, Match};
use crate::read::lines::{Line, Lines};
use crate::read::tokens::Token::{self, Link, List, Name, Number};
use crate::read::vocabulary::Sense;

pub(crate) fn parse<'a>(mut lines: Lines<'a>, context: &Context) -> Option<Match<'a>> {
    // `1×8 uint32 row vector`.
    let is_class = |line: Line<'_>| {
        let [Name(_, shape), .., last] = line.tokens else { return None };
        (shape.contains('×') && ["vector", "matrix", "array"].iter().any(|word| last.is(word)))
            .then_some(())
    };
    if lines.take(is_class).is_some() {
        return Match::of(lines, []);
    }
    // R's `[[2]]` numbers the member of a list.
    let mut below = lines;
    let number = below.next()?.written.strip_prefix("[[").and_then(|rest| rest.strip_suffix("]]"));
    if number.is_some_and(|number| number.parse::<u32>().is_ok())
        && below.peek().is_some_and(|next| {
            ["[1] ", "[,1]"].iter().any(|start| next.written.trim_start().starts_with(start))
        })
    {
        return Match::of(below, []);
    }
    slices(lines).or_else(|| vector(lines, context))
}

/// The first and last of the columns below this line.
fn heading(line: Line<'_>) -> Option<[usize; 2]> {
    let range = match line.tokens.strip_suffix(&[Link]).unwrap_or(line.tokens) {
        [word, Number(only)] if word.is("column") => [*only, *only],
        [word, Number(first), _, Number(last)] if word.is("columns") => [*first, *last],
        [first, ..] if line.written.trim_start().starts_with("[,") => {
            [first.tuple::<1>()?[0], line.tokens.last()?.tuple::<1>()?[0]]
        }
        _ => return None,
    };
    Some(range.map(|column| column as usize))
}

fn slices(mut lines: Lines<'_>) -> Option<Match<'_>> {
    heading(lines.peek()?)?;
    let (start, mut rows, mut width) = (lines, Vec::<Vec<u32>>::new(), 0);
    while let Some([_, last]) = lines.take_later(|line| {
        heading(line).filter(|&[first, last]| first == width + 1 && first <= last)
    }) {
        let mut slice = Vec::new();
        let entries = |line: Line<'_>| match line.tokens {
            [List(_), entries] if line.written.contains(",]") => entries.entries().map(Vec::from),
            _ => line.bare().map(Vec::from),
        };
        let fits = |row: &Vec<u32>| row.len() == last - width;
        while (width == 0 || slice.len() < rows.len())
            && let Some(row) = lines.take_later(|line| entries(line).filter(fits))
        {
            slice.push(row);
        }
        match slice.len() {
            // R's heading may also stand above marks.
            0 if width == 0 => {
                return Match::of(lines, [])
                    .filter(|_| start.peek().is_some_and(|line| line.written.contains('[')));
            }
            _ if width == 0 => rows = slice,
            len if len == rows.len() => {
                rows.iter_mut().zip(slice).for_each(|(row, more)| row.extend(more))
            }
            _ => {
                let line = lines.after_blanks().peek().or(start.peek())?.number;
                return Match::fault(
                    lines,
                    Error::at(
                        line,
                        format!("expected columns {} to {last} of every row", width + 1),
                    ),
                );
            }
        }
        width = last;
    }
    let (entries, is_vector) = (rows.concat(), rows.len() == 1 || width == 1);
    (width > 0).then_some(())?;
    Match::of(lines, [if is_vector { Fact::list(entries) } else { Fact::rows(entries, width) }])
}

fn vector<'a>(mut lines: Lines<'a>, context: &Context) -> Option<Match<'a>> {
    let mut entries = Vec::new();
    let part = |line: Line<'a>, known: usize| match line.tokens {
        [index, part @ (Number(_) | Token::Run(_))]
            if index.tuple() == Some([known as u32 + 1]) && !line.written.contains(",]") =>
        {
            part.entries()
        }
        _ => None,
    };
    while let Some(more) = lines.take(|line| part(line, entries.len())) {
        entries.extend(more);
    }
    match entries[..] {
        [] => None,
        // R prints any single value so.
        [only] => Match::of(
            lines,
            [Fact::Heading(context.heading.unwrap_or(Sense::Other)), Fact::Number(only)],
        ),
        _ => Match::of(lines, [Fact::list(entries)]),
    }
}
