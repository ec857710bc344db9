//! Decides whether a line that no form matches may be passed over among boards, and says why a line
//! is refused.

use crate::error::{Error, Result};
use crate::read::board_like::{could_be_board, is_letter, numbers};
use crate::read::lines::Line;
use crate::read::tokens::Token::{self, BadNumber, Link, Name, Number};
use crate::read::tokens::{Word, flattened};
use crate::read::vocabulary::{Sense, algebraic, names_blocks};
use crate::table::lookalike;

/// Fails if the line could be a board, and says whether it has numbers.
pub(super) fn check_among_boards(
    line: Line<'_>,
    heading: Option<Sense>,
    after_squares: bool,
) -> Result<bool> {
    let tokens = flattened(line.tokens);
    let is_value = heading.is_some_and(|sense| !matches!(sense, Sense::Board | Sense::Queens));
    let is_typo = match tokens[..] {
        [] => true,
        _ if line.written.matches(|c| ('０'..='９').contains(&c)).count()
            > 3.max(line.written.chars().count() / 4) =>
        {
            true
        }
        [BadNumber(_)] => !line.is_inner && !is_value,
        [Number(_), other] | [other, Number(_)] => after_squares && is_letter(other),
        _ => false,
    };
    if is_typo || could_be_board(&tokens) {
        return Err(refusal(line, false));
    }
    Ok(tokens.iter().any(|token| matches!(token, BadNumber(_)) || numbers(token) > 0))
}

/// Whether a word that may forbid squares stands on a line as anything but the label of its blocks.
pub(super) fn has_remark_on_blocks(line: Line<'_>) -> bool {
    let is_label = |at: usize| {
        line.tokens[at].sense().is_some_and(Sense::forbids)
            && line.tokens[at + 1..].iter().any(|token| {
                token.word().is_none_or(|word| algebraic(word).is_some()) && *token != Link
            })
    };
    let forbids =
        |token: &&Token| token.word().is_some_and(|word| word.len() > 2 && names_blocks(word));
    (0..line.tokens.len())
        .any(|at| !is_label(at) && flattened(&line.tokens[at..=at]).iter().any(forbids))
}

/// Whether a line has anything that could be a row, a column or a square.
pub(super) fn has_squares(line: Line<'_>) -> bool {
    flattened(line.tokens).iter().any(|token| {
        numbers(token) > 1
            || token.word().is_some_and(|word| algebraic(word).is_some())
            || matches!(token, Number(2..) if numbers(token) > 0)
    })
}

pub(super) fn refusal(line: Line<'_>, puzzle: bool) -> Error {
    let tokens = &flattened(line.tokens)[..];
    let is_hidden = |c: &char| !c.is_whitespace() && !"“”‘’–—".contains(*c);
    if let Some(odd) = line.written.chars().filter(is_hidden).find_map(lookalike) {
        return Error::at(line.number, format!("this line has {odd}"));
    }
    let about = |word: &Word, before: &str, after: &str| {
        Error::at(word.line, format!("{before}`{}`{after}", excerpt(word)))
    };
    let find = |test: &dyn Fn(usize, &Token) -> bool| {
        tokens
            .iter()
            .enumerate()
            .find(|&(at, token)| test(at, token))
            .and_then(|(_, token)| token.word())
    };
    let is_keyed =
        |at: usize| at > 0 && *tokens[at - 1] == Link || tokens.get(at + 1) == Some(&&Link);
    let is_among_numbers = |at: usize| {
        let beside = &tokens[at.saturating_sub(1)..tokens.len().min(at + 2)];
        beside.iter().any(|token| token.entries().is_some()) && !is_keyed(at)
    };
    if let Some(word) = find(&|_, token| token.is("...") || token.is("…")) {
        return about(word, "", " stands for entries that are left out: print the whole list");
    }
    if let Some(word) = find(&|_, token| {
        puzzle && matches!(token, Name(sense, _) if sense.forbids() || *sense == Sense::Negation)
    }) {
        let advice = "give them as `blocks = [[row, column], ...]`, or as X in a grid";
        return about(
            word,
            "",
            &format!(" seems to name blocked squares, in a way that is not read: {advice}"),
        );
    }
    let bad_word = find(&|at, token| matches!(token, BadNumber(_)) && !is_keyed(at))
        .or_else(|| find(&|at, token| at > 0 && token.word().is_some() && is_among_numbers(at)))
        .filter(|_| !puzzle || could_be_board(tokens));
    if let Some(word) = bad_word {
        return about(word, "this looks like a board, but ", " is no row or column number");
    }
    let text = line.text();
    let this = if text.is_empty() { "this".into() } else { format!("`{}`", excerpt(&text)) };
    let cause = match puzzle {
        true => "is no part of a puzzle in any form that is read; a comment begins with #",
        false => "could be a board, but is in no form that is read",
    };
    Error::at(line.number, format!("{this} {cause}"))
}

/// The start of a text, with what cannot be seen spelled out.
fn excerpt(text: &str) -> String {
    let visible = |c: char| match c {
        ' '..='~' => c.to_string(),
        _ => c.escape_debug().to_string(),
    };
    text.chars().take(40).map(visible).collect()
}
