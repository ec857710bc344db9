//! The papers' own experiments, run again beside their published figures.
//!
//! Each is repeated whole, with the paper's number of runs, 39 times. If our method is the paper's,
//! its figure is a fortieth draw, and lies outside the range of ours with a chance of 2 in 40. That
//! holds for a mean, a maximum or a t-value alike, whatever its distribution.

mod hynek;
mod masehian;
mod matamalas;
mod remark;
mod study;
mod tabu;
mod verdict;

use std::fmt;
use std::str::FromStr;

use nqueens_formats::human::grouped;
use remark::Remark;
use study::Rerun;
pub use study::Study;
use verdict::{Figure, Finding, MAX_RANGE_FACTOR, Verdict};

use crate::error::{Error, Result, fail};
use crate::experiment::to_csv;
use crate::parallel;
use crate::report::Report;
use crate::table::Table;

/// How often each experiment is repeated.
pub const RERUNS: u64 = 39;
/// The seeds of one rerun lie within this span.
const SEEDS_PER_RERUN: u64 = 1 << 16;

static STUDIES: &[&Study] = &[
    &tabu::LISBOA,
    &tabu::LISBOAS_FIGURES,
    &tabu::MDPI,
    &masehian::costs::LOCAL_SEARCH,
    &masehian::tuning::ANNEALING,
    &masehian::costs::ANNEALING,
    &masehian::tuning::SCATTER_SEARCH,
    &masehian::costs::SS_1,
    &masehian::costs::SS_2,
    &masehian::comparisons::OWN_METHODS,
    &masehian::comparisons::EARLIER_METHODS,
    &masehian::landscape::LANDSCAPE,
    &masehian::landscape::MANY_SOLUTIONS,
    &hynek::CROSSOVER,
    &hynek::QUEUE,
    &matamalas::MATAMALAS,
];

impl fmt::Display for Study {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name)
    }
}

impl FromStr for &'static Study {
    type Err = Error;

    /// Finds a study by the name that it prints as, such as `masehian-5`, in any case.
    fn from_str(name: &str) -> Result<Self> {
        let found = STUDIES.iter().find(|study| study.name.eq_ignore_ascii_case(name));
        found.copied().ok_or_else(|| unknown_study(name))
    }
}

fn unknown_study(name: &str) -> Error {
    let known: Vec<&str> = STUDIES.iter().map(|study| study.name).collect();
    fail!("{name}: unknown study; choose from {}", known.join(", "))
}

impl Study {
    /// The studies with these names, or of these authors. No names means all.
    pub fn select(names: &[String]) -> Result<Vec<&'static Self>> {
        let picks = |name: &String, study: &Self| {
            let author = study.name.split('-').next().unwrap_or_default();
            name.eq_ignore_ascii_case(study.name) || name.eq_ignore_ascii_case(author)
        };
        let is_known = |name| STUDIES.iter().any(|study| picks(name, study));
        if let Some(name) = names.iter().find(|name| !is_known(name)) {
            return Err(unknown_study(name));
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
    /// Reruns the studies, calling `advance` [`RERUNS`] times for each. It uses a thread for each
    /// core, or as many as `RAYON_NUM_THREADS` says.
    pub fn run(studies: &[&'static Study], seed: u64, advance: impl Fn() + Sync) -> Result<Self> {
        // The reruns of all studies form one queue, so that no thread waits for a study to end.
        let count = studies.len() * RERUNS as usize;
        let reruns =
            parallel::try_map(parallel::thread_count(0, count as u64), 0..count, |index| {
                let (study, rerun) = (studies[index / RERUNS as usize], index as u64 % RERUNS);
                let first_seed =
                    seed.wrapping_mul(RERUNS).wrapping_add(rerun).wrapping_mul(SEEDS_PER_RERUN);
                (study.rerun)(first_seed).inspect(|_| advance()).map(Some)
            })?;
        let reruns = reruns.unwrap_or_default();
        let judge = |(&study, reruns): (&&'static Study, &[Rerun])| {
            let finding = |(row, figure): (usize, &Figure)| {
                let ours: Vec<f64> = reruns.iter().filter_map(|rerun| rerun[row].ours).collect();
                Finding::new(figure.published.clone(), &ours, study.remarks)
            };
            (study, reruns[0].iter().enumerate().map(finding).collect())
        };
        Ok(Self {
            seed,
            studies: studies.iter().zip(reruns.chunks(RERUNS as usize)).map(judge).collect(),
        })
    }

    /// A table for each study, the causes of the differences, and the tally of verdicts.
    pub fn report(&self) -> Report {
        let introduction = format!(
            "Made by `nqueens reproduce`. Each experiment is repeated {RERUNS} times with the \
            paper's number of runs, from seed {}. Ours is the mean of those reruns, with its 95% \
            confidence interval. A published figure differs if, allowing for its rounding, it lies \
            outside their range. Inside it, the figure agrees; but if the range reaches zero or \
            spans more than a factor of {MAX_RANGE_FACTOR}, too much would agree, and it is inconclusive. A \
            published conclusion agrees if most reruns reach it, and is possible if at least two \
            do. The papers' running times belong to other languages and machines, and are left out.",
            self.seed
        );
        let mut report = Report::new("The papers, reproduced", introduction);
        report.finding(self.summary());
        for (study, findings) in &self.studies {
            let mut table = Table::new(Finding::HEADER);
            findings.iter().for_each(|finding| table.push(finding.cells()));
            let readings = study.remarks.iter().filter(|remark| !remark.kind.is_cause());
            let note = readings.fold(study.note.to_string(), |note, reading| {
                format!("{note} Marked \"{}\": {}", reading.kind.name(), reading.why)
            });
            report.table(study.title, &note, table);
        }
        self.report_causes(&mut report);
        self.report_tally(&mut report);
        report
    }

    fn summary(&self) -> String {
        let with = |verdict| self.findings().filter(|one| one.verdict() == verdict).count();
        format!(
            "Published figures: {}. Agree: {}. Differ: {}, where chance alone would give up to {:.1}.",
            self.findings().count(),
            with(Verdict::Agrees),
            with(Verdict::Differs),
            expected_by_chance(self.findings())
        )
    }

    fn report_causes(&self, report: &mut Report) {
        let mut table = Table::new(["study", "differ", "cause", "why"]);
        for (study, findings) in &self.studies {
            for cause in study.remarks.iter().chain([Remark::NO_CAUSE]) {
                let differ = findings.iter().filter(|one| one.cause() == Some(cause)).count();
                if differ > 0 {
                    let count = differ.to_string();
                    table
                        .push([study.name, &count, cause.kind.name(), cause.why].map(String::from));
                }
            }
        }
        if !table.rows().is_empty() {
            report.table("Causes", "", table);
        }
    }

    fn report_tally(&self, report: &mut Report) {
        let mut table = Table::new([
            "study",
            "figures",
            "agree",
            "possible",
            "differ",
            "inconclusive",
            "would differ by chance",
        ]);
        let mut push = |name: &str, findings: Vec<&Finding>| {
            let with = |verdict| findings.iter().filter(|one| one.verdict() == verdict).count();
            let verdicts =
                [Verdict::Agrees, Verdict::Possible, Verdict::Differs, Verdict::Inconclusive];
            let counts = [findings.len()].into_iter().chain(verdicts.map(with));
            let mut row = vec![name.to_string()];
            row.extend(counts.map(|count| grouped(count as u64)));
            row.push(format!("{:.1}", expected_by_chance(findings)));
            table.push(row);
        };
        self.studies
            .iter()
            .for_each(|(study, findings)| push(study.name, findings.iter().collect()));
        push("all", self.findings().collect());
        let note = "Each published figure counts once, even where two tables print it. Even if \
            every method here were exactly its paper's, up to one number in twenty would differ by \
            chance. Figures from the same runs tend to differ together.";
        report.table("Tally", note, table);
    }

    fn findings(&self) -> impl Iterator<Item = &Finding> {
        self.studies.iter().flat_map(|(_, findings)| findings)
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

/// How many figures would differ if our methods were exactly the papers'. Ties and rounding make it
/// fewer.
fn expected_by_chance<'a>(findings: impl IntoIterator<Item = &'a Finding>) -> f64 {
    let numbers = findings.into_iter().filter(|finding| finding.is_number()).count();
    2.0 * numbers as f64 / (RERUNS + 1) as f64
}
