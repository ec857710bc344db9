//! One trial at Q(n): fills a board a queen at a time, and multiplies the choices that it had.
//!
//! Alone, that is an unbiased estimate whose spread grows without bound. So before each queen the
//! trial takes many *samples*: it shuffles the board by slides, and counts the open squares of an
//! empty row. It multiplies by the mean count. It then goes back to one of the samples, chosen in
//! proportion to its count, and adds the queen in that sample's row.
//!
//! Slides leave all placements equally likely, so each sample alone would give an unbiased product,
//! and so does their mean, however poorly the slides mix. Poor mixing shows only as spread among
//! trials. A trial that meets no open square counts as zero.

use super::placement::{Line, Placement};
use super::unbiased_random::UnbiasedRandom;
use crate::Level;
use crate::memory::Arena;

/// Rows near an edge have more open squares than those in the middle, which on a large board would
/// be half of the variance. So its rows form bands, from the edges in, that take turns to get a
/// queen.
const BANDS: usize = 4;
const BANDED_FROM: usize = 512;

/// A slide, as the slots of the row and the column that it brought together.
#[derive(Clone, Copy, bytemuck::Pod, bytemuck::Zeroable)]
#[repr(C)]
struct Slide {
    row: u16,
    column: u16,
}

pub(super) struct Trial<'a> {
    placement: Placement<'a>,
    /// The slides since the chosen sample, which are undone to return to it.
    undo_log: &'a mut [Slide],
    random: UnbiasedRandom,
    level: Level,
    ln_product: f64,
    samples: Samples,
}

/// The samples for one queen.
#[derive(Default)]
struct Samples {
    planned: usize,
    done: usize,
    open: usize,
    chosen_hole: usize,
    slides: usize,
}

/// The slides tried before each sample. The two then cost about the same.
fn tries(n: usize) -> usize {
    8 + n.isqrt() / 2
}

/// How many samples to take for the next queen. Any number would be unbiased. The three terms put
/// the work where the variance arises: with many holes, with few, and at the very last squares.
/// On a small board the last queens can be stuck, which only more trials average out.
fn samples_for_queen(n: usize, holes: usize) -> usize {
    let (many, few, last) = (n / 500, (4 * n / 3).min(1000 + n / 32), (n * n / 2).min(1000));
    1 + (many + few / holes.isqrt() + last / holes) * (n - holes) / n
}

/// About how much budget a trial takes.
#[cfg(feature = "std")]
pub(super) fn cost(n: usize) -> u64 {
    (1..=n).map(|holes| (samples_for_queen(n, holes) * tries(n)) as u64).sum()
}

impl<'a> Trial<'a> {
    /// The board has fewer than 2^16 rows.
    pub(super) fn lay_out(n: u32, arena: &mut Arena<'a>) -> Self {
        Self {
            placement: Placement::lay_out(n, arena),
            undo_log: arena.array((samples_for_queen(n as usize, 1) * tries(n as usize)) as u64),
            random: UnbiasedRandom::new(0, 0),
            level: Level::active(),
            ln_product: 0.0,
            samples: Samples::default(),
        }
    }

    /// Slots that are a multiple of this apart hold rows of one band.
    fn bands(&self) -> usize {
        if self.placement.n() < BANDED_FROM { 1 } else { BANDS }
    }

    pub(super) fn begin(&mut self, random: UnbiasedRandom) {
        let (n, bands) = (self.placement.n(), self.bands());
        (self.random, self.ln_product) = (random, 0.0);
        self.samples = Samples { planned: samples_for_queen(n, n), ..Samples::default() };
        // Tries follow the order of the slots, so that order must start as random as the placement.
        let (rows, columns) = self.placement.clear();
        self.random.shuffle(columns);
        let inwards =
            (0..n as u32).map(|at| if at % 2 == 0 { at / 2 } else { n as u32 - 1 - at / 2 });
        for (slot, row) in (0..bands).flat_map(|band| (band..n).step_by(bands)).zip(inwards) {
            rows[slot] = row;
            rows.swap(slot, slot - bands * self.random.below(slot / bands + 1));
        }
    }

    /// Takes one from `budget` for each slide tried. At the end it returns the product's logarithm.
    pub(super) fn advance(&mut self, budget: &mut u64) -> Option<f64> {
        let tries = tries(self.placement.n());
        while *budget > 0 {
            *budget = budget.saturating_sub(tries as u64);
            self.take_sample(tries);
            if self.samples.done < self.samples.planned {
                continue;
            }
            self.ln_product += libm::log(self.samples.open as f64 / self.samples.done as f64);
            if self.samples.open == 0 || self.placement.holes() == 1 {
                return Some(self.ln_product);
            }
            self.add_queen();
        }
        None
    }

    fn take_sample(&mut self, tries: usize) {
        let bands = self.bands();
        let Self { placement, undo_log, random, samples, .. } = self;
        let mut log_slide = |row: usize, column: usize| {
            undo_log[samples.slides] = Slide { row: row as u16, column: column as u16 };
            samples.slides += 1;
        };
        // A queen stays in her band. That makes her row matter less, so rows slide less often.
        if samples.done % (bands + 1) == 1 {
            placement
                .try_slides(Line::Row, bands, tries, random, |queen, hole| log_slide(hole, queen));
        } else {
            placement.try_slides(Line::Column, 1, tries, random, log_slide);
        }
        let hole = placement.queens() + bands * random.below(placement.holes().div_ceil(bands));
        let open = placement.count_open_squares(hole, self.level);
        (samples.done, samples.open) = (samples.done + 1, samples.open + open);
        // This leaves each sample so far chosen in proportion to its count.
        if open > 0 && random.below(samples.open) < open {
            (samples.chosen_hole, samples.slides) = (hole, 0);
        }
    }

    fn add_queen(&mut self) {
        let Self { placement, undo_log, random, samples, .. } = self;
        for slide in undo_log[..samples.slides].iter().rev() {
            // A queen's slot comes before any hole's.
            match (usize::from(slide.row), usize::from(slide.column)) {
                (queen, hole) if queen < hole => placement.slide(Line::Column, queen, hole),
                (hole, queen) => placement.slide(Line::Row, queen, hole),
            }
        }
        while !placement.add(samples.chosen_hole, placement.random_hole(random)) {}
        *samples = Samples {
            planned: samples_for_queen(placement.n(), placement.holes()),
            ..Samples::default()
        };
    }
}
