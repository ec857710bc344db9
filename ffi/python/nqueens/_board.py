"""The board for people's own searches."""

from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import ArrayLike, DTypeLike, NDArray

from . import _arrays, _native
from ._drawing import show
from ._scoring import Objective

if TYPE_CHECKING:
    from typing_extensions import Self

# A notebook draws a board up to this size, and prints a larger one.
_DRAWN = 1000


class Board(_native.Board):
    """A permutation with a counter for each diagonal: a swap and its delta take constant time.

    It keeps its own copy of the columns. The objective is as for `conflicts`. A notebook draws it.

    >>> board = Board([3, 1, 0, 2])
    >>> board.conflicts, board.swap_delta(0, 1)
    (1, -1)
    >>> board.swap(0, 1)
    >>> board
    Board([1, 3, 0, 2], 'pairs')
    """

    _objective: Objective

    def __new__(cls, columns: ArrayLike, objective: Objective = "pairs") -> "Self":
        board = super().__new__(cls, _arrays.columns(columns, "a board"), objective)
        board._objective = objective
        return board

    def __array__(self, dtype: DTypeLike | None = None, copy: bool | None = None) -> NDArray[Any]:
        if copy is False:
            raise ValueError("the columns of a Board can only be copied")
        return np.asarray(self.columns, dtype)

    def __reduce__(self) -> tuple[type["Board"], tuple[_arrays.Columns, Objective]]:
        return type(self), (self.columns, self._objective)

    def __repr__(self) -> str:
        return f"Board({np.array2string(self.columns, separator=', ')}, {self._objective!r})"

    def _repr_svg_(self) -> str | None:
        return show(self.columns).svg if len(self) <= _DRAWN else None
