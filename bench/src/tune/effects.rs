//! The effect of each level, and how much of it is noise.
//!
//! To first order, a trial's index is a sum of one term for each of its runs, and so is a level's
//! mean. Trials share their seeds, so their errors are not independent; the sums over one seed are.
//! The scatter of those gives the standard error of a mean, or of a difference of two.

use super::topsis::{best, slopes};
use super::tuning::{COSTS, Scores, Tuning};
use crate::experiment::Cell;
use crate::statistics::t_critical;

/// The chance that any factor has a level wrongly called best.
const ALPHA: f64 = 0.05;

pub(super) struct Level {
    pub(super) mean: f64,
    /// The mean's 95% confidence interval, if the trials have several runs.
    pub(super) interval: Option<[f64; 2]>,
    /// Whether it has the highest mean, or is not clearly below that.
    pub(super) leading: bool,
}

/// The levels of one factor.
pub(super) struct Effect {
    pub(super) levels: Vec<Level>,
}

impl Effect {
    /// The level that is clearly above all others.
    pub(super) fn best(&self) -> Option<usize> {
        let mut leading = (0..self.levels.len()).filter(|&level| self.levels[level].leading);
        leading.next().filter(|_| leading.next().is_none())
    }
}

/// The sums over the trials of one level, for each seed.
#[derive(Clone)]
struct LevelSums {
    trials: f64,
    terms: Vec<f64>,
    evaluations: Vec<u64>,
}

impl LevelSums {
    fn terms(&self) -> impl Iterator<Item = f64> {
        self.terms.iter().map(|term| term / self.trials)
    }
}

pub(super) fn effects(
    tuning: &Tuning,
    cells: &[Cell<'_>],
    scores: &Scores,
    weights: [f64; 2],
) -> Vec<Effect> {
    let runs = tuning.plan().runs as usize;
    let known: Vec<[f64; 2]> = scores.costs.iter().flatten().copied().collect();
    let slopes = slopes(&known, weights);
    let fewest_runs = cells.iter().map(|cell| cell.records.len()).min().unwrap_or(0);
    let half_width = |chance: f64, terms: &mut dyn Iterator<Item = f64>| {
        let squares: f64 = terms.map(|term| term * term).sum();
        Some(
            t_critical(chance, fewest_runs)?
                * (squares * fewest_runs as f64 / (fewest_runs - 1) as f64).sqrt(),
        )
    };
    let effect = |(factor, means): (usize, &Vec<f64>)| {
        let empty = LevelSums { trials: 0.0, terms: vec![0.0; runs], evaluations: vec![0; runs] };
        let mut sums = vec![empty; means.len()];
        for ((trial, cell), costs) in tuning.trials.iter().zip(cells).zip(&scores.costs) {
            let sums = &mut sums[trial[factor]];
            sums.trials += 1.0;
            for ((unit, run), term) in
                cell.units.iter().zip(cell.records).zip(terms(cell, *costs, slopes))
            {
                let seed = *unit as usize % runs;
                sums.terms[seed] += term;
                sums.evaluations[seed] = sums.evaluations[seed].wrapping_add(run.evaluations);
            }
        }
        let top = best(means);
        let level = |(&mean, own): (&f64, &LevelSums)| {
            let mut gaps = sums[top].terms().zip(own.terms()).map(|(a, b)| a - b);
            let noise = half_width(1.0 - ALPHA / scores.means.len() as f64, &mut gaps);
            // Levels that made the very same runs differ only by the clock's noise.
            let leading = own.evaluations == sums[top].evaluations
                || noise.is_none_or(|noise| means[top] - mean <= noise);
            let ends =
                |half_width: f64| [(mean - half_width).max(0.0), (mean + half_width).min(1.0)];
            Level { mean, interval: half_width(0.95, &mut own.terms()).map(ends), leading }
        };
        Effect { levels: means.iter().zip(&sums).map(level).collect() }
    };
    scores.means.iter().enumerate().map(effect).collect()
}

/// How far each run moved its trial's index. Where the solved trials do not differ, their index
/// rests on having solutions at all, and is as uncertain as the number of those.
fn terms(
    cell: &Cell<'_>,
    costs: Option<[f64; 2]>,
    slopes: Option<[f64; 2]>,
) -> impl Iterator<Item = f64> {
    let (solved, runs) = (cell.solved().count() as f64, cell.records.len() as f64);
    cell.records.iter().map(move |run| {
        let found = f64::from(run.is_solved());
        match (costs, slopes) {
            (None, _) => 0.0,
            (Some(_), None) => found / solved - 1.0 / runs,
            (Some(costs), Some(slopes)) => {
                let saved = |at: usize| slopes[at] * (costs[at] * found - COSTS[at].of(run));
                (saved(0) + saved(1)) / solved
            }
        }
    })
}
