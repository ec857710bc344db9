//! The join for a colour with many more queens than the other. Its halves have many placements and
//! almost no pairs fit, so it pays to rule out pairs in bulk and to look the few others up singly.
//!
//! The packed half is split by whether its placements use a central diagonal. Those that do are
//! tested only against the listed placements that do not. The same goes for the next diagonal.

use core::mem::replace;
use core::ops::ControlFlow;

use bytemuck::{Pod, Zeroable};

use super::bit_slices::{BitSlices, CAPACITY, with_tables};
use super::placements::{Half, Placement, Quarter, Stop};
use super::tiles::MOST_ROW_SETS;
use crate::Level;
use crate::memory::Arena;
use crate::simd::{Kernel, LANES, Lanes, Vector, prefetch};

/// The placements that are tested before the pairs that fit are looked up.
const BATCH: usize = 64;

const RING: usize = 32;

#[derive(Zeroable)]
#[repr(C, align(64))]
struct Batch {
    /// For each placement, the packed ones that fit with it and are not looked up yet.
    fits: [Lanes; BATCH],
    /// The placements that have such pairs left, each with the lanes that hold them.
    waiting: [(u16, u16); BATCH],
    /// The cells of the latest pairs. The table is larger than the cache, so each is fetched now
    /// and read when its place in this ring is needed again.
    cells: [u32; RING],
    found: usize,
}

/// A placement that can be moved out of its group.
#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
struct Item {
    /// `Placement::columns` in the listed half, and `Placement::diagonals` in the packed one.
    detail: u64,
    /// The central diagonals that it uses: sixteen sums, and then sixteen differences.
    central: u32,
    /// What its sets add to the index of a cell.
    cell: u32,
}

/// The listed half's placements that are still in question, for each set of rows.
type Listed<'a> = [&'a mut [Item]; MOST_ROW_SETS];

/// Room for the two halves as items.
pub(super) struct Sieve<'a> {
    listed: &'a mut [Item],
    packed: &'a mut [Item],
}

/// What stays the same throughout one join.
pub(super) struct SieveJoin<'a> {
    pub(super) level: Level,
    /// So few packed placements are not worth splitting.
    pub(super) leaf: usize,
    pub(super) quarter: Quarter<'a>,
    pub(super) slices: &'a mut BitSlices,
    /// The other colour's count in each cell, and then a 0.
    pub(super) table: &'a [u32],
}

impl<'a> Sieve<'a> {
    pub(super) fn carve(arena: &mut Arena<'a>, placements: u32) -> Self {
        Self { listed: arena.array(placements), packed: arena.array(placements) }
    }

    /// The sum of the table's cell over the pairs that fit.
    pub(super) fn join(
        &mut self,
        mut join: SieveJoin<'_>,
        listed: Half<'_, '_>,
        packed: Half<'_, '_>,
        stop: &mut Stop<'_>,
    ) -> ControlFlow<(), u128> {
        let mut rest = make_items(self.listed, listed, |placement| placement.columns);
        let mut by_rows: Listed<'_> = core::array::from_fn(|rows| {
            let groups =
                listed.chunk.groups().iter().filter(|group| usize::from(group.rows) == rows);
            rest.split_off_mut(..groups.map(|group| group.range().len()).sum()).unwrap_or_default()
        });
        let packed = make_items(self.packed, packed, |placement| placement.diagonals);
        join.split(&mut by_rows, packed, 0, stop)
    }
}

fn make_items<'a>(
    items: &'a mut [Item],
    half: Half<'_, '_>,
    detail: impl Fn(&Placement) -> u64,
) -> &'a mut [Item] {
    let (placements, n) = (half.chunk.placements(), half.quarter.n);
    // This moves the middle diagonal of each direction to bit 8.
    let around_middle =
        |diagonals: u64| ((diagonals & 0xffff_ffff) << 8 >> ((n - 1) / 2)) as u32 & 0xffff;
    for group in half.chunk.groups() {
        let cell = half.cell(group.rows, group.columns);
        for (item, placement) in items[group.range()].iter_mut().zip(&placements[group.range()]) {
            let central =
                around_middle(placement.diagonals) | around_middle(placement.diagonals >> 32) << 16;
            *item = Item { detail: detail(placement), central, cell };
        }
    }
    &mut items[..placements.len()]
}

/// Moves the items that do not use `diagonal` to the front, and returns how many they are.
fn partition(items: &mut [Item], diagonal: u32) -> usize {
    let mut front = 0;
    for index in 0..items.len() {
        let avoids = items[index].central & diagonal == 0;
        items.swap(front, index);
        front += usize::from(avoids);
    }
    front
}

impl SieveJoin<'_> {
    fn split(
        &mut self,
        listed: &mut Listed<'_>,
        packed: &mut [Item],
        depth: u32,
        stop: &mut Stop<'_>,
    ) -> ControlFlow<(), u128> {
        if packed.len() <= self.leaf || depth == 28 {
            return self.test(listed, packed, stop);
        }
        // The diagonals go from the middle outwards, alternating in family and in side.
        let (direction, step) = (depth % 2, depth / 2);
        let place = if step % 2 == 1 { 9 + step / 2 } else { 8 - step / 2 };
        let diagonal = 1 << (16 * direction + place);
        let front = partition(packed, diagonal);
        let (avoiding, using) = packed.split_at_mut(front);
        let sum = self.split(listed, avoiding, depth + 1, stop)?;
        let mut fewer = listed.each_mut().map(|items| {
            let front = partition(items, diagonal);
            &mut items[..front]
        });
        ControlFlow::Continue(sum + self.split(&mut fewer, using, depth + 1, stop)?)
    }

    fn test(
        &mut self,
        listed: &Listed<'_>,
        packed: &[Item],
        stop: &mut Stop<'_>,
    ) -> ControlFlow<(), u128> {
        let mut sum = 0;
        for packed in packed.chunks(CAPACITY) {
            sum += u128::from(self.level.run(LookUpFits { join: self, listed, packed }));
            stop()?;
        }
        ControlFlow::Continue(sum)
    }
}

/// Tests the listed half against up to 512 packed placements, and sums the cells of those that fit.
struct LookUpFits<'a, 'b, 'c> {
    join: &'a mut SieveJoin<'b>,
    listed: &'a Listed<'c>,
    packed: &'a [Item],
}

impl LookUpFits<'_, '_, '_> {
    #[inline(always)]
    fn look_up<V: Vector, const TABLES: usize>(&self, items: &[Item], batch: &mut Batch) -> u64 {
        let Batch { fits, waiting, cells, found: all } = batch;
        let (table, mut found, mut sum) = (self.join.table, *all, 0);
        for batch in items.chunks(BATCH) {
            let mut len = 0;
            for (index, (item, fits)) in (0..).zip(batch.iter().zip(&mut *fits)) {
                let fit = self.join.slices.fit::<V, TABLES>(&item.detail.to_le_bytes());
                (*fits, waiting[len % BATCH]) = (fit.lanes(), (index, fit.nonzero()));
                len += usize::from(fit.nonzero() != 0);
            }
            // A round takes one pair from each that waits. Loops over lanes and bits would be
            // branches that the processor cannot foresee.
            while len > 0 {
                for turn in 0..core::mem::take(&mut len) {
                    let (index, mut lanes) = waiting[turn % BATCH];
                    let lane = lanes.trailing_zeros() as usize % LANES;
                    let bits = &mut fits[usize::from(index) % BATCH][lane];
                    let partner = self.packed[bits.trailing_zeros() as usize * LANES + lane];
                    let cell = batch[usize::from(index)].cell + partner.cell;
                    prefetch(table, cell as usize);
                    sum += u64::from(table[replace(&mut cells[found % RING], cell) as usize]);
                    found += 1;
                    *bits &= *bits - 1;
                    lanes ^= u16::from(*bits == 0) << lane;
                    waiting[len % BATCH] = (index, lanes);
                    len += usize::from(lanes != 0);
                }
            }
        }
        *all = found;
        sum
    }
}

impl Kernel for LookUpFits<'_, '_, '_> {
    type Output = u64;

    #[inline(always)]
    fn run<V: Vector>(self) -> u64 {
        self.join.slices.load(self.packed.iter().map(|item| item.detail));
        self.join.slices.transpose::<V>();
        let (table, mut sum) = (self.join.table, 0);
        let mut batch = Batch { cells: [table.len() as u32 - 1; RING], ..Zeroable::zeroed() };
        for (rows, items) in self.listed.iter().enumerate().filter(|(_, items)| !items.is_empty()) {
            let tables = self.join.slices.tabulate::<V>(&self.join.quarter, rows);
            sum += with_tables!(tables, self.look_up::<V>(items, &mut batch));
        }
        sum + batch.cells.iter().map(|&cell| u64::from(table[cell as usize])).sum::<u64>()
    }
}
