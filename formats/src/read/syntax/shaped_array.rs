//! Splits an array that states its shape, as Octave and NumPy save them, into rows.

use crate::error::{Error, Result};
use crate::npy;
use crate::read::entries::entry;
use crate::read::grammar::Fact;

pub(crate) fn numpy(array: &npy::Array<'_>) -> Result<Vec<Fact<'static>>> {
    if array.by_columns && array.shape.len() > 2 {
        return Err(Error::content("save this array in C order"));
    }
    let whole = |value| {
        let number = match value {
            npy::Value::Whole(whole) => whole as f64,
            npy::Value::Float(float) => float,
        };
        let cause = || format!("rows and columns are whole numbers, but this array has {number}");
        entry(number).ok_or_else(|| Error::content(cause()))
    };
    let entries = array.values().map(whole).collect::<Result<_>>()?;
    pages(&array.shape, entries, array.by_columns, 1)
}

/// The rows of each page. If `by_columns`, the first index runs fastest and any third counts the
/// pages, as in Octave; else the last runs fastest and the first counts them.
pub(super) fn pages(
    shape: &[usize],
    entries: Vec<u32>,
    by_columns: bool,
    line: usize,
) -> Result<Vec<Fact<'static>>> {
    let (found, total) =
        (entries.len(), shape.iter().fold(1usize, |all, &len| all.saturating_mul(len)));
    if found != total {
        return Err(Error::at(line, format!("this array has {found} of its {total} entries")));
    }
    let shape: Vec<usize> = shape.iter().copied().filter(|&len| len != 1).collect();
    let [height, width] = match shape[..] {
        _ if total < 2 => return Ok(entries.into_iter().map(Fact::Number).collect()),
        [_] => return Ok(vec![Fact::list(entries)]),
        [height, width] => [height, width],
        [height, width, _] if by_columns => [height, width],
        [_, height, width] => [height, width],
        _ => return Err(Error::at(line, "this array has more than three dimensions")),
    };
    let [down, across] = if by_columns { [1, height] } else { [width, 1] };
    let by_rows = |page: &[u32]| -> Vec<u32> {
        (0..page.len()).map(|at| page[at / width * down + at % width * across]).collect()
    };
    Ok(entries.chunks(height * width).map(|page| Fact::rows(by_rows(page), width)).collect())
}
