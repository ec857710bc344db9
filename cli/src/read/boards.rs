//! Settles each board's size and base, checks it against them, and hands it on.

use nqueens_core::Square;

use super::entries::{is_permutation, largest};
use super::found::{ALGEBRAIC, COORDINATES, Found, Kind, LIST, Summary};
use super::token::{HUGE, MINUS_ONE, is_gap};
use super::{Options, at};
use crate::process::{Result, fail};

/// Without `--size`, a file may claim a board this large, or this many times its entries.
const CLAIMED_FREELY: u64 = 100_000;
const CLAIMED_PER_ENTRY: u64 = 100;

/// A size that the file states for the next board.
#[derive(Clone, Copy, Debug)]
pub(super) struct Claim {
    pub(super) size: u32,
    pub(super) line: usize,
    /// Whether it is called a size. A bare number may instead count the boards.
    pub(super) named: bool,
}

/// Forbidden squares and diagonals that belong to the next board.
#[derive(Debug, Default)]
pub(super) struct Limits {
    pub(super) blocks: Vec<[u32; 2]>,
    pub(super) diagonals: Vec<[u32; 2]>,
}

pub(super) struct Boards<'a> {
    pub(super) options: Options,
    each: &'a mut dyn FnMut(Found) -> Result<()>,
    summary: Summary,
    claim: Option<Claim>,
    /// The last named size, which later coordinates keep if they fit it.
    last_size: Option<u32>,
    /// Bare numbers that were no size, and so must be the number of boards.
    totals: Vec<Claim>,
    /// A base that the file states, and the last that its numbers showed.
    pub(super) stated_base: Option<u32>,
    last_base: u32,
    last_kind: Kind,
    pub(super) limits: Limits,
}

fn spell(entry: u32) -> String {
    if entry == HUGE { "a number of ten digits or more".into() } else { entry.to_string() }
}

impl<'a> Boards<'a> {
    pub(super) fn new(options: Options, each: &'a mut dyn FnMut(Found) -> Result<()>) -> Self {
        let (summary, limits) = Default::default();
        Self {
            options,
            each,
            summary,
            claim: None,
            last_size: None,
            totals: Vec::new(),
            stated_base: None,
            last_base: options.usual_base,
            last_kind: LIST,
            limits,
        }
    }

    pub(super) fn claim(&mut self, claim: Claim) {
        self.totals
            .extend(self.claim.replace(claim).filter(|old| !old.named && old.size != claim.size));
    }

    /// The size that the flag or the file gives the next board.
    pub(super) fn expected_size(&self) -> Option<u32> {
        self.options.flags.size.or(self.claim.map(|claim| claim.size))
    }

    pub(super) fn has_claim(&self) -> bool {
        self.claim.is_some()
    }

    pub(super) fn last_was(&self, kind: Kind) -> bool {
        self.last_kind == kind
    }

    pub(super) fn count(&self) -> u64 {
        self.summary.boards
    }

    /// The size of a board whose entries suggest `shown`. `whole` says that they fill that size.
    fn size(
        &mut self,
        shown: u32,
        entries: usize,
        whole: impl FnOnce() -> bool,
        line: usize,
    ) -> Result<u32> {
        let claim = self.claim.take();
        if let Some(size) = self.options.flags.size {
            return Ok(size);
        }
        let n = match claim {
            Some(claim)
                if claim.size != shown && !claim.named && (claim.size < shown || whole()) =>
            {
                self.totals.push(claim);
                shown
            }
            Some(claim) => claim.size,
            None => shown,
        };
        self.last_size = claim.map_or(self.last_size, |claim| claim.named.then_some(n));
        if n == 0 || u64::from(n) > CLAIMED_FREELY.max(CLAIMED_PER_ENTRY * entries as u64) {
            let limit = format!("1 to {CLAIMED_FREELY}, or {CLAIMED_PER_ENTRY} times its entries");
            return Err(at(
                claim.map_or(line, |claim| claim.line),
                format_args!(
                    "a board of size {} is outside the limit for a file, {limit}; --size allows more",
                    spell(n)
                ),
            ));
        }
        Ok(n)
    }

    fn given_base(&self) -> Option<u32> {
        self.options.flags.input_base.or(self.stated_base)
    }

    /// The column of each row in turn.
    pub(super) fn list(&mut self, entries: &[u32], kind: Kind, line: usize) -> Result<()> {
        let n = self.size(entries.len() as u32, entries.len(), || is_permutation(entries), line)?;
        if entries.len() > n as usize {
            return Err(at(
                line,
                format_args!(
                    "this list has {} entries, but the board's size is {n}",
                    entries.len()
                ),
            ));
        }
        let (most, zeros) = (largest(entries), entries.iter().filter(|&&entry| entry == 0).count());
        let gaps = entries.iter().filter(|&&entry| is_gap(entry)).count();
        let base = self.given_base().unwrap_or(match zeros {
            1.. if self.options.partial && gaps == 0 && (zeros > 1 || most == n) => 1,
            1.. => 0,
            _ if most == n => 1,
            _ if entries.contains(&MINUS_ONE) => 0,
            _ => self.last_base,
        });
        let zero_is_gap = base == 1 && self.options.partial;
        if most.saturating_sub(base) >= n || base == 1 && zeros > 0 && !zero_is_gap {
            let entry = if most.saturating_sub(base) >= n { most } else { 0 };
            let hint = "if the list is truncated or has too few queens, give --size";
            return Err(at(
                line,
                format_args!(
                    "{} is outside a board of size {n} counted from {base}; {hint}",
                    spell(entry)
                ),
            ));
        }
        self.last_base = base;
        let mut found = Found { n, base, line: Some(line), ..Found::default() };
        if entries.len() == n as usize && gaps == 0 && (base == 0 || zeros == 0) {
            found.columns = columns(entries.iter().map(|entry| entry - base));
        } else {
            let placed = (0..).zip(entries).filter(|&(_, &entry)| !is_gap(entry) && entry >= base);
            found.scattered =
                placed.map(|(row, entry)| Square { row, column: entry - base }).collect();
        }
        self.emit(found, kind, Some(base))
    }

    /// Pairs of row and column. A pair with a gap for its column only shows that its row exists.
    pub(super) fn coordinates(
        &mut self,
        pairs: &[[u32; 2]],
        kind: Kind,
        line: usize,
    ) -> Result<()> {
        let (mut least, mut most, mut gaps) = ([HUGE; 2], [0; 2], false);
        for pair in pairs.iter().chain(&self.limits.blocks) {
            for axis in [0, 1] {
                least[axis] = least[axis].min(pair[axis]);
                most[axis] = most[axis].max(if is_gap(pair[axis]) { 0 } else { pair[axis] });
            }
            gaps |= is_gap(pair[1]);
        }
        let (count, extent) = (pairs.len() as u32, most[0].max(most[1]));
        let bases = match self.given_base() {
            _ if kind == ALGEBRAIC => [1; 2],
            Some(base) => [base; 2],
            // An index from 0 beside columns from 1, or the other way round.
            None if count > 2
                && least[0] != least[1]
                && [0, 1]
                    .iter()
                    .all(|&axis| least[axis] < 2 && most[axis] == count - 1 + least[axis]) =>
            {
                least
            }
            None if least.contains(&0) => [0; 2],
            None if self.expected_size().unwrap_or(count) == extent => [1; 2],
            None => [self.last_base; 2],
        };
        let mut shown = [0, 1]
            .map(|axis| (most[axis] + 1).saturating_sub(bases[axis]))
            .into_iter()
            .max()
            .unwrap_or(0);
        let sized = self.expected_size().is_some() || gaps || count >= shown;
        match self.last_size.filter(|&size| size >= shown) {
            Some(size) if !sized => shown = size,
            _ if !sized && kind == ALGEBRAIC && shown <= 8 => shown = 8,
            _ if !sized && self.options.partial => {
                return Err(at(line, "coordinates do not show the board's size: give --size"));
            }
            _ => {}
        }
        let n =
            self.size(shown, pairs.len() + self.limits.blocks.len(), || count == shown, line)?;
        // A large file has its rows in order, and then needs no sorting.
        if kind == COORDINATES
            && !gaps
            && count == n
            && least[1] >= bases[1]
            && most[1] - bases[1] < n
            && (bases[0]..).zip(pairs).all(|(row, pair)| pair[0] == row)
        {
            let columns = columns(pairs.iter().map(|pair| pair[1] - bases[1]));
            self.last_base = bases[1];
            let found = Found { n, columns, base: bases[1], line: Some(line), ..Found::default() };
            return self.emit(found, kind, Some(bases[1]));
        }
        let placed = pairs.iter().filter(|pair| !is_gap(pair[1]));
        let mut queens: Vec<Square> =
            placed.map(|&pair| square(pair, bases, n, line)).collect::<Result<_>>()?;
        if kind == ALGEBRAIC {
            queens.iter_mut().for_each(|queen| queen.row = n - 1 - queen.row);
        } else {
            self.last_base = bases[1];
        }
        let found = arrange(n, queens, bases[1], line)?;
        self.emit(found, kind, (kind == COORDINATES).then_some(bases[1]))
    }

    /// A board whose size is plain to see.
    pub(super) fn drawn(
        &mut self,
        n: u32,
        [queens, blocks]: [Vec<Square>; 2],
        kind: Kind,
        line: usize,
    ) -> Result<()> {
        let size = self.size(n, n as usize, || true, line)?;
        if size != n {
            return Err(at(line, format_args!("this board has size {n}, not {size}")));
        }
        let found = Found { blocks, ..arrange(n, queens, self.options.usual_base, line)? };
        self.emit(found, kind, None)
    }

    pub(super) fn binary(&mut self, columns: Vec<u32>) -> Result<()> {
        let n = u32::try_from(columns.len())
            .map_err(|_| fail!("it has more than 4,294,967,295 columns"))?;
        match (self.options.flags.size, columns.iter().copied().max()) {
            (_, None) => Ok(()),
            (Some(size), _) if size != n => {
                Err(fail!("truncated or too long: it has {n} columns, not {size}"))
            }
            (_, Some(most)) if most >= n => Err(fail!(
                "truncated, or not a board: it has {n} columns, and one of them is {most}"
            )),
            _ => self.emit(
                Found { n, columns, base: self.options.usual_base, ..Found::default() },
                ["32-bit columns"; 2],
                None,
            ),
        }
    }

    fn emit(&mut self, mut found: Found, kind: Kind, base: Option<u32>) -> Result<()> {
        let (Limits { blocks, diagonals }, line) =
            (std::mem::take(&mut self.limits), found.line.unwrap_or(1));
        for block in blocks {
            found.blocks.push(square(block, [found.base; 2], found.n, line)?);
        }
        for [index, family] in diagonals {
            if family > 1 || u64::from(index) > 2 * u64::from(found.n) - 2 {
                return Err(at(
                    line,
                    format_args!(
                        "[{}, {}] is no diagonal of this board",
                        spell(index),
                        spell(family)
                    ),
                ));
            }
            found.diagonals[1 - family as usize].push(index);
        }
        self.stated_base = None;
        self.last_kind = kind;
        self.summary.add(kind, base);
        (self.each)(found)
    }

    pub(super) fn finish(mut self) -> Result<Summary> {
        self.totals.extend(self.claim.filter(|claim| !claim.named));
        if let Some(claim) =
            self.totals.iter().find(|claim| u64::from(claim.size) != self.summary.boards)
        {
            return Err(at(
                claim.line,
                format_args!(
                    "{} is neither a board, its size, nor the number of boards",
                    spell(claim.size)
                ),
            ));
        }
        if self.summary.boards == 0 { Err(fail!("no board found")) } else { Ok(self.summary) }
    }
}

fn columns(all: impl ExactSizeIterator<Item = u32>) -> Vec<u32> {
    let mut columns = Vec::with_capacity(all.len());
    nqueens_core::prefer_huge_pages(columns.spare_capacity_mut());
    columns.extend(all);
    columns
}

fn square(pair: [u32; 2], bases: [u32; 2], n: u32, line: usize) -> Result<Square> {
    match [0, 1].map(|axis| {
        pair[axis].checked_sub(bases[axis]).filter(|&index| index < n && pair[axis] < HUGE)
    }) {
        [Some(row), Some(column)] => Ok(Square { row, column }),
        _ if pair.into_iter().any(is_gap) => Err(at(line, "a square lacks its row or column")),
        _ => Err(at(
            line,
            format_args!(
                "({}, {}) is outside a board of size {n} counted from {}",
                spell(pair[0]),
                spell(pair[1]),
                bases[1]
            ),
        )),
    }
}

fn arrange(n: u32, mut queens: Vec<Square>, base: u32, line: usize) -> Result<Found> {
    queens.sort_unstable();
    if let Some(twice) = queens.windows(2).find(|pair| pair[0] == pair[1]) {
        return Err(at(
            line,
            format_args!(
                "the square {} is listed twice",
                crate::position::name_square(twice[0], base)
            ),
        ));
    }
    let found = Found { n, base, line: Some(line), ..Found::default() };
    Ok(
        match queens.len() == n as usize && (0..).zip(&queens).all(|(row, queen)| queen.row == row)
        {
            true => Found { columns: queens.iter().map(|queen| queen.column).collect(), ..found },
            false => Found { scattered: queens, ..found },
        },
    )
}
