//! The artificial bee colony, on permutations.
//!
//! A bee copies one row's column from another food source by a swap, and keeps that unless it is
//! worse. Each cycle sends one employed bee to every source, and as many onlookers, mostly to the
//! good ones. Scouts replace the sources that have failed too often in a row.

use super::prelude::*;
use crate::{Level, Random};

choice! {
    enum Selection {
        Fitness = "fitness",
        Rank = "rank",
    }
}

choice! {
    enum Imitation {
        Uniform = "uniform",
        /// The paper's idea for future work. That it uses the onlookers' weights is ours.
        Fitness = "fitness",
    }
}

const SIZE: Parameter = population::size(50, "food sources, SN");
const SELECTION: Parameter = Parameter::choice::<Selection>(
    "selection",
    Selection::Fitness as u8,
    "onlookers go in proportion to 1 / (1 + conflicts), or to a source's rank",
);
const IMITATE: Parameter = Parameter::choice::<Imitation>(
    "imitate",
    Imitation::Uniform as u8,
    "a bee copies from any other source, or from one drawn as the onlookers' are",
);
const DRAWS: Parameter = Parameter::integer(
    "draws",
    0,
    [0, 1_000_000],
    "attacked columns that one row may draw before refinement ends; 0 is all that are free",
);
const LIMIT: Parameter = Parameter::real(
    "limit",
    1.0 / 3.0,
    [0.0, 1000.0],
    "failures before a source is abandoned, as a multiple of SN times n",
);
const PATIENCE: Parameter = Patience::parameter(
    50,
    "cycles without a better board before a restart, as a multiple of n; 0 is never",
);
const OBJECTIVE: Parameter = objective(Objective::Adjacent);

pub(super) static ALGORITHM: Algorithm = Algorithm {
    name: "bee-colony",
    summary: "Boards copy single queens from one another; onlookers favour the best",
    source: "Matamalas and Clapés, Swarm refinement combinatorial ABC for solving n-queens problem",
    parameters: &[
        SIZE,
        SELECTION,
        IMITATE,
        Ties::PARAMETER,
        LIMIT,
        OBJECTIVE,
        Init::Refinement.parameter(),
        DRAWS,
        PATIENCE,
        population::SURVIVORS,
    ],
    lay_out,
    ..SEARCH
};

fn lay_out<'a>(arena: &mut Arena<'a>, setup: &Setup<'_>) -> Option<Placed<'a>> {
    let (n, size) = (u64::from(setup.n), setup.integer(&SIZE));
    let method = BeeColony {
        sources: Population::carve_with_survivors(arena, setup, size),
        rows: arena.array(n * u64::from(size)),
        counters: arena.array(Counters::words(setup.n) * u64::from(size)),
        failures: arena.array(size),
        cumulative: arena.array(size),
        order: arena.array(size),
        objective: setup.choice(&OBJECTIVE),
        level: setup.simd,
        init: setup.choice(&Init::Random.parameter()),
        draws: match setup.integer(&DRAWS) {
            0 => usize::MAX,
            draws => draws as usize,
        },
        selection: setup.choice(&SELECTION),
        imitation: setup.choice(&IMITATE),
        ties: Ties::new(setup),
        limit: (setup.real(&LIMIT) * f64::from(size) * n as f64 + 0.5).max(1.0) as u64,
        patience: Patience::new(u64::from(setup.integer(&PATIENCE)) * n),
        best: 0,
    };
    Some(arena.place(method)?)
}

struct BeeColony<'a> {
    sources: Population<'a>,
    /// For each source, the row of each column and its diagonal counters.
    rows: &'a mut [u32],
    counters: &'a mut [u64],
    failures: &'a mut [u64],
    /// The running sum of the sources' weights.
    cumulative: &'a mut [f64],
    order: &'a mut [u32],
    objective: Objective,
    level: Level,
    init: Init,
    draws: usize,
    selection: Selection,
    imitation: Imitation,
    ties: Ties,
    limit: u64,
    patience: Patience,
    best: usize,
}

impl BeeColony<'_> {
    /// A source as a board, and the row of each of its columns.
    #[inline(always)]
    fn board_of(&mut self, source: usize, n: usize) -> (Board<'_>, &mut [u32]) {
        let (rows, words) = (&mut self.rows[n * source..][..n], Counters::words(n as u32) as usize);
        let counters = Counters::within(&mut self.counters[words * source..][..words], n as u32);
        let conflicts = self.sources.conflicts[source];
        let columns = self.sources.board_mut(source);
        (Board::assemble(columns, counters, self.objective, self.level, conflicts), rows)
    }

    fn scout(&mut self, source: usize, run: &mut Run<'_>) -> Result<(), Halt> {
        (self.failures[source], self.sources.conflicts[source]) = (0, 0);
        let (init, draws) = (self.init, self.draws);
        let (mut board, rows) = self.board_of(source, run.size());
        let mut initialiser = Initialiser::new(init);
        initialiser.draws = draws;
        initialiser.finish(&mut board, run);
        population::invert(board.columns(), rows);
        self.sources.conflicts[source] = board.conflicts();
        run.score(self.sources.board(source), self.sources.conflicts[source])
    }

    /// Another source, for a bee of `source` to copy from.
    #[inline]
    fn draw_other_source(&self, source: usize, random: &mut Random) -> usize {
        let last = self.sources.len() - 1;
        if self.imitation == Imitation::Uniform {
            return random.other(last + 1, source);
        }
        let drawn = random.unit() * self.cumulative[last];
        let other = self.cumulative[..last].partition_point(|&cumulative| cumulative <= drawn);
        if other == source { random.other(last + 1, source) } else { other }
    }

    /// Sends one bee to a source.
    #[inline]
    fn exploit(&mut self, source: usize, run: &mut Run<'_>) -> Result<(), Halt> {
        run.evaluate(1)?;
        let row = run.random.index(run.size());
        let wanted =
            self.sources.board(self.draw_other_source(source, &mut run.random))[row] as usize;
        let ties = self.ties;
        let (mut board, rows) = self.board_of(source, run.size());
        let holder = rows[wanted] as usize;
        if holder == row || !ties.accepts(board.swap_delta(row, holder), &mut run.random) {
            self.failures[source] += 1;
            return Ok(());
        }
        rows.swap(wanted, board.columns()[row] as usize);
        board.swap(row, holder);
        (self.sources.conflicts[source], self.failures[source]) = (board.conflicts(), 0);
        run.offer(self.sources.board(source), self.sources.conflicts[source])
    }

    fn weigh(&mut self) {
        let size = self.sources.len();
        if self.selection == Selection::Rank {
            self.sources.rank(self.order);
            (0..size)
                .for_each(|rank| self.cumulative[self.order[rank] as usize] = (size - rank) as f64);
        } else {
            for source in 0..size {
                self.cumulative[source] = 1.0 / (1 + self.sources.conflicts[source]) as f64;
            }
        }
        (1..size).for_each(|source| self.cumulative[source] += self.cumulative[source - 1]);
    }

    /// Stochastic universal sampling: one random offset, and then even steps through the weights.
    fn send_onlookers(&mut self, run: &mut Run<'_>) -> Result<(), Halt> {
        self.weigh();
        let size = self.sources.len();
        let (step, offset) = (self.cumulative[size - 1] / size as f64, run.random.unit());
        let mut source = 0;
        for bee in 0..size {
            while self.cumulative[source] <= (bee as f64 + offset) * step && source + 1 < size {
                source += 1;
            }
            self.exploit(source, run)?;
        }
        Ok(())
    }
}

impl Method for BeeColony<'_> {
    fn start(&mut self, run: &mut Run<'_>, call: u32) -> Result<bool, Halt> {
        self.best = 0;
        self.patience.reset();
        let source = call as usize;
        if self.sources.survives(source, run) {
            self.failures[source] = 0;
            self.sources.report_survivor(source, run)?;
        } else {
            self.scout(source, run)?;
        }
        let ready = source + 1 == self.sources.len();
        if ready {
            self.weigh();
            self.best = self.sources.report(run)?;
        }
        Ok(ready)
    }

    /// An iteration is a cycle of all three phases.
    fn step(&mut self, run: &mut Run<'_>) -> Result<u32, Halt> {
        (0..self.sources.len()).try_for_each(|source| self.exploit(source, run))?;
        self.send_onlookers(run)?;
        for source in 0..self.sources.len() {
            if self.failures[source] >= self.limit {
                run.event = Some(Event::Diversification);
                self.scout(source, run)?;
            }
        }
        self.best = self.sources.report(run)?;
        self.patience.check(self.sources.conflicts[self.best]).map(|()| 1)
    }

    fn current<'s>(&'s self, _: &'s Run<'_>) -> &'s [u32] {
        self.sources.board(self.best)
    }

    #[cfg(feature = "alloc")]
    fn explain(&self, run: &Run<'_>, why: &mut Explanation) {
        let sentence = if run.event == Some(Event::Diversification) {
            "A board has failed to improve too often, so a scout replaces it with a new one."
        } else {
            "Bees copy single queens from board to board, most often to good ones, and keep no change that is worse."
        };
        self.sources.explain(sentence, run, why);
    }
}
