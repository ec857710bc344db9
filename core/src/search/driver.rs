//! The one driver of every search: it runs a method for a budget, and shows it to observers.

use core::ops::ControlFlow;

#[cfg(feature = "alloc")]
use super::Explanation;
use super::method::Placed;
use super::run::Run;
use super::{Event, Settings, Statistics};
use crate::board::check_permutation;
use crate::control::{Monitor, Progress, Resumable, Stop, drive_with};
use crate::memory::{Arena, Word};
use crate::names::debug_by_methods;
use crate::{Error, Status};

/// A search under way, in the caller's memory. It has no clock: for a time limit, a progress bar or
/// a firmware main loop, run it a slice at a time. Pauses never change the result.
///
/// ```
/// use nqueens_core::{Algorithm, Search, Settings, Status, Word};
///
/// let mut settings = Settings::new(Algorithm::named("min-conflicts")?, 50);
/// settings.seed = 7;
/// let (mut columns, mut workspace) = ([0; 50], [Word::ZERO; 300]);
/// assert!(settings.workspace_words()? <= workspace.len());
/// let mut search = Search::new(&settings, &mut columns, &mut workspace)?;
/// while search.run(1000) == Status::Paused { /* other work */ }
/// assert_eq!(search.status(), Status::Solved);
/// # Ok::<(), nqueens_core::Error>(())
/// ```
pub struct Search<'a> {
    run: Run<'a>,
    method: Placed<'a>,
    #[cfg(feature = "std")]
    has_threads: bool,
}

impl<'a> Search<'a> {
    /// Prepares a search that leaves its board in `columns`. This takes constant time, unless
    /// [`Settings::repair`] asks for the board in `columns` to be checked.
    #[inline(always)]
    pub fn new(
        settings: &Settings,
        columns: &'a mut [u32],
        workspace: &'a mut [Word],
    ) -> Result<Self, Error> {
        settings.check()?;
        if columns.len() != settings.n as usize {
            return Err(Error::WrongLength);
        }
        // Every method that can repair needs more than a bit a queen. A search that inherits a
        // population has the start of the search before, and must keep the workspace as it is.
        if settings.repair && !settings.inherit && workspace.len() >= settings.workspace_words()? {
            check_permutation(columns, Arena::new(workspace).array(settings.n.div_ceil(32)))?;
        }
        let arena =
            if settings.inherit { Arena::keeping(workspace) } else { Arena::new(workspace) };
        let method =
            arena.finish(|arena| (settings.algorithm().lay_out)(arena, &settings.setup()))?;
        let limits = [settings.max_iterations, settings.max_evaluations, settings.max_restarts];
        Ok(Self {
            run: Run::new(columns, settings.seed, settings.repair, limits),
            method,
            #[cfg(feature = "std")]
            has_threads: settings.threads != 1,
        })
    }

    /// Goes on until the search ends or `budget` is spent. A unit of budget is about one
    /// evaluation; a slice may overrun by one step of the method.
    pub fn run(&mut self, budget: u64) -> Status {
        (self.run.budget, self.run.observed) = (budget, false);
        self.work();
        self.run.status
    }

    /// The same, calling `observer` once the first board stands and after each iteration or event.
    /// If it breaks, the search pauses.
    pub fn run_observed(
        &mut self,
        budget: u64,
        mut observer: impl FnMut(&Self) -> ControlFlow<()>,
    ) -> Status {
        (self.run.budget, self.run.observed) = (budget, true);
        loop {
            self.work();
            if !self.run.observer_is_due || observer(self).is_break() {
                return self.run.status;
            }
        }
    }

    /// [`drive`](crate::job::drive), with an `observer` as for [`Search::run_observed`].
    pub fn drive_observed(
        &mut self,
        monitor: &mut dyn Monitor,
        observer: impl FnMut(&Self) -> ControlFlow<()>,
    ) -> Status {
        let mut observed = Observed { search: self, observer, answer: ControlFlow::Continue(()) };
        drive_with(&mut observed, |observed| {
            monitor.poll(observed.search.progress())?;
            observed.answer.map_break(|()| Stop::Interrupt)
        })
    }

    fn work(&mut self) {
        (self.run.observer_is_due, self.run.event) = (false, None);
        match self.run.status {
            #[cfg(feature = "std")]
            Status::Paused if self.has_threads => {
                crate::threads::keep(|| self.method.drive(&mut self.run))
            }
            Status::Paused => self.method.drive(&mut self.run),
            _ => {}
        }
    }

    /// Ends a paused search as a limit would, so that [`Search::columns`] holds its best board.
    /// That can take a pass over the board.
    pub fn stop(&mut self) -> Status {
        if self.run.status == Status::Paused {
            self.run.status = Status::Limit;
            self.method.drive(&mut self.run);
        }
        self.run.status
    }

    /// The number of queens.
    pub fn size(&self) -> u32 {
        self.run.size() as u32
    }

    /// How the search stands.
    pub fn status(&self) -> Status {
        self.run.status
    }

    /// Its counts so far.
    pub fn statistics(&self) -> Statistics {
        self.run.statistics
    }

    /// For an observer: what happened since it was last called, if anything.
    pub fn event(&self) -> Option<Event> {
        self.run.event
    }

    /// For an observer: the board being worked on, or its first rows while it is being built.
    pub fn current(&self) -> &[u32] {
        match self.columns() {
            Some(columns) => columns,
            None if self.run.has_begun() => self.method.current(&self.run),
            None => &[],
        }
    }

    /// For an observer: why the last step was made, with the method's own state. The sentence
    /// counts rows and columns from `base`. This may take as long as an iteration does.
    #[cfg(feature = "alloc")]
    pub fn explain(&self, base: u32) -> Explanation {
        let (run, mut why) = (&self.run, Explanation::new(base));
        match (run.status, run.starting) {
            (Status::Unsolvable, _) => why.say("Two or three queens are ruled out with no search."),
            (Status::Limit, _) => why.say(
                "The search has reached a limit, and any rows that are still empty take the unused columns.",
            ),
            (Status::Solved, Some(_)) => why.say("A first board happens to be a solution."),
            // Only an attempt that was given up is observed before its successor stands.
            (_, Some(call)) if call > 0 || run.statistics.restarts == 0 => {
                why.say("The search is making its first board.");
            }
            _ => self.method.explain(run, &mut why),
        }
        why
    }

    /// For an observer: the best board so far. A method without the parameter `objective` builds
    /// its board here, so the rows after those of [`Search::current`] may hold anything.
    pub fn best(&self) -> Option<&[u32]> {
        self.run.has_begun().then_some(self.run.columns)
    }

    /// The solution, or after a limit the best permutation found.
    pub fn columns(&self) -> Option<&[u32]> {
        matches!(self.run.status, Status::Solved | Status::Limit).then_some(self.run.columns)
    }
}

debug_by_methods!(Search<'_>: size, status, statistics);

impl Resumable for Search<'_> {
    const SLICE: u64 = 1 << 15;

    fn advance(&mut self, budget: &mut u64) -> Status {
        let status = self.run(*budget);
        *budget = self.run.budget;
        status
    }

    fn progress(&self) -> Progress<'_> {
        let (n, conflicts) = (u64::from(self.size()), self.run.statistics.best_conflicts);
        let share = n.saturating_sub(conflicts) as f64 / n as f64;
        Progress { share: Some(share), conflicts: Some(conflicts), ..Progress::default() }
    }
}

/// A search with its observer, as one job.
struct Observed<'s, 'a, F> {
    search: &'s mut Search<'a>,
    observer: F,
    /// What the observer last returned.
    answer: ControlFlow<()>,
}

impl<'a, F: FnMut(&Search<'a>) -> ControlFlow<()>> Resumable for Observed<'_, 'a, F> {
    /// An observer may take far longer than the step that it is shown.
    const SLICE: u64 = Search::SLICE / 16;

    fn advance(&mut self, budget: &mut u64) -> Status {
        let status = self.search.run_observed(*budget, |search| {
            self.answer = (self.observer)(search);
            self.answer
        });
        *budget = self.search.run.budget;
        status
    }
}
