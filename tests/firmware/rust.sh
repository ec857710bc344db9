# shellcheck shell=bash
# Sourced after tools.sh: builds the Rust example, which is a workspace of its own as a user's is.
rust_example=${root:?}/ffi/examples/firmware/rust

# It gets the project's versions of the dependencies. Another suite may be building with a current file.
lock_rust_example() {
    [ ! "$rust_example/Cargo.lock" -nt "$root/Cargo.lock" ] || return 0
    cp "$root/Cargo.lock" "$rust_example"
    cargo metadata --quiet --format-version 1 --manifest-path "$rust_example/Cargo.toml" >/dev/null
}

# build_rust_example TARGET [CARGO-ARGUMENT...]
build_rust_example() {
    locked rust-example lock_rust_example
    quietly "$root/ffi/scripts/cross-cargo" "$1" build --manifest-path "$rust_example/Cargo.toml" \
        --config profile.dev.debug=false "${@:2}"
}
