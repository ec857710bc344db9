//! Makes a permutation of a board that a limit left half built.

use crate::Random;

/// The columns of a board of `n` rows that `placed` lacks, in order. `scratch` has a bit for each.
pub(super) fn free_columns<'s>(
    placed: &[u32],
    n: usize,
    scratch: &'s mut [u8],
) -> impl Iterator<Item = u32> + use<'s> {
    let used = &mut scratch[..n.div_ceil(8)];
    used.fill(0);
    placed.iter().for_each(|&column| used[column as usize / 8] |= 1 << (column % 8));
    (0..n as u32).filter(|&column| used[column as usize / 8] >> (column % 8) & 1 == 0)
}

/// Gives `rows` the `columns`, so that they attack about as seldom as shuffled ones.
///
/// Shuffling a huge board would take longer than solving it, and so overrun a time limit. Here the
/// rows are cut into a few parts, which are all written in order.
pub(super) fn scatter(
    rows: &mut [u32],
    mut columns: impl Iterator<Item = u32>,
    random: &mut Random,
) {
    const PARTS: usize = 8;
    let length = rows.len() / PARTS;
    for at in 0..length {
        let first = random.index(PARTS);
        for (part, column) in (first..first + PARTS).zip(&mut columns) {
            rows[part % PARTS * length + at] = column;
        }
    }
    for (row, column) in (PARTS * length..rows.len()).zip(columns) {
        rows[row] = column;
        rows.swap(row, random.index(row + 1));
    }
}
