//! The contenders of an experiment, which are algorithms with their parameters set.

use std::collections::{BTreeMap, HashSet};
use std::fmt;
use std::str::FromStr;

use nqueens_core::{Algorithm, Settings};
use nqueens_formats::human::grouped;
use serde::{Deserialize, Serialize};

use crate::error::{Result, fail};

pub(crate) const MAX_CONTENDERS: usize = 10_000;

/// An algorithm with its parameters set.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Contender {
    pub(crate) label: String,
    pub(crate) algorithm: String,
    /// Every parameter, including those at their defaults, so that a stored plan keeps its meaning
    /// when a default changes.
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
            text.split_once('=').ok_or_else(|| fail!("expected KEY=VALUE or KEY=A,B,C"))?;
        let values = values.split(',').map(|value| value.trim().into()).collect();
        Ok(Self { key: key.trim().into(), values })
    }

    /// Whether `algorithm` has this parameter.
    pub fn suits(&self, algorithm: &'static Algorithm) -> bool {
        let outcome = Settings::new(algorithm, 1).set(&self.key, "");
        !matches!(outcome, Err(nqueens_core::Error::UnknownParameter(_)))
    }
}

impl fmt::Display for Choice {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}={}", self.key, self.values.join(","))
    }
}

impl FromStr for Choice {
    type Err = crate::Error;

    fn from_str(text: &str) -> Result<Self> {
        Self::parse(text)
    }
}

impl Contender {
    /// One contender for each combination of the choices' values. Each is called by `label` or the
    /// algorithm's name, and then by the values that the label does not stand for.
    pub fn grid(name: &str, label: Option<&str>, choices: &[Choice]) -> Result<Vec<Self>> {
        let algorithm = Algorithm::named(name).map_err(|error| fail!("{name}: {error}"))?;
        let mut grid =
            vec![(label.unwrap_or(algorithm.name()).into(), Settings::new(algorithm, 1))];
        let mut keys = HashSet::new();
        for Choice { key, values } in choices {
            if !keys.insert(key.to_lowercase().replace(['-', '_'], "")) {
                return Err(fail!("{key} is set twice; give all its values at once"));
            }
            if !(1..=MAX_CONTENDERS).contains(&(grid.len() * values.len())) {
                return Err(fail!("{key}: expected from 1 to 10,000 combinations of values"));
            }
            let label_shows_value = label.is_none() || values.len() > 1;
            let vary = |(before, settings): &(String, Settings), value: &String| {
                let mut settings = settings.clone();
                settings.set(key, value).map_err(|error| fail!("{key}={value}: {error}"))?;
                let label = if label_shows_value {
                    format!("{before} {key}={value}")
                } else {
                    before.clone()
                };
                Ok((label, settings))
            };
            let varied =
                grid.iter().flat_map(|one| values.iter().map(move |value| vary(one, value)));
            grid = varied.collect::<Result<_>>()?;
        }
        let contender = |(label, settings): (String, Settings)| Self {
            label,
            algorithm: algorithm.name().into(),
            parameters: parameter_texts(&settings),
        };
        Ok(grid.into_iter().map(contender).collect())
    }

    /// The defaults of its algorithm's parameters. There are none if this version lacks it.
    pub(super) fn defaults(&self) -> BTreeMap<String, String> {
        let algorithm = Algorithm::named(&self.algorithm);
        algorithm.map(|algorithm| parameter_texts(&Settings::new(algorithm, 1))).unwrap_or_default()
    }

    /// The name of the objective by which it counts conflicts. A method without that parameter
    /// counts attacking pairs or, while it builds a board without attacks, the queens still to
    /// place.
    pub(crate) fn objective(&self) -> &str {
        self.parameters.get("objective").map_or("pairs", String::as_str)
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
            .map_err(|error| fail!("{} at n = {}: {error}", self.label, grouped(n)))?;
        Ok(settings)
    }
}

fn parameter_texts(settings: &Settings) -> BTreeMap<String, String> {
    settings.parameters().map(|(key, value)| (key.name().into(), value.to_string())).collect()
}

pub(super) fn check_label(label: &str) -> Result<()> {
    // XML has no way to write most control characters, nor the last two of the basic plane.
    let unprintable = |c: char| c.is_control() || matches!(c, '\u{fffe}' | '\u{ffff}');
    if label.trim().is_empty() || label.contains(unprintable) {
        return Err(fail!("the label {label:?} is not one line of text"));
    }
    Ok(())
}
