//! Masehian's tuning: try a design of levels, score each trial by TOPSIS over evaluations and time,
//! and give each factor the level with the best mean score.

mod design;
mod ranking;

pub use design::Design;
pub(crate) use ranking::best;
pub use ranking::{level_means, topsis};
use serde::{Deserialize, Serialize};

use crate::error::{Result, refusal};
use crate::experiment::{Choice, Contender, Measure, Plan, Results};
use crate::report::{Axis, Mark, Plot, Report, Series};
use crate::table::{Table, duration, figure, grouped};

/// Masehian's weights of evaluations and of time.
pub const WEIGHTS: [f64; 2] = [0.6, 0.4];

/// An experiment whose contenders are the trials of a design.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Tuning {
    plan: Plan,
    /// The parameters with several levels, and those with one.
    factors: Vec<Choice>,
    fixed: Vec<Choice>,
    trials: Vec<Vec<usize>>,
}

/// How the trials fared.
pub(crate) struct Scores {
    /// The evaluations and seconds spent for each solution, if there was one.
    costs: Vec<Option<[f64; 2]>>,
    indices: Vec<f64>,
    pub(crate) means: Vec<Vec<f64>>,
}

impl Tuning {
    /// Tunes the `choices` that have several values, and holds the others fixed. `plan` gives the
    /// one size, the runs of a trial, the seed and the limits.
    pub fn new(algorithm: &str, choices: &[Choice], design: Design, plan: Plan) -> Result<Self> {
        let (factors, fixed): (Vec<_>, Vec<_>) =
            choices.iter().cloned().partition(|choice| choice.values.len() > 1);
        if factors.is_empty() || plan.sizes.len() != 1 {
            return Err(refusal!(
                "tuning needs one size, and a parameter with levels, as in KEY=A,B,C"
            ));
        }
        for factor in &factors {
            let levels = Contender::grid(algorithm, None, std::slice::from_ref(factor))?;
            if (1..levels.len())
                .any(|at| levels[..at].iter().any(|one| one.parameters == levels[at].parameters))
            {
                return Err(refusal!("{} has a level twice", factor.key));
            }
        }
        let levels: Vec<usize> = factors.iter().map(|factor| factor.values.len()).collect();
        let mut tuning = Self { plan, factors, fixed, trials: design.trials(&levels)? };
        let contender = |(index, trial): (usize, &Vec<usize>)| {
            let label = format!("trial {}", index + 1);
            Ok(Contender::grid(algorithm, Some(&label), &tuning.choices(trial))?.remove(0))
        };
        let contenders: Result<_> = tuning.trials.iter().enumerate().map(contender).collect();
        tuning.plan.contenders = contenders?;
        Ok(tuning)
    }

    /// The runs to make.
    pub fn plan(&self) -> &Plan {
        &self.plan
    }

    /// Every parameter that is set, with the factors at these levels.
    fn choices(&self, levels: &[usize]) -> Vec<Choice> {
        let chosen = self.factors.iter().zip(levels).map(|(Choice { key, values }, &level)| {
            Choice { key: key.clone(), values: vec![values[level].clone()] }
        });
        chosen.chain(self.fixed.iter().cloned()).collect()
    }

    /// Refuses weights that cannot rank anything.
    pub fn check_weights(weights: [f64; 2]) -> Result<()> {
        let usable =
            weights.iter().all(|weight| (0.0..=1e9).contains(weight)) && weights != [0.0; 2];
        usable.then_some(()).ok_or_else(|| refusal!("weights must be 0 or more, and not both 0"))
    }

    pub(crate) fn score(&self, results: &Results, weights: [f64; 2]) -> Result<Scores> {
        Self::check_weights(weights)?;
        let costs: Vec<Option<[f64; 2]>> = (results.cells().iter())
            .map(|cell| {
                let solved = cell.solved().count();
                let spent =
                    |measure: Measure| cell.records.iter().map(|run| measure.of(run)).sum::<f64>();
                (solved > 0).then(|| {
                    [Measure::Evaluations, Measure::Time].map(|cost| spent(cost) / solved as f64)
                })
            })
            .collect();
        if costs.len() != self.trials.len() {
            return Err(refusal!("these are not the results of this tuning"));
        }
        let known: Vec<[f64; 2]> = costs.iter().flatten().copied().collect();
        let mut ranked = topsis(&known, weights).into_iter();
        let indices: Vec<f64> =
            costs.iter().map(|cost| cost.and_then(|_| ranked.next()).unwrap_or(0.0)).collect();
        Ok(Scores { means: level_means(&self.trials, &indices), costs, indices })
    }

    /// The trials, the level means and, if any run was solved, the winner as flags of `nqueens`.
    pub fn report(&self, results: &Results, weights: [f64; 2]) -> Result<Report> {
        let (scores, cells) = (self.score(results, weights)?, results.cells());
        let (algorithm, n) = (&cells[0].contender.algorithm, cells[0].n);
        let mut report = Report::new(
            &format!("Tuning of {algorithm} at n = {}", grouped(n)),
            format!("Trials: {}. {}", self.trials.len(), self.plan.describe()),
        );
        let keys = self.factors.iter().map(|factor| factor.key.as_str());
        let mut table =
            Table::new(["trial"].into_iter().chain(keys).chain(["solved", "FFE", "time", "index"]));
        for (index, trial) in self.trials.iter().enumerate() {
            let mut row = vec![(index + 1).to_string()];
            row.extend(
                self.factors.iter().zip(trial).map(|(factor, &level)| factor.values[level].clone()),
            );
            row.push(cells[index].tally());
            row.extend(
                scores.costs[index]
                    .map(|[count, time]| [figure(count), duration(time)])
                    .unwrap_or_default(),
            );
            row.push(format!("{:.4}", scores.indices[index]));
            table.push(row);
        }
        let note = format!(
            "FFE and time are what all of a trial's runs spent, divided by its solutions. The index \
            is TOPSIS with weights {} and {}: 1 is best, and a trial without a solution has 0.",
            weights[0], weights[1]
        );
        report.table("Trials", &note, table);
        if scores.costs.iter().any(Option::is_some) {
            self.report_levels(&scores.means, &mut report);
            self.report_winner(algorithm, n, &scores, &mut report);
        }
        Ok(report)
    }

    fn report_levels(&self, means: &[Vec<f64>], report: &mut Report) {
        let mut table = Table::new(["parameter", "level", "mean index", "best"]);
        for (Choice { key, values }, means) in self.factors.iter().zip(means) {
            for (level, (value, mean)) in values.iter().zip(means).enumerate() {
                let mark = if level == best(means) { "yes" } else { "" };
                table.push([key.clone(), value.clone(), format!("{mean:.4}"), mark.into()]);
            }
            let points = means.iter().enumerate().map(|(level, &mean)| (level as f64, mean));
            let plot = Plot::new(
                format!("Effect of {key}"),
                Axis::names(key, values.clone()),
                Axis::share("Mean TOPSIS index"),
                vec![Series::new("", Mark::line(points, true))],
            );
            let caption = "The mean index of the trials at each level. Higher is better.";
            report.plot("Effects", format!("levels-{key}"), caption, plot);
        }
        report.table("Level means", "", table);
    }

    fn report_winner(&self, algorithm: &str, n: u32, scores: &Scores, report: &mut Report) {
        let mut levels: Vec<usize> = scores.means.iter().map(|means| best(means)).collect();
        let top = best(&scores.indices);
        let runs = Contender::grid(algorithm, None, &self.choices(&levels))
            .and_then(|one| one[0].settings(n));
        let note = match self.trials.iter().position(|trial| *trial == levels) {
            Some(trial) if trial == top => {
                format!("Each factor's best level: trial {}, the best.", top + 1)
            }
            Some(trial) if scores.costs[trial].is_some() => {
                format!(
                    "Each factor's best level: trial {}. The best single trial is {}.",
                    trial + 1,
                    top + 1
                )
            }
            None if runs.is_ok() => format!(
                "Each factor's best level. No trial had them all, so confirm it against the best \
                single trial, which is {}.",
                top + 1
            ),
            _ => {
                levels.clone_from(&self.trials[top]);
                format!(
                    "The best levels do not work together, so this is trial {}, the best.",
                    top + 1
                )
            }
        };
        let choices = self.choices(&levels).into_iter();
        let flags: String =
            choices.map(|one| format!(" --set {}={}", one.key, one.values[0])).collect();
        report.command("Winner", &note, format!("--algorithm {algorithm}{flags}"));
    }
}
