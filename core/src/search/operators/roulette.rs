//! Builds a board row by row, drawing each column by its weight.

use crate::Random;
use crate::board::Board;

/// Gives `row` one of the free columns, which the rows from it on hold. `weight` gets a column and
/// the queens above that attack its square, and `cumulative` is scratch for n numbers. After the
/// last row the board has its conflicts.
#[inline]
pub(in crate::search) fn place(
    board: &mut Board<'_>,
    row: usize,
    cumulative: &mut [f64],
    random: &mut Random,
    weight: impl Fn(usize, u32) -> f64,
) {
    let (columns, counters) = board.parts();
    if row == 0 {
        counters.clear();
    }
    let (mut total, others) = (0.0, columns.len() - row - 1);
    for (end, &column) in cumulative.iter_mut().zip(&columns[row..]) {
        total += weight(column as usize, counters.at(row, column).iter().sum());
        *end = total;
    }
    let drawn = random.unit() * total;
    columns.swap(row, row + cumulative[..others].partition_point(|&end| end <= drawn));
    counters.add(row, columns[row]);
    if others == 0 {
        board.rescan();
    }
}
