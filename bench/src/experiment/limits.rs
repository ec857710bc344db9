//! The limits that stop a run which finds no solution.

use nqueens_core::Settings;
use nqueens_formats::human::grouped;
use serde::{Deserialize, Serialize};

use super::record::Measure;
use crate::error::{Result, fail};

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

/// One limit that is set.
pub(super) struct SetLimit {
    /// Text such as `5,000 evaluations`.
    pub(super) text: String,
    pub(super) value: f64,
    /// The cost that it bounds. Restarts are no such cost.
    pub(super) measure: Option<Measure>,
}

impl Limits {
    pub(crate) fn check(&self) -> Result<()> {
        if self.seconds.is_some_and(|seconds| !(0.0..f64::INFINITY).contains(&seconds)) {
            return Err(fail!("the time limit must be a number of seconds, 0 or more"));
        }
        Ok(())
    }

    /// Puts the limits that are counts into a search's settings.
    pub(crate) fn apply_to(&self, settings: &mut Settings) {
        settings.max_iterations = self.iterations.unwrap_or(u64::MAX);
        settings.max_evaluations = self.evaluations.unwrap_or(u64::MAX);
        settings.max_restarts = self.restarts.unwrap_or(u64::MAX);
    }

    /// The limits that are set.
    pub(super) fn in_force(&self) -> Vec<SetLimit> {
        let count = |most: Option<u64>, noun: &str, measure| {
            let text = format!("{} {noun}{}", grouped(most?), if most? == 1 { "" } else { "s" });
            Some(SetLimit { text, value: most? as f64, measure })
        };
        let time =
            |value| SetLimit { text: format!("{value} s"), value, measure: Some(Measure::Time) };
        let all = [
            count(self.iterations, "iteration", Some(Measure::Iterations)),
            count(self.evaluations, "evaluation", Some(Measure::Evaluations)),
            count(self.restarts, "restart", None),
            self.seconds.map(time),
        ];
        all.into_iter().flatten().collect()
    }

    /// `5,000 evaluations, 2 s`, or `none`.
    pub(crate) fn describe(&self) -> String {
        let texts: Vec<String> = self.in_force().into_iter().map(|limit| limit.text).collect();
        if texts.is_empty() { "none".into() } else { texts.join(", ") }
    }
}
