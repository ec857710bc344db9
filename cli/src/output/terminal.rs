//! Boards as a terminal shows them when no format is asked for.

use std::collections::HashSet;

use console::Style;
use nqueens_core::Square;
use nqueens_formats::human::grouped;

use super::sink::Sink;
use crate::position::Position;
use crate::process::Result;

/// Numbered rows, and attacked queens in red.
pub(super) fn draw(sink: &mut Sink, position: Position<'_>, base: u32) -> Result<()> {
    let attacked: HashSet<Square> = position.attacks(usize::MAX)?.into_iter().flatten().collect();
    for (row, marks) in (0..).zip(position.drawn_rows()) {
        sink.text(&Style::new().dim().apply_to(format!("{:>2} ", row + base)).to_string())?;
        for (column, mark) in (0..).zip(marks) {
            let shade = if (row + column) % 2 == 0 { 230 } else { 180 };
            let ink = if attacked.contains(&Square { row, column }) { 160 } else { 16 };
            let text = match mark {
                b'Q' => "♛ ",
                b'X' => "X ",
                _ if console::colors_enabled() => "  ",
                _ => "· ",
            };
            sink.text(&Style::new().color256(ink).on_color256(shade).apply_to(text).to_string())?;
        }
        sink.text("\n")?;
    }
    Ok(())
}

/// The first few columns of a board that would flood the screen.
pub(super) fn preview(sink: &mut Sink, position: Position<'_>, base: u32) -> Result<()> {
    let mut first = position.squares().take(6);
    first.try_for_each(|square| sink.text(&format!("{} ", square.column + base)))?;
    sink.text(&format!("... ({} rows; -o FILE or a pipe gets them all)\n", grouped(position.n)))
}
