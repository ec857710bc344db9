//! Many boards in one array, each with its conflicts.

use super::init::{Init, Initialiser};
use crate::board::Board;
use crate::memory::Arena;
#[cfg(feature = "alloc")]
use crate::search::Explanation;
use crate::search::Parameter;
use crate::search::run::{Halt, Run};
use crate::search::setup::Setup;

pub(in crate::search) const fn size(default: u32, help: &'static str) -> Parameter {
    Parameter::integer("population", default, [2, 100_000], help)
}

pub(in crate::search) const SURVIVORS: Parameter = Parameter::real(
    "survivors",
    0.0,
    [0.0, 1.0],
    "the share of the boards that live on into the search for a further solution, and into every other restart",
);

pub(in crate::search) struct Population<'a> {
    boards: &'a mut [u32],
    pub(in crate::search) conflicts: &'a mut [u64],
    n: usize,
    /// How many of the first members outlive an attempt.
    survivors: usize,
    /// Whether the arrays still hold the members of the search before this one.
    inherited: bool,
}

impl<'a> Population<'a> {
    pub(in crate::search) fn carve(arena: &mut Arena<'a>, n: u32, members: u32) -> Self {
        Self {
            boards: arena.array(u64::from(n) * u64::from(members)),
            conflicts: arena.array(members),
            n: n as usize,
            survivors: 0,
            inherited: false,
        }
    }

    /// A population for a method that has the parameter `survivors`.
    pub(in crate::search) fn carve_with_survivors(
        arena: &mut Arena<'a>,
        setup: &Setup<'_>,
        members: u32,
    ) -> Self {
        Self {
            survivors: (setup.real(&SURVIVORS) * f64::from(members) + 0.5) as usize,
            inherited: setup.inherit,
            ..Self::carve(arena, setup.n, members)
        }
    }

    /// Whether a new attempt keeps this member. A solution is not kept, as the caller has had it.
    /// Every other attempt keeps no member, or a population that is stuck would stay so for ever.
    pub(in crate::search) fn survives(&self, member: usize, run: &Run<'_>) -> bool {
        member < self.survivors
            && (run.statistics.restarts % 2 == 1) != self.inherited
            && self.conflicts[member] > 0
    }

    /// Reports a survivor, whose conflicts are known and cost no evaluation.
    pub(in crate::search) fn report_survivor(
        &self,
        member: usize,
        run: &mut Run<'_>,
    ) -> Result<(), Halt> {
        run.spend(self.n);
        run.offer(self.board(member), self.conflicts[member])
    }

    pub(in crate::search) fn len(&self) -> usize {
        self.conflicts.len()
    }

    #[inline]
    pub(in crate::search) fn board(&self, member: usize) -> &[u32] {
        &self.boards[member * self.n..][..self.n]
    }

    #[inline]
    pub(in crate::search) fn board_mut(&mut self, member: usize) -> &mut [u32] {
        &mut self.boards[member * self.n..][..self.n]
    }

    pub(in crate::search) fn set(&mut self, member: usize, board: &Board<'_>) {
        self.board_mut(member).copy_from_slice(board.columns());
        self.conflicts[member] = board.conflicts();
    }

    /// Makes `member` a copy of a member of another population.
    pub(in crate::search) fn copy(&mut self, member: usize, other: &Self, source: usize) {
        self.board_mut(member).copy_from_slice(other.board(source));
        self.conflicts[member] = other.conflicts[source];
    }

    /// Gives a member a first board and scores it, unless it survives. `board` is left with a copy.
    pub(in crate::search) fn seed(
        &mut self,
        member: usize,
        init: Init,
        board: &mut Board<'_>,
        run: &mut Run<'_>,
    ) -> Result<(), Halt> {
        if self.survives(member, run) {
            board.load(self.board(member));
            return self.report_survivor(member, run);
        }
        Initialiser::new(init).finish(board, run);
        self.set(member, board);
        run.score(board.columns(), board.conflicts())
    }

    /// The first member with the fewest conflicts.
    pub(in crate::search) fn best(&self) -> usize {
        (0..self.len()).min_by_key(|&member| self.conflicts[member]).unwrap_or_default()
    }

    /// Reports the best member as the current board, and returns it.
    pub(in crate::search) fn report(&self, run: &mut Run<'_>) -> Result<usize, Halt> {
        let best = self.best();
        run.offer(self.board(best), self.conflicts[best]).map(|()| best)
    }

    /// Explains a round by `sentence`, unless one of its boards has ended the search.
    #[cfg(feature = "alloc")]
    pub(in crate::search) fn explain(&self, sentence: &str, run: &Run<'_>, why: &mut Explanation) {
        if run.status == crate::Status::Solved {
            return why.say("One of the boards of this round has no conflict.");
        }
        why.say(sentence);
        self.show_spread(why);
    }

    /// Shows how the members differ, in their conflicts and in their rows.
    #[cfg(feature = "alloc")]
    pub(in crate::search) fn show_spread(&self, why: &mut Explanation) {
        why.population = self.conflicts.to_vec();
        let best = self.board(self.best()).iter().cycle();
        let unlike = self.boards.iter().zip(best).filter(|(own, best)| own != best).count();
        let others = (self.len() - 1) * self.n;
        why.figures
            .push(("Rows unlike the best board's, %", 100.0 * unlike as f64 / others as f64));
    }

    /// Lists the members from best to worst.
    pub(in crate::search) fn rank(&self, order: &mut [u32]) {
        (0..).zip(&mut *order).for_each(|(member, place)| *place = member);
        order.sort_unstable_by_key(|&member| (self.conflicts[member as usize], member));
    }
}

/// Sets `rows[column]` to the row that has each column.
pub(in crate::search) fn invert(columns: &[u32], rows: &mut [u32]) {
    (0..).zip(columns).for_each(|(row, &column)| rows[column as usize] = row);
}

/// Swaps so that `row` has `column`, and keeps the inverse, `rows`, right.
#[inline]
pub(in crate::search) fn swap_into(columns: &mut [u32], rows: &mut [u32], row: usize, column: u32) {
    let (holder, old) = (rows[column as usize] as usize, columns[row]);
    columns.swap(row, holder);
    rows.swap(column as usize, old as usize);
}
