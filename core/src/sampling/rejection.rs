//! An exactly fair solution with no preparation: shuffle until no two queens attack.
//!
//! A shuffle is given up at its first attack. That changes no chance, as the next starts anew.

use super::unbiased_random::UnbiasedRandom;

/// Shuffles `columns`, a permutation of up to 16, until it is a solution or `budget` is spent, and
/// returns whether it is one. A queen takes one from the budget.
pub(super) fn draw(columns: &mut [u32], random: &mut UnbiasedRandom, budget: &mut u64) -> bool {
    while *budget > 0 {
        let placed = shuffle_until_attack(columns, random);
        *budget = budget.saturating_sub(placed as u64);
        if placed == columns.len() {
            return true;
        }
    }
    false
}

/// Returns how many queens came before the attack.
#[inline]
fn shuffle_until_attack(columns: &mut [u32], random: &mut UnbiasedRandom) -> usize {
    let (n, mut left, mut right) = (columns.len(), 0u32, 0u32);
    for row in 0..n {
        columns.swap(row, row + random.below(n - row));
        let queen = 1 << columns[row];
        if (left | right) & queen != 0 {
            return row;
        }
        (left, right) = ((left | queen) << 1, (right | queen) >> 1);
    }
    n
}

#[test]
fn every_solution_is_as_likely() {
    let (mut columns, mut random) = ([0, 1, 2, 3, 4, 5, 6], UnbiasedRandom::new(1, 0));
    let mut counts = std::collections::BTreeMap::new();
    for _ in 0..20_000 {
        columns.sort_unstable();
        assert!(draw(&mut columns, &mut random, &mut { u64::MAX }));
        *counts.entry(columns).or_insert(0) += 1;
    }
    let squares: i32 = counts.values().map(|count| (count - 500) * (count - 500)).sum();
    // Chi-squared with 39 degrees of freedom passes 72 once in a thousand times.
    assert!(counts.len() == 40 && squares < 72 * 500, "{counts:?}");
}
