"""bal_Γ(A): the balancing index when only the permutations of a group may be used."""

from collections.abc import Sequence
from math import gcd

from ..algebra.lattice import order_in
from ..algebra.matrix import Rows, freeze, shaped_as
from ..algebra.permutations import Permutation
from ..certificate import Certificate, LatticeObstruction, Unbalanceable
from ..checker.cells import CellFunction, symmetric_generators
from ..checker.subgroup import Subgroup
from ..progress import report
from .span import CopySpan


def lattice_obstruction(
    a: CellFunction, weights: Sequence[int], modulus: int, basis: Rows
) -> LatticeObstruction:
    common = gcd(modulus, *weights)
    function = tuple(shaped_as(a.matrix, [w // common for w in weights]))
    return LatticeObstruction(modulus // common, function, tuple(map(tuple, basis)))


def obstacle(
    a: CellFunction, labels: tuple[str, ...] | None, generators: tuple[Permutation, ...]
) -> Unbalanceable | None:
    """Γ can balance A exactly when its average of A is Ā; else the cells above Ā are a reason."""
    (own, d), (full, e) = a.mean(generators), a.mean(symmetric_generators(a.order))
    cells = tuple(cell for cell, x, y in zip(a.cells, own, full) if x * e > y * d)
    if not cells:
        return None
    group = Subgroup(generators)
    return Unbalanceable(freeze(a.matrix), group, cells, labels=labels, domain=a.domain)


def construct(
    a: CellFunction,
    labels: tuple[str, ...] | None,
    generators: tuple[Permutation, ...],
    average: bool,
) -> Certificate:
    """A certificate that has not been checked yet. Without `average` there must be no obstacle."""
    copies = CopySpan(a, generators, counted=True)
    numerators, denominator = a.mean(generators)
    target = (denominator, *numerators)
    lattice = copies.lattice
    index, coordinates = order_in(lattice, target, denominator)
    (coefficients,) = copies.solutions([[index * x // denominator for x in target]])
    weights, modulus = lattice.obstruction(coordinates, index)
    # Past its first row, the Hermite form spans the combinations of total 0.
    differences = [row[1:] for row in lattice.basis[1:]]
    obstruction = lattice_obstruction(a, weights[1:], modulus, differences)
    report("checking", 3, 4)
    products, group = copies.products(coefficients), copies.words.subgroup()
    return Certificate(
        freeze(a.matrix),
        index,
        products,
        obstruction,
        group,
        average,
        labels=labels,
        domain=a.domain,
    )
