"""Converts between matrices and the weighted cells of `checker/hosts.py`, and names cells."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import compress

from ..algebra.group_ring import block_length
from ..algebra.matrix import Matrix, Rows
from ..checker.hosts import Pattern
from ..checker.kinds import Cell


def cells_of(rows: Rows, directed: bool) -> Iterator[tuple[Cell, int]]:
    """Each cell whose entry is not 0, with that entry. Unless `directed`, an edge comes once.

    >>> list(cells_of([[5, 1], [1, 0]], directed=False))
    [((0,), 5), ((0, 1), 1)]
    """
    for x, row in enumerate(rows):
        for y in compress(range(len(row)), row):
            if directed or x <= y:
                yield (x,) if x == y else (x, y), row[y]


def cell_noun(size: int) -> str:
    """The word for a set of so many points.

    >>> cell_noun(3), cell_noun(5)
    ('triple', '5-set')
    """
    return {2: "pair", 3: "triple"}.get(size, f"{size}-set")


def edge_text(edge: Cell, names: Sequence[str]) -> str:
    """An edge of a hypergraph, with these names for the vertices.

    >>> edge_text((0, 2, 3), "abcd")
    '{a, c, d}'
    """
    return f"{{{', '.join(names[v] for v in edge)}}}"


def pattern_of(a: Matrix, directed: bool) -> Pattern:
    """The matrix as a pattern, which ends at the last vertex that has an edge."""
    k = block_length(a)
    cells, weights = zip(*cells_of(a[:k], directed))
    return Pattern("digraph" if directed else "graph", k, cells, weights)


def matrix_of(weights: Iterable[tuple[Cell, int]], n: int, directed: bool) -> Matrix:
    """The inverse of `cells_of`, at order n. The rows that are 0 share their memory."""
    rows: dict[int, list[int]] = {}
    for cell, weight in weights:
        x, y = cell[0], cell[-1]
        for i, j in [(x, y)] if directed else [(x, y), (y, x)]:
            (rows.get(i) or rows.setdefault(i, [0] * n))[j] = weight
    zero = (0,) * n
    return Matrix([tuple(rows[x]) if x in rows else zero for x in range(n)])
