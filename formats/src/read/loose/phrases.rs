//! A row with its column, in words or by an arrow: `Row 1: Column 2`, `Queen 1: 2`, `1 -> 2`,
//! `{0: 1, 1: 3}`.

use crate::read::entries::digit_board;
use crate::read::found::COORDINATES;
use crate::read::grammar::{Context, Match, Pair};
use crate::read::lines::Lines;
use crate::read::squares::{Label, labelled};
use crate::read::tokens::Token::{self, Link, Name, Number};
use crate::read::vocabulary::Sense::{self, Column, Queens, Row};

pub(crate) fn parse<'a>(lines: Lines<'a>, context: &Context) -> Option<Match<'a>> {
    lines.peek().filter(|line| line.tokens.len() > 1)?;
    // `1: 2413` numbers a board of digits.
    let mut ahead = lines;
    let is_board = |tokens: &[Token]| match tokens {
        [Number(_), Link, Number(board)] => Some(["", "0"].iter().any(|zero| {
            digit_board(&format!("{zero}{board}")).is_some_and(|digits| digits.contains(&2))
        })),
        _ => None,
    };
    let numbered: Vec<bool> =
        std::iter::from_fn(|| ahead.take(|line| is_board(line.tokens))).take(8).collect();
    if !numbered.is_empty() && !numbered.contains(&false) {
        return None;
    }
    labelled(lines, COORDINATES, context, |line, pairs| read(line.tokens, pairs))
}

fn read(tokens: &[Token], pairs: &mut Vec<Pair>) -> Option<Label> {
    match tokens {
        [Name(sense @ (Row | Column | Queens), word), Number(line), Link, Number(other)]
            if !word.ends_with('s') =>
        {
            pairs.push(if *sense == Column { [*other, *line] } else { [*line, *other] });
            Some(if *sense == Queens { Label::QUEENS } else { Label::default() })
        }
        [Number(_), Link, Number(_), ..] => {
            for entry in
                tokens.split(|token| *token == Token::Break).flat_map(|part| part.chunks(3))
            {
                let [Number(row), Link, Number(column)] = entry else { return None };
                pairs.push([*row, *column]);
            }
            Some(Label::default())
        }
        _ => named(tokens, pairs),
    }
}

/// `Queen 1 at row 2, column 4`.
fn named(tokens: &[Token], pairs: &mut Vec<Pair>) -> Option<Label> {
    let is_axis = |token: &Token| matches!(token, Name(Row | Column, word) if !word.ends_with('s'));
    let (label, mut rest) = tokens.split_at(tokens.iter().take(12).position(is_axis)?);
    let (mut own, mut square) = (Label::of_queens(label)?, [None; 2]);
    while let [first, later @ ..] = rest {
        rest = match (first, later) {
            (Name(axis, _), [Number(entry), rest @ ..] | [Link, Number(entry), rest @ ..])
                if is_axis(first) =>
            {
                square[usize::from(*axis == Column)].replace(*entry).is_none().then_some(rest)?
            }
            (Link | Name(Sense::Filler | Queens, _), _) => later,
            (Name(..) | Number(_), _) => {
                own.has_noise = true;
                later
            }
            _ => return None,
        };
    }
    // `Queen 1 is in column 5`.
    let numbered = match label {
        [Name(Queens, _), Number(row), ..] => Some(*row),
        _ => None,
    };
    pairs.push([square[0].or(numbered)?, square[1]?]);
    Some(own)
}
