//! The cost of a solution where some runs were stopped before they found one.

use super::summary::t_critical;

/// The expected running time (ERT): what all runs spent, divided by the solutions that they found.
/// It is the mean cost of a search that starts again whenever it reaches its limit.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct RunningTime {
    /// What all runs spent. Without a solution, the ERT is known only to be more.
    pub spent: f64,
    /// The ERT, if any run was solved.
    pub expected: Option<f64>,
    /// Its 95% confidence interval, which needs two runs.
    pub interval: Option<[f64; 2]>,
}

impl RunningTime {
    /// From each run's cost, and whether it was solved.
    pub fn of(runs: impl Iterator<Item = (f64, bool)> + Clone) -> Self {
        let (count, solved) =
            (runs.clone().count(), runs.clone().filter(|&(_, solved)| solved).count());
        let spent = runs.clone().fold(0.0, |spent, (cost, _)| spent + cost);
        let expected = (solved > 0).then(|| spent / solved as f64);
        // The delta method for a ratio, taken on its logarithm so that the interval stays positive.
        let interval = expected.zip(t_critical(0.95, count)).map(|(expected, errors)| {
            let residuals = runs.map(|(cost, solved)| cost - expected * f64::from(solved));
            let squares: f64 = residuals.map(|residual| residual * residual).sum();
            let error = (squares * count as f64 / (count - 1) as f64).sqrt();
            let factor = if spent > 0.0 { (errors * error / spent).exp() } else { 1.0 };
            [expected / factor, expected * factor]
        });
        Self { spent, expected, interval }
    }
}
