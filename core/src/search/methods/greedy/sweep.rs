//! Fills blocks of sixteen rows from a few dozen combs of columns.
//!
//! A block deals its rows to the lanes at random. One visit to a comb then tests 256 squares with
//! two loads, and places up to sixteen queens. Each block visits an old comb, which has few columns
//! left, and then young ones until it is full. A comb's diagonals move on with the rows, so memory
//! is read in a few dozen streams rather than at random.
//!
//! The columns that an old comb still has when it leaves are strays. They wait at the end of the
//! caller's array, and each block offers its rows to a few of them.

use super::super::prelude::*;
use super::supply::{COMB_COLUMNS, Comb, PITCH, Supply};
use crate::board::Marks;
use crate::simd::{Kernel, LANES, Lanes, Vector, prefetch};
use crate::{Level, Random};

/// Below this, setting a sweep up takes longer than it saves.
pub(super) const LEAST_N: u32 = 10_000;

/// More slots spread the queens more evenly over the diagonals, but touch more memory.
const MOST_SLOTS: u32 = 32;
/// A comb is old once it has no more columns than this.
const OLD: u32 = 96;
const MOST_STRAYS_TRIED: usize = 4;
/// Ways to deal rows to lanes, drawn once for each attempt.
const DEALS: usize = 16;
/// Blocks in a step.
const BLOCKS: u32 = 64;

pub(super) struct Sweep<'a> {
    supply: Supply<'a>,
    /// A young and an old comb in each of a power of two of slots.
    slots: &'a mut [[Comb; 2]],
    /// Each lane's row in the block, and each row's lane.
    deals: &'a mut [[Lanes; 2]],
    /// The rows before this one are placed.
    row: usize,
    strays: usize,
    /// Whether no further block will be filled.
    stopped: bool,
    /// The combs of the slots, and the columns, that `release` has dealt with.
    emptied: usize,
    released: usize,
    level: Level,
}

impl<'a> Sweep<'a> {
    pub(super) fn carve(arena: &mut Arena<'a>, settings: &Settings) -> Self {
        let slots = (settings.n / 4096).next_power_of_two().clamp(4, MOST_SLOTS);
        Self {
            supply: Supply::carve(arena, settings.n),
            slots: arena.aligned_array(slots),
            deals: arena.aligned_array(DEALS as u32),
            row: 0,
            strays: 0,
            stopped: false,
            emptied: 0,
            released: 0,
            level: settings.simd,
        }
    }

    pub(super) fn prepare(&mut self, call: u32) {
        self.supply.prepare(call);
    }

    pub(super) fn begin(&mut self, random: &mut Random) {
        (self.row, self.strays, self.stopped) = (0, 0, false);
        (self.emptied, self.released) = (0, 0);
        self.supply.begin(random);
        for slot in self.slots.iter_mut() {
            let none = bytemuck::Zeroable::zeroed();
            *slot = [self.supply.draw(random).unwrap_or(none), none];
        }
        for [rows, lanes] in self.deals.iter_mut() {
            random.permutation(rows);
            (0..).zip(*rows).for_each(|(lane, row)| lanes[row as usize] = lane);
        }
    }

    pub(super) fn row(&self) -> usize {
        self.row
    }

    /// Places some blocks and returns their queens: none if the sweep can go no further.
    pub(super) fn advance(
        &mut self,
        marks: &mut Marks<'_>,
        run: &mut Run<'_>,
    ) -> Result<u32, Halt> {
        self.level.run(Advance { sweep: self, marks, run })
    }

    /// Ends the sweep a comb at a time, putting its free columns into the rows not placed yet.
    /// Returns whether that was the last.
    pub(super) fn release(&mut self, run: &mut Run<'_>) -> bool {
        run.spend(COMB_COLUMNS as usize / 4);
        let take = |column| {
            run.columns[self.row + self.released] = column;
            self.released += 1;
        };
        self.stopped = true;
        let Some(comb) = self.slots.as_flattened().get(self.emptied) else {
            return self.supply.release(take);
        };
        comb.empty_into(!0, take);
        self.emptied += 1;
        false
    }

    /// Makes a slot's young comb its old one, and draws a new one. Fails if there is none.
    #[inline(always)]
    fn renew<V: Vector>(&mut self, slot: usize, marks: &Marks<'_>, run: &mut Run<'_>) -> bool {
        let Some(fresh) = self.supply.draw(&mut run.random) else { return false };
        let [young, old] = &mut self.slots[slot];
        old.empty_into(V::new(old.teeth).nonzero(), |column| {
            self.strays += 1;
            run.columns[run.columns.len() - self.strays] = column;
        });
        (*old, *young) = (*young, fresh);
        if let Some(next) = self.supply.next() {
            let [sums, differences] = marks.bits(self.row, next);
            for line in [0, 64, 128] {
                prefetch(marks.bytes, sums / 8 + line);
                prefetch(marks.bytes, (differences / 8 + 64).wrapping_sub(line));
            }
        }
        true
    }

    /// Fills the next block within `allowed` evaluations, or leaves it empty. Returns the
    /// evaluations made, and whether it is full.
    #[inline(always)]
    fn fill<V: Vector>(
        &mut self,
        marks: &mut Marks<'_>,
        run: &mut Run<'_>,
        allowed: u64,
    ) -> (usize, bool) {
        // A copy of the deal on the stack would be misaligned, and stall the first visit.
        let deal = run.random.index(DEALS);
        let mut block = Block::new(self.row, V::new(self.deals[deal][0]));
        let (n, slots) = (run.size(), self.slots.len());
        let mut made = self.strays.div_ceil(32).min(MOST_STRAYS_TRIED);
        for _ in 0..made {
            let stray = n - 1 - run.random.index(self.strays);
            if block.offer(marks, run.columns[stray], &self.deals[deal][0], &mut run.random) {
                run.columns[stray] = run.columns[n - self.strays];
                self.strays -= 1;
            }
        }
        let home = self.row / LANES;
        block.visit(marks, &mut self.slots[home & (slots - 1)][1], slots);
        made += 1;
        for turn in 0.. {
            let slot = (home + turn) & (slots - 1);
            block.visit(marks, &mut self.slots[slot][0], slots);
            made += 1;
            // After a whole round, the young combs all lie on full diagonals: others must come.
            let due = self.slots[slot][0].free <= OLD || turn >= slots;
            let dry = due && !self.renew::<V>(slot, marks, run);
            if block.pending == 0 || made as u64 >= allowed || dry && turn >= slots {
                break;
            }
        }
        let columns = block.columns();
        if block.pending == 0 {
            columns.permute(V::new(self.deals[deal][1])).store(run.columns, self.row);
            self.row += LANES;
        } else {
            self.undo(marks, run, deal, &columns.lanes(), block.pending);
        }
        (made, block.pending == 0)
    }

    /// Lifts the queens of a block that could not be filled. Their columns become strays.
    #[cold]
    fn undo(
        &mut self,
        marks: &mut Marks<'_>,
        run: &mut Run<'_>,
        deal: usize,
        columns: &Lanes,
        pending: u16,
    ) {
        for lane in (0..LANES).filter(|lane| pending >> lane & 1 == 0) {
            marks.toggle(self.row + self.deals[deal][0][lane] as usize, columns[lane]);
            self.strays += 1;
            run.columns[run.columns.len() - self.strays] = columns[lane];
        }
    }
}

/// Sixteen rows being filled.
struct Block<V> {
    first_row: usize,
    /// Each lane's row, counted from the block's first row and from its last.
    down: V,
    up: V,
    /// The lanes whose row has no queen yet.
    pending: u16,
    /// A lane's column is its start plus the position of its bit.
    starts: V,
    bits: V,
}

impl<V: Vector> Block<V> {
    #[inline(always)]
    fn new(first_row: usize, down: V) -> Self {
        let (up, none) = (down.xor(V::splat(LANES as u32 - 1)), V::splat(0));
        Self { first_row, down, up, pending: !0, starts: none, bits: none }
    }

    /// The lowest bits of the marks that the block's squares in `column` lie on.
    #[inline(always)]
    fn marks_from(&self, marks: &Marks<'_>, column: u32) -> [usize; 2] {
        let [sum, difference] = marks.bits(self.first_row, column);
        [sum, difference - (LANES - 1)]
    }

    /// Gives each pending row the first open column of its tooth.
    #[inline(always)]
    fn visit(&mut self, marks: &mut Marks<'_>, comb: &mut Comb, slots: usize) {
        let [sums_at, differences_at] = self.marks_from(marks, comb.first).map(|bit| bit / 8);
        // The comb's next visit comes a block for each slot later.
        let ahead = slots * LANES / 8;
        prefetch(marks.bytes, sums_at + 64 + ahead);
        prefetch(marks.bytes, differences_at.wrapping_sub(ahead));
        let sums = V::from_bytes(line(marks, sums_at));
        let differences = V::from_bytes(line(marks, differences_at));
        let teeth = V::new(comb.teeth);
        let open = teeth.without(sums.shr(self.down).or(differences.shr(self.up)));
        let placed = open.nonzero() & self.pending;
        let queens = open.lowest_bit().keep(placed);
        *line(marks, sums_at) = sums.or(queens.shl(self.down)).to_bytes();
        *line(marks, differences_at) = differences.or(queens.shl(self.up)).to_bytes();
        comb.teeth = teeth.xor(queens).lanes();
        comb.free -= placed.count_ones();
        self.note(placed, V::ramp(comb.first, PITCH), queens);
    }

    /// Gives one column to a random pending row where it is open, if there is one.
    #[inline(always)]
    fn offer(
        &mut self,
        marks: &mut Marks<'_>,
        column: u32,
        rows: &Lanes,
        random: &mut Random,
    ) -> bool {
        let [sums, differences] =
            self.marks_from(marks, column).map(|bit| Marks::window(marks.bytes, bit));
        let attacked = V::splat(sums).shr(self.down).or(V::splat(differences).shr(self.up));
        let open = !attacked.and(V::splat(1)).nonzero() & self.pending;
        if open != 0 {
            let turn = random.bits() % LANES as u32;
            let lane = (open.rotate_right(turn).trailing_zeros() + turn) as usize % LANES;
            marks.toggle(self.first_row + rows[lane] as usize, column);
            self.note(1 << lane, V::splat(column), V::splat(1).keep(1 << lane));
        }
        open != 0
    }

    #[inline(always)]
    fn note(&mut self, placed: u16, starts: V, bits: V) {
        self.pending ^= placed;
        self.starts = self.starts.or(starts.keep(placed));
        self.bits = self.bits.or(bits);
    }

    #[inline(always)]
    fn columns(&self) -> V {
        self.starts.add(self.bits.bit_position())
    }
}

#[inline(always)]
fn line<'m>(marks: &'m mut Marks<'_>, at: usize) -> &'m mut [u8; 4 * LANES] {
    &mut marks.bytes[at..at + 4 * LANES].as_chunks_mut().0[0]
}

struct Advance<'s, 'a, 'm, 'r> {
    sweep: &'s mut Sweep<'a>,
    marks: &'s mut Marks<'m>,
    run: &'s mut Run<'r>,
}

impl Kernel for Advance<'_, '_, '_, '_> {
    type Output = Result<u32, Halt>;

    #[inline(always)]
    fn run<V: Vector>(self) -> Self::Output {
        let Self { sweep, marks, run } = self;
        let most = if run.observed { 1 } else { BLOCKS };
        let blocks = (run.iterations_left() / LANES as u64).min(most.into());
        let mut placed = 0;
        for _ in 0..blocks {
            let allowed = run.evaluations_left();
            if sweep.stopped
                || sweep.supply.next().is_none()
                || allowed < MOST_STRAYS_TRIED as u64 + 2
            {
                break;
            }
            let (made, full) = sweep.fill::<V>(marks, run, allowed);
            run.evaluate(made)?;
            run.record((run.size() - sweep.row) as u64);
            sweep.stopped = !full;
            placed += if full { LANES as u32 } else { 0 };
            if run.budget == 0 {
                break;
            }
        }
        Ok(placed)
    }
}
