"""What the search for a design is asked, and the base blocks that it returns."""

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from ..algebra.permutations import Permutation
from .host_graph import HostGraph
from .pattern import Block, PatternGraph


@dataclass(frozen=True)
class Problem:
    """Place `size` copies of the pattern graph so that they add up to a multiple of the host.

    If the copies have more loops than that multiple, the others are spread evenly over the points.

    `symmetry` generates a group that keeps the host and must permute the copies. If it is None, the
    search chooses a group. If it is empty, the search uses the trivial group.

    `negative_orbits` asks for a signed design. That many full orbits of blocks get the coefficient
    −1, and as many further orbits get the coefficient 1, so that the total is still `size`.
    """

    pattern: PatternGraph
    host: HostGraph
    size: int
    symmetry: tuple[Permutation, ...] | None = None
    negative_orbits: int = 0

    @property
    def n(self) -> int:
        return self.host.n

    @cached_property
    def multiplicity(self) -> int:
        """λ, the number of times that the copies must cover the host."""
        return self.size * sum(self.pattern.matrix.out_sums) // self.host.total

    def demand(self, x: int, y: int) -> int:
        """The weight that the copies must put on the pair (x, y)."""
        wanted = self.multiplicity * self.host.weight(x, y)
        if x == y:
            loops = self.size * sum(self.pattern.matrix.diagonal)
            wanted += (loops - self.multiplicity * self.host.trace) // self.n
        return wanted


class Solution(NamedTuple):
    """A design, given by a group and base blocks whose orbits under that group are its blocks.

    Each base block comes with the number of copies that it stands for: the length of its orbit,
    times the coefficient of the orbit.
    """

    generators: tuple[Permutation, ...]
    base_blocks: list[tuple[Block, int]]
