//! The plots of an experiment's costs. An unsolved run is censored: its cost is only a lower bound.

use nqueens_formats::human::grouped;

use super::cell::Cell;
use super::limits::SetLimit;
use super::record::Measure;
use crate::order::sorted_by;
use crate::report::{Axis, Estimate, Limit, Mark, Plot, Report, RunCost, Series, Solved};

/// The most steps of a drawn distribution, and limits in a legend.
const MAX_STEPS: usize = 200;
const MAX_LIMITS: usize = 6;

fn axis(measure: Measure, title: &str) -> Axis {
    if measure == Measure::Time { Axis::seconds(title) } else { Axis::log(title) }
}

/// The limits of these cells' runs, for a plot whose axes show the costs `x` and `y`.
pub(super) fn limits(cells: &[Cell<'_>], x: Option<Measure>, y: Option<Measure>) -> Vec<Limit> {
    let mut limits = Vec::new();
    for SetLimit { text, value, measure } in cells.iter().flat_map(|cell| cell.limits.in_force()) {
        let on_axis = |axis: Option<Measure>| (axis.is_some() && axis == measure).then_some(value);
        let limit = Limit { text, x: on_axis(x), y: on_axis(y) };
        if limits.len() < MAX_LIMITS && !limits.contains(&limit) {
            limits.push(limit);
        }
    }
    limits
}

/// The success rate and the expected running times, by size.
pub(super) fn scaling(report: &mut Report, by_size: &[Vec<Cell<'_>>]) {
    let by_size: Vec<&[Cell<'_>]> = by_size.iter().map(Vec::as_slice).collect();
    let by_size = sorted_by(&by_size, |cells| cells[0].n.into());
    let [contenders, _, ..] = by_size[..] else { return };
    let sizes =
        Axis::log("Queens (n)").with_ticks(by_size.iter().map(|cells| cells[0].n.into()).collect());
    let series = |point: &dyn Fn(&Cell<'_>) -> Option<Estimate>| -> Vec<Series> {
        let of = |(index, first): (usize, &Cell<'_>)| {
            let points: Vec<_> = by_size.iter().filter_map(|cells| point(&cells[index])).collect();
            let label = first.contender.label();
            (!points.is_empty()).then(|| Series::new(label, Mark::Estimates(points)).styled(index))
        };
        contenders.iter().enumerate().filter_map(of).collect()
    };
    let caption = "The expected running time, with its 95% confidence interval: what all runs \
        spent, solved or not, divided by the solutions. Without failures it is the mean.";
    for &measure in Measure::ALL {
        let series = series(&|cell| {
            let time = cell.running_time(measure)?;
            let solved = Solved::of(cell.solved().count(), cell.records.len());
            let y = time.expected.unwrap_or(time.spent);
            Some(Estimate { x: cell.n.into(), y, interval: time.interval, solved })
        });
        if !series.is_empty() {
            let cost = axis(measure, &format!("Expected {} for a solution", measure.name()));
            let title = format!("{} by board size", measure.title());
            let plot = Plot::new(title, sizes.clone(), cost, series);
            let plot = plot.with_limits(limits(contenders, None, Some(measure)));
            report.plot("Scaling", format!("scaling-{}", measure.name()), caption, plot);
        }
    }
    if by_size.iter().copied().flatten().any(Cell::has_failures) {
        let series = series(&|cell| {
            let y = cell.solved().count() as f64 / cell.records.len() as f64;
            let point = Estimate { x: cell.n.into(), y, interval: None, solved: Solved::All };
            y.is_finite().then_some(point)
        });
        let plot =
            Plot::new("Success by board size".into(), sizes, Axis::percent("Runs solved"), series);
        let plot = plot.with_limits(limits(contenders, None, None));
        report.plot("Scaling", "success-rate".into(), caption, plot);
    }
}

/// For each size and measure, a series for each contender that has runs with that cost.
fn each_plot<'a>(
    by_size: &'a [Vec<Cell<'a>>],
    measures: &'a [Measure],
    series: impl Fn(&Cell<'_>, Measure) -> Series,
) -> impl Iterator<Item = (&'a [Cell<'a>], Measure, Vec<Series>)> {
    let places =
        by_size.iter().flat_map(move |cells| measures.iter().map(move |&one| (cells, one)));
    places.filter_map(move |(cells, measure)| {
        let known = cells.iter().enumerate().filter(|(_, cell)| cell.has(measure));
        let all: Vec<_> = known.map(|(index, cell)| series(cell, measure).styled(index)).collect();
        (!all.is_empty()).then_some((&cells[..], measure, all))
    })
}

fn label_with_solved(cell: &Cell<'_>) -> String {
    let label = cell.contender.label();
    if cell.has_failures() {
        format!("{label} ({} solved)", cell.solved_of_all())
    } else {
        label.into()
    }
}

/// The empirical distribution of the cost of a solution, over all runs.
pub(super) fn run_lengths(report: &mut Report, by_size: &[Vec<Cell<'_>>], measures: &[Measure]) {
    let caption = "The share of all runs that were solved within a cost. A curve ends with its \
        longest run, and below 100% if runs failed.";
    let staircase = |cell: &Cell<'_>, measure| {
        let mut costs: Vec<f64> = cell.solved_costs(measure).collect();
        costs.sort_by(f64::total_cmp);
        let (mut steps, mut share) = (Vec::new(), 0.0);
        for part in costs.chunks(costs.len().div_ceil(MAX_STEPS).max(1)) {
            let (cost, before) = (part[part.len() - 1], share);
            share += part.len() as f64 / cell.records.len() as f64;
            steps.extend([(cost, before), (cost, share)]);
        }
        steps.push((cell.runs(measure).fold(0.0, |longest, (cost, _)| cost.max(longest)), share));
        Series::new(&label_with_solved(cell), Mark::line(steps.into_iter(), false))
    };
    let plots = measures.chunks(1).flat_map(|measure| each_plot(by_size, measure, staircase));
    for (cells, measure, series) in plots {
        let (n, name) = (cells[0].n, measure.name());
        let title = format!("Runs solved by {name} at n = {}", grouped(n));
        let plot =
            Plot::new(title, axis(measure, measure.title()), Axis::percent("Runs solved"), series);
        let plot = plot.with_limits(limits(cells, Some(measure), None));
        report.plot("Run-length distribution", format!("run-length-{name}-{n}"), caption, plot);
    }
}

pub(super) fn box_plots(report: &mut Report, by_size: &[Vec<Cell<'_>>]) {
    let caption = "All runs: median, quartiles, whiskers to 1.5 interquartile ranges, and outliers. \
        An unsolved run counts where it stopped, so a box that reaches an arrow is a lower bound. \
        Zero lies at the left edge.";
    let boxed = |cell: &Cell<'_>, measure| {
        Series::new(
            &label_with_solved(cell),
            Mark::Box(cell.runs(measure).map(|(cost, solved)| RunCost { cost, solved }).collect()),
        )
    };
    for (cells, measure, series) in each_plot(by_size, Measure::ALL, boxed) {
        let title = format!("{} at n = {}", measure.title(), grouped(cells[0].n));
        let plot =
            Plot::new(title, axis(measure, measure.title()), Axis::rows(series.len()), series);
        let plot = plot.with_limits(limits(cells, Some(measure), None));
        report.plot("Spread", format!("box-{}-{}", measure.name(), cells[0].n), caption, plot);
    }
}
