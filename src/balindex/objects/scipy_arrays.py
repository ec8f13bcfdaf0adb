"""Converts a large sparse array of SciPy into compressed rows of 64-bit integers.

This is only for speed, and `algebra/compressed.py` proves that the 64 bits suffice. Importing this
module imports NumPy and SciPy.
"""

from typing import Any

import numpy as np
from scipy import sparse  # type: ignore[import-untyped]

from ..algebra.compressed import BOUND, Column, CompressedMatrix
from ..errors import InvalidInput
from .numbers import precision


def _integers(data: Any) -> Column | None:
    """A copy of the entries in 64 bits, or None if that is not plainly safe.

    It is safe if all are exact integers, and their count times the largest is below BOUND.
    """
    kind = data.dtype.kind
    if kind not in "biuf" or type(data) is not np.ndarray:
        return None
    ends = data.min(initial=0), data.max(initial=0)
    if kind == "f" and not all(abs(x) < 2 ** precision(data.dtype) for x in ends):
        return None  # NaN fails the comparison too.
    if len(data) * max(abs(int(x)) for x in ends) >= BOUND:
        return None
    values: Column = data.astype(np.int64)
    return values if kind != "f" or np.array_equal(values, data) else None


def compressed(array: Any) -> CompressedMatrix | None:
    """The compressed matrix, or None if an entry is not plainly an integer or may pass the bound.

    The result shares no memory with the caller's array, because SciPy sorts and adds in place.
    Repeated cells are added only in 64 bits, where the bound keeps the sum from wrapping around.
    """
    try:
        given = array if array.format in ("csr", "csc") else array.tocoo()
        values = _integers(given.data[: given.nnz])
        if values is None:
            return None
        if given.format == "coo":
            rows = sparse.coo_array((values, (given.row, given.col)), given.shape).tocsr()
        else:
            kind = sparse.csr_array if given.format == "csr" else sparse.csc_array
            lines = kind(
                (values, given.indices[: given.nnz].copy(), given.indptr.copy()), given.shape
            )
            lines.check_format()  # SciPy's other routines trust the indices.
            rows = lines.tocsr()
    except ValueError as error:
        raise InvalidInput(f"the sparse array is damaged: {error}") from None
    rows.sum_duplicates()
    if not rows.data.all():
        rows.eliminate_zeros()
    if array.dtype.kind == "b":
        rows.data.fill(1)  # SciPy adds repeated cells, but it adds booleans with "or".
    return CompressedMatrix(rows)
