"""The pattern graph, whose copies are the blocks of a design.

Throughout this package a *vertex* belongs to the pattern graph, and a *point* is one of the n
points of the design. A *block* is written as the tuple of the points at which the vertices lie.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from math import gcd

from ..algebra.matrix import Matrix, freeze, support
from ..algebra.permutations import permute

# Vertex v of the pattern graph lies at the point block[v].
Block = tuple[int, ...]
# (tail, head, weight)
Arc = tuple[int, int, int]
# The arcs of a block. Blocks that differ by an automorphism of the pattern are the same copy.
Copy = frozenset[Arc]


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
