//! Values among words: `n = 8; q = [2, 4, 1, 3];`, `letting blocks be [[1, 2]]`,
//! `best (gen 12): 5 1 8 4 2 7 3 6, score: 28`.

use crate::error::Error;
use crate::read::entries::{is_gap, is_permutation};
use crate::read::grammar::{Context, Fact, Inner, Match};
use crate::read::text::Token::{
    self, BadNumber, Break, Group, Link, List, Name, Number, Quoted, Run,
};
use crate::read::text::{Line, Lines, code, label_sense, numbers};
use crate::read::unmatched::could_be_board;
use crate::read::vocabulary::{Sense, algebraic};

/// A value, the words before it, and all that follows it.
struct Field<'a> {
    label: &'a [Token],
    value: &'a [Token],
    after: &'a [Token],
}

pub(super) fn parse<'a>(mut lines: Lines<'a>, context: &Context) -> Option<Match<'a>> {
    let line = lines.next()?;
    let (puzzle, mut rest) = (context.options.puzzle, line.tokens);
    let (mut facts, mut unused_tokens, mut has_board) = (Vec::new(), Vec::new(), false);
    while let Some(field) = field(rest) {
        (field.value.len() < line.tokens.len()).then_some(())?;
        let sense = label_sense(field.label);
        let is_stated = puzzle
            || unused_tokens.is_empty() && field.label.ends_with(&[Link]) && is_plain(field.label);
        match (sense, field.value) {
            (Sense::Negation, _) if puzzle => return None,
            (Sense::Size, [BadNumber(word)]) if is_stated && puzzle => {
                return Match::fault(
                    lines,
                    Error::at(
                        word.line,
                        format!("the size {} is no whole number from 1", &word[..]),
                    ),
                );
            }
            (Sense::Size, [Number(size)]) if is_stated => facts.push(Fact::Size(*size)),
            (Sense::Size, [Run(run)]) if is_stated && run[0] as usize + 1 == run.len() => {
                facts.extend([Fact::Size(run[0]), Fact::list(&run[1..])]);
            }
            (Sense::Base, [Number(base @ 0..2)]) if is_stated => facts.push(Fact::Base(*base)),
            // What this crate writes: `n = 2, base = 1: 1 _`.
            (_, [list @ (Run(_) | Number(_))])
                if field.label == [Link]
                    && facts.first()
                        == list.entries().map(|list| Fact::Size(list.len() as u32)).as_ref() =>
            {
                facts.extend(list.entries().map(Fact::list));
            }
            // Without a link it is a title: `Puzzle 3`.
            (Sense::Count | Sense::Queens | Sense::Blocks | Sense::Board, [Number(count)])
                if puzzle && field.label.ends_with(&[Link]) && !is_gap(*count) =>
            {
                facts.extend([Fact::Heading(sense), Fact::Number(*count)]);
            }
            // In brackets, nothing but another key may follow a list.
            (_, [Run(_)]) if line.is_inner && !matches!(field.after, [] | [Name(..), Link, ..]) => {
                return None;
            }
            _ if holds_board(&field, sense, puzzle) => {
                has_board |= !matches!(field.value, [Group(..) | Quoted(_)]);
                facts.extend(conventions(field.label));
                if field.label.iter().any(|token| matches!(token, Name(..))) {
                    let says_little = matches!(sense, Sense::Negation | Sense::Filler);
                    facts.push(Fact::Heading(if says_little { Sense::Other } else { sense }));
                }
                facts.push(grouped(&field, line).unwrap_or(Fact::line(field.value)));
            }
            _ if puzzle => return None,
            _ => field
                .label
                .iter()
                .chain(field.value)
                .for_each(|token| token.flatten(&mut unused_tokens)),
        }
        rest = field.after;
    }
    match rest {
        [Name(..), .., Link] if puzzle && label_sense(rest) != Sense::Negation => {
            facts.push(Fact::Heading(label_sense(rest)))
        }
        _ if puzzle && rest.iter().any(|token| *token != Break) => return None,
        _ => unused_tokens.extend(rest),
    }
    if facts.is_empty() || rest.len() == line.tokens.len() || could_be_board(&unused_tokens) {
        return None;
    }
    if !has_board && unused_tokens.iter().any(|token| token.entries().is_some()) {
        facts.push(Fact::PassedOver);
    }
    Match::of(lines, facts)
}

/// The next value. A label may have a number of its own, and squares in a row are one value.
fn field(tokens: &[Token]) -> Option<Field<'_>> {
    let is_square = |token: &Token| token.word().is_some_and(|word| algebraic(word).is_some());
    let is_value = |&at: &usize| match (&tokens[..at], &tokens[at], &tokens[at + 1..]) {
        ([.., Name(Sense::Size | Sense::Base, _)], Number(_), _) => true,
        ([] | [.., Name(..)], Number(_), [Link, ..]) => false,
        // `int q[8] =`.
        ([.., Name(..)], List(length), [Link, ..]) => length.len() != 1,
        ([.., Link], square @ Name(..), after) => is_square(square) && after.first() != Some(&Link),
        (_, token, _) => !token.is_separator() && !matches!(token, Name(..)),
    };
    let (label, rest) = tokens.split_at((0..tokens.len()).find(is_value)?);
    let pairs =
        || rest.iter().take_while(|token| matches!(token, List(_) | Group(..)) || token.is("and"));
    let len = match rest {
        [Name(..), ..] => rest.iter().take_while(|token| is_square(token)).count(),
        [first, second, ..]
            if first.tuple::<2>().or(second.tuple()).is_some()
                && pairs().filter(|token| token.tuple::<2>().is_some()).nth(1).is_some() =>
        {
            pairs().count()
        }
        _ => 1,
    };
    let (value, after) = rest.split_at(len);
    Some(Field { label, value, after })
}

/// Tokens do not keep the separators that make pairs of `1,2 2,4`, so those go on as text.
fn grouped(field: &Field<'_>, line: Line<'_>) -> Option<Fact<'static>> {
    let ([Run(run)], []) = (field.value, field.after) else { return None };
    let (_, text) = code(line.written).rsplit_once([':', '='])?;
    let is_grouped = text.matches([',', ';']).count() == run.len() / 2
        || 2 * text.matches([',', ';']).count() + 2 == run.len();
    (is_grouped && run.len() > 3 && numbers(text)? == run[..])
        .then(|| Fact::Inner(Inner::Text(text.into())))
}

/// Whether a label is a name and no sentence.
fn is_plain(label: &[Token]) -> bool {
    label.iter().all(|token| {
        matches!(
            token,
            Link | Break | Name(Sense::Size | Sense::Base | Sense::Board | Sense::Filler, _)
        )
    })
}

fn holds_board(field: &Field<'_>, sense: Sense, puzzle: bool) -> bool {
    let is_linked = field.label.ends_with(&[Link]);
    let takes_any = matches!(
        sense,
        Sense::Row | Sense::Column | Sense::Init | Sense::Blocks | Sense::Diagonals
    ) || matches!(sense, Sense::BlockRow | Sense::BlockColumn);
    match field.value {
        [Number(_) | BadNumber(_)] => false,
        [Name(..), ..] => puzzle || sense == Sense::Blocks,
        [List(list)] if puzzle => list.len() != 1 || takes_any,
        _ if puzzle => true,
        [List(list)] => {
            list.len() > 2
                || is_linked
                    && (takes_any || sense == Sense::Queens && list.iter().all(|&entry| entry < 3))
        }
        [Run(run)] if run.iter().all(|&entry| is_gap(entry)) => false,
        [Run(run)] if run.len() < 4 => {
            is_linked
                && field.after.is_empty()
                && (takes_any || field.label == [Link] || run.len() == 3 && is_permutation(run))
        }
        // A word beside it is a label only if it is a plain word, and the board is whole without it.
        [Run(run)] => {
            let is_label = |token: &Token| {
                matches!(token, Name(_, word) if word.chars().filter(|c| c.is_alphabetic()).count() > 1 && word.chars().all(|c| c.is_alphabetic() || "!.#".contains(c)))
                    && is_permutation(run)
            };
            let begins = match field.label {
                [word @ Name(Sense::Row | Sense::Column, _)] => !word.is("x"),
                [.., word @ Name(..)] => is_label(word),
                _ => true,
            };
            begins
                && match field.after {
                    [BadNumber(_), ..] | [_, Run(_), ..] => false,
                    [Name(..), Link, ..] => true,
                    [word @ Name(..), ..] => is_label(word),
                    _ => true,
                }
        }
        _ => true,
    }
}

/// CSPLib's `blocks` count from 1.
fn conventions(label: &[Token]) -> Option<Fact<'static>> {
    let has = |word| label.iter().any(|token| token.is(word));
    has("blocks").then(|| if has("letting") { Fact::Base(1) } else { Fact::BlocksFromOne })
}
