"""The paper's construction: the lemmas applied in order, to certify bal(A) for any matrix.

1. `primitivity` finds the lattice Φ of the boxes, and `triangles` the gcd h of the triangles.
2. `local_lattice` builds the local lattice from them. The least multiple of its test vector that
   lies in it is bal(A).
3. `sufficiency` turns the coefficients of that multiple into a balancing.
4. The dual vector that rules out a smaller multiple becomes the obstruction.

Nothing here is trusted, since the checker confirms both the balancing and the obstruction.
docs/mathematics/method.md explains each step.
"""

from math import gcd

from ..algebra.lattice import LeastMultiple
from ..algebra.matrix import Matrix
from ..certificate import Certificate, LocalObstruction
from ..checker import Product
from ..progress import report
from .local_lattice import (
    general_lattice,
    local_index,
    point_coefficients,
)
from .primitivity import gather_boxes
from .sufficiency import lift
from .triangles import triangle_gcd


def _obstruction(n: int, h: int, least: LeastMultiple) -> LocalObstruction:
    """The dual vector of the local lattice, rewritten as a linear function of a matrix.

    The weight of the constant coordinate is dropped, since it cancels between A and Ā. The parity
    of point 0 is T/h modulo 2, where T sums the triangles through 0. So the weight of the parity
    has to be divided by h, and the modulus and the other weights are multiplied by h instead.
    """
    # Below order 4 the lattice lacks its last two coordinates, which then get the weight 0.
    _, parity, *rest = (*least.weights, 0, 0)[:7]
    scale = h or 1
    numbers = [least.modulus * scale, *(w * scale for w in rest), parity if h else 0]
    common = gcd(*numbers)
    return LocalObstruction(n, *(x // common for x in numbers))


def paper_evidence(a: Matrix) -> tuple[int, tuple[Product, ...], LocalObstruction]:
    """bal(A), a balancing with that total, and an obstruction to any smaller total."""
    report("local lattice", 0, 3)
    phi = gather_boxes(a)
    h = triangle_gcd(a, phi.lattice)
    lattice = general_lattice(a, phi.lattice, h)
    least = local_index(lattice)
    report("combination", 1, 3)
    products = lift(a, phi, point_coefficients(lattice, least))
    return least.order, products, _obstruction(len(a), h, least)


def construct(a: Matrix, labels: tuple[str, ...] | None) -> Certificate:
    """A certificate of bal(A) that has not been checked yet.

    >>> construct(Matrix([(0, 1, 4, 1), (0, 0, 0, 1), (0, 3, 0, 3), (1, 5, 1, 0)]), None).index
    3
    """
    evidence = paper_evidence(a)
    report("checking", 2, 3)
    return Certificate(a, *evidence, labels=labels)
