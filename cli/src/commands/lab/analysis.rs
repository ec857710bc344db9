//! The flags that say how runs are analysed. They are not stored with the runs, so `merge` may be
//! given other ones.

use std::collections::HashSet;
use std::path::PathBuf;

use clap::Args;
use nqueens_bench::experiment::{Analysis, Measure, Outside, Test};
use nqueens_bench::tune::{Tuning, WEIGHTS};

use super::input;
use super::name_parser::one_of;
use crate::process::{Failure, Result, fail};

const LONGEST_RESULTS: u64 = 1 << 30;

pub(super) struct ReportSettings {
    pub(super) analysis: Analysis,
    pub(super) outside: Outside,
    pub(super) weights: [f64; 2],
}

impl ReportSettings {
    /// Applies the flags, and reads the files of `--with`.
    pub(super) fn new(args: &AnalysisArgs, weights: &WeightArgs) -> Result<Self> {
        let mut analysis = Analysis::default();
        if !args.compare.is_empty() {
            analysis.measures.clone_from(&args.compare);
        }
        analysis.test = args.test.unwrap_or(analysis.test);
        analysis.alpha = args.alpha.unwrap_or(analysis.alpha);
        analysis.baseline.clone_from(&args.baseline);
        let (mut outside, mut seen) = (Outside::default(), HashSet::new());
        for path in &args.with {
            let name = path.display().to_string();
            if !seen.insert(path.canonicalize().unwrap_or_else(|_| path.clone())) {
                return Err(fail!("--with {name} is given twice"));
            }
            let text = input::text(path, "table of results", LONGEST_RESULTS)?;
            // A report names the file without its folder, unless that tells two apart.
            let alike = args.with.iter().filter(|other| other.file_name() == path.file_name());
            let short = path.file_name().filter(|_| alike.count() == 1);
            let source = short.unwrap_or(path.as_os_str()).to_string_lossy();
            outside.add(&source, &text).map_err(|error| Failure::from(error).about(&name))?;
        }
        Ok(Self { analysis, outside, weights: weights.weights.unwrap_or(WEIGHTS) })
    }
}

#[derive(Args, Default, PartialEq)]
pub(super) struct AnalysisArgs {
    /// Add runs made elsewhere: CSV with label, n, status, and iterations, evaluations or seconds.
    /// May be repeated
    #[arg(long, value_name = "RESULTS.csv")]
    pub(super) with: Vec<PathBuf>,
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

#[derive(Args, Default, PartialEq)]
pub(super) struct WeightArgs {
    /// The weights of evaluations and of time in tuning [default: 0.6,0.4]
    #[arg(long, value_name = "FFE,TIME", value_parser = weights)]
    weights: Option<[f64; 2]>,
}

fn weights(text: &str) -> std::result::Result<[f64; 2], String> {
    let both = text
        .split_once(',')
        .and_then(|(a, b)| Some([a.trim().parse().ok()?, b.trim().parse().ok()?]));
    let weights = both.ok_or("expected two numbers, such as 0.6,0.4")?;
    Tuning::check_weights(weights).map(|()| weights).map_err(|error| error.to_string())
}
