//! The solution of greatest or least total weight.

use nqueens_core::completion::Problem;
use nqueens_core::job;
use nqueens_core::weighted::{BadWeights, Decimal, Goal, Weights};
use numpy::{Element, IntoPyArray, PyArray1, PyReadonlyArray2};
use pyo3::prelude::*;

use crate::boards::append;
use crate::completion::Puzzle;
use crate::errors::{Result, refusal};
use crate::monitor::{monitored, watch};

#[derive(FromPyObject)]
pub(crate) enum Matrix<'py> {
    Whole(PyReadonlyArray2<'py, i64>),
    Real(PyReadonlyArray2<'py, f64>),
}

/// The status, the best board, and its weight and the bound in full.
type Optimum<'py> =
    (&'static str, Option<Bound<'py, PyArray1<u32>>>, Option<String>, Option<String>);

#[pyfunction]
pub(crate) fn optimize<'py>(
    weights: Matrix<'py>,
    minimize: bool,
    puzzle: &Puzzle,
    seed: u64,
    time_limit: f64,
) -> Result<Optimum<'py>> {
    let (problem, goal) =
        (puzzle.problem(seed), if minimize { Goal::Minimize } else { Goal::Maximize });
    match weights {
        Matrix::Whole(matrix) => {
            solve(&matrix, |copy| Weights::integers(copy), &problem, goal, time_limit)
        }
        Matrix::Real(matrix) => {
            solve(&matrix, |copy| Weights::doubles(copy), &problem, goal, time_limit)
        }
    }
}

fn solve<'py, T: Element + Copy>(
    matrix: &PyReadonlyArray2<'py, T>,
    check: fn(&[T]) -> std::result::Result<Weights<'_>, BadWeights>,
    problem: &Problem<'_>,
    goal: Goal,
    time_limit: f64,
) -> Result<Optimum<'py>> {
    let (py, mut copy) = (matrix.py(), Vec::new());
    append(&mut copy, matrix.as_slice()?)?;
    let job::Ending { status, result: best } = monitored(py, watch(time_limit), |monitor| {
        Ok(job::optimize(problem, check(&copy).map_err(refusal)?, goal, monitor)?)
    })?;
    let in_full = |total: Option<Decimal>| total.map(|total| total.to_string());
    let columns = best.columns.map(|columns| columns.into_pyarray(py));
    Ok((status.name(), columns, in_full(best.weight), in_full(best.bound)))
}
