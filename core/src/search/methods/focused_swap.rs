//! An attacked queen swaps with a random partner, unless that is worse.
//!
//! Only attacked queens can mend anything, so this needs none of the tabu lists that it grew from.

use super::prelude::*;
use crate::search::operators::attacked_from_above::AttackedFromAbove;
use crate::search::operators::conflict_index::ConflictIndex;
use crate::search::operators::conflict_walk::ConflictWalk;

choice! {
    enum Focus {
        Attacked = "attacked",
        Later = "later",
    }
}

const FOCUS: Parameter = Parameter::choice::<Focus>(
    "focus",
    Focus::Attacked as u8,
    "any attacked queen moves; or one that an earlier row attacks, and their number judges the swap",
);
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
    parameters: &[
        FOCUS,
        Ties::PARAMETER,
        RUN_LENGTH,
        objective(Objective::Pairs),
        Init::Random.parameter(),
    ],
    lay_out,
    ..SEARCH
};

fn lay_out<'a>(arena: &mut Arena<'a>, setup: &Setup<'_>) -> Option<Placed<'a>> {
    let length = u64::from(setup.integer(&RUN_LENGTH)) * u64::from(setup.n);
    let later = setup.choice::<Focus>(&FOCUS) == Focus::Later;
    let index = if later { ConflictIndex::None } else { ConflictIndex::of_queens(arena, setup.n) };
    let walk = ConflictWalk::carve(arena, setup, index);
    let from_above = later.then(|| AttackedFromAbove::carve(arena, setup.n));
    Some(arena.place(FocusedSwap { walk, from_above, ties: Ties::new(setup), length, made: 0 })?)
}

struct FocusedSwap<'a> {
    walk: ConflictWalk<'a>,
    from_above: Option<AttackedFromAbove<'a>>,
    ties: Ties,
    length: u64,
    made: u64,
}

impl Method for FocusedSwap<'_> {
    #[cfg(feature = "alloc")]
    const STALL: &'static str = "The run has used up its length";

    fn start(&mut self, run: &mut Run<'_>, _: u32) -> Result<bool, Halt> {
        self.made = 0;
        let ready = self.walk.start(run)?;
        if ready && let Some(queens) = &mut self.from_above {
            queens.rebuild(self.walk.board().columns());
        }
        Ok(ready)
    }

    /// An iteration is one neighbour.
    fn step(&mut self, run: &mut Run<'_>) -> Result<u32, Halt> {
        run.evaluate(1)?;
        let (row, partner) = match &self.from_above {
            Some(queens) => {
                let row = queens.draw(&mut run.random);
                (row, run.random.other(run.size(), row))
            }
            None => self.walk.draw_attacked(&mut run.random),
        };
        let board = self.walk.board();
        let delta = match &mut self.from_above {
            Some(queens) => {
                run.spend(board.size());
                queens.try_swap(board.columns(), row, partner)
            }
            None => board.swap_delta(row, partner),
        };
        let is_made = self.ties.accepts(delta, &mut run.random);
        run.note_move(Some([row, partner]), delta, is_made);
        if is_made {
            self.from_above.iter_mut().for_each(AttackedFromAbove::keep);
            self.walk.swap(row, partner);
            self.walk.plain.report(run)?;
        }
        self.made += 1;
        if self.made == self.length { Err(Halt::Stalled) } else { Ok(1) }
    }

    fn current<'s>(&'s self, _: &'s Run<'_>) -> &'s [u32] {
        self.walk.board().columns()
    }

    #[cfg(feature = "alloc")]
    fn explain(&self, run: &Run<'_>, why: &mut Explanation) {
        why.judge_move(&run.last_step);
        if self.from_above.is_some() {
            why.add_clause(
                "unlike the counter, this rule counts queens that an earlier row attacks",
            );
        }
    }
}
