//! `nqueens experiment`: contenders by sizes by seeds, from flags or a file.

use std::io::Read;
use std::path::{Path, PathBuf};

use clap::Args;
use nqueens_bench::experiment::{Analysis, Choice, Contender, Measure, Plan, Test};

use super::one_of;
use super::reports::ReportArgs;
use super::runs::{JudgingArgs, RunArgs, Subject};
use crate::commands::algorithms::named;
use crate::number;
use crate::process::{Failure, Result, fail};

/// A longer file is no plan.
const LONGEST_FILE: u64 = 1 << 20;

#[derive(Args)]
pub(crate) struct Experiment {
    /// A plan in TOML. Flags take the place of its keys
    #[arg(value_name = "FILE.toml")]
    file: Option<PathBuf>,
    /// The algorithms, separated by commas
    #[arg(
        short,
        long,
        value_name = "NAMES",
        value_delimiter = ',',
        required_unless_present = "file",
        alias = "algorithms"
    )]
    algorithm: Vec<String>,
    /// Set a parameter of those that have it. Several values make several contenders
    #[arg(long = "set", value_name = "KEY=A,B,...", value_parser = Choice::parse, requires = "algorithm")]
    choices: Vec<Choice>,
    /// The board sizes, separated by commas
    #[arg(short = 'n', long, value_name = "SIZES", value_parser = sizes, required_unless_present = "file", alias = "size")]
    sizes: Vec<Sizes>,
    /// Runs of each contender at each size [default: 30]
    #[arg(short, long, value_name = "K", value_parser = number::size)]
    runs: Option<u32>,
    #[command(flatten)]
    run: RunArgs,
    #[command(flatten, next_help_heading = "Comparison")]
    analysis: AnalysisArgs,
    #[command(flatten)]
    report: ReportArgs,
}

#[derive(Args, Default, PartialEq)]
pub(super) struct AnalysisArgs {
    /// The costs to compare [default: evaluations,time]
    #[arg(long, value_name = "COSTS", value_delimiter = ',', value_parser = one_of(Measure::ALL, Measure::name))]
    compare: Vec<Measure>,
    /// The test that gives the verdict [default: welch]
    #[arg(long, value_parser = one_of(Test::ALL, Test::name))]
    test: Option<Test>,
    /// The significance level [default: 0.05]
    #[arg(long, value_name = "LEVEL")]
    alpha: Option<f64>,
    /// Compare the others with this contender alone
    #[arg(long, value_name = "LABEL")]
    baseline: Option<String>,
}

impl AnalysisArgs {
    pub(super) fn analysis(&self, plan: &Plan) -> Result<Analysis> {
        let mut analysis = Analysis::default();
        if !self.compare.is_empty() {
            analysis.measures.clone_from(&self.compare);
        }
        analysis.test = self.test.unwrap_or(analysis.test);
        analysis.alpha = self.alpha.unwrap_or(analysis.alpha);
        analysis.baseline.clone_from(&self.baseline);
        analysis.check(plan)?;
        Ok(analysis)
    }
}

#[derive(Clone)]
struct Sizes(Vec<u32>);

/// `100,200` is two sizes, but `1,000,000` is one, since no size begins with 0.
fn sizes(text: &str) -> std::result::Result<Sizes, String> {
    let pieces: Vec<&str> = text.split(',').map(str::trim).collect();
    let numbers = pieces.chunk_by(|_, next| next.starts_with('0') && next.len() == 3);
    numbers
        .map(|groups| number::size(&groups.join(",")))
        .collect::<std::result::Result<_, _>>()
        .map(Sizes)
}

impl Experiment {
    pub(super) fn run(self) -> Result {
        let subject = Subject::Experiment(self.plan()?);
        let judging = JudgingArgs { analysis: self.analysis, ..JudgingArgs::default() };
        self.run.run(subject, &judging, &self.report)
    }

    fn plan(&self) -> Result<Plan> {
        let mut plan = match &self.file {
            Some(path) => read(path).map_err(|failure| failure.about(path.display()))?,
            None => Plan::default(),
        };
        if !self.algorithm.is_empty() {
            plan.contenders = self.contenders()?;
        }
        if !self.sizes.is_empty() {
            plan.sizes = self.sizes.iter().flat_map(|sizes| &sizes.0).copied().collect();
        }
        plan.runs = self.runs.unwrap_or(plan.runs);
        self.run.complete(&mut plan)?;
        Ok(plan)
    }

    fn contenders(&self) -> Result<Vec<Contender>> {
        let algorithms: Vec<_> =
            self.algorithm.iter().map(|name| named(name.trim())).collect::<Result<_>>()?;
        let mut contenders = Vec::new();
        for &algorithm in &algorithms {
            // A key that no algorithm has goes to the first, which refuses it and lists its own.
            let applies = |choice: &&Choice| {
                choice.suits(algorithm) || !algorithms.iter().any(|other| choice.suits(other))
            };
            let choices: Vec<Choice> = self.choices.iter().filter(applies).cloned().collect();
            contenders.extend(Contender::grid(algorithm.name(), None, &choices)?);
        }
        Ok(contenders)
    }
}

fn read(path: &Path) -> Result<Plan> {
    let source: Box<dyn Read> =
        if path == "-" { Box::new(std::io::stdin()) } else { Box::new(std::fs::File::open(path)?) };
    let mut text = String::new();
    if source.take(LONGEST_FILE).read_to_string(&mut text)? as u64 == LONGEST_FILE {
        return Err(fail!("it is too long for a plan"));
    }
    Plan::from_toml(&text).map_err(Failure::from)
}
