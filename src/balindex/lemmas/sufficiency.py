"""The local condition is sufficient (Theorem 4.5).

Suppose that integers C_r make Σ C_r·(vector of r) equal to C times the test vector, up to the
relations of the lattice in `local_lattice`. Then some combination of total C balances A:

1. With the α_r of `alpha`, the matrix K = Σ C_r·A^(α_r) has the diagonal and the line sums of C·Ā,
   where Ā is the average copy.
2. The pairs of the remainder C·Ā − K lie in the lattice Φ of `primitivity`.
3. `elimination` writes that remainder as boxes and one triangle, and `gadgets` makes each of them
   from copies of A.

Together with `necessity`, this shows that bal(A) is the least such C > 0. The same construction
serves the lattices of `special_lattices`.
"""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from ..algebra.group_ring import HasProducts, multiply_out, without_zeros
from ..algebra.matrix import Matrix, Rows
from ..algebra.permutations import Term
from ..checker import InvalidCertificate, Product, Table
from ..checker.combination import check_combination
from ..checker.index import check_positive
from ..errors import CheckFailed, require
from ..objects import exact
from .alpha import alpha_product, alpha_sum
from .elimination import Elimination, box_places, eliminate
from .gadgets import BOX, TRIANGLE, alternating_sum, box_recipe
from .local_lattice import LocalLattice, local_index, point_coefficients
from .primitivity import PrimitivityLattice, gather_boxes
from .triangles import triangles_dividing
from .witness_types import well_formed

__all__ = ["Balancing", "balancing", "check_balancing"]

# Up to this order, a rhombic Φ uses one gadget for both of its basis vectors, since a second gadget
# would cost more than its placements. Above it two products are better, because their columns of
# places consist of runs, which a file stores briefly.
_SHARED_GADGET = 32


@dataclass(frozen=True)
class Balancing(HasProducts):
    """A combination of `total` copies of a matrix of order n that equals total·Ā."""

    n: int
    total: int
    products: tuple[Product, ...]

    def terms(self) -> Iterator[Term]:
        return multiply_out(self.products, self.n)


def remainder(a: Rows, coefficients: Mapping[int, int], on: int, off: int) -> list[list[int]]:
    """The matrix C·Ā − K, where C·Ā has `on` on its diagonal and `off` elsewhere."""
    d = alpha_sum(a, {r: -c for r, c in coefficients.items()}, plus=off)
    for x, row in enumerate(d):
        row[x] += on - off
    return d


def box_products(a: Matrix, phi: PrimitivityLattice, steps: Elimination) -> Iterator[Product]:
    """The boxes of the elimination, as at most one product for each basis vector of Φ."""
    amounts = phi.lattice.coordinates(steps.forward, steps.backward)
    if not any(map(any, amounts)):
        return
    places = box_places(len(a))
    if phi.shape == "rhombic" and len(a) <= _SHARED_GADGET:
        # The second basis vector is the swap of the first. So the same gadget makes it, when the
        # places of the box's rows and columns are exchanged.
        amounts = [[*amounts[0], *amounts[1]]]
        places = [places[x] + places[(x + 2) % 4] for x in range(4)]
    for target, column in zip(phi.basis, amounts):
        if any(column):
            recipe = box_recipe(a, phi, target)
            yield Product(alternating_sum(recipe, BOX), without_zeros(recipe[0][1], column, places))


def triangle_products(a: Matrix, multiple: int) -> Iterator[Product]:
    """The product that makes this multiple of the triangle 0 → 1 → 2 → 0, unless it is 0."""
    if multiple and (found := triangles_dividing(a, multiple)).recipe:
        placement = Table(found.recipe[0][1], (multiple // found.h,), ((0,), (1,), (2,)))
        yield Product(alternating_sum(found.recipe, TRIANGLE), placement)


def lift(
    a: Matrix, phi: PrimitivityLattice, coefficients: Mapping[int, int]
) -> tuple[Product, ...]:
    """The whole balancing, from coefficients C_r that meet the local condition."""
    n, total = len(a), sum(coefficients.values())
    on, off = total * sum(a.diagonal) // n, total * sum(a.out_sums) // max(1, n * (n - 1))
    steps = eliminate(remainder(a, coefficients, on, off))
    return (
        alpha_product(n, coefficients),
        *box_products(a, phi, steps),
        *triangle_products(a, steps.triangle),
    )


def balancing(matrix: object, lattice: LocalLattice) -> Balancing:
    """A balancing whose total is the least multiple in a local lattice of this matrix."""
    a, least = exact(matrix), local_index(lattice)
    products = lift(a, gather_boxes(a), point_coefficients(lattice, least))
    return Balancing(len(a), least.order, products)


def check_balancing(matrix: object, witness: Balancing) -> None:
    """Have the trusted checker confirm that the total is positive and that the sum is total·Ā."""
    a, witness = exact(matrix), well_formed(witness, Balancing)
    require(witness.n == len(a), "n is not the order of the matrix")
    try:
        check_positive(witness.total)
        check_combination(a, witness.total, witness.products)
    except InvalidCertificate as error:
        raise CheckFailed(str(error)) from error
