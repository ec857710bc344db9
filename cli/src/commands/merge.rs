//! `nqueens merge`: one result from the checkpoints of all shards.

use std::path::PathBuf;

use clap::Args;

use super::exact::count::Counting;
use super::exact::occupancy::Mapping;
use super::lab::{MergeArgs, Runs};
use crate::job::{Job, Shards};
use crate::output::OutputArgs;
use crate::process::{Result, fail};

#[derive(Args)]
pub(super) struct Merge {
    /// The checkpoint of each shard
    #[arg(required = true, value_name = "FILE")]
    files: Vec<PathBuf>,
    #[command(flatten)]
    output: OutputArgs,
    #[command(flatten)]
    lab: MergeArgs,
}

impl Merge {
    pub(super) fn run(self) -> Result {
        let shards = Shards::open(&self.files)?;
        match shards.kind() {
            Runs::KIND => Runs::merge(&shards, &self.output, &self.lab),
            _ if self.lab != MergeArgs::default() => Err(fail!(
                "plots, comparisons and weights are for experiments, and this is a {} job",
                shards.kind()
            )),
            Counting::KIND => Counting::merge(&shards, &self.output),
            Mapping::KIND => Mapping::merge(&shards, &self.output),
            other => Err(fail!("this version cannot merge jobs of the kind {other}")),
        }
    }
}
