//! Verifies a large board on several threads.
//!
//! A task marks one family of lines for one range of rows, in a bitmap of its own. The board is a
//! solution if each family's bitmaps together have a mark for every queen.

use core::sync::atomic::{AtomicUsize, Ordering};
use std::vec::Vec;

use super::verify::verify;
use crate::memory::Buffer;
use crate::simd::prefetch;
use crate::{Error, threads};

/// A smaller board is verified in less time than a thread takes to start.
const LEAST_N: usize = 1 << 18;

/// Each range of rows costs 5/8 of a byte a queen.
const MOST_RANGES: usize = 4;

/// How many queens ahead a task prefetches.
const AHEAD: usize = 48;

/// Words that a thread takes at a time when the bitmaps are joined.
const PIECE: usize = 1 << 16;

/// [`verify`] for a board with one queen in each row, on `threads` threads, or on every core if that
/// is 0.
///
/// ```
/// let columns = nqueens_core::solve(1_000_000, 42)?;
/// assert_eq!(nqueens_core::verify_on(&columns, 0)?, 0);
/// # Ok::<(), nqueens_core::Error>(())
/// ```
pub fn verify_on(columns: &[u32], threads: usize) -> Result<u64, Error> {
    let large = columns.len() >= LEAST_N && u32::try_from(columns.len()).is_ok();
    if large && is_solution(columns, threads::wanted(threads, 3 * MOST_RANGES as u64)) == Ok(true) {
        return Ok(0);
    }
    verify(columns)
}

fn is_solution(columns: &[u32], threads: usize) -> Result<bool, Error> {
    // Three families times the ranges should be a multiple of the threads.
    let ranges = if threads.is_multiple_of(3) { threads / 3 } else { threads.min(MOST_RANGES) };
    let (n, rows) = (columns.len(), columns.len().div_ceil(ranges));
    let words = |family: usize| if family == 0 { n } else { 2 * n }.div_ceil(32);
    crate::ensure_available((ranges * (words(0) + 2 * words(1))) as u64 * 4)?;
    let bitmaps = (0..3 * ranges).map(|task| Buffer::new(words(task / ranges)));
    let mut bitmaps: Vec<Buffer<u32>> = bitmaps.collect::<Result<_, _>>()?;
    threads::each(threads, bitmaps.iter_mut().enumerate(), |(task, marks)| {
        let first = task % ranges * rows;
        let part = &columns[first..n.min(first + rows)];
        match task / ranges {
            0 => mark(part, n, marks, |_, column| column),
            1 => mark(part, n, marks, |row, column| first + row + column),
            _ => mark(part, n, marks, |row, column| first + row + n - column),
        }
    });
    let marked = AtomicUsize::new(0);
    let pieces = bitmaps.chunks_mut(ranges).flat_map(|family| {
        let (own, others) = family.split_at_mut(1);
        let others = &*others;
        own[0].chunks_mut(PIECE).enumerate().map(move |(index, piece)| (index, piece, others))
    });
    threads::each(threads, pieces, |(index, piece, others)| {
        for other in others {
            piece.iter_mut().zip(&other[index * PIECE..]).for_each(|(word, more)| *word |= more);
        }
        let ones: u32 = piece.iter().map(|word| word.count_ones()).sum();
        marked.fetch_add(ones as usize, Ordering::Relaxed);
    });
    Ok(marked.into_inner() == 3 * n)
}

/// Marks the line of each queen that is on the board.
#[inline(always)]
fn mark(columns: &[u32], n: usize, marks: &mut [u32], line: impl Fn(usize, usize) -> usize) {
    // Neighbouring rows often mark one word. Taking turns among distant ones spares the wait.
    const STREAMS: usize = 4;
    let length = columns.len() / STREAMS;
    let mut visit = |row: usize| {
        if let Some(&soon) = columns.get(row + AHEAD) {
            prefetch(marks, line(row + AHEAD, n.min(soon as usize)) / 32);
        }
        let column = columns[row] as usize;
        if column < n {
            let line = line(row, column);
            marks[line / 32] |= 1 << (line % 32);
        }
    };
    for row in 0..length {
        (0..STREAMS).for_each(|stream| visit(stream * length + row));
    }
    (STREAMS * length..columns.len()).for_each(visit);
}
