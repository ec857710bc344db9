//! A strict parser of JSON, and of the literals that Python and JavaScript print. It takes a line at
//! a time, so that a stream of values is never held whole, and each value knows its line.

use super::plain::{self, leading_number};
use super::run::{Run, take_entries};
use super::token::{MAX_DEPTH, Token, Word, quoted_entry, string};
use crate::error::{Error, Result};
use crate::read::entries::{GAP, entry};

/// How far a line has brought the value.
pub(crate) enum Progress<'t> {
    Open,
    /// The value, and the rest of its last line.
    Whole(Token, &'t str),
    /// The text is in some other syntax.
    Foreign,
}

#[derive(Clone, Copy, Default, PartialEq)]
enum Expected {
    /// A member of an array, a key, or a closing bracket.
    #[default]
    Member,
    Colon,
    /// The value of a key.
    Value,
    /// A comma or a closing bracket.
    Comma,
}

/// An open bracket.
struct Bracket {
    closer: u8,
    line: usize,
    members: Vec<Token>,
    /// The place of each key among the members, and its line.
    keys: Vec<(usize, usize)>,
}

#[derive(Default)]
pub(crate) struct Json {
    threads: usize,
    line: usize,
    open: Vec<Bracket>,
    /// The numbers since the last other member.
    run: Vec<u32>,
    expected: Expected,
    /// A key in double quotes shows that JSON was meant. Until then it may be MATLAB or NumPy.
    is_certain: bool,
    commas: usize,
    /// The line on which a comma was missing, before that was certainly a fault.
    missing_comma: Option<usize>,
}

/// The text after what was read, or `None` if that is no JSON.
type Rest<'t> = Result<Option<&'t str>>;

fn invalid(line: usize, cause: impl std::fmt::Display) -> Error {
    Error::at(line, format!("not valid JSON: {cause}"))
}

impl Json {
    pub(crate) fn new(threads: usize) -> Self {
        Self { threads, ..Self::default() }
    }

    /// Makes it ready for another value, and keeps its memory.
    pub(crate) fn reset(&mut self) {
        self.open.clear();
        self.run.clear();
        (self.expected, self.is_certain, self.commas, self.missing_comma) = Default::default();
    }

    /// Where a value may begin in a line: at its start, or at an object after a label.
    pub(crate) fn start(line: &str) -> Option<usize> {
        if line.starts_with(['[', '{']) {
            return Some(0);
        }
        let (label, object) = line.split_once('{')?;
        let is_keyed = object.trim_start().chars().next().is_none_or(|first| first == '"');
        (is_keyed && !label.contains(['"', '\'', '#', '%', '/', '$'])).then_some(label.len())
    }

    pub(crate) fn read<'t>(&mut self, mut text: &'t str, line: usize) -> Result<Progress<'t>> {
        self.line = line;
        // MATLAB ends a row of numbers with the line.
        let ends_row = self.expected == Expected::Comma && self.run.len() > 1 && !self.is_certain;
        if ends_row && !text.starts_with(',') && text.trim_end_matches(',').contains(',') {
            return Ok(Progress::Foreign);
        }
        while let Some(&first) = text.as_bytes().first() {
            let rest = match first {
                b' ' | b'\t' => Some(&text[1..]),
                b',' => self.comma(&text[1..])?,
                b':' => self.colon().then(|| &text[1..]),
                b'[' | b'{' | b'(' => self.open(first)?.then(|| &text[1..]),
                b']' | b'}' | b')' => match self.close(first)? {
                    Some(value) if self.open.is_empty() => return self.whole(value, &text[1..]),
                    Some(value) => Some(&text[1..]).inspect(|_| self.push(value)),
                    None => None,
                },
                b'"' | b'\'' => self.string(first.into(), &text[1..])?,
                b'/' if text.starts_with("//") && self.is_certain => Some(""),
                b'/' if text.starts_with("/*") => text.split_once("*/").map(|(_, rest)| rest),
                _ => self.scalar(text)?,
            };
            let Some(rest) = rest else { return Ok(Progress::Foreign) };
            text = rest;
        }
        Ok(Progress::Open)
    }

    fn whole<'t>(&self, value: Token, rest: &'t str) -> Result<Progress<'t>> {
        match self.missing_comma {
            None => Ok(Progress::Whole(value, rest)),
            Some(line) if self.commas > 1 => Err(invalid(line, "a comma is missing")),
            Some(_) => Ok(Progress::Foreign),
        }
    }

    fn wants_key(&self) -> bool {
        self.expected == Expected::Member && self.open.last().is_some_and(|top| top.closer == b'}')
    }

    /// Checks that a key or a value may begin here.
    fn begin(&mut self) -> Result<bool> {
        match self.expected {
            Expected::Comma if self.is_certain => Err(invalid(self.line, "a comma is missing")),
            Expected::Comma => {
                self.expected = Expected::Member;
                Ok(self.missing_comma.replace(self.line).is_none())
            }
            Expected::Colon if self.is_certain => Err(invalid(self.line, "a colon is missing")),
            expected => Ok(expected != Expected::Colon),
        }
    }

    fn comma<'t>(&mut self, rest: &'t str) -> Rest<'t> {
        if self.expected == Expected::Comma {
            (self.expected, self.commas) = (Expected::Member, self.commas + 1);
            Ok(Some(rest))
        } else if self.is_certain {
            Err(invalid(self.line, "a value is missing before this comma"))
        } else {
            Ok(None)
        }
    }

    fn colon(&mut self) -> bool {
        let is_due = self.expected == Expected::Colon;
        self.push(Token::Link);
        self.expected = Expected::Value;
        is_due
    }

    fn open(&mut self, opener: u8) -> Result<bool> {
        if !self.begin()? || self.wants_key() || self.open.len() == MAX_DEPTH {
            return Ok(false);
        }
        self.end_run();
        let closer = match opener {
            b'(' => b')',
            b'[' => b']',
            _ => b'}',
        };
        let members = if opener == b'{' { 24 } else { 0 };
        self.open.push(Bracket {
            closer,
            line: self.line,
            members: Vec::with_capacity(members),
            keys: Vec::with_capacity(members / 2),
        });
        self.expected = Expected::Member;
        Ok(true)
    }

    fn close(&mut self, closer: u8) -> Result<Option<Token>> {
        if self
            .open
            .last()
            .is_some_and(|top| top.closer == closer && top.members.is_empty() && closer != b'}')
        {
            let list = self.open.pop().map(|top| Run::new(take_entries(&mut self.run), top.line));
            self.expected = Expected::Value;
            return Ok(list.map(Token::List));
        }
        self.end_run();
        let Some(mut bracket) = self.open.pop() else { return Ok(None) };
        // `[0, 8)` is an interval.
        let is_interval = [bracket.closer, closer].contains(&b')')
            && !self.is_certain
            && !matches!(&bracket.members[..], [Token::Run(run)] if run.len() > 2);
        if bracket.closer != closer && !is_interval {
            let [due, found] = [bracket.closer, closer].map(char::from);
            return Err(invalid(self.line, format!("expected `{due}`, and not `{found}`")));
        }
        if self.expected == Expected::Value && self.is_certain {
            return Err(invalid(self.line, "a key has no value"));
        }
        if bracket.closer != closer || matches!(self.expected, Expected::Colon | Expected::Value) {
            return Ok(None);
        }
        bracket.check_keys()?;
        self.expected = Expected::Value;
        Ok(Some(Token::in_brackets(bracket.members, bracket.line)))
    }

    fn string<'t>(&mut self, quote: char, text: &'t str) -> Rest<'t> {
        let Some((inside, rest)) = string(text, quote) else {
            let cause = "a string has a line break or a broken escape; write a line break as \\n";
            return if self.is_certain { Err(invalid(self.line, cause)) } else { Ok(None) };
        };
        if !self.begin()? {
            return Ok(None);
        }
        let is_key = self.wants_key();
        self.is_certain |= is_key && quote == '"' && rest.trim_start().starts_with(':');
        match quoted_entry(&inside, is_key) {
            Some(entry) => self.push_entry(entry),
            None if is_key => self.push(Token::name(&inside, self.line)),
            None => self.push(Token::Quoted(Word::new(&inside, self.line))),
        }
        Ok(Some(rest))
    }

    /// A number, a constant such as `null`, or a key without quotes.
    fn scalar<'t>(&mut self, text: &'t str) -> Rest<'t> {
        if let Some(rest) = self.plain_numbers(text) {
            return Ok(Some(rest));
        }
        let is_inside = |c: char| c.is_alphanumeric() || "_$.+-".contains(c);
        let (word, rest) = text.split_at(text.find(|c| !is_inside(c)).unwrap_or(text.len()));
        let is_key = !word.is_empty() && rest.trim_start().starts_with(':');
        let number = match word {
            "true" | "True" => Some(1.0),
            "false" | "False" => Some(0.0),
            "null" | "None" | "undefined" => Some(f64::NAN),
            _ => word.parse().ok(),
        };
        if number.is_none() && !is_key || !self.begin()? || is_key != self.wants_key() {
            return Ok(None);
        }
        match number.map(entry) {
            Some(Some(entry)) if !(is_key && entry == GAP) => self.push_entry(entry),
            Some(None) if !is_key => self.push(Token::BadNumber(Word::new(word, self.line))),
            _ => self.push(Token::name(word, self.line)),
        }
        Ok(Some(rest))
    }

    /// Takes the members of an array for as long as each is a whole number with a comma after it.
    #[inline]
    fn plain_numbers<'t>(&mut self, text: &'t str) -> Option<&'t str> {
        (self.expected == Expected::Member && !self.wants_key()).then_some(())?;
        let (mut rest, len) = (text, self.run.len());
        while let Some((entry, [b',', after @ ..])) = leading_number(rest.as_bytes()) {
            self.run.push(entry);
            rest = &rest[rest.len() - after.strip_prefix(b" ").unwrap_or(after).len()..];
            if self.run.len() == plain::LONG_RUN {
                rest = plain::long_array(rest, &mut self.run, self.threads);
            }
        }
        self.commas += self.run.len() - len;
        if let Some((entry, after @ [b']' | b')', ..])) = leading_number(rest.as_bytes()) {
            self.push_entry(entry);
            rest = &rest[rest.len() - after.len()..];
        }
        (rest.len() < text.len()).then_some(rest)
    }

    fn push_entry(&mut self, entry: u32) {
        if self.open.last().is_some_and(|top| top.closer == b'}') {
            return self.push(Token::Number(entry));
        }
        self.run.push(entry);
        self.expected = Expected::Comma;
    }

    fn push(&mut self, token: Token) {
        let is_key = self.wants_key();
        self.end_run();
        if let Some(top) = self.open.last_mut() {
            top.keys.extend(is_key.then_some((top.members.len(), self.line)));
            top.members.push(token);
        }
        self.expected = if is_key { Expected::Colon } else { Expected::Comma };
    }

    fn end_run(&mut self) {
        if let Some(top) = self.open.last_mut().filter(|_| !self.run.is_empty()) {
            top.members.push(Token::of_run(Run::new(take_entries(&mut self.run), top.line)));
        }
    }
}

impl Bracket {
    fn check_keys(&mut self) -> Result<()> {
        let key =
            |at: usize| (self.members[at].word().map(|word| &word[..]), self.members[at].entries());
        self.keys.sort_by_key(|&(at, _)| key(at));
        let Some(&[_, (at, line)]) =
            self.keys.windows(2).find(|two| key(two[0].0) == key(two[1].0))
        else {
            return Ok(());
        };
        let name = match key(at) {
            (_, Some([number])) => number.to_string(),
            (word, _) => word.unwrap_or_default().escape_debug().take(40).collect(),
        };
        Err(invalid(line, format!("the key `{name}` is given twice")))
    }
}
