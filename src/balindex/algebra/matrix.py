"""Square integer matrices, dense and sparse, with the sums that the local lattice needs.

The rows and columns are numbered by *points*. A point is *isolated* if its row and its column are
zero. `Matrix` holds every entry, `SparseMatrix` only the given ones, and `Padded` adds isolated
points to either without storing them.
"""

from collections.abc import Iterable, Iterator, Sequence
from fractions import Fraction
from functools import cached_property
from itertools import chain
from operator import index
from typing import Protocol

from flint import fmpz_mat

Rows = Sequence[Sequence[int]]


class Row(Protocol):
    """Anything whose entries are read as row[j]."""

    def __getitem__(self, j: int, /) -> int: ...


class Entries(Protocol):
    """Anything whose entries are read as a[i][j]."""

    def __getitem__(self, i: int, /) -> Row: ...


class Stored(Entries, Protocol):
    """A square integer matrix that stores all its points, as `Padded` does not.

    `Matrix`, `SparseMatrix` and `compressed.CompressedMatrix` meet this protocol. `Matrix` says
    what each method means.
    """

    @property
    def diagonal(self) -> list[int]: ...

    @property
    def out_sums(self) -> list[int]: ...

    @property
    def symmetric(self) -> bool: ...

    def __len__(self) -> int: ...

    def nonzero_values(self) -> Iterator[int]: ...

    def padded(self, n: int) -> "Stored": ...

    def dense(self) -> "Matrix": ...


class Matrix(tuple[tuple[int, ...], ...]):
    """Rows already known to form a square matrix of plain ints; `objects.exact` makes one."""

    @cached_property
    def columns(self) -> tuple[tuple[int, ...], ...]:
        return tuple(zip(*self))

    @cached_property
    def diagonal(self) -> list[int]:
        return [row[i] for i, row in enumerate(self)]

    @cached_property
    def out_sums(self) -> list[int]:
        """d⁺: the row sums, off the diagonal."""
        return [sum(row) - row[i] for i, row in enumerate(self)]

    @cached_property
    def in_sums(self) -> list[int]:
        """d⁻: the column sums, off the diagonal."""
        return [sum(column) - column[j] for j, column in enumerate(self.columns)]

    @cached_property
    def symmetric(self) -> bool:
        return self == self.columns

    def upper_sum(self) -> int:
        """The sum of the entries above the diagonal."""
        return sum(sum(row[i + 1 :]) for i, row in enumerate(self))

    def nonzero_values(self) -> Iterator[int]:
        return filter(None, chain.from_iterable(self))

    def padded(self, n: int) -> "Matrix":
        """The matrix with isolated points added at the end, up to order n."""
        extra = n - len(self)
        return Matrix([row + (0,) * extra for row in self] + [(0,) * n] * extra)

    def dense(self) -> "Matrix":
        """The matrix as a `Matrix`, with every entry written out."""
        return self

    def __reduce__(self) -> tuple[type["Matrix"], tuple[tuple[tuple[int, ...], ...]]]:
        # A pickle holds the rows alone, without the cached sums.
        return Matrix, (tuple(self),)


class SparseRow(dict[int, int]):
    """Maps a column to its entry. A column that is missing reads as 0."""

    __slots__ = ()

    def __missing__(self, j: int) -> int:
        return 0


_EMPTY = SparseRow()


class SparseMatrix:
    """A matrix of order n that stores only the entries that were given.

    Fill it with `add` or `add_edge` before asking for its sums, since those are cached.
    """

    def __init__(self, n: int, mirrored: bool = True) -> None:
        # While `_mirrored` is true, every entry came with its mirror image, so A is symmetric.
        self.n, self._mirrored = n, mirrored
        self.rows: dict[int, SparseRow] = {}

    def __len__(self) -> int:
        return self.n

    def __getitem__(self, i: int, /) -> SparseRow:
        return self.rows.get(i, _EMPTY)

    def add(self, i: int, j: int, value: int) -> None:
        """Add the value to the entry at (i, j)."""
        self.add_edge(i, j, value, directed=True)

    def add_edge(self, i: int, j: int, weight: int, directed: bool) -> None:
        """Add an edge or an arc. Parallel edges add up, and a loop adds to the diagonal once."""
        rows = self.rows
        row = rows.get(i) or rows.setdefault(i, SparseRow())
        row[j] = row.get(j, 0) + weight
        if directed:
            self._mirrored = False
        elif i != j:
            row = rows.get(j) or rows.setdefault(j, SparseRow())
            row[i] = row.get(i, 0) + weight

    def cells(self) -> Iterator[tuple[int, int, int]]:
        """Each stored cell, as its row, its column and its entry."""
        return ((i, j, v) for i, row in self.rows.items() for j, v in row.items())

    @cached_property
    def diagonal(self) -> list[int]:
        return [self[i].get(i, 0) for i in range(self.n)]

    @cached_property
    def out_sums(self) -> list[int]:
        return [sum(self[i].values()) - loop for i, loop in enumerate(self.diagonal)]

    @cached_property
    def in_sums(self) -> list[int]:
        if self.symmetric:
            return self.out_sums
        sums = [-loop for loop in self.diagonal]
        for _, j, value in self.cells():
            sums[j] += value
        return sums

    @cached_property
    def symmetric(self) -> bool:
        rows = self.rows
        return self._mirrored or all(
            rows.get(j, _EMPTY)[i] == value for i, row in rows.items() for j, value in row.items()
        )

    def upper_sum(self) -> int:
        return sum(value for i, j, value in self.cells() if i < j)

    def nonzero_values(self) -> Iterator[int]:
        return filter(None, chain.from_iterable(row.values() for row in self.rows.values()))

    def padded(self, n: int) -> "SparseMatrix":
        result = SparseMatrix(n, self._mirrored)
        result.rows = self.rows
        return result

    def renumbered(self, new: Sequence[int]) -> "SparseMatrix":
        """The matrix with point i called new[i]. Its rows are taken from self, which is emptied."""
        result = SparseMatrix(len(new), self._mirrored)
        while self.rows:
            i, row = self.rows.popitem()
            result.rows[new[i]] = SparseRow(zip(map(new.__getitem__, row), row.values()))
        return result

    def dense(self) -> Matrix:
        rows = [[0] * self.n for _ in range(self.n)]
        for i, j, value in self.cells():
            rows[i][j] = value
        return freeze(rows)


AnyMatrix = Matrix | SparseMatrix


class Padded:
    """A matrix of order n that ends in isolated points, of which `head` stores three or four.

    The other isolated points are only counted. The order of `head` has the parity of n, so that its
    local lattice has the same generators as that of the whole matrix: see
    docs/mathematics/method.md.
    """

    def __init__(self, head: Stored, n: int) -> None:
        self.head, self.n = head, n

    def __len__(self) -> int:
        return self.n

    def dense(self) -> Matrix:
        return self.head.dense().padded(self.n)


def stored(a: Stored | Padded) -> Stored:
    """The matrix, without the isolated points that are only counted."""
    return a.head if isinstance(a, Padded) else a


def with_isolated(a: Stored | Padded, n: int) -> Stored | Padded:
    """The matrix padded to order n, at a cost that does not depend on n."""
    own = stored(a)
    kept = len(own) + 3 + (n - len(own) - 3) % 2
    return Padded(own.padded(kept), n) if kept < n else own.padded(n)


def compacted(a: Stored | Padded) -> Stored | Padded:
    """A copy of A in which the isolated points come last, and are only counted.

    This is for work that permuting the points does not affect. It spares a pass over all n points
    if a file declares a large order and has few entries. Any other matrix is returned as it is.
    """
    own = stored(a)
    if not isinstance(own, SparseMatrix) or len(own) < 1000 + 4 * len(own.rows):
        return a
    place: dict[int, int] = {}
    used = SparseMatrix(0)
    for i, j, value in own.cells():
        used.add(place.setdefault(i, len(place)), place.setdefault(j, len(place)), value)
    return with_isolated(used.padded(len(place)), len(a))


def freeze(rows: Iterable[Iterable[int]]) -> Matrix:
    """A `Matrix` from rows that are known to form a square of plain ints. Nothing is checked."""
    return Matrix(map(tuple, rows))


def from_flint(matrix: fmpz_mat) -> list[list[int]]:
    """The rows of a FLINT matrix, as lists of Python's integers."""
    entries, width = list(map(index, matrix.entries())), matrix.ncols()
    return [entries[i * width : (i + 1) * width] for i in range(matrix.nrows())]


def support(a: Matrix) -> tuple[int, ...]:
    """The points that are not isolated."""
    return tuple(x for x, (row, column) in enumerate(zip(a, a.columns)) if any(row) or any(column))


def is_graph(a: Stored) -> bool:
    """Whether A has no loops, and is an undirected multigraph or a digraph of 0s and 1s."""
    values = set(a.nonzero_values())
    return not any(a.diagonal) and (values <= {1} or (a.symmetric and min(values) > 0))


def averages(a: Stored | Padded) -> tuple[Fraction, Fraction]:
    """The entries of the average copy Ā, on and off the diagonal. The second is 0 when n = 1."""
    n, own = len(a), stored(compacted(a))
    return Fraction(sum(own.diagonal), n), Fraction(sum(own.out_sums), max(1, n * (n - 1)))


def completely_symmetric(n: int, on: int, off: int) -> Matrix:
    """The matrix of order n with `on` on its diagonal and `off` elsewhere."""
    return freeze([on if i == j else off for j in range(n)] for i in range(n))
