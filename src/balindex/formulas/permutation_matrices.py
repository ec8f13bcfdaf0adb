"""The index of a permutation matrix (Proposition 4.13).

If a permutation of n points fixes t of them, then its matrix has the index n(n−1)/gcd(n − t,
(n−1)t). For the cycle types (4) and (3,3) the index is twice that. At n = 1, where the formula
reads 0/0, the index is 1.
"""

from collections.abc import Iterable
from math import gcd

from ..algebra.permutations import cycles
from ..errors import InvalidInput
from ..limits import whole_number
from ..objects import exact


def cycle_type_index(lengths: Iterable[int]) -> int:
    """The index for a permutation with cycles of these lengths. A fixed point has length 1.

    >>> cycle_type_index([3, 1, 1]), cycle_type_index([4])
    (20, 6)
    """
    parts = [whole_number(length, "a cycle's length", 1) for length in lengths]
    if not parts:
        raise InvalidInput("a cycle type needs at least one cycle")
    n, fixed = sum(parts), parts.count(1)
    value = n * (n - 1) // gcd(n - fixed, (n - 1) * fixed) if n > 1 else 1
    return 2 * value if parts in ([4], [3, 3]) else value


def permutation_matrix_index(matrix: object) -> int:
    """The index of a permutation matrix, from its cycle type."""
    p = exact(matrix)
    ones = all(row.count(1) == 1 and row.count(0) == len(p) - 1 for row in (*p, *p.columns))
    if not ones:
        raise InvalidInput("this formula needs a permutation matrix")
    lengths = [len(cycle) for cycle in cycles([row.index(1) for row in p])]
    return cycle_type_index(lengths + [1] * sum(p.diagonal))
