//! Which rows are filled from which columns at the same time. It follows from n and the seed alone,
//! so the board is the same on any number of threads.
//!
//! Rows and columns are cut into stripes, and stripes belong to 2k classes in turn, k being prime.
//! The squares of row class a and column class b lie on two stripes of sums and two of differences
//! in each period. A round pairs every other row class with every other column class as queens stand
//! on a k by k torus, so that no two pairs share a diagonal.
//!
//! Two rounds fill a section of rows from the same column classes: one crowds the diagonals that the
//! other spares. The next section is as tall, and takes the other classes.

use super::partition::Partition;
use crate::Random;
use crate::board::Marks;
use crate::memory::Stripes;

/// Rows or columns in a stripe.
pub(super) const STRIPE: usize = 4096;

/// Below this, starting threads takes as long as it saves.
const LEAST_N: u32 = 3_000_000;

/// The rows of a section, at most: a round then takes milliseconds.
const TALLEST: usize = 1 << 23;

/// The classes of columns. Each costs time at the end, so only a larger board gets more threads.
pub(super) fn classes(n: u32) -> usize {
    match n {
        ..LEAST_N => 1,
        LEAST_N..40_000_000 => 2 * 13,
        _ => 2 * 31,
    }
}

#[derive(Clone, Copy)]
pub(super) struct Round {
    /// The section's rows.
    pub(super) start: usize,
    pub(super) end: usize,
    /// Whether it is the second round of its section.
    pub(super) is_second: bool,
    pairs: usize,
    /// Column class `2 * i + parity` is paired with row class `2 * i * slope + shift`.
    parity: usize,
    slope: usize,
    shift: usize,
}

impl Round {
    /// The round after `last`, or the first of all.
    ///
    /// Rows near the lower edge have the most open squares when the board is nearly full, so those
    /// must come last, and sections shrink on the way there. A stripe of each class is left over, so
    /// that no class runs out of columns.
    pub(super) fn after(last: Option<Self>, n: u32, random: &mut Random) -> Option<Self> {
        let (pairs, period) = (classes(n) / 2, classes(n) * STRIPE);
        if pairs == 0 {
            return None;
        }
        let (slope, shift) = (2 + random.index(pairs - 3), random.index(2 * pairs));
        let start = last.map_or(0, |last| last.end);
        let (rows, parity) = match last {
            Some(first @ Self { is_second: false, .. }) => {
                let shift = shift / 2 * 2 + 1 - first.shift % 2;
                return Some(Self { is_second: true, slope, shift, ..first });
            }
            Some(upper @ Self { parity: 0, .. }) => (upper.end - upper.start, 1),
            _ => {
                let all = (n as usize / period - 1) / 2;
                let left = all - start / period / 2;
                let periods = (left * 2 / 5).max(all.div_ceil(10)).min(TALLEST / period).min(left);
                (periods * period, 0)
            }
        };
        let end = start + rows;
        (rows > 0).then_some(Self { start, end, is_second: false, pairs, parity, slope, shift })
    }

    /// From one stripe of a class to its next.
    pub(super) fn period(&self) -> usize {
        2 * self.pairs * STRIPE
    }

    /// Those of `classes` that take part, each with its first row.
    pub(super) fn members<'c, T>(
        &self,
        classes: &'c mut [T],
    ) -> impl Iterator<Item = (&'c mut T, usize)> {
        let row =
            |index| self.start + (2 * index * self.slope + self.shift) * STRIPE % self.period();
        let members = classes.iter_mut().skip(self.parity).step_by(2);
        members.enumerate().map(move |(index, class)| (class, row(index)))
    }

    /// The part of the board that each member may touch.
    pub(super) fn partitions<'f>(
        &self,
        marks: &'f mut Marks<'_>,
        columns: &'f mut [u32],
    ) -> impl Iterator<Item = Partition<'f>> {
        let [pairs, parity, slope, shift, stripe] =
            [self.pairs, self.parity, self.slope, self.shift, STRIPE].map(|value| value as u64);
        let ([sums, differences], middle) = marks.families();
        let (bytes, behind) = (stripe / 8, 2 * pairs + parity - shift - 1);
        let sums = Stripes::split(sums, [(parity + shift) * bytes, 2 * bytes], [pairs, 1 + slope]);
        let first = middle as u64 / 8 + behind * bytes;
        let differences =
            Stripes::split(differences, [first, 2 * bytes], [pairs, pairs + 1 - slope]);
        let columns = Stripes::split(columns, [shift * stripe, 2 * stripe], [pairs, slope]);
        sums.zip(differences).zip(columns).map(move |((sums, differences), columns)| Partition {
            marks: [sums, differences],
            columns,
            middle,
        })
    }
}
