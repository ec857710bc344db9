//! `nqueens tune`: the best levels of an algorithm's parameters.

use clap::Args;
use nqueens_bench::experiment::{Choice, Plan};
use nqueens_bench::tune::{Design, Tuning};

use super::one_of;
use super::reports::ReportArgs;
use super::runs::{JudgingArgs, RunArgs, Subject};
use crate::number;
use crate::process::Result;

#[derive(Args)]
pub(crate) struct Tune {
    /// The algorithm
    #[arg(short, long, value_name = "NAME")]
    algorithm: String,
    /// The levels of a parameter, or one value to hold it at
    #[arg(long = "set", value_name = "KEY=A,B,...", value_parser = Choice::parse, required = true)]
    choices: Vec<Choice>,
    /// The board size
    #[arg(short = 'n', long, value_name = "N", value_parser = number::size, default_value = "300")]
    size: u32,
    /// Every combination, the smallest Taguchi array that fits, or an array by name
    #[arg(long, value_parser = one_of(Design::ALL, Design::name), ignore_case = true, default_value = "full")]
    design: Design,
    /// Runs of each trial
    #[arg(short, long, value_name = "K", value_parser = number::size, default_value = "30")]
    runs: u32,
    #[command(flatten)]
    weights: WeightArgs,
    #[command(flatten)]
    run: RunArgs,
    #[command(flatten)]
    report: ReportArgs,
}

#[derive(Args, Default, PartialEq)]
pub(super) struct WeightArgs {
    /// The weights of evaluations and of time in tuning [default: 0.6,0.4]
    #[arg(long, value_name = "FFE,TIME", value_parser = weights)]
    pub(super) weights: Option<[f64; 2]>,
}

fn weights(text: &str) -> std::result::Result<[f64; 2], String> {
    let both = text
        .split_once(',')
        .and_then(|(a, b)| Some([a.trim().parse().ok()?, b.trim().parse().ok()?]));
    let weights = both.ok_or("expected two numbers, such as 0.6,0.4")?;
    Tuning::check_weights(weights).map(|()| weights).map_err(|error| error.to_string())
}

impl Tune {
    pub(super) fn run(self) -> Result {
        let mut plan = Plan::default();
        (plan.sizes, plan.runs) = (vec![self.size], self.runs);
        self.run.complete(&mut plan)?;
        let tuning = Tuning::new(&self.algorithm, &self.choices, self.design, plan)?;
        let judging = JudgingArgs { weights: self.weights, ..JudgingArgs::default() };
        self.run.run(Subject::Tuning(tuning), &judging, &self.report)
    }
}
