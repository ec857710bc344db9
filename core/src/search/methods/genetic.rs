//! A genetic algorithm on permutations, with the operators that Hynek surveys.
//!
//! The default is his hybrid: crossover alone soon halves the conflicts and then slows, so the
//! heuristic mutation joins in after the first generations. Parents win tournaments of two, and the
//! best board always survives.

use super::prelude::*;

choice! {
    enum Mutation {
        /// Eiben's: the most attacked queen takes its best swap.
        Heuristic = "heuristic",
        /// Crawford's: two random queens swap.
        Swap = "swap",
        /// Sharma and Jain's: an attacked queen swaps. That its partner is any queen is our choice.
        Attacked = "attacked",
    }
}

const SIZE: Parameter = population::size(10, "boards in a generation");
const CROSSOVER_RATE: Parameter = Parameter::real(
    "crossover-rate",
    0.8,
    [0.0, 1.0],
    "the share of children that are crossed rather than copied",
);
const MUTATION: Parameter = Parameter::choice::<Mutation>(
    "mutation",
    Mutation::Heuristic as u8,
    "the most attacked queen's best swap, a random swap, or a random swap of an attacked queen",
);
const MUTATION_RATE: Parameter =
    Parameter::real("mutation-rate", 1.0, [0.0, 1.0], "the share of children that mutate");
const CROSSOVER_ALONE: Parameter = Parameter::integer(
    "crossover-generations",
    10,
    [0, 1_000_000],
    "the first generations, which have no mutation",
);
const PATIENCE: Parameter = Patience::parameter(
    50,
    "generations without a better board before a restart, times 10 n for the swap mutation and 10 for attacked; 0 is never",
);

pub(super) static ALGORITHM: Algorithm = Algorithm {
    name: "genetic",
    summary: "Crossover at first, and then also a mutation that mends the most attacked queen",
    source: HYNEK,
    parameters: &[
        SIZE,
        CROSSOVER,
        CROSSOVER_RATE,
        MUTATION,
        MUTATION_RATE,
        CROSSOVER_ALONE,
        objective(Objective::Adjacent),
        Init::Random.parameter(),
        PATIENCE,
        population::SURVIVORS,
    ],
    lay_out,
    ..SEARCH
};

fn lay_out<'a>(arena: &mut Arena<'a>, setup: &Setup<'_>) -> Option<Placed<'a>> {
    let (n, size, mutation) = (setup.n, setup.integer(&SIZE), setup.choice(&MUTATION));
    let unit = match mutation {
        Mutation::Heuristic => 1,
        Mutation::Swap => n.saturating_mul(10),
        Mutation::Attacked => 10,
    };
    let method = Genetic {
        parents: Population::carve_with_survivors(arena, setup, size),
        children: Population::carve_with_survivors(arena, setup, size),
        child: carve_board(arena, setup),
        scratch: arena.array(n),
        init: setup.choice(&Init::Random.parameter()),
        crossover: setup.choice(&CROSSOVER),
        mutation,
        crossover_rate: setup.real(&CROSSOVER_RATE),
        mutation_rate: setup.real(&MUTATION_RATE),
        crossover_alone: setup.integer(&CROSSOVER_ALONE).into(),
        patience: Patience::new(u64::from(setup.integer(&PATIENCE)) * u64::from(unit)),
        generation: 0,
        born: 0,
        best: 0,
    };
    Some(arena.place(method)?)
}

struct Genetic<'a> {
    parents: Population<'a>,
    children: Population<'a>,
    child: Board<'a>,
    scratch: &'a mut [u32],
    init: Init,
    crossover: Crossover,
    mutation: Mutation,
    crossover_rate: f64,
    mutation_rate: f64,
    crossover_alone: u64,
    patience: Patience,
    generation: u64,
    /// Children of this generation so far, and the best parent.
    born: usize,
    best: usize,
}

impl Genetic<'_> {
    fn mutate(&mut self, run: &mut Run<'_>) -> Result<(), Halt> {
        let (n, child) = (run.size(), &self.child);
        let first = match self.mutation {
            Mutation::Attacked => {
                let attacked = child.list_attacked(self.scratch);
                self.scratch[run.random.index(attacked)] as usize
            }
            _ => run.random.index(n),
        };
        let (row, partner) = match self.mutation {
            Mutation::Swap | Mutation::Attacked => (first, run.random.other(n, first)),
            Mutation::Heuristic => {
                let attackers = |&row: &usize| {
                    child.counters().at(row, child.columns()[row]).iter().sum::<u32>()
                };
                let row = (first..n).chain(0..first).max_by_key(attackers).unwrap_or(first);
                let deltas = bytemuck::cast_slice_mut(self.scratch);
                (row, moves::best_partner(child, row, deltas, run)?.0)
            }
        };
        self.child.swap(row, partner);
        Ok(())
    }

    fn breed(&mut self, run: &mut Run<'_>) -> Result<(), Halt> {
        let (parents, random) = (&self.parents, &mut run.random);
        let [first, second] = [(); 2].map(|()| {
            let [a, b] = [(); 2].map(|()| random.index(parents.len()));
            parents.board(if parents.conflicts[a] <= parents.conflicts[b] { a } else { b })
        });
        let cut = (random.unit() < self.crossover_rate).then(|| draw_cut(first.len(), random));
        self.child.rewrite(|child| match cut {
            Some(cut) => self.crossover.cross(first, second, cut, child, self.scratch),
            None => child.copy_from_slice(first),
        });
        let may_mutate = self.generation >= self.crossover_alone && self.child.conflicts() > 0;
        if may_mutate && run.random.unit() < self.mutation_rate {
            self.mutate(run)?;
        }
        self.children.set(self.born, &self.child);
        run.score(self.child.columns(), self.child.conflicts())
    }
}

impl Method for Genetic<'_> {
    fn start(&mut self, run: &mut Run<'_>, call: u32) -> Result<bool, Halt> {
        (self.generation, self.born, self.best) = (0, 0, 0);
        self.patience.reset();
        self.parents.seed(call as usize, self.init, &mut self.child, run)?;
        let ready = call as usize + 1 == self.parents.len();
        if ready {
            self.best = self.parents.report(run)?;
        }
        Ok(ready)
    }

    /// An iteration is a generation, and a step one child.
    fn step(&mut self, run: &mut Run<'_>) -> Result<u32, Halt> {
        self.breed(run)?;
        self.born += 1;
        if self.born + 1 < self.children.len() {
            return Ok(0);
        }
        // The survivor comes last, so that a child as good as it takes its place next time.
        self.children.copy(self.born, &self.parents, self.best);
        core::mem::swap(&mut self.parents, &mut self.children);
        (self.born, self.best) = (0, self.parents.report(run)?);
        self.generation += 1;
        run.event = (self.generation == self.crossover_alone).then_some(Event::Phase);
        if self.generation > self.crossover_alone {
            self.patience.check(self.parents.conflicts[self.best])?;
        }
        Ok(1)
    }

    fn current<'s>(&'s self, _: &'s Run<'_>) -> &'s [u32] {
        self.parents.board(self.best)
    }

    #[cfg(feature = "alloc")]
    fn explain(&self, run: &Run<'_>, why: &mut Explanation) {
        let sentence = if run.event == Some(Event::Phase) {
            "This is the last generation of crossover alone, and from now on children may mutate."
        } else if self.generation < self.crossover_alone {
            "Winners of tournaments breed a new generation without mutation, and the best board survives."
        } else {
            "Winners of tournaments breed a new generation that may mutate, and the best board survives."
        };
        self.parents.explain(sentence, run, why);
    }
}
