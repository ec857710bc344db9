//! Turns a line into tokens. Open brackets, or `...` after a number, join it to the next line.

use std::mem::take;

use super::plain::{Ranges, leading_number};
use super::token::Token::{self, BadNumber, Break, Group, Link, List, Name, Number, Quoted};
use super::token::{Run, Word};
use crate::error::{Error, Result};
use crate::read::entries::{GAP, HUGE, STAR, entry, is_permutation, largest};
use crate::read::options::Options;
use crate::read::reserve::reserve;
use crate::read::vocabulary::{Sense, sense};

const MAX_DEPTH: usize = 32;

#[derive(Default)]
pub(super) struct Lexer {
    options: Options,
    line: usize,
    /// The tokens since the last open bracket, and those around each such bracket.
    tokens: Vec<Token>,
    open: Vec<(Vec<Token>, char, usize)>,
    /// The numbers since the last token, their line, and whether they are truth values.
    run: Vec<u32>,
    run_line: usize,
    is_boolean_run: bool,
    /// Commas since the last number or token.
    commas: usize,
    json: bool,
    continued: bool,
}

fn ends_word(c: char) -> bool {
    c.is_whitespace() || ",，、;|&\\:=()[]{}\"→│\u{feff}\u{200b}".contains(c)
}

/// The entries of a text that has nothing else.
pub(in crate::read) fn numbers(text: &str) -> Option<Vec<u32>> {
    match &Lexer::default().read(text, 0).ok()??[..] {
        [only] => only.entries().map(Vec::from),
        _ => None,
    }
}

impl Lexer {
    pub(super) fn new(options: Options) -> Self {
        Self { options, ..Self::default() }
    }

    /// Whether no bracket or `...` joins the next line to this one.
    pub(super) fn is_idle(&self) -> bool {
        self.open.is_empty() && !self.continued
    }

    /// Fails if the input may not end here.
    pub(super) fn finish(&self) -> Result<()> {
        let (line, cause) = match self.open.first() {
            Some(&(.., line)) => (line, "a bracket is never closed"),
            None if self.continued => (self.line, "nothing follows the `...`"),
            None => return Ok(()),
        };
        Err(Error::at(line, format!("{cause}: the file may be truncated")))
    }

    /// Takes in a line without its comment, and returns the tokens unless more must follow.
    pub(super) fn read(&mut self, code: &str, line: usize) -> Result<Option<Vec<Token>>> {
        self.line = line;
        let shorter = code.strip_suffix("...").filter(|before| {
            let last = before.trim_end().chars().next_back();
            !self.open.is_empty() || last.is_some_and(|c| c.is_ascii_digit() || ",;=[".contains(c))
        });
        let code = shorter.unwrap_or(code);
        let mut rest = if self.is_idle() { self.after_bullet(code) } else { code };
        while let Some(c) = rest.chars().next() {
            rest = self.next(c, rest, &code[..code.len() - rest.len()])?;
        }
        // Prose, too, ends in a number and dots: `solving n = 8...`.
        self.continued =
            shorter.is_some() && (self.run.len() > 1 || code.trim_end().ends_with('='));
        if self.is_prose() {
            self.close();
        }
        if self.is_idle() {
            self.add_trailing_gaps();
            self.end_run();
            self.json = false;
            return Ok(Some(take(&mut self.tokens)));
        }
        let waits = self.run.is_empty() && self.tokens.last().is_none_or(Token::is_separator);
        if shorter.is_none() && self.commas == 0 && !waits {
            self.push(Break);
        }
        Ok(None)
    }

    /// Skips a list's bullet, which would otherwise be a row with no queen, as `1.` would be a
    /// column.
    fn after_bullet<'t>(&mut self, code: &'t str) -> &'t str {
        let Some((first, item)) = code.split_once(' ') else { return code };
        if let Some(Ok(number)) = first.strip_suffix('.').map(str::parse::<u16>)
            && !item.contains('.')
        {
            self.tokens.extend([Number(number.into()), Link]);
            return item;
        }
        let may_be_gap = self.options.puzzle && item.starts_with(|c: char| c.is_ascii_digit());
        if ["-", "*"].contains(&first) && !item.contains(first) && !may_be_gap {
            item
        } else {
            code
        }
    }

    /// A sentence may leave its parenthesis open.
    fn is_prose(&self) -> bool {
        matches!(self.open[..], [(_, '(' | '[', line)] if line == self.line)
            && self.commas == 0
            && self.tokens.iter().any(|token| matches!(token, Name(..)) && !token.is("model"))
            && self.tokens.iter().all(|token| matches!(token, Name(..) | Number(_)))
            && self.tokens.iter().flat_map(Token::word).any(|word| word.len() > 2)
    }

    /// Reads what `text` begins with, which is `c`, and returns the rest.
    #[inline]
    fn next<'t>(&mut self, c: char, text: &'t str, before: &str) -> Result<&'t str> {
        let (rest, inside) = (&text[c.len_utf8()..], !self.open.is_empty());
        match c {
            ' ' => {}
            '0'..='9' => return self.digits(text),
            ';' | '|' if inside => self.push(Break),
            ',' | '，' | '、' | ';' => self.commas += 1,
            '.' if before.ends_with([')', ']']) || before.ends_with("] ") && !inside => {}
            '.' if rest.starts_with(' ') => self.push_entry(GAP, false)?,
            '(' | '[' | '{' if self.open.len() == MAX_DEPTH => {
                return Err(Error::at(self.line, format!("brackets nest over {MAX_DEPTH} deep")));
            }
            '(' | '[' | '{' => {
                self.end_run();
                self.open.push((take(&mut self.tokens), c, self.line));
            }
            ')' | ']' | '}' if inside => self.close(),
            ':' if rest.starts_with('-')
                && !rest[1..].starts_with(|c: char| c.is_ascii_digit()) =>
            {
                self.push(Name(Sense::Negation, self.located_word(":-")));
                return Ok(&rest[1..]);
            }
            // Unless it is part of an arrow or a prompt, this is a comparison, which may forbid
            // squares.
            '>' | '\\'
                if self.options.puzzle
                    && (c == '>' || rest.starts_with('='))
                    && !before.ends_with(['-', '='])
                    && !matches!(before, "" | ">" | ">>") =>
            {
                self.push(Name(Sense::Negation, self.located_word(&text[..1])));
            }
            ')' | ']' | '}' | ':' | '=' | '→' | '>' => self.link(),
            '-' if rest.starts_with('>') || rest.starts_with("->") => {}
            '"' | '\'' => return self.quote(c, text),
            _ if ends_word(c) => {}
            _ => return self.word(text),
        }
        Ok(rest)
    }

    #[inline]
    fn digits<'t>(&mut self, text: &'t str) -> Result<&'t str> {
        let mut rest = text;
        while let Some((entry, after)) = leading_number(rest.as_bytes()) {
            let len = rest.len() - after.len();
            let skip = match after {
                // Floats have many decimals after a comma, and sheets put semicolons between them.
                [b',', b'0', b'0', b'0'..=b'9', b'0'..=b'9', ..] => return self.decimal(rest, len),
                [b',', b'0', b';', b'0'..=b'9', ..] if self.open.is_empty() => {
                    self.push_entry(entry, false)?;
                    let last =
                        rest[len + 3..].strip_suffix(",0").filter(|last| !last.contains(','));
                    return Ok(match last {
                        Some(last) => self.word(last).map(|_| "")?,
                        None => &rest[len + 2..],
                    });
                }
                [b',', b' ', ..] => 2,
                [b',' | b' ', ..] => 1,
                [] | [b'\t' | b';' | b']' | b')', ..] => 0,
                _ => break,
            };
            self.push_entry(entry, false)?;
            self.commas = usize::from(after.first() == Some(&b','));
            rest = &rest[len + skip..];
            if self.run.len() == 1 << 16 {
                reserve(&mut self.run, rest.len() / 2);
                if skip == 1 && after[0] == b',' {
                    rest = self.long_array(rest);
                }
            }
        }
        if rest.len() == text.len() { self.word(text) } else { Ok(rest) }
    }

    /// Goes on after a comma, on threads, for as long as the text is plain. Returns the rest.
    fn long_array<'t>(&mut self, mut text: &'t str) -> &'t str {
        let mut ranges = Ranges::new(b',', self.options.threads, text.len());
        // Before a zero, a comma may be a decimal mark.
        let is_cut = |pair: &[u8]| matches!(pair, [b',', b'1'..=b'9']);
        while let Some(part) = text.as_bytes().get(..ranges.bytes())
            && let Some(comma) = part.windows(2).rposition(is_cut)
            && ranges.read(&part[..=comma], &mut self.run)
        {
            text = &text[comma + 1..];
        }
        text
    }

    fn decimal<'t>(&mut self, text: &'t str, comma: usize) -> Result<&'t str> {
        let len = text[comma + 1..].find(ends_word).map_or(text.len(), |len| comma + 1 + len);
        self.word(&text[..len].replace(',', "."))?;
        Ok(&text[len..])
    }

    fn quote<'t>(&mut self, quote: char, text: &'t str) -> Result<&'t str> {
        let Some((inside, rest)) = string(&text[1..], quote) else {
            return if quote == '"' { Ok(&text[1..]) } else { self.word(text) };
        };
        let (outside, is_key) = (self.open.is_empty(), rest.trim_start().starts_with(':'));
        self.json |= is_key && !outside && quote == '"';
        match inside.trim().parse().ok().and_then(entry) {
            // In brackets, four digits are a board or a row of one.
            Some(entry) if outside || is_key || inside.len() < 4 => {
                self.push_entry(entry, false)?
            }
            _ if is_key => self.push(Name(sense(&inside), self.located_word(&inside))),
            _ if !outside || inside.contains('\n') => self.push(Quoted(self.located_word(&inside))),
            _ if inside.is_empty() => {}
            // A cell of a table, which may hold anything.
            _ => {
                self.push(Break);
                let mut cell = &text[1..text.len() - rest.len() - 1];
                while let Some(c) = cell.chars().next() {
                    let is_quote = c == quote || c == '"';
                    cell = if is_quote { &cell[1..] } else { self.next(c, cell, "")? };
                }
                self.push(Break);
            }
        }
        Ok(rest)
    }

    fn word<'t>(&mut self, text: &'t str) -> Result<&'t str> {
        let mut len = text.find(ends_word).unwrap_or(text.len());
        if let Some(arrow) = text[..len].find("->").filter(|&arrow| arrow > 0) {
            len = arrow;
        }
        let (word, rest) = text.split_at(len);
        let is = |names: &[&str]| names.iter().any(|name| word.eq_ignore_ascii_case(name));
        let after_name = self.open.is_empty() && matches!(self.tokens.first(), Some(Name(..)));
        let is_last = || rest.trim_start().starts_with(|c: char| c.is_ascii_digit());
        match word.trim_end_matches(['L', 'u', 'U']).parse().map(entry) {
            Ok(Some(entry)) => self.push_entry(entry, false)?,
            Ok(None) => self.push(BadNumber(self.located_word(word))),
            // R's vector.
            _ if word == "c" && rest.starts_with('(') => {
                self.push(Name(Sense::Filler, self.located_word(word)))
            }
            _ if word == "be" || word == "<-" || word == "-" && after_name => self.link(),
            _ if word == "*" => self.push_entry(STAR, false)?,
            _ if is(&["_", "?", ".", "-", "na", "null", "none", "nil", "<>"]) => {
                self.push_entry(GAP, false)?;
            }
            _ if is(&["true", "false"]) => self.push_entry((len == 4).into(), true)?,
            _ if word == "and" && self.run.len() > 2 && is_last() => self.commas = 0,
            _ => match dashed(word) {
                Some(parts) => {
                    parts.into_iter().try_for_each(|part| self.push_entry(part, false))?
                }
                None => self.push(Name(sense(word), self.located_word(word))),
            },
        }
        Ok(rest)
    }

    fn located_word(&self, text: &str) -> Word {
        Word { text: text.into(), line: self.line }
    }

    #[inline(always)]
    fn push_entry(&mut self, entry: u32, truth: bool) -> Result<()> {
        if self.is_boolean_run != truth && self.open.is_empty() {
            self.end_run();
        }
        if self.run.is_empty() {
            (self.run_line, self.is_boolean_run) = (self.line, truth);
            let leading = self.options.puzzle && self.tokens.is_empty() && self.open.is_empty();
            self.run.resize(if leading { self.commas } else { 0 }, GAP);
        } else if self.commas != 1 {
            if self.json {
                return Err(Error::at(
                    self.line,
                    "not valid JSON: expected one comma between numbers",
                ));
            }
            self.run.extend(std::iter::repeat_n(GAP, self.commas.saturating_sub(1)));
        }
        self.commas = 0;
        self.run.push(entry);
        Ok(())
    }

    /// In a puzzle, commas after the last number are empty rows. But a spreadsheet also leaves some
    /// after a pair, a row of a matrix or a whole board.
    fn add_trailing_gaps(&mut self) {
        let (run, commas) = (&self.run, self.commas);
        if !self.options.puzzle || commas == 0 || !self.tokens.is_empty() {
            return;
        }
        let fills = self.options.size.is_some_and(|size| size as usize == run.len() + commas);
        let partial = || largest(run) > 1 && (fills || run.len() > 2 && !is_permutation(run));
        if run.contains(&GAP) || commas > 1 && partial() {
            self.run.extend(std::iter::repeat_n(GAP, commas));
        }
    }

    fn link(&mut self) {
        // In `{0: 1, 1: 3}` a value and the next key stand side by side.
        if let ([value, key], Some(Link)) = (&self.run[..], self.tokens.last()) {
            self.tokens.extend([Number(*value), Number(*key)]);
            self.run.clear();
        }
        if !self.run.is_empty() || self.tokens.last() != Some(&Link) {
            self.push(Link);
        }
    }

    fn close(&mut self) {
        self.end_run();
        let Some((outer, _, line)) = self.open.pop() else { return };
        let mut members = std::mem::replace(&mut self.tokens, outer);
        // Essence ends a matrix with its indices: `[4, 2; int(1..2)]`.
        if matches!(&members[..], [.., Break, name, _] if name.is("int")) {
            members.truncate(members.len() - 3);
        }
        while members.pop_if(|last| *last == Break).is_some() {}
        members.drain(..members.iter().take_while(|first| **first == Break).count());
        self.tokens.push(match &mut members[..] {
            [] => List(Run { entries: Vec::new(), line }),
            [Number(only)] => List(Run { entries: vec![*only], line }),
            [Token::Run(run)] => List(Run { entries: take(&mut run.entries), line }),
            _ => Group(members, line),
        });
    }

    fn push(&mut self, token: Token) {
        self.end_run();
        self.tokens.push(token);
    }

    fn end_run(&mut self) {
        match self.run[..] {
            [] => {}
            // A truth value alone is a program's verdict, and no entry.
            [truth] if self.is_boolean_run && self.open.is_empty() => {
                let word = self.located_word(if truth == 1 { "true" } else { "false" });
                self.tokens.push(Name(Sense::Other, word));
            }
            [only] => self.tokens.push(Number(only)),
            _ => {
                self.run.shrink_to_fit();
                let run = Run { entries: take(&mut self.run), line: self.run_line };
                self.tokens.push(Token::Run(run));
            }
        }
        self.run.clear();
        (self.commas, self.is_boolean_run) = (0, false);
    }
}

/// The content of a string whose opening quote came before `text`, and what follows it.
fn string(text: &str, quote: char) -> Option<(String, &str)> {
    let (mut inside, mut rest) = (String::new(), text);
    loop {
        let (plain, end) = rest.split_at(rest.find([quote, '\\'])?);
        inside += plain;
        let Some(escape) = end.strip_prefix('\\') else { return Some((inside, &end[1..])) };
        let (c, len) = match escape.chars().next()? {
            'n' => ('\n', 1),
            'r' => ('\r', 1),
            't' => ('\t', 1),
            'u' => {
                let unit = u32::from_str_radix(escape.get(1..5)?, 16).ok()?;
                (char::from_u32(unit).unwrap_or(char::REPLACEMENT_CHARACTER), 5)
            }
            c => (c, c.len_utf8()),
        };
        inside.push(c);
        rest = &escape[len..];
    }
}

/// `5-1-8-4` as its numbers. Three would be a date, and `4/4/4/4` is an empty FEN.
fn dashed(word: &str) -> Option<Vec<u32>> {
    let parts = word.split(['-', '/']).map(|part| part.parse().ok().filter(|&part| part < HUGE));
    let parts: Vec<u32> = parts.collect::<Option<_>>()?;
    let is_fen = word.contains('/') && parts.iter().all(|&part| part as usize == parts.len());
    (parts.len() > 3 && !is_fen).then_some(parts)
}
