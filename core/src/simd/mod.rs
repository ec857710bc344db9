//! Sixteen 32-bit lanes at four instruction levels, and the choice between them at run time.
//!
//! A kernel is written once, in safe code, over the `Vector` trait. Each level is a thin file.
#![allow(unsafe_code)]

#[cfg(target_arch = "x86_64")]
mod avx2;
#[cfg(target_arch = "x86_64")]
mod avx512;
mod level;
#[cfg(not(target_os = "none"))]
#[cfg_attr(all(target_arch = "aarch64", target_endian = "little"), path = "neon.rs")]
mod portable;
mod scalar;
mod vector;

pub use level::Level;
pub(crate) use vector::{LANES, Lanes, Vector};

/// Work that can run at any level. `run` and all that it calls on vectors must be
/// `#[inline(always)]`, or they are compiled without the level's instructions.
pub(crate) trait Kernel {
    /// Whether the portable level is faster than plain loops. SSE2 cannot gather, nor shift each
    /// lane by its own count.
    const PORTABLE_PAYS: bool = true;

    type Output;

    fn run<V: Vector>(self) -> Self::Output;
}

impl Level {
    /// Runs `kernel` at this level, or at the best one below it that the processor has.
    #[inline]
    pub(crate) fn run<K: Kernel>(self, kernel: K) -> K::Output {
        match self.min(Self::detected()) {
            // SAFETY: the processor has this level, as `detected` found.
            #[cfg(target_arch = "x86_64")]
            Self::Avx512 => unsafe { avx512::run(kernel) },
            // SAFETY: the processor has this level or a higher one, which includes it.
            #[cfg(target_arch = "x86_64")]
            Self::Avx2 => unsafe { avx2::run(kernel) },
            // Microcontrollers have no vectors, and no flash for a second copy of each kernel.
            #[cfg(not(target_os = "none"))]
            Self::Portable if K::PORTABLE_PAYS => portable::run(kernel),
            _ => scalar::run(kernel),
        }
    }
}

/// Starts to bring `items[index]` into cache. An index outside the slice is harmless.
#[inline(always)]
pub(crate) fn prefetch<T>(items: &[T], index: usize) {
    prefetch_address(items.as_ptr().wrapping_add(index));
}

/// Starts to bring any address into cache.
#[inline(always)]
pub(crate) fn prefetch_address<T>(address: *const T) {
    #[cfg(target_arch = "x86_64")]
    // SAFETY: a prefetch never faults and changes no memory; every x86-64 has it.
    unsafe {
        core::arch::x86_64::_mm_prefetch::<{ core::arch::x86_64::_MM_HINT_T0 }>(address.cast());
    }
    #[cfg(target_arch = "aarch64")]
    // SAFETY: a prefetch never faults and changes no memory, register or flag.
    unsafe {
        core::arch::asm!("prfm pldl1keep, [{}]", in(reg) address, options(nostack, readonly, preserves_flags));
    }
    let _ = address;
}
