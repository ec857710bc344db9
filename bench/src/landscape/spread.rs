//! How widely boards are spread: their distances and their entropy.

use std::sync::Mutex;
use std::sync::atomic::{AtomicU32, Ordering};

use nqueens_core::threads;

/// Up to this size, a distance fits 32 bits.
pub(super) const MAX_N: u32 = 1 << 16;
/// The queens that are compared between two checks of the time limit.
const QUEENS_PER_CLOCK_CHECK: usize = 1 << 20;

/// How a population of boards lies in the search space.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Spread {
    /// The mean distance of two boards, dmm.
    pub mean_distance: f64,
    /// The greatest distance.
    pub diameter: f64,
    /// The entropy of a row's column, from 0 if all boards are the same to 1 if all are as likely.
    pub entropy: f64,
}

impl Spread {
    /// Measures at least two boards. It gives `None` soon after `out_of_time` returns true.
    pub(super) fn of(
        boards: &[&[u32]],
        threads: usize,
        out_of_time: &(dyn Fn() -> bool + Sync),
    ) -> Option<Self> {
        let (count, n) = (boards.len() as f64, boards[0].len());
        // Distances are whole numbers, so the order in which threads add them changes nothing.
        let (sum, diameter) = (Mutex::new(0u128), AtomicU32::new(0));
        let pending = boards.iter().enumerate().take_while(|_| !out_of_time());
        threads::each(threads, pending, |(index, board)| {
            let later = boards[index + 1..].chunks(QUEENS_PER_CLOCK_CHECK / n);
            let (mut own_sum, mut greatest) = (0, 0);
            for other in later.take_while(|_| !out_of_time()).flatten() {
                let distance = distance(board, other);
                own_sum += u128::from(distance);
                greatest = distance.max(greatest);
            }
            *sum.lock().expect("adding cannot panic") += own_sum;
            diameter.fetch_max(greatest, Ordering::Relaxed);
        });
        let sum = sum.into_inner().ok().filter(|_| !out_of_time())?;
        let of_row = |row: usize| {
            let mut columns: Vec<u32> = boards.iter().map(|board| board[row]).collect();
            columns.sort_unstable();
            let shares = columns.chunk_by(u32::eq).map(|same| same.len() as f64 / count);
            (!out_of_time()).then(|| shares.map(|share| share * share.recip().ln()).sum::<f64>())
        };
        Some(Self {
            mean_distance: 2.0 * sum as f64 / (count * (count - 1.0)),
            diameter: diameter.into_inner().into(),
            entropy: (0..n).map(of_row).sum::<Option<f64>>()? / (n as f64 * (n as f64).ln()),
        })
    }

    /// The mean distance as a share of the diameter, Dmm, unless all boards are the same.
    pub fn normalised_distance(&self) -> Option<f64> {
        (self.diameter > 0.0).then(|| self.mean_distance / self.diameter)
    }
}

pub(super) fn distance(a: &[u32], b: &[u32]) -> u32 {
    a.iter().zip(b).fold(0, |sum: u32, (a, b)| sum.wrapping_add(a.abs_diff(*b)))
}

/// The decrease from the random boards' figure to the solutions', as a share of the former.
pub(crate) fn change(from: Option<f64>, to: Option<f64>) -> Option<f64> {
    Some((from? - to?) / from?).filter(|change| change.is_finite())
}

#[test]
fn the_spread_of_three_boards_is_as_worked_by_hand() {
    let spread = Spread::of(&[&[0, 1, 2], &[0, 2, 1], &[2, 1, 0]], 2, &|| false).unwrap();
    assert_eq!((spread.mean_distance, spread.diameter), ((2.0 + 4.0 + 4.0) / 3.0, 4.0));
    let two_of_three = 1.0 - 2.0 / 3.0 * 2f64.ln() / 3f64.ln();
    assert!((spread.entropy - (2.0 * two_of_three + 1.0) / 3.0).abs() < 1e-12);
    let same = Spread::of(&[&[1, 0], &[1, 0]], 1, &|| false).unwrap();
    assert_eq!((same.entropy, same.normalised_distance()), (0.0, None));
}
