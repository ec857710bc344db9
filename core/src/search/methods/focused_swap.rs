//! An attacked queen swaps with a random partner, unless that is worse.
//!
//! Only attacked queens can mend anything, so this needs none of the tabu lists that it grew from.

use super::prelude::*;

const RUN_LENGTH: Parameter = Parameter::integer(
    "run-length",
    40,
    [0, 1_000_000],
    "the iteration limit of one run, as a multiple of n; then it reruns. 0 is none",
);

pub(super) static ALGORITHM: Algorithm = Algorithm {
    name: "focused-swap",
    summary: "Swaps an attacked queen with a random partner, unless that is worse",
    source: MDPI,
    parameters: &[RUN_LENGTH, objective(Objective::Pairs), Init::Random.parameter()],
    lay_out,
    ..SEARCH
};

fn lay_out<'a>(arena: &mut Arena<'a>, settings: &Settings) -> Option<Placed<'a>> {
    let (walk, occupants) = (Walk::carve(arena, settings), Occupants::carve(arena, settings.n));
    let length = u64::from(settings.integer(&RUN_LENGTH)) * u64::from(settings.n);
    Some(arena.place(FocusedSwap { walk, occupants, length, made: 0 })?)
}

struct FocusedSwap<'a> {
    walk: Walk<'a>,
    occupants: Occupants<'a>,
    length: u64,
    made: u64,
}

impl Method for FocusedSwap<'_> {
    fn start(&mut self, run: &mut Run<'_>, _: u32) -> Result<bool, Halt> {
        self.made = 0;
        self.walk.start(run)?;
        self.occupants.rebuild(self.walk.board());
        Ok(true)
    }

    /// An iteration is one neighbour.
    fn step(&mut self, run: &mut Run<'_>) -> Result<u32, Halt> {
        run.evaluate(1)?;
        let row = self.occupants.attacked(self.walk.board(), &mut run.random);
        let partner = run.random.other(run.size(), row);
        if self.walk.board().swap_delta(row, partner) <= 0 {
            self.occupants.swap(&mut self.walk, row, partner);
            self.walk.report(run)?;
        }
        self.made += 1;
        if self.made == self.length { Err(Halt::Stalled) } else { Ok(1) }
    }

    fn current<'s>(&'s self, _: &'s Run<'_>) -> &'s [u32] {
        self.walk.board().columns()
    }
}
