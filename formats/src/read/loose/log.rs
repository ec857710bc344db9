//! Boards among other words and numbers: `best (gen 12): 5 1 8 4 2 7 3 6, score: 28`.

use super::fields::Field;
use super::statements::takes_any;
use crate::read::board_like::could_be_board;
use crate::read::entries::{is_gap, is_permutation, is_solution};
use crate::read::grammar::{Context, Fact, Match};
use crate::read::lines::Lines;
use crate::read::tokens;
use crate::read::tokens::Token::{
    self, BadNumber, Break, Group, Link, List, Name, Number, Quoted, Run,
};
use crate::read::vocabulary::Sense;

pub(crate) fn parse<'a>(mut lines: Lines<'a>, _: &Context) -> Option<Match<'a>> {
    let line = lines.next()?;
    let (mut facts, mut rest, mut unused, mut has_board) =
        (Vec::new(), line.tokens, Vec::new(), false);
    while let Some(field) = Field::first(rest) {
        (field.value.len() < line.tokens.len()).then_some(())?;
        let is_stated = unused.is_empty() && field.is_linked() && field.label.iter().all(is_plain);
        if let Some(setting) = field.setting().filter(|_| is_stated) {
            facts.extend(setting);
        } else if let Some(list) = field.sized_list(&facts) {
            facts.push(list);
        } else if line.is_inner && field.has_stray_tail() {
            return None;
        } else if holds_board(&field) {
            has_board |= !matches!(field.value, [Group(..) | Quoted(_)]);
            field.add_to(&mut facts);
        } else {
            field.label.iter().chain(field.value).for_each(|token| token.flatten(&mut unused));
        }
        rest = field.after;
    }
    unused.extend(rest);
    if facts.is_empty() || could_be_board(&unused) {
        return None;
    }
    if !has_board && unused.iter().any(|token| token.entries().is_some()) {
        facts.push(Fact::PassedOver);
    }
    Match::of(lines, facts)?.despite(Some(line))
}

/// Whether a word may stand in the name of a setting, which is no sentence.
fn is_plain(token: &Token) -> bool {
    use Sense::{Base, Board, DiagonalCount, Filler, Size};
    matches!(token, Link | Break | Name(Size | Base | DiagonalCount | Board | Filler, _))
}

fn holds_board(field: &Field<'_>) -> bool {
    let (is_linked, takes_any) = (field.is_linked(), takes_any(field.sense));
    match field.value {
        [Number(_) | BadNumber(_)] => false,
        [Name(..), ..] => field.sense == Sense::Blocks,
        [List(list)] => {
            let is_tiny_board = field.sense == Sense::Queens && list.iter().all(|&entry| entry < 3);
            list.len() > 2 || is_linked && (takes_any || is_tiny_board)
        }
        [Run(run)] if run.iter().all(|&entry| is_gap(entry)) => false,
        [Run(run)] if run.len() < 4 => {
            let is_tiny_board = run.len() == 3 && is_permutation(run);
            is_linked
                && field.after.is_empty()
                && (takes_any || field.label == [Link] || is_tiny_board)
        }
        [Run(run)] => is_set_apart(field, run) && !begins_with_score(field, run),
        _ => true,
    }
}

/// Whether the first number makes better sense with the word before it: `clashes 0 4 2 7 3 6 8 5 1`.
fn begins_with_score(field: &Field<'_>, run: &tokens::Run) -> bool {
    let follows_word = matches!(field.label, [.., Name(Sense::Other | Sense::Count, _)]);
    follows_word && run.is_even() && run.len() > 4 && is_solution(&run[1..]) && !is_solution(run)
}

/// A word beside a list is no typo only if it is a plain word, and the board is whole without it.
fn is_set_apart(field: &Field<'_>, list: &[u32]) -> bool {
    let is_label = |word: &str| {
        let is_plain = word.chars().all(|c| c.is_alphabetic() || "!.#".contains(c));
        is_plain && word.chars().filter(|c| c.is_alphabetic()).count() > 1 && is_permutation(list)
    };
    let begins = match field.label {
        [word @ Name(Sense::Row | Sense::Column, _)] => !word.is("x"),
        [.., Name(_, word)] => is_label(word),
        _ => true,
    };
    let ends = match field.after {
        [BadNumber(_), ..] | [_, Run(_), ..] => false,
        [Name(..), Link, ..] => true,
        [Name(_, word), ..] => is_label(word),
        _ => true,
    };
    begins && ends
}
