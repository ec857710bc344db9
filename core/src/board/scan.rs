//! Whole-board scans, sixteen rows or diagonals at a time.
//!
//! Each scan is a plain loop over the board's constant-time queries. A vector kernel may do the
//! first part of that loop; at the scalar level it does none, which makes that level the oracle.

use super::counters::FULL;
use super::{Board, Counters, Objective};
use crate::simd::{Kernel, LANES, Vector};
use crate::{Error, Level};

impl Counters<'_> {
    pub(crate) fn conflicts(&self, objective: Objective, level: Level) -> u64 {
        let [counts, _] = self.bytes();
        let (done, cost) = run_kernel(level, Costs { counts, objective });
        let rest = counts[done..].iter().map(|&queens| objective.cost(queens.into()));
        let excess =
            self.overflowing().map(|all| objective.cost(all) - objective.cost(FULL.into()));
        cost + rest.chain(excess).sum::<u64>()
    }
}

/// Lets a kernel do the first part of a scan, unless the plain loop is as quick at this level.
#[inline]
fn run_kernel<K: Kernel<Output: Default>>(level: Level, kernel: K) -> K::Output {
    let plain = if K::PORTABLE_PAYS { Level::Scalar } else { Level::Portable };
    if cfg!(target_os = "none") || level <= plain {
        return K::Output::default();
    }
    level.run(kernel)
}

impl Board<'_> {
    /// Counts the conflicts afresh from the diagonals, under any objective.
    pub fn scan_conflicts(&self, objective: Objective) -> u64 {
        self.counters.conflicts(objective, self.level)
    }

    /// Lists the rows of the attacked queens, in order, at the front of `rows`, which needs room
    /// for n.
    pub fn attacked<'r>(&self, rows: &'r mut [u32]) -> Result<&'r mut [u32], Error> {
        let rows = rows.get_mut(..self.size()).ok_or(Error::WrongLength)?;
        let found = self.list_attacked(rows);
        Ok(&mut rows[..found])
    }

    pub(crate) fn list_attacked(&self, rows: &mut [u32]) -> usize {
        let (done, mut found) = run_kernel(self.level, Attacked { board: self, rows });
        for row in done..self.size() {
            rows[found] = row as u32;
            found += usize::from(self.is_attacked(row));
        }
        found
    }

    /// Sets `deltas[partner]` to `swap_delta(row, partner)` for all n partners.
    pub fn swap_deltas(&self, row: usize, deltas: &mut [i32]) -> Result<(), Error> {
        if row >= self.size() {
            return Err(Error::Outside { index: row });
        }
        self.deltas_from(row, 0, deltas.get_mut(..self.size()).ok_or(Error::WrongLength)?);
        Ok(())
    }

    /// Fills `deltas` with the deltas of `row` and the partners from `first` on.
    pub(crate) fn deltas_from(&self, row: usize, first: usize, deltas: &mut [i32]) {
        let level = if self.counters.has_excess() { Level::Scalar } else { self.level };
        let done = run_kernel(level, Deltas { board: self, row, first, deltas });
        for (offset, delta) in deltas.iter_mut().enumerate().skip(done) {
            *delta = self.swap_delta(row, first + offset) as i32;
        }
        // The kernel's delta for a swap of the row with itself is meaningless.
        if let Some(own) = deltas.get_mut(row.wrapping_sub(first)) {
            *own = 0;
        }
    }

    /// The diagonals of sixteen squares.
    #[inline(always)]
    fn diagonals<V: Vector>(&self, rows: V, columns: V) -> (V, V) {
        (rows.add(columns), rows.sub(columns).add(V::splat(self.size() as u32 - 1)))
    }
}

/// 1 in the lanes where `a` equals `b`, else 0.
#[inline(always)]
fn equal<V: Vector>(a: V, b: V) -> V {
    V::splat(1).sub(a.xor(b).min(V::splat(1)))
}

/// `Objective::rise` for sixteen diagonals.
#[inline(always)]
fn rise<V: Vector>(objective: Objective, queens: V) -> V {
    match objective {
        Objective::Adjacent => queens.min(V::splat(1)),
        Objective::Pairs => queens,
        Objective::Crowded => equal(queens, V::splat(1)),
    }
}

struct Costs<'s> {
    counts: &'s [u8],
    objective: Objective,
}

impl Kernel for Costs<'_> {
    /// The diagonals done, and their cost.
    type Output = (usize, u64);

    #[inline(always)]
    fn run<V: Vector>(self) -> Self::Output {
        // A lane can add up this many squares of bytes without overflow.
        const RUN: usize = 1 << 16;
        let (vectors, _) = self.counts.as_chunks::<LANES>();
        let (one, mut total) = (V::splat(1), 0);
        for run in vectors.chunks(RUN) {
            let mut sum = V::splat(0);
            for bytes in run {
                let queens = V::widen(bytes, 0);
                let others = queens.sub(queens.min(one));
                sum = sum.add(match self.objective {
                    Objective::Adjacent => others,
                    Objective::Pairs => others.mul(queens),
                    Objective::Crowded => others.min(one),
                });
            }
            total += sum.sum() >> u32::from(self.objective == Objective::Pairs);
        }
        (vectors.len() * LANES, total)
    }
}

struct Attacked<'s, 'a> {
    board: &'s Board<'a>,
    rows: &'s mut [u32],
}

impl Kernel for Attacked<'_, '_> {
    const PORTABLE_PAYS: bool = cfg!(not(target_arch = "x86_64"));

    /// The rows done, and how many of them are attacked.
    type Output = (usize, usize);

    #[inline(always)]
    fn run<V: Vector>(self) -> Self::Output {
        let (board, mut found) = (self.board, 0);
        let (vectors, _) = board.columns.as_chunks::<LANES>();
        for (index, &columns) in vectors.iter().enumerate() {
            let rows = V::ramp((index * LANES) as u32, 1);
            let (sums, differences) = board.diagonals(rows, V::new(columns));
            let queens = V::gather_bytes(board.counters.bytes()[0], sums)
                .or(V::gather_bytes(board.counters.bytes()[1], differences));
            let attacked = queens.without(V::splat(1)).nonzero();
            rows.compress(attacked, &mut self.rows[found..found + LANES].as_chunks_mut().0[0]);
            found += attacked.count_ones() as usize;
        }
        (vectors.len() * LANES, found)
    }
}

struct Deltas<'s, 'a> {
    board: &'s Board<'a>,
    row: usize,
    first: usize,
    deltas: &'s mut [i32],
}

impl Kernel for Deltas<'_, '_> {
    /// The partners done.
    type Output = usize;

    /// `Board::swap_delta`, term for term.
    #[inline(always)]
    fn run<V: Vector>(self) -> usize {
        let Self { board, row, first, deltas } = self;
        let [all @ sums, differences] = board.counters.bytes();
        let (objective, column, one) = (board.objective, board.columns[row], V::splat(1));
        let [sum, difference] = board.counters.at(row, column);
        let leaving = V::splat((objective.rise(sum - 1) + objective.rise(difference - 1)) as u32);
        let (own_sum, own_difference) = board.diagonals(V::splat(row as u32), V::splat(column));
        let (vectors, _) = bytemuck::cast_slice_mut::<_, u32>(deltas).as_chunks_mut::<LANES>();
        for (index, out) in vectors.iter_mut().enumerate() {
            let partner = first + index * LANES;
            let columns = V::load(board.columns, partner);
            let (old_sums, old_differences) = board.diagonals(V::ramp(partner as u32, 1), columns);
            let same_sum = equal(old_sums, own_sum);
            let same_difference = equal(old_differences, own_difference);
            let (new_sums, new_differences) = board.diagonals(V::splat(row as u32), columns);
            // The partners all move to one column, so their new diagonals are neighbours.
            let [next_sum, next_difference] = board.counters.diagonals(partner, column);
            let gained = rise(objective, V::gather_bytes(sums, new_sums))
                .add(rise(objective, V::gather_bytes(differences, new_differences)))
                .add(rise(objective, V::widen(all, next_sum).add(same_difference)))
                .add(rise(objective, V::widen(all, next_difference).add(same_sum)));
            let stay_on_sums = V::gather_bytes(sums, old_sums).sub(one).sub(same_sum);
            let lost = rise(objective, stay_on_sums);
            let stay_on_differences =
                V::gather_bytes(differences, old_differences).sub(one).sub(same_difference);
            let lost = lost.add(rise(objective, stay_on_differences));
            *out = gained.sub(lost).sub(leaving).lanes();
        }
        vectors.len() * LANES
    }
}
