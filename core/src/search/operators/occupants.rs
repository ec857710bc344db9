//! Which queens stand on each diagonal, so that conflicts are found without a scan.

use bitvec::{order::Lsb0, view::BitView};

use super::walk::Walk;
use crate::Random;
use crate::board::Board;
use crate::memory::Arena;

const NONE: u32 = u32::MAX;

/// A doubly linked list for each diagonal. Diagonals are numbered by rank: row - column from the
/// main one outwards, and then row + column likewise, which is the order of the effective swap.
pub(in crate::search) struct Occupants<'a> {
    /// Each diagonal's first link. Link 2 * row + family stands for that row's queen.
    first: &'a mut [u32],
    /// The link before each, and the link after it.
    links: &'a mut [[u32; 2]],
    crowded: RankSet<'a>,
    /// Every attacked queen, and some that no longer are.
    suspects: &'a mut [u32],
    suspected: &'a mut [u32],
    suspect_count: usize,
}

impl<'a> Occupants<'a> {
    pub(in crate::search) fn carve(arena: &mut Arena<'a>, n: u32) -> Self {
        let diagonals = 2 * u64::from(n);
        Self {
            first: arena.array(2 * diagonals),
            links: arena.array(diagonals),
            crowded: RankSet::carve(arena, 2 * diagonals),
            suspects: arena.array(n),
            suspected: arena.array(n.div_ceil(32)),
            suspect_count: 0,
        }
    }

    pub(in crate::search) fn rebuild(&mut self, board: &Board<'_>) {
        self.first.fill(NONE);
        self.crowded.clear();
        self.suspected.fill(0);
        self.suspect_count = 0;
        (0..board.size()).for_each(|row| self.enter(board, row));
    }

    /// Swaps two different rows on the walk and here.
    #[inline]
    pub(in crate::search) fn swap(&mut self, walk: &mut Walk<'_>, a: usize, b: usize) {
        [a, b].into_iter().for_each(|row| self.leave(walk.board(), row));
        walk.swap(a, b);
        [a, b].into_iter().for_each(|row| self.enter(walk.board(), row));
    }

    /// The ranks of a queen's two diagonals.
    #[inline(always)]
    fn ranks(board: &Board<'_>, row: usize) -> [usize; 2] {
        let middle = board.size() - 1;
        let rank = |diagonal: usize| 2 * diagonal.abs_diff(middle) - usize::from(diagonal < middle);
        let [sum, difference] = board.counters().diagonals(row, board.columns()[row]);
        [rank(difference), 2 * board.size() + rank(sum)]
    }

    #[inline]
    fn enter(&mut self, board: &Board<'_>, row: usize) {
        for (link, rank) in (2 * row..).zip(Self::ranks(board, row)) {
            let next = core::mem::replace(&mut self.first[rank], link as u32);
            self.links[link] = [NONE, next];
            if next != NONE {
                self.links[next as usize][0] = link as u32;
                self.crowded.insert(rank);
                [row, next as usize / 2].into_iter().for_each(|row| self.suspect(row));
            }
        }
    }

    #[inline]
    fn leave(&mut self, board: &Board<'_>, row: usize) {
        for (link, rank) in (2 * row..).zip(Self::ranks(board, row)) {
            let [before, after] = self.links[link];
            *self
                .links
                .get_mut(before as usize)
                .map_or(&mut self.first[rank], |link| &mut link[1]) = after;
            if let Some(link) = self.links.get_mut(after as usize) {
                link[0] = before;
            }
            if (before != NONE || after != NONE) && self.rows(rank).nth(1).is_none() {
                self.crowded.remove(rank);
            }
        }
    }

    #[inline]
    fn suspect(&mut self, row: usize) {
        if !self.suspected.view_bits_mut::<Lsb0>().replace(row, true) {
            self.suspects[self.suspect_count] = row as u32;
            self.suspect_count += 1;
        }
    }

    #[inline]
    fn rows(&self, rank: usize) -> impl Iterator<Item = u32> {
        let link = |link: u32| Some(link).filter(|&link| link != NONE);
        core::iter::successors(link(self.first[rank]), move |&at| link(self.links[at as usize][1]))
            .map(|link| link / 2)
    }

    /// The rows of the queens on the crowded diagonal of lowest rank. The board has conflicts.
    #[inline]
    pub(in crate::search) fn first_crowded(&self) -> impl Iterator<Item = u32> {
        self.rows(self.crowded.first())
    }

    /// Draws evenly from the attacked queens. The board has conflicts.
    #[inline]
    pub(in crate::search) fn attacked(&mut self, board: &Board<'_>, random: &mut Random) -> usize {
        loop {
            let drawn = random.index(self.suspect_count);
            let row = self.suspects[drawn] as usize;
            if board.is_attacked(row) {
                return row;
            }
            self.suspect_count -= 1;
            self.suspects[drawn] = self.suspects[self.suspect_count];
            self.suspected.view_bits_mut::<Lsb0>().set(row, false);
        }
    }
}

/// A bit set that finds its lowest member quickly: each level has a bit for each word of the last.
struct RankSet<'a>([&'a mut [u64]; 3]);

impl<'a> RankSet<'a> {
    fn carve(arena: &mut Arena<'a>, len: u64) -> Self {
        Self([6, 12, 18].map(|shift| arena.array(len.div_ceil(1 << shift))))
    }

    fn clear(&mut self) {
        self.0.iter_mut().for_each(|level| level.fill(0));
    }

    #[inline]
    fn insert(&mut self, mut index: usize) {
        for level in &mut self.0 {
            level[index / 64] |= 1 << (index % 64);
            index /= 64;
        }
    }

    #[inline]
    fn remove(&mut self, mut index: usize) {
        for level in &mut self.0 {
            level[index / 64] &= !(1 << (index % 64));
            index /= 64;
            if level[index] != 0 {
                break;
            }
        }
    }

    #[inline]
    fn first(&self) -> usize {
        let top = self.0[2].iter().take_while(|&&word| word == 0).count();
        self.0
            .iter()
            .rev()
            .fold(top, |index, level| 64 * index + level[index].trailing_zeros() as usize)
    }
}
