//! Boards drawn in text.

use std::collections::HashSet;

use console::Style;
use nqueens_core::Square;

use super::Sink;
use crate::position::Position;
use crate::process::Result;

/// A grid of this size is 200 MB.
pub(super) const MAX_N: u32 = 10_000;

/// Whether a square is blocked or lies on an excluded diagonal.
pub(super) fn forbidden(position: Position<'_>) -> impl Fn(Square) -> bool + use<> {
    let blocks: HashSet<Square> = position.blocks.iter().copied().collect();
    let [sums, differences]: [HashSet<u32>; 2] =
        position.diagonals.map(|family| family.iter().copied().collect());
    let (n, restricted) = (position.n, position.is_restricted());
    move |square| {
        restricted
            && (blocks.contains(&square)
                || sums.contains(&(square.row + square.column))
                || differences.contains(&(square.row + n - 1 - square.column)))
    }
}

/// Calls `cell` with each square and its mark: `Q`, `X` or `.`.
fn marks(position: Position<'_>, mut cell: impl FnMut(Square, u8) -> Result<()>) -> Result<()> {
    let (forbidden, mut queens) = (forbidden(position), position.squares().peekable());
    for row in 0..position.n {
        for square in (0..position.n).map(|column| Square { row, column }) {
            let empty = if forbidden(square) { b'X' } else { b'.' };
            cell(square, queens.next_if_eq(&square).map_or(empty, |_| b'Q'))?;
        }
    }
    Ok(())
}

pub(super) fn plain(sink: &mut Sink, position: Position<'_>) -> Result<()> {
    marks(position, |square, mark| {
        sink.bytes(&[mark, if square.column + 1 == position.n { b'\n' } else { b' ' }])
    })
}

/// For a terminal: numbered rows, and attacked queens in red.
pub(super) fn draw(sink: &mut Sink, position: Position<'_>, base: u32) -> Result<()> {
    let attacked: HashSet<Square> = position.attacks(usize::MAX)?.into_iter().flatten().collect();
    marks(position, |square, mark| {
        if square.column == 0 {
            sink.text(
                &Style::new().dim().apply_to(format!("{:>2} ", square.row + base)).to_string(),
            )?;
        }
        let shade = if (square.row + square.column) % 2 == 0 { 230 } else { 180 };
        let ink = if attacked.contains(&square) { 160 } else { 16 };
        let text = match mark {
            b'Q' => "♛ ",
            b'X' => "X ",
            _ if console::colors_enabled() => "  ",
            _ => "· ",
        };
        sink.text(&Style::new().color256(ink).on_color256(shade).apply_to(text).to_string())?;
        sink.text(if square.column + 1 == position.n { "\n" } else { "" })
    })
}
