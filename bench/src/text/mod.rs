//! Text files as editors and spreadsheets save them.

mod characters;
mod numbers;
mod spreadsheet;

pub(crate) use characters::{lookalike, plain_lines};
pub(crate) use numbers::{Kind, numbers};
pub(crate) use spreadsheet::{Row, Sheet, normalised_name};
