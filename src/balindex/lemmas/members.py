"""The members of M_A (Theorem 4 of docs/mathematics/module.md), for n ≥ 4.

A matrix B is an integer combination of copies of A exactly when each of its four measurements lies
in the corresponding lattice of A:

    box:         every box of B lies in Φ,
    triangle:    h divides every triangle of B,
    difference:  δ_x(B) lies in D for every point x, and
    anchor:      γ_0(B) lies in Λ.

`readings` describes the measurements and their lattices. If a condition fails, the evidence is a
*separator*: a linear function that is an integer on every copy of A, but not on B.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from operator import sub

from ..algebra.generated import Generated, sparse_separator
from ..algebra.group_ring import ONE, HasProducts, multiply_out, transpositions
from ..algebra.lattice import Vector
from ..algebra.matrix import Matrix
from ..algebra.pairs import PairLattice
from ..algebra.permutations import Term
from ..checker import InvalidCertificate, Product
from ..checker.measurements import MEASUREMENTS, MeasuredMatrix
from ..checker.membership import Separator, check_member, check_non_member
from ..errors import CheckFailed, require
from ..progress import report
from .alpha import swap_sum
from .null_matrices import matrix_and_target, null_products
from .primitivity import gather_boxes
from .readings import MeasurementLattices
from .swaps import plan_swaps, swap_product, take_swaps
from .witness_types import well_formed

__all__ = ["Decision", "check_decision", "decision"]

# A separator is easier to read if it uses few coordinates of its measurement. They are left out in
# this order wherever that works, so that the familiar ones, such as the trace, are the last to go.
_DROPPED = {"difference": (4, 3, 0, 2, 1), "anchor": (0, 5, 4, 1, 3, 2, 6, 7)}


@dataclass(frozen=True)
class Decision(HasProducts):
    """A combination that equals the target, or else a separator for the first failed condition."""

    n: int
    products: tuple[Product, ...]
    separator: Separator | None

    def terms(self) -> Iterator[Term]:
        return multiply_out(self.products, self.n)


def _points_to_test(kind: str, a: MeasurementLattices, b: Matrix) -> list[Vector]:
    """The points at which one measurement of B has to be tested, if the earlier conditions hold."""
    if kind == "box":
        return [] if a.phi.lattice == PairLattice(1, 0, 1) else list(gather_boxes(b).sources)
    if kind == "triangle":
        # The boxes (b, c) of B are in Φ, so h divides each b − c. Modulo those numbers, all
        # triangles of B agree up to sign.
        return [(0, 1, 2)]
    return [(x,) for x in range(1, len(b))] if kind == "difference" else [(0,)]


def _combination(
    a: MeasurementLattices, b: Matrix, target: MeasuredMatrix, d: Generated, anchors: Generated
) -> tuple[Product, ...]:
    """A combination that equals B, when all four conditions hold. `d` is D, and `anchors` is Λ.

    Copies A^(0 r) match the anchor of B, and `swaps` then matches the differences. What is left is
    a sum of boxes and triangles, by `null_matrices`.
    """
    coefficients = anchors.coefficients(target.anchor(0))
    rest = [list(map(sub, x, y)) for x, y in zip(b, swap_sum(a.matrix, coefficients))]
    products = [Product(transpositions(coefficients), ONE)] if coefficients else []
    for gadget, amounts in plan_swaps(d, list(MeasuredMatrix(rest).spanning("difference"))[2:]):
        take_swaps(rest, swap_sum(a.matrix, gadget), amounts)
        products.append(swap_product(gadget, amounts))
    return *products, *null_products(a.matrix, a.phi, rest)


def decision(matrix: object, target: object) -> Decision:
    """Whether the target is in M_A, with the evidence, in O(n²) operations."""
    a, b = matrix_and_target(matrix, target)
    report("conditions", 0, 3)
    lattices, measured, found = MeasurementLattices(a), MeasuredMatrix(b), {}
    for kind in MEASUREMENTS:
        found[kind] = lattices.generated(kind)
        for points in _points_to_test(kind, lattices, b):
            if (vector := measured.measure(kind, points)) not in found[kind].lattice:
                weights, modulus = sparse_separator(
                    found[kind].lattice, vector, _DROPPED.get(kind, ())
                )
                return Decision(
                    len(a), (), Separator(len(a), kind, points, modulus, tuple(weights))
                )
    report("combination", 1, 3)
    products = _combination(lattices, b, measured, found["difference"], found["anchor"])
    return Decision(len(a), products, None)


def check_decision(matrix: object, target: object, witness: Decision) -> None:
    """Check the combination or the separator with the trusted checker.

    This does not confirm that the separator belongs to the first condition that fails.
    """
    (a, b), witness = matrix_and_target(matrix, target), well_formed(witness, Decision)
    require(witness.n == len(a), "n is not the order of the matrix")
    try:
        if witness.separator is None:
            check_member(a, b, witness.products)
        else:
            require(not witness.products, "there is a combination beside the separating function")
            check_non_member(a, b, witness.separator)
    except InvalidCertificate as error:
        raise CheckFailed(str(error)) from error
