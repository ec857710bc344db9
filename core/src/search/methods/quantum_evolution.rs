//! Quantum-inspired differential evolution: an individual is an amplitude for every square.
//!
//! A trial takes some rows from a + F (b - c) of three random individuals, and interference turns
//! every row towards the best board. Measuring the trial gives a board: each row draws a free column
//! by its squared amplitude. The trial replaces its individual unless that board is worse.
//!
//! Only an outline of Draa's method was at hand, so the formulas are ours, and so is `damping`.

use core::cell::Cell;

use super::prelude::*;
use crate::search::operators::roulette;

const SIZE: Parameter = population::size(4, "matrices of amplitudes");
const WEIGHT: Parameter =
    Parameter::real("weight", 0.5, [0.0, 2.0], "F: the weight of the difference in a mutation");
const CROSSOVER_RATE: Parameter = Parameter::real(
    "crossover-rate",
    0.5,
    [0.0, 1.0],
    "the share of a trial's rows that come from the mutation",
);
const INTERFERENCE: Parameter = Parameter::real(
    "interference",
    0.1,
    [0.0, 1.0],
    "the share of a row's amplitude that moves to the best board's square",
);
const DAMPING: Parameter = Parameter::real(
    "damping",
    0.001,
    [0.0, 1.0],
    "what a measured queen leaves of the chance of the squares that it attacks; 1 is blind",
);
const PATIENCE: Parameter =
    Patience::parameter(100, "generations without a better board before a restart; 0 is never");

pub(super) static ALGORITHM: Algorithm = Algorithm {
    name: "quantum-evolution",
    summary: "Differential evolution of matrices of amplitudes, which are measured into boards",
    source: "Draa and others 2010, as Matamalas and Clapés outline it; the details are ours",
    parameters: &[
        SIZE,
        WEIGHT,
        CROSSOVER_RATE,
        INTERFERENCE,
        DAMPING,
        objective(Objective::Adjacent),
        Init::Random.parameter(),
        PATIENCE,
    ],
    // The default population then has 20 GiB, and the rows of the largest still count in 32 bits.
    max_n: 1 << 15,
    lay_out,
    ..SEARCH
};

fn lay_out<'a>(arena: &mut Arena<'a>, setup: &Setup<'_>) -> Option<Placed<'a>> {
    let (n, size) = (setup.n, setup.integer(&SIZE));
    let method = QuantumEvolution {
        amplitudes: arena.array(u64::from(size + 1) * u64::from(n).pow(2)),
        matrices: arena.array(size + 1),
        conflicts: arena.array(size),
        measured: carve_board(arena, setup),
        best: Population::carve(arena, n, 1),
        cumulative: arena.array(n),
        init: setup.choice(&Init::Random.parameter()),
        weight: setup.real(&WEIGHT) as f32,
        crossover_rate: setup.real(&CROSSOVER_RATE),
        interference: setup.real(&INTERFERENCE) as f32,
        damping: setup.real(&DAMPING),
        patience: Patience::new(setup.integer(&PATIENCE).into()),
        individual: 0,
        donors: [0; 3],
        row: 0,
    };
    Some(arena.place(method)?)
}

struct QuantumEvolution<'a> {
    amplitudes: &'a mut [f32],
    /// Which matrix of `amplitudes` each individual has, and last the trial. Selection swaps these.
    matrices: &'a mut [u32],
    /// The conflicts of the board that each individual gave when it was measured.
    conflicts: &'a mut [u64],
    measured: Board<'a>,
    /// The best board of this attempt.
    best: Population<'a>,
    cumulative: &'a mut [f64],
    init: Init,
    weight: f32,
    crossover_rate: f64,
    interference: f32,
    damping: f64,
    patience: Patience,
    /// The individual on trial, the three that its mutation is made of, and the trial's next row.
    individual: usize,
    donors: [usize; 3],
    row: usize,
}

impl QuantumEvolution<'_> {
    /// Makes one row of the trial, and measures it.
    fn try_row(&mut self, run: &mut Run<'_>) {
        let (n, row) = (run.size(), self.row);
        let amplitudes = Cell::from_mut(&mut *self.amplitudes).as_slice_of_cells();
        let row_of =
            |holder: usize| &amplitudes[(self.matrices[holder] as usize * n + row) * n..][..n];
        let mutates = run.random.unit() < self.crossover_rate;
        let [a, b, c] = if mutates { self.donors } else { [self.individual; 3] };
        // Where `map` is not inlined, it hides the rows' length, and the loop checks every index.
        let (a, b, c) = (row_of(a), row_of(b), row_of(c));
        let (trial, mut norm) = (row_of(self.conflicts.len()), 0.0);
        // With this much on every square, a row that has settled still changes about once in n.
        let floor = 1.0 / n as f32;
        for column in 0..n {
            let mutated = a[column].get() + self.weight * (b[column].get() - c[column].get());
            let amplitude = mutated.abs().max(floor);
            trial[column].set(amplitude);
            norm += amplitude * amplitude;
        }
        let scale = (1.0 - self.interference) / libm::sqrtf(norm);
        trial.iter().for_each(|amplitude| amplitude.update(|value| value * scale));
        trial[self.best.board(0)[row] as usize].update(|value| value + self.interference);

        let chance = |column: usize, attackers| {
            let amplitude = f64::from(trial[column].get());
            amplitude * amplitude * if attackers > 0 { self.damping } else { 1.0 }
        };
        roulette::place(&mut self.measured, row, self.cumulative, &mut run.random, chance);
        run.spend(n);
    }

    fn select(&mut self) {
        let conflicts = self.measured.conflicts();
        if conflicts <= self.conflicts[self.individual] {
            self.conflicts[self.individual] = conflicts;
            self.matrices.swap(self.individual, self.conflicts.len());
        }
        if conflicts <= self.best.conflicts[0] {
            self.best.set(0, &self.measured);
        }
    }
}

impl Method for QuantumEvolution<'_> {
    /// A first board, which may be the given one, is the best so far. Each call then puts one row
    /// into an even superposition.
    fn start(&mut self, run: &mut Run<'_>, call: u32) -> Result<bool, Halt> {
        let n = run.size();
        if call == 0 {
            (self.individual, self.row) = (0, 0);
            self.patience.reset();
            self.conflicts.fill(u64::MAX);
            (0..).zip(&mut *self.matrices).for_each(|(own, matrix)| *matrix = own);
            self.best.seed(0, self.init, &mut self.measured, run)?;
        }
        run.spend(n);
        self.amplitudes[call as usize * n..][..n].fill(1.0 / libm::sqrtf(n as f32));
        Ok(call as usize + 1 == self.conflicts.len() * n)
    }

    /// An iteration is a generation, and an evaluation one measured board. A step is one row.
    fn step(&mut self, run: &mut Run<'_>) -> Result<u32, Halt> {
        let size = self.conflicts.len();
        if self.row == 0 {
            let [a, b] = [(); 2].map(|()| run.random.index(size));
            self.donors = [a, b, run.random.other(size, b)];
        }
        self.try_row(run);
        self.row = (self.row + 1) % run.size();
        if self.row > 0 {
            return Ok(0);
        }
        run.score(self.measured.columns(), self.measured.conflicts())?;
        self.select();
        self.individual = (self.individual + 1) % size;
        if self.individual > 0 {
            return Ok(0);
        }
        self.best.report(run)?;
        self.patience.check(self.best.conflicts[0]).map(|()| 1)
    }

    fn current<'s>(&'s self, _: &'s Run<'_>) -> &'s [u32] {
        self.best.board(0)
    }

    #[cfg(feature = "alloc")]
    fn explain(&self, run: &Run<'_>, why: &mut Explanation) {
        if run.status == crate::Status::Solved {
            return why.say("A trial matrix was measured into a board with no conflict.");
        }
        why.population.extend(self.conflicts.iter().filter(|&&conflicts| conflicts != u64::MAX));
        why.say("Each matrix of chances gives way to a trial that leans towards the best board, unless the trial's board is worse.");
    }
}
