# shellcheck shell=bash
# Sourced after tools.sh: makes the files of a release, and tries them as someone would who has no Rust.
# They are left in $dist. Only a suite that builds them as a release does may set that to target/dist.
dist=${scratch:?}/dist
need make:make
need_venv

# make_dist TRIPLE [PART...]
make_dist() {
    quietly make -C "${root:?}/ffi" dist DIST="$dist" TARGET="$1" PARTS="${*:2}"
}

# unpack FILE unpacks a file of $dist outside the checkout, and sets `unpacked` to its one folder.
unpack() {
    local folder
    folder=$(mktemp -d "$scratch/unpacked.XXXXXX")
    case $1 in
    *.zip) python3 -m zipfile -e "$dist/$1" "$folder" ;;
    *) tar -xzf "$dist/$1" -C "$folder" ;;
    esac
    unpacked=$(echo "$folder"/*)
    [ -d "$unpacked" ] || fail "$1 has not one top folder, but: $unpacked"
}

# has_licences FOLDER CRATE... checks ours, Rust's, and that these crates have a text of their own.
has_licences() {
    local name
    for name in MIT APACHE; do
        cmp "$root/LICENSE-$name" "$1/LICENSE-$name" || fail "$1 lacks our licence"
    done
    grep -q 'The Rust Standard Library' "$1/LICENSE-RUST.html" || fail "$1 lacks Rust's licence"
    for name in "${@:2}"; do
        grep -qE "^$name [0-9.]+, LICENSE" "$1/LICENSE-THIRD-PARTY.txt" || fail "$1 lacks the licence of $name"
    done
    echo "ok: the licences in $(basename "$1")"
}

in_scratch() (
    cd "$scratch" && "$@"
)

# without_rust COMMAND... runs it in the scratch folder, with no Rust on the path.
without_rust() {
    local folder folders copy path=
    IFS=: read -ra folders <<<"$PATH"
    for folder in "${folders[@]}"; do
        if [ -e "$folder/cargo" ] || [ -e "$folder/rustc" ]; then
            # Rust's own folder is dropped. One that it shares is replaced by links to the other programs.
            [[ $folder != *cargo/bin && $folder != "${cache:?}"/rust-* ]] || continue
            copy=$scratch/without-rust$(tr / - <<<"$folder")
            [ -d "$copy" ] || { mkdir "$copy" && ln -s "$folder"/* "$copy" && rm -f "$copy"/{cargo,rust}*; }
            folder=$copy
        fi
        path=$path:$folder
    done
    ! PATH=${path#:} command -v cargo rustc || fail "Rust is still on the path"
    PATH=${path#:} in_scratch "$@"
}

# built_example NAME prints the path of a program of try_desktop_archive. Visual Studio has a folder for Debug.
built_example() {
    find "$examples" -maxdepth 2 -type f \( -name "$1" -o -name "$1.exe" \)
}

# try_desktop_archive TRIPLE CMAKE-ARGUMENT... builds its examples with CMake, and runs them and the command unless
# $only_link is set. $emulator runs the programs of another system.
try_desktop_archive() {
    local name=nqueens-${version:?}-$1 extension=tar.gz suffix='' program
    [[ $1 != *-windows-* ]] || extension=zip suffix=.exe
    need cmake:cmake
    unpack "$name.$extension"
    expect "the archive's folder" "$name" "$(basename "$unpacked")"
    has_licences "$unpacked" bytemuck clap
    cmp "$root/docs/c.md" "$unpacked/docs/c.md" || fail "$name lacks the manual"
    examples=$(mktemp -d "$scratch/examples.XXXXXX")
    without_rust quietly cmake -S "$unpacked/example" -B "$examples" -DCMAKE_PREFIX_PATH="$unpacked" "${@:2}"
    without_rust quietly cmake --build "$examples" --config Debug
    [ -z "${only_link:-}" ] || return 0
    for program in simple simple_static; do
        expect "$name: $program, by CMake" "1000 queens, 0 attacking pairs" \
            "$(without_rust ${emulator:+"$emulator"} "$(built_example $program)" | tr -d '\r')"
    done
    expect "$name: the command" 724 "$(without_rust ${emulator:+"$emulator"} "$unpacked/bin/nqueens$suffix" count 10 2>/dev/null)"
}

# make_unoptimised_archive TRIPLE is for a system that is only emulated, where an optimised build takes too long.
make_unoptimised_archive() {
    CARGO_PROFILE_RELEASE_OPT_LEVEL=0 CARGO_PROFILE_RELEASE_LTO=off CARGO_TARGET_DIR=$CARGO_TARGET_DIR/unoptimised \
        make_dist "$1" archive
}
