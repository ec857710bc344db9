//! Which queens stand on each diagonal, so that conflicts are found without a scan.
//!
//! Each family of diagonals is a hash table of chains, and a queen is a link in one chain of each.
//! Taking a link out walks its chain, so a diagonal with very many queens has only some of them
//! linked. A scan finds the others when they are wanted.
//!
//! Each step along a chain is a wait for memory on a large board. So there, a queen that has moved
//! waits in its old chains for a few swaps, while those are fetched.

use super::lookahead::{is_large, prefetches};
use crate::board::Board;
use crate::memory::Arena;
use crate::simd::prefetch;

/// The end of a chain.
const END: u32 = u32::MAX;
/// What follows a queen that is in no chain.
const UNLINKED: u32 = u32::MAX - 1;

const WAITING: usize = 8;

/// A family and a position, as `Counters::diagonals` gives them.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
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
    /// The first link of each chain, sums before differences. Link 2 * row + family stands for that
    /// row's queen.
    first: &'a mut [u32],
    next: &'a mut [u32],
    /// The most queens of one diagonal that are linked.
    most: u32,
    /// The row at which the last scan for a queen that is not linked ended.
    scanned: usize,
    /// A ring of the rows that wait, or `END`, with their old chains.
    waiting: [u32; WAITING],
    chains: [[usize; 2]; WAITING],
    oldest: usize,
}

impl<'a> Occupants<'a> {
    pub(super) fn carve(arena: &mut Arena<'a>, n: u32) -> Self {
        let chains = if is_large(n as usize) { n - n / 4 } else { 2 * n };
        let (first, next) = (arena.array(2 * chains), arena.array(2 * n));
        Self {
            first,
            next,
            most: Self::most(n),
            scanned: 0,
            waiting: [END; WAITING],
            chains: [[0; 2]; WAITING],
            oldest: 0,
        }
    }

    /// The most rows that `visit` gives. The root of n balances the cost of chains and of scans.
    pub(super) fn most(n: u32) -> u32 {
        (1 << (n.max(1).ilog2() / 2)).max(64).min(n)
    }

    /// Empties a part of the chains. Ranges that cover all rows empty them all.
    pub(super) fn clear_part(&mut self, rows: core::ops::Range<usize>) {
        let [start, end] = [rows.start, rows.end].map(|row| (4 * row).min(self.first.len()));
        self.first[start..end].fill(END);
        (self.scanned, self.waiting) = (0, [END; WAITING]);
    }

    /// On a small board each diagonal has a chain of its own. On a large one, a short diagonal shares
    /// with the long one that goes on from it on a torus, which makes all chains alike.
    #[cfg_attr(not(target_os = "none"), inline(always))]
    fn chain(&self, board: &Board<'_>, family: usize, position: usize) -> usize {
        if !is_large(board.size()) {
            return position;
        }
        let (n, diagonal) = (board.size(), position - family * (2 * board.size() - 1));
        let around = diagonal.min(diagonal.wrapping_sub(n));
        family * (self.first.len() / 2) + (around - around / 4).min(self.first.len() / 2 - 1)
    }

    /// Starts to bring the chains of a square into cache.
    #[inline(always)]
    pub(super) fn prefetch(&self, board: &Board<'_>, row: usize, column: u32) {
        for (family, position) in board.counters().diagonals(row, column).into_iter().enumerate() {
            prefetch(self.first, self.chain(board, family, position));
        }
    }

    /// Starts to fetch the link so many `steps` along a chain, whose earlier ones should be in
    /// cache, and returns it.
    #[inline(always)]
    fn prefetch_link(&self, chain: usize, steps: usize) -> usize {
        let after = |link: u32| self.next.get(link as usize).copied().unwrap_or(END);
        let link = (0..steps).fold(self.first[chain], |link, _| after(link));
        let link = if link == END { 0 } else { link as usize };
        prefetch(self.next, link);
        link
    }

    /// Starts to fetch such a link of a diagonal's chain, and its queen, for `visit`.
    #[inline(always)]
    pub(super) fn prefetch_queen(&self, board: &Board<'_>, diagonal: Diagonal, steps: usize) {
        let chain = self.chain(board, diagonal.family, diagonal.position);
        prefetch(board.columns(), self.prefetch_link(chain, steps) / 2);
    }

    /// Links a queen that the board has counted.
    #[inline]
    pub(super) fn enter(&mut self, board: &Board<'_>, row: usize) {
        for (family, position) in board.diagonals_of(row).into_iter().enumerate() {
            self.next[2 * row + family] = UNLINKED;
            if board.counters().on(position) <= self.most {
                self.link(self.chain(board, family, position), 2 * row + family);
            }
        }
    }

    #[cfg_attr(not(target_os = "none"), inline(always))]
    fn link(&mut self, chain: usize, link: usize) {
        self.next[link] = core::mem::replace(&mut self.first[chain], link as u32);
    }

    /// Moves the two queens of a swap to their new chains, at once or after their wait.
    #[inline]
    pub(super) fn moved(&mut self, board: &Board<'_>, moves: [Moved; 2]) {
        // A row that waits already will be linked where it stands when its turn comes.
        let is_waiting = |row| is_large(board.size()) && self.waiting.contains(&(row as u32));
        let waits = moves.map(|moved| is_waiting(moved.row));
        for (Moved { row, from: [sum, difference] }, waits) in moves.into_iter().zip(waits) {
            let chains = [self.chain(board, 0, sum), self.chain(board, 1, difference)];
            if !is_large(board.size()) {
                self.relink(board, row, chains);
            } else if !waits {
                self.wait(board, row, chains);
            }
        }
    }

    #[inline]
    fn wait(&mut self, board: &Board<'_>, row: usize, chains: [usize; 2]) {
        let at = self.oldest % WAITING;
        if prefetches(board.size()) {
            chains.into_iter().for_each(|chain| prefetch(self.first, chain));
            self.prefetch(board, row, board.columns()[row]);
            prefetch(self.next, 2 * row);
            for (steps, later) in [6, 4, 2].into_iter().enumerate() {
                for chain in self.chains[(at + later) % WAITING] {
                    self.prefetch_link(chain, steps);
                }
            }
        }
        if self.waiting[at] != END {
            self.relink(board, self.waiting[at] as usize, self.chains[at]);
        }
        (self.waiting[at], self.chains[at], self.oldest) = (row as u32, chains, at + 1);
    }

    #[inline]
    fn relink(&mut self, board: &Board<'_>, row: usize, chains: [usize; 2]) {
        for (link, chain) in (2 * row..).zip(chains) {
            let after = self.next[link];
            if after != UNLINKED {
                let mut before = &mut self.first[chain];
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
        let Diagonal { family, position } = diagonal;
        let mut link = self.first[self.chain(board, family, position)];
        let mut wanted = board.counters().on(position).min(self.most);
        let is_there = |row| board.diagonals_of(row)[family] == position;
        let waits = is_large(board.size());
        for &row in self.waiting.iter().filter(|_| waits) {
            if wanted > 0 && row != END && is_there(row as usize) {
                each(row as usize);
                wanted -= 1;
            }
        }
        while wanted > 0 {
            let row = match link {
                END => self.scan_for(board, family, position),
                _ => link as usize / 2,
            };
            link = self.next.get(link as usize).copied().unwrap_or(END);
            if is_there(row) && !(waits && self.waiting.contains(&(row as u32))) {
                each(row);
                wanted -= 1;
            }
        }
    }

    /// Links another queen of a diagonal, and returns its row. The diagonal must have a queen that
    /// is neither linked nor waiting.
    #[cold]
    fn scan_for(&mut self, board: &Board<'_>, family: usize, position: usize) -> usize {
        loop {
            let row = self.scanned;
            self.scanned = if row + 1 == board.size() { 0 } else { row + 1 };
            if self.next[2 * row + family] == UNLINKED
                && board.diagonals_of(row)[family] == position
                && !self.waiting.contains(&(row as u32))
            {
                self.link(self.chain(board, family, position), 2 * row + family);
                return row;
            }
        }
    }
}
