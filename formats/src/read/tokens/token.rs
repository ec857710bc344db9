//! The parts of a line. A run of numbers is one token, so a list of millions costs four bytes each.

use std::borrow::Cow;
use std::mem::take;
use std::ops::Deref;

use smol_str::SmolStr;

use super::run::Run;
use crate::read::entries::entry;
use crate::read::vocabulary::{Sense, combined, is_place, is_word, names_squares, sense};

/// How deeply brackets may nest.
pub(super) const MAX_DEPTH: usize = 32;

#[derive(Debug, PartialEq)]
pub(crate) enum Token {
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
    /// A whole line of only `Q`, dots and spaces, which can be nothing but a row of a grid.
    Marks,
    /// What ties a label to its value: `:`, `=`, an arrow or a dash.
    Link,
    /// What ends a row in brackets, or a quoted cell outside them.
    Break,
}

#[derive(Debug, PartialEq)]
pub(crate) struct Word {
    pub(crate) text: SmolStr,
    pub(crate) line: usize,
}

impl Word {
    pub(super) fn new(text: &str, line: usize) -> Self {
        Self { text: text.into(), line }
    }
}

impl Deref for Word {
    type Target = str;

    fn deref(&self) -> &str {
        &self.text
    }
}

impl Token {
    pub(super) fn name(text: &str, line: usize) -> Self {
        Self::Name(sense(text), Word::new(text, line))
    }

    pub(super) fn of_run(run: Run) -> Self {
        if let [only] = run[..] { Self::Number(only) } else { Self::Run(run) }
    }

    /// Brackets that open on `line`.
    pub(super) fn in_brackets(mut members: Vec<Self>, line: usize) -> Self {
        match &mut members[..] {
            [] => Self::List(Run::new(Vec::new(), line)),
            [Self::Number(only)] => Self::List(Run::new(vec![*only], line)),
            [Self::Run(run)] => Self::List(Run { line, ..take(run) }),
            _ => Self::Group(members, line),
        }
    }

    pub(crate) fn sense(&self) -> Option<Sense> {
        if let Self::Name(sense, _) = self { Some(*sense) } else { None }
    }

    /// The token's numbers, in brackets or not.
    pub(crate) fn entries(&self) -> Option<&[u32]> {
        match self {
            Self::Number(entry) => Some(std::slice::from_ref(entry)),
            Self::Run(run) | Self::List(run) => Some(run),
            _ => None,
        }
    }

    pub(crate) fn word(&self) -> Option<&Word> {
        match self {
            Self::Name(_, word) | Self::BadNumber(word) | Self::Quoted(word) => Some(word),
            _ => None,
        }
    }

    pub(crate) fn is(&self, word: &str) -> bool {
        self.word().is_some_and(|own| own.eq_ignore_ascii_case(word))
    }

    /// Whether it only separates others.
    pub(crate) fn is_separator(&self) -> bool {
        matches!(self, Self::Link | Self::Break)
    }

    /// Whether it is brackets around a remark: `(hard)`, `(n = 8)`, `[Level 1]`.
    pub(crate) fn is_aside(&self) -> bool {
        let Self::Group(members, _) = self else { return false };
        let is_remark = |member: &Self| match member {
            Self::Name(Sense::Other | Sense::Board, word) => is_word(word) && word.len() > 1,
            Self::Name(sense, _) => matches!(sense, Sense::Size | Sense::Blocks),
            _ => false,
        };
        let is_data = |member: &Self| {
            matches!(member, Self::Run(_) | Self::List(_) | Self::Group(..) | Self::Quoted(_))
        };
        members.iter().any(is_remark) && !members.iter().any(is_data)
    }

    /// The numbers of brackets that hold exactly `N`.
    pub(crate) fn tuple<const N: usize>(&self) -> Option<[u32; N]> {
        if let Self::List(run) = self { run[..].try_into().ok() } else { None }
    }

    /// Adds the tokens inside all its brackets, or else itself.
    pub(crate) fn flatten<'a>(&'a self, into: &mut Vec<&'a Self>) {
        match self {
            Self::Group(members, _) => members.iter().for_each(|member| member.flatten(into)),
            _ => into.push(self),
        }
    }

    pub(crate) fn line(&self) -> Option<usize> {
        match self {
            Self::Run(Run { line, .. }) | Self::List(Run { line, .. }) | Self::Group(_, line) => {
                Some(*line)
            }
            _ => self.word().map(|word| word.line),
        }
    }
}

/// The tokens, with those inside brackets in their place.
pub(crate) fn flattened(tokens: &[Token]) -> Vec<&Token> {
    let mut all = Vec::new();
    tokens.iter().for_each(|token| token.flatten(&mut all));
    all
}

/// What the words among these tokens say together.
pub(crate) fn label_sense(label: &[Token]) -> Sense {
    let has = |wanted: Sense| label.iter().any(|token| token.sense() == Some(wanted));
    // Beside an unknown word, `positions` does not mean the queens'.
    let is_unknown = has(Sense::Other);
    let words = label.iter().filter_map(|token| token.sense().zip(token.word()));
    let senses = words.clone().filter(|(_, word)| !(is_unknown && is_place(word)));
    match combined(senses.map(|(sense, _)| sense)) {
        // `blocked rows` may be whole rows, unlike `block_row`.
        sum @ (Sense::BlockRow | Sense::BlockColumn) if !has(sum) => Sense::Negation,
        // `Spoilt squares`.
        Sense::Other if words.clone().any(|(_, word)| names_squares(word)) => Sense::Unclear,
        sum => sum,
    }
}

/// The content of a string whose opening quote came before `text`, and what follows it.
pub(super) fn string(text: &str, quote: char) -> Option<(Cow<'_, str>, &str)> {
    let (mut inside, mut rest) = (String::new(), text);
    loop {
        let (plain, end) = rest.split_at(memchr::memchr2(quote as u8, b'\\', rest.as_bytes())?);
        let Some(escape) = end.strip_prefix('\\') else {
            let inside = if inside.is_empty() { plain.into() } else { (inside + plain).into() };
            return Some((inside, &end[1..]));
        };
        let unit = || u32::from_str_radix(escape.get(1..5)?, 16).ok();
        let (c, len) = match escape.chars().next()? {
            'n' => ('\n', 1),
            'r' => ('\r', 1),
            't' => ('\t', 1),
            'u' if unit().is_some() => {
                (char::from_u32(unit()?).unwrap_or(char::REPLACEMENT_CHARACTER), 5)
            }
            c => (c, c.len_utf8()),
        };
        inside += plain;
        inside.push(c);
        rest = &escape[len..];
    }
}

/// The number in a string, if it is only that. Unless the string `is_apart`, as a key or a cell is,
/// four digits are a board or a row of one.
pub(super) fn quoted_entry(inside: &str, is_apart: bool) -> Option<u32> {
    (is_apart || inside.len() < 4).then(|| inside.trim().parse().ok().and_then(entry))?
}
