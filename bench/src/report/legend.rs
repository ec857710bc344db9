//! The legend under a plot: its series, and the symbols for limits and unsolved runs.

use plotters::style::text_anchor::HPos;
use unicode_width::UnicodeWidthStr;

use super::style::{Area, DrawingResult, Point, SUBPIXELS, Style, anchored_font, limit_line};

/// Sizes in pixels.
const LEFT_MARGIN: i32 = 16;
const ROW_HEIGHT: i32 = 20;
const SYMBOL_WIDTH: i32 = 36;
/// No font is available for measuring text, but few letters are wider than this.
const LETTER_WIDTH: i32 = 8;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Symbol {
    Series(Style),
    Hollow,
    /// A hollow marker with an arrow upward.
    Bound,
    /// An arrow to the right.
    Stopped,
    Limit,
    None,
}

pub(super) struct Legend {
    /// Each with its place in pixels.
    entries: Vec<(Symbol, String, Point)>,
    pub(super) bottom: i32,
}

impl Legend {
    /// Fills rows of `width` from `top` down. The first entry that is not a series begins a new
    /// row.
    pub(super) fn lay_out(entries: Vec<(Symbol, String)>, width: i32, top: i32) -> Self {
        let (mut legend, mut x) = (Self { entries: Vec::new(), bottom: top }, width);
        let first_other = entries.iter().position(|entry| !matches!(entry.0, Symbol::Series(_)));
        for (index, (symbol, text)) in entries.into_iter().enumerate() {
            let needed = SYMBOL_WIDTH + 12 + LETTER_WIDTH * text.width() as i32;
            if x + needed > width || Some(index) == first_other {
                (x, legend.bottom) = (LEFT_MARGIN, legend.bottom + ROW_HEIGHT);
            }
            legend.entries.push((symbol, text, (x, legend.bottom - ROW_HEIGHT / 2)));
            x += needed;
        }
        legend.bottom += ROW_HEIGHT / 2;
        legend
    }

    pub(super) fn draw(&self, area: &Area<'_>) -> DrawingResult {
        for (symbol, text, (x, y)) in &self.entries {
            let at = |on: i32, down: i32| ((x + on) * SUBPIXELS, (y + down) * SUBPIXELS);
            match symbol {
                Symbol::Series(style) => {
                    style.line(area, vec![at(0, 0), at(30, 0)])?;
                    style.marker(area, at(15, 0), false)?;
                }
                Symbol::Hollow => Style::NEUTRAL.marker(area, at(15, 0), true)?,
                Symbol::Bound => {
                    Style::NEUTRAL.arrow(area, at(15, 4), (0, -1), 13)?;
                    Style::NEUTRAL.marker(area, at(15, 4), true)?;
                }
                Symbol::Stopped => Style::NEUTRAL.arrow(area, at(9, 0), (1, 0), 12)?,
                Symbol::Limit => limit_line(area, [at(0, 0), at(30, 0)])?,
                Symbol::None => {}
            }
            let indent = if *symbol == Symbol::None { 0 } else { SYMBOL_WIDTH };
            let size = if matches!(symbol, Symbol::Series(_)) { 14.0 } else { 13.0 };
            area.draw_text(text, &anchored_font(size, HPos::Left), at(indent, 0))?;
        }
        Ok(())
    }
}
