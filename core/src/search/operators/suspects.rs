//! Finds attacked queens on a large board, with one bit for each row.
//!
//! A table of each diagonal's queens would cause most of such a board's cache misses. Instead a
//! queen becomes a *suspect* when it moves to a crowded diagonal, and stays one until it is found
//! unattacked. So of the queens on any diagonal, at most one is no suspect.
//!
//! A few suspects at a time take turns in a ring, each with the partner of its next swap. That
//! leaves time to fetch what the swap will read.

use crate::Random;
use crate::board::Board;
use crate::memory::Arena;
use crate::simd::prefetch;

/// From this size a board outgrows the processor's own cache. This decides the order of the draws,
/// so it is the same on every target.
pub(super) const LEAST_N: u32 = 1 << 16;

/// The swaps in the ring. A swap's columns are fetched when it enters, and its diagonals half way.
const RING: usize = 32;

#[derive(Clone, Copy, Default)]
struct Swap {
    row: u32,
    partner: u32,
}

pub(in crate::search) struct Suspects<'a> {
    /// A bit for each row, set while it waits for a place in the ring.
    waiting: &'a mut [u32],
    waiting_count: usize,
    /// The word of `waiting` that the ring is fed from. It goes round the board.
    word: usize,
    ring: [Swap; RING],
    front: usize,
    len: usize,
    /// The suspect that was drawn last, which is in neither place.
    drawn: Option<usize>,
}

impl<'a> Suspects<'a> {
    pub(super) fn carve(arena: &mut Arena<'a>, n: u32) -> Self {
        Self {
            waiting: arena.array(n.div_ceil(32)),
            waiting_count: 0,
            word: 0,
            ring: [Swap::default(); RING],
            front: 0,
            len: 0,
            drawn: None,
        }
    }

    pub(super) fn clear(&mut self) {
        self.waiting.fill(0);
        (self.waiting_count, self.len, self.drawn) = (0, 0, None);
    }

    /// Makes a row a suspect if its queen is attacked.
    #[cfg_attr(not(target_os = "none"), inline(always))]
    pub(super) fn examine(&mut self, board: &Board<'_>, row: usize) {
        let word = &mut self.waiting[row / 32];
        let added = u32::from(board.is_attacked(row)) << (row % 32) & !*word;
        *word |= added;
        self.waiting_count += usize::from(added != 0);
    }

    /// Hears that `row` and `partner` have exchanged their columns.
    #[inline]
    pub(super) fn swapped(&mut self, board: &Board<'_>, row: usize, partner: usize) {
        if self.drawn != Some(row) {
            self.examine(board, row);
        }
        self.examine(board, partner);
    }

    #[inline]
    fn take_waiting(&mut self) -> usize {
        while self.waiting[self.word] == 0 {
            self.word = if self.word + 1 == self.waiting.len() { 0 } else { self.word + 1 };
        }
        let word = &mut self.waiting[self.word];
        let row = 32 * self.word + word.trailing_zeros() as usize;
        *word &= *word - 1;
        self.waiting_count -= 1;
        row
    }

    #[cfg_attr(not(target_os = "none"), inline(always))]
    fn enter_ring(&mut self, board: &Board<'_>, row: usize, random: &mut Random) {
        let partner = random.other(board.size(), row);
        prefetch(board.columns(), partner);
        self.ring[(self.front + self.len) % RING] =
            Swap { row: row as u32, partner: partner as u32 };
        self.len += 1;
    }

    /// The next attacked suspect, and a random other row. The board must have conflicts.
    #[cfg_attr(not(target_os = "none"), inline(always))]
    pub(super) fn draw(&mut self, board: &Board<'_>, random: &mut Random) -> (usize, usize) {
        if let Some(row) = self.drawn.filter(|&row| board.is_attacked(row)) {
            self.enter_ring(board, row, random);
        }
        loop {
            while self.len < RING && self.waiting_count > 0 {
                let row = self.take_waiting();
                board.counters().prefetch(row, board.columns()[row]);
                self.enter_ring(board, row, random);
            }
            if cfg!(not(target_os = "none")) {
                let Swap { row, partner } = self.ring[(self.front + RING / 2) % RING];
                board.prefetch_swap(row as usize, partner as usize);
                board.counters().prefetch(partner as usize, board.columns()[partner as usize]);
            }
            let Swap { row, partner } = self.ring[self.front % RING];
            (self.front, self.len) = ((self.front + 1) % RING, self.len - 1);
            if board.is_attacked(row as usize) {
                self.drawn = Some(row as usize);
                return (row as usize, partner as usize);
            }
        }
    }
}

#[test]
fn at_most_one_queen_of_a_diagonal_is_no_suspect() {
    use std::collections::HashSet;
    use std::vec::Vec;

    for (n, shuffled) in [(5, true), (40, true), (300, true), (300, false)] {
        let (mut columns, mut random) = (Vec::from_iter(0..n), Random::new(n.into()));
        shuffled.then(|| random.permutation(&mut columns));
        let mut workspace = [[crate::Word::ZERO; 200]; 2];
        let [for_board, for_suspects] = &mut workspace;
        let mut board = Board::new(&mut columns, crate::Objective::Pairs, for_board).unwrap();
        let mut suspects = Suspects::carve(&mut Arena::new(for_suspects), n);
        suspects.clear();
        (0..board.size()).for_each(|row| suspects.examine(&board, row));
        for step in 0..3000 {
            let (row, partner) = match board.conflicts() == 0 || step % 50 == 0 {
                true => random.pair(board.size()),
                false => suspects.draw(&board, &mut random),
            };
            if board.swap_delta(row, partner) <= 0 || step % 25 == 0 {
                board.swap(row, partner);
                suspects.swapped(&board, row, partner);
            }
            let in_ring = (0..suspects.len).map(|at| suspects.ring[(suspects.front + at) % RING]);
            let turns = HashSet::<usize>::from_iter(
                in_ring.map(|swap| swap.row as usize).chain(suspects.drawn),
            );
            let waits = |row: usize| suspects.waiting[row / 32] >> (row % 32) & 1 == 1;
            let others = (0..board.size()).filter(|&row| !waits(row) && !turns.contains(&row));
            let mut taken = HashSet::new();
            assert!(others.flat_map(|row| board.diagonals_of(row)).all(|line| taken.insert(line)));
        }
    }
}
