//! Boards with a digit for each column: `2413`, `Solution 1: 51842736`, `2413, 3142`. Years, seeds
//! and counts must not pass for them.

use crate::error::Error;
use crate::read::entries::{digit_board, is_permutation, is_solution, largest};
use crate::read::found::Notation;
use crate::read::grammar::{Context, Fact, Match};
use crate::read::guess::Taken;
use crate::read::lines::Lines;
use crate::read::options::Numbers;
use crate::read::tokens::Token::{self, Link, Name, Number};
use crate::read::tokens::code;
use crate::read::vocabulary::Sense;

const DIGITS: Notation = ["list of digits", "lists of digits"];

pub(crate) fn parse<'a>(mut lines: Lines<'a>, context: &Context) -> Option<Match<'a>> {
    let line = lines.next()?;
    let is_forced = context.options.numbers == Some(Numbers::Digits);
    let has_long = |entries: &[u32]| entries.len() < 1000 && (is_forced || largest(entries) > 100);
    let has_number = line
        .numbers()
        .map_or_else(|| line.tokens.iter().flat_map(Token::entries).any(has_long), has_long);
    if !has_number || !context.allows(Numbers::Digits) {
        return None;
    }
    let text = line.text();
    let words = code(&text)
        .split(|c: char| !c.is_alphanumeric() && c != '.')
        .map(|word| word.trim_end_matches('.'));
    let mut numbers: Vec<&str> =
        words.filter(|word| word.starts_with(|c: char| c.is_ascii_digit())).collect();
    if is_forced && line.numbers().is_some() {
        let digits = |word: &str| word.chars().map(|c| c.to_digit(10)).collect::<Option<Vec<_>>>();
        let board = |word: &&str| {
            Ok(Fact::List(
                digits(word).ok_or_else(|| Error::at(line.number, "expected only digits"))?.into(),
                DIGITS,
            ))
        };
        return Match::from_result(lines, numbers.iter().map(board).collect())
            .filter(|_| !numbers.is_empty());
    }
    // `Answer: 2413` may count boards of another size, of which the last may still be a draft.
    let counts_boards = |word: &&str| {
        let is_next = word
            .parse()
            .is_ok_and(|number| (context.boards + 1..=context.boards + 2).contains(&number));
        is_next
            && word.len() > 3
            && context.last_size.is_some_and(|size| size as usize != word.len())
    };
    if line.numbers().is_none() && numbers.first().is_some_and(counts_boards) {
        numbers.remove(0);
    }
    let boards: Vec<Vec<u32>> = numbers.iter().filter_map(|word| digit_board(word)).collect();
    let (first, others) = (boards.first()?, numbers.len() - boards.len());
    let is_sure = |least: usize| is_solution(first) && first.len() >= least;
    let is_like_last = context.last_size == Some(first.len() as u32);
    let is_certain = match line.tokens {
        _ if boards.len() > 2 => others == 0 && boards.iter().all(|board| is_permutation(board)),
        _ if boards.len() == 2 => others == 0 && boards.iter().all(|board| is_solution(board)),
        _ if line.numbers().is_some_and(|entries| entries.len() == 1) => match context.heading {
            Some(Sense::Size | Sense::Count | Sense::Other) => is_sure(4),
            // After boards of another size, it is their total.
            _ => {
                is_permutation(first)
                    || context.last_size.is_none_or(|size| size as usize == first.len())
            }
        },
        [Number(_), Link, Number(_)] | [Name(Sense::Board, _), .., Number(_), Link, Number(_)] => {
            true
        }
        [Name(Sense::Board | Sense::Queens, word), Link, Number(_), rest @ ..]
            if !word.ends_with("ns") || is_permutation(first) =>
        {
            (first.len() > 5 || is_permutation(first))
                && (rest.is_empty() || !context.options.puzzle)
        }
        _ if context.options.puzzle => false,
        _ if first.len() > 5 && is_labelled(line.tokens, first) => true,
        _ if line.tokens.iter().any(|token| matches!(token, Token::List(_) | Token::Group(..))) => {
            false
        }
        _ => {
            others < 4 && is_sure(6)
                || is_like_last
                    && first.len() > 5
                    && (is_permutation(first) || others < 2 && line.tokens.len() < 3)
        }
    };
    let facts = boards.into_iter().map(|board| Fact::List(board.into(), DIGITS));
    let guess = (!is_forced).then_some(Fact::Guess(Taken::Digits));
    Match::of(lines, Vec::from_iter(guess.into_iter().chain(facts))).filter(|_| is_certain)
}

/// Whether the board follows a word such as `solution`, and perhaps its number: `Solution 2: 15863742`.
fn is_labelled(tokens: &[Token], board: &[u32]) -> bool {
    let value = board.iter().fold(0, |value, &digit| 10 * value + u64::from(digit));
    let is_board = |token: &Token| matches!(token, Number(own) if u64::from(*own) == value);
    match &tokens[..tokens.iter().position(is_board).unwrap_or(0)] {
        [.., Name(Sense::Board, word), Number(_), Link] => !word.ends_with('s'),
        [.., Name(Sense::Board, _)] | [.., Name(Sense::Board, _), Link] => is_permutation(board),
        _ => false,
    }
}
