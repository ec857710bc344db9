//! Tables 4 and 7: the tuning of annealing and of scatter search.

use super::costs::SS_2_AS_READ;
use crate::error::Result;
use crate::reproduce::remark::Kind::{Departs, Fitted, Unspecified};
use crate::reproduce::study::{Rerun, Study, parse_method, plan, run_plan};
use crate::reproduce::verdict::{conclusion, number};
use crate::tune::{Design, Tuning, WEIGHTS, best};

pub(in crate::reproduce) static ANNEALING: Study = Study {
    name: "masehian-4",
    title: "Masehian, Table 4: tuning of annealing",
    note: "The mean TOPSIS index of each level, in the full design with five runs a trial. The \
        index weighs time, so it varies with the machine.",
    remarks: &[
        Unspecified.because("Two fifths of the index are times, here not of MATLAB but of Rust.")
    ],
    rerun: |seed| {
        let levels = "annealing move=random-swap,effective-swap,min-conflicts \
            cooling-rate=0.9,0.95,0.99 temperature=1,5,10";
        let means = ["0.2068 0.9838 0.8989", "0.6839 0.7105 0.6951", "0.6740 0.7222 0.6934"];
        tuned(levels, Design::Full, &means, seed)
    },
};

pub(in crate::reproduce) static SCATTER_SEARCH: Study = Study {
    name: "masehian-7",
    title: "Masehian, Table 7: tuning of scatter search",
    note: "The same for the L16 array. The paper names no size or variant here; this is SS-2 at \
        the size of Table 4, with every evaluation counted.",
    remarks: &[
        Fitted.because("depth-min=0.5, as for Table 8."),
        Departs.because("variant=ss-2-reset, as for Table 9."),
        Unspecified.because("The table has no size, variant or least depth."),
    ],
    rerun: |seed| {
        let levels = "population=50,100,150,200 depth=1,5,10,20 reference=0.05,0.1,0.15,0.2 \
            crossover=pmx,ox";
        let means = [
            "0.7769 0.7559 0.7384 0.5300",
            "0.5314 0.6605 0.8144 0.7948",
            "0.7412 0.8042 0.7306 0.5252",
            "0.7701 0.6305",
        ];
        tuned(&format!("{SS_2_AS_READ} {levels}"), Design::L16, &means, seed)
    },
};

fn tuned(levels: &str, design: Design, published: &[&'static str], seed: u64) -> Result<Rerun> {
    const N: u32 = 300;
    let (algorithm, choices) = parse_method(levels)?;
    let tuning = Tuning::new(algorithm, &choices, design, plan(algorithm, N, 5, seed)?)?;

    let means = tuning.score(&run_plan(tuning.plan())?, WEIGHTS)?.means;
    let factors = choices.iter().filter(|choice| choice.values.len() > 1);
    let mut rerun = Rerun::new();
    for ((factor, ours), theirs) in factors.zip(means).zip(published) {
        let name = |level: usize| format!("{}={}", factor.key, factor.values[level]);
        let theirs: Vec<&str> = theirs.split(' ').collect();
        rerun.extend(
            (0..ours.len()).map(|level| number(&name(level), N, theirs[level], Some(ours[level]))),
        );
        let winner = (0..theirs.len()).max_by_key(|&level| theirs[level]).unwrap_or(0);
        rerun.push(conclusion(&format!("{} is best", name(winner)), N, best(&ours) == winner));
    }
    Ok(rerun)
}
