//! Decides whether a line that no form matches may be skipped. In a puzzle none may, since a
//! misreading there could yield a false proof. Among boards such a line is prose, unless it could
//! be a board.

use super::entries::{is_gap, is_permutation, largest};
use super::grammar::Context;
use super::text::Token::{self, BadNumber, Link, List, Name, Number, Run};
use super::text::{Line, Word};
use super::vocabulary::{Sense, algebraic, is_row_of_marks, numbered};
use crate::error::{Error, Result};

/// Fails unless the line may be passed over, and says whether it has numbers.
pub(super) fn check(line: Line<'_>, context: &Context, after_squares: bool) -> Result<bool> {
    if line.is_blank() {
        return Ok(false);
    }
    let mut tokens = Vec::new();
    line.tokens.iter().for_each(|token| token.flatten(&mut tokens));
    let is_value =
        context.heading.is_some_and(|sense| !matches!(sense, Sense::Board | Sense::Queens));
    let is_typo = match tokens[..] {
        [] => true,
        [BadNumber(_)] => !line.is_inner && !is_value,
        [Number(_), other] | [other, Number(_)] => after_squares && is_letter(other),
        _ => false,
    };
    if context.options.puzzle || is_typo || could_be_board(&tokens) {
        return Err(explain_unmatched(line, &tokens, context.options.puzzle));
    }
    Ok(tokens.iter().any(|token| matches!(token, BadNumber(_)) || numbers(token) > 0))
}

fn numbers(token: &Token) -> usize {
    token.entries().map_or(0, |entries| entries.iter().filter(|&&entry| !is_gap(entry)).count())
}

fn is_letter(token: &Token) -> bool {
    token.word().is_some_and(|word| matches!(token, BadNumber(_)) || word.chars().count() == 1)
}

/// Whether these tokens may be a board with a typo in it, or one in an unknown form.
pub(super) fn could_be_board(tokens: &[&Token]) -> bool {
    let count = |test: &dyn Fn(&Token) -> bool| tokens.iter().filter(|token| test(token)).count();
    let entries: Vec<u32> =
        tokens.iter().flat_map(|token| token.entries()).flatten().copied().collect();
    let total: usize = tokens.iter().map(|token| numbers(token)).sum();
    let (words, odd) =
        (count(&|token| token.word().is_some()), count(&|token| matches!(token, BadNumber(_))));
    let is_unlabelled = count(&|token| *token == Link) == 0;
    let is_size = matches!(tokens, [Number(_), by, Number(_)] if by.is("x") || by.is("×"));
    let has_run =
        count(&|token| numbers(token) > 0 && token.entries().is_some_and(|run| run.len() > 3)) > 0;
    has_run
        || hides_board(tokens)
        || is_unlabelled && words == 1 && total > 2 && largest(&entries) <= total + 1
        || total > 4 && tokens.windows(3).any(|three| matches!(three, [Run(_), Name(..) | BadNumber(_), Run(_)]))
        || words == 0 && (total > 4 || total == 4 && is_permutation(&entries))
        || count(&|token| token.tuple::<2>().is_some()) > 1
        || count(&|token| token.word().and_then(|word| algebraic(word)).is_some_and(|[_, file]| file < 17)) > 2
        || total > 3 && count(&|token| token.word().is_some_and(|word| numbered(word).is_some())) > 3
        // Numbers or empty squares with stray letters or fractions among them.
        || is_unlabelled && !is_size && words > 0 && count(&is_letter) == words
            && (total > 1 || total > 0 && odd > 0 && total + odd > 2 || entries.len() - total > 2)
        || total > 2 && total > 2 * words && words > 0 && matches!(tokens[0], Number(_) | Run(_) | List(_) | BadNumber(_))
            && (total > 3 || count(&is_letter) > 0)
}

/// Whether words hold a board between separators that are not known: `1.2.3.4`, `a1-b2-c3-d4`,
/// `Q.../.Q../..Q./...Q`.
fn hides_board(tokens: &[&Token]) -> bool {
    let words = || tokens.iter().flat_map(|token| token.word());
    let is_joined = |word: &Word| {
        let parts = word.split(|c: char| !c.is_alphanumeric()).filter(|part| !part.is_empty());
        let parts: Vec<&str> = parts.collect();
        let fits = |part: &&str| {
            let numbers = algebraic(part).or(part.parse().ok().map(|number| [number; 2]));
            numbers.is_some_and(|[a, b]| a.max(b) as usize <= parts.len() + 1)
        };
        parts.len() > 3 && parts.iter().all(fits)
    };
    let rows = words().flat_map(|word| word.split(['/', ',', ';', '|', ' ']));
    words().any(is_joined)
        || rows.filter(|row| is_row_of_marks(row) && row.contains(['Q', 'q', '♛'])).count() > 2
}

fn explain_unmatched(line: Line<'_>, tokens: &[&Token], puzzle: bool) -> Error {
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
        puzzle
            && matches!(
                token,
                Name(Sense::Blocks | Sense::BlockRow | Sense::BlockColumn | Sense::Negation, _)
            )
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
