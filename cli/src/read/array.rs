//! Arrays that state their shape, as Octave and NumPy save them.

use super::at;
use super::found::LIST;
use super::rows::Rows;
use crate::process::Result;

/// Passes an array on row by row. If `by_columns`, its first index runs fastest and any third
/// counts the boards, as in Octave; else the last runs fastest and the first counts them.
pub(super) fn read(
    rows: &mut Rows<'_>,
    shape: &[u32],
    entries: &[u32],
    by_columns: bool,
    line: usize,
) -> Result<()> {
    let total = shape.iter().fold(1usize, |total, &len| total.saturating_mul(len as usize));
    if total != entries.len() {
        let found = entries.len();
        return Err(at(line, format_args!("this array has {found} of its {total} entries")));
    }
    let shape: Vec<usize> = shape.iter().map(|&len| len as usize).filter(|&len| len != 1).collect();
    let [height, width] = match shape[..] {
        _ if total < 2 => return Ok(()),
        [_] => return rows.boards.list(entries, LIST, line),
        [height, width] => [height, width],
        [height, width, _] if by_columns => [height, width],
        [_, height, width] => [height, width],
        _ => return Err(at(line, "this array has more than three dimensions")),
    };
    let [down, across] = if by_columns { [1, height] } else { [width, 1] };
    for page in entries.chunks(height * width) {
        for row in 0..height {
            let row: Vec<u32> =
                (0..width).map(|column| page[row * down + column * across]).collect();
            rows.numbers(&row, true, line)?;
        }
        rows.close()?;
    }
    Ok(())
}
