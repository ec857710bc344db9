//! Squares as chess names them: `b4 d3`, `Queens: Qb4, Qd3`, `1. Qb4 2. Qd3`.

use crate::read::grammar::{ALGEBRAIC, Context, Fact, Match, Pair};
use crate::read::squares::{boards, gather, is_incidental, queens_label};
use crate::read::text::Lines;
use crate::read::text::Token::{self, Break, Link, Name, Number};
use crate::read::vocabulary::{Sense, algebraic};

pub(super) fn parse<'a>(mut lines: Lines<'a>, context: &Context) -> Option<Match<'a>> {
    let (pairs, labels) =
        gather(&mut lines, context, None, |line, pairs| read(line.tokens, pairs, context));
    let heading = labels.first().filter(|_| !is_incidental(&pairs, context))?.map(Fact::Heading);
    Match::of(
        lines,
        heading.into_iter().chain(boards(pairs, ALGEBRAIC, context)).collect::<Vec<_>>(),
    )
}

/// Adds the line's squares, and returns what its label calls them.
fn read(tokens: &[Token], pairs: &mut Vec<Pair>, context: &Context) -> Option<Option<Sense>> {
    let square = |token: &Token| algebraic(token.word()?);
    let (label, squares) =
        tokens.split_at(tokens.iter().position(|token| square(token).is_some())?);
    let mut moves = if let [Number(1), ..] = label { 1 } else { 0 };
    let len = pairs.len();
    for token in squares {
        match token {
            Number(next) if moves > 0 && *next == moves + 1 => moves += 1,
            Break | Name(Sense::Filler, _) => {}
            _ => pairs.push(square(token)?),
        }
    }
    // `q1,q2,q3,q4` is a header: no board of that size has a file so far out.
    let own = &pairs[len..];
    if own.len() > 2
        && own.iter().zip(own[0][0]..).all(|(square, rank)| {
            *square == [rank, own[0][1]] && square[1] as usize > own.len().max(8)
        })
    {
        return None;
    }
    // A sentence may end in a word such as `v2`.
    let is_set_apart =
        matches!(label, [] | [.., Link | Break] | [Number(_)]) || pairs.len() > len + 2;
    queens_label(label, context).filter(|_| is_set_apart)
}
