//! A *frame* is the board at one depth of the search: a mask of open squares for every open row
//! and every open column. This file lays frames out, and places a queen in one.
//!
//! Sixteen lines share a group of vectors: their tags, then their masks a word at a time. A word
//! holds 31 squares, so that a shift that is capped at 31 clears nothing for a square outside it.

use crate::completion::reason::Direction;
use crate::completion::residual::ResidualBoard;
use crate::memory::Arena;
use crate::simd::{LANES, Lanes, Vector};

const BITS: usize = 31;

/// The tag of a line that has its queen. Any other's tag is its number.
const FILLED: u32 = u32::MAX;

/// The layout of a frame. Lines are numbered rows first, and the columns begin on a whole vector.
#[derive(Clone, Copy)]
pub(crate) struct Shape {
    pub(crate) open: usize,
    /// Groups for the rows, and as many for the columns.
    groups: usize,
    pub(crate) words: usize,
}

impl Shape {
    pub(crate) fn new(open: usize) -> Self {
        Self { open, groups: open.div_ceil(LANES), words: open.div_ceil(BITS) }
    }

    pub(crate) fn lines(self) -> usize {
        (2 * self.groups).saturating_mul(LANES)
    }

    /// The vectors of a frame.
    pub(crate) fn len(self) -> usize {
        (2 * self.groups).saturating_mul(self.words + 1)
    }

    /// The number in a frame of an open row or column.
    pub(crate) fn line(self, direction: Direction, index: usize) -> usize {
        direction as usize * self.groups * LANES + index
    }

    pub(crate) fn direction_and_index(self, line: usize) -> (Direction, usize) {
        let first_column = self.groups * LANES;
        (if line < first_column { Direction::Row } else { Direction::Column }, line % first_column)
    }

    /// The row and the column of a line's square.
    #[inline(always)]
    pub(crate) fn crossing(self, line: usize, square: usize) -> [usize; 2] {
        line.checked_sub(self.groups * LANES).map_or([line, square], |column| [square, column])
    }

    #[inline(always)]
    fn mask(self, frame: &[Lanes], line: usize, word: usize) -> u32 {
        frame[line / LANES * (self.words + 1) + 1 + word][line % LANES]
    }

    #[inline(always)]
    pub(crate) fn squares(self, frame: &[Lanes], line: usize) -> u32 {
        (0..self.words).map(|word| self.mask(frame, line, word).count_ones()).sum()
    }

    /// The first open square of a line from `square` on, going round. The line must have one.
    #[inline(always)]
    pub(crate) fn next_square(self, frame: &[Lanes], line: usize, square: usize) -> usize {
        let square = if square < self.open { square } else { 0 };
        let mut word = square / BITS;
        let mut mask = self.mask(frame, line, word) & u32::MAX << (square % BITS);
        while mask == 0 {
            word = if word + 1 == self.words { 0 } else { word + 1 };
            mask = self.mask(frame, line, word);
        }
        word * BITS + mask.trailing_zeros() as usize
    }

    /// Whether a line has its queen. Its mask then means nothing.
    #[inline(always)]
    pub(crate) fn is_filled(self, frame: &[Lanes], line: usize) -> bool {
        frame[line / LANES * (self.words + 1)][line % LANES] == FILLED
    }

    /// The open squares of a line, in order.
    #[inline(always)]
    pub(crate) fn open_squares(self, frame: &[Lanes], line: usize) -> impl Iterator<Item = usize> {
        let (mut word, mut mask) = (0, self.mask(frame, line, 0));
        core::iter::from_fn(move || {
            while mask == 0 {
                word += 1;
                mask = (word < self.words).then(|| self.mask(frame, line, word))?;
            }
            let square = word * BITS + mask.trailing_zeros() as usize;
            mask &= mask - 1;
            Some(square)
        })
    }

    /// The line to branch on in a frame.
    #[inline(always)]
    pub(crate) fn choose<V: Vector>(self, frame: &[Lanes], inverse_weights: &[Lanes]) -> usize {
        let mut choice = Choice::<V>::new(self);
        for (group, &inverse_weights) in frame.chunks_exact(self.words + 1).zip(inverse_weights) {
            let mut squares = V::splat(0);
            for &mask in &group[1..] {
                squares = squares.add(V::new(mask).count_ones());
            }
            choice.consider(V::new(group[0]), squares, V::new(inverse_weights));
        }
        choice.line()
    }

    /// Makes `to` the frame `from` with one more queen, and returns its line to branch on.
    #[inline(always)]
    pub(crate) fn place<V: Vector>(
        self,
        residual: &ResidualBoard<'_>,
        (from, to): (&[Lanes], &mut [Lanes]),
        [row, column]: [usize; 2],
        inverse_weights: &[Lanes],
    ) -> usize {
        let (one, mut choice) = (V::splat(1), Choice::<V>::new(self));
        let size = self.words + 1;
        let mut groups =
            from.chunks_exact(size).zip(to.chunks_exact_mut(size)).zip(inverse_weights);
        let (rows, columns) = (&residual.rows, &residual.columns);
        for (parallel, crossing, own, other) in
            [(rows, columns, row, column), (columns, rows, column, row)]
        {
            let (own, across) = (V::splat(parallel.open[own]), V::splat(crossing.open[other]));
            for (&lines, ((from, to), &inverse_weights)) in
                parallel.open.as_chunks().0.iter().zip(&mut groups)
            {
                let distance = V::new(lines).sub(own);
                let mut hits = [across.add(distance), across.sub(distance), V::splat(other as u32)];
                if residual.open < residual.n {
                    hits[0] = V::gather(crossing.indices, hits[0]);
                    hits[1] = V::gather(crossing.indices, hits[1]);
                }
                let mut squares = V::splat(0);
                for word in 1..size {
                    let mut mask = V::new(from[word]);
                    for hit in &mut hits {
                        mask = mask.without(one.shl(hit.min(V::splat(BITS as u32))));
                        *hit = hit.sub(V::splat(BITS as u32));
                    }
                    to[word] = mask.lanes();
                    squares = squares.add(mask.count_ones());
                }
                let tags = V::new(from[0]).or(distance.min(one).sub(one));
                to[0] = tags.lanes();
                choice.consider(tags, squares, V::new(inverse_weights));
            }
        }
        choice.line()
    }
}

/// The frame in which only the problem's own queens stand.
pub(crate) struct Root<'a> {
    pub(crate) shape: Shape,
    pub(crate) frame: &'a mut [Lanes],
    filled: usize,
}

impl<'a> Root<'a> {
    pub(crate) fn carve(arena: &mut Arena<'a>, open: usize) -> Self {
        let shape = Shape::new(open);
        Self { shape, frame: arena.aligned_array(shape.len() as u64), filled: 0 }
    }

    /// Fills lines until the budget is spent, and returns whether all are done.
    pub(crate) fn fill(&mut self, residual: &ResidualBoard<'_>, budget: &mut i64) -> bool {
        let shape = self.shape;
        while self.filled < shape.lines() && *budget > 0 {
            let (line, lane) = (self.filled, self.filled % LANES);
            let group = &mut self.frame[line / LANES * (shape.words + 1)..][..shape.words + 1];
            group.iter_mut().for_each(|plane| plane[lane] = 0);
            let real = line % (shape.groups * LANES) < shape.open;
            group[0][lane] = if real { line as u32 } else { FILLED };
            for square in (0..shape.open).filter(|_| real) {
                let [row, column] = shape.crossing(line, square);
                let open = residual.allows(row, column);
                group[1 + square / BITS][lane] |= u32::from(open) << (square % BITS);
            }
            (self.filled, *budget) = (line + 1, *budget - 1 - shape.open as i64 / 2);
        }
        self.filled == shape.lines()
    }
}

/// Finds the line to branch on. Each lane keeps its least key: a score, with a tag in its low bits.
struct Choice<V> {
    least: V,
    tag_mask: u32,
}

impl<V: Vector> Choice<V> {
    #[inline(always)]
    fn new(shape: Shape) -> Self {
        Self { least: V::splat(FILLED), tag_mask: (shape.lines().next_power_of_two() - 1) as u32 }
    }

    /// A line with no square comes first, then those with one, then the rest by dom/wdeg.
    #[inline(always)]
    fn consider(&mut self, tags: V, squares: V, inverse_weights: V) {
        let if_forced = squares.sub(V::splat(1)).shl(V::splat(12)).or(V::splat(1));
        let score =
            squares.shl(V::splat(7)).min(if_forced).min(V::splat(1 << 18)).mul(inverse_weights);
        // As a float, a score of any size keeps its order without its low bits.
        self.least = self.least.min(score.float_bits().without(V::splat(self.tag_mask)).or(tags));
    }

    /// The result is meaningless if every line is filled.
    #[inline(always)]
    fn line(self) -> usize {
        (self.least.least() & self.tag_mask) as usize
    }
}
