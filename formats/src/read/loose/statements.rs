//! A line of a puzzle in which every value is accounted for: `n = 8; queens = [(2, 4)];`,
//! `letting blocks be [[1, 2]]`, `level 3, size: 6`.

use super::fields::Field;
use crate::error::Error;
use crate::read::entries::is_gap;
use crate::read::grammar::{Assumes, Context, Fact, Match};
use crate::read::lines::Lines;
use crate::read::tokens::Token::{self, BadNumber, Break, Group, Link, List, Name, Number};
use crate::read::tokens::{flattened, label_sense};
use crate::read::vocabulary::{Sense, is_word, names_numbering, stated_base};

pub(crate) fn parse<'a>(mut lines: Lines<'a>, _: &Context) -> Option<Match<'a>> {
    let line = lines.next().filter(|line| !matches!(line.tokens, [Link, Name(..), ..]))?;
    let (mut facts, mut rest, mut last_part) = (Vec::new(), line.tokens, None);
    while let Some(field) = Field::first(rest) {
        if field.value.len() == line.tokens.len() || field.sense == Sense::Negation {
            return None;
        }
        let follows_squares = last_part.take().is_some();
        rest = field.after;
        facts.extend(
            field.label.iter().filter_map(|token| stated_base(token.word()?)).map(Fact::Base),
        );
        match (field.setting(), field.sized_list(&facts), field.value) {
            (Some(setting), ..) => facts.extend(setting),
            (_, Some(list), _) => facts.push(list),
            (.., [BadNumber(word)]) if field.sense == Sense::Size => {
                let cause = format!("the size {} is no whole number from 1", &word[..]);
                return Match::fault(lines, Error::at(word.line, cause))?.assuming(Assumes::Puzzle);
            }
            (.., [Number(_)]) if field.label.iter().any(|token| matches!(token, List(_))) => {
                return None;
            }
            // Without a link it is a title: `Puzzle 3`.
            (.., [Number(count)]) if is_counted(&field) && !is_gap(*count) => {
                facts.extend([Fact::Heading(field.sense), Fact::Number(*count)]);
            }
            // A cell before the board's.
            (.., [Number(number)]) if field.label.is_empty() && matches!(rest, [Break, ..]) => {
                facts.push(Fact::Number(*number))
            }
            (.., [Number(_) | BadNumber(_)]) => {
                (is_remark(field.label) && (field.is_linked() || !follows_squares)).then_some(())?
            }
            (.., [Group(words, _)]) if !field.is_linked() && is_remark(words) => facts.extend(
                words.iter().filter_map(|token| stated_base(token.word()?)).map(Fact::Base),
            ),
            (.., [aside]) if aside.is_aside() && !field.is_linked() => return None,
            // `cell(1,2)` is a fact of some other kind, and `March 3, 2024` a date.
            (.., [few, ..])
                if few.entries().is_some_and(|few| few.len() < 4)
                    && !field.is_linked()
                    && !field.label.is_empty()
                    && matches!(field.sense, Sense::Other | Sense::Filler) =>
            {
                return None;
            }
            _ if line.is_inner && field.has_stray_tail() => return None,
            (.., [List(list)]) if list.len() == 1 && !takes_any(field.sense) => return None,
            _ => {
                field.add_to(&mut facts);
                last_part = Some(field.value);
            }
        }
    }
    let is_list = |token: &Token| token.entries().is_some_and(|list| list.len() > 3);
    let ends_in_squares = last_part.is_some_and(|part| !matches!(part, [only] if is_list(only)));
    match rest {
        [Name(..), .., Link] if label_sense(rest) != Sense::Negation => {
            facts.push(Fact::Heading(label_sense(rest)))
        }
        _ if rest.iter().all(|token| *token == Break) => {}
        // Words after squares may say what those are.
        _ if ends_in_squares || !is_remark(rest) => return None,
        _ => {
            facts.extend(rest.iter().filter_map(|token| stated_base(token.word()?)).map(Fact::Base))
        }
    }
    let has_words_only = facts.is_empty() || rest.len() == line.tokens.len();
    Match::of(lines, facts).filter(|_| !has_words_only)?.assuming(Assumes::Puzzle)
}

/// Whether the label makes a number a count, or the board's size.
fn is_counted(field: &Field<'_>) -> bool {
    let names_board =
        field.label.iter().any(|token| token.is("board") || token.is("grid") || token.is("input"));
    field.is_linked()
        && (matches!(field.sense, Sense::Count | Sense::Queens | Sense::Blocks) || names_board)
}

/// Whether the label makes a part of a board of any numbers, however few.
pub(super) fn takes_any(sense: Sense) -> bool {
    sense.is_axis() || sense.forbids() || sense == Sense::Init
}

/// Whether there are only ordinary words that say nothing of squares: `level`, `(hard)`, `0-based`.
fn is_remark(tokens: &[Token]) -> bool {
    let is_idle = |token: &&Token| match token {
        Name(Sense::Other | Sense::Filler | Sense::Board, word) => {
            stated_base(word).is_some() || is_word(word) && !names_numbering(word)
        }
        _ => token.is_separator(),
    };
    let tokens = flattened(tokens);
    tokens.iter().all(is_idle) && tokens.iter().any(|token| token.word().is_some())
}
