//! Reports: tables for the terminal, plots as SVG, and one HTML page that holds both.

mod axis;
mod document;
mod html;
mod labels;
mod legend;
mod plot;
mod series;
mod series_painter;
mod style;

pub(crate) use axis::Axis;
pub use document::Report;
pub(crate) use html::{page, paragraph};
pub(crate) use plot::{Limit, Plot};
pub(crate) use series::{Estimate, Mark, RunCost, Series, Solved};
