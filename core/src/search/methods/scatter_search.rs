//! Scatter search: cross the best boards with the worst, and improve the best by local search.
//!
//! A depth T limits each local search. It falls by 1% at each neighbour; in SS-2 a better neighbour
//! raises it by 1% instead, so that promising boards get more time. But most neighbours are no
//! better, so T still runs out long before a large board is solved. The default, which departs from
//! the text but fits its table, sets T back to its first value. A local search then ends after
//! about 100 ln(`depth` n / `depth-min`) failures in a row.

use super::prelude::*;
use crate::search::operators::rearrangements::{glover, kale};

choice! {
    enum Variant {
        Ss1 = "ss-1",
        Ss2 = "ss-2",
        Ss2Reset = "ss-2-reset",
    }
}

choice! {
    enum Improved {
        Elite = "elite",
        All = "all",
    }
}

const VARIANT: Parameter = Parameter::choice::<Variant>(
    "variant",
    Variant::Ss2Reset as u8,
    "a better neighbour lowers the depth like any other, raises it by 1%, or resets it",
);
const SIZE: Parameter = population::size(50, "boards in the population");
const REFERENCE: Parameter = Parameter::real(
    "reference",
    0.1,
    [0.0, 1.0],
    "the share of them in the reference set, which has at least 2",
);
const IMPROVE: Parameter = Parameter::choice::<Improved>(
    "improve",
    Improved::Elite as u8,
    "who gets a local search in each cycle: as many of the best as there are references, or all",
);
const DEPTH: Parameter = Parameter::real(
    "depth",
    10.0,
    [0.001, 1e6],
    "the first depth T of a local search, as a multiple of n",
);
const DEPTH_MIN: Parameter =
    Parameter::real("depth-min", 10.0, [1e-300, 1e6], "the depth at which it ends");
const PATIENCE: Parameter =
    Patience::parameter(2, "cycles without a better board before a restart; 0 is never");
const EPSILON: f64 = 0.01;

pub(super) static ALGORITHM: Algorithm = Algorithm {
    name: "scatter-search",
    summary: "Crosses a reference set of good and bad boards, and improves the best by local search",
    source: MASEHIAN,
    parameters: &[
        VARIANT,
        SIZE,
        REFERENCE,
        CROSSOVER,
        IMPROVE,
        DEPTH,
        DEPTH_MIN,
        objective(Objective::Adjacent),
        Init::Random.parameter(),
        PATIENCE,
        population::SURVIVORS,
    ],
    lay_out,
    ..SEARCH
};

fn lay_out<'a>(arena: &mut Arena<'a>, setup: &Setup<'_>) -> Option<Placed<'a>> {
    let (n, size) = (setup.n, setup.integer(&SIZE));
    let references = ((setup.real(&REFERENCE) * f64::from(size) + 0.5) as u32).max(2);
    let method = ScatterSearch {
        population: Population::carve_with_survivors(arena, setup, size),
        references: Population::carve(arena, n, references),
        order: arena.array(size),
        trial: carve_board(arena, setup),
        scratch: arena.array(n),
        mover: Mover::carve(arena, setup, Move::EffectiveSwap),
        init: setup.choice(&Init::Random.parameter()),
        crossover: setup.choice(&CROSSOVER),
        variant: setup.choice(&VARIANT),
        improved: match setup.choice(&IMPROVE) {
            Improved::Elite => references as usize,
            Improved::All => size as usize,
        },
        first_depth: setup.real(&DEPTH) * f64::from(n),
        least_depth: setup.real(&DEPTH_MIN),
        patience: Patience::new(setup.integer(&PATIENCE).into()),
        stage: Stage::Select,
    };
    Some(arena.place(method)?)
}

#[derive(Clone, Copy)]
enum Stage {
    Select,
    /// The next pair of references.
    Cross(usize, usize),
    /// The member of this rank, at this depth.
    Improve(usize, f64),
}

struct ScatterSearch<'a> {
    population: Population<'a>,
    references: Population<'a>,
    order: &'a mut [u32],
    trial: Board<'a>,
    scratch: &'a mut [u32],
    mover: Mover<'a>,
    init: Init,
    crossover: Crossover,
    variant: Variant,
    /// The members that a cycle improves, from the best down.
    improved: usize,
    first_depth: f64,
    least_depth: f64,
    patience: Patience,
    stage: Stage,
}

impl ScatterSearch<'_> {
    /// Scores the trial board, and lets it replace `member` if it is better.
    fn try_for(&mut self, member: usize, run: &mut Run<'_>) -> Result<(), Halt> {
        if self.trial.conflicts() < self.population.conflicts[member] {
            self.population.set(member, &self.trial);
        }
        run.score(self.trial.columns(), self.trial.conflicts())
    }

    /// Half of the references are the best members, and half the worst.
    fn select(&mut self, run: &mut Run<'_>) {
        self.population.rank(self.order);
        let (size, references) = (self.population.len(), self.references.len());
        for index in 0..references {
            let rank = if 2 * index < references { index } else { size + index - references };
            self.references.copy(index, &self.population, self.order[rank] as usize);
        }
        run.spend(references * run.size());
    }

    /// Children replace the worst members, so that the best of parents and children live on.
    fn cross(&mut self, a: usize, b: usize, run: &mut Run<'_>) -> Result<(), Halt> {
        let cut = draw_cut(run.size(), &mut run.random);
        let children = if self.crossover == Crossover::Pmx { 2 } else { 1 };
        for &(a, b) in &[(a, b), (b, a)][..children] {
            let (first, second) = (self.references.board(a), self.references.board(b));
            let cut = cut.clone();
            self.trial
                .rewrite(|child| self.crossover.cross(first, second, cut, child, self.scratch));
            let worst =
                (0..self.population.len()).max_by_key(|&member| self.population.conflicts[member]);
            self.try_for(worst.unwrap_or_default(), run)?;
        }
        Ok(())
    }

    fn begin_improving(&mut self, rank: usize, run: &mut Run<'_>) -> Stage {
        self.mover.load(self.population.board(self.order[rank] as usize), run);
        run.record(self.mover.board().conflicts());
        run.event = Some(Event::Phase);
        Stage::Improve(rank, self.first_depth)
    }

    fn improve(&mut self, rank: usize, depth: f64, run: &mut Run<'_>) -> Result<Stage, Halt> {
        let better = self.mover.step(run, |delta, _| delta <= 0)? < 0;
        let depth = match self.variant {
            Variant::Ss2 if better => depth * (1.0 + EPSILON),
            Variant::Ss2Reset if better => self.first_depth,
            _ => depth * (1.0 - EPSILON),
        };
        if depth > self.least_depth {
            return Ok(Stage::Improve(rank, depth));
        }
        self.population.set(self.order[rank] as usize, self.mover.board());
        if rank + 1 < self.improved {
            return Ok(self.begin_improving(rank + 1, run));
        }
        let fewest = self.population.conflicts[self.population.best()];
        self.patience.check(fewest).map(|()| Stage::Select)
    }
}

impl Method for ScatterSearch<'_> {
    /// Makes one member. Half come from the first by Glover's generator, and Kale's improvement is
    /// tried on each.
    fn start(&mut self, run: &mut Run<'_>, call: u32) -> Result<bool, Halt> {
        let member = call as usize;
        self.stage = Stage::Select;
        self.patience.reset();
        let survives = self.population.survives(member, run);
        if survives || member == 0 || 2 * member > self.population.len() {
            self.population.seed(member, self.init, &mut self.trial, run)?;
        } else {
            let step = 1 + member % run.size();
            self.trial.rewrite(|columns| glover(self.references.board(0), step, columns));
            self.population.conflicts[member] = u64::MAX;
            self.try_for(member, run)?;
        }
        if member == 0 {
            self.references.set(0, &self.trial);
        }
        if !survives {
            self.trial.rewrite(|columns| kale(self.population.board(member), columns));
            self.try_for(member, run)?;
        }
        Ok(member + 1 == self.population.len())
    }

    /// An iteration crosses one pair, or tries one neighbour.
    fn step(&mut self, run: &mut Run<'_>) -> Result<u32, Halt> {
        let references = self.references.len();
        self.stage = match self.stage {
            Stage::Select => {
                self.select(run);
                self.stage = Stage::Cross(0, 1);
                return Ok(0);
            }
            Stage::Cross(a, b) => {
                self.cross(a, b, run)?;
                if b + 1 < references {
                    Stage::Cross(a, b + 1)
                } else if a + 2 < references {
                    Stage::Cross(a + 1, a + 2)
                } else {
                    self.population.rank(self.order);
                    self.begin_improving(0, run)
                }
            }
            Stage::Improve(rank, depth) => self.improve(rank, depth, run)?,
        };
        Ok(1)
    }

    fn current<'s>(&'s self, _: &'s Run<'_>) -> &'s [u32] {
        let improving = matches!(self.stage, Stage::Improve(..))
            || matches!(self.stage, Stage::Select) && self.patience.has_begun();
        if improving { self.mover.board().columns() } else { self.trial.columns() }
    }

    #[cfg(feature = "alloc")]
    fn explain(&self, run: &Run<'_>, why: &mut Explanation) {
        match self.stage {
            Stage::Improve(rank, _) if run.event == Some(Event::Phase) => {
                let sentence = format!(
                    "A local search begins on board number {}, counted from the best.",
                    rank + 1
                );
                self.population.explain(&sentence, run, why);
            }
            Stage::Cross(..) => {
                let sentence = "Two boards of the reference set, which holds the best and the worst, are crossed; a child replaces the worst board only if it is better.";
                self.population.explain(sentence, run, why);
            }
            Stage::Improve(..) | Stage::Select => {
                self.population.show_spread(why);
                why.judge_move(&run.last_step);
            }
        }
        if let Stage::Improve(_, depth) = self.stage {
            why.figures.push(("Depth left", depth));
        }
    }
}
