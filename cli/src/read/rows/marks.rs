//! Rows of marks, which make grids.

use super::super::entries::largest;
use super::super::found::LIST;
use super::super::grid;
use super::super::token::is_gap;
use super::{Block, Rows};
use crate::process::Result;

impl Rows<'_> {
    /// A row of marks. `list` reads it as a list with gaps.
    pub(in crate::read) fn grid_row(
        &mut self,
        row: grid::Row,
        list: impl FnOnce() -> Option<Vec<u32>>,
    ) -> Result<()> {
        match &mut self.block {
            Block::Grid { rows, .. } => rows.push(row),
            _ => self.begin(Block::Grid { list: list(), rows: vec![row.clone()] }, row.line)?,
        }
        Ok(())
    }

    /// In a grid of empty cells, a line of nothing else is an empty row.
    pub(super) fn blank_in_grid(&mut self, cells: usize, line: usize) -> Result<()> {
        let Block::Grid { rows, list } = &mut self.block else { return Ok(()) };
        let one_queen = |entries: &Vec<u32>| {
            entries.len() > 3 && entries.iter().map(|&entry| u64::from(entry)).sum::<u64>() == 1
        };
        let is_list = list.as_ref().is_some_and(|list| !one_queen(list)) || rows[0].is_uniform();
        let Some(first) = rows.iter().find(|row| !row.is_uniform()).or(rows.last()) else {
            return Ok(());
        };
        let (width, spaces) = (
            first.marks.len(),
            first.marks.trim_ascii_end().contains(&b' ') || first.marks.trim_ascii_end().len() == 1,
        );
        match rows.len() {
            len if len < width && spaces && cells >= width => {
                rows.push(grid::Row { marks: vec![b' '; width], line })
            }
            len if len >= width || len == 1 && is_list => self.close()?,
            _ => {}
        }
        Ok(())
    }

    /// A row of marks with no others near it: a matrix on one line, a list, or an ornament.
    pub(super) fn lone_row(&mut self, entries: &[u32], line: usize) -> Result<()> {
        let side = entries.len().isqrt();
        let ones = entries.iter().filter(|&&entry| entry == 1).count();
        if side > 3
            && side * side == entries.len()
            && largest(entries) == 1
            && ones < 2 * side
            && !entries.iter().any(|&entry| is_gap(entry))
            && !self.boards.options.partial
        {
            entries.chunks(side).try_for_each(|row| self.numbers(row, true, line))?;
            return self.close();
        }
        let ornament = entries.iter().all(|&entry| is_gap(entry))
            && (entries.len() < 4 || !self.boards.options.partial);
        if ornament { Ok(()) } else { self.boards.list(entries, LIST, line) }
    }
}
