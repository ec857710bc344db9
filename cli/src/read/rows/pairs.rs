//! Rows that are one square each.

use std::collections::HashSet;

use super::super::boards::Claim;
use super::super::entries::largest;
use super::super::found::{COORDINATES, Kind, LIST};
use super::super::grid;
use super::super::token::is_gap;
use super::{Block, Rows, header_or};
use crate::process::Result;

pub(super) struct Pairs {
    pairs: Vec<[u32; 2]>,
    kind: Kind,
    /// Whether a lone pair could be part of a title.
    doubtful: bool,
    /// Whether a header named them or a line held several, so that they are no matrix or list.
    certain: bool,
    /// Whether a pair in a row that is taken would begin the next board.
    pub(super) after_break: bool,
    /// The rows of as many pairs as `noted` says.
    taken: HashSet<u32>,
    noted: usize,
}

impl Pairs {
    /// The pair, if there is one that may be no square.
    pub(super) fn only(&self) -> Option<[u32; 2]> {
        (self.pairs.len() == 1 && !self.certain && self.kind == COORDINATES).then(|| self.pairs[0])
    }
}

impl Rows<'_> {
    #[inline]
    pub(in crate::read) fn pair(
        &mut self,
        pair: [u32; 2],
        kind: Kind,
        doubtful: bool,
        line: usize,
    ) -> Result<()> {
        if let Block::Pairs(block) = &mut self.block {
            let repeats = std::mem::take(&mut block.after_break) && {
                block.taken.extend(block.pairs[block.noted..].iter().map(|pair| pair[0]));
                block.noted = block.pairs.len();
                block.taken.contains(&pair[0])
            };
            if !repeats && block.kind[0].len() == kind[0].len() {
                block.pairs.push(pair);
                return Ok(());
            }
        }
        let pairs = Pairs {
            pairs: vec![pair],
            kind,
            doubtful,
            certain: false,
            after_break: false,
            taken: HashSet::new(),
            noted: 0,
        };
        self.begin(Block::Pairs(pairs), line)
    }

    /// The end of a line with several pairs, which is usually the end of a board.
    pub(in crate::read) fn soft_break(&mut self) {
        if let Block::Pairs(block) = &mut self.block {
            (block.after_break, block.certain) = (true, true);
        }
    }

    /// Notes that the pairs so far are squares for certain.
    pub(in crate::read) fn no_matrix(&mut self) {
        if let Block::Pairs(block) = &mut self.block {
            block.certain = true;
        }
    }

    /// The pairs so far, if any further pair would only be added to them.
    pub(in crate::read) fn open_pairs(&mut self) -> Option<&mut Vec<[u32; 2]>> {
        match &mut self.block {
            Block::Pairs(Pairs { pairs, kind: COORDINATES, after_break: false, .. }) => Some(pairs),
            _ => None,
        }
    }

    pub(super) fn pairs(
        &mut self,
        Pairs { pairs, kind, doubtful, certain, .. }: Pairs,
        line: usize,
    ) -> Result<()> {
        let (free, partial) = (
            !certain
                && self.form().is_none()
                && self.boards.expected_size().is_none_or(|size| size == 2),
            self.boards.options.partial,
        );
        match pairs[..] {
            [[a, b]] if doubtful && !partial && a.max(b) > 1 => return Ok(()),
            [[a, b]]
                if free && kind == COORDINATES && a != b && a.max(b) <= 2 && a.abs_diff(b) == 1 =>
            {
                return self.boards.list(&[a, b], LIST, line);
            }
            [[0, 1], ref rest @ ..]
                if free
                    && self.csv
                    && line == 1
                    && rest.len() > 3
                    && (0..).zip(rest).all(|(row, pair)| pair[0] == row) =>
            {
                return Err(header_or("a second queen in row 0", "coordinates"));
            }
            [top, bottom]
                if free
                    && kind == COORDINATES
                    && largest(pairs.as_flattened()) < 2
                    && !pairs.as_flattened().iter().any(|&entry| is_gap(entry)) =>
            {
                let rows = [top, bottom].map(|row| grid::Row {
                    marks: row.map(|entry| b'0' + entry as u8).into(),
                    line,
                });
                self.block = Block::Grid { rows: rows.into(), list: None };
                return self.close();
            }
            _ => {}
        }
        // The size and the number of queens, before squares that stay within that size.
        let pairs = match pairs[..] {
            [[size, count], ref rest @ ..]
                if free
                    && !doubtful
                    && size > 3
                    && size == count
                    && count as usize == rest.len()
                    && largest(rest.as_flattened()) <= size
                    && (rest[0][0] == 0 || !rest.as_flattened().contains(&0)) =>
            {
                self.boards.claim(Claim { size, line, named: true });
                rest
            }
            _ => &pairs,
        };
        // Boards with nothing between them show only by their rows counting up again.
        let n = pairs
            .iter()
            .skip(1)
            .position(|pair| pair[0] == pairs[0][0])
            .map_or(pairs.len(), |len| len + 1);
        let stacked = n > 3
            && pairs.len() % n == 0
            && pairs.iter().zip(&pairs[n..]).all(|(a, b)| a[0] == b[0]);
        pairs
            .chunks(if stacked { n } else { pairs.len() })
            .try_for_each(|pairs| self.boards.coordinates(pairs, kind, line))
    }
}
