//! Finds a board's size and base, and checks its squares against them. The base is the number of
//! the first row and column.

use std::borrow::Cow;

use nqueens_core::{Buffer, Square, threads};

use super::entries::{HUGE, MINUS_ONE, entry_text, is_binary, is_gap, is_permutation, side};
use super::extent::{Extent, RANGE};
use super::found::{Found, Notation, Placed};
use super::grammar::{ALGEBRAIC, Pair};
use super::options::{Mark, Options};
use crate::error::{Error, Remedy, Result};
use crate::position::name_square;

/// Unless the caller gives the size, a file may state one this large, or this many times its
/// entries. That keeps memory in proportion to the file.
const MAX_STATED_SIZE: usize = 100_000;
const MAX_SIZE_PER_ENTRY: usize = 100;

/// The queens of a board, as they were written.
pub(super) enum WrittenQueens<'a> {
    List(Cow<'a, [u32]>, Notation),
    Squares(SquareList),
    Drawn(u32, [Vec<Square>; 2], Notation),
}

/// Squares that were listed together.
pub(super) struct SquareList {
    pub(super) pairs: Vec<Pair>,
    pub(super) kind: Notation,
    /// The base that its form fixes.
    pub(super) base: Option<u32>,
    pub(super) line: usize,
}

/// Everything beside its queens that was stated about a board.
pub(super) struct BoardContext<'a> {
    pub(super) options: &'a Options,
    pub(super) line: usize,
    /// The size that the file names, and its line.
    pub(super) size: Option<(u32, usize)>,
    /// Lone numbers before the board, of which one may be its size.
    pub(super) lone: &'a [u32],
    /// The last named size, which later squares keep if they fit it.
    pub(super) last_size: Option<u32>,
    pub(super) base: Option<u32>,
    /// The base if nothing shows one.
    pub(super) usual_base: u32,
    pub(super) blocks: &'a [SquareList],
    pub(super) diagonals: &'a [SquareList],
}

impl BoardContext<'_> {
    /// The board, how it was written, and the base of its numbers if it has any.
    pub(super) fn resolve(
        &self,
        body: WrittenQueens<'_>,
    ) -> Result<(Found, Notation, Option<u32>)> {
        let (mut found, kind, base) = match body {
            WrittenQueens::List(entries, kind) => match self.flattened(&entries)? {
                Some(matrix) => return self.resolve(matrix),
                None => self.list(&entries).map(|(found, base)| (found, kind, Some(base)))?,
            },
            WrittenQueens::Squares(part) => {
                let (found, base) = self.squares(&part)?;
                (found, part.kind, Some(base))
            }
            WrittenQueens::Drawn(n, [queens, blocks], kind) => {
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
        for part in self.blocks {
            let shown = || self.shown_base(part.pairs.as_flattened(), found.n);
            let base = part.base.or(base).unwrap_or_else(shown);
            found.blocks.extend(to_squares(part, part.pairs.iter(), [base; 2], found.n)?);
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

    fn given_base(&self) -> Option<u32> {
        self.options.base.or(self.base)
    }

    fn shown_base(&self, entries: &[u32], n: u32) -> u32 {
        let shown = entries.contains(&0).then_some(0).or(entries.contains(&n).then_some(1));
        self.given_base().or(shown).unwrap_or(self.usual_base)
    }

    /// A list that is a matrix of 0 and 1, row after row.
    fn flattened(&self, entries: &[u32]) -> Result<Option<WrittenQueens<'static>>> {
        let size = self.options.size.or(self.size.map(|(size, _)| size));
        let side =
            side(entries.len()).filter(|&side| size.is_none_or(|size| size as usize == side));
        let Some(n) = side.filter(|_| is_binary(entries)) else { return Ok(None) };
        let ones = (0..entries.len()).filter(|&at| entries[at] == 1);
        let marked: Vec<_> =
            ones.map(|at| Square { row: (at / n) as u32, column: (at % n) as u32 }).collect();
        if size.is_none() && marked.len() < 2 {
            let cause = "this is either a flattened matrix or a list";
            return Err(Error::at(self.line, cause).remedy(Remedy::EitherSize(n, entries.len())));
        }
        let mut squares = [marked, Vec::new()];
        squares.rotate_left(usize::from(self.options.mark == Some(Mark::Block)));
        Ok(Some(WrittenQueens::Drawn(
            n as u32,
            squares,
            ["flattened matrix", "flattened matrices"],
        )))
    }

    fn list(&self, all: &[u32]) -> Result<(Found, u32)> {
        let fault = |cause: String| Error::at(self.line, cause);
        let whole = !self.lone.is_empty() && self.lone != [all.len() as u32] && is_permutation(all);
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
        let base = self.given_base().unwrap_or(match zeros {
            1.. => u32::from(self.options.puzzle && gaps == 0 && (zeros > 1 || most == n)),
            _ if most == n => 1,
            _ if entries.contains(&MINUS_ONE) => 0,
            _ => self.usual_base,
        });
        let too_large = most.saturating_sub(base) >= n;
        if too_large || base == 1 && zeros > 0 && !self.options.puzzle {
            let entry = entry_text(if too_large { most } else { 0 });
            let outside = format!("{entry} is outside a board of size {n} counted from {base}");
            return Err(fault(outside + ", so the list may be truncated or lack queens")
                .remedy(Remedy::Size));
        }
        let queens = if entries.len() == n as usize && gaps == 0 && (base == 0 || zeros == 0) {
            Placed::Rows(self.columns(entries, |entry| entry - base)?)
        } else {
            let rows = (0..).zip(entries).filter(|&(_, &entry)| !is_gap(entry) && entry >= base);
            Placed::Scattered(
                rows.map(|(row, entry)| Square { row, column: entry - base }).collect(),
            )
        };
        Ok((Found::new(n, queens, base, Some(self.line)), base))
    }

    /// The board, and the base of those of its squares whose form fixes none.
    fn squares(&self, part: &SquareList) -> Result<(Found, u32)> {
        let (mut axes, mut needed, mut gaps) = ([Extent::NONE; 2], 0, false);
        for SquareList { pairs, base, .. } in self.blocks.iter().chain([part]) {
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
        let shown = match self.given_base() {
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
        let entries = self.blocks.iter().chain([part]).map(|part| part.pairs.len()).sum();
        let size = self.size(fewest, count == fewest && !self.options.puzzle, entries)?;
        let fits_from_one = size.unwrap_or(count) == extent;
        let bases = shown.unwrap_or([if fits_from_one { 1 } else { self.usual_base }; 2]);
        let (span, is_sure) = (span(bases), self.size.is_none() && self.blocks.is_empty());
        let n = match size {
            Some(size) => size,
            None if span > 0 && count > 0 && (count >= span && is_sure || gaps) => span,
            None => self.unstated_size(span, part.kind)?,
        };
        let own = part.base.map_or(bases, |base| [base; 2]);
        // A large file has its rows in order, and then needs no sorting.
        let is_next =
            |(pair, row): (&Pair, u32)| pair[0] == row && pair[1].wrapping_sub(own[1]) < n;
        let found = if count == n
            && part.kind != ALGEBRAIC
            && part.pairs.iter().zip(own[0]..).all(is_next)
        {
            let columns = self.columns(&part.pairs, |pair| pair[1] - own[1])?;
            Found::new(n, Placed::Rows(columns), own[1], Some(self.line))
        } else {
            // A gap for a column only shows that the row exists. Unless a puzzle has a line
            // for every row, it is half a square.
            let has_gaps = !self.options.puzzle || count == n;
            let queens =
                part.pairs.iter().filter(|pair| !(has_gaps && is_gap(pair[1])) || is_gap(pair[0]));
            self.board_of_squares(n, to_squares(part, queens, own, n)?, own[1])?
        };
        Ok((found, bases[1]))
    }

    fn unstated_size(&self, span: u32, kind: Notation) -> Result<u32> {
        let unknown = |line, cause| Err(Error::at(line, cause).remedy(Remedy::Size));
        match (self.size, self.last_size.filter(|&size| size >= span)) {
            (Some((_, line)), _) => {
                unknown(line, "the size is null, and the squares do not show it")
            }
            (_, Some(size)) => Ok(size),
            _ if kind == ALGEBRAIC && span <= 8 => Ok(8),
            _ if self.options.puzzle || span == 0 => {
                unknown(self.line, "coordinates do not show the board's size")
            }
            _ => Ok(span),
        }
    }

    fn columns<T: Sync>(
        &self,
        rows: &[T],
        column: impl Fn(&T) -> u32 + Sync,
    ) -> Result<Buffer<u32>> {
        let mut columns = Buffer::new(rows.len())?;
        let threads = threads::wanted(self.options.threads, (rows.len() / RANGE) as u64);
        threads::each(
            threads,
            columns.chunks_mut(RANGE).zip(rows.chunks(RANGE)),
            |(columns, rows)| {
                columns.iter_mut().zip(rows).for_each(|(slot, row)| *slot = column(row));
            },
        );
        Ok(columns)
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
            true => Placed::Rows(self.columns(&queens, |queen| queen.column)?),
            false => Placed::Scattered(queens),
        };
        Ok(Found::new(n, queens, base, Some(self.line)))
    }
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
