//! Reads a plan from a TOML file.

use std::collections::BTreeMap;
use std::ops::Range;

use nqueens_formats::table::{lookalike, plain_lines};
use serde::{Deserialize, Deserializer, de};
use toml::{Spanned, Value};

use super::contender::{Choice, Contender, check_label};
use super::limits::Limits;
use super::plan::Plan;
use crate::error::{Error, Result, fail};

#[derive(Deserialize)]
#[serde(deny_unknown_fields, rename_all = "kebab-case")]
struct PlanFile {
    #[serde(default)]
    algorithm: Vec<AlgorithmEntry>,
    #[serde(default)]
    sizes: Vec<Whole<u32>>,
    runs: Option<Whole<u32>>,
    seed: Option<Whole<u64>>,
    #[serde(alias = "max_iterations")]
    max_iterations: Option<Whole<u64>>,
    #[serde(alias = "max_evaluations")]
    max_evaluations: Option<Whole<u64>>,
    #[serde(alias = "max_restarts")]
    max_restarts: Option<Whole<u64>>,
    #[serde(alias = "time_limit")]
    time_limit: Option<Spanned<f64>>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields, expecting = "a table with a name")]
struct AlgorithmEntry {
    name: Spanned<String>,
    label: Option<Spanned<String>>,
    #[serde(default)]
    set: BTreeMap<String, Spanned<Value>>,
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

fn choice(key: String, value: Value) -> Result<Choice> {
    let text = |value| match value {
        Value::String(text) => Ok(text),
        Value::Integer(whole) => Ok(whole.to_string()),
        Value::Float(real) => Ok(nqueens_core::search::Value::Number(real).to_string()),
        _ => Err(fail!("{key}: expected a number, a name or a list of them")),
    };
    let values = match value {
        Value::Array(values) => values.into_iter().map(text).collect::<Result<_>>()?,
        one => vec![text(one)?],
    };
    Ok(Choice { key, values })
}

/// A plan's text, for messages that name a line of it.
struct Source(String);

impl Source {
    /// The line that `offset` is in: its number, and its text.
    fn line(&self, offset: usize) -> (usize, &str) {
        let before = self.0.bytes().take(offset).filter(|&byte| byte == b'\n').count();
        (before + 1, self.0.split('\n').nth(before).unwrap_or_default())
    }

    /// Adds the line of the value at `span` to an error. If the value has a character that only
    /// looks like a plain one, the error names that instead, since it is the true cause.
    fn error_at(&self, span: Range<usize>, error: Error) -> Error {
        let found = self.0.get(span.clone()).unwrap_or_default().chars().find_map(lookalike);
        let cause = found.map_or(error.0, |found| format!("the value has {found}"));
        fail!("line {}: {cause}", self.line(span.start).0)
    }

    /// Words a syntax error likewise. Lookalike characters are harmless in quotes and comments.
    fn syntax_error(&self, error: &toml::de::Error) -> Error {
        let (number, line) = self.line(error.span().map_or(0, |span| span.start));
        let mut quote = None;
        for (column, letter) in (1..).zip(line.chars()) {
            match (quote, letter, lookalike(letter)) {
                (None, '#', _) => break,
                (None, '"' | '\'', _) => quote = Some(letter),
                (None, _, Some(found)) => {
                    return fail!("line {number}: column {column} is {found}");
                }
                _ => quote = quote.filter(|&quote| quote != letter),
            }
        }
        let message = error.message().trim().replace("field", "key");
        let list = "a list, as in sizes = [8] or [[algorithm]]";
        fail!("line {number}: {}", message.replace("a sequence", list))
    }

    fn contenders(
        &self,
        AlgorithmEntry { name, label, set }: AlgorithmEntry,
    ) -> Result<Vec<Contender>> {
        let label_text = label.as_ref().map(|label| label.get_ref().as_str());
        let grid = |choices: &[Choice]| Contender::grid(name.get_ref(), label_text, choices);
        if let Some(label) = &label {
            let line = self.line(label.span().start).0;
            check_label(label.get_ref()).map_err(|error| fail!("line {line}: {error}"))?;
        }
        let mut contenders = grid(&[]).map_err(|error| self.error_at(name.span(), error))?;
        let mut choices = Vec::new();
        for (key, value) in set {
            let span = value.span();
            let error_at = |error| self.error_at(span.clone(), error);
            choices.push(choice(key, value.into_inner()).map_err(error_at)?);
            contenders = grid(&choices).map_err(error_at)?;
        }
        Ok(contenders)
    }
}

impl Plan {
    /// Reads a plan. What the text leaves out is as in [`Plan::default`].
    pub fn from_toml(text: &str) -> Result<Self> {
        let source = Source(plain_lines(text));
        let file: PlanFile =
            toml::from_str(&source.0).map_err(|error| source.syntax_error(&error))?;
        let mut plan = Self::default();
        for entry in file.algorithm {
            plan.contenders.extend(source.contenders(entry)?);
        }
        plan.sizes = file.sizes.iter().map(|size| size.0).collect();
        plan.runs = file.runs.map_or(plan.runs, |runs| runs.0);
        let [seed, iterations, evaluations, restarts] =
            [file.seed, file.max_iterations, file.max_evaluations, file.max_restarts]
                .map(|whole| Some(whole?.0));
        plan.seed = seed;
        plan.limits = Limits { iterations, evaluations, restarts, seconds: None };
        if let Some(seconds) = file.time_limit {
            plan.limits.seconds = Some(*seconds.get_ref());
            plan.limits.check().map_err(|error| source.error_at(seconds.span(), error))?;
        }
        Ok(plan)
    }
}
