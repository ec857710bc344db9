#!/usr/bin/env bash
# The firmware libraries in QEMU: the example, the host's test vectors, and the limits on flash,
# stack and slices. It prints the figures of docs/firmware.md. Its arguments are the targets.
. "$(dirname "$0")/../tools.sh"
. tests/firmware/rust.sh
. tests/archives.sh
[ $# -gt 0 ] || fail "name a target"
need make:make cc:gcc arm-none-eabi-gcc:gcc-arm-none-eabi :libnewlib-arm-none-eabi
[[ $* != *riscv* ]] || need riscv64-unknown-elf-gcc:gcc-riscv64-unknown-elf

# Installing QEMU can remove a newer qemu-utils, so it is only unpacked.
qemu=$cache/qemu
unpack_qemu() {
    apt_update
    mapfile -t packages < <(locked apt apt-get install -s --no-install-recommends qemu-system-arm qemu-system-misc |
        awk '/^Inst/ { print $2 }')
    mkdir -p "$qemu"
    (cd "$scratch" && locked apt apt-get download -qq "${packages[@]}" 2>/dev/null) || skip "could not download QEMU"
    for package in "$scratch"/*.deb; do dpkg -x "$package" "$qemu"; done
}
if ! command -v qemu-system-arm >/dev/null || ! command -v qemu-system-riscv32 >/dev/null; then
    has_apt || skip "install qemu-system-arm and qemu-system-misc"
    cached qemu unpack_qemu
    PATH=$qemu/usr/bin:$PATH
    LD_LIBRARY_PATH=$(printf '%s:' "$qemu"/usr/lib/*-linux-gnu "$qemu"/lib/*-linux-gnu)${LD_LIBRARY_PATH:-}
    export LD_LIBRARY_PATH=${LD_LIBRARY_PATH%:}
fi
vectors_as_c

# attempt PROGRAM QUEENS [VARIABLE=VALUE...] runs a test or an example in QEMU.
attempt() {
    local main=$root/tests/firmware/$1.c
    [ -e "$main" ] || main=$1.c
    timeout 600 make -s -C ffi/examples/firmware run TARGET="$target" MAIN="$main" QUEENS="$2" \
        ELF="$scratch/$1.elf" EXTRA="-I$scratch" "${@:3}" >"$scratch/out" 2>&1
}
run() { attempt "$@" || fail "$target $*: $(cat "$scratch/out")"; }
figure() { awk -v name="$1" '$1 == name { print $2 }' "$scratch/out"; }
flash() { size "$scratch/$1.elf" | awk 'NR == 2 { print $1 + $2 }'; }
added() { echo $(($(flash "$1") - $(flash empty))); }
ram() { size "$scratch/$1.elf" | awk 'NR == 2 { print $2 + $3 }'; }
at_most() { [ "$2" -le "$3" ] || fail "$target: $1 is $2, more than $3"; }

check_vectors() {
    run vectors "$memory"
    grep -q "matches greedy-compact $largest" "$scratch/out" || fail "$target: $(cat "$scratch/out")"
    grep -q "matches annealing" "$scratch/out" || fail "$target did not run annealing"
    [ "$memory" = 12000 ] || ! grep "too large" "$scratch/out" || fail "$target left vectors out"
    echo "ok: $target reproduces $(grep -c matches "$scratch/out") vectors, in $(flash vectors) B of flash"
}

check_arm_runtime() {
    run beside_libc 1 LIBC="-nostartfiles --specs=nosys.specs" LIBS=-lm
    # The start-up code ends with 98 after a fault.
    attempt panic 1 || true
    expect "$target traps by default" 1 "$(grep -c 'Error 98' "$scratch/out")"
}

check_costs() {
    run measure "$largest"
    echo "$target: flash $(added main) B, RAM $(ram main) B, stack $(figure stack) B; instructions a queen:" \
        "solve $(figure solve), verify $(figure verify); longest slice $(figure slice)"
    at_most flash "$(added main)" 6144
    at_most stack "$(figure stack)" 512
    at_most "a slice of 100" "$(figure slice)" 50000
    [ "$largest" = 1000000 ] || return 0
    run measure "$largest" EXTRA=-DDEFAULT_SEARCH
    echo "$target, greedy-repair: stack $(figure stack) B, solve $(figure solve), longest slice $(figure slice)"
    local longest
    longest=$(figure slice)
    run measure 20000 EXTRA=-DDEFAULT_SEARCH
    at_most "the default search's slice on a board 50 times larger" "$longest" $(($(figure slice) * 11 / 10))
}

check_one_algorithm() {
    run chosen 100
    echo "$target solves with local-search alone, in $(added chosen) B of flash"
    [ "$target" != $cortex_m3 ] || at_most "the flash of local-search" "$(added chosen)" 16384
    run explain 8
    expect "$target explains, in $(added explain) B of flash" 1 "$(grep -c 'patience must be' "$scratch/out")"
    ! nm "$scratch/explain.elf" | grep annealing || fail "$target: explaining links other algorithms"
    nm "$scratch/vectors.elf" | grep annealing >/dev/null || fail "$target: the symbols do not show what is linked"
}

check_exact() {
    run exact 8
    expect "$target counts, in $(added exact) B of flash" 92 "$(figure found)"
    for job in completion completion_plain; do
        run exact 8 EXTRA="-DCOMPLETE=nq_${job}_init -DBYTES=NQ_${job^^}_BYTES"
        expect "$target completes by nq_${job}_init, in $(added exact) B of flash" 4 "$(figure found)"
    done
    [ "$target" != $cortex_m3 ] || at_most "the flash of plain completion" "$(added exact)" 20480
}

# measure_plain QUEENS GIVEN STRIDE BYTES [FLAG] runs the plain completion on a puzzle of plain.c.
measure_plain() {
    run plain "$1" EXTRA="-DGIVEN=$2 -DSTRIDE=$3 -DBYTES=$4 ${5:-}"
    echo "$target, plain completion at n = $1 with $2 given: stack $(figure stack) B, longest slice $(figure slice)," \
        "instructions $(figure library), backtracking $(figure backtracking | grep . || echo 'not run')"
}

check_plain_costs() {
    local puzzle queens given stride
    for puzzle in "8 1 0" "10 0 0" "13 2 7" "17 5 0" "18 4 5"; do
        read -r queens given stride <<<"$puzzle"
        measure_plain "$queens" "$given" "$stride" 4096
        at_most "a slice of the plain completion" "$(figure slice)" 25000
        [ "$target" != $cortex_m0 ] ||
            at_most "the plain completion's work" "$(figure library)" $((3 * $(figure backtracking)))
    done
    measure_plain 32 0 23 10752 -DFIRST_ONLY
    at_most "a slice of the plain completion" "$(figure slice)" 25000
    at_most "the stack of the plain completion" "$(figure stack)" 1536
    [ "$target" = $cortex_m0 ] || measure_plain 40 0 0 65536 -DFIRST_ONLY
}

# With the project's profiles, it shares the library's build of `core` and of the dependencies.
check_rust() {
    sed -nE '/^\[profile\.(release|firmware)\]/,/^$/p' Cargo.toml >"$scratch/profiles.toml"
    build_rust_example "$target" --config "$scratch/profiles.toml" --profile firmware
    run main 1 MAIN= LIBS="$root/target/cross/$target/firmware/libfirmware.a"
    echo "ok: $target solves the Rust example"
}

check_archive() {
    make_dist "$target"
    unpack "nqueens-$version-$target.tar.gz"
    has_licences "$unpacked" bytemuck
    without_rust make -s -C "$unpacked/example" run >"$scratch/out" || fail "$target: $(cat "$scratch/out")"
    expect "$target runs the example of its archive" 2500 "$(figure queens)"
}

# run_cmake_example WHAT. With its own build left out, the Makefile runs CMake's program.
run_cmake_example() {
    make -s -C ffi/examples/firmware -o build run TARGET="$target" ELF="'$scratch/cmake build/example'" >"$scratch/out"
    expect "$1" 2500 "$(figure queens)"
}

check_cmake_package() {
    rm -rf "$scratch/cmake build"
    sed 's/^add_subdirectory.*/find_package(nqueens REQUIRED)/' ffi/examples/firmware/CMakeLists.txt >"$unpacked/example/CMakeLists.txt"
    without_rust quietly cmake -S "$unpacked/example" -B "cmake build" -Dnqueens_DIR="$unpacked/lib/cmake/nqueens" \
        -DCMAKE_TOOLCHAIN_FILE="$root/ffi/examples/firmware/cortex-m3.cmake"
    without_rust quietly cmake --build "cmake build"
    run_cmake_example "CMake's example runs with the archive"
}

# configure_cmake CMAKE-ARGUMENT... prints the target that CMake chooses for the example.
configure_cmake() {
    rm -rf "$scratch/cmake build"
    CARGO_TARGET_DIR=$root/target cmake -S ffi/examples/firmware -B "$scratch/cmake build" \
        -DCMAKE_TOOLCHAIN_FILE=cortex-m3.cmake "$@" >"$scratch/out" 2>&1 || true
    sed -n 's/.*the firmware library for //p' "$scratch/out"
}

check_cmake() {
    need cmake:cmake
    local triple flags
    while read -r triple flags; do
        expect "CMake, with $flags" "$triple" "$(configure_cmake -DCMAKE_C_FLAGS="-mthumb $flags")"
    done <<'END'
thumbv6m-none-eabi -mcpu=cortex-m0plus
thumbv7em-none-eabi -mcpu=cortex-m4 -mfloat-abi=softfp
thumbv7em-none-eabihf -mcpu=cortex-m7 -mfloat-abi=hard
thumbv8m.base-none-eabi -mcpu=cortex-m23
thumbv8m.main-none-eabihf -mcpu=cortex-m33 -mfloat-abi=hard
thumbv8m.main-none-eabihf -mcpu=cortex-m55 -mfloat-abi=hard
END
    expect "CMake guesses no processor" "" "$(configure_cmake -DCMAKE_C_FLAGS=-Os)"
    grep -q 'NQUEENS_RUST_TARGET' "$scratch/out" || fail "CMake does not say what to set: $(cat "$scratch/out")"
    expect "CMake, when told" "$target" "$(configure_cmake -DCMAKE_C_FLAGS=-Os -DNQUEENS_RUST_TARGET="$target")"
    expect "CMake, by the toolchain file" "$target" "$(configure_cmake)"
    quietly cmake --build "$scratch/cmake build"
    run_cmake_example "CMake's example runs"
}

cortex_m0=thumbv6m-none-eabi cortex_m3=thumbv7m-none-eabi

for wrong in x86_64-unknown-linux-gnu thumbv9-none-eabi; do
    ! make -s -C ffi firmware TARGET=$wrong 2>"$scratch/out" || fail "TARGET=$wrong was built"
    expect "TARGET=$wrong is refused" 1 "$(grep -c 'lists the targets' "$scratch/out")"
done

for target in "$@"; do
    need_target "$target"
    make -s -C ffi firmware TARGET="$target"
    memory=15000000 largest=1000000
    [ "$target" != $cortex_m0 ] || memory=12000 largest=2500

    check_vectors
    run empty "$largest"
    run main "$largest"
    expect "$target solves the example" "$largest" "$(figure queens)"
    [[ $target != thumb* ]] || check_arm_runtime
    check_costs
    check_one_algorithm
    check_exact
    check_plain_costs
    check_rust
    check_archive
    if [ "$target" = $cortex_m3 ]; then
        check_cmake
        check_cmake_package
    fi
done
