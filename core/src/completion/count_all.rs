//! Counts all completions by the quicker of two ways: the exact search, or on a small, loose board
//! the counter of `exact`, which chooses no lines but places queens in vectors.

use core::ops::ControlFlow;
use std::vec::Vec;

use super::job::Completion;
use super::residual::CLOSED;
use crate::exact::Masked;
use crate::{Status, threads};

/// A budget of a few milliseconds.
const SLICE: u64 = 1 << 18;

/// A board is loose if this percentage of its squares is open, and a completion costs the exact
/// search at most this budget. The percentage alone would admit boards with a few very tight lines.
const LOOSE_PERCENT: u32 = 45;
const LOOSE_COMPLETION_COST: u64 = 1000;

/// Shares of a loose count for each thread, so that they end together.
const SHARES_PER_THREAD: u32 = 16;

impl Completion<'_> {
    /// Counts every completion, on the problem's threads, for [`Completion::found`] to tell. On a
    /// loose board of up to 32 rows, it is several times faster than [`Completion::count`].
    ///
    /// `progress` hears of the completions known, twenty times a second or so. The status is
    /// `Paused` if that breaks, and else as `count` gives it. Some of the work is lost by a pause.
    pub fn count_all(&mut self, mut progress: impl FnMut(u64) -> ControlFlow<()>) -> Status {
        let mut has_chosen_counter = false;
        loop {
            let (before, status) = (self.found, self.count(&mut { SLICE }));
            if status != Status::Paused || progress(self.found).is_break() {
                return status;
            }
            if before > 0 && !core::mem::replace(&mut has_chosen_counter, true) {
                let has_many_completions = (self.found - before) * LOOSE_COMPLETION_COST >= SLICE;
                if let Some(counter) = self.loose_counter().filter(|_| has_many_completions) {
                    return self.count_with(&counter, progress);
                }
            }
        }
    }

    fn loose_counter(&self) -> Option<Masked> {
        let (residual, n) =
            (&self.residual, u8::try_from(self.residual.n).ok().filter(|&n| n <= 32)?);
        let mask = |row: usize| match residual.rows.indices[row] {
            CLOSED => 1 << self.columns[row],
            index => (0..residual.open)
                .filter(|&column| residual.allows(index as usize, column))
                .fold(0, |mask, column| mask | 1 << residual.columns.open[column]),
        };
        let mut rows: Vec<u32> = (0..residual.n).map(mask).collect();
        let squares = |rows: &[u32]| rows.iter().map(|row| row.count_ones()).sum::<u32>();
        // The counter takes the rows in order, so the tighter half should come first.
        if squares(&rows[..residual.n / 2]) > squares(&rows[residual.n.div_ceil(2)..]) {
            rows.reverse();
        }
        let is_loose = 100 * squares(&rows) >= LOOSE_PERCENT * u32::from(n).pow(2);
        Masked::new(&rows, self.simd).ok().filter(|_| is_loose)
    }

    fn count_with(
        &mut self,
        counter: &Masked,
        mut progress: impl FnMut(u64) -> ControlFlow<()>,
    ) -> Status {
        let threads = threads::wanted(self.threads, u64::MAX);
        let shares = if threads == 1 { 1 } else { SHARES_PER_THREAD * threads as u32 };
        let count_share = |_: &mut (), share: u64, stop: &dyn Fn() -> bool| {
            let mut counter = counter.clone().share(share as u32, shares);
            while counter.advance(&mut { SLICE }, None) == Status::Paused {
                if stop() {
                    return None;
                }
            }
            // A count that rises by one at a time cannot reach 2^64 in practice.
            Some(counter.found() as u64)
        };
        let (mut done, mut total, known) = (0, 0, self.found);
        let mut receive = |share: Option<u64>| {
            (done, total) = (done + u32::from(share.is_some()), total + share.unwrap_or(0));
            progress(total.max(known))
        };
        if threads == 1 {
            // The caller's thread, since only a problem that asks for threads may start one.
            let receive = core::cell::RefCell::new(&mut receive);
            let found = count_share(&mut (), 0, &|| receive.borrow_mut()(None).is_break());
            let _ = found.map(|found| receive.borrow_mut()(Some(found)));
        } else {
            let workers = std::vec![(); threads];
            threads::share(workers, 0..shares.into(), count_share, |share| {
                receive(share.map(|(_, found)| found))
            });
        }
        if done < shares {
            return Status::Paused;
        }
        (self.found, self.end) = (total, Some(Status::Unsolvable));
        Status::Unsolvable
    }
}
