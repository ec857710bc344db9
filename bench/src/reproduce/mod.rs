//! The papers' own experiments, run again beside their published figures.
//!
//! Each is repeated whole, with the paper's number of runs, 39 times. If our method is the paper's,
//! its figure is a fortieth draw, and lies outside the range of ours with a chance of 2 in 40. That
//! holds for a mean, a maximum or a t-value alike, whatever its distribution.

mod hynek;
mod masehian;
mod matamalas;
mod tabu;
mod verdict;

use rayon::prelude::*;
use verdict::{Finding, Published, Verdict};

use crate::error::{Result, refusal};
use crate::experiment::{Choice, Contender, Plan, to_csv};
use crate::report::Report;
use crate::table::{Table, grouped};

/// How often each experiment is repeated.
pub const RERUNS: u64 = 39;
/// The seeds of one rerun lie within this span.
const SEEDS: u64 = 1 << 16;

/// Each published figure with ours from one rerun, if that gave one.
type Rerun = Vec<(Published, Option<f64>)>;

/// One published table, or several from the same runs.
#[derive(Debug)]
pub struct Study {
    name: &'static str,
    title: &'static str,
    note: &'static str,
    rerun: fn(u64) -> Result<Rerun>,
}

static STUDIES: &[&Study] = &[
    &tabu::LISBOA,
    &tabu::MDPI,
    &masehian::LOCAL_SEARCH,
    &masehian::ANNEALING_TUNED,
    &masehian::ANNEALING,
    &masehian::SCATTER_TUNED,
    &masehian::SS_1,
    &masehian::SS_2,
    &masehian::LANDSCAPE,
    &hynek::HYNEK,
    &matamalas::MATAMALAS,
];

impl Study {
    /// The studies with these names, or of these authors. No names means all.
    pub fn select(names: &[String]) -> Result<Vec<&'static Self>> {
        let picks = |name: &String, study: &Self| {
            let author = study.name.split('-').next().unwrap_or_default();
            name.eq_ignore_ascii_case(study.name) || name.eq_ignore_ascii_case(author)
        };
        if let Some(name) =
            names.iter().find(|name| !STUDIES.iter().any(|study| picks(name, study)))
        {
            let known: Vec<&str> = STUDIES.iter().map(|study| study.name).collect();
            return Err(refusal!("{name}: unknown study; choose from {}", known.join(", ")));
        }
        let wanted =
            |study: &&Self| names.is_empty() || names.iter().any(|name| picks(name, study));
        Ok(STUDIES.iter().copied().filter(wanted).collect())
    }
}

/// What the reruns found.
#[derive(Debug)]
pub struct Reproduction {
    seed: u64,
    studies: Vec<(&'static Study, Vec<Finding>)>,
}

impl Reproduction {
    /// Reruns the studies on rayon's threads, calling `advance` [`RERUNS`] times for each.
    pub fn run(studies: &[&'static Study], seed: u64, advance: impl Fn() + Sync) -> Result<Self> {
        let repeat = |&study: &&'static Study| {
            let once = |rerun: u64| {
                (study.rerun)(seed.wrapping_mul(RERUNS).wrapping_add(rerun).wrapping_mul(SEEDS))
                    .inspect(|_| advance())
            };
            let reruns: Vec<Rerun> =
                (0..RERUNS).into_par_iter().map(once).collect::<Result<_>>()?;
            let finding = |(row, (published, _)): (usize, &(Published, _))| {
                Finding::new(published.clone(), reruns.iter().filter_map(|rerun| rerun[row].1))
            };
            Ok((study, reruns[0].iter().enumerate().map(finding).collect()))
        };
        Ok(Self { seed, studies: studies.iter().map(repeat).collect::<Result<_>>()? })
    }

    /// A table for each study, and the tally of verdicts.
    pub fn report(&self) -> Report {
        let introduction = format!(
            "Made by `nqueens reproduce`. Each experiment is repeated {RERUNS} times with the \
            paper's number of runs, from seed {}. Ours is the mean of those reruns, with its 95% \
            confidence interval. A published figure agrees if, allowing for its rounding, it lies \
            within their range; by chance alone up to one in twenty would not. A published \
            conclusion agrees if most reruns reach it, and is possible if at least two do. The \
            papers' running times belong to other languages and machines, and are left out.",
            self.seed
        );
        let mut report = Report::new("The papers, reproduced", introduction);
        let mut tally = Table::new(["study", "figures", "agree", "possible", "differ"]);
        let count = |name: &str, findings: Vec<&Finding>| {
            let with = |verdict| findings.iter().filter(|one| one.verdict() == verdict).count();
            let counts = [
                findings.len(),
                with(Verdict::Agrees),
                with(Verdict::Possible),
                with(Verdict::Differs),
            ];
            std::iter::once(name.to_string()).chain(counts.map(|count| grouped(count as u64)))
        };
        for (study, findings) in &self.studies {
            let mut table = Table::new(Finding::HEADER);
            findings.iter().for_each(|finding| table.push(finding.cells()));
            report.table(study.title, study.note, table);
            tally.push(count(study.name, findings.iter().collect()));
        }
        tally.push(count("all", self.studies.iter().flat_map(|study| &study.1).collect()));
        report.table("Tally", "", tally);
        report
    }

    /// A row of CSV for each published figure. A conclusion is 1 where it holds, and else 0.
    pub fn csv(&self) -> Result<String> {
        let rows = self.studies.iter().flat_map(|(study, findings)| {
            findings
                .iter()
                .map(|one| [vec![study.name.into(), self.seed.to_string()], one.fields()].concat())
        });
        to_csv(["study", "seed"].into_iter().chain(Finding::FIELDS), rows)
    }
}

/// `"tabu objective=pairs"` as an algorithm and its choices.
fn method(words: &str) -> Result<(&str, Vec<Choice>)> {
    let mut words = words.split_whitespace();
    Ok((words.next().unwrap_or_default(), words.map(Choice::parse).collect::<Result<_>>()?))
}

fn plan(words: &str, n: u32, runs: u32, seed: u64) -> Result<Plan> {
    let (algorithm, choices) = method(words)?;
    let contenders = Contender::grid(algorithm, None, &choices)?;
    // Each size and contender gets seeds of its own, so that their figures err independently.
    let seed = Some(seed.wrapping_add(u64::from(n) * 31));
    Ok(Plan { contenders, sizes: vec![n], runs, seed, independent: true, ..Plan::default() })
}
