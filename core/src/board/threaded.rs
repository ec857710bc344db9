//! Verifies a large board on one thread or several.
//!
//! Each range of rows has a bitmap for each family of lines: columns, sums and differences. The
//! board is a solution if each family's bitmaps together have a mark for every queen. Marking takes
//! most of the time, and is bound by its stores. Working out its addresses in vectors was slower.

use core::ops::Range;
use core::sync::atomic::{AtomicUsize, Ordering};
use std::vec::Vec;

use super::verify::verify;
use crate::memory::Buffer;
use crate::simd::{Kernel, Vector, prefetch};
use crate::{Error, Level, threads};

/// A smaller board is verified in less time than a thread takes to start.
const LEAST_N: usize = 1 << 18;

/// Up to this size, the marks of all three families stay in a usual cache.
const MOST_N_IN_CACHE: usize = 30_000_000;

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

/// Whether many neighbouring rows mark the same cache lines, as those of the default search do.
fn is_banded(columns: &[u32]) -> bool {
    let samples = columns.windows(2).step_by(columns.len() / 64 + 1);
    samples.filter(|pair| pair[0].abs_diff(pair[1]) <= 512).count() >= 16
}

fn is_solution(columns: &[u32], threads: usize) -> Result<bool, Error> {
    let n = columns.len();
    // One pass for all families is quickest, unless it would miss the cache or leave threads idle.
    let in_one_pass = threads <= MOST_RANGES && (n <= MOST_N_IN_CACHE || is_banded(columns));
    // The tasks should be a multiple of the threads.
    let by_threes = !in_one_pass && threads.is_multiple_of(3);
    let ranges = if by_threes { threads / 3 } else { threads.min(MOST_RANGES) };
    let (words, rows) = (n.div_ceil(32), n.div_ceil(ranges));
    crate::ensure_available((ranges * 5 * words) as u64 * 4)?;
    let bitmaps = (0..ranges).map(|_| Buffer::new(5 * words));
    let mut bitmaps: Vec<Buffer<u32>> = bitmaps.collect::<Result<_, _>>()?;
    let parts = bitmaps.iter_mut().enumerate().map(|(range, marks)| {
        let (in_columns, diagonals) = marks.split_at_mut(words);
        let (sums, differences) = diagonals.split_at_mut(2 * words);
        (range * rows..n.min((range + 1) * rows), [in_columns, sums, differences])
    });

    let level = Level::active();
    if in_one_pass {
        threads::each(threads, parts, |(rows, marks)| {
            level.run(Mark::<3> { columns, rows, marks, first_family: 0 });
        });
    } else {
        let tasks = parts.flat_map(|(rows, marks)| {
            marks.into_iter().enumerate().map(move |(first_family, marks)| Mark {
                columns,
                rows: rows.clone(),
                marks: [marks],
                first_family,
            })
        });
        threads::each(threads, tasks, |task| level.run(task));
    }
    Ok(count_marks(&mut bitmaps, threads, level) == 3 * n)
}

/// The lines that are marked in any of the bitmaps.
fn count_marks(bitmaps: &mut [Buffer<u32>], threads: usize, level: Level) -> usize {
    let Some((own, others)) = bitmaps.split_first_mut() else { return 0 };
    let (marked, others) = (AtomicUsize::new(0), &*others);
    threads::each(threads, own.chunks_mut(PIECE).enumerate(), |(index, piece)| {
        for other in others {
            piece.iter_mut().zip(&other[index * PIECE..]).for_each(|(word, more)| *word |= more);
        }
        marked.fetch_add(level.run(Ones(piece)), Ordering::Relaxed);
    });
    marked.into_inner()
}

struct Ones<'s>(&'s [u32]);

impl Kernel for Ones<'_> {
    type Output = usize;

    #[inline(always)]
    fn run<V: Vector>(self) -> usize {
        let (vectors, rest) = self.0.as_chunks();
        let mut ones = V::splat(0);
        for &words in vectors {
            ones = ones.add(V::new(words).count_ones());
        }
        ones.sum() as usize + rest.iter().map(|word| word.count_ones() as usize).sum::<usize>()
    }
}

/// Marks the lines of each queen in `rows`, in `K` families. It ends at a queen that is not on the
/// board. It is a kernel for the sake of the shifts that come with AVX2.
struct Mark<'s, const K: usize> {
    columns: &'s [u32],
    rows: Range<usize>,
    marks: [&'s mut [u32]; K],
    /// 0 for the columns, 1 for the sums and 2 for the differences.
    first_family: usize,
}

impl<const K: usize> Kernel for Mark<'_, K> {
    type Output = ();

    #[inline(always)]
    fn run<V: Vector>(self) {
        let Self { columns, rows, mut marks, first_family } = self;
        let (n, first_family) = (columns.len(), if K == 3 { 0 } else { first_family });
        // In each family, a square's line is its column + slope * row + origin.
        let families = [(0, 0), (1, 0), (-1, n)];
        let families: [(isize, usize); K] = core::array::from_fn(|at| families[first_family + at]);
        for row in rows.start..rows.end.min(n) {
            let (column, soon) =
                (columns[row] as usize, columns[(row + AHEAD).min(n - 1)] as usize);
            if column >= n {
                return;
            }
            for (marks, (slope, origin)) in marks.iter_mut().zip(families) {
                let offset = origin.wrapping_add_signed(slope * row as isize);
                prefetch(marks, offset.wrapping_add(soon) / 32);
                marks[(offset + column) / 32] |= 1 << ((offset + column) % 32);
            }
        }
    }
}
