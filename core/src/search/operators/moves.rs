//! Masehian's three moves, for local search, annealing and scatter search.

use super::occupants::Occupants;
use super::patience::Patience;
use super::walk::Walk;
use crate::board::Board;
use crate::memory::Arena;
use crate::search::parameter::choice;
use crate::search::run::{Halt, Run};
use crate::search::{Parameter, Settings};

choice! {
    pub(in crate::search) enum Move {
        /// All but one queen of the first crowded diagonal swap with random queens off it.
        EffectiveSwap = "effective-swap",
        RandomSwap = "random-swap",
        /// A random attacked queen swaps with its best partner.
        MinConflicts = "min-conflicts",
    }
}

pub(in crate::search) const MOVE: Parameter =
    Parameter::choice::<Move>("move", Move::EffectiveSwap as u8, "how a neighbour is made");

pub(in crate::search) const PATIENCE: Parameter = Patience::parameter(
    10,
    "iterations without a better board before a restart, as a multiple of n (of 20 n for random swaps); 0 is never",
);

impl Move {
    /// A random swap seldom moves one of the last attacked queens, so it gets longer.
    pub(in crate::search) fn patience(self, settings: &Settings) -> Patience {
        let unit = u64::from(settings.n) * if self == Self::RandomSwap { 20 } else { 1 };
        Patience::new(unit * u64::from(settings.integer(&PATIENCE)))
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
    let best = deltas.iter().copied().fold(i32::MAX, i32::min);
    let ties = deltas.iter().filter(|&&delta| delta == best).count();
    let partner =
        (0..deltas.len()).filter(|&partner| deltas[partner] == best).nth(run.random.index(ties));
    Ok((partner.unwrap_or(row), best.into()))
}

/// A walk that proposes neighbours.
pub(in crate::search) struct Mover<'a> {
    walk: Walk<'a>,
    kind: Move,
    occupants: Occupants<'a>,
    /// Deltas, or the rows of a diagonal and then their partners.
    scratch: &'a mut [u32],
}

impl<'a> Mover<'a> {
    pub(in crate::search) fn carve(arena: &mut Arena<'a>, settings: &Settings, kind: Move) -> Self {
        let n = if kind == Move::RandomSwap { 0 } else { settings.n };
        Self {
            walk: Walk::carve(arena, settings),
            kind,
            occupants: Occupants::carve(arena, n),
            scratch: arena.array(2 * n),
        }
    }

    #[inline(always)]
    pub(in crate::search) fn board(&self) -> &Board<'a> {
        self.walk.board()
    }

    pub(in crate::search) fn start(&mut self, run: &mut Run<'_>) -> Result<(), Halt> {
        self.walk.start(run)?;
        self.index();
        Ok(())
    }

    /// Goes on from another board.
    pub(in crate::search) fn load(&mut self, columns: &[u32], run: &mut Run<'_>) {
        self.walk.jump(|board| board.rewrite(|own| own.copy_from_slice(columns)));
        self.index();
        run.spend(columns.len());
    }

    fn index(&mut self) {
        if self.kind != Move::RandomSwap {
            self.occupants.rebuild(self.walk.board());
        }
    }

    /// Makes one neighbour, and moves there if `accept` likes the change in conflicts. Returns the
    /// change that was made.
    #[inline]
    pub(in crate::search) fn step(
        &mut self,
        run: &mut Run<'_>,
        accept: impl FnOnce(i64, &mut Run<'_>) -> bool,
    ) -> Result<i64, Halt> {
        let (board, n) = (self.walk.board(), run.size());
        let (row, (partner, delta)) = match self.kind {
            Move::EffectiveSwap => return self.effective_swap(run, accept),
            Move::RandomSwap => {
                run.evaluate(1)?;
                let row = run.random.index(n);
                let partner = run.random.other(n, row);
                (row, (partner, board.swap_delta(row, partner)))
            }
            Move::MinConflicts => {
                let row = self.occupants.attacked(board, &mut run.random);
                (
                    row,
                    best_partner(
                        board,
                        row,
                        bytemuck::cast_slice_mut(&mut self.scratch[..n]),
                        run,
                    )?,
                )
            }
        };
        if !accept(delta, run) {
            return Ok(0);
        }
        if self.kind == Move::RandomSwap {
            self.walk.swap(row, partner)
        } else {
            self.occupants.swap(&mut self.walk, row, partner)
        }
        self.walk.report(run).map(|()| delta)
    }

    /// However many swaps it takes, it is one evaluation.
    #[inline]
    fn effective_swap(
        &mut self,
        run: &mut Run<'_>,
        accept: impl FnOnce(i64, &mut Run<'_>) -> bool,
    ) -> Result<i64, Halt> {
        run.evaluate(1)?;
        let n = run.size();
        let (rows, partners) = self.scratch.split_at_mut(n);
        let queens = rows
            .iter_mut()
            .zip(self.occupants.first_crowded())
            .map(|(place, row)| *place = row)
            .count();
        let square = |row: u32| {
            self.walk
                .board()
                .counters()
                .diagonals(row as usize, self.walk.board().columns()[row as usize])
        };
        let family = usize::from(square(rows[0])[1] == square(rows[1])[1]);
        let marked = square(rows[0])[family];
        rows.swap(run.random.index(queens), queens - 1);
        for (&row, partner) in rows[..queens - 1].iter().zip(&mut *partners) {
            *partner = run.random.other(n, row as usize) as u32;
            // On a diagonal with most of the queens, any other row must do.
            while 2 * queens <= n && square(*partner)[family] == marked {
                *partner = run.random.other(n, row as usize) as u32;
            }
        }
        run.spend(queens);
        let swaps = rows[..queens - 1]
            .iter()
            .zip(&partners[..queens - 1])
            .map(|(&row, &partner)| (row as usize, partner as usize));
        let delta = self.walk.delta_of(swaps.clone());
        if !accept(delta, run) {
            return Ok(0);
        }
        swaps.for_each(|(row, partner)| self.occupants.swap(&mut self.walk, row, partner));
        self.walk.report(run).map(|()| delta)
    }
}
