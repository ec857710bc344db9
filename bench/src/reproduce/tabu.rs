//! The two papers on tabu search: Lisboa, "N-rainhas com Busca Tabu", and an MDPI paper of 2025.

use super::verdict::number;
use super::{Rerun, Study, plan};
use crate::error::Result;
use crate::experiment::{Measure, Results};

pub(super) static LISBOA: Study = Study {
    name: "lisboa",
    title: "Lisboa, Table III: tabu search",
    note: "The mean iterations of 100 runs of tabu, with the best of all swaps. f1 is \
        objective=adjacent and f2 is objective=pairs.",
    rerun: |seed| {
        let mut rerun = Rerun::new();
        for (n, f1, f2) in [(10, "8", "8"), (20, "9", "10"), (30, "11", "12"), (40, "13", "14")] {
            let means = iterations("tabu objective=adjacent,pairs", n, 100, seed)?;
            rerun.push(number("mean iterations, f1", n, f1, means[0]));
            rerun.push(number("mean iterations, f2", n, f2, means[1]));
        }
        Ok(rerun)
    },
};

pub(super) static MDPI: Study = Study {
    name: "mdpi",
    title: "The MDPI paper of 2025: two lists, and focused swaps",
    note: "The paper gives rough figures and no number of runs, so a rerun here is one run.",
    rerun: |seed| {
        let once = |(name, printed)| {
            Ok(number(
                &format!("iterations, {name}"),
                1000,
                printed,
                iterations(name, 1000, 1, seed)?[0],
            ))
        };
        [("tabu-lists", "160,000"), ("focused-swap", "7,000")].into_iter().map(once).collect()
    },
};

/// The mean of each contender.
fn iterations(words: &str, n: u32, runs: u32, seed: u64) -> Result<Vec<Option<f64>>> {
    let results = Results::run(&plan(words, n, runs, seed)?)?;
    Ok(results.cells().iter().map(|cell| Some(cell.summary(Measure::Iterations)?.mean)).collect())
}
