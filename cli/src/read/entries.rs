//! What a run of numbers amounts to.

use super::token::is_gap;

/// Whether the entries are 0 to n - 1 or 1 to n in some order.
pub(super) fn is_permutation(entries: &[u32]) -> bool {
    let base = entries.iter().min().map_or(0, |&least| least.min(1));
    let mut used = vec![false; entries.len()];
    entries.iter().all(|&entry| {
        used.get_mut((entry - base) as usize).is_some_and(|used| !std::mem::replace(used, true))
    })
}

/// The largest entry that is no gap.
pub(super) fn largest(entries: &[u32]) -> u32 {
    entries.iter().map(|&entry| if is_gap(entry) { 0 } else { entry }).max().unwrap_or(0)
}

pub(super) fn is_solution(entries: &[u32]) -> bool {
    let base = entries.iter().copied().min().unwrap_or(0);
    is_permutation(entries)
        && nqueens_core::verify(&entries.iter().map(|entry| entry - base).collect::<Vec<_>>()[..])
            == Ok(0)
}

/// Whether the entries are 0, 1, 2... or 1, 2, 3...
pub(super) fn counts_up(entries: &[u32]) -> bool {
    entries.len() > 1
        && entries[0] < 2
        && entries.windows(2).all(|pair| pair[0].checked_add(1) == Some(pair[1]))
}

/// Whether `text` could be a board with a digit for each column.
pub(super) fn could_be_digits(text: &str) -> bool {
    text.bytes().all(|byte| byte.is_ascii_digit() && usize::from(byte - b'0') <= text.len())
}
