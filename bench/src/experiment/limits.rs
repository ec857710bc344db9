//! What stops a run that finds no solution.

use nqueens_core::Settings;
use nqueens_formats::human::grouped;
use serde::{Deserialize, Serialize};

use super::record::Measure;
use crate::error::{Result, refusal};

/// The limits of one run. `None` is no limit.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Limits {
    /// The most iterations.
    pub iterations: Option<u64>,
    /// The most evaluations.
    pub evaluations: Option<u64>,
    /// The most restarts.
    pub restarts: Option<u64>,
    /// The most seconds. Unlike the others, this makes results depend on the machine.
    pub seconds: Option<f64>,
}

impl Limits {
    pub(crate) fn check(&self) -> Result<()> {
        if self.seconds.is_some_and(|seconds| !(0.0..f64::INFINITY).contains(&seconds)) {
            return Err(refusal!("the time limit must be a number of seconds, 0 or more"));
        }
        Ok(())
    }

    /// Puts those that are counts into a search's settings.
    pub(crate) fn bound(&self, settings: &mut Settings) {
        settings.max_iterations = self.iterations.unwrap_or(u64::MAX);
        settings.max_evaluations = self.evaluations.unwrap_or(u64::MAX);
        settings.max_restarts = self.restarts.unwrap_or(u64::MAX);
    }

    /// Each one that is set: in words, as a number, and the measure that it bounds.
    pub(super) fn each(&self) -> impl Iterator<Item = (String, f64, Option<Measure>)> + use<> {
        let counts = [
            (self.iterations, "iteration", Some(Measure::Iterations)),
            (self.evaluations, "evaluation", Some(Measure::Evaluations)),
            (self.restarts, "restart", None),
        ];
        let counts = counts.into_iter().filter_map(|(most, noun, measure)| {
            let text = format!("{} {noun}{}", grouped(most?), if most? == 1 { "" } else { "s" });
            Some((text, most? as f64, measure))
        });
        counts.chain(self.seconds.map(|most| (format!("{most} s"), most, Some(Measure::Time))))
    }

    /// `5,000 evaluations, 2 s`, or `none`.
    pub(crate) fn describe(&self) -> String {
        let each: Vec<String> = self.each().map(|limit| limit.0).collect();
        if each.is_empty() { "none".into() } else { each.join(", ") }
    }
}
