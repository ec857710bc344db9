//! Helps a player: names a queen to place, or the one to take back.

use nqueens_core::completion::Problem;
use nqueens_core::job::{self, Monitor};
use nqueens_core::{Error, Square, Status, attack_counts, attack_counts_len};

use super::Puzzle;

/// The next thing to do on a puzzle to which a player has added queens.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Hint {
    /// A queen here leaves the board completable.
    Place {
        /// Where it goes.
        square: Square,
        /// Whether its row has no other open square.
        is_forced: bool,
    },
    /// The board could be completed until this queen was placed.
    TakeBack(Square),
    /// The board is complete.
    Solved,
    /// The puzzle has no completion, even without the player's queens.
    Unsolvable,
}

/// A hint for a player who has added the queens of `placed` to the puzzle, in that order. It is
/// `None` if the monitor stopped the search.
pub fn hint(
    puzzle: &Puzzle,
    placed: &[Square],
    monitor: &mut dyn Monitor,
) -> Result<Option<Hint>, Error> {
    let with_first = |count: usize| {
        let mut board = puzzle.clone();
        board.add(&placed[..count], &[]);
        board
    };
    let board = with_first(placed.len());
    match completion(&board.problem(), monitor)? {
        (Status::Solved, columns) => return easiest_queen(&board, &columns).map(Some),
        (Status::Unsolvable, _) => {}
        _ => return Ok(None),
    }
    // More queens never help, so bisection finds the fewest with which there is no completion.
    let (mut low, mut fewest) = (0, placed.len());
    while low < fewest {
        let middle = low.midpoint(fewest);
        match completion(&with_first(middle).problem(), monitor)?.0 {
            Status::Solved => low = middle + 1,
            Status::Unsolvable => fewest = middle,
            _ => return Ok(None),
        }
    }
    Ok(Some(placed[..fewest].last().map_or(Hint::Unsolvable, |&queen| Hint::TakeBack(queen))))
}

fn completion(
    problem: &Problem<'_>,
    monitor: &mut dyn Monitor,
) -> Result<(Status, Vec<u32>), Error> {
    let mut found = Vec::new();
    let ending = job::complete(problem, 1, monitor, |columns| {
        found.extend(columns);
        Ok::<(), Error>(())
    })?;
    Ok((ending.status, found))
}

/// The queen of a completion in the empty row that has the fewest open squares.
fn easiest_queen(board: &Puzzle, columns: &[u32]) -> Result<Hint, Error> {
    let (n, position) = (board.n, board.position());
    let mut attackers = Vec::new();
    nqueens_core::try_reserve(&mut attackers, attack_counts_len(n)?)?;
    attackers.resize(attack_counts_len(n)?, 0);
    attack_counts(n, board.problem().queens.iter().copied(), &mut attackers)?;
    let forbidden = position.forbidden();
    let is_open =
        |at: &Square| attackers[(at.row * n + at.column) as usize] == 0 && !forbidden(*at);
    let empty_rows = (0..n).filter(|&row| position.squares().all(|queen| queen.row != row));
    let open_squares = |row| (0..n).map(|column| Square { row, column }).filter(is_open).count();
    Ok(match empty_rows.map(|row| (open_squares(row), row)).min() {
        Some((open, row)) => Hint::Place {
            square: Square { row, column: columns[row as usize] },
            is_forced: open == 1,
        },
        None => Hint::Solved,
    })
}
