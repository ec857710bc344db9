//! Matamalas and Clapés, "Swarm refinement combinatorial ABC for solving n-queens problem".

use super::remark::Kind::{Departs, Fitted, Unspecified};
use super::study::{Rerun, Study, plan, run_plan};
use super::verdict::{conclusion, number};
use crate::error::Result;
use crate::experiment::{Measure, Results};
use crate::statistics::{Tested, holm, student};

const SIZES: [u32; 6] = [20, 40, 60, 80, 100, 120];
const STARTS: [&str; 2] = ["refinement", "random"];

/// For each start and size, the mean, deviation, least and most iterations.
const TABLE_1: [[[&str; 4]; 6]; 2] = [
    [
        ["30.0968", "21.6174", "1", "88"],
        ["176.516", "92.5213", "46", "349"],
        ["522.387", "233.663", "84", "900"],
        ["1,011.26", "462.745", "198", "2,345"],
        ["1,491.45", "666.246", "641", "3,300"],
        ["2,376.42", "1,364.45", "278", "6,788"],
    ],
    [
        ["45.8387", "21.3316", "4", "105"],
        ["248.645", "100.597", "73", "520"],
        ["583.903", "189.981", "278", "992"],
        ["907.71", "258.745", "451", "1,618"],
        ["1,485.32", "516.711", "429", "3,024"],
        ["2,605.61", "1,200.23", "1,077", "5,955"],
    ],
];
/// The t-values of Tables II and III. In both, refinement wins at the first two sizes alone.
const T_VALUES: [(Measure, [&str; 6]); 2] = [
    (Measure::Iterations, ["-2.839", "-2.890", "-1.118", "1.069", "0.0398", "-0.690"]),
    (Measure::Time, ["-4.383", "-4.352", "-2.182", "0.606", "-0.166", "-1.478"]),
];
const SIZES_WITH_WINS: usize = 2;

const METHOD: &str =
    "bee-colony init=refinement,random draws=4 ties=0 selection=rank objective=pairs patience=0";

pub(super) static MATAMALAS: Study = Study {
    name: "matamalas",
    title: "Matamalas and Clapés, Tables I to III: the bee colony",
    note: "The iterations of 31 runs of bee-colony from each start, without restarts and limited \
        to 50,000 (Table I). Then Student's t of refinement against random, and its verdict \
        after the stepwise correction, for iterations (Table II) and time (Table III), which \
        varies with the machine. The paper's standard errors of iterations repeat those of its \
        times, and are left out. Onlookers go by rank, and the objective is pairs.",
    remarks: &[
        Departs.because("ties=0, as footnote 2 has it. Step 2 of the method keeps ties."),
        Fitted
            .because(
                "draws=4. The text lets refinement try every column, and then two runs in three \
                at n = 20 start solved.",
            )
            .on(&["refinement,", "iterations:", "time:"]),
        Unspecified
            .because("No one number of draws gives both the means and the luckiest runs.")
            .on(&["refinement,"]),
        Unspecified.because("These are times, here not of Python but of Rust.").on(&["time:"]),
    ],
    rerun,
};

fn rerun(seed: u64) -> Result<Rerun> {
    let run = |&n: &u32| {
        let mut plan = plan(METHOD, n, 31, seed)?;
        plan.limits.iterations = Some(50_000);
        run_plan(&plan)
    };
    let results: Vec<Results> = SIZES.iter().map(run).collect::<Result<_>>()?;
    let cells: Vec<_> = results.iter().map(Results::cells).collect();
    let mut rerun = Rerun::new();
    for (cells, n) in cells.iter().zip(SIZES) {
        let all_solved = !cells.iter().any(|cell| cell.has_failures());
        rerun.push(conclusion("every run is solved", n, all_solved));
    }
    for (index, (start, table)) in STARTS.into_iter().zip(TABLE_1).enumerate() {
        for (cells, [mean, deviation, min, max]) in cells.iter().zip(table) {
            let (n, all) = (cells[index].n, cells[index].summary(Measure::Iterations));
            rerun.extend([
                number(&format!("{start}, mean"), n, mean, all.map(|all| all.mean)),
                number(&format!("{start}, SD"), n, deviation, all.and_then(|all| all.deviation)),
                number(&format!("{start}, least"), n, min, all.map(|all| all.min)),
                number(&format!("{start}, most"), n, max, all.map(|all| all.max)),
            ]);
        }
    }
    for (measure, printed) in T_VALUES {
        let tests: Vec<Option<Tested>> = (cells.iter())
            .map(|pair| student(&pair[0].summary(measure)?, &pair[1].summary(measure)?))
            .collect();
        let p_values: Vec<f64> = tests.iter().map(|test| test.map_or(1.0, |test| test.p)).collect();
        for (index, (test, step)) in tests.iter().zip(holm(&p_values, 0.05)).enumerate() {
            let (n, name) = (SIZES[index], measure.name());
            rerun.push(number(&format!("{name}: t"), n, printed[index], test.map(|t| t.statistic)));
            let (claim, reached) = match index {
                ..SIZES_WITH_WINS => {
                    ("refinement wins", step.significant && test.is_some_and(|t| t.first_is_lower))
                }
                _ => ("neither wins", !step.significant),
            };
            rerun.push(conclusion(&format!("{name}: {claim}"), n, reached));
        }
    }
    Ok(rerun)
}
