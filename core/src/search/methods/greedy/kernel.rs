//! The kernel that fills a batch.
//!
//! Leftover columns are offered first. Then every block visits an old comb and a young one, and
//! blocks that are not yet full queue for more young ones. No branch depends on a visit, so the
//! processor overlaps many. A comb's diagonals move on with the rows, so memory is read in a few
//! dozen streams.

use super::batch::{Batch, MOST_BLOCKS, Progress, Stop};
use super::block::{Block, LanePermutations};
use super::column_pool::{ColumnPool, Slot};
use super::partition::{ColumnMarks, Partition};
use crate::Random;
use crate::simd::{Kernel, LANES, Lanes, Vector};

/// Eight masks of the lanes that an old comb may fill. Each leaves out one lane in `period`, since
/// blocks that one comb filled alone would make the board more banded.
const fn old_lanes(period: usize) -> [Lanes; 8] {
    let (mut masks, mut at) = ([[!0; LANES]; 8], 0);
    while at < 8 * LANES {
        let (mask, lane) = (at / LANES, at % LANES);
        masks[mask][lane] = if mask % period == lane % period { 0 } else { !0 };
        at += 1;
    }
    masks
}

/// The masks for a large board, and for a smaller one, whose combs are more often neighbours.
static OLD_LANES: [[Lanes; 8]; 2] = [old_lanes(8), old_lanes(2)];

pub(super) struct FillBatch<'w, 'a, 'f> {
    pub(super) pool: &'w mut ColumnPool<'a>,
    pub(super) random: &'w mut Random,
    pub(super) batch: &'w mut Batch,
    pub(super) progress: Progress,
    pub(super) partition: &'w mut Partition<'f>,
    pub(super) permutations: &'w LanePermutations,
    /// The evaluations that the kernel may still make.
    pub(super) budget: u64,
}

impl FillBatch<'_, '_, '_> {
    #[inline(always)]
    fn offer_leftovers<V: Vector>(&mut self) -> Result<(), Stop> {
        let Progress { row, blocks, offer, last_offer, .. } = self.progress;
        let (mut marks, _) = self.partition.windows();
        let leftovers = &mut self.pool.leftovers;
        let end = (last_offer as u64).max((offer as u64).saturating_sub(self.budget)) as usize;
        let mut index = (offer - last_offer) % blocks;
        for leftover in (end..offer).rev() {
            index = index.checked_sub(1).unwrap_or(blocks - 1) % MOST_BLOCKS;
            let (state, first) = (self.batch.states[index], row + index * LANES);
            let column = leftovers.list()[leftover];
            let column_marks = ColumnMarks::new(&mut marks, first, column);
            let block = Block::<V>::new(first, self.permutations, state);
            if let Some(lane) = block.lane_for(&column_marks, column) {
                column_marks.toggle(self.permutations[state.permutation()].rows[lane]);
                self.batch.states[index] = self.batch.place(state, lane, column);
                leftovers.remove(leftover);
            }
        }
        (self.progress.offer, self.budget) = (end, self.budget - (offer - end) as u64);
        if end > last_offer { Err(Stop::Paused) } else { Ok(()) }
    }

    /// Lets each block visit the old and the young comb of one slot.
    #[inline(always)]
    fn begin_blocks<V: Vector>(&mut self) -> Result<(), Stop> {
        let Progress { row, next_row, blocks, begun, mut back, .. } = self.progress;
        let (mut marks, rows) = self.partition.windows();
        let (batch, slots) = (&mut *self.batch, &mut *self.pool.slots);
        let end = (blocks as u64).min(begun as u64 + self.budget / 2) as usize;
        let (ahead, follows) = ((next_row - row) / 8, next_row == row + blocks * LANES);
        let old_lanes = &OLD_LANES[usize::from(2 * slots.len() < MOST_BLOCKS)];
        for index in begun..end.min(MOST_BLOCKS) {
            let (state, first) = (batch.states[index], row + index * LANES);
            let mut block = Block::<V>::new(first, self.permutations, state);
            let Slot { young, old } = &mut slots[(first / LANES) & (slots.len() - 1)];
            // The same block of the next batch will visit the same combs.
            if !follows && index < blocks / 2 {
                marks.prefetch(first, old.first, ahead);
                marks.prefetch(first, young.first, ahead);
            }
            rows.prefetch(first);
            marks.prefetch(first, old.first, ahead + 63);
            let lanes = V::new(old_lanes[state.old_lanes()]);
            let found = block.visit(&mut marks, old, lanes);
            marks.prefetch(first, young.first, ahead + 63);
            found
                .and(block.visit(&mut marks, young, V::splat(!0)))
                .write(&mut batch.columns[index]);
            batch.enqueue(&mut back, state.after(1, block.pending()));
        }
        self.budget -= 2 * (end - begun) as u64;
        (self.progress.begun, self.progress.back) = (end, back);
        if end < blocks { Err(Stop::Paused) } else { Ok(()) }
    }

    /// Lets the queued blocks visit young combs, until the one in front has visited them all.
    #[inline(always)]
    fn visit_queued<V: Vector>(&mut self) {
        let Progress { row, mut front, mut back, .. } = self.progress;
        let (mut marks, _) = self.partition.windows();
        let (batch, slots) = (&mut *self.batch, &mut *self.pool.slots);
        let end = front.saturating_add(self.budget.try_into().unwrap_or(usize::MAX));
        while front < back.min(end)
            && let state = batch.queue[front % MOST_BLOCKS]
            && state.visits() < slots.len()
        {
            let (first, columns) = (row + state.block() * LANES, &mut batch.columns[state.block()]);
            let mut block = Block::<V>::new(first, self.permutations, state);
            let young = &mut slots[(first / LANES + state.visits()) & (slots.len() - 1)].young;
            block.visit(&mut marks, young, V::splat(!0)).write(columns);
            front += 1;
            batch.enqueue(&mut back, state.after(1, block.pending()));
        }
        self.budget -= (front - self.progress.front) as u64;
        (self.progress.front, self.progress.back) = (front, back);
    }

    /// Serves a row that found no column in its own lane's teeth. Each of its turns looks through
    /// one whole comb, and the last turn through the leftovers.
    fn search_all_lanes(&mut self) -> Result<(), Stop> {
        let state = self.batch.queue[self.progress.front % MOST_BLOCKS];
        let slots = self.pool.slots.len();
        let (lane, turn) = (state.pending().trailing_zeros() as usize, state.visits() - slots);
        let comb = (turn < 2 * slots).then_some((2 * state.block() + turn) & (2 * slots - 1));
        let row = self.progress.row + state.block() * LANES;
        let down = self.permutations[state.permutation()].rows[lane];
        let (mut marks, _) = self.partition.windows();
        let is_open = |column| ColumnMarks::new(&mut marks, row, column).is_open(down);
        let state = match self.pool.take(comb, is_open) {
            Some(column) => {
                ColumnMarks::new(&mut marks, row, column).toggle(down);
                self.batch.place(state, lane, column).without_visits(turn)
            }
            None if comb.is_some() => state.after(1, state.pending()),
            None => return Err(Stop::Stuck),
        };
        self.progress.front += 1;
        self.batch.enqueue(&mut self.progress.back, state);
        Ok(())
    }

    #[inline(always)]
    fn finish_blocks<V: Vector>(&mut self) -> Result<(), Stop> {
        loop {
            self.visit_queued::<V>();
            if self.progress.front == self.progress.back {
                return Ok(());
            }
            self.budget = self.budget.checked_sub(1).ok_or(Stop::Paused)?;
            self.search_all_lanes()?;
        }
    }

    /// Renews the combs, and writes the full batch's columns to the board in the order of the rows.
    #[inline(always)]
    fn close<V: Vector>(&mut self) -> Stop {
        let Progress { row, next_row, blocks, .. } = self.progress;
        let (marks, mut rows) = self.partition.windows::<{ 4 * LANES }>();
        self.pool.renew::<V>(self.random, |first| {
            (0..4).for_each(|lines| marks.prefetch(next_row, first, 64 * lines));
        });
        let filled = self.batch.states.iter().zip(&self.batch.columns).take(blocks);
        for (block, (state, columns)) in filled.enumerate() {
            let lanes = V::new(self.permutations[state.permutation()].lanes);
            *rows.at(row + block * LANES) = V::new(*columns).permute(lanes).lanes();
        }
        self.progress = Progress::default();
        Stop::Full
    }

    #[inline(always)]
    fn fill<V: Vector>(&mut self) -> Result<Stop, Stop> {
        self.offer_leftovers::<V>()?;
        self.begin_blocks::<V>()?;
        self.finish_blocks::<V>()?;
        Ok(self.close::<V>())
    }
}

impl Kernel for FillBatch<'_, '_, '_> {
    type Output = (Stop, Progress, u64);

    #[inline(always)]
    fn run<V: Vector>(mut self) -> Self::Output {
        let (Ok(stop) | Err(stop)) = self.fill::<V>();
        (stop, self.progress, self.budget)
    }
}
