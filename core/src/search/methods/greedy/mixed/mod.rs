//! `greedy-mixed` on a large board: boards like those of QS4, without its cache misses.
//!
//! In QS4 each row in turn tries random free columns until one is open. Here rows are cut into
//! *sections* and columns into *stripes*. Each section in turn deals its rows to the stripes at
//! random, in the shares that QS4 would give them. A stripe then matches its rows with random free
//! columns of its own. Those squares lie in one *tile*, whose marks stay in the cache.
//!
//! A section is at most half as tall as a stripe is wide. So tiles that are two stripes apart share
//! no diagonal, and threads can fill all the even tiles of a section at once, and then the odd ones.
//! The placer takes the last rows.

mod order;
mod stripe;

use order::RandomOrder;
use stripe::{Release, Stripe, Tile};

use super::super::prelude::*;
use super::clearing::clear_marks;
use super::placer::Placer;
use crate::board::Families;
use crate::simd::{Kernel, LANES, Vector};
use crate::{Level, threads};

/// Below this, tiles have too few rows to pay.
pub(super) const LEAST_N: u32 = 1 << 15;

/// Below this, starting threads takes as long as it saves.
const LEAST_N_FOR_THREADS: u32 = 1 << 20;

const NARROWEST: u32 = 1 << 12;

/// The most rows of a section, so that its tiles take a fraction of a second.
const TALLEST: usize = 1 << 22;

/// The placer takes over when a tile would have fewer rows than this on average.
const LEAST_TILE_ROWS: usize = 64;

/// The rows that a thread writes to the board at a time.
const ROWS_PER_PIECE: usize = 1 << 13;

/// Narrow stripes follow the density of QS4 more closely. Once the marks outgrow the cache, wider
/// ones are quicker, since a tile uses each cache line more often.
fn stripe_width(n: u32) -> u32 {
    let most_stripes = if n <= 1 << 26 { 64 } else { 32 };
    (n / most_stripes).next_power_of_two().max(NARROWEST)
}

#[derive(Clone, Copy)]
enum Phase {
    Starting,
    /// Every other tile of the section is being filled: the first half of them, or the second.
    Filling {
        is_second: bool,
    },
    /// The section's queens are being written to the board, and so many rows are done.
    Writing(usize),
    /// This stripe is the next to list its free columns, from this row on.
    Releasing {
        stripe: usize,
        row: usize,
    },
    Placing,
}

pub(super) struct TilePlacer<'a> {
    placer: Placer<'a>,
    stripes: &'a mut [Stripe<'a>],
    /// The columns of each stripe but the last. It is a power of two.
    width: usize,
    level: Level,
    threads: usize,
    phase: Phase,
    /// The section's first row. The rows before it are placed.
    row: usize,
    /// The order of the section's rows. Each stripe gets a range of its places.
    order: RandomOrder,
    /// The column of each of those rows' queens, by place.
    queens: &'a mut [u32],
    /// Whether the section's even tiles or its odd ones come first. They take turns, since the
    /// later ones find fewer squares open.
    parity: usize,
}

impl<'a> TilePlacer<'a> {
    pub(super) fn lay_out(arena: &mut Arena<'a>, setup: &Setup<'_>) -> Option<Placed<'a>> {
        let (n, width) = (setup.n, stripe_width(setup.n));
        let count = n.div_ceil(width);
        let stripe = |arena: &mut Arena<'a>, index| {
            let first = index as u32 * width;
            Stripe::carve(arena, first, width.min(n - first))
        };
        let most_threads = if n < LEAST_N_FOR_THREADS { 1 } else { count / 2 };
        let method = Self {
            placer: Placer::carve(arena, setup),
            stripes: arena.place_each(count as usize, stripe).unwrap_or_default(),
            width: width as usize,
            level: setup.simd,
            threads: threads::wanted(setup.threads, most_threads.into()),
            phase: Phase::Starting,
            row: 0,
            order: RandomOrder::default(),
            queens: arena.aligned_array((width / 2).min(TALLEST as u32)),
            parity: 0,
        };
        Some(arena.place(method)?)
    }

    /// Begins the next section, unless too few rows or `iterations` are left for one.
    fn begin_section(&mut self, run: &mut Run<'_>, iterations: u64) {
        // The stripes' shares change quickly near the end, so the last sections are lower.
        let available: usize = self.stripes.iter().map(Stripe::available).sum();
        let most_rows = iterations.min((available / 3).min(self.queens.len()) as u64) as usize;
        if most_rows < LEAST_TILE_ROWS * self.stripes.len() {
            return self.phase = Phase::Releasing { stripe: 0, row: self.row };
        }
        self.order = RandomOrder::draw(1 << most_rows.ilog2(), &mut run.random);
        self.share_rows(available);
        (self.phase, self.parity) = (Phase::Filling { is_second: false }, 1 - self.parity);
    }

    /// Shares the section's rows among the stripes by weight, but gives none more than it can serve.
    fn share_rows(&mut self, mut available: usize) {
        let mut weight: u64 = self.stripes.iter().map(Stripe::weight).sum();
        let mut rows = self.order.len();
        for stripe in self.stripes.iter_mut() {
            let share = (rows as u64 * stripe.weight() + weight / 2) / weight;
            available -= stripe.available();
            stripe.quota =
                (share as usize).clamp(rows.saturating_sub(available), stripe.available());
            stripe.evaluations = None;
            (rows, weight) = (rows - stripe.quota, weight - stripe.weight());
        }
    }

    /// Goes on with every other tile, and returns whether all of those are full. Several threads
    /// finish them, and one thread fills one tile.
    fn fill_tiles(&mut self, run: &mut Run<'_>, parity: usize) -> bool {
        let Families { sums, differences, middle } = self.placer.marks.families();
        let (order, level, first_column) = (&self.order, self.level, parity * self.width);
        let sums = sums[(self.row + first_column) / 8..].chunks_mut(2 * self.width / 8);
        let lowest_difference = middle + first_column - (self.row + order.len());
        let differences = differences[lowest_difference / 8..].chunks_mut(2 * self.width / 8);
        let (mut rest, mut end) = (&mut *self.queens, 0);
        let shares = self.stripes.iter_mut().map(|stripe| {
            end += stripe.quota;
            (end - stripe.quota, rest.split_off_mut(..stripe.quota).unwrap_or_default(), stripe)
        });
        let tiles = shares.skip(parity).step_by(2).zip(sums.zip(differences)).map(
            |((first_place, queens, stripe), (sums, differences))| Tile {
                stripe,
                order,
                first_place,
                queens,
                sums,
                differences,
            },
        );
        let due = tiles.filter(|tile| tile.stripe.evaluations.is_none());
        let at_once = if self.threads > 1 { usize::MAX } else { 1 };
        threads::each(self.threads, due.take(at_once), |tile| level.run(tile));
        run.spend(order.len() / self.stripes.len() * at_once.min(self.stripes.len()));
        self.stripes.iter().skip(parity).step_by(2).all(|stripe| stripe.evaluations.is_some())
    }

    /// The run gets its counts only when a section is full, so that they do not depend on the threads.
    fn count_section(&self, run: &mut Run<'_>) -> Result<(), Halt> {
        run.evaluate(self.stripes.iter().filter_map(|stripe| stripe.evaluations).sum())?;
        if self.stripes.iter().any(Stripe::is_stuck) { Err(Halt::Stalled) } else { Ok(()) }
    }

    /// Writes further queens of the section to the board, and returns how many are written now.
    fn write_rows(&self, run: &mut Run<'_>, done: usize) -> usize {
        let (order, queens, level) = (&self.order, &self.queens[..self.order.len()], self.level);
        let end =
            if self.threads > 1 { queens.len() } else { queens.len().min(done + ROWS_PER_PIECE) };
        let pieces = run.columns[self.row..][done..end].chunks_mut(ROWS_PER_PIECE);
        threads::each(self.threads, pieces.enumerate(), |(piece, columns)| {
            level.run(Write { order, queens, first_row: done + piece * ROWS_PER_PIECE, columns });
        });
        run.spend(end - done);
        end
    }
}

/// Brings some queens of a section from the order of their places into that of their rows.
struct Write<'s> {
    order: &'s RandomOrder,
    queens: &'s [u32],
    first_row: usize,
    columns: &'s mut [u32],
}

impl Kernel for Write<'_> {
    type Output = ();

    #[inline(always)]
    fn run<V: Vector>(self) {
        for (index, columns) in self.columns.as_chunks_mut().0.iter_mut().enumerate() {
            let rows = V::ramp((self.first_row + index * LANES) as u32, 1);
            *columns = self.order.places_of(rows).lanes();
        }
        // Plain loads keep more cache misses in flight than gathers do.
        self.columns.iter_mut().for_each(|column| *column = self.queens[*column as usize]);
    }
}

impl Method for TilePlacer<'_> {
    #[cfg(feature = "alloc")]
    const STALL: &'static str = Placer::STALL;

    fn start(&mut self, run: &mut Run<'_>, call: u32) -> Result<bool, Halt> {
        run.record(run.size() as u64);
        (self.phase, self.row) = (Phase::Starting, 0);
        if !clear_marks(&mut self.placer.marks, run, call, self.threads) {
            return Ok(false);
        }
        self.stripes.iter_mut().for_each(|stripe| stripe.begin(&mut run.random));
        self.begin_section(run, run.iterations_left());
        Ok(true)
    }

    /// An iteration places a queen, and an evaluation tests a square.
    #[inline]
    fn step(&mut self, run: &mut Run<'_>) -> Result<u32, Halt> {
        match self.phase {
            Phase::Starting | Phase::Placing => return self.placer.step(run),
            Phase::Filling { is_second: false } => {
                let is_second = self.fill_tiles(run, self.parity);
                self.phase = Phase::Filling { is_second };
            }
            Phase::Filling { is_second: true } => {
                if self.fill_tiles(run, 1 - self.parity) {
                    self.count_section(run)?;
                    self.phase = Phase::Writing(0);
                }
            }
            Phase::Writing(done) if done < self.order.len() => {
                self.phase = Phase::Writing(self.write_rows(run, done));
            }
            Phase::Writing(rows) => {
                self.row += rows;
                run.record((run.size() - self.row) as u64);
                self.begin_section(run, run.iterations_left() - rows as u64);
                return Ok(rows as u32);
            }
            Phase::Releasing { stripe, row } if stripe < self.stripes.len() => {
                let list = &mut run.columns[row..];
                let listed = self.level.run(Release { stripe: &mut self.stripes[stripe], list });
                run.spend(listed);
                self.phase = Phase::Releasing { stripe: stripe + 1, row: row + listed };
            }
            Phase::Releasing { .. } => {
                self.placer.resume_at(self.row);
                (self.phase, run.event) = (Phase::Placing, Some(Event::Phase));
            }
        }
        Ok(0)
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
            Phase::Placing if run.event == Some(Event::Phase) => why.say("The last rows go a queen at a time."),
            Phase::Placing => self.placer.explain(run, why),
            _ => why.say("A section of rows is dealt to stripes of columns, where each takes a column that nothing attacks."),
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
