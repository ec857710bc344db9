//! Words that say what the next lines are: `n =`, `$q`, `Blocked squares:`.

use crate::read::grammar::{Context, Fact, Match};
use crate::read::lines::Lines;
use crate::read::tokens::Token::{Link, Name};
use crate::read::tokens::label_sense;
use crate::read::vocabulary::Sense;

/// A line of more words than this is prose, and no heading.
const MAX_WORDS: usize = 24;

pub(crate) fn parse<'a>(mut lines: Lines<'a>, _: &Context) -> Option<Match<'a>> {
    let line = lines.next().filter(|line| !line.is_blank() && !line.is_inner)?;
    let (tokens, sense) = (line.tokens, label_sense(line.tokens));
    tokens.iter().all(|token| matches!(token, Name(..)) || token.is_separator()).then_some(())?;
    let is_linked = tokens.ends_with(&[Link]) || tokens.len() == 1 && line.written.starts_with('$');
    let heading = match sense {
        Sense::Filler | Sense::Negation if is_linked => Sense::Other,
        _ if is_linked => sense,
        Sense::Blocks if tokens.len() <= MAX_WORDS => sense,
        Sense::Queens if matches!(tokens, [Name(_, word)] if word.len() > 2) => sense,
        _ => return None,
    };
    let is_sentence =
        sense == Sense::Negation || tokens.iter().any(|token| token.sense() == Some(Sense::Other));
    Match::of(lines, [Fact::Heading(heading)])?.despite(is_sentence.then_some(line))
}
