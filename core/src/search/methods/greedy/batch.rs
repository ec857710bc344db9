//! The blocks that a `RowFiller` fills together, and how far it has got with them.

use crate::simd::Lanes;

pub(super) const MOST_BLOCKS: usize = 64;

/// What a block keeps between visits. It is one word, so that queueing it is one store. From the
/// lowest bit up: 16 pending lanes, 8 bits of the block's number, 8 random bits, and the visits.
#[derive(Clone, Copy, bytemuck::Pod, bytemuck::Zeroable)]
#[repr(transparent)]
pub(super) struct BlockState(u64);

impl BlockState {
    #[inline(always)]
    pub(super) fn new(block: usize, bits: u8) -> Self {
        Self(0xffff | (block as u64) << 16 | u64::from(bits) << 24)
    }

    #[inline(always)]
    pub(super) fn pending(self) -> u16 {
        self.0 as u16
    }

    #[inline(always)]
    pub(super) fn block(self) -> usize {
        (self.0 >> 16) as usize % MOST_BLOCKS
    }

    #[inline(always)]
    pub(super) fn permutation(self) -> usize {
        (self.0 >> 24) as usize % 32
    }

    /// Chooses the lanes of the visit to an old comb, by bits that `permutation` does not use.
    #[inline(always)]
    pub(super) fn old_lanes(self) -> usize {
        (self.0 >> 29) as usize % 8
    }

    /// The combs that the block has visited, apart from the first old one.
    #[inline(always)]
    pub(super) fn visits(self) -> usize {
        (self.0 >> 32) as usize
    }

    #[inline(always)]
    pub(super) fn without_visits(self, visits: usize) -> Self {
        Self(self.0 - ((visits as u64) << 32))
    }

    /// The state after `visits` more visits, which left these lanes pending.
    #[inline(always)]
    pub(super) fn after(self, visits: u64, pending: u16) -> Self {
        Self((self.0 & !0xffff | u64::from(pending)) + (visits << 32))
    }
}

/// The rows being filled. Work on them can pause after any evaluation.
#[derive(Clone, Copy, bytemuck::Pod, bytemuck::Zeroable)]
#[repr(C)]
pub(super) struct Batch {
    /// Each block's columns, by lane.
    pub(super) columns: [Lanes; MOST_BLOCKS],
    /// The blocks before their first visits, in order.
    pub(super) states: [BlockState; MOST_BLOCKS],
    /// A ring of the blocks that are not full after those visits.
    pub(super) queue: [BlockState; MOST_BLOCKS],
}

impl Batch {
    /// Notes the column of one lane's queen, and returns the block's new state.
    #[inline(always)]
    pub(super) fn place(&mut self, state: BlockState, lane: usize, column: u32) -> BlockState {
        self.columns[state.block()][lane] = column;
        state.after(0, state.pending() ^ 1 << lane)
    }

    /// Queues a block unless it is full, without a branch.
    #[inline(always)]
    pub(super) fn enqueue(&mut self, back: &mut usize, state: BlockState) {
        self.queue[*back % MOST_BLOCKS] = state;
        *back += usize::from(state.pending() != 0);
    }
}

/// How far a batch has got.
#[derive(Clone, Copy, Default)]
pub(super) struct Progress {
    pub(super) row: usize,
    /// Where the batch after it will probably begin.
    pub(super) next_row: usize,
    pub(super) blocks: usize,
    /// The leftover columns from `last_offer` up to `offer` are still to be offered, last first.
    pub(super) offer: usize,
    pub(super) last_offer: usize,
    /// The blocks that have had their first visits.
    pub(super) begun: usize,
    /// The ends of the queue.
    pub(super) front: usize,
    pub(super) back: usize,
}

/// Why `RowFiller::fill` returned.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Stop {
    /// The budget does not cover the next evaluation.
    Paused,
    /// Every row of the batch has its queen, and the columns are written to the board.
    Full,
    /// One of the rows has no open column in the whole pool.
    Stuck,
}
