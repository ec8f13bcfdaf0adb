"""The trusted checker's two ways to add copies, against the sum term by term."""

from itertools import permutations

from balindex.algebra.group_ring import table_terms
from balindex.algebra.permutations import act
from balindex.checker import Table
from balindex.checker.combination import add_copies, scatter

from .symbolic import Square, added, listed, scrambled, zeros


def _table(n: int, points: tuple[int, ...], step: int) -> Table:
    places = list(permutations(range(n), len(points)))[::step]
    return Table(points, tuple(range(-1, len(places) - 1)), tuple(zip(*places)))


def whole_permutations_are_added(a: Square) -> bool:
    """`add_copies` on a flat list of terms.

    post: _
    """
    total, table = listed(a), _table(len(a), scrambled(len(a)), {4: 5, 5: 23, 6: 149}[len(a)])
    add_copies(total, a, table)
    return total == added([a, act(a, table_terms(table, len(a)))])


def partial_permutations_are_added(a: Square) -> bool:
    """`add_copies` on every way to place two points.

    post: _
    """
    total, table = zeros(len(a)), _table(len(a), (2, 0), 1)
    add_copies(total, a, table)
    return total == act(a, table_terms(table, len(a)))


def small_values_are_scattered(a: Square) -> bool:
    """`scatter`, for a value that vanishes off three points.

    post: _
    """
    n, points = len(a), (3, 0, 2)
    value = [[a[i][j] if i in points and j in points else 0 for j in range(n)] for i in range(n)]
    total, table = zeros(n), _table(n, points, 5)
    scatter(total, [(i, j, a[i][j]) for i in points for j in points], table)
    return total == act(value, table_terms(table, n))
