"""What a search for a design is asked, and the base blocks that it returns."""

from dataclasses import dataclass
from typing import NamedTuple

from ..algebra.permutations import Permutation
from .pattern import Block, PatternGraph

# The names of a solution's group, when the search did not choose that group.
TRIVIAL, PRESCRIBED = "trivial", "as prescribed"


@dataclass(frozen=True)
class Problem:
    """Place `size` copies of the pattern graph on n points, so that all pairs get equal weight.

    `symmetry` generates a group that must permute the copies. If it is None, the search chooses a
    group. If it is empty, the search uses the trivial group.

    `negative_orbits` asks for a signed design. That many full orbits of blocks get the coefficient
    −1, and as many further orbits get the coefficient 1, so that the total is still `size`.
    """

    pattern: PatternGraph
    n: int
    size: int
    symmetry: tuple[Permutation, ...] | None = None
    negative_orbits: int = 0

    @property
    def loop_weight(self) -> int:
        """The weight that the copies must put on each diagonal cell."""
        return self.size * sum(self.pattern.matrix.diagonal) // self.n

    @property
    def multiplicity(self) -> int:
        """λ, the weight that the copies must put on each pair of points."""
        return self.size * sum(self.pattern.matrix.out_sums) // (self.n * (self.n - 1))


class Solution(NamedTuple):
    """A design, given by a group and base blocks whose orbits under that group are its blocks.

    `group` is the group's name, for people. Each base block comes with the number of copies that
    it stands for: the length of its orbit, times the coefficient of the orbit.
    """

    group: str
    generators: tuple[Permutation, ...]
    base_blocks: list[tuple[Block, int]]
