#!/usr/bin/env bash
# Tests of the core under Valgrind. Each goes through every SIMD level that Valgrind has: all but
# AVX-512. With ALL=1 every test of the core runs, which takes much longer.
. "$(dirname "$0")/../tools.sh"
need cc:gcc valgrind:valgrind
runner='["valgrind", "--quiet", "--error-exitcode=1", "--fair-sched=yes"]'
tests=(every_level small_problems levels_change_nothing least_workspace --skip colour_split)
[ -z "${ALL:-}" ] || tests=()
cargo_test --config "target.'cfg(all())'.runner = $runner" \
    --test board --test search --test vectors --test exact --test completion --test papers -- "${tests[@]}"
