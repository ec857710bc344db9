#!/usr/bin/env bash
# A Rust program that uses the core builds with plain cargo for the targets that are its arguments. tests/run gives
# it those that have no board in QEMU: on the others, firmware.sh builds that program and also runs it.
. "$(dirname "$0")/../tools.sh"
. tests/firmware/rust.sh
[ $# -gt 0 ] || fail "name a target"

expect "docs/firmware.md has the targets of a release" "$(sort ffi/packaging/firmware-targets.txt)" \
    "$(grep '^|' docs/firmware.md | grep -oE '[a-z0-9.]+(-unknown)?-none-[a-z]+' | sort -u)"
while read -r target; do
    grep -qwF "$target" tests/run || fail "no suite builds for $target"
done <ffi/packaging/firmware-targets.txt

for target in "$@"; do
    need_target "$target"
    build_rust_example "$target"
    echo "ok: cargo build --target $target"
done
