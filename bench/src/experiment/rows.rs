//! Tidy CSV: a row for each run, with all that is needed to make it again.

use std::collections::BTreeSet;

use super::{Limits, Results};
use crate::error::{Result, refusal};

/// It rises when a column changes its meaning.
const FORMAT: u32 = 1;

const COLUMNS: &str = "label,algorithm,n,run,seed,status,iterations,evaluations,restarts,\
    best_conflicts,ncca,seconds,max_iterations,max_evaluations,max_restarts,time_limit";

/// Rows of cells as CSV under `header`, with the versions of the program and of the format last.
pub(crate) fn to_csv<'a>(
    header: impl IntoIterator<Item = &'a str>,
    rows: impl Iterator<Item = Vec<String>>,
) -> Result<String> {
    let mut writer = csv::Writer::from_writer(Vec::new());
    let versions = [env!("CARGO_PKG_VERSION").to_string(), FORMAT.to_string()];
    let write = || {
        writer.write_record(header.into_iter().chain(["version", "format"]))?;
        rows.into_iter().try_for_each(|row| writer.write_record(row.iter().chain(&versions)))?;
        Ok(String::from_utf8(writer.into_inner()?)?)
    };
    write().map_err(|error: Box<dyn std::error::Error>| refusal!("cannot write CSV: {error}"))
}

/// A spreadsheet would run a label that begins like a formula.
fn as_text(label: &str) -> String {
    let formula = label.trim_start().starts_with(['=', '+', '-', '@']);
    format!("{}{label}", if formula { "'" } else { "" })
}

impl Results {
    /// The runs as CSV. Each parameter has a column, which is blank for algorithms without it.
    pub fn csv(&self) -> Result<String> {
        let keys: BTreeSet<&String> =
            self.plan.contenders.iter().flat_map(|one| one.parameters.keys()).collect();
        let Limits { iterations, evaluations, restarts, seconds } = self.plan.limits;
        let limits = [iterations, evaluations, restarts].map(|limit| Some(limit?.to_string()));
        let places = (0..).map_while(|unit| self.plan.place(unit));
        let rows = places.zip(&self.records).map(|(place, run)| {
            let mut row = vec![as_text(&place.contender.label), place.contender.algorithm.clone()];
            row.extend([place.n.into(), place.run + 1, place.seed].map(|count| count.to_string()));
            row.push(run.status.clone());
            let counts = [run.iterations, run.evaluations, run.restarts, run.best_conflicts];
            row.extend(counts.map(|count| count.to_string()));
            row.extend([run.ncca.to_string(), format!("{:.9}", run.seconds)]);
            let settings = limits.iter().cloned().chain([seconds.map(|most| most.to_string())]);
            let parameters = keys.iter().map(|&key| place.contender.parameters.get(key).cloned());
            row.extend(settings.chain(parameters).map(Option::unwrap_or_default));
            row
        });
        to_csv(COLUMNS.split(',').chain(keys.iter().map(|key| key.as_str())), rows)
    }
}
