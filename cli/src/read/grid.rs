//! Grids: which lines are rows of one, and what their marks mean.

use nqueens_core::Square;

use super::token::{is_gap, only_numbers};
use super::{Cross, Options, at};
use crate::process::Result;

/// A number that is no mark, which can only be a row's label.
pub(super) const LABEL: u8 = b'9';
/// Marks that are never a queen.
const EMPTY: &[u8] = b" ._-0";

/// A row of marks, each reduced to one ASCII letter.
#[derive(Clone, Debug)]
pub(super) struct Row {
    pub(super) marks: Vec<u8>,
    pub(super) line: usize,
}

impl Row {
    /// One mark over and over may be an empty row, or a rule between boards.
    pub(super) fn is_uniform(&self) -> bool {
        self.marks.iter().all(|&mark| mark == self.marks[0] && !b"Q1".contains(&mark))
    }

    /// Spreadsheets add empty cells at the end, and editors remove them.
    fn width(&self) -> usize {
        self.marks.trim_ascii_end().len()
    }
}

fn mark(c: char) -> Option<u8> {
    Some(match c {
        'Q' | 'q' | '♛' | '♕' | '👑' | '👸' => b'Q',
        'X' | 'x' | '×' | '✗' | '✕' | '❌' => b'X',
        'O' | 'o' => b'O',
        '.' | '·' | '∙' | '⋅' | '□' | '⬜' | '◻' | '☐' | '○' | '◯' | '░' | '▒' | '▢' | '・' => {
            b'.'
        }
        '@' | '●' | '•' => b'@',
        '#' | '■' | '█' | '▓' | '⬛' | '◼' => b'#',
        '_' | '-' | '*' | '+' | '0' | '1' => c as u8,
        '–' | '—' => b'-',
        _ => return None,
    })
}

fn is_bar(c: char) -> bool {
    "|│┃║¦".contains(c)
}

/// A border or separator that cannot be a row of squares.
pub(super) fn is_rule(line: &str) -> bool {
    let drawn = |c: char| "+=~:".contains(c) || ('\u{2500}'..'\u{2580}').contains(&c) && !is_bar(c);
    // `--- 2 ---` numbers the next board.
    let dashes = |word: &str| word.len() > 1 && word.chars().all(|c| "-*".contains(c));
    if let [left, number, right] = line.splitn(4, ' ').collect::<Vec<_>>()[..]
        && dashes(left)
        && left == right
        && number.parse::<u32>().is_ok()
    {
        return true;
    }
    line.contains(drawn)
        && line.chars().all(|c| drawn(c) || is_bar(c) || "- ".contains(c))
        && !line.contains("+ ")
}

/// The marks of a line that is a row of a grid. Rows of numbers alone are not looked at here.
pub(super) fn marks(line: &str) -> Option<Vec<u8>> {
    let ignored = |c: char| "[]{}\"'\u{fe0e}\u{fe0f}".contains(c);
    let fits = |c: char| {
        mark(c).is_some()
            || c.is_ascii_digit()
            || c.is_whitespace()
            || is_bar(c)
            || ",;".contains(c)
            || ignored(c)
    };
    if !line.chars().all(fits)
        || line.starts_with('[') && line.contains(['"', '\''])
        // NumPy ends its floats with a dot.
|| (line.contains("0.") || line.contains("1.")) && only_numbers(line.trim_matches(['[', ']', ',', ' ']))
                .is_some_and(|entries| !entries.into_iter().any(is_gap))
        || line.starts_with(ignored) && line.contains("],") && !line.ends_with("],")
    {
        return None;
    }
    let line =
        line.replace("][", "|").replace("] [", "|").replace(is_bar, "|").replace(ignored, "");
    let bars = line.contains('|');
    let cells: Vec<&str> = match [
        ('|', bars),
        (';', line.contains(';')),
        (',', line.contains(',')),
        ('\t', line.contains('\t')),
    ]
    .iter()
    .find(|(_, found)| *found)
    {
        Some(&(delimiter, _)) => line.split(delimiter).map(str::trim).collect(),
        None => vec![line.trim()],
    };
    // Outside the outer bars stand labels at most.
    let inner = match &cells[..] {
        [first, inner @ .., last]
            if bars
                && !inner.is_empty()
                && [first, last]
                    .iter()
                    .all(|edge| edge.bytes().all(|byte| byte.is_ascii_digit()))
                && cells.len() > 2
                && (first.is_empty() || last.is_empty() || first == last && *first != "0") =>
        {
            inner
        }
        all => all,
    };
    let marks = match inner {
        [whole] | [whole, ""] if !bars || inner.len() == 1 => spaced(whole)?,
        [label, whole] if bars && label.parse::<u16>().is_ok() => spaced(whole)?,
        _ => inner.iter().map(|cell| boxed(cell, bars)).collect::<Option<_>>()?,
    };
    let inside = marks.get(1..marks.len().saturating_sub(1)).unwrap_or_default();
    let drawn = marks.iter().any(|mark| !b"019 ".contains(mark)) || bars && marks.contains(&b' ');
    // `8 x 8` is a title.
    (drawn && !inside.contains(&LABEL) && marks != [LABEL, b'X', LABEL]).then_some(marks)
}

/// The marks after a label such as `Row 3:`, `3:` or R's `[3,]`.
pub(super) fn labelled_marks(line: &str) -> Option<Vec<u8>> {
    let (label, rest) =
        line.split_once(':').or_else(|| line.strip_prefix('[')?.split_once(",]"))?;
    label.to_lowercase().trim_start_matches("row").trim().parse::<u16>().ok()?;
    marks(rest.trim()).filter(|marks| marks.len() > 3 && !marks.contains(&LABEL))
}

/// Marks side by side, with or without spaces between them.
fn spaced(text: &str) -> Option<Vec<u8>> {
    let mut marks = Vec::new();
    for word in text.split_whitespace() {
        match word.parse::<u16>() {
            Ok(2..) if word.len() < 4 => marks.push(LABEL),
            _ => word.chars().try_for_each(|c| mark(c).map(|mark| marks.push(mark)))?,
        }
    }
    Some(marks)
}

/// One cell between delimiters. Between bars it may be padded with marks: `_Q_`.
fn boxed(cell: &str, bars: bool) -> Option<u8> {
    match spaced(cell)?[..] {
        [] => Some(b' '),
        [mark] => Some(mark),
        [a, b] if bars => Some(if b == b'Q' { b } else { a }),
        [_, mark, _] if bars => Some(mark),
        [first, ref rest @ ..] => (bars && rest.iter().all(|&mark| mark == first)).then_some(first),
    }
}

/// One grid's queens and blocked squares.
pub(super) struct Grid {
    pub(super) n: u32,
    pub(super) queens: Vec<Square>,
    pub(super) blocks: Vec<Square>,
    pub(super) line: usize,
}

/// Cuts the rows of a block into square grids.
pub(super) fn split(
    mut rows: Vec<Row>,
    options: Options,
    mut each: impl FnMut(Grid) -> Result<()>,
) -> Result<()> {
    if rows.iter().any(|row| row.marks.len() > 1 && row.marks.last() == Some(&LABEL)) {
        rows.iter_mut().for_each(|row| row.marks.truncate(row.marks.len().saturating_sub(1)));
    }
    if rows.iter().any(|row| row.marks.first() == Some(&LABEL)) {
        rows.iter_mut().filter(|row| !row.marks.is_empty()).for_each(|row| _ = row.marks.remove(0));
    }
    drop_rules(&mut rows);
    let mut rest = &rows[..];
    while let Some(first) = rest.first() {
        let blank_squares = first.marks.contains(&b' ')
            && !first.marks.trim_ascii_end().iter().any(|mark| b"._-0".contains(mark));
        let n = match blank_squares {
            true if rest.len().is_multiple_of(first.marks.len())
                && rest.len() > first.marks.len() =>
            {
                first.marks.len()
            }
            true => rest.len(),
            false => first.width(),
        };
        let lone_marks = n == 1 && rows.len() > 1;
        if let Some(row) =
            rest.iter().take(n).find(|row| row.width() > n || row.width() < n && !blank_squares)
        {
            return Err(at(
                row.line,
                format_args!("this row has {} squares in a grid of {n}", row.width()),
            ));
        }
        let Some((own, later)) = rest.split_at_checked(n).filter(|_| !lone_marks && n > 0) else {
            let last = rest.last().map_or(first.line, |row| row.line);
            return Err(at(
                last + 1,
                format_args!(
                    "the grid that begins on line {} is {n} wide but has {} rows",
                    first.line,
                    rest.len()
                ),
            ));
        };
        each(read(own, options)?)?;
        rest = later;
    }
    Ok(())
}

/// A uniform row is a rule, unless a grid needs it as an empty row.
fn drop_rules(rows: &mut Vec<Row>) {
    let drawn: Vec<&Row> = rows.iter().filter(|row| !row.is_uniform()).collect();
    let Some(first) = drawn.first() else {
        let square = rows.iter().all(|row| row.marks.len() == rows.len());
        let blank =
            rows.iter().any(|row| row.marks.first().is_some_and(|mark| b".0".contains(mark)));
        return if !square && !blank {
            rows.clear()
        };
    };
    let (width, lacking) = (
        first.marks.len(),
        !drawn.len().is_multiple_of(first.width().max(1)) || first.marks.contains(&b' '),
    );
    let mut used = [false; 128];
    drawn.iter().flat_map(|row| &row.marks).for_each(|&mark| used[usize::from(mark)] = true);
    let is_row = |row: &Row| {
        row.marks.len() == width && (used[usize::from(row.marks[0])] || row.marks[0] == b'X')
    };
    let never_rule = |row: &Row| {
        row.marks.first().is_some_and(|mark| b".0".contains(mark)) && row.marks.len() == width
    };
    rows.retain(|row| !row.is_uniform() || never_rule(row) || lacking && is_row(row));
}

fn read(rows: &[Row], options: Options) -> Result<Grid> {
    let (n, line) = (rows.len(), rows[0].line);
    let mut counts = [0usize; 128];
    rows.iter().flat_map(|row| &row.marks).for_each(|&mark| counts[usize::from(mark)] += 1);
    let count = |mark: u8| counts[usize::from(mark)];
    let mut others: Vec<u8> =
        (0..128).filter(|mark| count(*mark) > 0 && !EMPTY.contains(mark)).collect();
    others.sort_by_key(|&mark| count(mark));
    let has_empty = EMPTY.iter().any(|&mark| count(mark) > 0);
    let (queen, block) = match others[..] {
        _ if count(LABEL) > 0 => return Err(at(line, "this grid has a number among its squares")),
        _ if count(b'Q') > 0 => {
            // Beside dots, `#` is a dark square if it makes a chequer pattern, and else a block.
            let chequered = count(b'#') >= (n * n / 2).saturating_sub(n).max(1);
            (b'Q', if count(b'X') == 0 && options.partial && !chequered { b'#' } else { b'X' })
        }
        [] => (b'Q', b'X'),
        [only @ (b'X' | b'#')] if options.partial || options.flags.x_is.is_some() => {
            match options.flags.x_is {
                Some(Cross::Queen) => (only, 0),
                Some(Cross::Block) => (b'Q', only),
                None => {
                    return Err(at(
                        line,
                        format_args!(
                            "`{}` could be a queen or a blocked square: give --x-is queen or --x-is block",
                            only as char
                        ),
                    ));
                }
            }
        }
        [only] if has_empty || n == 1 => (only, 0),
        [_] => (b'Q', 0),
        [rare, common]
            if !has_empty && count(rare) < count(common)
                || count(rare) <= n && count(common) > 2 * n =>
        {
            (rare, 0)
        }
        _ => return Err(at(line, "cannot tell which mark of this grid is the queen: use Q")),
    };
    let find = |wanted: u8| {
        let squares = (0..).zip(rows).flat_map(|(row, own)| {
            (0..).zip(&own.marks).map(move |(column, &mark)| (Square { row, column }, mark))
        });
        squares.filter(|&(_, mark)| mark == wanted).map(|(square, _)| square).collect()
    };
    Ok(Grid { n: n as u32, queens: find(queen), blocks: find(block), line })
}
