"""Converts pandas' DataFrames, and lists of Series, into matrices. It does not import pandas.

Rows and columns are matched by name, as docs/reference/objects.md describes. The delicate case is a
side with pandas' default numbering 0, 1, …, because those numbers may or may not be the names of
vertices.
"""

from collections.abc import Sequence
from typing import Any

from .. import limits
from ..algebra.matrix import Matrix
from ..errors import InvalidInput
from .arrays import check_shape, exact_rows, from_rows, listed
from .axes import BY_POSITION, by_name, margins
from .reading import Reading
from .warning import warn

# Names of the first two columns which show that a table is a list of edges.
_ENDS = (["source", "target"], ["from", "to"], ["src", "dst"])
_SHIFTED = (
    "0, 1, … are taken as pandas' own numbering, so rows and columns are paired by position; "
    "pass frame.rename(index=str, columns=str) to match them by name, or frame.to_numpy()"
)


def _values(series: Any) -> Any:
    """The entries of a Series, each with the precision at which pandas stores it."""
    values = series.to_numpy()
    stored = getattr(series.dtype, "subtype", None)  # A sparse column may widen its floats.
    if stored is not None and stored.kind == "f" and (values.astype(stored) == values).all():
        values = values.astype(stored)
    return listed(values)


def _entries(frame: Any) -> list[tuple[int, ...]]:
    """The frame's rows of integers. A missing entry is refused."""
    if missing := next(zip(*frame.isna().to_numpy().nonzero()), None):
        i, j = missing
        raise InvalidInput(f"entry [{i}][{j}] is missing; if it stands for 0, pass frame.fillna(0)")
    # Column by column: one array for all would turn integers into floats beside a float column.
    return exact_rows(zip(*(_values(frame.iloc[:, j]) for j in range(frame.shape[1]))))


def _is_default(axis: Any) -> bool:
    """Whether this is the numbering that pandas gives to a side without names."""
    return axis.name is None and (getattr(axis, "start", 1), getattr(axis, "step", 0)) == (0, 1)


def _names(axis: Any, other: Any) -> list[Any]:
    """The names on one side of a frame.

    `pivot_table` and `unstack` add outer levels that hold a single value, and those are dropped.
    """
    while axis.nlevels > other.nlevels and len(axis.unique(0)) == 1:
        axis = axis.droplevel(0)
    return list(axis)


def _texts(frame: Any) -> tuple[list[str], list[str]]:
    """The names of the rows and of the columns. Equal names, such as 1 and 1.0, get one text."""
    rows, columns = _names(frame.index, frame.columns), _names(frame.columns, frame.index)
    spelling = {name: str(name) for name in (*columns, *rows)}
    row_names, column_names = list(map(str, rows)), [spelling[name] for name in columns]
    if frame.index.equals(frame.columns):
        return row_names, row_names
    if any(len(set(side)) > len(set(map(str, side))) for side in (rows, columns)):
        raise InvalidInput("rows and columns cannot be matched: distinct names print the same")
    if frame.index.nlevels == 1 and frame.index.hasnans:  # read_csv loses the name "NA".
        named = zip(row_names, column_names, frame.index.isna())
        if len(rows) == len(columns) and all(lost or row == name for row, name, lost in named):
            return column_names, column_names
        if not set(row_names).isdisjoint(column_names):
            raise InvalidInput("rows and columns cannot be matched by their names: a row has none")
    return row_names, column_names


def _check_positions(frame: Any, rows: list[str], columns: list[str], limit: int) -> None:
    """Refuse to pair by position if the frame lists edges, or has the same names in two orders.

    This is for a frame in which one side has pandas' default numbering.
    """
    if [name.lower() for name in columns[:2]] in _ENDS:
        raise InvalidInput(
            "the names of the columns say that the table lists edges; pass a graph, such as "
            "networkx.from_pandas_edgelist makes, or frame.to_numpy() if it is a matrix"
        )
    check_shape(frame.shape, limit)
    if rows != columns and set(rows) == set(columns):
        raise InvalidInput(
            "the table lists its rows and its columns in different orders, and 0, 1, … may be "
            "names or pandas' own numbering; pass frame.rename(index=str, columns=str) to match "
            "the names, or frame.to_numpy() to pair by position"
        )


def from_frame(frame: Any, limit: int) -> Reading:
    """Convert a DataFrame, and warn of anything that may have been meant another way."""
    if len(frame.shape) != 2 or 0 in frame.shape:
        check_shape(frame.shape, limit)
    limits.check_order(max(frame.shape), limit)
    rows, columns = _texts(frame)
    numbered = _is_default(frame.index), _is_default(frame.columns)
    if any(numbered):
        _check_positions(frame, rows, columns, limit)
    entries = _entries(frame)
    if any(numbered):
        names = columns if numbered[0] else rows
        doubts = notes = () if all(numbered) else margins(entries, names, names)
        if rows != columns and not set(rows).isdisjoint(columns):
            doubts = notes = (*notes, _SHIFTED)
        matrix, labels = Matrix(entries), tuple(rows)
    else:
        matrix, labels, notes = by_name(entries, rows, columns, limit)
        doubts = margins(entries, rows, columns)
    if BY_POSITION in notes and None not in (frame.index.name, frame.columns.name):
        doubts += (BY_POSITION,)  # `crosstab` and `pivot` list only the vertices that appear.
    for doubt in doubts:  # A certificate has no notes, so without a warning these go unseen.
        warn(doubt)
    return Reading(matrix, "table", labels, None, notes)


def from_series(rows: Sequence[Any], limit: int) -> Matrix:
    """Convert rows that are each a Series. They are paired by position, unless names disagree."""
    columns, names = rows[0].index, [str(row.name) for row in rows]
    texts = list(map(str, columns))
    crossed = not _is_default(columns) and names != texts and set(names) & set(texts)
    if crossed or not all(row.index.equals(columns) for row in rows):
        raise InvalidInput(
            "the rows are Series whose names do not line up; pass pandas.DataFrame(rows) to match "
            "the names, or lists to pair by position"
        )
    return from_rows([_values(row) for row in rows], limit)
