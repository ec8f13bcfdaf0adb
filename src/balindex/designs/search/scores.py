"""Finds the scores for the argument from degrees, which `checker/degrees.py` describes.

Choose at each point of the host a sum of the pattern's degrees that gives the degree of the point.
Count how often each degree is used in all, and subtract how often the copies of a design have it.
A design makes this *surplus* vector 0. Scores that refute a design are a hyperplane that separates
0 from all possible surpluses, and Wolfe's algorithm for the nearest point of a polytope finds one.
"""

from collections.abc import Callable, Sequence
from fractions import Fraction
from itertools import count
from math import gcd, lcm

from flint import fmpz_mat

from ...checker.degrees import least_scores
from ...checker.statement import Runs
from .budget import Budget

Vector = list[int]


def _dot(a: Sequence[int], b: Sequence[int]) -> int:
    return sum(x * y for x, y in zip(a, b))


def _nearest_in_span(points: list[Vector]) -> list[Fraction]:
    """The point nearest to 0 in the affine span of independent points, as their coefficients."""
    gram = fmpz_mat([[1 + _dot(a, b) for b in points] for a in points])
    solution = list(map(int, gram.solve(fmpz_mat([[1]] * len(points))).numer_denom()[0].entries()))
    return [Fraction(x, sum(solution)) for x in solution]


def _separating(lowest: Callable[[Vector], Vector], start: Vector) -> Vector | None:
    """A vector whose dot product with every point of a polytope is positive, if there is one.

    `lowest(w)` is a point of the polytope with the least dot product, and `start` is any point.
    """
    points, shares = [start], [Fraction(1)]
    while True:
        scale = lcm(*(share.denominator for share in shares))
        nearest = [_dot([int(share * scale) for share in shares], x) for x in zip(*points)]
        if not any(nearest):
            return None
        if _dot(nearest, point := lowest(nearest)) > 0:
            return nearest
        points, shares = [*points, point], [*shares, Fraction(0)]
        while min(goal := _nearest_in_span(points)) <= 0:
            # Move towards the goal until a share reaches 0, and drop that point.
            step = min(own / (own - new) for own, new in zip(shares, goal) if new <= 0)
            shares = [own + step * (new - own) for own, new in zip(shares, goal)]
            points = [x for x, share in zip(points, shares) if share]
            shares = list(filter(None, shares))
        shares = goal


def refuting_scores(own: Runs, wanted: Runs, size: int, budget: Budget) -> Vector | None:
    """Small scores, none negative, that rule out `size` copies; or None if no scores do.

    `own` and `wanted` count the degrees of the pattern and of the host.

    >>> refuting_scores(((3, 6), (4, 1)), ((10, 11),), 5, Budget())
    [0, 1]
    """
    step = gcd(*(degree for degree, _ in own))
    parts, last = [degree // step for degree, _ in own], max(wanted)[0] // step

    def table(scores: Vector) -> list[int | None]:
        budget.spend(20 + last * (2 + len(parts) // 3))
        return least_scores(parts, scores, last)

    def lowest(scores: Vector) -> Vector:
        """A surplus with the least score."""
        least, surplus = table(scores), [-size * times for _, times in own]
        for degree, times in wanted:
            total = degree // step
            while total:
                rests = ((least[total - p], k) for k, p in enumerate(parts) if p <= total)
                _, k = min((rest + scores[k], k) for rest, k in rests if rest is not None)
                surplus[k] += times
                total -= parts[k]
        return surplus

    zero = [0] * len(parts)
    sums = table(zero)
    if any(degree < 0 or degree % step or sums[degree // step] is None for degree, _ in wanted):
        return zero
    if not (found := _separating(lowest, lowest(zero))):
        return None
    units = ([int(i == k) for i in range(len(parts))] for k in range(len(parts)))
    rounded = ([round(Fraction(x * 2**t, max(map(abs, found)))) for x in found] for t in count())
    scores = next(x for each in (units, rounded) for x in each if _dot(x, lowest(x)) > 0)
    # Adding the degrees themselves to the scores changes both sides of the count alike.
    lift = max(0, *(-(score // part) for score, part in zip(scores, parts)))
    return [score + lift * part for score, part in zip(scores, parts)]
