//! Draws one series: a line with its band, estimates with error bars, dots, or a box.

use std::collections::HashSet;
use std::ops::Range;

use plotters::prelude::*;
use plotters::style::text_anchor::HPos;

use super::axis::Axis;
use super::series::{Estimate, Mark, RunCost, Series, Solved};
use super::style::{Area, DrawingResult, INK, Point, SUBPIXELS, Style, anchored_font};
use crate::statistics::Summary;

const MAX_DOTS: usize = 5000;
/// Among more series than this, bands and notes would hide the lines.
const MAX_DETAILED_SERIES: usize = 6;

pub(super) struct SeriesPainter<'a, 'svg> {
    pub(super) area: &'a Area<'svg>,
    pub(super) x_axis: &'a Axis,
    pub(super) y_axis: &'a Axis,
    /// Converts values to a point of the picture.
    pub(super) to_point: &'a dyn Fn(f64, f64) -> Point,
    pub(super) style: Style,
    /// The series' place in the plot, and how many there are.
    pub(super) index: usize,
    pub(super) count: usize,
}

impl SeriesPainter<'_, '_> {
    pub(super) fn draw(&self, Series { label, mark, .. }: &Series) -> DrawingResult {
        match mark {
            Mark::Band { points, marked } => self.band(points, *marked),
            Mark::Estimates(points) => self.estimates(points),
            Mark::Dots(dots) => dots
                .iter()
                .take(MAX_DOTS)
                .try_for_each(|&[x, y]| self.dot((self.to_point)(x, y), 0.4)),
            Mark::Box(runs) => self.horizontal_box(label, runs),
        }
    }

    fn shows(&self, x: f64, y: f64) -> bool {
        self.x_axis.shows(x) && self.y_axis.shows(y)
    }

    fn dot(&self, at: Point, opacity: f64) -> DrawingResult {
        self.area.draw(&Circle::new(at, 9 * SUBPIXELS / 4, self.style.colour.mix(opacity).filled()))
    }

    fn band(&self, points: &[(f64, [f64; 3])], marked: bool) -> DrawingResult {
        let shown = points.iter().filter(|(x, ys)| self.shows(*x, ys[1]));
        let edge = |which: usize| shown.clone().map(move |(x, ys)| (self.to_point)(*x, ys[which]));
        if self.count <= MAX_DETAILED_SERIES && edge(0).ne(edge(2)) {
            let outline: Vec<Point> = edge(0).chain(edge(2).rev()).collect();
            self.area.draw(&Polygon::new(outline, self.style.colour.mix(0.15)))?;
        }
        let line: Vec<Point> = edge(1).collect();
        self.style.line(self.area, line.clone())?;
        let marks = if marked { line } else { self.marker_points(&line) };
        marks.into_iter().try_for_each(|at| self.style.marker(self.area, at, false))
    }

    /// A few places at even distances along a line, and other ones for each series, so that lines
    /// which coincide still show their markers.
    fn marker_points(&self, line: &[Point]) -> Vec<Point> {
        let apart = f64::from(110 * SUBPIXELS);
        let mut next_marker = apart * (self.index as f64 + 0.5) / self.count as f64;
        let mut marks = Vec::new();
        for pair in line.windows(2) {
            let (dx, dy) = (f64::from(pair[1].0 - pair[0].0), f64::from(pair[1].1 - pair[0].1));
            let length = dx.hypot(dy);
            while next_marker < length {
                let [dx, dy] = [dx, dy].map(|whole| (whole * next_marker / length) as i32);
                marks.push((pair[0].0 + dx, pair[0].1 + dy));
                next_marker += apart;
            }
            next_marker -= length;
        }
        if marks.is_empty() { line.last().copied().into_iter().collect() } else { marks }
    }

    fn estimates(&self, points: &[Estimate]) -> DrawingResult {
        // Series stand a little apart, so that equal values and their bars stay visible.
        let step = (5 * SUBPIXELS).min(28 * SUBPIXELS / self.count as i32);
        let offset = step * (2 * self.index as i32 + 1 - self.count as i32) / 2;
        let to_point = |x, y| {
            let (x, y) = (self.to_point)(x, y);
            (x + offset, y)
        };
        let shown = points.iter().filter(|point| self.shows(point.x, point.y));
        let known = shown.clone().filter(|point| !point.is_bound());
        self.style.line(self.area, known.map(|point| to_point(point.x, point.y)).collect())?;
        for point in shown {
            let (x, y) = to_point(point.x, point.y);
            if let Some([(_, low), (_, high)]) =
                point.interval.map(|y| y.map(|y| to_point(point.x, y)))
            {
                let cap = |y| [(x - 2 * SUBPIXELS, y), (x + 2 * SUBPIXELS, y), (x, y)];
                let bar = [&cap(low)[..], &[(x, high)], &cap(high)].concat();
                self.area.draw(&PathElement::new(
                    bar,
                    self.style.colour.stroke_width(SUBPIXELS as u32),
                ))?;
            }
            if point.is_bound() {
                self.style.arrow(self.area, (x, y), (0, -1), 16)?;
            }
            self.style.marker(self.area, (x, y), point.solved != Solved::All)?;
            if let (Solved::Only { solved: solved @ 1.., runs }, ..=MAX_DETAILED_SERIES) =
                (point.solved, self.count)
            {
                let text = anchored_font(11.0, HPos::Right).color(&self.style.colour);
                let above_left = (x - 7 * SUBPIXELS, y - 7 * SUBPIXELS);
                self.area.draw_text(&format!("{solved}/{runs}"), &text, above_left)?;
            }
        }
        Ok(())
    }

    /// An unsolved run counts where it stopped, so every quartile is right or too low.
    fn horizontal_box(&self, label: &str, runs: &[RunCost]) -> DrawingResult {
        let at = |x: f64, down: f64| (self.to_point)(x, self.index as f64 + down);
        let (area, colour) = (self.area, self.style.colour);
        let Range { start, end } = self.x_axis.range();
        // A tint leads the eye from the label to its box.
        area.draw(&Rectangle::new([at(start, -0.62), at(end, 0.3)], colour.mix(0.06).filled()))?;
        area.draw_text(label, &anchored_font(14.0, HPos::Left), at(start, -0.42))?;
        let costs = runs.iter().map(|run| run.cost);
        let summary = Summary::of(costs.clone()).filter(|all| self.x_axis.shows(all.max));
        let Some(Summary { quartiles: [low, median, high], .. }) = summary else { return Ok(()) };
        let fence = low - 1.5 * (high - low)..=high + 1.5 * (high - low);
        let inside = costs.filter(|cost| fence.contains(cost));
        let (left, right) =
            inside.fold((low, high), |(left, right), at| (left.min(at), right.max(at)));
        let corners @ [(x0, y0), (x1, y1)] = [at(low, -0.18), at(high, 0.18)];
        area.draw(&Rectangle::new(corners, colour.mix(0.25).filled()))?;
        let thin = self.style.thin();
        area.draw(&PathElement::new([(x0, y0), (x1, y0), (x1, y1), (x0, y1), (x0, y0)], thin))?;
        for (end, edge) in [(left, low), (right, high)] {
            let whisker = [at(end, -0.1), at(end, 0.1), at(end, 0.0), at(edge, 0.0)];
            area.draw(&PathElement::new(whisker, thin))?;
        }
        let middle = [at(median, -0.18), at(median, 0.18)];
        area.draw(&PathElement::new(middle, INK.stroke_width(2 * SUBPIXELS as u32)))?;
        // Runs that would fall on one pixel are drawn once.
        let mut taken = HashSet::new();
        for &RunCost { cost, solved } in
            runs.iter().filter(|run| !run.solved || !fence.contains(&run.cost))
        {
            match (taken.insert((at(cost, 0.0).0 / SUBPIXELS, solved)), solved) {
                (true, true) => self.dot(at(cost, 0.0), 0.6)?,
                (true, false) => self.style.arrow(area, at(cost, 0.0), (1, 0), 12)?,
                (false, _) => {}
            }
        }
        Ok(())
    }
}
