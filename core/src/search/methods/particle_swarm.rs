//! Particle swarm optimisation on permutations.
//!
//! A row's velocity is the chance that it swaps to take the column that the best of its neighbours
//! has. A particle that has become that neighbour makes one random swap.

use super::prelude::*;

const SIZE: Parameter = population::size(10, "particles, in a ring");
const PATIENCE: Parameter = Patience::parameter(
    20,
    "iterations without a better board before a restart, as a multiple of n; 0 is never",
);

pub(super) static ALGORITHM: Algorithm = Algorithm {
    name: "particle-swarm",
    summary: "Boards swap towards the best of their neighbours, with velocities as chances",
    source: "Hu, Eberhart and Shi 2003, as Matamalas and Clapés describe it",
    parameters: &[
        SIZE,
        velocity::inertia(0.3),
        velocity::ACCELERATION,
        velocity::SOCIAL,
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
    let method = ParticleSwarm {
        particles: Population::carve(arena, n, size),
        bests: Population::carve_with_survivors(arena, setup, size),
        velocities: arena.array(u64::from(n) * u64::from(size)),
        board: carve_board(arena, setup),
        rows: arena.array(n),
        init: setup.choice(&Init::Random.parameter()),
        update: VelocityUpdate::new(setup),
        patience: Patience::new(u64::from(setup.integer(&PATIENCE)) * u64::from(n)),
        next: 0,
        best: 0,
    };
    Some(arena.place(method)?)
}

struct ParticleSwarm<'a> {
    particles: Population<'a>,
    bests: Population<'a>,
    velocities: &'a mut [f64],
    board: Board<'a>,
    rows: &'a mut [u32],
    init: Init,
    update: VelocityUpdate,
    patience: Patience,
    next: usize,
    best: usize,
}

impl ParticleSwarm<'_> {
    fn fly(&mut self, particle: usize, random: &mut crate::Random) {
        let (n, size) = (self.rows.len(), self.bests.len());
        let ring = [particle, (particle + 1) % size, (particle + size - 1) % size];
        let leader = ring.into_iter().min_by_key(|&member| self.bests.conflicts[member]);
        let leader = self.bests.board(leader.unwrap_or(particle));
        let (own, columns) = (self.bests.board(particle), self.particles.board_mut(particle));
        let (velocities, mut fastest) = (&mut self.velocities[particle * n..][..n], 0.0f64);
        for (row, velocity) in velocities.iter_mut().enumerate() {
            let [position, own, leader] = [columns[row], own[row], leader[row]].map(f64::from);
            *velocity = self.update.velocity(*velocity, position, own, leader, random);
            fastest = fastest.max(velocity.abs());
        }
        population::invert(columns, self.rows);
        for (row, velocity) in velocities.iter().enumerate() {
            if random.unit() * fastest <= velocity.abs() {
                population::swap_into(columns, self.rows, row, leader[row]);
            }
        }
        if columns == leader {
            let (a, b) = random.pair(n);
            columns.swap(a, b);
        }
    }
}

impl Method for ParticleSwarm<'_> {
    fn start(&mut self, run: &mut Run<'_>, call: u32) -> Result<bool, Halt> {
        let particle = call as usize;
        (self.next, self.best) = (0, 0);
        self.patience.reset();
        self.velocities[particle * run.size()..][..run.size()].fill(0.0);
        self.bests.seed(particle, self.init, &mut self.board, run)?;
        self.particles.set(particle, &self.board);
        let ready = particle + 1 == self.bests.len();
        if ready {
            self.best = self.bests.report(run)?;
        }
        Ok(ready)
    }

    /// An iteration moves every particle, and a step one.
    fn step(&mut self, run: &mut Run<'_>) -> Result<u32, Halt> {
        let particle = self.next;
        self.fly(particle, &mut run.random);
        self.board.load(self.particles.board(particle));
        run.score(self.board.columns(), self.board.conflicts())?;
        if self.board.conflicts() <= self.bests.conflicts[particle] {
            self.bests.set(particle, &self.board);
        }
        self.next = (particle + 1) % self.bests.len();
        if self.next > 0 {
            return Ok(0);
        }
        self.best = self.bests.report(run)?;
        self.patience.check(self.bests.conflicts[self.best]).map(|()| 1)
    }

    fn current<'s>(&'s self, _: &'s Run<'_>) -> &'s [u32] {
        self.bests.board(self.best)
    }

    #[cfg(feature = "alloc")]
    fn explain(&self, run: &Run<'_>, why: &mut Explanation) {
        let sentence =
            "Each board swaps queens towards the best that it and its two neighbours have found.";
        self.particles.explain(sentence, run, why);
    }
}
