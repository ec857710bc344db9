//! Draws a plot as SVG: its frame, its series, the limits of the runs, and a legend.

use plotters::prelude::*;
use plotters::style::text_anchor::HPos;

use super::axis::Axis;
use super::labels::shorten_labels;
use super::legend::{Legend, Symbol};
use super::series::{Mark, Series, Solved};
use super::series_painter::SeriesPainter;
use super::style::{Area, DrawingResult, INK, SUBPIXELS, Style, anchored_font, font, limit_line};
use crate::error::{Result, fail};

/// Sizes in pixels.
const WIDTH: i32 = 520;
const HEIGHT: i32 = 360;
const BOX_ROW: i32 = 48;

/// A limit of the runs.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Limit {
    /// As in `5,000 evaluations`.
    pub(crate) text: String,
    /// Its value on each axis that measures what it limits.
    pub(crate) x: Option<f64>,
    pub(crate) y: Option<f64>,
}

#[derive(Clone, Debug)]
pub(crate) struct Plot {
    title: String,
    x_axis: Axis,
    y_axis: Axis,
    series: Vec<Series>,
    limits: Vec<Limit>,
}

impl Plot {
    pub(crate) fn new(title: String, x: Axis, y: Axis, mut series: Vec<Series>) -> Self {
        for Series { label, mark, .. } in series.iter_mut().filter(|one| !one.label.is_empty()) {
            let points = mark.points();
            if !points.iter().any(|&[at_x, at_y]| x.shows(at_x) && y.shows(at_y)) {
                *label += if points.is_empty() { " (no data)" } else { " (always 0)" };
            }
        }
        let labels = shorten_labels(series.iter().map(|one| one.label.clone()).collect());
        series.iter_mut().zip(labels).for_each(|(one, label)| one.label = label);
        let mut plot = Self { title, x_axis: x, y_axis: y, series, limits: Vec::new() };
        plot.fit();
        plot
    }

    /// Each limit is named in the legend, and drawn unless it lies far beyond the runs.
    pub(crate) fn with_limits(mut self, mut limits: Vec<Limit>) -> Self {
        for limit in &mut limits {
            limit.x = limit.x.filter(|&x| self.x_axis.is_near(x));
            limit.y = limit.y.filter(|&y| self.y_axis.is_near(y));
        }
        self.limits = limits;
        self.fit();
        self
    }

    fn fit(&mut self) {
        let mut points: Vec<_> = self.series.iter().flat_map(|one| one.mark.points()).collect();
        points.retain(|&[x, y]| self.x_axis.shows(x) && self.y_axis.shows(y));
        let limits = self.limits.iter();
        self.x_axis
            .fit(points.iter().map(|&[x, _]| x).chain(limits.clone().filter_map(|one| one.x)));
        self.y_axis.fit(points.iter().map(|&[_, y]| y).chain(limits.filter_map(|one| one.y)));
    }

    fn styled(&self) -> impl Iterator<Item = (&Series, Style)> {
        (self.series.iter().zip(0..)).map(|(one, at)| (one, Style::of(one.style.unwrap_or(at))))
    }

    fn legend(&self) -> Vec<(Symbol, String)> {
        let named = self.styled().filter(|(one, _)| !one.label.is_empty());
        let lines = named.filter(|(one, _)| !matches!(one.mark, Mark::Box(_)));
        let mut entries: Vec<_> =
            lines.map(|(one, style)| (Symbol::Series(style), one.label.clone())).collect();
        let points = || self.series.iter().flat_map(|one| one.mark.estimates());
        let stopped = |one: &Series| matches!(&one.mark, Mark::Box(runs) if runs.iter().any(|run| !run.solved));
        if points().any(|point| matches!(point.solved, Solved::Only { solved: 1.., .. })) {
            entries.push((Symbol::Hollow, "some runs unsolved".into()));
        }
        if points().any(|point| point.is_bound()) {
            entries.push((Symbol::Bound, "none solved: at least this".into()));
        }
        if self.series.iter().any(stopped) {
            entries.push((Symbol::Stopped, "stopped unsolved".into()));
        }
        for Limit { text, x, y } in &self.limits {
            let symbol = if x.or(*y).is_some() { Symbol::Limit } else { Symbol::None };
            entries.push((symbol, format!("limit of a run: {text}")));
        }
        entries
    }

    pub(super) fn svg(&self) -> Result<String> {
        let top = self.y_axis.row_count().map_or(HEIGHT, |rows| 100 + BOX_ROW * rows as i32);
        let legend = Legend::lay_out(self.legend(), WIDTH, top);
        let height = legend.bottom;
        let (mut svg, fine) =
            (String::new(), ((WIDTH * SUBPIXELS) as u32, (height * SUBPIXELS) as u32));
        let draw = |area: Area<'_>| {
            area.fill(&WHITE)?;
            self.draw(&area.split_vertically(top * SUBPIXELS).0)?;
            legend.draw(&area)?;
            area.present()
        };
        draw(SVGBackend::with_string(&mut svg, fine).into_drawing_area())
            .map_err(|error| fail!("cannot draw {}: {error}", self.title))?;
        let size = |(width, height)| format!(r#"width="{width}" height="{height}""#);
        let shown = size((WIDTH as u32, height as u32)) + r#" stroke-linejoin="round""#;
        Ok(svg.replacen(&size(fine), &shown, 1))
    }

    fn draw(&self, area: &Area<'_>) -> DrawingResult {
        let Self { x_axis: x, y_axis: y, .. } = self;
        let horizontal = y.row_count().is_some();
        area.draw_text(
            &self.title,
            &anchored_font(17.0, HPos::Center),
            (WIDTH * SUBPIXELS / 2, 18 * SUBPIXELS),
        )?;
        let mut chart = ChartBuilder::on(area)
            .margin(8 * SUBPIXELS)
            .margin_top(38 * SUBPIXELS)
            .margin_right(26 * SUBPIXELS)
            .x_label_area_size(46 * SUBPIXELS)
            .y_label_area_size(if horizontal { 18 } else { 80 } * SUBPIXELS)
            .build_cartesian_2d(x.clone(), y.clone())?;
        let mut mesh = chart.configure_mesh();
        if horizontal {
            mesh.disable_y_axis();
        } else {
            mesh.y_desc(&y.title);
        }
        mesh.x_desc(&x.title)
            .label_style(font(13.0))
            .axis_desc_style(font(15.0))
            .axis_style(INK.stroke_width(SUBPIXELS as u32))
            .bold_line_style(RGBColor(0xe4, 0xe6, 0xea).stroke_width(SUBPIXELS as u32))
            .set_all_tick_mark_size(4 * SUBPIXELS)
            .draw()?;
        let to_point = &|x, y| chart.backend_coord(&(x, y));
        let [xs, ys] = [x, y].map(|axis| [axis.range().start, axis.range().end]);
        for Limit { x: on_x, y: on_y, .. } in &self.limits {
            on_x.iter().try_for_each(|&x| limit_line(area, ys.map(|y| to_point(x, y))))?;
            on_y.iter().try_for_each(|&y| limit_line(area, xs.map(|x| to_point(x, y))))?;
        }
        let count = self.series.len();
        self.styled().enumerate().try_for_each(|(index, (series, style))| {
            SeriesPainter { area, x_axis: x, y_axis: y, to_point, style, index, count }.draw(series)
        })
    }
}
