"""Contracts on how T changes from copy to copy (section 4.2).

T is the sum of the triangles t(0, j, k) over 0 < j < k. These contracts are identities, so they
hold for every modulus.
"""

from itertools import combinations

from balindex.algebra.matrix import Rows, freeze
from balindex.algebra.permutations import from_cycles, permute
from balindex.checker.obstruction import triangle_values
from balindex.lemmas.parity import triangle_totals
from balindex.lemmas.triangles import triangle

from .definitions import triangle_part
from .models import outcome
from .symbolic import Square, columns, unit


def totals(a: Rows) -> list[int]:
    """The checker's values at w = 1 and modulus 2, where it must accept every matrix."""
    return list(outcome(triangle_values, a, columns(a), 1, 2) or ())


def fixing_zero_keeps_the_parity(a: Square) -> bool:
    """Swapping the points j and j + 1, for j ≥ 1, takes twice a triangle from T.

    post: _
    """
    return all(
        triangle_part(permute(a, from_cycles(len(a), (j, j + 1))))
        == triangle_part(a) - 2 * triangle(a, 0, j, j + 1)
        for j in range(1, len(a) - 1)
    )


def moving_zero_follows_the_formula(a: Square) -> bool:
    """T(A^(0 r)) is what `triangle_values` returns for r, plus even multiples of triangles.

    The multiples are found from the matrices with a single 1.

    post: _
    """
    n, pairs = len(a), list(combinations(range(1, len(a)), 2))

    def gaps(x: Rows) -> list[int]:
        swapped = [triangle_part(permute(x, from_cycles(n, (0, r)))) for r in range(n)]
        return [t - value for t, value in zip(swapped, totals(x), strict=True)]

    parts = [(gaps(unit(n, j, k)), triangle(a, 0, j, k)) for j, k in pairs]
    return gaps(a) == [2 * sum(gap[r] // 2 * t for gap, t in parts) for r in range(n)]


def solver_uses_the_same_formula(a: Square) -> bool:
    """`triangle_totals`, which makes the solver's parity vector, gives the checker's values.

    post: _
    """
    return triangle_totals(freeze(a)) == totals(a)
