//! The data that a plot shows of one contender.

/// How many of the runs behind a point were solved.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Solved {
    All,
    /// If none was solved, the point is only a lower bound.
    Only {
        solved: usize,
        runs: usize,
    },
}

impl Solved {
    pub(crate) fn of(solved: usize, runs: usize) -> Self {
        if solved < runs { Self::Only { solved, runs } } else { Self::All }
    }
}

/// One run in a box plot.
#[derive(Clone, Copy, Debug)]
pub(crate) struct RunCost {
    pub(crate) cost: f64,
    pub(crate) solved: bool,
}

/// A point with an error bar.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Estimate {
    pub(crate) x: f64,
    pub(crate) y: f64,
    pub(crate) interval: Option<[f64; 2]>,
    pub(crate) solved: Solved,
}

impl Estimate {
    pub(super) fn is_bound(&self) -> bool {
        matches!(self.solved, Solved::Only { solved: 0, .. })
    }
}

#[derive(Clone, Debug)]
pub(crate) enum Mark {
    /// For each x, a band's lower edge, the line and the upper edge.
    Band {
        points: Vec<(f64, [f64; 3])>,
        marked: bool,
    },
    Estimates(Vec<Estimate>),
    Dots(Vec<[f64; 2]>),
    /// A horizontal box plot in the series' row.
    Box(Vec<RunCost>),
}

impl Mark {
    pub(crate) fn line(points: impl Iterator<Item = (f64, f64)>, marked: bool) -> Self {
        Self::Band { points: points.map(|(x, y)| (x, [y; 3])).collect(), marked }
    }

    /// What the axes must span, with room for arrows. An error bar may run off the plot.
    pub(super) fn points(&self) -> Vec<[f64; 2]> {
        match self {
            Self::Band { points, .. } => {
                points.iter().flat_map(|(x, ys)| ys.map(|y| [*x, y])).collect()
            }
            Self::Estimates(points) => {
                let near = |point: &Estimate| {
                    let headroom = if point.is_bound() { 2.0 } else { 1.0 };
                    let [low, high] = point.interval.unwrap_or([point.y, point.y * headroom]);
                    [low.max(point.y / 3.0), high.min(point.y * 3.0)].map(|y| [point.x, y])
                };
                points.iter().flat_map(near).collect()
            }
            Self::Dots(dots) => dots.clone(),
            Self::Box(runs) => runs.iter().map(|run| [run.cost, 0.0]).collect(),
        }
    }

    pub(super) fn estimates(&self) -> &[Estimate] {
        if let Self::Estimates(points) = self { points } else { &[] }
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Series {
    /// If empty, the series is not in the legend.
    pub(super) label: String,
    pub(super) mark: Mark,
    /// Its number among the styles, if that is not its place in the plot.
    pub(super) style: Option<usize>,
}

impl Series {
    pub(crate) fn new(label: &str, mark: Mark) -> Self {
        Self { label: label.into(), mark, style: None }
    }

    /// Gives a contender the same look in plots that lack some of the others.
    pub(crate) fn styled(self, style: usize) -> Self {
        Self { style: Some(style), ..self }
    }
}
