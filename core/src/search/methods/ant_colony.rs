//! Ant colony optimisation, with pheromone on the squares.
//!
//! An ant goes down the rows, and draws each free column by its pheromone and by how few queens
//! attack it. After each round the pheromone evaporates, down to a floor, and the round's best
//! board lays more.

use super::prelude::*;
use crate::search::operators::roulette;

const SIZE: Parameter = population::size(10, "ants in a round");
const EVAPORATION: Parameter = Parameter::real(
    "evaporation",
    0.1,
    [0.0, 1.0],
    "the share of the pheromone that a round replaces",
);
const GREED: Parameter = Parameter::real(
    "greed",
    20.0,
    [0.0, 30.0],
    "beta: a square weighs its pheromone times (1 + attackers) to the minus this",
);
const PATIENCE: Parameter =
    Patience::parameter(100, "rounds without a better board before a restart; 0 is never");

/// Squares with more attackers weigh as these do.
const MOST_ATTACKERS: usize = 7;

pub(super) static ALGORITHM: Algorithm = Algorithm {
    name: "ant-colony",
    summary: "Ants build boards row by row, drawn to the squares of good ones",
    source: "the max-min ant system, which Masehian and Lisboa name for comparison",
    parameters: &[SIZE, EVAPORATION, GREED, objective(Objective::Adjacent), PATIENCE],
    lay_out,
    ..SEARCH
};

fn lay_out<'a>(arena: &mut Arena<'a>, setup: &Setup<'_>) -> Option<Placed<'a>> {
    let n = setup.n;
    let method = AntColony {
        pheromone: arena.array(u64::from(n) * u64::from(n)),
        weights: arena.array(n),
        ant: carve_board(arena, setup),
        leader: Population::carve(arena, n, 1),
        appeal: core::array::from_fn(|attackers| {
            libm::pow(1.0 + attackers as f64, -setup.real(&GREED))
        }),
        evaporation: setup.real(&EVAPORATION) as f32,
        ants: setup.integer(&SIZE),
        patience: Patience::new(setup.integer(&PATIENCE).into()),
        walked: 0,
        row: 0,
    };
    Some(arena.place(method)?)
}

struct AntColony<'a> {
    /// For each square, a level from 1/n to 1.
    pheromone: &'a mut [f32],
    weights: &'a mut [f64],
    /// Its rows from `row` on hold the free columns, and are not counted.
    ant: Board<'a>,
    /// The best board of the round.
    leader: Population<'a>,
    /// The factor of a square's weight for each number of attackers.
    appeal: [f64; MOST_ATTACKERS + 1],
    evaporation: f32,
    ants: u32,
    patience: Patience,
    /// Ants that have finished this round. After the last, `row` goes through the pheromone.
    walked: u32,
    row: usize,
}

impl AntColony<'_> {
    fn place(&mut self, run: &mut Run<'_>) {
        let trail = &self.pheromone[self.row * run.size()..];
        let weight = |column: usize, attackers: u32| {
            f64::from(trail[column]) * self.appeal[(attackers as usize).min(MOST_ATTACKERS)]
        };
        roulette::place(&mut self.ant, self.row, self.weights, &mut run.random, weight);
    }

    fn lay_pheromone(&mut self, n: usize) {
        let (trail, floor) = (&mut self.pheromone[self.row * n..][..n], 1.0 / n as f32);
        trail.iter_mut().for_each(|square| *square = floor.max(*square * (1.0 - self.evaporation)));
        trail[self.leader.board(0)[self.row] as usize] += self.evaporation;
    }
}

impl Method for AntColony<'_> {
    /// A first board, which may be the given one, leads the first round.
    fn start(&mut self, run: &mut Run<'_>, call: u32) -> Result<bool, Halt> {
        let n = run.size();
        if call == 0 {
            (self.walked, self.row) = (0, 0);
            self.patience.reset();
            self.leader.seed(0, Init::Random, &mut self.ant, run)?;
        }
        run.spend(n);
        self.pheromone[call as usize * n..][..n].fill(1.0);
        Ok(call as usize + 1 == n)
    }

    /// An iteration is a round, and an evaluation one ant's board. A step is one row.
    fn step(&mut self, run: &mut Run<'_>) -> Result<u32, Halt> {
        let (n, walking) = (run.size(), self.walked < self.ants);
        if walking {
            self.place(run)
        } else {
            self.lay_pheromone(n)
        }
        run.spend(n);
        self.row = (self.row + 1) % n;
        if self.row > 0 {
            return Ok(0);
        }
        if walking {
            self.walked += 1;
            if self.ant.conflicts() <= self.leader.conflicts[0] {
                self.leader.set(0, &self.ant);
            }
            return run.score(self.ant.columns(), self.ant.conflicts()).map(|()| 0);
        }
        self.leader.report(run)?;
        self.walked = 0;
        self.patience.check(core::mem::replace(&mut self.leader.conflicts[0], u64::MAX)).map(|()| 1)
    }

    fn current<'s>(&'s self, _: &'s Run<'_>) -> &'s [u32] {
        self.leader.board(0)
    }

    #[cfg(feature = "alloc")]
    fn explain(&self, run: &Run<'_>, why: &mut Explanation) {
        let n = run.size();
        let rows = self.pheromone.chunks(n).zip(self.leader.board(0));
        let shares =
            rows.map(|(trail, &column)| trail[column as usize] / trail.iter().sum::<f32>());
        let percent = 100.0 * f64::from(shares.sum::<f32>()) / n as f64;
        if run.status == crate::Status::Solved {
            return why.say("An ant has built a board with no conflict.");
        }
        why.figures.push(("Pheromone on this board's squares, %", percent));
        why.say(format!(
            "{} ants build boards by the pheromone, and the best of this round lays more on its squares.",
            self.ants
        ));
    }
}
