"""The general engine, for any kind of object under any permutation group Γ.

`span.CopySpan` finds a few copies that span the lattice of all copies under Γ, and the Hermite form
of that lattice. Each question is then a question of linear algebra over the integers.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from math import gcd

from ..algebra.generated import separator
from ..algebra.lattice import order_in
from ..algebra.matrix import Rows
from ..algebra.permutations import Permutation
from ..algebra.smith import smith_frame
from ..certificate import (
    Certificate,
    LatticeObstruction,
    Membership,
    ModuleStructure,
    NotBalanceable,
    Unbalanceable,
    checked,
)
from ..checker.cells import CellFunction, symmetric_generators
from ..checker.group import Subgroup
from ..checker.matrices import Tuples, flat
from ..progress import report
from .span import CopySpan


@dataclass(frozen=True)
class GeneralEngine:
    """An `Engine` for the object `a`, under the group with these generators."""

    a: CellFunction
    labels: tuple[str, ...] | None
    generators: tuple[Permutation, ...]

    def _rows(self) -> Tuples:
        """A, as the `matrix` of an answer."""
        return self.a.laid_out(self.a.values)

    def _obstruction(self, weights: Sequence[int], modulus: int, basis: Rows) -> LatticeObstruction:
        """The function weights·X/modulus in lowest terms, with a lattice where it is an integer."""
        common = gcd(modulus, *weights)
        function = self.a.laid_out([w // common for w in weights])
        return LatticeObstruction(modulus // common, function, tuple(map(tuple, basis)))

    def _require_balanceable(self) -> None:
        """Γ can balance A exactly when the average copy under Γ is Ā.

        If it is not, then the cells on which that average exceeds Ā are the evidence.
        """
        a = self.a
        (own, d), (full, e) = a.mean(self.generators), a.mean(symmetric_generators(a.order))
        cells = tuple(cell for cell, x, y in zip(a.cells, own, full) if x * e > y * d)
        if cells:
            group = Subgroup(self.generators)
            reason = Unbalanceable(self._rows(), group, cells, labels=self.labels, domain=a.domain)
            raise NotBalanceable(checked(reason))

    def index(self, average: bool) -> Certificate:
        """With a 1 before each copy, the index is the least C with C·(1, target) in their span."""
        if not average:
            self._require_balanceable()
        a, copies = self.a, CopySpan(self.a, self.generators, counted=True)
        numerators, denominator = a.mean(self.generators)
        target, lattice = (denominator, *numerators), copies.lattice
        index, coordinates = order_in(lattice, target, denominator)
        (coefficients,) = copies.solutions([[index * x // denominator for x in target]])
        weights, modulus = lattice.obstruction(coordinates, index)
        # Past its first row, the Hermite form spans the combinations of total 0.
        differences = [row[1:] for row in lattice.basis[1:]]
        obstruction = self._obstruction(weights[1:], modulus, differences)
        report("checking", 3, 4)
        evidence = copies.products(coefficients), obstruction, copies.words.subgroup(), average
        return Certificate(self._rows(), index, *evidence, labels=self.labels, domain=a.domain)

    def membership(self, target: Tuples) -> Membership:
        a, copies = self.a, CopySpan(self.a, self.generators, counted=False)
        goal, products, obstruction = flat(target), copies.products([]), None
        if goal not in copies.lattice:
            obstruction = self._obstruction(*separator(copies.lattice, goal), copies.lattice.basis)
        elif any(goal):
            products = copies.products(copies.solutions([goal])[0])
        report("checking", 3, 4)
        evidence = copies.words.subgroup(), products, obstruction
        return Membership(self._rows(), target, *evidence, labels=self.labels, domain=a.domain)

    def structure(self) -> ModuleStructure:
        """Find a basis in Smith form, and write each of its vectors as a combination of copies."""
        a, copies = self.a, CopySpan(self.a, self.generators, counted=False)
        factors: list[int] = []
        recipe, dual = [], []
        if copies.lattice.basis:
            report("Smith form", 2, 4)
            factors, primitive, rows = smith_frame(copies.lattice.basis)
            dual = list(map(tuple, rows))
            basis = [[d * x for x in row] for d, row in zip(factors, primitive)]
            for solution in copies.solutions(basis):
                used = dict(zip(copies.copies.values(), solution))
                recipe.append(tuple(used.get(k, 0) for k in range(len(copies.words.elements))))
        report("checking", 3, 4)
        evidence = tuple(factors), copies.words.subgroup(), tuple(recipe), tuple(dual)
        return ModuleStructure(self._rows(), *evidence, labels=self.labels, domain=a.domain)
