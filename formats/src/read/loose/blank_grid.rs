//! A grid whose empty squares are only spaces. A ruler shows where its columns stand; or the queens
//! do, if there is one in every column and the lines are padded alike.

use super::row::{is_border, ruler};
use crate::read::grammar::{Context, Fact, Match};
use crate::read::lines::{Line, Lines};
use crate::read::vocabulary::mark;

pub(crate) fn parse<'a>(mut lines: Lines<'a>, _: &Context) -> Option<Match<'a>> {
    let line = lines.peek()?;
    let rows = match lines.take(ruler) {
        Some(places) => {
            lines.take(|line| {
                (is_border(line) || line.written.trim().starts_with("---")).then_some(())
            });
            let rows = places.iter().map(|_| lines.take(|line| under(line, &places)));
            rows.collect::<Option<Vec<_>>>()
                .filter(|rows| rows.iter().flatten().any(|&mark| mark == b' '))?
        }
        None => padded(&mut lines, line.written.chars().count())?,
    };
    Match::of(lines, [Fact::Drawing(rows)])
}

/// The mark under each place. Only the row's number may stand beside them.
fn under(line: Line<'_>, places: &[std::ops::Range<usize>]) -> Option<Vec<u8>> {
    let text = if line.written.is_empty() { line.text() } else { line.written.into() };
    let (mut marks, inside) = (vec![b' '; places.len()], places[0].start..places.last()?.end);
    for (at, c) in text.chars().enumerate().filter(|&(_, c)| c != ' ') {
        if inside.contains(&at) {
            let column = places.partition_point(|place| place.end <= at);
            (places[column].contains(&at) && marks[column] == b' ').then_some(())?;
            marks[column] = mark(c, false)?;
        } else if !c.is_ascii_digit() && !"|:".contains(c) {
            return None;
        }
    }
    (!text.trim().is_empty()).then_some(marks)
}

fn padded(lines: &mut Lines<'_>, width: usize) -> Option<Vec<Vec<u8>>> {
    let queen = |line: Line<'_>| {
        let mut marks = line.written.chars().enumerate().filter(|&(_, c)| c != ' ');
        let (at, c) = marks.next()?;
        (mark(c, false) == Some(b'Q')
            && marks.next().is_none()
            && line.written.chars().count() == width)
            .then_some(at)
    };
    let queens: Vec<usize> = std::iter::from_fn(|| lines.take(queen)).take(width).collect();
    let mut places = queens.clone();
    places.sort_unstable();
    let pitch = places.get(3).map(|_| places[1] - places[0]).filter(|&pitch| pitch > 0)?;
    places.windows(2).all(|pair| pair[1] - pair[0] == pitch).then_some(())?;
    Some(
        queens
            .iter()
            .map(|at| [vec![b' '; (at - places[0]) / pitch], vec![b'Q']].concat())
            .collect(),
    )
}
