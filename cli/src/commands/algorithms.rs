//! `nqueens algorithms`: the one table, for people and for scripts.

use clap::{Args, ValueEnum};
use nqueens_core::search::{Domain, Parameter, Value};
use nqueens_core::{ALGORITHMS, Algorithm};
use serde_json::json;

use crate::output::Sink;
use crate::process::{Exit, Failure, Result};

#[derive(Args)]
pub(super) struct Algorithms {
    /// Show only this one
    name: Option<String>,
    /// The format
    #[arg(long, value_enum, default_value = "list")]
    format: Format,
}

#[derive(Clone, Copy, ValueEnum)]
enum Format {
    /// For reading
    List,
    /// One object a line
    Json,
}

impl Algorithms {
    pub(super) fn run(self) -> Result {
        let chosen = match &self.name {
            Some(name) => &[named(name)?],
            None => ALGORITHMS,
        };
        let texts = chosen.iter().map(|algorithm| match self.format {
            Format::List => describe(algorithm),
            Format::Json => as_json(algorithm).to_string(),
        });
        let gap = if matches!(self.format, Format::List) { "\n\n" } else { "\n" };
        Sink::save(None, &(texts.collect::<Vec<_>>().join(gap) + "\n"))?;
        Ok(Exit::Success)
    }
}

pub(super) fn named(name: &str) -> Result<&'static Algorithm> {
    Algorithm::named(name).map_err(|error| Failure::from(error).about(name))
}

fn describe(algorithm: &Algorithm) -> String {
    let mut text = format!(
        "{}\n  {}.\n  Source: {}.",
        algorithm.name(),
        algorithm.summary(),
        algorithm.source()
    );
    for parameter in algorithm.parameters() {
        let (name, default) = (parameter.name(), parameter.default());
        text += &format!(
            "\n  --set {name}={default}  ({})\n        {}",
            parameter.domain(),
            parameter.help()
        );
    }
    text
}

pub(super) fn value_as_json(value: Value) -> serde_json::Value {
    match value {
        Value::Number(number) if number == f64::from(number as u32) => json!(number as u32),
        Value::Number(number) => json!(number),
        other => json!(other.to_string()),
    }
}

fn as_json(algorithm: &Algorithm) -> serde_json::Value {
    let parameter = |parameter: &Parameter| {
        let default = value_as_json(parameter.default());
        let mut object =
            json!({"name": parameter.name(), "default": default, "help": parameter.help()});
        match parameter.domain() {
            Domain::Integer(min, max) => object["range"] = json!([min, max]),
            Domain::Real(min, max) => object["range"] = json!([min, max]),
            Domain::Choice(names) => object["choices"] = json!(names),
            _ => {}
        }
        object
    };
    json!({
        "name": algorithm.name(),
        "summary": algorithm.summary(),
        "source": algorithm.source(),
        "max_n": algorithm.max_n(),
        "parameters": algorithm.parameters().iter().map(parameter).collect::<Vec<_>>(),
    })
}
