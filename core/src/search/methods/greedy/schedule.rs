//! Decides which rows are filled from which columns at the same time. The schedule follows from n
//! and the seed alone, so the board is the same on any number of threads.
//!
//! Rows and columns are cut into stripes of S = `STRIPE`. Stripe number s belongs to class
//! s mod 2k, where k is an odd prime, so the classes repeat with a period of 2kS. A round has k
//! members. Member i fills the rows of class a = 2i * slope + shift (mod 2k) from the columns of
//! class b = 2i + parity. The slope is from 2 to k - 2.
//!
//! Two rounds fill a section of rows from the same column classes: one takes the even row classes
//! and the other the odd ones. The next section is as tall, and takes the other column classes.
//!
//! # Why the members of a round share no row, column or diagonal
//!
//! Modulo the period, a member's square has row aS + x and column bS + y, with x and y below S.
//!
//! - Its sum, row + column, lies in the 2S numbers from (a + b)S on, and
//!   a + b = 2i(1 + slope) + parity + shift.
//! - Its difference, column - row, lies in the 2S numbers from (b - a - 1)S on, and
//!   b - a - 1 = 2i(1 - slope) + parity - shift - 1.
//!
//! So for rows, columns, sums and differences alike, the period falls into k parts of 2S, and
//! member i stays in part i * m mod k, where m is slope, 1, 1 + slope and 1 - slope. None of these
//! is a multiple of the prime k, so different members have different parts.
//!
//! Threads read and write whole bytes of marks, so the parts must also hold every byte touched. The
//! bit of a difference is `middle` - 1 + column - row, and that of a sum is the sum. No difference
//! is the first number of its part, so the parts' bits can be counted from `middle`, a multiple of
//! 16, and begin on whole bytes. A visit touches 512 bits of each family, from x + y and from
//! S - 16 - x + y within the part, where the block begins at x <= S - 16 and the comb at
//! y <= S - 496. Both end within 2S. So do the 32 bits of a single column, for which y <= S - 16.

use super::partition::Partition;
use crate::Random;
use crate::board::{Families, Marks};
use crate::memory::Stripes;

/// Rows or columns in a stripe.
pub(super) const STRIPE: usize = 4096;

/// Below this, starting threads takes as long as it saves.
const LEAST_N: u32 = 3_000_000;

/// The most rows of a section, so that a round takes milliseconds.
const TALLEST: usize = 1 << 23;

/// The number of classes. Each costs time at the end, so only a larger board gets more of them.
pub(super) fn classes(n: u32) -> usize {
    match n {
        ..LEAST_N => 1,
        LEAST_N..40_000_000 => 2 * 13,
        _ => 2 * 31,
    }
}

#[derive(Clone, Copy)]
pub(super) struct Round {
    /// The section's rows. Both ends are multiples of the period.
    pub(super) start: usize,
    pub(super) end: usize,
    /// Whether it is the second round of its section.
    pub(super) is_second: bool,
    /// The number of members, k.
    pairs: usize,
    parity: usize,
    slope: usize,
    shift: usize,
}

impl Round {
    /// The round after `last`, or the first of all.
    ///
    /// Rows near the lower edge have the most open squares when the board is nearly full, so those
    /// must come last, and sections shrink on the way there. A stripe of each class is left over,
    /// so that no class runs out of columns.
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

    /// The distance from one stripe of a class to its next.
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

    /// The part of the board that each member may touch, as the top of this file derives it.
    pub(super) fn partitions<'f>(
        &self,
        marks: &'f mut Marks<'_>,
        columns: &'f mut [u32],
    ) -> impl Iterator<Item = Partition<'f>> {
        let [pairs, parity, slope, shift, stripe] =
            [self.pairs, self.parity, self.slope, self.shift, STRIPE].map(|value| value as u64);
        let Families { sums, differences, middle } = marks.families();
        // A stripe of diagonals takes this many bytes. Adding 2k or k keeps a number positive.
        let bytes = stripe / 8;
        let first = (parity + shift) * bytes;
        let sums = Stripes::split(sums, pairs, first, 2 * bytes, 1 + slope);
        let first = middle as u64 / 8 + (2 * pairs + parity - shift - 1) * bytes;
        let differences = Stripes::split(differences, pairs, first, 2 * bytes, pairs + 1 - slope);
        let columns = Stripes::split(columns, pairs, shift * stripe, 2 * stripe, slope);
        let parts = sums.zip(differences).zip(columns);
        parts.map(move |((sums, differences), columns)| Partition {
            sums,
            differences,
            columns,
            middle,
        })
    }
}

#[test]
fn the_members_of_a_round_share_no_line_and_own_all_that_they_touch() {
    for n in [LEAST_N + 17, 40_000_000] {
        let mut workspace = std::vec![crate::Word::ZERO; n as usize / 15];
        let mut marks = Marks::carve(&mut crate::memory::Arena::new(&mut workspace), n);
        let mut columns = std::vec![0; n as usize];
        let mut first_columns = std::vec::Vec::from_iter((0..classes(n)).map(|b| b * STRIPE));
        let (mut random, mut last) = (Random::new(1), None);
        for _ in 0..10_000 {
            last = Round::after(last, n, &mut random);
            let Some(round) = last else { continue };
            let (period, mut taken) = (round.period(), [[false; 62]; 3]);
            let partitions = round.partitions(&mut marks, &mut columns);
            for ((&mut column, row), mut own) in round.members(&mut first_columns).zip(partitions) {
                let difference = column + 2 * period - row % period - STRIPE;
                for (taken, first) in taken.iter_mut().zip([row, row + column, difference]) {
                    for line in [first, first + STRIPE] {
                        assert!(!core::mem::replace(&mut taken[line % period / STRIPE], true));
                    }
                }
                // The first and last block, comb and tooth of a stripe. A foreign byte would panic.
                for row in [row, row + STRIPE - 16] {
                    own.columns.windows::<16>().at(row);
                    for column in [column, column + period] {
                        own.windows::<64>().0.at(row, column as u32);
                        own.windows::<64>().0.at(row, (column + STRIPE - 496) as u32);
                        own.windows::<4>().0.at(row, (column + STRIPE - 16) as u32);
                    }
                }
            }
        }
    }
}
