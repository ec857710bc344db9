//! Backtracking for up to 32 open rows, with one word for the open squares of each row and column.
//!
//! It follows the rules of `tree`: it branches on the line with the fewest open squares, weighted by
//! how often that line has run out, and restarts until it has a completion. `LastRows` ends each
//! branch. Rows and columns here are indices among the open ones.

use core::ops::Range;

use bytemuck::{Pod, Zeroable};

use super::last_rows::{LastRows, next_bit, random_start};
use crate::completion::problem::Problem;
use crate::completion::residual::{OpenLines, ResidualBoard};
use crate::completion::search::Search;
use crate::memory::Arena;
use crate::{Random, Square, Status};

/// Lines are numbered rows first, and the columns begin here.
const FIRST_COLUMN: usize = SmallSearch::MOST_ROWS;

/// The first attempt may try this many queens. Each restart doubles that.
const FIRST_STEP_LIMIT: u64 = 1000;

/// All counts of failures halve when one reaches this, so that old failures matter less.
const MOST_FAILURES: u8 = 128;

#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
struct Line {
    number: u32,
    /// A bit for each crossing line.
    squares: u32,
}

impl Line {
    /// The line's index among the rows, or among the columns.
    fn index(self) -> usize {
        self.number as usize % FIRST_COLUMN
    }
}

#[derive(Clone, Copy)]
enum Stage {
    /// This many rows of the first frame are filled.
    Filling(usize),
    /// The newest frame has no branch yet.
    Choosing,
    Branching,
    InLastRows,
}

pub(super) struct SmallSearch<'a> {
    /// A *frame* for each number of rows left: those rows in order, then as many columns.
    frames: &'a mut [Line],
    /// For each frame, the line that it branches on, with its untried squares.
    branches: &'a mut [Line],
    last_rows: LastRows<'a>,
    board: &'a mut [u32],
    failures: &'a mut [u8],
    stage: Stage,
    /// The rows left in the newest frame.
    rows_left: usize,
    /// The queens that this attempt has tried, and the most that it may.
    steps: u64,
    step_limit: u64,
    has_completion: bool,
    has_blocks: bool,
    random: Random,
}

/// Where the frame with this many rows left is.
fn frame(rows: usize) -> Range<usize> {
    rows * rows - rows..rows * rows + rows
}

impl<'a> SmallSearch<'a> {
    pub(super) const MOST_ROWS: usize = u32::BITS as usize;

    pub(super) fn carve(arena: &mut Arena<'a>, problem: &Problem<'_>) -> Self {
        let open = problem.open_rows();
        Self {
            frames: arena.array(frame(open).end as u64),
            branches: arena.array(open as u64),
            last_rows: LastRows::carve(arena, open),
            board: arena.array(open as u64),
            failures: arena.array(2 * FIRST_COLUMN as u64),
            stage: Stage::Filling(0),
            rows_left: open,
            steps: 0,
            step_limit: FIRST_STEP_LIMIT,
            has_completion: false,
            has_blocks: !problem.blocks.is_empty(),
            random: Random::new(problem.seed),
        }
    }

    /// Adds a row to the first frame. Here and below, the result is the budget used.
    fn fill(&mut self, residual: &ResidualBoard<'_>, row: usize) -> usize {
        let (rows, columns) = self.frames[frame(residual.open)].split_at_mut(residual.open);
        let mut squares = on_open_diagonals(residual, row);
        // Looking a block up takes 64-bit products, which are slow on small processors.
        if self.has_blocks {
            let is_blocked =
                |&column: &usize| residual.blocks.contains(residual.square(row, column));
            (0..rows.len()).filter(is_blocked).for_each(|column| squares &= !(1 << column));
        }
        rows[row] = Line { number: row as u32, squares };
        // A board that goes straight to `LastRows` needs nothing else.
        if !LastRows::suits(residual, rows.len()) {
            if row == 0 {
                self.failures.fill(0);
            }
            for (column, line) in columns.iter_mut().enumerate() {
                let above = if row == 0 { 0 } else { line.squares };
                let squares = above | (squares >> column & 1) << row;
                *line = Line { number: (FIRST_COLUMN + column) as u32, squares };
            }
        }
        self.stage = if row + 1 < rows.len() { Stage::Filling(row + 1) } else { Stage::Choosing };
        rows.len() * if self.has_blocks { 2 } else { 1 }
    }

    /// Branches in the newest frame, or hands its rows to `LastRows`.
    fn choose(&mut self, residual: &ResidualBoard<'_>) -> usize {
        let (rows, lines) = (self.rows_left, &self.frames[frame(self.rows_left)]);
        // `LastRows` records no failures, and a search that has had to restart needs them.
        let is_stuck = !self.has_completion && self.step_limit > FIRST_STEP_LIMIT;
        if LastRows::suits(residual, rows) && !is_stuck {
            let rows = lines[..rows].iter().map(|row| (row.index(), row.squares));
            self.last_rows.begin(residual, rows, &mut self.random);
            self.stage = Stage::InLastRows;
        } else {
            let line = tightest(lines, self.failures);
            if line.squares == 0 {
                self.record_failure(line);
            }
            self.branches[rows - 1] = line;
            self.stage = Stage::Branching;
        }
        2 * rows
    }

    fn record_failure(&mut self, line: Line) {
        self.failures[line.number as usize] += 1;
        if self.failures[line.number as usize] == MOST_FAILURES {
            self.failures.iter_mut().for_each(|failures| *failures /= 2);
        }
    }

    /// Puts a queen on an untried square of the newest branch, and returns its row and column.
    fn place_queen(&mut self) -> [usize; 2] {
        let branch = &mut self.branches[self.rows_left - 1];
        let bit = next_bit(branch.squares, random_start(&mut self.random, self.board.len()));
        branch.squares ^= bit;
        let (own, other) = (branch.index(), bit.trailing_zeros() as usize);
        let is_row = (branch.number as usize) < FIRST_COLUMN;
        let [row, column] = if is_row { [own, other] } else { [other, own] };
        self.board[row] = column as u32;
        self.steps += 1;
        [row, column]
    }

    /// Makes the frame that this queen leaves.
    fn descend(&mut self, residual: &ResidualBoard<'_>, [row, column]: [usize; 2]) -> usize {
        let (rows, old) = (self.rows_left, frame(self.rows_left));
        let (deeper, from) = self.frames[..old.end].split_at_mut(old.start);
        let (to_rows, to_columns) = deeper[frame(rows - 1)].split_at_mut(rows - 1);
        narrow(&from[..rows], to_rows, (&residual.rows, row), (&residual.columns, column));
        narrow(&from[rows..], to_columns, (&residual.columns, column), (&residual.rows, row));
        (self.rows_left, self.stage) = (rows - 1, Stage::Choosing);
        2 * rows
    }

    fn backtrack(&mut self) -> usize {
        (self.rows_left, self.stage) = (self.rows_left + 1, Stage::Branching);
        1
    }

    /// Notes that the board is full, and takes from `budget` what copying it costs.
    fn accept(&mut self, budget: &mut i64) -> Status {
        self.has_completion = true;
        *budget -= self.board.len() as i64;
        Status::Solved
    }
}

/// The squares of a row that lie on no closed diagonal.
#[inline(never)]
fn on_open_diagonals(residual: &ResidualBoard<'_>, row: usize) -> u32 {
    let (row, columns) = (residual.rows.open[row], &residual.columns.open[..residual.open]);
    let is_open = |column| u32::from(residual.has_open_diagonals(Square { row, column }));
    columns.iter().rev().fold(0, |squares, &column| squares << 1 | is_open(column))
}

/// The line to branch on: one with no square, else one with one, else the best by dom/wdeg.
fn tightest(lines: &[Line], failures: &[u8]) -> Line {
    let (mut best, mut best_size, mut best_weight) = (lines[0], 1, 0);
    for &line in lines {
        let size = match line.squares.count_ones() {
            0 => return line,
            1 => 1,
            squares => squares * u32::from(MOST_FAILURES),
        };
        let weight = u32::from(failures[line.number as usize]) + 1;
        if size * best_weight < best_size * weight {
            (best, best_size, best_weight) = (line, size, weight);
        }
    }
    best
}

/// Copies parallel lines, less the squares that a queen attacks and the line that it is on. The
/// queen stands where `own` of the parallel lines meets `other` of the crossing ones.
fn narrow(
    from: &[Line],
    to: &mut [Line],
    (parallel, own): (&OpenLines<'_>, usize),
    (crossing, other): (&OpenLines<'_>, usize),
) {
    let bit_at = |position: u32| {
        crossing.indices.get(position as usize).map_or(0, |&index| 1u32.unbounded_shl(index))
    };
    let (along, across) = (parallel.open[own], crossing.open[other]);
    for (line, to) in from.iter().filter(|line| line.index() != own).zip(to) {
        let distance = parallel.open[line.index()].wrapping_sub(along);
        let diagonals =
            bit_at(across.wrapping_add(distance)) | bit_at(across.wrapping_sub(distance));
        *to = Line { number: line.number, squares: line.squares & !(diagonals | 1 << other) };
    }
}

impl Search for SmallSearch<'_> {
    fn run(
        &mut self,
        residual: &mut ResidualBoard<'_>,
        budget: &mut i64,
        _counting: bool,
    ) -> Status {
        while self.rows_left <= residual.open {
            if *budget <= 0 {
                return Status::Paused;
            }
            let used = match self.stage {
                Stage::Filling(row) => self.fill(residual, row),
                Stage::Choosing => self.choose(residual),
                Stage::InLastRows => match self.last_rows.run(budget) {
                    Status::Solved => {
                        self.last_rows.write(residual, self.board);
                        return self.accept(budget);
                    }
                    Status::Paused => 0,
                    _ => self.backtrack(),
                },
                Stage::Branching if self.branches[self.rows_left - 1].squares == 0 => {
                    self.backtrack()
                }
                // A restart could find a completion again, so the first one ends the restarts.
                Stage::Branching if self.steps == self.step_limit && !self.has_completion => {
                    (self.steps, self.step_limit) = (0, 2 * self.step_limit);
                    (self.rows_left, self.stage) = (residual.open, Stage::Choosing);
                    1
                }
                Stage::Branching => {
                    let queen = self.place_queen();
                    if self.rows_left == 1 {
                        return self.accept(budget);
                    }
                    self.descend(residual, queen)
                }
            };
            *budget -= used as i64;
        }
        Status::Unsolvable
    }

    fn board(&mut self) -> &[u32] {
        self.board
    }
}
