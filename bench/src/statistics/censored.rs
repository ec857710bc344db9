//! Compares two samples in which some runs were stopped. A run is its cost, and whether it was
//! solved. If it was not, it is *censored*: a solution would have cost more.

use statrs::distribution::{ContinuousCDF, Normal};

use super::significance::{Tested, mann_whitney};

/// A run's cost, and whether it was solved.
pub type Run = (f64, bool);

/// The rank test that suits the runs. If no run was stopped before another was solved, as under one
/// limit, that is [`mann_whitney`] with the failures last. Otherwise it is [`log_rank`].
pub fn rank_test(a: &[Run], b: &[Run]) -> Option<Tested> {
    let last_solved = a.iter().chain(b).filter(|run| run.1).fold(0.0, |last, run| run.0.max(last));
    if a.iter().chain(b).any(|&(cost, solved)| !solved && cost < last_solved) {
        return log_rank(a, b);
    }
    let rank = |&(cost, solved): &Run| if solved { cost } else { f64::INFINITY };
    let [a, b] = [a, b].map(|runs| Vec::from_iter(runs.iter().map(rank)));
    mann_whitney(&a, &b)
}

/// The log-rank test. At each cost, it compares only the runs that were still going. It needs a
/// solution at a cost that both samples reached.
///
/// The statistic is z, which is positive if the first sample is solved sooner. The p-value has
/// Mantel's correction for continuity, without which five runs each get a false verdict 7% of the
/// time.
pub fn log_rank(a: &[Run], b: &[Run]) -> Option<Tested> {
    let of_sample = |runs: &[Run], is_a| Vec::from_iter(runs.iter().map(|&run| (run, is_a)));
    let mut all = [of_sample(a, true), of_sample(b, false)].concat();
    all.sort_by(|(x, _), (y, _)| x.0.total_cmp(&y.0));
    let (mut going, mut going_in_a) = (all.len() as f64, a.len() as f64);
    let (mut excess, mut variance) = (0.0, 0.0);
    for tied in all.chunk_by(|(x, _), (y, _)| x.0 == y.0) {
        let count = |test: fn(&&(Run, bool)) -> bool| tied.iter().filter(test).count() as f64;
        let (solved, share) = (count(|(run, _)| run.1), going_in_a / going);
        excess += count(|(run, is_a)| run.1 && *is_a) - solved * share;
        variance += solved * share * (1.0 - share) * (going - solved) / (going - 1.0).max(1.0);
        (going, going_in_a) = (going - tied.len() as f64, going_in_a - count(|(_, is_a)| *is_a));
    }
    let deviation = Some(variance.sqrt()).filter(|&deviation| deviation > 0.0)?;
    let p = 2.0 * Normal::standard().sf((excess.abs() - 0.5).max(0.0) / deviation);
    Some(Tested { statistic: excess / deviation, p, first_is_lower: excess > 0.0 })
}

/// Vargha and Delaney's A12: the chance that a run of `a` costs more than a run of `b`. A tie counts
/// half, and so does a pair whose order a limit hides. It needs a run in each sample.
pub fn effect_size(a: &[Run], b: &[Run]) -> Option<f64> {
    let surely_costlier = |runs: &[Run], others: &[Run]| {
        let mut solved = Vec::from_iter(others.iter().filter(|run| run.1).map(|run| run.0));
        solved.sort_by(f64::total_cmp);
        let cheaper = |&(cost, is_solved): &Run| {
            solved.partition_point(|&other| other < cost || other == cost && !is_solved) as f64
        };
        runs.iter().map(cheaper).sum::<f64>()
    };
    let pairs = Some(a.len() as f64 * b.len() as f64).filter(|&pairs| pairs > 0.0)?;
    Some(0.5 + (surely_costlier(a, b) - surely_costlier(b, a)) / pairs / 2.0)
}
