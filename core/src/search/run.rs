//! What the driver shares with a method: the random stream, the counts, the limits and the best
//! board.

use super::filling::{free_columns, scatter};
use crate::names::named_variants;
use crate::{Random, Status};

/// The counts of a search so far.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Statistics {
    /// Iterations, as the algorithm's source defines them.
    pub iterations: u64,
    /// Boards or moves scored (FFE), however cheap a delta made them.
    pub evaluations: u64,
    /// Attempts given up.
    pub restarts: u64,
    /// The conflicts of the current board, under the algorithm's objective. While a board is being
    /// built, the queens still to place. For a population, those of its best member.
    pub conflicts: u64,
    /// The lowest such value so far.
    pub best_conflicts: u64,
    area: u64,
}

impl Statistics {
    /// Masehian's normalised convergence curve area: the best conflicts summed over all
    /// evaluations, divided by n squared.
    pub fn ncca(&self, n: u32) -> f64 {
        self.area as f64 / (f64::from(n) * f64::from(n))
    }
}

/// Something worth marking on a trace.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Event {
    /// A new attempt began.
    Restart,
    /// The search jumped to boards that it had not seen.
    Diversification,
    /// The search went back to its best board.
    Intensification,
    /// A forbidden move was allowed.
    Aspiration,
    /// The method went on to its next phase, such as from placing to repairing.
    Phase,
}

named_variants!(Event, "event":
    Restart = "restart",
    Diversification = "diversification",
    Intensification = "intensification",
    Aspiration = "aspiration",
    Phase = "phase"
);

/// Why a method cannot go on with its attempt.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Halt {
    Solved,
    /// A fresh start is the better bet.
    Stalled,
    Limit,
}

/// What an observed method notes of a step, since its state afterwards no longer shows it.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct LastStep {
    /// The rows of the move, unless it had more than two.
    pub(super) rows: Option<[usize; 2]>,
    /// What the move does to the conflicts.
    pub(super) change: i64,
    pub(super) is_made: bool,
    pub(super) temperature: f64,
}

pub(super) struct Run<'a> {
    /// The caller's columns: the best board so far, or the one being built.
    pub(super) columns: &'a mut [u32],
    pub(super) random: Random,
    pub(super) statistics: Statistics,
    pub(super) status: Status,
    pub(super) event: Option<Event>,
    /// Work left before a pause, in units of about one evaluation.
    pub(super) budget: u64,
    /// Whether to pause after each iteration and event.
    pub(super) observed: bool,
    /// Whether the last pause was to call the observer.
    pub(super) observer_is_due: bool,
    #[cfg(feature = "alloc")]
    pub(super) last_step: LastStep,
    /// Whether the search began with a board in `columns`.
    given: bool,
    /// Whether `statistics` describes a board yet.
    scored: bool,
    /// The next call of `Method::start`, until an attempt is under way.
    pub(super) starting: Option<u32>,
    max_iterations: u64,
    max_evaluations: u64,
    max_restarts: u64,
}

impl<'a> Run<'a> {
    #[inline(always)]
    pub(super) fn new(columns: &'a mut [u32], seed: u64, given: bool, limits: [u64; 3]) -> Self {
        let [max_iterations, max_evaluations, max_restarts] = limits;
        Self {
            status: if matches!(columns.len(), 2 | 3) {
                Status::Unsolvable
            } else {
                Status::Paused
            },
            columns,
            random: Random::new(seed),
            statistics: Statistics::default(),
            event: None,
            budget: 0,
            observed: false,
            observer_is_due: false,
            #[cfg(feature = "alloc")]
            last_step: LastStep::default(),
            given,
            scored: false,
            starting: Some(0),
            max_iterations,
            max_evaluations,
            max_restarts,
        }
    }

    /// Returns whether an observer should hear of it.
    pub(super) fn halt(&mut self, halt: Halt, searching: bool) -> bool {
        self.statistics.iterations += u64::from(searching && halt != Halt::Limit);
        match halt {
            Halt::Solved => {}
            Halt::Stalled if self.statistics.restarts < self.max_restarts => {
                self.statistics.restarts += 1;
                self.starting = Some(0);
            }
            Halt::Stalled | Halt::Limit => self.status = Status::Limit,
        }
        halt != Halt::Limit
    }

    #[inline(always)]
    pub(super) fn size(&self) -> usize {
        self.columns.len()
    }

    /// Whether this attempt should begin from the caller's board, which `columns` still holds.
    pub(super) fn starts_from_given(&self) -> bool {
        self.given && self.statistics.restarts == 0
    }

    #[inline(always)]
    pub(super) fn iterations_left(&self) -> u64 {
        self.max_iterations - self.statistics.iterations
    }

    #[inline(always)]
    pub(super) fn evaluations_left(&self) -> u64 {
        self.max_evaluations - self.statistics.evaluations
    }

    /// Charges the budget for work that is no evaluation, such as a pass over the board.
    #[inline(always)]
    pub(super) fn spend(&mut self, work: usize) {
        self.budget = self.budget.saturating_sub(work as u64);
    }

    /// Counts evaluations, unless they would pass the limit.
    #[inline(always)]
    pub(super) fn evaluate(&mut self, count: usize) -> Result<(), Halt> {
        self.evaluate_with_area(count, self.statistics.best_conflicts.wrapping_mul(count as u64))
    }

    /// The same for a batch in which the best conflicts fell: `area` is their sum over it.
    #[inline(always)]
    pub(super) fn evaluate_with_area(&mut self, count: usize, area: u64) -> Result<(), Halt> {
        if count as u64 > self.evaluations_left() {
            return Err(Halt::Limit);
        }
        let statistics = &mut self.statistics;
        statistics.evaluations += count as u64;
        statistics.area = statistics.area.wrapping_add(area);
        self.spend(count);
        Ok(())
    }

    /// Reports the current conflicts, and returns whether they are the best so far.
    #[inline(always)]
    pub(super) fn record(&mut self, conflicts: u64) -> bool {
        let best = conflicts < self.statistics.best_conflicts || !self.scored;
        if best {
            self.statistics.best_conflicts = conflicts;
        }
        (self.statistics.conflicts, self.scored) = (conflicts, true);
        best
    }

    /// Keeps something for an explanation, if there is an observer to ask for one.
    #[inline(always)]
    #[cfg_attr(not(feature = "alloc"), expect(unused_variables))]
    pub(super) fn note(&mut self, write: impl FnOnce(&mut LastStep)) {
        #[cfg(feature = "alloc")]
        if self.observed {
            write(&mut self.last_step);
        }
    }

    #[inline(always)]
    pub(super) fn note_move(&mut self, rows: Option<[usize; 2]>, change: i64, is_made: bool) {
        self.note(|step| (step.rows, step.change, step.is_made) = (rows, change, is_made));
    }

    /// Ends the attempt if the best board is a solution.
    #[inline(always)]
    pub(super) fn unless_solved(&self) -> Result<(), Halt> {
        if self.statistics.best_conflicts == 0 { Err(Halt::Solved) } else { Ok(()) }
    }

    /// Reports a whole board, and keeps it if it is the best so far.
    #[inline]
    pub(super) fn offer(&mut self, columns: &[u32], conflicts: u64) -> Result<(), Halt> {
        if self.record(conflicts) {
            self.columns.copy_from_slice(columns);
        }
        self.unless_solved()
    }

    /// Offers a board that was scored from nothing, which is one evaluation.
    pub(super) fn score(&mut self, columns: &[u32], conflicts: u64) -> Result<(), Halt> {
        if self.evaluations_left() == 0 {
            return Err(Halt::Limit);
        }
        let offered = self.offer(columns, conflicts);
        self.spend(columns.len());
        self.evaluate(1).and(offered)
    }

    /// Leaves some permutation in `columns` if no board has been offered or given.
    pub(super) fn ensure_board(&mut self) {
        if !self.scored && !self.given {
            scatter(self.columns, 0..u32::MAX, &mut self.random);
        }
    }

    /// Scatters the free columns over the rows from `row` on. `scratch` has a bit for each column.
    pub(super) fn scatter_after(&mut self, row: usize, scratch: &mut [u8]) {
        let free = free_columns(&self.columns[..row], self.size(), scratch);
        scatter(&mut self.columns[row..], free, &mut self.random);
    }

    /// Whether a method has reported anything yet.
    pub(super) fn has_begun(&self) -> bool {
        self.scored
    }
}
