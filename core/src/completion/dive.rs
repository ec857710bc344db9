//! A dive places the queens that belief propagation finds likeliest, and backtracks only among the
//! last rows. It completes loose problems of any size, in which backtracking would never undo its
//! early mistakes. A dive that fails proves nothing, and the next begins.

use super::beliefs::{Belief, sweep};
use super::line_index::Context;
use super::proof::{Finding, Weights};
use super::reason::Direction::{Column, Row};
use super::residual::NOBODY;
use super::tree::{Paths, Table, TableSearch};
use crate::memory::Arena;
use crate::simd::Lanes;
use crate::{Random, Status};

/// A row or column with more squares than this keeps about as many, drawn at random.
const KEPT_SQUARES: usize = 20;

/// There is room for twice the kept squares, or for this many if that is more.
const LEAST_ROOM: usize = 1 << 15;

/// If the first dive fails, line weights get this many sweeps, and later draws follow them.
const WEIGHING_SWEEPS: u32 = 100;

/// Sweeps before the first queens, and between the later ones.
const FIRST_SWEEPS: u32 = 24;
const SWEEPS: u32 = 3;

/// One row in this many gets its queen between sweeps.
const ROWS_PER_QUEEN: usize = 48;

/// Backtracking takes over at this many rows and squares.
const LAST_ROWS: usize = 32;
const LAST_SQUARES: usize = 10 * LAST_ROWS;

/// Its budget doubles between these limits, each time that it runs out.
const LEAST_LAST_BUDGET: i64 = 1 << 14;
const MOST_LAST_BUDGET: i64 = 1 << 18;

#[derive(Clone, Copy)]
enum Stage {
    Weighing,
    /// The next row to list.
    Listing(usize),
    /// The sweeps before the next queens.
    Sweeping(u32),
}

pub(super) struct Dive<'a> {
    /// The open squares, row by row.
    beliefs: &'a mut [Belief],
    len: usize,
    claims: &'a mut [f32],
    weights: Weights<'a>,
    /// Whether some line has so many squares that they are drawn at random.
    has_drawn: bool,
    /// For each line, `NOBODY` once it has a queen. Before that, a row or column has its number of
    /// squares, and in the end its number in the table.
    marks: &'a mut [u32],
    /// The likeliest square of each row, with its odds in the high half and its index in the low.
    favourites: &'a mut [u64],
    pub(super) board: &'a mut [u32],
    rows_left: usize,
    last_budget: i64,
    table: Table<'a>,
    scratch: &'a mut [Lanes],
    paths: Paths<'a>,
    random: Random,
    stage: Stage,
    pub(super) failures: usize,
    /// The queens that it has chosen, and the nodes of its backtracking, since they were last taken.
    pub(super) nodes: u64,
}

impl<'a> Dive<'a> {
    pub(super) fn carve(arena: &mut Arena<'a>, open: usize, lines: u64, seed: u64) -> Self {
        let table = Table::carve(arena, LAST_ROWS, LAST_SQUARES);
        Self {
            beliefs: arena.array((open * open.min(Self::room_per_row(open))) as u64),
            len: 0,
            claims: arena.array(lines),
            weights: Weights::carve(arena, open, lines),
            has_drawn: false,
            marks: arena.array(lines),
            favourites: arena.array(open as u64),
            board: arena.array(open as u64),
            rows_left: open,
            last_budget: LEAST_LAST_BUDGET,
            scratch: arena.aligned_array(table.scratch_len() as u64),
            paths: Paths::carve(arena, 1, LAST_ROWS, table.line_groups()),
            table,
            random: Random::new(seed),
            stage: Stage::Listing(0),
            failures: 0,
            nodes: 0,
        }
    }

    fn room_per_row(open: usize) -> usize {
        (2 * KEPT_SQUARES).max(LEAST_ROOM / open)
    }

    /// A board with few spare diagonals needs many squares. But where most squares are in no
    /// matching of rows and columns, many mislead the beliefs. So later dives try both in turn.
    fn kept_per_line(&self, open: usize) -> usize {
        let keeps_many = self.failures > 0 && self.failures.is_multiple_of(2);
        if keeps_many { Self::room_per_row(open) / 2 } else { KEPT_SQUARES }
    }

    pub(super) fn run(&mut self, context: Context<'_>, budget: &mut i64) -> Status {
        while *budget > 0 {
            let stage = self.stage;
            self.stage = match stage {
                Stage::Weighing => match self.weights.step(context, context.root(), budget) {
                    Finding::Unfinished => stage,
                    _ => Stage::Listing(0),
                },
                Stage::Listing(row) if row == context.residual.open => {
                    Stage::Sweeping(FIRST_SWEEPS)
                }
                Stage::Listing(row) => {
                    self.list_squares(context, row, budget);
                    Stage::Listing(row + 1)
                }
                Stage::Sweeping(_) if self.rows_left <= LAST_ROWS && self.len <= LAST_SQUARES => {
                    if self.backtrack_last_rows(context, budget) {
                        return Status::Solved;
                    }
                    self.fail(context)
                }
                Stage::Sweeping(0) if self.place_likeliest(context, budget) => {
                    Stage::Sweeping(SWEEPS)
                }
                Stage::Sweeping(0) => self.fail(context),
                Stage::Sweeping(left) => {
                    sweep(
                        &mut self.beliefs[..self.len],
                        &mut self.claims[..context.line_index.lines],
                    );
                    *budget -= 1 + (self.len + context.line_index.lines / 64) as i64;
                    Stage::Sweeping(left - 1)
                }
            };
        }
        Status::Paused
    }

    fn fail(&mut self, context: Context<'_>) -> Stage {
        self.failures = self.failures.saturating_add(1);
        if self.failures == 1 && self.has_drawn {
            self.weights.begin(context, WEIGHING_SWEEPS);
            return Stage::Weighing;
        }
        Stage::Listing(0)
    }

    /// Adds a row's squares to `beliefs`. Row 0 begins a new dive.
    fn list_squares(&mut self, context: Context<'_>, row: usize, budget: &mut i64) {
        let (shape, root) = (context.shape(), context.root());
        if row == 0 {
            (self.len, self.rows_left) = (0, shape.open);
            self.marks[..context.line_index.lines].fill(0);
            for (line, mark) in self.marks[..2 * shape.open].iter_mut().enumerate() {
                let side = if line < shape.open { Row } else { Column };
                *mark = shape.squares(root, shape.line(side, line % shape.open));
            }
            *budget -= context.cost(2 * shape.open, 0);
        }
        let kept = self.kept_per_line(shape.open);
        for square @ [_, column, ..] in context.squares(root, Row, row) {
            let fewest = self.marks[row].min(self.marks[column as usize]);
            let is_kept = fewest as usize <= kept || {
                let share = if self.failures == 0 {
                    1.0 / f64::from(fewest)
                } else {
                    self.weights.share(&square)
                };
                self.has_drawn = true;
                self.random.unit() < kept as f64 * share
            };
            if is_kept && self.len < self.beliefs.len() {
                self.beliefs[self.len] = Belief::new(square);
                self.len += 1;
            }
        }
        *budget -= context.cost(1, self.marks[row] as usize);
    }

    /// Places the likeliest queens, and drops the attacked squares. Fails if a row has no square.
    fn place_likeliest(&mut self, context: Context<'_>, budget: &mut i64) -> bool {
        *budget -= 1 + self.len as i64;
        let (mut rows, mut index) = (0, 0);
        for row in self.beliefs[..self.len].chunk_by(|a, b| a.row() == b.row()) {
            self.favourites[rows] = 0;
            for belief in row {
                let odds = belief.odds() * (1.0 + self.random.unit() as f32 / 2.0);
                let key = u64::from(odds.to_bits()) << 32 | index;
                (self.favourites[rows], index) = (self.favourites[rows].max(key), index + 1);
            }
            rows += 1;
        }
        if rows < self.rows_left {
            return false;
        }
        let is_free = |marks: &[u32], belief: &Belief| {
            belief.lines.iter().all(|&line| marks[line as usize] != NOBODY)
        };
        self.favourites[..rows].sort_unstable();
        for &key in self.favourites[..rows].iter().rev().take(1 + rows / ROWS_PER_QUEEN) {
            let queen = &self.beliefs[key as u32 as usize];
            if is_free(self.marks, queen) {
                queen.lines.iter().for_each(|&line| self.marks[line as usize] = NOBODY);
                let [row, column, ..] = queen.lines;
                self.board[row as usize] = column - context.residual.open as u32;
                self.rows_left -= 1;
                self.nodes += 1;
            }
        }
        for index in 0..core::mem::take(&mut self.len) {
            self.beliefs[self.len] = self.beliefs[index];
            self.len += usize::from(is_free(self.marks, &self.beliefs[index]));
        }
        true
    }

    /// Backtracks among the last rows, and returns whether that completed the board.
    fn backtrack_last_rows(&mut self, context: Context<'_>, budget: &mut i64) -> bool {
        let (open, rows) = (context.residual.open, self.rows_left);
        let mut indices = [0; 2 * LAST_ROWS];
        let unfilled = self.marks[..2 * open].iter_mut().enumerate();
        for (number, (line, mark)) in unfilled.filter(|(_, mark)| **mark != NOBODY).enumerate() {
            (indices[number], *mark) = (line % open, number as u32);
        }
        let renumber = |&Belief { lines: [row, column, sum, difference], .. }| {
            [self.marks[row as usize], self.marks[column as usize], sum, difference]
        };
        if !self.table.load(rows, self.beliefs[..self.len].iter().map(renumber), budget) {
            return false;
        }
        let (path, mut left) = (&mut self.paths.get(0), self.last_budget);
        path.begin(self.random.bits().into());
        let status = context.simd.run(TableSearch {
            table: &self.table,
            scratch: self.scratch,
            path,
            budget: &mut left,
        });
        *budget -= self.last_budget - left;
        self.nodes += path.take_nodes();
        if status == Status::Paused {
            self.last_budget = MOST_LAST_BUDGET.min(2 * self.last_budget);
        }
        for (row, &column) in path.board[..rows].iter().enumerate() {
            self.board[indices[row]] = indices[rows + column as usize] as u32;
        }
        status == Status::Solved
    }
}
