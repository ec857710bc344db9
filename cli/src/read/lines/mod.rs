//! Recognises what each line is, and passes its content on as rows.

mod bare;
mod data;
mod labelled;
mod notations;
mod octave;
mod table;

use super::boards::Boards;
use super::brackets::{Unclosed, without_comment};
use super::found::Summary;
use super::header::Header;
use super::rows::Rows;
use super::token::{Token, Tokens, is_gap, only_numbers};
use super::{at, chess, grid, json};
use crate::process::Result;

/// These would otherwise pass for comments.
const SHEET_ERRORS: &[&str] = &["#DIV/0!", "#N/A", "#NAME?", "#NULL!", "#NUM!", "#REF!", "#VALUE!"];

pub(super) struct Lines<'a> {
    rows: Rows<'a>,
    tokens: Tokens,
    unclosed: Unclosed,
    /// The line being read, from 1.
    line: usize,
    header: Option<Header>,
    /// The value in the table's board column on the last line.
    board: Option<u32>,
    /// The queens of a CSPLib instance, which is whole only at the end of the file.
    instance: Option<(Vec<[u32; 2]>, usize)>,
    variable: Option<octave::Variable>,
    /// In a picture of ours, only the metadata counts.
    picture: bool,
    /// How many quoted strings are being read as lines, one inside another.
    quoted: usize,
}

impl<'a> Lines<'a> {
    pub(super) fn new(boards: Boards<'a>) -> Self {
        let mut tokens = Tokens::default();
        (tokens.keep_empty_ends, tokens.size) = (boards.options.partial, boards.options.flags.size);
        Self {
            rows: Rows::new(boards),
            tokens,
            unclosed: Unclosed::default(),
            line: 0,
            header: None,
            board: None,
            instance: None,
            variable: None,
            picture: false,
            quoted: 0,
        }
    }

    #[inline]
    pub(super) fn read(&mut self, text: &str) -> Result<()> {
        self.line += 1;
        self.recognise(text)
    }

    pub(super) fn finish(mut self) -> Result<Summary> {
        if self.unclosed.is_open() {
            return Err(at(
                self.unclosed.line,
                "a bracket is never closed: the file may be truncated",
            ));
        }
        self.end_variable()?;
        self.rows.close()?;
        self.end_instance()?;
        self.rows.boards.finish()
    }

    /// Whether a line of numbers would stand for itself.
    fn is_plain(&self) -> bool {
        !(self.unclosed.is_open() || self.picture || self.variable.is_some())
    }

    #[inline]
    fn recognise(&mut self, text: &str) -> Result<()> {
        let trimmed = text.trim_ascii();
        // Most lines of a large file are numbers alone, and need none of the other recognisers.
        if self.is_plain() && trimmed.starts_with(|c: char| c.is_ascii_digit()) {
            self.tokens.read(trimmed);
            if matches!(self.tokens.tokens[..], [Token::Numbers(_)])
                && !self.tokens.numbers.iter().take(3).any(|&entry| is_gap(entry))
            {
                return self.bare_numbers(text);
            }
        }
        let text =
            if text.contains('\x1b') { console::strip_ansi_codes(text) } else { text.into() };
        let text = text
            .trim_matches(|c: char| c != '\t' && c.is_whitespace() || "\u{feff}\x1a".contains(c));
        if self.rows.boards.options.partial {
            data::refuse_other_blocks(without_comment(text), self.line)?;
        }
        if self.unclosed.is_open() {
            return self.bracketed(without_comment(text));
        }
        self.picture |= text.starts_with("<svg");
        if self.picture {
            let data =
                text.strip_prefix("<metadata>").and_then(|text| text.strip_suffix("</metadata>"));
            return data.map_or(Ok(()), |data| self.json(data, self.line));
        }
        if self.octave(text)? {
            return Ok(());
        }
        self.unusual(text)
    }

    fn unusual(&mut self, text: &str) -> Result<()> {
        let line = self.line;
        if text.chars().all(|c| ",;\"".contains(c) || c.is_whitespace()) {
            return self.rows.blank(1 + text.matches([',', ';', '\t']).count(), line);
        }
        if let Some(error) = SHEET_ERRORS.iter().find(|&error| text.starts_with(error)) {
            return Err(labelled::unreadable(line, error));
        }
        if grid::is_rule(text) {
            return self.rows.rule();
        }
        if text.starts_with("{\"")
            && text.ends_with('}')
            && let Ok(nodes) = json::parse(text)
        {
            return nodes.into_iter().try_for_each(|node| self.data(node, line));
        }
        let short = text.len() < 1 << 16 && self.quoted == 0;
        let titles = text.trim_start_matches(['#', '%', ' ']);
        if short
            && !text.contains(['[', '(', '{', ':', '='])
            && let Some(header) = Header::recognise(titles)
        {
            self.header = Some(header);
            return self.rows.close();
        }
        if short && self.table_text(without_comment(text))? {
            return Ok(());
        }
        // A bullet would otherwise be a row with no queen.
        if let Some(item) = text.strip_prefix(['-', '*']).filter(|item| item.starts_with(' '))
            && !self.rows.boards.options.partial
            && only_numbers(item).is_some_and(|entries| match entries[..] {
                [only] => !is_gap(only),
                _ => {
                    entries.len() > 3
                        && (2..=entries.len() as u32).contains(entries.iter().max().unwrap_or(&0))
                }
            })
        {
            return self.labelled(item, line);
        }
        if let Some(marks) = grid::marks(text).or_else(|| grid::labelled_marks(text)) {
            return self.rows.grid_row(grid::Row { marks, line }, || only_numbers(text));
        }
        match without_comment(text).trim() {
            "" => Ok(()),
            text => self.bracketed(text),
        }
    }

    /// Reads a line once the brackets that it opens have closed.
    fn bracketed(&mut self, text: &str) -> Result<()> {
        if self.unclosed.add(text, self.line)? {
            return Ok(());
        }
        let (joined, line) = (self.unclosed.take(), self.unclosed.line);
        let text = joined.as_deref().unwrap_or(text);
        let opening = text.find(['[', '{']).map_or("", |start| &text[start..]);
        if opening.contains("\":") || opening.contains("\" :") {
            return self.json(opening, line);
        }
        if let Some(position) = text
            .contains('/')
            .then(|| text.split([' ', '\t', '"', ',', ';']).find_map(chess::fen))
            .flatten()
            .filter(|_| joined.is_none() && !text.starts_with("[\""))
        {
            let (n, queens) = position.map_err(|reason| at(line, reason))?;
            self.rows.close()?;
            return self.rows.boards.drawn(n, [queens, Vec::new()], ["FEN"; 2], line);
        }
        // In MATLAB's brackets a line is a row; in NumPy's, lines only wrap one.
        if joined.is_some()
            && let Some(inside) = opening.trim_end().trim_end_matches(';').strip_suffix(']')
            && let Some(all) = only_numbers(inside)
            && self.grouped(inside, '\n', &all, line)?
        {
            return Ok(());
        }
        self.labelled(text, line)
    }

    fn json(&mut self, text: &str, line: usize) -> Result<()> {
        let nodes = json::parse(text).map_err(|error| {
            let reason = error.to_string();
            at(
                line + error.line().saturating_sub(1),
                format_args!(
                    "not valid JSON: {}",
                    reason.split(" at line").next().unwrap_or_default()
                ),
            )
        })?;
        nodes.into_iter().try_for_each(|node| self.data(node, line))
    }

    /// A line of words ends the block and any table.
    fn title(&mut self) -> Result<()> {
        self.header = None;
        self.rows.close()?;
        self.rows.heading = None;
        Ok(())
    }
}
