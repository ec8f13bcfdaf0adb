"""Converts lists of rows, dense arrays and sparse matrices into exact matrices.

Each function refuses an order past `limit` before it copies any entry. No library is imported,
except SciPy and NumPy when the matrix is SciPy's.
"""

import sys
from collections.abc import Iterable, Sequence, Set
from typing import Any

from .. import limits
from ..algebra.matrix import Matrix, SparseMatrix, Stored
from ..errors import InvalidInput
from .numbers import exact_integer

# `shortcuts/array_lattice.py` needs four points, and pays off from about this many.
_LEAST_COMPRESSED = 64
_WRAP = "; for more dimensions, pass Tensor(array) or Matrices(array)"
EDGES_HINT = "; if these are the edges of a graph, pass networkx.from_edgelist(edges)"
_BLOCKS_HINT = "; if these are the blocks of a hypergraph, pass Hypergraph(blocks)"
_TRIPLES_HINT = (
    "; if these are weighted edges, pass a networkx graph made with add_weighted_edges_from"
    + _BLOCKS_HINT
)


def _entry(value: object, i: int, j: int) -> int:
    """The entry at row i and column j as an integer. A refusal names that place."""
    try:
        return exact_integer(value)
    except InvalidInput as error:
        hint = _WRAP if is_list(value) else ""
        raise InvalidInput(f"entry [{i}][{j}]: {error}{hint}") from None


def check_shape(shape: Sequence[int], limit: int, may_list_edges: bool = False) -> int:
    """Return the order of an array of this shape, which must be square and not empty.

    With `may_list_edges`, a refusal also says what to pass if the rows were meant as edges.
    """
    if len(shape) != 2:
        hint = _WRAP if len(shape) > 2 else ""
        raise InvalidInput(f"a matrix has 2 dimensions; this array has {len(shape)}{hint}")
    if 0 in shape:
        raise InvalidInput("the matrix is empty")
    if shape[0] != shape[1]:
        hints = {1: "", 2: EDGES_HINT, 3: _TRIPLES_HINT}
        hint = hints.get(shape[1], _BLOCKS_HINT) if may_list_edges else ""
        raise InvalidInput(
            f"the matrix is not square: {shape[0]} rows and {shape[1]} columns{hint}"
        )
    limits.check_order(shape[0], limit)
    return int(shape[0])


def is_list(value: object) -> bool:
    """Whether the value can be a row: a sequence other than text, or a vector of some library."""
    if isinstance(value, str | bytes | bytearray):
        return False
    sage_vector = hasattr(value, "dot_product") and hasattr(value, "__len__")
    return isinstance(value, Sequence) or getattr(value, "ndim", None) == 1 or sage_vector


def listed(array: Any) -> Any:
    """The entries of an array as nested lists.

    They become plain Python values, unless that would hide something that `exact_integer` must
    see: a mask, a float of low precision, or a unit of time.
    """
    dtype = getattr(array, "dtype", None)
    if dtype is None:
        return array.tolist()
    if not hasattr(dtype, "kind"):
        raise InvalidInput(f"the precision of {dtype} is not known; pass a NumPy array")
    masked = hasattr(array, "filled") and array.mask.any()
    if not (masked or dtype.kind in "mM" or (dtype.kind == "f" and dtype.itemsize < 8)):
        return array.tolist()
    if array.ndim == 1:
        return list(array)
    return [[array[i, j] for j in range(len(array))] for i in range(len(array))]


def exact_rows(rows: Iterable[Any]) -> list[tuple[int, ...]]:
    """The rows, with each entry converted to an `int`."""
    return [
        tuple(row)
        if {int}.issuperset(map(type, row))
        else tuple([_entry(value, i, j) for j, value in enumerate(row)])
        for i, row in enumerate(rows)
    ]


def from_rows(rows: Any, limit: int) -> Matrix:
    """Convert a list of rows, which must form a square."""
    limits.check_order(len(rows), limit)
    for i, row in enumerate(rows):
        if type(row) is not list and not is_list(row):
            hint = _BLOCKS_HINT if isinstance(row, Set) else ""
            raise InvalidInput(
                f"row {i} is not a list of entries but of type {type(row).__name__}; "
                f"a matrix is a list of rows, such as [[0, 1], [1, 0]]{hint}"
            )
        if len(row) != len(rows[0]):
            raise InvalidInput(
                f"the matrix is ragged: row {i} has {len(row)} entries and row 0 has {len(rows[0])}"
            )
    check_shape((len(rows), len(rows[0]) if len(rows) else 0), limit, may_list_edges=True)
    return Matrix(exact_rows(rows))


def from_scipy(array: Any, limit: int) -> Stored:
    """Convert a sparse array of SciPy, keeping it sparse.

    A large array stays in machine integers if that is safe. Any other is converted entry by
    entry, and it is that path which refuses a bad entry.
    """
    n, scipy = check_shape(array.shape, limit), sys.modules.get("scipy.sparse")
    if n >= _LEAST_COMPRESSED and scipy and scipy.issparse(array):
        from .scipy_arrays import compressed

        if (found := compressed(array)) is not None:
            return found
    matrix, coo = SparseMatrix(n), array.tocoo()
    for i, j, value in zip(coo.row.tolist(), coo.col.tolist(), listed(coo.data)):
        if value is True and matrix[i][j]:
            continue  # SciPy adds repeated cells, but it adds booleans with "or".
        matrix.add(i, j, value if type(value) is int else _entry(value, i, j))
    return matrix


def from_algebra(value: Any, limit: int) -> Matrix | SparseMatrix:
    """Convert a matrix of FLINT or of Sage."""
    n = check_shape((value.nrows(), value.ncols()), limit)
    if hasattr(value, "tolist"):
        return from_rows(value.tolist(), limit)
    if not (hasattr(value, "is_sparse") and value.is_sparse()):
        return from_rows(list(map(list, value.rows())), limit)
    matrix = SparseMatrix(n)
    for (i, j), entry in value.dict().items():
        matrix.add(int(i), int(j), _entry(entry, i, j))
    return matrix
