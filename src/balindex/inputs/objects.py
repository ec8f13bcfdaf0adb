"""Lists, arrays, symbolic matrices and graphs, known by their methods: none is imported."""

from collections.abc import Sequence
from typing import Any

from .. import limits
from ..algebra.matrix import Matrix, SparseMatrix
from ..errors import InvalidInput, excerpt, printable
from .numbers import exact_integer
from .reading import Reading


def _entry(value: object, i: int, j: int) -> int:
    try:
        return exact_integer(value)
    except InvalidInput as error:
        raise InvalidInput(f"entry [{i}][{j}]: {error}") from None


def _check_shape(shape: Sequence[int], limit: int) -> int:
    if len(shape) != 2:
        raise InvalidInput(f"a matrix has 2 dimensions; this array has {len(shape)}")
    if 0 in shape:
        raise InvalidInput("the matrix is empty")
    if shape[0] != shape[1]:
        raise InvalidInput(f"the matrix is not square: {shape[0]} rows and {shape[1]} columns")
    limits.check_order(shape[0], limit)
    return int(shape[0])


def _is_list(value: object) -> bool:
    if isinstance(value, str | bytes | bytearray):
        return False
    return isinstance(value, Sequence) or getattr(value, "ndim", None) == 1


def _from_rows(rows: Any, limit: int) -> Matrix:
    limits.check_order(len(rows), limit)
    for i, row in enumerate(rows):
        if type(row) is not list and not _is_list(row):
            raise InvalidInput(f"row {i} is not a list of entries but of type {type(row).__name__}")
        if len(row) != len(rows[0]):
            raise InvalidInput(
                f"the matrix is ragged: row {i} has {len(row)} entries and row 0 has {len(rows[0])}"
            )
    _check_shape((len(rows), len(rows[0]) if len(rows) else 0), limit)
    return Matrix(
        [
            tuple(row)
            if {int}.issuperset(map(type, row))
            else tuple([_entry(value, i, j) for j, value in enumerate(row)])
            for i, row in enumerate(rows)
        ]
    )


def _listed(array: Any) -> Any:
    """Python values, unless that would hide the precision of a short float."""
    dtype = getattr(array, "dtype", None)
    if dtype is not None and dtype.kind == "f" and dtype.itemsize < 8:
        if array.ndim == 1:
            return list(array)
        return [[array[i, j] for j in range(len(array))] for i in range(len(array))]
    return array.tolist()


def _from_scipy(array: Any, limit: int) -> SparseMatrix:
    matrix = SparseMatrix(_check_shape(array.shape, limit))
    coo = array.tocoo()
    for i, j, value in zip(coo.row.tolist(), coo.col.tolist(), _listed(coo.data)):
        if value is True and matrix[i][j]:
            continue  # repeated cells add, but booleans add as "or"
        matrix.add(i, j, value if type(value) is int else _entry(value, i, j))
    return matrix


def _from_frame(frame: Any, limit: int) -> Reading:
    _check_shape(frame.shape, limit)
    rows, columns = list(frame.index), list(frame.columns)
    if rows != columns and set(rows) == set(columns):
        raise InvalidInput("the table lists its rows and its columns in different orders")
    # Column by column: one array for all would turn integers into floats beside a float column.
    cells = zip(*(_listed(frame.iloc[:, j].to_numpy()) for j in range(len(rows))))
    return Reading(_from_rows(list(cells), limit), "table", tuple(map(str, rows)))


def from_graph(graph: Any, weight: str | None, limit: int) -> Reading:
    """A networkx graph of any of the four kinds. An edge without the attribute weighs 1."""
    if len(graph) == 0:
        raise InvalidInput("the graph is empty: it has no vertices")
    limits.check_order(len(graph), limit)
    position = {node: i for i, node in enumerate(graph)}
    matrix, directed = SparseMatrix(len(graph)), bool(graph.is_directed())
    seen: set[object] = set()
    for u, v, data in graph.edges(data=True):
        seen.update(data)
        value = 1 if weight is None else data.get(weight, 1)
        try:
            amount = value if type(value) is int else exact_integer(value)
        except InvalidInput as error:
            edge = f"{excerpt(str(u))} to {excerpt(str(v))}"
            raise InvalidInput(printable(f"{weight} of the edge {edge}: {error}")) from None
        matrix.add_edge(position[u], position[v], amount, directed)
    others = ", ".join(sorted(excerpt(str(name)) for name in seen)[:8])
    if weight not in seen and weight not in (None, "weight") and matrix.rows:
        raise InvalidInput(f"no edge has the attribute {weight!r}; they have: {others or 'none'}")
    notes = (f"edge attributes not used as weights: {others}",) if seen else ()
    if weight in seen:
        notes = (f"weights from {weight!r}",)
    return Reading(matrix, "graph", tuple(map(str, graph)), directed, notes)


def _convert(value: Any, weight: str | None, limit: int) -> Reading:
    if isinstance(value, Reading):
        return value
    if isinstance(value, Matrix | SparseMatrix):
        return Reading(value)
    if isinstance(value, list | tuple):
        return Reading(_from_rows(value, limit))
    if hasattr(value, "is_directed") and hasattr(value, "adj"):
        return from_graph(value, weight, limit)
    if hasattr(value, "tocoo"):
        return Reading(_from_scipy(value, limit), "sparse matrix")
    if hasattr(value, "iloc"):
        return _from_frame(value, limit)
    if hasattr(value, "nrows") and hasattr(value, "ncols"):
        _check_shape((value.nrows(), value.ncols()), limit)
        rows = value.tolist() if hasattr(value, "tolist") else list(map(list, value.rows()))
        return Reading(_from_rows(rows, limit))
    if hasattr(value, "shape") and hasattr(value, "tolist"):
        _check_shape(value.shape, limit)
        return Reading(_from_rows(_listed(value), limit))
    if _is_list(value):
        return Reading(_from_rows(value, limit))
    hint = "; for a file, use balindex.read(path)" if isinstance(value, str) else ""
    raise InvalidInput(
        f"expected a list of rows, an array, a matrix or a graph, not {type(value).__name__}{hint}"
    )


def intake(value: object, order: int | None, weight: str | None, limit: int) -> Reading:
    """What a caller passed as a matrix, checked, exact and padded to `order`."""
    limit = limits.whole_number(limit, "max_order", 1)
    return _convert(value, weight, limit).padded(order, limit)


def exact(value: object, least: int = 1) -> Matrix:
    """A lemma's argument as a dense matrix, of the order that its hypothesis asks for."""
    if not isinstance(value, Matrix):
        value = intake(value, None, "weight", limits.CERTIFIED_ORDER).entries.dense()
    if len(value) < least:
        raise InvalidInput(f"this statement needs order at least {least}, not {len(value)}")
    return value
