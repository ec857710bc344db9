//! Chooses among the forms that match the next lines.
//!
//! The longest match that the policy admits wins. Among equally long ones, a match without an error
//! wins, and then the one of higher priority. If two are still equal and state different facts,
//! that is an error.
//!
//! A file of many boards repeats a few shapes of line. Once a form has won a shape many times
//! running, it is tried alone first.

use std::cmp::Reverse;
use std::hash::{BuildHasher, Hash, Hasher};
use std::mem::discriminant;

use foldhash::HashMap;
use foldhash::fast::FixedState;

use super::entries::{counts_up, is_gap, may_be_digit_board};
use super::forms::{self, Entry};
use super::grammar::Match;
use super::lines::{Line, Lines};
use super::policy::Policy;
use super::tokens::Token;
use crate::error::{Error, Result};

const WINS_TO_GO_FIRST: u32 = 16;
const MAX_SHAPES: usize = 256;
/// How many tokens of a line, or of a bracket, make its shape.
const MAX_TOKENS: usize = 12;

/// For each shape of line, the form that won it last, and how many times running.
#[derive(Default)]
pub(super) struct Chooser(HashMap<u64, (&'static Entry, u32)>);

impl Chooser {
    pub(super) fn choose<'a>(
        &mut self,
        lines: Lines<'a>,
        line: Line<'a>,
        policy: &Policy<'_>,
    ) -> Result<Option<Match<'a>>> {
        let shape = shape(line);
        if let Some(&(form, WINS_TO_GO_FIRST..)) = self.0.get(&shape)
            && let Some(matched) = admitted(form, lines, line, policy)
            && matched.facts.is_ok()
        {
            return Ok(Some(matched));
        }
        let Some((form, matched)) = best_match(lines, line, policy)? else { return Ok(None) };
        if self.0.len() == MAX_SHAPES {
            self.0.clear();
        }
        let (last, wins) = self.0.entry(shape).or_insert((form, 0));
        (*last, *wins) = (form, if std::ptr::eq(*last, form) { *wins + 1 } else { 1 });
        Ok(Some(matched))
    }
}

fn admitted<'a>(
    form: &Entry,
    lines: Lines<'a>,
    line: Line<'a>,
    policy: &Policy<'_>,
) -> Option<Match<'a>> {
    (form.parse)(lines, &policy.context).filter(|matched| policy.admits(matched.assumes, line))
}

fn best_match<'a>(
    lines: Lines<'a>,
    line: Line<'a>,
    policy: &Policy<'_>,
) -> Result<Option<(&'static Entry, Match<'a>)>> {
    let rank = |form: &Entry, matched: &Match<'_>| {
        (matched.rest.taken, matched.facts.is_ok(), Reverse(form.priority))
    };
    let (mut best, mut rival) = (None::<(&Entry, Match<'a>)>, None);
    for form in forms::beginning_with(line) {
        let Some(matched) = admitted(form, lines, line, policy) else { continue };
        match &best {
            _ if matched.is_certain => return Ok(Some((form, matched))),
            Some((top, other)) if rank(form, &matched) < rank(top, other) => {}
            Some((top, other)) if rank(form, &matched) == rank(top, other) => {
                let differs = matched.facts.as_ref().ok() != other.facts.as_ref().ok();
                rival = rival.or(differs.then_some(form));
            }
            _ => (best, rival) = (Some((form, matched)), None),
        }
    }
    match (&best, rival) {
        (Some((top, _)), Some(rival)) => {
            let cause = format!("this reads in two ways: as {}, and as {}", top.name, rival.name);
            Err(Error::at(line.number, cause))
        }
        _ => Ok(best),
    }
}

/// A hash of all that tells the forms apart: the kinds of the tokens, and what their numbers could be.
fn shape(line: Line<'_>) -> u64 {
    let mut hasher = FixedState::default().build_hasher();
    (line.is_inner, line.is_blank()).hash(&mut hasher);
    match line.tokens {
        [] => hash_entries(line.numbers().unwrap_or_default(), &mut hasher),
        tokens => hash_tokens(tokens, &mut hasher),
    }
    hasher.finish()
}

fn hash_tokens(tokens: &[Token], hasher: &mut impl Hasher) {
    tokens.len().hash(hasher);
    for token in tokens.iter().take(MAX_TOKENS) {
        discriminant(token).hash(hasher);
        match token {
            Token::Number(number) => may_be_digit_board(*number).hash(hasher),
            Token::Run(run) | Token::List(run) => {
                run.is_even().hash(hasher);
                hash_entries(run, hasher);
            }
            Token::Group(members, _) => hash_tokens(&members[..members.len().min(3)], hasher),
            Token::Name(sense, word) => {
                (discriminant(sense), word.ends_with(|c: char| c.is_ascii_digit())).hash(hasher)
            }
            _ => {}
        }
    }
}

fn hash_entries(entries: &[u32], hasher: &mut impl Hasher) {
    match *entries {
        [only] => may_be_digit_board(only).hash(hasher),
        [_, _] => {}
        _ => {
            let start = &entries[..entries.len().min(64)];
            // A row of a matrix has two such numbers at most, which are its labels.
            let large = start.iter().filter(|&&entry| entry > 1 && !is_gap(entry)).count().min(3);
            let fits = start.iter().all(|&entry| entry as usize <= entries.len());
            (entries.len(), large, fits, counts_up(start)).hash(hasher);
        }
    }
}
