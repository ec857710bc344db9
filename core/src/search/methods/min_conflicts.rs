//! Minimum conflicts: an attacked queen moves along its row to the square with fewest attackers.
//!
//! Unlike a swap, that may put two queens in a column, so columns have counters too.

use super::prelude::*;
use crate::Random;

const INIT: Parameter = Init::Refinement.parameter();

pub(super) static ALGORITHM: Algorithm = Algorithm {
    name: "min-conflicts",
    summary: "Moves an attacked queen to the least attacked square of its row",
    source: "Minton, Johnston, Philips and Laird, Minimizing Conflicts, 1992",
    parameters: &[INIT],
    lay_out,
    ..SEARCH
};

/// Moves without a better board before a restart.
const PATIENCE: u64 = 400;

fn lay_out<'a>(arena: &mut Arena<'a>, setup: &Setup<'_>) -> Option<Placed<'a>> {
    let n = setup.n;
    let method = MinConflicts {
        columns: arena.array(n),
        counters: Counters::carve(arena, n),
        in_column: arena.array(n),
        initialiser: Initialiser::new(setup.choice(&INIT)),
        level: setup.simd,
        pairs: 0,
        patience: Patience::new(PATIENCE),
    };
    Some(arena.place(method)?)
}

struct MinConflicts<'a> {
    columns: &'a mut [u32],
    counters: Counters<'a>,
    in_column: &'a mut [u32],
    initialiser: Initialiser,
    level: crate::Level,
    pairs: u64,
    patience: Patience,
}

impl MinConflicts<'_> {
    /// One of the least attacked squares of a row, and the queens that attack it.
    fn least_attacked(&self, row: usize, random: &mut Random) -> (u32, u32) {
        let (n, counters) = (self.columns.len(), &self.counters);
        if counters.has_excess() {
            let exact = (0..).zip(&*self.in_column);
            return draw_fewest(
                exact.map(|(column, own)| own + counters.at(row, column).iter().sum::<u32>()),
                random,
            );
        }
        let [sums, differences] = counters.bytes().map(|bytes| bytes[row..row + n].iter());
        let lines = self.in_column.iter().zip(sums).zip(differences.rev());
        draw_fewest(lines.map(|((a, &b), &c)| a + u32::from(b) + u32::from(c)), random)
    }

    /// The attacking pairs, while no two queens share a column.
    fn count_pairs(&self) -> u64 {
        self.counters.conflicts(Objective::Pairs, self.level)
    }
}

#[inline]
fn draw_fewest(attackers: impl Iterator<Item = u32> + Clone, random: &mut Random) -> (u32, u32) {
    let fewest = attackers.clone().min().unwrap_or_default();
    let ties = attackers.clone().filter(|&attackers| attackers == fewest).count();
    let mut best = (0..).zip(attackers).filter(|&(_, attackers)| attackers == fewest);
    best.nth(random.index(ties)).unwrap_or_default()
}

impl Method for MinConflicts<'_> {
    fn start(&mut self, run: &mut Run<'_>, _: u32) -> Result<bool, Halt> {
        if !self.initialiser.advance(self.columns, &mut self.counters, run) {
            return Ok(false);
        }
        self.in_column.fill(1);
        self.pairs = self.count_pairs();
        self.patience.reset();
        run.score(self.columns, self.pairs).map(|()| true)
    }

    /// An iteration is a move, and evaluates every square of a row.
    fn step(&mut self, run: &mut Run<'_>) -> Result<u32, Halt> {
        let n = run.size();
        run.evaluate(n)?;
        // At least two queens are attacked, so this takes at most n / 2 draws on average.
        let (row, old) = loop {
            let row = run.random.index(n);
            let column = self.columns[row];
            if self.in_column[column as usize] > 1 || self.counters.is_attacked(row, column) {
                break (row, column as usize);
            }
        };
        self.counters.remove(row, old as u32);
        self.in_column[old] -= 1;
        let [sum, difference] = self.counters.at(row, old as u32);
        let (new, fewest) = self.least_attacked(row, &mut run.random);
        let removed = self.in_column[old] + sum + difference - fewest;
        run.note_move(Some([row; 2]), -i64::from(removed), new as usize != old);
        self.pairs -= u64::from(removed);
        self.columns[row] = new;
        self.counters.add(row, new);
        self.in_column[new as usize] += 1;
        run.offer(self.columns, self.pairs)?;
        self.patience.check(self.pairs).map(|()| 1)
    }

    fn current<'s>(&'s self, _: &'s Run<'_>) -> &'s [u32] {
        self.columns
    }

    #[cfg(feature = "alloc")]
    fn explain(&self, run: &Run<'_>, why: &mut Explanation) {
        let step = &run.last_step;
        let Some([row, _]) = step.rows else { return };
        let (column, effect) = (why.number(self.columns[row] as usize), name_change(step.change));
        let queen = format!("The attacked queen of row {}", why.number(row));
        why.say(if step.is_made {
            format!("{queen} moves to column {column}, where the fewest queens attack it, which {effect}.")
        } else {
            format!("{queen} stays, as no square of its row has fewer attackers.")
        });
    }

    /// Queens that share a column move to the empty ones.
    fn settle(&mut self, run: &mut Run<'_>) {
        if !run.has_begun() {
            return run.ensure_board();
        }
        self.in_column.fill(0);
        run.columns.iter().for_each(|&column| self.in_column[column as usize] += 1);
        let mut empty = 0;
        for column in run.columns.iter_mut() {
            if self.in_column[*column as usize] > 1 {
                empty += self.in_column[empty..].iter().take_while(|&&queens| queens > 0).count();
                self.in_column[*column as usize] -= 1;
                self.in_column[empty] = 1;
                *column = empty as u32;
            }
        }
        self.counters.recount(run.columns);
        run.statistics.best_conflicts = self.count_pairs();
        if run.statistics.best_conflicts == 0 {
            run.status = crate::Status::Solved;
        }
    }
}
