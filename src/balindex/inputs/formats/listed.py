"""What formats that list entries share: their lines, and the meaning of a repeated entry."""

import io
from collections.abc import Iterator

from ...algebra.matrix import SparseMatrix
from ...streams.source import Line
from .options import Record, at


def numbered(record: Record) -> Iterator[Line]:
    return enumerate(io.StringIO(record.lines[0][1], newline="\n"), record.line)


def is_new(
    matrix: SparseMatrix,
    cell: tuple[int, int],
    value: int,
    repeats: str | None,
    line: int,
    hint: str,
) -> bool:
    """Whether to add a value to a cell that was listed before."""
    if repeats is None:
        raise at(line, f"{hint}; --repeats add sums repeats, and --repeats merge keeps one")
    if repeats == "merge" and matrix[cell[0]][cell[1]] != value:
        raise at(line, "this pair was listed before with another weight, so it cannot be merged")
    return repeats == "add"
