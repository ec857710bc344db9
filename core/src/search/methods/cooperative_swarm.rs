//! Cooperative particle swarm optimisation: a swarm for each row, flying along that row.
//!
//! Masehian says no more of Amooshahi's method than that, so the rest is ours. The swarms share one
//! board, whose queen is each swarm's best place. A particle is scored by the swap that brings the
//! queen to it, and that swap is made unless it is worse. A swarm whose queen is safe rests.

use super::prelude::*;

const SIZE: Parameter = population::size(5, "particles in each row's swarm");
const INERTIA: Parameter = velocity::inertia(0.9);
const PATIENCE: Parameter =
    Patience::parameter(200, "iterations without a better board before a restart; 0 is never");

pub(super) static ALGORITHM: Algorithm = Algorithm {
    name: "cooperative-swarm",
    summary: "A swarm of particles for each row looks for a better column for that row's queen",
    source: "Amooshahi and others 2011, as Masehian outlines it; the details are ours",
    parameters: &[
        SIZE,
        INERTIA,
        velocity::ACCELERATION,
        velocity::SOCIAL,
        objective(Objective::Adjacent),
        Init::Random.parameter(),
        PATIENCE,
    ],
    lay_out,
    ..SEARCH
};

fn lay_out<'a>(arena: &mut Arena<'a>, setup: &Setup<'_>) -> Option<Placed<'a>> {
    let (n, size) = (setup.n, setup.integer(&SIZE));
    let method = CooperativeSwarm {
        walk: Walk::carve(arena, setup),
        rows: arena.array(n),
        particles: arena.array(u64::from(n) * u64::from(size)),
        size: size as usize,
        update: VelocityUpdate::new(setup),
        patience: Patience::new(setup.integer(&PATIENCE).into()),
        row: 0,
    };
    Some(arena.place(method)?)
}

#[derive(Clone, Copy, bytemuck::Pod, bytemuck::Zeroable)]
#[repr(C)]
struct Particle {
    /// A place along the row, from 0 up to n.
    position: f64,
    velocity: f64,
    /// The best position so far, and the change in conflicts that it scored.
    best: f64,
    score: f64,
}

/// A particle at rest anywhere in its row, with no memory.
fn scattered(run: &mut Run<'_>) -> Particle {
    let position = run.random.unit() * run.size() as f64;
    Particle { position, velocity: 0.0, best: position, score: f64::INFINITY }
}

struct CooperativeSwarm<'a> {
    walk: Walk<'a>,
    /// The row of each column.
    rows: &'a mut [u32],
    particles: &'a mut [Particle],
    size: usize,
    update: VelocityUpdate,
    patience: Patience,
    /// The swarm that flies next.
    row: usize,
}

impl CooperativeSwarm<'_> {
    fn fly(&mut self, particle: usize, run: &mut Run<'_>) -> Result<(), Halt> {
        run.evaluate(1)?;
        let (row, queen) = (self.row, self.walk.board().columns()[self.row] as usize);
        let particle = &mut self.particles[row * self.size + particle];
        let Particle { position, velocity, best, .. } = particle;
        let (leader, left) = (queen as f64 + 0.5, *position as usize);
        *velocity = self.update.velocity(*velocity, *position, *best, leader, &mut run.random);
        *position += *velocity;
        // An idle particle starts afresh, or the swarm would come to rest on its queen.
        let idle = [left, queen].contains(&(*position as usize));
        if idle || !(0.0..run.size() as f64).contains(position) {
            *particle = scattered(run);
        }
        let column = particle.position as usize;
        let holder = self.rows[column] as usize;
        let delta = self.walk.board().swap_delta(row, holder);
        if delta as f64 <= particle.score {
            (particle.best, particle.score) = (particle.position, delta as f64);
        }
        if delta > 0 {
            return Ok(());
        }
        self.rows.swap(column, queen);
        self.walk.swap(row, holder);
        self.walk.report(run)
    }
}

impl Method for CooperativeSwarm<'_> {
    /// Makes the board, and then scatters a swarm at each call.
    fn start(&mut self, run: &mut Run<'_>, call: u32) -> Result<bool, Halt> {
        let row = call as usize;
        if row == 0 {
            self.row = 0;
            self.patience.reset();
            while !self.walk.start(run)? {}
        }
        self.rows[self.walk.board().columns()[row] as usize] = call;
        self.particles[row * self.size..][..self.size].fill_with(|| scattered(run));
        run.spend(self.size);
        Ok(row + 1 == run.size())
    }

    /// An iteration moves every swarm, a step one, and an evaluation one particle.
    fn step(&mut self, run: &mut Run<'_>) -> Result<u32, Halt> {
        for particle in 0..self.size {
            if !self.walk.board().is_attacked(self.row) {
                break;
            }
            self.fly(particle, run)?;
        }
        self.row = (self.row + 1) % run.size();
        if self.row > 0 {
            return Ok(0);
        }
        self.patience.check(self.walk.board().conflicts()).map(|()| 1)
    }

    fn current<'s>(&'s self, _: &'s Run<'_>) -> &'s [u32] {
        self.walk.board().columns()
    }

    #[cfg(feature = "alloc")]
    fn explain(&self, _: &Run<'_>, why: &mut Explanation) {
        let board = self.walk.board();
        let swarms = self.particles.chunks(self.size).zip(board.columns());
        let distances = swarms.flat_map(|(swarm, &queen)| {
            swarm.iter().map(move |particle| (particle.position - f64::from(queen) - 0.5).abs())
        });
        let mean = distances.sum::<f64>() / self.particles.len() as f64;
        why.figures.push(("Mean columns from a particle to its queen", mean));
        why.say("The particles of each attacked queen try squares of its row, and it swaps to any that is no worse.");
    }
}
