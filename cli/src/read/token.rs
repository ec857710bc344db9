//! The tokeniser. A run of numbers is one token, so a list of millions costs four bytes each.

use std::ops::Range;

use super::entries::{is_permutation, largest};

/// An entry with no queen: `_`, `?`, `NaN`, an empty cell.
pub(super) const GAP: u32 = u32::MAX;
/// The gap that programs counting from 0 write: `-1`.
pub(super) const MINUS_ONE: u32 = GAP - 1;
/// Any number too large for a board.
pub(super) const HUGE: u32 = GAP - 2;

pub(super) fn is_gap(entry: u32) -> bool {
    entry > HUGE
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) enum Token {
    /// These entries of `Tokens::numbers`.
    Numbers(Range<usize>),
    /// These bytes of the text, as are the next two.
    Word(Range<usize>),
    /// A number that is negative or not whole.
    Odd(Range<usize>),
    /// What stood in quotes inside brackets.
    Quoted(Range<usize>),
    Open,
    Close,
    /// `;` or `|` inside brackets, which ends a row.
    Break,
    /// What ends a label: `:`, `=`, an arrow, a dash or a quote.
    Label,
}

#[derive(Default)]
pub(super) struct Tokens {
    pub(super) tokens: Vec<Token>,
    pub(super) numbers: Vec<u32>,
    /// Whether empty cells at the ends of a row count, as they do in a partial board.
    pub(super) keep_empty_ends: bool,
    /// The size that a flag gives.
    pub(super) size: Option<u32>,
    /// Where the run being read began.
    run: usize,
    /// Commas since the last cell.
    commas: usize,
    depth: usize,
}

/// A whole number as an entry.
pub(super) fn entry(number: f64) -> Option<u32> {
    match number {
        -1.0 => Some(MINUS_ONE),
        0.0.. if number.fract() == 0.0 => Some((number as u32).min(HUGE)),
        _ => None,
    }
}

/// The number of up to nine digits that `text` begins with, and what follows it.
#[inline(always)]
pub(super) fn leading_number(text: &[u8]) -> Option<(u32, &[u8])> {
    let (mut value, mut rest) = (0, text);
    for _ in 0..9 {
        let [digit @ b'0'..=b'9', after @ ..] = rest else { break };
        (value, rest) = (value * 10 + u32::from(digit - b'0'), after);
    }
    (rest.len() < text.len() && !rest.first().is_some_and(u8::is_ascii_digit))
        .then_some((value, rest))
}

fn ends_word(c: char) -> bool {
    c.is_whitespace() || ",;|&\\:=()[]{}\"→│\u{feff}\u{200b}".contains(c)
}

impl Tokens {
    pub(super) fn read(&mut self, text: &str) {
        let bytes = text.as_bytes();
        self.tokens.clear();
        self.numbers.clear();
        (self.run, self.commas, self.depth) = (0, 0, 0);
        if bytes.len() > 1 << 20 && self.numbers.try_reserve(bytes.len() / 2).is_ok() {
            nqueens_core::prefer_huge_pages(self.numbers.spare_capacity_mut());
        }
        let mut at = 0;
        while let Some(&byte) = bytes.get(at) {
            at = match byte {
                b'0'..=b'9' => self.digits(text, at),
                b' ' => at + 1,
                b',' => {
                    self.commas += 1;
                    at + 1
                }
                _ => self.other(text, at),
            };
        }
        if self.keep_empty_ends && self.ends_in_empty_rows() {
            self.numbers.extend(std::iter::repeat_n(GAP, self.commas));
        }
        self.end_run();
    }

    /// Whether the commas after the last run are rows of a list. A spreadsheet also leaves some
    /// after a pair, a row of a matrix or a whole board.
    fn ends_in_empty_rows(&self) -> bool {
        let run = &self.numbers[self.run..];
        let fills_the_size = self.size.is_some_and(|size| size as usize == run.len() + self.commas);
        run.contains(&GAP)
            || self.commas > 1
                && largest(run) > 1
                && (fills_the_size || run.len() > 2 && !is_permutation(run))
    }

    /// The common case: digits, and then a separator.
    #[inline(always)]
    fn digits(&mut self, text: &str, start: usize) -> usize {
        let (bytes, mut end, mut value) = (text.as_bytes(), start, 0u64);
        while let Some(digit @ 0..10) = bytes.get(end).map(|byte| byte.wrapping_sub(b'0')) {
            (value, end) = (value.wrapping_mul(10).wrapping_add(digit.into()), end + 1);
        }
        let value = if end - start > 18 { HUGE } else { value.min(HUGE.into()) as u32 };
        match &bytes[end..] {
            [b',', after @ ..] if self.is_decimal_comma(&bytes[..start], after) => {
                self.decimal(text, start, end)
            }
            [] | [b' ' | b',' | b'\t' | b';' | b']' | b')', ..] => {
                self.cell(value);
                end
            }
            _ => self.word(text, start),
        }
    }

    /// Floats have many decimals after their comma, and spreadsheets put semicolons between them.
    #[inline(always)]
    fn is_decimal_comma(&self, before: &[u8], after: &[u8]) -> bool {
        match after {
            [b'0', b'0', b'0'..=b'9', b'0'..=b'9', ..] => true,
            [b'0', b';', b'0'..=b'9', ..] => self.depth == 0,
            [b'0'] => before.ends_with(b",0;"),
            _ => false,
        }
    }

    fn decimal(&mut self, text: &str, start: usize, comma: usize) -> usize {
        let end = text[comma + 1..].find(ends_word).map_or(text.len(), |len| comma + 1 + len);
        match text[start..end].replace(',', ".").parse().ok().and_then(entry) {
            Some(entry) => self.cell(entry),
            None => self.push(Token::Odd(start..end)),
        }
        end
    }

    fn other(&mut self, text: &str, at: usize) -> usize {
        let rest = &text[at..];
        let Some(c) = rest.chars().next() else { return text.len() };
        match c {
            ';' | '|' if self.depth > 0 => self.push(Token::Break),
            ';' => self.commas += 1,
            '(' | '[' | '{' => {
                self.push(Token::Open);
                self.depth += 1;
            }
            ')' | ']' | '}' if self.depth > 0 => {
                self.push(Token::Close);
                self.depth -= 1;
            }
            ')' | ']' | '}' | ':' | '=' | '→' | '>' => self.push(Token::Label),
            '-' if rest.starts_with("->") => self.push(Token::Label),
            '"' | '\'' => return self.quote(text, at, c),
            _ if ends_word(c) => {}
            _ => return self.word(text, at),
        }
        at + c.len_utf8()
    }

    fn quote(&mut self, text: &str, at: usize, quote: char) -> usize {
        let inside = text[at + 1..].find(quote).map(|len| at + 1..at + 1 + len);
        match inside.map(|inside| (text[inside.clone()].trim().parse::<u16>(), inside)) {
            Some((Ok(number), inside)) if self.depth == 0 || inside.len() < 4 => {
                self.cell(number.into());
                inside.end + 1
            }
            Some((_, inside)) if self.depth > 0 || inside.is_empty() => {
                if self.depth > 0 {
                    self.push(Token::Quoted(inside.clone()));
                }
                inside.end + 1
            }
            _ => {
                self.push(Token::Label);
                at + 1
            }
        }
    }

    fn word(&mut self, text: &str, start: usize) -> usize {
        let rest = &text[start..];
        let len = rest.find(ends_word).unwrap_or(rest.len());
        let len = len - usize::from(len > 2 && rest[..len].ends_with("->")) * 2;
        let (word, span) = (&rest[..len], start..start + len);
        let is = |names: &[&str]| names.iter().any(|name| word.eq_ignore_ascii_case(name));
        let number = word.trim_end_matches(['L', 'u', 'U']).parse::<f64>().ok();
        match number.filter(|number| !number.is_nan()).map(entry) {
            // `1.` before plain numbers counts lines; NumPy ends every float so.
            Some(Some(_))
                if start == 0
                    && word.ends_with('.')
                    && !rest[len..].contains('.')
                    && len < rest.len() =>
            {
                self.push(Token::Label);
            }
            Some(Some(entry)) => self.cell(entry),
            Some(None) => self.push(Token::Odd(span)),
            None if word == "-"
                && matches!(self.tokens.first(), Some(Token::Word(_)))
                && self.depth == 0 =>
            {
                self.push(Token::Label)
            }
            None if is(&["_", "?", ".", "-", "*", "na", "nan", "null", "none", "nil"]) => {
                self.cell(GAP)
            }
            None if is(&["true", "false"]) => self.cell((len == 4).into()),
            None => match word
                .split(['-', '/'])
                .map(|part| part.parse().ok().filter(|&part| part < HUGE))
                .collect::<Option<Vec<u32>>>()
            {
                // Three parts would be a date.
                Some(parts) if parts.len() > 3 => {
                    parts.into_iter().for_each(|part| self.cell(part))
                }
                _ => self.push(Token::Word(span)),
            },
        }
        start + len
    }

    #[inline(always)]
    fn cell(&mut self, entry: u32) {
        if self.commas > 0 {
            let empty = match self.numbers.len() > self.run {
                true => self.commas - 1,
                false if self.keep_empty_ends && self.tokens.is_empty() => self.commas,
                false => 0,
            };
            self.numbers.extend(std::iter::repeat_n(GAP, empty));
            self.commas = 0;
        }
        self.numbers.push(entry);
    }

    fn push(&mut self, token: Token) {
        self.end_run();
        self.tokens.push(token);
    }

    #[inline]
    fn end_run(&mut self) {
        if self.numbers.len() > self.run {
            self.tokens.push(Token::Numbers(self.run..self.numbers.len()));
        }
        (self.run, self.commas) = (self.numbers.len(), 0);
    }
}

/// The entries of a line that has nothing else but brackets.
pub(super) fn only_numbers(text: &str) -> Option<Vec<u32>> {
    let mut tokens = Tokens::default();
    tokens.read(text.trim_matches(['[', ']', '{', '}']));
    matches!(tokens.tokens[..], [Token::Numbers(_)]).then_some(tokens.numbers)
}
