//! A walk that keeps an index of its conflicts up to date, for moves that need an attacked queen.

use super::conflict_index::ConflictIndex;
use super::init::ROWS_PER_CALL;
use super::occupants::{Diagonal, Moved, Occupants};
use super::walk::Walk;
use crate::Random;
use crate::board::Board;
use crate::memory::Arena;
use crate::search::run::{Halt, Run};
use crate::search::setup::Setup;

pub(in crate::search) struct ConflictWalk<'a> {
    /// A change made through this walk bypasses the index, and must be undone.
    pub(in crate::search) plain: Walk<'a>,
    occupants: Occupants<'a>,
    index: ConflictIndex<'a>,
    /// While a new board is being indexed, the rows done.
    indexed: Option<usize>,
}

impl<'a> ConflictWalk<'a> {
    pub(in crate::search) fn carve(
        arena: &mut Arena<'a>,
        setup: &Setup<'_>,
        index: ConflictIndex<'a>,
    ) -> Self {
        let is_exact = matches!(index, ConflictIndex::Diagonals(_) | ConflictIndex::Queens(_));
        let n = if is_exact { setup.n } else { 0 };
        let (plain, occupants) = (Walk::carve(arena, setup), Occupants::carve(arena, n));
        Self { plain, occupants, index, indexed: None }
    }

    #[inline(always)]
    pub(in crate::search) fn board(&self) -> &Board<'a> {
        self.plain.board()
    }

    /// As `Walk::start`.
    pub(in crate::search) fn start(&mut self, run: &mut Run<'_>) -> Result<bool, Halt> {
        Ok((self.indexed.is_some() || self.plain.start(run)?) && self.build_index(run))
    }

    /// Goes on from another board.
    pub(in crate::search) fn load(&mut self, columns: &[u32], run: &mut Run<'_>) {
        self.plain.jump(|board| board.load(columns));
        while !self.build_index(run) {}
    }

    /// Indexes some rows of a new board, and returns whether they were the last.
    fn build_index(&mut self, run: &mut Run<'_>) -> bool {
        let (board, n, start) = (self.plain.board(), run.size(), self.indexed.unwrap_or(0));
        let rows = start..n.min(start + ROWS_PER_CALL);
        if start == 0 {
            self.occupants.clear();
            self.index.clear();
        }
        match &mut self.index {
            ConflictIndex::None => return true,
            ConflictIndex::Suspects(suspects) => {
                rows.clone().for_each(|row| suspects.examine(board, row));
            }
            _ => rows.clone().for_each(|row| self.enter(row)),
        }
        run.spend(rows.len());
        self.indexed = (rows.end < n).then_some(rows.end);
        self.indexed.is_none()
    }

    /// Enters a row of a new board in an exact index.
    #[inline]
    fn enter(&mut self, row: usize) {
        let board = self.plain.board();
        self.occupants.enter(board, row);
        for (family, position) in board.diagonals_of(row).into_iter().enumerate() {
            match &mut self.index {
                _ if board.counters().on(position) < 2 => {}
                ConflictIndex::Diagonals(crowded) => {
                    crowded.set(board.size(), family, position, true);
                }
                ConflictIndex::Queens(queens) => queens.add(row),
                _ => {}
            }
        }
    }

    /// Swaps two rows, which must be different if there is an index.
    #[inline]
    pub(in crate::search) fn swap(&mut self, a: usize, b: usize) {
        match &mut self.index {
            ConflictIndex::None => self.plain.swap(a, b),
            ConflictIndex::Suspects(suspects) => {
                self.plain.swap(a, b);
                suspects.swapped(self.plain.board(), a, b);
            }
            _ => self.swap_in_exact_index(a, b),
        }
    }

    #[inline]
    fn swap_in_exact_index(&mut self, a: usize, b: usize) {
        let (board, n) = (self.plain.board(), self.plain.board().size());
        let first = Moved { row: a, from: board.diagonals_of(a) };
        let second = Moved { row: b, from: board.diagonals_of(b) };
        self.plain.swap(a, b);
        let board = self.plain.board();
        [first, second].into_iter().for_each(|moved| self.occupants.relink(board, moved));
        for Moved { row, from } in [first, second] {
            for (family, position) in board.diagonals_of(row).into_iter().enumerate() {
                let is_crowded = |position| board.counters().on(position) > 1;
                match &mut self.index {
                    ConflictIndex::Diagonals(crowded) => {
                        let left = from[family];
                        let both_left = first.from[family] == second.from[family];
                        let was_shared = board.counters().on(left) == 1 || both_left;
                        if was_shared && !is_crowded(left) {
                            crowded.set(n, family, left, false);
                        }
                        if is_crowded(position) {
                            crowded.set(n, family, position, true);
                        }
                    }
                    ConflictIndex::Queens(queens) if is_crowded(position) => {
                        queens.arrive(
                            board,
                            &mut self.occupants,
                            row,
                            Diagonal { family, position },
                        );
                    }
                    _ => {}
                }
            }
        }
    }

    /// Whether `first_crowded` may be called.
    #[inline(always)]
    pub(super) fn knows_diagonals(&self) -> bool {
        matches!(self.index, ConflictIndex::Diagonals(_))
    }

    /// Calls `each` with the rows on the first crowded diagonal, as `Occupants::visit` does, and
    /// returns that diagonal. The board must have conflicts.
    #[inline]
    pub(super) fn first_crowded(&mut self, each: impl FnMut(usize)) -> Diagonal {
        let ConflictIndex::Diagonals(crowded) = &self.index else { unreachable!() };
        let board = self.plain.board();
        let first = crowded.first(board.size());
        self.occupants.visit(board, first, each);
        first
    }

    /// An attacked queen and a random other row. The index must be of queens or of suspects.
    #[cfg_attr(not(target_os = "none"), inline(always))]
    pub(in crate::search) fn draw_attacked(&mut self, random: &mut Random) -> (usize, usize) {
        match &mut self.index {
            ConflictIndex::Queens(queens) => queens.draw(self.plain.board(), random),
            ConflictIndex::Suspects(suspects) => suspects.draw(self.plain.board(), random),
            _ => unreachable!(),
        }
    }
}

/// Boards that begin on one diagonal have queens that are not linked.
#[test]
fn the_index_has_the_conflicts_that_a_scan_finds() {
    use std::vec::Vec;

    for (n, shuffled) in [(4, true), (9, true), (70, true), (70, false), (700, false)] {
        for by_diagonal in [true, false] {
            let settings = crate::Settings::new(crate::search::algorithms::LOCAL_SEARCH, n);
            let mut workspace = std::vec![crate::Word::ZERO; 9 * n as usize];
            let (arena, mut best) = (&mut Arena::new(&mut workspace), Vec::from_iter(0..n));
            let index = match by_diagonal {
                true => ConflictIndex::of_diagonals(arena, n),
                false => ConflictIndex::of_queens(arena, n),
            };
            let (mut walk, mut columns) =
                (ConflictWalk::carve(arena, &settings.setup(), index), best.clone());
            let (mut run, n) = (Run::new(&mut best, 1, false, [u64::MAX; 3]), n as usize);
            shuffled.then(|| run.random.permutation(&mut columns));
            walk.load(&columns, &mut run);
            for _ in 0..1500 {
                let (a, b) = run.random.pair(n);
                walk.swap(a, b);
                let attacked = Vec::from_iter((0..n).filter(|&row| walk.board().is_attacked(row)));
                match &walk.index {
                    _ if attacked.is_empty() => {}
                    ConflictIndex::Queens(queens) => {
                        assert!(attacked.iter().all(|&row| queens.contains(row)));
                        assert!(attacked.contains(&walk.draw_attacked(&mut run.random).0));
                    }
                    _ => {
                        let mut rows = std::collections::BTreeSet::new();
                        let Diagonal { family, position } =
                            walk.first_crowded(|row| assert!(rows.insert(row)));
                        let (board, middle) = (walk.board(), [n - 1, 3 * n - 2]);
                        let all = attacked.iter().flat_map(|&row| {
                            [0, 1].map(|family| (family, board.diagonals_of(row)[family]))
                        });
                        let crowded = all.filter(|&(_, at)| board.counters().on(at) > 1);
                        let first = crowded.min_by_key(|&(family, at)| {
                            (1 - family, at.abs_diff(middle[family]), at)
                        });
                        assert_eq!(first, Some((family, position)));
                        assert_eq!(rows.len() as u32, board.counters().on(position).min(64));
                        assert!(
                            rows.iter().all(|&row| board.diagonals_of(row)[family] == position)
                        );
                    }
                }
            }
        }
    }
}
