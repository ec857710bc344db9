# shellcheck shell=bash
# The report and the replay, driven in headless Chromium.
. "$(dirname "$0")/../tools.sh"
need chromium:chromium
need_python playwright pytest
need_nqueens
pytest --quiet -p no:cacheprovider --basetemp "$scratch/pages" tests/browser
