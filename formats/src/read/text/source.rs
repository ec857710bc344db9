//! Cuts a stream of bytes into lines, whether LF, CRLF or CR ends them.

use std::io::{ErrorKind, Read};

use memchr::{memchr2, memrchr, memrchr2};

use super::comment::{code, visible};
use super::lexer::Lexer;
use super::plain::{self, PlainLines, RANGE, Ranges};
use super::token::Token;
use crate::encoding::decode_8_bit;
use crate::error::{Error, Result};
use crate::read::options::Options;
use crate::read::reserve::reserve;

/// Bytes read at a time.
const BLOCK: usize = 1 << 17;

/// One line of tokens, or consecutive plain lines of the same width.
#[derive(Default)]
pub(super) struct LineGroup {
    pub(super) line: usize,
    /// Empty if brackets joined several lines.
    pub(super) text: String,
    pub(super) tokens: Vec<Token>,
    pub(super) entries: Vec<u32>,
    pub(super) width: usize,
    pub(super) separator: u8,
}

pub(in crate::read) struct Source<'a> {
    bytes: Box<dyn Read + 'a>,
    /// The approximate number of bytes, by which memory for a long line is reserved at once.
    length: usize,
    options: Options,
    /// What has been read of lines that are not passed on yet.
    buffer: Vec<u8>,
    ended: bool,
    after_return: bool,
    /// Whether the last read had only plain lines. If so, the next is long enough for all threads.
    is_plain: bool,
    threads: usize,
    /// The last line's number, and the first of those that the lexer is joining.
    line: usize,
    first: usize,
    lexer: Lexer,
    comment: Option<&'static str>,
    /// An error on a line after those that were passed on. It is returned by the next read.
    fault: Option<Error>,
}

impl<'a> Source<'a> {
    pub(in crate::read) fn new(bytes: impl Read + 'a, length: usize, options: Options) -> Self {
        Self {
            bytes: Box::new(bytes),
            length,
            options,
            buffer: Vec::new(),
            ended: false,
            after_return: false,
            is_plain: false,
            threads: plain::threads_for(options.threads, length),
            line: 0,
            first: 0,
            lexer: Lexer::new(options),
            comment: None,
            fault: None,
        }
    }

    /// The next lines, or none at the end.
    pub(super) fn read(&mut self) -> Result<Vec<LineGroup>> {
        let mut groups = Vec::new();
        while groups.is_empty() {
            if let Some(fault) = self.fault.take() {
                return Err(fault);
            }
            if self.ended && self.buffer.is_empty() {
                if self.comment.is_some() {
                    return Err(Error::at(self.line, "a comment is never closed"));
                }
                return self.lexer.finish().map(|()| groups);
            }
            let end = self.whole_lines(&mut groups)?;
            let mut buffer = std::mem::take(&mut self.buffer);
            self.fault = self.lines(&buffer[..end], &mut groups).err();
            buffer.drain(..end);
            self.buffer = buffer;
        }
        Ok(groups)
    }

    /// Reads until the buffer has a line's end, and returns the length up to the last. A long plain
    /// line is passed on instead.
    fn whole_lines(&mut self, groups: &mut Vec<LineGroup>) -> Result<usize> {
        let (mut searched, mut long) = (0, false);
        loop {
            if self.after_return && !self.buffer.is_empty() {
                self.buffer.drain(..usize::from(self.buffer[0] == b'\n'));
                self.after_return = false;
            }
            if let Some(end) = memrchr2(b'\n', b'\r', &self.buffer[searched..]) {
                self.after_return = self.buffer[searched + end..] == *b"\r";
                return Ok(searched + end + 1);
            }
            if !long && self.buffer.len() >= BLOCK {
                long = true;
                if let Some(group) = self.long_line()? {
                    groups.push(group);
                    return Ok(0);
                }
                reserve(&mut self.buffer, self.length.min(1 << 30));
                searched = 0;
                continue;
            }
            searched = self.buffer.len();
            if self.ended {
                self.buffer.push(b'\n');
            } else {
                self.fill(if self.is_plain && self.threads > 1 {
                    self.threads * RANGE
                } else {
                    BLOCK
                })?;
            }
        }
    }

    /// Reads once, so that lines from a slow pipe are not held back.
    fn fill(&mut self, most: usize) -> Result<()> {
        let len = self.buffer.len();
        self.buffer.resize(len + most.min(self.length.saturating_add(64)), 0);
        let read = self.bytes.read(&mut self.buffer[len..]);
        self.buffer.truncate(len + *read.as_ref().unwrap_or(&0));
        match read {
            Err(error) if error.kind() == ErrorKind::Interrupted => {}
            read => self.ended = read? == 0,
        }
        Ok(())
    }

    /// Reads the line that fills the buffer, without holding its text, if it is plain.
    fn long_line(&mut self) -> Result<Option<LineGroup>> {
        let Some(separator) = plain::separator(&self.buffer).filter(|_| self.is_idle()) else {
            return Ok(None);
        };
        let mut ranges = Ranges::new(separator, self.options.threads, self.length);
        let mut entries = Vec::new();
        reserve(&mut entries, self.length.min(u32::MAX as usize) / 4);
        loop {
            while !self.ended && self.buffer.len() < ranges.bytes() {
                self.fill(2 * BLOCK)?;
            }
            let text = &self.buffer[..];
            let end = memchr2(b'\n', b'\r', text).or(self.ended.then_some(text.len()));
            let cut = end.or_else(|| memrchr(separator, text).map(|last| last + 1));
            let Some(cut) = cut.filter(|&cut| ranges.read(&text[..cut], &mut entries)) else {
                self.buffer.splice(..0, plain::to_text(&entries, separator).into_bytes());
                return Ok(None);
            };
            self.after_return = text.get(cut) == Some(&b'\r');
            self.buffer.drain(..text.len().min(cut + usize::from(end.is_some())));
            if end.is_some() {
                entries.shrink_to_fit();
                let width = entries.len();
                return Ok(Some(self.group(PlainLines { entries, width, separator })));
            }
        }
    }

    fn is_idle(&self) -> bool {
        self.lexer.is_idle() && self.comment.is_none()
    }

    /// Turns text into groups of lines. `text` must end where a line does.
    fn lines(&mut self, mut text: &[u8], groups: &mut Vec<LineGroup>) -> Result<()> {
        if self.is_plain && self.threads > 1 && text.len() > RANGE {
            let ranges = plain::many_lines(&mut text, self.threads);
            groups.extend(ranges.into_iter().map(|alike| self.group(alike)));
        }
        self.is_plain = self.is_idle();
        while !text.is_empty() {
            if self.is_idle()
                && let Some(alike) = plain::lines(&mut text)
            {
                groups.push(self.group(alike));
                continue;
            }
            let (line, rest) = text.split_at(memchr2(b'\n', b'\r', text).unwrap_or(text.len()));
            text = rest.strip_prefix(b"\r\n").or(rest.get(1..)).unwrap_or_default();
            (self.line, self.is_plain) = (self.line + 1, false);
            let alone = self.lexer.is_idle();
            self.first = if alone { self.line } else { self.first };
            let line = decode_8_bit(line);
            let line = visible(&line, &mut self.comment);
            let line = line.trim_matches(['\u{feff}', '\x1a']);
            if let Some(tokens) = self.lexer.read(code(line.trim()), self.line)? {
                // No form needs the text of a large array.
                let is_needed = alone && !(line.len() > RANGE && line.ends_with([']', '}']));
                let text = if is_needed { line.into() } else { String::new() };
                groups.push(LineGroup { line: self.first, text, tokens, ..LineGroup::default() });
            }
        }
        Ok(())
    }

    fn group(&mut self, PlainLines { entries, width, separator }: PlainLines) -> LineGroup {
        let line = self.line + 1;
        self.line += entries.len() / width;
        LineGroup { line, entries, width, separator, ..LineGroup::default() }
    }
}
