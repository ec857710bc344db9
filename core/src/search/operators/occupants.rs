//! Which queens stand on each diagonal, so that conflicts are found without a scan.
//!
//! Each diagonal has a chain of its queens. Taking a link out walks its chain, so a diagonal with
//! very many queens has only some of them linked. A scan finds the others when they are wanted.

use crate::board::Board;
use crate::memory::Arena;

/// The end of a chain.
const END: u32 = u32::MAX;
/// What follows a queen that is in no chain.
const UNLINKED: u32 = u32::MAX - 1;

/// A family and a position, as `Counters::diagonals` gives them.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Diagonal {
    pub(super) family: usize,
    pub(super) position: usize,
}

/// A queen that has moved, and the position in each family of the diagonal that it left.
#[derive(Clone, Copy)]
pub(super) struct Moved {
    pub(super) row: usize,
    pub(super) from: [usize; 2],
}

pub(super) struct Occupants<'a> {
    /// The first link of each diagonal's chain, by position. Link 2 * row + family stands for that
    /// row's queen.
    first: &'a mut [u32],
    next: &'a mut [u32],
    /// The most queens of one diagonal that are linked.
    most: u32,
    /// The row at which the last scan for a queen that is not linked ended.
    scanned: usize,
}

impl<'a> Occupants<'a> {
    pub(super) fn carve(arena: &mut Arena<'a>, n: u32) -> Self {
        Self {
            first: arena.array(4 * n),
            next: arena.array(2 * n),
            most: Self::most(n),
            scanned: 0,
        }
    }

    /// The most rows that `visit` gives. The root of n balances the cost of chains and of scans.
    pub(super) fn most(n: u32) -> u32 {
        (1 << (n.max(1).ilog2() / 2)).max(64).min(n)
    }

    pub(super) fn clear(&mut self) {
        self.first.fill(END);
        self.scanned = 0;
    }

    /// Links a queen that the board has counted.
    #[inline]
    pub(super) fn enter(&mut self, board: &Board<'_>, row: usize) {
        for (family, position) in board.diagonals_of(row).into_iter().enumerate() {
            self.next[2 * row + family] = UNLINKED;
            if board.counters().on(position) <= self.most {
                self.link(position, 2 * row + family);
            }
        }
    }

    #[cfg_attr(not(target_os = "none"), inline(always))]
    fn link(&mut self, position: usize, link: usize) {
        self.next[link] = core::mem::replace(&mut self.first[position], link as u32);
    }

    /// Takes a queen out of its old chains, and links it where it stands.
    #[inline]
    pub(super) fn relink(&mut self, board: &Board<'_>, Moved { row, from }: Moved) {
        for (link, position) in (2 * row..).zip(from) {
            let after = self.next[link];
            if after != UNLINKED {
                let mut before = &mut self.first[position];
                while *before as usize != link {
                    let at = *before as usize;
                    before = &mut self.next[at];
                }
                *before = after;
            }
        }
        self.enter(board, row);
    }

    /// Calls `each` with the rows of the queens on a diagonal, but with no more than `most`.
    #[inline]
    pub(super) fn visit(
        &mut self,
        board: &Board<'_>,
        diagonal: Diagonal,
        mut each: impl FnMut(usize),
    ) {
        let mut link = self.first[diagonal.position];
        for _ in 0..board.counters().on(diagonal.position).min(self.most) {
            each(if link == END { self.scan_for(board, diagonal) } else { link as usize / 2 });
            link = self.next.get(link as usize).copied().unwrap_or(END);
        }
    }

    /// Links another queen of a diagonal, and returns its row. The diagonal must have a queen that
    /// is not linked.
    #[cold]
    fn scan_for(&mut self, board: &Board<'_>, Diagonal { family, position }: Diagonal) -> usize {
        loop {
            let row = self.scanned;
            self.scanned = if row + 1 == board.size() { 0 } else { row + 1 };
            if self.next[2 * row + family] == UNLINKED
                && board.diagonals_of(row)[family] == position
            {
                self.link(position, 2 * row + family);
                return row;
            }
        }
    }
}
