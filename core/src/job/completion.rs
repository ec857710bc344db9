//! What the jobs of completion share, and the job that counts.

use alloc::vec::Vec;

use super::ending::Ending;
use crate::completion::{
    Completion, Contradiction, Direction, Lines, Method, Problem, Reason, Setup,
};
use crate::control::{Monitor, Resumable, drive_with};
use crate::memory::columns_and_workspace;
use crate::{Error, Status};

/// What [`complete`](super::complete) or `count_completions` found.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Completions {
    /// How many completions.
    pub found: u64,
    /// Why there is none.
    pub proof: Proof,
}

/// The short reasons, if any are known, why a problem has no completion.
#[derive(Clone, Debug, Default)]
pub struct Proof {
    contradiction: Option<Contradiction>,
    reason: Option<OwnedReason>,
}

#[derive(Clone, Debug)]
enum OwnedReason {
    Shortage { needy: OwnedLines, available: OwnedLines },
    Weights,
}

#[derive(Clone, Debug)]
struct OwnedLines(Direction, Vec<u32>);

impl Proof {
    pub(super) fn of(completion: &Completion<'_>) -> Self {
        let own = |lines: Lines<'_>| OwnedLines(lines.direction, lines.numbers.into());
        let reason = completion.reason().map(|reason| match reason {
            Reason::Shortage { needy, available } => {
                OwnedReason::Shortage { needy: own(needy), available: own(available) }
            }
            Reason::Weights => OwnedReason::Weights,
        });
        Self { contradiction: completion.contradiction(), reason }
    }

    /// What is wrong with the given queens.
    pub fn contradiction(&self) -> Option<Contradiction> {
        self.contradiction
    }

    /// What the search found out.
    pub fn reason(&self) -> Option<Reason<'_>> {
        fn borrow(OwnedLines(direction, numbers): &OwnedLines) -> Lines<'_> {
            Lines { direction: *direction, numbers }
        }
        self.reason.as_ref().map(|reason| match reason {
            OwnedReason::Shortage { needy, available } => {
                Reason::Shortage { needy: borrow(needy), available: borrow(available) }
            }
            OwnedReason::Weights => Reason::Weights,
        })
    }
}

/// Counts the completions. The status is `Solved` if the count is whole, even if it is 0.
#[cfg(feature = "std")]
pub fn count_completions(
    problem: &Problem<'_>,
    monitor: &mut dyn Monitor,
) -> Result<Ending<Completions>, Error> {
    set_up_and_run(&exhaustive(problem)?, monitor, |completion, monitor| {
        let mut polling = super::ending::Polling::new(monitor);
        Ok(match completion.count_all(|found| polling.go_on(super::Progress::after(found))) {
            Status::Unsolvable => Status::Solved,
            status => polling.status(status),
        })
    })
}

/// The problem with the method that is sure to find every completion.
pub(super) fn exhaustive<'p>(problem: &Problem<'p>) -> Result<Problem<'p>, Error> {
    match problem.method {
        Method::Random => Err(Error::Inconsistent("only the method 'exact' can count or list")),
        _ => Ok(Problem { method: Method::Exact, ..*problem }),
    }
}

pub(super) fn set_up_and_run<E: From<Error>, M: Monitor + ?Sized>(
    problem: &Problem<'_>,
    monitor: &mut M,
    run: impl FnOnce(&mut Completion<'_>, &mut M) -> Result<Status, E>,
) -> Result<Ending<Completions>, E> {
    let (mut columns, mut workspace) =
        columns_and_workspace(problem.n, problem.workspace_words()?)?;
    let mut setup = Setup::new(problem, &mut columns, &mut workspace)?;
    let status = drive_with(&mut setup, |setup| monitor.poll(setup.progress()));
    if status != Status::Solved {
        return Ok(Ending { status, result: Completions::default() });
    }
    let mut completion = setup.finish()?;
    let status = run(&mut completion, monitor)?;
    let result = Completions { found: completion.found(), proof: Proof::of(&completion) };
    Ok(Ending { status, result })
}
