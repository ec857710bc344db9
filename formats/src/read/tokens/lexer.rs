//! Turns a line of a log, of prose or of source code into tokens. Open brackets, or `...` after a
//! number, join it to the next line.

use std::borrow::Cow;
use std::mem::take;

use super::declaration::without_types;
use super::plain::{self, leading_number};
use super::run::{Run, Separator, take_entries};
use super::token::Token::{self, BadNumber, Break, Link, Name, Number, Quoted};
use super::token::{MAX_DEPTH, Word, quoted_entry, string};
use crate::error::{Error, Result};
use crate::read::entries::{DASH, GAP, HUGE, STAR, entry, is_permutation, largest};
use crate::read::options::Options;
use crate::read::vocabulary::Sense;

#[derive(Default)]
pub(crate) struct Lexer {
    options: Options,
    line: usize,
    /// The tokens since the last open bracket, and those around each such bracket.
    tokens: Vec<Token>,
    open: Vec<(Vec<Token>, char, usize)>,
    /// The numbers since the last token, and whether they are truth values.
    run: Run,
    is_boolean_run: bool,
    /// What has come since the last number, and what followed the run's first.
    separator: Separator,
    first_separator: Separator,
    /// Commas since the last number or token.
    commas: usize,
    continued: bool,
}

#[inline]
fn ends_word(c: char) -> bool {
    let is_bracket = matches!(c, '(' | ')' | '[' | ']' | '{' | '}' | '"');
    let is_sign = matches!(c, ',' | ';' | '|' | '&' | '\\' | ':' | '=' | '，' | '、' | '→' | '│');
    is_bracket || is_sign || c.is_whitespace() || matches!(c, '\u{feff}' | '\u{200b}')
}

/// `5,0;1,0;8,0` as `5;1;8`. Sheets put semicolons between numbers that have a decimal comma.
fn without_decimals(code: &str) -> Option<String> {
    let cells = code.strip_suffix(",0").filter(|cells| cells.contains(",0;"))?;
    Some(cells.replace(",0;", ";")).filter(|cells| !cells.contains(','))
}

impl Lexer {
    pub(crate) fn new(options: Options) -> Self {
        Self { options, ..Self::default() }
    }

    /// Whether no bracket or `...` joins the next line to this one.
    pub(crate) fn is_idle(&self) -> bool {
        self.open.is_empty() && !self.continued
    }

    /// Fails if the input may not end here.
    pub(crate) fn finish(&self) -> Result<()> {
        let (line, cause) = match self.open.first() {
            Some(&(.., line)) => (line, "a bracket is never closed"),
            None if self.continued => (self.line, "nothing follows the `...`"),
            None => return Ok(()),
        };
        Err(Error::at(line, format!("{cause}: the file may be truncated")))
    }

    /// Takes in a line without its comment, and returns the tokens unless more must follow.
    pub(crate) fn read(&mut self, code: &str, line: usize) -> Result<Option<Vec<Token>>> {
        self.line = line;
        let rewritten =
            self.is_idle().then(|| without_types(code).or_else(|| without_decimals(code)));
        let code = &*rewritten.flatten().map_or(Cow::from(code), Cow::from);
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
            return Ok(Some(take(&mut self.tokens)));
        }
        let waits = self.run.is_empty() && self.tokens.last().is_none_or(Token::is_separator);
        if shorter.is_none() && self.commas == 0 && !waits {
            self.push(Break);
        }
        Ok(None)
    }

    /// The tokens of a table's row, which no bracket joins to the next.
    pub(crate) fn read_alone(&mut self, code: &str, line: usize) -> Vec<Token> {
        let tokens = self.read(code, line).ok().flatten();
        let tokens = tokens.unwrap_or_else(|| {
            while !self.open.is_empty() {
                self.close();
            }
            self.end_run();
            self.continued = false;
            take(&mut self.tokens)
        });
        if tokens.is_empty() { vec![Break] } else { tokens }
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
            ' ' => self.separator.add(c),
            '0'..='9' => return Ok(self.digits(text)),
            ';' | '|' if inside => self.push(Break),
            ',' | '，' | '、' | ';' => {
                self.separator.add(c);
                self.commas += 1;
            }
            '.' if before.ends_with([')', ']']) || before.ends_with("] ") && !inside => {}
            '.' if rest.starts_with(' ') => self.push_entry(GAP, false),
            '(' | '[' | '{' if self.open.len() == MAX_DEPTH => {
                return Err(Error::at(self.line, format!("brackets nest over {MAX_DEPTH} deep")));
            }
            '(' | '[' | '{' => {
                self.end_run();
                self.open.push((take(&mut self.tokens), c, self.line));
            }
            ']' | '}'
                if self
                    .open
                    .last()
                    .is_some_and(|open| open.1 == if c == ']' { '{' } else { '[' }) =>
            {
                return Err(Error::at(
                    self.line,
                    format!("`{c}` closes a bracket of another kind"),
                ));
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
            _ if ends_word(c) => self.separator.add(c),
            _ => return Ok(self.word(text)),
        }
        Ok(rest)
    }

    #[inline]
    fn digits<'t>(&mut self, text: &'t str) -> &'t str {
        if let [
            _,
            b'0'..=b'9',
            b':',
            b'0'..=b'5',
            b'0'..=b'9',
            b':',
            b'0'..=b'5',
            b'0'..=b'9',
            ..,
        ] = text.as_bytes()
        {
            let (time, rest) =
                text.split_at(8 + text[8..].find(ends_word).unwrap_or(text.len() - 8));
            self.push(Name(Sense::Filler, self.located_word(time)));
            return rest;
        }
        let Some((entry, after)) = leading_number(text.as_bytes()) else { return self.word(text) };
        let rest = &text[text.len() - after.len()..];
        match after {
            // Floats have many decimals after a comma.
            [b',', b'0', b'0', b'0'..=b'9', b'0'..=b'9', ..] => {
                let decimals = rest[1..].find(ends_word).unwrap_or(rest.len() - 1);
                let (number, rest) = text.split_at(text.len() - rest.len() + 1 + decimals);
                self.word(&number.replace(',', "."));
                return rest;
            }
            [] | [b',' | b' ' | b'\t' | b';' | b']' | b')', ..] => self.push_entry(entry, false),
            _ => return self.word(text),
        }
        match rest.strip_prefix(',') {
            Some(more) if self.run.len() == plain::LONG_RUN && self.run.separators.is_empty() => {
                (self.separator, self.commas) = (Separator::COMMA, 1);
                plain::long_array(more, &mut self.run.entries, self.options.threads)
            }
            _ => rest,
        }
    }

    fn quote<'t>(&mut self, quote: char, text: &'t str) -> Result<&'t str> {
        let Some((inside, rest)) = string(&text[1..], quote) else {
            return Ok(if quote == '"' { &text[1..] } else { self.word(text) });
        };
        let (outside, is_key) = (self.open.is_empty(), rest.trim_start().starts_with(':'));
        match quoted_entry(&inside, outside || is_key) {
            Some(entry) => self.push_entry(entry, false),
            _ if is_key => self.push(Token::name(&inside, self.line)),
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
                while !self.open.is_empty() {
                    self.close();
                }
                self.push(Break);
            }
        }
        Ok(rest)
    }

    fn word<'t>(&mut self, text: &'t str) -> &'t str {
        let mut len = text.find(ends_word).unwrap_or(text.len());
        if let Some(arrow) = text.as_bytes()[..len].windows(2).position(|two| two == b"->") {
            len = if arrow > 0 { arrow } else { len };
        }
        let (word, rest) = text.split_at(len);
        // NumPy prints a number with its type: `np.int64(4)`.
        let (word, rest) =
            typed_number(rest).filter(|_| word.starts_with("np.")).unwrap_or((word, rest));
        let is = |names: &[&str]| names.iter().any(|name| word.eq_ignore_ascii_case(name));
        let is_last = || rest.trim_start().starts_with(|c: char| c.is_ascii_digit());
        match word.trim_end_matches(['L', 'u', 'U']).parse().map(entry) {
            Ok(Some(entry)) => self.push_entry(entry, false),
            Ok(None) => self.push(BadNumber(self.located_word(word))),
            // R's vector.
            _ if word == "c" && rest.starts_with('(') => {
                self.push(Name(Sense::Filler, self.located_word(word)))
            }
            _ if word == "be" || word == "<-" || word == "-" && self.is_link(rest) => self.link(),
            _ if word == "*" => self.push_entry(STAR, false),
            _ if word == "-" || word == "–" => self.push_entry(DASH, false),
            _ if is(&["_", "?", ".", "na", "null", "none", "nil", "<>"]) => {
                self.push_entry(GAP, false)
            }
            _ if is(&["true", "false"]) => self.push_entry((len == 4).into(), true),
            _ if word == "and" && self.run.len() > 2 && is_last() => self.commas = 0,
            _ => match dashed(word) {
                Some(parts) => parts.into_iter().for_each(|part| self.push_entry(part, false)),
                None => self.push(Token::name(word, self.line)),
            },
        }
        rest
    }

    /// Whether a dash before `rest` ties a label to its value, and is not one of many between numbers.
    fn is_link(&self, rest: &str) -> bool {
        let is_first = || {
            self.run.len() == 1
                && self.tokens.last() == Some(&Link)
                && rest.matches(" - ").nth(1).is_some()
        };
        let after_label = self.open.is_empty() && matches!(self.tokens.first(), Some(Name(..)));
        after_label && !matches!(self.run[..], [.., DASH, _]) && !is_first()
    }

    fn located_word(&self, text: &str) -> Word {
        Word::new(text, self.line)
    }

    #[inline(always)]
    fn push_entry(&mut self, entry: u32, truth: bool) {
        if self.is_boolean_run != truth && self.open.is_empty() {
            self.end_run();
        }
        let (separator, commas) = (take(&mut self.separator), take(&mut self.commas));
        let Run { entries, separators, line } = &mut self.run;
        if entries.is_empty() {
            (*line, self.is_boolean_run) = (self.line, truth);
            let leading = self.options.puzzle && self.tokens.is_empty() && self.open.is_empty();
            entries.resize(if leading { commas } else { 0 }, GAP);
            self.first_separator = Separator::COMMA;
        } else {
            if entries.len() == 1 {
                self.first_separator = separator;
            }
            let earlier = entries.len() - 1;
            entries.extend(std::iter::repeat_n(GAP, commas.saturating_sub(1)));
            if separator != self.first_separator || !separators.is_empty() {
                separators.resize(earlier, self.first_separator);
                separators.resize(entries.len(), separator);
            }
        }
        entries.push(entry);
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
            self.run.entries.extend(std::iter::repeat_n(GAP, commas));
        }
    }

    fn link(&mut self) {
        // In `{0: 1, 1: 3}` a value and the next key stand side by side.
        if let ([value, key], Some(Link)) = (&self.run[..], self.tokens.last()) {
            self.tokens.extend([Number(*value), Number(*key)]);
            self.run = Run::default();
        }
        if !self.run.is_empty() || self.tokens.last() != Some(&Link) {
            self.push(Link);
        }
    }

    fn close(&mut self) {
        self.end_run();
        let Some((outer, opener, line)) = self.open.pop() else { return };
        let mut members = std::mem::replace(&mut self.tokens, outer);
        // Essence ends a matrix with its indices: `[4, 2; int(1..2)]`.
        if matches!(&members[..], [.., Break, name, _] if name.is("int")) {
            members.truncate(members.len() - 3);
        }
        while members.pop_if(|last| *last == Break).is_some() {}
        members.drain(..members.iter().take_while(|first| **first == Break).count());
        // Where the comma is a decimal mark, a square is `(1;2)` or `(1|2)`.
        if let ('(', &[Number(row), Break, Number(column)]) = (opener, &members[..]) {
            members = vec![Token::Run(Run::new(vec![row, column], line))];
        }
        self.tokens.push(Token::in_brackets(members, line));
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
                let Run { entries, separators, line } = &mut self.run;
                let run = Run {
                    entries: take_entries(entries),
                    separators: take(separators),
                    line: *line,
                };
                self.tokens.push(Token::Run(run));
            }
        }
        self.run.entries.clear();
        (self.commas, self.is_boolean_run) = (0, false);
    }
}

/// The number in `(4)` at the start of a text, and the rest.
fn typed_number(text: &str) -> Option<(&str, &str)> {
    let inside = text.strip_prefix('(')?;
    let (number, rest) =
        inside.split_at(inside.find(|c: char| !c.is_ascii_digit() && !"-.".contains(c))?);
    Some((number, rest.strip_prefix(')')?)).filter(|_| !number.is_empty())
}

/// `5-1-8-4` as its numbers. Three would be a date, and `4/4/4/4` is an empty FEN.
fn dashed(word: &str) -> Option<Vec<u32>> {
    let parts = word.split(['-', '/']).map(|part| part.parse().ok().filter(|&part| part < HUGE));
    let parts: Vec<u32> = parts.collect::<Option<_>>()?;
    let is_fen = word.contains('/') && parts.iter().all(|&part| part as usize == parts.len());
    (parts.len() > 3 && !is_fen).then_some(parts)
}
