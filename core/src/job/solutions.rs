//! Several solutions of an empty board: distinct ones by search, or all of them in order.

use core::ops::ControlFlow;

use super::ending::{Ending, Polling, each_board};
use crate::control::{Monitor, Progress, Stop, drive};
use crate::exact::Solutions;
use crate::search::{Outcome, Search, Solver};
use crate::{Error, Status, threads};

/// Gives `receive` the next `wanted` of `solutions`. The result is how many there were.
pub fn list<E>(
    solutions: &mut Solutions,
    wanted: u64,
    monitor: &mut dyn Monitor,
    mut receive: impl FnMut(&[u32]) -> Result<(), E>,
) -> Result<Ending<u64>, E> {
    each_board(solutions, wanted, monitor, |solutions| receive(solutions.last_found()))
}

/// What [`distinct`] found.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Distinct {
    /// How many solutions it gave.
    pub found: u64,
    /// How the last search ended, if that gave no solution.
    pub unsolved: Option<Outcome>,
}

/// Gives `receive` up to `wanted` distinct solutions, each with the seed and counts of its search.
pub fn distinct<E: From<Error>>(
    solver: &mut Solver,
    wanted: u64,
    monitor: &mut dyn Monitor,
    receive: impl FnMut(&[u32], &Outcome) -> Result<(), E>,
) -> Result<Ending<Distinct>, E> {
    distinct_with(solver, wanted, monitor, |search, monitor| _ = drive(search, monitor), receive)
}

/// [`distinct`], with `run` in the place of [`drive`] for each search. It may observe the search,
/// or [stop](Search::stop) one that is cut short so that the solver keeps its best board.
pub fn distinct_with<E: From<Error>>(
    solver: &mut Solver,
    wanted: u64,
    monitor: &mut dyn Monitor,
    mut run: impl FnMut(&mut Search<'_>, &mut dyn Monitor),
    mut receive: impl FnMut(&[u32], &Outcome) -> Result<(), E>,
) -> Result<Ending<Distinct>, E> {
    solver.check_distinct(wanted)?;
    let mut series = Series { polling: Polling::new(monitor), found: 0, wanted };
    let mut unsolved = None;
    let status = threads::keep(|| -> Result<Status, E> {
        while series.found < wanted {
            // A small board is solved within one slice, so its search never polls.
            let solved = Progress { conflicts: Some(0), ..Progress::default() };
            if series.found > 0 && series.poll(solved).is_break() {
                return Ok(Status::Paused);
            }
            let outcome = solver.next_monitored(&mut series, &mut run)?;
            if outcome.status != Status::Solved {
                unsolved = Some(outcome);
                return Ok(outcome.status);
            }
            receive(solver.columns(), &outcome)?;
            series.found += 1;
        }
        Ok(Status::Solved)
    })?;
    let result = Distinct { found: series.found, unsolved };
    Ok(Ending { status: series.polling.status(status), result })
}

/// Turns the progress of one search into that of the series which it belongs to.
struct Series<'m> {
    polling: Polling<'m>,
    found: u64,
    wanted: u64,
}

impl Monitor for Series<'_> {
    fn poll(&mut self, search: Progress<'_>) -> ControlFlow<Stop> {
        if self.wanted == 1 {
            return self.polling.poll(search);
        }
        let series = Progress::out_of(self.found, self.wanted);
        self.polling.poll(Progress { conflicts: search.conflicts, ..series })
    }
}
