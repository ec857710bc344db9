//! A row with its column, in words or by an arrow: `Row 1: Column 2`, `Queen 1: 2`, `1 -> 2`,
//! `{0: 1, 1: 3}`; or the entries of a sparse matrix: `(3, 1) -> 1`.

use crate::read::entries::digit_board;
use crate::read::found::COORDINATES;
use crate::read::grammar::{Context, Fact, Match, Pair};
use crate::read::squares::{boards, gather, is_incidental, queens_label};
use crate::read::text::Lines;
use crate::read::text::Token::{self, Link, Name, Number};
use crate::read::vocabulary::Sense::{self, Column, Queens, Row};

pub(super) fn parse<'a>(mut lines: Lines<'a>, context: &Context) -> Option<Match<'a>> {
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
    let (pairs, labels) =
        gather(&mut lines, context, None, |line, pairs| read(line.tokens, pairs, context));
    let heading = labels.first().filter(|_| !is_incidental(&pairs, context))?.map(Fact::Heading);
    Match::of(
        lines,
        heading.into_iter().chain(boards(pairs, COORDINATES, context)).collect::<Vec<_>>(),
    )
}

/// Adds the line's squares, and returns what it calls them.
fn read(tokens: &[Token], pairs: &mut Vec<Pair>, context: &Context) -> Option<Option<Sense>> {
    match tokens {
        [Name(sense @ (Row | Column | Queens), word), Number(line), Link, Number(other)]
            if !word.ends_with('s') =>
        {
            pairs.push(if *sense == Column { [*other, *line] } else { [*line, *other] });
            Some((*sense == Queens).then_some(Queens))
        }
        [square, Number(1)] | [square, Link, Number(1)] if square.tuple::<2>().is_some() => {
            pairs.extend(square.tuple());
            Some(None)
        }
        [Number(_), Link, Number(_), ..] => {
            for entry in
                tokens.split(|token| *token == Token::Break).flat_map(|part| part.chunks(3))
            {
                let [Number(row), Link, Number(column)] = entry else { return None };
                pairs.push([*row, *column]);
            }
            Some(None)
        }
        _ => named(tokens, pairs, context),
    }
}

/// `Queen 1 at row 2, column 4`.
fn named(tokens: &[Token], pairs: &mut Vec<Pair>, context: &Context) -> Option<Option<Sense>> {
    let is_axis = |token: &Token| matches!(token, Name(Row | Column, word) if !word.ends_with('s'));
    let (label, mut rest) = tokens.split_at(tokens.iter().take(12).position(is_axis)?);
    let mut square = [None; 2];
    while let [first, later @ ..] = rest {
        rest = match (first, later) {
            (Name(axis, _), [Number(entry), rest @ ..] | [Link, Number(entry), rest @ ..])
                if is_axis(first) =>
            {
                square[usize::from(*axis == Column)].replace(*entry).is_none().then_some(rest)?
            }
            (Link | Name(Sense::Filler | Queens, _), _) => later,
            (Name(..) | Number(_), _) if !context.options.puzzle => later,
            _ => return None,
        };
    }
    // `Queen 1 is in column 5`.
    let numbered = match label {
        [Name(Queens, _), Number(row), ..] if !context.options.puzzle => Some(*row),
        _ => None,
    };
    pairs.push([square[0].or(numbered)?, square[1]?]);
    queens_label(label, context)
}
