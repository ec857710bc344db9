#!/usr/bin/env bash
# The release for this machine, or for a TARGET that runs on it: the archive and the wheel, outside the checkout and
# with no Rust. It leaves all the files in target/dist. The suite `octave` tries the toolbox and the package.
. "$(dirname "$0")/../tools.sh"
. tests/archives.sh
[ "$(uname)" != Linux ] || need cc:gcc c++:g++ pkg-config:pkg-config
target=${TARGET:-$(rustc --print host-tuple)}
dist=$root/target/dist

# refused WHAT MESSAGE COMMAND...
refused() {
    ! "${@:3}" >"$scratch/refusal" 2>&1 || fail "$1 was not refused"
    grep -qF "$2" "$scratch/refusal" || fail "$1: $(cat "$scratch/refusal")"
    echo "ok: $1 is refused"
}

check_pkg_config() {
    local solved="1000 queens, 0 attacking pairs" shared static
    export PKG_CONFIG_PATH=$unpacked/lib/pkgconfig
    read -ra shared < <(pkg-config --cflags --libs nqueens)
    read -ra static < <(pkg-config --static --cflags --libs nqueens)
    cc "$unpacked/example/simple.c" "${shared[@]}" -Wl,-rpath,"$unpacked/lib" -o shared
    expect "pkg-config, shared" "$solved" "$(./shared)"
    c++ -std=c++17 "$unpacked/example/simple.cpp" "${shared[@]}" -Wl,-rpath,"$unpacked/lib" -o cpp
    expect "pkg-config, C++" "$solved" "$(./cpp | sed -n 1p)"
    # macOS has no wholly static programs.
    [ "$(uname)" = Linux ] || return 0
    cc -static "$unpacked/example/simple.c" "${static[@]}" -o static
    expect "pkg-config, static" "$solved" "$(./static)"
}

# `make dist` has checked the release's own files in this way.
check_glibc_guard() {
    local check=("$root/ffi/scripts/check-glibc" "$target")
    cd "$scratch"
    # This function came with glibc 2.30.
    echo 'int gettid(void); int main(void) { return gettid(); }' >new.c
    cc new.c -o new && cc -c -fPIC new.c && ar rcs new.a new.o && cc -shared -nostdlib new.o -o new.so
    refused "a program for a later glibc" "needs GLIBC_2.3" "${check[@]}" new
    refused "a shared library for one" "lacks: gettid" "${check[@]}" new.so
    refused "a static library for one" "does not link with glibc 2.28" "${check[@]}" new.a
}

check_wheel() {
    local platform
    case $target in
    *-linux-*) platform=manylinux_2_28_${target%%-*} ;;
    aarch64-apple-*) platform=macosx_11_0_arm64 ;;
    x86_64-apple-*) platform=macosx_10_12_x86_64 ;;
    *-windows-*) platform=win_amd64 ;;
    esac
    without_rust install_python_package "$scratch/wheel" "$dist/nqueens_rs-$version-cp310-abi3-$platform.whl"
    expect "the wheel's command" 724 "$(without_rust "$scratch/wheel/$venv_bin/nqueens" count 10 2>/dev/null)"
    has_licences "$(find "$scratch/wheel" -path '*/nqueens_rs-*/licenses')" clap pyo3
}

refused "an unknown target" "no release is made" make -C ffi dist TARGET=x86_64-unknown-plan9
refused "an unknown part" "has no part 'wheel'" make -C ffi dist TARGET=thumbv7m-none-eabi PARTS=wheel

make_dist "$target"
python3 - "$dist" <<'END'
import hashlib, pathlib, sys
folder = pathlib.Path(sys.argv[1])
listed = {line[66:]: line[:64] for line in (folder / "SHA256SUMS").read_text().splitlines()}
files = [file for file in folder.iterdir() if file.name != "SHA256SUMS"]
assert listed == {file.name: hashlib.sha256(file.read_bytes()).hexdigest() for file in files}, listed
END
echo "ok: SHA256SUMS"

try_desktop_archive "$target"
[[ $target == *-windows-* ]] || without_rust check_pkg_config
check_wheel
[[ $target != *-linux-* ]] || check_glibc_guard
