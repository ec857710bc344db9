//! Writes boards in the format that the flags, the file name or the terminal ask for.

mod map;
mod puzzles;
mod rows;
mod sink;
mod terminal;
mod total;

use std::cell::RefCell;
use std::fmt::Display;
use std::io::{self, IsTerminal};
use std::ops::ControlFlow;
use std::path::PathBuf;

use clap::{Args, ValueEnum};
use nqueens_core::job::Monitor;
pub(crate) use nqueens_formats::Batch;
use serde_json::Value;

pub(crate) use map::Map;
pub(crate) use puzzles::{PuzzleWriter, SolutionArgs};
pub(crate) use rows::{Cell, Rows, printable};
pub(crate) use sink::Sink;
pub(crate) use total::Total;

use crate::position::{Position, plural};
use crate::process::{Exit, Failure, Result, Tracker, fail};

#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
pub(crate) enum Format {
    /// One board a line, columns separated by spaces
    List,
    /// A drawing in text
    Grid,
    /// One object a line
    Json,
    /// One queen a line, under a header
    Csv,
    /// One board as little-endian 32-bit columns, from 0
    U32,
    /// A picture
    Svg,
    /// LeetCode's array of strings, or an array of those
    Leetcode,
    /// A grid with 1 for a queen and 0 for an empty square
    Matrix,
    /// One puzzle and the rules, for a SAT solver
    Dimacs,
    /// One puzzle and the rules, for clingo
    Lp,
    /// One puzzle as MiniZinc data, with its model in comments
    Dzn,
    /// One puzzle and the rules, for MiniZinc
    Mzn,
    /// One puzzle as Conjure's parameters, with its model in comments
    Param,
    /// Nothing
    None,
}

impl Format {
    /// The library's format of the same name. `None` has none.
    fn written(self) -> Option<nqueens_formats::Format> {
        self.to_possible_value()?.get_name().parse().ok()
    }

    /// Whether it states a whole problem for another solver.
    pub(crate) fn is_export(self) -> bool {
        self.written().is_some_and(nqueens_formats::Format::is_export)
    }
}

/// The largest boards that a terminal gets drawn, and listed in full.
const DRAWN: u32 = 40;
const LISTED: u32 = 500;

#[derive(Args, Clone, Debug)]
#[command(next_help_heading = "Output")]
pub(crate) struct OutputArgs {
    /// The format [default: by the file's ending, a drawing on a terminal, else list]
    #[arg(long, value_enum)]
    format: Option<Format>,
    /// Write to this file, whole or not at all
    #[arg(short, long, value_name = "FILE")]
    pub(crate) output: Option<PathBuf>,
    /// The number of the first row and column in text and JSON [default: 1]
    #[arg(long, value_name = "0|1", value_parser = clap::value_parser!(u32).range(0..=1))]
    pub(crate) base: Option<u32>,
}

/// Gives `--format` another help, for a command that writes no boards.
pub(crate) fn with_formats(help: &'static str) -> impl FnOnce(clap::Arg) -> clap::Arg {
    move |format| format.help(help).hide_possible_values(true)
}

impl OutputArgs {
    /// For a command that reads these flags itself.
    pub(crate) fn new(format: Option<Format>, output: Option<PathBuf>, base: Option<u32>) -> Self {
        Self { format, output, base }
    }

    /// The format that was asked for, by flag or by file name.
    pub(crate) fn format(&self) -> Option<Format> {
        // Released commands write a list to a file of such a name, so only a flag asks for these.
        let is_usual = |format: &Format| !format.is_export() && *format != Format::Matrix;
        self.format.or(self.format_of_ending().filter(is_usual))
    }

    /// For a command that writes puzzles, where an ending such as `.cnf` asks for an export.
    pub(crate) fn for_puzzles(&self) -> Self {
        Self { format: self.format.or(self.format_of_ending()), ..self.clone() }
    }

    fn format_of_ending(&self) -> Option<Format> {
        let path = self.output.as_ref()?;
        let name = nqueens_formats::Format::of_path(path).map(nqueens_formats::Format::name);
        Format::from_str(name.or(path.extension()?.to_str())?, true).ok()
    }

    /// Whether the output goes to a terminal.
    fn is_terminal(&self) -> bool {
        self.output.as_deref().is_none_or(|path| path == "-") && io::stdout().is_terminal()
    }

    pub(crate) fn base(&self) -> u32 {
        self.base.unwrap_or(1)
    }

    pub(crate) fn sink(&self) -> Result<Sink> {
        if let (None, Some(path)) = (self.format, &self.output) {
            nqueens_formats::path::check_ending(path).map_err(|error| fail!("{error}"))?;
        }
        Sink::open(self.output.as_deref())
    }
}

/// The keys of a JSON result, beside `n` and the board.
pub(crate) type Facts<'a> = &'a [(&'a str, Value)];

pub(crate) struct Writer {
    sink: Sink,
    /// `None` on a terminal that was not told a format.
    format: Option<Format>,
    boards: nqueens_formats::Writer,
    written: u64,
}

impl Writer {
    pub(crate) fn open(args: &OutputArgs, batch: Batch) -> Result<Self> {
        let sink = args.sink()?;
        let format = args.format().or((!sink.is_terminal()).then_some(Format::List));
        if format == Some(Format::U32) && sink.is_terminal() {
            return Err(fail!("u32 is binary: give -o FILE or a pipe"));
        }
        let written = format.and_then(Format::written).unwrap_or(nqueens_formats::Format::List);
        let mut boards = nqueens_formats::Writer::new(written);
        (boards.base, boards.batch) = (args.base(), batch);
        Ok(Self { sink, format, boards, written: 0 })
    }

    /// Lets large boards be spelled out on this many threads; 0 is one for each core.
    pub(crate) fn on_threads(mut self, threads: usize) -> Self {
        self.boards.threads = threads;
        self
    }

    /// Has facts written in every format: as comments, or as columns of CSV.
    pub(crate) fn with_all_facts(mut self) -> Self {
        self.boards.all_facts = true;
        self
    }

    /// Says, before the first board, that more will follow.
    pub(crate) fn expect_many(&mut self) {
        self.boards.batch.many = true;
    }

    pub(crate) fn is_json(&self) -> bool {
        self.format == Some(Format::Json)
    }

    /// Refuses boards that the format cannot hold, before any work is done for them.
    pub(crate) fn accept(&self, n: u32) -> Result<()> {
        Ok(self.boards.accept(n)?)
    }

    pub(crate) fn board(&mut self, position: Position<'_>, facts: Facts<'_>) -> Result<()> {
        self.board_with(position, facts)
    }

    /// Each fact displays as JSON, so it may be a number too long for a `Value`.
    pub(crate) fn board_with(
        &mut self,
        position: Position<'_>,
        facts: &[(&str, impl Display)],
    ) -> Result<()> {
        self.written += 1;
        let (sink, base) = (&mut self.sink, self.boards.base);
        match self.format {
            None if position.n > LISTED => terminal::preview(sink, position, base),
            None if position.n <= DRAWN => {
                sink.text(if self.written > 1 { "\n" } else { "" })?;
                terminal::draw(sink, position, base)?;
                let mut shown = facts.iter().filter(|_| self.boards.all_facts);
                shown.try_for_each(|(key, value)| {
                    sink.text(&format!("   {}: {value}\n", key.replace('_', " ")))
                })
            }
            Some(Format::None) => Ok(()),
            _ => through(sink, |out| self.boards.board(out, position, &displayed(facts))),
        }
    }

    /// Reports a result that has no board. Only JSON has a way to.
    pub(crate) fn no_board(&mut self, n: u32, facts: &[(&str, impl Display)]) -> Result<()> {
        self.written += u64::from(self.is_json());
        through(&mut self.sink, |out| self.boards.no_board(out, n, &displayed(facts)))
    }

    /// Shows a terminal what has been written so far.
    pub(crate) fn show(&mut self) -> Result<()> {
        if self.sink.is_terminal() { self.sink.flush() } else { Ok(()) }
    }

    /// Runs a job that gives boards, each of which `write` writes. Meanwhile the boards so far are
    /// passed on, and their number is shown unless they are appearing on the terminal themselves.
    pub(crate) fn stream<T>(
        &mut self,
        tracker: &Tracker,
        noun: &str,
        mut write: impl FnMut(&mut Self, &[u32]) -> Result<()>,
        job: impl FnOnce(&mut dyn Monitor, &mut dyn FnMut(&[u32]) -> Result<()>) -> Result<T>,
    ) -> Result<T> {
        let is_terminal = self.sink.is_terminal();
        let (writer, mut flushed, mut shown) = (RefCell::new(self), Ok(()), 0);
        let mut monitor = tracker.reporting(|progress| {
            flushed = writer.borrow_mut().sink.flush();
            if !is_terminal || progress.done == shown {
                tracker.show(progress.share, plural(progress.done, noun));
            }
            shown = progress.done;
            if flushed.is_ok() { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
        });
        let result = job(&mut monitor, &mut |columns| {
            if is_terminal {
                tracker.hide();
            }
            write(&mut writer.borrow_mut(), columns)
        });
        drop(monitor);
        tracker.hide();
        flushed.and(result)
    }

    /// [`Self::finish`], but an interrupted command leaves no file.
    pub(crate) fn finish_unless_interrupted(self, exit: Exit) -> Result<()> {
        if exit == Exit::Interrupted { Ok(()) } else { self.finish() }
    }

    /// If nothing was written, an old file stays. But LeetCode's answer for no boards is `[]`.
    pub(crate) fn finish(mut self) -> Result<()> {
        let is_array = self.format == Some(Format::Leetcode) && self.boards.batch.many;
        if self.written == 0 && !is_array || self.format == Some(Format::None) {
            return Ok(());
        }
        through(&mut self.sink, |out| self.boards.finish(out))?;
        self.sink.finish()
    }
}

fn displayed<'a>(facts: &'a [(&str, impl Display)]) -> Vec<(&'a str, &'a dyn Display)> {
    facts.iter().map(|(key, value)| (*key, value as &dyn Display)).collect()
}

/// A sink as a stream of bytes, which keeps the sink's own account of a failure.
struct Stream<'a>(&'a mut Sink, Option<Failure>);

impl io::Write for Stream<'_> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.1 = self.0.bytes(bytes).err();
        if self.1.is_none() { Ok(bytes.len()) } else { Err(io::ErrorKind::Other.into()) }
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

fn through(
    sink: &mut Sink,
    write: impl FnOnce(&mut Stream<'_>) -> nqueens_formats::Result<()>,
) -> Result<()> {
    let mut stream = Stream(sink, None);
    write(&mut stream).map_err(|error| stream.1.unwrap_or_else(|| error.into()))
}
