//! Finds a board's size and base, and checks its squares against them. The base is the number of
//! the first row and column.

use std::borrow::Cow;

use nqueens_core::{Buffer, Square, Squares, threads};

use super::extent::{Extent, RANGE};
use crate::error::{Error, Remedy, Result};
use crate::position::name_square;
use crate::read::entries::{HUGE, MINUS_ONE, entry_text, is_gap, is_permutation};
use crate::read::found::{Found, Notation, Placed, Summary};
use crate::read::grammar::{ALGEBRAIC, Pair};
use crate::read::guess::Taken;
use crate::read::options::Options;

/// Unless the caller gives the size, a file may state one this large, or this many times its
/// entries. That keeps memory in proportion to the file.
const MAX_STATED_SIZE: usize = 100_000;
const MAX_SIZE_PER_ENTRY: usize = 100;

/// The largest board of which only the open squares may be listed. All others are then held as blocks.
const MAX_MASK_SIZE: u32 = 3000;

/// The queens of a board, as they were written.
pub(super) enum WrittenQueens<'a> {
    List(Cow<'a, [u32]>, Notation),
    Squares(SquareList),
    /// A size, with queens and blocks.
    Placed(u32, [Vec<Square>; 2], Notation),
}

/// Squares that were listed together.
pub(super) struct SquareList {
    pub(super) pairs: Vec<Pair>,
    pub(super) kind: Notation,
    /// The base that its form fixes.
    pub(super) base: Option<u32>,
    pub(super) line: usize,
    /// Whether they are open, and all others are blocked.
    pub(super) are_open: bool,
}

/// Everything beside its queens that was stated about a board.
pub(super) struct BoardContext<'a> {
    pub(super) options: &'a Options,
    pub(super) summary: &'a mut Summary,
    pub(super) line: usize,
    /// The size that the file names, and its line.
    pub(super) size: Option<(u32, usize)>,
    /// Lone numbers before the board, of which one may be its size.
    pub(super) lone: &'a [u32],
    /// The last named size, which later squares keep if they fit it.
    pub(super) last_size: Option<u32>,
    /// The base that the caller or the file names.
    pub(super) base: Option<u32>,
    /// The base if nothing shows one.
    pub(super) usual_base: u32,
    pub(super) blocks: &'a [SquareList],
    pub(super) diagonals: &'a [SquareList],
}

impl BoardContext<'_> {
    /// The board, how it was written, and the base of its numbers if it has any.
    pub(super) fn resolve(
        &mut self,
        queens: WrittenQueens<'_>,
    ) -> Result<(Found, Notation, Option<u32>)> {
        let (mut found, kind, base) = match queens {
            WrittenQueens::List(entries, kind) => {
                self.list(&entries).map(|(found, base)| (found, kind, Some(base)))?
            }
            WrittenQueens::Squares(mut part) => {
                self.squares(&mut part).map(|(found, base)| (found, part.kind, base))?
            }
            WrittenQueens::Placed(n, [queens, blocks], kind) => {
                let size = self.size(n, true, n as usize)?.unwrap_or(n);
                if size != n {
                    return Err(Error::at(
                        self.line,
                        format!("this board has size {n}, not {size}"),
                    ));
                }
                (
                    Found { blocks, ..self.board_of_squares(n, queens, self.options.usual_base)? },
                    kind,
                    None,
                )
            }
        };
        let mut open = None::<Vec<Square>>;
        for part in self.blocks {
            let base = part.base.or(base).map_or_else(|| self.shown_base(part, found.n), Ok)?;
            let squares = to_squares(part, part.pairs.iter(), [base; 2], found.n)?;
            if part.are_open { open.get_or_insert_default() } else { &mut found.blocks }
                .extend(squares);
        }
        if let Some(open) = open {
            self.block_all_but(open, &mut found)?;
        }
        for SquareList { pairs, line, .. } in self.diagonals {
            for &[index, family] in pairs {
                if family > 1 || u64::from(index) > 2 * u64::from(found.n) - 2 {
                    let pair = format!("[{}, {}]", entry_text(index), entry_text(family));
                    return Err(Error::at(*line, pair + " is no diagonal of this board"));
                }
                found.diagonals[1 - family as usize].push(index);
            }
        }
        let base = base.map(|_| found.base).filter(|_| kind != ALGEBRAIC);
        Ok((found, kind, base))
    }

    /// The size that was stated for a board that needs at least `least`, if any was. If the board
    /// is `whole`, a lone number that differs from `least` is not its size.
    fn size(&self, least: u32, whole: bool, entries: usize) -> Result<Option<u32>> {
        let named = self.size.filter(|&(size, _)| !is_gap(size));
        let lone = self.lone.iter().find(|&&size| size == least || size > least && !whole);
        let given = named.or(lone.map(|&size| (size, self.line)));
        let (n, line) = given.unwrap_or((least.max(1), self.line));
        if self.options.size.is_none()
            && (n == 0
                || n as usize > MAX_STATED_SIZE.max(entries.saturating_mul(MAX_SIZE_PER_ENTRY)))
        {
            let limit =
                format!("1 to {MAX_STATED_SIZE}, or {MAX_SIZE_PER_ENTRY} times its entries");
            let cause = format!(
                "a board of size {} is outside the limit for a file, {limit}",
                entry_text(n)
            );
            return Err(Error::at(line, cause).remedy(Remedy::Size));
        }
        Ok(self.options.size.or(given.map(|(n, _)| n)))
    }

    fn guessed_base(&mut self, base: u32, line: usize) -> Result<u32> {
        self.summary.guess(Taken::Base(base), line).map(|()| base)
    }

    fn guessed_size(&mut self, size: u32) -> Result<u32> {
        self.summary.guess(Taken::Size(size as usize), self.line).map(|()| size)
    }

    fn shown_base(&mut self, part: &SquareList, n: u32) -> Result<u32> {
        let entries = part.pairs.as_flattened();
        let shown = entries
            .contains(&0)
            .then_some(0)
            .or((entries.is_empty() || entries.contains(&n)).then_some(1));
        self.base.or(shown).map_or_else(|| self.guessed_base(self.usual_base, part.line), Ok)
    }

    fn block_all_but(&self, mut open: Vec<Square>, found: &mut Found) -> Result<()> {
        let n = found.n;
        if n > MAX_MASK_SIZE {
            return Err(Error::at(
                self.line,
                format!("open squares may be listed up to size {MAX_MASK_SIZE}"),
            ));
        }
        open.extend(found.position().squares());
        open.sort_unstable();
        let all = (0..n * n).map(|at| Square { row: at / n, column: at % n });
        found.blocks.extend(all.filter(|square| open.binary_search(square).is_err()));
        Ok(())
    }

    fn list(&mut self, all: &[u32]) -> Result<(Found, u32)> {
        let line = self.line;
        let fault = |cause: String| Error::at(line, cause);
        let whole = !self.lone.is_empty()
            && (is_permutation(all) || all.last().is_some_and(|&last| is_gap(last)));
        let n = self.size(all.len() as u32, whole, all.len())?.unwrap_or(all.len() as u32);
        // A program that counts from 1 may leave slot 0 unused, and a contest ends a list with 0.
        let is_full =
            |rest: &[u32]| !rest.contains(&0) && (!self.options.puzzle || is_permutation(rest));
        let entries = match all {
            _ if all.len() <= n as usize => all,
            [0, rest @ ..] | [rest @ .., 0] if rest.len() == n as usize && is_full(rest) => rest,
            _ => {
                return Err(fault(format!(
                    "this list has {} entries, but the board's size is {n}",
                    all.len()
                )));
            }
        };
        let Extent { most, zeros, gaps, .. } =
            Extent::of(entries, self.options.threads, |&entry| entry);
        let may_be_empty_row = self.options.puzzle && gaps == 0;
        let base = match self.base {
            Some(base) => base,
            None if most == n && (zeros == 0 || may_be_empty_row) => 1,
            None if zeros > 0 && may_be_empty_row && zeros_are_empty_rows(entries) => {
                self.guessed_base(1, line)?
            }
            None if zeros > 0 => 0,
            None if gaps as usize == entries.len() || most > n => self.usual_base,
            None if entries.contains(&MINUS_ONE) => self.guessed_base(0, line)?,
            None => self.guessed_base(self.usual_base, line)?,
        };
        let too_large = most.saturating_sub(base) >= n;
        if too_large || base == 1 && zeros > 0 && !self.options.puzzle {
            let entry = entry_text(if too_large { most } else { 0 });
            let outside = format!("{entry} is outside a board of size {n} counted from {base}");
            return Err(match too_large && self.options.size.is_none() && self.size.is_none() {
                true => fault(outside + ", so the list may be truncated or lack queens")
                    .remedy(Remedy::Size),
                false => fault(outside),
            });
        }
        if entries.len() < n as usize && self.options.numbers.is_none() {
            if self.options.puzzle && are_rather_pairs(entries, n) {
                return Err(fault("these numbers make more sense as pairs than as a list".into())
                    .remedy(Remedy::Numbers));
            }
            self.summary.guess(Taken::List, line)?;
        }
        let queens = if entries.len() == n as usize && gaps == 0 && (base == 0 || zeros == 0) {
            self.columns(entries, |entry| entry - base)?
        } else {
            let rows = (0..).zip(entries).filter(|&(_, &entry)| !is_gap(entry) && entry >= base);
            Placed::Scattered(
                rows.map(|(row, entry)| Square { row, column: entry - base }).collect(),
            )
        };
        Ok((Found::new(n, queens, base, Some(self.line)), base))
    }

    /// The board, and the base of those of its squares whose form fixes none, if it has any squares.
    fn squares(&mut self, part: &mut SquareList) -> Result<(Found, Option<u32>)> {
        let (mut axes, mut needed, mut gaps) = ([Extent::NONE; 2], 0, false);
        for SquareList { pairs, base, .. } in self.blocks.iter().chain([&*part]) {
            let rows = Extent::of(pairs, self.options.threads, |pair| pair[0]);
            let columns = Extent::of(pairs, self.options.threads, |pair| pair[1]);
            gaps |= columns.gaps > 0;
            match base {
                Some(_) if pairs.is_empty() => {}
                Some(base) => {
                    needed = needed.max((rows.and(columns).most + 1).saturating_sub(*base))
                }
                None => axes = [axes[0].and(rows), axes[1].and(columns)],
            }
        }
        let (least, most) = (axes.map(|axis| axis.least), axes.map(|axis| axis.most));
        let (count, extent) = (part.pairs.len() as u32, most[0].max(most[1]));
        let fills = |axis: usize| least[axis] < 2 && most[axis] + 1 == count + least[axis];
        let shown = match self.base {
            Some(base) => Some([base; 2]),
            // An index from 0 may stand beside columns from 1, or the other way round.
            None if count > 2 && fills(0) && fills(1) => Some(least),
            None => least.contains(&0).then_some([0; 2]),
        };
        let span = |bases: [u32; 2]| {
            let lines = [0, 1].map(|axis| (most[axis] + 1).saturating_sub(bases[axis]));
            needed.max(lines[0]).max(lines[1])
        };
        let fewest = span(shown.unwrap_or([1; 2]));
        let entries = self.blocks.iter().chain([&*part]).map(|part| part.pairs.len()).sum();
        let size = self.size(fewest, count == fewest && !self.options.puzzle, entries)?;
        let fits_from_one = size.unwrap_or(count) == extent;
        let bases = shown.unwrap_or([if fits_from_one { 1 } else { self.usual_base }; 2]);
        let (span, is_sure) = (span(bases), self.size.is_none() && self.blocks.is_empty());
        let n = match size {
            Some(size) => size,
            None if span > 0 && count > 0 && (count == span && is_sure || gaps) => span,
            None if span > 0 && count > span && is_sure => self.guessed_size(span)?,
            None => self.guessed_size(self.unstated_size(span, part.kind)?)?,
        };
        let shows_last_line = extent == n && bases == [1; 2];
        if shown.is_none() && least[0] < HUGE && !shows_last_line {
            self.guessed_base(bases[1], part.line)?;
        }
        let own = part.base.map_or(bases, |base| [base; 2]);
        // A large file has its rows in order, and then needs no sorting.
        let is_next =
            |(pair, row): (&Pair, u32)| pair[0] == row && pair[1].wrapping_sub(own[1]) < n;
        let found = if count == n
            && part.kind != ALGEBRAIC
            && part.pairs.iter().zip(own[0]..).all(is_next)
        {
            let columns = Placed::Vector(into_columns(std::mem::take(&mut part.pairs), own[1]));
            Found::new(n, columns, own[1], Some(self.line))
        } else {
            // A gap for a column only shows that the row exists. Unless a puzzle has a line
            // for every row, it is half a square.
            let has_gaps = !self.options.puzzle || count >= n;
            let queens =
                part.pairs.iter().filter(|pair| !(has_gaps && is_gap(pair[1])) || is_gap(pair[0]));
            self.board_of_squares(n, to_squares(part, queens, own, n)?, own[1])?
        };
        Ok((found, (entries > 0).then_some(bases[1])))
    }

    fn unstated_size(&self, span: u32, kind: Notation) -> Result<u32> {
        let unknown = |line, cause| Err(Error::at(line, cause).remedy(Remedy::Size));
        match (self.size, self.last_size.filter(|&size| size >= span)) {
            (Some((_, line)), _) => {
                unknown(line, "the size is null, and the squares do not show it")
            }
            (_, Some(size)) => Ok(size),
            _ if kind == ALGEBRAIC && span <= 8 => Ok(8),
            _ if self.options.puzzle || span == 0 => match self.options.usual_size {
                Some(size) => Ok(size),
                None => unknown(self.line, "coordinates do not show the board's size"),
            },
            _ => Ok(span),
        }
    }

    fn columns<T: Sync>(&self, rows: &[T], column: impl Fn(&T) -> u32 + Sync) -> Result<Placed> {
        if rows.len() < 1 << 16 {
            return Ok(Placed::Vector(rows.iter().map(column).collect()));
        }
        let mut columns = Buffer::new(rows.len())?;
        let threads = threads::wanted(self.options.threads, (rows.len() / RANGE) as u64);
        threads::each(
            threads,
            columns.chunks_mut(RANGE).zip(rows.chunks(RANGE)),
            |(columns, rows)| {
                columns.iter_mut().zip(rows).for_each(|(slot, row)| *slot = column(row));
            },
        );
        Ok(Placed::Rows(columns))
    }

    fn board_of_squares(&self, n: u32, mut queens: Vec<Square>, base: u32) -> Result<Found> {
        queens.sort_unstable();
        if let Some(twice) = queens.windows(2).find(|pair| pair[0] == pair[1]) {
            let square = name_square(twice[0], base);
            return Err(Error::at(self.line, format!("the square {square} is listed twice")));
        }
        let is_full =
            queens.len() == n as usize && (0..).zip(&queens).all(|(row, queen)| queen.row == row);
        let queens = match is_full {
            true => self.columns(&queens, |queen| queen.column)?,
            false => Placed::Scattered(queens),
        };
        Ok(Found::new(n, queens, base, Some(self.line)))
    }
}

/// The column of each pair, in the memory of the pairs.
fn into_columns(pairs: Vec<Pair>, base: u32) -> Vec<u32> {
    let (n, mut entries) = (pairs.len(), pairs.into_flattened());
    for row in 0..n {
        entries[row] = entries[2 * row + 1] - base;
    }
    entries.truncate(n);
    entries.shrink_to(1 << 10);
    entries
}

/// Whether the zeros of a puzzle's list make more sense as empty rows than as the first column.
fn zeros_are_empty_rows(entries: &[u32]) -> bool {
    let n = entries.len() as u32;
    let queens = || (0..).zip(entries).map(|(row, &column)| Square { row, column });
    entries.iter().filter(|&&entry| entry == 0).nth(1).is_some()
        || attack(queens(), n) && !attack(queens().filter(|queen| queen.column > 0), n)
}

/// Whether a short list has queens that attack each other, where its numbers as pairs have none.
fn are_rather_pairs(entries: &[u32], n: u32) -> bool {
    let (pairs @ [_, _, ..], []) = entries.as_chunks::<2>() else { return false };
    let as_list = (0..).zip(entries).map(|(row, &column)| Square { row, column });
    let as_pairs = pairs.iter().map(|&[row, column]| Square { row, column });
    let is_partial = entries.iter().any(|&entry| entry == 0 || is_gap(entry));
    !is_partial && attack(as_list, n + 1) && !attack(as_pairs, n + 1)
}

fn attack(queens: impl Iterator<Item = Square>, n: u32) -> bool {
    let mut queens = Vec::from_iter(queens);
    queens.sort_unstable();
    nqueens_core::verify(&Squares { n, queens: &queens }) != Ok(0)
}

fn to_squares<'a>(
    part: &SquareList,
    pairs: impl Iterator<Item = &'a Pair>,
    bases: [u32; 2],
    n: u32,
) -> Result<Vec<Square>> {
    let square = |pair: &Pair| {
        let index = |axis: usize| {
            pair[axis].checked_sub(bases[axis]).filter(|&index| index < n && pair[axis] < HUGE)
        };
        let Some((row, column)) = index(0).zip(index(1)) else {
            let [row, column] = pair.map(entry_text);
            let cause = format!(
                "({row}, {column}) is outside a board of size {n} counted from {}",
                bases[1]
            );
            return Err(Error::at(part.line, cause));
        };
        Ok(Square { row: if part.kind == ALGEBRAIC { n - 1 - row } else { row }, column })
    };
    pairs.map(square).collect()
}
