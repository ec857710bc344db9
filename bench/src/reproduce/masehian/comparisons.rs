//! Tables 10 and 11: local search against the paper's other methods, and against two earlier ones.

use super::costs::{self, Runs, TABLE_2};
use crate::error::Result;
use crate::experiment::Measure;
use crate::reproduce::remark::Kind::{Departs, Fitted, Impossible, Unexplained, Unspecified};
use crate::reproduce::study::{Rerun, Study, means, plan};
use crate::reproduce::verdict::{conclusion, number};

/// A size, with the mean FFE of Martinjak and Golub's annealing and of Amooshahi's swarms.
const TABLE_11: [(u32, &str, &str); 10] = [
    (8, "492.8", "225.8"),
    (10, "947.8", "540.4"),
    (50, "2,848.6", "2,764.2"),
    (100, "7,872.7", "5,063.5"),
    (200, "21,708.2", "9,184.5"),
    (300, "24,636.2", "14,559.6"),
    (500, "56,629.7", "23,799.6"),
    (750, "88,953.0", "34,765.2"),
    (1000, "126,401.7", "47,299.8"),
    (2000, "314,373.0", "95,235.9"),
];
/// The size that is shown for figures that are taken over all sizes.
const LARGEST: u32 = 2000;

pub(in crate::reproduce) static OWN_METHODS: Study = Study {
    name: "masehian-10",
    title: "Masehian, Table 10: the three methods compared",
    note: "The means over the twelve sizes of Tables 2, 5 and 9, up to the n shown.",
    remarks: &[
        Fitted.because("as for Table 9.").on(&["SS-2"]),
        Departs.because("as for Table 9.").on(&["SS-2"]),
        Impossible
            .because(
                "The twelve NCCAs of Table 5 add up to 14.00, so their mean is 1.17, not 1.77.",
            )
            .on(&["NCCA, SA"]),
        Unexplained
            .because("These means follow the largest size, where ours need more.")
            .on(&["FFE"]),
    ],
    rerun: own_methods,
};

pub(in crate::reproduce) static EARLIER_METHODS: Study = Study {
    name: "masehian-11",
    title: "Masehian, Table 11: earlier methods",
    note: "The mean FFE of ten runs of annealing with move=random-swap, for Martinjak and Golub's, \
        and of cooperative-swarm, for Amooshahi's. The table's column for local search repeats \
        Table 2.",
    remarks: &[
        Unspecified
            .because(
                "The method is only outlined. Ours moves only attacked queens, and needs fewer.",
            )
            .on(&["CPSO"]),
        Unspecified.because("Their temperatures and number of runs are not given.").on(&["SA"]),
    ],
    rerun: earlier_methods,
};

fn own_methods(seed: u64) -> Result<Rerun> {
    let (mut rerun, mut totals) = (Rerun::new(), Vec::new());
    for (name, method, printed) in [
        ("LS", costs::local_search as costs::Method, ["2,755.28", "0.80"]),
        ("SA", costs::annealing, ["3,145.36", "1.77"]),
        ("SS-2", costs::ss_2, ["3,007.00", "0.86"]),
    ] {
        let mut runs = Runs::default();
        for &(n, _) in TABLE_2 {
            let at_size = method(n, seed)?;
            runs.evaluations.extend(at_size.evaluations);
            runs.nccas.extend(at_size.nccas);
        }
        let evaluations = runs.evaluations().map(|all| all.mean);
        rerun.push(number(&format!("mean FFE, {name}"), LARGEST, printed[0], evaluations));
        rerun.push(number(&format!("NCCA, {name}"), LARGEST, printed[1], runs.ncca()));
        totals.push(evaluations);
    }
    let fewest = totals[1..].iter().all(|&other| totals[0] < other);
    rerun.push(conclusion("LS needs the fewest", LARGEST, fewest));
    Ok(rerun)
}

fn earlier_methods(seed: u64) -> Result<Rerun> {
    let mean = |words, n| Result::Ok(means(&plan(words, n, 10, seed)?, Measure::Evaluations)?[0]);
    let (mut annealing, mut swarms) = (Rerun::new(), Rerun::new());
    for (n, martinjak, amooshahi) in TABLE_11 {
        let ours = mean("annealing move=random-swap", n)?;
        annealing.push(number("mean FFE, SA", n, martinjak, ours));
        swarms.push(number("mean FFE, CPSO", n, amooshahi, mean("cooperative-swarm", n)?));
    }
    Ok([annealing, swarms].concat())
}
