"""A shortcut for symmetric matrices with a constant diagonal, such as most small graphs.

Points p and q are *near twins* at x if A_px = A_qx + 1, and their rows agree in every other column
but p and q. Then A − A^(p q) is the edge px less the edge qx. Copies of that difference move weight
between any two edges that meet. So they turn C·A into C·Ā, where Ā is the average copy, whenever
C·Ā is an integer matrix. Hence bal(A) is the denominator of the mean entry off the diagonal.

This certificate needs neither the element α_0 nor the boxes of the paper's construction, and so
takes much less time to make and to check.
"""

from functools import cache
from math import gcd
from operator import sub

from ..algebra.group_ring import ONE, without_zeros
from ..algebra.matrix import Matrix
from ..certificate import Certificate, LocalObstruction
from ..checker import Product, Table

# The search takes n³ steps, and few larger graphs have near twins. This also bounds the caches.
_LARGEST_ORDER = 16


def near_twins(a: Matrix) -> tuple[int, int, int] | None:
    """Near twins p and q at x, as (p, q, x), or None if the shortcut does not apply.

    In the path 0, 1, 2, 3, the vertex 1 has the neighbour 2, and otherwise agrees with 0.

    >>> near_twins(Matrix([(0, 1, 0, 0), (1, 0, 1, 0), (0, 1, 0, 1), (0, 0, 1, 0)]))
    (1, 0, 2)
    """
    n = len(a)
    if n > _LARGEST_ORDER or not a.symmetric or len(set(a.diagonal)) > 1:
        return None
    sums = a.out_sums
    for p, degree in enumerate(sums):
        # Try each q whose degree is one less than that of p.
        q = -1
        for _ in range(sums.count(degree - 1)):
            q = sums.index(degree - 1, q + 1)
            gaps = list(map(sub, a[p], a[q]))
            gaps[p] = gaps[q] = 0
            if gaps.count(0) == n - 1:  # The gaps add up to 1, so the only other gap is 1.
                return p, q, gaps.index(1)
    return None


@cache
def _move_places(n: int) -> tuple[tuple[int, ...], ...]:
    """Where the moves put p, q and x, as three columns.

    First each edge xy with 0 < x < y trades weight with the edge 0y, and then each 0y with 01.
    """
    inner = [(x, 0, y) for y in range(n) for x in range(1, y)]
    return tuple(zip(*inner, *[(y, 1, 0) for y in range(2, n)]))


@cache
def _move(p: int, q: int) -> Table:
    """The gadget id − (p q)."""
    return Table((p, q), (1, -1), ((p, q), (q, p)))


@cache
def _multiple(index: int) -> Product:
    """The product index·id, whose value is index·A."""
    return Product(Table((), (index,), ()), ONE)


@cache
def _obstruction(n: int) -> LocalObstruction:
    """The function X_01 + X_20 − X_21, an integer on every copy and the mean entry on Ā."""
    return LocalObstruction(n, 1, 0, 0, 0, 1, 0, 0)


def levelled(a: Matrix, twins: tuple[int, int, int], labels: tuple[str, ...] | None) -> Certificate:
    """The certificate for a matrix with these near twins, not yet checked.

    Its combination is bal(A)·A, plus the moves that bring every edge to the same weight.
    """
    n, (p, q, _) = len(a), twins
    total, cells = sum(a.out_sums), n * (n - 1)
    common = gcd(total, cells)
    index, level = cells // common, total // common
    amounts = [level - index * entry for y, row in enumerate(a) for entry in row[1:y]]
    amounts += [y * level - index * sum(a[y][:y]) for y in range(2, n)]
    moves = Product(_move(p, q), without_zeros(twins, amounts, _move_places(n)))
    return Certificate(a, index, (_multiple(index), moves), _obstruction(n), labels=labels)
