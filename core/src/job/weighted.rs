//! The solution of greatest or least total weight.

use alloc::vec::Vec;
use core::fmt;
use core::ops::ControlFlow;

use super::completion::Proof;
use super::ending::Ending;
use crate::Error;
use crate::completion::Problem;
use crate::control::{Monitor, Progress, drive_with};
use crate::memory::columns_and_workspace;
use crate::weighted::{Decimal, Goal, Optimizer, Weights};

/// What [`optimize`] found. It prints as `weight 12 so far, and no board has more than 15`.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Optimum {
    /// The best board. Only the status `Solved` proves that none is better.
    pub columns: Option<Vec<u32>>,
    /// Its total weight.
    pub weight: Option<Decimal>,
    /// A total that no solution beats, unless there is no solution.
    pub bound: Option<Decimal>,
    /// Why there is none.
    pub proof: Proof,
    goal: Goal,
}

impl Optimum {
    fn of(optimizer: &Optimizer<'_>, goal: Goal) -> Self {
        Self {
            columns: optimizer.columns().map(Vec::from),
            weight: optimizer.weight(),
            bound: optimizer.bound(),
            proof: Proof::of(optimizer.completion()),
            goal,
        }
    }
}

impl fmt::Display for Optimum {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.weight {
            Some(weight) => write!(f, "weight {weight} so far")?,
            None => f.write_str("no board yet")?,
        }
        let side = if self.goal == Goal::Minimize { "less" } else { "more" };
        self.bound.map_or(Ok(()), |bound| write!(f, ", and no board has {side} than {bound}"))
    }
}

/// Finds the best solution of `problem`. Until it has a board, it takes the
/// [grace](super::Stop::allows_grace) of a time limit, so that even a limit of 0 mostly gives one.
pub fn optimize(
    problem: &Problem<'_>,
    weights: Weights<'_>,
    goal: Goal,
    monitor: &mut dyn Monitor,
) -> Result<Ending<Optimum>, Error> {
    let (mut columns, mut workspace) =
        columns_and_workspace(problem.n, Optimizer::workspace_words(problem)?)?;
    let mut optimizer = Optimizer::new(problem, weights, goal, &mut columns, &mut workspace)?;
    let status = drive_with(&mut optimizer, |optimizer| {
        let so_far = Optimum::of(optimizer, goal);
        match monitor.poll(Progress { summary: Some(&so_far), ..Progress::default() }) {
            ControlFlow::Break(stop) if so_far.columns.is_none() && stop.allows_grace() => {
                ControlFlow::Continue(())
            }
            flow => flow,
        }
    });
    Ok(Ending { status, result: Optimum::of(&optimizer, goal) })
}
