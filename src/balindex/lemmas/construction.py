"""The lemmas in order: Φ, h, the local lattice, then both halves of a certificate. Untrusted."""

from math import gcd

from ..algebra.lattice import LeastMultiple
from ..algebra.matrix import AnyMatrix, Matrix
from ..certificate import Certificate, LocalObstruction
from ..progress import report
from .local_lattice import (
    LocalLattice,
    general_lattice,
    lattice_of,
    local_index,
    point_coefficients,
    point_vectors,
)
from .primitivity import gather_boxes
from .sufficiency import lift
from .triangles import triangle_gcd


def padded_lattice(a: AnyMatrix, n: int) -> LocalLattice:
    """Λ* for the matrix padded to order n. Padding changes only the test vector."""
    phi = gather_boxes(a).lattice
    vectors = point_vectors(a, phi, triangle_gcd(a, phi))
    return lattice_of(vectors, phi, n, sum(a.diagonal), sum(a.out_sums))


def _obstruction(n: int, h: int, least: LeastMultiple) -> LocalObstruction:
    """The dual vector of the local lattice, as a function of a matrix: s_0 is T_0/h modulo 2."""
    _, parity, *rest = (*least.weights, 0, 0)[:7]
    scale = h or 1
    numbers = [least.modulus * scale, *(w * scale for w in rest), parity if h else 0]
    common = gcd(*numbers)
    return LocalObstruction(n, *(x // common for x in numbers))


def construct(a: Matrix, labels: tuple[str, ...] | None) -> Certificate:
    """A certificate that has not been checked yet."""
    report("local lattice", 0, 3)
    phi = gather_boxes(a)
    h = triangle_gcd(a, phi.lattice)
    lattice = general_lattice(a, phi.lattice, h)
    least = local_index(lattice)
    report("combination", 1, 3)
    products = lift(a, phi, point_coefficients(lattice, least))
    report("checking", 2, 3)
    return Certificate(a, least.order, products, _obstruction(len(a), h, least), labels=labels)
