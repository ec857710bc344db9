//! A board drawn in marks, or a matrix of 0 and 1, with any borders and labels of rows and columns.

use crate::error::Error;
use crate::read::drawing::{self, OTHER_NUMBER, Row, is_border, ruler};
use crate::read::entries::side;
use crate::read::grammar::{Context, Match};
use crate::read::options::Numbers;
use crate::read::text::{Line, Lines};
use crate::read::vocabulary::Sense;

/// Reads the rows of one grid, without their labels.
#[derive(Clone, Copy)]
struct Rows<'a> {
    lines: Lines<'a>,
    any_mark: bool,
    labelled: [bool; 2],
}

pub(super) fn parse<'a>(mut lines: Lines<'a>, context: &Context) -> Option<Match<'a>> {
    let columns = lines.take(ruler).map(|places| places.len());
    while columns.is_some() && lines.take(|line| is_border(line).then_some(())).is_some() {}
    let (line, any_mark) = (lines.peek().filter(|&line| !is_border(line))?, context.wants_blocks());
    let (is_numbers, top) = (line.numbers().is_some(), Row::read(line, any_mark)?);
    let is_matrix = top.marks.iter().all(|mark| mark.is_ascii_digit());
    if is_matrix && !context.allows(Numbers::Grid) {
        return None;
    }
    // A puzzle is one board, so a row with others under it is not all of it.
    let mut below = lines;
    below.next();
    let is_one_of_many = context.options.puzzle
        && below
            .peek()
            .and_then(|next| Row::read(next, any_mark))
            .is_some_and(|next| next.marks.len() > 1);
    if let Some(n) = flattened(&top).filter(|_| !is_one_of_many) {
        lines = below;
        let rows: Vec<Vec<u8>> = top.marks.chunks(n).map(Vec::from).collect();
        let facts = drawing::board(&rows, line.number, context).map(|board| vec![board]);
        return Match::from_result(lines, facts)
            .filter(|_| line.numbers().is_none_or(|entries| entries.len() != n * n) || !is_matrix);
    }
    let mut reader = Rows { lines, any_mark, labelled: [false; 2] };
    reader.labelled = reader.labels();
    let start = reader;
    let mut rows = reader.gather(None);
    let mut n = width(&rows)?;
    let mut fault = check(&mut rows, n, context.options.puzzle);
    // Editors and spreadsheets drop and add blank cells at the end, so only the rows show the size.
    if (fault.is_some() || n == 1)
        && !context.options.puzzle
        && rows.iter().all(Row::has_blank_squares)
        && !rows.iter().all(Row::may_be_rule)
    {
        let mut again = start;
        let mut all = again.gather(Some(usize::MAX));
        all.retain(|row| !row.may_be_rule());
        if all.iter().any(|row| row.marks.contains(&b' '))
            && all.len() > 3
            && all.iter().all(|row| {
                row.marks.trim_ascii_end().len() <= all.len() && !row.marks.contains(&OTHER_NUMBER)
            })
        {
            all.iter_mut().for_each(|row| row.marks.truncate(row.marks.trim_ascii_end().len()));
            (n, rows, reader, fault) = (all.len(), all, again, None);
        }
    }
    let mut rest = reader.lines;
    let is_small = match n {
        _ if context.options.numbers == Some(Numbers::Grid) => false,
        1 => top.marks != b"Q" || rest.peek().is_some_and(|next| next.numbers().is_some()),
        // Pairs, or a column of numbers.
        2 | 3 if line.numbers().is_some_and(|entries| entries.len() == 1) => true,
        2 if is_numbers && fault.is_some() => true,
        // A table's header, and its first row.
        2 if !is_matrix
            && rows.get(1).is_some_and(|row| row.marks.iter().all(u8::is_ascii_digit))
            && !top.marks.contains(&b'Q') =>
        {
            true
        }
        2 => {
            is_matrix
                && (context.size.is_some_and(|size| size != 2)
                    || context
                        .heading
                        .is_some_and(|sense| !matches!(sense, Sense::Board | Sense::Other)))
        }
        _ => false,
    };
    if is_small || columns.is_some_and(|columns| columns != n) {
        return None;
    }
    if n == 1 && rest.take(|next| Row::read(next, false).filter(|row| !row.may_be_rule())).is_some()
    {
        return Match::fault(
            rest,
            Error::at(line.number, "the rows of this grid do not show their empty squares"),
        );
    }
    if let Some(fault) = fault {
        // One line alone may be a list, a comment or an ornament, and numbers may be lists.
        let other_numbers =
            rows.iter().flat_map(|row| &row.marks).filter(|&&mark| mark == OTHER_NUMBER).count();
        let sure_rows = rows.iter().filter(|row| !row.may_be_rule()).count();
        let is_plainly_row = !is_numbers && !line.is_blank() && n > 2 && top.marks.contains(&b'Q');
        let is_grid = (sure_rows > 1 || is_plainly_row)
            && (other_numbers == 0
                || other_numbers == 1 && sure_rows == n && n > 3
                || !is_numbers && top.marks.contains(&b'Q'));
        return Match::fault(rest, fault).filter(|_| is_grid);
    }
    // One row more would pass for a list.
    let (mut ahead, fits) = (rest, |line: Line<'_>| {
        reader.read(line).filter(|row| row.marks.len() == n && !row.marks.contains(&OTHER_NUMBER))
    });
    if is_matrix
        && let Some(extra) = ahead.take(fits)
        && ahead.peek().and_then(fits).is_none()
    {
        return Match::fault(
            ahead,
            Error::at(extra.line, format!("this matrix is {n} wide but has {} rows", n + 1)),
        );
    }
    let mut ahead = rest;
    while ahead
        .take(|line| {
            (is_border(line)
                || Row::read(line, false)
                    .is_some_and(|row| row.may_be_rule() && row.marks[0] == b'-'))
            .then_some(())
        })
        .is_some()
    {}
    if ahead.take(ruler).is_some_and(|places| places.len() == n) {
        rest = ahead;
    }
    let rows: Vec<Vec<u8>> = rows.into_iter().map(|row| row.marks).collect();
    Match::from_result(rest, drawing::board(&rows, line.number, context).map(|board| vec![board]))
}

/// The side of the board, if this row has too many queens to be anything but all of it.
fn flattened(row: &Row) -> Option<usize> {
    let n = side(row.marks.len()).filter(|_| !row.marks.contains(&OTHER_NUMBER))?;
    let queens = |queen: u8| row.marks.iter().filter(|&&mark| mark == queen).count();
    (n - 1..2 * n).contains(&queens(b'Q').max(queens(b'1'))).then_some(n)
}

fn width(rows: &[Row]) -> Option<usize> {
    rows.iter().find(|row| !row.may_be_rule()).or(rows.first()).map(|row| row.marks.len())
}

impl Rows<'_> {
    fn read(&self, line: Line<'_>) -> Option<Row> {
        let mut row = Row::read(line, self.any_mark).filter(|_| !is_border(line))?;
        if !row.has_blank_squares() {
            row.marks = row.marks.trim_ascii().into();
        }
        if self.labelled[0] && row.ends[0].is_some() {
            row.marks.drain(..=row.marks.len() - row.marks.trim_ascii_start().len());
        }
        if self.labelled[1] && row.ends[1].is_some() {
            row.marks.truncate(row.marks.trim_ascii_end().len().saturating_sub(1));
        }
        Some(row).filter(|row| !row.marks.is_empty())
    }

    /// Whether the first rows begin, and end, with numbers that count them.
    fn labels(mut self) -> [bool; 2] {
        let rows = self.gather(Some(3));
        [0, 1].map(|end| {
            let numbers: Option<Vec<u32>> =
                rows.iter().filter(|row| !row.may_be_rule()).map(|row| row.ends[end]).collect();
            numbers.is_some_and(|numbers| match numbers[..] {
                [a, b, c] => a.abs_diff(b) == 1 && b.abs_diff(c) == 1 && a != c,
                [a, b] => a.abs_diff(b) == 1 && a.max(b) == 2,
                _ => false,
            })
        })
    }

    /// Takes `wanted` rows, or else as many as they are wide. Rows that may be horizontal rules do
    /// not count.
    fn gather(&mut self, wanted: Option<usize>) -> Vec<Row> {
        let (mut rows, mut sure_rows, mut ahead) = (Vec::<Row>::new(), 0, self.lines);
        let mut n = wanted.unwrap_or(1);
        while sure_rows < n
            && rows.len() - sure_rows < n.saturating_mul(2).saturating_add(3)
            && let Some(line) = ahead.next()
        {
            match self.read(line) {
                // Rows of numbers may go on for millions of lines, and one is enough to tell.
                Some(row) if wanted == Some(usize::MAX) && row.marks.contains(&OTHER_NUMBER) => {
                    rows.push(row);
                    break;
                }
                Some(row) => {
                    if sure_rows == 0 && wanted.is_none() && (rows.is_empty() || !row.may_be_rule())
                    {
                        n = row.marks.len();
                    }
                    sure_rows += usize::from(!row.may_be_rule());
                    rows.push(row);
                    self.lines = ahead;
                }
                None if is_border(line) => {}
                // Some programs leave a blank line after each row.
                None if line.is_blank()
                    && sure_rows > 0
                    && rows.len() < n
                    && wanted != Some(usize::MAX) => {}
                None => break,
            }
        }
        rows
    }
}

/// Drops the rows that turn out to be horizontal rules, and says what keeps the others from being
/// square.
fn check(rows: &mut Vec<Row>, n: usize, puzzle: bool) -> Option<Error> {
    let sure_rows = rows.iter().filter(|row| !row.may_be_rule()).count();
    let mut used = [false; 128];
    rows.iter()
        .filter(|row| !row.may_be_rule())
        .flat_map(|row| &row.marks)
        .for_each(|&mark| used[usize::from(mark)] = true);
    let (first, last) = (rows.first()?.line, rows.last()?.line);
    rows.retain(|row| {
        let (mark, fits) = (row.marks[0], row.marks.len() == n);
        let is_used = used[usize::from(mark)];
        let is_lacking = sure_rows < n && (is_used || puzzle && (mark != b'-' || sure_rows == 0));
        !row.may_be_rule() || fits && (is_lacking || puzzle && is_used && mark != b' ')
    });
    if let Some(row) = rows.iter().find(|row| row.marks.len() != n) {
        return Some(Error::at(
            row.line,
            format!("this row has {} squares in a grid of {n}", row.marks.len()),
        ));
    }
    if let Some(row) = rows.iter().find(|row| row.marks.contains(&OTHER_NUMBER)) {
        return Some(Error::at(
            row.line,
            "this row of a matrix has NaN, a gap or a number other than 0 and 1",
        ));
    }
    let cause =
        format!("the grid that begins on line {first} is {n} wide but has {} rows", rows.len());
    (rows.len() != n).then(|| Error::at(if rows.len() < n { last + 1 } else { last }, cause))
}
