//! Completing a board that has given queens, blocked squares or excluded diagonals.
//!
//! The problem is NP-complete (Gent, Jefferson and Nightingale, 2017). Both searches work only on
//! the rows and columns that the given queens leave open.

mod exact;
mod frame;
mod ground;
mod problem;
mod random;

use self::exact::{Descent, Tree};
use self::ground::Ground;
pub use self::problem::{Contradiction, Method, Problem};
use self::random::Scatter;
use crate::error::check_size;
use crate::memory::Arena;
use crate::{Error, Level, Random, Square, Status, Word};

/// The largest board: a gather must reach the entry after its last line.
const MAX_N: u32 = i32::MAX as u32;

/// `Method::Auto` searches only exactly up to the first number of open rows, and only at random
/// above the second.
const ALWAYS_EXACT: usize = 64;
const EVER_EXACT: usize = 4096;

/// When both searches run, the work of a turn is this, and the next for each open row.
const TURN: u64 = 1 << 16;
const TURN_PER_ROW: u64 = 256;

/// Alone, the random search gives up after this much work and a turn without getting further, or
/// on a small board after the second number for each open row.
const PATIENCE: u64 = 1 << 28;
const PATIENCE_PER_ROW: u64 = 1 << 18;

/// A search for completions, in the caller's memory.
///
/// ```
/// use nqueens_core::completion::{Completion, Method, Problem};
/// use nqueens_core::{Buffer, Square, Status};
///
/// // Nauck's puzzle of 1850.
/// let queens = [Square { row: 3, column: 3 }, Square { row: 4, column: 1 }];
/// let mut problem = Problem::new(8);
/// (problem.queens, problem.method) = (&queens, Method::Exact);
/// let (mut columns, mut workspace) = ([0; 8], Buffer::new(problem.workspace_words()?)?);
/// let mut completion = Completion::new(&problem, &mut columns, &mut workspace)?;
/// while completion.advance(&mut { u64::MAX }) == Status::Solved {
///     assert_eq!(completion.columns()[4], 1);
/// }
/// assert_eq!(completion.found(), 2);
/// # Ok::<(), nqueens_core::Error>(())
/// ```
pub struct Completion<'a> {
    columns: &'a mut [u32],
    searches: Searches<'a>,
    contradiction: Option<Contradiction>,
    random: Random,
    simd: Level,
    /// How it ended, once no further completion can be found.
    end: Option<Status>,
    found: u64,
    work: u64,
    /// The work at which the present turn ends, and whether it is the exact search's.
    turn: (u64, bool),
}

struct Searches<'a> {
    ground: Ground<'a>,
    tree: Option<Tree<'a>>,
    scatter: Option<Scatter<'a>>,
}

impl Problem<'_> {
    /// The workspace that a [`Completion`] needs.
    pub fn workspace_words(&self) -> Result<usize, Error> {
        self.check()?;
        Arena::measure(|arena| self.carve(arena))
    }

    fn check(&self) -> Result<(), Error> {
        let n = check_size(self.n, MAX_N)?;
        let squares = |squares: &[Square]| {
            squares.iter().position(|square| square.row.max(square.column) >= n)
        };
        let diagonals =
            |diagonals: &[u32]| diagonals.iter().position(|&diagonal| diagonal > 2 * (n - 1));
        let outside = [
            squares(self.queens),
            squares(self.blocks),
            diagonals(self.sums),
            diagonals(self.differences),
        ];
        outside.into_iter().flatten().next().map_or(Ok(()), |index| Err(Error::Outside { index }))
    }

    fn carve<'a>(&self, arena: &mut Arena<'a>) -> Searches<'a> {
        let ground = Ground::carve(arena, self);
        let (exact, random) = match self.method {
            Method::Auto => (ground.open <= EVER_EXACT, ground.open > ALWAYS_EXACT),
            method => (method == Method::Exact, method == Method::Random),
        };
        let tree = exact.then(|| Tree::carve(arena, ground.open));
        let scatter = random.then(|| Scatter::carve(arena, ground.open));
        Searches { ground, tree, scatter }
    }
}

impl<'a> Completion<'a> {
    /// Prepares a search that leaves each completion in `columns`. This takes time in proportion to
    /// the problem, which is not needed afterwards.
    pub fn new(
        problem: &Problem<'_>,
        columns: &'a mut [u32],
        workspace: &'a mut [Word],
    ) -> Result<Self, Error> {
        problem.check()?;
        if columns.len() != problem.n as usize {
            return Err(Error::WrongLength);
        }
        let mut searches = Arena::carve(workspace, |arena| Some(problem.carve(arena)))?;
        let contradiction = searches.ground.prepare(problem)?;
        let mut random = Random::new(problem.seed);
        searches.scatter.iter_mut().for_each(|scatter| scatter.prepare(&mut random));
        columns.fill(0);
        problem.queens.iter().for_each(|queen| columns[queen.row as usize] = queen.column);
        let end = contradiction.map(|_| Status::Unsolvable);
        let (simd, turn) = (problem.simd, (0, true));
        Ok(Self { columns, searches, contradiction, random, simd, end, found: 0, work: 0, turn })
    }

    /// Looks for the next completion, taking from `budget` about one for each square tried.
    ///
    /// `Unsolvable` proves that there is none, or no further one. `Limit` means that the random
    /// search gave up, or has been asked for a second: only [`Method::Exact`] is sure to go on.
    /// Pauses never change the result.
    pub fn advance(&mut self, budget: &mut u64) -> Status {
        let (began, until) = (self.work, self.work.saturating_add(*budget));
        let mut status = self.end.unwrap_or(Status::Paused);
        while status == Status::Paused && self.work < until {
            status = self.take_turn(until);
        }
        *budget = budget.saturating_sub(self.work - began);
        match status {
            Status::Paused => {}
            Status::Solved => self.found += 1,
            _ => self.end = Some(status),
        }
        status
    }

    fn take_turn(&mut self, until: u64) -> Status {
        let Searches { ground, tree, scatter } = &mut self.searches;
        if ground.open == 0 {
            self.end = Some(Status::Unsolvable);
            return Status::Solved;
        }
        let length = TURN + TURN_PER_ROW * ground.open as u64;
        if self.work >= self.turn.0 {
            if let Some(scatter) = scatter.as_ref().filter(|_| tree.is_none())
                && scatter.fruitless > PATIENCE.min(PATIENCE_PER_ROW * ground.open as u64) + length
            {
                return if scatter.has_dead_column(ground) {
                    Status::Unsolvable
                } else {
                    Status::Limit
                };
            }
            self.turn = (self.work + length, !self.turn.1);
        }
        let (random, work, until) = (&mut self.random, &mut self.work, until.min(self.turn.0));
        let fill = |solution: &mut dyn Iterator<Item = [usize; 2]>,
                    ground: &Ground<'_>,
                    columns: &mut [u32]| {
            for Square { row, column } in solution.map(|[row, column]| ground.square(row, column)) {
                columns[row as usize] = column;
            }
        };
        match (tree, scatter) {
            (Some(tree), other) if other.is_none() || self.turn.1 => {
                let status = self.simd.run(Descent { tree, ground, random, work, until });
                if status == Status::Solved {
                    fill(&mut tree.solution(), ground, self.columns);
                    *other = None;
                }
                status
            }
            (_, Some(scatter)) => {
                let status = scatter.run(ground, random, work, until);
                if status == Status::Solved {
                    fill(&mut scatter.solution(), ground, self.columns);
                    self.end = Some(Status::Limit);
                }
                status
            }
            _ => Status::Limit,
        }
    }

    /// The completion, right after [`Completion::advance`] found one.
    pub fn columns(&self) -> &[u32] {
        self.columns
    }

    /// How many completions have been found.
    pub fn found(&self) -> u64 {
        self.found
    }

    /// What is wrong with the given queens, if anything. Such a problem is `Unsolvable` at once.
    pub fn contradiction(&self) -> Option<Contradiction> {
        self.contradiction
    }
}
