//! `nqueens count`: the number of solutions, or of their classes.

use clap::Args;
use nqueens_core::exact::{Count, MAX_N, Tally};
use nqueens_core::job::{Monitor, Progress};
use nqueens_core::{Buffer, Level, Word};
use nqueens_formats::human::{duration, grouped};
use serde::{Deserialize, Serialize};
use serde_json::json;

use crate::long_run::{self, Job, JobArgs, Shards};
use crate::number;
use crate::output::{OutputArgs, Total, with_formats};
use crate::position::plural;
use crate::process::{Exit, Failure, Result, Tracker, fail, say};

/// From this size a count needs a cluster.
const OUT_OF_REACH: u32 = 26;

#[derive(Args)]
#[command(mut_arg("format", with_formats("list, json or none [default: list]")))]
pub(crate) struct CountArgs {
    /// The number of queens, up to 32; `estimate` goes further
    #[arg(value_parser = number::size, allow_negative_numbers = true)]
    n: u32,
    /// Count solutions that are rotations or reflections of one another as one
    #[arg(long)]
    unique: bool,
    #[command(flatten)]
    job: JobArgs,
    #[command(flatten)]
    output: OutputArgs,
}

#[derive(Serialize, Deserialize)]
pub(crate) struct Counting {
    n: u32,
    unique: bool,
}

impl CountArgs {
    pub(super) fn run(self) -> Result {
        let counting = Counting { n: self.n, unique: self.unique };
        let share = self.job.share();
        if self.unique && share.is_some() && self.job.checkpoint.is_none() {
            return Err(fail!(
                "a shard of --unique has no number of its own: give --checkpoint, then merge"
            ));
        }
        let hint = format!("`nqueens estimate {}` gives the number roughly", self.n);
        if self.n > MAX_N {
            return Err(fail!("the board is too large: n is at most {MAX_N} here; {hint}"));
        }
        if self.n >= OUT_OF_REACH && share.is_none() {
            say!("this takes hundreds of core-hours or more; {hint}");
        }
        let (output, tracker) = (Total::open(&self.output)?, Tracker::start(None));
        let mut tally = Tally::default();
        long_run::run(&counting, &self.job, |_, outcome| add(&mut tally, outcome))?;
        if share.is_none() {
            counting.check(tally, self.job.threads.asked())?;
        }
        let how = format!("in {} ({})", duration(tracker.seconds()), Level::active().name());
        let Some(share) = share else {
            return counting.report(tally, output, &format!("counted {how}"));
        };
        if !self.unique {
            output.write(self.n, tally.solutions, &[("shard", json!(share))])?;
        }
        say!("shard {share} of n = {} is done, {how}; `nqueens merge` adds up the shards", self.n);
        Ok(Exit::Success)
    }
}

fn add(tally: &mut Tally, [solutions, symmetries]: [u128; 2]) {
    *tally = *tally + Tally::new(solutions, symmetries);
}

impl Counting {
    pub(crate) fn merge(shards: &Shards, output: &OutputArgs, check: bool) -> Result {
        let (output, mut tally) = (Total::open(output)?, Tally::default());
        let counting: Self = shards.read(|_, outcome| add(&mut tally, outcome))?;
        // A count of classes has all that the check needs.
        if !(check || counting.unique) {
            return counting.report(tally, output, "merged from every shard");
        }
        counting.check(tally, 0)?;
        counting.report(tally, output, "merged from every shard and checked modulo 8")
    }

    fn check(&self, tally: Tally, threads: usize) -> Result<()> {
        let tracker = Tracker::start(None);
        let mut monitor = tracker.monitor(|_| "checking modulo 8".into());
        let poll = || monitor.poll(Progress::default()).map_break(drop);
        let finished = self.count()?.check(tally, threads, poll)?;
        if finished { Ok(()) } else { Err(Failure::Interrupted) }
    }

    fn count(&self) -> Result<Count> {
        Ok(if self.unique { Count::unique(self.n) } else { Count::new(self.n) }?)
    }

    fn report(&self, tally: Tally, output: Total, how: &str) -> Result {
        let result = self.count()?.result(tally);
        output.write(self.n, result, &[("unique", json!(self.unique))])?;
        let classes =
            if self.unique { format!(" ({} unique)", grouped(result)) } else { String::new() };
        say!("n = {} has {}{classes}, {how}", self.n, plural(tally.solutions, "solution"));
        Ok(Exit::Success)
    }
}

impl Job for Counting {
    const KIND: &str = "count";
    type Outcome = [u128; 2];
    type Worker = (Count, Buffer<Word>);

    fn units(&self) -> Result<u64> {
        Ok(self.count()?.parts())
    }

    fn memory(&self) -> Result<u64> {
        Ok((self.count()?.workspace_words()? * size_of::<Word>()) as u64)
    }

    fn worker(&self) -> Result<Self::Worker> {
        let count = self.count()?;
        Ok((count, Buffer::new(count.workspace_words()?)?))
    }

    fn run(
        &self,
        (count, workspace): &mut Self::Worker,
        unit: u64,
        stop: &dyn Fn() -> bool,
    ) -> Result<Self::Outcome> {
        let tally = count.counter(workspace)?.part(unit, stop).ok_or(Failure::Interrupted)?;
        Ok([tally.solutions, tally.symmetries])
    }
}
