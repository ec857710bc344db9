#!/usr/bin/env bash
# The MATLAB and Octave toolbox in the system's Octave: as built from source, as built for MATLAB, and from a release.
. "$(dirname "$0")/../tools.sh"
. tests/octave/toolbox.sh
. tests/archives.sh
need tcsh:tcsh zip:zip unzip:unzip
need_nqueens
target=$(rustc --print host-tuple)
make_dist "$target" matlab
quietly make -C ffi octave-package

be_strict mkoctfile
from_source
in_octave "$toolbox check_other_systems"
echo "ok: what is asked of Rust on Windows and macOS"
in_octave "$toolbox check_saved_runs"
echo "ok: experiment --with reads saved runs"

# MATLAB is not here, so its variant of the gateway is built against stand-ins and run in Octave.
internal=$TOOLBOX/+nqueens/+internal
rm "$internal/gateway.mex"
echo 'function answer = is_octave(), answer = false; end' >"$internal/is_octave.m"
in_octave "$toolbox warning('off', 'Octave:shadowed-function'); addpath(project_file('tests', 'octave', 'matlab'));
    confirm_recursive_rmdir(false); nqueens.build"
cp -a "$root/ffi/matlab/+nqueens/+internal/is_octave.m" "$internal"
in_octave "$toolbox run_tests test_solve test_watching test_scoring test_completing test_board test_stepping test_files;
    check_stand_ins"
echo "ok: the gateway as it is built for MATLAB, from tcsh"

# nqueens.build would also look for Rust in these folders.
HOME=$scratch CARGO_HOME=$scratch without_rust in_octave "addpath(project_file('ffi', 'matlab', 'package')); add_mex dist"
unpack "nqueens-$version-mex-$target.zip"
has_licences "$unpacked" bytemuck
without_rust in_octave "addpath('$unpacked'); run_tests test_vectors test_board test_files"
mv "$unpacked/lib/$target" "$unpacked/lib/another"
without_rust in_octave "addpath('$unpacked'); raises('buildFailed', @() nqueens.build(), 'matlab-$target.zip')"
echo "ok: the release's toolbox"

cp "$root/target/octave/nqueens-$version.tar.gz" package.tar.gz
packages="pkg prefix '$scratch/packages' '$scratch/packages'; pkg local_list '$scratch/list';"
without_rust in_octave "$packages pkg install -local package.tar.gz"
without_rust in_octave "$packages pkg load nqueens; run_tests test_vectors test_board; raises('buildFailed', @() nqueens.build())"
has_licences "$scratch/packages/nqueens-$version/doc" bytemuck
echo "ok: pkg install"
