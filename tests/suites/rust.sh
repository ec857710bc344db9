#!/usr/bin/env bash
# Unit, property and documentation tests of every crate.
. "$(dirname "$0")/../tools.sh"
need cc:gcc ps:procps
cargo_test --no-fail-fast
# The tests have built the examples.
target/debug/examples/first
