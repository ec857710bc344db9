//! Answer set programs and their answers: `#const n=8.`, `board(8).`, `num(1..8).`, `queen(3,5).`,
//! `block(1,8).`, and constraints on one square: `:- queen(4,4).` and `:- not queen(4,4).`
//! Pools and ranges are read too.

use crate::error::Error;
use crate::read::entries::{HUGE, largest};
use crate::read::found::COORDINATES;
use crate::read::grammar::{Context, Fact, Match, Pair};
use crate::read::lines::{Line, Lines};
use crate::read::squares::{boards, gather};
use crate::read::tokens::code;
use crate::read::vocabulary::{Sense, sense};

/// Predicates that list the numbers of the rows or columns, beside `row` and `column`.
const DOMAINS: &[&str] = &["num", "number", "d", "dom", "domain", "index", "idx", "coord", "range"];

/// What a line states beside its queens.
enum Atom {
    Size(u32),
    /// These numbers are rows or columns. `None` is `n`.
    Domain(u32, Option<u32>),
    Block(Pair),
    /// An answer may show other atoms beside its queens.
    Unknown,
}

pub(crate) fn parse<'a>(mut lines: Lines<'a>, context: &Context) -> Option<Match<'a>> {
    let first = lines.peek()?;
    // Ranges may add only so many squares, which keeps memory in proportion to the text.
    let mut squares_left = 1_000_000;
    let (queens, atoms) = gather(&mut lines, context, None, |line, queens| {
        Some((line, read(line, queens, &mut squares_left)?))
    });
    atoms.first()?;
    if squares_left < 1000 {
        return Match::fault(
            lines,
            Error::at(first.number, "these ranges name over a million squares"),
        );
    }
    let (mut facts, mut blocks, mut domain, mut noise) = (Vec::new(), Vec::new(), Vec::new(), None);
    for (line, own) in atoms {
        for atom in own {
            match atom {
                Atom::Size(size) => facts.push(Fact::Size(size)),
                Atom::Domain(first, last) => domain.push((first, last)),
                Atom::Block(block) => blocks.push(block),
                Atom::Unknown => noise = noise.or(Some(line)),
            }
        }
    }
    let (extent, has_domain) = (largest(queens.as_flattened()) as u32, !domain.is_empty());
    match span(domain).filter(|(_, last)| last.is_none_or(|last| last >= extent)) {
        Some((base, last)) => {
            facts.push(Fact::Base(base));
            facts.extend(last.map(|last| Fact::Size(last + 1 - base)));
        }
        None if has_domain => {
            let cause = "these facts leave out some of the rows or columns";
            facts.push(Fact::Unexplained(first.number, cause.into()));
        }
        None => {}
    }
    if !blocks.is_empty() {
        facts.extend([Fact::Heading(Sense::Blocks), Fact::Squares(blocks, COORDINATES)]);
    }
    if !queens.is_empty() {
        facts.push(Fact::Heading(Sense::Queens));
        facts.extend(boards(queens, COORDINATES, context));
    }
    Match::of(lines, facts)?.despite(noise)
}

/// Adds the line's queens, and returns all else that it states.
fn read(line: Line<'_>, queens: &mut Vec<Pair>, squares_left: &mut u64) -> Option<Vec<Atom>> {
    let mut rest = code(line.written.trim());
    rest.contains(['(', '#']).then_some(())?;
    let (mut atoms, len, mut unknown) = (Vec::new(), queens.len(), false);
    while !rest.is_empty() {
        if let Some(constant) = rest.strip_prefix("#const") {
            let ((name, size), later) = constant
                .split_once('.')
                .and_then(|(own, later)| Some((own.split_once('=')?, later)))?;
            atoms.push(Atom::Size(number(size).filter(|_| sense(name.trim()) == Sense::Size)?));
            rest = later.trim_start();
            continue;
        }
        let (head, (arguments, later)) =
            rest.split_once('(').and_then(|(head, rest)| Some((head, rest.split_once(')')?)))?;
        let (is_constraint, later) = (head.starts_with(":-"), later.trim_start());
        // A constraint on several atoms forbids none of them alone.
        rest = later
            .strip_prefix('.')
            .or((!is_constraint).then(|| later.trim_start_matches(',')))?
            .trim_start();
        let (name, denied) = match head.strip_prefix(":-").map(str::trim) {
            Some(body) => {
                body.strip_prefix("not ").map_or((body, true), |name| (name.trim(), false))
            }
            None => head.strip_prefix('-').map_or((head, false), |name| (name, true)),
        };
        (name.starts_with(char::is_alphabetic)
            && name.chars().all(|c| c.is_alphanumeric() || c == '_'))
        .then_some(())?;
        let is_fact = name.len() == head.len();
        match (sense(name), arguments.split_once(',')) {
            (sense, Some(_)) => {
                for square in expand_pool(arguments, squares_left)? {
                    match (sense, square) {
                        (Sense::Queens, _) if denied => atoms.push(Atom::Block(square)),
                        (Sense::Queens, _) => queens.push(square),
                        (Sense::Blocks, _) if is_fact => atoms.push(Atom::Block(square)),
                        (Sense::Size | Sense::Board, [rows, columns])
                            if is_fact && rows == columns =>
                        {
                            atoms.push(Atom::Size(rows))
                        }
                        _ => unknown = true,
                    }
                }
            }
            _ if !is_fact => return None,
            (sense, _)
                if matches!(sense, Sense::Row | Sense::Column)
                    || DOMAINS.contains(&name)
                    || arguments.contains("..") =>
            {
                unknown |= !DOMAINS.contains(&name)
                    && !matches!(sense, Sense::Row | Sense::Column | Sense::Size | Sense::Board);
                for range in arguments.split(';') {
                    let (first, last) = range.split_once("..").unwrap_or((range, range));
                    atoms.push(Atom::Domain(
                        number(first)?,
                        if last.trim() == "n" { None } else { Some(number(last)?) },
                    ));
                }
            }
            (Sense::Size | Sense::Board, _) => atoms.push(Atom::Size(number(arguments)?)),
            _ if name == "queens" || name == "nqueens" => {
                atoms.push(Atom::Size(number(arguments)?))
            }
            _ => unknown = true,
        }
    }
    let is_read = queens.len() > len || !unknown && !atoms.is_empty();
    atoms.extend(unknown.then_some(Atom::Unknown));
    is_read.then_some(atoms)
}

/// The squares of `1,8`, `1,8;5,4` or `1,1..3`.
fn expand_pool(arguments: &str, squares_left: &mut u64) -> Option<Vec<Pair>> {
    let range = |text: &str| {
        let (first, last) = text.split_once("..").unwrap_or((text, text));
        Some(number(first)?..number(last)? + 1)
    };
    let mut squares = Vec::new();
    for square in arguments.split(';') {
        let (rows, columns) = square.split_once(',')?;
        let (rows, columns) = (range(rows)?, range(columns)?);
        let more = (rows.len() as u64 * columns.len() as u64)
            .checked_sub(1)
            .filter(|&more| more < 1000)?;
        *squares_left = squares_left.checked_sub(more)?;
        squares.extend(rows.flat_map(|row| columns.clone().map(move |column| [row, column])));
    }
    Some(squares)
}

fn number(text: &str) -> Option<u32> {
    text.trim().parse().ok().filter(|&number| number < HUGE)
}

/// The first and last number of ranges that together count up from 0 or 1 without a break.
fn span(mut ranges: Vec<(u32, Option<u32>)>) -> Option<(u32, Option<u32>)> {
    ranges.sort_unstable();
    let (base, mut last) = *ranges.first().filter(|(first, _)| *first < 2)?;
    for (first, own) in ranges {
        last = match last {
            Some(last) if first > last + 1 => return None,
            Some(last) => own.map(|own| own.max(last)),
            None => None,
        };
    }
    Some((base, last))
}
