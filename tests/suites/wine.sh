#!/usr/bin/env bash
# Windows programs from MinGW, under Wine: the C tests by each CMake route, the release's archive, and the command's tests.
. "$(dirname "$0")/../tools.sh"
target=x86_64-pc-windows-gnu
need_std $target
. tests/windows/wine.sh
. tests/cmake/routes.sh
. tests/archives.sh

for_windows=(-DCMAKE_SYSTEM_NAME=Windows -DCMAKE_C_COMPILER=x86_64-w64-mingw32-gcc)
both_routes MinGW "${for_windows[@]}" -DCMAKE_CROSSCOMPILING_EMULATOR=wine
expect "the DLL exports the header" "$(declared_calls)" \
    "$(x86_64-w64-mingw32-objdump -p "$user/prefix/bin/nqueens.dll" | sed -n '/Name Pointer. Table/,/^$/s/^\t\[.*\] //p' | sort)"

make_unoptimised_archive $target
emulator=wine try_desktop_archive $target "${for_windows[@]}"

CARGO_TARGET_X86_64_PC_WINDOWS_GNU_RUNNER=wine \
    cargo test --locked --no-fail-fast --target $target "${unoptimised[@]}" \
    --config profile.dev.package.nqueens-core.opt-level=2 -p nqueens-cli --tests
