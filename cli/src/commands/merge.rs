//! `nqueens merge`: one result from the checkpoints of all shards.

use std::path::PathBuf;

use clap::builder::PossibleValuesParser;
use clap::{Args, ValueEnum};

use super::exact::count::Counting;
use super::exact::occupancy::Mapping;
use super::lab::{MergeArgs, Runs};
use crate::long_run::{Job, Shards};
use crate::output::{Format, OutputArgs};
use crate::process::{Result, fail};

#[derive(Args)]
pub(super) struct Merge {
    /// The checkpoint of each shard
    #[arg(required = true, value_name = "FILE")]
    files: Vec<PathBuf>,
    /// The format. Experiments and tunings have table, csv, html and none; counts lack table and html
    #[arg(long, value_parser = formats(), help_heading = "Output")]
    format: Option<String>,
    /// Write to this file, whole or not at all. For experiments and tunings, it may be repeated
    #[arg(short, long, value_name = "FILE", help_heading = "Output")]
    output: Vec<PathBuf>,
    /// The number of the first row and column in text and JSON [default: 1]
    #[arg(long, value_name = "0|1", value_parser = clap::value_parser!(u32).range(0..=1), help_heading = "Output")]
    base: Option<u32>,
    /// Check the total of a count modulo 8, which takes up to a hundredth of the time of all shards
    #[arg(long)]
    check: bool,
    #[command(flatten)]
    lab: MergeArgs,
}

/// Which of them applies is known only once the checkpoints are open.
fn formats() -> PossibleValuesParser {
    let of_counts = Format::value_variants().iter().filter_map(Format::to_possible_value);
    let of_reports =
        MergeArgs::formats().filter(|one| Format::from_str(one.get_name(), false).is_err());
    PossibleValuesParser::new(of_counts.chain(of_reports))
}

impl Merge {
    pub(super) fn run(self) -> Result {
        let shards = Shards::open(&self.files)?;
        match shards.kind() {
            kind if self.check && kind != Counting::KIND => {
                Err(fail!("--check is for counts, and this is a job of the kind {kind}"))
            }
            Runs::KIND => self.lab.merge(&shards, self.format.as_deref(), &self.output),
            _ if self.lab != MergeArgs::default() => Err(fail!(
                "plots, comparisons, weights and --partial are for experiments, and this is a {} job",
                shards.kind()
            )),
            Counting::KIND => Counting::merge(&shards, &self.of_count()?, self.check),
            Mapping::KIND => Mapping::merge(&shards, &self.of_count()?),
            other => Err(fail!("this version cannot merge jobs of the kind {other}")),
        }
    }

    fn of_count(&self) -> Result<OutputArgs> {
        let named = |name: &str| {
            Format::from_str(name, false).map_err(|_| fail!("--format {name} is for experiments"))
        };
        if self.output.len() > 1 {
            return Err(fail!("a count goes to one file: give -o once"));
        }
        let format = self.format.as_deref().map(named).transpose()?;
        Ok(OutputArgs::new(format, self.output.first().cloned(), self.base))
    }
}
