//! Watching a search: the trace file, the replay page and the live view.

use std::ops::ControlFlow;
use std::path::PathBuf;

use clap::Args;
use nqueens_bench::replay::Recorder;
use nqueens_core::{Search, Settings};
use nqueens_formats::human::grouped;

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
    /// Write a page that plays the search step by step, for up to 10,000 queens
    #[arg(long, value_name = "FILE.html", conflicts_with = "solutions")]
    replay: Option<PathBuf>,
}

pub(super) struct Watcher {
    replay: Option<(Recorder, Sink)>,
    trace: Option<Sink>,
    verbose: bool,
    base: u32,
    failure: Option<Failure>,
}

impl Watcher {
    /// `None` if nobody watches.
    pub(super) fn open(args: &TraceArgs, settings: &Settings, base: u32) -> Result<Option<Self>> {
        let replay = match &args.replay {
            Some(path) => Some((Recorder::new(settings, base)?, Sink::open(Some(path))?)),
            None => None,
        };
        let mut trace = args.trace.as_deref().map(|path| Sink::open(Some(path))).transpose()?;
        if let Some(trace) = &mut trace {
            trace.text("iteration,evaluations,conflicts,best_conflicts,event\n")?;
        }
        let wanted = trace.is_some() || replay.is_some() || args.verbose;
        Ok(wanted.then_some(Self { replay, trace, verbose: args.verbose, base, failure: None }))
    }

    pub(super) fn observe(&mut self, search: &Search<'_>) -> ControlFlow<()> {
        if let Some((recorder, _)) = &mut self.replay {
            recorder.observe(search);
        }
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

    /// The search will not go on.
    pub(super) fn end(&mut self, search: &Search<'_>) {
        if let Some((recorder, _)) = &mut self.replay {
            recorder.end(search);
        }
    }

    pub(super) fn is_verbose(&self) -> bool {
        self.verbose
    }

    pub(super) fn has_failed(&self) -> bool {
        self.failure.is_some()
    }

    pub(super) fn finish(self) -> Result<()> {
        // The search reports an interrupt itself, and what was watched so far is whole.
        let unless_interrupt = |failure| match failure {
            Failure::Interrupted => Ok(()),
            other => Err(other),
        };
        self.failure.map_or(Ok(()), unless_interrupt)?;
        self.trace.map_or(Ok(()), Sink::finish)?;
        let Some((recorder, mut page)) = self.replay else { return Ok(()) };
        page.text(&recorder.html()?).or_else(unless_interrupt)?;
        let (shown, made) = recorder.steps();
        if shown < made {
            say!("the replay is thinned to {} of {} steps", grouped(shown), grouped(made));
        }
        page.finish()
    }
}
