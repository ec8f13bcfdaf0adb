"""The pattern graph, whose copies are the blocks of a design.

Throughout this package a *vertex* belongs to the pattern graph, and a *point* is one of the n
points of the design. A *block* is written as the tuple of the points at which the vertices lie.
"""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import permutations
from math import gcd

from ..algebra.matrix import Matrix, freeze, support
from ..algebra.permutations import permute
from ..checker.hosts import Pattern
from ..checker.kinds import Cell

# Vertex v of the pattern graph lies at the point block[v].
Block = tuple[int, ...]
# (tail, head, weight)
Arc = tuple[int, int, int]
# The arcs or edges of a block, each with its weight at the end. Blocks that differ by an
# automorphism of the pattern are the same copy.
Copy = frozenset[tuple[int, ...]]


@dataclass(frozen=True)
class PatternGraph:
    """The input matrix without its isolated points, seen as a weighted graph or digraph.

    Vertex v of `matrix` is the row `points[v]` of the input.

    >>> path = PatternGraph.of(freeze([[0, 0, 1, 0], [0, 0, 0, 0], [1, 0, 0, 1], [0, 0, 1, 0]]))
    >>> path.points, path.arcs
    ((0, 2, 3), [(0, 1, 1), (1, 2, 1)])
    >>> path.copy((4, 5, 6)) == path.copy((6, 5, 4))
    True
    """

    matrix: Matrix
    points: tuple[int, ...]

    @classmethod
    def of(cls, a: Matrix) -> "PatternGraph":
        points = support(a)
        return cls(freeze(permute(a, points)), points)

    def __len__(self) -> int:
        return len(self.points)

    @cached_property
    def directed(self) -> bool:
        return not self.matrix.symmetric

    @cached_property
    def arcs(self) -> list[Arc]:
        """Every arc and loop. An undirected edge is listed once, with its smaller end first."""
        cells = ((u, v, w) for u, row in enumerate(self.matrix) for v, w in enumerate(row) if w)
        return [(u, v, w) for u, v, w in cells if self.directed or u <= v]

    @cached_property
    def weight_gcd(self) -> int:
        return gcd(*(w for _, _, w in self.arcs))

    @cached_property
    def has_negative_weight(self) -> bool:
        return any(w < 0 for _, _, w in self.arcs)

    @cached_property
    def twins(self) -> list[int]:
        """A number for each vertex. Two vertices with one number have the same other neighbours.

        So their transposition is an automorphism. In a multigraph some twins may be missed.

        >>> PatternGraph.of(freeze([[0, 1, 1, 1], [1, 0, 1, 1], [1, 1, 0, 0], [1, 1, 0, 0]])).twins
        [0, 0, 2, 2]
        """
        a, first, found = self.matrix, dict[object, int](), list[int]()
        for v, lines in enumerate(zip(a, a.columns)):
            # The lines of twins agree once the weight between the twins is put on the diagonal.
            filled = (tuple((*x[:v], w, *x[v + 1 :]) for x in lines) for w in (0, max(a[v])))
            found.append(min([first.setdefault((a[v][v], x), v) for x in filled]))
        return found

    def copy(self, block: Sequence[int]) -> Copy:
        """The arcs that the block puts on the points."""
        arcs = [(block[u], block[v], w) for u, v, w in self.arcs]
        if self.directed:
            return frozenset(arcs)
        return frozenset([(x, y, w) if x < y else (y, x, w) for x, y, w in arcs])

    def keeps_edges(self, placed: Iterable[tuple[int, int]], v: int, x: int) -> bool:
        """Whether a map that keeps `matrix` also keeps the edges at v, once it takes v to x.

        `placed` has the pairs (vertex, image) of the map so far. A graph has nothing more to keep.
        """
        return True


@dataclass(frozen=True)
class PatternHypergraph(PatternGraph):
    """A uniform hypergraph without its isolated vertices, whose edges have three or more points.

    `edges` maps each edge to its weight. `matrix` counts the edges through each pair of vertices.

    >>> book = PatternHypergraph.of_edges(Pattern("hypergraph", 5, ((0, 1, 2), (0, 1, 4)), (1, 1)))
    >>> book.points, book.edges, book.matrix[0]
    ((0, 1, 2, 4), {(0, 1, 2): 1, (0, 1, 3): 1}, (0, 2, 1, 1))
    """

    edges: dict[Cell, int]

    @classmethod
    def of_edges(cls, pattern: Pattern) -> "PatternHypergraph":
        points = tuple(sorted({x for cell in pattern.cells for x in cell}))
        vertex, rows = {x: v for v, x in enumerate(points)}, [[0] * len(points) for _ in points]
        cells = [tuple(vertex[x] for x in cell) for cell in pattern.cells]
        for u, v in (pair for cell in cells for pair in permutations(cell, 2)):
            rows[u][v] += 1
        return cls(freeze(rows), points, dict(zip(cells, pattern.weights)))

    @cached_property
    def has_negative_weight(self) -> bool:
        return min(self.edges.values()) < 0

    @cached_property
    def _edges_at(self) -> list[list[Cell]]:
        return [[edge for edge in self.edges if v in edge] for v in range(len(self))]

    def copy(self, block: Sequence[int]) -> Copy:
        """The edges that the block puts on the points."""
        return frozenset([(*sorted([block[v] for v in e]), w) for e, w in self.edges.items()])

    def keeps_edges(self, placed: Iterable[tuple[int, int]], v: int, x: int) -> bool:
        image, edges = {**dict(placed), v: x}, self.edges
        whole = (edge for edge in self._edges_at[v] if all(u in image for u in edge))
        return all(edges.get(tuple(sorted([image[u] for u in e]))) == edges[e] for e in whole)
