"""Writes the licences of the crates that are linked into some of our packages, for one target."""

import argparse
import json
import re
import subprocess
import sys
from collections import defaultdict
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parents[2]
LICENCE_FILE = re.compile(r"licen[cs]e|copying|copyright|notice|unlicense", re.IGNORECASE)
RULE = "=" * 100


def cargo(*arguments: str) -> str:
    command = ["cargo", *arguments, "--locked", "--quiet"]
    return subprocess.run(
        command, cwd=ROOT, check=True, stdout=subprocess.PIPE, encoding="utf-8"
    ).stdout


def linked_crates(target: str, packages: list[str]) -> list[dict[str, Any]]:
    """Cargo's metadata of other people's crates, without macros and build scripts."""
    chosen = [f"--package={package}" for package in packages]
    tree = cargo(
        "tree", *chosen, "--target", target, "--edges=normal,no-proc-macro", "--prefix=none"
    )
    linked = set(re.findall(r"^(\S+) v(\S+)", tree, re.MULTILINE))
    metadata = json.loads(cargo("metadata", "--format-version=1", "--filter-platform", target))
    return [
        crate
        for crate in metadata["packages"]
        if crate["source"] and (crate["name"], crate["version"]) in linked
    ]


def licence_files(crate: dict[str, Any]) -> list[Path]:
    folder = Path(crate["manifest_path"]).parent
    files = sorted(
        file for file in folder.iterdir() if LICENCE_FILE.match(file.name) and file.is_file()
    )
    if not files:
        sys.exit(f"{crate['name']} {crate['version']} has no licence file to pass on")
    return files


def notices(crates: list[dict[str, Any]], others: list[tuple[str, str]]) -> str:
    """A list of the software, and then each distinct text under the names of all that have it."""
    lines = [
        "This build of nqueens contains the software below.",
        "LICENSE-RUST.html covers Rust's standard library.",
        "",
    ]
    holders: dict[str, list[str]] = defaultdict(list)
    for crate in crates:
        name = f"{crate['name']} {crate['version']}"
        lines.append(f"{name}: {crate['license']}")
        for file in licence_files(crate):
            holders[file.read_text(encoding="utf-8").strip()].append(f"{name}, {file.name}")
    for name, path in others:
        lines.append(name)
        holders[Path(path).read_text(encoding="utf-8").strip()].append(name)
    for text, names in holders.items():
        lines += ["", RULE, *names, RULE, "", text]
    return "\n".join(lines) + "\n"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("output", type=Path)
    parser.add_argument("target")
    parser.add_argument("packages", nargs="+")
    parser.add_argument(
        "--also",
        nargs=2,
        action="append",
        default=[],
        metavar=("NAME", "LICENCE"),
        help="software that is no crate",
    )
    given = parser.parse_args()
    text = notices(linked_crates(given.target, given.packages), given.also)
    given.output.write_text(text, encoding="utf-8", newline="\n")


if __name__ == "__main__":
    main()
