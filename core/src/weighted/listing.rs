//! Lists the completions one by one, which is the quickest proof if they are few.
//!
//! The search that found the first board goes on to do this. If there are outliers, a second search
//! comes before it and takes those for blocks, since weights that forbid squares can leave boards
//! as scarce as blocks do.

use super::costs::{CLOSED, Costs, NONE};
use super::decimal::PackedI128;
use super::incumbent::Incumbent;
use super::regret::Regrets;
use crate::completion::{Completion, Problem};
use crate::memory::Arena;
use crate::{Error, Square, Status, Word};

/// With more open rows nothing is listed, since a second search would take much memory.
const MOST_ROWS: usize = 512;

/// Up to this many open rows, backtracking often gets through its tree.
const MOST_SMALL_ROWS: usize = 64;

/// A unit of the completion's budget takes about as long as this much work of the other searches.
const UNIT_WORK: u64 = 4;

/// For each unit of the listing's work, the other searches get from `LEAST_RATIO` to `MOST_RATIO`.
/// They get one more for every `COMPLETIONS_PER_RATIO` completions, since those show a long list.
const LEAST_RATIO: u64 = 2;
const MOST_RATIO: u64 = 32;
const COMPLETIONS_PER_RATIO: u64 = 64;

/// The budget of a step towards the first board, and the least of a later step.
const STEP: u64 = 1 << 10;

pub(super) struct Listing<'a> {
    pub(super) all: Completion<'a>,
    /// How that search stands. It is `Paused` only until the first board.
    pub(super) status: Status,
    without_outliers: Option<Completion<'a>>,
    /// No outlier has less regret.
    outlier_limit: PackedI128,
    /// What the second search is made from, until it is made.
    memory: Option<ListingMemory<'a>>,
    /// The problem, without its lists.
    problem: Problem<'a>,
    open_rows: usize,
    is_loose: bool,
    /// By how much work the listing is ahead of its share.
    pub(super) lead: i64,
}

pub(super) struct ListingMemory<'a> {
    queens: &'a mut [Square],
    blocks: &'a mut [Square],
    columns: &'a mut [u32],
    workspace: &'a mut [Word],
}

/// Threads would find boards ahead of their turn, and so change the course of the other searches.
fn on_one_thread<'p>(problem: &Problem<'p>) -> Problem<'p> {
    Problem { threads: 1, ..*problem }
}

/// Whether a problem restricts so little that it has far too many completions to list.
fn is_loose(problem: &Problem<'_>) -> bool {
    let Problem { queens, blocks, sums, differences, .. } = problem;
    let restrictions = queens.len() + blocks.len() + sums.len() + differences.len();
    problem.open_rows() >= 12 && 4 * restrictions <= problem.open_rows()
}

/// Lays out the lists and the columns of both searches, but not their workspaces.
fn carve<'a>(arena: &mut Arena<'a>, problem: &Problem<'_>) -> (&'a mut [u32], ListingMemory<'a>) {
    let n = u64::from(problem.n);
    let rows = Some(problem.open_rows()).filter(|&rows| rows <= MOST_ROWS).unwrap_or(0) as u64;
    let memory = ListingMemory {
        queens: arena.array(n),
        blocks: arena.array(rows * n),
        columns: arena.array(n),
        workspace: &mut [],
    };
    (arena.array(n), memory)
}

/// The words that `carve` needs, and those of the first and of the second search.
fn layout(problem: &Problem<'_>) -> Result<[usize; 3], Error> {
    let first = on_one_thread(problem).workspace_words()?;
    // Further blocks take at most a bit for each square.
    let blocks = u64::from(problem.n).pow(2).div_ceil(64) as usize;
    let second = if problem.open_rows() <= MOST_ROWS { first + blocks } else { 0 };
    Ok([Arena::measure(|arena| carve(arena, problem))?, first, second])
}

impl<'a> Listing<'a> {
    pub(super) fn workspace_words(problem: &Problem<'_>) -> Result<usize, Error> {
        Ok(layout(problem)?.iter().sum())
    }

    /// The workspace must have `workspace_words`.
    pub(super) fn new(problem: &Problem<'_>, workspace: &'a mut [Word]) -> Result<Self, Error> {
        let ([own, first, _], problem) = (layout(problem)?, &on_one_thread(problem));
        let (own, searches) = workspace.split_at_mut(own);
        let (first, second) = searches.split_at_mut(first);
        let (columns, memory) = Arena::carve(own, |arena| Some(carve(arena, problem)))?;
        Ok(Self {
            all: Completion::new(problem, columns, first)?,
            status: Status::Paused,
            without_outliers: None,
            outlier_limit: PackedI128(0),
            memory: Some(ListingMemory { workspace: second, ..memory }),
            problem: Problem { queens: &[], blocks: &[], sums: &[], differences: &[], ..*problem },
            open_rows: problem.open_rows(),
            is_loose: is_loose(problem),
            lead: 0,
        })
    }

    /// Works towards the first board. Here and below, the result is the work done.
    pub(super) fn seek_first_board(&mut self, incumbent: &mut Incumbent<'_>) -> usize {
        self.status = self.all.advance(&mut { STEP });
        if self.status == Status::Solved {
            incumbent.store_board(self.all.columns());
        }
        STEP as usize
    }

    pub(super) fn is_due(&self) -> bool {
        let has_search = self.memory.is_some()
            || self.without_outliers.is_some()
            || self.status == Status::Solved;
        has_search && self.open_rows <= MOST_ROWS && self.lead <= 0
    }

    /// Looks for the next completion, and offers it.
    pub(super) fn step(&mut self, costs: &Costs<'_>, incumbent: &mut Incumbent<'_>) -> usize {
        if let Some(memory) = self.memory.take() {
            self.block_outliers(memory, costs, &incumbent.regrets);
            return costs.n * self.open_rows;
        }
        let is_loose = self.is_loose && self.without_outliers.is_none();
        let search = self.without_outliers.as_mut().unwrap_or(&mut self.all);
        let ratio = match search.found() {
            // With blocks in place of the outliers, nothing else would run before this board.
            0 => 1,
            _ if self.open_rows > MOST_SMALL_ROWS || is_loose => MOST_RATIO,
            found => (LEAST_RATIO + found / COMPLETIONS_PER_RATIO).min(MOST_RATIO),
        };
        let given = STEP.max((self.open_rows as u64).pow(2));
        let mut left = given;
        let status = search.advance(&mut left);
        let work = UNIT_WORK * (given - left + costs.n as u64);
        self.lead += (ratio * work) as i64;
        match status {
            Status::Paused => {}
            Status::Solved => _ = incumbent.offer(costs, search.columns()),
            end => self.end_search(end, incumbent),
        }
        work as usize
    }

    fn end_search(&mut self, end: Status, incumbent: &mut Incumbent<'_>) {
        let least_unlisted = if self.without_outliers.take().is_some() {
            self.outlier_limit.0
        } else {
            self.status = end;
            i128::MAX
        };
        if end == Status::Unsolvable {
            incumbent.raise_least_regret(least_unlisted);
        }
    }

    /// Makes the second search, if there are outliers.
    fn block_outliers(
        &mut self,
        memory: ListingMemory<'a>,
        costs: &Costs<'_>,
        regrets: &Regrets<'_>,
    ) {
        let Some(limit) = costs.scale.outlier_limit(self.open_rows) else { return };
        let ListingMemory { queens, blocks, columns, workspace } = memory;
        let (mut queen_count, mut block_count) = (0, 0);
        for (row, &given) in costs.given.iter().enumerate() {
            if given != NONE {
                queens[queen_count] = Square { row: row as u32, column: given };
                queen_count += 1;
                continue;
            }
            for (column, &cost) in costs.row(row).iter().enumerate() {
                if cost == CLOSED || regrets.of_square(row, column) >= limit {
                    blocks[block_count] = Square { row: row as u32, column: column as u32 };
                    block_count += 1;
                }
            }
        }
        let (queens, blocks) = (&queens[..queen_count], &blocks[..block_count]);
        let problem = Problem { queens, blocks, ..self.problem };
        self.without_outliers = Completion::new(&problem, columns, workspace).ok();
        self.outlier_limit.0 = limit;
    }
}
