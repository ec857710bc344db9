//! The level on `wide`, which picks SSE2 or what else the target has at compile time.

use core::array::from_fn;

use wide::{u8x16, u32x16};

use super::{Kernel, Lanes, Vector};

pub(super) fn run<K: Kernel>(kernel: K) -> K::Output {
    kernel.run::<Portable>()
}

#[derive(Clone, Copy)]
struct Portable(u32x16);

macro_rules! binary {
    ($($name:ident: $op:expr;)*) => {$(
        #[inline(always)]
        fn $name(self, other: Self) -> Self {
            Self($op(self.0, other.0))
        }
    )*};
}

impl Vector for Portable {
    #[inline(always)]
    fn new(lanes: Lanes) -> Self {
        Self(u32x16::from_array(lanes))
    }

    #[inline(always)]
    fn lanes(self) -> Lanes {
        self.0.to_array()
    }

    binary! {
        add: core::ops::Add::add;
        sub: core::ops::Sub::sub;
        mul: core::ops::Mul::mul;
        min: u32x16::min;
        and: core::ops::BitAnd::bitand;
        or: core::ops::BitOr::bitor;
        xor: core::ops::BitXor::bitxor;
        shl: core::ops::Shl::shl;
        shr: core::ops::Shr::shr;
    }

    #[inline(always)]
    fn replace(self, test: Self, other: Self) -> Self {
        Self(other.0 ^ ((self.0 ^ other.0) & test.0.simd_eq(u32x16::splat(0))))
    }

    #[inline(always)]
    fn count_equal_bytes(self, a: Self, b: Self) -> Self {
        let [counts, a, b]: [[u8x16; 4]; 3] = bytemuck::cast([self.0, a.0, b.0]);
        let counts: [u8x16; 4] = from_fn(|at| counts[at] - a[at].simd_eq(b[at]));
        Self(bytemuck::cast(counts))
    }

    #[inline(always)]
    fn nonzero(self) -> u16 {
        !(self.0.simd_eq(u32x16::splat(0)).to_bitmask() as u16)
    }
}
