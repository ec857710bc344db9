//! Indexes that find a conflict without a scan: the first crowded diagonal, or a random attacked
//! queen. `ConflictWalk` tells them of the diagonals whose counts change.

use super::lookahead::{Lookahead, is_large, prefetches, scaled};
use super::occupants::{Diagonal, Occupants};
use crate::Random;
use crate::board::Board;
use crate::memory::Arena;
use crate::random::skipping;
use crate::simd::prefetch;

pub(in crate::search) enum ConflictIndex<'a> {
    None,
    Diagonals(CrowdedDiagonals<'a>),
    Queens(AttackedQueens<'a>),
}

/// The crowded diagonals, in the order of the effective swap: row - column from the main one
/// outwards, and then row + column likewise.
///
/// It is a bit set that finds its first member quickly: each level has a bit for each word of the
/// one before.
pub(in crate::search) struct CrowdedDiagonals<'a>([&'a mut [u64]; 4]);

impl<'a> CrowdedDiagonals<'a> {
    pub(in crate::search) fn carve(arena: &mut Arena<'a>, n: u32) -> Self {
        Self([6, 12, 18, 24].map(|shift| arena.array((4 * u64::from(n)).div_ceil(1 << shift))))
    }

    pub(super) fn clear(&mut self) {
        self.0.iter_mut().for_each(|level| level.fill(0));
    }

    /// Records whether the diagonal at `position` is crowded.
    #[cfg_attr(not(target_os = "none"), inline)]
    #[cfg_attr(target_os = "none", inline(never))]
    pub(super) fn set(&mut self, n: usize, family: usize, position: usize, crowded: bool) {
        let middle = n - 1 + family * (2 * n - 1);
        let outward = 2 * position.abs_diff(middle) - usize::from(position < middle);
        let mut index = (1 - family) * 2 * n + outward;
        for level in &mut self.0 {
            let (word, bit) = (&mut level[index / 64], 1 << (index % 64));
            let others = *word & !bit;
            *word = if crowded { others | bit } else { others };
            if others != 0 {
                break;
            }
            index /= 64;
        }
    }

    /// The first crowded diagonal, and some that follow it. The board must have conflicts.
    #[inline]
    pub(super) fn first(&self, n: usize) -> impl Iterator<Item = Diagonal> {
        let top = self.0[3].iter().take_while(|&&word| word == 0).count();
        let levels = self.0[1..].iter().rev();
        let word =
            levels.fold(top, |index, level| 64 * index + level[index].trailing_zeros() as usize);
        let rest = |&bits: &u64| Some(bits & (bits - 1)).filter(|&rest| rest != 0);
        core::iter::successors(Some(self.0[0][word]), rest).map(move |bits| {
            let rank = 64 * word + bits.trailing_zeros() as usize;
            let (family, outward) = if rank < 2 * n { (1, rank) } else { (0, rank - 2 * n) };
            let middle = n - 1 + family * (2 * n - 1);
            let position =
                if outward % 2 == 1 { middle - outward.div_ceil(2) } else { middle + outward / 2 };
            Diagonal { family, position }
        })
    }
}

/// A list of every attacked queen, and of some that no longer are. `draw` drops those in passing.
pub(in crate::search) struct AttackedQueens<'a> {
    rows: &'a mut [u32],
    /// A bit for each row, set while it is in the list.
    listed: &'a mut [u32],
    count: usize,
    ahead: Lookahead,
}

impl<'a> AttackedQueens<'a> {
    pub(in crate::search) fn carve(arena: &mut Arena<'a>, n: u32) -> Self {
        Self {
            rows: arena.array(n),
            listed: arena.array(n.div_ceil(32)),
            count: 0,
            ahead: Lookahead::default(),
        }
    }

    pub(super) fn clear(&mut self) {
        self.listed.fill(0);
        self.count = 0;
    }

    #[inline]
    pub(super) fn contains(&self, row: usize) -> bool {
        self.listed[row / 32] >> (row % 32) & 1 == 1
    }

    #[inline]
    pub(super) fn add(&mut self, row: usize) {
        if !self.contains(row) {
            self.listed[row / 32] ^= 1 << (row % 32);
            self.rows[self.count] = row as u32;
            self.count += 1;
        }
    }

    /// Lists the queens that are attacked now that a swap has brought `row` to a crowded diagonal.
    #[inline]
    pub(super) fn arrive(
        &mut self,
        board: &Board<'_>,
        occupants: &mut Occupants<'_>,
        row: usize,
        diagonal: Diagonal,
    ) {
        // A swap brings at most two queens. If there are four, the others were attacked before.
        if board.counters().on(diagonal.position) < 4 {
            occupants.visit(board, diagonal, |row| self.add(row));
        }
        self.add(row);
    }

    /// The place in the list that these random bits choose. On a large board it may be past the
    /// end, but small changes to the list do not move it, so it can be prefetched.
    #[inline(always)]
    fn place(&self, bits: usize, n: usize) -> usize {
        match is_large(n) {
            true => bits & (self.count.next_power_of_two() - 1),
            false => scaled(bits, self.count),
        }
    }

    /// Draws evenly from the attacked queens, and a partner from the other rows. The board must
    /// have conflicts.
    #[inline]
    pub(super) fn draw(&mut self, board: &Board<'_>, random: &mut Random) -> (usize, usize) {
        let n = board.size();
        self.ahead.begin(n, random);
        loop {
            if prefetches(n) {
                self.prefetch_draws(board);
            }
            let [bits, other] = [self.ahead.take(n, random), self.ahead.take(n, random)];
            let (place, other) = (self.place(bits, n), scaled(other, n - 1));
            let Some(row) = self.rows[..self.count].get(place).map(|&row| row as usize) else {
                continue;
            };
            if board.is_attacked(row) {
                return (row, skipping(row, other));
            }
            self.count -= 1;
            self.rows[place] = self.rows[self.count];
            self.listed[row / 32] ^= 1 << (row % 32);
        }
    }

    /// Prefetches in three stages: the list's entry 15 draws ahead, the two queens 10 draws ahead,
    /// and their diagonals 5 draws ahead.
    #[inline(always)]
    fn prefetch_draws(&self, board: &Board<'_>) {
        let (rows, n) = (&self.rows[..self.count], board.size());
        let place = |draws: usize| self.place(self.ahead.bits(2 * draws), n);
        let queens = |draws| {
            let other = self.ahead.below(2 * draws + 1, n - 1);
            rows.get(place(draws)).map(|&row| [row as usize, skipping(row as usize, other)])
        };
        prefetch(rows, place(15).min(self.count));
        if let Some(pair) = queens(10) {
            pair.into_iter().for_each(|row| prefetch(board.columns(), row));
        }
        if let Some([row, partner]) = queens(5) {
            for (a, b) in [(row, row), (partner, partner), (row, partner), (partner, row)] {
                board.counters().prefetch(a, board.columns()[b]);
            }
        }
    }
}
