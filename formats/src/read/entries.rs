//! An entry is a number as the reader holds it, in four bytes, with the highest values reserved for
//! gaps. This file has those values, and the tests on lists of entries.

/// A row with no queen: `_`, `?`, `NaN`, an empty cell.
pub(super) const GAP: u32 = u32::MAX;
/// The -1 that programs counting from 0 write for a row with no queen.
pub(super) const MINUS_ONE: u32 = GAP - 1;
/// A `*`, which is a gap in a list but a mark in a grid.
pub(super) const STAR: u32 = GAP - 2;
/// A `-`, which is a gap, or stands between the numbers of a whole board.
pub(super) const DASH: u32 = GAP - 3;
/// Any number too large for a board.
pub(super) const HUGE: u32 = GAP - 4;

pub(super) fn is_gap(entry: u32) -> bool {
    entry > HUGE
}

/// A whole number as an entry.
pub(super) fn entry(number: f64) -> Option<u32> {
    match number {
        -1.0 => Some(MINUS_ONE),
        0.0.. if number.fract() == 0.0 => Some((number as u32).min(HUGE)),
        _ => number.is_nan().then_some(GAP),
    }
}

/// An entry as messages name it.
pub(super) fn entry_text(entry: u32) -> String {
    match entry {
        HUGE => "a number of ten digits or more".into(),
        MINUS_ONE => "-1".into(),
        _ if is_gap(entry) => "null".into(),
        _ => entry.to_string(),
    }
}

/// The largest entry that is no gap.
pub(super) fn largest(entries: &[u32]) -> usize {
    entries.iter().fold(0, |most, &entry| most.max(if is_gap(entry) { 0 } else { entry })) as usize
}

pub(super) fn is_binary(entries: &[u32]) -> bool {
    entries.iter().all(|&entry| entry < 2)
}

/// Whether the entries are 0 to n - 1 or 1 to n in some order.
pub(super) fn is_permutation(entries: &[u32]) -> bool {
    let base = u32::from(!entries.contains(&0));
    if entries.len() < 64 {
        let bit = |entry: &u32| 1u64 << (entry - base).min(63);
        return entries.iter().map(bit).fold(0, |used, bit| used | bit) == (1 << entries.len()) - 1;
    }
    let mut used = vec![false; entries.len()];
    entries.iter().all(|&entry| {
        used.get_mut((entry - base) as usize).is_some_and(|used| !std::mem::replace(used, true))
    })
}

pub(super) fn is_solution(entries: &[u32]) -> bool {
    let base = u32::from(!entries.contains(&0));
    let columns = || entries.iter().map(|entry| entry - base).collect::<Vec<_>>();
    is_permutation(entries) && nqueens_core::verify(&columns()[..]) == Ok(0)
}

/// Whether the entries are 0, 1, 2... or 1, 2, 3...
pub(super) fn counts_up(entries: &[u32]) -> bool {
    entries.len() > 1
        && entries[0] < 2
        && entries.iter().zip(entries[0]..).all(|(&entry, next)| entry == next)
}

/// The side of a board of 4 or more that has so many squares.
pub(super) fn side(squares: usize) -> Option<usize> {
    Some(squares.isqrt()).filter(|&side| side > 3 && side * side == squares)
}

/// A quick test that most counts and times fail. A leading zero may have been lost.
pub(super) fn may_be_digit_board(number: u32) -> bool {
    let len = number.checked_ilog10().unwrap_or(0) + 1;
    len > 2 && (0..len).all(|place| number / 10u32.pow(place) % 10 <= len + 1)
}

/// The digits of `word`, if they could be a board with one for each column.
pub(super) fn digit_board(word: &str) -> Option<Vec<u32>> {
    let digit = |c: char| c.to_digit(10).filter(|&digit| digit as usize <= word.len());
    let digits = (4..=10).contains(&word.len()).then(|| word.chars().map(digit))?;
    digits.collect::<Option<Vec<_>>>().filter(|digits| !is_binary(digits))
}
