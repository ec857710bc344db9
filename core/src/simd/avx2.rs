//! The AVX2 level: a vector is two registers.
//!
//! `Avx2` is private and only `run` names it, so its methods run only where `run` may.

use core::arch::x86_64::*;

use super::vector::{NIBBLE_ONES, kept_lanes, last_index};
use super::{Kernel, Lanes, Vector};

#[target_feature(enable = "avx2,bmi1,bmi2,popcnt")]
pub(super) fn run<K: Kernel>(kernel: K) -> K::Output {
    kernel.run::<Avx2>()
}

#[derive(Clone, Copy)]
struct Avx2([__m256i; 2]);

/// For each mask of eight lanes, the lanes that it holds, first to last.
static PACKED: [[u32; 8]; 256] = kept_lanes(1, 0);

/// Instructions that work on registers alone, once for each `$half`.
macro_rules! halves {
    ($half:ident => $instructions:expr) => {
        // SAFETY: they touch no memory, and this code runs only under `run`.
        unsafe {
            [
                {
                    let $half = 0;
                    $instructions
                },
                {
                    let $half = 1;
                    $instructions
                },
            ]
        }
    };
}

macro_rules! binary {
    ($($name:ident: $op:ident;)*) => {$(
        #[inline(always)]
        fn $name(self, other: Self) -> Self {
            Self(halves!(half => $op(self.0[half], other.0[half])))
        }
    )*};
}

impl Vector for Avx2 {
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
        Self(halves!(_half => _mm256_set1_epi32(value as i32)))
    }

    binary! {
        add: _mm256_add_epi32;
        sub: _mm256_sub_epi32;
        mul: _mm256_mullo_epi32;
        min: _mm256_min_epu32;
        and: _mm256_and_si256;
        or: _mm256_or_si256;
        xor: _mm256_xor_si256;
        shl: _mm256_sllv_epi32;
        shr: _mm256_srlv_epi32;
    }

    #[inline(always)]
    fn float_bits(self) -> Self {
        Self(halves!(half => _mm256_castps_si256(_mm256_cvtepi32_ps(self.0[half]))))
    }

    #[inline(always)]
    fn count_ones(self) -> Self {
        let (table, nibble) = (bytemuck::cast([NIBBLE_ONES; 2]), Self::splat(0x0f0f_0f0f));
        let (low, high) = (self.and(nibble).0, self.shr(Self::splat(4)).and(nibble).0);
        Self(halves!(half => {
            let bytes = _mm256_add_epi8(
                _mm256_shuffle_epi8(table, low[half]),
                _mm256_shuffle_epi8(table, high[half]),
            );
            _mm256_madd_epi16(_mm256_maddubs_epi16(bytes, _mm256_set1_epi8(1)), _mm256_set1_epi16(1))
        }))
    }

    #[inline(always)]
    fn count_equal_bytes(self, a: Self, b: Self) -> Self {
        Self(
            halves!(half => _mm256_sub_epi8(self.0[half], _mm256_cmpeq_epi8(a.0[half], b.0[half]))),
        )
    }

    #[inline(always)]
    fn least(self) -> u32 {
        let both = self.min(Self([self.0[1], self.0[0]])).0;
        let [least, _] = halves!(half => {
            let four = _mm256_min_epu32(both[half], _mm256_permute2x128_si256::<1>(both[half], both[half]));
            let two = _mm256_min_epu32(four, _mm256_shuffle_epi32::<0b01_00_11_10>(four));
            _mm256_cvtsi256_si32(_mm256_min_epu32(two, _mm256_shuffle_epi32::<0b10_11_00_01>(two)))
        });
        least as u32
    }

    #[inline(always)]
    fn nonzero(self) -> u16 {
        let [low, high] = halves!(half => _mm256_movemask_ps(_mm256_castsi256_ps(
            _mm256_cmpeq_epi32(self.0[half], _mm256_setzero_si256())
        )));
        !(low | high << 8) as u16
    }

    #[inline(always)]
    fn keep(self, mask: u16) -> Self {
        let bits = Self::splat(1).shl(Self::ramp(0, 1));
        let chosen = Self::splat(mask.into()).and(bits);
        self.and(Self(halves!(half => _mm256_cmpeq_epi32(chosen.0[half], bits.0[half]))))
    }

    #[inline(always)]
    fn replace(self, test: Self, other: Self) -> Self {
        Self(halves!(half => _mm256_blendv_epi8(
            other.0[half],
            self.0[half],
            _mm256_cmpeq_epi32(test.0[half], _mm256_setzero_si256()),
        )))
    }

    #[inline(always)]
    fn permute(self, from: Self) -> Self {
        // Bit 3 of a lane's source, moved to the sign, chooses between the two registers.
        let upper = from.shl(Self::splat(28));
        Self(halves!(half => _mm256_castps_si256(_mm256_blendv_ps(
            _mm256_castsi256_ps(_mm256_permutevar8x32_epi32(self.0[0], from.0[half])),
            _mm256_castsi256_ps(_mm256_permutevar8x32_epi32(self.0[1], from.0[half])),
            _mm256_castsi256_ps(upper.0[half]),
        ))))
    }

    #[inline(always)]
    fn compress(self, mask: u16, out: &mut Lanes) {
        let masks = mask.to_le_bytes();
        let order = Self(bytemuck::cast([PACKED[masks[0] as usize], PACKED[masks[1] as usize]]));
        let packed = halves!(half => _mm256_permutevar8x32_epi32(self.0[half], order.0[half]));
        let [low, high]: [[u32; 8]; 2] = bytemuck::cast(packed);
        out[..8].copy_from_slice(&low);
        out[masks[0].count_ones() as usize..][..8].copy_from_slice(&high);
    }

    #[inline(always)]
    fn gather(table: &[u32], indices: Self) -> Self {
        let [low, high] = indices.min(Self::splat(last_index(table))).0;
        let table = table.as_ptr().cast();
        // SAFETY: every index is clamped to the table, and this code runs only under `run`.
        Self(unsafe {
            [_mm256_i32gather_epi32::<4>(table, low), _mm256_i32gather_epi32::<4>(table, high)]
        })
    }

    #[inline(always)]
    fn gather_words(table: &[u8], indices: Self) -> Self {
        let [low, high] = indices.min(Self::splat(last_index(&table[3..]))).0;
        let table = table.as_ptr().cast();
        // SAFETY: a word at every index is in the table, and this code runs only under `run`.
        Self(unsafe {
            [_mm256_i32gather_epi32::<1>(table, low), _mm256_i32gather_epi32::<1>(table, high)]
        })
    }
}
