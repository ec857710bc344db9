//! The fast path for plain text, which is whole numbers with one separator, and nearly all of any
//! large file. It is read without tokens. The text is not kept, since it can be rebuilt from its
//! numbers.

use std::fmt::Write;

use nqueens_core::threads;

use crate::read::entries::HUGE;
use crate::read::reserve::reserve;

const EACH_BYTE: u64 = u64::MAX / 0xff;

/// The bytes that a thread takes at a time.
pub(crate) const RANGE: usize = 1 << 20;

/// A run of this many numbers is taken for the start of a large board.
pub(crate) const LONG_RUN: usize = 1 << 16;

/// Stands for a comma and a space.
const SPACED_COMMA: u8 = b'_';

fn is_separator(byte: u8) -> bool {
    matches!(byte, b' ' | b',' | b';' | b'\t')
}

/// The number that `text` begins with, and what follows it. Leading zeros are not plain.
#[inline(always)]
pub(crate) fn leading_number(text: &[u8]) -> Option<(u32, &[u8])> {
    next_number(text, &mut 0)
}

/// The same among many. Most numbers of a large board are as long as the `longest` so far. Since that
/// length is known early, the processor can start on the next number before this one is done.
#[inline(always)]
fn next_number<'a>(text: &'a [u8], longest: &mut u32) -> Option<(u32, &'a [u8])> {
    let word = text
        .first_chunk()
        .copied()
        .unwrap_or_else(|| std::array::from_fn(|at| text.get(at).copied().unwrap_or(0)));
    // Eight digits at once: find the first byte above 9, and add up neighbours three times.
    let digits = u64::from_le_bytes(word) ^ (EACH_BYTE * 0x30);
    let len = ((digits.wrapping_add(EACH_BYTE * 0x76) | digits) & (EACH_BYTE * 0x80))
        .trailing_zeros()
        / 8;
    if len == 0 || len > 1 && word[0] == b'0' {
        return None;
    }
    let mut value = digits << (64 - 8 * len);
    value = (value.wrapping_mul(10 << 8 | 1) >> 8) & 0x00ff_00ff_00ff_00ff;
    value = (value.wrapping_mul(100 << 16 | 1) >> 16) & 0x0000_ffff_0000_ffff;
    value = value.wrapping_mul(10_000 << 32 | 1) >> 32;
    let mut rest = if len == *longest {
        &text[*longest as usize..]
    } else {
        if len > 4 && len > *longest {
            *longest = len;
        }
        &text[len as usize..]
    };
    while let [digit @ b'0'..=b'9', after @ ..] = rest {
        (value, rest) = (value * 10 + u64::from(digit - b'0'), after);
        if value >= HUGE.into() {
            return None;
        }
    }
    Some((value as u32, rest))
}

/// Adds the numbers that `text` begins with. Returns the rest, from the last number's end.
#[inline(always)]
fn run<'a>(text: &'a [u8], separator: u8, longest: &mut u32, entries: &mut Vec<u32>) -> &'a [u8] {
    let (mut rest, mut next) = (text, text);
    while let Some((entry, after)) = next_number(next, longest) {
        entries.push(entry);
        rest = after;
        match after {
            [byte, after @ ..] if *byte == separator && separator != SPACED_COMMA => next = after,
            [b',', b' ', after @ ..] if separator == SPACED_COMMA => next = after,
            _ => break,
        }
    }
    rest
}

/// Plain lines of one width.
pub(crate) struct PlainLines {
    pub(crate) entries: Vec<u32>,
    pub(crate) width: usize,
    pub(crate) separator: u8,
}

/// Takes the plain lines of one width that `text` begins with.
pub(crate) fn lines(text: &mut &[u8]) -> Option<PlainLines> {
    let is_spaced = leading_number(text)?.1.starts_with(b", ");
    let separator = if is_spaced { SPACED_COMMA } else { separator(text).unwrap_or(b' ') };
    let (mut entries, mut longest) = (Vec::new(), 0);
    let (mut own, mut width, mut whole) = (*text, 0, 0);
    loop {
        let rest = run(own, separator, &mut longest, &mut entries);
        width = if whole == 0 { entries.len() } else { width };
        match rest.strip_prefix(b" ").unwrap_or(rest) {
            [b'\r', b'\n', rest @ ..] | [b'\n' | b'\r', rest @ ..]
                if width > 0 && entries.len() == whole + width =>
            {
                (own, whole) = (rest, entries.len())
            }
            _ => break,
        }
    }
    entries.truncate(whole);
    *text = own;
    (whole > 0).then_some(PlainLines { entries, width, separator })
}

/// As [`lines`], but in ranges on threads. It stops at the first range that has anything else.
pub(crate) fn many_lines(text: &mut &[u8], threads: usize) -> Vec<PlainLines> {
    let mut ranges = Vec::from_iter(split(text, b'\n', threads).map(|range| (range, None)));
    threads::each(threads, ranges.iter_mut(), |(range, alike)| {
        let mut rest = *range;
        *alike = lines(&mut rest).filter(|_| rest.is_empty());
    });
    let whole = ranges
        .into_iter()
        .map_while(|(range, alike)| alike.inspect(|_| *text = &text[range.len()..]));
    whole.collect()
}

/// Cuts a text into `count` parts of about equal length, each of which ends with the byte `end`.
fn split(mut text: &[u8], end: u8, count: usize) -> impl Iterator<Item = &[u8]> {
    let share = text.len() / count;
    (0..count).map(move |_| {
        let end = text.get(share..).and_then(|later| memchr::memchr(end, later));
        text.split_off(..end.map_or(text.len(), |end| share + end + 1)).unwrap_or_default()
    })
}

/// How many threads to use for so many bytes.
pub(crate) fn threads_for(asked: usize, length: usize) -> usize {
    threads::wanted(asked, (length / RANGE).min(8) as u64)
}

/// What follows the first number, if that separates numbers.
pub(crate) fn separator(text: &[u8]) -> Option<u8> {
    leading_number(text)?.1.first().copied().filter(|&byte| is_separator(byte))
}

/// Reads the parts of one long line, by ranges on threads.
pub(crate) struct Ranges {
    separator: u8,
    /// The numbers of each range, and whether they were all of it.
    ranges: Vec<(Vec<u32>, bool)>,
}

impl Ranges {
    /// For a line of about `length` bytes.
    pub(crate) fn new(separator: u8, threads: usize, length: usize) -> Self {
        Self { separator, ranges: vec![Default::default(); threads_for(threads, length)] }
    }

    /// How much is best read at a time.
    pub(crate) fn bytes(&self) -> usize {
        self.ranges.len() * RANGE
    }

    /// Adds the numbers of `text`, if all of it is plain.
    pub(crate) fn read(&mut self, text: &[u8], entries: &mut Vec<u32>) -> bool {
        let (separator, count) = (self.separator, self.ranges.len());
        let parts = split(text, separator, count).zip(&mut self.ranges);
        threads::each(count, parts, |(part, range)| {
            // The vector moves to this thread's stack, since neighbours in `ranges` share a cache
            // line.
            let mut own = std::mem::take(&mut range.0);
            own.clear();
            let rest = run(part, separator, &mut 0, &mut own);
            let whole = rest.is_empty() || rest == [separator] && !own.is_empty();
            *range = (own, whole);
        });
        let whole = self.ranges.iter().all(|range| range.1);
        if whole {
            self.ranges.iter().for_each(|range| entries.extend(&range.0));
        }
        whole
    }
}

/// Goes on after a comma, on threads, for as long as the text is plain. Returns the rest.
pub(crate) fn long_array<'t>(mut text: &'t str, entries: &mut Vec<u32>, threads: usize) -> &'t str {
    reserve(entries, text.len() / 2);
    let mut ranges = Ranges::new(b',', threads, text.len());
    // Before a zero, a comma may be a decimal mark.
    let is_cut = |pair: &[u8]| matches!(pair, [b',', b'1'..=b'9']);
    while let Some(part) = text.as_bytes().get(..ranges.bytes())
        && let Some(comma) = part.windows(2).rposition(is_cut)
        && ranges.read(&part[..=comma], entries)
    {
        text = &text[comma + 1..];
    }
    text
}

/// The text of plain numbers.
pub(crate) fn to_text(entries: &[u32], separator: u8) -> String {
    let mut text = String::with_capacity(4 * entries.len() + 8);
    for entry in entries {
        match separator {
            _ if text.is_empty() => {}
            SPACED_COMMA => text += ", ",
            _ => text.push(separator.into()),
        }
        _ = write!(text, "{entry}");
    }
    text
}
