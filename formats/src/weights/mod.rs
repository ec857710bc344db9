//! Reads a square matrix of weights, as people save one: CSV, text, bracketed rows or `.npy`.

mod brackets;
mod cells;
mod layout;

use nqueens_core::Square;
use nqueens_core::weighted::{BadWeights, Weights};

use self::cells::without_comment;
use self::layout::Table;
use crate::encoding;
use crate::error::{Error, Result};
use crate::npy::{self, Array, Value};
use crate::table::{self, Dialect};

/// The weights of a file.
///
/// ```
/// let matrix = nqueens_formats::weights::Matrix::read(b";a;b\nx;1,5;2\ny;-3;4\n", || false)?;
/// assert_eq!(matrix.weights()?.size(), 2);
/// assert!(matrix.has_row_labels());
/// # Ok::<(), nqueens_formats::Error>(())
/// ```
#[derive(Debug)]
pub struct Matrix {
    entries: Entries,
    passed_over: usize,
    has_row_labels: bool,
}

#[derive(Debug)]
enum Entries {
    /// Exact decimals, as multiples of their last place, and the number of decimal places.
    Units(Vec<i128>, u32),
    Doubles(Vec<f64>),
}

impl Matrix {
    /// Reads a whole file. `stop` is asked at every row whether to give up.
    pub fn read(file: &[u8], mut stop: impl FnMut() -> bool) -> Result<Self> {
        if file.starts_with(npy::MAGIC) {
            let entries = match &Array::parse_all(file)?[..] {
                [only] => read_array(only, &mut stop)?,
                all => {
                    return Err(Error::content(format!(
                        "it holds {} arrays, and only one is read",
                        all.len()
                    )));
                }
            };
            return Ok(Self { entries, passed_over: 0, has_row_labels: false });
        } else if let Some(what) = encoding::unsupported_format(file) {
            return Err(Error::content(format!("this is {what}")));
        }
        let text = encoding::decode(file);
        let rows = table::rows(&text).into_iter().map(|row| (row.line, without_comment(row.text)));
        let lines: Vec<(usize, &str)> = rows.filter(|(_, text)| !text.trim().is_empty()).collect();
        let table = read_table(&lines, &mut stop).map_err(|error| blame_digits(&lines, error))?;
        let Table { units, places, passed_over, has_row_labels, .. } = table;
        Ok(Self { entries: Entries::Units(units, places), passed_over, has_row_labels })
    }

    /// The weights, unless a total of them could overflow. Errors count rows and columns from 1.
    pub fn weights(&self) -> Result<Weights<'_>> {
        let weights = match &self.entries {
            Entries::Units(units, places) => Weights::decimals(units, *places),
            Entries::Doubles(doubles) => Weights::doubles(doubles),
        };
        weights.map_err(|bad| match bad {
            BadWeights::At(Square { row, column }, flaw) => {
                Error::content(BadWeights::At(Square { row: row + 1, column: column + 1 }, flaw))
            }
            other => Error::content(other),
        })
    }

    /// How many lines were titles, headers or footers.
    pub fn passed_over(&self) -> usize {
        self.passed_over
    }

    /// Whether a column named or numbered the rows, or held notes.
    pub fn has_row_labels(&self) -> bool {
        self.has_row_labels
    }
}

fn read_table(lines: &[(usize, &str)], stop: &mut impl FnMut() -> bool) -> Result<Table> {
    Ok(match brackets::rows(lines)? {
        Some(rows) => Table::read(&rows, Dialect::Delimited(b','), false, stop)?,
        None => {
            let dialects = Dialect::of_numbers(lines.iter().map(|&(_, text)| text));
            let rows: Vec<_> = lines.iter().map(|&(line, text)| (line, text.into())).collect();
            let mut read = |dialect| Table::read(&rows, dialect, true, stop);
            read(dialects[0]).or_else(|error| match (dialects.get(1), &error) {
                (Some(&other), Error::Content { .. }) => read(other).or(Err(error)),
                _ => Err(error),
            })?
        }
    })
}

/// Rows of full-width digits pass for titles, so they are the cause if what is left is no matrix.
fn blame_digits(lines: &[(usize, &str)], error: Error) -> Error {
    let odd = lines.iter().find_map(|&(line, text)| {
        Some((line, text.chars().filter(|c| c.is_numeric()).find_map(table::lookalike)?))
    });
    match (odd, &error) {
        (Some((line, odd)), Error::Content { line: None, .. }) => {
            Error::at(line, format!("a number has {odd}"))
        }
        _ => error,
    }
}

fn read_array(array: &Array<'_>, stop: &mut impl FnMut() -> bool) -> Result<Entries> {
    let n = match array.shape[..] {
        [rows, columns] if rows == columns && rows > 0 => rows,
        _ => {
            let shape = &array.shape;
            return Err(Error::content(format!(
                "this array is not square: its shape is {shape:?}"
            )));
        }
    };
    nqueens_core::ensure_available((n * n) as u64 * size_of::<i128>() as u64)?;
    // An array has one kind of value, so the other list stays empty.
    let (mut units, mut doubles, mut values) = (Vec::new(), Vec::new(), array.values());
    for _ in 0..n {
        if stop() {
            return Err(Error::Stopped);
        }
        values.by_ref().take(n).for_each(|value| match value {
            Value::Whole(whole) => units.push(whole),
            Value::Float(double) => doubles.push(double),
        });
    }
    if array.by_columns {
        transpose(&mut units, n, stop)?;
        transpose(&mut doubles, n, stop)?;
    }
    Ok(if units.is_empty() { Entries::Doubles(doubles) } else { Entries::Units(units, 0) })
}

fn transpose<T>(entries: &mut [T], n: usize, stop: &mut impl FnMut() -> bool) -> Result<()> {
    (0..entries.len() / n).try_for_each(|row| {
        (0..row).for_each(|column| entries.swap(row * n + column, column * n + row));
        if stop() { Err(Error::Stopped) } else { Ok(()) }
    })
}
