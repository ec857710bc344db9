//! The default search: place queens only where nothing attacks them, and make room for the last.
//!
//! Since no two placed queens ever attack, one bit for each diagonal is enough. `placer` places a
//! queen at a time and is the whole of `greedy-compact`. On large boards, `greedy-repair` lets
//! `sweep` fill all but the last rows first, sixteen at a time.

mod placer;
mod supply;
mod sweep;

use placer::Placer;
use sweep::Sweep;

use super::prelude::*;

pub(super) static GREEDY_REPAIR: Algorithm = Algorithm {
    name: "greedy-repair",
    summary: "Random conflict-free placement, sixteen rows at a time; the fastest search",
    source: "this library, after Sosic and Gu",
    max_n: u32::MAX,
    lay_out: |arena, settings| {
        if settings.n < sweep::LEAST_N || settings.repair {
            return lay_out_placer(arena, settings);
        }
        let (placer, sweep) = (Placer::carve(arena, settings), Sweep::carve(arena, settings));
        Some(arena.place(Swept { placer, sweep, sweeping: false })?)
    },
    ..SEARCH
};

pub(super) static GREEDY_COMPACT: Algorithm = Algorithm {
    name: "greedy-compact",
    summary: "The same a queen at a time, for small firmware",
    source: "this library",
    max_n: u32::MAX,
    lay_out: lay_out_placer,
    ..SEARCH
};

fn lay_out_placer<'a>(arena: &mut Arena<'a>, settings: &Settings) -> Option<Placed<'a>> {
    let placer = Placer::carve(arena, settings);
    Some(arena.place(placer)?)
}

/// Entries that one call prepares, so that no slice of a search grows with n.
const STRIDE: usize = 256;

/// The part of `items` that call number `call` prepares, where it begins, and whether it is the last.
fn stride<T>(items: &mut [T], call: u32, width: usize) -> (&mut [T], usize, bool) {
    let first = (call as usize).saturating_mul(width).min(items.len());
    let end = first + width.min(items.len() - first);
    let last = end == items.len();
    (&mut items[first..end], first, last)
}

struct Swept<'a> {
    placer: Placer<'a>,
    sweep: Sweep<'a>,
    /// Whether the sweep holds columns that are not in the caller's array.
    sweeping: bool,
}

impl Swept<'_> {
    /// Takes a step toward handing the board to the placer.
    fn wind_up(&mut self, run: &mut Run<'_>) {
        if self.sweep.release(run) {
            self.placer.resume_at(self.sweep.row());
            self.sweeping = false;
        }
    }
}

impl Method for Swept<'_> {
    fn start(&mut self, run: &mut Run<'_>, call: u32) -> Result<bool, Halt> {
        run.record(run.size() as u64);
        run.spend(STRIDE);
        self.placer.resume_at(0);
        // The marks are the longer array, so the sweep is ready by the time that they are clear.
        self.sweep.prepare(call);
        let (bytes, _, last) = stride(self.placer.marks.bytes, call, 16 * STRIDE);
        bytes.fill(0);
        if last {
            self.sweep.begin(&mut run.random);
        }
        self.sweeping = last;
        Ok(last)
    }

    /// An iteration places a queen. An evaluation tests one square, or one comb of squares.
    #[inline]
    fn step(&mut self, run: &mut Run<'_>) -> Result<u32, Halt> {
        if !self.sweeping {
            return self.placer.step(run);
        }
        let placed = self.sweep.advance(&mut self.placer.marks, run)?;
        if placed == 0 {
            self.wind_up(run);
            run.event = (!self.sweeping).then_some(Event::Phase);
        }
        Ok(placed)
    }

    fn current<'s>(&'s self, run: &'s Run<'_>) -> &'s [u32] {
        if self.sweeping { &run.columns[..self.sweep.row()] } else { self.placer.current(run) }
    }

    fn settle(&mut self, run: &mut Run<'_>) {
        if !self.sweeping && self.placer.current(run).is_empty() {
            run.fill_in_order();
        }
        while self.sweeping {
            self.wind_up(run);
        }
    }
}
