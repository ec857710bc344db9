//! `nqueens solve`: one solution, or several distinct ones.

mod answer;
mod overtime;

use std::time::Duration;

use clap::Args;
use nqueens_core::search::algorithms::{CONSTRUCT, DEFAULT};
use nqueens_core::{Error, Search, Settings, Solver, Statistics, Status};
use nqueens_formats::human::grouped;

use self::answer::{Answer, no_solution};
use self::overtime::Overtime;
use super::algorithms::named;
use super::trace::{TraceArgs, Watcher};
use crate::number::{self, ThreadArgs};
use crate::output::{Batch, Format, OutputArgs, Writer};
use crate::position::{Position, Queens};
use crate::process::{Exit, Failure, Pace, Result, fail, say};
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
        if exit == Exit::Interrupted {
            drop(writer)
        } else {
            writer.finish()?
        }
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
        let (mut pace, clock) = (Pace::new(self.time_limit), Pace::new(self.time_limit));
        let is_idle = !self.writes_board() && watcher.is_none() && self.solutions == 1;
        let _overtime = self.time_limit.filter(|_| is_idle && self.n > SMALL).map(|limit| {
            Overtime::watch(
                limit,
                format!("{}, seed {}", settings.algorithm().name(), settings.seed),
            )
        });
        let mut solver = self.solver(settings)?;
        solver.check_distinct(self.solutions)?;
        let mut found = 0;
        loop {
            let began = pace.seconds();
            let drive = |search: &mut Search<'_>| {
                self.drive(search, &mut pace, watcher, found);
                watcher.iter_mut().for_each(|watcher| watcher.end(search));
            };
            let outcome = solver.next_distinct(drive, || clock.halt().is_some())?;
            let cut_short = matches!(outcome.status, Status::Paused | Status::Limit);
            let interrupted = cut_short && crate::process::interrupt::requested();
            let has_board = matches!(outcome.status, Status::Solved | Status::Limit)
                && (!interrupted || writer.is_json());
            let board = has_board.then(|| Position::of(solver.columns()));
            let pairs = match board {
                Some(_) if !cut_short => Some(0),
                Some(board) if found == 0 && (self.n <= SMALL || writer.is_json()) => {
                    Some(board.attacking_pairs()?)
                }
                _ => None,
            };
            let mut answer = Answer {
                exit: match (interrupted, cut_short) {
                    (true, _) => Exit::Interrupted,
                    (_, true) => Exit::Limit,
                    _ => outcome.status.into(),
                },
                board,
                pairs,
                seed: outcome.seed,
                counts: outcome.statistics,
                seconds: pace.seconds() - began,
            };
            // Among several solutions, a board that is none would mislead.
            if found == 0 || answer.exit == Exit::Success {
                pace.hide();
                answer.write(settings, writer)?;
            }
            found += u64::from(answer.exit == Exit::Success);
            if answer.exit == Exit::Success && found < self.solutions {
                match pace.halt() {
                    None => continue,
                    Some(status) => answer.exit = status.into(),
                }
            }
            let all_there_are = answer.exit == Exit::No && found > 0;
            return Ok((
                if all_there_are { Exit::Success } else { answer.exit },
                answer.summary(settings, [found, self.solutions], pace.seconds()),
            ));
        }
    }

    fn drive(
        &self,
        search: &mut Search<'_>,
        pace: &mut Pace,
        watcher: &mut Option<Watcher>,
        found: u64,
    ) {
        loop {
            let status = match watcher {
                Some(watcher) => {
                    search.run_observed(Pace::SLICE / 16, |search| watcher.observe(search))
                }
                None => search.run(Pace::SLICE),
            };
            if status != Status::Paused || watcher.as_ref().is_some_and(Watcher::has_failed) {
                return;
            }
            if let Some(halt) = pace.halt() {
                if self.n <= SMALL || halt == Status::Limit && found == 0 && self.writes_board() {
                    search.stop();
                }
                return;
            }
            if watcher.as_ref().is_none_or(|watcher| !watcher.is_verbose()) {
                let (n, counts) = (u64::from(self.n), search.statistics());
                let part = if self.solutions > 1 {
                    (found, self.solutions)
                } else {
                    (n.saturating_sub(counts.best_conflicts), n)
                };
                pace.show(Some(part), || {
                    format!("{} conflicts left", grouped(counts.best_conflicts))
                });
            }
        }
    }
}
