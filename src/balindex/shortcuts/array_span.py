"""Picks, from millions of short integer vectors, a few that span the same lattice.

The vectors are given as *columns*: NumPy arrays, each of which holds one coordinate of them all.
This module imports NumPy, so import it only when it is needed.
"""

from collections.abc import Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ..algebra.lattice import Echelon, Vector, span, spanning_subset

# The most vectors that one round of `enlarging` takes.
_SAMPLE = 24


def _size(column: NDArray[Any]) -> int:
    """The largest absolute value in the column."""
    return max(int(column.max()), -int(column.min()))


def outside(lattice: Echelon, columns: Sequence[NDArray[Any]]) -> NDArray[np.intp]:
    """The positions of the vectors that are not in the lattice.

    The vectors are reduced by each row of the Hermite form in turn. `sizes` bounds the absolute
    values in each column, in Python's integers. A step x − y·e is taken in 64 bits only if
    |x| + |y|·|e| is below 2^63 by these bounds, and otherwise on arrays of Python's integers.
    """
    rest, sizes = list(columns), list(map(_size, columns))
    for row, j in zip(lattice.basis, lattice.pivots):
        if not sizes[j]:
            continue
        most = sizes[j] // row[j] + 1
        sizes = [size + most * abs(entry) for size, entry in zip(sizes, row)]
        if max(sizes) >= 2**63:
            rest = [column.astype(object) for column in rest]
        quotients = rest[j] // row[j] if row[j] > 1 else rest[j]
        rest = [column - quotients * entry if entry else column for column, entry in zip(rest, row)]
        sizes[j] = row[j] - 1
    left = np.zeros(len(rest[0]), bool)
    for column, size in zip(rest, sizes):
        if size:
            left |= column != 0
    return np.flatnonzero(left)


def enlarging(known: Sequence[Vector], columns: Sequence[NDArray[Any]]) -> list[int]:
    """The positions of a few vectors that, with the `known` ones, span all that are in the columns.

    Each round takes a sample of those that are still outside, and so raises the rank of the lattice
    or at least halves its index.
    """
    vectors, chosen = [(0,) * len(columns), *known], []
    positions = np.arange(len(columns[0]))
    while len(positions):
        if len(vectors) > 1:
            kept = outside(span([vectors[i] for i in spanning_subset(vectors)]), columns)
            positions, columns = positions[kept], [column[kept] for column in columns]
        sample = slice(None, None, len(positions) // _SAMPLE + 1)
        chosen += positions[sample].tolist()
        vectors += zip(*(column[sample].tolist() for column in columns))
    return chosen
