//! Lines that mix words, numbers and brackets: which part is a label, and which a board.

use super::super::at;
use super::super::boards::Claim;
use super::super::entries::is_permutation;
use super::super::found::{COORDINATES, LIST};
use super::super::header::names_board;
use super::super::rows::Heading;
use super::super::token::{Token, Tokens, is_gap};
use super::super::tree::Node;
use super::Lines;
use crate::process::{Failure, Result};

/// A part of a line, outside all brackets.
#[derive(Debug)]
pub(super) enum Part<'t> {
    Run(&'t [u32]),
    Word(&'t str),
    Odd(&'t str),
    Group(Node),
    Label,
}

use Part::{Group, Label, Odd, Run, Word};

fn parts<'t>(text: &'t str, all: &'t Tokens) -> Vec<Part<'t>> {
    let (mut rest, mut parts) = (all.tokens.iter(), Vec::new());
    while let Some(token) = rest.next() {
        parts.push(match token {
            Token::Numbers(run) => Run(&all.numbers[run.clone()]),
            Token::Word(span) | Token::Quoted(span) => Word(&text[span.clone()]),
            Token::Odd(span) => Odd(&text[span.clone()]),
            Token::Open => Group(Node::parse(text, all, &mut rest, 1)),
            Token::Close | Token::Break | Token::Label => Label,
        });
    }
    parts
}

pub(super) fn is(word: &str, names: &[&str]) -> bool {
    names.iter().any(|name| word.eq_ignore_ascii_case(name))
}

/// What the variable `name` holds.
pub(super) fn heading(name: &str) -> Heading {
    match name {
        _ if is(name, &["n", "size"]) => Heading::Size,
        _ if names_board(name) => Heading::Board,
        _ => Heading::Other,
    }
}

pub(super) fn unreadable(line: usize, stranger: &str) -> Failure {
    let stranger: String = stranger.chars().take(30).collect();
    at(line, format_args!("this looks like a board, but `{stranger}` is no row or column number"))
}

impl Lines<'_> {
    pub(super) fn labelled(&mut self, text: &str, line: usize) -> Result<()> {
        self.tokens.read(text);
        if matches!(self.tokens.tokens[..], [Token::Numbers(_)]) {
            return self.bare_numbers(text);
        }
        if self.digit_words(text, line)? {
            return Ok(());
        }
        let tokens = std::mem::take(&mut self.tokens);
        (self.tokens.keep_empty_ends, self.tokens.size) = (tokens.keep_empty_ends, tokens.size);
        let mut parts = parts(text, &tokens);
        let (stated, size) = self.statements(&parts, line)?;
        parts.drain(..stated);
        let read = match &parts[..] {
            [Label, Run(entries)] if size == Some(entries.len() as u32) => {
                self.rows.boards.list(entries, LIST, line)
            }
            [] | [Label] if stated > 0 => Ok(()),
            [Word(name), Label, Run([size, entries @ ..])]
                if heading(name) == Heading::Size && *size as usize == entries.len() =>
            {
                self.title().and_then(|()| self.rows.boards.list(entries, LIST, line))
            }
            // MATLAB, Octave and R print a variable's name above its value.
            [Word(name), Label] | [Word(name)] if text.ends_with('=') || text.starts_with('$') => {
                self.title()
                    .map(|()| self.rows.heading = Some(heading(name.trim_start_matches('$'))))
            }
            [Odd(_)] if self.rows.heading == Some(Heading::Other) && !self.rows.is_open() => {
                self.title()
            }
            [Word("Compressed"), Word("Column"), Word("Sparse"), ..] => self.title(),
            [.., Run(run @ [_, _, _, ..]), Word("and"), Run(last @ [_])] => {
                self.rows.numbers(&[*run, *last].concat(), true, line)
            }
            _ => self
                .notations(text, &parts, line)
                .transpose()
                .unwrap_or_else(|| self.groups_or_runs(parts, line)),
        };
        self.tokens = tokens;
        read
    }

    /// Takes in a leading `n = 8` or `base = 0`. Returns the parts used, and the size.
    fn statements(&mut self, parts: &[Part<'_>], line: usize) -> Result<(usize, Option<u32>)> {
        let (mut used, mut stated) = (0, None);
        loop {
            let skip = usize::from(
                matches!(parts.get(used), Some(Word(word)) if is(word, &["letting", "int", "board"])),
            );
            let [Word(name), ref link, Run(&[value]), ..] = parts[used + skip..] else {
                return Ok((used, stated));
            };
            match (matches!(link, Label | Word("be")) && !is_gap(value)).then_some(name) {
                Some(name) if is(name, &["n", "size"]) => {
                    self.title()?;
                    self.restate_size()?;
                    self.rows.boards.claim(Claim { size: value, line, named: true });
                    stated = Some(value);
                }
                Some("base") if value < 2 => self.rows.boards.stated_base = Some(value),
                _ => return Ok((used, stated)),
            }
            used += skip + 3;
        }
    }

    /// Brackets hold the board if there are any, and else the one long run of numbers does.
    fn groups_or_runs(&mut self, parts: Vec<Part<'_>>, line: usize) -> Result<()> {
        let whole = parts
            .iter()
            .any(|part| matches!(part, Run(run) if run.len() > 3 && is_permutation(run)));
        let is_data = |part: &Part<'_>| matches!(part, Group(node) if node.is_data());
        let instance = matches!(parts[..], [.., Word(name), Label | Word("be"), Group(_)] if Self::is_instance_key(name));
        if whole || !instance && !parts.iter().any(is_data) {
            return self.runs(&parts, line);
        }
        let several = parts.iter().filter(|part| is_data(part)).count() > 1;
        let titled = parts.iter().any(|part| matches!(part, Word(word) if word.len() > 1 && !word.to_lowercase().starts_with("queen")));
        let listed =
            parts.iter().any(|part| matches!(part, Group(Node::Numbers(list)) if list.len() > 3));
        let mut name = "";
        for part in parts {
            match part {
                Word(word) if word != "be" => name = word,
                Group(node) if instance && Self::is_instance_key(name) => {
                    self.instance_part(name, &node, line)?
                }
                // Beside a list, a pair is an aside.
                Group(Node::Numbers(pair)) if pair.len() == 2 && listed => {}
                Group(Node::Numbers(pair)) if pair.len() == 2 && titled && !several => {
                    self.rows.pair([pair[0], pair[1]], COORDINATES, true, line)?
                }
                Group(node) if node.is_data() => self.data(node, line)?,
                Group(Node::Other) if several => {
                    return Err(at(
                        line,
                        "one of these brackets holds something that is no square",
                    ));
                }
                _ => {}
            }
        }
        if several {
            self.rows.soft_break();
        }
        Ok(())
    }

    fn runs(&mut self, parts: &[Part<'_>], line: usize) -> Result<()> {
        let numbers = |part: &Part<'_>| {
            if let Run(run) = part {
                run.iter().filter(|&&entry| !is_gap(entry)).count()
            } else {
                0
            }
        };
        let gaps =
            |part: &Part<'_>| if let Run(run) = part { run.len() - numbers(part) } else { 0 };
        let length = |part: &Part<'_>| {
            if let Run(run) = part { run.len() * numbers(part).min(1) } else { 0 }
        };
        let Some(longest) = (0..parts.len()).max_by_key(|&index| length(&parts[index])) else {
            return self.title();
        };
        let (before, after) = (&parts[..longest], &parts[longest + 1..]);
        let stranger = |part: Option<&Part<'_>>| match part {
            Some(Word(word) | Odd(word)) => Some((*word).to_owned()),
            _ => None,
        };
        // A word beside the run is a label only if it is a plain word and the board is whole without it.
        let beside = [stranger(before.last()), stranger(after.first())];
        let plain = |word: &String| {
            word.chars().count() > 1 && word.chars().all(|c| c.is_alphabetic() || "!.#".contains(c))
        };
        let alone = parts.iter().filter(|part| length(part) > 3).count() < 2;
        if let Run(run) = parts[longest]
            && (length(&parts[longest]) > 3
                || run.len() == 3
                    && after.is_empty()
                    && matches!(before.last(), Some(Label))
                    && is_permutation(run))
        {
            let set_apart = beside == [None, None]
                || matches!((&beside[0], after), (None, [Word(_), Label, ..]));
            let split = matches!(after, [_, Run([_, _, ..]), ..]);
            if alone
                && !split
                && (set_apart || beside.iter().flatten().all(plain) && is_permutation(run))
            {
                self.header = None;
                return self.rows.numbers(run, true, line);
            }
        }
        let total: usize = parts.iter().map(numbers).sum();
        let strangers: Vec<String> = parts.iter().filter_map(|part| stranger(Some(part))).collect();
        let odd = parts.iter().filter(|part| matches!(part, Odd(_))).count();
        let garbled = |word: &String| word.chars().count() < 2 || !plain(word) || total > 3;
        // Stray letters among numbers or empty squares are slips, except in `8 x 8`.
        let slip = !strangers.is_empty()
            && strangers.iter().all(|word| word.chars().count() == 1)
            && !parts.iter().any(|part| matches!(part, Label | Group(_)))
            && !matches!(parts, [Run([_]), Word("x" | "X" | "×"), Run([_])])
            && (total > 1
                || total == 1 && self.rows.open_pairs().is_some()
                || parts.iter().map(gaps).sum::<usize>() > 2);
        let like_data = slip
            || length(&parts[longest]) > 3
            || total > 4 && parts.iter().all(|part| matches!(part, Run(_) | Label))
            || odd > 0 && odd == strangers.len() && !parts.iter().any(|part| matches!(part, Label))
            || total > 2
                && total > 2 * strangers.len()
                && strangers.iter().any(garbled)
                && matches!(parts[0], Run(_) | Odd(_));
        match beside.into_iter().flatten().last().or(strangers.into_iter().next()) {
            Some(stranger) if like_data => Err(unreadable(line, &stranger)),
            None if like_data => Err(at(
                line,
                "these numbers are not one list; put each board in brackets or on its own line",
            )),
            _ => self.title(),
        }
    }
}
