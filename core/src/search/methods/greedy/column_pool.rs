//! The free columns of one class: queued combs, combs in use, and leftover columns.
//!
//! A comb in use is first young, and then old, with few columns left. The columns that an old comb
//! still has when it is replaced become leftovers, which are offered to later rows one by one.

use bytemuck::{Pod, Zeroable, cast_slice, cast_slice_mut};

use super::column_queue::{ColumnQueue, Comb, ones};
use crate::Random;
use crate::memory::Arena;
use crate::simd::Vector;

/// More slots spread the queens more evenly over the diagonals, but touch more memory.
const MOST_SLOTS: u32 = 32;
const LEAST_SLOTS: u32 = 8;

/// A comb is old once it has no more columns than this.
const OLD: u32 = 104;

const LEFTOVERS_PER_SLOT: u32 = 64;

pub(super) struct ColumnPool<'a> {
    pub(super) queue: ColumnQueue<'a>,
    /// The number of slots is a power of two.
    pub(super) slots: &'a mut [Slot],
    pub(super) leftovers: Leftovers<'a>,
}

#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
pub(super) struct Slot {
    pub(super) young: Comb,
    pub(super) old: Comb,
}

pub(super) struct Leftovers<'a> {
    columns: &'a mut [u32],
    len: usize,
}

impl Leftovers<'_> {
    #[inline(always)]
    pub(super) fn list(&self) -> &[u32] {
        &self.columns[..self.len]
    }

    #[inline(always)]
    fn room(&self) -> usize {
        self.columns.len() - self.len
    }

    #[inline(always)]
    fn push(&mut self, column: u32) {
        self.columns[self.len] = column;
        self.len += 1;
    }

    /// Removes a column, and moves the last one to its place.
    #[inline(always)]
    pub(super) fn remove(&mut self, index: usize) {
        self.len -= 1;
        self.columns[index] = self.columns[self.len];
    }
}

impl<'a> ColumnPool<'a> {
    pub(super) fn carve(arena: &mut Arena<'a>, n: u32, class: u32) -> Self {
        let slots = (n / 4096).next_power_of_two().clamp(LEAST_SLOTS, MOST_SLOTS);
        Self {
            queue: ColumnQueue::carve(arena, n, class),
            slots: arena.aligned_array(slots),
            leftovers: Leftovers { columns: arena.array(slots * LEFTOVERS_PER_SLOT), len: 0 },
        }
    }

    pub(super) fn begin(&mut self, random: &mut Random) {
        self.leftovers.len = 0;
        for slot in self.slots.iter_mut() {
            let young = self.queue.draw(random).unwrap_or(Comb::zeroed());
            // An empty comb is visited like any other, so it must lie among the class's columns.
            *slot = Slot { young, old: young };
            slot.old.teeth = Zeroable::zeroed();
        }
    }

    /// The free columns in combs, queued or in use. Leftovers are hard to place, and do not count.
    pub(super) fn left(&self) -> usize {
        let drawn: u32 = cast_slice(self.slots).iter().map(Comb::free).sum();
        self.queue.left() + drawn as usize
    }

    /// Replaces the young combs that have grown old, and gives `drawn` each new one's first column.
    #[inline(always)]
    pub(super) fn renew<V: Vector>(&mut self, random: &mut Random, mut drawn: impl FnMut(u32)) {
        // A mask spares a branch for each slot, which the processor could not foresee.
        let mut due = 0;
        for Slot { young, .. } in self.slots.iter().rev() {
            due = due << 1 | u32::from(young.free() <= OLD);
        }
        for slot in ones(due) {
            let Slot { young, old } = &mut self.slots[slot as usize];
            if old.free() as usize <= self.leftovers.room()
                && let Some(fresh) = self.queue.draw(random)
            {
                old.columns(V::new(old.teeth).nonzero())
                    .for_each(|column| self.leftovers.push(column));
                (*old, *young) = (*young, fresh);
                drawn(fresh.first);
            }
        }
    }

    /// Takes out a column that `wanted` accepts: from a comb in use, or else from the leftovers.
    /// Combs are numbered slot by slot, the young one first.
    pub(super) fn take(
        &mut self,
        comb: Option<usize>,
        mut wanted: impl FnMut(u32) -> bool,
    ) -> Option<u32> {
        if let Some(number) = comb {
            let comb: &mut Comb = &mut cast_slice_mut(self.slots)[number];
            let found = comb.columns(!0).find(|&column| wanted(column));
            return found.inspect(|&column| comb.remove(column));
        }
        let index = self.leftovers.list().iter().position(|&column| wanted(column))?;
        let column = self.leftovers.list()[index];
        self.leftovers.remove(index);
        Some(column)
    }

    /// Gives `take` one comb's columns, or at last the leftovers. Returns whether that was all.
    pub(super) fn release(&mut self, random: &mut Random, mut take: impl FnMut(u32)) -> bool {
        let in_use = cast_slice_mut::<_, Comb>(self.slots).iter_mut().find(|comb| comb.free() > 0);
        let emptied = in_use.map(|comb| Comb { teeth: core::mem::take(&mut comb.teeth), ..*comb });
        if let Some(comb) = emptied.or_else(|| self.queue.draw(random)) {
            comb.columns(!0).for_each(take);
            return false;
        }
        self.leftovers.list().iter().for_each(|&column| take(column));
        self.leftovers.len = 0;
        true
    }

    /// Takes another pool's columns as leftovers, if there is room for them all.
    pub(super) fn inherit(&mut self, other: &mut Self, random: &mut Random) {
        if other.left() + other.leftovers.len <= self.leftovers.room() {
            while !other.release(random, |column| self.leftovers.push(column)) {}
        }
    }
}
