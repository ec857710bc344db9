#!/usr/bin/env bash
# The firmware libraries in QEMU: the example, the host's test vectors, and the limits on flash,
# stack and slices. It prints the figures of docs/firmware.md.
. "$(dirname "$0")/../tools.sh"
need make:make cc:gcc arm-none-eabi-gcc:gcc-arm-none-eabi :libnewlib-arm-none-eabi riscv64-unknown-elf-gcc:gcc-riscv64-unknown-elf

# Installing QEMU can remove a newer qemu-utils, so it is only unpacked.
if ! command -v qemu-system-arm >/dev/null || ! command -v qemu-system-riscv32 >/dev/null; then
    has_apt || skip "install qemu-system-arm and qemu-system-misc"
    qemu=$tools/qemu
    if [ ! -e "$qemu/unpacked" ]; then
        echo "unpacking QEMU under target/tools"
        apt_update
        mapfile -t packages < <(apt-get install -s --no-install-recommends qemu-system-arm qemu-system-misc | awk '/^Inst/ { print $2 }')
        mkdir -p "$qemu"
        (cd "$scratch" && apt-get download -qq "${packages[@]}" 2>/dev/null) || skip "could not download QEMU"
        for package in "$scratch"/*.deb; do dpkg -x "$package" "$qemu"; done
        touch "$qemu/unpacked"
    fi
    PATH=$qemu/usr/bin:$PATH
    LD_LIBRARY_PATH=$(printf '%s:' "$qemu"/usr/lib/*-linux-gnu "$qemu"/lib/*-linux-gnu)${LD_LIBRARY_PATH:-}
    export LD_LIBRARY_PATH=${LD_LIBRARY_PATH%:}
fi
vectors_as_c

# run PROGRAM QUEENS [VARIABLE=VALUE...]
run() {
    local main=$root/tests/firmware/$1.c
    [ "$1" != example ] || main=main.c
    timeout 600 make -s -C ffi/examples/firmware run TARGET="$target" MAIN="$main" QUEENS="$2" \
        ELF="$scratch/$1.elf" EXTRA="-I$scratch" "${@:3}" >"$scratch/out" || fail "$target $*: $(cat "$scratch/out")"
}
figure() { awk -v name="$1" '$1 == name { print $2 }' "$scratch/out"; }
flash() { size "$scratch/$1.elf" | awk 'NR == 2 { print $1 + $2 }'; }
ram() { size "$scratch/$1.elf" | awk 'NR == 2 { print $2 + $3 }'; }
at_most() { [ "$2" -le "$3" ] || fail "$target: $1 is $2, more than $3"; }

for target in thumbv6m-none-eabi thumbv7m-none-eabi riscv32imac-unknown-none-elf; do
    need_target "$target"
    make -s -C ffi firmware TARGET="$target"
    memory=8000000 largest=1000000
    [ "$target" != thumbv6m-none-eabi ] || memory=12000 largest=2500

    run vectors "$memory"
    grep -q "matches greedy-compact $largest" "$scratch/out" || fail "$target: $(cat "$scratch/out")"
    grep -q "matches annealing" "$scratch/out" || fail "$target did not run annealing"
    [ "$memory" = 12000 ] || ! grep "too large" "$scratch/out" || fail "$target left vectors out"
    echo "ok: $target reproduces $(grep -c matches "$scratch/out") vectors"
    [[ $target != thumb* ]] || run beside_libc 1 LIBC="-nostartfiles --specs=nosys.specs" LIBS=-lm

    run empty "$largest"
    run example "$largest"
    expect "$target solves the example" "$largest" "$(figure queens)"
    added=$(($(flash example) - $(flash empty)))
    run measure "$largest"
    echo "$target: flash $added B, RAM $(ram example) B, stack $(figure stack) B; instructions a queen: solve $(figure solve)," \
        "verify $(figure verify); longest slice $(figure slice); flash by name $(flash vectors) B"
    at_most flash "$added" 6144
    at_most stack "$(figure stack)" 512
    at_most "a slice of 100" "$(figure slice)" 50000
    run exact 8
    expect "$target counts, with $(($(flash exact) - $(flash empty))) B of flash" 92 "$(figure found)"
    run exact 8 EXTRA=-DCOMPLETE
    expect "$target completes, with $(($(flash exact) - $(flash empty))) B of flash and a buffer of $(figure buffer) B" 4 "$(figure found)"
    if [ "$largest" = 1000000 ]; then
        run measure "$largest" EXTRA=-DDEFAULT_SEARCH
        echo "$target, greedy-repair: stack $(figure stack) B, solve $(figure solve), longest slice $(figure slice)"
        longest=$(figure slice)
        run measure 20000 EXTRA=-DDEFAULT_SEARCH
        at_most "the default search's slice on a board 50 times larger" "$longest" $(($(figure slice) * 11 / 10))
    fi
done
