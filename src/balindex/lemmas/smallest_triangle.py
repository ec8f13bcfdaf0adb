"""The smallest triangle against the primitivity lattice (Lemma 4.2), for n ≥ 4.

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
    """Three boxes whose pairs add up to (t, −t), where t is the triangle's value."""
    i, j, k = triple
    return [(j, i, k, spare), (k, j, i, spare), (i, k, j, spare)]


@dataclass(frozen=True)
class SmallestTriangle:
    """`quotients` holds (b − c)/h for each basis vector of Φ; `boxes` add up to (h, −h)."""

    phi: PrimitivityLattice
    triangles: TriangleIndex
    quotients: tuple[int, ...]
    boxes: tuple[tuple[int, Source], ...]


def smallest_triangle(matrix: object) -> SmallestTriangle:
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
    """Part (1). The parts share a witness, and all of it is confirmed."""
    _check_both_parts(matrix, witness)


def check_h_pair_in_lattice(matrix: object, witness: SmallestTriangle) -> None:
    """Part (2), likewise."""
    _check_both_parts(matrix, witness)
