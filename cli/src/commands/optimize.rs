//! `nqueens optimize`: the solution of greatest or least total weight.

use std::io::{self, Read};
use std::path::{Path, PathBuf};
use std::time::Duration;

use clap::Args;
use nqueens_core::weighted::{Decimal, Goal, Optimizer};
use nqueens_core::{Buffer, Status};
use nqueens_formats::Error;
use nqueens_formats::human::{duration, grouped};
use nqueens_formats::weights::Matrix;
use serde_json::json;

use super::complete::explain;
use crate::number;
use crate::output::{Batch, OutputArgs, Writer};
use crate::position::{Position, plural};
use crate::process::{Exit, Failure, Pace, Result, fail, say};
use crate::puzzle::PuzzleArgs;
use crate::read::{self, ReadArgs};

/// A budget of a few milliseconds.
const SLICE: u64 = 1 << 19;

/// Without a board, work goes on this many seconds past the limit, so that even 0 gives one.
const GRACE: f64 = 0.2;

/// How much of the file is read between looks at the clock.
const CHUNK: u64 = 1 << 24;

#[derive(Args)]
pub(super) struct Optimize {
    /// A square matrix of weights: CSV, text or .npy
    file: PathBuf,
    /// Find the least total, not the greatest
    #[arg(long, alias = "minimise")]
    minimize: bool,
    /// The seed [default: a fresh one, which is reported]
    #[arg(short, long, value_name = "S", value_parser = number::whole, allow_negative_numbers = true)]
    seed: Option<u64>,
    /// Stop after this long, with the best board and a bound
    #[arg(long, value_name = "SECONDS", value_parser = number::seconds, allow_negative_numbers = true)]
    time_limit: Option<Duration>,
    /// Keep the queens and avoid the blocks of this partial board, which the flags for reading are about
    #[arg(long, value_name = "PUZZLE", help_heading = "Given queens and blocks")]
    given: Option<PathBuf>,
    #[command(flatten, next_help_heading = "Given queens and blocks")]
    puzzle: PuzzleArgs,
    #[command(flatten)]
    read: ReadArgs,
    #[command(flatten)]
    output: OutputArgs,
}

impl Optimize {
    pub(super) fn run(self) -> Result {
        let mut pace = Pace::new(self.time_limit);
        let seed = self.seed.map_or_else(number::fresh_seed, Ok)?;
        let mut writer = Writer::open(&self.output, Batch { many: false, permutations: true })?;
        let name = read::name(&self.file);
        let about_file = |error: Error| fail!("{name}: {error}");
        let matrix = match read_matrix(&self.file, || self.halt(&pace, false).is_some()) {
            Err(Error::Stopped) if pace.halt() == Some(Status::Limit) => {
                say!("limit reached after {}, before {name} was read", duration(pace.seconds()));
                return Ok(Exit::Limit);
            }
            Err(Error::Stopped) => return Err(Failure::Interrupted),
            read => read.map_err(about_file)?,
        };
        let weights = matrix.weights().map_err(about_file)?;
        let n = weights.size();
        say!("read {name}: weights for n = {}{}", grouped(n), besides_weights(&matrix));
        writer.accept(n)?;

        let mut flags = self.read;
        flags.size.get_or_insert(n);
        let puzzle = self.puzzle.gather(self.given.as_deref(), flags, self.output.base)?;
        let mut problem = puzzle.problem();
        problem.seed = seed;
        if problem.n != n {
            return Err(fail!("the weights are for n = {n}, and the board has {}", problem.n));
        }
        let goal = if self.minimize { Goal::Minimize } else { Goal::Maximize };
        let mut columns = Buffer::new(n as usize)?;
        let mut workspace = Buffer::new(Optimizer::workspace_words(&problem)?)?;
        let mut optimizer = Optimizer::new(&problem, weights, goal, &mut columns, &mut workspace)?;
        let status = self.search(&mut optimizer, &mut pace);

        let (exit, seconds) = (Exit::from(status), pace.seconds());
        let exact = |total: Option<Decimal>| total.map_or("null".into(), |total| total.to_string());
        let facts = [
            ("status", json!(exit.status_name()).to_string()),
            ("weight", exact(optimizer.weight())),
            ("bound", exact(optimizer.bound())),
            ("seed", seed.to_string()),
            ("seconds", json!(seconds).to_string()),
        ];
        match optimizer.columns() {
            Some(columns) => writer.board_with(Position::of(columns), &facts)?,
            None => writer.no_board(n, &facts)?,
        }
        // Without a limit, Ctrl-C is how a long search ends, so its board is kept.
        writer.finish()?;
        let time = duration(seconds);
        match status {
            Status::Unsolvable => match explain(optimizer.completion(), &problem, puzzle.base) {
                Some(why) => say!("no solution exists: {why} (proven in {time})"),
                None => say!("no solution exists: proven in {time}"),
            },
            Status::Solved => {
                let (best, weight) =
                    (if self.minimize { "least" } else { "greatest" }, &facts[1].1);
                say!("the {best} weight is {weight}: proven in {time} (seed {seed})");
            }
            _ => {
                let end = if status == Status::Limit { "limit reached" } else { "interrupted" };
                say!("{end} after {time}: {} (seed {seed})", self.standing(&optimizer));
            }
        }
        Ok(exit)
    }

    /// `Paused` is an interrupt.
    fn search(&self, optimizer: &mut Optimizer<'_>, pace: &mut Pace) -> Status {
        let status = loop {
            match optimizer.advance(&mut { SLICE }) {
                Status::Paused => pace.show(None, || self.standing(optimizer)),
                end => break end,
            }
            if let Some(halt) = self.halt(pace, optimizer.columns().is_some()) {
                break halt;
            }
        };
        pace.hide();
        status
    }

    fn halt(&self, pace: &Pace, has_board: bool) -> Option<Status> {
        let is_late =
            self.time_limit.is_some_and(|limit| pace.seconds() > limit.as_secs_f64() + GRACE);
        pace.halt().filter(|&halt| halt != Status::Limit || has_board || is_late)
    }

    /// What is known of a search that has not ended.
    fn standing(&self, optimizer: &Optimizer<'_>) -> String {
        let best = optimizer
            .weight()
            .map_or("no board yet".into(), |weight| format!("weight {weight} so far"));
        let side = if self.minimize { "less" } else { "more" };
        let bound =
            optimizer.bound().map(|bound| format!(", and no board has {side} than {bound}"));
        best + &bound.unwrap_or_default()
    }
}

fn read_matrix(path: &Path, mut stop: impl FnMut() -> bool) -> nqueens_formats::Result<Matrix> {
    let mut source: Box<dyn Read> =
        if path == "-" { Box::new(io::stdin()) } else { Box::new(crate::path::open(path)?) };
    let mut file = Vec::new();
    while source.by_ref().take(CHUNK).read_to_end(&mut file)? as u64 == CHUNK {
        nqueens_core::ensure_available(file.len() as u64)?;
        if stop() {
            return Err(Error::Stopped);
        }
    }
    Matrix::read(&file, stop)
}

/// What else the file was taken to hold, so that a wrong guess shows.
fn besides_weights(matrix: &Matrix) -> String {
    let lines = plural(matrix.passed_over() as u64, "line");
    match (matrix.passed_over() > 0, matrix.has_row_labels()) {
        (true, true) => format!(", passing over {lines} of headings and a column of labels"),
        (true, false) => format!(", passing over {lines} of headings"),
        (false, true) => ", passing over a column of labels".into(),
        (false, false) => String::new(),
    }
}
