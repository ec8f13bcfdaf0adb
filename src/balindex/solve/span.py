"""The engine: the lattice spanned by the copies of A under a group, which is never listed.

Random products of the generators give a few more copies than the rank. Those nearly always span the
whole lattice, so one Hermite form is enough. That they do is then tested, and any copy found
outside joins them. Chance thus decides the time, never the answer, and the seed is fixed.
"""

from collections.abc import Sequence
from itertools import compress
from random import Random

from .. import limits
from ..algebra.group_ring import flat_products
from ..algebra.hermite.minor import independent_rows
from ..algebra.hermite.row_lattice import RowLattice
from ..algebra.integers import decimal
from ..algebra.lattice import Vector
from ..algebra.permutations import Permutation, compose, identity, inverse
from ..checker import Product
from ..checker.cells import CellFunction, images
from ..checker.subgroup import Subgroup
from ..errors import counted
from ..progress import report, warn_slow


def _warn_if_large(a: CellFunction, rank: int) -> None:
    """The time of the Hermite form grows with the rank and with the length of the entries."""
    digits = len(decimal(max(map(abs, a.values))))
    if rank >= limits.SLOW_RANK or rank * digits >= limits.SLOW_DIGITS:
        warn_slow(
            f"this may take minutes or longer: at order {a.order:,} the copies span a lattice of "
            f"rank {rank:,}, with entries of up to {counted(digits, 'digit')}"
        )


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
        a: CellFunction,
        generators: Sequence[Permutation],
        counted: bool,
        spare: int = 14,
        seed: int = 0,
    ) -> None:
        self._a, self._lead = a, (1,) * counted
        self._support = tuple(compress(a.cells, a.values))
        self._values = list(filter(None, a.values))
        self.words = Words(generators, a.order, seed)
        self.copies: dict[Vector, int] = {self._copy(self.words.elements[0]): 0}
        self._sample(spare)
        while True:
            report("Hermite form", 1, 4)
            self.rows = RowLattice(list(self.copies))
            if not self._close():
                break
        self.lattice = self.rows.echelon()

    def _copy(self, sigma: Permutation) -> Vector:
        """Only the cells that are not 0 are moved, so a sparse object costs little."""
        a = self._a
        if a.domain is None:  # a matrix's cells need no search, so moving all is quicker
            return (*self._lead, *a.moved([a.values], sigma)[0])
        copy = [0] * len(a.cells)
        for cell, value in zip(images(a.kind, self._support, inverse(sigma)), self._values):
            copy[a.position[cell]] = value
        return (*self._lead, *copy)

    def _draw(self, draws: int) -> int:
        """Returns how many were new."""
        known = len(self.copies)
        for _ in range(draws):
            k = self.words.random()
            self.copies.setdefault(self._copy(self.words.elements[k]), k)
        return len(self.copies) - known

    def _neighbours(self) -> dict[Vector, tuple[int, int]]:
        """The new copies that a generator makes of ours, each with the two factors of its σ."""
        elements, found = self.words.elements, dict[Vector, tuple[int, int]]()
        for k in self.copies.values():
            for g, generator in enumerate(self.words.generators, 1):
                if (copy := self._copy(compose(elements[k], generator))) not in self.copies:
                    found.setdefault(copy, (k, g))
        return found

    def _keep(self, basic: list[int], spare: int) -> None:
        others = sorted(set(range(len(self.copies))).difference(basic))[:spare]
        every = list(self.copies.items())
        self.copies = dict(every[i] for i in sorted([*basic, *others]))

    def _sample(self, spare: int) -> None:
        report("sampling copies", 0, 4)
        values = self._a.values
        draws = len(values) // 2 + spare
        while True:
            fresh, basic = self._draw(draws), independent_rows(list(self.copies))
            surplus = len(self.copies) - len(basic)
            if surplus >= spare or 2 * fresh < draws:
                break
            draws = spare if surplus else len(values) // 2 + spare
        _warn_if_large(self._a, len(basic))
        self._keep(basic, spare)
        if surplus < spare or basic != list(range(len(basic))):
            self._fill_rank()

    def _fill_rank(self) -> None:
        """Chance is slow to reach the last cells of a sparse object, and the generators are not."""
        while found := list(self._neighbours().items()):
            known, rows = len(self.copies), [*self.copies, *(copy for copy, _ in found)]
            wanted = [found[i - known] for i in independent_rows(rows) if i >= known]
            if not wanted:
                break
            self.copies.update({copy: self.words.product(*factors) for copy, factors in wanted})

    def _close(self) -> bool:
        """Add copies that lie outside the lattice; False if it is closed under the group."""
        found = list(self._neighbours().items())
        missing = [found[i] for i in self.rows.outside([copy for copy, _ in found])]
        for copy, factors in missing[: max(8, len(self.copies) // 4)]:
            self.copies[copy] = self.words.product(*factors)
        return bool(missing)

    def solutions(self, targets: Sequence[Sequence[int]]) -> list[list[int]]:
        """Coefficients of the copies that make each target, a member of the lattice."""
        report("combination", 2, 4)
        return self.rows.solutions(targets)

    def products(self, coefficients: Sequence[int]) -> tuple[Product, ...]:
        elements = (self.words.elements[k] for k in self.copies.values())
        return flat_products(zip(coefficients, elements), self._a.order)
