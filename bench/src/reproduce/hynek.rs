//! Hynek, "Genetické algoritmy a problém N dam".

use super::remark::Kind::{Impossible, Unspecified};
use super::study::{Rerun, Study, plan, run_plan};
use super::verdict::number;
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

pub(super) static CROSSOVER: Study = Study {
    name: "hynek-crossover",
    title: "Hynek, section 4: where crossover stalls",
    note: "Crossover alone is said to slow sharply at about n/3 conflicts. Ours is the mean of ten \
        runs of genetic with mutation-rate=0, each until ten generations bring no better board. \
        The paper gives no population or selection; population=100 is ours.",
    // At n = 100, populations of 10, 30 and 100 stall at 0.41, 0.33 and 0.21 n.
    remarks: &[
        Unspecified.because("The plateau falls as the population grows, and that is not given.")
    ],
    rerun: |seed| {
        const N: u32 = 100;
        let words = "genetic population=100 mutation-rate=0 crossover-generations=0 patience=10";
        let mut plan = plan(words, N, 10, seed)?;
        plan.limits.restarts = Some(0);
        let share = conflicts(&run_plan(&plan)?).map(|all| all.mean / f64::from(N));
        Ok(vec![number("conflicts over n", N, "0.33", share)])
    },
};

pub(super) static QUEUE: Study = Study {
    name: "hynek",
    title: "Hynek, Tables 2 to 4: the queue heuristic",
    note: "The conflicts of 100 random boards (Table 2) and of the same after preprocessing \
        (Table 3), and the starts that queue-repair needs for 100 solutions (Table 4). It \
        starts again when no swap helps, as section 5 says.",
    remarks: &[
        Impossible
            .because(
                "A random board lies within the printed extremes with probability 0.94 at n = 100 \
                and 0.91 at n = 1,000. For all of 100 boards that is 0.002 and 0.00008.",
            )
            .on(&["random"]),
        Unspecified.because(
            "The text does not say when preprocessing ends, or which helpful swap is made.",
        ),
    ],
    rerun,
};

fn conflicts(results: &Results) -> Option<Summary> {
    Summary::of(results.records().iter().map(|run| run.best_conflicts as f64))
}

fn rerun(seed: u64) -> Result<Rerun> {
    let run = |n, iterations| {
        let mut plan = plan("queue-repair", n, 100, seed)?;
        plan.limits.iterations = iterations;
        run_plan(&plan)
    };
    let mut rerun = Rerun::new();
    // The method's first iteration is the preprocessing.
    for (stage, iterations, table) in [("random", 0, TABLE_2), ("preprocessed", 1, TABLE_3)] {
        for (n, [mean, min, max]) in SIZES.into_iter().zip(table) {
            let all = conflicts(&run(n, Some(iterations))?);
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
