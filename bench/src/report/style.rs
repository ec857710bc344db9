//! The styles that tell series apart: colours that colour-blind readers can distinguish, and marker
//! shapes and dashes for print.

use std::f64::consts::TAU;

use plotters::coord::Shift;
use plotters::element::DashedPathElement;
use plotters::prelude::*;
use plotters::style::text_anchor::{HPos, Pos, VPos};

/// Plotters rounds to whole units, so a plot is drawn with this many units to the pixel.
pub(super) const SUBPIXELS: i32 = 4;
pub(super) const INK: RGBColor = RGBColor(0x1f, 0x24, 0x30);

/// Okabe and Ito's palette without its faint yellow, Tol's olive, wine and indigo, brown and grey.
const COLOURS: [u32; 12] = [
    0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00, 0x56b4e9, 0x222222, 0x999933, 0x882255,
    0x332288, 0x8c510a, 0x8a8f99,
];
/// Regular polygons and stars: the corners, the radius in pixels of the even and of the odd ones,
/// and the first one's part of a turn from the top.
const SHAPES: [(u32, [f64; 2], f64); 12] = [
    (16, [3.9, 3.9], 0.0),
    (4, [4.9, 4.9], 0.125),
    (3, [5.6, 5.6], 0.0),
    (4, [5.2, 5.2], 0.0),
    (3, [5.6, 5.6], 0.5),
    (10, [6.2, 2.8], 0.0),
    (8, [6.4, 2.4], 0.125),
    (3, [5.6, 5.6], 0.75),
    (8, [6.4, 2.4], 0.0),
    (5, [4.7, 4.7], 0.0),
    (3, [5.6, 5.6], 0.25),
    (12, [6.0, 3.0], 0.0),
];

pub(super) type Area<'a> = DrawingArea<SVGBackend<'a>, Shift>;
pub(super) type DrawingResult = DrawResult<(), SVGBackend<'static>>;
/// A point of the picture, in subpixels.
pub(super) type Point = (i32, i32);

pub(super) fn font(pixels: f64) -> TextStyle<'static> {
    // Plotters takes a size as a line's height.
    ("sans-serif", pixels * 1.24 * f64::from(SUBPIXELS)).into_font().color(&INK)
}

/// The font for a text that is placed by its left end, middle or right end.
pub(super) fn anchored_font(pixels: f64, end: HPos) -> TextStyle<'static> {
    font(pixels).pos(Pos::new(end, VPos::Center))
}

/// The look of one series.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Style {
    pub(super) colour: RGBColor,
    shape: usize,
    dashed: bool,
}

impl Style {
    /// The style of what belongs to no series.
    pub(super) const NEUTRAL: Self = Self { colour: INK, shape: 0, dashed: false };

    /// The style of the series with this number. Each pass through the colours shifts the shapes by
    /// one.
    pub(super) fn of(series: usize) -> Self {
        let [_, red, green, blue] = COLOURS[series % COLOURS.len()].to_be_bytes();
        let shape = (series + series / COLOURS.len()) % SHAPES.len();
        Self { colour: RGBColor(red, green, blue), shape, dashed: series / 6 % 2 == 1 }
    }

    pub(super) fn thin(self) -> ShapeStyle {
        self.colour.stroke_width(3 * SUBPIXELS as u32 / 2)
    }

    pub(super) fn line(self, area: &Area<'_>, points: Vec<Point>) -> DrawingResult {
        let stroke = self.colour.stroke_width(2 * SUBPIXELS as u32);
        match self.dashed {
            true => {
                area.draw(&DashedPathElement::new(points, 7 * SUBPIXELS, 3 * SUBPIXELS, stroke))
            }
            false => area.draw(&PathElement::new(points, stroke)),
        }
    }

    pub(super) fn marker(self, area: &Area<'_>, (x, y): Point, hollow: bool) -> DrawingResult {
        let (corners, radii, turned) = SHAPES[self.shape];
        let corner = |index: u32| {
            let (sin, cos) = (TAU * (turned + f64::from(index) / f64::from(corners))).sin_cos();
            let radius = radii[index as usize % 2] * f64::from(SUBPIXELS);
            (x + (radius * sin).round() as i32, y - (radius * cos).round() as i32)
        };
        let outline: Vec<Point> = (0..=corners).map(corner).collect();
        area.draw(&Polygon::new(outline.clone(), if hollow { WHITE } else { self.colour }))?;
        if hollow { area.draw(&PathElement::new(outline, self.thin())) } else { Ok(()) }
    }

    /// An arrow of `length` pixels, for a value that lies somewhere beyond `from`.
    pub(super) fn arrow(
        self,
        area: &Area<'_>,
        from: Point,
        (dx, dy): Point,
        length: i32,
    ) -> DrawingResult {
        let at = |on: i32, aside: i32| {
            (
                from.0 + SUBPIXELS * (on * dx + aside * dy),
                from.1 + SUBPIXELS * (on * dy + aside * dx),
            )
        };
        let (tip, barb) = (at(length, 0), |side| at(length - 4, side));
        area.draw(&PathElement::new([from, tip, barb(-3), tip, barb(3)], self.thin()))
    }
}

/// The dotted line of a limit.
pub(super) fn limit_line(area: &Area<'_>, ends: [Point; 2]) -> DrawingResult {
    area.draw(&DashedPathElement::new(ends, 2 * SUBPIXELS, 3 * SUBPIXELS, Style::NEUTRAL.thin()))
}

#[test]
fn twelve_series_differ_in_colour_and_in_shape() {
    for (a, b) in (0..144).flat_map(|a| (0..a).map(move |b| (a, b))) {
        let (one, other) = (Style::of(a), Style::of(b));
        let apart = [one.colour != other.colour, SHAPES[one.shape] != SHAPES[other.shape]];
        assert!(if a < 12 { apart == [true; 2] } else { apart != [false; 2] }, "{a} and {b}");
    }
}
