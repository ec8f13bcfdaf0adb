"""A short cut for symmetric matrices with a constant diagonal, such as most small graphs.

Internal. Points p and q are *near twins* at x if A_px = A_qx + 1, and their rows agree in every
other column but p and q. Then A − A^(p q) is the edge px less the edge qx, and copies of that move
weight between any two edges that meet. So C·A can be levelled as soon as C·Ā is an integer matrix,
and bal(A) is the denominator of the mean entry off the diagonal.

The certificate has neither α_0 nor a box, and so takes much less time to make and to check.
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
    """(p, q, x), if the matrix is small, meets the hypotheses and has such points."""
    n = len(a)
    if n > _LARGEST_ORDER or not a.symmetric or len(set(a.diagonal)) > 1:
        return None
    sums = a.out_sums
    for p, degree in enumerate(sums):
        q = -1
        for _ in range(sums.count(degree - 1)):
            q = sums.index(degree - 1, q + 1)
            gaps = list(map(sub, a[p], a[q]))
            gaps[p] = gaps[q] = 0
            if gaps.count(0) == n - 1:  # and they add up to 1
                return p, q, gaps.index(1)
    return None


@cache
def _move_places(n: int) -> tuple[tuple[int, ...], ...]:
    """Three columns. Each edge xy with 0 < x < y trades with 0y, and then each 0y with 01."""
    inner = [(x, 0, y) for y in range(n) for x in range(1, y)]
    return tuple(zip(*inner, *[(y, 1, 0) for y in range(2, n)]))


@cache
def _move(p: int, q: int) -> Table:
    return Table((p, q), (1, -1), ((p, q), (q, p)))


@cache
def _multiple(index: int) -> Product:
    return Product(Table((), (index,), ()), ONE)


@cache
def _obstruction(n: int) -> LocalObstruction:
    """X_01 + X_20 − X_21 is an integer on every copy, and the mean on Ā."""
    return LocalObstruction(n, 1, 0, 0, 0, 1, 0, 0)


def levelled(a: Matrix, twins: tuple[int, int, int], labels: tuple[str, ...] | None) -> Certificate:
    """C·A, and the moves that take each edge to the mean. Not yet checked."""
    n, (p, q, _) = len(a), twins
    total, cells = sum(a.out_sums), n * (n - 1)
    common = gcd(total, cells)
    index, level = cells // common, total // common
    amounts = [level - index * entry for y, row in enumerate(a) for entry in row[1:y]]
    amounts += [y * level - index * sum(a[y][:y]) for y in range(2, n)]
    moves = Product(_move(p, q), without_zeros(twins, amounts, _move_places(n)))
    return Certificate(a, index, (_multiple(index), moves), _obstruction(n), labels=labels)
