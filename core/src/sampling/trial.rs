//! One trial at Q(n): fills a board a queen at a time, and multiplies the choices that it had.
//!
//! Alone, that is an unbiased estimate whose spread grows without bound. So before each queen the
//! trial stirs the board many times, surveys an empty row after each, and multiplies by the mean
//! count of open squares. It then goes back to one of those boards, chosen in proportion to its
//! count, and adds the queen in the surveyed row.
//!
//! Stirring leaves all placements equally likely, so each survey alone would give an unbiased
//! product, and so does their mean, however poorly the stirring mixes. Poor mixing shows only as
//! spread among trials. A trial that meets no open square counts as zero.

use super::placement::{Line, Placement};
use super::unbiased_random::UnbiasedRandom;
use crate::Level;
use crate::memory::Arena;

/// Rows near an edge have more open squares than those in the middle, which on a large board would be
/// half of the variance. So its rows form bands, from the edges in, that take turns to get a queen.
const BANDS: usize = 4;
const BANDED_FROM: usize = 512;

pub(super) struct Trial<'a> {
    placement: Placement<'a>,
    /// The slides since the chosen survey: the slot of the row, then that of the column.
    journal: &'a mut [[u16; 2]],
    random: UnbiasedRandom,
    level: Level,
    ln_product: f64,
    rung: Rung,
}

/// The surveys for one queen.
#[derive(Default)]
struct Rung {
    planned: usize,
    done: usize,
    open: usize,
    chosen_hole: usize,
    slides: usize,
}

/// The slides tried before each survey. The two then cost about the same.
fn tries(n: usize) -> usize {
    8 + n.isqrt() / 2
}

/// The surveys for the next queen. Any numbers would be unbiased; these put the work where the
/// spread arises: in the slow drift of many holes, in the luck of a few, and in the last squares.
/// On a small board the last queens can be stuck, which only more trials average out.
fn surveys(n: usize, holes: usize) -> usize {
    let (drift, luck, last) = (n / 500, (4 * n / 3).min(1000 + n / 32), (n * n / 2).min(1000));
    1 + (drift + luck / holes.isqrt() + last / holes) * (n - holes) / n
}

/// About how much budget a trial takes.
#[cfg(feature = "std")]
pub(super) fn cost(n: usize) -> u64 {
    (1..=n).map(|holes| (surveys(n, holes) * tries(n)) as u64).sum()
}

impl<'a> Trial<'a> {
    /// The board has fewer than 2^16 rows.
    pub(super) fn lay_out(n: u32, arena: &mut Arena<'a>) -> Self {
        Self {
            placement: Placement::lay_out(n, arena),
            journal: arena.array((surveys(n as usize, 1) * tries(n as usize)) as u64),
            random: UnbiasedRandom::new(0, 0),
            level: Level::active(),
            ln_product: 0.0,
            rung: Rung::default(),
        }
    }

    /// Slots that are a multiple of this apart hold rows of one band.
    fn bands(&self) -> usize {
        if self.placement.n() < BANDED_FROM { 1 } else { BANDS }
    }

    pub(super) fn begin(&mut self, random: UnbiasedRandom) {
        let (n, bands) = (self.placement.n(), self.bands());
        (self.random, self.ln_product) = (random, 0.0);
        self.rung = Rung { planned: surveys(n, n), ..Rung::default() };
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
            self.stir_and_survey(tries);
            if self.rung.done < self.rung.planned {
                continue;
            }
            self.ln_product += libm::log(self.rung.open as f64 / self.rung.done as f64);
            if self.rung.open == 0 || self.placement.holes() == 1 {
                return Some(self.ln_product);
            }
            self.add_queen();
        }
        None
    }

    fn stir_and_survey(&mut self, tries: usize) {
        let bands = self.bands();
        let Self { placement, journal, random, rung, .. } = self;
        let mut note = |row: usize, column: usize| {
            journal[rung.slides] = [row as u16, column as u16];
            rung.slides += 1;
        };
        // A queen stays in her band. That makes her row matter less, so it gets fewer of the stirs.
        if rung.done % (bands + 1) == 1 {
            placement.stir(Line::Row, bands, tries, random, |queen, hole| note(hole, queen));
        } else {
            placement.stir(Line::Column, 1, tries, random, note);
        }
        let hole = placement.queens() + bands * random.below(placement.holes().div_ceil(bands));
        let open = placement.survey(hole, self.level);
        (rung.done, rung.open) = (rung.done + 1, rung.open + open);
        // This leaves each survey so far chosen in proportion to its count.
        if open > 0 && random.below(rung.open) < open {
            (rung.chosen_hole, rung.slides) = (hole, 0);
        }
    }

    fn add_queen(&mut self) {
        let Self { placement, journal, random, rung, .. } = self;
        for slots in journal[..rung.slides].iter().rev() {
            // A queen's slot comes before any hole's.
            match slots.map(usize::from) {
                [queen, hole] if queen < hole => placement.slide(Line::Column, queen, hole),
                [hole, queen] => placement.slide(Line::Row, queen, hole),
            }
        }
        while !placement.add(rung.chosen_hole, placement.any_hole(random)) {}
        *rung = Rung { planned: surveys(placement.n(), placement.holes()), ..Rung::default() };
    }
}
