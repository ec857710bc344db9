//! Makes an analysis: a search from each random board, and then the figures, within limits.

use std::time::Instant;

use nqueens_core::{Board, Buffer, Objective, Random, Settings, Solver, Status, Word};
use nqueens_formats::human::grouped;

use super::figures::{Landscape, Sample};
use super::ruggedness::{neighbours, walk};
use super::spread::{MAX_N, Spread, distance};
use crate::error::{Result, refusal};
use crate::experiment::{Contender, Limits, SLICE};
use crate::parallel;
use crate::room::ensure_room;
use crate::statistics::correlation;

/// The steps of the random walk for each sample.
const STEPS: usize = 100;
/// Generous bytes of a sample beside its boards: its figures, its steps of the walk, and its row.
const SAMPLE_BYTES: u64 = 200 + 8 * STEPS as u64;
/// Times n squared, the iterations and evaluations of a search that was given neither limit.
const DEFAULT_LIMIT: u64 = 1000;

/// What to analyse.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Survey {
    /// What leads from each random board to a solution. Conflicts are counted by its objective.
    pub search: Contender,
    /// The board's size.
    pub n: u32,
    /// The number of random boards.
    pub samples: u32,
    /// The seed of the boards and of their searches.
    pub seed: u64,
    /// The counts bound each search, by default to 1,000 n² iterations and evaluations. The seconds
    /// bound the whole analysis, which is then that of fewer samples.
    pub limits: Limits,
    /// The threads to use, which change no result. The default of 0 is one for each core, or as many
    /// as `RAYON_NUM_THREADS` says.
    pub threads: usize,
}

impl Landscape {
    /// Runs a [`Survey`] with the default limits.
    pub fn measure(
        search: &Contender,
        n: u32,
        samples: u32,
        seed: u64,
        advance: impl Fn() + Sync,
    ) -> Result<Self> {
        let found = Survey::new(search, n, samples, seed).run(advance)?;
        found.ok_or_else(|| refusal!("{} reached fewer than two solutions", search.label()))
    }
}

impl Survey {
    /// With the default limits.
    pub fn new(search: &Contender, n: u32, samples: u32, seed: u64) -> Self {
        Self { search: search.clone(), n, samples, seed, limits: Limits::default(), threads: 0 }
    }

    /// Makes the analysis, and calls `advance` after each search. It gives `None` if the limits
    /// left fewer than two solutions.
    pub fn run(&self, advance: impl Fn() + Sync) -> Result<Option<Landscape>> {
        let began = Instant::now();
        let late = || self.limits.seconds.is_some_and(|most| began.elapsed().as_secs_f64() >= most);
        let (settings, n, wanted) = (self.settings()?, self.n as usize, self.samples as usize);
        let [mut starts, mut optima] = [Buffer::new(n * wanted)?, Buffer::new(n * wanted)?];
        let (mut random, mut samples, mut found) = (Random::new(self.seed), Vec::new(), None);
        while samples.len() < wanted && !late() {
            // Against the clock the sample grows in rounds, and the last whole round is the result.
            let done = samples.len();
            let end = self.limits.seconds.map_or(wanted, |_| (done + 2 + done / 2).min(wanted));
            let [new, reached] =
                [&mut starts, &mut optima].map(|boards| &mut boards[n * done..n * end]);
            new.chunks_exact_mut(n)
                .take_while(|_| !late())
                .for_each(|board| random.permutation(board));
            let boards = new.chunks_exact_mut(n).zip(reached.chunks_exact_mut(n)).zip(done..end);
            let more =
                parallel::try_map(self.thread_count(), boards, |((start, optimum), index)| {
                    self.descend(&settings, index, start, optimum, &late).inspect(|_| advance())
                })?;
            let Some(more) = more else { break };
            samples.extend(more);
            found = self.figures(&samples, [&starts, &optima], random.clone(), &late)?.or(found);
        }
        Ok(found)
    }

    fn thread_count(&self) -> usize {
        parallel::thread_count(self.threads, self.samples.into())
    }

    fn search_limits(&self) -> Limits {
        let unbounded = self.limits.iterations.or(self.limits.evaluations).is_none();
        let default = unbounded.then(|| DEFAULT_LIMIT * u64::from(self.n).pow(2));
        let Limits { iterations, evaluations, restarts, .. } = self.limits;
        Limits {
            iterations: iterations.or(default),
            evaluations: evaluations.or(default),
            restarts,
            seconds: None,
        }
    }

    /// Those of each search. It refuses a survey that cannot be run.
    fn settings(&self) -> Result<Settings> {
        if !(4..=MAX_N).contains(&self.n) || self.samples < 2 {
            return Err(refusal!(
                "a landscape needs n from 4 to {}, and 2 samples",
                grouped(MAX_N)
            ));
        }
        self.limits.check()?;
        let mut settings = self.search.settings(self.n)?;
        self.search_limits().bound(&mut settings);
        settings.repair = true;
        let words = settings
            .workspace_words()
            .map_err(|error| refusal!("{}: {error}", self.search.label()))?;
        let searches = (words as u64).saturating_mul(8 * self.thread_count() as u64);
        let boards = u64::from(self.samples) * (8 * u64::from(self.n) + SAMPLE_BYTES);
        ensure_room(boards.saturating_add(searches))?;
        Ok(settings)
    }

    fn board<'a>(&self, columns: &'a mut [u32], workspace: &'a mut Vec<Word>) -> Result<Board<'a>> {
        let objective = match self.search.objective() {
            "adjacent" => Objective::Adjacent,
            "crowded" => Objective::Crowded,
            _ => Objective::Pairs,
        };
        workspace.resize(Board::workspace_words(self.n)?, Word::ZERO);
        Ok(Board::new(columns, objective, workspace)?)
    }

    /// Searches from `start`, and leaves the solution in `optimum`. `None` if the time ran out.
    fn descend(
        &self,
        settings: &Settings,
        index: usize,
        start: &mut [u32],
        optimum: &mut [u32],
        late: &impl Fn() -> bool,
    ) -> Result<Option<Sample>> {
        if late() {
            return Ok(None);
        }
        let seed = self.seed.wrapping_add(1 + 2 * index as u64);
        let mut solver = Solver::repairing(settings, start)?;
        let mut search = solver.search(seed)?;
        while search.run(SLICE) == Status::Paused {
            if late() {
                return Ok(None);
            }
        }
        let solved = search.status() == Status::Solved;
        optimum.copy_from_slice(solver.columns());
        let distance = solved.then(|| distance(start, optimum).into());
        let mut workspace = Vec::new();
        let board = self.board(start, &mut workspace)?;
        let neighbours = neighbours(&board, &mut Random::new(seed.wrapping_add(1)));
        Ok(Some(Sample { conflicts: board.conflicts() as f64, distance, neighbours }))
    }

    /// `None` if the time ran out, or there are not two solutions.
    fn figures(
        &self,
        samples: &[Sample],
        boards: [&[u32]; 2],
        mut random: Random,
        late: &(impl Fn() -> bool + Sync),
    ) -> Result<Option<Landscape>> {
        let [starts, optima] = boards.map(|all| all.chunks_exact(self.n as usize).zip(samples));
        let starts: Vec<_> = starts.map(|(board, _)| board).collect();
        let optima: Vec<_> =
            optima.filter_map(|(board, one)| one.distance.and(Some(board))).collect();
        let (mut first, mut workspace) = (starts[0].to_vec(), Vec::new());
        let board = self.board(&mut first, &mut workspace)?;
        let mut conflicts = Buffer::new(STEPS * samples.len())?;
        let with = |other: fn(&Sample) -> Option<f64>| {
            correlation(
                samples.iter().filter_map(|sample| Some([sample.conflicts, other(sample)?])),
            )
        };
        let figures = || {
            Some(Landscape {
                optima: Spread::of(
                    (optima.len() > 1).then_some(&optima)?,
                    self.thread_count(),
                    late,
                )?,
                random: Spread::of(&starts, self.thread_count(), late)?,
                nearest_correlation: with(|sample| Some(sample.neighbours[0])),
                swap_correlation: with(|sample| Some(sample.neighbours[1])),
                walk_correlations: walk(board, &mut conflicts, &mut random, late)?,
                fitness_distance_correlation: with(|sample| sample.distance),
                samples: samples.into(),
                n: self.n,
                seed: self.seed,
                search: (self.search.label().into(), self.search_limits()),
                wanted: self.samples,
            })
        };
        Ok(figures())
    }
}
