"""The argument from degrees that no design exists.

In a design, the degrees of the vertices that lie at a point add up to the degree of that point in
the host. Give each degree of the pattern an integer *score*. At each point, the scores of the
vertices then add up to at least the least score of any such sum of degrees. If these least scores
together exceed the scores of all vertices of all the copies, then there is no design.

For example, the Moser spindle has one vertex of degree 4 and six of degree 3. In K_11 each point
has the degree 10 = 4 + 3 + 3, and so needs a vertex of degree 4. But there are only five copies.

The same count can be made of out-degrees, of in-degrees, or of the weights on each cell. The
degree of a point is the total weight of the cells that hold it, so a loop counts once.
"""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from math import gcd
from typing import ClassVar, Self

from .errors import need
from .hosts import decode_question
from .json_text import JsonObject, string, vector
from .kinds import Cell
from .no_design import NoDesignClaim
from .statement import Runs, copies_text, digits, runs_of

# For each kind of degree: the places at which a cell counts, and what such a place is called in the
# pattern and in the host.
DEGREES: dict[str, tuple[Callable[[Cell], list[Cell]], str, str]] = {
    "degree": (lambda cell: [(x,) for x in cell], "vertex", "point"),
    "out-degree": (lambda cell: [cell[:1]], "vertex", "point"),
    "in-degree": (lambda cell: [cell[-1:]], "vertex", "point"),
    "weight": (lambda cell: [cell], "pattern edge", "host edge"),
}


def degree_counts(degree: str, weights: Iterable[tuple[Cell, int]]) -> Runs:
    """Each value other than 0 of this kind of degree, with the number of places that have it."""
    places, found = DEGREES[degree][0], dict[Cell, int]()
    for cell, weight in weights:
        for place in places(cell):
            found[place] = found.get(place, 0) + weight
    return runs_of(sorted(value for value in found.values() if value))


def least_scores(parts: Sequence[int], scores: Sequence[int], last: int) -> list[int | None]:
    """For each total from 0 to `last`, the least score of a sum of the positive `parts`.

    Each part may be used any number of times. None means that no sum has that total.

    >>> least_scores([3, 4], [0, 1], 10)
    [0, None, None, 0, 1, None, 0, 1, 2, 0, 1]
    """
    least: list[int | None] = [0]
    for total in range(1, last + 1):
        before = ((least[total - p], s) for p, s in zip(parts, scores) if p <= total)
        least.append(min((rest + s for rest, s in before if rest is not None), default=None))
    return least


@dataclass(frozen=True)
class DegreeClaim(NoDesignClaim):
    """`scores` has a score for each distinct value of the pattern's `degree`, the least first."""

    argument: ClassVar[str] = "degrees"

    degree: str
    scores: tuple[int, ...]

    @classmethod
    def from_json(cls, keys: JsonObject) -> Self:
        return cls(*decode_question(keys), keys.take("degree", string), keys.take("scores", vector))

    def refute(self, demands: dict[Cell, int]) -> str:
        degree, pattern = self.degree, self.pattern
        # The first point of an undirected edge is not the same vertex in every copy.
        allowed = DEGREES if pattern.kind == "digraph" else ("degree", "weight")
        need(degree in allowed, "shape", f"a {pattern.kind} has no degree of that kind")
        own = degree_counts(degree, zip(pattern.cells, pattern.weights))
        need(len(self.scores) == len(own), "shape", f"there is not one score for each {degree}")
        wanted, size = degree_counts(degree, demands.items()), self.size(demands)
        step, (_, vertex, point) = gcd(*[value for value, _ in own]), DEGREES[degree]
        last = max((total for total, _ in wanted), default=0) // step
        least = least_scores([value // step for value, _ in own], self.scores, last)
        values, needed = ", ".join(digits(value) for value, _ in own), 0
        for total, count in wanted:
            score = least[total // step] if total > 0 and total % step == 0 else None
            if score is None:
                return (
                    f"Some {point} has the {degree} {digits(total)}, which is not a sum of the "
                    f"pattern's {degree}s ({values})."
                )
            needed += count * score
        held = size * sum(count * score for (_, count), score in zip(own, self.scores))
        need(needed > held, "obstruction", f"the scores of the {degree}s show no shortage")
        unused = point == "point" and sum(count for _, count in wanted) < self.host.order
        totals = " or ".join(["0"] * unused + [digits(total) for total, _ in wanted])
        scored = " and ".join(
            f"{digits(score)} for each {vertex} of {degree} {digits(value)}"
            for (value, _), score in zip(own, self.scores)
            if score
        )
        return (
            f"Score {scored}. At each {point} the {degree}s in the copies must add up to {totals}, "
            f"which forces a total score of at least {digits(needed)} over the whole host, but a "
            f"design has {copies_text(size)} and so scores only {digits(held)}."
        )
