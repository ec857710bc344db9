//! Masehian, Akbaripour and Mohabbati-Kalejahi, "Landscape analysis and efficient metaheuristics
//! for solving the n-queens problem", 2013.

use super::verdict::{conclusion, number};
use super::{Rerun, Study, method, plan};
use crate::error::Result;
use crate::experiment::{Measure, Results};
use crate::landscape::{Landscape, change};
use crate::statistics::Summary;
use crate::tune::{Design, Tuning, WEIGHTS, best};

/// A size, with the least, greatest and mean FFE and the NCCA of ten runs.
type Costs = (u32, [&'static str; 4]);

const TABLE_2: &[Costs] = &[
    (8, ["18", "133", "44.5", "0.97"]),
    (10, ["25", "361", "127.7", "1.65"]),
    (25, ["65", "221", "160.6", "0.76"]),
    (50, ["170", "860", "430.6", "0.78"]),
    (100, ["373", "970", "763.6", "0.77"]),
    (200, ["1,012", "1,574", "1,290.6", "0.68"]),
    (300, ["1,583", "2,567", "1,980.3", "0.67"]),
    (400, ["2,261", "3,426", "2,811.6", "0.67"]),
    (500, ["3,320", "3,891", "3,553.7", "0.68"]),
    (750, ["4,632", "5,830", "5,181.7", "0.66"]),
    (1000, ["4,881", "6,961", "6,474.1", "0.65"]),
    (2000, ["9,599", "12,671", "10,244.3", "0.69"]),
];

const TABLE_5: &[Costs] = &[
    (8, ["41", "221", "85.0", "1.83"]),
    (10, ["1", "889", "165.0", "2.62"]),
    (25, ["220", "819", "378.1", "1.81"]),
    (50, ["266", "695", "492.4", "1.29"]),
    (100, ["573", "1,042", "826.8", "1.07"]),
    (200, ["1,057", "2,033", "1,517.6", "0.90"]),
    (300, ["1,775", "2,803", "2,125.0", "0.79"]),
    (400, ["2,347", "3,865", "3,109.1", "0.80"]),
    (500, ["2,844", "4,121", "3,635.2", "0.77"]),
    (750, ["4,745", "6,589", "5,406.4", "0.72"]),
    (1000, ["6,164", "8,242", "7,028.1", "0.71"]),
    (2000, ["10,213", "15,147", "12,975.6", "0.69"]),
];

const TABLE_8: &[Costs] = &[
    (8, ["1", "129", "59.0", "1.11"]),
    (10, ["8", "303", "209.4", "4.07"]),
    (25, ["51", "351", "207.9", "0.80"]),
    (50, ["198", "653", "383.1", "0.72"]),
    (100, ["448", "2,300", "888.5", "1.69"]),
    (200, ["837", "41,716", "27,752.5", "52.87"]),
    (300, ["43,860", "50,642", "45,407.0", "42.75"]),
];

const TABLE_9: &[Costs] = &[
    (8, ["29", "493", "132.0", "1.50"]),
    (10, ["101", "648", "218.5", "1.99"]),
    (25, ["121", "320", "176.1", "0.77"]),
    (50, ["101", "725", "340.2", "0.80"]),
    (100, ["101", "906", "484.9", "0.60"]),
    (200, ["944", "1,618", "1,262.7", "0.62"]),
    (300, ["1,730", "2,537", "2,259.5", "0.71"]),
    (400, ["2,136", "3,494", "2,713.3", "0.67"]),
    (500, ["2,880", "4,231", "3,559.1", "0.66"]),
    (750, ["4,472", "6,225", "5,117.3", "0.67"]),
    (1000, ["6,118", "7,418", "6,839.1", "0.66"]),
    (2000, ["11,125", "15,284", "12,981.4", "0.66"]),
];

pub(super) static LOCAL_SEARCH: Study = Study {
    name: "masehian-2",
    title: "Masehian, Table 2: local search",
    note: "Ten runs of local-search. It restarts when it stalls, which the paper does not \
        describe; small boards need that.",
    rerun: |seed| costs("local-search", TABLE_2, seed),
};

pub(super) static ANNEALING: Study = Study {
    name: "masehian-5",
    title: "Masehian, Table 5: simulated annealing",
    note: "Ten runs of annealing, whose defaults are the paper's tuned levels.",
    rerun: |seed| costs("annealing", TABLE_5, seed),
};

pub(super) static SS_1: Study = Study {
    name: "masehian-8",
    title: "Masehian, Table 8: scatter search SS-1",
    note: "Ten runs of scatter-search with variant=ss-1. The paper does not give the depth at \
        which a local search ends, and no one value reproduces both this table and Table 9. \
        Both use the default, depth-min=1e-100.",
    rerun: |seed| costs("scatter-search variant=ss-1", TABLE_8, seed),
};

pub(super) static SS_2: Study = Study {
    name: "masehian-9",
    title: "Masehian, Table 9: scatter search SS-2",
    note: "Ten runs of scatter-search. Its depth-min is ours and not the paper's, so agreement \
        here is weaker evidence than elsewhere.",
    rerun: |seed| costs("scatter-search", TABLE_9, seed),
};

pub(super) static ANNEALING_TUNED: Study = Study {
    name: "masehian-4",
    title: "Masehian, Table 4: tuning of annealing",
    note: "The mean TOPSIS index of each level, in the full design with five runs a trial. The \
        index weighs time, so it varies with the machine. A min-conflicts move counts here as \
        n - 1 evaluations.",
    rerun: |seed| {
        let levels = "annealing move=random-swap,effective-swap,min-conflicts \
            cooling-rate=0.9,0.95,0.99 temperature=1,5,10";
        let means = ["0.2068 0.9838 0.8989", "0.6839 0.7105 0.6951", "0.6740 0.7222 0.6934"];
        tuned(levels, Design::Full, &means, seed)
    },
};

pub(super) static SCATTER_TUNED: Study = Study {
    name: "masehian-7",
    title: "Masehian, Table 7: tuning of scatter search",
    note: "The same for the L16 array. The paper names no size or variant here; this is SS-2 at \
        the size of Table 4.",
    rerun: |seed| {
        let levels = "scatter-search population=50,100,150,200 depth=1,5,10,20 \
            reference=0.05,0.1,0.15,0.2 crossover=pmx,ox";
        let means = [
            "0.7769 0.7559 0.7384 0.5300",
            "0.5314 0.6605 0.8144 0.7948",
            "0.7412 0.8042 0.7306 0.5252",
            "0.7701 0.6305",
        ];
        tuned(levels, Design::L16, &means, seed)
    },
};

pub(super) static LANDSCAPE: Study = Study {
    name: "masehian-12",
    title: "Masehian, Tables 12 and 13 and the correlations: the landscape",
    note: "U is 1,000 random boards, and O the solutions that local-search reaches from them. The \
        paper defines autocorrelation at distance 1, which no two permutations have, so its \
        one figure stands beside three readings.",
    rerun: landscape,
};

fn costs(words: &str, table: &[Costs], seed: u64) -> Result<Rerun> {
    let mut rerun = Rerun::new();
    for &(n, [min, max, mean, ncca]) in table {
        let results = Results::run(&plan(words, n, 10, seed)?)?;
        let cell = results.cells()[0];
        let (counts, areas) =
            (cell.summary(Measure::Evaluations), Summary::of(cell.solved().map(|run| run.ncca)));
        rerun.extend([
            number("mean FFE", n, mean, counts.map(|all| all.mean)),
            number("least FFE", n, min, counts.map(|all| all.min)),
            number("most FFE", n, max, counts.map(|all| all.max)),
            number("NCCA", n, ncca, areas.map(|all| all.mean)),
        ]);
    }
    Ok(rerun)
}

fn tuned(levels: &str, design: Design, published: &[&'static str], seed: u64) -> Result<Rerun> {
    const N: u32 = 300;
    let (algorithm, factors) = method(levels)?;
    let tuning = Tuning::new(algorithm, &factors, design, plan(algorithm, N, 5, seed)?)?;

    let means = tuning.score(&Results::run(tuning.plan())?, WEIGHTS)?.means;
    let mut rerun = Rerun::new();
    for ((factor, ours), theirs) in factors.iter().zip(means).zip(published) {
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

fn landscape(seed: u64) -> Result<Rerun> {
    const N: u32 = 100;
    let search = plan("local-search", N, 1, seed)?.contenders.remove(0);
    let found = Landscape::measure(&search, N, 1000, seed, || {})?;
    let (u, o) = (found.random, found.optima);
    let figures = [
        ("dmm(U)", "3,333.4", Some(u.mean_distance)),
        ("Dmm(U)", "0.7731", u.normalised_distance()),
        ("dmm(O)", "3,320.9", Some(o.mean_distance)),
        ("Dmm(O)", "0.7821", o.normalised_distance()),
        ("change of Dmm", "-0.011", change(u.normalised_distance(), o.normalised_distance())),
        ("entropy of U", "0.9890", Some(u.entropy)),
        ("entropy of O", "0.9865", Some(o.entropy)),
        ("change of entropy", "0.0026", change(Some(u.entropy), Some(o.entropy))),
        ("autocorrelation, distance 2", "0.07", found.nearest_correlation),
        ("autocorrelation, one swap", "0.07", found.swap_correlation),
        ("autocorrelation, random walk", "0.07", found.walk_correlation()),
        ("fitness-distance correlation", "0.083", found.fitness_distance_correlation),
    ];
    Ok(figures.map(|(what, printed, ours)| number(what, N, printed, ours)).into())
}
