//! What `solve` writes for each search, and its closing line.

use nqueens_core::search::Outcome;
use nqueens_core::{Settings, Statistics};
use nqueens_formats::human::{duration, grouped};
use serde_json::json;

use crate::commands::algorithms::value_as_json;
use crate::output::Writer;
use crate::position::{Position, plural};
use crate::process::{Exit, Result};

pub(super) struct Answer<'a> {
    pub(super) exit: Exit,
    pub(super) board: Option<Position<'a>>,
    /// The board's attacking pairs, if they were counted.
    pub(super) pairs: Option<u64>,
    pub(super) seed: Option<u64>,
    pub(super) counts: Statistics,
    pub(super) seconds: f64,
}

impl Answer<'_> {
    /// An answer without a board.
    pub(super) fn of(outcome: &Outcome, exit: Exit, seconds: f64) -> Self {
        let (seed, counts) = (outcome.seed, outcome.statistics);
        Self { exit, board: None, pairs: None, seed, counts, seconds }
    }

    pub(super) fn write(&self, settings: &Settings, writer: &mut Writer) -> Result<()> {
        let mut facts = Vec::new();
        if writer.is_json() {
            let parameters = settings
                .parameters()
                .map(|(parameter, value)| (parameter.name().into(), value_as_json(value)));
            facts = vec![
                ("status", json!(self.exit.status_name())),
                ("algorithm", json!(settings.algorithm().name())),
                ("parameters", serde_json::Value::Object(parameters.collect())),
                ("seed", json!(self.seed)),
                ("attacking_pairs", json!(self.pairs)),
                ("iterations", json!(self.counts.iterations)),
                ("evaluations", json!(self.counts.evaluations)),
                ("restarts", json!(self.counts.restarts)),
                ("ncca", json!(self.counts.ncca(settings.n))),
                ("seconds", json!(self.seconds)),
            ];
        }
        match self.board {
            Some(board) => writer.board(board, &facts)?,
            None => writer.no_board(settings.n, &facts)?,
        }
        writer.show()
    }
}

/// How the whole command ended.
pub(super) struct Summary {
    pub(super) exit: Exit,
    pub(super) found: u64,
    pub(super) wanted: u64,
    /// The attacking pairs of a board that is no solution, if they were counted.
    pub(super) pairs: Option<u64>,
    /// The counts of the last search.
    pub(super) counts: Statistics,
    pub(super) seconds: f64,
}

impl Summary {
    pub(super) fn line(&self, settings: &Settings) -> String {
        let Self { found, wanted, .. } = *self;
        let (n, time) = (grouped(settings.n), duration(self.seconds));
        let mut how = format!("{}, seed {}", settings.algorithm().name(), settings.seed);
        if wanted == 1 {
            let counts = [
                (self.counts.iterations, "iteration"),
                (self.counts.evaluations, "evaluation"),
                (self.counts.restarts, "restart"),
            ];
            counts
                .into_iter()
                .for_each(|(count, noun)| how += &format!(", {}", plural(count, noun)));
        }
        let some = plural(found, "solution");
        match (self.exit, self.pairs) {
            (Exit::Success, _) if found == 1 => format!("solved n = {n} in {time} ({how})"),
            (Exit::Success, _) => format!("found {some} of n = {n} in {time} ({how})"),
            (Exit::No, _) if found == 0 => no_solution(settings.n),
            (Exit::No, _) => format!("n = {n} has only {some}: these are all ({how})"),
            (Exit::Interrupted, _) => format!("interrupted after {time} ({how})"),
            (_, Some(pairs)) if found == 0 => {
                let pairs = plural(pairs, "attacking pair");
                format!(
                    "limit reached after {time}, not solved: the best board has {pairs} ({how})"
                )
            }
            _ if found == 0 => format!("limit reached after {time}, not solved ({how})"),
            _ => format!("limit reached after {time}, with {some} of {} ({how})", grouped(wanted)),
        }
    }
}

pub(super) fn no_solution(n: u32) -> String {
    format!("n = {n} is unsolvable: it has no solution")
}
