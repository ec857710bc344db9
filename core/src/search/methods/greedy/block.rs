//! A block of sixteen rows, one to each lane in a random order. One visit to a comb tests 256 of
//! their squares with two loads, and places up to sixteen queens.

use bytemuck::{Pod, Zeroable};

use super::batch::BlockState;
use super::column_queue::{Comb, PITCH};
use super::partition::{ColumnMarks, MarkWindows};
use crate::Random;
use crate::simd::{LANES, Lanes, Vector};

/// An assignment of a block's rows to the lanes, with its inverse.
#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
pub(super) struct LanePermutation {
    /// Each lane's row in the block.
    pub(super) rows: Lanes,
    /// Each row's lane.
    pub(super) lanes: Lanes,
}

/// An attempt draws these permutations at its start, and each block uses one of them.
pub(super) type LanePermutations = [LanePermutation; 32];

impl LanePermutation {
    pub(super) fn draw(&mut self, random: &mut Random) {
        random.permutation(&mut self.rows);
        (0..).zip(self.rows).for_each(|(lane, row)| self.lanes[row as usize] = lane);
    }
}

/// The queens that visits have placed.
#[derive(Clone, Copy)]
pub(super) struct Found<V> {
    /// Each lane's queen as a bit of its tooth, or 0.
    queens: V,
    /// The first column of that tooth's comb.
    firsts: V,
}

impl<V: Vector> Found<V> {
    /// Those of two visits by one block.
    #[inline(always)]
    pub(super) fn and(self, later: Self) -> Self {
        let firsts = later.firsts.replace(self.queens, self.firsts);
        Self { queens: self.queens.or(later.queens), firsts }
    }

    /// Writes the queens' columns to their lanes.
    #[inline(always)]
    pub(super) fn write(self, columns: &mut Lanes) {
        let found = self.firsts.add(V::ramp(0, PITCH)).add(self.queens.bit_position());
        *columns = V::new(*columns).replace(self.queens, found).lanes();
    }
}

/// A block in registers.
pub(super) struct Block<V> {
    row: usize,
    /// Each lane's row, counted from the block's first row and from its last.
    down: V,
    up: V,
    /// All ones in the lanes whose row has no queen yet.
    wanted: V,
}

impl<V: Vector> Block<V> {
    #[inline(always)]
    pub(super) fn new(row: usize, permutations: &LanePermutations, state: BlockState) -> Self {
        // Knowing that a shift is short spares the compiler a test in each lane.
        let last = V::splat(LANES as u32 - 1);
        let down = V::new(permutations[state.permutation()].rows).and(last);
        Self { row, down, up: down.xor(last), wanted: V::splat(!0).keep(state.pending()) }
    }

    /// The lanes whose row has no queen yet.
    #[inline(always)]
    pub(super) fn pending(&self) -> u16 {
        self.wanted.nonzero()
    }

    /// Gives each pending row the first open column of its tooth, where `lanes` has ones.
    #[inline(always)]
    pub(super) fn visit(
        &mut self,
        marks: &mut MarkWindows<'_, { 4 * LANES }>,
        comb: &mut Comb,
        lanes: V,
    ) -> Found<V> {
        let [sums_line, differences_line] = marks.at(self.row, comb.first);
        let (sums, differences) = (V::from_bytes(sums_line), V::from_bytes(differences_line));
        let teeth = V::new(comb.teeth);
        let open = teeth.and(lanes).without(sums.shr(self.down).or(differences.shr(self.up)));
        let queens = open.lowest_bit().and(self.wanted);
        *sums_line = sums.or(queens.shl(self.down)).to_bytes();
        *differences_line = differences.or(queens.shl(self.up)).to_bytes();
        comb.teeth = teeth.xor(queens).lanes();
        self.wanted = self.wanted.replace(queens, V::splat(0));
        Found { queens, firsts: V::splat(comb.first) }
    }

    /// A pending lane in whose row `column` is open, if there is one.
    #[inline(always)]
    pub(super) fn lane_for(&self, column_marks: &ColumnMarks<'_>, column: u32) -> Option<usize> {
        let [sums, differences] = column_marks.marks();
        let attacked = V::splat(sums).shr(self.down).or(V::splat(differences).shr(self.up));
        let open = self.wanted.and(V::splat(1)).without(attacked).nonzero();
        // The choice rotates, since always taking the lowest lane would leave its teeth unused.
        let turn = column % LANES as u32;
        (open != 0).then(|| (open.rotate_right(turn).trailing_zeros() + turn) as usize % LANES)
    }
}
