//! The phases of the default search on a large board.
//!
//! On a board of millions, the rounds of the schedule first fill nearly all rows. Then each class
//! of columns in turn fills rows until its pool is almost empty, and the placer takes what they
//! leave.

use super::super::prelude::*;
use super::batch::Stop;
use super::block::LanePermutations;
use super::clearing::{bytes_per_call, clear_marks};
use super::column_class::ColumnClass;
use super::column_queue::{COMB_COLUMNS, SPAN};
use super::partition::Partition;
use super::placer::Placer;
use super::schedule::{Round, classes};
use crate::simd::LANES;
use crate::threads;

/// Below this, setting the combs up takes longer than it saves.
pub(super) const LEAST_N: u32 = 10_000;

/// A class stops filling rows when it has fewer columns than this in its combs.
const LEAST_COLUMNS: usize = 1024;

#[derive(Clone, Copy)]
enum Phase {
    Starting,
    Round(Round),
    /// This class fills the next rows.
    Alone(usize),
    /// This class is the next to list its free columns in the rows that have no queen.
    Releasing(usize),
    Placing,
}

pub(super) struct BlockPlacer<'a> {
    placer: Placer<'a>,
    classes: &'a mut [ColumnClass<'a>],
    permutations: &'a mut [LanePermutations],
    threads: usize,
    phase: Phase,
    /// The rows before this one are placed.
    row: usize,
    /// The row that gets the next free column, while the classes release theirs.
    free: usize,
}

impl<'a> BlockPlacer<'a> {
    pub(super) fn lay_out(arena: &mut Arena<'a>, setup: &Setup<'_>) -> Option<Placed<'a>> {
        let count = classes(setup.n);
        let method = Self {
            placer: Placer::carve(arena, setup),
            permutations: arena.aligned_array(1u32),
            classes: arena
                .place_each(count, |arena, class| ColumnClass::carve(arena, setup, class))
                .unwrap_or_default(),
            threads: threads::wanted(setup.threads, count as u64 / 2),
            phase: Phase::Starting,
            row: 0,
            free: 0,
        };
        Some(arena.place(method)?)
    }

    /// Goes on to the next round, unless a limit would end its section early. `uncounted` queens
    /// are placed, but not yet among the iterations.
    fn enter_round(&mut self, last: Option<Round>, run: &mut Run<'_>, uncounted: usize) {
        let left = run.iterations_left() - uncounted as u64;
        let next = Round::after(last, run.size() as u32, &mut run.random);
        let Some(round) = next.filter(|round| (round.end - round.start) as u64 <= left) else {
            return self.phase = Phase::Alone(0);
        };
        let share = run.evaluations_left() / (self.classes.len() as u64 / 2);
        round.members(self.classes).for_each(|(class, row)| class.enter_round(row, share));
        self.phase = Phase::Round(round);
    }

    /// Goes on with a round, and returns the queens placed. The run gets its counts only at the end
    /// of the round, so that they too do not depend on the threads.
    fn fill_round(&mut self, round: Round, run: &mut Run<'_>) -> Result<usize, Halt> {
        // Several threads finish the round. One thread works on one class, within the budget.
        let (at_once, budget) =
            if self.threads > 1 { (usize::MAX, u64::MAX) } else { (1, run.budget) };
        let partitions = round.partitions(&mut self.placer.marks, run.columns);
        let members = round.members(self.classes).map(|(class, _)| class).zip(partitions);
        let busy = members.filter(|(class, _)| class.is_busy(&round));
        let permutations = &self.permutations[0];
        threads::each(self.threads, busy.take(at_once), |(class, mut partition)| {
            class.fill_stripes(&round, &mut partition, permutations, budget);
        });
        let (mut evaluations, mut halt, mut unfinished) = (0, None, false);
        for (class, _) in round.members(self.classes) {
            run.spend(core::mem::take(&mut class.uncharged));
            evaluations += class.evaluations;
            halt = halt.or(class.halt);
            unfinished |= class.is_busy(&round);
        }
        if unfinished {
            return Ok(0);
        }
        run.evaluate(evaluations)?;
        halt.map_or(Ok(()), Err)?;
        let placed = if round.is_second { round.end - round.start } else { 0 };
        self.row += placed;
        self.enter_round(Some(round), run, placed);
        Ok(placed)
    }

    /// Goes on with one class's batch, anywhere on the board. Returns the queens placed.
    fn fill_alone(&mut self, class: usize, run: &mut Run<'_>) -> Result<usize, Halt> {
        let filler = &mut self.classes[class].filler;
        if filler.rows() == 0 {
            let left = filler.pool.left();
            let most = (left / 4).min(filler.most_rows()) as u64;
            let rows = most.min(run.iterations_left()) as usize / LANES * LANES;
            if rows == 0 || left < LEAST_COLUMNS {
                self.pass_on(class, run);
                return Ok(0);
            }
            filler.begin_batch(self.row, rows, self.row + rows);
        }
        let (rows, left) = (filler.rows(), run.evaluations_left());
        let budget = left.min(run.budget.max(2));
        let mut unused = budget;
        let mut partition = Partition::whole(&mut self.placer.marks, run.columns);
        let stop = filler.fill(&mut partition, &self.permutations[0], &mut unused);
        if stop == Stop::Stuck {
            self.free = self.row + filler.abandon_batch(&mut partition, &self.permutations[0]);
            self.phase = Phase::Releasing(0);
        }
        run.evaluate((budget - unused) as usize)?;
        match stop {
            Stop::Paused if budget == left => Err(Halt::Limit),
            Stop::Paused | Stop::Stuck => Ok(0),
            Stop::Full => {
                self.row += rows;
                Ok(rows)
            }
        }
    }

    /// Lets the next class go on, with the columns that this one has left.
    fn pass_on(&mut self, class: usize, run: &mut Run<'_>) {
        self.free = self.row;
        self.phase = match &mut self.classes[class..] {
            [this, next, ..] => {
                next.filler.pool.inherit(&mut this.filler.pool, &mut run.random);
                run.spend(COMB_COLUMNS as usize);
                Phase::Alone(class + 1)
            }
            _ => Phase::Releasing(0),
        };
    }

    /// Lists some free columns of a class. After the last class come the columns in no comb.
    fn release(&mut self, class: usize, run: &mut Run<'_>) {
        run.spend(COMB_COLUMNS as usize / 4);
        let n = run.size() as u32;
        let take = |column| {
            run.columns[self.free] = column;
            self.free += 1;
        };
        if let Some(ColumnClass { filler, .. }) = self.classes.get_mut(class) {
            let emptied = filler.pool.release(&mut filler.random, take);
            self.phase = Phase::Releasing(class + usize::from(emptied));
        } else {
            (n / SPAN * SPAN..n).for_each(take);
            self.placer.resume_at(self.row);
            (self.phase, run.event) = (Phase::Placing, Some(Event::Phase));
        }
    }
}

impl Method for BlockPlacer<'_> {
    #[cfg(feature = "alloc")]
    const STALL: &'static str = Placer::STALL;

    fn start(&mut self, run: &mut Run<'_>, call: u32) -> Result<bool, Halt> {
        run.record(run.size() as u64);
        (self.phase, self.row) = (Phase::Starting, 0);
        if let Some(permutation) = self.permutations[0].get_mut(call as usize) {
            permutation.draw(&mut run.random);
            run.spend(LANES);
            return Ok(false);
        }
        let call = call - self.permutations[0].len() as u32;
        // There are 128 bytes of marks for each comb, so the queues are ready when the marks are.
        for class in self.classes.iter_mut() {
            class.filler.pool.queue.prepare(call, bytes_per_call(self.threads) / 128);
        }
        if !clear_marks(&mut self.placer.marks, run, call, self.threads) {
            return Ok(false);
        }
        for class in self.classes.iter_mut() {
            class.filler.begin(u64::from(run.random.bits()) << 32 | u64::from(run.random.bits()));
        }
        self.enter_round(None, run, 0);
        Ok(true)
    }

    /// An iteration places a queen. An evaluation tests one column, or one comb, for a block of rows.
    #[inline]
    fn step(&mut self, run: &mut Run<'_>) -> Result<u32, Halt> {
        let placed = match self.phase {
            Phase::Starting | Phase::Placing => return self.placer.step(run),
            Phase::Round(round) => self.fill_round(round, run)?,
            Phase::Alone(class) => self.fill_alone(class, run)?,
            Phase::Releasing(class) => {
                self.release(class, run);
                0
            }
        };
        run.record((run.size() - self.row) as u64);
        Ok(placed as u32)
    }

    fn current<'s>(&'s self, run: &'s Run<'_>) -> &'s [u32] {
        match self.phase {
            Phase::Placing => self.placer.current(run),
            _ => &run.columns[..self.row],
        }
    }

    #[cfg(feature = "alloc")]
    fn explain(&self, run: &Run<'_>, why: &mut Explanation) {
        match self.phase {
            Phase::Placing if run.event == Some(Event::Phase) => {
                why.say("The last rows go a queen at a time.")
            }
            Phase::Placing => self.placer.explain(run, why),
            _ => why.say("Rows take free columns that nothing attacks, sixteen rows at a time."),
        }
    }

    /// The marks serve as scratch.
    fn settle(&mut self, run: &mut Run<'_>) {
        match self.phase {
            Phase::Placing => self.placer.settle(run),
            _ => run.scatter_after(self.row, self.placer.marks.bytes),
        }
    }
}
