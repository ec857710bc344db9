//! The portable level on 64-bit Arm: a vector is four NEON registers.
//!
//! `wide` has no lookup in a table of several registers, which `permute` and `compress` need.

use core::arch::aarch64::*;
use core::array::from_fn;

use super::vector::{kept_lanes, last_index};
use super::{Kernel, Lanes, Vector};

pub(super) fn run<K: Kernel>(kernel: K) -> K::Output {
    kernel.run::<Neon>()
}

#[derive(Clone, Copy)]
struct Neon([uint32x4_t; 4]);

/// Instructions that work on registers alone.
macro_rules! registers {
    ($instructions:expr) => {
        // SAFETY: they touch no memory, and every 64-bit Arm with an operating system has NEON.
        unsafe { $instructions }
    };
}

/// Such instructions once for each `$quarter`.
macro_rules! quarters {
    ($quarter:ident => $instructions:expr) => {
        Neon(from_fn(|$quarter| registers!($instructions)))
    };
}

macro_rules! binary {
    ($($name:ident: $op:ident;)*) => {$(
        #[inline(always)]
        fn $name(self, other: Self) -> Self {
            quarters!(at => $op(self.0[at], other.0[at]))
        }
    )*};
}

/// For each mask of eight lanes, the bytes of the lanes that it holds, first to last.
static PACKED: [[u32; 8]; 256] = kept_lanes(BYTES_PER_LANE, FIRST_LANE);

/// The numbers of lane i's four bytes are i * `BYTES_PER_LANE` + `FIRST_LANE`.
const BYTES_PER_LANE: u32 = 0x0404_0404;
const FIRST_LANE: u32 = 0x0302_0100;

impl Neon {
    #[inline(always)]
    fn bytes(self) -> [uint8x16_t; 4] {
        bytemuck::cast(self.0)
    }
}

impl Vector for Neon {
    const GATHERS_WORDS: bool = true;

    #[inline(always)]
    fn new(lanes: Lanes) -> Self {
        Self(bytemuck::cast(lanes))
    }

    #[inline(always)]
    fn lanes(self) -> Lanes {
        bytemuck::cast(self.0)
    }

    #[inline(always)]
    fn splat(value: u32) -> Self {
        quarters!(_at => vdupq_n_u32(value))
    }

    binary! {
        add: vaddq_u32;
        sub: vsubq_u32;
        mul: vmulq_u32;
        min: vminq_u32;
        and: vandq_u32;
        or: vorrq_u32;
        xor: veorq_u32;
        without: vbicq_u32;
    }

    #[inline(always)]
    fn shl(self, by: Self) -> Self {
        quarters!(at => vshlq_u32(self.0[at], vreinterpretq_s32_u32(by.0[at])))
    }

    #[inline(always)]
    fn shr(self, by: Self) -> Self {
        self.shl(Self::splat(0).sub(by))
    }

    #[inline(always)]
    fn bit_position(self) -> Self {
        quarters!(at => vclzq_u32(self.0[at])).xor(Self::splat(31))
    }

    #[inline(always)]
    fn float_bits(self) -> Self {
        quarters!(at => vreinterpretq_u32_f32(vcvtq_f32_s32(vreinterpretq_s32_u32(self.0[at]))))
    }

    #[inline(always)]
    fn count_ones(self) -> Self {
        quarters!(at => vpaddlq_u16(vpaddlq_u8(vcntq_u8(self.bytes()[at]))))
    }

    #[inline(always)]
    fn count_equal_bytes(self, a: Self, b: Self) -> Self {
        quarters!(at => {
            vreinterpretq_u32_u8(vsubq_u8(self.bytes()[at], vceqq_u8(a.bytes()[at], b.bytes()[at])))
        })
    }

    #[inline(always)]
    fn least(self) -> u32 {
        let [a, b, c, d] = self.0;
        registers!(vminvq_u32(vminq_u32(vminq_u32(a, b), vminq_u32(c, d))))
    }

    #[inline(always)]
    fn nonzero(self) -> u16 {
        let bits = Self::splat(1).shl(Self::ramp(0, 1));
        let [a, b, c, d] = quarters!(at => vtstq_u32(self.0[at], self.0[at])).and(bits).0;
        registers!(vaddvq_u32(vorrq_u32(vorrq_u32(a, b), vorrq_u32(c, d)))) as u16
    }

    #[inline(always)]
    fn keep(self, mask: u16) -> Self {
        let bits = Self::splat(1).shl(Self::ramp(0, 1));
        self.and(quarters!(at => vtstq_u32(vdupq_n_u32(mask.into()), bits.0[at])))
    }

    #[inline(always)]
    fn replace(self, test: Self, other: Self) -> Self {
        quarters!(at => vbslq_u32(vceqzq_u32(test.0[at]), self.0[at], other.0[at]))
    }

    #[inline(always)]
    fn permute(self, from: Self) -> Self {
        let [a, b, c, d] = self.bytes();
        let lanes = from.and(Self::splat(15));
        let sources = lanes.mul(Self::splat(BYTES_PER_LANE)).add(Self::splat(FIRST_LANE)).bytes();
        quarters!(at => vreinterpretq_u32_u8(vqtbl4q_u8(uint8x16x4_t(a, b, c, d), sources[at])))
    }

    #[inline(always)]
    fn compress(self, mask: u16, out: &mut Lanes) {
        let ([a, b, c, d], masks) = (self.bytes(), mask.to_le_bytes());
        let halves = [uint8x16x2_t(a, b), uint8x16x2_t(c, d)];
        let sources = Self(bytemuck::cast(masks.map(|mask| PACKED[mask as usize]))).bytes();
        let packed = quarters!(at => vreinterpretq_u32_u8(vqtbl2q_u8(halves[at / 2], sources[at])));
        let [low, high]: [[u32; 8]; 2] = bytemuck::cast(packed.0);
        out[..8].copy_from_slice(&low);
        out[masks[0].count_ones() as usize..][..8].copy_from_slice(&high);
    }

    #[inline(always)]
    fn gather(table: &[u32], indices: Self) -> Self {
        let inside = indices.min(Self::splat(last_index(table))).lanes();
        // SAFETY: every index is clamped to the table.
        Self::new(from_fn(|lane| unsafe { *table.get_unchecked(inside[lane] as usize) }))
    }

    #[inline(always)]
    fn gather_words(table: &[u8], indices: Self) -> Self {
        let inside = indices.min(Self::splat(last_index(&table[3..]))).lanes();
        // SAFETY: a word at every index is in the table.
        Self::new(from_fn(|lane| unsafe {
            table.as_ptr().add(inside[lane] as usize).cast::<u32>().read_unaligned()
        }))
    }
}
