"""Every function against the test vectors, brute force or the command."""

import copy
import itertools
import math
import pickle
import subprocess
import sys
from pathlib import Path

import nqueens
import numpy as np
import pytest

ROOT = Path(__file__).parents[3]
VECTORS = [
    line.split() for line in (ROOT / "tests/vectors.tsv").read_text().splitlines() if line[0] != "#"
]
EIGHT = nqueens.list_solutions(8)


def pairs(board):
    return sum(
        abs(a - b) in (0, j - i) for (i, a), (j, b) in itertools.combinations(enumerate(board), 2)
    )


@pytest.mark.parametrize(("n", "algorithm", "seed", "expected"), VECTORS)
def test_vectors(n, algorithm, seed, expected):
    board, digest = nqueens.solve(int(n), algorithm=algorithm, seed=int(seed)), 0
    for column in board.tolist():
        digest = (digest * 65599 + column + 1) % 4294967291
    assert (board.dtype, digest) == (np.uint32, int(expected))


def test_every_parameter_is_a_keyword_with_its_default():
    for name, algorithm in nqueens.algorithms().items():
        defaults = {one.name: one.default for one in algorithm.parameters}
        run = nqueens.search(8, algorithm=name, seed=1, **defaults)
        assert run.parameters == defaults
        assert (run.columns == nqueens.solve(8, algorithm=name, seed=1)).all()


@pytest.mark.parametrize("dtype", ["u1", "i2", ">u4", "u4", "i8", "u8", "f2", "f8", object])
def test_conflicts_of_any_type_and_layout(dtype):
    boards = np.random.default_rng(1).integers(0, 9, (40, 9))
    expected = [pairs(board) for board in boards.tolist()]
    typed = boards.astype(dtype)
    for layout in (typed, np.asfortranarray(typed), np.repeat(typed, 2, axis=1)[:, ::2]):
        assert nqueens.conflicts(layout).tolist() == expected
    assert nqueens.conflicts(typed[0]) == expected[0]
    assert nqueens.conflicts(typed[:0]).shape == (0,)


@pytest.mark.parametrize("dtype", ["u4", "i8"])
def test_a_population_of_several_batches(dtype):
    boards = np.tile(np.array([[1, 3, 0, 2], [0, 1, 2, 3], [0, 0, 3, 1]], dtype), (30_000, 1))
    assert nqueens.conflicts(boards).tolist() == [0, 6, 1] * 30_000
    boards[80_000, 2] = 258
    with pytest.raises(ValueError, match="board 80000 has column 258 in row 2"):
        nqueens.conflicts(boards)


def test_a_grid_is_one_board():
    grid = np.eye(8, dtype=bool)[EIGHT[0]]
    assert nqueens.verify(grid) is True
    grid[0] = False
    assert (nqueens.verify(grid), nqueens.conflicts(grid)) == (False, 0)


@pytest.mark.parametrize("objective", ["pairs", "adjacent", "crowded"])
def test_a_board_follows_its_swaps(objective):
    random = np.random.default_rng(2)
    board = nqueens.Board(random.permutation(20), objective)
    for a, b in random.integers(0, 20, (100, 2)):
        expected = board.conflicts + board.swap_delta(a, b)
        assert board.swap_deltas(a)[b] == board.swap_delta(a, b)
        board.swap(a, b)
        assert board.conflicts == expected == nqueens.conflicts(board, objective)
    assert board.attacked().tolist() == [row for row in range(20) if board.is_attacked(row)]
    for twin in (copy.copy(board), pickle.loads(pickle.dumps(board))):
        twin.swap(0, 1)
        assert twin.conflicts == board.conflicts + board.swap_delta(0, 1)
    assert board._repr_svg_() == nqueens.show(board).svg


def test_a_start_is_repaired_and_left_alone():
    start = np.arange(30, dtype=np.uint32)
    assert nqueens.verify(nqueens.solve(30, start=start))
    assert start.tolist() == list(range(30))


def test_completions_are_the_solutions_that_fit():
    fits = (EIGHT[:, 2] == 4) & (EIGHT[:, 0] != 1)
    fits &= ((np.arange(8) + EIGHT != 12) & (np.arange(8) - EIGHT.astype(int) != -6)).all(axis=1)
    puzzle = {
        "queens": [(2, 4)],
        "blocks": {(0, 1)},
        "excluded_sums": [12],
        "excluded_differences": [-6],
    }
    found = nqueens.complete(8, solutions=math.inf, **puzzle)
    assert sorted(found.tolist()) == EIGHT[fits].tolist() != []
    assert nqueens.count_completions(8, **puzzle) == fits.sum()
    assert nqueens.complete(8, **puzzle).tolist() in found.tolist()


def test_the_optimum_is_the_best_listed_solution():
    weights = np.random.default_rng(3).integers(-50, 50, (8, 8))
    totals = weights[np.arange(8), EIGHT].sum(axis=1)
    best, worst = nqueens.optimize(weights), nqueens.optimize(weights / 4, minimize=True)
    assert (best.status, best.weight, best.bound) == ("solved", totals.max(), totals.max())
    assert weights[np.arange(8), worst.columns].sum() / 4 == worst.weight == totals.min() / 4
    assert nqueens.optimize(weights, queens=[(0, 0), (1, 1)]).status == "unsolvable"


def test_occupancy_samples_and_estimates():
    assert (nqueens.occupancy(8) == np.eye(8, dtype=int)[EIGHT].sum(axis=0)).all()
    assert len(np.unique(nqueens.sample(8, solutions=2000, seed=1), axis=0)) == 92
    assert (
        nqueens.sample(50, seed=1, threads=1) == nqueens.sample(50, solutions=3, seed=1)[0]
    ).all()
    found = nqueens.estimate(12, trials=3000, seed=1)
    assert abs(found.ln_count - math.log(14200)) < 4 * found.ln_error and "±" in str(found)


def test_sizes_without_a_solution():
    assert [job(3) for job in (nqueens.solve, nqueens.complete, nqueens.sample)] == [None] * 3
    assert nqueens.list_solutions(3).shape == nqueens.solve(3, solutions=2).shape == (0, 3)
    assert nqueens.count(3) == 0 and nqueens.estimate(3).ln_count == -math.inf


@pytest.mark.parametrize("form", ["list", "json", "csv", "grid"])
def test_the_commands_files_are_read(form, tmp_path):
    subprocess.run(["nqueens", "list", "8", "--format", form, "-o", tmp_path / "a"], check=True)
    assert np.array_equal(nqueens.read(tmp_path / "a"), EIGHT)


def test_deap_joins_an_experiment(tmp_path):
    runs = tmp_path / "deap.csv"
    subprocess.run([sys.executable, ROOT / "ffi/python/examples/with_deap.py", runs], check=True)
    command = [
        "nqueens",
        "experiment",
        "-a",
        "genetic,tabu",
        "--max-evaluations",
        "20000",
        "--with",
        runs,
    ]
    report = subprocess.run(command, check=True, capture_output=True, encoding="utf-8").stdout
    assert "DEAP" in report and "tabu" in report and "solved" in runs.read_text()
