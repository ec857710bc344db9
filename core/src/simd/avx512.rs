//! The AVX-512 level: a vector is one register.
//!
//! `Avx512` is private and only `run` names it, so its methods run only where `run` may.

use core::arch::x86_64::*;

use super::vector::{NIBBLE_ONES, last_index};
use super::{Kernel, Lanes, Vector};

#[target_feature(enable = "avx512f,avx512bw,avx512dq,avx512vl,bmi1,bmi2,popcnt")]
pub(super) fn run<K: Kernel>(kernel: K) -> K::Output {
    kernel.run::<Avx512>()
}

#[derive(Clone, Copy)]
struct Avx512(__m512i);

/// An instruction that works on registers alone.
macro_rules! register {
    ($instruction:expr) => {
        // SAFETY: it touches no memory, and this code runs only under `run`.
        unsafe { $instruction }
    };
}

macro_rules! binary {
    ($($name:ident: $op:ident;)*) => {$(
        #[inline(always)]
        fn $name(self, other: Self) -> Self {
            Self(register!($op(self.0, other.0)))
        }
    )*};
}

impl Vector for Avx512 {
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
        Self(register!(_mm512_set1_epi32(value as i32)))
    }

    binary! {
        add: _mm512_add_epi32;
        sub: _mm512_sub_epi32;
        mul: _mm512_mullo_epi32;
        min: _mm512_min_epu32;
        and: _mm512_and_si512;
        or: _mm512_or_si512;
        xor: _mm512_xor_si512;
        shl: _mm512_sllv_epi32;
        shr: _mm512_srlv_epi32;
    }

    #[inline(always)]
    fn float_bits(self) -> Self {
        Self(register!(_mm512_castps_si512(_mm512_cvtepi32_ps(self.0))))
    }

    #[inline(always)]
    fn count_ones(self) -> Self {
        let (table, nibble) = (bytemuck::cast([NIBBLE_ONES; 4]), Self::splat(0x0f0f_0f0f));
        let (low, high) = (self.and(nibble).0, self.shr(Self::splat(4)).and(nibble).0);
        Self(register!({
            let bytes =
                _mm512_add_epi8(_mm512_shuffle_epi8(table, low), _mm512_shuffle_epi8(table, high));
            _mm512_madd_epi16(
                _mm512_maddubs_epi16(bytes, _mm512_set1_epi8(1)),
                _mm512_set1_epi16(1),
            )
        }))
    }

    #[inline(always)]
    fn count_equal_bytes(self, a: Self, b: Self) -> Self {
        Self(register!({
            let equal = _mm512_cmpeq_epi8_mask(a.0, b.0);
            _mm512_mask_add_epi8(self.0, equal, self.0, _mm512_set1_epi8(1))
        }))
    }

    #[inline(always)]
    fn least(self) -> u32 {
        register!(_mm512_reduce_min_epu32(self.0))
    }

    #[inline(always)]
    fn nonzero(self) -> u16 {
        register!(_mm512_test_epi32_mask(self.0, self.0))
    }

    #[inline(always)]
    fn keep(self, mask: u16) -> Self {
        Self(register!(_mm512_maskz_mov_epi32(mask, self.0)))
    }

    #[inline(always)]
    fn replace(self, test: Self, other: Self) -> Self {
        Self(register!(_mm512_mask_mov_epi32(self.0, test.nonzero(), other.0)))
    }

    #[inline(always)]
    fn permute(self, from: Self) -> Self {
        Self(register!(_mm512_permutexvar_epi32(from.0, self.0)))
    }

    #[inline(always)]
    fn compress(self, mask: u16, out: &mut Lanes) {
        // Merging into `self` rather than zeros avoids a false dependency on AMD processors.
        *out = Self(register!(_mm512_mask_compress_epi32(self.0, mask, self.0))).lanes();
    }

    #[inline(always)]
    fn gather(table: &[u32], indices: Self) -> Self {
        let inside = indices.min(Self::splat(last_index(table)));
        // SAFETY: every index is clamped to the table, and this code runs only under `run`.
        Self(unsafe { _mm512_i32gather_epi32::<4>(inside.0, table.as_ptr().cast()) })
    }

    #[inline(always)]
    fn gather_words(table: &[u8], indices: Self) -> Self {
        let inside = indices.min(Self::splat(last_index(&table[3..])));
        // SAFETY: a word at every index is in the table, and this code runs only under `run`.
        Self(unsafe { _mm512_i32gather_epi32::<1>(inside.0, table.as_ptr().cast()) })
    }
}
