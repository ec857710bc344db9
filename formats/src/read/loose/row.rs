//! Reads a line of a drawing as marks, each reduced to one ASCII letter.

use crate::read::entries::{counts_up, is_binary, is_gap};
use crate::read::lines::Line;
use crate::read::tokens::Token;
use crate::read::vocabulary::{Sense, mark, numbered};

/// Stands for a number other than 0 and 1, which can only be a row's label or a typo.
pub(super) const OTHER_NUMBER: u8 = b'9';

pub(super) struct Row {
    pub(super) marks: Vec<u8>,
    /// The first and last cell, where they are numbers.
    pub(super) ends: [Option<u32>; 2],
    pub(super) line: usize,
}

fn is_bar(c: char) -> bool {
    "|│┃║¦".contains(c)
}

/// Whether a line is only a border, and cannot be a row of squares.
pub(super) fn is_border(line: Line<'_>) -> bool {
    if matches!(line.tokens, [Token::Marks]) || line.written.is_empty() {
        return false;
    }
    let is_drawn =
        |c: char| "+=~:".contains(c) || ('\u{2500}'..'\u{2580}').contains(&c) && !is_bar(c);
    let text = line.written.trim();
    // `--- 1 ---` numbers the next board.
    let number = text.strip_prefix("--").and_then(|text| text.strip_suffix("--"));
    number.is_some_and(|number| {
        number
            .trim_matches('-')
            .strip_prefix(' ')
            .is_some_and(|number| number.trim_end().parse::<u32>().is_ok())
    }) || text.contains(is_drawn)
        && text.chars().all(|c| is_drawn(c) || is_bar(c) || "- ".contains(c))
        && !text.contains("+ ")
}

/// The places of labels that count the columns: `1 2 3`, `a b c` or `V1 V2 V3`.
pub(super) fn ruler(line: Line<'_>) -> Option<Vec<std::ops::Range<usize>>> {
    if line.tokens == [Token::Marks] || line.numbers().is_some_and(|entries| !counts_up(entries)) {
        return None;
    }
    let text = if line.written.is_empty() { line.text() } else { line.written.into() };
    let (mut places, mut at, mut first) = (Vec::new(), 0, None);
    for word in text.split(|c: char| !c.is_alphanumeric()) {
        let place = at..at + word.chars().count();
        at = place.end + 1;
        let (stem, index) = match word.as_bytes() {
            [] => continue,
            [letter] if letter.is_ascii_alphabetic() => {
                ("a", u32::from(letter.to_ascii_lowercase() - b'a'))
            }
            _ => numbered(word)?,
        };
        let (own, from) = *first.get_or_insert((stem, index));
        (own == stem && from < 2 && index == from + places.len() as u32).then_some(())?;
        places.push(place);
    }
    (places.len() > 2).then_some(places)
}

impl Row {
    pub(super) fn read(line: Line<'_>, any_mark: bool) -> Option<Self> {
        if line.tokens == [Token::Marks] {
            let mut marks = Vec::from(line.written);
            marks.retain(|&mark| mark == b'Q' || mark == b'.');
            return Some(Self { marks, ends: [None; 2], line: line.number });
        }
        if matches!(line.tokens, [Token::Group(members, _)] if members.get(1) == Some(&Token::Link))
        {
            return None;
        }
        let numbers =
            line.numbers().or_else(|| after_prefix(line)).filter(|entries| entries.len() > 1);
        if let Some(row @ [first, .., last]) =
            numbers.filter(|row| is_binary(row) && !line.written.contains(is_bar))
        {
            let marks = row.iter().map(|&entry| b'0' + entry as u8).collect();
            return Some(Self { marks, ends: [Some(*first), Some(*last)], line: line.number });
        }
        if numbers.is_some_and(|entries| {
            entries.iter().filter(|&&entry| entry > 1 && !is_gap(entry)).nth(2).is_some()
        }) {
            return None;
        }
        let is_matrix = numbers.is_some_and(|entries| !entries.iter().any(|&entry| is_gap(entry)))
            && !line.written.contains(is_bar);
        let cells = if is_matrix { None } else { drawn_cells(line, any_mark) };
        let number = |&entry: &u32| {
            if is_gap(entry) { Cell::Mark(OTHER_NUMBER) } else { Cell::Number(entry) }
        };
        let cells = cells.or_else(|| Some(numbers?.iter().map(number).collect()))?;
        let end = |cell: &Cell| if let Cell::Number(number) = cell { Some(*number) } else { None };
        let mut filled = cells.iter().filter(|cell| !matches!(cell, Cell::Mark(b' ')));
        let ends = [filled.next().and_then(end), filled.next_back().and_then(end)];
        Some(Self { marks: cells.iter().map(Cell::mark).collect(), ends, line: line.number })
    }

    pub(super) fn is_numbers(&self) -> bool {
        self.marks.iter().all(u8::is_ascii_digit)
    }

    /// Whether it is one mark repeated, which may be an empty row or a horizontal rule.
    pub(super) fn may_be_rule(&self) -> bool {
        self.marks.iter().all(|&mark| mark == self.marks[0] && !b"Q1.0X".contains(&mark))
            && !self.marks.contains(&OTHER_NUMBER)
    }

    /// Whether its empty squares are blank, so that blanks at its ends count.
    pub(super) fn has_blank_squares(&self) -> bool {
        !self.marks.iter().any(|mark| b"._-0".contains(mark))
    }
}

#[derive(Clone, Copy)]
enum Cell {
    Mark(u8),
    Number(u32),
}

impl Cell {
    fn mark(&self) -> u8 {
        match *self {
            Self::Mark(mark) => mark,
            Self::Number(number @ 0..2) => b'0' + number as u8,
            Self::Number(_) => OTHER_NUMBER,
        }
    }
}

/// A row of 0 and 1 after what a logger puts before each line.
fn after_prefix(line: Line<'_>) -> Option<&[u32]> {
    let [prefix @ .., Token::Link, Token::Run(row)] = line.tokens else { return None };
    let is_word = |token: &Token| {
        matches!(token, Token::Name(Sense::Other, _) | Token::Group(..) | Token::Link)
    };
    (row.len() > 3 && is_binary(row) && prefix.iter().all(is_word)).then_some(&row[..])
}

fn drawn_cells(line: Line<'_>, any_mark: bool) -> Option<Vec<Cell>> {
    let is_bracket = |token: &Token| matches!(token, Token::Group(..) | Token::List(_));
    let is_nested =
        |token: &Token| matches!(token, Token::Group(members, _) if members.iter().any(is_bracket));
    if line.tokens.iter().any(is_nested) {
        return None;
    }
    let text = line.text();
    let text = without_label(&text);
    // Between bars, strokes shade the dark squares.
    let any_mark = any_mark || text.contains("|/") || text.contains("|\\");
    let is_wrapping = |c: char| "[]{}\"'\u{fe0e}\u{fe0f}".contains(c);
    let is_known = |c: char| {
        mark(c, false).is_some()
            || c.is_ascii_digit()
            || c.is_whitespace()
            || is_bar(c)
            || is_wrapping(c)
            || ",;".contains(c)
    };
    let mut unknown = text.chars().filter(|&c| !is_known(c));
    if text.is_empty()
        || unknown.next().is_some_and(|first| !any_mark || unknown.any(|c| c != first))
    {
        return None;
    }
    let mut text = text.replace("][", "|").replace("] [", "|");
    if text.contains('|')
        && text.starts_with('[')
        && text.ends_with(']')
        && !line.text().contains('|')
    {
        text = format!("|{}|", &text[1..text.len() - 1]);
    }
    let text = text.replace(is_bar, "|").replace(is_wrapping, "");
    let Some(delimiter) = "|;,\t".chars().find(|&c| text.contains(c)) else {
        return undelimited_cells(&text, any_mark);
    };
    let (bars, cells) =
        (delimiter == '|', text.split(delimiter).map(str::trim).collect::<Vec<_>>());
    // Outside the outer bars stand labels at most.
    let is_edge = |cell: &str| cell.bytes().all(|byte| byte.is_ascii_digit());
    match cells[..] {
        [first, ref inner @ .., last]
            if bars
                && !inner.is_empty()
                && is_edge(first)
                && is_edge(last)
                && (first.is_empty()
                    || last.is_empty()
                    || first == last && first != "0" && first != "1" && !inner.contains(&"0")
                    || first == last && inner.len() == 1) =>
        {
            match inner {
                [whole] => undelimited_cells(whole, any_mark),
                _ => inner.iter().map(|cell| delimited_cell(cell, true, any_mark)).collect(),
            }
        }
        [whole, ""] if !bars => undelimited_cells(whole, any_mark),
        [label, whole] if bars && is_edge(label) => undelimited_cells(whole, any_mark),
        _ => cells.iter().map(|cell| delimited_cell(cell, bars, any_mark)).collect(),
    }
}

/// The text after `Row 3:`, `3:` or R's `[3,]`.
fn without_label(text: &str) -> &str {
    let Some((label, rest)) =
        text.split_once(':').or_else(|| text.strip_prefix('[')?.split_once(",]"))
    else {
        return text;
    };
    let is_label = label.trim_start_matches(['R', 'r', 'o', 'w']).trim().parse::<u16>().is_ok();
    if is_label && rest.trim().len() > 3 { rest.trim() } else { text }
}

/// Marks side by side, with or without spaces between them.
fn undelimited_cells(text: &str, any_mark: bool) -> Option<Vec<Cell>> {
    let mut cells = Vec::new();
    for word in text.split_whitespace() {
        match word.parse() {
            Ok(number)
                if word.len() < 4
                    && (word.len() == 1 || word.len() < text.trim().len() || number > 111) =>
            {
                cells.push(Cell::Number(number))
            }
            _ => word
                .chars()
                .try_for_each(|c| mark(c, any_mark).map(|mark| cells.push(Cell::Mark(mark))))?,
        }
    }
    Some(cells).filter(|cells| !cells.is_empty())
}

/// One cell between delimiters. Between bars it may be padded with marks: `_Q_`.
fn delimited_cell(cell: &str, bars: bool, any_mark: bool) -> Option<Cell> {
    if let Ok(number) = cell.parse() {
        return Some(Cell::Number(number));
    }
    let cells =
        if cell.is_empty() { vec![Cell::Mark(b' ')] } else { undelimited_cells(cell, any_mark)? };
    let is_padding = |cell: &&Cell| b"_-.#".contains(&cell.mark());
    let mut signs = cells.iter().filter(|cell| !is_padding(cell));
    let sign = *signs.next().unwrap_or(&cells[cells.len() / 2]);
    (cells.len() == 1
        || bars && signs.all(|other| other.mark() == sign.mark() && sign.mark() != b'Q'))
    .then_some(sign)
}
