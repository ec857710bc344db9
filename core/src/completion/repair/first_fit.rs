//! First fit: the lines of one side take their turns in order, and each takes its first safe
//! square.
//!
//! This packs queens on neighbouring diagonals. A board that only just has room needs that, and
//! random choices all but never do it.

use super::placement::{Line, Placement, is_safe};
use crate::completion::residual::ResidualBoard;

/// A pass that leaves more lines than this without a queen is no better a start than a random one.
const MOST_MISSES: usize = 8;

/// A pass over the board in one of its orientations.
#[derive(Clone, Copy)]
pub(super) struct FirstFit {
    orientation: u8,
    /// How many lines have had their turn.
    done: usize,
}

impl FirstFit {
    pub(super) const FIRST: Self = Self { orientation: 0, done: 0 };

    /// The pass in the next of the eight orientations.
    pub(super) fn next(self) -> Option<Self> {
        (self.orientation < 7).then_some(Self { orientation: self.orientation + 1, done: 0 })
    }

    /// Whether the free lines must be listed in falling order. A line tries them from the end.
    pub(super) fn needs_reversed_lists(self) -> bool {
        self.orientation & 1 == 0
    }

    pub(super) fn is_done(self, open: usize) -> bool {
        self.done == open
    }

    pub(super) fn has_failed(self, placement: &Placement<'_>, open: usize) -> bool {
        self.done + placement.unplaced > open + MOST_MISSES
    }

    /// Gives the next line its turn, and returns how many squares it tried.
    pub(super) fn step(
        &mut self,
        placement: &mut Placement<'_>,
        residual: &mut ResidualBoard<'_>,
    ) -> u64 {
        let is_rising = self.needs_reversed_lists() == (self.orientation & 4 == 0);
        let line = Line {
            side: usize::from(self.orientation & 2 != 0),
            index: if is_rising { self.done } else { residual.open - 1 - self.done },
        };
        self.done += 1;
        let free = placement.free(line.other_side());
        let fits = |&other: &u32| is_safe(residual, line.crossing(other as usize));
        let Some(slot) = free.iter().rposition(fits) else { return free.len() as u64 };
        let (other, tried) = (free[slot] as usize, free.len() - slot);
        placement.move_to_end(Line { side: line.other_side(), index: other });
        placement.place(residual, line.crossing(other));
        tried as u64
    }
}
