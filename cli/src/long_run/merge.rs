//! Joins the checkpoints of a job's shards, and names what is wrong with a set of them.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use super::checkpoint::{Header, Reader};
use super::job::Job;
use crate::process::{Failure, Result, fail};

/// How many items of one kind a message names.
const NAMED: usize = 12;

/// Checkpoint files, by their headers.
pub(crate) struct Shards {
    files: Vec<(PathBuf, Header)>,
    /// The header of the job that most of the files belong to.
    usual: Header,
}

/// What a set of checkpoints lacks.
pub(crate) struct Gaps {
    /// Whether a shard that is there has parts left.
    pub(crate) unfinished: bool,
    /// What `Shards::read` refuses them with.
    pub(crate) refusal: Failure,
}

fn same_division(a: &Header, b: &Header) -> bool {
    (&a.kind, a.units, a.shard.count) == (&b.kind, b.units, b.shard.count)
}

fn same_job(a: &Header, b: &Header) -> bool {
    same_division(a, b) && a.job == b.job
}

fn open(path: &Path) -> Result<(Reader, Header)> {
    let mut reader = Reader::open(path, false)?;
    let header = reader.header()?;
    Ok((reader, header))
}

impl Shards {
    /// A name may have wildcards.
    pub(crate) fn open(names: &[PathBuf]) -> Result<Self> {
        let mut paths = Vec::new();
        for name in names {
            let blame = |error| Failure::from(error).about(name.display());
            paths.extend(crate::path::expand(name).map_err(blame)?);
        }
        let mut files = Vec::new();
        let mut jobs: Vec<(Header, usize)> = Vec::new();
        for path in paths {
            let (_, header) = open(&path).map_err(|failure| failure.about(path.display()))?;
            match jobs.iter_mut().find(|(job, _)| same_job(job, &header)) {
                Some((_, files)) => *files += 1,
                None => jobs.push((header.clone(), 1)),
            }
            files.push((path, header));
        }
        let usual = jobs.into_iter().rev().max_by_key(|&(_, files)| files);
        Ok(Self { files, usual: usual.ok_or_else(|| fail!("no checkpoint was given"))?.0 })
    }

    /// The `Job::KIND` of the checkpoints.
    pub(crate) fn kind(&self) -> &str {
        &self.usual.kind
    }

    /// How many files there are.
    pub(crate) fn files(&self) -> usize {
        self.files.len()
    }

    /// The job that most of the files belong to.
    pub(crate) fn job<J: Job>(&self) -> Result<J> {
        let job = J::deserialize(&self.usual.job).ok();
        let job = job.filter(|job| job.units().is_ok_and(|units| units == self.usual.units));
        job.ok_or_else(|| fail!("this version cannot merge {}", self.usual.describe()))
    }

    /// Gives `keep` the outcome of every unit, and returns the job if they are all there, once.
    pub(crate) fn read<J: Job>(&self, keep: impl FnMut(u64, J::Outcome)) -> Result<J> {
        let (job, gaps) = self.gather(keep)?;
        gaps.map_or(Ok(job), |gaps| Err(gaps.refusal))
    }

    /// The same, but shards may be missing or unfinished.
    pub(crate) fn gather<J: Job>(
        &self,
        mut keep: impl FnMut(u64, J::Outcome),
    ) -> Result<(J, Option<Gaps>)> {
        let (job, usual) = (self.job::<J>()?, &self.usual);
        let belongs = |header: &Header| {
            let joins = || J::deserialize(&header.job).is_ok_and(|other| job.joins(&other));
            same_job(header, usual) || same_division(header, usual) && joins()
        };
        let (mut foreign, mut repeated, mut unfinished) = (Vec::new(), Vec::new(), Vec::new());
        let mut seen = BTreeMap::new();
        for (path, header) in &self.files {
            let (name, shard) = (path.display(), header.shard);
            if !belongs(header) {
                foreign.push(format!(
                    "{name} ({}: {})",
                    header.describe(),
                    header.differences(usual)
                ));
            } else if let Some(first) = seen.insert(shard.index, path) {
                repeated.push(format!("shard {shard} in {} and {name}", first.display()));
            } else {
                let read = open(path).and_then(|(mut reader, _)| reader.records(header, &mut keep));
                let done = read.map_err(|failure| failure.about(&name))?.len() as u64;
                let all = shard.len(header.units);
                if done < all {
                    unfinished.push(format!("shard {shard} in {name} ({done} of {all} parts)"));
                }
            }
        }
        let count = usual.shard.count;
        let missing = (0..count).filter(|index| !seen.contains_key(index));
        let missing: Vec<String> =
            missing.take(NAMED).map(|index| format!("shard {index}/{count}")).collect();
        let faults = [
            fault("missing", count as usize - seen.len(), &missing),
            fault("repeated", repeated.len(), &repeated),
            fault("foreign", foreign.len(), &foreign),
            fault("unfinished", unfinished.len(), &unfinished),
        ];
        let faults: Vec<String> = faults.into_iter().flatten().collect();
        let refusal = fail!("cannot merge; {}", faults.join("; "));
        if !(repeated.is_empty() && foreign.is_empty()) {
            return Err(refusal);
        }
        let gaps = Gaps { unfinished: !unfinished.is_empty(), refusal };
        Ok((job, (!faults.is_empty()).then_some(gaps)))
    }
}

/// Names the first of the `count` items that have a fault, if there are any.
fn fault(name: &str, count: usize, items: &[String]) -> Option<String> {
    let more = if count > NAMED { format!(" and {} more", count - NAMED) } else { String::new() };
    (count > 0).then(|| format!("{name}: {}{more}", items[..count.min(NAMED)].join(", ")))
}
