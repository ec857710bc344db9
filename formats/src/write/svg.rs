//! Boards as one SVG picture. Each board is also in a `metadata` line, which is what is read back.

use std::collections::HashSet;
use std::fmt::Write;

use nqueens_core::Square;

use super::text;
use crate::error::{Error, Result};
use crate::position::Position;

/// Over all boards of a picture.
pub(super) const MAX_QUEENS: u32 = 100_000;

/// Up to this size a board has squares and crowns; beyond it, dots.
const MAX_DETAILED_N: u32 = 64;
const MAX_ATTACKS: usize = 2000;
const SIDE: u32 = 480;
const MARGIN: u32 = 16;
const BOARDS_PER_ROW: u32 = 4;

const SHAPES: &str = r##"<defs>
<pattern id="squares" width="2" height="2" patternUnits="userSpaceOnUse"><path d="M1 0h1v1H0v1h1z" fill="#c9a879"/></pattern>
<path id="queen" d="M.25.7L.15.3L.32.5L.37.21L.5.48L.63.21L.68.5L.85.3L.75.7zM.25.74h.5v.09h-.5z" stroke-width=".035" stroke-linejoin="round"/>
</defs>
"##;

#[derive(Debug, Default)]
pub(super) struct Picture {
    body: String,
    boards: u32,
    queens: u64,
}

impl Picture {
    pub(super) fn add(&mut self, position: Position<'_>) -> Result<()> {
        self.queens += u64::from(position.n).max(position.len() as u64);
        if self.queens > MAX_QUEENS.into() {
            return Err(Error::content("svg draws at most 100,000 queens in all"));
        }
        let attacks = position.attacks(MAX_ATTACKS)?;
        self.draw(position, &attacks).map_err(Error::content)?;
        self.boards += 1;
        Ok(())
    }

    fn draw(&mut self, position: Position<'_>, attacks: &[[Square; 2]]) -> std::fmt::Result {
        let (n, out) = (position.n, &mut self.body);
        let [x, y] = [self.boards % BOARDS_PER_ROW, self.boards / BOARDS_PER_ROW]
            .map(|at| MARGIN + at * (SIDE + MARGIN));
        let pixel = f64::from(n) / f64::from(SIDE);
        writeln!(out, r#"<g transform="translate({x} {y}) scale({})">"#, 1.0 / pixel)?;
        let (restrictions, queens) =
            (text::restrictions(position, 1), text::pairs(position.squares(), 1));
        writeln!(
            out,
            r#"<metadata>{{"n":{n},"base":1,{restrictions}"queens":{queens}}}</metadata>"#
        )?;
        writeln!(
            out,
            r##"<rect width="{n}" height="{n}" fill="#f6ecd9" stroke="#6b5537" stroke-width="{}"/>"##,
            2.0 * pixel
        )?;
        if n <= MAX_DETAILED_N {
            writeln!(out, r#"<rect width="{n}" height="{n}" fill="url(#squares)"/>"#)?;
            let forbidden = position.forbidden();
            let squares = (0..n * n).map(|at| Square { row: at / n, column: at % n });
            for Square { row, column } in squares.filter(|&square| forbidden(square)) {
                writeln!(
                    out,
                    r##"<path d="M{column}.25 {row}.25l.5.5m0-.5l-.5.5" stroke="#6b5537" stroke-width=".07"/>"##
                )?;
            }
        }
        for [a, b] in attacks {
            let line = format!("M{}.5 {}.5L{}.5 {}.5", a.column, a.row, b.column, b.row);
            let width = pixel.max(0.06);
            writeln!(
                out,
                r##"<path d="{line}" stroke="#d62728" stroke-width="{width}" opacity=".7"/>"##
            )?;
        }
        let attacked: HashSet<&Square> = attacks.iter().flatten().collect();
        let radius = 0.4f64.max(pixel * (60.0 / f64::from(n).sqrt()).clamp(0.35, 1.6));
        for square @ Square { row, column } in position.squares() {
            let ink = if attacked.contains(&square) { "#d62728" } else { "#1f2430" };
            if n <= MAX_DETAILED_N {
                writeln!(
                    out,
                    r##"<use href="#queen" x="{column}" y="{row}" fill="{ink}" stroke="{ink}"/>"##
                )?;
            } else {
                writeln!(
                    out,
                    r#"<circle cx="{column}.5" cy="{row}.5" r="{radius:.2}" fill="{ink}"/>"#
                )?;
            }
        }
        writeln!(out, "</g>")
    }

    pub(super) fn finish(&self) -> String {
        let [width, height] =
            [self.boards.min(BOARDS_PER_ROW), self.boards.div_ceil(BOARDS_PER_ROW)]
                .map(|boards| MARGIN + boards * (SIDE + MARGIN));
        let size = format!(r#"width="{width}" height="{height}" viewBox="0 0 {width} {height}""#);
        format!("<svg xmlns=\"http://www.w3.org/2000/svg\" {size}>\n{SHAPES}{}</svg>\n", self.body)
    }
}
