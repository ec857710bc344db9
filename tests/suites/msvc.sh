#!/usr/bin/env bash
# The library and the release's archive for Microsoft's ABI, run under Wine. Visual Studio cannot be had here, so
# clang-cl and LLD stand in for its compiler and linker, and MinGW's files for its headers and libraries.
. "$(dirname "$0")/../tools.sh"
target=x86_64-pc-windows-msvc
need_std $target
need clang:clang llvm-lib:llvm
. tests/windows/wine.sh
. tests/cmake/routes.sh
. tests/archives.sh

mkdir "$scratch/bin" "$scratch/lib"
ln -s "$(command -v clang)" "$scratch/bin/clang-cl"
PATH=$scratch/bin:$(rustc --print target-libdir)/../bin/gcc-ld:$PATH
mingw=$(realpath "$(dirname "$(x86_64-w64-mingw32-gcc -print-file-name=libkernel32.a)")/..")
# Only the libraries that we list and that CMake adds are there, so one that is not listed fails the link.
for library in $(awk '$1 == "msvc" { $1 = $2 = $3 = $4 = $5 = ""; print }' ffi/packaging/systems.txt) \
    {user32,gdi32,winspool,shell32,ole32,oleaut32,uuid,comdlg32}.lib; do
    ln -s "$mingw/lib/lib${library%.lib}.a" "$scratch/lib/$library"
done
export INCLUDE=$mingw/include
LIB="$scratch/lib;$mingw/lib;$(dirname "$(x86_64-w64-mingw32-gcc -print-libgcc-file-name)")"
export LIB
clang-cl -nologo -c -Zl -GS- -Fo"$scratch/runtime.obj" tests/windows/msvc_runtime.c
for library in msvcrt msvcrtd oldnames legacy_stdio_definitions; do
    llvm-lib -out:"$scratch/lib/$library.lib" "$scratch/runtime.obj"
done

export CARGO_TARGET_X86_64_PC_WINDOWS_MSVC_LINKER=rust-lld
export CFLAGS="-D_UCRT -GS- -Xclang -fgnuc-version=12" LDFLAGS=-manifest:no
for_windows=(-DCMAKE_SYSTEM_NAME=Windows -DCMAKE_C_COMPILER=clang-cl)
both_routes MSVC "${for_windows[@]}" -DCMAKE_CROSSCOMPILING_EMULATOR=wine

make_unoptimised_archive $target
emulator=wine try_desktop_archive $target "${for_windows[@]}"
