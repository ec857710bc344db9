#!/usr/bin/env bash
# The ways that people get the command and the Python package from source: from Git, from a folder, and from
# the packages of a release.
. "$(dirname "$0")/../tools.sh"
. tests/archives.sh
need cc:gcc git:git jq:jq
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

quietly make -C ffi dist-source DIST="$dist"
install_python_package "$scratch/sdist" "$dist/nqueens_rs-$version.tar.gz"
about=$(echo "$scratch"/sdist/lib/*/site-packages/nqueens_rs-*.dist-info)
cmp LICENSE-MIT "$about/licenses/LICENSE-MIT" || fail "the sdist lacks the licence"
fenced python "$about/METADATA" | grep . >"$scratch/example.py" || fail "the sdist lacks the long description"
(cd "$scratch" && sdist/bin/python example.py)

# Cargo's own check may reuse a crate of the same version from an earlier run, so they are built here.
mkdir -p "$scratch/packaged/crates"
cd "$scratch/packaged"
for crate in "$dist"/*.crate; do tar -xmf "$crate" -C crates; done
echo '[patch.crates-io]' >patch.toml
for crate in crates/*; do
    for file in LICENSE-MIT LICENSE-APACHE README.md; do cmp "$root/$file" "$crate/$file" || fail "$crate lacks $file"; done
    echo "$(basename "${crate%-*}") = { path = \"$PWD/$crate\" }" >>patch.toml
done

# Alone, as `cargo install` takes it, it has only its own profile. This asks what cargo would do, and builds nothing.
expect "the packaged command's link-time optimisation" thin "$(
    RUSTC_BOOTSTRAP=1 cargo build --quiet --release -Zunstable-options --unit-graph --config patch.toml \
        --manifest-path "crates/nqueens-cli-$version/Cargo.toml" | jq -r '.units[] | select(.target.kind == ["bin"]).profile.lto'
)"

cp "$root/Cargo.lock" .
{
    printf '[workspace]\nmembers = ["crates/*"]\nresolver = "3"\n'
    cat patch.toml
    sed -n '/^\[profile\./,$p' "$root/Cargo.toml"
} >Cargo.toml
quietly cargo build --workspace --config "$quick"
cp "$root"/target/debug/{nqueens,libnqueens.a} "$scratch"
works "the packaged command" "$scratch/nqueens"
cc -I"crates/nqueens-ffi-$version/include" "$root/ffi/examples/simple.c" "$scratch/libnqueens.a" -lpthread -ldl -lm -o simple
expect "the packaged library, with its header" "1000 queens, 0 attacking pairs" "$(./simple)"
