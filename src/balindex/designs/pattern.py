"""The graph whose copies are placed: a matrix without its isolated points."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from math import gcd

from ..algebra.matrix import Matrix, freeze, support
from ..algebra.permutations import Permutation, permute
from .budget import Effort

Images = tuple[int, ...]
Arc = tuple[int, int, int]
Copy = frozenset[Arc]


@dataclass(frozen=True)
class Shape:
    """Vertex v of `matrix` is the point `points[v]` of the input."""

    matrix: Matrix
    points: tuple[int, ...]

    @classmethod
    def of(cls, a: Matrix) -> "Shape":
        points = support(a)
        return cls(freeze(permute(a, points)), points)

    def __len__(self) -> int:
        return len(self.points)

    @cached_property
    def directed(self) -> bool:
        return not self.matrix.symmetric

    @cached_property
    def arcs(self) -> list[Arc]:
        """(u, v, weight), with loops. An edge of a symmetric matrix comes once."""
        cells = ((u, v, w) for u, row in enumerate(self.matrix) for v, w in enumerate(row) if w)
        return [(u, v, w) for u, v, w in cells if self.directed or u <= v]

    @cached_property
    def unit(self) -> int:
        return gcd(*(w for _, _, w in self.arcs))

    @cached_property
    def signed(self) -> bool:
        return any(w < 0 for _, _, w in self.arcs)

    def copy(self, images: Sequence[int]) -> Copy:
        """The arcs of a block. Two blocks are the same copy when these are equal."""
        arcs = [(images[u], images[v], w) for u, v, w in self.arcs]
        if self.directed:
            return frozenset(arcs)
        return frozenset([(x, y, w) if x < y else (y, x, w) for x, y, w in arcs])

    def orbit(
        self, images: Images, generators: Sequence[Permutation], effort: Effort
    ) -> dict[Copy, Images]:
        """Each distinct copy that the group makes of a block, beginning with the block itself."""
        found, waiting = {self.copy(images): images}, [images]
        work = len(generators) * (2 + len(self.arcs) // 3)
        for block in waiting:
            effort.spend(work)
            for g in generators:
                moved = tuple([g[x] for x in block])
                if found.setdefault(self.copy(moved), moved) is moved:
                    waiting.append(moved)
        return found
