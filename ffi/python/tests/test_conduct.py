"""Wrong calls, limits and Ctrl-C."""

import _thread
import signal
import threading
import tracemalloc

import nqueens as nq
import numpy as np
import pytest

WEIGHTS = np.random.default_rng(1).integers(1, 100, (200, 200))

# Each would run for hours.
ENDLESS = {
    "solve": lambda **limit: nq.solve(200, algorithm="backtracking", **limit),
    "several": lambda **limit: nq.solve(40, solutions=10**12, **limit),
    "count": lambda **limit: nq.count(26, **limit),
    "shard": lambda **limit: nq.count(26, shard=(1, 2), **limit),
    "list": lambda **limit: nq.list_solutions(32, **limit),
    "occupancy": lambda **limit: nq.occupancy(30, **limit),
    "complete": lambda **limit: nq.complete(40, solutions=10**12, **limit),
    "completions": lambda **limit: nq.count_completions(40, **limit),
    "sample": lambda **limit: nq.sample(10**6, solutions=100, **limit),
    "estimate": lambda **limit: nq.estimate(30_000, trials=10**9, **limit),
}

BOARDS = [
    [0, -1],
    [0, 2],
    [0.5, 1],
    [np.nan, 0],
    [2**32, 1],
    [2**64, 1],
    [],
    3,
    [[0, 1], [0]],
    [[[0]]],
]
BOARDS += [np.array([2**32 + 1, 0]), np.array([2**63, 0], np.uint64), np.ma.masked_equal([0, 1], 1)]


@pytest.mark.parametrize(
    "job", [nq.verify, nq.conflicts, nq.Board, nq.show, lambda board: nq.solve(2, start=board)]
)
def test_what_is_no_board_is_refused(job):
    for board in BOARDS:
        with pytest.raises(ValueError):
            job(board)
    for board in (["0"], "01", [None], [1j], [True, False], {0: 1}):
        with pytest.raises(TypeError):
            job(board)


@pytest.mark.parametrize(
    "job",
    [nq.solve, nq.count, nq.list_solutions, nq.occupancy, nq.complete, nq.sample, nq.estimate],
)
def test_what_is_no_size_is_refused(job):
    for n in (0, -1, 8.5, 2**32, 10**400, float("nan"), float("inf")):
        with pytest.raises(ValueError):
            job(n)
    for n in ("8", None, True, [8]):
        with pytest.raises(TypeError):
            job(n)


@pytest.mark.parametrize(
    ("error", "words", "call"),
    [
        (ValueError, "greedy-repair", lambda: nq.solve(8, algorithm="odd")),
        (TypeError, "tenure-min", lambda: nq.solve(8, algorithm="tabu", odd=1)),
        (
            ValueError,
            "cooling-rate must",
            lambda: nq.solve(8, algorithm="annealing", cooling_rate=2),
        ),
        (ValueError, "seed", lambda: nq.solve(8, seed=-1)),
        (ValueError, "time_limit", lambda: nq.solve(8, time_limit=float("nan"))),
        (TypeError, "one search", lambda: nq.solve(8, solutions=2, callback=print)),
        (ValueError, "repeats", lambda: nq.Board([0, 0])),
        (ValueError, "no row -1", lambda: nq.Board([0, 1]).swap(0, -1)),
        (ValueError, "no row 2", lambda: nq.Board([0, 1]).swap_delta(2, 0)),
        (TypeError, "integer", lambda: nq.Board([0, 1]).swap_deltas(0.5)),
        (ValueError, "'pairs'", lambda: nq.conflicts([0, 0], "adjacent")),
        (ValueError, "at most 32", lambda: nq.count(33)),
        (ValueError, "from 0 to 7", lambda: nq.complete(8, queens=[(8, 1)])),
        (ValueError, "pairs", lambda: nq.complete(8, queens=[1, 2, 3])),
        (TypeError, "blocked", lambda: nq.complete(8, blocked=[(1, 1)])),
        (ValueError, "square", lambda: nq.optimize([[1, 2]])),
        (ValueError, "row", lambda: nq.optimize(np.full((4, 4), np.nan))),
        (FileNotFoundError, "no-such", lambda: nq.read("no-such-file")),
        (ValueError, "test_conduct.py", lambda: nq.read(__file__)),
        (MemoryError, "memory", lambda: nq.solve(10**9, algorithm="genetic")),
        (MemoryError, "memory", lambda: nq.sample(1000, solutions=10**15)),
    ],
)
def test_a_wrong_call_names_its_cause(error, words, call):
    with pytest.raises(error, match=words):
        call()


@pytest.mark.parametrize("name", ENDLESS)
def test_a_limit_is_no_answer(name):
    with pytest.raises(nq.LimitReached):
        ENDLESS[name](time_limit=0.05)


def test_a_limit_keeps_the_best_board():
    with pytest.raises(nq.LimitReached) as raised:
        nq.solve(100, algorithm="tabu", max_iterations=2)
    assert sorted(raised.value.boards) == list(range(100)) and not nq.verify(raised.value.boards)
    best = nq.optimize(WEIGHTS, time_limit=0.2)
    assert best.status == "limit" and best.weight < best.bound and nq.verify(best.columns)


@pytest.mark.parametrize("job", [*ENDLESS.values(), lambda: nq.optimize(WEIGHTS)])
def test_ctrl_c_from_a_thread_that_needs_the_gil(job):
    # A background job inherits an ignored SIGINT, and then Python installs no handler.
    signal.signal(signal.SIGINT, signal.default_int_handler)
    threading.Timer(0.1, _thread.interrupt_main).start()
    with pytest.raises(KeyboardInterrupt):
        job()


@pytest.mark.parametrize("dtype", [np.uint32, np.int64])
def test_boards_are_not_copied(dtype):
    boards = np.tile(np.arange(1000, dtype=dtype), (1000, 1))
    boards.flags.writeable = False
    tracemalloc.start()
    nq.conflicts(boards)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < boards.nbytes / 10
