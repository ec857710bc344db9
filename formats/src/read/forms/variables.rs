//! A variable for each row, as solvers print them: `Q1 = 2`, `q[0] = 1`, Z3's `[Q_1 = 2, ...]` and
//! `(define-fun q1 () Int 2)`; or a truth value for each square: `x_1_2 = True`.

use crate::read::entries::is_permutation;
use crate::read::found::COORDINATES;
use crate::read::grammar::{Context, Fact, Match, Pair};
use crate::read::squares::{boards, gather, is_incidental};
use crate::read::text::Lines;
use crate::read::text::Token::{self, Name, Number};
use crate::read::vocabulary::{Sense, numbered, sense};

/// What SMT-LIB and Essence put around names and values.
const SYNTAX: &[&str] = &["model", "define-fun", "Int", "Bool", "sat", "letting"];

pub(super) fn parse<'a>(mut lines: Lines<'a>, context: &Context) -> Option<Match<'a>> {
    let (pairs, _) = gather(&mut lines, context, None, |line, pairs| read(line.tokens, pairs));
    if pairs.is_empty() || is_incidental(&pairs, context) {
        return None;
    }
    let mut facts = boards(pairs, COORDINATES, context);
    facts.insert(0, Fact::Heading(Sense::Queens));
    Match::of(lines, facts)
}

fn read(line: &[Token], pairs: &mut Vec<Pair>) -> Option<()> {
    let mut tokens = Vec::new();
    line.iter().for_each(|token| token.flatten(&mut tokens));
    tokens.retain(|token| {
        !token.is_separator()
            && token.entries() != Some(&[])
            && !SYNTAX.iter().any(|word| token.is(word))
    });
    let (mut rest, mut common, len) = (&tokens[..], None, pairs.len());
    while !rest.is_empty() {
        let (stem, index, value, later) = match rest {
            [Name(_, name), Token::List(row), Token::List(column), value, later @ ..] => {
                (&name[..], [&row[..], column].concat(), value, later)
            }
            [Name(_, name), Token::List(index), value, later @ ..] => {
                (&name[..], index.to_vec(), value, later)
            }
            [Name(_, name), value, later @ ..] => {
                let (stem, last) = indexed(name)?;
                let (stem, index) =
                    indexed(stem).map_or((stem, vec![last]), |(stem, row)| (stem, vec![row, last]));
                (stem, index, value, later)
            }
            _ => return None,
        };
        match (&index[..], value) {
            (&[row], Number(column)) => pairs.push([row, *column]),
            (&[row, column], _) if **value == Number(1) || value.is("true") => {
                pairs.push([row, column])
            }
            ([_, _], _) if **value == Number(0) || value.is("false") => {}
            _ => return None,
        }
        (*common.get_or_insert(stem) == stem).then_some(())?;
        rest = later;
    }
    // Any name will do for variables that make a whole board.
    let columns: Vec<u32> = pairs[len..].iter().map(|pair| pair[1]).collect();
    match sense(common?) {
        Sense::Queens | Sense::Column | Sense::Row => Some(()),
        Sense::Board if tokens.iter().any(|token| matches!(token, Token::List(_))) => Some(()),
        Sense::Blocks | Sense::BlockRow | Sense::BlockColumn | Sense::Negation => None,
        _ => (columns.len() > 3 && is_permutation(&columns)).then_some(()),
    }
}

/// `Q_8` as its stem and its index.
fn indexed(name: &str) -> Option<(&str, u32)> {
    let (stem, index) = numbered(name)?;
    Some((stem.trim_end_matches(['_', '!']), index))
        .filter(|(stem, _)| stem.starts_with(char::is_alphabetic))
}
