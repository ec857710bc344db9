#!/usr/bin/env bash
# The MATLAB and Octave toolbox in Octave: as built from source, as built for MATLAB, and as a package.
. "$(dirname "$0")/../tools.sh"
need octave-cli:octave mkoctfile:octave-dev gnuplot:gnuplot-nox :fonts-freefont-otf cc:gcc c++:g++ make:make
make -s -C ffi octave-package

# Octave's start-up files and package list stay out of it.
in_octave() {
    octave-cli --norc --no-history --quiet --path "$root/tests/octave" --eval "
        warning('off', 'Octave:gnuplot-graphics'); $1" 2> >(grep -v 'ignoring const execution_exception' >&2)
}

strict=(-O2 -Wall -Wextra -Wpedantic -Werror -isystem "$(mkoctfile -p OCTINCLUDEDIR)")
export CFLAGS="-std=c99 ${strict[*]}" CXXFLAGS="${strict[*]}" INCFLAGS=" "

# The copy shares the checkout's target folder, and keeps its times, so that cargo has nothing to do.
copy="$scratch/the queens' source"
mkdir "$copy"
cp -a Cargo.* bench cli core ffi include "$copy"
ln -s "$root/target" "$copy/target"
rm -f "$copy"/ffi/matlab/+nqueens/+internal/gateway.mex*
cd "$scratch"
export TOOLBOX=$copy/ffi/matlab
toolbox="addpath(getenv('TOOLBOX'));"
in_octave "$toolbox raises('notBuilt', @() nqueens.solve(8)); nqueens.build; run_tests"

for part in no_copy no_leak; do in_octave "$toolbox check_memory $part"; done
(ulimit -v 3000000 && OMP_NUM_THREADS=1 in_octave "$toolbox check_memory too_little")
echo "ok: memory"

# Each call would run for hours. Ctrl-C must get past try, and leave the session usable.
endless=(
    "nqueens.solve(200, 'Algorithm', 'backtracking')"
    "nqueens.solve(200, 'Algorithm', 'backtracking', 'OutputFcn', @(varargin) false)"
    "nqueens.solve(1e5, 'Algorithm', 'bee-colony', 'Solutions', 2)"
    "nqueens.count(24)"
    "nqueens.count(24, 'Shard', [1, 2])"
    "nqueens.occupancy(30)"
    "nqueens.list(32)"
    "nqueens.complete(40, 'Count', true)"
)
{
    echo "$toolbox"
    for call in "${endless[@]}"; do
        echo "system(sprintf('sleep 0.5; kill -INT %d', getpid), false, 'async'); try, $call; end; disp('went on')"
        echo "disp(sprintf('usable %d', nqueens.verify(nqueens.solve(8))))"
    done
} >session
timeout -s KILL 60 octave-cli --norc --no-history --quiet --interactive <session >printed 2>&1 || fail "Ctrl-C: $(cat printed)"
expect "Ctrl-C" "${#endless[@]} 0" "$(grep -c 'usable 1' printed) $(grep -c 'went on' printed)"

(
    cd "$copy/ffi/matlab"
    mkoctfile --mex -R2018a -I../../include -o +nqueens/+internal/gateway.mex src/*.c "$root/tests/octave/stand_ins.c" \
        -Wl,--wrap=nq_count_wide ../../target/c/libnqueens.a -lpthread -ldl -lm
)
in_octave "$toolbox run_tests test_solve test_watching test_scoring test_completing; check_stand_ins"
echo "ok: the gateway as it is built for MATLAB"

rm -rf "$copy"
version=$(sed -n 's/^version = "\(.*\)"/\1/p' "$root/Cargo.toml")
cp "$root/target/octave/nqueens-$version.tar.gz" package.tar.gz
packages="pkg prefix '$scratch/packages' '$scratch/packages'; pkg local_list '$scratch/list';"
in_octave "$packages pkg install -local package.tar.gz"
in_octave "$packages pkg load nqueens; run_tests test_vectors; raises('buildFailed', @() nqueens.build())"
echo "ok: pkg install"
