//! What kernels may ask of a vector. The provided methods are the plain meaning of each
//! operation; a level overrides those that it has instructions for.

use core::array::from_fn;

pub(crate) const LANES: usize = 16;

/// The set bits of each number below 16, as a table for a byte shuffle.
#[cfg(target_arch = "x86_64")]
pub(super) const NIBBLE_ONES: [u8; 16] = [0, 1, 1, 2, 1, 2, 2, 3, 1, 2, 2, 3, 2, 3, 3, 4];

/// For each mask of eight lanes, the lanes that it holds, first to last, as a table for `compress`.
/// Lane i is written as i * `step` + `first`.
#[cfg_attr(not(target_arch = "x86_64"), allow(dead_code))]
pub(super) const fn kept_lanes(step: u32, first: u32) -> [[u32; 8]; 256] {
    let mut table = [[0; 8]; 256];
    let mut mask = 0;
    while mask < 256 {
        let (mut rest, mut len) = (mask, 0);
        while rest != 0 {
            table[mask][len] = rest.trailing_zeros() * step + first;
            (rest, len) = (rest & (rest - 1), len + 1);
        }
        mask += 1;
    }
    table
}

/// A vector in memory.
pub(crate) type Lanes = [u32; LANES];

#[inline(always)]
fn zip<V: Vector>(a: V, b: V, op: impl Fn(u32, u32) -> u32) -> V {
    // `from_fn` is not always inlined, and a call takes longer than sixteen lanes do.
    let (mut lanes, others) = (a.lanes(), b.lanes());
    for lane in 0..LANES {
        lanes[lane] = op(lanes[lane], others[lane]);
    }
    V::new(lanes)
}

/// Sixteen `u32`. Arithmetic wraps, shifts are by less than 32, and bit i of a mask is lane i.
pub(crate) trait Vector: Copy {
    /// Whether the level has a `gather_words` of its own, which then serves for bytes too.
    const GATHERS_WORDS: bool = false;

    fn new(lanes: Lanes) -> Self;

    fn lanes(self) -> Lanes;

    #[inline(always)]
    fn splat(value: u32) -> Self {
        Self::new([value; LANES])
    }

    /// `first`, `first + step`, `first + 2 * step` and so on.
    #[inline(always)]
    fn ramp(first: u32, step: u32) -> Self {
        Self::splat(first).add(Self::new(from_fn(|lane| lane as u32 * step)))
    }

    /// The sixteen entries from `items[at]` on.
    #[inline(always)]
    fn load(items: &[u32], at: usize) -> Self {
        Self::new(bytemuck::cast_slice(&items[at..at + LANES])[0])
    }

    #[inline(always)]
    fn store(self, items: &mut [u32], at: usize) {
        bytemuck::cast_slice_mut(&mut items[at..at + LANES])[0] = self.lanes();
    }

    /// The sixteen bytes from `bytes[at]` on, one to a lane.
    #[inline(always)]
    fn widen(bytes: &[u8], at: usize) -> Self {
        let bytes = &bytes[at..at + LANES];
        Self::new(from_fn(|lane| bytes[lane].into()))
    }

    /// Sixteen little-endian words.
    #[inline(always)]
    fn from_bytes(bytes: &[u8; 4 * LANES]) -> Self {
        let words: Lanes = bytemuck::cast(*bytes);
        Self::new(if cfg!(target_endian = "big") { words.map(u32::swap_bytes) } else { words })
    }

    #[inline(always)]
    fn to_bytes(self) -> [u8; 4 * LANES] {
        let words = self.lanes();
        bytemuck::cast(if cfg!(target_endian = "big") { words.map(u32::swap_bytes) } else { words })
    }

    #[inline(always)]
    fn add(self, other: Self) -> Self {
        zip(self, other, u32::wrapping_add)
    }

    #[inline(always)]
    fn sub(self, other: Self) -> Self {
        zip(self, other, u32::wrapping_sub)
    }

    #[inline(always)]
    fn mul(self, other: Self) -> Self {
        zip(self, other, u32::wrapping_mul)
    }

    #[inline(always)]
    fn min(self, other: Self) -> Self {
        zip(self, other, u32::min)
    }

    #[inline(always)]
    fn and(self, other: Self) -> Self {
        zip(self, other, |a, b| a & b)
    }

    #[inline(always)]
    fn or(self, other: Self) -> Self {
        zip(self, other, |a, b| a | b)
    }

    #[inline(always)]
    fn xor(self, other: Self) -> Self {
        zip(self, other, |a, b| a ^ b)
    }

    /// The bits of `self` that `other` lacks.
    #[inline(always)]
    fn without(self, other: Self) -> Self {
        self.and(other.xor(Self::splat(!0)))
    }

    #[inline(always)]
    fn shl(self, by: Self) -> Self {
        zip(self, by, u32::wrapping_shl)
    }

    #[inline(always)]
    fn shr(self, by: Self) -> Self {
        zip(self, by, u32::wrapping_shr)
    }

    /// Each lane's lowest set bit, alone.
    #[inline(always)]
    fn lowest_bit(self) -> Self {
        self.and(Self::splat(0).sub(self))
    }

    /// The bits of the float nearest to each lane, taken as signed.
    #[inline(always)]
    fn float_bits(self) -> Self {
        zip(self, self, |lane, _| (lane as i32 as f32).to_bits())
    }

    /// The position of each lane's one set bit. For bit 31 only its low five bits are right.
    #[inline(always)]
    fn bit_position(self) -> Self {
        // It is the exponent of a float. Every vector unit converts to floats, but few count zeros.
        self.float_bits().shr(Self::splat(23)).sub(Self::splat(127))
    }

    /// How many bits of each lane are set.
    #[inline(always)]
    fn count_ones(self) -> Self {
        zip(self, self, |lane, _| lane.count_ones())
    }

    /// Adds the full products of the lanes to `sums`, in any arrangement.
    #[inline(always)]
    fn add_products(self, other: Self, sums: &mut [u64; LANES / 2]) {
        let [a, b]: [[u64; LANES / 2]; 2] = bytemuck::cast([self.lanes(), other.lanes()]);
        let low = |pair: u64| pair & u64::from(u32::MAX);
        *sums = from_fn(|at| sums[at] + low(a[at]) * low(b[at]) + (a[at] >> 32) * (b[at] >> 32));
    }

    /// Adds 1 to each of the 64 bytes at which `a` and `b` are equal.
    #[inline(always)]
    fn count_equal_bytes(self, a: Self, b: Self) -> Self {
        let [counts, a, b]: [[u8; 4 * LANES]; 3] =
            bytemuck::cast([self.lanes(), a.lanes(), b.lanes()]);
        let counts: [u8; 4 * LANES] =
            from_fn(|at| counts[at].wrapping_add((a[at] == b[at]).into()));
        Self::new(bytemuck::cast(counts))
    }

    /// The mask of lanes that are not zero.
    #[inline(always)]
    fn nonzero(self) -> u16 {
        self.lanes().iter().rev().fold(0, |mask, &lane| mask << 1 | u16::from(lane != 0))
    }

    /// Zeroes the lanes outside `mask`.
    #[inline(always)]
    fn keep(self, mask: u16) -> Self {
        let chosen = Self::splat(mask.into()).and(Self::new(from_fn(|lane| 1 << lane)));
        zip(self, chosen, |value, bit| if bit != 0 { value } else { 0 })
    }

    /// Takes `other` in the lanes where `test` is not zero.
    #[inline(always)]
    fn replace(self, test: Self, other: Self) -> Self {
        let all = Self::splat(0).sub(test.min(Self::splat(1)));
        self.xor(self.xor(other).and(all))
    }

    /// Lane i becomes lane `from[i] % 16`.
    #[inline(always)]
    fn permute(self, from: Self) -> Self {
        let lanes = self.lanes();
        zip(from, from, |lane, _| lanes[lane as usize % LANES])
    }

    /// Writes the lanes of `mask` to the front of `out`, and anything after them.
    #[inline(always)]
    fn compress(self, mask: u16, out: &mut Lanes) {
        let mut len = 0;
        for (lane, value) in self.lanes().into_iter().enumerate() {
            out[len % LANES] = value;
            len += usize::from(mask >> lane & 1);
        }
    }

    /// `table[index]` for each lane. An index past the end reads the last entry, so that no lane
    /// needs a branch. The table has from 1 to 2^31 entries.
    #[inline(always)]
    fn gather(table: &[u32], indices: Self) -> Self {
        let last = last_index(table) as usize;
        zip(indices, indices, |index, _| table[(index as usize).min(last)])
    }

    /// `gather` for bytes. The table ends in three spare bytes, since a level may read whole words.
    #[inline(always)]
    fn gather_bytes(table: &[u8], indices: Self) -> Self {
        if Self::GATHERS_WORDS {
            return Self::gather_words(table, indices).and(Self::splat(0xff));
        }
        let last = last_index(&table[3..]) as usize;
        zip(indices, indices, |index, _| table[(index as usize).min(last)].into())
    }

    /// The little-endian word from `table[index]` on, for each lane.
    #[inline(always)]
    fn gather_words(table: &[u8], indices: Self) -> Self {
        let last = last_index(&table[3..]) as usize;
        let word = |at: usize| u32::from_le_bytes(table[at..at + 4].as_chunks().0[0]);
        zip(indices, indices, |index, _| word((index as usize).min(last)))
    }

    /// The least of the lanes.
    #[inline(always)]
    fn least(self) -> u32 {
        self.lanes().into_iter().fold(u32::MAX, u32::min)
    }

    /// The sum of the lanes.
    #[inline(always)]
    fn sum(self) -> u64 {
        self.lanes().into_iter().map(u64::from).sum()
    }
}

/// The largest index that `gather` may use: inside `table`, and positive as an `i32`.
#[inline(always)]
pub(super) fn last_index<T>(table: &[T]) -> u32 {
    assert!(!table.is_empty());
    (table.len() - 1).min(i32::MAX as usize) as u32
}
