//! Counts the solutions of a tile: for each colour, joins its queens on even columns with those on
//! odd columns, and then multiplies the two colours cell by cell.
//!
//! A join finds the pairs of halves that *fit*, which is to share no diagonal. The half on odd
//! columns is *packed* into bit slices, and the half on even columns is *listed* and tested against
//! those. `DenseJoin` counts the pairs sixteen cells at a time; `sieve` serves where few fit.

use core::ops::ControlFlow;

use bytemuck::Zeroable;

use super::bit_slices::{BitSlices, CountFits, PADDING, Pass, Quad, Run};
use super::last_rows::ORDERS;
use super::placements::{Chunk, Half, Quarter, Stop};
use super::sieve::{Sieve, SieveJoin};
use super::tiles::{EVEN_COLUMNS, EVEN_ROWS, ODD_COLUMNS, ODD_ROWS, Split, Tile};
use crate::Level;
use crate::memory::Arena;
use crate::simd::LANES;

/// A colour goes through the sieve if it has at least this many queens more than the other.
const SIEVE_IMBALANCE: u32 = 4;

/// Choices that change the speed and the memory, but never a result.
#[derive(Clone, Copy)]
pub(super) struct Tuning {
    /// The most placements in a chunk.
    pub(super) chunk: u32,
    /// Sorting by central diagonals stops before groups fall below this size.
    pub(super) least_group: usize,
    /// The sieve splits no fewer placements than this.
    pub(super) leaf: usize,
}

impl Tuning {
    pub(super) const BEST: Self = Self { chunk: 1 << 20, least_group: 48, leaf: 1024 };
}

/// The memory in which tiles are counted.
pub(super) struct Join<'a> {
    n: u32,
    on_even_columns: Chunk<'a>,
    on_odd_columns: Chunk<'a>,
    dense: DenseJoin<'a>,
    sieve: Sieve<'a>,
    leaf: usize,
}

/// The memory of the join for a colour in which many pairs fit.
struct DenseJoin<'a> {
    level: Level,
    least_group: usize,
    slices: &'a mut [BitSlices],
    runs: &'a mut [Run],
    quads: &'a mut [Quad],
    table: &'a mut [u32],
}

impl<'a> Join<'a> {
    pub(super) fn carve(arena: &mut Arena<'a>, n: u32, level: Level, tuning: Tuning) -> Self {
        let (mut cells, mut groups, mut placements) = (0, 0, 0);
        for split in Split::all(n) {
            let sets = split.largest_tile().map(|sets| sets as u64);
            let row_sets = sets[EVEN_ROWS].max(sets[ODD_ROWS]);
            let column_sets = sets[EVEN_COLUMNS].max(sets[ODD_COLUMNS]);
            let queens = split.queens().into_iter().max().unwrap_or(0);
            let orders: u64 = (1..=u64::from(queens)).product();
            cells = cells.max(sets.iter().product());
            groups = groups.max(row_sets * column_sets);
            placements = placements.max(row_sets * column_sets * orders);
        }
        let (groups, placements) = (groups as u32, placements.min(tuning.chunk.into()) as u32);
        Self {
            n,
            on_even_columns: Chunk::carve(arena, placements, groups),
            on_odd_columns: Chunk::carve(arena, placements, groups),
            sieve: Sieve::carve(arena, placements + ORDERS as u32),
            leaf: tuning.leaf,
            dense: DenseJoin {
                level,
                least_group: tuning.least_group,
                slices: arena.aligned_array(1u32),
                runs: arena.array(groups),
                quads: arena.array((placements + ORDERS as u32) / 4 + groups + 1),
                table: arena.aligned_array(cells + LANES as u64),
            },
        }
    }

    /// Zeroes the bit slices, whose unused lanes are read too. `carve` may only measure.
    pub(super) fn prepare(&mut self) {
        self.dense.slices.fill(BitSlices::zeroed());
    }

    /// Counts the solutions that a tile stands for, or breaks as soon as `stop` does.
    pub(super) fn count(&mut self, tile: &Tile, stop: &mut Stop<'_>) -> ControlFlow<(), u128> {
        // Tallying is the slower pass, so the colour with fewer placements gets it.
        let [light, dark] = tile.split.queens();
        self.dense.table[..tile.cells() + LANES].fill(0);
        self.colour(tile, dark < light, Pass::Tally, stop)?;
        tile.weigh(self.dense.table);
        self.colour(tile, dark >= light, Pass::Multiply, stop)
    }

    /// Joins the two halves of one colour, chunk by chunk.
    fn colour(
        &mut self,
        tile: &Tile,
        dark: bool,
        pass: Pass,
        stop: &mut Stop<'_>,
    ) -> ControlFlow<(), u128> {
        let (rows_of_even, rows_of_odd) =
            if dark { (ODD_ROWS, EVEN_ROWS) } else { (EVEN_ROWS, ODD_ROWS) };
        let even = Quarter::new(self.n, tile, rows_of_even, EVEN_COLUMNS, dark);
        let odd = Quarter::new(self.n, tile, rows_of_odd, ODD_COLUMNS, dark);
        let mut sum = 0;
        self.on_even_columns.stream(even, &mut |chunk| {
            let Some(chunk) = chunk else { return stop() };
            let listed = Half { chunk, quarter: even };
            self.on_odd_columns.stream(odd, &mut |chunk| {
                let Some(chunk) = chunk else { return stop() };
                let packed = Half { chunk, quarter: odd };
                sum += if pass == Pass::Multiply && tile.split.imbalance() >= SIEVE_IMBALANCE {
                    let DenseJoin { level, slices, table, .. } = &mut self.dense;
                    let join = SieveJoin {
                        level: *level,
                        leaf: self.leaf,
                        quarter: even,
                        slices: &mut slices[0],
                        table: &table[..=tile.cells()],
                    };
                    self.sieve.join(join, listed, packed, stop)?
                } else {
                    self.dense.join(listed, packed, pass, stop)?
                };
                ControlFlow::Continue(())
            })
        })?;
        ControlFlow::Continue(sum)
    }
}

impl DenseJoin<'_> {
    /// Tests each placement of `listed` against all of `packed`, 512 at a time.
    ///
    /// Large groups are first sorted by which central diagonals they use. Half of all placements
    /// use each, so every such diagonal spares a quarter of the tests.
    fn join(
        &mut self,
        listed: Half<'_, '_>,
        packed: Half<'_, '_>,
        pass: Pass,
        stop: &mut Stop<'_>,
    ) -> ControlFlow<(), u128> {
        let (placements, groups) = (packed.chunk.placements(), packed.chunk.groups());
        let sorts = (placements.len() / groups.len() / self.least_group).checked_ilog2();
        let quarter = listed.quarter;
        let central = central_diagonals(quarter.n, sorts.unwrap_or(0));
        let (mut used, mut sum) = (0u64, 0);
        self.slices[0].lanes = 0;
        loop {
            let runs = self.list(listed, used);
            let mut test = |slices: &mut BitSlices| {
                let (runs, quads, table) = (&self.runs[..runs], &*self.quads, &mut *self.table);
                let kernel = CountFits { slices, quarter, runs, quads, table, pass };
                sum += u128::from(self.level.run(kernel));
                stop()
            };
            let slices = &mut self.slices[0];
            for group in groups {
                let cell = packed.cell(group.rows, group.columns);
                let mut rest = &placements[group.range()];
                while !rest.is_empty() {
                    if !slices.has_room(cell) {
                        test(slices)?;
                    }
                    rest = slices.add(cell, rest, |diagonals| diagonals & central == used);
                }
            }
            if slices.lanes > 0 {
                test(slices)?;
            }
            // This steps through every subset of the central diagonals.
            used = used.wrapping_sub(central) & central;
            if used == 0 {
                return ControlFlow::Continue(sum);
            }
        }
    }

    /// Makes runs of the placements that avoid the `used` diagonals, and says how many.
    fn list(&mut self, listed: Half<'_, '_>, used: u64) -> usize {
        let columns = self.quads.as_flattened_mut();
        let (mut len, mut runs) = (0, 0);
        for group in listed.chunk.groups() {
            let start = len;
            for placement in &listed.chunk.placements()[group.range()] {
                columns[len] = placement.columns.to_le_bytes();
                len += usize::from(placement.diagonals & used == 0);
            }
            columns[len..len + 3].fill(PADDING);
            len = len.next_multiple_of(4);
            let (rows, cell) = (group.rows.into(), listed.cell(group.rows, group.columns));
            self.runs[runs] = Run { rows, start: start as u32 / 4, end: len as u32 / 4, cell };
            runs += usize::from(len > start);
        }
        // Sorting the runs by length lets the processor predict where each one ends.
        self.runs[..runs].sort_unstable_by_key(|run| (run.rows, run.end - run.start));
        runs
    }
}

/// A mask of `count` diagonals through the middle of the board, seven at most.
fn central_diagonals(n: u32, count: u32) -> u64 {
    let (count, middle) = (count.min(7), (n - 1) / 2);
    let around = |count: u32| ((1u64 << count) - 1) << middle.saturating_sub(count / 2);
    around(count.div_ceil(2)) | around(count / 2) << 32
}
