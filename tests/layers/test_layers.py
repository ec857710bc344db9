"""Imports run one way, as docs/architecture.md says."""

import tomllib
from graphlib import TopologicalSorter
from pathlib import Path

import pytest
from imports import between_siblings, file_uses, module_uses

ROOT = Path(__file__).parents[2]

CRATES = {
    "core": set(),
    "formats": {"core"},
    "bench": {"core", "formats"},
    "cli": {"core", "formats", "bench"},
    "ffi": {"core", "formats"},
    "ffi/web": {"core", "formats"},
}

CORE_LAYERS = [
    {"error", "names", "status", "random", "threads", "memory", "simd", "sizes"},
    {"control"},
    {"board"},
    {"exact"},
    {"completion", "sampling", "search"},
    {"weighted", "puzzle", "message"},
    {"job"},
]

# Three released variants of Error carry an Algorithm or a Parameter.
EXCEPTIONS = {("error", "search")}


def assert_no_circle(uses):
    assert uses
    order = TopologicalSorter()
    for user, used in uses:
        order.add(user, used)
    order.prepare()


@pytest.mark.parametrize("crate", CRATES)
def test_a_crate_uses_only_those_below_it(crate):
    manifest = tomllib.loads((ROOT / crate / "Cargo.toml").read_text(encoding="utf-8"))
    ours = {
        name.removeprefix("nqueens-")
        for table in [manifest, *manifest.get("target", {}).values()]
        for name in table.get("dependencies", {})
        if name.startswith("nqueens-")
    }
    assert ours == CRATES[crate]


@pytest.mark.parametrize("crate", CRATES)
def test_modules_form_no_circle(crate):
    assert_no_circle(between_siblings(module_uses(ROOT / crate / "src")) - EXCEPTIONS)


def test_the_core_keeps_its_layers():
    height = {name: level for level, names in enumerate(CORE_LAYERS) for name in names}
    uses = {pair for pair in between_siblings(module_uses(ROOT / "core/src")) if "/" not in pair[0]}
    assert {(user, used) for user, used in uses if height[user] < height[used]} == EXCEPTIONS


def test_the_gateway_forms_no_circle():
    assert_no_circle(file_uses(ROOT / "ffi/matlab/src"))


def test_a_circle_through_a_re_export_is_found(tmp_path):
    (tmp_path / "lib.rs").write_text("mod a; mod b; pub use a::A;")
    (tmp_path / "a.rs").write_text("use super::b::{self, B}; // crate::c::C")
    (tmp_path / "b.rs").write_text("fn b(_: crate::A) {}")
    assert between_siblings(module_uses(tmp_path)) == {("a", "b"), ("b", "a")}
