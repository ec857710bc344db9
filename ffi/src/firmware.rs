//! Without an operating system, the firmware decides what a panic does.

unsafe extern "C" {
    safe fn nq_on_panic() -> !;
}

/// The message is left out: formatting it would double the size of a small program.
#[panic_handler]
fn panic(_: &core::panic::PanicInfo<'_>) -> ! {
    nq_on_panic()
}
