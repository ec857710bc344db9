//! `nqueens reproduce`: the papers' tables beside ours.

use clap::Args;
use nqueens_bench::reproduce::{RERUNS, Reproduction, Study};

use super::outputs::ReportArgs;
use crate::number;
use crate::process::{Exit, Result, bar};

#[derive(Args)]
pub(crate) struct Reproduce {
    /// Only these: lisboa, mdpi, masehian, hynek, matamalas, or one table such as masehian-5
    #[arg(value_name = "STUDY")]
    studies: Vec<String>,
    /// The seed; the default gives the findings in the manual
    #[arg(short, long, value_name = "S", value_parser = number::whole, allow_negative_numbers = true, default_value = "1")]
    seed: u64,
    #[command(flatten)]
    report: ReportArgs,
}

impl Reproduce {
    pub(super) fn run(self) -> Result {
        let (studies, outputs) = (Study::select(&self.studies)?, self.report.open()?);
        let progress = bar(Some(studies.len() as u64 * RERUNS));
        let found = Reproduction::run(&studies, self.seed, || progress.inc(1))?;
        drop(progress);
        outputs.write(&found.report(), || found.csv()).map(|()| Exit::Success)
    }
}
