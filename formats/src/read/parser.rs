//! Reads one match after another, and hands their facts to the policy. A line that no form matches
//! goes there too.

use super::choice::Chooser;
use super::grammar::{Fact, Form, Inner};
use super::lines::{Lines, Place, Source, TextBuffer};
use super::policy::Policy;
use crate::error::{Error, Result};

/// How deeply quoted strings may nest.
const MAX_STRING_DEPTH: usize = 3;

pub(super) struct Parser<'e> {
    pub(super) policy: Policy<'e>,
    chooser: Chooser,
    /// The lines of the strings that are being read, outermost first.
    strings: Vec<usize>,
}

impl<'e> Parser<'e> {
    pub(super) fn new(policy: Policy<'e>) -> Self {
        Self { policy, chooser: Chooser::default(), strings: Vec::new() }
    }

    pub(super) fn read(&mut self, source: Source<'_>) -> Result<()> {
        let (mut buffer, mut place, mut continuation) =
            (TextBuffer::new(source), Place::default(), None);
        loop {
            let mut lines = buffer.lines_from(place);
            while !lines.has_moved_on() {
                if !self.step(&mut lines, &mut continuation)? {
                    return Ok(());
                }
            }
            place = lines.place;
        }
    }

    /// Reads one match or one unmatched line. It returns false if the lines have ended.
    fn step(
        &mut self,
        lines: &mut Lines<'_>,
        continuation: &mut Option<Box<dyn Form>>,
    ) -> Result<bool> {
        let Some(line) = lines.peek() else { return lines.check().map(|()| false) };
        let context = &self.policy.context;
        let matched = match continuation.as_ref().and_then(|form| form.parse(*lines, context)) {
            Some(matched) => Ok(Some(matched)),
            None if line.is_blank() && line.written.is_empty() => Ok(None),
            None => {
                continuation.take_if(|_| !line.is_blank());
                self.chooser.choose(*lines, line, &self.policy)
            }
        };
        lines.check()?;
        let number = self.strings.first().copied().unwrap_or(line.number);
        let Some(matched) = matched? else {
            lines.next();
            return self.policy.add_unmatched(line, *lines, number).map(|()| true);
        };
        self.policy.check_assumption(matched.assumes)?;
        *lines = matched.rest;
        *continuation = matched.continuation.or(continuation.take());
        matched.facts?.into_iter().try_for_each(|fact| self.add_fact(fact, number)).map(|()| true)
    }

    pub(super) fn add_fact(&mut self, fact: Fact<'_>, line: usize) -> Result<()> {
        match fact {
            Fact::Inner(Inner::Line(tokens)) => {
                self.read_inner(Lines::of_tokens(tokens, usize::MAX, line))
            }
            Fact::Inner(Inner::Members(tokens)) => {
                self.read_inner(Lines::of_tokens(tokens, 1, line))
            }
            Fact::Inner(Inner::Rows(rows, width)) => {
                self.read_inner(Lines::of_rows(&rows, width, line))
            }
            Fact::Inner(Inner::Text(text)) => self.read_string(&text, line),
            Fact::Inner(Inner::Further(facts)) if self.policy.reads_further_boards() => {
                facts.into_iter().try_for_each(|fact| self.add_fact(fact, line))
            }
            Fact::Inner(Inner::Further(_)) => Ok(()),
            fact => self.policy.add(fact, line),
        }
    }

    fn read_inner(&mut self, mut lines: Lines<'_>) -> Result<()> {
        let mut continuation = None;
        while self.step(&mut lines, &mut continuation)? {}
        Ok(())
    }

    /// Parses the content of a quoted string. Errors in it name the file's line on which it stands.
    fn read_string(&mut self, text: &str, line: usize) -> Result<()> {
        if self.strings.len() == MAX_STRING_DEPTH {
            return Err(Error::at(line, format!("strings nest over {MAX_STRING_DEPTH} deep")));
        }
        self.strings.push(line);
        let mut read =
            self.read(Source::new(text.as_bytes(), text.len(), self.policy.context.options));
        self.strings.pop();
        if let Err(Error::Content { line: Some(inner), .. }) = &mut read {
            *inner = line;
        }
        read
    }
}
