"""The host of a design, as the search sees it: its weights, its symmetries, and its pieces."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import combinations
from math import factorial

from ..algebra.matrix import Matrix
from ..algebra.permutations import Permutation, compose
from ..checker.hosts import Host, Pattern
from ..checker.kinds import Cell
from ..checker.matrices import Tuples, flat


@dataclass(frozen=True)
class HostGraph:
    """A `Host` for a graph, or for a digraph if `directed`. Its uniform `loops` are left out here.

    For a hypergraph, `rank` is the number of points in an edge. If that is above 2, the weights are
    in `edges`, and `weight`, `matrix` and `split` do not apply.

    >>> graph = HostGraph(Host(4, parts=((2, 3),)), directed=False)
    >>> graph.weight(0, 2), graph.weight(2, 3), graph.total, graph.classes
    (1, 0, 10, [((0,), (1,)), ((2, 3),)])
    """

    host: Host
    directed: bool
    rank: int = 2

    @classmethod
    def of(cls, host: Host, pattern: Pattern) -> "HostGraph":
        return cls(host, pattern.kind == "digraph", pattern.rank)

    @property
    def n(self) -> int:
        return self.host.order

    @property
    def complete(self) -> bool:
        return not self.host.parts and not self.host.cells

    @cached_property
    def _part(self) -> list[int]:
        return self.host.part_names()

    @cached_property
    def _changes(self) -> dict[tuple[int, int], int]:
        """The listed weights, by their row and column in the host's matrix."""
        found = {(c[0], c[-1]): weight for c, weight in zip(self.host.cells, self.host.weights)}
        return found if self.directed else found | {(y, x): w for (x, y), w in found.items()}

    def weight(self, x: int, y: int) -> int:
        return (self._part[x] != self._part[y]) + self._changes.get((x, y), 0)

    @cached_property
    def edges(self) -> dict[Cell, int]:
        """The weight of each edge of an undirected host with no loops."""
        part, every = self._part, combinations(range(self.n), self.rank)
        found = {cell: 1 for cell in every if len({part[x] for x in cell}) == self.rank}
        for cell, weight in zip(self.host.cells, self.host.weights):
            found[cell] = found.get(cell, 0) + weight
        return {cell: weight for cell, weight in found.items() if weight}

    @cached_property
    def _across(self) -> int:
        """The number of sets of `rank` points in different parts."""
        ways = [1] + [0] * self.rank  # The sets of 0, 1, 2, … points among the parts so far.
        for size in Counter(self._part).values():
            ways = [own + size * fewer for own, fewer in zip(ways, [0, *ways])]
        return ways[-1]

    @property
    def edge_count(self) -> int:
        """The length of `edges`, which are listed only if the host has listed cells."""
        return len(self.edges) if self.host.cells else self._across

    @cached_property
    def total(self) -> int:
        """The weight of the host without its loops. An edge of k points counts k! times.

        For a graph or a digraph, this is the sum of the host's matrix off its diagonal.
        """
        listed = zip(self.host.cells, self.host.weights)
        changes, orders = sum(w for cell, w in listed if len(cell) > 1), factorial(self.rank)
        return orders * self._across + changes * (1 if self.directed else orders)

    @cached_property
    def trace(self) -> int:
        return sum(weight for (x, y), weight in self._changes.items() if x == y)

    def matrix(self) -> Matrix:
        rows = [[int(own != other) for other in self._part] for own in self._part]
        for (x, y), weight in self._changes.items():
            rows[x][y] += weight
        return Matrix(map(tuple, rows))

    def broken_cell(self, generators: Sequence[Permutation]) -> tuple[Permutation, Cell] | None:
        """A generator with a cell whose weight it changes, or None if all keep the host."""
        if self.complete:
            return None
        if self.rank > 2:
            edges = self.edges
            every = ((g, c, tuple(sorted(compose(g, c)))) for g in generators for c in edges)
            return next(((g, c) for g, c, image in every if edges.get(image) != edges[c]), None)
        rows = self.matrix()
        for g in generators:
            for x, row in enumerate(rows):
                if (moved := compose(rows[g[x]], g)) != row:
                    return g, (x, next(y for y in range(self.n) if moved[y] != row[y]))
        return None

    @cached_property
    def classes(self) -> list[Tuples]:
        """The parts that no listed cell touches, in classes of equal size.

        Any permutation of the points within such a part, or of the parts within a class, keeps the
        host. For a complete multipartite host, these are all its symmetries.
        """
        parts, classes = dict[int, list[int]](), dict[int, list[tuple[int, ...]]]()
        for x, name in enumerate(self._part):
            parts.setdefault(name, []).append(x)
        for x in flat(self.host.cells):
            parts.pop(self._part[x], None)
        for part in parts.values():
            classes.setdefault(len(part), []).append(tuple(part))
        return list(map(tuple, classes.values()))

    def split(self, hole: Sequence[int]) -> tuple["HostGraph", "HostGraph"]:
        """This host without the edges within the hole, and the host that those edges form.

        The hole must be a union of parts, and must hold every listed cell. In the second host, the
        point `hole[i]` is called i.
        """
        host, number = self.host, {x: i for i, x in enumerate(hole)}

        def inside(lists: Tuples) -> Tuples:
            return tuple(tuple(number[x] for x in each) for each in lists if each[0] in number)

        outer = Host(self.n, (*(x for x in host.parts if x[0] not in number), tuple(hole)))
        inner = Host(len(hole), inside(host.parts), inside(host.cells), host.weights)
        return HostGraph(outer, self.directed), HostGraph(inner, self.directed)
