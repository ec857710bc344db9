//! Tells whether tokens that no form reads could be a board, and so must not be passed over.

use super::entries::{is_gap, is_permutation, largest};
use super::tokens::Token::{self, BadNumber, Link, List, Name, Number, Run};
use super::tokens::Word;
use super::vocabulary::{algebraic, is_row_of_marks, numbered};

/// How many numbers a token has.
pub(super) fn numbers(token: &Token) -> usize {
    token.entries().map_or(0, |entries| entries.iter().filter(|&&entry| !is_gap(entry)).count())
}

/// Whether a token is a single letter or a fraction, as a typo makes them.
pub(super) fn is_letter(token: &Token) -> bool {
    token.word().is_some_and(|word| matches!(token, BadNumber(_)) || word.chars().count() == 1)
}

/// Whether these tokens may be a board with a typo in it, or one in an unknown form.
pub(super) fn could_be_board(tokens: &[&Token]) -> bool {
    let count = |test: &dyn Fn(&Token) -> bool| tokens.iter().filter(|token| test(token)).count();
    let entries: Vec<u32> =
        tokens.iter().flat_map(|token| token.entries()).flatten().copied().collect();
    let total: usize = tokens.iter().map(|token| numbers(token)).sum();
    let words = count(&|token| token.word().is_some());
    let (letters, fractions) = (count(&is_letter), count(&|token| matches!(token, BadNumber(_))));
    let is_unlabelled = count(&|token| *token == Link) == 0;

    let has_list =
        count(&|token| numbers(token) > 0 && token.entries().is_some_and(|run| run.len() > 3)) > 0;
    let is_only_numbers = words == 0 && (total > 4 || total == 4 && is_permutation(&entries));
    let has_one_typo = is_unlabelled && words == 1 && total > 2 && largest(&entries) <= total + 1;
    let is_cut = |three: &[&Token]| matches!(three, [Run(_), Name(..) | BadNumber(_), Run(_)]);
    let is_cut_list = total > 4 && tokens.windows(3).any(is_cut);
    let is_size = matches!(tokens, [Number(_), by, Number(_)] if by.is("x") || by.is("×"));
    let has_entries = total > 1 || total > 0 && fractions > 1 || entries.len() - total > 2;
    let has_stray_letters =
        is_unlabelled && !is_size && words > 0 && letters == words && has_entries;
    let begins_with_number =
        matches!(tokens.first(), Some(Number(_) | Run(_) | List(_) | BadNumber(_)));
    let is_mostly_numbers = words > 0 && total > 2 * words && (total > 3 || letters > 0);

    let is_square = |word: &Word| algebraic(word).is_some_and(|[_, file]| file < 17);
    let has_squares = count(&|token| token.tuple::<2>().is_some()) > 1
        || count(&|token| token.word().is_some_and(is_square)) > 2;
    let variables = count(&|token| token.word().is_some_and(|word| numbered(word).is_some()));

    let is_row = count(&|token| *token == Token::Marks) > 0;
    let is_list =
        is_row || has_list || is_only_numbers || has_one_typo || is_cut_list || has_stray_letters;
    is_list
        || begins_with_number && is_mostly_numbers
        || has_squares
        || total.min(variables) > 3
        || hides_board(tokens)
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
