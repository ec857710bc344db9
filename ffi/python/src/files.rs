//! Reads files of boards, and draws boards.

use std::ops::ControlFlow;
use std::path::PathBuf;
use std::sync::OnceLock;

use nqueens_formats::{Format, Found, Options, Position, Queens, Writer};
use numpy::{IntoPyArray, PyArray1, PyReadonlyArray2};
use pyo3::prelude::*;

use crate::boards::append;
use crate::errors::{Result, refusal};
use crate::monitor::check_signals;
use crate::scoring::squares;

/// The columns of every board of a file, one after another, and their sizes.
#[pyfunction]
pub(crate) fn read(
    py: Python<'_>,
    path: PathBuf,
    size: Option<u32>,
    base: Option<u32>,
) -> Result<(Bound<'_, PyArray1<u32>>, Vec<u32>)> {
    let mut options = Options::default();
    (options.size, options.base) = (size, base);
    let (mut columns, mut sizes) = (Vec::new(), Vec::new());
    let mut keep = |found: Found| {
        let Some(board) = found.columns().filter(|_| !found.position().is_restricted()) else {
            return Err(refusal(format!(
                "board {} is no list of columns: it has blocks, or a row with no queen or with two",
                sizes.len()
            )));
        };
        append(&mut columns, board).and_then(|()| append(&mut sizes, &[found.n]))
    };
    // The first failure of `keep` or of a signal handler. It stops the reader.
    let failure = OnceLock::new();
    let fails = |result: Result<()>| result.map_err(|error| _ = failure.set(error)).is_err();
    let read = py.detach(|| {
        let file = std::fs::File::open(&path)?;
        let stop = || fails(check_signals().map_err(Into::into));
        nqueens_formats::read_file_until(&file, &path, &options, stop, |found| {
            if fails(keep(found)) { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
        })
    });
    failure.into_inner().map_or(Ok(()), Err)?;
    read?;
    Ok((columns.into_pyarray(py), sizes))
}

/// An SVG picture.
#[pyfunction]
pub(crate) fn draw(
    n: u32,
    queens: PyReadonlyArray2<'_, u32>,
    blocks: PyReadonlyArray2<'_, u32>,
) -> Result<String> {
    let (queens, blocks) = (squares(&queens)?, squares(&blocks)?);
    let mut position = Position::new(n, Queens::Scattered(&queens));
    position.blocks = &blocks;
    let (mut writer, mut picture) = (Writer::new(Format::Svg), Vec::new());
    writer.board(&mut picture, position, &[])?;
    writer.finish(&mut picture)?;
    String::from_utf8(picture).map_err(refusal)
}
