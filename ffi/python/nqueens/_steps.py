"""Shows the steps of a search to a callback."""

import threading
import weakref
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from . import _native
from ._arrays import Columns


@dataclass(frozen=True, eq=False)
class Step:
    """What a callback is shown. While a board is being built, `columns` has only its first rows.

    The board is copied only if the callback reads `columns` or keeps the step.
    """

    iteration: int
    evaluations: int
    conflicts: int
    best_conflicts: int
    event: str | None
    columns: Columns


_COUNTS = frozenset(["iteration", "evaluations", "conflicts", "best_conflicts", "event"])


class _PendingStep(Step):
    """A step whose board is still in the search. Any use but reading a count makes it a `Step`."""

    def __getattribute__(self, name: str) -> Any:
        if name not in _COUNTS:
            _copy_board(self)
        return object.__getattribute__(self, name)


def _copy_board(step: Step) -> None:
    fields = object.__getattribute__(step, "__dict__")
    stepper, lock = fields.get("_source", (None, None))
    if stepper is None:
        return
    # The callback may have given the step to another thread, and then both get here.
    with lock:
        if "_source" in fields:
            fields["columns"] = stepper.columns()
            object.__setattr__(step, "__class__", Step)
            del fields["_source"]


def show_steps(stepper: _native.Stepper, callback: Callable[[Step], object]) -> bool:
    """Shows each step until the search ends. Returns whether the callback stopped it first."""
    source = (stepper, threading.Lock())
    while (counts := stepper.advance()) is not None:
        step = object.__new__(_PendingStep)
        object.__getattribute__(step, "__dict__").update(counts, _source=source)
        reference = weakref.ref(step)
        try:
            if callback(step):
                return True
        finally:
            # A step that outlives our own reference was kept, and needs its board now.
            del step
            if (kept := reference()) is not None:
                _copy_board(kept)
    return False
