//! Which instruction sets the processor has, and which the user allows.

use crate::names::named_variants;

/// An instruction set, from the lowest to the highest. Every level gives the same results.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Level {
    /// Plain loops.
    Scalar,
    /// The vectors that the target always has: SSE2 or NEON.
    Portable,
    /// AVX2, with BMI1, BMI2 and POPCNT.
    Avx2,
    /// AVX-512 F, BW, DQ and VL.
    Avx512,
}

named_variants!(Level, "level": Scalar = "scalar", Portable = "portable", Avx2 = "avx2", Avx512 = "avx512");

impl Level {
    /// The level with this name, in any letter case.
    pub fn named(name: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|level| level.name().eq_ignore_ascii_case(name))
    }

    /// The levels that this processor can run, lowest first.
    pub fn supported() -> impl Iterator<Item = Self> {
        Self::ALL.iter().copied().filter(|&level| level <= Self::detected())
    }

    /// The level that jobs use unless told otherwise: the processor's best, capped by the
    /// environment variable `NQUEENS_SIMD` under the `std` feature. An unknown name caps nothing.
    pub fn active() -> Self {
        #[cfg(feature = "std")]
        {
            static CAP: std::sync::OnceLock<Option<Level>> = std::sync::OnceLock::new();
            if let Some(cap) = CAP.get_or_init(|| Self::named(&std::env::var("NQUEENS_SIMD").ok()?))
            {
                return Self::detected().min(*cap);
            }
        }
        Self::detected()
    }

    #[inline]
    pub(super) fn detected() -> Self {
        #[cfg(target_arch = "x86_64")]
        {
            cpufeatures::new!(has_avx2, "avx2", "bmi1", "bmi2", "popcnt");
            cpufeatures::new!(has_avx512, "avx512f", "avx512bw", "avx512dq", "avx512vl", "fma");
            if has_avx2::get() {
                return if has_avx512::get() { Self::Avx512 } else { Self::Avx2 };
            }
        }
        if cfg!(target_os = "none") { Self::Scalar } else { Self::Portable }
    }
}
