//! Scores 64 small boards at once, one in each byte of a vector.
//!
//! Each queen is compared with every queen above it. That takes n (n - 1) / 2 steps, but no step
//! reads a counter, and each serves all the boards.

use core::array::from_fn;

use super::Column;
use crate::memory::Arena;
use crate::simd::{Kernel, LANES, Lanes, Vector};
use crate::{Level, Objective};

pub(super) const GROUP: usize = 4 * LANES;

/// Up to this size, the number of every diagonal fits a byte.
const MAX_N: u32 = 128;

/// One row's queen in every board, by the numbers of its three lines.
#[derive(Clone, Copy, Debug, bytemuck::Pod, bytemuck::Zeroable)]
#[repr(C)]
struct Row {
    columns: Lanes,
    sums: Lanes,
    differences: Lanes,
}

#[derive(Debug)]
pub(super) struct ByteLanes<'a> {
    /// Empty if the boards are too large.
    rows: &'a mut [Row],
    /// The columns of one board after another, and three spare bytes.
    bytes: &'a mut [u8],
}

impl<'a> ByteLanes<'a> {
    pub(super) fn carve(arena: &mut Arena<'a>, n: u32) -> Self {
        let n = if n <= MAX_N && cfg!(not(target_os = "none")) { n } else { 0 };
        Self { rows: arena.aligned_array(n), bytes: arena.aligned_array(GROUP as u32 * n + 3) }
    }

    /// Scores the first boards of `entries`, whose rows lie `row_step` apart. Returns false if a
    /// board is not fit for the objective, or if scoring them one by one is quicker.
    pub(super) fn score<C: Column>(
        &mut self,
        entries: &[C],
        row_step: usize,
        objective: Objective,
        level: Level,
        scores: &mut [u64],
    ) -> bool {
        let n = self.rows.len();
        // The work is that of a full group, however few boards there are.
        let least_boards = 2 + if level == Level::Portable { n } else { n / 3 };
        if cfg!(target_os = "none")
            || n == 0
            || level == Level::Scalar
            || scores.len() < least_boards
        {
            return false;
        }
        level.run(Group { lanes: self, entries, row_step, objective, scores })
    }
}

struct Group<'s, 'a, C> {
    lanes: &'s mut ByteLanes<'a>,
    entries: &'s [C],
    row_step: usize,
    objective: Objective,
    scores: &'s mut [u64],
}

/// Converts columns to bytes, and fills any further bytes with zeros. Returns the largest column.
#[inline(always)]
fn narrow<C: Column>(columns: &[C], bytes: &mut [u8]) -> u32 {
    let (used, spare) = bytes.split_at_mut(columns.len());
    let mut largest = 0;
    for (byte, column) in used.iter_mut().zip(columns) {
        *byte = column.narrow() as u8;
        largest = largest.max(column.narrow());
    }
    if !spare.is_empty() {
        spare.fill(0);
    }
    largest
}

/// The low byte of each half of a lane.
const EVEN_BYTES: u32 = 0x00ff_00ff;

/// Takes each lane of four vectors as the rows of a matrix of bytes, and transposes it.
#[inline(always)]
fn transpose<V: Vector>([a, b, c, d]: [V; 4]) -> [V; 4] {
    let [a, c] = exchange(a, c, 16, 0xffff);
    let [b, d] = exchange(b, d, 16, 0xffff);
    let [a, b] = exchange(a, b, 8, EVEN_BYTES);
    let [c, d] = exchange(c, d, 8, EVEN_BYTES);
    [a, b, c, d]
}

/// Exchanges the bits of `mask` in `second` with the bits that are `shift` higher in `first`.
#[inline(always)]
fn exchange<V: Vector>(first: V, second: V, shift: u32, mask: u32) -> [V; 2] {
    let change = first.shr(V::splat(shift)).xor(second).and(V::splat(mask));
    [first.xor(change.shl(V::splat(shift))), second.xor(change)]
}

/// `Objective::rise` for each byte.
#[inline(always)]
fn rise<V: Vector>(objective: Objective, queens: V) -> V {
    let (zeros, ones) = (V::splat(0), V::splat(0x0101_0101));
    match objective {
        Objective::Adjacent => zeros.count_equal_bytes(queens, zeros).xor(ones),
        Objective::Pairs => queens,
        Objective::Crowded => zeros.count_equal_bytes(queens, ones),
    }
}

impl<C: Column> Group<'_, '_, C> {
    /// Puts board i in byte i of each row's columns. Returns the largest column.
    #[inline(always)]
    fn load<V: Vector>(&mut self) -> u32 {
        let ByteLanes { rows, bytes } = self.lanes;
        let (n, boards) = (rows.len(), self.scores.len());
        if self.row_step > 1 {
            let mut largest = 0;
            for (row, entries) in rows.iter_mut().zip(self.entries.chunks(self.row_step)) {
                let mut bytes = [0; GROUP];
                largest = largest.max(narrow(&entries[..boards], &mut bytes));
                row.columns = V::from_bytes(&bytes).lanes();
            }
            return largest;
        }
        let largest = narrow(&self.entries[..boards * n], bytes);
        // A lane is to hold four neighbouring boards, and one gather reads four rows of one of them.
        let starts = V::ramp(0, 4 * n as u32);
        for (index, four) in rows.chunks_mut(4).enumerate() {
            let mut words = [V::splat(0); 4];
            for (board, words) in words.iter_mut().enumerate() {
                *words =
                    V::gather_words(bytes, starts.add(V::splat((board * n + 4 * index) as u32)));
            }
            for (row, columns) in four.iter_mut().zip(transpose(words)) {
                row.columns = columns.lanes();
            }
        }
        largest
    }
}

impl<C: Column> Kernel for Group<'_, '_, C> {
    type Output = bool;

    #[inline(always)]
    fn run<V: Vector>(mut self) -> bool {
        let n = self.lanes.rows.len();
        if self.load::<V>() as usize >= n {
            return false;
        }
        let (rows, zeros) = (&mut *self.lanes.rows, V::splat(0));
        // A score needs 16 bits, so the boards in even bytes are summed apart from the others.
        let (mut even_scores, mut odd_scores, mut repeats) = (zeros, zeros, zeros);
        for index in 0..n {
            let columns = V::new(rows[index].columns);
            let sums = columns.add(V::splat(0x0101_0101 * index as u32));
            let differences = columns.add(V::splat(0x0101_0101 * (n - 1 - index) as u32));
            (rows[index].sums, rows[index].differences) = (sums.lanes(), differences.lanes());
            let (mut in_column, mut on_sum, mut on_difference) = (zeros, zeros, zeros);
            for above in &rows[..index] {
                in_column = in_column.count_equal_bytes(columns, V::new(above.columns));
                on_sum = on_sum.count_equal_bytes(sums, V::new(above.sums));
                on_difference =
                    on_difference.count_equal_bytes(differences, V::new(above.differences));
            }
            // A queen above shares at most one line with this one, so the sum fits a byte.
            let added = in_column
                .add(rise(self.objective, on_sum))
                .add(rise(self.objective, on_difference));
            even_scores = even_scores.add(added.and(V::splat(EVEN_BYTES)));
            odd_scores = odd_scores.add(added.shr(V::splat(8)).and(V::splat(EVEN_BYTES)));
            repeats = repeats.or(in_column);
        }
        let (even, odd) = (even_scores.lanes(), odd_scores.lanes());
        let fours: [[u32; 4]; LANES] = from_fn(|lane| {
            [even[lane] & 0xffff, odd[lane] & 0xffff, even[lane] >> 16, odd[lane] >> 16]
        });
        self.scores
            .iter_mut()
            .zip(fours.as_flattened())
            .for_each(|(score, &own)| *score = own.into());
        self.objective == Objective::Pairs
            || repeats.to_bytes()[..self.scores.len()].iter().fold(0, |any, &own| any | own) == 0
    }
}
