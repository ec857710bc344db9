//! Clears the marks of a large board, a part in each call of `Method::start`.

use super::super::prelude::*;
use super::chunks::{CHUNK, Chunk, chunk};
use crate::board::Marks;
use crate::threads;

const HUGE_PAGE: usize = 2 << 20;

pub(super) fn bytes_per_call(threads: usize) -> usize {
    if threads > 1 { 4 * HUGE_PAGE } else { 16 * CHUNK }
}

/// Clears part number `call`, and returns whether it was the last.
pub(super) fn clear_marks(
    marks: &mut Marks<'_>,
    run: &mut Run<'_>,
    call: u32,
    threads: usize,
) -> bool {
    let bytes = bytes_per_call(threads);
    run.spend(bytes / 16);
    let Chunk { items: marks, is_last, .. } = chunk(marks.bytes, call, bytes);
    if threads == 1 {
        marks.fill(0);
        return is_last;
    }
    // Each page of the columns is touched now. Otherwise the threads would later all wait for the
    // system to clear the same page.
    let columns = bytemuck::cast_slice_mut(chunk(run.columns, call, 2 * bytes).items);
    let pages = columns.chunks_mut(HUGE_PAGE).map(|page| (page, 4096));
    let pages = marks.chunks_mut(HUGE_PAGE).map(|page| (page, 1)).chain(pages);
    threads::each(threads, pages, |(page, step): (&mut [u8], _)| match step {
        1 => page.fill(0),
        _ => page.iter_mut().step_by(step).for_each(|byte| *byte = 0),
    });
    is_last
}
