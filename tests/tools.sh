# shellcheck shell=bash
# Sourced by every suite: strict mode, a scratch folder, and the tools that a suite needs.
set -euo pipefail
root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
cd "$root"
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
# Tools that are not installed system-wide are kept here between runs.
tools=$root/target/tools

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

has_apt() {
    command -v apt-get >/dev/null && command -v dpkg-query >/dev/null
}

as_root() {
    if [ "$(id -u)" = 0 ]; then "$@"; else sudo "$@"; fi
}

apt_update() {
    [ -n "${apt_updated:-}" ] || as_root apt-get update -qq || skip "apt-get update failed"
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
    as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-remove \
        --no-install-recommends "${missing[@]}" >"$scratch/apt.log" 2>&1 ||
        skip "could not install ${missing[*]}: $(tail -n 3 "$scratch/apt.log")"
}

# need_python PACKAGE... puts a virtual environment with these packages first on the path.
need_python() {
    need python3:python3
    python3 -c 'import ensurepip' 2>/dev/null || need :python3-venv
    [ -x "$tools/python/bin/pip" ] || python3 -m venv "$tools/python"
    if ! "$tools/python/bin/pip" install --quiet --no-index "$@" >/dev/null 2>&1; then
        echo "installing with pip, under target/tools: $*"
        "$tools/python/bin/pip" install --quiet "$@" || skip "could not install $*"
    fi
    PATH=$tools/python/bin:$PATH
}

# need_target TRIPLE makes sure that ffi/scripts/cross-cargo can build for it.
need_target() {
    rustup target list --installed 2>/dev/null | grep -qx "$1" ||
        need :rustc-web :cargo-web :rust-web-src
}

# Builds the command, and puts it on the path.
need_nqueens() {
    cargo build --quiet --release --locked --bin nqueens
    PATH=$root/target/release:$PATH
}

# Writes the test vectors as C, for tests/c/vectors.h.
vectors_as_c() {
    awk '!/^#/ { printf "{%s, \"%s\", %sull, %su},\n", $1, $2, $3, $4 }' tests/vectors.tsv >"$scratch/vectors.inc"
}
