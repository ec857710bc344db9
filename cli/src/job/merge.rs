//! Joins the checkpoints of a job's shards, and names what is wrong with a set of them.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use super::Job;
use super::journal::{Header, Reader};
use crate::process::{Result, fail};

/// How many items of one kind a message names.
const NAMED: usize = 12;

/// Checkpoint files, by their headers.
pub(crate) struct Shards {
    files: Vec<(PathBuf, Header)>,
    /// The header of the job that most of the files belong to.
    usual: Header,
}

fn same_job(a: &Header, b: &Header) -> bool {
    (&a.kind, &a.job, a.units, a.shard.count) == (&b.kind, &b.job, b.units, b.shard.count)
}

fn open(path: &Path) -> Result<(Reader, Header)> {
    let mut reader = Reader::open(path, false)?;
    let header = reader.header()?;
    Ok((reader, header))
}

impl Shards {
    pub(crate) fn open(paths: &[PathBuf]) -> Result<Self> {
        let mut files = Vec::new();
        let mut jobs: Vec<(Header, usize)> = Vec::new();
        for path in paths {
            let (_, header) = open(path).map_err(|failure| failure.about(path.display()))?;
            match jobs.iter_mut().find(|(job, _)| same_job(job, &header)) {
                Some((_, files)) => *files += 1,
                None => jobs.push((header.clone(), 1)),
            }
            files.push((path.clone(), header));
        }
        let usual = jobs.into_iter().rev().max_by_key(|&(_, files)| files);
        Ok(Self { files, usual: usual.ok_or_else(|| fail!("no checkpoint was given"))?.0 })
    }

    /// The `Job::KIND` of the checkpoints.
    pub(crate) fn kind(&self) -> &str {
        &self.usual.kind
    }

    /// Gives `keep` the outcome of every unit, and returns the job if they are all there, once.
    pub(crate) fn read<J: Job>(&self, mut keep: impl FnMut(u64, J::Outcome)) -> Result<J> {
        let usual = &self.usual;
        let job = J::deserialize(&usual.job).ok();
        let job = job.filter(|job| job.units().is_ok_and(|units| units == usual.units));
        let job = job.ok_or_else(|| fail!("this version cannot merge {}", usual.describe()))?;
        let (mut foreign, mut repeated, mut unfinished) = (Vec::new(), Vec::new(), Vec::new());
        let mut seen = BTreeMap::new();
        for (path, header) in &self.files {
            let (name, shard) = (path.display(), header.shard);
            if !same_job(header, usual) {
                foreign.push(format!("{name} ({})", header.describe()));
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
        let missing = missing.take(NAMED).map(|index| format!("shard {index}/{count}")).collect();
        let faults = [
            ("missing", count as usize - seen.len(), missing),
            ("repeated", repeated.len(), repeated),
            ("foreign", foreign.len(), foreign),
            ("unfinished", unfinished.len(), unfinished),
        ];
        let faults =
            faults.into_iter().filter(|&(_, count, _)| count > 0).map(|(fault, count, items)| {
                let more = if count > NAMED {
                    format!(" and {} more", count - NAMED)
                } else {
                    String::new()
                };
                format!("{fault}: {}{more}", items[..count.min(NAMED)].join(", "))
            });
        let faults: Vec<String> = faults.collect();
        if faults.is_empty() { Ok(job) } else { Err(fail!("cannot merge; {}", faults.join("; "))) }
    }
}
