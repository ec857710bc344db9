//! Cuts a line into values and their labels.

use crate::read::grammar::Fact;
use crate::read::tokens::Token::{self, Group, Link, List, Name, Number, Run};
use crate::read::tokens::label_sense;
use crate::read::vocabulary::{Sense, algebraic};

/// A value, the words before it, and all that follows it.
pub(super) struct Field<'a> {
    pub(super) label: &'a [Token],
    pub(super) sense: Sense,
    pub(super) value: &'a [Token],
    pub(super) after: &'a [Token],
}

impl<'a> Field<'a> {
    /// The first value. A label may have a number of its own, and squares in a row are one value.
    pub(super) fn first(tokens: &'a [Token]) -> Option<Self> {
        let is_square = |token: &Token| token.word().is_some_and(|word| algebraic(word).is_some());
        let is_value = |&at: &usize| match (&tokens[..at], &tokens[at], &tokens[at + 1..]) {
            ([.., Name(Sense::Size | Sense::Base, _)], Number(_), _) => true,
            ([] | [.., Name(..)], Number(_), [Link, ..]) => false,
            // `int q[8] =`.
            ([.., Name(..)], List(length), [Link, ..]) => length.len() > 1,
            ([] | [.., Link], square @ Name(..), after) => {
                is_square(square) && after.first() != Some(&Link)
            }
            (_, token, _) => !token.is_separator() && !matches!(token, Name(..)),
        };
        let (label, rest) = tokens.split_at((0..tokens.len()).find(is_value)?);
        let is_pair = |token: &&Token| token.tuple::<2>().is_some();
        let brackets =
            rest.iter().take_while(|token| matches!(token, List(_) | Group(..)) || token.is("and"));
        let len = match rest {
            [Name(..), ..] => rest.iter().take_while(|token| is_square(token)).count(),
            _ if rest.iter().take(2).any(|token| is_pair(&token))
                && brackets.clone().filter(is_pair).nth(1).is_some() =>
            {
                brackets.count()
            }
            _ => 1,
        };
        let (value, after) = rest.split_at(len);
        Some(Self { label, sense: label_sense(label), value, after })
    }

    pub(super) fn is_linked(&self) -> bool {
        self.label.ends_with(&[Link])
    }

    /// What it states, if it is a size, a base or the number of diagonals.
    pub(super) fn setting(&self) -> Option<Vec<Fact<'a>>> {
        Some(match (self.sense, self.value) {
            (Sense::Size, [Number(size)]) => vec![Fact::Size(*size)],
            (Sense::Size, [List(sides)]) if sides.len() == 2 && sides[0] == sides[1] => {
                vec![Fact::Size(sides[0])]
            }
            (Sense::Size, [Run(run)]) if run[0] as usize + 1 == run.len() => {
                vec![Fact::Size(run[0]), Fact::list(&run[1..])]
            }
            (Sense::Base, [Number(base @ 0..2)]) => vec![Fact::Base(*base)],
            (Sense::DiagonalCount, [Number(count)]) => {
                vec![Fact::Heading(self.sense), Fact::Number(*count)]
            }
            _ => return None,
        })
    }

    /// The list in what this crate writes, after the `earlier` facts of its line: `n = 2, base = 1: 1 _`.
    pub(super) fn sized_list(&self, earlier: &[Fact<'_>]) -> Option<Fact<'a>> {
        let ([Link], [list @ (Run(_) | Number(_))]) = (self.label, self.value) else { return None };
        let entries = list.entries()?;
        (earlier.first() == Some(&Fact::Size(entries.len() as u32))).then(|| Fact::list(entries))
    }

    /// Whether brackets have more than another key after a list.
    pub(super) fn has_stray_tail(&self) -> bool {
        matches!(self.value, [Run(_)]) && !matches!(self.after, [] | [Name(..), Link, ..])
    }

    /// The value as a part of a board, under its label.
    pub(super) fn add_to(&self, facts: &mut Vec<Fact<'a>>) {
        let has = |word| self.label.iter().any(|token| token.is(word));
        // CSPLib's `blocks` count from 1.
        facts.extend(
            has("blocks").then(|| if has("letting") { Fact::Base(1) } else { Fact::BlocksFromOne }),
        );
        if self.label.iter().any(|token| matches!(token, Name(..))) {
            let says_little = matches!(self.sense, Sense::Negation | Sense::Filler);
            facts.push(Fact::Heading(if says_little { Sense::Other } else { self.sense }));
        }
        // This crate writes squares so, after their size and base.
        let is_own = self.label == [Link] && matches!(facts[..], [Fact::Size(_), Fact::Base(_)]);
        facts.extend(is_own.then_some(Fact::Heading(Sense::Queens)));
        let is_unknown = self.label.iter().any(|token| token.sense() == Some(Sense::Other));
        facts.extend(is_unknown.then_some(Fact::UnknownWords));
        facts.push(Fact::line(self.value));
    }
}
