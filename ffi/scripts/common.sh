# shellcheck shell=bash disable=SC2034
# Sourced by the scripts of this folder. It must suit macOS's bash 3.2, and Git's on Windows.
set -euo pipefail
scripts=$(cd "$(dirname "${BASH_SOURCE[0]}")" && pwd)
root=$(cd "$scripts/../.." && pwd)
VERSION=$(sed -n 's/^version = "\(.*\)"/\1/p' "$root/Cargo.toml")
# The oldest glibc that a release runs on: that of Red Hat Enterprise Linux 8, which many clusters have.
glibc=2.28
# The newest version of a symbol in that system's libgcc.
libgcc=7.0.0

refuse() {
    echo "$*" >&2
    exit 2
}

host_triple() {
    command -v rustc >/dev/null || refuse "this needs Rust: install it with rustup"
    rustc --print host-tuple
}

# system_of TRIPLE prints its name in systems.txt, or `firmware`, or nothing if no release is made for it.
system_of() {
    case $1 in
    x86_64-unknown-linux-gnu | aarch64-unknown-linux-gnu) echo linux ;;
    x86_64-apple-darwin | aarch64-apple-darwin) echo macos ;;
    x86_64-pc-windows-gnu) echo mingw ;;
    x86_64-pc-windows-msvc) echo msvc ;;
    *-none | *-none-*) echo firmware ;;
    esac
}

# read_system NAME sets a variable for each column of systems.txt.
read_system() {
    read -r _ STATIC SHARED LOADED LINKED SYSTEM_LIBS <<<"$(grep "^$1 " "$root/ffi/packaging/systems.txt")"
}

# fill TEMPLATE prints it with each @NAME@ replaced by the variable of that name, as CMake would.
fill() {
    local name edits=()
    while read -r name; do
        edits+=(-e "s|@$name@|${!name:?}|g")
    done < <(grep -oE '@[A-Za-z_]+@' "$1" | tr -d @)
    sed "${edits[@]}" "$1"
}

# choose_rust TRIPLE exports CARGO, and what that needs to build for the target. It prefers the standard library
# that Rust has installed for the target. Else it builds one with Debian's packages, or takes conda-forge's Rust.
choose_rust() {
    local programs
    export CARGO=cargo
    [ ! -d "$(rustc --print target-libdir --target "$1" 2>/dev/null)" ] || return 0
    case $1 in
    *-none*) export CARGO_UNSTABLE_BUILD_STD=core ;;
    *-linux-*) export CARGO_UNSTABLE_BUILD_STD=std ;;
    *)
        programs=$("$scripts/conda-rust" "$1")
        PATH=$programs:$PATH
        return
        ;;
    esac
    if [ ! -x /usr/bin/cargo ] || [ ! -d "$(/usr/bin/rustc --print sysroot)/lib/rustlib/src" ]; then
        refuse "Rust lacks the target $1: run 'rustup target add $1', or install Debian's rustc-web, cargo-web and rust-web-src"
    fi
    export CARGO=/usr/bin/cargo RUSTC=/usr/bin/rustc RUSTC_BOOTSTRAP=1
}

need_mingw_gcc() {
    command -v x86_64-w64-mingw32-gcc >/dev/null ||
        refuse "a build for MinGW needs x86_64-w64-mingw32-gcc: on Debian, install gcc-mingw-w64-x86-64-win32"
}

# Sets `python`. On Windows, python3 may be missing, or only open the shop.
find_python() {
    for python in python3 python; do
        ! "$python" -c 'import sys; sys.exit(sys.version_info < (3, 10))' 2>/dev/null || return 0
    done
    refuse "this needs Python 3.10 or later"
}

# Installs packaging/requirements.txt under target/tools/dist, and puts those tools first on the path.
use_packaging_tools() {
    local wanted=$root/ffi/packaging/requirements.txt folder=$root/target/tools/dist
    find_python
    mkdir -p "$folder"
    PATH=$folder/bin:$folder/Scripts:$PATH
    (
        ! command -v flock >/dev/null || flock 9
        ! cmp -s "$wanted" "$folder/installed.txt" || exit 0
        echo "installing maturin, wheel and Zig with pip, under target/tools/dist" >&2
        "$python" -m venv "$folder" >&2 || refuse "this needs Python's venv: on Debian, install python3-venv"
        hash -r
        python -m pip install --quiet --requirement "$wanted" >&2
        cp "$wanted" "$folder/installed.txt"
    ) 9>"$folder.lock"
    python=python
}

# gnu_prefix TRIPLE prints the prefix of gcc and binutils for a Linux target, which for this machine is empty.
gnu_prefix() {
    local name=${1/-unknown/} prefix='' package=gcc
    [ "$1" = "$(host_triple)" ] || prefix=$name- package=gcc-${name/_/-}
    command -v "${prefix}gcc" >/dev/null || refuse "$1 needs ${prefix}gcc: on Debian, install $package"
    echo "$prefix"
}

# use_zig TRIPLE prepares zig-cc to link for a Linux target.
use_zig() {
    local prefix
    prefix=$(gnu_prefix "$1")
    use_packaging_tools
    LIBGCC=$("${prefix}gcc" -print-file-name=libgcc_s.so.1)
    export LIBGCC ZIG_TARGET=${1/-unknown/}.$glibc
}

zig_folder() {
    use_packaging_tools
    python -c 'import ziglang; print(ziglang.__path__[0])'
}
