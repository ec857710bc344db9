# shellcheck shell=bash
# Large tools, which are installed once for every checkout on the machine. The tests source this too.
cache=${XDG_CACHE_HOME:-$HOME/.cache}/nqueens-tools

# locked NAME COMMAND... runs the command while no other script runs one under this name.
locked() {
    mkdir -p "$cache"
    (
        ! command -v flock >/dev/null || flock 9
        "${@:2}" 9>&-
    ) 9>"$cache/$1.lock"
}

fill_cache() {
    [ ! -e "$cache/$1/.whole" ] || return 0
    echo "installing into $cache/$1" >&2
    rm -rf "${cache:?}/$1"
    "${@:2}"
    touch "$cache/$1/.whole"
}

# cached NAME COMMAND... runs the command, which fills $cache/NAME, unless that is whole already.
cached() {
    locked "$1" fill_cache "$@"
}

# from_conda NAME PACKAGE... installs packages of conda-forge in $cache/NAME.
from_conda() {
    local log
    for _ in 1 2 3; do
        rm -rf "${cache:?}/$1"
        log=$(micromamba create --yes --quiet --prefix "$cache/$1" --override-channels --channel conda-forge \
            "${@:2}" 2>&1) && return
    done
    echo "could not install $1: $(tail -n 3 <<<"$log")" >&2
    exit 2
}
