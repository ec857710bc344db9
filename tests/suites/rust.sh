#!/usr/bin/env bash
# Unit, property and documentation tests of every crate.
. "$(dirname "$0")/../tools.sh"
need cc:gcc
cargo test --locked --workspace --no-fail-fast
