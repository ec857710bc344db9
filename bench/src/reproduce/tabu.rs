//! The two papers on tabu search: Lisboa, "N-rainhas com Busca Tabu", and the preprint
//! "Implementation and Optimization of the N-Queens Problem Using Tabu Search Algorithm".

use nqueens_core::search::Event;

use super::remark::Kind::{Departs, Unspecified};
use super::study::{Rerun, Study, means, observe_runs, plan, settings};
use super::verdict::{cheaper, conclusion, number};
use crate::error::Result;
use crate::experiment::Measure;
use crate::statistics::Summary;

pub(super) static LISBOA: Study = Study {
    name: "lisboa",
    title: "Lisboa, Table III: tabu search",
    note: "The mean iterations of 100 runs of tabu. f1 is objective=adjacent and f2 is \
        objective=pairs.",
    remarks: &[Departs
        .because(
            "f2 takes the best of all swaps, as f1 does. The text says the first that improves.",
        )
        .on(&["f2"])],
    rerun: |seed| {
        let mut rerun = Rerun::new();
        for (n, f1, f2) in [(10, "8", "8"), (20, "9", "10"), (30, "11", "12"), (40, "13", "14")] {
            let plan = plan("tabu objective=adjacent,pairs", n, 100, seed)?;
            let means = means(&plan, Measure::Iterations)?;
            rerun.push(number("mean iterations, f1", n, f1, means[0]));
            rerun.push(number("mean iterations, f2", n, f2, means[1]));
        }
        Ok(rerun)
    },
};

pub(super) static LISBOAS_FIGURES: Study = Study {
    name: "lisboa-figures",
    title: "Lisboa, Figures 5 to 8: neighbourhoods and diversification",
    note: "100 runs of tabu with objective=pairs and neighbourhood=first-improving, against what the \
        text says of its plots. A jump is a diversification, and its height the conflicts after \
        it. Figure 7 has diversify=10, and Figure 8 stagnation=6. Figure 5 is one run of each \
        neighbourhood at a size that is not given, so only its conclusions are tested.",
    remarks: &[Unspecified.because(
        "The text reads these off plots, and names neither their neighbourhood nor any tenure.",
    )],
    rerun: figures,
};

pub(super) static MDPI: Study = Study {
    name: "mdpi",
    title: "The tabu preprint of 2025: two lists, and focused swaps",
    note: "The preprint gives rough figures and no number of runs, so a rerun here is one run.",
    remarks: &[Departs
        .because(
            "focus=later, ties=0.5 and run-length=0, as in its author's public program. The text \
            keeps only better neighbours.",
        )
        .on(&["focused-swap"])],
    rerun: |seed| {
        let once = |(name, parameters, printed)| {
            let plan = plan(&format!("{name} {parameters}"), 1000, 1, seed)?;
            let ours = means(&plan, Measure::Iterations)?[0];
            Ok(number(&format!("iterations, {name}"), 1000, printed, ours))
        };
        [
            ("tabu-lists", "", "160,000"),
            ("focused-swap", "focus=later ties=0.5 run-length=0", "7,000"),
        ]
        .into_iter()
        .map(once)
        .collect()
    },
};

/// One line of a plot.
#[derive(Default)]
struct Curve {
    iterations: f64,
    jumps: Vec<Jump>,
}

/// A diversification, which shows in a plot as a jump of the conflicts.
struct Jump {
    iteration: f64,
    height: f64,
}

struct Plot(Vec<Curve>);

impl Plot {
    const N: u32 = 30;

    fn new(parameters: &str, seed: u64) -> Result<Self> {
        let settings = settings(&format!("tabu objective=pairs {parameters}"), Self::N, seed)?;
        let curves = observe_runs(&settings, 100, |curve: &mut Curve, search| {
            let counts = search.statistics();
            curve.iterations = counts.iterations as f64;
            if search.event() == Some(Event::Diversification) {
                curve
                    .jumps
                    .push(Jump { iteration: curve.iterations, height: counts.conflicts as f64 });
            }
        });
        curves.map(Self)
    }

    fn lengths(&self) -> Option<Summary> {
        Summary::of(self.0.iter().map(|curve| curve.iterations))
    }

    fn jumps(&self) -> impl Iterator<Item = &Jump> {
        self.0.iter().flat_map(|curve| &curve.jumps)
    }

    fn jump_times(&self) -> Option<Summary> {
        Summary::of(self.jumps().map(|jump| jump.iteration))
    }

    fn highest_jump(&self) -> Option<f64> {
        self.jumps().map(|jump| jump.height).reduce(f64::max)
    }
}

fn figures(seed: u64) -> Result<Rerun> {
    const N: u32 = Plot::N;
    let first = |parameters, offset| {
        Plot::new(&format!("neighbourhood=first-improving {parameters}"), seed.wrapping_add(offset))
    };
    // Figure 5 starts both neighbourhoods from the same boards.
    let (best, sixth) = (Plot::new("", seed)?, first("", 0)?);
    let (seventh, eighth) = (first("diversify=10", 100)?, first("stagnation=6", 200)?);

    let ratio = best.lengths().zip(sixth.lengths()).map(|(best, first)| best.mean / first.mean);
    let more_jumps = sixth.jumps().count() > best.jumps().count();
    let mut rerun = vec![
        cheaper("5: iterations, best over first-improving", N, ratio),
        conclusion("5: first-improving jumps more often", N, more_jumps),
    ];
    for (figure, plot, [least, most], times, height) in [
        (6, &sixth, ["9", "35"], Some(["15", "30"]), Some("9")),
        (7, &seventh, ["10", "38"], None, Some("20")),
        (8, &eighth, ["9", "35"], Some(["18", "30"]), None),
    ] {
        let mut push = |what, printed, ours| {
            rerun.push(number(&format!("{figure}: {what}"), N, printed, ours))
        };
        push("least iterations", least, plot.lengths().map(|all| all.min));
        push("most iterations", most, plot.lengths().map(|all| all.max));
        if let Some([earliest, latest]) = times {
            push("earliest jump", earliest, plot.jump_times().map(|all| all.min));
            push("latest jump", latest, plot.jump_times().map(|all| all.max));
        }
        if let Some(height) = height {
            push("highest jump", height, plot.highest_jump());
        }
    }
    let jumped = |times| seventh.0.iter().filter(|curve| curve.jumps.len() >= times).count();
    rerun.push(conclusion("7: one jump is mostly enough", N, 2 * jumped(2) < jumped(1)));
    Ok(rerun)
}
