//! Squares in brackets, with any label before them: `(1, 2) (2, 4)`, `Queen 1: [0, 1]`,
//! `{"row": 1, "column": 2}`; or joined by a dash or a stroke: `1-2 2-4`, `[1/2, 2/4]`.

use crate::read::found::COORDINATES;
use crate::read::grammar::{Context, Fact, Match, Pair};
use crate::read::lines::{Line, Lines};
use crate::read::options::Numbers;
use crate::read::squares::{Label, labelled};
use crate::read::tokens::Token::{self, BadNumber, Break, Group, Link, List, Name, Number, Run};
use crate::read::vocabulary::{Sense, is_among};

pub(crate) fn parse<'a>(mut lines: Lines<'a>, context: &Context) -> Option<Match<'a>> {
    let first = lines.peek().filter(|line| line.bare().is_none())?;
    if first.numbers().is_some() && (context.options.numbers.is_some() || context.wants_list()) {
        return None;
    }
    if first.numbers() == Some(&[]) {
        lines.next();
        let is_named =
            context.heading.is_some_and(|sense| !matches!(sense, Sense::Board | Sense::Other));
        return Match::of(
            lines,
            Vec::from_iter(is_named.then(|| Fact::Squares(Vec::new(), COORDINATES))),
        );
    }
    let lists = first.tokens.iter().filter(|token| token.entries().is_some());
    let is_list = context.options.numbers == Some(Numbers::List) && lists.count() == 1;
    labelled(lines, COORDINATES, context, read).filter(|_| !is_list)
}

fn read(line: Line<'_>, pairs: &mut Vec<Pair>) -> Option<Label> {
    if let Some(entries) = line.numbers() {
        pairs.push(entries.try_into().ok().filter(|_| line.bare().is_none())?);
        return Some(Label::default());
    }
    let square = |token: &Token| token.tuple().or_else(|| keyed(token)).or_else(|| joined(token));
    let (label, squares) =
        line.tokens.split_at(line.tokens.iter().position(|token| square(token).is_some())?);
    let (mut own, len, mut has_ended) = (Label::of_queens(label)?, pairs.len(), false);
    let mut after_words = false;
    for token in squares {
        match (square(token), token) {
            (Some(_), _) if has_ended => return None,
            (Some(pair), _) => {
                pairs.push(pair);
                own.has_noise |= after_words || has_other_keys(token);
            }
            (_, Break | Link | Name(Sense::Filler | Sense::Queens, _)) => {}
            // `[Point(0, 1), Point(1, 3)]`.
            (_, Name(_, word)) if label.iter().any(|own| own.is(word)) => {}
            (_, Name(Sense::Other | Sense::Board, _)) => after_words = true,
            // A score may follow.
            (_, Number(_) | BadNumber(_) | Name(..)) => (own.has_noise, has_ended) = (true, true),
            _ => return None,
        }
    }
    // Words after squares may say what those are, unless the label has.
    own.has_noise |= after_words && own.heading != Some(Sense::Queens);
    // In a logic program, a semicolon offers a choice.
    own.has_noise |= line.written.ends_with(").")
        && line.written.contains([';', '|'])
        && label.last().is_some_and(|last| last.word().is_some());
    // A few of these would be ranges or dates.
    let is_joined = squares.iter().any(|token| joined(token).is_some());
    (!is_joined || line.is_inner && label.is_empty() || pairs.len() > len + 3).then_some(own)
}

/// `{"row": 3, "column": 5}` or `(y=3, x=5)`. `(rows = 8, cols = 8)` is a size.
fn keyed(token: &Token) -> Option<Pair> {
    let Group(members, _) = token else { return None };
    let mut square = [None; 2];
    for field in members.windows(3) {
        match field {
            [_, _, Group(..) | Run(_) | List(_)] | [Group(..) | Run(_) | List(_), _, _] => {
                return None;
            }
            [Name(axis @ (Sense::Row | Sense::Column), key), Link, Number(entry)]
                if !key.ends_with('s') =>
            {
                square[usize::from(*axis == Sense::Column)]
                    .replace(*entry)
                    .is_none()
                    .then_some(())?;
            }
            _ => {}
        }
    }
    Some([square[0]?, square[1]?])
}

/// Whether a square in braces has a key that may say that it is blocked.
fn has_other_keys(square: &Token) -> bool {
    let Group(members, _) = square else { return false };
    members.windows(3).any(|field| match field {
        [Name(Sense::Row | Sense::Column, _), ..] => false,
        [Name(Sense::Queens, _), Link, Number(1)] => false,
        [Name(_, key), Link, value] => {
            !is_among(key, "id name label note color colour") && !value.is("queen")
        }
        _ => false,
    })
}

fn joined(token: &Token) -> Option<Pair> {
    let Name(_, word) = token else { return None };
    let (row, column) = word.split_once(['/', '-'])?;
    Some([row.parse::<u16>().ok()?.into(), column.parse::<u16>().ok()?.into()])
}
