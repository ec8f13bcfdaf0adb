"""What a search is asked, and what it hands back."""

from dataclasses import dataclass
from typing import NamedTuple

from ..algebra.permutations import Permutation
from .pattern import Images, Shape

TRIVIAL, PRESCRIBED = "trivial", "as prescribed"


@dataclass(frozen=True)
class Problem:
    """Place `size` copies on n points. A `symmetry` generates a group that must permute them.

    With None the search chooses the group, and with no generators it uses none.
    With `debts`, so many more orbits are added, and as many are taken away.
    """

    shape: Shape
    n: int
    size: int
    symmetry: tuple[Permutation, ...] | None = None
    debts: int = 0

    @property
    def totals(self) -> tuple[int, int]:
        """What the copies add up to, on the diagonal and off it."""
        a, n = self.shape.matrix, self.n
        return self.size * sum(a.diagonal) // n, self.size * sum(a.out_sums) // (n * (n - 1))


class Solution(NamedTuple):
    """Base blocks, each with the number of copies that its orbit brings, repeats included."""

    group: str
    generators: tuple[Permutation, ...]
    blocks: list[tuple[Images, int]]
