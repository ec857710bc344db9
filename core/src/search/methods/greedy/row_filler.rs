//! Fills rows from one class of columns, a batch of blocks at a time.

use super::batch::{Batch, BlockState, MOST_BLOCKS, Progress, Stop};
use super::block::LanePermutations;
use super::column_pool::ColumnPool;
use super::column_queue::ones;
use super::kernel::FillBatch;
use super::partition::{ColumnMarks, Partition};
use crate::memory::Arena;
use crate::simd::LANES;
use crate::{Level, Random};

/// The most leftover columns that are offered to one block.
const OFFERS: usize = 3;

pub(super) struct RowFiller<'a> {
    pub(super) pool: ColumnPool<'a>,
    pub(super) random: Random,
    batch: &'a mut [Batch],
    progress: Progress,
    level: Level,
}

impl<'a> RowFiller<'a> {
    pub(super) fn carve(arena: &mut Arena<'a>, n: u32, class: u32, level: Level) -> Self {
        let (pool, batch) = (ColumnPool::carve(arena, n, class), arena.aligned_array(1u32));
        Self { pool, random: Random::new(0), batch, progress: Progress::default(), level }
    }

    pub(super) fn begin(&mut self, seed: u64) {
        (self.random, self.progress) = (Random::new(seed), Progress::default());
        self.batch.fill(bytemuck::Zeroable::zeroed());
        self.pool.begin(&mut self.random);
    }

    /// The rows of the largest batch, in which each young comb is visited a few times.
    pub(super) fn most_rows(&self) -> usize {
        (2 * self.pool.slots.len()).min(MOST_BLOCKS) * LANES
    }

    /// The rows of the batch under way, or 0 between batches.
    pub(super) fn rows(&self) -> usize {
        self.progress.blocks * LANES
    }

    /// Begins a batch of `rows` rows from `row` on. The next batch is expected at `next_row`. All
    /// three are multiples of sixteen.
    pub(super) fn begin_batch(&mut self, row: usize, rows: usize, next_row: usize) {
        let (blocks, offer) = (rows / LANES, self.pool.leftovers.list().len());
        let last_offer = offer.saturating_sub(OFFERS * blocks);
        self.progress =
            Progress { row, next_row, blocks, offer, last_offer, ..Progress::default() };
        // One draw has the random bits of four blocks.
        let (fours, _) = self.batch[0].states.as_chunks_mut::<4>();
        for (index, four) in fours.iter_mut().take(blocks.div_ceil(4)).enumerate() {
            let bits = self.random.bits().to_le_bytes();
            for (at, state) in four.iter_mut().enumerate() {
                *state = BlockState::new(4 * index + at, bits[at]);
            }
        }
    }

    /// Goes on with the batch, and takes each evaluation from `budget`.
    pub(super) fn fill(
        &mut self,
        partition: &mut Partition<'_>,
        permutations: &LanePermutations,
        budget: &mut u64,
    ) -> Stop {
        let Self { pool, random, batch, progress, level } = self;
        let kernel = FillBatch {
            pool,
            random,
            batch: &mut batch[0],
            progress: *progress,
            partition,
            permutations,
            budget: *budget,
        };
        let stop;
        (stop, *progress, *budget) = level.run(kernel);
        stop
    }

    /// Lifts the queens of a stuck batch, and lists their columns in its first rows. Returns their
    /// number.
    pub(super) fn abandon_batch(
        &mut self,
        partition: &mut Partition<'_>,
        permutations: &LanePermutations,
    ) -> usize {
        let mut lifted = 0;
        let (batch, progress) = (&self.batch[0], core::mem::take(&mut self.progress));
        for (block, state) in batch.states[..progress.blocks].iter().enumerate() {
            let mut queued =
                (progress.front..progress.back).map(|at| batch.queue[at % MOST_BLOCKS]);
            let pending =
                queued.find(|state| state.block() == block).map_or(0, BlockState::pending);
            for lane in ones((!pending).into()).map(|lane| lane as usize) {
                let column = batch.columns[block][lane];
                let (mut marks, _) = partition.windows();
                let down = permutations[state.permutation()].rows[lane];
                ColumnMarks::new(&mut marks, progress.row + block * LANES, column).toggle(down);
                *partition.columns.windows().at(progress.row + lifted) = [column];
                lifted += 1;
            }
        }
        lifted
    }
}
