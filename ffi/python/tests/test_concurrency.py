"""Other threads, forks, and the end of the interpreter."""

import os
import subprocess
import sys
import threading

import nqueens as nq
import numpy as np
import pytest


def while_overwritten(job, old, new):
    """Runs `job` on a copy of `old`, which another thread overwrites once it gets the GIL."""
    shared, has_begun = old.copy(), threading.Event()
    entries, replacement = memoryview(shared).cast("B"), new.tobytes()

    def overwrite():
        has_begun.wait()
        entries[:] = replacement

    writer = threading.Thread(target=overwrite)
    writer.start()
    has_begun.set()
    result = job(shared)
    writer.join()
    return result


@pytest.mark.parametrize("dtype", [np.int64, np.float64])
def test_an_optimum_is_that_of_one_matrix(dtype):
    old, new = np.random.default_rng(1).integers(1, 1000, (2, 22, 22)).astype(dtype)
    expected = [nq.optimize(weights).weight for weights in (old, new)]
    for _ in range(5):
        best = while_overwritten(nq.optimize, old, new)
        assert best.status == "solved" and best.weight in expected


@pytest.mark.parametrize("dtype", [np.uint32, np.int64])
def test_a_verdict_is_that_of_one_board(dtype):
    old, new = (nq.solve(2_000_000, seed=seed).astype(dtype) for seed in (1, 2))
    assert all(while_overwritten(nq.verify, old, new) for _ in range(5))


def run_script(script):
    command = [sys.executable, "-W", "ignore", "-c", script]
    done = subprocess.run(command, capture_output=True, text=True, timeout=120, check=False)
    assert (done.returncode, done.stderr) == (0, "")
    return done.stdout


FORK_IN_A_CALLBACK = """
import os, nqueens
children = []
def fork(step):
    if step.iteration > 1_000_000 and not children:
        children.append(os.fork())
run = nqueens.search(4_000_000, threads=2, seed=1, callback=fork)
if children[0]:
    os.wait()
print((run.columns == nqueens.solve(4_000_000, seed=1)).all(), flush=True)
"""

FORK_IN_A_SIGNAL_HANDLER = """
import os, signal, nqueens
def fork(*_):
    if os.fork():
        os.wait()
        raise SystemExit
signal.signal(signal.SIGALRM, fork)
signal.setitimer(signal.ITIMER_REAL, 0.2)
try:
    nqueens.count(24, threads=2)
except nqueens.LimitReached:
    print(nqueens.count(10, threads=2))
"""


@pytest.mark.skipif(not hasattr(os, "fork"), reason="this system cannot fork")
def test_the_child_of_a_fork_goes_on():
    assert run_script(FORK_IN_A_CALLBACK) == "True\nTrue\n"
    assert run_script(FORK_IN_A_SIGNAL_HANDLER) == "724\n"


DAEMON_AT_EXIT = """
import sys, threading, time, nqueens
class SlowExit:
    def __del__(self, sleep=time.sleep):
        sleep(0.3)
sys.modules["slow_exit"] = SlowExit()
threading.Thread(target=lambda: {call}, daemon=True).start()
time.sleep(0.2)
"""


@pytest.mark.parametrize(
    "call",
    [
        "nqueens.count(24)",
        "nqueens.solve(200, algorithm='backtracking')",
        "nqueens.solve(200, algorithm='backtracking', callback=lambda step: time.sleep(0.001))",
    ],
)
def test_a_daemon_thread_may_be_in_a_call_at_exit(call):
    run_script(DAEMON_AT_EXIT.format(call=call))
