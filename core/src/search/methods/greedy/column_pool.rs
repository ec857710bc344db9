//! The columns that a sweep has in play.
//!
//! Each slot has a young comb, and an old one with few columns left. What an old comb still has when
//! it leaves are strays, which are offered to later rows one by one.

use bytemuck::Zeroable;

use super::column_queue::{ColumnQueue, Comb, ones};
use crate::Random;
use crate::memory::Arena;
use crate::simd::Vector;

/// More slots spread the queens more evenly over the diagonals, but touch more memory.
const MOST_SLOTS: u32 = 32;
const LEAST_SLOTS: u32 = 8;

/// A comb is old once it has no more columns than this.
const OLD: u32 = 104;

/// Room for strays, for each slot.
const LEFTOVERS_PER_SLOT: u32 = 64;

pub(super) struct ColumnPool<'a> {
    pub(super) queue: ColumnQueue<'a>,
    /// A power of two of them: the young comb, and the old one.
    pub(super) slots: &'a mut [[Comb; 2]],
    pub(super) leftovers: Leftovers<'a>,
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

    /// The last takes its place.
    #[inline(always)]
    pub(super) fn remove(&mut self, index: usize) {
        self.len -= 1;
        self.columns[index] = self.columns[self.len];
    }
}

impl<'a> ColumnPool<'a> {
    pub(super) fn slots(n: u32) -> u32 {
        (n / 4096).next_power_of_two().clamp(LEAST_SLOTS, MOST_SLOTS)
    }

    pub(super) fn carve(arena: &mut Arena<'a>, n: u32, class: u32) -> Self {
        Self {
            queue: ColumnQueue::carve(arena, n, class),
            slots: arena.aligned_array(Self::slots(n)),
            leftovers: Leftovers {
                columns: arena.array(Self::slots(n) * LEFTOVERS_PER_SLOT),
                len: 0,
            },
        }
    }

    pub(super) fn begin(&mut self, random: &mut Random) {
        self.leftovers.len = 0;
        for slot in self.slots.iter_mut() {
            let young = self.queue.draw(random).unwrap_or(Comb::zeroed());
            // An empty comb is visited like any other, so it must lie among our columns.
            *slot = [young; 2];
            slot[1].teeth = Zeroable::zeroed();
        }
    }

    /// The columns in its combs, drawn or not. Strays are hard to place, and not to be relied on.
    pub(super) fn left(&self) -> usize {
        let drawn: u32 = self.slots.as_flattened().iter().map(Comb::free).sum();
        self.queue.left() + drawn as usize
    }

    /// Replaces the young combs that have grown old, and tells `drawn` of each new one.
    #[inline(always)]
    pub(super) fn renew<V: Vector>(&mut self, random: &mut Random, mut drawn: impl FnMut(u32)) {
        // A mask spares a branch for each slot, which the processor could not foresee.
        let mut due = 0;
        for [young, _] in self.slots.iter().rev() {
            due = due << 1 | u32::from(young.free() <= OLD);
        }
        for slot in ones(due) {
            let [young, old] = &mut self.slots[slot as usize];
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

    /// Takes out a column that `wanted` accepts: from the comb with this number, young and old in
    /// turn, or with none from the strays.
    pub(super) fn take(
        &mut self,
        comb: Option<usize>,
        mut wanted: impl FnMut(u32) -> bool,
    ) -> Option<u32> {
        if let Some(comb) = comb.map(|number| &mut self.slots.as_flattened_mut()[number]) {
            let found = comb.columns(!0).find(|&column| wanted(column));
            return found.inspect(|&column| comb.remove(column));
        }
        let index = self.leftovers.list().iter().position(|&column| wanted(column))?;
        let column = self.leftovers.list()[index];
        self.leftovers.remove(index);
        Some(column)
    }

    /// Gives up a comb's columns, or at last the strays. Returns whether that was all.
    pub(super) fn release(&mut self, random: &mut Random, mut take: impl FnMut(u32)) -> bool {
        let drawn = self.slots.as_flattened_mut().iter_mut().find(|comb| comb.free() > 0);
        let emptied = drawn.map(|comb| {
            let whole = *comb;
            comb.teeth = Zeroable::zeroed();
            whole
        });
        if let Some(comb) = emptied.or_else(|| self.queue.draw(random)) {
            comb.columns(!0).for_each(take);
            return false;
        }
        self.leftovers.list().iter().for_each(|&column| take(column));
        self.leftovers.len = 0;
        true
    }

    /// Makes strays of another's columns, if there is room for them all.
    pub(super) fn inherit(&mut self, other: &mut Self, random: &mut Random) {
        if other.left() + other.leftovers.len <= self.leftovers.room() {
            while !other.release(random, |column| self.leftovers.push(column)) {}
        }
    }
}
