//! Tables whose first line names their columns: a queen a line under `row,column`, or a board or a
//! row of a matrix a line under `q1,q2,q3,q4`.

use std::ops::Range;

use super::table_header::{SquareCells, numbered_cells};
use crate::error::Error;
use crate::read::entries::{GAP, HUGE, entry, is_binary, is_gap, is_permutation};
use crate::read::found::COORDINATES;
use crate::read::grammar::{ALGEBRAIC, Context, Fact, Form, Match, Pair};
use crate::read::lines::{Line, Lines};
use crate::read::squares::{Cells, boards, gather};
use crate::read::tokens::code;
use crate::read::vocabulary::{Sense, names_blocks, sense};
use crate::table::{DecimalMark, Dialect, Splitter, is_missing, is_rule, is_units};

/// So many rows in order begin a large board.
const LARGE: usize = 256;

/// How the rows of a table are written.
#[derive(Clone, Copy)]
struct Shape {
    dialect: Dialect,
    /// The cells that the header names, and how many come before those: R and pandas begin each line
    /// with an index.
    width: usize,
    shift: usize,
}

#[derive(Clone)]
struct SquareRows(Shape, SquareCells);
struct NumberedRows(Shape, Range<usize>);

pub(crate) fn parse<'a>(mut lines: Lines<'a>, _: &Context) -> Option<Match<'a>> {
    let header = lines.next()?;
    let text = header.written.trim_start_matches(['#', '%', ' ']);
    if text.is_empty()
        || header.numbers().is_some() && !text.starts_with([',', ';', '\t', '"', '|'])
        || text.len() > 1 << 16
        || text.contains(['[', '(', '{', ':', '='])
    {
        return None;
    }
    let dialect = Dialect::of_header(text);
    let (mut header_splitter, mut splitter) = (Splitter::new(dialect), Splitter::new(dialect));
    let names = header_splitter.filled_cells(between_bars(text));
    let squares = SquareCells::of(&names, dialect, text.starts_with('"'));
    let numbered = numbered_cells(&names, dialect).filter(|_| squares.is_none());
    (squares.is_some() || numbered.is_some()).then_some(())?;
    lines.take(|line| is_rule(line.written).then_some(()));
    if squares.is_some() {
        lines.take(|line| is_units(&splitter.cells(between_bars(line.written))).then_some(()));
    }
    let first = lines.after_blanks().peek()?;
    let text = first.text();
    let cells = splitter.filled_cells(between_bars(code(&text)));
    let has_index = cells.len() == names.len() + 1 && !matches!(cells[0].parse(), Ok(2u32..));
    let shape = Shape { dialect, width: names.len(), shift: has_index.into() };
    // A row of marks is no row of this table.
    let mut row = Row::new(shape);
    row.read(first)?;
    match (squares, numbered) {
        (Some(cells), _) if row.is_filled(cells.row) || row.is_filled(cells.column) => {
            let cause =
                "a column of this table may change what its squares mean: use `row,column,type`";
            let doubt = cells.is_unclear.then(|| Fact::Unexplained(header.number, cause.into()));
            Match { is_certain: true, ..Match::of(lines, Vec::from_iter(doubt))? }
                .then(SquareRows(shape, cells))
        }
        (_, Some(cells)) if row.entries_in(&cells).is_some() => {
            Match::of(lines, [])?.then(NumberedRows(shape, cells))
        }
        _ => None,
    }
}

/// A row without the bars that Markdown puts at its ends.
fn between_bars(row: &str) -> &str {
    let row = row.trim_matches(' ');
    row.strip_prefix('|').map_or(row, |row| row.strip_suffix('|').unwrap_or(row))
}

/// The cells of one row after another, by the header's count.
struct Row {
    shape: Shape,
    splitter: Splitter,
    entries: Vec<u32>,
    /// The cells that hold no whole number.
    texts: Vec<(usize, String)>,
}

impl Row {
    fn new(shape: Shape) -> Self {
        Self {
            shape,
            splitter: Splitter::new(shape.dialect),
            entries: Vec::new(),
            texts: Vec::new(),
        }
    }

    /// Fails if the line is blank or has too many cells.
    fn read(&mut self, line: Line<'_>) -> Option<()> {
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

    fn text(&self, cell: usize) -> Option<&str> {
        self.texts.iter().find(|(at, _)| *at == cell).map(|(_, text)| &text[..])
    }

    /// A cell's number. A letter is a file of chess.
    fn entry(&self, cell: usize) -> Option<u32> {
        match self.text(cell).map(str::as_bytes) {
            Some([file]) if file.is_ascii_alphabetic() => {
                Some(u32::from(file.to_ascii_lowercase() - b'a') + 1)
            }
            Some(_) => None,
            None => self.entries.get(cell).copied(),
        }
    }

    fn is_filled(&self, cell: usize) -> bool {
        self.entry(cell).is_some_and(|entry| entry != GAP)
    }

    fn entries_in(&self, cells: &Range<usize>) -> Option<&[u32]> {
        self.entries
            .get(cells.clone())
            .filter(|_| !self.texts.iter().any(|(at, _)| cells.contains(at)))
    }

    /// A cell as 0 or 1, or as any other number that it has.
    fn truth(&self, cell: usize) -> u32 {
        let words = ["false", "true", "f", "t", "no", "yes", "n", "y", ".", "q"];
        let word = self
            .text(cell)
            .and_then(|text| words.iter().position(|word| text.eq_ignore_ascii_case(word)));
        word.map(|at| at as u32 % 2).or(self.entry(cell)).unwrap_or(HUGE)
    }
}

impl Form for NumberedRows {
    fn parse<'a>(&self, mut lines: Lines<'a>, _: &Context) -> Option<Match<'a>> {
        let Self(shape, cells) = self;
        let (mut row, mut entries, width) = (Row::new(*shape), Vec::new(), cells.len());
        // A matrix has as many rows as it is wide.
        while entries.len() < width * width
            && is_binary(&entries[entries.len().saturating_sub(width)..])
            && lines
                .take(|line| row.read(line).filter(|()| row.entries_in(cells).is_some()))
                .is_some()
        {
            entries.extend(row.entries_in(cells)?);
        }
        match entries.len() {
            0 => None,
            len if len == width && !is_binary(&entries) => Match::of(lines, [Fact::list(entries)]),
            _ => Match::of(lines, [Fact::rows(entries, width)]),
        }
    }
}

/// The rest of a large board whose rows have been in order. It is passed on in parts, so that its
/// lines need not all be held.
struct LargeBoard {
    table: SquareRows,
    rows: Range<u32>,
}

impl Form for LargeBoard {
    fn parse<'a>(&self, lines: Lines<'a>, context: &Context) -> Option<Match<'a>> {
        let Self { table, rows } = self;
        if let Some((rest, pairs)) =
            table.in_order(lines).filter(|(_, pairs)| pairs[0][0] == rows.end)
        {
            let rows = rows.start..rows.end + pairs.len() as u32;
            return Match::of(rest, [Fact::MoreSquares(pairs)])?
                .then(Self { table: table.clone(), rows });
        }
        let (mut matched, after_blank) =
            (table.gathered(lines.after_blanks(), context)?, lines.peek()?.is_blank());
        if let Ok([first, ..]) = matched.facts.as_deref_mut()
            && let Fact::Squares(pairs, _) = first
            && !pairs
                .first()
                .is_some_and(|&[row, _]| row == rows.start || after_blank && rows.contains(&row))
        {
            *first = Fact::MoreSquares(std::mem::take(pairs));
        }
        matched.then(table.clone())
    }
}

impl Form for SquareRows {
    fn parse<'a>(&self, lines: Lines<'a>, context: &Context) -> Option<Match<'a>> {
        let Self(shape, cells) = self;
        let board = |line: Line<'_>| line.bare()?.get(shape.shift + cells.board?).copied();
        let has_only_squares = cells.has_only_squares() && !context.wants_blocks();
        match has_only_squares.then(|| self.in_order(lines)).flatten() {
            Some((rest, pairs))
                if rest
                    .peek()
                    .and_then(board)
                    .is_some_and(|next| lines.peek().and_then(board) != Some(next)) =>
            {
                Match::of(rest, [Fact::Squares(pairs, COORDINATES)])
            }
            Some((rest, pairs)) if pairs.len() >= LARGE && cells.board.is_none() => {
                let rows = pairs[0][0]..pairs[0][0] + pairs.len() as u32;
                Match::of(rest, [Fact::Squares(pairs, COORDINATES)])?
                    .then(LargeBoard { table: self.clone(), rows })
            }
            _ => self.gathered(lines, context),
        }
    }
}

impl SquareRows {
    /// The squares of the next plain lines for as long as their rows count up, and the lines after those.
    fn in_order<'a>(&self, mut lines: Lines<'a>) -> Option<(Lines<'a>, Vec<Pair>)> {
        let Self(Shape { width, shift, .. }, cells) = self;
        let (width, square) =
            (shift + width, |line: &[u32]| [line[shift + cells.row], line[shift + cells.column]]);
        let first = lines.take(|line| {
            line.bare().filter(|entries| entries.len() == width && line.tokens.is_empty())
        })?;
        let is_alike = |line: &[u32]| {
            cells.board.is_none_or(|board| line[shift + board] == first[shift + board])
        };
        let counts_up = |entries: &[u32]| {
            let lines = entries.chunks_exact(width).zip(square(first)[0] + 1..);
            lines.take_while(|&(line, row)| square(line)[0] == row && is_alike(line)).count()
        };
        let more = lines.take_plain_rows(width, counts_up).chunks_exact(width);
        let mut pairs = Vec::with_capacity(1 + more.len());
        pairs.push(square(first));
        pairs.extend(more.map(square));
        Some((lines, pairs))
    }

    /// The lines of one board.
    fn gathered<'a>(&self, mut lines: Lines<'a>, context: &Context) -> Option<Match<'a>> {
        let (Self(shape @ Shape { width, shift, .. }, cells), first) = (self, lines.peek()?);
        let (mut row, mut own_board) = (Row::new(*shape), None);
        let (mut blocks, mut flags, mut fault, mut noise) = (Vec::new(), Vec::new(), None, None);
        let plain = Cells {
            width: shift + width,
            row: shift + cells.row,
            column: shift + cells.column,
            may_have_header: false,
        };
        let plain = (cells.has_only_squares() && cells.board.is_none()).then_some(plain);
        let (mut queens, read) = gather(&mut lines, context, plain, |line, queens| {
            row.read(line).filter(|()| row.is_filled(cells.row) || row.is_filled(cells.column))?;
            let board = [cells.board, cells.size, cells.base].map(|cell| row.entry(cell?));
            (*own_board.get_or_insert(board) == board && fault.is_none()).then_some(())?;
            let Some(square) =
                row.entry(cells.row).filter(|&entry| !is_gap(entry)).zip(row.entry(cells.column))
            else {
                fault = Some(Error::at(
                    line.number,
                    "expected whole numbers for the row and the column",
                ));
                return Some(());
            };
            let kind = cells.kind.map(|cell| row.text(cell).map(sense));
            let may_deny =
                |&cell: &usize| row.truth(cell) == 0 || row.text(cell).is_some_and(names_blocks);
            let is_known = matches!(kind, None | Some(Some(Sense::Queens | Sense::Blocks)));
            noise = noise.or((!is_known || cells.unknown.iter().any(may_deny)).then_some(line));
            if kind == Some(Some(Sense::Blocks)) {
                blocks.push(square.into());
            } else {
                queens.push(square.into());
                flags.extend(cells.flag.map(|cell| row.truth(cell)));
            }
            Some(())
        });
        read.first()?;
        if let Some(fault) =
            fault.or_else(|| keep_flagged(&mut queens, &flags, cells, first.number))
        {
            return Match::fault(lines, fault);
        }
        let is_algebraic = cells.has_ranks && first.written.contains(char::is_alphabetic);
        let notation = if is_algebraic { ALGEBRAIC } else { COORDINATES };
        let [_, size, base] = own_board?;
        let mut facts = Vec::from_iter(size.filter(|&size| !is_gap(size)).map(Fact::Size));
        facts.extend(base.filter(|&base| base < 2).map(Fact::Base));
        if !blocks.is_empty() {
            facts.extend([Fact::Heading(Sense::Blocks), Fact::Squares(blocks, notation)]);
        }
        facts.extend(cells.kind.map(|_| Fact::Heading(Sense::Queens)));
        facts.extend(boards(queens, notation, context));
        Match::of(lines, facts)?.despite(noise)
    }
}

/// A first column numbers the queens, if it can. Otherwise truth values say where they stand.
fn keep_flagged(
    queens: &mut Vec<Pair>,
    flags: &[u32],
    cells: &SquareCells,
    line: usize,
) -> Option<Error> {
    let numbers_queens = cells.flag < Some(cells.row) && is_permutation(flags);
    if !numbers_queens && is_binary(flags) {
        let mut flags = flags.iter();
        queens.retain(|_| flags.next() != Some(&0));
        return None;
    }
    let is_mixed = flags.contains(&1) && flags.iter().any(|&flag| flag == 0 || flag == GAP);
    let cause = "a column of this table may say which squares have a queen: use only 0 and 1";
    (is_mixed && !is_permutation(flags)).then(|| Error::at(line, cause))
}
