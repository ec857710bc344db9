//! Hynek, "Genetické algoritmy a problém N dam".

use super::verdict::number;
use super::{Rerun, Study, plan};
use crate::error::Result;
use crate::experiment::Results;
use crate::statistics::Summary;

const SIZES: [u32; 4] = [100, 250, 500, 1000];
/// The mean, least and most conflicts at each size.
const TABLE_2: [[&str; 3]; 4] = [
    ["52.9", "45", "61"],
    ["132.7", "114", "150"],
    ["263.8", "233", "285"],
    ["525.1", "506", "554"],
];
const TABLE_3: [[&str; 3]; 4] =
    [["10.3", "1", "49"], ["13.7", "1", "57"], ["12.9", "3", "26"], ["13.9", "4", "30"]];
const TABLE_4: [&str; 4] = ["196", "163", "107", "103"];

pub(super) static HYNEK: Study = Study {
    name: "hynek",
    title: "Hynek, Tables 2 to 4: the queue heuristic",
    note: "The conflicts of 100 random boards (Table 2) and of the same after preprocessing \
        (Table 3), and the starts that queue-repair needs for 100 solutions (Table 4). It \
        tries every attacked queen before it starts again; the paper does not say when it \
        gives up.",
    rerun,
};

fn rerun(seed: u64) -> Result<Rerun> {
    let run = |n, iterations| {
        let mut plan = plan("queue-repair", n, 100, seed)?;
        plan.limits.iterations = iterations;
        Results::run(&plan)
    };
    let mut rerun = Rerun::new();
    // The method's first iteration is the preprocessing.
    for (stage, iterations, table) in [("random", 0, TABLE_2), ("preprocessed", 1, TABLE_3)] {
        for (n, [mean, min, max]) in SIZES.into_iter().zip(table) {
            let results = run(n, Some(iterations))?;
            let all = Summary::of(results.records().iter().map(|run| run.best_conflicts as f64));
            rerun.extend([
                number(&format!("{stage}, mean"), n, mean, all.map(|all| all.mean)),
                number(&format!("{stage}, least"), n, min, all.map(|all| all.min)),
                number(&format!("{stage}, most"), n, max, all.map(|all| all.max)),
            ]);
        }
    }
    for (n, printed) in SIZES.into_iter().zip(TABLE_4) {
        let starts = run(n, None)?.records().iter().map(|run| 1.0 + run.restarts as f64).sum();
        rerun.push(number("starts", n, printed, Some(starts)));
    }
    Ok(rerun)
}
