//! Runs a landscape analysis: a search from each random board, and then the statistics, within
//! limits.

use std::time::Duration;

use nqueens_core::job::{Monitor, Progress, Watch, drive};
use nqueens_core::{Board, Buffer, Objective, Random, Settings, Solver, Status, Word};
use nqueens_formats::human::grouped;

use super::results::{Landscape, Sample};
use super::ruggedness::{neighbours, walk};
use super::spread::{MAX_N, Spread, distance};
use crate::error::{Result, fail};
use crate::experiment::{Contender, Limits};
use crate::memory::ensure_memory;
use crate::parallel;
use crate::statistics::correlation;

/// The steps of the random walk for each sample.
const WALK_STEPS_PER_SAMPLE: usize = 100;
/// An upper bound on a sample's bytes beside its boards: its figures, its steps of the walk, and
/// its row.
const SAMPLE_BYTES: u64 = 200 + 8 * WALK_STEPS_PER_SAMPLE as u64;
/// A search that was given no limit on iterations or evaluations may make n² times so many of each.
const DEFAULT_LIMIT: u64 = 1000;

/// The settings of a landscape analysis.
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

fn has_run_out(mut watch: Watch) -> bool {
    watch.poll(Progress::default()).is_break()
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
        found.ok_or_else(|| fail!("{} reached fewer than two solutions", search.label()))
    }
}

impl Survey {
    /// A survey with the default limits and threads.
    pub fn new(search: &Contender, n: u32, samples: u32, seed: u64) -> Self {
        Self { search: search.clone(), n, samples, seed, limits: Limits::default(), threads: 0 }
    }

    /// Makes the analysis, and calls `advance` after each search. It gives `None` if the limits
    /// left fewer than two solutions.
    pub fn run(&self, advance: impl Fn() + Sync) -> Result<Option<Landscape>> {
        let time_limit =
            self.limits.seconds.and_then(|most| Duration::try_from_secs_f64(most).ok());
        let watch = Watch::start(time_limit);
        let out_of_time = || has_run_out(watch);
        let (settings, n, wanted) = (self.settings()?, self.n as usize, self.samples as usize);
        let [mut starts, mut optima] = [Buffer::new(n * wanted)?, Buffer::new(n * wanted)?];
        let (mut random, mut samples, mut found) = (Random::new(self.seed), Vec::new(), None);
        while samples.len() < wanted && !out_of_time() {
            // With a time limit the sample grows in rounds, and the last whole round is the result.
            let done = samples.len();
            let end = self.limits.seconds.map_or(wanted, |_| (done + 2 + done / 2).min(wanted));
            let [new, reached] =
                [&mut starts, &mut optima].map(|boards| &mut boards[n * done..n * end]);
            new.chunks_exact_mut(n)
                .take_while(|_| !out_of_time())
                .for_each(|board| random.permutation(board));
            let boards = new.chunks_exact_mut(n).zip(reached.chunks_exact_mut(n)).zip(done..end);
            let more =
                parallel::try_map(self.thread_count(), boards, |((start, optimum), index)| {
                    self.measure_sample(&settings, index, start, optimum, watch)
                        .inspect(|_| advance())
                })?;
            let Some(more) = more else { break };
            samples.extend(more);
            found =
                self.landscape(&samples, &starts, &optima, random.clone(), &out_of_time)?.or(found);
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

    /// The settings of each search. It refuses a survey that cannot be run.
    fn settings(&self) -> Result<Settings> {
        if !(4..=MAX_N).contains(&self.n) || self.samples < 2 {
            return Err(fail!("a landscape needs n from 4 to {}, and 2 samples", grouped(MAX_N)));
        }
        self.limits.check()?;
        let mut settings = self.search.settings(self.n)?;
        self.search_limits().apply_to(&mut settings);
        settings.repair = true;
        let words = settings
            .workspace_words()
            .map_err(|error| fail!("{}: {error}", self.search.label()))?;
        let searches = (words as u64).saturating_mul(8 * self.thread_count() as u64);
        let boards = u64::from(self.samples) * (8 * u64::from(self.n) + SAMPLE_BYTES);
        ensure_memory(boards.saturating_add(searches))?;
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
    fn measure_sample(
        &self,
        settings: &Settings,
        index: usize,
        start: &mut [u32],
        optimum: &mut [u32],
        mut watch: Watch,
    ) -> Result<Option<Sample>> {
        if has_run_out(watch) {
            return Ok(None);
        }
        let seed = self.seed.wrapping_add(1 + 2 * index as u64);
        let mut solver = Solver::repairing(settings, start)?;
        let mut search = solver.search(seed)?;
        drive(&mut search, &mut watch);
        if search.status() == Status::Paused {
            return Ok(None);
        }
        let solved = search.status() == Status::Solved;
        optimum.copy_from_slice(solver.columns());
        let distance = solved.then(|| distance(start, optimum).into());
        let mut workspace = Vec::new();
        let board = self.board(start, &mut workspace)?;
        let neighbours = neighbours(&board, &mut Random::new(seed.wrapping_add(1)));
        Ok(Some(Sample { conflicts: board.conflicts() as f64, distance, neighbours }))
    }

    /// Computes the statistics. It gives `None` if the time ran out, or there are not two
    /// solutions.
    fn landscape(
        &self,
        samples: &[Sample],
        starts: &[u32],
        optima: &[u32],
        mut random: Random,
        out_of_time: &(impl Fn() -> bool + Sync),
    ) -> Result<Option<Landscape>> {
        let [starts, optima] =
            [starts, optima].map(|all| all.chunks_exact(self.n as usize).zip(samples));
        let starts: Vec<_> = starts.map(|(board, _)| board).collect();
        let optima: Vec<_> =
            optima.filter_map(|(board, one)| one.distance.and(Some(board))).collect();
        let (mut first, mut workspace) = (starts[0].to_vec(), Vec::new());
        let board = self.board(&mut first, &mut workspace)?;
        let mut conflicts = Buffer::new(WALK_STEPS_PER_SAMPLE * samples.len())?;
        let correlation_with = |other: fn(&Sample) -> Option<f64>| {
            correlation(
                samples.iter().filter_map(|sample| Some([sample.conflicts, other(sample)?])),
            )
        };
        let landscape = || {
            Some(Landscape {
                optima: Spread::of(
                    (optima.len() > 1).then_some(&optima)?,
                    self.thread_count(),
                    out_of_time,
                )?,
                random: Spread::of(&starts, self.thread_count(), out_of_time)?,
                nearest_correlation: correlation_with(|sample| Some(sample.neighbours.nearest)),
                swap_correlation: correlation_with(|sample| {
                    Some(sample.neighbours.after_random_swap)
                }),
                walk_correlations: walk(board, &mut conflicts, &mut random, out_of_time)?,
                fitness_distance_correlation: correlation_with(|sample| sample.distance),
                samples: samples.into(),
                n: self.n,
                seed: self.seed,
                search_label: self.search.label().into(),
                search_limits: self.search_limits(),
                wanted: self.samples,
            })
        };
        Ok(landscape())
    }
}
