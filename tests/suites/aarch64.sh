#!/usr/bin/env bash
# The core's tests on 64-bit Arm under qemu-user, where the portable level is NEON.
. "$(dirname "$0")/../tools.sh"
target=aarch64-unknown-linux-gnu
need qemu-aarch64:qemu-user aarch64-linux-gnu-gcc:gcc-aarch64-linux-gnu :libc6-dev-arm64-cross
need_target $target
export CARGO_TARGET_AARCH64_UNKNOWN_LINUX_GNU_LINKER=aarch64-linux-gnu-gcc
export CARGO_TARGET_AARCH64_UNKNOWN_LINUX_GNU_RUNNER="qemu-aarch64 -L /usr/aarch64-linux-gnu"
ffi/scripts/cross-cargo $target test -p nqueens-core --lib --tests
