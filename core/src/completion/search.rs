//! What a `Completion` asks of its search. It holds one by reference, so a program links only the
//! searches that it can make.

use core::panic::RefUnwindSafe;

use super::reason::Reason;
use super::residual::ResidualBoard;
use crate::Status;

/// *Fuel* is a budget that may go below 0, since a step that has begun is finished. A unit is
/// about the time of trying a square at random. Only the start of a step may look at the fuel: then
/// no pause changes a result.
pub(super) trait Search: Send + Sync + RefUnwindSafe {
    /// Looks for the next completion of a prepared ground that has an open row. While `counting`,
    /// it may pass over completions and add them to `counted` instead.
    fn run(&mut self, residual: &mut ResidualBoard<'_>, budget: &mut i64, counting: bool)
    -> Status;

    /// Right after `Solved`: for each open row, the place of its column among the open ones.
    fn board(&mut self) -> &[u32];

    /// How many completions are known, in a search that passes over some.
    fn counted(&self) -> u64 {
        0
    }

    /// Why the search ended `Unsolvable` without any completion.
    fn reason(&self) -> Option<Reason<'_>> {
        None
    }
}

/// Runs `job` on as much fuel as both `budget` and `turn` have, and charges both.
pub(super) fn share<T>(budget: &mut i64, turn: &mut i64, job: impl FnOnce(&mut i64) -> T) -> T {
    let given = (*budget).min(*turn);
    let mut left = given;
    let outcome = job(&mut left);
    *budget -= given - left;
    *turn -= given - left;
    outcome
}
