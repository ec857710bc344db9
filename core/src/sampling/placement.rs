//! Fewer than n queens of which none attacks another, and the slides that rearrange them.
//!
//! A queen slides along her row to an empty column, or along her column to an empty row, if the
//! square is open. That needs two open diagonals where a swap needs four, and succeeds once in ten
//! tries even with a single queen missing. The same try undoes it, so any tries that are chosen
//! independently of the board leave all placements equally likely.

use super::marks::{CountOpenSquares, Marks};
use super::unbiased_random::UnbiasedRandom;
use crate::Level;
use crate::memory::Arena;

/// What a slide changes.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Line {
    Row,
    Column,
}

/// `rows` and `columns` are permutations. Their first `queens` slots pair up as queens, and the
/// later slots, the holes, list the empty lines.
pub(super) struct Placement<'a> {
    rows: &'a mut [u32],
    columns: &'a mut [u32],
    queens: usize,
    marks: Marks<'a>,
}

impl<'a> Placement<'a> {
    pub(super) fn lay_out(n: u32, arena: &mut Arena<'a>) -> Self {
        let marks = Marks::lay_out(n, arena);
        Self { rows: arena.array(n), columns: arena.array(n), queens: 0, marks }
    }

    /// Empties the board, and gives its rows and columns in order, for the caller to rearrange.
    pub(super) fn clear(&mut self) -> (&mut [u32], &mut [u32]) {
        self.queens = 0;
        self.marks.clear();
        for (line, (row, column)) in (0..).zip(self.rows.iter_mut().zip(&mut *self.columns)) {
            (*row, *column) = (line, line);
        }
        (self.rows, self.columns)
    }

    pub(super) fn n(&self) -> usize {
        self.rows.len()
    }

    pub(super) fn queens(&self) -> usize {
        self.queens
    }

    pub(super) fn holes(&self) -> usize {
        self.n() - self.queens
    }

    #[inline(always)]
    pub(super) fn random_hole(&self, random: &mut UnbiasedRandom) -> usize {
        self.queens + random.below(self.holes())
    }

    /// Adds a queen where the row of one hole meets the column of another, if that square is open.
    #[inline]
    pub(super) fn add(&mut self, row_hole: usize, column_hole: usize) -> bool {
        let (row, column) = (self.rows[row_hole], self.columns[column_hole]);
        let is_open = self.marks.is_open(row, column);
        if is_open {
            self.marks.flip(row, column);
            self.rows.swap(self.queens, row_hole);
            self.columns.swap(self.queens, column_hole);
            self.queens += 1;
        }
        is_open
    }

    pub(super) fn remove(&mut self, queen: usize) {
        self.marks.flip(self.rows[queen], self.columns[queen]);
        self.queens -= 1;
        self.rows.swap(queen, self.queens);
        self.columns.swap(queen, self.queens);
    }

    /// Moves a queen to the line of a hole, which takes her old line. The square must be open.
    #[inline(always)]
    pub(super) fn slide(&mut self, line: Line, queen: usize, hole: usize) {
        self.marks.flip(self.rows[queen], self.columns[queen]);
        match line {
            Line::Row => self.rows.swap(queen, hole),
            Line::Column => self.columns.swap(queen, hole),
        }
        self.marks.flip(self.rows[queen], self.columns[queen]);
    }

    /// Tries slides on a board that is not full, among slots that are a multiple of `stride` apart,
    /// and tells `on_slide` the queen and hole of each that is made.
    ///
    /// The tries run through the slots from a random start. Neighbouring slots are far apart on the
    /// board, so a short run mixes about as random tries would, without their draws and cache
    /// misses.
    #[inline(always)]
    pub(super) fn try_slides(
        &mut self,
        line: Line,
        stride: usize,
        tries: usize,
        random: &mut UnbiasedRandom,
        mut on_slide: impl FnMut(usize, usize),
    ) {
        let (queens, n, mut hole) = (self.queens, self.n(), self.random_hole(random));
        let (first_queen, first_hole) = (hole % stride, queens + (hole - queens) % stride);
        if first_queen >= queens {
            return;
        }
        let mut queen =
            first_queen + stride * random.below((queens - first_queen).div_ceil(stride));
        for _ in 0..tries {
            let (row, column) = if line == Line::Row { (hole, queen) } else { (queen, hole) };
            if self.marks.is_open(self.rows[row], self.columns[column]) {
                self.slide(line, queen, hole);
                on_slide(queen, hole);
            }
            queen = if queen + stride < queens { queen + stride } else { first_queen };
            hole = if hole + stride < n { hole + stride } else { first_hole };
        }
    }

    /// How many squares in the row of a hole could take a queen.
    #[inline]
    pub(super) fn count_open_squares(&self, hole: usize, level: Level) -> usize {
        let (row, empty) = (self.rows[hole], &self.columns[self.queens..]);
        if empty.len() <= 8 + self.n() / 256 {
            return empty.iter().filter(|&&column| self.marks.is_open(row, column)).count();
        }
        level.run(CountOpenSquares { marks: &self.marks, row })
    }

    /// Writes a full board as the column of each row.
    pub(super) fn write(&self, board: &mut [u32]) {
        for (&row, &column) in self.rows.iter().zip(&*self.columns) {
            board[row as usize] = column;
        }
    }
}

#[test]
fn every_level_counts_open_squares_as_the_definition_does() {
    for n in [20, 32, 33, 511, 512, 513, 1100] {
        let mut workspace = [crate::Word::ZERO; 2000];
        let mut placement = Placement::lay_out(n, &mut Arena::new(&mut workspace));
        let mut random = UnbiasedRandom::new(n.into(), 0);
        placement.clear();
        for _ in 0..n {
            placement.add(placement.random_hole(&mut random), placement.random_hole(&mut random));
        }
        let Placement { rows, columns, queens, .. } = &placement;
        for hole in (*queens..n as usize).step_by(n as usize / 50 + 1) {
            let is_safe = |&&column: &&u32| {
                (0..*queens).all(|q| rows[q].abs_diff(rows[hole]) != columns[q].abs_diff(column))
            };
            let expected = columns[*queens..].iter().filter(is_safe).count();
            for level in Level::supported() {
                let kernel = CountOpenSquares { marks: &placement.marks, row: rows[hole] };
                assert_eq!(
                    [level.run(kernel), placement.count_open_squares(hole, level)],
                    [expected; 2]
                );
            }
        }
    }
}
