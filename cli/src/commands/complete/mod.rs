//! `nqueens complete`: fills a board that has given queens, blocked squares or excluded diagonals.

mod reason;

use std::ops::ControlFlow;
use std::path::{Path, PathBuf};
use std::time::Duration;

use clap::Args;
use clap::builder::{PossibleValuesParser, TypedValueParser};
use nqueens_core::completion::{Completion, Method, Problem, Setup};
use nqueens_core::{Buffer, Status, Word};
use nqueens_formats::human::{duration, grouped};
use serde_json::{Value, json};

pub(super) use self::reason::explain;
use crate::number::{self, ThreadArgs};
use crate::output::{Batch, OutputArgs, Total, Writer};
use crate::position::{Position, plural};
use crate::process::{Exit, Pace, Result, fail, say};
use crate::puzzle::PuzzleArgs;
use crate::read::ReadArgs;

/// A budget of a few milliseconds.
const SLICE: u64 = 1 << 19;

#[derive(Args)]
pub(super) struct Complete {
    /// A partial board, or a CSPLib instance; without it, an empty board of --size
    #[arg(required_unless_present = "size")]
    file: Option<PathBuf>,
    #[command(flatten)]
    puzzle: PuzzleArgs,
    /// Print the number of completions
    #[arg(long, conflicts_with_all = ["list", "limit"])]
    count: bool,
    /// Print every completion
    #[arg(long)]
    list: bool,
    /// Print up to this many completions
    #[arg(long, value_name = "K", value_parser = number::positive)]
    limit: Option<u64>,
    /// How to search; only the exact method counts and lists
    #[arg(long, default_value = Method::Auto.name(), value_parser = method())]
    method: Method,
    /// The seed [default: a fresh one, which is reported]
    #[arg(short, long, value_name = "S", value_parser = number::whole, allow_negative_numbers = true)]
    seed: Option<u64>,
    /// Stop after this long
    #[arg(long, value_name = "SECONDS", value_parser = number::seconds, allow_negative_numbers = true)]
    time_limit: Option<Duration>,
    #[command(flatten)]
    threads: ThreadArgs,
    #[command(flatten)]
    read: ReadArgs,
    #[command(flatten)]
    output: OutputArgs,
}

fn method() -> impl TypedValueParser<Value = Method> {
    let names = PossibleValuesParser::new(Method::ALL.iter().map(|method| method.name()));
    names.map(|name| {
        Method::ALL.iter().copied().find(|method| method.name() == name).unwrap_or_default()
    })
}

impl Complete {
    pub(super) fn run(self) -> Result {
        // Reading a file is on the clock. Waiting for whoever fills a pipe is not.
        let is_stored = self.file.as_deref().is_some_and(Path::is_file);
        let pace = is_stored.then(|| Pace::new(self.time_limit));
        let puzzle = self.puzzle.gather(self.file.as_deref(), self.read, self.output.base)?;
        let pace = pace.unwrap_or_else(|| Pace::new(self.time_limit));
        let mut problem = puzzle.problem();
        problem.seed = self.seed.map_or_else(number::fresh_seed, Ok)?;
        problem.threads = self.threads.asked();
        problem.method = match (self.method, self.count || self.wanted() > 1) {
            (Method::Random, true) => return Err(fail!("only --method exact can count or list")),
            (_, true) => Method::Exact,
            (method, false) => method,
        };
        let words = problem.workspace_words()?;
        nqueens_core::ensure_available(
            (words * size_of::<Word>()) as u64 + 4 * u64::from(problem.n),
        )?;
        let (mut columns, mut workspace) = (Buffer::new(problem.n as usize)?, Buffer::new(words)?);
        let mut setup = Setup::new(&problem, &mut columns, &mut workspace)?;
        let completion = loop {
            if setup.advance(&mut { SLICE })? {
                break Ok(setup.finish()?);
            } else if let Some(halt) = pace.halt() {
                break Err(halt);
            }
        };
        let attempt = Attempt { problem, completion, pace, base: puzzle.base, budget: 0 };
        if self.count {
            attempt.count(&self.output)
        } else {
            attempt.list(&self.output, self.wanted())
        }
    }

    fn wanted(&self) -> u64 {
        self.limit.unwrap_or(if self.list { u64::MAX } else { 1 })
    }
}

struct Attempt<'a> {
    problem: Problem<'a>,
    /// Or why setting it up was cut short.
    completion: std::result::Result<Completion<'a>, Status>,
    pace: Pace,
    base: u32,
    budget: u64,
}

impl Attempt<'_> {
    fn found(&self) -> u64 {
        self.completion.as_ref().map_or(0, Completion::found)
    }

    /// Goes on to the next completion, and writes it. `Paused` is an interrupt.
    fn write_next(&mut self, writer: &mut Writer) -> Result<Status> {
        let completion = match &mut self.completion {
            Ok(completion) => completion,
            Err(halt) => return Ok(*halt),
        };
        loop {
            match completion.advance(&mut self.budget) {
                Status::Paused => {}
                Status::Solved => break,
                end => return Ok(end),
            }
            if let Some(halt) = self.pace.halt() {
                return Ok(halt);
            }
            writer.report(&mut self.pace, || plural(completion.found(), "completion"))?;
            self.budget = SLICE;
        }
        let facts = if writer.is_json() { self.facts(Exit::Success) } else { Vec::new() };
        if let Ok(completion) = &self.completion {
            writer.board(Position::of(completion.columns()), &facts)?;
        }
        Ok(Status::Solved)
    }

    fn count(mut self, output: &OutputArgs) -> Result {
        let (output, pace) = (Total::open(output)?, &mut self.pace);
        let status = self.completion.as_mut().map_or_else(
            |halt| *halt,
            |completion| {
                let status = completion.count_all(|found| {
                    pace.show(None, || plural(found, "completion"));
                    pace.halt().map_or(ControlFlow::Continue(()), |_| ControlFlow::Break(()))
                });
                pace.halt().filter(|_| status == Status::Paused).unwrap_or(status)
            },
        );
        self.pace.hide();
        let exit = if status == Status::Unsolvable { Exit::Success } else { status.into() };
        if exit == Exit::Success {
            let outcome = if self.found() > 0 { exit } else { Exit::No };
            output.write(self.problem.n, self.found().into(), &self.facts(outcome))?;
        }
        say!("{}", self.summary(status));
        Ok(exit)
    }

    fn list(mut self, output: &OutputArgs, wanted: u64) -> Result {
        let mut writer = Writer::open(output, Batch { many: wanted > 1, permutations: true })?;
        writer.accept(self.problem.n)?;
        let mut status = Status::Solved;
        while status == Status::Solved && self.found() < wanted {
            status = self.write_next(&mut writer)?;
        }
        self.pace.hide();
        let found = self.found();
        let exit =
            if status == Status::Unsolvable && found > 0 { Exit::Success } else { status.into() };
        if found == 0 {
            writer.no_board(self.problem.n, &self.facts(exit))?;
        }
        if exit == Exit::Interrupted {
            drop(writer)
        } else {
            writer.finish()?
        }
        say!("{}", self.summary(status));
        Ok(exit)
    }

    fn explain(&self) -> Option<String> {
        explain(self.completion.as_ref().ok()?, &self.problem, self.base)
    }

    fn facts(&self, exit: Exit) -> Vec<(&'static str, Value)> {
        let completion = self.completion.as_ref().ok();
        let shortage = completion.and_then(|it| reason::shortage(it, self.problem.n, self.base));
        let mut facts = vec![
            ("status", json!(exit.status_name())),
            ("seed", json!(self.problem.seed)),
            ("seconds", json!(self.pace.seconds())),
        ];
        facts.extend(self.explain().map(|words| ("reason", json!(words))));
        facts.extend(shortage.map(|lines| ("shortage", lines)));
        facts
    }

    fn summary(&self, last: Status) -> String {
        let (found, time) = (self.found(), duration(self.pace.seconds()));
        let (some, seed) = (plural(found, "completion"), self.problem.seed);
        let is_searched = self.completion.as_ref().is_ok_and(|it| it.contradiction().is_none());
        match (last, self.explain()) {
            (_, Some(why)) if is_searched => {
                format!("no completion exists: {why} (proven in {time})")
            }
            (_, Some(why)) => format!("no completion: {why}"),
            (Status::Solved, _) if found == 1 => {
                format!("completed n = {} in {time} (seed {seed})", grouped(self.problem.n))
            }
            (Status::Solved, _) => format!("found {some} in {time} (seed {seed})"),
            (Status::Unsolvable, _) if found == 0 => {
                format!("no completion exists: proven in {time}")
            }
            (Status::Unsolvable, _) => format!("{some} in all, found in {time} (seed {seed})"),
            (Status::Paused, _) => format!("interrupted after {time}, with {some} (seed {seed})"),
            _ if found > 0 => {
                format!("limit reached after {time}, with {some}: more may exist (seed {seed})")
            }
            _ => format!("limit reached after {time}: a completion may still exist (seed {seed})"),
        }
    }
}
