"""The engine: the lattice spanned by the copies of A under a group, which is never listed.

Random products of the generators give a few more copies than the rank. Those nearly always span the
whole lattice, so one Hermite form is enough. That they do is then tested, and any copy found
outside joins them. Chance thus decides the time, never the answer, and the seed is fixed.
"""

from collections.abc import Sequence
from random import Random

from ..algebra.group_ring import flat_blocks
from ..algebra.lattice import Vector
from ..algebra.matrix import Matrix, flatten
from ..algebra.orbits import move_cells
from ..algebra.permutations import Permutation, compose, identity
from ..checker import Block
from ..checker.subgroup import Subgroup
from ..progress import Workload, announce, report
from .combinations import RowLattice
from .effort import spread
from .minor import rank_at_least


class Words:
    """Members of the group, each recorded as the product of two earlier ones."""

    def __init__(self, generators: Sequence[Permutation], n: int, seed: int) -> None:
        self.generators = tuple(generators)
        self.elements = [identity(n), *generators]
        self._steps: list[tuple[int, int]] = []
        self._known = {sigma: k for k, sigma in enumerate(self.elements)}
        self._random = Random(seed)
        self._pool = [k % len(self.elements) for k in range(len(self.elements) + 8)]
        for _ in range(5 * len(self._pool)):
            self.random()

    def product(self, i: int, j: int) -> int:
        sigma = compose(self.elements[i], self.elements[j])
        if sigma not in self._known:
            self._known[sigma] = len(self.elements)
            self.elements.append(sigma)
            self._steps.append((i, j))
        return self._known[sigma]

    def random(self) -> int:
        """One step of product replacement."""
        i, j = self._random.sample(range(len(self._pool)), 2)
        self._pool[i] = self.product(self._pool[i], self._pool[j])
        return self._pool[i]

    def subgroup(self) -> Subgroup:
        return Subgroup(self.generators, tuple(self._steps))


class CopySpan:
    """Copies that span all copies. With `counted`, each has a leading 1 that counts it."""

    def __init__(
        self,
        a: Matrix,
        generators: Sequence[Permutation],
        counted: bool,
        spare: int = 14,
        seed: int = 0,
    ) -> None:
        self.n, self.words = len(a), Words(generators, len(a), seed)
        self._entries, self._lead = flatten(a), (1,) * counted
        self.copies: dict[Vector, int] = {self._copy(self.words.elements[0]): 0}
        self._sample(spare)
        while True:
            report("Hermite form", 1, 4)
            self.rows = RowLattice(list(self.copies))
            if not self._close():
                break
        self.lattice = self.rows.echelon()

    def _copy(self, sigma: Permutation) -> Vector:
        return self._lead + move_cells(self._entries, sigma)

    def _draw(self, draws: int) -> None:
        for _ in range(draws):
            k = self.words.random()
            self.copies.setdefault(self._copy(self.words.elements[k]), k)

    def _sample(self, spare: int) -> None:
        report("sampling copies", 0, 4)
        rank, draws = 0, self.n**2 // 2 + spare
        while True:
            self._draw(draws)
            before, rank = rank, rank_at_least(list(self.copies))
            surplus = len(self.copies) - rank
            if surplus >= spare or (rank == before and draws > 4 * len(self.copies)):
                break
            draws = 2 * draws if rank == before else max(self.n**2 // 2 * (not surplus), spare)
        self.copies = dict(list(self.copies.items())[: rank + spare])
        largest, few = max(map(abs, self._entries)), surplus if surplus < spare else None
        announce(Workload(self.n, largest, spread(self._entries), rank, few))

    def _close(self) -> bool:
        """Add copies that lie outside the lattice; False if it is closed under the group."""
        room, elements = max(8, len(self.copies) // 4), self.words.elements
        missing: dict[Vector, tuple[int, int]] = {}
        for g, generator in enumerate(self.words.generators, 1):
            moved = {self._copy(compose(elements[k], generator)): k for k in self.copies.values()}
            fresh = [copy for copy in moved if copy not in self.copies]
            missing.update({fresh[i]: (moved[fresh[i]], g) for i in self.rows.outside(fresh)})
        for copy in sorted(missing, key=missing.__getitem__)[:room]:
            self.copies[copy] = self.words.product(*missing[copy])
        return bool(missing)

    def solutions(self, targets: Sequence[Sequence[int]]) -> list[list[int]]:
        """Coefficients of the copies that make each target, a member of the lattice."""
        report("combination", 2, 4)
        return self.rows.solutions(targets)

    def blocks(self, coefficients: Sequence[int]) -> tuple[Block, ...]:
        elements = (self.words.elements[k] for k in self.copies.values())
        return flat_blocks(zip(coefficients, elements), self.n)
