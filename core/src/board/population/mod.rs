//! Scores many boards of one size, as a fitness function does.

mod byte_lanes;

use core::fmt;

use byte_lanes::{ByteLanes, GROUP};

use super::verify::{verify_in, verify_words};
use super::{Board, Objective};
use crate::error::check_size;
use crate::memory::{Arena, Word};
use crate::{Error, Level};

/// How the columns of a population's boards lie in one slice.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Layout {
    /// One board after another, as in a matrix of C or NumPy with a board in each row.
    ByBoard,
    /// The first row of every board, then the second, as in such a matrix of MATLAB or Fortran.
    ByRow,
}

/// A type that a population's columns may have: `u32`, or NumPy's usual `i64`.
pub trait Column: Copy + sealed::Sealed {
    /// The column, or `u32::MAX`, which no board has, if it does not fit.
    fn narrow(self) -> u32;

    /// The entries as they are, if they are `u32`.
    fn as_columns(entries: &[Self]) -> Option<&[u32]>;
}

mod sealed {
    pub trait Sealed {}
    impl Sealed for u32 {}
    impl Sealed for i64 {}
}

impl Column for u32 {
    #[inline(always)]
    fn narrow(self) -> u32 {
        self
    }

    fn as_columns(entries: &[Self]) -> Option<&[u32]> {
        Some(entries)
    }
}

impl Column for i64 {
    #[inline(always)]
    fn narrow(self) -> u32 {
        u32::try_from(self).unwrap_or(u32::MAX)
    }

    fn as_columns(_: &[Self]) -> Option<&[u32]> {
        None
    }
}

/// The first board of a population that could not be scored.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct BadBoard {
    /// Its number, from 0.
    pub board: usize,
    /// What is wrong with it.
    pub error: Error,
}

impl fmt::Display for BadBoard {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "board {}: {}", self.board, self.error)
    }
}

impl core::error::Error for BadBoard {}

/// Scores populations of boards of one size. Up to n = 128, it scores 64 boards at a time.
///
/// Under [`Objective::Pairs`] columns count as diagonals do, so they may repeat. The other
/// objectives are for permutations.
///
/// ```
/// use nqueens_core::{Layout, Objective, Scorer, Word};
///
/// let mut workspace = vec![Word::ZERO; Scorer::workspace_words(4, Objective::Pairs)?];
/// let mut scorer = Scorer::new(4, Objective::Pairs, &mut workspace)?;
/// let (boards, mut scores) = ([[1u32, 3, 0, 2], [0, 1, 2, 3], [0, 0, 3, 1]], [0; 3]);
/// scorer.score(boards.as_flattened(), Layout::ByBoard, &mut scores)?;
/// assert_eq!(scores, [0, 6, 1]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Debug)]
pub struct Scorer<'a> {
    objective: Objective,
    level: Level,
    lanes: ByteLanes<'a>,
    /// The copy of a board that is scored alone, and the workspace for that.
    columns: &'a mut [u32],
    workspace: &'a mut [Word],
}

impl<'a> Scorer<'a> {
    /// The workspace that a scorer needs: 28 bytes a queen for `Pairs` and 8 for the others, and up
    /// to n = 128 another 256.
    pub fn workspace_words(n: u32, objective: Objective) -> Result<usize, Error> {
        let words = Self::words_for_one(n, objective)?;
        Arena::measure(|arena| Self::carve(arena, n, objective, words))
    }

    fn words_for_one(n: u32, objective: Objective) -> Result<u64, Error> {
        Ok(match objective {
            // That is room for a counter on every line.
            Objective::Pairs => {
                (verify_words(check_size(n, u32::MAX)?)? as u64).max(3 * u64::from(n))
            }
            _ => Board::workspace_words(n)? as u64,
        })
    }

    fn carve(arena: &mut Arena<'a>, n: u32, objective: Objective, words: u64) -> Self {
        let (lanes, columns) = (ByteLanes::carve(arena, n), arena.array(n));
        Self {
            objective,
            level: Level::active(),
            lanes,
            columns,
            workspace: arena.workspace(words),
        }
    }

    /// A scorer for boards of `n` rows.
    pub fn new(n: u32, objective: Objective, workspace: &'a mut [Word]) -> Result<Self, Error> {
        let words = Self::words_for_one(n, objective)?;
        Arena::carve(workspace, |arena| Some(Self::carve(arena, n, objective, words)))
    }

    /// Caps the instruction set.
    pub fn set_simd(&mut self, level: Level) {
        self.level = level;
    }

    /// Writes the conflicts of each board to `scores`. `boards` has n columns for each score.
    pub fn score<C: Column>(
        &mut self,
        boards: &[C],
        layout: Layout,
        scores: &mut [u64],
    ) -> Result<(), BadBoard> {
        let (n, count) = (self.columns.len(), scores.len());
        if n.checked_mul(count) != Some(boards.len()) {
            return Err(BadBoard {
                board: (boards.len() / n).min(count),
                error: Error::WrongLength,
            });
        }
        let (board_step, row_step) = if layout == Layout::ByBoard { (n, 1) } else { (1, count) };
        for (group, scores) in scores.chunks_mut(GROUP).enumerate() {
            let first = group * GROUP;
            let rest = &boards[first * board_step..];
            if !self.lanes.score(rest, row_step, self.objective, self.level, scores) {
                for (board, score) in (first..).zip(scores) {
                    let scored = self.score_alone(&boards[board * board_step..], row_step);
                    *score = scored.map_err(|error| BadBoard { board, error })?;
                }
            }
        }
        Ok(())
    }

    /// Scores the board whose rows lie `step` apart from the start of `entries`.
    fn score_alone<C: Column>(&mut self, entries: &[C], step: usize) -> Result<u64, Error> {
        if let (Objective::Pairs, 1, Some(columns)) = (self.objective, step, C::as_columns(entries))
        {
            return verify_in(&columns[..self.columns.len()], self.workspace);
        }
        let narrow = |(column, entry): (&mut u32, &C)| *column = entry.narrow();
        match step {
            1 => self.columns.iter_mut().zip(entries).for_each(narrow),
            _ => self.columns.iter_mut().zip(entries.iter().step_by(step)).for_each(narrow),
        }
        match self.objective {
            Objective::Pairs => verify_in(&*self.columns, self.workspace),
            objective => Ok(Board::new(self.columns, objective, self.workspace)?.conflicts()),
        }
    }
}
