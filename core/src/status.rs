//! How a job stands.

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

impl Status {
    /// The name in lower case, as results print it.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Paused => "paused",
            Self::Solved => "solved",
            Self::Unsolvable => "unsolvable",
            Self::Limit => "limit",
        }
    }
}
