//! QS4 as published, the yardstick for the default search.
//!
//! For 3.08 n tries, the next row takes a random free column if no diagonal attacks it. The rows
//! left over are filled at random, and each swaps with random partners until neither is attacked.

use super::prelude::*;
use crate::Random;
use crate::search::operators::init::ROWS_PER_CALL;
use crate::simd::prefetch;

pub(super) static ALGORITHM: Algorithm = Algorithm {
    name: "sosic-gu",
    summary: "QS4: conflict-free random placement, then swaps for the last few queens",
    source: "Sosic and Gu, 3,000,000 Queens in Less Than One Minute, 1991",
    max_n: u32::MAX,
    lay_out,
    ..SEARCH
};

const TRIES_PER_100_QUEENS: u64 = 308;
/// The swaps that one row may try before a restart.
const MOST_SWAPS: u32 = 7000;
/// How many draws ahead a column is prefetched.
const AHEAD: u32 = 8;
const TRIES_PER_STEP: u64 = 1024;
const LEAST_N_BEYOND_CACHE: usize = 1 << 18;

fn lay_out<'a>(arena: &mut Arena<'a>, setup: &Setup<'_>) -> Option<Placed<'a>> {
    let counters = Counters::carve(arena, setup.n);
    Some(arena.place(SosicGu { counters, ahead: Random::new(0), row: 0, tries: 0, swaps: None })?)
}

struct SosicGu<'a> {
    counters: Counters<'a>,
    ahead: Random,
    /// The rows before this one are settled.
    row: usize,
    /// Tries left for placing.
    tries: u64,
    /// Once every queen is on the board, the swaps tried for this row.
    swaps: Option<u32>,
}

impl SosicGu<'_> {
    /// Makes a batch of tries, and returns the rows that they settled.
    fn place(&mut self, run: &mut Run<'_>) -> Result<usize, Halt> {
        let (mut row, n) = (self.row, run.size());
        let rows =
            if run.observed { 1 } else { run.iterations_left().min(TRIES_PER_STEP) as usize };
        let end = n.min(row + rows);
        let budget = self.tries.min(run.evaluations_left()).min(TRIES_PER_STEP);
        let (mut random, mut ahead, mut tried) = (run.random.clone(), self.ahead.clone(), 0);
        let mut area = 0;
        while row < end && tried < budget {
            // The draws do not depend on the board, so a copy of the stream can run ahead of them
            // and fetch the columns that later tries will look at.
            prefetch(run.columns, row + ahead.index(n - row));
            let other = row + random.index(n - row);
            if n >= LEAST_N_BEYOND_CACHE && row + 1 < n {
                // The next try is for this row or the next, so the counters of both are fetched.
                for row in [row, row + 1] {
                    let column = run.columns[row + random.clone().index(n - row)];
                    self.counters.prefetch(row, column);
                }
            }
            tried += 1;
            area += run.statistics.best_conflicts.min((n - row) as u64);
            if self.counters.is_open(row, run.columns[other]) {
                run.columns.swap(row, other);
                self.counters.add(row, run.columns[row]);
                row += 1;
            }
        }
        (run.random, self.ahead, self.tries) = (random, ahead, self.tries - tried);
        if tried > 0 || self.tries > 0 {
            return run.evaluate_with_area(tried.max(1) as usize, area).map(|()| row - self.row);
        }
        for row in row..n {
            run.columns.swap(row, row + run.random.index(n - row));
            self.counters.add(row, run.columns[row]);
        }
        (self.swaps, run.event) = (Some(0), Some(Event::Phase));
        Ok(0)
    }

    fn repair(&mut self, run: &mut Run<'_>, swaps: u32) -> Result<bool, Halt> {
        let (row, counters) = (self.row, &mut self.counters);
        if !counters.is_attacked(row, run.columns[row]) {
            self.swaps = Some(0);
            return Ok(true);
        }
        if swaps == MOST_SWAPS {
            return Err(Halt::Stalled);
        }
        run.evaluate(1)?;
        self.swaps = Some(swaps + 1);
        let other = run.random.other(run.size(), row);
        counters.swap(run.columns, row, other);
        if [row, other].iter().any(|&row| counters.is_attacked(row, run.columns[row])) {
            counters.swap(run.columns, row, other);
        }
        Ok(false)
    }
}

impl Method for SosicGu<'_> {
    #[cfg(feature = "alloc")]
    const STALL: &'static str = "An attacked queen has tried thousands of swaps in vain";

    fn start(&mut self, run: &mut Run<'_>, call: u32) -> Result<bool, Halt> {
        let (n, given, first) =
            (run.size(), run.starts_from_given(), call as usize * ROWS_PER_CALL);
        (self.row, self.tries) = (0, (n as u64 * TRIES_PER_100_QUEENS).div_ceil(100));
        let rows = first..first + ROWS_PER_CALL.min(n - first);
        self.counters.clear_part(rows.clone());
        run.spend(rows.len());
        // Later attempts draw at random from whatever order the last one left.
        if !given && !run.has_begun() {
            rows.clone().for_each(|row| run.columns[row] = row as u32);
        }
        if rows.end < n {
            return Ok(false);
        }
        self.swaps = given.then_some(0);
        if given {
            self.counters.recount(run.columns);
        }
        self.ahead = run.random.clone();
        (0..AHEAD).for_each(|_| _ = self.ahead.bits());
        run.record(n as u64);
        Ok(true)
    }

    /// An iteration settles a row, and an evaluation is a try or a swap.
    #[inline]
    fn step(&mut self, run: &mut Run<'_>) -> Result<u32, Halt> {
        let settled = match self.swaps {
            None => self.place(run)?,
            Some(swaps) => self.repair(run, swaps)?.into(),
        };
        self.row += settled;
        run.record((run.size() - self.row) as u64);
        Ok(settled as u32)
    }

    fn current<'s>(&'s self, run: &'s Run<'_>) -> &'s [u32] {
        &run.columns[..if self.swaps.is_some() { run.size() } else { self.row }]
    }

    #[cfg(feature = "alloc")]
    fn explain(&self, run: &Run<'_>, why: &mut Explanation) {
        let row = why.number(self.row.saturating_sub(1));
        why.say(match self.swaps {
            None => format!("Row {row} draws free columns at random until it has one that nothing attacks."),
            Some(_) if run.event == Some(Event::Phase) => {
                "The tries are used up, so the remaining rows take the free columns at random.".into()
            }
            Some(_) => format!("Row {row} is settled: if it was attacked, it tried random swaps until one left both queens safe."),
        });
    }
}
