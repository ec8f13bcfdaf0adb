"""The argument by exhaustion that no design exists. Here the checker itself runs the search.

The search takes the first cell that still lacks weight, and tries every copy through that cell that
fits into what is left of the host. It builds a copy one vertex at a time. Two rules skip choices
that are equivalent to one that is tried:

1. A point is *fresh* if no vertex has been put there. Exchanging two fresh twins preserves the host
   and all that has been placed, so only the first fresh point of each class of twins is tried. In
   K_n this fixes the first block.
2. An automorphism of the pattern changes a block and not its copy. So of the ways to lay an edge of
   the pattern on the cell, only one from each orbit under the given automorphisms is tried.

A saved certificate states the `steps` that its search may take, with none to spare. So the count of
steps is part of the file format: no change to this module may raise the count for any claim, or a
saved file would stop verifying. That fixes the order of the plans, and what is passed to `spend`.
"""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from itertools import permutations
from typing import ClassVar, NamedTuple, Self

from .errors import need
from .hosts import Block, are_distinct_points, decode_question
from .json_text import JsonObject, integer, vectors
from .kinds import Cell
from .matrices import Tuples, flat
from .no_design import NoDesignClaim
from .orbits import orbit
from .statement import copies_text


class _Step(NamedTuple):
    """A vertex to be placed, and the cells of the pattern that are complete once it is."""

    vertex: int
    cells: Tuples
    weights: list[int]


class _Choices(NamedTuple):
    """A node of the search. Its iterator makes each choice, yields the next node, and undoes it."""

    nodes: Iterator["_Choices"]


class Search:
    """The search for a design. It reports its work to `spend`, which may end it by raising.

    `blocks` are the blocks that are placed at the moment, in which an isolated vertex has the point
    −1. `tried` counts the copies that have been tried.
    """

    def __init__(
        self, claim: "ExhaustionClaim", demands: dict[Cell, int], spend: Callable[[int], None]
    ) -> None:
        self._pattern, self._twins, self._spend = claim.pattern, claim.twin_names(), spend
        self._left, self._cells = demands, sorted(cell for cell in demands if demands[cell])
        self._uses, self._found = [0] * claim.host.order, False
        self._plans = list(self._all_plans(claim.automorphisms))
        self.blocks, self.tried = list[Block](), 0

    def _all_plans(self, automorphisms: Tuples) -> Iterator[tuple[int, list[_Step]]]:
        """For one ordering of a cell from each orbit: its length, and the steps that start so."""
        pattern, seen = self._pattern, set[Cell]()

        def images(start: Cell) -> list[Cell]:
            self._spend((1 + len(automorphisms)) * len(start))
            return [tuple([g[v] for v in start]) for g in automorphisms]

        for cell in pattern.cells:
            for start in [cell] if pattern.kind == "digraph" else permutations(cell):
                if start not in seen:
                    seen.update(orbit(start, images))
                    yield len(start), self._steps(start)

    def _steps(self, start: Cell) -> list[_Step]:
        """Place the vertices `start`, and then always one that completes the most cells."""
        pattern, steps, placed = self._pattern, list[_Step](), set[int]()
        waiting = set(flat(pattern.cells))
        while waiting:
            self._spend(2 * pattern.rank * len(pattern.cells))
            completed: dict[int, list[int]] = {v: [] for v in waiting}
            for k, cell in enumerate(pattern.cells):
                if len(lacking := [v for v in cell if v not in placed]) == 1:
                    completed[lacking[0]].append(k)
            _, best = min((-len(found), v) for v, found in completed.items())
            v = start[len(steps)] if len(steps) < len(start) else best
            cells = tuple([pattern.cells[k] for k in completed[v]])
            steps.append(_Step(v, cells, [pattern.weights[k] for k in completed[v]]))
            placed.add(v)
            waiting.remove(v)
        return steps

    def _next_block(self, first: int) -> Iterator[_Choices]:
        """Start a block on the first cell that lacks weight. The cells before `first` lack none."""
        while first < len(self._cells) and not self._left[self._cells[first]]:
            self._spend(1)
            first += 1
        if first == len(self._cells):
            self._found = True
            return
        seen = set[str]()
        for length, steps in self._plans:
            self._spend(self._pattern.order)
            if length == len(self._cells[first]):
                yield _Choices(self._place(first, steps, 0, [-1] * self._pattern.order, seen))

    def _points(self, block: list[int]) -> list[int]:
        """The points that the block does not use, less the fresh ones that have an earlier twin."""
        fresh: dict[int, int] = {}
        for x, uses in enumerate(self._uses):
            if not uses:
                fresh.setdefault(self._twins[x], x)
        used = {x for x, uses in enumerate(self._uses) if uses}.difference(block)
        return sorted([*used, *fresh.values()])

    def _place(
        self, first: int, steps: list[_Step], depth: int, block: list[int], seen: set[str]
    ) -> Iterator[_Choices]:
        """Try each point for one vertex. `seen` has the copies tried already in this position."""
        (vertex, cells, weights), left, cell = steps[depth], self._left, self._cells[first]
        points = [cell[depth]] if depth < len(cell) else self._points(block)
        self._spend(len(self._uses) + len(points) * (1 + len(cells)) * self._pattern.rank)
        for x in points:
            block[vertex] = x
            covered = list(zip(self._pattern.images(cells, block), weights))
            if any(left.get(image, 0) < weight for image, weight in covered):
                continue
            self._uses[x] += 1
            for image, weight in covered:
                left[image] -= weight
            if depth + 1 < len(steps):
                yield _Choices(self._place(first, steps, depth + 1, block, seen))
            else:
                yield from self._add(first, block, seen)
            self._uses[x] -= 1
            for image, weight in covered:
                left[image] += weight
        block[vertex] = -1

    def _add(self, first: int, block: list[int], seen: set[str]) -> Iterator[_Choices]:
        """Go on from a finished block, unless another block has stood for the same copy."""
        self._spend(2 * self._pattern.rank * len(self._pattern.cells) + len(block))
        copy = str(self._pattern.copy(block))
        if copy not in seen:
            seen.add(copy)
            self.tried += 1
            self.blocks.append(tuple(block))
            yield _Choices(self._next_block(first))
            self.blocks.pop()

    def finds_a_design(self) -> bool:
        """Run the search, depth first. If it finds a design, that design is left in `blocks`."""
        path = [_Choices(self._next_block(0))]
        while path and not self._found:
            if node := next(path[-1].nodes, None):
                path.append(node)
            else:
                path.pop()
        return self._found


@dataclass(frozen=True)
class ExhaustionClaim(NoDesignClaim):
    """The search ends without a design, within so many `steps` of work."""

    argument: ClassVar[str] = "exhaustion"

    automorphisms: Tuples
    steps: int

    @classmethod
    def from_json(cls, keys: JsonObject) -> Self:
        question, automorphisms = decode_question(keys), keys.take("automorphisms", vectors)
        return cls(*question, automorphisms, keys.take("steps", integer))

    def refute(self, demands: dict[Cell, int]) -> str:
        pattern, k, left = self.pattern, self.pattern.order, self.steps
        for g in self.automorphisms:
            valid = len(g) == k and are_distinct_points(g, k)
            keeps = valid and pattern.copy(g) == pattern.copy(range(k))
            need(keeps, "permutation", "a permutation is not an automorphism of the pattern")

        def spend(steps: int) -> None:
            nonlocal left
            left -= steps
            need(left >= 0, "obstruction", "the search does not end within the steps allowed")

        search = Search(self, demands, spend)
        need(not search.finds_a_design(), "obstruction", "the search finds a design")
        if not search.tried:
            return "Some edge of the host lies in no copy of the pattern within the host."
        return (
            "An exhaustive search takes the first edge that is not yet covered, and tries every "
            f"copy through that edge, up to symmetry. It tries {copies_text(search.tried)} in all, "
            "and none leads to a design."
        )
