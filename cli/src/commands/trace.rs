//! Watching a search: the trace file and the live view.

use std::ops::ControlFlow;
use std::path::PathBuf;

use clap::Args;
use nqueens_core::Search;

use crate::output::Sink;
use crate::process::{Failure, Result, say};

/// The live view also shows boards up to this size.
const SHOWN: usize = 30;

#[derive(Args)]
#[command(next_help_heading = "Watching")]
pub(super) struct TraceArgs {
    /// Write the counts after every iteration, and events such as restarts
    #[arg(long, value_name = "FILE.csv", conflicts_with = "solutions")]
    trace: Option<PathBuf>,
    /// Show the same as it happens
    #[arg(short, long)]
    verbose: bool,
}

pub(super) struct Watcher {
    trace: Option<Sink>,
    verbose: bool,
    base: u32,
    failure: Option<Failure>,
}

impl Watcher {
    /// `None` if nobody watches.
    pub(super) fn open(args: &TraceArgs, base: u32) -> Result<Option<Self>> {
        let mut trace = args.trace.as_deref().map(|path| Sink::open(Some(path))).transpose()?;
        if let Some(trace) = &mut trace {
            trace.text("iteration,evaluations,conflicts,best_conflicts,event\n")?;
        }
        let wanted = trace.is_some() || args.verbose;
        Ok(wanted.then_some(Self { trace, verbose: args.verbose, base, failure: None }))
    }

    pub(super) fn observe(&mut self, search: &Search<'_>) -> ControlFlow<()> {
        let counts = search.statistics();
        let (iteration, evaluations) = (counts.iterations, counts.evaluations);
        let (now, best) = (counts.conflicts, counts.best_conflicts);
        let event = search.event().map_or("", |event| event.name());
        if self.verbose {
            let shown =
                Some(search.current()).filter(|columns| columns.len() <= SHOWN).unwrap_or_default();
            let board: String =
                shown.iter().map(|column| format!(" {}", column + self.base)).collect();
            let line = format!(
                "iteration {iteration:<5} evaluations {evaluations:<7} conflicts {now:<4} best {best:<4}{board}  {event}"
            );
            say!("{}", line.trim_end());
        }
        if let Some(trace) = &mut self.trace {
            self.failure =
                trace.text(&format!("{iteration},{evaluations},{now},{best},{event}\n")).err();
        }
        if self.has_failed() { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
    }

    pub(super) fn is_verbose(&self) -> bool {
        self.verbose
    }

    pub(super) fn has_failed(&self) -> bool {
        self.failure.is_some()
    }

    pub(super) fn finish(self) -> Result<()> {
        match self.failure {
            // The search reports an interrupt itself, and the trace so far is whole.
            None | Some(Failure::Interrupted) => self.trace.map_or(Ok(()), Sink::finish),
            Some(failure) => Err(failure),
        }
    }
}
