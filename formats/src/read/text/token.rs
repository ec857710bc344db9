//! The parts of a line. A run of numbers is one token, so a list of millions costs four bytes each.

use std::ops::Deref;

use crate::read::vocabulary::{Sense, combined, is_place};

#[derive(Debug, PartialEq)]
pub(in crate::read) enum Token {
    /// A whole number or a gap, with no other beside it.
    Number(u32),
    /// Two or more of them.
    Run(Run),
    /// Brackets that hold only such numbers, or nothing.
    List(Run),
    /// Any other brackets, and the line on which they open.
    Group(Vec<Token>, usize),
    /// A word, or the key of an object.
    Name(Sense, Word),
    /// A number that is negative or not whole.
    BadNumber(Word),
    /// A string, without its quotes and escapes.
    Quoted(Word),
    /// What ties a label to its value: `:`, `=`, an arrow or a dash.
    Link,
    /// What ends a row in brackets, or a quoted cell outside them.
    Break,
}

#[derive(Debug, PartialEq)]
pub(in crate::read) struct Run {
    pub(in crate::read) entries: Vec<u32>,
    pub(in crate::read) line: usize,
}

#[derive(Debug, PartialEq)]
pub(in crate::read) struct Word {
    pub(in crate::read) text: Box<str>,
    pub(in crate::read) line: usize,
}

impl Deref for Run {
    type Target = [u32];

    fn deref(&self) -> &[u32] {
        &self.entries
    }
}

impl Deref for Word {
    type Target = str;

    fn deref(&self) -> &str {
        &self.text
    }
}

impl Token {
    /// The token's numbers, in brackets or not.
    pub(in crate::read) fn entries(&self) -> Option<&[u32]> {
        match self {
            Self::Number(entry) => Some(std::slice::from_ref(entry)),
            Self::Run(run) | Self::List(run) => Some(run),
            _ => None,
        }
    }

    pub(in crate::read) fn word(&self) -> Option<&Word> {
        match self {
            Self::Name(_, word) | Self::BadNumber(word) | Self::Quoted(word) => Some(word),
            _ => None,
        }
    }

    pub(in crate::read) fn is(&self, word: &str) -> bool {
        self.word().is_some_and(|own| own.eq_ignore_ascii_case(word))
    }

    /// Whether it only separates others.
    pub(in crate::read) fn is_separator(&self) -> bool {
        matches!(self, Self::Link | Self::Break)
    }

    /// The numbers of brackets that hold exactly `N`.
    pub(in crate::read) fn tuple<const N: usize>(&self) -> Option<[u32; N]> {
        if let Self::List(run) = self { run[..].try_into().ok() } else { None }
    }

    /// Adds the tokens inside all its brackets, or else itself.
    pub(in crate::read) fn flatten<'a>(&'a self, into: &mut Vec<&'a Self>) {
        match self {
            Self::Group(members, _) => members.iter().for_each(|member| member.flatten(into)),
            _ => into.push(self),
        }
    }

    pub(super) fn line(&self) -> Option<usize> {
        match self {
            Self::Run(Run { line, .. }) | Self::List(Run { line, .. }) | Self::Group(_, line) => {
                Some(*line)
            }
            _ => self.word().map(|word| word.line),
        }
    }
}

/// What the words among these tokens say together. Beside an unknown word, `positions` says nothing.
pub(in crate::read) fn label_sense(label: &[Token]) -> Sense {
    let is_unknown = label.iter().any(|token| matches!(token, Token::Name(Sense::Other, _)));
    let sum = combined(label.iter().filter_map(|token| match token {
        Token::Name(sense, word) if !(is_unknown && is_place(word)) => Some(*sense),
        _ => None,
    }));
    // `blocked rows` may be whole rows, unlike `block_row`.
    let is_one_word =
        || label.iter().any(|token| matches!(token, Token::Name(own, _) if *own == sum));
    if matches!(sum, Sense::BlockRow | Sense::BlockColumn) && !is_one_word() {
        Sense::Negation
    } else {
        sum
    }
}
