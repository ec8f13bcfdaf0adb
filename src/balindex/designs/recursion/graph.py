"""The graph whose designs are wanted, with the counts that a host must pass to have one."""

from contextlib import suppress
from functools import cached_property
from itertools import count

from ...algebra.matrix import Matrix, first_points
from ...checker.constructions import Type, parts_of, points_of
from ...checker.design_spectrum import pattern_of_matrix
from ...checker.divisibility import Admissible, divisors_of
from ...checker.statement import listed
from ..host_graph import HostGraph
from ..hosts import with_parts
from ..question import Question
from ..search.budget import SECOND, Budget, OutOfWork

# The best independent set is sought only in a graph with at most so many vertices.
_SMALL_GRAPH = 16


def _colouring(neighbours: list[set[int]], most: int, budget: Budget) -> list[int] | None:
    """A proper colouring with at most so many colours, or None if there is none.

    The search backtracks. It always colours next a vertex whose neighbours have the most colours.
    """
    colours, path = dict[int, int](), list[tuple[int, list[int]]]()
    while len(colours) < len(neighbours):
        budget.spend(sum(map(len, neighbours)) // 8 + len(neighbours))
        left = (v for v in range(len(neighbours)) if v not in colours)
        seen = {v: {colours[u] for u in neighbours[v] if u in colours} for v in left}
        v = max(seen, key=lambda v: (len(seen[v]), len(neighbours[v])))
        limit = min(most, max(colours.values(), default=-1) + 2)
        path.append((v, [c for c in range(limit) if c not in seen[v]]))
        while path and not path[-1][1]:
            colours.pop(path.pop()[0], None)
        if not path:
            return None
        colours[path[-1][0]] = path[-1][1].pop(0)
    return [colours[v] for v in range(len(neighbours))]


def few_colours(neighbours: list[set[int]]) -> tuple[int, ...]:
    """A proper colouring. It has the fewest colours, unless that takes too long to find.

    >>> few_colours([{1, 4}, {0, 2}, {1, 3}, {2, 4}, {3, 0}])
    (0, 1, 0, 1, 2)
    """
    greedy = list[int]()
    for v, others in enumerate(neighbours):
        used = {greedy[u] for u in others if u < v}
        greedy.append(next(c for c in count() if c not in used))
    best, budget = greedy, Budget(limit=SECOND)
    with suppress(OutOfWork):
        while better := _colouring(neighbours, max(best), budget):
            best = better
    return tuple(best)


def suits_recursion(a: Matrix) -> bool:
    """Whether the rules apply to the matrix, which must have no loop and no negative entry."""
    return not any(a.diagonal) and min(map(min, a)) >= 0


class Graph:
    """A graph or digraph with positive weights and no loops, and the λ of its designs."""

    def __init__(self, matrix: Matrix, multiplicity: int) -> None:
        self.matrix, self.multiplicity = matrix, multiplicity
        self.pattern = pattern_of_matrix(matrix)
        k = self.pattern.order
        self.block = first_points(matrix, k)  # Without the last isolated vertices.
        self.admissible = Admissible(divisors_of(self.block), multiplicity)
        self.period = self.admissible.modulus()
        self._neighbours = [set[int]() for _ in range(k)]
        for u, v in self.pattern.cells:
            self._neighbours[u].add(v)
            self._neighbours[v].add(u)
        self.colours = few_colours(self._neighbours)
        self.colour_count = max(self.colours) + 1
        matched = set[int]()
        for cell in self.pattern.cells:
            matched.update(cell if matched.isdisjoint(cell) else ())
        self._matching = len(matched) // 2  # A copy has at least so many vertices outside a part.
        self._passes: dict[Type, bool] = {}

    def has_room(self) -> bool:
        """Whether a single copy fits, which it does not if an edge has a weight above λ."""
        return max(self.pattern.weights) <= self.multiplicity

    @cached_property
    def _at_one_part(self) -> int:
        """The most weight that a copy can have at one part of a host, counted as in a matrix."""
        a, total = self.block, sum(self.block.out_sums)
        if len(a) > _SMALL_GRAPH:
            return total
        independent: list[tuple[frozenset[int], int]] = [(frozenset(), 0)]
        for v, others in enumerate(self._neighbours):
            degree = a.out_sums[v] + a.in_sums[v]
            independent += [(s | {v}, x + degree) for s, x in independent if others.isdisjoint(s)]
        return max(x for _, x in independent)

    def may_decompose(self, host: Type) -> bool:
        """Whether the type passes some quick tests. If it does not, it is not worth a search."""
        if host not in self._passes:
            self._passes[host] = parts_of(host) < 2 or self._counts_fit(host)
        return self._passes[host]

    def _counts_fit(self, host: Type) -> bool:
        n, times, divisors = points_of(host), self.multiplicity, self.admissible.divisors
        if any(times * (n - size) % divisors.degrees for size, _ in host):
            return False
        arcs, largest = sum(k * size * (n - size) for size, k in host), host[0][0]
        if times * arcs % divisors.copies or times % divisors.pairs:
            return False
        if (
            n < max(self.pattern.order, largest + self._matching)
            or parts_of(host) < self.colour_count
        ):
            return False
        return 2 * largest * (n - largest) * sum(self.block.out_sums) <= self._at_one_part * arcs

    def question(self, host: Type) -> Question:
        """The question whether the graph decomposes this type."""
        graph = HostGraph(with_parts(list(listed(host))), self.pattern.kind == "digraph")
        return Question(self.pattern, None, graph, self.multiplicity)
