//! `nqueens occupancy`: how many solutions use each square.

use clap::Args;
use nqueens_core::Status;
use nqueens_core::exact::Occupancy;
use serde::{Deserialize, Serialize};

use crate::long_run::{self, Job, JobArgs, Shards};
use crate::number;
use crate::output::{Map, OutputArgs, with_formats};
use crate::process::{Exit, Failure, Result, say};

const FORMATS: &str =
    "csv, svg, grid, json or none [default: by the file's ending, grid on a terminal, else csv]";

#[derive(Args)]
#[command(mut_arg("format", with_formats(FORMATS)))]
pub(crate) struct OccupancyArgs {
    /// The number of queens; above 18 this takes long
    #[arg(value_parser = number::size, allow_negative_numbers = true)]
    n: u32,
    #[command(flatten)]
    job: JobArgs,
    #[command(flatten)]
    output: OutputArgs,
}

#[derive(Serialize, Deserialize)]
pub(crate) struct Mapping {
    n: u32,
}

impl OccupancyArgs {
    pub(super) fn run(self) -> Result {
        let (output, mut map) = (Map::open(&self.output)?, Vec::new());
        long_run::run(&Mapping { n: self.n }, &self.job, |_, part| add(&mut map, &part))?;
        if let Some(share) = self.job.share() {
            say!("this is shard {share} of the map; `nqueens merge` adds up the shards");
        }
        output.write(self.n, map).map(|()| Exit::Success)
    }
}

fn add(map: &mut Vec<u64>, part: &[u64]) {
    map.resize(part.len(), 0);
    map.iter_mut().zip(part).for_each(|(sum, &more)| *sum = sum.saturating_add(more));
}

impl Mapping {
    pub(crate) fn merge(shards: &Shards, output: &OutputArgs) -> Result {
        let (output, mut map) = (Map::open(output)?, Vec::new());
        let mapping: Self = shards.read(|_, part: Vec<u64>| add(&mut map, &part))?;
        output.write(mapping.n, map).map(|()| Exit::Success)
    }
}

impl Job for Mapping {
    const KIND: &str = "occupancy";
    type Outcome = Vec<u64>;
    type Worker = Occupancy;

    fn units(&self) -> Result<u64> {
        Ok(self.worker()?.parts())
    }

    fn worker(&self) -> Result<Occupancy> {
        Ok(Occupancy::new(self.n)?)
    }

    fn run(
        &self,
        occupancy: &mut Occupancy,
        unit: u64,
        stop: &dyn Fn() -> bool,
    ) -> Result<Vec<u64>> {
        let mut map = vec![0; (self.n * self.n) as usize];
        let status = occupancy.add_part(unit, &mut map, stop)?;
        if status == Status::Solved { Ok(map) } else { Err(Failure::Interrupted) }
    }
}
