//! One class of columns, and the rows that it fills as a member of a round.

use super::super::prelude::*;
use super::batch::Stop;
use super::block::LanePermutations;
use super::partition::Partition;
use super::row_filler::RowFiller;
use super::schedule::{Round, STRIPE};

pub(super) struct ColumnClass<'a> {
    pub(super) filler: RowFiller<'a>,
    /// The next row that the class fills in this round.
    row: usize,
    /// The class's share of the evaluation limit, less what it has used in this round.
    evaluations_left: u64,
    pub(super) evaluations: usize,
    /// The evaluations that are not yet charged to the run's budget.
    pub(super) uncharged: usize,
    /// Why the class cannot finish the round.
    pub(super) halt: Option<Halt>,
    /// Keeps what two threads write on different cache lines.
    _padding: [u64; 16],
}

impl<'a> ColumnClass<'a> {
    pub(super) fn carve(arena: &mut Arena<'a>, setup: &Setup<'_>, class: usize) -> Self {
        Self {
            filler: RowFiller::carve(arena, setup.n, class as u32, setup.simd),
            row: 0,
            evaluations_left: 0,
            evaluations: 0,
            uncharged: 0,
            halt: None,
            _padding: [0; 16],
        }
    }

    pub(super) fn enter_round(&mut self, row: usize, evaluations_left: u64) {
        (self.row, self.evaluations_left) = (row, evaluations_left);
        (self.evaluations, self.halt) = (0, None);
    }

    pub(super) fn is_busy(&self, round: &Round) -> bool {
        self.row < round.end && self.halt.is_none()
    }

    /// Fills the class's stripes of rows, for about `budget` evaluations.
    pub(super) fn fill_stripes(
        &mut self,
        round: &Round,
        partition: &mut Partition<'_>,
        permutations: &LanePermutations,
        budget: u64,
    ) {
        // A block's first two visits go together, so a smaller budget would make no progress.
        let budget = self.evaluations_left.min(budget.max(2));
        let (rows, mut unused) = (self.filler.most_rows(), budget);
        while self.is_busy(round) {
            let end = self.row + rows;
            let next =
                if end.is_multiple_of(STRIPE) { end + (round.period() - STRIPE) } else { end };
            if self.filler.rows() == 0 {
                self.filler.begin_batch(self.row, rows, next);
            }
            match self.filler.fill(partition, permutations, &mut unused) {
                Stop::Full => self.row = next,
                Stop::Stuck => self.halt = Some(Halt::Stalled),
                Stop::Paused if budget == self.evaluations_left => self.halt = Some(Halt::Limit),
                Stop::Paused => break,
            }
        }
        let made = budget - unused;
        self.evaluations_left -= made;
        self.evaluations += made as usize;
        self.uncharged = made as usize;
    }
}
