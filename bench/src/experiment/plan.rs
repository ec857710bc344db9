//! What an experiment runs.

use std::collections::{BTreeMap, HashSet};

use nqueens_core::{Algorithm, Settings};
use serde::{Deserialize, Serialize};

use crate::error::{Result, refusal};
use crate::table::grouped;

/// The records of more runs would fill gigabytes.
const MOST_RUNS: u64 = 10_000_000;
pub(crate) const MOST_CONTENDERS: usize = 10_000;

/// Everything that decides an experiment's runs.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Plan {
    /// What is compared.
    pub contenders: Vec<Contender>,
    /// The board sizes.
    pub sizes: Vec<u32>,
    /// The runs of each contender at each size.
    pub runs: u32,
    /// The seed of each contender's first run, which later runs count up from. `None` is 0.
    pub seed: Option<u64>,
    /// Whether each contender and size has seeds of its own, which go on from those before it.
    pub(crate) independent: bool,
    /// What ends a run as a failure.
    pub limits: Limits,
}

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

/// An algorithm with its parameters set.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Contender {
    pub(crate) label: String,
    pub(crate) algorithm: String,
    /// Defaults too, so that a stored plan says all that it means.
    pub(crate) parameters: BTreeMap<String, String>,
}

/// A parameter and the values to try for it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Choice {
    pub(crate) key: String,
    pub(crate) values: Vec<String>,
}

impl Choice {
    /// Reads `KEY=VALUE` or `KEY=VALUE,VALUE...`.
    pub fn parse(text: &str) -> Result<Self> {
        let (key, values) =
            text.split_once('=').ok_or_else(|| refusal!("expected KEY=VALUE or KEY=A,B,C"))?;
        let values = values.split(',').map(|value| value.trim().into()).collect();
        Ok(Self { key: key.trim().into(), values })
    }

    /// Whether `algorithm` has this parameter.
    pub fn suits(&self, algorithm: &'static Algorithm) -> bool {
        let refusal = Settings::new(algorithm, 1).set(&self.key, "");
        !matches!(refusal, Err(nqueens_core::Error::UnknownParameter(_)))
    }
}

impl Contender {
    /// One contender for each combination of the choices' values. Each is called by `label` or the
    /// algorithm's name, and then by the values that the label does not stand for.
    pub fn grid(name: &str, label: Option<&str>, choices: &[Choice]) -> Result<Vec<Self>> {
        let algorithm = Algorithm::named(name).map_err(|error| refusal!("{name}: {error}"))?;
        let mut grid =
            vec![(label.unwrap_or(algorithm.name()).into(), Settings::new(algorithm, 1))];
        let mut keys = HashSet::new();
        for Choice { key, values } in choices {
            if !keys.insert(key.to_lowercase().replace(['-', '_'], "")) {
                return Err(refusal!("{key} is set twice; give all its values at once"));
            }
            if !(1..=MOST_CONTENDERS).contains(&(grid.len() * values.len())) {
                return Err(refusal!("{key}: expected from 1 to 10,000 combinations of values"));
            }
            let named = label.is_none() || values.len() > 1;
            let vary = |(before, settings): &(String, Settings), value: &String| {
                let mut settings = settings.clone();
                settings.set(key, value).map_err(|error| refusal!("{key}={value}: {error}"))?;
                Ok((
                    if named { format!("{before} {key}={value}") } else { before.clone() },
                    settings,
                ))
            };
            let varied =
                grid.iter().flat_map(|one| values.iter().map(move |value| vary(one, value)));
            grid = varied.collect::<Result<_>>()?;
        }
        let contender = |(label, settings): (String, Settings)| {
            let parameters = settings.parameters();
            let parameters = parameters.map(|(key, value)| (key.name().into(), value.to_string()));
            Self { label, algorithm: algorithm.name().into(), parameters: parameters.collect() }
        };
        Ok(grid.into_iter().map(contender).collect())
    }

    /// Its name in tables and plots.
    pub fn label(&self) -> &str {
        &self.label
    }

    /// Its settings at size `n`, with seed 0 and no limits.
    pub fn settings(&self, n: u32) -> Result<Settings> {
        let mut settings = Settings::new(Algorithm::named(&self.algorithm)?, n);
        self.parameters.iter().try_for_each(|(key, value)| settings.set(key, value))?;
        settings
            .workspace_words()
            .map_err(|error| refusal!("{} at n = {}: {error}", self.label, grouped(n)))?;
        Ok(settings)
    }
}

/// Where a run stands in its plan.
#[derive(Clone, Copy)]
pub(super) struct Place<'a> {
    pub(super) contender: &'a Contender,
    pub(super) n: u32,
    /// From 0, among the runs of this contender and size.
    pub(super) run: u64,
    pub(super) seed: u64,
}

impl Default for Plan {
    /// Thirty runs of nothing yet.
    fn default() -> Self {
        let limits = Limits::default();
        Self {
            contenders: Vec::new(),
            sizes: Vec::new(),
            runs: 30,
            seed: None,
            independent: false,
            limits,
        }
    }
}

impl Plan {
    /// The number of runs. They are numbered from 0 by size, then contender, then seed.
    pub fn units(&self) -> u64 {
        (self.sizes.len() as u64 * self.contenders.len() as u64).saturating_mul(self.runs.into())
    }

    /// The bytes that the largest run needs. It refuses a plan that cannot be run.
    pub fn memory(&self) -> Result<u64> {
        self.check_shape()?;
        let mut words = 0;
        for (contender, &n) in
            self.contenders.iter().flat_map(|one| std::iter::repeat(one).zip(&self.sizes))
        {
            words = words.max(contender.settings(n)?.workspace_words()? as u64 + u64::from(n));
        }
        Ok(words.saturating_mul(8))
    }

    pub(super) fn check_shape(&self) -> Result<()> {
        if !(1..=MOST_RUNS).contains(&self.units()) {
            return Err(refusal!(
                "an experiment needs an algorithm, a size, and from 1 to {} runs in all",
                grouped(MOST_RUNS)
            ));
        }
        if self.limits.seconds.is_some_and(|seconds| !(0.0..f64::INFINITY).contains(&seconds)) {
            return Err(refusal!("the time limit must be a number of seconds, 0 or more"));
        }
        let (mut sizes, mut labels) = (HashSet::new(), HashSet::new());
        if let Some(n) = self.sizes.iter().find(|&n| !sizes.insert(n)) {
            return Err(refusal!("size {n} is given twice"));
        }
        // XML has no way to write most control characters, nor the last two of the basic plane.
        let unprintable = |c: char| c.is_control() || matches!(c, '\u{fffe}' | '\u{ffff}');
        for Contender { label, .. } in &self.contenders {
            if label.trim().is_empty() || label.contains(unprintable) {
                return Err(refusal!("the label {label:?} is not one line of text"));
            }
            if !labels.insert(label) {
                return Err(refusal!("two contenders are called {label:?}"));
            }
        }
        Ok(())
    }

    pub(super) fn place(&self, unit: u64) -> Option<Place<'_>> {
        let (cell, run) = (unit.checked_div(self.runs.into())?, unit % u64::from(self.runs));
        let n = *self.sizes.get(cell.checked_div(self.contenders.len() as u64)? as usize)?;
        let contender = &self.contenders[cell as usize % self.contenders.len()];
        let seed = self.seed.unwrap_or(0).wrapping_add(if self.independent { unit } else { run });
        Some(Place { contender, n, run, seed })
    }

    /// The runs, seeds and limits, as a sentence.
    pub(crate) fn describe(&self) -> String {
        let Limits { iterations, evaluations, restarts, seconds } = self.limits;
        let counts =
            [(iterations, "iterations"), (evaluations, "evaluations"), (restarts, "restarts")];
        let limits: Vec<String> = counts
            .into_iter()
            .filter_map(|(limit, name)| Some(format!("{name} {}", grouped(limit?))))
            .chain(seconds.map(|seconds| format!("seconds {seconds}")))
            .collect();
        format!(
            "Runs of each: {}, with seeds from {}. Limits: {}.",
            grouped(self.runs),
            self.seed.unwrap_or(0),
            if limits.is_empty() { "none".into() } else { limits.join(", ") }
        )
    }
}
