#!/usr/bin/env bash
# The ways that people get the command and the Python package from source: from Git, from a folder, and from
# the packaged crates.
. "$(dirname "$0")/../tools.sh"
need cc:gcc git:git
need_python maturin
git rev-parse --quiet --verify HEAD >/dev/null || skip "this is no Git checkout"
# The tests have built the other crates already, and ours need not be fast here.
export CARGO_TARGET_DIR=$root/target CARGO_INCREMENTAL=0
quick=$scratch/quick.toml
printf 'profile.dev.package.nqueens-%s = { opt-level = 0, debug = false }\n' core formats bench cli >"$quick"

# works WHAT COMMAND
works() {
    expect "$1" valid "$(cd "$scratch" && "$2" solve 1000 --seed 1 2>/dev/null | "$2" verify - 2>/dev/null)"
}

# Cargo keeps a copy of every address that it installs from, so the clone's stays the same. Without `--rev`
# it would reuse what it built from an earlier commit.
rm -rf "$tools/clone"
git clone --quiet --config advice.detachedHead=false . "$tools/clone"
cargo install --quiet --locked --debug --config "$quick" --root "$scratch/installed" \
    --git "file://$tools/clone" --rev "$(git rev-parse HEAD)" nqueens-cli
works "cargo install --git" "$scratch/installed/bin/nqueens"

export MATURIN_PEP517_ARGS="--profile dev ${unoptimised[*]@Q}"
install_python_package "$scratch/folder" ./ffi/python
snapshot "$scratch/source"
install_python_package "$scratch/repository" "git+file://$scratch/source#subdirectory=ffi/python"

# Cargo's own check may reuse a crate of the same version from an earlier run, so they are built here.
rm -f target/package/*.crate
cargo package --quiet --locked --workspace --exclude nqueens-python --allow-dirty --no-verify
mkdir -p "$scratch/packaged/crates"
for crate in target/package/*.crate; do tar -xmf "$crate" -C "$scratch/packaged/crates"; done
cd "$scratch/packaged"
cp "$root/Cargo.lock" .
{
    printf '[workspace]\nmembers = ["crates/*"]\nresolver = "3"\n[patch.crates-io]\n'
    for crate in crates/*; do echo "$(basename "${crate%-*}") = { path = \"$crate\" }"; done
    sed -n '/^\[profile\./,$p' "$root/Cargo.toml"
} >Cargo.toml
cargo build --quiet --workspace --config "$quick"
cp "$root/target/debug/nqueens" "$scratch/nqueens"
works "the packaged command" "$scratch/nqueens"
