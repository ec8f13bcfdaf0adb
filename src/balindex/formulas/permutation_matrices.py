"""Permutation matrices (Proposition 4.13)."""

from collections.abc import Iterable
from math import gcd

from ..algebra.permutations import cycles
from ..errors import InvalidInput
from ..limits import whole_number
from ..objects import exact


def cycle_type_index(lengths: Iterable[int]) -> int:
    """n(n−1)/gcd(n − t, (n−1)t) for t fixed points, and twice that for the types (4) and (3,3).

    List each fixed point as a cycle of length 1. At n = 1, where this reads 0/0, bal is 1.
    """
    parts = [whole_number(length, "a cycle's length", 1) for length in lengths]
    if not parts:
        raise InvalidInput("a cycle type needs at least one cycle")
    n, fixed = sum(parts), parts.count(1)
    value = n * (n - 1) // gcd(n - fixed, (n - 1) * fixed) if n > 1 else 1
    return 2 * value if parts in ([4], [3, 3]) else value


def permutation_matrix_index(matrix: object) -> int:
    p = exact(matrix)
    ones = all(row.count(1) == 1 and row.count(0) == len(p) - 1 for row in (*p, *p.columns))
    if not ones:
        raise InvalidInput("this formula needs a permutation matrix")
    lengths = [len(cycle) for cycle in cycles([row.index(1) for row in p])]
    return cycle_type_index(lengths + [1] * sum(p.diagonal))
