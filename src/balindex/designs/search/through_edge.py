"""Lists the copies of a hypergraph that pass through one edge of the host, or draws some at random.

A copy is built by laying an edge of the pattern on that edge, and then placing the other vertices
one at a time. A set of points is written as a bit mask here, so {0, 1, 3} is 0b1011.
"""

from collections.abc import Iterator, Mapping, Sequence
from functools import cached_property
from itertools import chain
from math import comb, perm
from random import Random
from typing import NamedTuple

from ...checker.kinds import Cell
from ..pattern import Block, PatternHypergraph
from .automorphisms import Automorphisms, connected_order
from .budget import Budget

# A block, and the row of each of its edges together with the weight of that edge.
Placed = tuple[Block, list[tuple[int, int]]]


def mask_of(points: Sequence[int]) -> int:
    return sum([1 << x for x in points])


class _Step(NamedTuple):
    """A vertex to be placed. Its point must be `above` those of some vertices, and `below` others.

    The vertex completes some edges of the pattern. `rests` has their other vertices.
    """

    vertex: int
    rests: list[Cell]
    weights: list[int]
    above: list[int]
    below: list[int]


class _Plan(NamedTuple):
    """The edge of the pattern that is laid first, its weight, and the steps that follow."""

    edge: Cell
    weight: int
    steps: list[_Step]


class CopiesThroughEdge:
    """The copies of a pattern on n points. At most `count` of them pass through any one edge.

    The methods take `rows`, which maps the mask of each set of points to a number. They leave out
    the copies that have an edge whose number is less than `least`.
    """

    def __init__(
        self, pattern: PatternHypergraph, automorphisms: Automorphisms, n: int, budget: Budget
    ) -> None:
        self._k, self._n, self._edges = len(pattern), n, pattern.edges
        self._increasing, order = automorphisms.increasing(), connected_order(pattern)
        self._plans = [self._plan(edge, order, budget) for edge in pattern.edges]
        copies, rank = perm(n, self._k) // automorphisms.count, len(self._plans[0].edge)
        self.count = -(-copies * len(pattern.edges) // comb(n, rank))

    def _plan(self, first: Cell, order: list[int], budget: Budget) -> _Plan:
        placed, steps = set(first), list[_Step]()
        for v in (v for v in order if v not in first):
            budget.spend(len(self._edges) + len(placed))
            above = [u for u in placed if (u, v) in self._increasing]
            below = [u for u in placed if (v, u) in self._increasing]
            placed.add(v)
            edges = [edge for edge in self._edges if v in edge and placed.issuperset(edge)]
            rests = [tuple(u for u in edge if u != v) for edge in edges]
            steps.append(_Step(v, rests, [self._edges[edge] for edge in edges], above, below))
        return _Plan(first, self._edges[first], steps)

    def _orderings(self, vertices: Cell) -> Iterator[Cell]:
        """Yield the orders in which these vertices can lie on increasing points."""
        if not vertices:
            yield ()
        for v in vertices:
            if not any((u, v) in self._increasing for u in vertices):
                rests = self._orderings(tuple(u for u in vertices if u != v))
                yield from ((v, *rest) for rest in rests)

    @cached_property
    def _starts(self) -> list[tuple[_Plan, Cell]]:
        return [(plan, start) for plan in self._plans for start in self._orderings(plan.edge)]

    def _completions(
        self,
        plan: _Plan,
        start: Sequence[int],
        cell: Cell,
        rows: Mapping[int, int],
        least: int,
        budget: Budget,
        random: Random | None,
    ) -> Iterator[Placed]:
        """Yield the copies with the vertices `start` on the cell. With `random`, only one."""
        block, n, steps = [0] * self._k, self._n, plan.steps
        for v, x in zip(start, cell):
            block[v] = x

        def extend(depth: int, used: int, edges: list[tuple[int, int]]) -> Iterator[Placed]:
            if depth == len(steps):
                yield tuple(block), edges
                return
            vertex, rests, weights, above, below = steps[depth]
            masks = [sum([1 << block[v] for v in rest]) for rest in rests]
            if random:
                first = random.randrange(n)
                ranges = [range(first, n), range(first)]
            else:
                low = max([block[v] + 1 for v in above], default=0)
                ranges = [range(low, min([block[v] for v in below], default=n))]
            budget.spend(4 + len(masks) + (0 if random else len(ranges[0]) * (4 + len(masks)) // 5))
            for x in chain(*ranges):
                if used & (bit := 1 << x):
                    continue
                new = [rows[mask | bit] for mask in masks]
                if not new or min(new) >= least:
                    block[vertex] = x
                    yield from extend(depth + 1, used | bit, [*edges, *zip(new, weights)])
                    if random:
                        return

        used = mask_of(cell)
        return extend(0, used, [(rows[used], plan.weight)])

    def every(
        self, cell: Cell, rows: Mapping[int, int], least: int, budget: Budget
    ) -> Iterator[Placed]:
        """Yield each copy through the cell. Of the blocks that stand for a copy, one is chosen."""
        for plan, start in self._starts:
            budget.spend(4)
            yield from self._completions(plan, start, cell, rows, least, budget, None)

    def drawn(
        self, cell: Cell, rows: Mapping[int, int], tries: int, budget: Budget, random: Random
    ) -> Iterator[Placed]:
        """Yield random copies through the cell, with no edge whose number is negative."""
        for _ in range(tries):
            budget.spend(10)
            plan = random.choice(self._plans)
            start = random.sample(plan.edge, len(cell))
            yield from self._completions(plan, start, cell, rows, 0, budget, random)
