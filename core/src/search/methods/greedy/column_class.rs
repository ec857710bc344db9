//! The sweep of one class of columns, and its part in a round of the schedule.

use super::super::prelude::*;
use super::batch::Stop;
use super::block::LanePermutations;
use super::partition::Partition;
use super::row_filler::RowFiller;
use super::schedule::{Round, STRIPE};

pub(super) struct ColumnClass<'a> {
    pub(super) filler: RowFiller<'a>,
    /// Its next row in the round.
    row: usize,
    /// The evaluations that it may still make in the round.
    allowed: u64,
    /// Those that it has made, and those of them that no budget has paid for yet.
    pub(super) made: usize,
    pub(super) unspent: usize,
    /// Why it cannot finish the round.
    pub(super) halt: Option<Halt>,
    /// Keeps what two threads write on different cache lines.
    _apart: [u64; 16],
}

impl<'a> ColumnClass<'a> {
    pub(super) fn carve(arena: &mut Arena<'a>, setup: &Setup<'_>, class: usize) -> Self {
        let filler = RowFiller::carve(arena, setup.n, class as u32, setup.simd);
        Self { filler, row: 0, allowed: 0, made: 0, unspent: 0, halt: None, _apart: [0; 16] }
    }

    pub(super) fn enter(&mut self, row: usize, allowed: u64) {
        (self.row, self.allowed, self.made, self.halt) = (row, allowed, 0, None);
    }

    pub(super) fn is_busy(&self, round: &Round) -> bool {
        self.row < round.end && self.halt.is_none()
    }

    /// Fills its stripes of rows, for about `budget` evaluations.
    pub(super) fn play(
        &mut self,
        round: &Round,
        partition: &mut Partition<'_>,
        permutations: &LanePermutations,
        budget: u64,
    ) {
        let (rows, allowed) = (self.filler.most_rows(), self.allowed.min(budget.max(2)));
        let mut unused = allowed;
        while self.is_busy(round) {
            let end = self.row + rows;
            let next =
                if end.is_multiple_of(STRIPE) { end + (round.period() - STRIPE) } else { end };
            if self.filler.rows() == 0 {
                self.filler.open(self.row, rows, next);
            }
            match self.filler.work(partition, permutations, &mut unused) {
                Stop::Full => self.row = next,
                Stop::Stuck => self.halt = Some(Halt::Stalled),
                Stop::Paused if allowed == self.allowed => self.halt = Some(Halt::Limit),
                Stop::Paused => break,
            }
        }
        let made = allowed - unused;
        self.allowed -= made;
        (self.made, self.unspent) = (self.made + made as usize, made as usize);
    }
}
