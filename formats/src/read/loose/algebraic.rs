//! Squares as chess names them: `b4 d3`, `White: Qb4, Qd3`, `1. Qb4 2. Qd3`.

use crate::read::grammar::{ALGEBRAIC, Context, Match, Pair};
use crate::read::lines::Lines;
use crate::read::squares::{Label, labelled};
use crate::read::tokens::Token::{self, Break, Link, Name, Number};
use crate::read::vocabulary::{Sense, algebraic};

pub(crate) fn parse<'a>(lines: Lines<'a>, context: &Context) -> Option<Match<'a>> {
    labelled(lines, ALGEBRAIC, context, |line, pairs| read(line.tokens, pairs))
}

fn read(tokens: &[Token], pairs: &mut Vec<Pair>) -> Option<Label> {
    // In `Q1: d8`, the first word numbers the queen.
    let is_numbered = matches!(tokens, [Name(Sense::Queens, _), Link, ..]);
    let square = |token: &Token| {
        algebraic(token.word()?).filter(|_| !(is_numbered && token.sense() == Some(Sense::Queens)))
    };
    let (label, squares) =
        tokens.split_at(tokens.iter().position(|token| square(token).is_some())?);
    let (len, mut moves) = (pairs.len(), u32::from(matches!(label, [Number(1), ..])));
    for token in squares {
        match token {
            Number(next) if moves > 0 && *next == moves + 1 => moves += 1,
            Break | Name(Sense::Filler, _) => {}
            _ => pairs.push(square(token)?),
        }
    }
    // `q1,q2,q3,q4` is a header: no board of that size has a file so far out.
    let own = &pairs[len..];
    let counts_up = own.iter().zip(own[0][0]..).all(|(square, rank)| *square == [rank, own[0][1]]);
    let is_header = own.len() > 2 && counts_up && own[0][1] as usize > own.len().max(8);
    // A sentence may end in a word such as `v2`.
    let is_set_apart =
        matches!(label, [] | [.., Link | Break] | [Number(_)] | [Name(Sense::Queens, _), ..])
            || own.len() > 2;
    let label = Label::of_queens(if moves > 1 { &[] } else { label })
        .filter(|_| is_set_apart && !is_header)?;
    let names_queen =
        |word: &str| word.chars().filter(|c| !c.is_ascii_digit() && *c != '.').count() == 2;
    let are_queens =
        label.heading.is_none() && squares[0].word().is_some_and(|word| names_queen(word));
    Some(if are_queens { Label { has_noise: label.has_noise, ..Label::QUEENS } } else { label })
}
