"""The smallest triangle and the primitivity lattice (Lemma 4.2), for n ≥ 4.

Let Φ be the lattice that the boxes of A generate, as in `primitivity`. Let h be the gcd of the
triangles of A, as in `triangles`. Then:

(1) h divides b − c for every (b, c) in Φ.
(2) (h, −h) is in Φ.
"""

from dataclasses import dataclass

from ..errors import require
from ..objects import exact
from .primitivity import (
    PrimitivityLattice,
    Source,
    box,
    check_primitivity_lattice,
    primitivity_lattice,
)
from .triangles import TriangleIndex, Triple, check_triangle_index, triangle_index
from .witness_types import require_points, well_formed

__all__ = [
    "SmallestTriangle",
    "check_h_divides_differences",
    "check_h_pair_in_lattice",
    "smallest_triangle",
]


def boxes_of_triangle(triple: Triple, spare: int) -> list[Source]:
    """Three boxes whose pairs add up to (t, −t), where t is the triangle on this triple.

    `spare` is any fourth point. This is the relation of `box_triangle`.
    """
    i, j, k = triple
    return [(j, i, k, spare), (k, j, i, spare), (i, k, j, spare)]


@dataclass(frozen=True)
class SmallestTriangle:
    """Φ and h, with the evidence for both parts of the lemma.

    For part (1), `quotients` holds (b − c)/h for each basis vector (b, c) of Φ. For part (2),
    `boxes` lists coefficients and the points of boxes, which add up to (h, −h).
    """

    phi: PrimitivityLattice
    triangles: TriangleIndex
    quotients: tuple[int, ...]
    boxes: tuple[tuple[int, Source], ...]


def smallest_triangle(matrix: object) -> SmallestTriangle:
    """The witness for both parts. Here is the matrix of Example 4.6.

    >>> witness = smallest_triangle([[0, 1, 4, 1], [0, 0, 0, 1], [0, 3, 0, 3], [1, 5, 1, 0]])
    >>> witness.phi.basis, witness.triangles.h, witness.quotients
    (((4, 1), (1, 4)), 3, (1, -1))
    """
    a = exact(matrix, 4)
    phi, triangles = primitivity_lattice(a), triangle_index(a)
    quotients = tuple((b - c) // (triangles.h or 1) for b, c in phi.basis)
    boxes = tuple(
        (c, source)
        for c, triple in triangles.recipe
        for source in boxes_of_triangle(triple, min({0, 1, 2, 3}.difference(triple)))
    )
    return SmallestTriangle(phi, triangles, quotients, boxes)


def _check_both_parts(matrix: object, witness: SmallestTriangle) -> None:
    a, witness = exact(matrix, 4), well_formed(witness, SmallestTriangle)
    check_primitivity_lattice(a, witness.phi)
    check_triangle_index(a, witness.triangles)
    h = witness.triangles.h
    multiples = [q * h for q in witness.quotients]
    require(multiples == [b - c for b, c in witness.phi.basis], "b − c is not that multiple of h")
    require_points(len(a), *(source for _, source in witness.boxes))
    total = [sum(c * box(a, *source)[side] for c, source in witness.boxes) for side in (0, 1)]
    require(total == [h, -h], "the boxes do not add up to (h, −h)")


def check_h_divides_differences(matrix: object, witness: SmallestTriangle) -> None:
    """Check part (1). The parts share a witness, so this confirms part (2) as well."""
    _check_both_parts(matrix, witness)


def check_h_pair_in_lattice(matrix: object, witness: SmallestTriangle) -> None:
    """Check part (2). The parts share a witness, so this confirms part (1) as well."""
    _check_both_parts(matrix, witness)
