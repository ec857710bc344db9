# shellcheck shell=bash
# Sourced by every suite: strict mode, a scratch folder, and the tools that a suite needs.
set -euo pipefail
root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
cd "$root"
scratch=$(mktemp -d)
trap 'discard "$scratch"' EXIT
# Tools that are not installed system-wide are kept between runs: small ones here, and large ones in $cache.
tools=$root/target/tools
. "$root/ffi/scripts/cache.sh"
# shellcheck disable=SC2034
version=$(sed -n 's/^version = "\(.*\)"/\1/p' Cargo.toml)
# Where a virtual environment of Python has its programs.
venv_bin=bin
[ "${OS:-}" != Windows_NT ] || venv_bin=Scripts

# discard FOLDER removes it. On Windows, Visual Studio's servers outlive a build and keep some files locked.
discard() {
    rm -rf "$1" || [ "${OS:-}" = Windows_NT ]
}

fail() {
    echo "FAILED: $*" >&2
    exit 1
}

# Ends the suite for want of something. Under CI that is a failure.
skip() {
    [ -z "${CI:-}" ] || fail "$*"
    echo "skipped: $*" >&2
    exit 77
}

# expect WHAT EXPECTED ACTUAL
expect() {
    [ "$2" = "$3" ] || fail "$1: expected '$2', got '$3'"
    echo "ok: $1"
}

# quietly COMMAND... shows what the command printed only if it fails.
quietly() {
    "$@" >"$scratch/quietly.log" 2>&1 || fail "$*:"$'\n'"$(tail -n 60 "$scratch/quietly.log")"
}

has_apt() {
    command -v apt-get >/dev/null && command -v dpkg-query >/dev/null
}

as_root() {
    if [ "$(id -u)" = 0 ]; then "$@"; else sudo "$@"; fi
}

apt_update() {
    [ -n "${apt_updated:-}" ] || locked apt as_root apt-get update -qq || skip "apt-get update failed"
    apt_updated=yes
}

# need COMMAND:PACKAGE... installs the Debian packages whose commands are missing. With no command
# before the colon, the package itself is looked for.
need() {
    local item command package missing=()
    for item in "$@"; do
        command=${item%%:*} package=${item#*:}
        if [ -n "$command" ]; then
            command -v "$command" >/dev/null || missing+=("$package")
        elif has_apt; then
            [ "$(dpkg-query -Wf '${db:Status-Status}' "$package" 2>/dev/null)" = installed ] || missing+=("$package")
        fi
    done
    [ ${#missing[@]} -gt 0 ] || return 0
    has_apt || skip "install ${missing[*]} (Debian's names)"
    echo "installing with apt-get: ${missing[*]}"
    apt_update
    locked apt as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-remove \
        --no-install-recommends "${missing[@]}" >"$scratch/apt.log" 2>&1 ||
        skip "could not install ${missing[*]}: $(tail -n 3 "$scratch/apt.log")"
}

pip_install() {
    [ -x "$tools/python/$venv_bin/pip" ] || python3 -m venv "$tools/python"
    if ! "$tools/python/$venv_bin/pip" install --quiet --no-index "$@" >/dev/null 2>&1; then
        echo "installing with pip, under target/tools: $*"
        "$tools/python/$venv_bin/pip" install --quiet "$@" || skip "could not install $*"
    fi
}

need_venv() {
    need python3:python3
    python3 -c 'import ensurepip' 2>/dev/null || need :python3-venv
}

# need_python PACKAGE... puts a virtual environment with these packages first on the path.
need_python() {
    need_venv
    locked pip pip_install "$@"
    PATH=$tools/python/$venv_bin:$PATH
}

# need_conda NAME PACKAGE... installs packages of conda-forge in $cache/NAME.
need_conda() {
    [ -e "$cache/$1/.whole" ] || command -v micromamba >/dev/null || skip "install micromamba, to get $1 from conda-forge"
    cached "$1" from_conda "$@" || skip "$1 is missing"
}

# need_std TRIPLE lets plain cargo build for Windows, Apple silicon or wasm32, into $CARGO_TARGET_DIR.
# If rustup lacks the target, conda-forge's Rust takes its place on the path.
need_std() {
    local programs
    export CARGO_TARGET_DIR=$root/target/hosts
    [ "$1" != x86_64-pc-windows-gnu ] || need x86_64-w64-mingw32-gcc:gcc-mingw-w64-x86-64-win32
    [ ! -d "$(rustc --print target-libdir --target "$1")" ] || return 0
    programs=$("$root/ffi/scripts/conda-rust" "$1") || skip "no Rust builds for $1"
    PATH=$programs:$PATH
}

# need_target TRIPLE makes sure that ffi/scripts/cross-cargo can build for it.
need_target() {
    rustup target list --installed 2>/dev/null | grep -qx "$1" ||
        need :rustc-web :cargo-web :rust-web-src
}

# snapshot FOLDER makes a Git repository of the files that the checkout has now, committed or not.
snapshot() {
    need git:git
    git rev-parse --quiet --verify HEAD >/dev/null || skip "this is no Git checkout"
    git init --quiet --initial-branch main "$1"
    git --git-dir "$1/.git" --work-tree "$root" add --all
    git -C "$1" -c user.name=test -c user.email=test@example.invalid -c commit.gpgsign=false commit --quiet -m snapshot
}

# Builds the command as a release has it, and puts it on the path.
need_nqueens() {
    local host
    host=$(rustc --print host-tuple)
    need_venv
    CARGO_TARGET_DIR=$root/target/desktop quietly "$root/ffi/scripts/build-command" "$host"
    PATH=$root/target/desktop/$host/release:$PATH
}

# install_python_package FOLDER WHAT makes a fresh environment, installs the package, and tries it.
install_python_package() {
    python3 -m venv "$1"
    quietly "$1/$venv_bin/pip" install "$2"
    expect "pip install of a $(basename "$1")" "True 14200" "$(cd "$scratch" &&
        "$1/$venv_bin/python" -c 'import nqueens; print(nqueens.verify(nqueens.solve(1000)), nqueens.count(12))' | tr -d '\r')"
}

# Builds the release's wheel, and puts an environment that has it and the tools for its tests first on the path.
need_wheel() {
    need_venv
    quietly "$root/ffi/scripts/dist" "$scratch/wheels" "" wheel
    [ ! -d "$tools/wheel" ] || quietly "$tools/wheel/$venv_bin/pip" uninstall --yes nqueens-rs
    install_python_package "$tools/wheel" "$scratch"/wheels/nqueens_rs-*-abi3-*.whl
    PATH=$tools/wheel/$venv_bin:$PATH
    quietly pip install pytest mypy deap matplotlib pandas
    export MPLBACKEND=agg
}

# cargo_test ARGUMENT... tests the workspace. Cargo reuses a build only for the same set of packages.
cargo_test() {
    cargo test --locked --workspace --exclude nqueens-python "$@"
}

# fenced LANGUAGE PAGE prints the blocks in that language, in order.
fenced() {
    awk -v wanted="$1" '
        /^ *```/ { inside = !inside; indent = index($0, "`"); chosen = inside && $1 == "```" wanted; next }
        chosen { print substr($0, indent) }' "$2"
}

# run_examples PAGE runs its shell examples in one shell and one empty folder. Any that fails ends them.
run_examples() {
    local folder
    folder=$(mktemp -d -p "$scratch")
    fenced sh "$1" >"$folder.sh"
    (cd "$folder" && timeout 300 bash -eux "$folder.sh") >"$folder.out" 2>"$folder.err" && return
    echo "status $?: $(tail -n 5 "$folder.err")" >&2
    return 1
}

# The names of the calls that the header declares and the libraries define.
declared_calls() {
    grep -oE '^[a-z][a-z0-9_ ]*[ *]nq_[a-z0-9_]+\(' "$root/include/nqueens.h" |
        grep -oE 'nq_[a-z0-9_]+\(' | tr -d '(' | grep -vx nq_on_panic | sort
}

# Writes the test vectors as C, for tests/c/vectors.h.
vectors_as_c() {
    awk '!/^#/ { printf "{%s, \"%s\", %sull, %su},\n", $1, $2, $3, $4 }' tests/vectors.tsv >"$scratch/vectors.inc"
}

# Cargo's flags for the quickest build.
# shellcheck disable=SC2034
unoptimised=(--config profile.dev.opt-level=0 --config profile.dev.package.nqueens-core.opt-level=0
    --config profile.dev.debug=false --config profile.dev.incremental=false)
