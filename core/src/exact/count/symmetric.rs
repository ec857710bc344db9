//! Counts the solutions that a rotation leaves unchanged. They are few, and by Burnside's lemma
//! they are all that the number of classes needs beside the total.

use core::ops::ControlFlow;

use super::placements::Stop;
use crate::exact::MAX_N;

/// A part fixes the queens of the first two rows.
pub(super) fn parts(n: u32) -> u64 {
    u64::from(n * n)
}

/// Counts, for each solution of a part, the quarter and half turns that leave it unchanged.
pub(super) fn count(n: u32, part: u32, stop: &mut Stop<'_>) -> ControlFlow<(), u128> {
    let mut search = HalfTurn { n, columns: [n / 2; _], start: [part / n, part % n], stop };
    // The middle row of an odd board has its queen on the centre.
    let centre = u64::from(n % 2);
    let diagonal = centre << (n - 1);
    let used = Used { columns: centre << (n / 2), sums: diagonal, differences: diagonal };
    // With fewer than two rows to fill, several parts would be the same.
    let repeated = search.start.iter().skip(n as usize / 2).any(|&column| column > 0);
    if repeated { ControlFlow::Continue(0) } else { search.extend(0, used) }
}

/// Backtracking that puts each queen together with its image under a half turn.
struct HalfTurn<'a, 'b> {
    n: u32,
    columns: [u32; MAX_N as usize],
    start: [u32; 2],
    stop: &'a mut Stop<'b>,
}

/// A bit for each line that has a queen.
struct Used {
    columns: u64,
    sums: u64,
    differences: u64,
}

impl HalfTurn<'_, '_> {
    fn extend(&mut self, row: u32, used: Used) -> ControlFlow<(), u128> {
        let Used { columns, sums, differences } = used;
        let last = self.n - 1;
        if row == self.n / 2 {
            let column = |row: u32| self.columns[row as usize];
            let quarter_turn = (0..self.n).all(|row| column(column(row)) == last - row);
            return ControlFlow::Continue(if quarter_turn { 3 } else { 1 });
        }
        if row + 8 == self.n / 2 {
            (self.stop)()?;
        }
        // On a main diagonal, a queen would attack its own image.
        let mut open =
            !(columns | sums >> row | differences >> (last - row) | 1 << row | 1 << (last - row));
        open &= self.start.get(row as usize).map_or((1 << self.n) - 1, |column| 1 << column);
        let mut total = 0;
        while open != 0 {
            let column = open.trailing_zeros();
            open &= open - 1;
            self.columns[row as usize] = column;
            self.columns[(last - row) as usize] = last - column;
            let both = |line: u32, end: u32| 1u64 << line | 1 << (end - line);
            let (sum, difference) = (row + column, last - row + column);
            let used = Used {
                columns: columns | both(column, last),
                sums: sums | both(sum, 2 * last),
                differences: differences | both(difference, 2 * last),
            };
            total += self.extend(row + 1, used)?;
        }
        ControlFlow::Continue(total)
    }
}
