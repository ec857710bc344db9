//! A plan as a TOML file.

use std::collections::BTreeMap;

use serde::{Deserialize, Deserializer, de};
use toml::Value;

use super::{Choice, Contender, Limits, Plan};
use crate::error::{Result, refusal};

#[derive(Deserialize)]
#[serde(deny_unknown_fields, rename_all = "kebab-case")]
struct File {
    #[serde(default)]
    algorithm: Vec<Entry>,
    #[serde(default)]
    sizes: Vec<Whole<u32>>,
    runs: Option<Whole<u32>>,
    seed: Option<Whole<u64>>,
    max_iterations: Option<Whole<u64>>,
    max_evaluations: Option<Whole<u64>>,
    max_restarts: Option<Whole<u64>>,
    time_limit: Option<f64>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields, expecting = "a table with a name")]
struct Entry {
    name: String,
    label: Option<String>,
    #[serde(default)]
    set: BTreeMap<String, Value>,
}

/// A whole number, which may be typed `1e6` as on the command line.
struct Whole<T>(T);

impl<'de, T: TryFrom<i64>> Deserialize<'de> for Whole<T> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> std::result::Result<Self, D::Error> {
        let whole = match Value::deserialize(deserializer)? {
            Value::Integer(whole) => whole,
            Value::Float(real) if real.fract() == 0.0 && real.abs() < 9e18 => real as i64,
            _ => return Err(de::Error::custom("expected a whole number")),
        };
        whole
            .try_into()
            .map(Self)
            .map_err(|_| de::Error::custom(format!("{whole} is out of range")))
    }
}

fn choice((key, value): (String, Value)) -> Result<Choice> {
    let text = |value| match value {
        Value::String(text) => Ok(text),
        Value::Integer(whole) => Ok(whole.to_string()),
        Value::Float(real) => Ok(nqueens_core::search::Value::Number(real).to_string()),
        _ => Err(refusal!("{key}: expected a number, a name or a list of them")),
    };
    let values = match value {
        Value::Array(values) => values.into_iter().map(text).collect::<Result<_>>()?,
        one => vec![text(one)?],
    };
    Ok(Choice { key, values })
}

impl Plan {
    /// Reads a plan. What the text leaves out is as in [`Plan::default`].
    pub fn from_toml(text: &str) -> Result<Self> {
        let file: File = toml::from_str(text).map_err(|error| {
            let before = error.span().map_or(0, |span| span.start);
            let line = 1 + text.bytes().take(before).filter(|&byte| byte == b'\n').count();
            let message = error.message().trim().replace("field", "key");
            refusal!(
                "line {line}: {}",
                message.replace("a sequence", "a list, as in sizes = [8] or [[algorithm]]")
            )
        })?;
        let mut plan = Self::default();
        for Entry { name, label, set } in file.algorithm {
            let choices = set.into_iter().map(choice).collect::<Result<Vec<_>>>()?;
            plan.contenders.extend(Contender::grid(&name, label.as_deref(), &choices)?);
        }
        plan.sizes = file.sizes.iter().map(|size| size.0).collect();
        plan.runs = file.runs.map_or(plan.runs, |runs| runs.0);
        let [seed, iterations, evaluations, restarts] =
            [file.seed, file.max_iterations, file.max_evaluations, file.max_restarts]
                .map(|whole| Some(whole?.0));
        plan.seed = seed;
        plan.limits = Limits { iterations, evaluations, restarts, seconds: file.time_limit };
        Ok(plan)
    }
}
