//! Reads the cells of a table's row as numbers, files of chess or truth values.

use std::ops::Range;

use crate::read::entries::{GAP, HUGE, entry};
use crate::read::lines::Line;
use crate::read::tokens::code;
use crate::table::{DecimalMark, Dialect, Splitter, is_missing};

/// How the rows of a table are written.
#[derive(Clone, Copy)]
pub(super) struct Shape {
    pub(super) dialect: Dialect,
    /// The cells that the header names, and how many come before those: R and pandas begin each line
    /// with an index.
    pub(super) width: usize,
    pub(super) shift: usize,
}

/// A row without the bars that Markdown puts at its ends.
pub(super) fn between_bars(row: &str) -> &str {
    let row = row.trim_matches(' ');
    row.strip_prefix('|').map_or(row, |row| row.strip_suffix('|').unwrap_or(row))
}

/// The cells of one row after another, by the header's count.
pub(super) struct Row {
    shape: Shape,
    splitter: Splitter,
    entries: Vec<u32>,
    /// The cells that hold no whole number.
    texts: Vec<(usize, String)>,
}

impl Row {
    pub(super) fn new(shape: Shape) -> Self {
        Self {
            shape,
            splitter: Splitter::new(shape.dialect),
            entries: Vec::new(),
            texts: Vec::new(),
        }
    }

    /// Fails if the line is blank or has too many cells.
    pub(super) fn read(&mut self, line: Line<'_>) -> Option<()> {
        let Shape { width, shift, .. } = self.shape;
        self.entries.clear();
        self.texts.clear();
        let is_plain =
            line.written.is_empty() || line.written.starts_with(|c: char| c.is_ascii_digit());
        if let Some(numbers) =
            line.bare().filter(|numbers| is_plain && numbers.len() == shift + width)
        {
            self.entries.extend(&numbers[shift..]);
            return Some(());
        }
        let text = Some(line.text()).filter(|_| !line.is_blank())?;
        // A comment sign in a note is only text.
        let is_whole = self.splitter.cells(between_bars(code(&text))).len() >= shift + width;
        let cells = self.splitter.cells(between_bars(if is_whole { code(&text) } else { &text }));
        for (at, cell) in cells.into_iter().skip(shift).enumerate() {
            let number = || {
                DecimalMark::COMMA
                    .plain(cell)
                    .filter(|_| !cell.contains('.'))
                    .or(DecimalMark::POINT.plain(cell))
            };
            let own = if cell.is_empty() || is_missing(cell) {
                Some(GAP)
            } else {
                number().and_then(|number| entry(number.parse().ok()?))
            };
            (at < width || own == Some(GAP)).then_some(())?;
            self.entries.push(own.unwrap_or(GAP));
            self.texts.extend(own.is_none().then(|| (at, cell.into())));
        }
        Some(())
    }

    pub(super) fn text(&self, cell: usize) -> Option<&str> {
        self.texts.iter().find(|(at, _)| *at == cell).map(|(_, text)| &text[..])
    }

    /// A cell's number. A letter is a file of chess.
    pub(super) fn entry(&self, cell: usize) -> Option<u32> {
        match self.text(cell).map(str::as_bytes) {
            Some([file]) if file.is_ascii_alphabetic() => {
                Some(u32::from(file.to_ascii_lowercase() - b'a') + 1)
            }
            Some(_) => None,
            None => self.entries.get(cell).copied(),
        }
    }

    pub(super) fn is_filled(&self, cell: usize) -> bool {
        self.entry(cell).is_some_and(|entry| entry != GAP)
    }

    pub(super) fn entries_in(&self, cells: &Range<usize>) -> Option<&[u32]> {
        self.entries
            .get(cells.clone())
            .filter(|_| !self.texts.iter().any(|(at, _)| cells.contains(at)))
    }

    /// A cell as 0 or 1, or as any other number that it has.
    pub(super) fn truth(&self, cell: usize) -> u32 {
        let words = ["false", "true", "f", "t", "no", "yes", "n", "y", ".", "q"];
        let word = self
            .text(cell)
            .and_then(|text| words.iter().position(|word| text.eq_ignore_ascii_case(word)));
        word.map(|at| at as u32 % 2).or(self.entry(cell)).unwrap_or(HUGE)
    }
}
