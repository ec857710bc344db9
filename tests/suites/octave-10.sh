#!/usr/bin/env bash
# The toolbox in Octave 10, whose MEX files differ from those of earlier versions.
. "$(dirname "$0")/../tools.sh"
. tests/octave/toolbox.sh

need_conda octave-10 octave=10.3
export OCTAVE_HOME=$cache/octave-10
octave[0]=$OCTAVE_HOME/bin/octave-cli
be_strict "$OCTAVE_HOME/bin/mkoctfile"
# Windows leaves no symbol to be found when the MEX file is loaded.
DL_LDFLAGS="-shared -Wl,-Bsymbolic,--no-undefined" from_source
