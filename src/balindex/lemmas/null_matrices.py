"""The members of M_A that no measurement sees (Lemma 2 of docs/mathematics/module.md), for n ≥ 4.

Let X have a zero diagonal and zero line sums, let every pair (X_ij, X_ji) lie in Φ, and let h
divide the ordered sum m(X). Then X is a sum of boxes and triangles of A, and so a combination of
copies of A with total 0. We call such an X a *null matrix*. `readings` describes Φ, h and m.
"""

from collections.abc import Iterator
from dataclasses import dataclass

from ..algebra.group_ring import HasProducts, multiply_out
from ..algebra.integers import divides
from ..algebra.matrix import Matrix, Rows, from_flint
from ..algebra.permutations import Term
from ..checker import InvalidCertificate, Product
from ..checker.combination import evaluate
from ..checker.measurements import MeasuredMatrix
from ..errors import CheckFailed, InvalidInput, require
from ..objects import exact
from .elimination import eliminate
from .primitivity import PrimitivityLattice
from .readings import MeasurementLattices
from .sufficiency import box_products, triangle_products
from .witness_types import well_formed

__all__ = ["Combination", "check_null_combination", "null_combination"]


@dataclass(frozen=True)
class Combination(HasProducts):
    """An integer combination of copies of a matrix of order n."""

    n: int
    products: tuple[Product, ...]

    def terms(self) -> Iterator[Term]:
        return multiply_out(self.products, self.n)


def matrix_and_target(matrix: object, target: object) -> tuple[Matrix, Matrix]:
    """The caller's two matrices, which must have the same order n ≥ 4."""
    a, b = exact(matrix, 4), exact(target)
    if len(a) != len(b):
        raise InvalidInput(f"the matrix has order {len(a)} and the target {len(b)}")
    return a, b


def null_products(a: Matrix, phi: PrimitivityLattice, x: Rows) -> tuple[Product, ...]:
    """A combination of boxes and triangles of A that equals the null matrix X."""
    steps = eliminate(x)
    return *box_products(a, phi, steps), *triangle_products(a, steps.triangle)


def null_combination(matrix: object, target: object) -> Combination:
    """Boxes and triangles of A that add up to the target."""
    a, x = matrix_and_target(matrix, target)
    lattices = MeasurementLattices(a)
    if any((*x.diagonal, *x.out_sums, *x.in_sums)):
        raise InvalidInput("this statement needs a target with a zero diagonal and zero line sums")
    if not all(p in lattices.phi.lattice for lines in zip(x, x.columns) for p in zip(*lines)):
        raise InvalidInput("this statement needs a target whose pairs lie in Φ")
    if not divides(lattices.h, MeasuredMatrix(x).ordered):
        raise InvalidInput("this statement needs a target whose ordered sum is a multiple of h")
    return Combination(len(a), null_products(a, lattices.phi, x))


def value_of(a: Matrix, witness: Combination) -> list[list[int]]:
    """Check that a combination has total 0, and add up its copies with the trusted checker."""
    witness = well_formed(witness, Combination)
    require(witness.n == len(a), "n is not the order of the matrix")
    try:
        total, value = evaluate(a, witness.products)
    except InvalidCertificate as error:
        raise CheckFailed(str(error)) from error
    require(total == 0, "the total is not 0")
    return from_flint(value)


def check_null_combination(matrix: object, target: object, witness: Combination) -> None:
    """Check that the combination has total 0 and equals the target."""
    a, x = matrix_and_target(matrix, target)
    require(value_of(a, witness) == list(map(list, x)), "the combination is not the target")
