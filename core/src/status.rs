//! How a job stands.

use crate::names::named_variants;

/// Where a search or a completion has got to.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Status {
    /// The budget is spent. Run it again to go on.
    Paused,
    /// The board is a solution.
    Solved,
    /// There is no solution: that is proven.
    Unsolvable,
    /// A limit ran out, or the caller stopped the job. A solution may still exist.
    Limit,
}

named_variants!(Status, "status": Paused = "paused", Solved = "solved", Unsolvable = "unsolvable", Limit = "limit");
