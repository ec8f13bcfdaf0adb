"""Counts at one pair or one point that can rule out a real design, though a signed one exists.

No copy is taken away in a real design. So λ must be a sum of weights of edges, and λ(n − 1) must be
a sum of degrees of vertices.
"""

from math import gcd

from ..algebra.integers import abridged
from .problem import Problem

# The largest total, in units of the parts' gcd, for which `may_be_sum` is exact.
_SMALL_SUM = 512


def may_be_sum(total: int, parts: set[int], negative_parts: bool) -> bool:
    """Whether the total may be a sum of these parts, each used any number of times.

    The answer False is certain. If the total is large, or if `negative_parts` says that a part may
    be negative, the only test is that the gcd of the parts divides the total.

    >>> [total for total in range(1, 11) if not may_be_sum(total, {3, 5}, False)]
    [1, 2, 4, 7]
    """
    step = gcd(*parts)
    if not step:
        return total == 0
    if total % step:
        return False
    if negative_parts or total // step > _SMALL_SUM:
        return True
    # Bit k of `sums` is set once k·step is known to be a sum of parts.
    total, sums, small = total // step, 1, [p // step for p in parts if 0 < p <= total]
    for reached in range(total):
        if sums >> reached & 1:
            sums |= sum(1 << part for part in small) << reached
    return total >= 0 and bool(sums >> total & 1)


def failed_count(problem: Problem) -> str | None:
    """A reason, in words, why there is no real design; or None if these counts show none."""
    pattern, multiplicity = problem.pattern, problem.multiplicity
    if pattern.has_negative_weight:
        return None
    weights = {weight for u, v, weight in pattern.arcs if u != v}
    if max(weights) > multiplicity:
        return f"an edge has the weight {abridged(max(weights))}, which is more than λ"
    if not may_be_sum(multiplicity, weights, False):
        return "no weights of edges add up to λ"
    degree, a = multiplicity * (problem.n - 1), pattern.matrix
    if not all(may_be_sum(degree, set(sums), False) for sums in (a.out_sums, a.in_sums)):
        return f"no degrees of vertices add up to that of a point, {abridged(degree)}"
    return None
