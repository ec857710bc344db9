//! What a diagonal with k queens costs.

use crate::names::named_variants;

/// How conflicts are counted. Each objective is zero exactly on the solutions.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Objective {
    /// k - 1: neighbours along the diagonal.
    Adjacent,
    /// k(k - 1)/2: every pair on it.
    Pairs,
    /// 1 if k is 2 or more: Crawford's count of crowded diagonals.
    Crowded,
}

named_variants!(Objective, "objective": Pairs = "pairs", Adjacent = "adjacent", Crowded = "crowded");

impl Objective {
    #[inline(always)]
    pub(super) fn cost(self, queens: u32) -> u64 {
        let others = u64::from(queens.saturating_sub(1));
        match self {
            Self::Adjacent => others,
            Self::Pairs => others * u64::from(queens) / 2,
            Self::Crowded => others.min(1),
        }
    }

    /// What one more queen adds to the cost of a diagonal that has `queens`.
    #[inline(always)]
    pub(super) fn rise(self, queens: u32) -> i64 {
        match self {
            Self::Adjacent => queens.min(1).into(),
            Self::Pairs => queens.into(),
            Self::Crowded => (queens == 1).into(),
        }
    }

    /// The sum of `rise` over four diagonals. It tests the objective only once.
    #[inline(always)]
    pub(super) fn rises(self, [a, b, c, d]: [u32; 4]) -> i64 {
        let sum = |own: Self| own.rise(a) + own.rise(b) + own.rise(c) + own.rise(d);
        match self {
            Self::Adjacent => sum(Self::Adjacent),
            Self::Pairs => sum(Self::Pairs),
            Self::Crowded => sum(Self::Crowded),
        }
    }
}
