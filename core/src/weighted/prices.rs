//! A price for each column and diagonal, and the bound that prices give.
//!
//! A square's *priced cost* is its cost plus the prices of its three lines. A board uses every
//! column once and every diagonal at most once. So if no diagonal's price is negative, it costs at
//! least the sum of each row's least priced cost, less the sum of all prices. That is a Lagrangian
//! bound. It holds however the prices were found, and is summed in integers.

use super::costs::{Costs, line_count, lines};
use super::scale::COST_LIMIT;
use crate::memory::Arena;

pub(super) struct Prices<'a> {
    n: usize,
    /// No price is larger in size than this, so no bound overflows.
    most: i64,
    lines: &'a mut [i64],
}

impl<'a> Prices<'a> {
    pub(super) fn carve(arena: &mut Arena<'a>, n: usize) -> Self {
        Self { n, most: 8 * COST_LIMIT / n as i64, lines: arena.array(line_count(n)) }
    }

    pub(super) fn clear(&mut self) {
        self.lines.fill(0);
    }

    /// Restores prices that `all` gave.
    pub(super) fn load(&mut self, prices: &[i64]) {
        self.lines.copy_from_slice(prices);
    }

    #[inline(always)]
    pub(super) fn all(&self) -> &[i64] {
        self.lines
    }

    /// Moves each line's price by the amount for it, as far as the price may go.
    #[inline(always)]
    pub(super) fn shift(&mut self, amounts: impl IntoIterator<Item = f64>) {
        for (line, (price, amount)) in self.lines.iter_mut().zip(amounts).enumerate() {
            let least = if line < self.n { -self.most } else { 0 };
            *price = price.saturating_add(amount as i64).max(least).min(self.most);
        }
    }

    pub(super) fn clear_line(&mut self, line: usize) {
        self.lines[line] = 0;
    }

    pub(super) fn sum(&self) -> i64 {
        self.lines.iter().sum()
    }

    /// Gives the priced cost of a row's square, by its column.
    #[inline(always)]
    pub(super) fn priced_row<'b>(
        &'b self,
        costs: &'b Costs<'_>,
        row: usize,
    ) -> impl Fn(usize) -> i64 {
        let (n, [_, sum, difference]) = (self.n, lines(self.n, row, 0));
        let (costs, columns) = (&costs.row(row)[..n], &self.lines[..n]);
        let (sums, differences) = (&self.lines[sum..][..n], &self.lines[difference + 1 - n..][..n]);
        move |column| costs[column] + columns[column] + sums[column] + differences[n - 1 - column]
    }
}
