//! Section 6: the landscape, and the claim about many solutions that is drawn from it.

use nqueens_core::Solver;

use crate::error::{Result, fail};
use crate::landscape::{Survey, change};
use crate::reproduce::remark::Kind::{Impossible, Unspecified};
use crate::reproduce::study::{Rerun, Study, plan, settings};
use crate::reproduce::verdict::{cheaper, number};

pub(in crate::reproduce) static LANDSCAPE: Study = Study {
    name: "masehian-12",
    title: "Masehian, Tables 12 and 13 and the correlations: the landscape",
    note: "U is 1,000 random boards, and O the solutions that local-search reaches from them. The \
        paper defines autocorrelation at distance 1, which no two permutations have. Ours is over \
        one swap; `nqueens landscape` has two more readings, which give the same.",
    remarks: &[Impossible
        .because(
            "A swap changes the conflicts by at most 4, and their variance is 20.5. So the \
            autocorrelation is at least 1 - 16 / (2 × 20.5) = 0.61.",
        )
        .on(&["autocorrelation"])],
    rerun: landscape,
};

pub(in crate::reproduce) static MANY_SOLUTIONS: Study = Study {
    name: "masehian-many",
    title: "Masehian, section 6.4: populations for many solutions",
    note: "The paper holds that populations are better at finding several solutions, and does not \
        test it. Here scatter-search, genetic, bee-colony and particle-swarm each find 20 different \
        ones from one random population, with survivors=1. The fewest evaluations of the four are \
        divided by those of local-search, which starts afresh for each.",
    remarks: &[Unspecified.because("The paper gives no experiment.")],
    rerun: many_solutions,
};

fn many_solutions(seed: u64) -> Result<Rerun> {
    const N: u32 = 30;
    let evaluations = |words: &str| {
        let (mut solver, mut spent) = (Solver::new(&settings(words, N, seed)?)?, 0);
        for _ in 0..20 {
            // A search that finds a known solution again is paid for too.
            let drive = |search: &mut nqueens_core::Search<'_>| {
                search.run(u64::MAX);
                spent += search.statistics().evaluations;
            };
            solver.next_distinct(drive, || false)?;
        }
        Result::Ok(spent as f64)
    };
    let mut fewest = f64::INFINITY;
    for name in ["scatter-search", "genetic", "bee-colony", "particle-swarm"] {
        fewest = fewest.min(evaluations(&format!("{name} init=random survivors=1"))?);
    }
    let ratio = fewest / evaluations("local-search")?;
    Ok(vec![cheaper("FFE, best population over local search", N, Some(ratio))])
}

fn landscape(seed: u64) -> Result<Rerun> {
    const N: u32 = 100;
    let search = plan("local-search", N, 1, seed)?.contenders.remove(0);
    let survey = Survey { threads: 1, ..Survey::new(&search, N, 1000, seed) };
    let found = survey.run(|| {})?.ok_or_else(|| fail!("fewer than two solutions"))?;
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
        ("autocorrelation, one swap", "0.07", found.swap_correlation),
        ("fitness-distance correlation", "0.083", found.fitness_distance_correlation),
    ];
    Ok(figures.map(|(what, printed, ours)| number(what, N, printed, ours)).into())
}
