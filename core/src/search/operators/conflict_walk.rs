//! A walk that keeps an index of its conflicts up to date, for moves that need an attacked queen.

use super::conflict_index::ConflictIndex;
use super::init::ROWS_PER_CALL;
use super::lookahead::prefetches;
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
    /// While a new board is being indexed, the steps done: n clear the index, and n enter the rows.
    indexed: Option<usize>,
}

impl<'a> ConflictWalk<'a> {
    pub(in crate::search) fn carve(
        arena: &mut Arena<'a>,
        setup: &Setup<'_>,
        index: ConflictIndex<'a>,
    ) -> Self {
        let n = if matches!(index, ConflictIndex::None) { 0 } else { setup.n };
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
        let end = (2 * n).min(start + ROWS_PER_CALL);
        match &mut self.index {
            ConflictIndex::None => return true,
            ConflictIndex::Diagonals(crowded) if start == 0 => crowded.clear(),
            ConflictIndex::Queens(queens) if start == 0 => queens.clear(),
            _ => {}
        }
        self.occupants.clear_part(start.min(n)..end.min(n));
        for row in start.saturating_sub(n)..end.saturating_sub(n) {
            if let Some(&soon) = board.columns().get(row + 16).filter(|_| prefetches(n)) {
                board.counters().prefetch(row + 16, soon);
                self.occupants.prefetch(board, row + 16, soon);
            }
            self.occupants.enter(board, row);
            for (family, position) in board.diagonals_of(row).into_iter().enumerate() {
                match &mut self.index {
                    _ if board.counters().on(position) < 2 => {}
                    ConflictIndex::Diagonals(crowded) => crowded.set(n, family, position, true),
                    ConflictIndex::Queens(queens) => queens.add(row),
                    ConflictIndex::None => {}
                }
            }
        }
        run.spend((end - start) / 2);
        self.indexed = (end < 2 * n).then_some(end);
        self.indexed.is_none()
    }

    /// Swaps two rows, which must be different if there is an index.
    #[inline]
    pub(in crate::search) fn swap(&mut self, a: usize, b: usize) {
        if matches!(self.index, ConflictIndex::None) {
            return self.plain.swap(a, b);
        }
        let (board, n) = (self.plain.board(), self.plain.board().size());
        let first = Moved { row: a, from: board.diagonals_of(a) };
        let second = Moved { row: b, from: board.diagonals_of(b) };
        self.plain.swap(a, b);
        let board = self.plain.board();
        self.occupants.moved(board, [first, second]);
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

    /// Calls `each` with the rows on the first crowded diagonal, as `Occupants::visit` does, and
    /// returns that diagonal. The board must have conflicts, and the index must be of diagonals.
    #[inline]
    pub(super) fn first_crowded(&mut self, each: impl FnMut(usize)) -> Diagonal {
        let ConflictIndex::Diagonals(crowded) = &self.index else { unreachable!() };
        let (board, n) = (self.plain.board(), self.plain.board().size());
        let mut coming = crowded.first(n);
        let first = coming.next().unwrap_or_default();
        if prefetches(n) {
            for (later, steps) in coming.zip([2, 1, 0]) {
                self.occupants.prefetch_queen(board, later, steps);
            }
        }
        self.occupants.visit(board, first, each);
        first
    }

    /// As `AttackedQueens::draw`. The index must be of queens.
    #[inline]
    pub(in crate::search) fn draw_attacked(&mut self, random: &mut Random) -> (usize, usize) {
        let ConflictIndex::Queens(queens) = &mut self.index else { unreachable!() };
        queens.draw(self.plain.board(), random)
    }
}

/// Boards that begin on one diagonal have queens that are not linked.
#[test]
fn the_index_has_the_conflicts_that_a_scan_finds() {
    use std::vec::Vec;

    use super::conflict_index::{AttackedQueens, CrowdedDiagonals};

    for (n, shuffled) in [(4, true), (9, true), (70, true), (70, false), (700, false)] {
        for by_diagonal in [true, false] {
            let settings = crate::Settings::new(crate::search::algorithms::LOCAL_SEARCH, n);
            let mut workspace = std::vec![crate::Word::ZERO; 9 * n as usize];
            let (arena, mut best) = (&mut Arena::new(&mut workspace), Vec::from_iter(0..n));
            let index = match by_diagonal {
                true => ConflictIndex::Diagonals(CrowdedDiagonals::carve(arena, n)),
                false => ConflictIndex::Queens(AttackedQueens::carve(arena, n)),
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
