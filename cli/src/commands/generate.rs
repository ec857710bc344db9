//! `nqueens generate`: makes puzzles.

use std::cell::RefCell;
use std::ops::ControlFlow;
use std::path::PathBuf;
use std::time::Duration;

use clap::Args;
use nqueens_core::Status;
use nqueens_core::job::{self, Ending, Generated, Shortfall};
use nqueens_core::puzzle::{Given, Want, Wish};
use nqueens_formats::human::{duration, grouped};

use crate::name_parser::one_of;
use crate::number::{self, ThreadArgs};
use crate::output::{OutputArgs, PuzzleWriter, SolutionArgs};
use crate::position::plural;
use crate::process::{Failure, Result, Tracker, say};

const FORMAT: &str =
    "The format [default: by the file's ending, a drawing on a terminal, else json]";

#[derive(Args)]
#[command(mut_arg("format", |format| format.help(FORMAT)))]
pub(super) struct Generate {
    /// The board's size
    #[arg(value_parser = number::size, allow_negative_numbers = true)]
    n: u32,
    /// Make this many, all different
    #[arg(long, value_name = "K", value_parser = number::positive, default_value = "1", allow_negative_numbers = true)]
    puzzles: u64,
    /// How many completions each has: one, some, none, or as chance has it
    #[arg(long, default_value = Want::Unique.name(), value_parser = one_of(Want::ALL, Want::name))]
    want: Want,
    /// Give this many queens [default: just those that are needed; for solvable and any, N / 2]
    #[arg(long, value_name = "M", value_parser = count, allow_negative_numbers = true)]
    queens: Option<u32>,
    /// Block this many squares, and give no queens
    #[arg(long, value_name = "B", value_parser = count, conflicts_with = "queens", allow_negative_numbers = true)]
    blocks: Option<u32>,
    /// The seed [default: a fresh one, which is reported]
    #[arg(short, long, value_name = "S", value_parser = number::whole, allow_negative_numbers = true)]
    seed: Option<u64>,
    /// Try this many times as long before giving up on puzzles that are rare or hard
    #[arg(long, value_name = "E", value_parser = count, default_value = "1", allow_negative_numbers = true)]
    effort: u32,
    /// Stop after this long
    #[arg(long, value_name = "SECONDS", value_parser = number::seconds, allow_negative_numbers = true)]
    time_limit: Option<Duration>,
    #[command(flatten)]
    threads: ThreadArgs,
    #[command(flatten)]
    output: OutputArgs,
    /// Write a page to print, in HTML [default: if the file ends in .html]
    #[arg(long, conflicts_with = "format")]
    sheet: bool,
    #[command(flatten)]
    solutions: SolutionArgs,
    /// Also write each solution to a line of this file, as `verify --each` reads answers
    #[arg(long, value_name = "FILE")]
    answers: Option<PathBuf>,
}

fn count(text: &str) -> std::result::Result<u32, String> {
    number::whole(text)?.try_into().map_err(|_| "that is too many".into())
}

impl Generate {
    pub(super) fn run(self) -> Result {
        let (tracker, wish) = (Tracker::start(self.time_limit), self.wish()?);
        let mut writer = PuzzleWriter::open(
            &self.output.for_puzzles(),
            &wish,
            self.puzzles,
            self.sheet,
            self.solutions,
        )?;
        writer.add_answers(self.answers.as_deref(), &self.output)?;
        let (is_terminal, writer, mut flushed) =
            (writer.is_terminal(), RefCell::new(writer), Ok(()));
        let mut monitor = tracker.reporting(|progress| {
            flushed = writer.borrow_mut().flush();
            tracker
                .show(progress.share.filter(|_| self.puzzles > 1), plural(progress.done, "puzzle"));
            if flushed.is_ok() { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
        });
        let ending =
            job::generate(&wish, self.puzzles, self.threads.asked(), &mut monitor, |puzzle| {
                if is_terminal {
                    tracker.hide();
                }
                writer.borrow_mut().write(puzzle)
            });
        drop(monitor);
        tracker.hide();
        let ending = flushed.and(ending)?;
        if ending.status != Status::Paused {
            writer.into_inner().finish()?;
        }
        say!("{}", self.summary(&wish, ending, tracker.seconds()));
        Ok(ending.status.into())
    }

    fn wish(&self) -> Result<Wish> {
        let mut wish = Wish::new(self.n, self.seed.map_or_else(number::fresh_seed, Ok)?);
        (wish.want, wish.effort) = (self.want, self.effort);
        wish.given =
            self.queens.map(Given::Queens).or(self.blocks.map(Given::Blocks)).unwrap_or_default();
        wish.check().map_err(|error| Failure::from(error).about("generate"))?;
        Ok(wish)
    }

    fn summary(&self, wish: &Wish, ending: Ending<Generated>, seconds: f64) -> String {
        let Ending { status, result } = ending;
        let kind = if wish.want == Want::Any { "random" } else { wish.want.name() };
        let made = plural(result.found, &format!("{kind} puzzle"));
        let mut text = format!(
            "made {made} of n = {} in {} (seed {})",
            grouped(wish.n),
            duration(seconds),
            wish.seed
        );
        if result.too_hard > 0 {
            text += &format!("; left out {} as too hard", plural(result.too_hard, "attempt"));
        }
        let wanted = grouped(self.puzzles);
        text + &match (result.shortfall, status) {
            (Some(reason @ Shortfall::Impossible(_)), _) => format!("; none exists: {reason}"),
            (Some(reason @ Shortfall::Exhausted), _) => {
                format!("; there are only {}, not {wanted}: {reason}", grouped(result.found))
            }
            (Some(reason), _) => {
                format!("; gave up short of {wanted}: {reason}. Change the wish, or raise --effort")
            }
            (None, Status::Limit) => format!("; the time limit came short of {wanted}"),
            (None, Status::Paused) => "; interrupted".into(),
            (None, _) => String::new(),
        }
    }
}
