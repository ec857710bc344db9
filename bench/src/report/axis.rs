//! An axis that fits its range to any values, with round ticks in the notation of the tables.

use std::ops::Range;

use nqueens_formats::human::grouped;
use plotters::coord::ranged1d::{KeyPointHint, NoDefaultFormatting, Ranged, ValueFormatter};
use plotters::coord::types::RangedCoordf64;

const MAX_TICKS: usize = 7;

#[derive(Clone, Debug, PartialEq)]
enum Scale {
    Linear,
    /// From 0 to 1.
    Share,
    /// From 0 to 1, written as 0% to 100%.
    Percent,
    Log,
    /// Logarithmic, with units of time.
    Seconds,
    /// A place for each name, from 0.
    Names(Vec<String>),
    /// A row for each series, from the top, without ticks.
    Rows(usize),
}

#[derive(Clone, Debug)]
pub(crate) struct Axis {
    pub(super) title: String,
    scale: Scale,
    /// The axis's two ends, as `transform` gives them.
    ends: [f64; 2],
    /// The ticks to use if they are far enough apart, in order.
    preferred_ticks: Vec<f64>,
}

impl Axis {
    fn new(title: &str, scale: Scale) -> Self {
        Self { title: title.into(), scale, ends: [0.0, 1.0], preferred_ticks: Vec::new() }
    }

    pub(crate) fn linear(title: &str) -> Self {
        Self::new(title, Scale::Linear)
    }

    pub(crate) fn share(title: &str) -> Self {
        Self::new(title, Scale::Share)
    }

    pub(crate) fn percent(title: &str) -> Self {
        Self::new(title, Scale::Percent)
    }

    pub(crate) fn log(title: &str) -> Self {
        Self::new(title, Scale::Log)
    }

    pub(crate) fn seconds(title: &str) -> Self {
        Self::new(title, Scale::Seconds)
    }

    pub(crate) fn names(title: &str, names: Vec<String>) -> Self {
        Self::new(title, Scale::Names(names))
    }

    pub(crate) fn rows(count: usize) -> Self {
        Self::new("", Scale::Rows(count))
    }

    pub(crate) fn with_ticks(self, mut preferred_ticks: Vec<f64>) -> Self {
        preferred_ticks.sort_by(f64::total_cmp);
        Self { preferred_ticks, ..self }
    }

    pub(super) fn row_count(&self) -> Option<usize> {
        if let Scale::Rows(count) = self.scale { Some(count) } else { None }
    }

    fn is_log(&self) -> bool {
        matches!(self.scale, Scale::Log | Scale::Seconds)
    }

    /// Whether the axis can show a value. A logarithmic one cannot show zero.
    pub(super) fn shows(&self, value: f64) -> bool {
        self.transform(value).is_finite()
    }

    fn transform(&self, value: f64) -> f64 {
        if self.is_log() { value.log10() } else { value }
    }

    /// Whether a value could be shown without squeezing what the axis was fitted to.
    pub(super) fn is_near(&self, value: f64) -> bool {
        let [low, high] = self.ends;
        self.shows(value) && self.transform(value) <= high + (high - low).max(1.0)
    }

    /// Spans the values, and a little more.
    pub(super) fn fit(&mut self, values: impl Iterator<Item = f64>) {
        let shown = values.map(|value| self.transform(value)).filter(|value| value.is_finite());
        let ends = shown.map(|value| [value; 2]).reduce(|a, b| [a[0].min(b[0]), a[1].max(b[1])]);
        self.ends = match (&self.scale, ends) {
            (Scale::Names(names), _) => [-0.5, names.len() as f64 - 0.5],
            (Scale::Rows(count), _) => [*count as f64 - 0.6, -0.7],
            (Scale::Share | Scale::Percent, _) => [-0.04, 1.04],
            (_, None) => [0.0, 1.0],
            (_, Some([low, high])) if low == high => [low - 0.5, high + 0.5],
            (_, Some([low, high])) => [low - 0.04 * (high - low), high + 0.04 * (high - low)],
        };
    }

    fn ticks(&self) -> Vec<f64> {
        let Range { start, end } = self.range();
        let min_gap = (self.ends[1] - self.ends[0]) / (MAX_TICKS + 1) as f64;
        let are_apart = |pair: &[f64]| {
            pair[0] >= start
                && pair[1] <= end
                && self.transform(pair[1]) - self.transform(pair[0]) >= min_gap
        };
        if self.preferred_ticks.len() > 1 && self.preferred_ticks.windows(2).all(are_apart) {
            return self.preferred_ticks.clone();
        }
        let even = |most: usize| RangedCoordf64::from(start..end).key_points(most);
        let decades = self.ends[0].floor() as i32..=self.ends[1].ceil() as i32;
        let round = |digits: &[f64], every: usize| -> Vec<f64> {
            let powers = decades.clone().filter(|power| power % every as i32 == 0);
            let all =
                powers.flat_map(|power| digits.iter().map(move |digit| digit * 10f64.powi(power)));
            all.filter(|tick| (start..=end).contains(tick)).collect()
        };
        match &self.scale {
            Scale::Linear | Scale::Share | Scale::Percent => even(MAX_TICKS + 1),
            Scale::Names(names) => {
                let every = names.len().div_ceil(MAX_TICKS);
                (0..names.len()).step_by(every).map(|place| place as f64).collect()
            }
            Scale::Rows(_) => Vec::new(),
            Scale::Log | Scale::Seconds if end < 8.0 * start => even(MAX_TICKS - 1),
            Scale::Log | Scale::Seconds => [round(&[1.0, 2.0, 5.0], 1), round(&[1.0, 3.0], 1)]
                .into_iter()
                .chain((1..9).map(|every| round(&[1.0], every)))
                .find(|ticks| ticks.len() <= MAX_TICKS)
                .unwrap_or_default(),
        }
    }
}

/// A tick's number, without the noise of its last bits.
fn tick_label(value: f64) -> String {
    let value = (value * 1e6).round() / 1e6 + 0.0;
    match value {
        1e9.. => format!("{value:e}"),
        1e6.. if value % 1e5 == 0.0 => format!("{} M", value / 1e6),
        1e3.. if value.fract() == 0.0 => grouped(value as u64),
        _ => value.to_string(),
    }
}

impl Ranged for Axis {
    type FormatOption = NoDefaultFormatting;
    type ValueType = f64;

    fn map(&self, value: &f64, (from, to): (i32, i32)) -> i32 {
        let share = (self.transform(*value) - self.ends[0]) / (self.ends[1] - self.ends[0]);
        from + (share.clamp(0.0, 1.0) * f64::from(to - from)).round() as i32
    }

    fn key_points<Hint: KeyPointHint>(&self, hint: Hint) -> Vec<f64> {
        if hint.weight().allow_light_points() { Vec::new() } else { self.ticks() }
    }

    fn range(&self) -> Range<f64> {
        let [start, end] = self.ends.map(|end| if self.is_log() { 10f64.powf(end) } else { end });
        start..end
    }
}

impl ValueFormatter<f64> for Axis {
    fn format_ext(&self, &value: &f64) -> String {
        match &self.scale {
            Scale::Names(names) => names.get(value as usize).cloned().unwrap_or_default(),
            Scale::Seconds => {
                let (scale, unit) = nqueens_formats::human::time_unit(value * (1.0 + 1e-9));
                format!("{} {unit}", tick_label(value * scale))
            }
            Scale::Percent => format!("{}%", tick_label(100.0 * value)),
            _ => tick_label(value),
        }
    }
}

#[test]
fn any_values_get_a_few_distinct_ticks() {
    let spans = [[0.0, 0.0], [5.0, 5.0], [20.0, 21.0], [20.0, 120.0], [1.0, 1e15], [3e-7, 2.0]];
    for (span, mut axis) in
        spans.iter().flat_map(|span| [(span, Axis::linear("")), (span, Axis::seconds(""))])
    {
        axis.fit(span.iter().copied());
        let mut labels: Vec<String> = axis.ticks().iter().map(|at| axis.format_ext(at)).collect();
        let count = labels.len();
        labels.dedup();
        assert!(labels.len() == count && (2..=8).contains(&count), "{span:?}: {labels:?}");
    }
}
