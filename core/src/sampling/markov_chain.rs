//! A Markov chain over boards with queens missing, whose visits to full boards are uniform.
//!
//! A step tries some slides, and then either removes a queen or tries to add one. In the limit a
//! placement's chance depends only on its number of queens. Any placement can be emptied and filled
//! again, so all solutions are reached, also those that no swap leads to.
//!
//! The first full board after a given time would be biased, towards those that end long absences.
//! So the chain counts its visits to full boards, and stops at a fixed one.

use super::placement::{Line, Placement};
use super::unbiased_random::UnbiasedRandom;
use crate::memory::Arena;
use crate::names::debug_by_methods;
use crate::{Error, Word};

/// The slides tried in a step. Within one, rows and columns only pass to nearby slots, where they
/// can meet again, so longer steps would mix more slowly.
const TRIES: usize = 32;

/// The slides tried in a step before the first full board, while the chain need not mix.
const FILLING_TRIES: usize = 8;

/// The rest of a step costs about as much as this many tries.
const OVERHEAD: usize = 24;

/// One step in this many removes a queen. About one in twelve can add one, so the board fills, and
/// then lacks one or two.
const REMOVAL: usize = 32;

/// About how many steps add a queen while the board fills, and how many lead from visit to visit.
const STEPS_PER_QUEEN: u64 = 6;
const STEPS_PER_VISIT: u64 = 20;

/// About how much budget it takes to add so many queens, and then to make so many visits.
pub(super) fn cost(queens: usize, visits: u64) -> u64 {
    queens as u64 * STEPS_PER_QUEEN * (FILLING_TRIES + OVERHEAD) as u64
        + visits * STEPS_PER_VISIT * (TRIES + OVERHEAD) as u64
}

/// The chain behind [`Method::Chain`](super::Method::Chain), open to measurement.
pub struct Chain<'a> {
    placement: Placement<'a>,
    random: UnbiasedRandom,
    is_filling: bool,
    visits: u64,
}

debug_by_methods!(Chain<'_>:);

impl<'a> Chain<'a> {
    pub(super) fn lay_out(n: u32, arena: &mut Arena<'a>) -> Self {
        let placement = Placement::lay_out(n, arena);
        Self { placement, random: UnbiasedRandom::new(0, 0), is_filling: false, visits: 0 }
    }

    /// A chain that stands at `solution`, which it does not check, with the draws of `seed`.
    pub fn at(solution: &[u32], seed: u64, workspace: &'a mut [Word]) -> Result<Self, Error> {
        let mut chain =
            Arena::carve(workspace, |arena| Some(Self::lay_out(solution.len() as u32, arena)))?;
        chain.random = UnbiasedRandom::new(seed, 0);
        let (rows, columns) = chain.placement.clear();
        chain.random.shuffle(rows);
        columns.iter_mut().zip(rows).for_each(|(column, row)| *column = solution[*row as usize]);
        (0..solution.len()).for_each(|slot| _ = chain.placement.add(slot, slot));
        Ok(chain)
    }

    /// The visits after which no trace of a start is left: `examples/mixing.rs` measures that.
    /// Moving every queen takes n ln n tries, and the solutions of a small board are hard to leave.
    pub fn length(n: u32) -> u64 {
        let n = f64::from(n);
        (n * (libm::log(n) + 8.0) / 24.0 + 1500.0 / n) as u64
    }

    /// Starts afresh from the empty board.
    pub(super) fn begin(&mut self, random: UnbiasedRandom) {
        (self.random, self.is_filling, self.visits) = (random, true, 0);
        self.placement.clear();
    }

    /// Runs until it has made this many `visits` in all, and returns whether it has. It takes about
    /// one from `budget` for each slide tried.
    pub fn advance(&mut self, visits: u64, budget: &mut u64) -> bool {
        while self.visits < visits && *budget > 0 {
            let tries = if self.is_filling { FILLING_TRIES } else { TRIES };
            *budget = budget.saturating_sub((tries + OVERHEAD) as u64);
            self.step(tries);
        }
        self.visits >= visits
    }

    fn step(&mut self, tries: usize) {
        let Self { placement, random, .. } = self;
        // Only a removal changes a full board, and all wait equally long for one, so skip the wait.
        if placement.holes() == 0 {
            placement.remove(random.below(placement.queens()));
        }
        if random.coin() {
            placement.try_slides(Line::Row, 1, tries, random, |_, _| {});
        } else {
            placement.try_slides(Line::Column, 1, tries, random, |_, _| {});
        }
        if random.below(REMOVAL) != 0 {
            placement.add(placement.random_hole(random), placement.random_hole(random));
            if placement.holes() == 0 {
                (self.visits, self.is_filling) = (self.visits + u64::from(!self.is_filling), false);
            }
        } else if placement.queens() > 0 {
            placement.remove(random.below(placement.queens()));
        }
    }

    /// About what share of the work for so many `visits` is done.
    pub(super) fn progress(&self, visits: u64) -> f64 {
        cost(self.placement.queens(), self.visits) as f64 / cost(self.placement.n(), visits) as f64
    }

    /// Writes the solution that [`Chain::advance`] stopped at.
    pub fn write(&self, board: &mut [u32]) {
        self.placement.write(board);
    }
}
