//! The kernel that fills a batch.
//!
//! Strays are offered first. Then every block visits an old comb and a young one, and those not yet
//! full queue for more young ones. No branch depends on a visit, so the processor overlaps many. A
//! comb's diagonals move on with the rows, so memory is read in a few dozen streams.

use super::batch::{Batch, MOST_BLOCKS, Progress, Stop};
use super::block::{Block, LanePermutations};
use super::column_pool::ColumnPool;
use super::partition::{ColumnMarks, Partition};
use crate::Random;
use crate::simd::{Kernel, LANES, Lanes, Vector};

/// The lanes that an old comb gets, in eight ways: blocks that it filled alone would make the board
/// more banded. A smaller board, whose combs are often neighbours, leaves out more of them.
static SHARES: [[Lanes; 8]; 2] = {
    let (mut shares, mut lane) = ([[[!0; LANES]; 8]; 2], 0);
    while lane < LANES {
        shares[0][lane % 8][lane] = 0;
        let mut way = lane % 2;
        while way < 8 {
            shares[1][way][lane] = 0;
            way += 2;
        }
        lane += 1;
    }
    shares
};

pub(super) struct FillBatch<'w, 'a, 'f> {
    pub(super) pool: &'w mut ColumnPool<'a>,
    pub(super) random: &'w mut Random,
    pub(super) batch: &'w mut Batch,
    pub(super) progress: Progress,
    pub(super) partition: &'w mut Partition<'f>,
    pub(super) permutations: &'w LanePermutations,
    pub(super) allowed: u64,
}

impl FillBatch<'_, '_, '_> {
    #[inline(always)]
    fn offer_leftovers<V: Vector>(&mut self) -> Result<(), Stop> {
        let Progress { row, blocks, offer, last_offer, .. } = self.progress;
        let ((mut marks, _), leftovers) = (self.partition.windows(), &mut self.pool.leftovers);
        let end = (last_offer as u64).max((offer as u64).saturating_sub(self.allowed)) as usize;
        let mut index = (offer - last_offer) % blocks;
        for leftover in (end..offer).rev() {
            index = index.checked_sub(1).unwrap_or(blocks - 1) % MOST_BLOCKS;
            let (state, column, first) =
                (self.batch.states[index], leftovers.list()[leftover], row + index * LANES);
            let (permutation, column_marks) = (
                &self.permutations[state.permutation()],
                ColumnMarks::new(&mut marks, first, column),
            );
            if let Some(lane) =
                Block::<V>::new(first, permutation, state.pending()).lane_for(&column_marks, column)
            {
                column_marks.toggle(permutation.rows[lane]);
                self.batch.states[index] = self.batch.give(state, lane, column);
                leftovers.remove(leftover);
            }
        }
        (self.progress.offer, self.allowed) = (end, self.allowed - (offer - end) as u64);
        if end > last_offer { Err(Stop::Paused) } else { Ok(()) }
    }

    #[inline(always)]
    fn begin_blocks<V: Vector>(&mut self) -> Result<(), Stop> {
        let Progress { row, next_row, blocks, begun, mut back, .. } = self.progress;
        let ((mut marks, rows), batch, slots) =
            (self.partition.windows(), &mut *self.batch, &mut *self.pool.slots);
        let end = (blocks as u64).min(begun as u64 + self.allowed / 2) as usize;
        let (ahead, follows) = ((next_row - row) / 8, next_row == row + blocks * LANES);
        let shares = &SHARES[usize::from(2 * slots.len() < MOST_BLOCKS)];
        for index in begun..end.min(MOST_BLOCKS) {
            let (state, first) = (batch.states[index], row + index * LANES);
            let mut block =
                Block::<V>::new(first, &self.permutations[state.permutation()], state.pending());
            let [young, old] = &mut slots[(first / LANES) & (slots.len() - 1)];
            // The same block of the next batch will visit the same combs.
            if !follows && index < blocks / 2 {
                marks.prefetch(first, old.first, ahead);
                marks.prefetch(first, young.first, ahead);
            }
            rows.prefetch(first);
            marks.prefetch(first, old.first, ahead + 63);
            let columns = block.visit(
                &mut marks,
                old,
                V::new(shares[state.share()]),
                V::new(batch.columns[index]),
            );
            marks.prefetch(first, young.first, ahead + 63);
            batch.columns[index] = block.visit(&mut marks, young, V::splat(!0), columns).lanes();
            batch.enqueue(&mut back, state.after(1, block.pending()));
        }
        self.allowed -= 2 * (end - begun) as u64;
        (self.progress.begun, self.progress.back) = (end, back);
        if end < blocks { Err(Stop::Paused) } else { Ok(()) }
    }

    /// Lets the queued blocks visit young combs, until the first has been to them all.
    #[inline(always)]
    fn visit_queued<V: Vector>(&mut self) {
        let Progress { row, mut front, mut back, .. } = self.progress;
        let ((mut marks, _), batch, slots) =
            (self.partition.windows(), &mut *self.batch, &mut *self.pool.slots);
        let end = front.saturating_add(self.allowed.try_into().unwrap_or(usize::MAX));
        while front < back.min(end)
            && let state = batch.queue[front % MOST_BLOCKS]
            && state.visits() < slots.len()
        {
            let (first, columns) = (row + state.block() * LANES, &mut batch.columns[state.block()]);
            let mut block =
                Block::<V>::new(first, &self.permutations[state.permutation()], state.pending());
            let [young, _] = &mut slots[(first / LANES + state.visits()) & (slots.len() - 1)];
            *columns = block.visit(&mut marks, young, V::splat(!0), V::new(*columns)).lanes();
            front += 1;
            batch.enqueue(&mut back, state.after(1, block.pending()));
        }
        self.allowed -= (front - self.progress.front) as u64;
        (self.progress.front, self.progress.back) = (front, back);
    }

    /// The teeth of a lane have nothing for its row, so it looks through a whole comb at each turn.
    fn search(&mut self) -> Result<(), Stop> {
        let (state, slots) =
            (self.batch.queue[self.progress.front % MOST_BLOCKS], self.pool.slots.len());
        let (lane, turn) = (state.pending().trailing_zeros() as usize, state.visits() - slots);
        let comb = (turn < 2 * slots).then_some((2 * state.block() + turn) & (2 * slots - 1));
        let (row, down) = (
            self.progress.row + state.block() * LANES,
            self.permutations[state.permutation()].rows[lane],
        );
        let (mut marks, _) = self.partition.windows();
        let state = match self
            .pool
            .take(comb, |column| ColumnMarks::new(&mut marks, row, column).is_open(down))
        {
            Some(column) => {
                ColumnMarks::new(&mut marks, row, column).toggle(down);
                self.batch.give(state, lane, column).rewound(turn)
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
            self.allowed = self.allowed.checked_sub(1).ok_or(Stop::Paused)?;
            self.search()?;
        }
    }

    #[inline(always)]
    fn close<V: Vector>(&mut self) -> Stop {
        let Progress { row, next_row, blocks, .. } = self.progress;
        let (marks, mut rows) = self.partition.windows::<{ 4 * LANES }>();
        self.pool.renew::<V>(self.random, |first| {
            (0..4).for_each(|lines| marks.prefetch(next_row, first, 64 * lines));
        });
        for (block, (state, columns)) in
            self.batch.states.iter().zip(&self.batch.columns).take(blocks).enumerate()
        {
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
        (stop, self.progress, self.allowed)
    }
}
