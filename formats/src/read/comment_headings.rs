//! Decides what a comment says about the unlabelled squares below it. A comment is a
//! heading only if all its words are known. It is unclear if unknown words stand beside one that
//! would change the meaning of the squares.

use super::grammar::Context;
use super::lines::{Line, Lines};
use super::tokens::Token::{Group, List, Name};
use super::vocabulary::{Sense, is_place, sense, stated_base};

/// The most lines between a comment and its squares.
const MAX_LINES_TO_SQUARES: usize = 8;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Role {
    Heading(Sense),
    Unclear,
}

pub(super) fn words(comment: Line<'_>) -> impl Iterator<Item = &str> {
    comment
        .written
        .split(|c: char| !c.is_alphanumeric() && c != '-')
        .filter(|word| word.contains(char::is_alphanumeric))
}

/// The senses of those words that say anything of squares.
pub(super) fn senses(comment: Line<'_>) -> impl Iterator<Item = Sense> {
    let is_neutral = |word: &str| {
        is_place(word)
            || stated_base(word).is_some()
            || ["note", "indices", "all"].iter().any(|idle| word.eq_ignore_ascii_case(idle))
    };
    words(comment)
        .filter(move |word| !is_neutral(word))
        .map(sense)
        .filter(|&sense| sense != Sense::Filler)
}

pub(super) fn role(comment: Line<'_>, mut below: Lines<'_>, context: &Context) -> Option<Role> {
    // A comment with `=` is a statement that was commented out.
    if comment.written.is_empty() || comment.written.contains('=') {
        return None;
    }
    let is_axis = |sense: &Sense| matches!(sense, Sense::Row | Sense::Column);
    let between = std::iter::from_fn(|| below.take(|line| line.is_blank().then_some(line)));
    let later: Vec<Sense> = between.take(MAX_LINES_TO_SQUARES).flat_map(senses).collect();
    below.peek().filter(|&line| is_bare(line))?;
    let own: Vec<Sense> = senses(comment).collect();
    let is_only = |kind| {
        own.contains(&kind)
            && own.iter().all(|sense| *sense == kind || is_axis(sense))
            && later.iter().all(is_axis)
    };
    let is_transposed =
        own.iter().all(|sense| matches!(sense, Sense::Blocks | Sense::Queens) || is_axis(sense))
            && Vec::from_iter(own.iter().filter(|sense| is_axis(sense)))
                == [&Sense::Column, &Sense::Row]
            && !below.peek()?.written.contains(char::is_alphabetic);
    match [Sense::Blocks, Sense::Queens].into_iter().find(|&kind| is_only(kind)) {
        _ if is_transposed => Some(Role::Unclear),
        Some(kind) => Some(Role::Heading(kind)),
        None if context.options.meaning().is_some() => None,
        None if !context.wants_blocks() && is_denial(&own) => Some(Role::Unclear),
        None => own
            .contains(if context.wants_blocks() { &Sense::Queens } else { &Sense::Blocks })
            .then_some(Role::Unclear),
    }
}

/// `# not allowed`, `# possible queens`, `# off limits`.
fn is_denial(senses: &[Sense]) -> bool {
    let denies = |sense: &Sense| matches!(sense, Sense::Negation | Sense::Unclear);
    let is_only_that = senses.iter().all(|sense| denies(sense) || *sense == Sense::Queens);
    senses.iter().any(denies) && is_only_that || senses == [Sense::Unclear, Sense::Other]
}

/// Whether a comment ends the squares above it, since those below may be of another kind.
pub(super) fn ends_squares(comment: Line<'_>, below: Lines<'_>, context: &Context) -> bool {
    match role(comment, below, context) {
        Some(Role::Heading(sense)) => (sense == Sense::Blocks) != context.wants_blocks(),
        Some(Role::Unclear) => context.options.puzzle,
        None => false,
    }
}

/// Whether a line could begin squares that do not say whether they are queens or blocks.
fn is_bare(line: Line<'_>) -> bool {
    let is_square =
        |token| matches!(token, &List(_) | &Group(..) | &Name(Sense::Row | Sense::Column, _));
    line.numbers().is_some_and(|entries| entries.len() < 3)
        || !line.tokens.is_empty()
            && line.tokens.iter().all(is_square)
            && !line.written.contains(':')
}
