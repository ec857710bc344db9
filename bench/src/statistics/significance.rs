//! Two-sided tests between two independent samples, and the correction for making several.

use statrs::distribution::{ContinuousCDF, Normal, StudentsT};

use super::summary::Summary;
use crate::order::ascending;

/// The rank test is exact if there are no ties and a sample is no larger than this.
const MAX_EXACT_SAMPLE: usize = 8;

/// What a test found.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Tested {
    /// t, or the first sample's U.
    pub statistic: f64,
    /// The two-sided p-value.
    pub p: f64,
    /// Whether the first sample lies below the second.
    pub first_is_lower: bool,
}

/// Student's t-test, with pooled variance. It needs two values in each sample, and some spread.
pub fn student(a: &Summary, b: &Summary) -> Option<Tested> {
    let (count_a, count_b) = (a.count as f64, b.count as f64);
    let freedom = count_a + count_b - 2.0;
    let squares = (count_a - 1.0) * a.deviation?.powi(2) + (count_b - 1.0) * b.deviation?.powi(2);
    t_test(a.mean - b.mean, squares / freedom * (1.0 / count_a + 1.0 / count_b), freedom)
}

/// Welch's t-test, which lets the variances differ. It needs what Student's does.
pub fn welch(a: &Summary, b: &Summary) -> Option<Tested> {
    let (of_a, of_b) = (a.standard_error()?.powi(2), b.standard_error()?.powi(2));
    let weight = of_a.powi(2) / (a.count - 1) as f64 + of_b.powi(2) / (b.count - 1) as f64;
    t_test(a.mean - b.mean, of_a + of_b, (of_a + of_b).powi(2) / weight)
}

fn t_test(difference: f64, variance: f64, freedom: f64) -> Option<Tested> {
    let t = Some(difference / variance.sqrt()).filter(|t| t.is_finite())?;
    let p = 2.0 * StudentsT::new(0.0, 1.0, freedom).ok()?.sf(t.abs());
    Some(Tested { statistic: t, p, first_is_lower: t < 0.0 })
}

/// The Mann-Whitney rank test. Values may be infinite, but not all equal.
///
/// It is exact for a sample of up to 8 without ties, and otherwise uses the normal approximation
/// with corrections for ties and continuity.
pub fn mann_whitney(a: &[f64], b: &[f64]) -> Option<Tested> {
    let mut all: Vec<(f64, bool)> =
        a.iter().map(|&value| (value, true)).chain(b.iter().map(|&value| (value, false))).collect();
    all.sort_by(|x, y| x.0.total_cmp(&y.0));
    if a.is_empty() || b.is_empty() || all[0].0 == all[all.len() - 1].0 {
        return None;
    }
    let (mut u, mut ties, mut lower_of_b) = (0.0, 0.0, 0.0);
    for tied in all.chunk_by(|x, y| x.0 == y.0) {
        let (size, of_a) = (tied.len() as f64, tied.iter().filter(|value| value.1).count() as f64);
        u += of_a * (lower_of_b + (size - of_a) / 2.0);
        lower_of_b += size - of_a;
        ties += size.powi(3) - size;
    }
    let (pairs, total) = (a.len() as f64 * b.len() as f64, all.len() as f64);
    let (smaller, lower) = (a.len().min(b.len()), u.min(pairs - u));
    let tail = if smaller <= MAX_EXACT_SAMPLE && ties == 0.0 {
        exact_tail(smaller, all.len() - smaller, lower as usize)
    } else {
        let variance = pairs / 12.0 * (total + 1.0 - ties / (total * (total - 1.0)));
        Normal::standard().sf((pairs / 2.0 - lower - 0.5) / variance.sqrt())
    };
    Some(Tested { statistic: u, p: (2.0 * tail).min(1.0), first_is_lower: 2.0 * u < pairs })
}

/// The chance that U is at most `u`. Its counts are the coefficients of a Gaussian binomial.
fn exact_tail(smaller: usize, larger: usize, u: usize) -> f64 {
    let mut chances = vec![0.0; u + 1];
    chances[0] = 1.0;
    for k in 1..=smaller {
        (larger + k..=u).rev().for_each(|at| chances[at] -= chances[at - larger - k]);
        (k..=u).for_each(|at| chances[at] += chances[at - k]);
        chances.iter_mut().for_each(|chance| *chance *= k as f64 / (larger + k) as f64);
    }
    chances.iter().sum()
}

/// One test's place in the stepwise correction.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Step {
    /// The level that its p-value must not exceed.
    pub level: f64,
    /// Whether it meets its level, and every smaller p-value meets its own.
    pub significant: bool,
}

/// The stepwise Bonferroni correction, as Matamalas and Clapés use it: the k-th largest p-value
/// is held to `alpha` / k. As in Holm's method, all those above one that fails also fail.
pub fn holm(p_values: &[f64], alpha: f64) -> Vec<Step> {
    let order = ascending(p_values);
    let (mut steps, mut significant) = (vec![Step::default(); order.len()], true);
    for (done, &test) in order.iter().enumerate() {
        let level = alpha / (order.len() - done) as f64;
        significant &= p_values[test] <= level;
        steps[test] = Step { level, significant };
    }
    steps
}
