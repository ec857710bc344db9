//! A board that moves by swaps, and keeps the search's best board up to date as it goes.
//!
//! Copying the board at every new best would make large searches quadratic. The walk notes the
//! rows that changed since the last one, and copies only those.

use super::init::{Init, Initialiser};
use crate::board::{Board, Objective};
use crate::memory::Arena;
use crate::search::Parameter;
use crate::search::parameter::Choice;
use crate::search::run::{Halt, Run};
use crate::search::setup::Setup;

impl Choice for Objective {
    const ALL: &'static [Self] = &[Self::Adjacent, Self::Pairs, Self::Crowded];
    const NAMES: &'static [&'static str] = &["adjacent", "pairs", "crowded"];
}

pub(in crate::search) const fn objective(default: Objective) -> Parameter {
    Parameter::choice::<Objective>(
        "objective",
        default as u8,
        "what a diagonal with k queens costs: k - 1, k(k - 1)/2, or 1",
    )
}

/// A board with the objective that `setup` has.
pub(in crate::search) fn carve_board<'a>(arena: &mut Arena<'a>, setup: &Setup<'_>) -> Board<'a> {
    Board::carve(arena, setup.n, setup.choice(&objective(Objective::Pairs)), setup.simd)
}

pub(in crate::search) struct Walk<'a> {
    board: Board<'a>,
    initialiser: Initialiser,
    changed: &'a mut [u32],
    /// How many rows `changed` lists. If that is more than it holds, any row may have changed.
    noted: usize,
}

impl<'a> Walk<'a> {
    /// The algorithm must have the parameters `objective` and `init`.
    pub(in crate::search) fn carve(arena: &mut Arena<'a>, setup: &Setup<'_>) -> Self {
        let (board, init) = (carve_board(arena, setup), setup.choice(&Init::Random.parameter()));
        Self {
            board,
            initialiser: Initialiser::new(init),
            changed: arena.array(setup.n / 8),
            noted: usize::MAX,
        }
    }

    #[inline(always)]
    pub(in crate::search) fn board(&self) -> &Board<'a> {
        &self.board
    }

    /// Works on a first board, and returns whether that is made and scored. A large one takes many
    /// calls.
    pub(in crate::search) fn start(&mut self, run: &mut Run<'_>) -> Result<bool, Halt> {
        let (columns, counters) = self.board.parts();
        if !self.initialiser.advance(columns, counters, run) {
            return Ok(false);
        }
        self.jump(|board| board.rescan());
        run.score(self.board.columns(), self.board.conflicts()).map(|()| true)
    }

    /// Changes the board in any way. The next best board is then copied whole.
    pub(in crate::search) fn jump<T>(&mut self, change: impl FnOnce(&mut Board<'a>) -> T) -> T {
        self.noted = usize::MAX;
        change(&mut self.board)
    }

    #[inline]
    pub(in crate::search) fn swap(&mut self, a: usize, b: usize) {
        self.board.swap(a, b);
        if let Some([first, second, ..]) = self.changed.get_mut(self.noted..) {
            (*first, *second) = (a as u32, b as u32);
        }
        self.noted = self.noted.saturating_add(2);
    }

    /// The change in conflicts that these swaps would make, one after another.
    #[inline]
    pub(in crate::search) fn delta_of(
        &mut self,
        swaps: impl DoubleEndedIterator<Item = (usize, usize)> + Clone,
    ) -> i64 {
        let (board, mut earlier) = (&mut self.board, swaps);
        let Some((a, b)) = earlier.next_back() else { return 0 };
        let before = board.conflicts() as i64;
        earlier.clone().for_each(|(a, b)| board.swap(a, b));
        let delta = board.conflicts() as i64 + board.swap_delta(a, b) - before;
        earlier.rev().for_each(|(a, b)| board.swap(a, b));
        delta
    }

    /// Reports the board to the run, and copies it if it is the best so far.
    #[inline]
    pub(in crate::search) fn report(&mut self, run: &mut Run<'_>) -> Result<(), Halt> {
        if run.record(self.board.conflicts()) {
            let columns = self.board.columns();
            match self.changed.get(..self.noted) {
                Some(rows) => {
                    rows.iter().for_each(|&row| run.columns[row as usize] = columns[row as usize])
                }
                None => run.columns.copy_from_slice(columns),
            }
            self.noted = 0;
        }
        run.unless_solved()
    }
}
