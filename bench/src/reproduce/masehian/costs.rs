//! Tables 2, 5, 8 and 9: what each method costs at each size.

use nqueens_core::search::Event;

use crate::error::Result;
use crate::reproduce::remark::Kind::{Departs, Fitted, Impossible, Unexplained};
use crate::reproduce::remark::Remark;
use crate::reproduce::study::{Rerun, Study, observe_runs, plan, run_plan, settings};
use crate::reproduce::verdict::number;
use crate::statistics::Summary;

/// A size, with the least, greatest and mean FFE and the NCCA of ten runs.
type TableRow = (u32, [&'static str; 4]);

pub(super) const TABLE_2: &[TableRow] = &[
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

const TABLE_5: &[TableRow] = &[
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

const TABLE_8: &[TableRow] = &[
    (8, ["1", "129", "59.0", "1.11"]),
    (10, ["8", "303", "209.4", "4.07"]),
    (25, ["51", "351", "207.9", "0.80"]),
    (50, ["198", "653", "383.1", "0.72"]),
    (100, ["448", "2,300", "888.5", "1.69"]),
    (200, ["837", "41,716", "27,752.5", "52.87"]),
    (300, ["43,860", "50,642", "45,407.0", "42.75"]),
];

const TABLE_9: &[TableRow] = &[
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

const SS_1_AS_READ: &str = "scatter-search variant=ss-1 improve=all depth-min=0.5";
pub(super) const SS_2_AS_READ: &str = "scatter-search variant=ss-2-reset improve=all depth-min=0.5";

const LARGEST_SIZE: Remark = Unexplained
    .because("Ours need 7.1 n evaluations at every large size, and the paper's 6.5 n or less here.")
    .at(1000..=2000);

pub(in crate::reproduce) static LOCAL_SEARCH: Study = Study {
    name: "masehian-2",
    title: "Masehian, Table 2: local search",
    note: "Ten runs of local-search.",
    remarks: &[
        Departs.because(
            "it keeps equal neighbours, and restarts when it stalls. The text keeps only better \
            ones, and then half the runs at n = 100 never end.",
        ),
        Impossible
            .because(
                "Table 5 makes 12,976 evaluations in 1,729 s. At that rate the 1,690 s printed here \
                are 12,700 evaluations, not 10,244.",
            )
            .on(&["mean FFE"])
            .at(2000..=2000),
        LARGEST_SIZE,
    ],
    rerun: |seed| compare_with_table(local_search, TABLE_2, seed),
};

pub(in crate::reproduce) static ANNEALING: Study = Study {
    name: "masehian-5",
    title: "Masehian, Table 5: simulated annealing",
    note: "Ten runs of annealing, whose defaults are the paper's tuned levels. It restarts when it \
        stalls, which the paper does not describe; small boards need that.",
    remarks: &[LARGEST_SIZE],
    rerun: |seed| compare_with_table(annealing, TABLE_5, seed),
};

pub(in crate::reproduce) static SS_1: Study = Study {
    name: "masehian-8",
    title: "Masehian, Table 8: scatter search SS-1",
    note: "Ten runs of scatter-search with variant=ss-1.",
    remarks: &[
        Fitted.because("depth-min=0.5. The paper does not give it."),
        Departs.because(
            "improve=all, where the text improves an elite. Evaluations count from the first local \
            search on, and NCCA sums the current board's conflicts and not the best one's.",
        ),
        Unexplained
            .because("Ours fail their first cycle more often at n = 200, and have less area.")
            .at(100..=300),
    ],
    rerun: |seed| {
        compare_with_table(|n, seed| scatter_search(SS_1_AS_READ, n, seed), TABLE_8, seed)
    },
};

pub(in crate::reproduce) static SS_2: Study = Study {
    name: "masehian-9",
    title: "Masehian, Table 9: scatter search SS-2",
    note: "Ten runs of scatter-search, read and counted as for Table 8.",
    remarks: &[
        Fitted.because("depth-min=0.5."),
        Departs.because(
            "also variant=ss-2-reset. Equation 19 as printed, which is variant=ss-2, needs 45 \
            times the table's evaluations at n = 2,000.",
        ),
        LARGEST_SIZE,
    ],
    rerun: |seed| compare_with_table(ss_2, TABLE_9, seed),
};

/// The FFE and NCCA of each run.
#[derive(Default)]
pub(super) struct Runs {
    pub(super) evaluations: Vec<f64>,
    pub(super) nccas: Vec<f64>,
}

impl Runs {
    pub(super) fn evaluations(&self) -> Option<Summary> {
        Summary::of(self.evaluations.clone())
    }

    pub(super) fn ncca(&self) -> Option<f64> {
        Summary::of(self.nccas.clone()).map(|all| all.mean)
    }
}

/// Makes ten runs at a size, from a seed.
pub(super) type Method = fn(u32, u64) -> Result<Runs>;

pub(super) fn local_search(n: u32, seed: u64) -> Result<Runs> {
    recorded("local-search", n, seed)
}

pub(super) fn annealing(n: u32, seed: u64) -> Result<Runs> {
    recorded("annealing", n, seed)
}

pub(super) fn ss_2(n: u32, seed: u64) -> Result<Runs> {
    scatter_search(SS_2_AS_READ, n, seed)
}

fn recorded(words: &str, n: u32, seed: u64) -> Result<Runs> {
    let results = run_plan(&plan(words, n, 10, seed)?)?;
    let (evaluations, nccas) =
        results.records().iter().map(|run| (run.evaluations as f64, run.ncca)).unzip();
    Ok(Runs { evaluations, nccas })
}

/// Counts evaluations as Tables 8 and 9 must have. They show runs of 1 and 8 evaluations with a
/// population of 50, so they cannot have counted the population's boards.
fn scatter_search(words: &str, n: u32, seed: u64) -> Result<Runs> {
    #[derive(Default)]
    struct Count {
        /// The search's own count when last seen, once the first local search has begun.
        seen: Option<u64>,
        evaluations: u64,
        area: u64,
    }
    let counts = observe_runs(&settings(words, n, seed)?, 10, |count: &mut Count, search| {
        let now = search.statistics();
        let new = match count.seen {
            Some(seen) => now.evaluations - seen,
            None if search.event() == Some(Event::Phase) => 1,
            None => return,
        };
        count.seen = Some(now.evaluations);
        count.evaluations += new;
        count.area += new * now.conflicts;
    })?;
    Ok(Runs {
        evaluations: counts.iter().map(|count| count.evaluations.max(1) as f64).collect(),
        nccas: counts.iter().map(|count| count.area as f64 / f64::from(n * n)).collect(),
    })
}

fn compare_with_table(method: Method, table: &[TableRow], seed: u64) -> Result<Rerun> {
    let mut rerun = Rerun::new();
    for &(n, [min, max, mean, ncca]) in table {
        let runs = method(n, seed)?;
        let counts = runs.evaluations();
        rerun.extend([
            number("mean FFE", n, mean, counts.map(|all| all.mean)),
            number("least FFE", n, min, counts.map(|all| all.min)),
            number("most FFE", n, max, counts.map(|all| all.max)),
            number("NCCA", n, ncca, runs.ncca()),
        ]);
    }
    Ok(rerun)
}
