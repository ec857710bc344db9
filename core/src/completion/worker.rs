//! One of the crew's searches, and how it plays a turn.

use bytemuck::{Pod, Zeroable};

use super::dive::Dive;
use super::line_index::Context;
use super::proof::Prover;
use super::search::share;
use super::tree::{Descent, Lookup, Path, Ring, Table};
use crate::Status;
use crate::simd::Lanes;

#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
pub(super) struct Turn {
    pub(super) budget: i64,
    /// The completions that the member has found in all its turns.
    pub(super) found: u64,
    /// One of the four below.
    pub(super) state: u64,
}

pub(super) const IDLE: u64 = 0;
pub(super) const BUSY: u64 = 1;
/// It has a completion that has not been read.
pub(super) const SOLVED: u64 = 2;
/// It has searched all that it was given.
pub(super) const EXHAUSTED: u64 = 3;

/// Shares fuel among the busy. One that overran its last turn has that much less.
pub(super) fn deal(turns: &mut [Turn], budget: i64) {
    let busy = turns.iter().filter(|turn| turn.state == BUSY).count() as i64;
    turns
        .iter_mut()
        .filter(|turn| turn.state == BUSY)
        .for_each(|turn| turn.budget += budget / busy);
}

/// The fuel that the turns have left.
#[cfg(feature = "std")]
pub(super) fn due(turns: &[Turn]) -> i64 {
    turns.iter().filter(|turn| turn.state == BUSY).map(|turn| turn.budget.max(0)).sum()
}

/// What is the same for every member.
#[derive(Clone, Copy)]
pub(super) struct Rules<'a> {
    pub(super) context: Context<'a>,
    pub(super) ring: Ring,
    pub(super) table: Option<&'a Table<'a>>,
    /// Whether strands pass over their completions.
    pub(super) counting: bool,
}

pub(super) enum Worker<'m, 'a> {
    Prover(&'m mut Prover<'a>),
    Dive(&'m mut Dive<'a>),
    /// A part of the plain tree, and whether its desk may hold another's frames.
    Strand(Path<'m>, bool),
}

impl Worker<'_, '_> {
    /// Plays until it has something to tell, or the turn or `budget` is spent. Only a strand needs
    /// the desk.
    pub(super) fn play(
        mut self,
        turn: &mut Turn,
        desk: &mut [Lanes],
        rules: Rules<'_>,
        budget: &mut i64,
    ) {
        if let Self::Strand(path, true) = &mut self {
            path.change_desk();
        }
        let passes_over = rules.counting && matches!(self, Self::Strand(..));
        // A copy, so that threads do not keep writing to one cache line.
        let mut copy = *turn;
        share(budget, &mut copy.budget, |budget| {
            while copy.state == BUSY && *budget > 0 {
                match self.run(desk, rules, budget) {
                    Status::Paused => {}
                    Status::Solved => {
                        copy.found += 1;
                        copy.state = if passes_over { BUSY } else { SOLVED };
                    }
                    _ => copy.state = EXHAUSTED,
                }
            }
        });
        *turn = copy;
    }

    fn run(&mut self, desk: &mut [Lanes], rules: Rules<'_>, budget: &mut i64) -> Status {
        let Rules { context, ring, table, .. } = rules;
        let (residual, root) = (context.residual, &context.line_index.root);
        match (self, table) {
            (Self::Prover(prover), _) => prover.run(context, budget),
            (Self::Dive(dive), _) => dive.run(context, budget),
            (Self::Strand(path, _), Some(table)) => {
                context.simd.run(Lookup { table, desk, path, budget })
            }
            (Self::Strand(path, _), None) => {
                context.simd.run(Descent { residual, root, ring, desk, path, budget })
            }
        }
    }
}

/// Plays the turns on threads. There is a desk for each thread, or for each strand.
#[cfg(feature = "std")]
pub(super) fn play_all<'m, 'a: 'm>(
    threads: usize,
    workers: impl Iterator<Item = (Worker<'m, 'a>, &'m mut Turn)>,
    desks: impl Iterator<Item = &'m mut [Lanes]>,
    rules: Rules<'_>,
) {
    use std::sync::{Mutex, PoisonError};
    use std::vec::Vec;

    let workers = Vec::from_iter(workers.filter(|(_, turn)| turn.state == BUSY && turn.budget > 0));
    let desks = Mutex::new(Vec::from_iter(desks));
    let desks = || desks.lock().unwrap_or_else(PoisonError::into_inner);
    crate::threads::each(threads, workers.into_iter(), |(worker, turn)| {
        let mut desk = if matches!(worker, Worker::Strand(..)) { desks().pop() } else { None };
        worker.play(turn, desk.as_deref_mut().unwrap_or_default(), rules, &mut { i64::MAX });
        desks().extend(desk);
    });
}
