//! Boards and counts as messages name them.

use nqueens_core::Square;
pub(crate) use nqueens_formats::{Position, Queens, name_square};

/// `(1, 2) and (3, 4) share a diagonal`.
pub(crate) fn name_attack([a, b]: [Square; 2], base: u32) -> String {
    let line = if a.row == b.row {
        "row"
    } else if a.column == b.column {
        "column"
    } else {
        "diagonal"
    };
    format!("{} and {} share a {line}", name_square(a, base), name_square(b, base))
}

/// `1 board`, `2 boards`.
pub(crate) fn plural(count: impl Into<u128>, noun: &str) -> String {
    let count = count.into();
    format!(
        "{} {noun}{}",
        nqueens_formats::human::grouped(count),
        if count == 1 { "" } else { "s" }
    )
}
