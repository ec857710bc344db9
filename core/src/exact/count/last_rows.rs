//! Fills the last four rows of a placement. Each of the 24 orders of four columns is a bit, since
//! ruling orders out by masks is quicker than searching them.

use super::tiles::MOST_LINES;

pub(super) const ORDERS: usize = 24;

/// For each order, which of the four columns each row takes.
pub(super) const COLUMNS: [[u8; 4]; ORDERS] = {
    let (mut orders, mut len, mut digits) = ([[0; 4]; ORDERS], 0, 0u8);
    while len < ORDERS {
        let [a, b, c, d] = [digits >> 6, digits >> 4 & 3, digits >> 2 & 3, digits & 3];
        orders[len] = [a, b, c, d];
        len += (1 << a | 1 << b | 1 << c | 1 << d == 15) as usize;
        digits += 1;
    }
    orders
};

/// For each row and column, the orders that use their square.
const USING: [[u32; 4]; 4] = {
    let (mut using, mut at) = ([[0; 4]; 4], 0);
    while at < 4 * ORDERS {
        using[at % 4][COLUMNS[at / 4][at % 4] as usize] |= 1 << (at / 4);
        at += 1;
    }
    using
};

const PAIRS: [[usize; 2]; 6] = [[0, 1], [0, 2], [0, 3], [1, 2], [1, 3], [2, 3]];

/// For four rows, each pair of columns and each distance between those: the orders in which their
/// two queens attack each other.
#[derive(Default)]
pub(super) struct Clashes([[u32; MOST_LINES]; PAIRS.len()]);

impl Clashes {
    /// `rows` must be in rising order.
    pub(super) fn new(rows: [u32; 4]) -> Self {
        let mut clashes = Self::default();
        for (by_distance, [a, b]) in clashes.0.iter_mut().zip(PAIRS) {
            for [upper, lower] in PAIRS {
                by_distance[(rows[lower] - rows[upper]) as usize] |=
                    USING[upper][a] & USING[lower][b] | USING[upper][b] & USING[lower][a];
            }
        }
        clashes
    }

    /// The orders in which no queen attacks another or stands on a row's `attacked` columns. The
    /// `columns` must be in rising order.
    #[inline(always)]
    pub(super) fn possible(&self, columns: [u32; 4], attacked: [u32; 4]) -> u32 {
        let mut ruled_out = 0;
        for (by_distance, [a, b]) in self.0.iter().zip(PAIRS) {
            ruled_out |= by_distance[(columns[b] - columns[a]) as usize % MOST_LINES];
        }
        for (attacked, using) in attacked.into_iter().zip(USING) {
            for (column, orders) in columns.into_iter().zip(using) {
                ruled_out |= (attacked >> column & 1) * orders;
            }
        }
        !ruled_out & ((1 << ORDERS) - 1)
    }
}
