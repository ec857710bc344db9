//! An experiment's plots: scaling, convergence and spread.

use super::results::Cell;
use super::run::CURVES;
use super::{Measure, Results};
use crate::report::{Axis, Mark, Plot, Report, Series};
use crate::statistics::Summary;
use crate::table::grouped;

/// The points of a drawn convergence curve.
const POINTS: u32 = 120;

impl Results {
    pub(super) fn plot(&self, report: &mut Report) {
        let cells = self.cells();
        let by_size: Vec<&[Cell<'_>]> = cells.chunks(self.plan.contenders.len()).collect();
        for &measure in Measure::ALL.iter().filter(|_| by_size.len() > 1) {
            let caption = "The median of the solved runs, with a band between their quartiles.";
            let name = format!("scaling-{}", measure.name());
            report.plot("Scaling", name, caption, scaling(&by_size, measure));
        }
        for cells in &by_size {
            let caption = format!(
                "The median of {}, solved or not, with a band between their quartiles. Each \
                algorithm counts conflicts by its own objective; one that builds its board counts \
                the queens still to place.",
                if u64::from(self.plan.runs) > CURVES {
                    format!("the first {CURVES} runs")
                } else {
                    "all runs".into()
                }
            );
            report.plot(
                "Convergence",
                format!("convergence-{}", cells[0].n),
                &caption,
                convergence(cells),
            );
        }
        for cells in &by_size {
            for &measure in Measure::ALL {
                let caption = "Solved runs: median, quartiles, whiskers to 1.5 interquartile ranges, \
                    and outliers. Zero lies at the left edge.";
                let name = format!("box-{}-{}", measure.name(), cells[0].n);
                report.plot("Spread", name, caption, boxes(cells, measure));
            }
        }
    }
}

fn axis(measure: Measure) -> Axis {
    match measure {
        Measure::Time => Axis::seconds(measure.title()),
        _ => Axis::log(measure.title()),
    }
}

fn scaling(by_size: &[&[Cell<'_>]], measure: Measure) -> Plot {
    let series = by_size[0].iter().enumerate().map(|(index, first)| {
        let point = |cells: &&[Cell<'_>]| {
            Some((f64::from(cells[index].n), cells[index].summary(measure)?.quartiles))
        };
        let mut points: Vec<_> = by_size.iter().filter_map(point).collect();
        points.sort_by(|a, b| a.0.total_cmp(&b.0));
        Series::new(first.contender.label(), Mark::Band { points, marked: true })
    });
    let title = format!("{} by board size", measure.title());
    let sizes = by_size.iter().map(|cells| cells[0].n.into()).collect();
    Plot::new(title, Axis::log("Queens (n)").with_ticks(sizes), axis(measure), series.collect())
}

fn convergence(cells: &[Cell<'_>]) -> Plot {
    let series = cells.iter().map(|cell| {
        // A run that was stopped before its first board has no conflicts to tell.
        let begun = cell.records.iter().filter(|run| run.is_solved() || run.best_conflicts > 0);
        let curves: Vec<&[[u64; 2]]> =
            begun.map(|run| &run.curve[..]).filter(|curve| !curve.is_empty()).collect();
        let first = curves.iter().map(|curve| curve[0][0]).max().unwrap_or(0).max(1) as f64;
        let last = curves.iter().map(|curve| curve[curve.len() - 1][0]).max().unwrap_or(0) as f64;
        let point = |step: u32| {
            let at = first * (last / first).powf(f64::from(step) / f64::from(POINTS));
            let best = |curve: &&[[u64; 2]]| {
                let passed = curve.partition_point(|point| point[0] as f64 <= at * (1.0 + 1e-9));
                curve[passed.saturating_sub(1)][1] as f64
            };
            Some((at, Summary::of(curves.iter().map(best))?.quartiles))
        };
        let mut points: Vec<_> = (0..=POINTS).filter(|_| last >= first).filter_map(point).collect();
        let solved = points.iter().position(|(_, quartiles)| quartiles[2] == 0.0);
        points.truncate(solved.map_or(usize::MAX, |at| at + 1));
        Series::new(cell.contender.label(), Mark::Band { points, marked: false })
    });
    Plot::new(
        format!("Convergence at n = {}", grouped(cells[0].n)),
        Axis::log(Measure::Evaluations.title()),
        Axis::linear("Conflicts of the best board"),
        series.collect(),
    )
}

fn boxes(cells: &[Cell<'_>], measure: Measure) -> Plot {
    let series = cells.iter().map(|cell| {
        let mut label = cell.contender.label.clone();
        if cell.has_failures() {
            label += &format!(" ({} solved)", cell.tally());
        }
        Series::new(&label, Mark::Box(cell.solved().map(|run| measure.of(run)).collect()))
    });
    let title = format!("{} at n = {}", measure.title(), grouped(cells[0].n));
    Plot::new(title, axis(measure), Axis::rows(cells.len()), series.collect())
}
