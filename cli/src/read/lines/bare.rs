//! Lines of numbers alone, where only the separators show any structure.

use super::super::entries::{could_be_digits, is_permutation, is_solution, largest};
use super::super::found::{COORDINATES, DIGITS};
use super::super::header::{Cells, Header, names_board};
use super::super::token::{GAP, is_gap, leading_number, only_numbers};
use super::Lines;
use crate::process::Result;

/// Longer lines are lists, and are not searched for anything else.
const LONGEST_MIXED: usize = 1 << 20;

impl Lines<'_> {
    /// Takes in as many lines of `text` as only add a number or a pair to the open block, and
    /// returns their length. Nearly all of a large column or table goes this way.
    pub(in crate::read) fn read_plain(&mut self, text: &[u8]) -> usize {
        let (pairs, singles) = match self.header {
            _ if !self.is_plain() => (false, false),
            None => (true, true),
            Some(header) => (
                matches!(header.cells, Cells::Squares { row: 0, column: 1, board: None, .. }),
                false,
            ),
        };
        let mut rest = text;
        if let Some(entries) = self.rows.open_singles().filter(|_| singles) {
            while let Some((entry, after)) = leading_number(rest)
                && let Some(after) = line_end(after)
            {
                entries.push(entry);
                (rest, self.line) = (after, self.line + 1);
            }
        } else if let Some(pairs) = self.rows.open_pairs().filter(|_| pairs) {
            while let Some((row, [b',' | b';' | b' ' | b'\t', after @ ..])) = leading_number(rest)
                && !after.starts_with(b"00")
                && let Some((column, after)) = leading_number(after)
                && let Some(after) = line_end(after)
            {
                pairs.push([row, column]);
                (rest, self.line) = (after, self.line + 1);
            }
        }
        text.len() - rest.len()
    }

    /// The line `text`, whose numbers the tokens hold.
    pub(super) fn bare_numbers(&mut self, text: &str) -> Result<()> {
        let entries = std::mem::take(&mut self.tokens.numbers);
        let read = self.bare(text, &entries);
        self.tokens.numbers = entries;
        read
    }

    fn bare(&mut self, text: &str, entries: &[u32]) -> Result<()> {
        let len = entries.len();
        self.rows.csv |= self.line == 1 && text.contains(',') && !text.contains(' ');
        match (self.header, entries) {
            (Some(Header { cells: Cells::Numbered { first, count }, .. }), _)
                if len < first + count => {}
            (Some(header), _) => {
                let filled =
                    entries.iter().rposition(|&entry| !is_gap(entry)).map_or(0, |last| last + 1);
                let entries = &entries[header.shift(filled)..];
                return self.table_row(
                    header,
                    |cell| Some(entries.get(cell).copied().unwrap_or(GAP)),
                    false,
                );
            }
            _ => {}
        }
        if let [entry] = *entries {
            return self.rows.single(entry, text, self.line);
        }
        if largest(entries) as usize > len && self.digit_words(text, self.line)? {
            return Ok(());
        }
        for separator in [';', '\t', '|', ','] {
            let count = || memchr::memchr_iter(separator as u8, text.as_bytes()).count();
            if len >= 4 && text.len() < LONGEST_MIXED && (1..len - 1).contains(&count()) {
                for outer in [separator, ' '] {
                    if self.grouped(text, outer, entries, self.line)? {
                        return Ok(());
                    }
                }
            }
        }
        self.rows.numbers(entries, false, self.line)
    }

    /// Reads `text` by the groups that `outer` sets apart, if they are all pairs, all rows, or one
    /// board among single values. Returns whether it did.
    pub(super) fn grouped(
        &mut self,
        text: &str,
        outer: char,
        all: &[u32],
        line: usize,
    ) -> Result<bool> {
        let groups: Vec<Vec<u32>> = text.split(outer).filter_map(only_numbers).collect();
        if groups.len() < 2
            || groups.iter().map(Vec::len).sum::<usize>() != all.len()
            || !self.rows.is_free()
        {
            return Ok(false);
        }
        let width = groups[0].len();
        let larger = self.rows.boards.expected_size().is_some_and(|size| size as usize > all.len());
        let listed = is_permutation(all) && !(larger && self.rows.boards.options.partial);
        let uniform = groups.iter().all(|group| group.len() == width) && !listed;
        // In a board that lacks queens, only a whole board shows where it begins.
        let partial = self.rows.boards.options.partial;
        let whole = |board: &[u32]| {
            is_permutation(board)
                || !partial && board.iter().all(|&entry| entry as usize <= board.len())
        };
        let mut long = groups.iter().filter(|group| group.len() > 1);
        match (long.next(), long.next()) {
            (Some(board), None)
                if board.len() > 3
                    && whole(board)
                    && (outer != ',' && is_permutation(board) || !is_permutation(all)) =>
            {
                self.rows.numbers(board, true, line)?;
            }
            _ if uniform && width == 2 => {
                groups.iter().try_for_each(|pair| {
                    self.rows.pair([pair[0], pair[1]], COORDINATES, false, line)
                })?;
                self.rows.soft_break();
            }
            _ if uniform && width > 3 && largest(all) as usize <= width => {
                self.rows.close()?;
                groups.iter().try_for_each(|row| self.rows.numbers(row, true, line))?;
                self.rows.close()?;
            }
            _ => return Ok(false),
        }
        Ok(true)
    }

    /// Reads boards of run-together digits that share their line with labels or with one another,
    /// and returns whether there were any. Years, seeds and counts must not pass for them.
    pub(super) fn digit_words(&mut self, text: &str, line: usize) -> Result<bool> {
        if text.len() > LONGEST_MIXED
            || self.header.is_some()
            || !self.rows.is_free()
            || self.rows.open_pairs().is_some()
        {
            return Ok(false);
        }
        let words = || {
            text.split(|c: char| !c.is_alphanumeric() && c != '.')
                .map(|word| word.trim_end_matches('.'))
        };
        let digits =
            |word: &str| word.bytes().map(|byte| u32::from(byte - b'0')).collect::<Vec<_>>();
        let is_board = |word: &&str| {
            (4..=10).contains(&word.len()) && could_be_digits(word) && word.contains('2')
        };
        let Some(first) = words().find(is_board) else { return Ok(false) };
        let boards: Vec<Vec<u32>> = words().filter(is_board).map(digits).collect();
        let others = words().filter(|word| word.parse::<u64>().is_ok()).count() - boards.len();
        let label = text
            .split_once(first)
            .map_or("", |(label, _)| label)
            .trim_end_matches([' ', '\t', '"', '[']);
        let announced = label.ends_with([':', '='])
            && words().next().is_some_and(names_board)
            && label.matches([':', '=']).count() == 1;
        let alone = others == 0 && !text.contains(char::is_alphabetic);
        let numbered =
            label.strip_suffix(['.', ')']).is_some_and(|label| label.parse::<u32>().is_ok());
        let certain = match first.len() {
            _ if boards.len() > 2 => {
                others == 0 && boards.iter().all(|board| is_permutation(board))
            }
            _ if boards.len() == 2 => others == 0 && boards.iter().all(|board| is_solution(board)),
            6.. => {
                announced
                    || alone
                    || numbered
                    || is_solution(&boards[0])
                    || label.len() < 8 && self.rows.boards.last_was(DIGITS)
            }
            _ => {
                (announced || alone || numbered)
                    && is_solution(&boards[0])
                    && first.parse() != Ok(self.rows.boards.count() + 1)
            }
        };
        if !certain || others > 3 {
            return Ok(false);
        }
        self.rows.close()?;
        boards
            .iter()
            .try_for_each(|board| self.rows.boards.list(board, DIGITS, line))
            .map(|()| true)
    }
}

#[inline(always)]
fn line_end(text: &[u8]) -> Option<&[u8]> {
    match text {
        [b'\n', rest @ ..] | [b'\r', b'\n', rest @ ..] => Some(rest),
        _ => None,
    }
}
