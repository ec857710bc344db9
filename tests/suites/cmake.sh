#!/usr/bin/env bash
# CMake projects on this system: a checkout in place, an installation, and a clone made with autocrlf.
. "$(dirname "$0")/../tools.sh"
. tests/cmake/routes.sh
[ "$(uname)" != Linux ] || need cc:gcc

CARGO_TARGET_DIR=$root/target both_routes "$(uname)"
cmp include/nqueens.hpp "$user/prefix/include/nqueens.hpp" || fail "CMake does not install the C++ header"

snapshot "$scratch/repository"
CARGO_PROFILE_RELEASE_OPT_LEVEL=0 CARGO_PROFILE_RELEASE_LTO=off \
    user_project FetchContent -DREPOSITORY="$scratch/repository"
cd "$build/_deps/nqueens-src"
expect "the clone has autocrlf" true "$(git config core.autocrlf)"
# Each line gives a file's line ends in the index and then on disk.
expect "it changes no file" "" "$(git ls-files --eol | awk 'substr($1, 3) != substr($2, 3) { print $NF }')"
