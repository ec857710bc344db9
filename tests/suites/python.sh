#!/usr/bin/env bash
# The Python package as a wheel: its tests, its docstrings and its stubs.
. "$(dirname "$0")/../tools.sh"
need cc:gcc
need_nqueens
need_wheel

cd "$scratch"
pytest --quiet -p no:cacheprovider "$root/ffi/python/tests"
pytest --quiet -p no:cacheprovider --doctest-modules --pyargs nqueens
fenced python "$root/docs/python.md" | python -
mypy --strict --package nqueens
mypy --strict --ignore-missing-imports "$root/ffi/python/examples"
python -m mypy.stubtest nqueens._native
