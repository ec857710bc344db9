//! Searches with memory of their own, for one board or for several distinct ones.

use hashbrown::HashSet;

use super::operators::population::SURVIVORS;
use super::{Search, Settings, Statistics, Value, algorithms};
use crate::control::{Monitor, Progress, breaking, drive};
use crate::exact::{MAX_N, Solutions};
use crate::memory::{Buffer, Word, ensure_available, fallibly};
use crate::{Error, Status};

/// Searches that may find known boards, one after another, before backtracking takes over.
const PATIENCE: u32 = 32;

/// Solves a board of `n` queens with the default search. The board is empty if `n` is 2 or 3,
/// which have no solution.
pub fn solve(n: u32, seed: u64) -> Result<Buffer<u32>, Error> {
    let mut settings = Settings::new(algorithms::DEFAULT, n);
    settings.seed = seed;
    let mut solver = Solver::new(&settings)?;
    match solver.search(seed)?.run(u64::MAX) {
        Status::Solved => Ok(solver.columns),
        _ => Buffer::new(0),
    }
}

/// How one search of a [`Solver`] ended.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Outcome {
    /// `Unsolvable` means that no further solution exists, and `Paused` that the caller gave up.
    pub status: Status,
    /// The seed that gives this board again, unless it came from backtracking or from the
    /// `survivors` of the search before.
    pub seed: Option<u64>,
    /// The counts of the search that found it.
    pub statistics: Statistics,
}

/// Owns the memory for one search at a time.
#[derive(Debug)]
pub struct Solver {
    settings: Settings,
    columns: Buffer<u32>,
    workspace: Buffer<Word>,
    start: Buffer<u32>,
    /// Searches made by `next`.
    searches: u64,
    /// Fingerprints of the solutions given so far. The last is added only when another is wanted.
    given: HashSet<u128>,
    is_last_unrecorded: bool,
    /// Whether the last search left a population with survivors in the workspace.
    has_population: bool,
    listing: Option<Solutions>,
}

impl Solver {
    /// Allocates for `settings`, or refuses with the amount before touching any of it.
    pub fn new(settings: &Settings) -> Result<Self, Error> {
        let n = settings.n as usize;
        let (words, start) = (settings.workspace_words()?, if settings.repair { n } else { 0 });
        let needed = 4 * (n as u64 + start as u64) + 8 * words as u64;
        ensure_available(needed)?;
        let whole = |_| Error::OutOfMemory { needed };
        let mut solver = Self {
            settings: settings.clone(),
            columns: Buffer::new(n).map_err(whole)?,
            workspace: Buffer::new(words).map_err(whole)?,
            start: Buffer::new(start).map_err(whole)?,
            searches: 0,
            given: HashSet::new(),
            is_last_unrecorded: false,
            has_population: false,
            listing: None,
        };
        solver.start.iter_mut().enumerate().for_each(|(row, column)| *column = row as u32);
        Ok(solver)
    }

    /// The same, for searches that begin from `start`.
    pub fn repairing(settings: &Settings, start: &[u32]) -> Result<Self, Error> {
        if start.len() != settings.n as usize {
            return Err(Error::WrongLength);
        }
        let mut settings = settings.clone();
        settings.repair = true;
        let mut solver = Self::new(&settings)?;
        solver.start.copy_from_slice(start);
        solver.search(0)?;
        Ok(solver)
    }

    /// Begins a search with this seed.
    pub fn search(&mut self, seed: u64) -> Result<Search<'_>, Error> {
        self.begin(seed, false)
    }

    fn begin(&mut self, seed: u64, inherit: bool) -> Result<Search<'_>, Error> {
        self.has_population = false;
        if self.settings.repair {
            self.columns.copy_from_slice(&self.start);
        }
        let mut settings = self.settings.clone();
        (settings.seed, settings.inherit) = (seed, inherit);
        Search::new(&settings, &mut self.columns, &mut self.workspace)
    }

    /// Refuses beforehand if `next_distinct` could not give this many boards for want of a method:
    /// an algorithm without a seed has one, and boards past 32 rows cannot be listed.
    pub fn check_distinct(&self, boards: u64) -> Result<(), Error> {
        if boards > 1 && !self.settings.algorithm().is_random() && self.settings.n > MAX_N {
            return Err(Error::Inconsistent(
                "this algorithm has one board of this size: use a random search for more",
            ));
        }
        Ok(())
    }

    /// Finds a solution that this method has not given before, with the settings' seed and then
    /// the ones after it. `drive` runs each search, as in `|search| { search.run(u64::MAX); }`.
    ///
    /// When searches keep finding known boards, backtracking gives the rest, and so finds out when
    /// there are no more. It asks `stop` every few milliseconds, and is `Paused` if that says yes.
    pub fn next_distinct(
        &mut self,
        mut drive: impl FnMut(&mut Search<'_>),
        stop: impl FnMut() -> bool,
    ) -> Result<Outcome, Error> {
        let mut poll = breaking(stop);
        self.next_monitored(&mut |_: Progress<'_>| poll(), &mut |search, _| drive(search))
    }

    /// The same, with a monitor for backtracking that `run` also gets for each search.
    pub(crate) fn next_monitored(
        &mut self,
        monitor: &mut dyn Monitor,
        run: &mut dyn FnMut(&mut Search<'_>, &mut dyn Monitor),
    ) -> Result<Outcome, Error> {
        if core::mem::take(&mut self.is_last_unrecorded) {
            let needed = 2 * size_of::<u128>() as u64 * self.given.len() as u64;
            fallibly(|| self.given.try_reserve(1)).map_err(|_| Error::OutOfMemory { needed })?;
            self.given.insert(fingerprint(&self.columns));
        }
        let algorithm = self.settings.algorithm();
        let mut repeats = 0;
        while self.listing.is_none() {
            if self.searches > 0 && !algorithm.is_random() || repeats == PATIENCE {
                self.listing = Solutions::new(self.settings.n).ok();
                self.check_distinct(2)?;
                // A board too large to list has solutions enough: only a given start repeats one.
                (repeats, self.settings.repair) = (0, false);
                continue;
            }
            let seed = self.settings.seed.wrapping_add(self.searches);
            self.searches += 1;
            let inherit = self.has_population;
            let mut search = self.begin(seed, inherit)?;
            run(&mut search, monitor);
            let (status, statistics) = (search.status(), search.statistics());
            if status != Status::Solved || self.is_new() {
                self.is_last_unrecorded = status == Status::Solved;
                // A population is whole once it has made an iteration.
                self.has_population =
                    self.is_last_unrecorded && statistics.iterations > 0 && self.has_survivors();
                return Ok(Outcome { status, seed: (!inherit).then_some(seed), statistics });
            }
            repeats += 1;
        }
        let mut status = Status::Paused;
        while let Some(listing) = &mut self.listing {
            status = drive(listing, monitor);
            if status != Status::Solved {
                break;
            }
            self.columns.copy_from_slice(listing.last_found());
            if self.is_new() {
                break;
            }
        }
        Ok(Outcome { status, seed: None, statistics: Statistics::default() })
    }

    fn has_survivors(&self) -> bool {
        let mut parameters = self.settings.parameters();
        parameters.any(|(parameter, share)| *parameter == SURVIVORS && share != Value::Number(0.0))
    }

    fn is_new(&self) -> bool {
        self.given.is_empty() || !self.given.contains(&fingerprint(&self.columns))
    }

    /// The board of the last search, if that ended as `Solved` or `Limit`.
    pub fn columns(&self) -> &[u32] {
        &self.columns
    }
}

/// The columns as the digits of one number, modulo 2^128. Equal boards always agree, so none is
/// given twice; up to n = 25 different boards never do, so none is lost.
pub(crate) fn fingerprint(columns: &[u32]) -> u128 {
    let base = if columns.len() <= 25 { 32 } else { 0x2360_ed05_1fc6_5da4_4385_df64_9fcc_f645 };
    columns
        .iter()
        .fold(0, |number: u128, &column| number.wrapping_mul(base).wrapping_add(column.into()))
}
