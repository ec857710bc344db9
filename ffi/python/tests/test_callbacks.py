"""What a callback is shown, and what that costs."""

import copy
import dataclasses
import pickle
import tracemalloc

import nqueens as nq
import pytest


def test_a_callback_sees_what_the_trace_keeps():
    steps = []
    run = nq.search(30, algorithm="tabu", seed=1, trace=True, callback=steps.append)
    assert [step.conflicts for step in steps] == run.trace.conflicts.tolist()
    assert all(
        step.conflicts == nq.conflicts(step.columns, run.parameters["objective"]) for step in steps
    )
    assert (run.columns == nq.solve(30, algorithm="tabu", seed=1)).all()


def test_an_exception_in_a_callback_comes_through():
    with pytest.raises(ZeroDivisionError):
        nq.solve(30, algorithm="tabu", callback=lambda step: 1 / 0)


@pytest.mark.parametrize(
    "board_of",
    [
        lambda step: step.columns,
        lambda step: vars(step)["columns"],
        lambda step: dataclasses.asdict(step)["columns"],
        lambda step: dataclasses.replace(step, event="other").columns,
        lambda step: copy.copy(step).columns,
        lambda step: pickle.loads(pickle.dumps(step)).columns,
    ],
)
def test_a_step_is_a_plain_dataclass_to_every_reader(board_of):
    kept, read = [], []
    nq.search(12, algorithm="tabu", seed=1, callback=kept.append)
    nq.search(12, algorithm="tabu", seed=1, callback=lambda step: read.append(board_of(step)))
    assert [board.tolist() for board in read] == [step.columns.tolist() for step in kept]
    assert len(kept) > 2 and repr(kept[0]).startswith("Step(iteration=0")


def test_a_step_that_only_gives_its_counts_copies_no_board():
    n, peaks = 100_000, []

    def look(step):
        peaks.append(tracemalloc.get_traced_memory()[1])
        return step.iteration == 20

    tracemalloc.start()
    run = nq.search(n, algorithm="local-search", callback=look)
    tracemalloc.stop()
    assert run.status == "stopped" and max(peaks) < n


def test_a_time_limit_holds_with_a_callback():
    run = nq.search(200, algorithm="backtracking", time_limit=0.05, callback=lambda step: None)
    assert run.status == "limit" and sorted(run.columns) == list(range(200))
