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
/// by a vector, and has room for a load at its last entry. An index of one byte needs no check.
#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
struct Batch {
    rows: [u32; 256],
    /// Each row's place among the tile's rows.
    places: [u32; 256],
    columns: [u32; 256],
}

impl Batch {
    /// Drops a row and a column. The last of each list fills the gap.
    #[inline(always)]
    fn remove(&mut self, [row, last_row]: [u8; 2], [column, last_column]: [u8; 2]) {
        self.rows[usize::from(row)] = self.rows[usize::from(last_row)];
        self.places[usize::from(row)] = self.places[usize::from(last_row)];
        self.columns[usize::from(column)] = self.columns[usize::from(last_column)];
    }
}

pub(super) struct Stripe<'a> {
    first: u32,
    width: u32,
    /// The order in which its columns come into use, and how many places of that are past.
    order: RandomOrder,
    drawn: usize,
    batch: &'a mut [Batch],
    /// The lengths of the batch's lists.
    waiting: usize,
    in_use: usize,
    /// The columns that have no queen.
    free: usize,
    /// The share of the squares tested in its last tile that were open.
    open_share: u64,
    /// The rows of the section that it serves.
    pub(super) quota: usize,
    /// Its evaluations for those rows, once it has served them.
    pub(super) evaluations: Option<usize>,
}

impl<'a> Stripe<'a> {
    pub(super) fn carve(arena: &mut Arena<'a>, first: u32, width: u32) -> Self {
        Self {
            first,
            width,
            order: RandomOrder::default(),
            drawn: 0,
            batch: arena.aligned_array(1u32),
            waiting: 0,
            in_use: 0,
            free: 0,
            open_share: 0,
            quota: 0,
            evaluations: None,
        }
    }

    pub(super) fn begin(&mut self, random: &mut Random) {
        self.free = self.width as usize;
        self.order = RandomOrder::draw(self.free, random);
        self.batch.fill(Batch::zeroed());
        (self.drawn, self.waiting, self.in_use, self.open_share) = (0, 0, 0, ALL_OPEN);
    }

    /// Whether a row of its last tile found no open column.
    pub(super) fn is_stuck(&self) -> bool {
        self.waiting > 0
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
    /// Pairs up to 64 rows of the batch, from `first` on, each with the column `shift` further on.
    /// Returns a bit for each open square.
    #[inline(always)]
    fn test<V: Vector>(&self, first: usize, rows: usize, shift: usize) -> u64 {
        let (batch, last_row) = (&self.stripe.batch[0], V::splat(self.order.len() as u32 - 1));
        let mut attacked = 0;
        for lane in (0..rows).step_by(LANES) {
            let rows = V::load(&batch.rows, first + lane);
            let columns = V::load(&batch.columns, first + lane + shift);
            let marks = mark(self.sums, columns.add(rows))
                .or(mark(self.differences, columns.add(last_row.sub(rows))));
            attacked |= u64::from(marks.and(V::splat(1)).nonzero()) << lane;
        }
        !attacked & u64::MAX.unbounded_shr(64 - rows as u32)
    }

    /// Places a queen on each of those squares that is still open. They are taken last first, so
    /// that no square moves in the lists before its turn.
    #[inline(always)]
    fn place(&mut self, open: u64, first: usize, shift: usize) {
        let (first_column, last_row) = (self.stripe.first, self.order.len() - 1);
        let (sums, differences, queens) =
            (&mut *self.sums, &mut *self.differences, &mut *self.queens);
        let (mut waiting, mut in_use) = (self.stripe.waiting as u8, self.stripe.in_use as u8);
        let (batch, mut rest) = (&mut self.stripe.batch[0], open.reverse_bits());
        while rest != 0 {
            let at = (first + 63 - rest.trailing_zeros() as usize) as u8;
            let partner = at + shift as u8;
            rest &= rest - 1;
            let (row, column) = (batch.rows[usize::from(at)], batch.columns[usize::from(partner)]);
            let (sum, difference) =
                ((column + row) as usize, column as usize + (last_row - row as usize));
            let (sums, differences) = (&mut sums[sum / 8], &mut differences[difference / 8]);
            let (sum_bit, difference_bit) = (BITS[sum % 8], BITS[difference % 8]);
            if *sums & sum_bit == 0 && *differences & difference_bit == 0 {
                (*sums, *differences) = (*sums | sum_bit, *differences | difference_bit);
                queens[batch.places[usize::from(at)] as usize] = first_column + column;
                (waiting, in_use) = (waiting - 1, in_use - 1);
                batch.remove([at, waiting], [partner, in_use]);
            }
        }
        (self.stripe.waiting, self.stripe.in_use) = (waiting.into(), in_use.into());
    }
}

static BITS: [u8; 8] = [1, 2, 4, 8, 16, 32, 64, 128];

/// The marks at these bits, each in its lane's lowest bit.
#[inline(always)]
fn mark<V: Vector>(marks: &[u8], bits: V) -> V {
    V::gather_bytes(marks, bits.shr(V::splat(3))).shr(bits.and(V::splat(7)))
}

impl Kernel for Tile<'_, '_> {
    type Output = ();

    #[inline(always)]
    fn run<V: Vector>(mut self) {
        let (quota, first_place) = (self.queens.len(), V::splat(self.first_place as u32));
        let (mut begun, mut shift, mut evaluations, mut fruitless_passes) = (0, 0, 0, 0);
        while (begun < quota || self.stripe.waiting > 0) && fruitless_passes <= COLUMNS_IN_USE {
            while self.stripe.waiting < BATCH && begun < quota {
                let (places, batch) = (V::ramp(begun as u32, 1), &mut self.stripe.batch[0]);
                places.store(&mut batch.places, self.stripe.waiting);
                self.order.at(first_place.add(places)).store(&mut batch.rows, self.stripe.waiting);
                let added = LANES.min(quota - begun);
                (begun, self.stripe.waiting) = (begun + added, self.stripe.waiting + added);
            }
            self.stripe.draw_columns::<V>();
            let (waited, tested) = (self.stripe.waiting, self.stripe.waiting.min(BATCH));
            shift = if shift + tested < self.stripe.in_use { shift + 1 } else { 0 };
            evaluations += tested;
            let earlier = self.test::<V>(0, tested.min(64), shift);
            let later = self.test::<V>(64, tested.saturating_sub(64), shift);
            self.place(later, 64, shift);
            self.place(earlier, 0, shift);
            fruitless_passes = if self.stripe.waiting < waited { 0 } else { fruitless_passes + 1 };
        }
        let stripe = self.stripe;
        stripe.evaluations = Some(evaluations);
        stripe.free -= quota;
        if quota > 0 {
            stripe.open_share = (ALL_OPEN * quota as u64).div_ceil(evaluations as u64);
        }
    }
}
