//! Scores boards.
//!
//! They are read in place, so the GIL is held: no other thread can then change a board while it is
//! scored. A long call lets other threads run now and then, between two boards.

use std::fmt::Display;
use std::ops::ControlFlow;

use nqueens_core::job::{Monitor, Progress, Watch};
use nqueens_core::{Board, Buffer, Error, Objective, Square, Squares, Word};
use numpy::{Element, PyReadonlyArray2, PyReadwriteArray1, PyUntypedArrayMethods};
use pyo3::prelude::*;

use crate::errors::{Failure, Result, refusal};

/// A larger board is judged with memory of the library's choosing, and on every core.
const LARGE: usize = 1 << 16;

/// Reading the clock takes as long as scoring a dozen queens, so it is read once for this many.
const QUEENS_PER_POLL: usize = 1 << 15;

/// Boards in the two types that need no copy: ours, and NumPy's usual one.
#[derive(FromPyObject)]
pub(crate) enum Population<'py> {
    Narrow(PyReadonlyArray2<'py, u32>),
    Wide(PyReadonlyArray2<'py, i64>),
}

struct Scorer {
    objective: Objective,
    copy: Buffer<u32>,
    workspace: Buffer<Word>,
}

impl Scorer {
    fn new(n: usize, objective: Objective) -> Result<Self> {
        let size = n.try_into().map_err(|_| Error::TooLarge { max: u32::MAX })?;
        let words = match objective {
            Objective::Pairs if n >= LARGE => 0,
            // Room for a counter on every line.
            Objective::Pairs => nqueens_core::verify_words(size)? + 3 * n,
            _ => Board::workspace_words(size)?,
        };
        Ok(Self { objective, copy: Buffer::new(n)?, workspace: Buffer::new(words)? })
    }

    /// Scores these columns, or else the copy.
    fn score(&mut self, columns: Option<&[u32]>) -> std::result::Result<u64, Error> {
        if self.objective != Objective::Pairs {
            columns.inspect(|columns| self.copy.copy_from_slice(columns));
            return Ok(Board::new(&mut self.copy, self.objective, &mut self.workspace)?.conflicts());
        }
        match columns.unwrap_or(&self.copy) {
            large if large.len() >= LARGE => nqueens_core::verify_on(large, 0),
            small => nqueens_core::verify_in(small, &mut self.workspace),
        }
    }

    fn score_wide(&mut self, columns: &[i64]) -> std::result::Result<u64, Error> {
        // What does not fit becomes a column that no board has.
        let narrow = |&column: &i64| if column >> 32 == 0 { column as u32 } else { u32::MAX };
        self.copy.iter_mut().zip(columns).for_each(|(own, column)| *own = narrow(column));
        self.score(None)
    }
}

fn score_all<T: Element + Display>(
    boards: &PyReadonlyArray2<'_, T>,
    scores: &mut [i64],
    mut score: impl FnMut(&[T]) -> std::result::Result<u64, Error>,
) -> Result<()> {
    let (py, n, mut signals) = (boards.py(), boards.shape()[1], Ok(()));
    let mut monitor = Watch::start(None).reporting(|_| {
        py.detach(|| ());
        signals = py.check_signals();
        if signals.is_ok() { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
    });
    let batch = QUEENS_PER_POLL.div_ceil(n);
    for (scores, first) in scores.chunks_mut(batch).zip((0..).step_by(batch)) {
        if first > 0 && monitor.poll(Progress::default()).is_break() {
            break;
        }
        // Other threads may have run, so the boards are borrowed afresh.
        let rest = boards.as_slice()?.chunks(n).enumerate().skip(first);
        for (result, (index, board)) in scores.iter_mut().zip(rest) {
            *result = score(board).map_err(|error| explain(error, index, board))? as i64;
        }
    }
    drop(monitor);
    Ok(signals?)
}

fn explain(error: Error, index: usize, board: &[impl Display]) -> Failure {
    match error {
        Error::Outside { index: row } => refusal(format!(
            "board {index} has column {} in row {row}, but columns run from 0 to {}",
            board[row],
            board.len() - 1
        )),
        Error::RepeatedColumn { .. } => {
            refusal(format!("board {index}: {error}, which only the objective 'pairs' can score"))
        }
        other => other.into(),
    }
}

/// Fills `scores` with the conflicts of each row of `boards`.
#[pyfunction]
pub(crate) fn conflicts(
    boards: Population<'_>,
    objective: &str,
    mut scores: PyReadwriteArray1<'_, i64>,
) -> Result<()> {
    let n = match &boards {
        Population::Narrow(boards) => boards.shape()[1],
        Population::Wide(boards) => boards.shape()[1],
    };
    if n == 0 {
        return Err(Error::EmptyBoard.into());
    }
    let (mut scorer, scores) = (Scorer::new(n, objective.parse()?)?, scores.as_slice_mut()?);
    match &boards {
        Population::Narrow(boards) => score_all(boards, scores, |board| scorer.score(Some(board))),
        Population::Wide(boards) => score_all(boards, scores, |board| scorer.score_wide(board)),
    }
}

/// The rows and columns of a matrix of two columns, in order and each once.
pub(crate) fn squares(pairs: &PyReadonlyArray2<'_, u32>) -> Result<Vec<Square>> {
    let (pairs, _) = pairs.as_slice()?.as_chunks();
    let mut squares: Vec<_> = pairs.iter().map(|&[row, column]| Square { row, column }).collect();
    squares.sort_unstable();
    squares.dedup();
    Ok(squares)
}

/// The attacking pairs of queens that may share rows.
#[pyfunction]
pub(crate) fn conflicts_among(n: u32, queens: PyReadonlyArray2<'_, u32>) -> Result<u64> {
    Ok(nqueens_core::verify(&Squares { n, queens: &squares(&queens)? })?)
}
