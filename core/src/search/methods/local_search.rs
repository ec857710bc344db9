//! Local search: make a neighbour, and keep it unless it is worse.
//!
//! Equal neighbours must be kept, or half the runs at n = 100 stall.

use super::prelude::*;

pub(super) static ALGORITHM: Algorithm = Algorithm {
    name: "local-search",
    summary: "Keeps each neighbour that is no worse; the effective swap clears a diagonal at a time",
    source: MASEHIAN,
    parameters: &[
        moves::MOVE,
        objective(Objective::Adjacent),
        Init::Random.parameter(),
        moves::PATIENCE,
    ],
    lay_out,
    ..SEARCH
};

fn lay_out<'a>(arena: &mut Arena<'a>, setup: &Setup<'_>) -> Option<Placed<'a>> {
    let kind = setup.choice(&moves::MOVE);
    let mover = Mover::carve(arena, setup, kind);
    Some(arena.place(LocalSearch { mover, patience: kind.patience(setup) })?)
}

struct LocalSearch<'a> {
    mover: Mover<'a>,
    patience: Patience,
}

impl Method for LocalSearch<'_> {
    fn start(&mut self, run: &mut Run<'_>, _: u32) -> Result<bool, Halt> {
        self.patience.reset();
        self.mover.start(run)
    }

    /// An iteration is one neighbour.
    fn step(&mut self, run: &mut Run<'_>) -> Result<u32, Halt> {
        self.mover.step(run, |delta, _| delta <= 0)?;
        self.patience.check(self.mover.board().conflicts()).map(|()| 1)
    }

    fn current<'s>(&'s self, _: &'s Run<'_>) -> &'s [u32] {
        self.mover.board().columns()
    }

    #[cfg(feature = "alloc")]
    fn explain(&self, run: &Run<'_>, why: &mut Explanation) {
        why.judge_move(&run.last_step);
    }
}
