//! Up to 512 placements, one to a bit of a vector, and the kernel that tests others against them.
//!
//! For each square, one vector says which of the 512 leave it open. ANDing those of another
//! placement's squares leaves the ones that fit with it. In a `CountFits`, a lane holds placements
//! of one group only, so its count of ones belongs to one cell.

use bytemuck::{Pod, Zeroable};

use super::placements::{Placement, Quarter};
use super::tiles::MOST_LINES;
use crate::simd::{Kernel, LANES, Lanes, Vector, prefetch};

const BITS: usize = 32;

/// The placements that the bit slices hold.
pub(super) const CAPACITY: usize = BITS * LANES;

/// Calls a method with the number of tables that `BitSlices::tabulate` returned, as a constant.
macro_rules! with_tables {
    ($tables:expr, $receiver:ident.$method:ident::<$vector:ty>$arguments:tt) => {
        match $tables {
            ..=2 => $receiver.$method::<$vector, 2> $arguments,
            3 => $receiver.$method::<$vector, 3> $arguments,
            4 => $receiver.$method::<$vector, 4> $arguments,
            5 => $receiver.$method::<$vector, 5> $arguments,
            _ => $receiver.$method::<$vector, 8> $arguments,
        }
    };
}
pub(super) use with_tables;

/// `Placement::columns` of four placements.
pub(super) type Quad = [[u8; 8]; 4];

/// Columns that fit with nothing, to fill the last quad of a run: both queens on column 15.
pub(super) const PADDING: [u8; 8] = [u8::MAX, 0, 0, 0, 0, 0, 0, 0];

/// Placements of one group, as a range of quads.
#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
pub(super) struct Run {
    pub(super) rows: u32,
    pub(super) start: u32,
    pub(super) end: u32,
    /// What its sets add to the index of a cell.
    pub(super) cell: u32,
}

#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
pub(super) struct BitSlices {
    /// The sum and the difference diagonals of each lane's placements, until `transpose`.
    diagonals: [[Lanes; BITS]; 2],
    /// The bits of each lane that are in use.
    filled: Lanes,
    /// How many cells after the first lane's each lane's cell is.
    offsets: Lanes,
    /// For each two rows and each choice of their columns, the placements that leave both open.
    open: [[Lanes; 256]; MOST_LINES / 2],
    pub(super) lanes: u32,
    /// What the first lane's sets add to the index of a cell.
    cell: u32,
    padding: [u32; LANES - 2],
}

impl BitSlices {
    /// Whether another lane can hold placements of this cell.
    pub(super) fn has_room(&self, cell: u32) -> bool {
        self.lanes == 0 || (self.lanes as usize) < LANES && cell - self.cell < LANES as u32
    }

    /// Fills a lane with placements that `wanted` accepts. Returns those not looked at.
    #[inline]
    pub(super) fn add<'a>(
        &mut self,
        cell: u32,
        placements: &'a [Placement],
        wanted: impl Fn(u64) -> bool,
    ) -> &'a [Placement] {
        let lane = self.lanes as usize % LANES;
        let (mut bit, mut rest) = (0, placements.iter());
        while bit < BITS
            && let Some(&Placement { diagonals, .. }) = rest.next()
        {
            let [sums, differences] = &mut self.diagonals;
            sums[bit][lane] = diagonals as u32;
            differences[bit][lane] = (diagonals >> 32) as u32;
            bit += usize::from(wanted(diagonals));
        }
        if bit > 0 {
            if lane == 0 {
                (self.cell, self.filled) = (cell, [0; LANES]);
                self.offsets = core::array::from_fn(|lane| lane as u32);
            }
            self.filled[lane] = u32::MAX >> (BITS - bit);
            self.offsets[lane] = cell - self.cell;
            self.lanes += 1;
        }
        rest.as_slice()
    }

    /// Replaces the contents by the placements with these diagonals, whatever their cells. Number i
    /// goes to lane i % 16, as bit i / 16.
    #[inline(always)]
    pub(super) fn load(&mut self, placements: impl ExactSizeIterator<Item = u64>) {
        let bits = |lane| placements.len().saturating_sub(lane).div_ceil(LANES) as u32;
        self.filled = core::array::from_fn(|lane| ((1u64 << bits(lane)) - 1) as u32);
        let [sums, differences] = self.diagonals.each_mut().map(|words| words.as_flattened_mut());
        for ((sum, difference), diagonals) in sums.iter_mut().zip(differences).zip(placements) {
            (*sum, *difference) = (diagonals as u32, (diagonals >> 32) as u32);
        }
    }

    /// Turns the diagonals of each placement into the placements on each diagonal.
    #[inline(always)]
    pub(super) fn transpose<V: Vector>(&mut self) {
        for words in &mut self.diagonals {
            transpose::<V>(words);
        }
    }

    /// Fills `open` for a set of rows, and returns how many of its tables a placement needs.
    #[inline(always)]
    pub(super) fn tabulate<V: Vector>(&mut self, quarter: &Quarter<'_>, rows: usize) -> usize {
        let (width, filled) = (quarter.width(), V::new(self.filled));
        let mut queens = 0;
        for [sum, difference] in quarter.first_diagonals(rows) {
            let table = &mut self.open[queens / 2];
            // The loop runs backwards, since column 0 overwrites the entries of the row before.
            for column in (0..width).rev() {
                let [sums, differences] = &self.diagonals;
                let on_sum = V::new(sums[(sum as usize + column) % BITS]);
                let on_difference = V::new(differences[(difference as usize + column) % BITS]);
                let open = filled.without(on_sum.or(on_difference));
                if queens % 2 == 0 {
                    table[column] = open.lanes();
                    continue;
                }
                for first in 0..width {
                    table[(column * width + first) % 256] =
                        open.and(V::new(table[first % 256])).lanes();
                }
            }
            queens += 1;
        }
        let used = queens.div_ceil(2);
        self.open[used..].iter_mut().for_each(|table| table[0] = self.filled);
        self.open[0][usize::from(PADDING[0])] = [0; LANES];
        used
    }

    /// The placements that fit with one on these columns, in the rows that were tabulated.
    #[inline(always)]
    pub(super) fn fit<V: Vector, const TABLES: usize>(&self, columns: &[u8; 8]) -> V {
        let mut fit = V::splat(!0);
        for (table, &index) in self.open[..TABLES].iter().zip(columns) {
            fit = fit.and(V::new(table[usize::from(index)]));
        }
        fit
    }

    /// For each lane, the pairs of one of its placements and one of `quads` that fit together.
    #[inline(always)]
    fn count_fits<V: Vector, const TABLES: usize>(&self, quads: &[Quad]) -> V {
        // Each bit position counts in binary, so that few vectors need their ones counted.
        let [mut ones, mut twos, mut fours, mut eights] = [V::splat(0); 4];
        for quad in quads {
            let mut fit = [V::splat(!0); 4];
            for (fit, columns) in fit.iter_mut().zip(quad) {
                *fit = self.fit::<V, TABLES>(columns);
            }
            let first = add_bits(&mut ones, fit[0], fit[1]);
            let second = add_bits(&mut ones, fit[2], fit[3]);
            let carry = add_bits(&mut twos, first, second);
            // Only a carry into the eights is rare enough for the processor to predict a branch.
            if fours.and(carry).nonzero() != 0 {
                eights = eights.add(fours.and(carry).count_ones());
            }
            fours = fours.xor(carry);
        }
        let mut count = eights;
        for digit in [fours, twos, ones] {
            count = count.add(count).add(digit.count_ones());
        }
        count
    }
}

/// Adds two bits to `sum` at every position, and returns the carries.
#[inline(always)]
fn add_bits<V: Vector>(sum: &mut V, a: V, b: V) -> V {
    let (either, both) = (a.xor(b), a.and(b));
    let carry = both.or(either.and(*sum));
    *sum = sum.xor(either);
    carry
}

/// In each lane, swaps bit i of word j with bit j of word i.
#[inline(always)]
fn transpose<V: Vector>(words: &mut [Lanes; BITS]) {
    let (mut span, mut low) = (BITS / 2, 0xffff_u32);
    while span > 0 {
        let shift = V::splat(span as u32);
        for block in words.chunks_exact_mut(2 * span) {
            let (front, back) = block.split_at_mut(span);
            for (a, b) in front.iter_mut().zip(back) {
                let change = V::new(*a).shr(shift).xor(V::new(*b)).and(V::splat(low));
                *a = V::new(*a).xor(change.shl(shift)).lanes();
                *b = V::new(*b).xor(change).lanes();
            }
        }
        span /= 2;
        low ^= low << span;
    }
}

/// What to do with the number of placements that one colour has in a cell.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Pass {
    /// Add it to the table.
    Tally,
    /// Multiply it by the other colour's, which the table holds.
    Multiply,
}

/// Tests every run against the bit slices. The output is the sum of products, if there are any.
pub(super) struct CountFits<'a> {
    pub(super) slices: &'a mut BitSlices,
    pub(super) quarter: Quarter<'a>,
    pub(super) runs: &'a [Run],
    pub(super) quads: &'a [Quad],
    /// The table has a vector's worth of entries after the last cell.
    pub(super) table: &'a mut [u32],
    pub(super) pass: Pass,
}

impl CountFits<'_> {
    #[inline(always)]
    fn count_runs<V: Vector, const TABLES: usize>(&mut self, runs: &[Run]) -> u64 {
        let slices = &*self.slices;
        let offsets = V::new(slices.offsets);
        let in_step = offsets.xor(V::ramp(0, 1)).nonzero() == 0;
        let mut products = [0; LANES / 2];
        for run in runs {
            let cell = (slices.cell + run.cell) as usize;
            prefetch(self.table, cell + 2 * LANES);
            let fits =
                slices.count_fits::<V, TABLES>(&self.quads[run.start as usize..run.end as usize]);
            let cells = &mut self.table[cell..cell + LANES];
            if self.pass == Pass::Multiply {
                fits.add_products(V::load(cells, 0).permute(offsets), &mut products);
            } else if in_step {
                V::load(cells, 0).add(fits).store(cells, 0);
            } else {
                for (offset, fits) in slices.offsets.into_iter().zip(fits.lanes()) {
                    cells[offset as usize % LANES] += fits;
                }
            }
        }
        products.into_iter().sum()
    }
}

impl Kernel for CountFits<'_> {
    type Output = u64;

    #[inline(always)]
    fn run<V: Vector>(mut self) -> u64 {
        self.slices.transpose::<V>();
        let mut sum = 0;
        for runs in self.runs.chunk_by(|a, b| a.rows == b.rows) {
            let tables = self.slices.tabulate::<V>(&self.quarter, runs[0].rows as usize);
            sum += with_tables!(tables, self.count_runs::<V>(runs));
        }
        self.slices.lanes = 0;
        sum
    }
}
