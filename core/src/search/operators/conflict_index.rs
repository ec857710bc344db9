//! Indexes that find a conflict without a scan: the first crowded diagonal, or a random attacked
//! queen. `ConflictWalk` tells them of the diagonals whose counts change.

use super::occupants::{Diagonal, Occupants};
use super::suspects::{self, Suspects};
use crate::Random;
use crate::board::Board;
use crate::memory::Arena;
use crate::random::skipping;

#[allow(clippy::large_enum_variant, reason = "a search has one index, and no allocator")]
pub(in crate::search) enum ConflictIndex<'a> {
    None,
    Diagonals(CrowdedDiagonals<'a>),
    Queens(AttackedQueens<'a>),
    /// On a large board, this takes the place of the other two.
    Suspects(Suspects<'a>),
}

impl<'a> ConflictIndex<'a> {
    pub(in crate::search) fn of_diagonals(arena: &mut Arena<'a>, n: u32) -> Self {
        match n {
            suspects::LEAST_N.. => Self::Suspects(Suspects::carve(arena, n)),
            _ => Self::Diagonals(CrowdedDiagonals::carve(arena, n)),
        }
    }

    pub(in crate::search) fn of_queens(arena: &mut Arena<'a>, n: u32) -> Self {
        match n {
            suspects::LEAST_N.. => Self::Suspects(Suspects::carve(arena, n)),
            _ => Self::Queens(AttackedQueens::carve(arena, n)),
        }
    }

    pub(super) fn clear(&mut self) {
        match self {
            Self::None => {}
            Self::Diagonals(crowded) => crowded.clear(),
            Self::Queens(queens) => queens.clear(),
            Self::Suspects(suspects) => suspects.clear(),
        }
    }
}

/// The crowded diagonals, in the order of the effective swap: row - column from the main one
/// outwards, and then row + column likewise.
///
/// It is a bit set that finds its first member quickly: each level has a bit for each word of the
/// one before. Below `suspects::LEAST_N`, the last level is a single word.
pub(in crate::search) struct CrowdedDiagonals<'a>([&'a mut [u64]; 3]);

impl<'a> CrowdedDiagonals<'a> {
    fn carve(arena: &mut Arena<'a>, n: u32) -> Self {
        Self([6, 12, 18].map(|shift| arena.array((4 * n).div_ceil(1 << shift))))
    }

    fn clear(&mut self) {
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

    /// The first crowded diagonal. The board must have conflicts.
    #[inline]
    pub(super) fn first(&self, n: usize) -> Diagonal {
        let levels = self.0.iter().rev();
        let rank =
            levels.fold(0, |index, level| 64 * index + level[index].trailing_zeros() as usize);
        let (family, outward) = if rank < 2 * n { (1, rank) } else { (0, rank - 2 * n) };
        let middle = n - 1 + family * (2 * n - 1);
        let position =
            if outward % 2 == 1 { middle - outward.div_ceil(2) } else { middle + outward / 2 };
        Diagonal { family, position }
    }
}

/// A list of every attacked queen, and of some that no longer are. `draw` drops those in passing.
pub(in crate::search) struct AttackedQueens<'a> {
    rows: &'a mut [u32],
    /// A bit for each row, set while it is in the list.
    listed: &'a mut [u32],
    count: usize,
}

impl<'a> AttackedQueens<'a> {
    fn carve(arena: &mut Arena<'a>, n: u32) -> Self {
        Self { rows: arena.array(n), listed: arena.array(n.div_ceil(32)), count: 0 }
    }

    fn clear(&mut self) {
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

    /// Draws evenly from the attacked queens, and a partner from the other rows. The board must
    /// have conflicts.
    #[inline]
    pub(super) fn draw(&mut self, board: &Board<'_>, random: &mut Random) -> (usize, usize) {
        loop {
            let (place, other) = (random.index(self.count), random.index(board.size() - 1));
            let row = self.rows[place] as usize;
            if board.is_attacked(row) {
                return (row, skipping(row, other));
            }
            self.count -= 1;
            self.rows[place] = self.rows[self.count];
            self.listed[row / 32] ^= 1 << (row % 32);
        }
    }
}
