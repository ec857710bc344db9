//! The closed formula: even columns and then odd ones, a knight's move apart.
//!
//! That alone is a solution unless n leaves 2 or 3 when divided by 6. In those cases a few columns
//! move to the ends of their halves.

use super::prelude::*;

pub(super) static ALGORITHM: Algorithm = Algorithm {
    name: "construct",
    summary: "One fixed solution from a formula; the quickest when any solution will do",
    source: "Pauls 1874, as surveyed by Bell and Stevens 2009",
    max_n: u32::MAX,
    random: false,
    lay_out: |arena, _| Some(arena.place(Construct { done: 0 })?),
    ..SEARCH
};

/// The column of one queen in the formula's solution, in constant time. `None` if the row is
/// outside the board, or if n is 2 or 3.
#[inline]
pub fn construct(n: u32, row: u32) -> Option<u32> {
    if row >= n || matches!(n, 2 | 3) {
        return None;
    }
    let (half, to_end) = (n / 2, n - 1 - row);
    Some(match (n % 6, row.checked_sub(half)) {
        (3, None) => (row + 1) % half * 2 + 1,
        (3, Some(index)) => (index + 2) % (n - half) * 2,
        (_, None) => 2 * row + 1,
        (2, Some(0)) => 2,
        (2, Some(1)) => 0,
        (2, Some(_)) if to_end == 0 => 4,
        (2, Some(index)) => 2 * index + 2,
        (_, Some(index)) => 2 * index,
    })
}

struct Construct {
    done: usize,
}

impl Construct {
    fn write(&mut self, run: &mut Run<'_>, rows: usize) {
        let n = run.size();
        for row in self.done..self.done + rows {
            run.columns[row] = construct(n as u32, row as u32).unwrap_or_default();
        }
        self.done += rows;
        run.spend(rows);
    }
}

impl Method for Construct {
    fn start(&mut self, run: &mut Run<'_>, _: u32) -> Result<bool, Halt> {
        run.record(run.size() as u64);
        Ok(true)
    }

    /// An iteration is a queen. Nothing is evaluated.
    fn step(&mut self, run: &mut Run<'_>) -> Result<u32, Halt> {
        let most = if run.observed { 1 } else { run.iterations_left().min(256) as usize };
        let rows = most.min(run.size() - self.done);
        self.write(run, rows);
        run.record((run.size() - self.done) as u64);
        Ok(rows as u32)
    }

    fn current<'s>(&'s self, run: &'s Run<'_>) -> &'s [u32] {
        &run.columns[..self.done]
    }

    #[cfg(feature = "alloc")]
    fn explain(&self, run: &Run<'_>, why: &mut Explanation) {
        let Some(row) = self.done.checked_sub(1) else { return };
        let (row, column) = (why.number(row), why.number(run.columns[row] as usize));
        why.say(format!("The formula gives row {row} column {column}, and nothing is tested."));
    }

    /// The columns not used yet follow backwards.
    fn settle(&mut self, run: &mut Run<'_>) {
        let (done, n) = (self.done, run.size());
        self.write(run, n - done);
        run.columns[done..].reverse();
    }
}
