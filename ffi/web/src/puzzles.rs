//! Answers a player's questions about a board, and makes puzzles.

use nqueens_core::completion::{Direction, Reason};
use nqueens_core::exact::Count;
use nqueens_core::job::{self, Completions, Monitor};
use nqueens_core::puzzle::{Given, Wish};
use nqueens_core::{Error, Square, Status};
use nqueens_formats::human::{grouped, plural};
use nqueens_formats::puzzles::{Hint, Puzzle, explain, hint};
use nqueens_formats::{Position, Queens};
use serde::{Deserialize, Serialize};

use crate::reply::{BASE, Reply, Result, check_size, size, whole};

/// The largest board that is played on, and its most queens and blocks. The address holds them all.
pub(crate) const MAX_N: u32 = 1000;
const MAX_PIECES: usize = 40_000;
/// Counting the next empty board would take minutes.
const MAX_COUNTED_N: u32 = 20;

/// A row and a column.
type Pair = [u32; 2];

fn pair(square: Square) -> Pair {
    [square.row, square.column]
}

fn name(square: Square) -> String {
    format!("row {}, column {}", square.row + BASE, square.column + BASE)
}

#[derive(Deserialize, Serialize)]
pub(crate) struct Board {
    n: u32,
    /// The puzzle's queens, and the player's in the order of placing.
    given: Vec<Pair>,
    queens: Vec<Pair>,
    blocks: Vec<Pair>,
}

/// A sentence, and the squares that it speaks of.
#[derive(Default, Serialize)]
struct Answer {
    text: String,
    squares: Vec<Pair>,
    rows: Vec<u32>,
    columns: Vec<u32>,
    completion: Vec<u32>,
}

impl Answer {
    fn saying(text: impl Into<String>) -> Self {
        Self { text: text.into(), ..Self::default() }
    }
}

impl Board {
    /// A position whose queens the player may move, with blocks on its excluded diagonals.
    pub(crate) fn of(position: Position<'_>) -> Result<Self> {
        let (n, forbidden) = (check_size(position.n.into(), MAX_N)?, position.forbidden());
        let squares = (0..n * n).map(|index| Square { row: index / n, column: index % n });
        let queens = Vec::from_iter(position.squares().map(pair));
        let blocks = Vec::from_iter(squares.filter(|&square| forbidden(square)).map(pair));
        if queens.len() + blocks.len() > MAX_PIECES {
            let most = grouped(MAX_PIECES as u64);
            return Err(format!("too many queens and blocks: the limit here is {most}").into());
        }
        Ok(Self { n, given: Vec::new(), queens, blocks })
    }

    fn squares(&self, pairs: &[Pair]) -> Result<Vec<Square>> {
        match pairs.iter().position(|&[row, column]| row.max(column) >= self.n) {
            Some(index) => Err(Error::Outside { index }.into()),
            None => Ok(pairs.iter().map(|&[row, column]| Square { row, column }).collect()),
        }
    }

    /// The puzzle without the player's queens.
    fn puzzle(&self) -> Result<Puzzle> {
        let empty = Position::new(check_size(self.n.into(), MAX_N)?, Queens::Scattered(&[]));
        let mut puzzle = Puzzle::new(empty, BASE);
        puzzle.add(&self.squares(&self.given)?, &self.squares(&self.blocks)?);
        Ok(puzzle)
    }

    /// The puzzle with them.
    pub(crate) fn as_played(&self) -> Result<Puzzle> {
        let mut puzzle = self.puzzle()?;
        puzzle.add(&self.squares(&self.queens)?, &[]);
        Ok(puzzle)
    }

    pub(crate) fn complete(&self, monitor: &mut dyn Monitor) -> Result {
        let (puzzle, mut answer) = (self.as_played()?, Answer::saying("Yes, it can be completed."));
        let ending = job::complete(&puzzle.problem(), 1, monitor, |columns| {
            answer.completion = columns.into();
            Ok::<(), Error>(())
        })?;
        match ending.status {
            Status::Solved => Reply::of(answer),
            Status::Unsolvable => Reply::of(self.why_not(&puzzle, &ending.result)),
            _ => Err(UNFINISHED.into()),
        }
    }

    pub(crate) fn count(&self, monitor: &mut dyn Monitor) -> Result {
        let puzzle = self.as_played()?;
        let position = puzzle.position();
        if position.is_empty() && !position.is_restricted() {
            if self.n > MAX_COUNTED_N {
                return Err(format!(
                    "for counting an empty board, the limit here is {MAX_COUNTED_N}"
                )
                .into());
            }
            let total = job::count(&Count::new(self.n)?, 1, monitor)?.result.ok_or(UNFINISHED)?;
            return Reply::of(Answer::saying(format!("It has {}.", plural(total, "solution"))));
        }
        let ending = job::count_completions(&puzzle.problem(), monitor)?;
        Reply::of(match (ending.status, ending.result.found) {
            (Status::Solved, 0) => self.why_not(&puzzle, &ending.result),
            (Status::Solved, ways) => {
                Answer::saying(format!("It can be completed in {}.", plural(ways, "way")))
            }
            _ => return Err(UNFINISHED.into()),
        })
    }

    fn why_not(&self, puzzle: &Puzzle, result: &Completions) -> Answer {
        let reason = explain(&result.proof, &puzzle.problem(), BASE)
            .unwrap_or_else(|| "a search of every possibility found no way".into());
        // On this page, only the puzzle's own queens are called given.
        let reason = reason.replace("given queen", "queen");
        let advice =
            if self.queens.is_empty() { "" } else { " A hint may name a queen to take back." };
        let mut answer = Answer::saying(format!("No, it cannot be completed: {reason}.{advice}"));
        if let Some(Reason::Shortage { needy, .. }) = result.proof.reason() {
            match needy.direction {
                Direction::Row => answer.rows = needy.numbers.into(),
                Direction::Column => answer.columns = needy.numbers.into(),
                Direction::Sum | Direction::Difference => {}
            }
        }
        answer
    }

    pub(crate) fn hint(&self, monitor: &mut dyn Monitor) -> Result {
        let hint = hint(&self.puzzle()?, &self.squares(&self.queens)?, monitor)?;
        let about =
            |square, text: String| Answer { squares: vec![pair(square)], ..Answer::saying(text) };
        Reply::of(match hint.ok_or(UNFINISHED)? {
            Hint::Place { square, is_forced } => {
                let reason = match is_forced {
                    true => "it is the only open square of its row",
                    false => "the board can then still be completed",
                };
                about(square, format!("Place a queen in {}: {reason}.", name(square)))
            }
            Hint::TakeBack(queen) => {
                let reason = "the board could be completed until it was placed";
                about(queen, format!("Take back the queen in {}: {reason}.", name(queen)))
            }
            Hint::Solved => Answer::saying("No hint is needed: the board is solved."),
            _ => Answer::saying("No hint can help: this puzzle has no completion."),
        })
    }
}

const UNFINISHED: &str = "the search ended without an answer";

/// The puzzle that is wanted, as the page's fields have it.
#[derive(Deserialize)]
pub(crate) struct Order {
    n: String,
    seed: String,
    want: String,
    /// How many blocks. Without any, the puzzle gives queens.
    blocks: String,
}

impl Order {
    pub(crate) fn generate(&self, monitor: &mut dyn Monitor) -> Result {
        let mut wish = Wish::new(size(&self.n, MAX_N)?, whole("the seed", &self.seed)?);
        wish.want = self.want.parse()?;
        if !self.blocks.trim().is_empty() {
            let blocks = whole("the blocks", &self.blocks)?;
            wish.given = Given::Blocks(blocks.try_into().unwrap_or(u32::MAX));
        }
        let mut board = None;
        let ending = job::generate(&wish, 1, 1, monitor, |puzzle| {
            Board::of(puzzle.into()).map(|made| board = Some(made))
        })?;
        match (board, ending.result.shortfall) {
            (Some(made), _) => Reply::of(Board { given: made.queens, queens: Vec::new(), ..made }),
            (None, Some(shortfall)) => Err(format!("no such puzzle was made: {shortfall}").into()),
            (None, None) => Err(UNFINISHED.into()),
        }
    }
}
