//! `greedy-mixed`: its boards are solutions, and look like those of `sosic-gu`.

use nqueens_core::search::algorithms::{DEFAULT, GREEDY_MIXED, SOSIC_GU};
use nqueens_core::*;

fn board(algorithm: &'static Algorithm, n: u32, seed: u64) -> Vec<u32> {
    let mut solver = Solver::new(&Settings::new(algorithm, n)).unwrap();
    assert_eq!(solver.search(seed).unwrap().run(u64::MAX), Status::Solved);
    solver.columns().to_vec()
}

#[test]
fn it_solves_sizes_around_its_stripes() {
    let around = |n: u32| [n - 1, n, n + 1, n + 17, n + 161, n + 2049];
    for n in [32_768, 36_864, 262_144, 270_336].into_iter().flat_map(around) {
        assert_eq!(verify(&board(GREEDY_MIXED, n, n.into())[..]), Ok(0), "{n}");
    }
}

/// The pairs of rows `k` apart, by the distance of their columns and by its remainder.
struct Differences {
    /// Entry i has the distances from 2^i up to twice that.
    by_distance: [u32; 33],
    by_remainder: [u32; 64],
}

fn differences(columns: &[u32], k: usize) -> Differences {
    let (mut by_distance, mut by_remainder) = ([0; 33], [0; 64]);
    for (&upper, &lower) in columns.iter().zip(&columns[k..]) {
        by_distance[upper.abs_diff(lower).ilog2() as usize] += 1;
        by_remainder[lower.wrapping_sub(upper) as usize % 64] += 1;
    }
    Differences { by_distance, by_remainder }
}

/// The largest difference between two boards' counts, in standard deviations.
fn largest_deviation(one: &[u32], other: &[u32], k: usize) -> f64 {
    let counts = |columns| {
        let Differences { by_distance, by_remainder } = differences(columns, k);
        let modulo = |modulus: usize| {
            (0..modulus).map(move |first| by_remainder[first..].iter().step_by(modulus).sum())
        };
        Vec::from_iter([2, 4, 8, 16, 32, 64].into_iter().flat_map(modulo).chain(by_distance))
    };
    let deviation = |(a, b): (u32, u32)| f64::from(a.abs_diff(b)) / f64::from(a + b + 1).sqrt();
    counts(one).into_iter().zip(counts(other)).map(deviation).fold(0.0, f64::max)
}

#[test]
fn its_boards_cannot_be_told_from_those_of_sosic_gu() {
    for n in [5000, 50_000, 300_000, 1_000_000] {
        let [mixed, plain] = [GREEDY_MIXED, SOSIC_GU].map(|algorithm| board(algorithm, n, 1));
        let powers = (4..n.ilog2()).flat_map(|power| [1 << power, (1 << power) + 1]);
        for k in (1..16).chain(powers).chain([100, 1000, n as usize / 3]) {
            let deviation = largest_deviation(&mixed, &plain, k);
            assert!(deviation < 5.0, "n = {n}, k = {k}: {deviation}");
        }
    }
}

#[test]
fn the_same_test_tells_the_default_from_sosic_gu() {
    let [banded, plain] = [DEFAULT, SOSIC_GU].map(|algorithm| board(algorithm, 50_000, 1));
    assert!([1, 2, 512].into_iter().all(|k| largest_deviation(&banded, &plain, k) > 20.0));
}
