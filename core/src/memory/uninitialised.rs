//! Makes it sound to view memory as numbers before a job has written them.
//!
//! A C caller's buffer need not be cleared, and a workspace may hold the padding of an earlier job's
//! state. Rust forbids a `&mut [u32]` over such bytes, even if each entry is written before it is
//! read. Clearing them would touch pages that a job may never use, and would make setting a job up
//! take time in proportion to its size. So the bytes are *frozen* instead.

use core::mem::MaybeUninit;
use core::slice;

use bytemuck::Pod;

use super::Word;

/// Views `memory` as initialised, in constant time. Entries that were written keep their values,
/// and the others have arbitrary ones.
#[inline(always)]
pub fn freeze<T: Pod>(memory: &mut [MaybeUninit<T>]) -> &mut [T] {
    let start = memory.as_mut_ptr().cast::<T>();
    // The machine has no uninitialised bytes, only the compiler has. It must assume that assembly
    // which gets a pointer has written whatever that pointer reaches.
    #[cfg(not(target_family = "wasm"))]
    // SAFETY: the assembly is empty.
    unsafe {
        core::arch::asm!("/* {0} */", in(reg) start, options(nostack, preserves_flags));
    }
    // WebAssembly has no `asm!`. LLVM compiles this to the same empty assembly.
    #[cfg(target_family = "wasm")]
    let start = core::hint::black_box(start);
    // SAFETY: the range is that of `memory`, whose bytes now all have values. Any make a `Pod`.
    unsafe { slice::from_raw_parts_mut(start, memory.len()) }
}

/// Fills a workspace with bytes that no job expects, so that a read before the first write changes
/// a result. Valgrind is told that they are undefined, and reports such a read where it happens.
pub(super) fn poison(workspace: &mut [Word]) {
    workspace.fill(Word(MaybeUninit::new(0xA5A5_A5A5_A5A5_A5A5)));
    #[cfg(all(target_arch = "x86_64", target_os = "linux"))]
    {
        const MAKE_MEM_UNDEFINED: usize = 0x4D43_0001;
        let request =
            [MAKE_MEM_UNDEFINED, workspace.as_ptr().addr(), size_of_val(workspace), 0, 0, 0];
        // SAFETY: this is the client request of Valgrind's `valgrind.h`. On a real processor the
        // rotations add up to two whole turns, and only the flags change.
        unsafe {
            core::arch::asm!(
                "rol rdi, 3", "rol rdi, 13", "rol rdi, 61", "rol rdi, 51", "xchg rbx, rbx",
                in("rax") &request, inout("rdx") 0usize => _, options(nostack),
            );
        }
    }
}
