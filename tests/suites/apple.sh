#!/usr/bin/env bash
# The library, C programs and the release's archive, linked for Apple silicon. Nothing here can run them. Apple's SDK
# cannot be had on Linux, so the headers and the list of libSystem's symbols are those that Zig ships.
. "$(dirname "$0")/../tools.sh"
target=aarch64-apple-darwin
need_std $target
need cc:gcc clang:clang llvm-lib:llvm
. tests/cmake/routes.sh
. tests/archives.sh

libc=$(bash -c '. ffi/scripts/common.sh && zig_folder')/lib/libc
export SDKROOT=$tools/MacOSX.sdk MACOSX_DEPLOYMENT_TARGET=11.0
mkdir -p "$SDKROOT/usr/lib" "$scratch/bin"
ln -sfn "$libc/include/any-macos-any" "$SDKROOT/usr/include"
for library in System c m iconv; do ln -sf "$libc/darwin/libSystem.tbd" "$SDKROOT/usr/lib/lib$library.tbd"; done
llvm=$(llvm-config --bindir)
ln -s "$llvm/llvm-install-name-tool" "$scratch/bin/install_name_tool"
cat >"$scratch/bin/apple-cc" <<SCRIPT
#!/bin/sh
exec clang --target=arm64-apple-macos11 -isysroot "$SDKROOT" -Wno-unused-command-line-argument -mlinker-version=609 \\
    -fuse-ld=lld -B "$(rustc --print target-libdir)/../bin/gcc-ld" "\$@"
SCRIPT
# CMake asks this program for the version of macOS.
printf '#!/bin/sh\necho 11.0\n' >"$scratch/bin/sw_vers"
chmod +x "$scratch"/bin/{apple-cc,sw_vers}
PATH=$scratch/bin:$PATH:$llvm
export CARGO_TARGET_AARCH64_APPLE_DARWIN_LINKER=apple-cc

only_link=yes
for_apple=(-DCMAKE_SYSTEM_NAME=Darwin -DCMAKE_SYSTEM_VERSION=20.0.0 -DCMAKE_C_COMPILER=apple-cc -DCMAKE_OSX_ARCHITECTURES=arm64)
CARGO_PROFILE_RELEASE_OPT_LEVEL=0 CARGO_PROFILE_RELEASE_LTO=off CARGO_TARGET_DIR=$CARGO_TARGET_DIR/unoptimised \
    both_routes "Apple silicon" "${for_apple[@]}"
expect "the shared library exports the header" "$(declared_calls)" \
    "$(llvm-nm --extern-only --defined-only --just-symbol-name "$user/prefix/lib/libnqueens.dylib" | sed 's/^_//' | sort)"
# loaded KEY prints what the load commands of the linked program give for that key.
loaded() { llvm-objdump --macho --private-headers "$build/simple_shared" | sed -n "s/^ *$1 \(.*\) (offset.*/\1/p"; }
expect "a program names it" @rpath/libnqueens.1.dylib "$(loaded name | grep nqueens)"
expect "and finds it" "$user/prefix/lib" "$(loaded path)"

make_unoptimised_archive $target
try_desktop_archive $target "${for_apple[@]}"
expect "the command" "mach-o arm64" "$(llvm-objdump -a "$unpacked/bin/nqueens" | sed -n 's/.*file format //p')"
