//! Squares in brackets, with any label before them: `(1, 2) (2, 4)`, `Queen 1: [0, 1]`,
//! `{"row": 1, "column": 2}`; or joined by a dash or a stroke: `1-2 2-4`, `[1/2, 2/4]`.

use crate::read::found::COORDINATES;
use crate::read::grammar::{Context, Fact, Match, Pair};
use crate::read::options::Numbers;
use crate::read::squares::{boards, gather, is_incidental, keyed_square, queens_label};
use crate::read::text::Token::{self, Name};
use crate::read::text::{Line, Lines};
use crate::read::vocabulary::Sense;

pub(super) fn parse<'a>(mut lines: Lines<'a>, context: &Context) -> Option<Match<'a>> {
    let first = lines.peek().filter(|line| line.bare().is_none() && !context.wants_list())?;
    if first.numbers().is_some() && context.options.numbers.is_some() {
        return None;
    }
    let is_named =
        context.heading.is_some_and(|sense| !matches!(sense, Sense::Board | Sense::Other));
    if first.numbers() == Some(&[]) {
        lines.next();
        return Match::of(
            lines,
            Vec::from_iter(is_named.then(|| Fact::Squares(Vec::new(), COORDINATES))),
        );
    }
    let (pairs, labels) =
        gather(&mut lines, context, None, |line, pairs| read(line, pairs, context));
    let heading = *labels.first()?;
    // Bare squares under labelled ones may be anything.
    if context.wants_blocks() && labels.iter().any(|label| *label != heading) {
        return None;
    }
    let is_bare = first.numbers().is_some() && context.allows(Numbers::List);
    match pairs[..] {
        [pair] if is_bare && !is_named && context.is_list(pair) => {
            Match::of(lines, [Fact::list(pair.to_vec())])
        }
        _ if first.tokens.len() > 1 && is_incidental(&pairs, context) => None,
        _ => {
            let facts =
                heading.map(Fact::Heading).into_iter().chain(boards(pairs, COORDINATES, context));
            Match::of(lines, facts.collect::<Vec<_>>())
        }
    }
}

/// Adds the line's squares, and returns what its label calls them.
fn read(line: Line<'_>, pairs: &mut Vec<Pair>, context: &Context) -> Option<Option<Sense>> {
    if let Some(entries) = line.numbers() {
        pairs.push(entries.try_into().ok().filter(|_| line.bare().is_none())?);
        return Some(None);
    }
    let square = |token: &Token| {
        token.tuple().or_else(|| keyed_square(token, context)).or_else(|| joined(token))
    };
    let (label, squares) =
        line.tokens.split_at(line.tokens.iter().position(|token| square(token).is_some())?);
    let (heading, len) = (queens_label(label, context)?, pairs.len());
    let (puzzle, mut is_closed) = (context.options.puzzle, false);
    for token in squares {
        match (square(token), token) {
            (Some(_), _) if is_closed => return None,
            (Some(pair), _) => pairs.push(pair),
            (_, Token::Break | Name(Sense::Filler, _)) => {}
            // `[Point(0, 1), Point(1, 3)]`.
            (_, Name(Sense::Queens, _)) if line.is_inner => {}
            (_, Token::Link | Name(Sense::Queens | Sense::Other, _)) if !puzzle => {}
            // A score may follow.
            (_, Token::Number(_) | Token::BadNumber(_) | Name(..)) if !puzzle => is_closed = true,
            _ => return None,
        }
    }
    // A few of these would be ranges or dates.
    let is_joined = squares.iter().any(|token| joined(token).is_some());
    (!is_joined || line.is_inner && label.is_empty() || pairs.len() > len + 3).then_some(heading)
}

fn joined(token: &Token) -> Option<Pair> {
    let Name(_, word) = token else { return None };
    let (row, column) = word.split_once(['/', '-'])?;
    Some([row.parse::<u16>().ok()?.into(), column.parse::<u16>().ok()?.into()])
}
