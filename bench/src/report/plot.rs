//! Plots as SVG, in colours that colour-blind readers can tell apart, with shapes for print.

use plotters::coord::Shift;
use plotters::prelude::*;
use plotters::style::text_anchor::{HPos, Pos, VPos};

use super::Axis;
use crate::error::{Result, refusal};
use crate::statistics::Summary;

/// Plotters rounds to whole units, so a plot is drawn at this many to the pixel.
const FINE: i32 = 4;
/// Sizes in pixels.
const WIDTH: i32 = 520;
const HEIGHT: i32 = 360;
const BOX_ROW: i32 = 48;
const LEGEND_ROW: i32 = 20;
/// No font is at hand to measure: few letters are wider than this.
const LETTER: i32 = 8;
/// The most characters of a label, and dots of a series.
const LONGEST: usize = 52;
const MOST_DOTS: usize = 5000;

const INK: RGBColor = RGBColor(0x1f, 0x24, 0x30);
/// Okabe and Ito's palette, with Tol's olive and wine in place of its faint yellow.
const COLOURS: [u32; 9] =
    [0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00, 0x56b4e9, 0x222222, 0x999933, 0x882255];
const SHAPES: [&[(i32, i32)]; 4] = [
    &[(-3, -3), (3, -3), (3, 3), (-3, 3)],
    &[(0, -5), (4, 3), (-4, 3)],
    &[(0, -5), (4, 0), (0, 5), (-4, 0)],
    &[(0, 5), (4, -3), (-4, -3)],
];

type Area<'a> = DrawingArea<SVGBackend<'a>, Shift>;
type Canvas<'a> = DrawingArea<SVGBackend<'a>, Cartesian2d<Axis, Axis>>;
type Drawn = DrawResult<(), SVGBackend<'static>>;

#[derive(Clone, Debug)]
pub(crate) enum Mark {
    /// For each x, a band's lower edge, the line and the upper edge.
    Band {
        points: Vec<(f64, [f64; 3])>,
        marked: bool,
    },
    Dots(Vec<[f64; 2]>),
    /// A box plot of these values, lying in the series' row.
    Box(Vec<f64>),
}

impl Mark {
    pub(crate) fn line(points: impl Iterator<Item = (f64, f64)>, marked: bool) -> Self {
        Self::Band { points: points.map(|(x, y)| (x, [y; 3])).collect(), marked }
    }

    fn points(&self) -> Vec<[f64; 2]> {
        match self {
            Self::Band { points, .. } => {
                points.iter().flat_map(|(x, ys)| ys.map(|y| [*x, y])).collect()
            }
            Self::Dots(dots) => dots.clone(),
            Self::Box(values) => values.iter().map(|&value| [value, 0.0]).collect(),
        }
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Series {
    /// If empty, the series is not in the legend.
    label: String,
    mark: Mark,
}

impl Series {
    pub(crate) fn new(label: &str, mark: Mark) -> Self {
        let letters: Vec<char> = label.chars().collect();
        // Labels of one family differ at their ends.
        let label = match letters.len().checked_sub(LONGEST + 1) {
            Some(over) => [&letters[..16], &['…'], &letters[18 + over..]].concat(),
            None => letters,
        };
        Self { label: label.into_iter().collect(), mark }
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Plot {
    title: String,
    x: Axis,
    y: Axis,
    series: Vec<Series>,
}

fn font(pixels: f64) -> TextStyle<'static> {
    // Plotters takes a size as a line's height.
    ("sans-serif", pixels * 1.24 * f64::from(FINE)).into_font().color(&INK)
}

fn colour(series: usize) -> RGBColor {
    let [_, red, green, blue] = COLOURS[series % COLOURS.len()].to_be_bytes();
    RGBColor(red, green, blue)
}

fn marker(series: usize, (x, y): (i32, i32)) -> Polygon<(i32, i32)> {
    let corners = SHAPES[series % SHAPES.len()].iter().map(|at| (x + at.0 * FINE, y + at.1 * FINE));
    Polygon::new(corners.collect::<Vec<_>>(), colour(series))
}

fn stroke(series: usize) -> ShapeStyle {
    colour(series).stroke_width(2 * FINE as u32)
}

impl Plot {
    pub(crate) fn new(title: String, mut x: Axis, mut y: Axis, mut series: Vec<Series>) -> Self {
        for Series { label, mark } in &mut series {
            let shown = |(at, ys): &(f64, [f64; 3])| x.shows(*at) && y.shows(ys[1]);
            if !label.is_empty()
                && matches!(mark, Mark::Band { points, .. } if !points.iter().any(shown))
            {
                *label += " (no data)";
            }
        }
        let mut points: Vec<[f64; 2]> = series.iter().flat_map(|one| one.mark.points()).collect();
        points.retain(|point| x.shows(point[0]) && y.shows(point[1]));
        x.fit(points.iter().map(|point| point[0]));
        y.fit(points.iter().map(|point| point[1]));
        Self { title, x, y, series }
    }

    pub(super) fn svg(&self) -> Result<String> {
        let top = self.y.row_count().map_or(HEIGHT, |rows| 100 + BOX_ROW * rows as i32);
        let legend = self.legend(top);
        let height = legend.last().map_or(top, |(_, at)| at.1 + LEGEND_ROW);
        let (mut svg, fine) = (String::new(), ((WIDTH * FINE) as u32, (height * FINE) as u32));
        let draw = |area: Area<'_>| {
            area.fill(&WHITE)?;
            self.draw(&area.split_vertically(top * FINE).0)?;
            for &(series, (x, y)) in &legend {
                let [left, middle, right, text] =
                    [0, 10, 20, 26].map(|on| ((x + on) * FINE, y * FINE));
                area.draw(&PathElement::new([left, right], stroke(series)))?;
                area.draw(&marker(series, middle))?;
                let style = font(14.0).pos(Pos::new(HPos::Left, VPos::Center));
                area.draw_text(&self.series[series].label, &style, text)?;
            }
            area.present()
        };
        draw(SVGBackend::with_string(&mut svg, fine).into_drawing_area())
            .map_err(|error| refusal!("cannot draw {}: {error}", self.title))?;
        let size = |(width, height)| format!(r#"width="{width}" height="{height}""#);
        let shown = size((WIDTH as u32, height as u32)) + r#" stroke-linejoin="round""#;
        Ok(svg.replacen(&size(fine), &shown, 1))
    }

    /// Where each series' entry goes, in rows below `top`.
    fn legend(&self, top: i32) -> Vec<(usize, (i32, i32))> {
        const LEFT: i32 = 16;
        let (mut entries, mut x, mut y) = (Vec::new(), LEFT, top + LEGEND_ROW / 2);
        for (index, Series { label, mark }) in self.series.iter().enumerate() {
            if !label.is_empty() && !matches!(mark, Mark::Box(_)) {
                let width = 40 + LETTER * label.chars().count() as i32;
                if x > LEFT && x + width > WIDTH {
                    (x, y) = (LEFT, y + LEGEND_ROW);
                }
                entries.push((index, (x, y)));
                x += width;
            }
        }
        entries
    }

    fn draw(&self, area: &Area<'_>) -> Drawn {
        let lying = self.y.row_count().is_some();
        let centred = font(17.0).pos(Pos::new(HPos::Center, VPos::Center));
        area.draw_text(&self.title, &centred, (WIDTH * FINE / 2, 18 * FINE))?;
        let mut chart = ChartBuilder::on(area)
            .margin(8 * FINE)
            .margin_top(38 * FINE)
            .margin_right(26 * FINE)
            .x_label_area_size(46 * FINE)
            .y_label_area_size(if lying { 18 } else { 80 } * FINE)
            .build_cartesian_2d(self.x.clone(), self.y.clone())?;
        let mut mesh = chart.configure_mesh();
        if lying {
            mesh.disable_y_axis();
        } else {
            mesh.y_desc(&self.y.title);
        }
        mesh.x_desc(&self.x.title)
            .label_style(font(13.0))
            .axis_desc_style(font(15.0))
            .axis_style(INK.stroke_width(FINE as u32))
            .bold_line_style(RGBColor(0xe4, 0xe6, 0xea).stroke_width(FINE as u32))
            .set_all_tick_mark_size(4 * FINE)
            .draw()?;
        let canvas = chart.plotting_area();
        for (index, Series { label, mark }) in self.series.iter().enumerate() {
            match mark {
                Mark::Band { points, marked } => self.band(canvas, index, points, *marked)?,
                Mark::Dots(dots) => dots.iter().take(MOST_DOTS).try_for_each(|&[x, y]| {
                    canvas.draw(&Circle::new((x, y), 9 * FINE / 4, colour(index).mix(0.4).filled()))
                })?,
                Mark::Box(values) => self.lying_box(canvas, index, label, values)?,
            }
        }
        Ok(())
    }

    fn band(
        &self,
        canvas: &Canvas<'_>,
        series: usize,
        points: &[(f64, [f64; 3])],
        marked: bool,
    ) -> Drawn {
        let shown = points.iter().filter(|(x, ys)| self.x.shows(*x) && self.y.shows(ys[1]));
        let edge = |which: usize| shown.clone().map(move |(x, ys)| (*x, ys[which]));
        let outline: Vec<_> = edge(0).chain(edge(2).rev()).collect();
        canvas.draw(&Polygon::new(
            outline,
            colour(series).mix(0.8 / self.series.len().max(5) as f64),
        ))?;
        canvas.draw(&PathElement::new(edge(1).collect::<Vec<_>>(), stroke(series)))?;
        // A long line gets a few marks, to tell it by where there is no colour.
        let every = if marked { 1 } else { edge(1).count().div_ceil(5).max(1) };
        let mut marks = edge(1).skip(every / 2).step_by(every);
        marks.try_for_each(|at| canvas.draw(&(EmptyElement::at(at) + marker(series, (0, 0)))))
    }

    fn lying_box(&self, canvas: &Canvas<'_>, series: usize, label: &str, values: &[f64]) -> Drawn {
        let (row, thin) = (series as f64, colour(series).stroke_width(3 * FINE as u32 / 2));
        let summary = Summary::of(values.iter().copied()).filter(|all| self.x.shows(all.max));
        let label = format!(
            "{label}{}",
            if summary.is_none() && !values.is_empty() { ": always 0" } else { "" }
        );
        let style = font(14.0).pos(Pos::new(HPos::Left, VPos::Center));
        let std::ops::Range { start, end } = self.x.range();
        // A tint leads the eye from the label to its box.
        let tint = colour(series).mix(0.06).filled();
        canvas.draw(&Rectangle::new([(start, row - 0.62), (end, row + 0.3)], tint))?;
        canvas.draw(&Text::new(label, (start, row - 0.42), style))?;
        let Some(Summary { quartiles: [low, median, high], .. }) = summary else { return Ok(()) };
        let fence = low - 1.5 * (high - low)..=high + 1.5 * (high - low);
        let (inside, outside): (Vec<f64>, Vec<f64>) =
            values.iter().partition(|&value| fence.contains(value));
        let (left, right) =
            inside.iter().fold((low, high), |ends, &at| (ends.0.min(at), ends.1.max(at)));
        let corners = [(low, row - 0.18), (high, row + 0.18)];
        canvas.draw(&Rectangle::new(corners, colour(series).mix(0.25).filled()))?;
        let [(x0, y0), (x1, y1)] = corners;
        canvas.draw(&PathElement::new([(x0, y0), (x1, y0), (x1, y1), (x0, y1), (x0, y0)], thin))?;
        for (end, edge) in [(left, low), (right, high)] {
            canvas.draw(&PathElement::new([(end, row - 0.1), (end, row + 0.1)], thin))?;
            canvas.draw(&PathElement::new([(end, row), (edge, row)], thin))?;
        }
        let middle = [(median, row - 0.18), (median, row + 0.18)];
        canvas.draw(&PathElement::new(middle, INK.stroke_width(2 * FINE as u32)))?;
        // Outliers that would fall on one pixel are drawn once.
        let mut taken = std::collections::HashSet::new();
        let mut apart =
            outside.iter().filter(|&&at| taken.insert(canvas.map_coordinate(&(at, row)).0 / FINE));
        apart.try_for_each(|&at| {
            canvas.draw(&Circle::new((at, row), 2 * FINE, colour(series).mix(0.6).filled()))
        })
    }
}
