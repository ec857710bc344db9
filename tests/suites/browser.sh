# shellcheck shell=bash
# The playground, the report and the replay, driven in headless Chromium.
. "$(dirname "$0")/../tools.sh"
command -v google-chrome >/dev/null || need chromium:chromium
need make:make
need_python playwright pytest
need_nqueens
need_std wasm32-unknown-unknown
quietly make -C ffi playground
pytest --quiet -p no:cacheprovider --basetemp "$scratch/pages" tests/browser
