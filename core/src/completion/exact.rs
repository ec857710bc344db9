//! The exact search: it surveys the problem, tries the matchings, and then lets the crew play
//! rounds of growing length. The random search may have a turn before each.

use super::line_index::{Context, LineIndex};
use super::portfolio::Portfolio;
use super::problem::Problem;
use super::proof::{Finding, Shortage};
use super::random_repair::RandomRepair;
use super::reason::Reason;
use super::residual::ResidualBoard;
use super::search::{Search, share};
use crate::memory::Arena;
use crate::{Level, Status};

/// The fuel of the first round, and of the longest. Each is a quarter longer than the last.
const FIRST_ROUND: i64 = 1 << 12;
const LONGEST_ROUND: i64 = 1 << 22;

/// The random search's turn is this, and the next for each open row. It does not grow, since that
/// search mostly succeeds early or never.
const RANDOM_TURN: i64 = 1 << 15;
const RANDOM_TURN_PER_ROW: i64 = 64;

#[derive(Clone, Copy, PartialEq)]
enum Stage {
    Surveying,
    Matching,
    Playing,
}

pub(super) struct ExactSearch<'a> {
    line_index: LineIndex<'a>,
    shortage: Shortage<'a>,
    portfolio: Portfolio<'a>,
    repair: Option<&'a mut RandomRepair<'a>>,
    stage: Stage,
    /// The length of this round, and what is left of the turns that come before the crew's.
    round: i64,
    random_turn: i64,
    early_turn: i64,
    /// The last completion handed out.
    board: &'a mut [u32],
    /// The first one, if no strand found it, until a strand has passed over it.
    known: &'a mut [u32],
    is_known: bool,
    seed: u64,
    simd: Level,
}

impl<'a> ExactSearch<'a> {
    pub(super) fn carve(arena: &mut Arena<'a>, problem: &Problem<'_>, with_random: bool) -> Self {
        let (n, open) = (problem.n as usize, problem.open_rows());
        let lines = LineIndex::most_lines(n, open);
        let repair = with_random.then(|| RandomRepair::carve(arena, open, problem.seed));
        Self {
            repair: repair.and_then(|repair| arena.place(repair)),
            line_index: LineIndex::carve(arena, n, open),
            shortage: Shortage::carve(arena, open, lines),
            portfolio: Portfolio::carve(arena, problem, lines),
            stage: Stage::Surveying,
            round: FIRST_ROUND.max(RANDOM_TURN_PER_ROW * open as i64).min(LONGEST_ROUND),
            random_turn: 0,
            early_turn: 0,
            board: arena.array(open as u64),
            known: arena.array(open as u64),
            is_known: false,
            seed: problem.seed,
            simd: problem.simd,
        }
    }

    /// Works towards the crew's first round.
    fn prepare(&mut self, residual: &ResidualBoard<'_>, budget: &mut i64) -> Status {
        share(budget, &mut self.early_turn, |budget| {
            if self.stage == Stage::Surveying && self.line_index.fill(residual, budget) {
                self.stage = Stage::Matching;
            }
            let context = Context { residual, line_index: &self.line_index, simd: self.simd };
            match (self.stage == Stage::Matching).then(|| self.shortage.run(context, budget)) {
                Some(Finding::Refuted) => return Status::Unsolvable,
                Some(Finding::Inconclusive) => {
                    self.portfolio.begin(context, self.seed, budget);
                    self.stage = Stage::Playing;
                }
                _ => {}
            }
            Status::Paused
        })
    }

    fn next_round(&mut self, residual: &ResidualBoard<'_>, _fuel: &mut i64, _counting: bool) {
        self.round = (self.round + self.round / 4).min(LONGEST_ROUND);
        self.random_turn = RANDOM_TURN + RANDOM_TURN_PER_ROW * residual.open as i64;
        if self.stage != Stage::Playing {
            self.early_turn += self.round;
            return;
        }
        if self.portfolio.counted() > 0 {
            self.dismiss_helpers();
        }
        self.portfolio.plan(residual.open, self.round);
        #[cfg(feature = "std")]
        self.portfolio.play_ahead(
            Context { residual, line_index: &self.line_index, simd: self.simd },
            _fuel,
            _counting,
        );
    }

    fn dismiss_helpers(&mut self) {
        self.repair = None;
        if self.stage == Stage::Playing {
            self.portfolio.dismiss_helpers();
        }
    }
}

impl Search for ExactSearch<'_> {
    fn run(
        &mut self,
        residual: &mut ResidualBoard<'_>,
        budget: &mut i64,
        counting: bool,
    ) -> Status {
        while *budget > 0 {
            let (status, is_strands) = match &mut self.repair {
                Some(repair) if self.random_turn > 0 => {
                    let turn = &mut self.random_turn;
                    match share(budget, turn, |budget| repair.run(residual, budget, counting)) {
                        Status::Solved => self.board.copy_from_slice(repair.board()),
                        Status::Paused => continue,
                        // The matchings find what it can, and the reason with it.
                        _ => {
                            self.repair = None;
                            continue;
                        }
                    }
                    (Some(Status::Solved), false)
                }
                _ if self.stage == Stage::Playing => {
                    let context =
                        Context { residual, line_index: &self.line_index, simd: self.simd };
                    let status = self.portfolio.play(context, budget, counting);
                    if status == Some(Status::Solved) {
                        self.board.copy_from_slice(self.portfolio.board());
                    }
                    (status, self.portfolio.is_strands_turn())
                }
                _ => ((self.early_turn > 0).then(|| self.prepare(residual, budget)), false),
            };
            match status {
                None => self.next_round(residual, budget, counting),
                Some(Status::Paused) => {}
                Some(Status::Solved) => {
                    let is_repeat = self.is_known && self.known == self.board;
                    self.dismiss_helpers();
                    if !is_strands && !counting && !self.is_known {
                        self.known.copy_from_slice(self.board);
                        self.is_known = true;
                    } else if is_repeat || counting || !is_strands {
                        continue;
                    }
                    return Status::Solved;
                }
                Some(end) => return end,
            }
        }
        Status::Paused
    }

    fn board(&mut self) -> &[u32] {
        self.board
    }

    fn counted(&self) -> u64 {
        if self.stage == Stage::Playing { self.portfolio.counted() } else { 0 }
    }

    fn reason(&self) -> Option<Reason<'_>> {
        self.shortage.reason().or(self.portfolio.outweighed().then_some(Reason::Weights))
    }
}
