"""Counts that a design must meet because no copy is taken away."""

from math import gcd

from ..algebra.integers import abridged
from .problem import Problem

_SMALL_SUM = 512


def may_be_sum(total: int, parts: set[int], signed: bool) -> bool:
    """False only if no parts, with repeats, add up to the total. A large one passes by gcd."""
    step = gcd(*parts)
    if total % step if step else total:
        return False
    if signed or not step or total // step > _SMALL_SUM:
        return True
    total, sums, small = total // step, 1, [p // step for p in parts if 0 < p <= total]
    for reached in range(total):
        if sums >> reached & 1:
            sums |= sum(1 << part for part in small) << reached
    return total >= 0 and bool(sums >> total & 1)


def miscount(problem: Problem) -> str | None:
    """A reason why there is no design, if one pair or one point shows it."""
    shape, multiplicity = problem.shape, problem.totals[1]
    if shape.signed:
        return None
    weights = {weight for u, v, weight in shape.arcs if u != v}
    if max(weights) > multiplicity:
        return f"an edge has the weight {abridged(max(weights))}, which is more than λ"
    if not may_be_sum(multiplicity, weights, False):
        return "no weights of edges add up to λ"
    degree, a = multiplicity * (problem.n - 1), shape.matrix
    if not all(may_be_sum(degree, set(sums), False) for sums in (a.out_sums, a.in_sums)):
        return f"no degrees of vertices add up to that of a point, {abridged(degree)}"
    return None
