//! Tables whose first line names their columns: a queen a line under `row,column`, or a board or a
//! row of a matrix a line under `q1,q2,q3,q4`. A table may also have a row of units, and the index
//! that pandas and R add.

use std::ops::Range;

use super::table_header::{SquareCells, numbered_cells};
use super::table_row::{Row, Shape, between_bars};
use crate::error::Error;
use crate::read::entries::{GAP, MINUS_ONE, is_binary, is_gap, is_permutation, side};
use crate::read::found::COORDINATES;
use crate::read::grammar::{ALGEBRAIC, Context, Fact, Form, Match, Pair};
use crate::read::lines::{Line, Lines};
use crate::read::squares::{Cells, boards, gather};
use crate::read::tokens::code;
use crate::read::vocabulary::{Sense, names_blocks, sense};
use crate::table::{Dialect, Splitter, is_rule, is_units, lookalike};

/// So many rows in order begin a large board.
const LARGE: usize = 256;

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
            // dimod's spins are -1 and 1.
            let own = row.entries_in(cells)?;
            let are_spins =
                side(width).is_some() && own.iter().all(|&entry| entry == 1 || entry == MINUS_ONE);
            entries.extend(
                own.iter().map(|&entry| if are_spins { (entry == 1).into() } else { entry }),
            );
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
    /// The squares of the next plain lines while their rows count up, and the lines after those.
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
        let (row, column) = (shift + cells.row, shift + cells.column);
        let plain = Cells { width: shift + width, row, column, may_have_header: false };
        let plain = (cells.has_only_squares() && cells.board.is_none()).then_some(plain);
        let (mut row, mut board) = (Row::new(*shape), BoardRows::default());
        let (mut queens, read) = gather(&mut lines, context, plain, |line, queens| {
            row.read(line)?;
            board.add(&row, cells, line.number, queens)
        });
        read.first()?;
        if let Some(fault) =
            board.fault.or_else(|| keep_flagged(&mut queens, &board.flags, cells, first.number))
        {
            return Match::fault(lines, fault);
        }
        let is_algebraic = cells.has_ranks && first.written.contains(char::is_alphabetic);
        let notation = if is_algebraic { ALGEBRAIC } else { COORDINATES };
        let [_, size, base] = board.identity?;
        let mut facts = Vec::from_iter(board.doubt);
        facts.extend(size.map(Fact::Size));
        facts.extend(base.filter(|&base| base < 2).map(Fact::Base));
        if !board.blocks.is_empty() {
            facts.extend([Fact::Heading(Sense::Blocks), Fact::Squares(board.blocks, notation)]);
        }
        facts.extend(cells.kind.map(|_| Fact::Heading(Sense::Queens)));
        facts.extend(boards(queens, notation, context));
        Match::of(lines, facts)
    }
}

/// What the rows of one board say beside its queens.
#[derive(Default)]
struct BoardRows {
    /// Its number, size and base.
    identity: Option<[Option<u32>; 3]>,
    blocks: Vec<Pair>,
    flags: Vec<u32>,
    doubt: Option<Fact<'static>>,
    fault: Option<Error>,
}

impl BoardRows {
    /// Takes a row, unless it is none of this board's.
    fn add(
        &mut self,
        row: &Row,
        cells: &SquareCells,
        line: usize,
        queens: &mut Vec<Pair>,
    ) -> Option<()> {
        let number = |cell: Option<usize>| row.entry(cell?).filter(|&entry| !is_gap(entry));
        let own = [cells.board, cells.size, cells.base].map(number);
        let identity = self.identity.get_or_insert(own);
        // A size or a base may stand on the first row alone.
        let is_same = own[0] == identity[0]
            && (1..3).all(|at| own[at].is_none_or(|_| own[at] == identity[at]));
        (is_same
            && self.fault.is_none()
            && (row.is_filled(cells.row) || row.is_filled(cells.column)))
        .then_some(())?;
        let Some(square) = number(Some(cells.row)).zip(row.entry(cells.column)) else {
            let texts = [cells.row, cells.column].into_iter().filter_map(|cell| row.text(cell));
            let odd = texts
                .flat_map(str::chars)
                .find_map(lookalike)
                .map(|odd| format!(", but found {odd}"));
            let cause = format!(
                "expected whole numbers for the row and the column{}",
                odd.unwrap_or_default()
            );
            self.fault = Some(Error::at(line, cause));
            return Some(());
        };
        let kind = cells.kind.map_or(Some(Sense::Queens), |cell| row.text(cell).map(sense));
        let may_deny =
            |&cell: &usize| row.truth(cell) == 0 || row.text(cell).is_some_and(names_blocks);
        if !matches!(kind, Some(Sense::Queens | Sense::Blocks))
            || cells.unknown.iter().any(may_deny)
        {
            let cause = "expected `queen` or `block` for what the square is, in a column `type`";
            self.doubt.get_or_insert_with(|| Fact::Unexplained(line, cause.into()));
        }
        if kind == Some(Sense::Blocks) {
            self.blocks.push(square.into());
        } else {
            queens.push(square.into());
            self.flags.extend(cells.flag.map(|cell| row.truth(cell)));
        }
        Some(())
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
