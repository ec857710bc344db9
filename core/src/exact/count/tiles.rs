//! Cuts a count into tiles, and weighs each cell so that symmetric copies are counted once.
//!
//! A cell says which even rows, odd rows, even columns and odd columns hold light queens: one set
//! on each of four axes. Checkpoints name tiles by number, so a change to the order or the shape
//! of tiles needs a new checkpoint version.

use core::array::from_fn;
use core::ops::Range;

pub(super) const EVEN_ROWS: usize = 0;
pub(super) const ODD_ROWS: usize = 1;
pub(super) const EVEN_COLUMNS: usize = 2;
pub(super) const ODD_COLUMNS: usize = 3;

/// Half of the largest board's rows.
pub(super) const MOST_LINES: usize = 16;

/// The most sets that a tile has on one axis.
const WIDEST: usize = 256;
pub(super) const MOST_ROW_SETS: usize = 36;

/// The cells with a given number of light queens on even rows.
#[derive(Clone, Copy, Debug)]
pub(super) struct Split {
    n: u32,
    queens: u32,
}

impl Split {
    /// On an even board a mirror swaps the colours, so light may be taken to have the most queens.
    pub(super) fn all(n: u32) -> impl Iterator<Item = Self> {
        let least = if n.is_multiple_of(2) { n.div_ceil(4) } else { 1 };
        (least..=n.div_ceil(2)).map(move |queens| Self { n, queens })
    }

    /// The queens on even rows, of the light and of the dark colour.
    pub(super) fn queens(self) -> [u32; 2] {
        [self.queens, self.n.div_ceil(2) - self.queens]
    }

    /// How many more queens one colour has than the other.
    pub(super) fn imbalance(self) -> u32 {
        self.n.abs_diff(4 * self.queens()[1])
    }

    /// Whether the mirror that swaps the colours maps this split to itself.
    fn is_balanced(self) -> bool {
        self.n == 4 * self.queens
    }

    fn lines(self, axis: usize) -> u32 {
        (self.n + 1 - axis as u32 % 2) / 2
    }

    /// The sets of an axis, in order of rank. Bit i of a set is line i of the axis.
    fn sets(self, axis: usize) -> impl Iterator<Item = u32> {
        let (lines, odd_board) = (self.lines(axis), self.n % 2 == 1);
        let size = self.queens - (self.n & axis as u32 & 1);
        let all = (1 << lines) - 1;
        // A balanced split ranks each set with its complement, and needs just one on even rows.
        let copies = if self.is_balanced() && axis != EVEN_ROWS { 2 } else { 1 };
        (0..=all)
            .filter(move |set: &u32| set.count_ones() == size)
            .filter(move |&set| !odd_board || axis % 2 == 1 || set <= reversed(set, lines))
            .filter(move |&set| !self.is_balanced() || set < all ^ set)
            .flat_map(move |set| [set, all ^ set].into_iter().take(copies))
    }

    /// How many sets of an axis have a rank below `rank`. On an odd board only the even lines are
    /// ranked.
    fn below(self, axis: usize, rank: usize) -> usize {
        match axis {
            ODD_ROWS | ODD_COLUMNS if self.n % 2 == 1 => usize::MAX,
            _ if self.is_balanced() => 2 * rank,
            _ => rank,
        }
    }

    /// The most sets that a tile may have on each axis. Cells cost about eight times more with each
    /// queen, so their tiles shrink.
    fn shape(self) -> [usize; 4] {
        match self.queens().into_iter().max() {
            // An odd board has few sets of even columns to spread the cost of listing over.
            Some(..=8) if self.n % 2 == 1 => [8, MOST_ROW_SETS, 72, 128],
            Some(..=8) => [8, 8, 128, WIDEST],
            Some(9) => [4, 4, 128, 128],
            Some(10) => [2, 2, 64, 128],
            Some(11) => [1, 1, 64, 64],
            _ => [1, 1, 16, 16],
        }
    }

    /// The most sets that one of its tiles has on each axis.
    pub(super) fn largest_tile(self) -> [usize; 4] {
        from_fn(|axis| self.sets(axis).take(self.shape()[axis]).count())
    }

    /// The split's cells, in slabs that are one tile thick along the even rows.
    fn slabs(self) -> impl Iterator<Item = Slab> {
        let lengths: [usize; 4] = from_fn(|axis| self.sets(axis).count());
        let thickness = self.shape()[EVEN_ROWS];
        (0..lengths[EVEN_ROWS]).step_by(thickness).map(move |first| {
            let end = lengths[EVEN_ROWS].min(first + thickness);
            let mut ranges = from_fn(|axis| 0..lengths[axis].min(self.below(axis, end)));
            ranges[EVEN_ROWS] = first..end;
            Slab { split: self, ranges }
        })
    }
}

fn reversed(set: u32, lines: u32) -> u32 {
    set.reverse_bits().checked_shr(32 - lines).unwrap_or(0)
}

struct Slab {
    split: Split,
    ranges: [Range<usize>; 4],
}

impl Slab {
    fn cuts(&self, axis: usize) -> usize {
        self.ranges[axis].len().div_ceil(self.split.shape()[axis])
    }

    fn tiles(&self) -> u64 {
        (0..4).map(|axis| self.cuts(axis) as u64).product()
    }

    /// The tiles of a slab are as even as can be, and so are shards.
    fn tile(&self, mut number: u64) -> Tile {
        let ranges: [Range<usize>; 4] = from_fn(|axis| {
            let (range, cuts) = (&self.ranges[axis], self.cuts(axis));
            let cut = (number % cuts as u64) as usize;
            number /= cuts as u64;
            let edge = |cut| range.start + range.len() * cut / cuts;
            edge(cut)..edge(cut + 1)
        });
        let mut sets = [[0; WIDEST]; 4];
        for (axis, range) in ranges.iter().enumerate() {
            let split = self.split;
            for (place, set) in sets[axis].iter_mut().zip(split.sets(axis).skip(range.start)) {
                // Numbering odd lines from the far end lets a half turn swap ranks unchanged.
                let backwards = split.n.is_multiple_of(2) && axis % 2 == 1;
                *place = if backwards { reversed(set, split.lines(axis)) } else { set } as u16;
            }
        }
        Tile { split: self.split, ranges, sets }
    }
}

/// The number of tiles of a board.
pub(super) fn tiles(n: u32) -> u64 {
    Split::all(n).flat_map(Split::slabs).map(|slab| slab.tiles()).sum()
}

/// A box of cells.
pub(super) struct Tile {
    pub(super) split: Split,
    ranges: [Range<usize>; 4],
    sets: [[u16; WIDEST]; 4],
}

/// The sets of rows or columns that one colour has in a tile.
#[derive(Clone, Copy)]
pub(super) struct Lines<'a> {
    light: &'a [u16],
    complement: u16,
    pub(super) parity: u32,
    /// The step from one set to the next, in a table of the tile's cells.
    pub(super) stride: usize,
}

impl Lines<'_> {
    pub(super) fn len(&self) -> usize {
        self.light.len()
    }

    /// Bit i of the set is line `2 * i + parity`.
    pub(super) fn set(&self, index: usize) -> u32 {
        (self.light[index] ^ self.complement).into()
    }
}

impl Tile {
    pub(super) fn numbered(n: u32, mut number: u64) -> Option<Self> {
        Split::all(n).flat_map(Split::slabs).find_map(|slab| {
            let found = (number < slab.tiles()).then(|| slab.tile(number));
            number = number.saturating_sub(slab.tiles());
            found
        })
    }

    pub(super) fn lines(&self, axis: usize, dark: bool) -> Lines<'_> {
        Lines {
            light: &self.sets[axis][..self.ranges[axis].len()],
            complement: if dark { ((1u32 << self.split.lines(axis)) - 1) as u16 } else { 0 },
            parity: axis as u32 % 2,
            stride: self.ranges[axis + 1..].iter().map(Range::len).product(),
        }
    }

    pub(super) fn cells(&self) -> usize {
        self.ranges.iter().map(Range::len).product()
    }

    /// Multiplies each cell by the number of cells that it stands for, which may be none.
    pub(super) fn weigh(&self, table: &mut [u32]) {
        let [even_rows, odd_rows, even_columns, odd_columns] = &self.ranges;
        let mut strips = table.chunks_exact_mut(odd_columns.len());
        for rank in even_rows.clone() {
            let edge = |rank| {
                self.split.below(ODD_COLUMNS, rank).clamp(odd_columns.start, odd_columns.end)
                    - odd_columns.start
            };
            let (tied, above) = (edge(rank), edge(rank + 1));
            for x in odd_rows.clone() {
                for (y, strip) in even_columns.clone().zip(&mut strips) {
                    let [lower, equal] = self.weights(rank, x, y);
                    strip[..tied].iter_mut().for_each(|cell| *cell *= lower);
                    strip[tied..above].iter_mut().for_each(|cell| *cell *= equal);
                    strip[above..].fill(0);
                }
            }
        }
    }

    /// The weights of cells whose odd columns rank below the even rows, and level with them.
    ///
    /// Of a cell's images, the one counted has its highest rank on the even rows.
    fn weights(&self, rank: usize, odd_rows: usize, even_columns: usize) -> [u32; 2] {
        let split = self.split;
        let reaches = |axis, index, rank| index >= split.below(axis, rank);
        if reaches(ODD_ROWS, odd_rows, rank + 1) || reaches(EVEN_COLUMNS, even_columns, rank + 1) {
            return [0, 0];
        }
        let rows_tie = reaches(ODD_ROWS, odd_rows, rank);
        let columns_tie = reaches(EVEN_COLUMNS, even_columns, rank);
        if split.n % 2 == 1 {
            // Each mirror reverses one set, and transposing swaps the two.
            let images = |axis: usize, index: usize| {
                let set = self.sets[axis][index - self.ranges[axis].start].into();
                if set == reversed(set, split.lines(axis)) { 1 } else { 2 }
            };
            let mirrors = images(EVEN_ROWS, rank) * images(EVEN_COLUMNS, even_columns);
            return [if columns_tie { mirrors } else { 2 * mirrors }, 0];
        }
        // Four symmetries permute the axes, and each tie for the highest rank shares their eight
        // images. Three tied axes would take a third each, so one pattern takes all.
        match (rows_tie, columns_tie) {
            (false, false) => [8, 4],
            (true, false) => [4, 0],
            (false, true) => [4, 8],
            (true, true) => [0, 2],
        }
    }
}
