//! What `experiment` and `tune` share: seeded runs as a job, and the report on them.

use std::collections::BTreeMap;
use std::time::Duration;

use clap::Args;
use nqueens_bench::experiment::{Plan, Record, Results};
use nqueens_bench::tune::{Tuning, WEIGHTS};
use serde::{Deserialize, Serialize};

use super::experiment::AnalysisArgs;
use super::reports::{Outputs, PlotArgs, ReportArgs};
use super::tune::WeightArgs;
use crate::commands::solve::LimitArgs;
use crate::job::{self, Job, JobArgs, Shards};
use crate::number;
use crate::output::OutputArgs;
use crate::position::plural;
use crate::process::{Exit, Failure, Result, fail, say};

#[derive(Args)]
pub(super) struct RunArgs {
    /// The seed of the first run [default: a fresh one; 1 with --checkpoint, so that all parts agree]
    #[arg(short, long, value_name = "S", value_parser = number::whole, allow_negative_numbers = true)]
    seed: Option<u64>,
    #[command(flatten)]
    limits: LimitArgs,
    /// Stop a search after this long
    #[arg(long, value_name = "SECONDS", value_parser = number::seconds, allow_negative_numbers = true)]
    time_limit: Option<Duration>,
    #[command(flatten)]
    job: JobArgs,
}

impl RunArgs {
    /// Puts the flags that were given into `plan`, and sees that it has a seed.
    pub(super) fn complete(&self, plan: &mut Plan) -> Result<()> {
        let limits = &mut plan.limits;
        limits.iterations = self.limits.max_iterations.or(limits.iterations);
        limits.evaluations = self.limits.max_evaluations.or(limits.evaluations);
        limits.restarts = self.limits.max_restarts.or(limits.restarts);
        limits.seconds = self.time_limit.map(|limit| limit.as_secs_f64()).or(limits.seconds);
        let seed = self.seed.or(plan.seed).or(self.job.checkpoint.as_ref().map(|_| 1));
        plan.seed = Some(seed.map_or_else(number::fresh_seed, Ok)?);
        Ok(())
    }

    /// Makes the runs, and reports on them unless they are only a shard.
    pub(super) fn run(
        &self,
        subject: Subject,
        judging: &JudgingArgs,
        report: &ReportArgs,
    ) -> Result {
        let runs = Runs { version: VERSION.into(), subject };
        runs.memory()?;
        judging.analysis.analysis(runs.plan())?;
        if let Some(share) = self.job.share() {
            if self.job.checkpoint.is_none() {
                return Err(fail!("--shard needs --checkpoint, which is where its runs are kept"));
            }
            job::run(&runs, &self.job, |_, _| {})?;
            say!("shard {share} is done; `nqueens merge` makes the report from all checkpoints");
            return Ok(Exit::Success);
        }
        let (outputs, mut records) = (report.open()?, BTreeMap::new());
        job::run(&runs, &self.job, |unit, record| drop(records.insert(unit, record)))?;
        let exit = runs.report(records, judging, outputs)?;
        say!(
            "{} in all (seed {})",
            plural(runs.plan().units(), "run"),
            runs.plan().seed.unwrap_or(0)
        );
        Ok(exit)
    }
}

/// What is made of the runs. It may change between making them and merging them.
#[derive(Args, Default, PartialEq)]
pub(super) struct JudgingArgs {
    #[command(flatten)]
    pub(super) analysis: AnalysisArgs,
    #[command(flatten)]
    pub(super) weights: WeightArgs,
}

/// The flags that `merge` has for these jobs alone.
#[derive(Args, Default, PartialEq)]
#[command(next_help_heading = "Experiments and tunings")]
pub(crate) struct MergeArgs {
    #[command(flatten)]
    plots: PlotArgs,
    #[command(flatten)]
    judging: JudgingArgs,
}

const VERSION: &str = env!("CARGO_PKG_VERSION");

#[derive(Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub(super) enum Subject {
    Experiment(Plan),
    Tuning(Tuning),
}

#[derive(Serialize, Deserialize)]
pub(crate) struct Runs {
    /// Another version may search differently, so its runs must not be mixed in.
    version: String,
    subject: Subject,
}

impl Runs {
    fn plan(&self) -> &Plan {
        match &self.subject {
            Subject::Experiment(plan) => plan,
            Subject::Tuning(tuning) => tuning.plan(),
        }
    }

    pub(crate) fn merge(shards: &Shards, output: &OutputArgs, args: &MergeArgs) -> Result {
        let mut records = BTreeMap::new();
        let runs: Self = shards.read(|unit, record| drop(records.insert(unit, record)))?;
        runs.report(records, &args.judging, ReportArgs::of_merge(output, &args.plots)?.open()?)
    }

    fn report(
        &self,
        records: BTreeMap<u64, Record>,
        judging: &JudgingArgs,
        outputs: Outputs,
    ) -> Result {
        let results = Results::new(self.plan(), records)?;
        let report = match &self.subject {
            Subject::Experiment(plan) => results.report(&judging.analysis.analysis(plan)?),
            Subject::Tuning(tuning) => {
                tuning.report(&results, judging.weights.weights.unwrap_or(WEIGHTS))
            }
        };
        outputs.write(&report?, || results.csv())?;
        if matches!(self.subject, Subject::Tuning(_))
            && !results.records().iter().any(Record::is_solved)
        {
            say!("no run found a solution, so there is no winner");
            return Ok(Exit::Limit);
        }
        Ok(Exit::Success)
    }
}

impl Job for Runs {
    const KIND: &str = "experiment";
    type Outcome = Record;
    type Worker = ();

    fn units(&self) -> Result<u64> {
        Ok(self.plan().units())
    }

    fn memory(&self) -> Result<u64> {
        Ok(self.plan().memory()?)
    }

    fn worker(&self) -> Result<()> {
        Ok(())
    }

    fn run(&self, (): &mut (), unit: u64, stop: &dyn Fn() -> bool) -> Result<Record> {
        self.plan().run(unit, stop)?.ok_or(Failure::Interrupted)
    }
}
