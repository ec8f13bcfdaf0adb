"""Looks for a proof that no real design exists: from degrees, from inertia, or by exhaustion.

The modules of those names in `checker/` explain the arguments. This one finds their evidence.
"""

import time
from collections import deque
from contextlib import suppress
from dataclasses import replace
from functools import cache, cached_property

from ...algebra.permutations import Permutation, compose
from ...certificate.host_work import eigenvalue_cost
from ...checker.degrees import DegreeClaim, degree_counts
from ...checker.edges import EdgeClaim
from ...checker.exhaustion import ExhaustionClaim, Search
from ...checker.inertia import Adjacency, InertiaClaim
from ...checker.kinds import Cell
from ...checker.no_design import NoDesignClaim
from ..problem import Solution
from ..question import Question
from .automorphisms import Automorphisms
from .budget import SECOND, Budget, OutOfWork
from .scores import refuting_scores

# The most work that is spent on the argument from degrees, and on that from inertia.
_COUNTING_WORK = 2 * SECOND
# So many steps of the exhaustive search are one unit of work.
_STEPS_IN_A_UNIT = 4
# For a design with more blocks, the exhaustive search is not tried.
_MOST_BLOCKS = 500


class Refutation:
    """The arguments against a design for one question. The pattern's weights must be positive.

    Each method gives up quietly when its work runs out, and raises `Exhausted` at the `deadline`.
    """

    def __init__(
        self, question: Question, automorphisms: Automorphisms, deadline: int | None
    ) -> None:
        self._question, self._automorphisms, self._deadline = question, automorphisms, deadline
        self._pattern = question.pattern_graph
        self._claim = ExhaustionClaim(*question.fields, (), 0, labels=question.labels)

    @cached_property
    def _demands(self) -> dict[Cell, int]:
        return self._claim.demands()

    def by_degrees(self, budget: Budget, skip_regular: bool = True) -> DegreeClaim | None:
        """Look for scores. A pattern with one degree passes if a signed design exists."""
        question, pattern = self._question, self._question.pattern
        sides = ("out-degree", "in-degree") if pattern.kind == "digraph" else ()
        weighted = ("weight",) if {*pattern.weights} != {1} else ()
        for degree in (*weighted, *sides, "degree"):
            own = degree_counts(degree, zip(pattern.cells, pattern.weights))
            if len(own) == 1 and skip_regular:
                continue
            wanted = degree_counts(degree, self._demands.items())
            with suppress(OutOfWork):
                scores = wanted and refuting_scores(own, wanted, question.size, budget.remainder())
                if scores:
                    evidence = degree, tuple(scores)
                    return DegreeClaim(*question.fields, *evidence, labels=question.labels)
        return None

    def _by_inertia(self, budget: Budget) -> InertiaClaim | None:
        """Look for a sign and a fraction c for ±A + cD, with the simplest fractions first.

        Both counts of positive eigenvalues grow with c. So an interval is dropped if even the
        host's count at its right end is covered by the copies' count at its left end.
        """
        question, pattern, twins = self._question, self._question.pattern, self._claim.twin_names()
        # K_n has an eigenvalue of some sign only if a copy has one, and then n copies suffice.
        if question.graph.complete and question.size >= question.graph.n:
            return None
        own = Adjacency(zip(pattern.cells, pattern.weights), range(pattern.order))
        whole = Adjacency(self._demands.items(), twins)
        heaviest = max(abs(x) for each in (own, whole) for row in each.sums for x in row)
        bits = (heaviest * len(twins) * pattern.order).bit_length()

        @cache
        def positive(matrix: Adjacency, q: int, p: int) -> int:
            budget.spend(20 + eigenvalue_cost(len(matrix.sizes), bits).steps // 10)
            return matrix.positive_eigenvalues(q, p)

        # An interval has two ends (q, p), each of which stands for qA + pD.
        intervals = deque([((sign, -1), (sign, 1)) for sign in (-1, 1)])
        for _ in range(64 + 8 * pattern.order):
            if not intervals:
                break
            left, right = intervals.popleft()
            if positive(whole, *right) <= question.size * positive(own, *left):
                continue
            q, p = (
                (left[0] + right[0], left[1] + right[1]) if left[1] != -right[1] else (left[0], 0)
            )
            for end in ((q, p), left, right):
                if positive(whole, *end) > question.size * positive(own, *end):
                    return InertiaClaim(*question.fields, *end, labels=question.labels)
            intervals += [(left, (q, p)), ((q, p), right)]
        return None

    def by_counting(self) -> NoDesignClaim | None:
        """A proof from degrees or from inertia, if there is one that is quick to find."""
        for argument in (self.by_degrees, self._by_inertia):
            with suppress(OutOfWork):
                if claim := argument(Budget(self._deadline, _COUNTING_WORK)):
                    return claim
        return None

    def _on_all_vertices(self, alpha: Permutation) -> Permutation:
        """An automorphism of the pattern graph, extended to the isolated vertices in between."""
        points = self._pattern.points
        moved = {v: points[image] for v, image in zip(points, alpha)}
        return tuple(moved.get(v, v) for v in range(self._question.pattern.order))

    def _searched(self, work: int) -> tuple[Search, ExhaustionClaim | None] | None:
        """The checker's own search if it ends within this work, with its proof if it has one.

        The checker will repeat the search, so only half of the time that is left may be used.
        """
        automorphisms = tuple(map(self._on_all_vertices, self._automorphisms.generators))
        claim = replace(self._claim, automorphisms=automorphisms)
        halfway = self._deadline and (time.monotonic_ns() + self._deadline) // 2
        budget = Budget(halfway, _STEPS_IN_A_UNIT * work)
        with suppress(OutOfWork):
            search = Search(claim, dict(self._demands), budget.spend)
            return search, None if search.finds_a_design() else replace(claim, steps=budget.spent)
        return None

    def by_lack_of_room(self, work: int) -> ExhaustionClaim | None:
        """A proof by exhaustion in which not even the first copy can be placed."""
        question = self._question
        if question.graph.complete and max(question.pattern.weights) <= question.multiplicity:
            return None
        search, claim = self._searched(work) or (None, None)
        return claim if search and not search.tried else None

    def by_exhaustion(self, work: int) -> ExhaustionClaim | Solution | None:
        """A proof by exhaustion, or a design that this search meets with, or None."""
        if self._question.size > _MOST_BLOCKS or not (ended := self._searched(work)):
            return None
        (search, claim), points = ended, self._pattern.points
        return claim or Solution((), [(compose(block, points), 1) for block in search.blocks])


def plain_reason(question: Question) -> NoDesignClaim | None:
    """A count of edges or of degrees that explains why a host has not even a signed design."""
    pattern, graph = question.pattern, question.graph
    has_loops = 1 in map(len, pattern.cells) or graph.host.loops or graph.trace
    if has_loops or min(pattern.weights) < 0:
        return None
    if question.multiplicity * graph.total % question.copy_weight:
        return EdgeClaim(*question.fields, labels=question.labels)
    automorphisms = Automorphisms(question.pattern_graph, Budget())
    budget = Budget(limit=_COUNTING_WORK)
    return Refutation(question, automorphisms, None).by_degrees(budget, skip_regular=False)
