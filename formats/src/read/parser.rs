//! Tries every form on the next lines, and takes the best match.
//!
//! The longest match wins. Among equally long ones, a match without an error wins, and then the one
//! of higher priority. If two are still equal and state different facts, that is an error. A line
//! that no form matches goes to `unmatched`.

use std::cmp::Reverse;

use super::assembly::Assembly;
use super::forms::{FORMS, FirstLine};
use super::grammar::{Context, Fact, Form, Inner, Match};
use super::text::{Line, Lines, Place, Source, TextBuffer};
use super::unmatched;
use crate::error::{Error, Result};

/// How deeply quoted strings may nest.
const MAX_STRING_DEPTH: usize = 3;

pub(super) struct Parser<'e> {
    pub(super) assembly: Assembly<'e>,
    /// The lines of the strings that are being read, outermost first.
    strings: Vec<usize>,
}

impl<'e> Parser<'e> {
    pub(super) fn new(assembly: Assembly<'e>) -> Self {
        Self { assembly, strings: Vec::new() }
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
        let context = &self.assembly.context;
        let matched = match continuation.as_ref().and_then(|form| form.parse(*lines, context)) {
            Some(matched) => Ok(Some(matched)),
            None if line.is_blank() && line.written.is_empty() => Ok(None),
            None => {
                continuation.take_if(|_| !line.is_blank());
                best_match(*lines, line, context)
            }
        };
        lines.check()?;
        let number = self.strings.first().copied().unwrap_or(line.number);
        let Some(matched) = matched? else {
            lines.next();
            if unmatched::check(line, context, self.assembly.has_open_squares())? {
                self.assembly.add(Fact::PassedOver, number)?;
            }
            // A heading does not reach past a line of prose.
            self.assembly.context.heading.take_if(|_| !line.is_blank());
            return Ok(true);
        };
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
            fact => self.assembly.add(fact, line),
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
            self.read(Source::new(text.as_bytes(), text.len(), self.assembly.context.options));
        self.strings.pop();
        if let Err(Error::Content { line: Some(inner), .. }) = &mut read {
            *inner = line;
        }
        read
    }
}

fn best_match<'a>(
    lines: Lines<'a>,
    line: Line<'a>,
    context: &Context,
) -> Result<Option<Match<'a>>> {
    let (mut best, mut ambiguous_with) = (None::<(_, &str, Match<'a>)>, None);
    let is_plain = line.tokens.is_empty() && !line.is_blank();
    for &(priority, _, name, form) in
        FORMS.iter().filter(|form| !is_plain || form.1 == FirstLine::Any)
    {
        let Some(matched) = form.parse(lines, context) else { continue };
        let rank = (matched.rest.taken, matched.facts.is_ok(), Reverse(priority));
        match &best {
            Some((top, ..)) if rank < *top => {}
            Some((top, _, other)) if rank == *top => {
                ambiguous_with = ambiguous_with
                    .or((matched.facts.as_ref().ok() != other.facts.as_ref().ok()).then_some(name));
            }
            _ => (best, ambiguous_with) = (Some((rank, name, matched)), None),
        }
    }
    match (best, ambiguous_with) {
        (Some((_, name, _)), Some(ambiguous_with)) => Err(Error::at(
            line.number,
            format!("this reads in two ways: as {name}, and as {ambiguous_with}"),
        )),
        (best, _) => Ok(best.map(|(.., matched)| matched)),
    }
}
