//! Random rows for the queens of one diagonal to swap with.

use super::lookahead::{Lookahead, prefetches, scaled};
use crate::Random;
use crate::board::Board;
use crate::random::skipping;
use crate::simd::prefetch;

/// How many draws ahead the diagonals of a swap are fetched.
const SOON: usize = 3;

#[derive(Default)]
pub(super) struct Partners(Lookahead);

impl Partners {
    /// Must be called before the first draw for a new set of `movers`.
    #[inline(always)]
    pub(super) fn begin(&mut self, board: &Board<'_>, movers: &[u32], random: &mut Random) {
        self.0.begin(board.size(), random);
        if prefetches(board.size()) {
            (0..SOON).for_each(|draws| self.prefetch_swaps(board, movers, draws));
        }
    }

    /// Draws one of the other rows, as a number below n - 1. It prefetches for the next few draws,
    /// which will also be tried with `movers` unless a swap is made.
    #[inline(always)]
    pub(super) fn draw(&mut self, board: &Board<'_>, movers: &[u32], random: &mut Random) -> usize {
        let n = board.size();
        if prefetches(n) {
            prefetch(board.columns(), self.0.below(16, n - 1));
            let later = skipping(movers[0] as usize, self.0.below(8, n - 1));
            board.counters().prefetch(later, board.columns()[later]);
            self.prefetch_swaps(board, movers, SOON);
        }
        scaled(self.0.take(n, random), n - 1)
    }

    #[inline(always)]
    fn prefetch_swaps(&self, board: &Board<'_>, movers: &[u32], draws: usize) {
        let other = self.0.below(draws, board.size() - 1);
        for &row in movers.iter().take(3) {
            board.prefetch_swap(row as usize, skipping(row as usize, other));
        }
    }
}
