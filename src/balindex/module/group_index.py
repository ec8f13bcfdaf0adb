"""bal_Γ(A): the balancing index when only the permutations of a group may be used."""

from collections.abc import Sequence
from math import gcd

from ..algebra.lattice import order_in
from ..algebra.matrix import Matrix, Rows, flatten
from ..algebra.permutations import Permutation
from ..certificate import Certificate, LatticeObstruction, Unbalanceable
from ..checker.subgroup import Subgroup, mean, symmetric_generators
from ..groups.span import CopySpan
from ..progress import report


def lattice_obstruction(
    n: int, weights: Sequence[int], modulus: int, basis: Rows
) -> LatticeObstruction:
    common = gcd(modulus, *weights)
    function = tuple(tuple(w // common for w in weights[i * n : i * n + n]) for i in range(n))
    return LatticeObstruction(modulus // common, function, tuple(map(tuple, basis)))


def obstacle(
    a: Matrix, labels: tuple[str, ...] | None, generators: tuple[Permutation, ...]
) -> Unbalanceable | None:
    """Γ can balance A exactly when its average of A is Ā; else the cells above Ā are a reason."""
    (own, d), (full, e) = mean(a, generators), mean(a, symmetric_generators(len(a)))
    points = range(len(a))
    cells = tuple((i, j) for i in points for j in points if own[i][j] * e > full[i][j] * d)
    return Unbalanceable(a, Subgroup(generators), cells, labels=labels) if cells else None


def construct(
    a: Matrix, labels: tuple[str, ...] | None, generators: tuple[Permutation, ...], average: bool
) -> Certificate:
    """A certificate that has not been checked yet. Without `average` there must be no obstacle."""
    copies = CopySpan(a, generators, counted=True)
    numerators, denominator = mean(a, generators)
    target = (denominator, *flatten(numerators))
    lattice = copies.lattice
    index, coordinates = order_in(lattice, target, denominator)
    (coefficients,) = copies.solutions([[index * x // denominator for x in target]])
    weights, modulus = lattice.obstruction(coordinates, index)
    # Past its first row, the Hermite form spans the combinations of total 0.
    differences = [row[1:] for row in lattice.basis[1:]]
    obstruction = lattice_obstruction(len(a), weights[1:], modulus, differences)
    report("checking", 3, 4)
    blocks, subgroup = copies.blocks(coefficients), copies.words.subgroup()
    return Certificate(a, index, blocks, obstruction, subgroup, average, labels=labels)
