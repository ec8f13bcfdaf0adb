"""A sparse matrix held in SciPy's compressed rows (CSR) of 64-bit integers.

The absolute values of its entries add up to less than BOUND = 2^61, which the code that makes the
matrix must ensure. So a signed sum of entries in which none stands more than four times is below
2^63 in absolute value, and so is each of its partial sums. Only such sums, and 2x + 1 for an entry
x, are formed in 64 bits. A number that leaves an array is a Python integer.

This module imports NumPy and SciPy, so import it only when it is needed.
"""

from collections.abc import Iterator
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray
from scipy.sparse import csr_array  # type: ignore[import-untyped]

from .matrix import Matrix, freeze

BOUND = 2**61

Column = NDArray[np.int64]


def _line_sums(lines: Any) -> Column:
    """The sum of each row of a CSR array."""
    filled = np.flatnonzero(lines.indptr[1:] != lines.indptr[:-1])
    sums = np.zeros(lines.shape[0], np.int64)
    sums[filled] = np.add.reduceat(lines.data, lines.indptr[filled])
    return sums


class CompressedRow:
    """Row i of a CSR array. Its `values` stand at the increasing column indices `places`."""

    def __init__(self, lines: Any, i: int) -> None:
        part = slice(lines.indptr[i], lines.indptr[i + 1])
        self.places: Column = lines.indices[part]
        self.values: Column = lines.data[part]

    def __getitem__(self, j: int, /) -> int:
        # A key of another type would have NumPy convert the whole row.
        k = self.places.searchsorted(self.places.dtype.type(j))
        return int(self.values[k]) if k < len(self.places) and self.places[k] == j else 0


class CompressedMatrix:
    """A square matrix that meets the protocol `Stored` of `algebra.matrix`.

    `rows` is a CSR array of int64 within the bound. Its indices are sorted, and it stores no cell
    twice and no zero.
    """

    def __init__(self, rows: Any) -> None:
        self.rows = rows

    def __len__(self) -> int:
        return int(self.rows.shape[0])

    def __getitem__(self, i: int, /) -> CompressedRow:
        return CompressedRow(self.rows, i)

    def column(self, j: int) -> CompressedRow:
        return CompressedRow(self.columns, j)

    @cached_property
    def columns(self) -> Any:
        """The transpose, in the same form. If it is equal to `rows`, it is that very object."""
        rows, columns = self.rows, self.rows.T.tocsr()
        parts = ("indptr", "indices", "data")
        same = all(np.array_equal(getattr(rows, x), getattr(columns, x)) for x in parts)
        return rows if same else columns

    @property
    def symmetric(self) -> bool:
        return self.columns is self.rows

    @cached_property
    def sums(self) -> tuple[Column, Column, Column]:
        """Three arrays: the diagonal, and the row sums and column sums off the diagonal."""
        diagonal = self.rows.diagonal()
        out = _line_sums(self.rows) - diagonal
        return diagonal, out, out if self.symmetric else _line_sums(self.columns) - diagonal

    @property
    def diagonal(self) -> list[int]:
        return list(self.sums[0].tolist())

    @property
    def out_sums(self) -> list[int]:
        return list(self.sums[1].tolist())

    @cached_property
    def row_indices(self) -> Column:
        """The row of each stored cell."""
        points = np.arange(len(self), dtype=self.rows.indices.dtype)
        return np.repeat(points, np.diff(self.rows.indptr))

    def transposed_values(self) -> Column:
        """The entry A_ji for each stored cell (i, j), in the order of storage."""
        if self.symmetric:
            return np.asarray(self.rows.data)
        # Put 1 in each stored cell, and add 2Aᵀ. The stored cells are then those with odd entries,
        # so SciPy drops none of them as a zero, and halving such an entry gives A_ji.
        marks = csr_array(self.rows, copy=False)
        marks.data = np.ones_like(marks.data)
        both = marks + 2 * self.columns
        both.sort_indices()
        return np.asarray(both.data[(both.data & 1).astype(bool)] >> 1)

    def upper_sum(self) -> int:
        """The sum of the entries above the diagonal, which a mask selects."""
        return int((self.rows.data * (self.row_indices < self.rows.indices)).sum())

    def nonzero_values(self) -> Iterator[int]:
        yield from self.rows.data.tolist()

    def padded(self, n: int) -> "CompressedMatrix":
        starts = np.pad(self.rows.indptr, (0, n - len(self)), "edge")
        return CompressedMatrix(csr_array((self.rows.data, self.rows.indices, starts), (n, n)))

    def dense(self) -> Matrix:
        return freeze(row.tolist() for row in self.rows.toarray())
