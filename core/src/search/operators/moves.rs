//! Masehian's three moves and the best swap, for local search, annealing and scatter search.

use super::conflict_index::ConflictIndex;
use super::conflict_walk::ConflictWalk;
use super::occupants::{Diagonal, Occupants};
use super::patience::Patience;
use crate::Random;
use crate::board::Board;
use crate::memory::Arena;
use crate::search::Parameter;
use crate::search::parameter::{Choice, choice};
use crate::search::run::{Halt, Run};
use crate::search::setup::Setup;

choice! {
    pub(in crate::search) enum Move {
        /// All but one queen of the first crowded diagonal swap with random queens off it. On a
        /// large board, one suspect swaps with a random queen.
        EffectiveSwap = "effective-swap",
        RandomSwap = "random-swap",
        /// Any queen goes to the least attacked square of its row, by a swap with that column's.
        MinConflicts = "min-conflicts",
        /// A random attacked queen swaps with its best partner.
        BestSwap = "best-swap",
    }
}

/// The parameter `move`, offering the first moves, as many as `C` names.
pub(in crate::search) const fn parameter<C: Choice>() -> Parameter {
    Parameter::choice::<C>("move", Move::EffectiveSwap as u8, "how a neighbour is made")
}

pub(in crate::search) const MOVE: Parameter = parameter::<Move>();

pub(in crate::search) const PATIENCE: Parameter = Patience::parameter(
    10,
    "iterations without a better board before a restart, as a multiple of n (of 20 n for moves of any queen); 0 is never",
);

impl Move {
    /// A move of any queen seldom meets one of the last attacked queens, so it gets more patience.
    pub(in crate::search) fn patience(self, setup: &Setup<'_>) -> Patience {
        let moves_attacked_queen = matches!(self, Self::EffectiveSwap | Self::BestSwap);
        let unit = u64::from(setup.n) * if moves_attacked_queen { 1 } else { 20 };
        Patience::new(unit * u64::from(setup.integer(&PATIENCE)))
    }
}

/// The partner whose swap with `row` leaves the fewest conflicts, ties drawn at random, and the
/// change. That is n - 1 evaluations.
pub(in crate::search) fn best_partner(
    board: &Board<'_>,
    row: usize,
    deltas: &mut [i32],
    run: &mut Run<'_>,
) -> Result<(usize, i64), Halt> {
    run.evaluate(board.size() - 1)?;
    board.deltas_from(row, 0, deltas);
    deltas[row] = i32::MAX;
    let partner = draw_lowest(deltas, &mut run.random);
    Ok((partner, deltas[partner].into()))
}

/// The queen whose column is the least attacked in `row`, which may be that row's own. Masehian
/// scores only the board that results, so this is one evaluation.
fn least_attacked(
    board: &Board<'_>,
    row: usize,
    attackers: &mut [i32],
    run: &mut Run<'_>,
) -> Result<usize, Halt> {
    run.evaluate(1)?;
    if !board.is_attacked(row) {
        return Ok(row);
    }
    run.spend(board.size());
    for (count, &column) in attackers.iter_mut().zip(board.columns()) {
        *count = 1 + board.counters().at(row, column).iter().sum::<u32>() as i32;
    }
    // The queen does not attack itself along its column or its two diagonals.
    attackers[row] -= 3;
    Ok(draw_lowest(attackers, &mut run.random))
}

/// The position of one of the lowest scores.
fn draw_lowest(scores: &[i32], random: &mut Random) -> usize {
    let lowest = scores.iter().copied().fold(i32::MAX, i32::min);
    let ties = scores.iter().filter(|&&score| score == lowest).count();
    (0..scores.len()).filter(|&at| scores[at] == lowest).nth(random.index(ties)).unwrap_or_default()
}

/// A walk that proposes neighbours.
pub(in crate::search) struct Mover<'a> {
    walk: ConflictWalk<'a>,
    kind: Move,
    /// A score for each row, or the rows of a diagonal and then their partners.
    scratch: &'a mut [u32],
    /// The diagonal that the effective swap is clearing, until the board changes.
    target: Option<Target>,
}

#[derive(Clone, Copy)]
struct Target {
    /// How many of the diagonal's rows are in `Mover::scratch`.
    queens: usize,
    diagonal: Diagonal,
}

impl<'a> Mover<'a> {
    pub(in crate::search) fn carve(arena: &mut Arena<'a>, setup: &Setup<'_>, kind: Move) -> Self {
        let n = setup.n;
        let (index, scratch) = match kind {
            Move::EffectiveSwap => (ConflictIndex::of_diagonals(arena, n), 2 * Occupants::most(n)),
            Move::RandomSwap => (ConflictIndex::None, 0),
            Move::MinConflicts => (ConflictIndex::None, n),
            Move::BestSwap => (ConflictIndex::of_queens(arena, n), n),
        };
        let (walk, scratch) = (ConflictWalk::carve(arena, setup, index), arena.array(scratch));
        Self { walk, kind, scratch, target: None }
    }

    #[inline(always)]
    pub(in crate::search) fn board(&self) -> &Board<'a> {
        self.walk.board()
    }

    /// As `Walk::start`.
    pub(in crate::search) fn start(&mut self, run: &mut Run<'_>) -> Result<bool, Halt> {
        self.target = None;
        self.walk.start(run)
    }

    /// Goes on from another board.
    pub(in crate::search) fn load(&mut self, columns: &[u32], run: &mut Run<'_>) {
        self.target = None;
        self.walk.load(columns, run);
    }

    /// Makes one neighbour, and moves there if `accept` likes the change in conflicts. Returns the
    /// change that was made.
    #[inline]
    pub(in crate::search) fn step(
        &mut self,
        run: &mut Run<'_>,
        accept: impl FnOnce(i64, &mut Run<'_>) -> bool,
    ) -> Result<i64, Halt> {
        let n = run.size();
        let scores = bytemuck::cast_slice_mut(self.scratch.get_mut(..n).unwrap_or_default());
        let (row, partner) = match self.kind {
            Move::EffectiveSwap if self.walk.knows_diagonals() => {
                return self.effective_swap(run, accept);
            }
            Move::EffectiveSwap => {
                run.evaluate(1)?;
                self.walk.draw_attacked(&mut run.random)
            }
            Move::RandomSwap => {
                run.evaluate(1)?;
                run.random.pair(n)
            }
            Move::MinConflicts => {
                let row = run.random.index(n);
                (row, least_attacked(self.walk.board(), row, scores, run)?)
            }
            Move::BestSwap => {
                let (row, _) = self.walk.draw_attacked(&mut run.random);
                (row, best_partner(self.walk.board(), row, scores, run)?.0)
            }
        };
        let delta = self.board().swap_delta(row, partner);
        let is_made = accept(delta, run);
        run.note_move(Some([row, partner]), delta, is_made);
        if !is_made {
            return Ok(0);
        }
        self.walk.swap(row, partner);
        self.walk.plain.report(run).map(|()| delta)
    }

    /// The move is one evaluation, however many swaps it takes. A diagonal with more than 64 queens
    /// may lose only some at a time.
    #[inline]
    fn effective_swap(
        &mut self,
        run: &mut Run<'_>,
        accept: impl FnOnce(i64, &mut Run<'_>) -> bool,
    ) -> Result<i64, Halt> {
        run.evaluate(1)?;
        let (rows, partners) = self.scratch.split_at_mut(self.scratch.len() / 2);
        let Target { queens, diagonal } = *self.target.get_or_insert_with(|| {
            let mut queens = 0;
            let diagonal = self.walk.first_crowded(|row| {
                rows[queens] = row as u32;
                queens += 1;
            });
            Target { queens, diagonal }
        });
        let (rows, board) = (&mut rows[..queens], self.walk.board());
        // Partners must be off the diagonal, unless it has most of the queens.
        let Diagonal { family, position } = diagonal;
        let must_be_off = 2 * board.counters().on(position) as usize <= board.size();
        let stays = run.random.index(queens);
        rows.swap(stays, queens - 1);
        for (&row, partner) in rows[..queens - 1].iter().zip(&mut *partners) {
            *partner = loop {
                let drawn = run.random.other(board.size(), row as usize);
                if !(must_be_off && board.diagonals_of(drawn)[family] == position) {
                    break drawn as u32;
                }
            };
        }
        run.spend(queens);
        let swaps = rows[..queens - 1].iter().zip(&partners[..queens - 1]);
        let swaps = swaps.map(|(&row, &partner)| (row as usize, partner as usize));
        let delta = self.walk.plain.delta_of(swaps.clone());
        let is_made = accept(delta, run);
        run.note(|step| {
            step.rows = (queens == 2).then(|| [rows[0] as usize, partners[0] as usize]);
            (step.change, step.is_made) = (delta, is_made);
        });
        if !is_made {
            rows.swap(stays, queens - 1);
            return Ok(0);
        }
        self.target = None;
        swaps.for_each(|(row, partner)| self.walk.swap(row, partner));
        self.walk.plain.report(run).map(|()| delta)
    }
}
