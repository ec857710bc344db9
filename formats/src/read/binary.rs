//! Reads one board that is stored as bare little-endian 32-bit columns.

use std::fs::File;
use std::io::{self, Read};
use std::sync::Mutex;
use std::sync::atomic::{AtomicBool, Ordering};

use nqueens_core::{Buffer, threads};

use super::found::{Found, Placed};
use super::options::Options;
use super::stoppable::Stop;
use crate::error::{Error, Result};

/// A thread takes a huge page of columns at a time, and reads and checks it in pieces that stay in
/// its cache.
const COLUMNS_PER_TASK: usize = 1 << 19;
const COLUMNS_PER_READ: usize = 1 << 16;

/// Reads a file of known length straight into the board, by ranges on threads.
pub(super) fn file(file: &File, length: u64, options: &Options, stop: Stop<'_>) -> Result<Found> {
    let mut columns = Buffer::new(size(length, options)? as usize)?;
    let (n, fit, fault) = (columns.len() as u32, AtomicBool::new(true), Mutex::new(Ok(())));
    let read = |range: &mut [u32], first: usize| {
        for (piece, first) in
            range.chunks_mut(COLUMNS_PER_READ).zip((first..).step_by(COLUMNS_PER_READ))
        {
            if stop() {
                return Err(Error::Stopped);
            }
            read_at(file, bytemuck::cast_slice_mut(piece), 4 * first as u64)?;
            fit.fetch_and(to_native(piece, n), Ordering::Relaxed);
        }
        Ok(())
    };
    let threads = threads::wanted(options.threads, (columns.len() / COLUMNS_PER_TASK) as u64);
    threads::each(threads, columns.chunks_mut(COLUMNS_PER_TASK).enumerate(), |(index, range)| {
        if let (Err(error), Ok(mut fault)) = (read(range, index * COLUMNS_PER_TASK), fault.lock()) {
            *fault = Err(error);
        }
    });
    fault.into_inner().unwrap_or(Err(Error::Stopped))?;
    board(columns, fit.into_inner(), options)
}

/// Reads a stream of unknown length in pieces, each of which is freed once it is copied into the
/// board.
pub(super) fn stream(mut bytes: impl Read, options: &Options) -> Result<Found> {
    let mut pieces = Vec::<Vec<u8>>::new();
    while pieces.last().is_none_or(|piece| piece.len() == 4 * COLUMNS_PER_TASK) {
        let mut piece = Vec::with_capacity(4 * COLUMNS_PER_TASK);
        bytes.by_ref().take(4 * COLUMNS_PER_TASK as u64).read_to_end(&mut piece)?;
        pieces.push(piece);
    }
    let length = pieces.iter().map(|piece| piece.len() as u64).sum();
    let n = size(length, options)?;
    let (mut columns, mut fit) = (Buffer::new(n as usize)?, true);
    for (range, piece) in columns.chunks_mut(COLUMNS_PER_TASK).zip(pieces) {
        bytemuck::cast_slice_mut(range).copy_from_slice(&piece);
        fit &= to_native(range, n);
    }
    board(columns, fit, options)
}

fn size(length: u64, options: &Options) -> Result<u32> {
    let cause = match (u32::try_from(length / 4), options.size) {
        _ if !length.is_multiple_of(4) => {
            format!(
                "truncated, or not a board: {length} bytes are no whole number of 32-bit columns"
            )
        }
        (Ok(0), _) => "no board found".into(),
        (Ok(n), Some(size)) if n != size => {
            format!("truncated or too long: it has {n} columns, not {size}")
        }
        (Ok(n), _) => return Ok(n),
        (Err(_), _) => "it has more than 4,294,967,295 columns".into(),
    };
    Err(Error::content(cause))
}

/// Converts the columns to the machine's byte order, and returns whether they fit a board of `n`.
fn to_native(columns: &mut [u32], n: u32) -> bool {
    // Lanes of 32 bits make this loop vector code even with SSE2 alone.
    let outside = columns.iter_mut().fold(0, |outside, column| {
        *column = u32::from_le(*column);
        outside | u32::from(*column >= n).wrapping_neg()
    });
    outside == 0
}

fn board(columns: Buffer<u32>, fit: bool, options: &Options) -> Result<Found> {
    let n = columns.len() as u32;
    if !fit {
        let most = columns.iter().max().unwrap_or(&0);
        let cause =
            format!("truncated, or not a board: it has {n} columns, and one of them is {most}");
        return Err(Error::content(cause));
    }
    Ok(Found::new(n, Placed::Rows(columns), options.usual_base, None))
}

#[cfg(unix)]
fn read_at(file: &File, into: &mut [u8], offset: u64) -> io::Result<()> {
    std::os::unix::fs::FileExt::read_exact_at(file, into, offset)
}

/// Without positioned reads, threads take turns with the file's own position.
#[cfg(not(unix))]
fn read_at(mut file: &File, into: &mut [u8], offset: u64) -> io::Result<()> {
    static TURN: Mutex<()> = Mutex::new(());
    let _turn = TURN.lock();
    io::Seek::seek(&mut file, io::SeekFrom::Start(offset))?;
    file.read_exact(into)
}
