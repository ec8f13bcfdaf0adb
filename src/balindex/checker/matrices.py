"""Matrices as sequences of rows, and the checks that they hold integers and have the right size."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import chain

from flint import fmpz_mat

from .errors import need

Rows = Sequence[Sequence[int]]
Tuples = tuple[tuple[int, ...], ...]


def integers(values: Iterable[object]) -> bool:
    """Whether every value is a plain `int`. A float or a bool is not."""
    # The ignore is for the built-in `type`, whose own signature mentions Any.
    return {int}.issuperset(map(type, values))  # type: ignore[misc]


def transposed(rows: Rows) -> Iterator[tuple[int, ...]]:
    columns: Iterator[tuple[int, ...]] = zip(*rows)
    return columns


def flat(rows: Rows) -> list[int]:
    """The entries, row after row."""
    return [x for row in rows for x in row]


def to_flint(rows: Rows, width: int) -> fmpz_mat:
    """The rows as a FLINT matrix. The width is given because there may be no rows."""
    return fmpz_mat(len(rows), width, flat(rows))


def check_matrix(matrix: Rows) -> None:
    """Check that the matrix is square, is not empty, and holds integers."""
    square = set(map(len, matrix)) == {len(matrix)} and integers(chain(*matrix))
    need(square, "shape", "the matrix is not a square matrix of integers")


def check_shape(rows: Rows, width: int, name: str, height: int | None = None) -> None:
    """Check that each row has `width` integers, and that there are `height` rows if it is given."""
    fits = height in (None, len(rows)) and all(len(r) == width and integers(r) for r in rows)
    need(fits, "shape", f"{name} is not an integer matrix of the right size")
