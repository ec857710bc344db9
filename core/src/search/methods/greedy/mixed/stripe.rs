//! A stripe of columns, and the kernel that gives its columns to some rows of a section.
//!
//! A batch of rows waits beside a few more free columns. A pass pairs each row with a column, tests
//! all those squares with gathers, and only then places queens on the open ones. So no load waits
//! for another, and no branch depends on one.

use bytemuck::{Pod, Zeroable};

use super::order::RandomOrder;
use crate::Random;
use crate::memory::Arena;
use crate::simd::{Kernel, LANES, Vector};

/// The rows that wait at a time.
const BATCH: usize = 128;

/// The columns that are in use at a time. Even the last row of a tile has so many to choose from,
/// since a stripe keeps them to the end.
pub(super) const COLUMNS_IN_USE: usize = BATCH + 2 * LANES;

/// The share of open squares on an empty board, in the unit of `Stripe::open_share`.
const ALL_OPEN: u64 = 1 << 10;

/// The waiting rows and the columns in use, counted from the tile's corner. Each list may overrun
/// by a vector, and has room for a load at its last entry.
#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
struct Batch {
    rows: [u32; BATCH + 2 * LANES],
    /// Each row's place among the tile's rows.
    places: [u32; BATCH + 2 * LANES],
    columns: [u32; COLUMNS_IN_USE + 2 * LANES],
}

pub(super) struct Stripe<'a> {
    first: u32,
    width: u32,
    /// The order in which its columns come into use, and how many places of that are past.
    order: RandomOrder,
    drawn: usize,
    batch: &'a mut [Batch],
    in_use: usize,
    /// The columns that have no queen.
    free: usize,
    /// The share of the squares tested in its last tile that were open.
    open_share: u64,
    /// The rows of the section that it serves.
    pub(super) quota: usize,
    /// Its evaluations for those rows, once it has served them.
    pub(super) evaluations: Option<usize>,
    /// Whether one of them found no open column.
    pub(super) is_stuck: bool,
}

impl<'a> Stripe<'a> {
    pub(super) fn carve(arena: &mut Arena<'a>, first: u32, width: u32) -> Self {
        Self {
            first,
            width,
            order: RandomOrder::default(),
            drawn: 0,
            batch: arena.aligned_array(1u32),
            in_use: 0,
            free: 0,
            open_share: 0,
            quota: 0,
            evaluations: None,
            is_stuck: false,
        }
    }

    pub(super) fn begin(&mut self, random: &mut Random) {
        self.free = self.width as usize;
        self.order = RandomOrder::draw(self.free, random);
        self.batch.fill(Batch::zeroed());
        (self.drawn, self.in_use, self.open_share, self.is_stuck) = (0, 0, ALL_OPEN, false);
    }

    /// The columns that it can still give to tiles.
    pub(super) fn available(&self) -> usize {
        self.free.saturating_sub(COLUMNS_IN_USE)
    }

    /// In proportion to the chance that a row which tries random free columns ends in this stripe.
    pub(super) fn weight(&self) -> u64 {
        self.free as u64 * self.open_share
    }

    /// Brings further columns into use, until there are enough or none is left.
    #[inline(always)]
    fn draw_columns<V: Vector>(&mut self) {
        let list = &mut self.batch[0].columns;
        while self.in_use < COLUMNS_IN_USE && self.drawn < self.order.len() {
            let columns = self.order.at(V::ramp(self.drawn as u32, 1));
            self.drawn += LANES;
            if self.width as usize == self.order.len() {
                columns.store(list, self.in_use);
                self.in_use += LANES;
            } else {
                let width = V::splat(self.width);
                let inside = columns.min(width).xor(width).nonzero();
                columns.compress(inside, &mut list[self.in_use..].as_chunks_mut().0[0]);
                self.in_use += inside.count_ones() as usize;
            }
        }
    }
}

/// Lists all the free columns of a stripe.
pub(super) struct Release<'s, 'a> {
    pub(super) stripe: &'s mut Stripe<'a>,
    pub(super) list: &'s mut [u32],
}

impl Kernel for Release<'_, '_> {
    /// How many there are.
    type Output = usize;

    #[inline(always)]
    fn run<V: Vector>(self) -> usize {
        let (stripe, mut listed) = (self.stripe, 0);
        while listed < stripe.free {
            stripe.draw_columns::<V>();
            for column in &stripe.batch[0].columns[..core::mem::take(&mut stripe.in_use)] {
                self.list[listed] = stripe.first + column;
                listed += 1;
            }
        }
        listed
    }
}

/// Where a stripe meets a section.
pub(super) struct Tile<'s, 'a> {
    pub(super) stripe: &'s mut Stripe<'a>,
    /// The order of the section's rows. The tile has those from `first_place` on.
    pub(super) order: &'s RandomOrder,
    pub(super) first_place: usize,
    /// The column of each of those rows' queens, by place.
    pub(super) queens: &'s mut [u32],
    /// The marks from the tile's lowest sum on, and from its lowest difference on.
    pub(super) sums: &'s mut [u8],
    pub(super) differences: &'s mut [u8],
}

impl Tile<'_, '_> {
    /// Pairs row i of the batch with column i + `shift`. Returns a bit for each open square.
    #[inline(always)]
    fn test<V: Vector>(&self, waiting: usize, shift: usize) -> [u64; BATCH / 64] {
        let (batch, last_row) = (&self.stripe.batch[0], V::splat(self.order.len() as u32 - 1));
        let mut open = [0; BATCH / 64];
        for at in (0..waiting).step_by(LANES) {
            let (rows, columns) = (V::load(&batch.rows, at), V::load(&batch.columns, at + shift));
            let marks = mark(self.sums, columns.add(rows))
                .or(mark(self.differences, columns.add(last_row.sub(rows))));
            let lanes = u16::MAX >> LANES.saturating_sub(waiting - at);
            open[at / 64] |= u64::from(!marks.and(V::splat(1)).nonzero() & lanes) << (at % 64);
        }
        open
    }

    /// Places a queen on each square that is still open, and returns the rows that go on waiting.
    /// The last row and column of the lists fill each gap, so the squares are taken last first.
    #[inline(always)]
    fn place(&mut self, open: [u64; BATCH / 64], mut waiting: usize, shift: usize) -> usize {
        let (first, last_row) = (self.stripe.first, self.order.len() - 1);
        let (batch, mut in_use) = (&mut self.stripe.batch[0], self.stripe.in_use);
        for (word, mut bits) in open.into_iter().enumerate().rev() {
            while let Some(bit) = bits.checked_ilog2() {
                bits ^= 1 << bit;
                let at = 64 * word + bit as usize;
                let (row, column) = (batch.rows[at] as usize, batch.columns[at + shift]);
                let (sum, difference) = (column as usize + row, column as usize + (last_row - row));
                let (sums, differences) =
                    (&mut self.sums[sum / 8], &mut self.differences[difference / 8]);
                let (sum_bit, difference_bit) = (1 << (sum % 8), 1 << (difference % 8));
                if *sums & sum_bit | *differences & difference_bit != 0 {
                    continue;
                }
                (*sums, *differences) = (*sums | sum_bit, *differences | difference_bit);
                self.queens[batch.places[at] as usize] = first + column;
                (waiting, in_use) = (waiting - 1, in_use - 1);
                (batch.rows[at], batch.places[at]) = (batch.rows[waiting], batch.places[waiting]);
                batch.columns[at + shift] = batch.columns[in_use];
            }
        }
        self.stripe.in_use = in_use;
        waiting
    }
}

/// The marks at these bits, each in its lane's lowest bit.
#[inline(always)]
fn mark<V: Vector>(marks: &[u8], bits: V) -> V {
    V::gather_words(marks, bits.shr(V::splat(3))).shr(bits.and(V::splat(7)))
}

impl Kernel for Tile<'_, '_> {
    type Output = ();

    #[inline(always)]
    fn run<V: Vector>(mut self) {
        let (quota, first_place) = (self.queens.len(), V::splat(self.first_place as u32));
        let (mut begun, mut waiting, mut shift, mut evaluations) = (0, 0, 0, 0);
        let mut fruitless_passes = 0;
        while (begun < quota || waiting > 0) && fruitless_passes <= COLUMNS_IN_USE {
            while waiting < BATCH && begun < quota {
                let (places, batch) = (V::ramp(begun as u32, 1), &mut self.stripe.batch[0]);
                places.store(&mut batch.places, waiting);
                self.order.at(first_place.add(places)).store(&mut batch.rows, waiting);
                let added = LANES.min(quota - begun);
                (begun, waiting) = (begun + added, waiting + added);
            }
            self.stripe.draw_columns::<V>();
            let tested = waiting.min(BATCH);
            shift = if shift + tested < self.stripe.in_use { shift + 1 } else { 0 };
            evaluations += tested;
            let left = self.place(self.test::<V>(tested, shift), waiting, shift);
            fruitless_passes = if left < waiting { 0 } else { fruitless_passes + 1 };
            waiting = left;
        }
        let stripe = self.stripe;
        (stripe.evaluations, stripe.is_stuck) = (Some(evaluations), waiting > 0);
        stripe.free -= quota;
        if quota > 0 {
            stripe.open_share = (ALL_OPEN * quota as u64).div_ceil(evaluations as u64);
        }
    }
}
