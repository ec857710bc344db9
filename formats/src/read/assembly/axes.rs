//! Pairs an array of rows with one of columns.

use super::{Assembly, PendingBoard};
use crate::error::{Error, Result};
use crate::read::found::{COORDINATES, LIST};
use crate::read::grammar::Pair;
use crate::read::size_and_base::WrittenQueens;
use crate::read::vocabulary::Sense;

pub(super) const MISSING_AXIS: &str =
    "these are the rows or the columns of squares, but the others are missing";

impl Assembly<'_> {
    /// Takes the rows of all queens, or their columns. Without the other axis, either is read as a
    /// list.
    pub(super) fn axis(&mut self, axis: Sense, entries: Vec<u32>, line: usize) -> Result<()> {
        let other = self.pending.as_mut().filter(|pending| matches!(pending.heading, Some(other @ (Sense::Row | Sense::Column)) if other != axis));
        let Some(PendingBoard {
            body: body @ Some(WrittenQueens::List(..)), heading: waiting, ..
        }) = other
        else {
            let pending = self.pending_board(true, line)?;
            (pending.body, pending.heading) =
                (Some(WrittenQueens::List(entries.into(), LIST)), Some(axis));
            return Ok(());
        };
        let Some(WrittenQueens::List(others, _)) = body.take() else { return Ok(()) };
        *waiting = None;
        let pairs = paired([&entries, &others], axis == Sense::Row, line)?;
        self.squares(pairs, COORDINATES, Some(Sense::Queens), self.context.wants_blocks(), line)
    }

    /// Takes the rows of all blocks, or their columns. Either is an error without the other.
    pub(super) fn block_axis(&mut self, axis: Sense, entries: Vec<u32>, line: usize) -> Result<()> {
        match self.unpaired_block_axis.take() {
            None => self.unpaired_block_axis = Some((axis, entries, line)),
            Some((other, _, line)) if other == axis => return Err(Error::at(line, MISSING_AXIS)),
            Some((_, others, _)) => {
                let pairs = paired([&entries, &others], axis == Sense::BlockRow, line)?;
                self.squares(pairs, COORDINATES, None, true, line)?;
            }
        }
        Ok(())
    }
}

fn paired([a, b]: [&[u32]; 2], rows_first: bool, line: usize) -> Result<Vec<Pair>> {
    let [rows, columns] = if rows_first { [a, b] } else { [b, a] };
    if rows.len() != columns.len() {
        let cause = format!("there are {} rows but {} columns", rows.len(), columns.len());
        return Err(Error::at(line, cause));
    }
    Ok(rows.iter().zip(columns).map(|(&row, &column)| [row, column]).collect())
}
