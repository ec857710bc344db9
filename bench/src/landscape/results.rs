//! The results of a landscape analysis.

use super::ruggedness::Neighbours;
use super::spread::Spread;
use crate::experiment::Limits;

/// The measurements of one random board.
#[derive(Clone, Copy, Debug)]
pub(super) struct Sample {
    pub(super) conflicts: f64,
    /// The distance to the solution that was reached from it, unless the search came to a limit.
    pub(super) distance: Option<f64>,
    pub(super) neighbours: Neighbours,
}

/// The figures of one analysis.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Landscape {
    /// The spread of the random boards, U.
    pub random: Spread,
    /// The spread of the solutions reached from them, O.
    pub optima: Spread,
    /// The correlation of conflicts between boards at the least distance. That is 2, since no two
    /// permutations lie at the paper's distance of 1.
    pub nearest_correlation: Option<f64>,
    /// The correlation of conflicts between boards one random swap apart.
    pub swap_correlation: Option<f64>,
    /// Lags, from 1, with the autocorrelation of conflicts along a walk of random swaps.
    pub walk_correlations: Vec<(usize, f64)>,
    /// The correlation of a random board's conflicts with its distance to the solution reached.
    pub fitness_distance_correlation: Option<f64>,
    pub(super) samples: Vec<Sample>,
    pub(super) n: u32,
    pub(super) seed: u64,
    pub(super) search_label: String,
    pub(super) search_limits: Limits,
    /// The number of samples that there would be without a time limit.
    pub(super) wanted: u32,
}

impl Landscape {
    /// The random boards, which are fewer than were asked for if the time ran out.
    pub fn samples(&self) -> usize {
        self.samples.len()
    }

    /// The random boards from which the search reached a solution.
    pub fn solved(&self) -> usize {
        self.samples.iter().filter(|sample| sample.distance.is_some()).count()
    }

    /// The autocorrelation of the walk at lag 1.
    pub(crate) fn walk_correlation(&self) -> Option<f64> {
        self.walk_correlations
            .first()
            .and_then(|&(lag, correlation)| (lag == 1).then_some(correlation))
    }
}
