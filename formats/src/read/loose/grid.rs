//! A board drawn in marks, or a matrix of 0 and 1, with any borders and labels of rows and columns.

use super::grid_rows::{Rows, drop_rules, misfit};
use super::row::{OTHER_NUMBER, Row, is_border, ruler};
use crate::error::Error;
use crate::read::entries::side;
use crate::read::grammar::{Context, Fact, Match};
use crate::read::lines::{Line, Lines};
use crate::read::options::Numbers;
use crate::read::vocabulary::Sense;

pub(crate) fn parse<'a>(mut lines: Lines<'a>, context: &Context) -> Option<Match<'a>> {
    let columns = lines.take(ruler).map(|places| places.len());
    while columns.is_some() && lines.take(|line| is_border(line).then_some(())).is_some() {}
    // A puzzle is one board whose rows may be empty. Other files may have many, and rules between them.
    let (any_mark, is_puzzle) =
        (context.wants_blocks() || context.has_legend, context.options.puzzle);
    let mut below = lines;
    let line = below.next().filter(|&line| !is_border(line))?;
    let top = Row::read(line, any_mark)
        .filter(|top| !top.is_numbers() || context.allows(Numbers::Grid))?;
    let is_row =
        |next: Line<'_>| Row::read(next, any_mark).is_some_and(|next| next.marks.len() > 1);
    if let Some(n) = flattened(&top).filter(|_| !(is_puzzle && below.peek().is_some_and(is_row))) {
        let is_list =
            top.is_numbers() && line.numbers().is_some_and(|entries| entries.len() == n * n);
        let rows = top.marks.chunks(n).map(Vec::from).collect();
        return Match::of(below, [Fact::Drawing(rows)]).filter(|_| !is_list);
    }
    let start = Rows::new(lines, any_mark);
    let (mut reader, mut rows) = start.square();
    let mut n = rows.iter().find(|row| !row.may_be_rule()).or(rows.first())?.marks.len();
    let mut fault = drop_rules(&mut rows, n, is_puzzle).and_then(|lines| misfit(&rows, n, lines));
    if (fault.is_some() || n == 1)
        && !is_puzzle
        && rows.iter().all(Row::has_blank_squares)
        && !rows.iter().all(Row::may_be_rule)
        && let Some(ragged) = start.ragged()
    {
        (reader, rows) = ragged;
        (n, fault) = (rows.len(), None);
    }
    let mut rest = reader.lines;
    if is_something_else(line, &top, &rows, n, rest, context)
        || columns.is_some_and(|columns| columns != n)
    {
        return None;
    }
    if n == 1 && rest.take(|next| Row::read(next, false).filter(|row| !row.may_be_rule())).is_some()
    {
        let cause = "the rows of this grid do not show their empty squares";
        return Match::fault(rest, Error::at(line.number, cause));
    }
    if let Some(fault) = fault {
        return Match::fault(rest, fault).filter(|_| is_broken_grid(line, &top, &rows, n));
    }
    // One row more would pass for a list.
    let fits = |line: Line<'_>| {
        reader.read(line).filter(|row| row.marks.len() == n && !row.marks.contains(&OTHER_NUMBER))
    };
    let mut ahead = rest;
    if top.is_numbers()
        && let Some(extra) = ahead.take(fits)
        && ahead.peek().and_then(fits).is_none()
    {
        let cause = format!("this matrix is {n} wide but has {} rows", n + 1);
        return Match::fault(ahead, Error::at(extra.line, cause));
    }
    let drawing = Fact::Drawing(rows.into_iter().map(|row| row.marks).collect());
    Match::of(after_ruler(rest, n).unwrap_or(rest), [drawing])
}

/// The side of the board, if this row has too many queens to be anything but all of it.
fn flattened(row: &Row) -> Option<usize> {
    let n = side(row.marks.len()).filter(|_| !row.marks.contains(&OTHER_NUMBER))?;
    let queens = |queen: u8| row.marks.iter().filter(|&&mark| mark == queen).count();
    (n - 1..2 * n).contains(&queens(b'Q').max(queens(b'1'))).then_some(n)
}

/// Whether a grid of size 1 to 3 is more likely a column of numbers, some pairs or a table.
fn is_something_else(
    line: Line<'_>,
    top: &Row,
    rows: &[Row],
    n: usize,
    rest: Lines<'_>,
    context: &Context,
) -> bool {
    let is_square = rows.len() == n
        && rows.iter().all(|row| row.marks.len() == n && !row.marks.contains(&OTHER_NUMBER));
    let names_squares =
        context.heading.is_some_and(|sense| !matches!(sense, Sense::Board | Sense::Other));
    match n {
        _ if context.options.numbers == Some(Numbers::Grid) => false,
        1 => top.marks != b"Q" || rest.peek().is_some_and(|next| next.numbers().is_some()),
        2 | 3 if line.numbers().is_some_and(|entries| entries.len() == 1) => true,
        2 if line.numbers().is_some() && !is_square => true,
        2 if top.is_numbers() => names_squares || context.size.is_some_and(|size| size != 2),
        // A table's header, and its first row.
        2 => rows.get(1).is_some_and(Row::is_numbers) && !top.marks.contains(&b'Q'),
        _ => false,
    }
}

/// Whether rows that are not square were still meant as a grid. One line alone may be a list, a
/// comment or an ornament, and numbers may be lists.
fn is_broken_grid(line: Line<'_>, top: &Row, rows: &[Row], n: usize) -> bool {
    let sure_rows = rows.iter().filter(|row| !row.may_be_rule()).count();
    let begins_with_queen = line.numbers().is_none() && top.marks.contains(&b'Q');
    let has_only_marks = match rows
        .iter()
        .flat_map(|row| &row.marks)
        .filter(|&&mark| mark == OTHER_NUMBER)
        .count()
    {
        0 => true,
        1 => sure_rows == n && n > 3,
        _ => false,
    };
    (sure_rows > 1 || begins_with_queen && !line.is_blank() && n > 2)
        && (has_only_marks || begins_with_queen)
}

/// The lines after a ruler that stands under the grid.
fn after_ruler(mut lines: Lines<'_>, n: usize) -> Option<Lines<'_>> {
    let is_rule = |line| {
        is_border(line)
            || Row::read(line, false).is_some_and(|row| row.may_be_rule() && row.marks[0] == b'-')
    };
    while lines.take(|line| is_rule(line).then_some(())).is_some() {}
    lines.take(ruler).filter(|places| places.len() == n).map(|_| lines)
}
