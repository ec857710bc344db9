//! Finishes a partial board by ejection chains.
//!
//! A row without a queen takes a square that one queen attacks. That queen leaves and does the
//! same, until one finds a square that nothing attacks. A search like Dijkstra's finds a cheap
//! chain, with the prices as its potentials.

use bytemuck::{Pod, Zeroable};

use super::costs::{CLOSED, Costs, NONE, line_count, lines};
use super::prices::Prices;
use crate::memory::Arena;

/// The last move of a chain.
#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
struct Move {
    /// About what the chain adds to the board's cost. It is exact for a chain that has ended.
    estimate: i64,
    row: u32,
    column: u32,
}

const UNREACHED: Move = Move { estimate: i64::MAX, row: NONE, column: NONE };

/// The estimate of a row that has been expanded: no later chain can lower it.
const SETTLED: i64 = i64::MIN;

/// How the board stands after a step.
pub(super) enum Progress {
    Working,
    Full,
    Stuck,
}

pub(super) struct EjectionChains<'a> {
    pub(super) columns: &'a mut [u32],
    /// The row of the queen on each line.
    holders: &'a mut [u32],
    /// The rows without a queen are the first `waiting` of these.
    queue: &'a mut [u32],
    waiting: usize,
    /// For each row, the cheapest known move that ejects its queen.
    ejections: &'a mut [Move],
    /// The cheapest known move that ejects none.
    ending: Move,
    expanded: usize,
    /// How many rows the last chain tries before it accepts any ending.
    effort: usize,
}

impl<'a> EjectionChains<'a> {
    pub(super) fn carve(arena: &mut Arena<'a>, n: usize) -> Self {
        Self {
            columns: arena.array(n as u64),
            holders: arena.array(line_count(n)),
            queue: arena.array(n as u64),
            waiting: 0,
            ejections: arena.array(n as u64),
            ending: UNREACHED,
            expanded: 0,
            effort: 0,
        }
    }

    /// Starts with a queen on each open square that `wanted_column` gives, unless it is attacked.
    pub(super) fn start(
        &mut self,
        effort: usize,
        mut wanted_column: impl FnMut(usize) -> Option<u32>,
    ) {
        let n = self.columns.len();
        self.holders.fill(NONE);
        (self.waiting, self.expanded, self.effort) = (0, 0, effort);
        for row in 0..n {
            let is_free = |&column: &u32| self.holders_of(row, column as usize) == [NONE; 3];
            if let Some(column) = wanted_column(row).filter(is_free) {
                self.columns[row] = column;
                self.mark(row as u32, column, row as u32);
            } else {
                self.queue[self.waiting] = row as u32;
                self.waiting += 1;
            }
        }
    }

    /// Tries the squares of one row. `least` has about the least priced cost of each row.
    pub(super) fn step(
        &mut self,
        costs: &Costs<'_>,
        prices: &Prices<'_>,
        least: &[i64],
    ) -> Progress {
        let Some(&root) = self.queue[..self.waiting].last() else { return Progress::Full };
        if self.expanded == 0 {
            self.ejections.fill(UNREACHED);
            self.ending = UNREACHED;
            self.expand(root as usize, 0, costs, prices, least);
        }
        let open = self.ejections.iter().enumerate().filter(|(_, by)| by.estimate != SETTLED);
        let next = open.map(|(row, by)| (by.estimate, row)).min();
        // While many rows wait, free squares are many, and the first chains are nearly the best.
        let is_enough = self.ending.row != NONE && self.expanded * self.waiting > self.effort;
        match next.filter(|&(estimate, _)| estimate < self.ending.estimate && !is_enough) {
            Some((estimate, row)) => {
                let spent = estimate + self.diagonal_prices(row, prices);
                self.expand(row, spent, costs, prices, least);
            }
            None if self.ending.row == NONE => return Progress::Stuck,
            None => self.commit(),
        }
        Progress::Working
    }

    /// Extends the chain that has ejected `row`, and has changed the cost by `spent`.
    fn expand(
        &mut self,
        row: usize,
        spent: i64,
        costs: &Costs<'_>,
        prices: &Prices<'_>,
        least: &[i64],
    ) {
        let reduced_cost =
            |row: usize, column: usize| costs.row(row)[column] + prices.all()[column] - least[row];
        self.ejections[row].estimate = SETTLED;
        self.expanded += 1;
        self.mark_chain(row as u32);
        for column in (0..costs.n).filter(|&column| costs.row(row)[column] != CLOSED) {
            let holders = self.holders_of(row, column);
            let ejected = holders[0].min(holders[1]).min(holders[2]);
            let is_settled =
                self.ejections.get(ejected as usize).is_some_and(|by| by.estimate == SETTLED);
            if is_settled || holders.iter().any(|&holder| holder != ejected && holder != NONE) {
                continue;
            }
            let mut estimate = spent + reduced_cost(row, column);
            let best = if ejected == NONE {
                &mut self.ending
            } else {
                // The ejected queen will likely save as much on its new diagonals as on its old.
                let ejected = ejected as usize;
                estimate -= reduced_cost(ejected, self.columns[ejected] as usize)
                    + self.diagonal_prices(ejected, prices);
                &mut self.ejections[ejected]
            };
            if estimate < best.estimate {
                *best = Move { estimate, row: row as u32, column: column as u32 };
            }
        }
        self.unmark_chain(row as u32);
    }

    fn commit(&mut self) {
        let Move { row, column, .. } = self.ending;
        self.mark_chain(row);
        self.mark(row, column, row);
        self.columns[row as usize] = column;
        self.for_each_move(row, |chains, by, _| chains.columns[by.row as usize] = by.column);
        (self.waiting, self.expanded) = (self.waiting - 1, 0);
    }

    /// Makes `holders`, but not `columns`, show the chain that ejects `last`.
    fn mark_chain(&mut self, last: u32) {
        self.for_each_move(last, |chains, _, ejected| {
            chains.mark(ejected, chains.columns[ejected as usize], NONE)
        });
        self.for_each_move(last, |chains, by, _| chains.mark(by.row, by.column, by.row));
    }

    fn unmark_chain(&mut self, last: u32) {
        self.for_each_move(last, |chains, by, _| chains.mark(by.row, by.column, NONE));
        self.for_each_move(last, |chains, _, ejected| {
            chains.mark(ejected, chains.columns[ejected as usize], ejected)
        });
    }

    /// Visits each move of the chain that ends at `ejected`, last first, with the row it ejects.
    fn for_each_move(&mut self, mut ejected: u32, visit: impl Fn(&mut Self, Move, u32)) {
        while self.ejections[ejected as usize].row != NONE {
            let by = self.ejections[ejected as usize];
            visit(self, by, ejected);
            ejected = by.row;
        }
    }

    #[inline(always)]
    fn holders_of(&self, row: usize, column: usize) -> [u32; 3] {
        lines(self.columns.len(), row, column).map(|line| self.holders[line])
    }

    fn mark(&mut self, row: u32, column: u32, holder: u32) {
        for line in lines(self.columns.len(), row as usize, column as usize) {
            self.holders[line] = holder;
        }
    }

    /// The prices of the two diagonals of a row's queen.
    fn diagonal_prices(&self, row: usize, prices: &Prices<'_>) -> i64 {
        let [_, sum, difference] = lines(self.columns.len(), row, self.columns[row] as usize);
        prices.all()[sum] + prices.all()[difference]
    }
}
