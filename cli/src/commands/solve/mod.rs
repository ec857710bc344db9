//! `nqueens solve`: one solution, or several distinct ones.

mod answer;
mod watchdog;

use std::ops::ControlFlow;
use std::time::Duration;

use clap::Args;
use nqueens_core::job::{self, Ending, Monitor};
use nqueens_core::search::Outcome;
use nqueens_core::search::algorithms::{CONSTRUCT, DEFAULT};
use nqueens_core::{Error, Search, Settings, Solver, Statistics, Status};
use nqueens_formats::human::grouped;

use self::answer::{Answer, Summary, no_solution};
use self::watchdog::Watchdog;
use super::algorithms::named;
use super::trace::{TraceArgs, Watcher};
use crate::number::{self, ThreadArgs};
use crate::output::{Batch, Format, OutputArgs, Writer};
use crate::position::{Position, Queens};
use crate::process::{Exit, Failure, Result, Tracker, fail, say};
use crate::read::StartArgs;

/// A larger board that is no solution takes too long to finish and judge, unless it is to be written.
const SMALL: u32 = 1 << 20;

#[derive(Args)]
pub(super) struct Solve {
    /// The number of queens
    #[arg(value_parser = number::size, allow_negative_numbers = true)]
    n: u32,
    /// The seed [default: a fresh one, which is reported]
    #[arg(short, long, value_name = "S", value_parser = number::whole, allow_negative_numbers = true)]
    seed: Option<u64>,
    /// The method; `nqueens algorithms` lists them
    #[arg(short, long, value_name = "NAME", default_value = DEFAULT.name())]
    algorithm: String,
    /// Set a parameter of the method
    #[arg(long = "set", value_name = "KEY=VALUE")]
    parameters: Vec<String>,
    /// Find this many distinct solutions
    #[arg(long, value_name = "K", value_parser = number::positive, default_value = "1")]
    solutions: u64,
    #[command(flatten)]
    threads: ThreadArgs,
    #[command(flatten)]
    start: StartArgs,
    #[command(flatten)]
    limits: LimitArgs,
    /// Stop after this long
    #[arg(long, value_name = "SECONDS", value_parser = number::seconds, allow_negative_numbers = true)]
    time_limit: Option<Duration>,
    #[command(flatten)]
    output: OutputArgs,
    #[command(flatten)]
    trace: TraceArgs,
}

#[derive(Args, Clone, Copy)]
#[command(next_help_heading = "Limits")]
pub(super) struct LimitArgs {
    /// Stop a search after this many iterations
    #[arg(long, value_name = "K", value_parser = number::whole)]
    pub(super) max_iterations: Option<u64>,
    /// Stop a search after this many evaluations
    #[arg(long, value_name = "K", value_parser = number::whole)]
    pub(super) max_evaluations: Option<u64>,
    /// Stop a search rather than restart more often than this
    #[arg(long, value_name = "K", value_parser = number::whole)]
    pub(super) max_restarts: Option<u64>,
}

impl Solve {
    pub(super) fn run(self) -> Result {
        let settings = self.settings()?;
        let mut writer =
            Writer::open(&self.output, Batch { many: self.solutions > 1, permutations: true })?
                .on_threads(settings.threads);
        writer.accept(self.n)?;
        let mut watcher = Watcher::open(&self.trace, &settings, self.output.base())?;
        let limited = self.limits.max_iterations.is_some() || self.start.file().is_some();
        let (exit, summary) = if settings.algorithm() == CONSTRUCT
            && self.solutions == 1
            && watcher.is_none()
            && !limited
        {
            self.stream_formula(&settings, &mut writer)?
        } else {
            self.search(&settings, &mut writer, &mut watcher)?
        };
        watcher.map_or(Ok(()), Watcher::finish)?;
        writer.finish_unless_interrupted(exit)?;
        say!("{summary}");
        Ok(exit)
    }

    fn settings(&self) -> Result<Settings> {
        let mut settings = Settings::new(named(&self.algorithm)?, self.n);
        for parameter in &self.parameters {
            let (key, value) = parameter
                .split_once('=')
                .ok_or_else(|| fail!("--set {parameter}: expected KEY=VALUE"))?;
            settings
                .set(key.trim(), value)
                .map_err(|error| Failure::from(error).about(format_args!("--set {parameter}")))?;
        }
        settings.seed = self.seed.map_or_else(number::fresh_seed, Ok)?;
        settings.max_iterations = self.limits.max_iterations.unwrap_or(u64::MAX);
        settings.max_evaluations = self.limits.max_evaluations.unwrap_or(u64::MAX);
        settings.max_restarts = self.limits.max_restarts.unwrap_or(u64::MAX);
        settings.threads = self.threads.asked();
        Ok(settings)
    }

    fn writes_board(&self) -> bool {
        self.output.format() != Some(Format::None)
    }

    /// `construct` needs no memory when nothing watches or limits it.
    fn stream_formula(&self, settings: &Settings, writer: &mut Writer) -> Result<(Exit, String)> {
        let board = nqueens_core::search::construct(self.n, 0)
            .map(|_| Position::new(self.n, Queens::Formula));
        let mut counts = Statistics::default();
        counts.iterations = board.map_or(0, |_| self.n.into());
        let exit = if board.is_some() { Exit::Success } else { Exit::No };
        let (pairs, seed) = (board.map(|_| 0), Some(settings.seed));
        let answer = Answer { exit, board, pairs, seed, counts, seconds: 0.0 };
        answer.write(settings, writer)?;
        Ok((
            exit,
            board.map_or_else(
                || no_solution(self.n),
                |_| format!("solved n = {} by formula", grouped(self.n)),
            ),
        ))
    }

    fn solver(&self, settings: &Settings) -> Result<Solver> {
        let blame = |error| {
            Failure::from(error).about(format_args!(
                "{} at n = {}",
                settings.algorithm().name(),
                grouped(self.n)
            ))
        };
        let Some((name, start, base)) = self.start.read(self.n)? else {
            return Solver::new(settings).map_err(blame);
        };
        Solver::repairing(settings, &start).map_err(|error| match error {
            Error::RepeatedColumn { row } => {
                let column = start[row as usize] + base;
                fail!(
                    "{name}: row {} repeats column {column}; a start board needs each column once",
                    row + base
                )
            }
            other => blame(other),
        })
    }

    fn search(
        &self,
        settings: &Settings,
        writer: &mut Writer,
        watcher: &mut Option<Watcher>,
    ) -> Result<(Exit, String)> {
        let tracker = Tracker::start(self.time_limit);
        let has_no_output = !self.writes_board() && watcher.is_none() && self.solutions == 1;
        let _watchdog = self.time_limit.filter(|_| has_no_output && self.n > SMALL).map(|limit| {
            Watchdog::start(
                limit,
                format!("{}, seed {}", settings.algorithm().name(), settings.seed),
            )
        });
        let mut solver = self.solver(settings)?;
        let is_verbose = watcher.as_ref().is_some_and(Watcher::is_verbose);
        let mut monitor = tracker.reporting(|progress| {
            if let (Some(conflicts), false) = (progress.conflicts, is_verbose) {
                tracker.show(progress.share, format!("{} conflicts left", grouped(conflicts)));
            }
            ControlFlow::Continue(())
        });
        let (mut searches, mut began, mut counts) = (0, tracker.seconds(), Statistics::default());
        let run = |search: &mut Search<'_>, monitor: &mut dyn Monitor| {
            searches += 1;
            self.run_search(search, monitor, watcher, searches == 1);
        };
        let write = |columns: &[u32], outcome: &Outcome| -> Result<()> {
            tracker.hide();
            counts = outcome.statistics;
            let mut answer = Answer::of(outcome, Exit::Success, tracker.seconds() - began);
            (answer.board, answer.pairs) = (Some(Position::of(columns)), Some(0));
            answer.write(settings, writer)?;
            began = tracker.seconds();
            Ok(())
        };
        let Ending { status, result } =
            job::distinct_with(&mut solver, self.solutions, &mut monitor, run, write)?;
        tracker.hide();

        let (exit, mut pairs) = (Exit::from(status), None);
        // Among several solutions, a board that is none would mislead.
        if let (Some(outcome), 0) = (result.unsolved, result.found) {
            let mut answer = Answer::of(&outcome, exit, tracker.seconds() - began);
            if outcome.status == Status::Limit && (exit == Exit::Limit || writer.is_json()) {
                let board = Position::of(solver.columns());
                if self.n <= SMALL || writer.is_json() {
                    pairs = Some(board.attacking_pairs()?);
                }
                (answer.board, answer.pairs) = (Some(board), pairs);
            }
            answer.write(settings, writer)?;
            counts = outcome.statistics;
        }
        let (found, wanted, seconds) = (result.found, self.solutions, tracker.seconds());
        let summary = Summary { exit, found, wanted, pairs, counts, seconds }.line(settings);
        let has_found_all = exit == Exit::No && found > 0;
        Ok((if has_found_all { Exit::Success } else { exit }, summary))
    }

    /// Runs one search. If it is cut short, its best board is finished only where that is wanted.
    fn run_search(
        &self,
        search: &mut Search<'_>,
        monitor: &mut dyn Monitor,
        watcher: &mut Option<Watcher>,
        is_first: bool,
    ) {
        let status = match watcher {
            Some(watcher) => search.drive_observed(monitor, |search| watcher.observe(search)),
            None => job::drive(search, monitor),
        };
        let is_written = status == Status::Limit && is_first && self.writes_board();
        if (self.n <= SMALL || is_written) && !watcher.as_ref().is_some_and(Watcher::has_failed) {
            search.stop();
        }
        watcher.iter_mut().for_each(|watcher| watcher.end(search));
    }
}
