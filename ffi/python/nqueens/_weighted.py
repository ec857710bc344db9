"""Weighted queens."""

import time
from dataclasses import dataclass
from decimal import Decimal
from typing import Literal, cast

import numpy as np
from numpy.typing import ArrayLike

from . import _arrays, _native, _numbers
from ._arrays import Columns
from ._completion import puzzle

Status = Literal["solved", "unsolvable", "limit"]


@dataclass(frozen=True, eq=False)
class Optimum:
    """The best board found, its total, and a total that no solution beats.

    Only the status "solved" proves the board best. Totals are worked out exactly, and are integers
    if the weights are; otherwise they are rounded to floats here.
    """

    status: Status
    columns: Columns | None
    weight: float | None
    bound: float | None
    seed: int
    seconds: float


def optimize(
    weights: ArrayLike,
    *,
    minimize: bool = False,
    seed: int | None = None,
    time_limit: float | None = None,
    **restrictions: ArrayLike,
) -> Optimum:
    """The solution whose squares have the greatest, or the least, total in a square matrix.

    `queens`, `blocks` and the excluded diagonals are as for `complete`. Above about n = 40 the
    proof takes very long, though a good board comes at once: give a `time_limit`, and look at the
    status.

    >>> best = optimize([[0, 1, 5, 0], [2, 0, 0, 1], [1, 0, 0, -9], [0, 3, 4, 0]])
    >>> best.status, best.columns.tolist(), best.weight
    ('solved', [1, 3, 0, 2], 7)
    """
    began, seed = time.perf_counter(), _numbers.seed_or_fresh(seed)
    array = _arrays.numeric(weights, "weights")
    if array.ndim != 2 or array.shape[0] != array.shape[1] or array.size == 0:
        raise ValueError(f"weights must be a square matrix, not of shape {array.shape}")
    is_whole = array.dtype.kind != "f"
    if array.dtype.kind == "u":
        _arrays.check_range(array, "weights", 0, 2**63 - 1)
    status, columns, weight, bound = _native.optimize(
        _arrays.packed(array, np.int64 if is_whole else np.float64),
        _numbers.flag(minimize, "minimize"),
        puzzle(len(array), **restrictions),
        seed,
        _numbers.seconds(time_limit),
    )

    def number(total: str | None) -> float | None:
        return None if total is None else int(Decimal(total)) if is_whole else float(total)

    seconds = time.perf_counter() - began
    return Optimum(cast(Status, status), columns, number(weight), number(bound), seed, seconds)
