//! Runs the searches of the table, watched or not.

use std::collections::BTreeMap;
use std::ops::ControlFlow;

use nqueens_core::job::{Monitor, drive};
use nqueens_core::puzzle::Want;
use nqueens_core::search::{Domain, Parameter};
use nqueens_core::{ALGORITHMS, Algorithm, Settings, Solver};
use nqueens_formats::human::grouped;
use nqueens_formats::recording::{self, Recording};
use nqueens_formats::{Format, Numbers};
use serde::Deserialize;
use serde_json::json;

use crate::puzzles;
use crate::reply::{BASE, Reply, Result, size, whole};

/// The board of this size stands three times in memory, with 80 MB each.
const MAX_SOLVED_N: u32 = 20_000_000;
/// The most memory of a search. Browsers end a page that takes much more.
const MAX_MEGABYTES: u64 = 500;
const MAX_RECORDING_BYTES: usize = 8_000_000;

/// A search as the page's fields have it. The library checks each text.
#[derive(Deserialize)]
pub(crate) struct Choice {
    algorithm: String,
    n: String,
    seed: String,
    #[serde(default)]
    parameters: BTreeMap<String, String>,
    max_iterations: Option<String>,
}

impl Choice {
    fn settings(&self, max_n: u32) -> Result<Settings> {
        let mut settings = Settings::new(Algorithm::named(&self.algorithm)?, size(&self.n, max_n)?);
        settings.seed = whole("the seed", &self.seed)?;
        if let Some(most) = &self.max_iterations {
            settings.max_iterations = whole("the most iterations", most)?;
        }
        for (name, value) in &self.parameters {
            settings
                .set(name, value.trim())
                .map_err(|error| format!("for {}, {error}", self.algorithm))?;
        }
        // Beyond 32 bits of address space, the core itself refuses to measure.
        let bytes = match settings.workspace_words() {
            Err(nqueens_core::Error::OutOfMemory { needed }) => needed,
            words => 8 * words? as u64,
        };
        let megabytes = bytes.div_ceil(1_000_000);
        if megabytes > MAX_MEGABYTES {
            let needed = grouped(megabytes);
            let limit = format!("the limit on this page is {MAX_MEGABYTES} MB");
            return Err(
                format!("{} needs {needed} MB at this size: {limit}", self.algorithm).into()
            );
        }
        Ok(settings)
    }

    pub(crate) fn record(&self, monitor: &mut dyn Monitor) -> Result {
        let settings = self.settings(recording::MAX_N)?;
        let mut recording = Recording::new(&settings, BASE, MAX_RECORDING_BYTES)?;
        recording.keep_first_steps();
        let mut solver = Solver::new(&settings)?;
        let mut search = solver.search(settings.seed)?;
        search.drive_observed(monitor, |search| {
            recording.observe(search);
            ControlFlow::Continue(())
        });
        recording.end(&search);
        Reply::of(recording)
    }

    /// The bytes are the columns, as 32-bit numbers. There are none if the size has no solution.
    pub(crate) fn solve(&self, monitor: &mut dyn Monitor) -> Result {
        let settings = self.settings(MAX_SOLVED_N)?;
        let mut solver = Solver::new(&settings)?;
        let mut search = solver.search(settings.seed)?;
        let status = drive(&mut search, monitor);
        let columns = bytemuck::cast_slice(search.columns().unwrap_or_default());
        Reply::with_bytes(json!({ "status": status.name() }), columns.into())
    }
}

/// The attacking pairs of a board that [`Choice::solve`] gave.
pub(crate) fn verify(bytes: &[u8]) -> Result {
    let columns: Vec<u32> = bytemuck::pod_collect_to_vec(bytes);
    Reply::of(json!({ "pairs": nqueens_core::verify(&columns[..])? }))
}

/// All that the page offers a choice of, and its limits.
pub(crate) fn tables() -> Result {
    let parameter = |parameter: &Parameter| {
        let choices = match parameter.domain() {
            Domain::Choice(names) => names,
            _ => &[],
        };
        json!({
            "name": parameter.name(),
            "help": parameter.help(),
            "default": parameter.default().to_string(),
            "domain": parameter.domain().to_string(),
            "choices": choices,
        })
    };
    let algorithm = |algorithm: &&Algorithm| {
        json!({
            "name": algorithm.name(),
            "summary": algorithm.summary(),
            "source": algorithm.source(),
            "parameters": Vec::from_iter(algorithm.parameters().iter().map(parameter)),
        })
    };
    Reply::of(json!({
        "version": env!("CARGO_PKG_VERSION"),
        "algorithms": Vec::from_iter(ALGORITHMS.iter().map(algorithm)),
        "formats": Vec::from_iter(Format::ALL.iter().map(|format| format.name())),
        "numbers": Vec::from_iter(Numbers::ALL.iter().map(|numbers| numbers.name())),
        "wants": Vec::from_iter(Want::ALL.iter().map(|want| want.name())),
        "max_board_n": puzzles::MAX_N,
    }))
}
