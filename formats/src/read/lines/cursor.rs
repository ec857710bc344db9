//! A cursor over lines, which is copied to look ahead. Lines behind every cursor are freed.

use std::borrow::Cow;
use std::cell::{Cell, OnceCell, RefCell};

use super::joiner::LineGroup;
use super::source::Source;
use crate::error::{Error, Result};
use crate::read::tokens::{Token, plain};

/// A line of the file, or a part of one that is read as if it were a line.
#[derive(Clone, Copy, Default)]
pub(crate) struct Line<'a> {
    pub(crate) number: usize,
    /// A plain line, which is only whole numbers with one separator, has no tokens.
    pub(crate) tokens: &'a [Token],
    /// Whether it stood in brackets, in an array or after a label, so that it is whole.
    pub(crate) is_inner: bool,
    /// The line's text. It is empty if the line is plain or inner, or joins several lines.
    pub(crate) written: &'a str,
    plain: &'a [u32],
    separator: u8,
}

impl<'a> Line<'a> {
    /// Whether it holds a comment at most.
    #[inline]
    pub(crate) fn is_blank(&self) -> bool {
        self.tokens.is_empty() && self.plain.is_empty()
    }

    /// Its entries, if it holds only those, with or without brackets.
    #[inline]
    pub(crate) fn numbers(&self) -> Option<&'a [u32]> {
        match self.tokens {
            [] => Some(self.plain).filter(|entries| !entries.is_empty()),
            [only] | [Token::Break, only, Token::Break] => only.entries(),
            _ => None,
        }
    }

    /// Its entries, if it holds only those, without brackets, and is not an inner line.
    #[inline]
    pub(crate) fn bare(&self) -> Option<&'a [u32]> {
        self.numbers().filter(|_| !self.is_inner && !matches!(self.tokens, [Token::List(_)]))
    }

    /// Whether it is a remark in brackets, and no object.
    pub(crate) fn is_aside(&self) -> bool {
        self.written.trim_start().starts_with(['(', '['])
            && matches!(self.tokens, [only] if only.is_aside())
    }

    /// Its text, trimmed, with any comment. A long plain line has none.
    pub(crate) fn text(&self) -> Cow<'a, str> {
        if self.is_inner || !(1..=1000).contains(&self.plain.len()) {
            return self.written.trim_matches(|c: char| c != '\t' && c.is_whitespace()).into();
        }
        plain::to_text(self.plain, self.separator).into()
    }
}

/// The lines of one read, and those after them once a cursor has asked.
#[derive(Default)]
struct Chunk {
    groups: Vec<LineGroup>,
    next: OnceCell<Option<Box<Chunk>>>,
}

impl Drop for Chunk {
    /// Frees the chain in a loop, since recursion over a long one would overflow the stack.
    fn drop(&mut self) {
        let mut next = self.next.take().flatten();
        while let Some(mut chunk) = next {
            next = chunk.next.take().flatten();
        }
    }
}

/// A `TextBuffer` as a trait object, which erases the lifetime of its source.
trait ChunkSource {
    fn chunk(&self) -> Option<Box<Chunk>>;
    fn fault(&self) -> Option<Error>;
}

/// A text that is being read, with the chunks of it that a cursor may still need.
pub(crate) struct TextBuffer<'s> {
    source: RefCell<Source<'s>>,
    first: Box<Chunk>,
    fault: Cell<Option<Error>>,
}

/// Where a cursor stands, counted from the first chunk that is held.
#[derive(Clone, Copy, Default)]
pub(crate) struct Place {
    chunk: usize,
    group: usize,
    row: usize,
}

impl ChunkSource for TextBuffer<'_> {
    fn chunk(&self) -> Option<Box<Chunk>> {
        let groups = self.source.borrow_mut().read().map_err(|fault| self.fault.set(Some(fault)));
        let groups = groups.ok().filter(|groups| !groups.is_empty())?;
        Some(Box::new(Chunk { groups, next: OnceCell::new() }))
    }

    fn fault(&self) -> Option<Error> {
        self.fault.take()
    }
}

impl<'s> TextBuffer<'s> {
    pub(crate) fn new(source: Source<'s>) -> Self {
        Self { source: source.into(), first: Box::default(), fault: None.into() }
    }

    /// Frees the chunks before `place`, and returns a cursor there.
    pub(crate) fn lines_from(&mut self, place: Place) -> Lines<'_> {
        for _ in 0..place.chunk {
            self.first = self.first.next.take().flatten().unwrap_or_default();
        }
        let place = Place { chunk: 0, ..place };
        Lines { input: Input::Text(&self.first, self), place, taken: 0 }
    }
}

#[derive(Clone, Copy)]
enum Input<'a> {
    Text(&'a Chunk, &'a dyn ChunkSource),
    /// Tokens, how many of them make a line, and the number of the file's line.
    Tokens(&'a [Token], usize, usize),
    /// Entries, how many of them make a line, and the number of the file's line.
    Rows(&'a [u32], usize, usize),
}

#[derive(Clone, Copy)]
pub(crate) struct Lines<'a> {
    input: Input<'a>,
    pub(crate) place: Place,
    /// How many lines it has passed.
    pub(crate) taken: usize,
}

impl<'a> Lines<'a> {
    /// Inner lines of `width` tokens each, which stand on or after `line`.
    pub(crate) fn of_tokens(tokens: &'a [Token], width: usize, line: usize) -> Self {
        Self { input: Input::Tokens(tokens, width, line), place: Place::default(), taken: 0 }
    }

    /// Inner lines of `width` entries each.
    pub(crate) fn of_rows(entries: &'a [u32], width: usize, line: usize) -> Self {
        Self { input: Input::Rows(entries, width, line), place: Place::default(), taken: 0 }
    }

    #[inline]
    pub(crate) fn next(&mut self) -> Option<Line<'a>> {
        let inner = Line { is_inner: true, ..Line::default() };
        let line = match &mut self.input {
            Input::Tokens(rest, width, line) => {
                *rest = &rest[rest.iter().take_while(|token| **token == Token::Break).count()..];
                let tokens = rest.split_off(..rest.len().min(*width).max(1))?;
                Line { number: tokens[0].line().unwrap_or(*line), tokens, ..inner }
            }
            Input::Rows(rest, width, line) => {
                Line { number: *line, plain: rest.split_off(..(*width).max(1))?, ..inner }
            }
            Input::Text(chunk, source) => {
                let place = &mut self.place;
                if place.group == chunk.groups.len() {
                    *chunk = chunk.next.get_or_init(|| source.chunk()).as_deref()?;
                    *place = Place { chunk: place.chunk + 1, ..Place::default() };
                }
                let LineGroup { line, text, tokens, entries, width, separator } =
                    &chunk.groups[place.group];
                let (number, plain) = (line + place.row, &entries[place.row * width..][..*width]);
                place.row += 1;
                if place.row * width == entries.len() {
                    (place.group, place.row) = (place.group + 1, 0);
                }
                Line {
                    number,
                    tokens,
                    is_inner: false,
                    written: text,
                    plain,
                    separator: *separator,
                }
            }
        };
        self.taken += 1;
        Some(line)
    }

    /// Takes at once the plain lines that are like the last one, if they have `width` entries each.
    pub(crate) fn take_plain_run(&mut self, width: usize) -> &'a [u32] {
        self.take_plain_rows(width, |entries| entries.len() / width)
    }

    /// The same for as many of those lines as `count` finds in their entries.
    pub(crate) fn take_plain_rows(
        &mut self,
        width: usize,
        count: impl FnOnce(&[u32]) -> usize,
    ) -> &'a [u32] {
        let (Input::Text(chunk, _), Place { group, row: row @ 1.., .. }) = (self.input, self.place)
        else {
            return &[];
        };
        let alike = &chunk.groups[group];
        if alike.width != width {
            return &[];
        }
        let entries = &alike.entries[row * width..];
        let rows = count(entries);
        self.taken += rows;
        (self.place.group, self.place.row) =
            if rows * width == entries.len() { (group + 1, 0) } else { (group, row + rows) };
        &entries[..rows * width]
    }

    pub(crate) fn peek(mut self) -> Option<Line<'a>> {
        self.next()
    }

    /// Takes the next line if `read` makes something of it.
    #[inline]
    pub(crate) fn take<T>(&mut self, read: impl FnOnce(Line<'a>) -> Option<T>) -> Option<T> {
        let mut ahead = *self;
        let value = read(ahead.next()?)?;
        *self = ahead;
        Some(value)
    }

    /// As `take`, but skips blank lines first.
    pub(crate) fn take_later<T>(&mut self, read: impl FnOnce(Line<'a>) -> Option<T>) -> Option<T> {
        let mut ahead = self.after_blanks();
        let value = ahead.take(read)?;
        *self = ahead;
        Some(value)
    }

    pub(crate) fn after_blanks(mut self) -> Self {
        while self.take(|line| line.is_blank().then_some(())).is_some() {}
        self
    }

    /// Fails if reading the source has failed, which looks to a cursor like the end of the text.
    pub(crate) fn check(&self) -> Result<()> {
        match self.input {
            Input::Text(_, source) => source.fault().map_or(Ok(()), Err),
            _ => Ok(()),
        }
    }

    /// Whether it has left the first chunk that is held.
    pub(crate) fn has_moved_on(&self) -> bool {
        self.place.chunk > 0
    }
}
