"""Checks and times `nqueens complete` on public instances, and two general solvers on a sample.

Our time is the whole process. A peer's is its solving alone, and stops at the limit.
"""

import argparse
import csv
import itertools
import json
import multiprocessing
import re
import subprocess
import sys
import time
from collections import defaultdict
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

import clingo
from pysat.solvers import Cadical195

Square = tuple[int, int]
Answer = tuple[bool, float]


@dataclass
class Instance:
    """A CSPLib file and its known answer. Rows and columns count from 0."""

    path: Path
    n: int
    solvable: bool
    solutions: str

    @property
    def form(self) -> str:
        return self.path.parent.name

    def pairs(self) -> set[Square]:
        found = re.findall(r"\[\s*(\d+)\s*,\s*(\d+)\s*\]", self.path.read_text())
        base = int(self.form == "blocked")
        return {(int(a) - base, int(b) - base) for a, b in found}

    def is_completed_by(self, columns: list[int]) -> bool:
        queens, pairs = set(enumerate(columns)), self.pairs()
        families = zip(*((c, (r + c, 1), (r - c + self.n - 1, 0)) for r, c in queens))
        used, sums, differences = (set(family) for family in families)
        if used != set(range(self.n)) or not len(sums) == len(differences) == self.n:
            return False
        if self.form == "completion":
            return pairs <= queens
        return not pairs & (queens if self.form == "blocked" else sums | differences)

    def open_squares(self) -> list[Square]:
        blocks = self.pairs()
        squares = itertools.product(range(self.n), range(self.n))
        return [square for square in squares if square not in blocks]


def complete(instance: Instance, *flags: str) -> dict[str, object]:
    command = ["nqueens", "complete", str(instance.path), "--format", "json", "--base", "0"]
    ran = subprocess.run([*command, "--seed", "1", *flags], capture_output=True, check=False)
    result: dict[str, object] = json.loads(ran.stdout)
    return result


def ours(instance: Instance) -> float:
    began = time.perf_counter()
    result = complete(instance)
    seconds = time.perf_counter() - began
    columns = result.get("columns")
    if instance.solvable:
        right = isinstance(columns, list) and instance.is_completed_by(columns)
    else:
        right = result["status"] == "unsolvable"
    if instance.solutions:
        right = right and complete(instance, "--count")["count"] == int(instance.solutions)
    if not right:
        sys.exit(f"nqueens is wrong on {instance.path}")
    return seconds


def with_cadical(instance: Instance) -> Answer:
    """A variable for each open square; at most one on each line, and at least one if straight."""
    lines: dict[Square, list[int]] = defaultdict(list)
    for variable, (row, column) in enumerate(instance.open_squares(), 1):
        for line in enumerate([row, column, row + column, row - column]):
            lines[line].append(variable)
    solver = Cadical195()
    for variables in lines.values():
        for a, b in itertools.combinations(variables, 2):
            solver.add_clause([-a, -b])
    for line in itertools.product(range(2), range(instance.n)):
        solver.add_clause(lines[line])
    began = time.perf_counter()
    return solver.solve(), time.perf_counter() - began


def with_clingo(instance: Instance) -> Answer:
    facts = "".join(f"open({row},{column})." for row, column in instance.open_squares())
    last = instance.n - 1
    rules = f"""
        1 {{ q(R,C) : open(R,C) }} 1 :- R = 0..{last}.
        1 {{ q(R,C) : open(R,C) }} 1 :- C = 0..{last}.
        :- D = 0..{2 * last}, 2 {{ q(R,D-R) }}.
        :- D = -{last}..{last}, 2 {{ q(R,R-D) }}.
    """
    control = clingo.Control()
    control.add("base", [], facts + rules)
    control.ground([("base", [])])
    began = time.perf_counter()
    return bool(control.solve().satisfiable), time.perf_counter() - began


def peer(solve: Callable[[Instance], Answer], instance: Instance, limit: float) -> float:
    with multiprocessing.Pool(1) as pool:
        try:
            solvable, seconds = pool.apply_async(solve, [instance]).get(limit)
        except multiprocessing.TimeoutError:
            return limit
    if solvable != instance.solvable:
        sys.exit(f"{solve.__name__} is wrong on {instance.path}")
    return seconds


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--sample", type=int, default=20, help="instances that the peers get")
    parser.add_argument("--limit", type=float, default=60, help="seconds for a peer on each")
    arguments = parser.parse_args()
    with (arguments.folder / "answers.tsv").open() as table:
        rows = list(csv.reader(table, delimiter="\t"))[1:]
    instances = [
        Instance(arguments.folder / file, int(n), answer == "SAT", solutions)
        for file, n, answer, solutions, *_ in rows
    ]
    for form in sorted({instance.form for instance in instances}):
        times = [ours(instance) for instance in instances if instance.form == form]
        print(f"{form}: {len(times)} right in {sum(times):.2f} s, the slowest {max(times):.3f} s")

    hard = sorted((i for i in instances if i.form == "blocked" and i.n >= 28), key=lambda i: i.path)
    sample = [hard[k * len(hard) // arguments.sample] for k in range(arguments.sample)]
    total = sum(map(ours, sample))
    print(f"nqueens on {len(sample)} evenly spaced blocked instances: {total:.3f} s", flush=True)
    for name, solve in [("clingo", with_clingo), ("CaDiCaL", with_cadical)] if sample else []:
        times = [peer(solve, instance, arguments.limit) for instance in sample]
        ratio, stopped = sum(times) / total, times.count(arguments.limit)
        print(f"{name}: {sum(times):.1f} s, {ratio:.0f} times as long; {stopped} hit the limit")


if __name__ == "__main__":
    main()
