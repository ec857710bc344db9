//! Gathers the rows of one grid, without their labels and the rules between them.

use super::row::{OTHER_NUMBER, Row, is_border};
use crate::error::Error;
use crate::read::lines::{Line, Lines};

/// A cursor at the rows of a grid.
#[derive(Clone, Copy)]
pub(super) struct Rows<'a> {
    pub(super) lines: Lines<'a>,
    any_mark: bool,
    /// Whether rows begin, and end, with numbers that count them.
    labelled: [bool; 2],
}

impl<'a> Rows<'a> {
    pub(super) fn new(lines: Lines<'a>, any_mark: bool) -> Self {
        let unlabelled = Self { lines, any_mark, labelled: [false; 2] };
        if !lines.peek().is_some_and(|line| {
            line.written.is_empty()
                || line.written.contains(|c: char| c.is_ascii_digit() || "-*+".contains(c))
        }) {
            return unlabelled;
        }
        let (_, rows) = unlabelled.gather(true, |_| 3);
        let labelled = [0, 1].map(|end| {
            let numbers = rows.iter().filter(|row| !row.may_be_rule()).map(|row| row.ends[end]);
            match numbers.collect::<Option<Vec<_>>>().as_deref() {
                Some(&[a, b, c]) => a.abs_diff(b) == 1 && b.abs_diff(c) == 1 && a != c,
                Some(&[a, b]) => a.abs_diff(b) == 1 && a.max(b) == 2,
                _ => false,
            }
        });
        Self { labelled, ..unlabelled }
    }

    pub(super) fn read(&self, line: Line<'_>) -> Option<Row> {
        let mut row = Row::read(line, self.any_mark).filter(|_| !is_border(line))?;
        if row.marks.contains(&b' ') && !row.has_blank_squares() {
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

    /// As many rows as the first is wide, and the cursor after them.
    pub(super) fn square(self) -> (Self, Vec<Row>) {
        self.gather(true, |width| width.first)
    }

    /// The rows of a grid with blank squares. Editors and spreadsheets drop and add those at the ends
    /// of rows, so only the number of rows shows the size.
    pub(super) fn ragged(self) -> Option<(Self, Vec<Row>)> {
        let (mut after, mut rows) = self.gather(false, |width| 2 * width.widest.max(4));
        rows.retain(|row| !row.may_be_rule());
        // Grids with nothing between them show by rows that are too narrow for their number.
        let width = |rows: &[Row]| {
            rows.iter().map(|row| row.marks.trim_ascii_end().len()).max().unwrap_or(0)
        };
        if rows.len() >= width(&rows).max(4) + 4
            && let Some(n) = (4..rows.len()).take(width(&rows)).find(|&n| width(&rows[..n]) == n)
        {
            (after, rows) = self.gather(false, |_| n);
            rows.retain(|row| !row.may_be_rule());
        }
        let has_blanks = rows.iter().any(|row| row.marks.contains(&b' '));
        let has_numbers = rows.iter().any(|row| row.marks.contains(&OTHER_NUMBER));
        rows.iter_mut().for_each(|row| row.marks.truncate(row.marks.trim_ascii_end().len()));
        (has_blanks && !has_numbers && rows.len() >= width(&rows).max(4)).then_some((after, rows))
    }

    /// Takes as many rows as are `wanted` for their width so far. Rows that may be horizontal rules do
    /// not count.
    fn gather(mut self, skips_blanks: bool, wanted: impl Fn(Width) -> usize) -> (Self, Vec<Row>) {
        let (mut rows, mut sure_rows, mut ahead) = (Vec::<Row>::new(), 0, self.lines);
        let mut width = Width { first: 1, widest: 1 };
        while sure_rows < wanted(width)
            && rows.len() - sure_rows < 2 * wanted(width) + 3
            && let Some(line) = ahead.next()
        {
            match self.read(line) {
                Some(row) => {
                    if sure_rows == 0 && (rows.is_empty() || !row.may_be_rule()) {
                        width.first = row.marks.len();
                    }
                    width.widest = width.widest.max(row.marks.len());
                    sure_rows += usize::from(!row.may_be_rule());
                    rows.push(row);
                    self.lines = ahead;
                }
                None if is_border(line) => {}
                // Some programs leave a blank line after each row.
                None if skips_blanks
                    && line.is_blank()
                    && sure_rows > 0
                    && rows.len() < wanted(width) => {}
                None => break,
            }
        }
        (self, rows)
    }
}

#[derive(Clone, Copy)]
struct Width {
    /// Of the first row that is no rule.
    first: usize,
    widest: usize,
}

/// Drops the rows that turn out to be horizontal rules. Returns the first and last line of all.
pub(super) fn drop_rules(
    rows: &mut Vec<Row>,
    n: usize,
    has_empty_rows: bool,
) -> Option<[usize; 2]> {
    let sure = || rows.iter().filter(|row| !row.may_be_rule());
    let (sure_rows, mut used) = (sure().count(), [false; 128]);
    sure().flat_map(|row| &row.marks).for_each(|&mark| used[usize::from(mark)] = true);
    let lines = [rows.first()?.line, rows.last()?.line];
    rows.retain(|row| {
        let (mark, is_used) = (row.marks[0], used[usize::from(row.marks[0])]);
        let is_lacking =
            sure_rows < n && (is_used || has_empty_rows && (mark != b'-' || sure_rows == 0));
        !row.may_be_rule()
            || row.marks.len() == n && (is_lacking || has_empty_rows && is_used && mark != b' ')
    });
    Some(lines)
}

/// What keeps rows from being a square of marks.
pub(super) fn misfit(rows: &[Row], n: usize, [first, last]: [usize; 2]) -> Option<Error> {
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
        || format!("the grid that begins on line {first} is {n} wide but has {} rows", rows.len());
    (rows.len() != n).then(|| Error::at(if rows.len() < n { last + 1 } else { last }, cause()))
}
