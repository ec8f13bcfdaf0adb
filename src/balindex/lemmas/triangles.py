"""The triangles of a matrix, and their gcd h (section 4.2).

The *triangle* on three distinct points is the number

    t(i,j,k) = A_ij + A_jk + A_ki − A_ji − A_kj − A_ik.

The alternating sum of the copies of A over the six permutations of i, j, k is t(i,j,k) times the
oriented triangle: the matrix with 1 along i → j → k → i, −1 against it, and 0 elsewhere. h is the
gcd of all triangles, and so the smallest multiple that such sums can make. It is 0 for n < 3.
"""

from dataclasses import dataclass
from itertools import combinations
from math import gcd

from ..algebra.integers import bezout_all, divides
from ..algebra.matrix import Entries, Matrix, Stored
from ..algebra.pairs import PairLattice
from ..errors import require
from ..objects import exact
from .primitivity import gather_boxes
from .witness_types import require_points, well_formed

__all__ = ["TriangleIndex", "check_triangle_index", "triangle_index"]

Triple = tuple[int, int, int]

# `triangles_dividing` looks among this many points for a single triangle that will do.
_POINTS_TRIED = 12


def triangle(a: Entries, i: int, j: int, k: int) -> int:
    """The triangle t(i,j,k) of A."""
    return a[i][j] + a[j][k] + a[k][i] - a[j][i] - a[k][j] - a[i][k]


def triangle_gcd(a: Stored, phi: PairLattice) -> int:
    """h, from the primitivity lattice Φ and a single triangle.

    t(i,k,j) − t(i,l,j) = b − c for the box (b, c) = box(i,j;k,l). So all triangles agree up to sign
    modulo the gcd of b − c over Φ, and that gcd is a multiple of h.
    """
    return gcd(phi.difference_gcd, triangle(a, 0, 1, 2)) if len(a) >= 3 else 0


@dataclass(frozen=True)
class TriangleIndex:
    """h = Σ c·t(i,j,k) over the pairs (c, (i, j, k)) of `recipe`."""

    h: int
    recipe: tuple[tuple[int, Triple], ...]


def triangles_dividing(a: Matrix, goal: int) -> TriangleIndex:
    """A divisor of `goal`, written as a combination of few triangles through the point 0.

    `goal` must be a multiple of h(A). The result's field `h` holds the divisor, so it is h(A) when
    that is the goal. A single triangle is preferred, since it makes a shorter certificate.
    """
    if not goal:
        return TriangleIndex(0, ())
    for j, k in combinations(range(1, min(len(a), _POINTS_TRIED)), 2):
        t = triangle(a, 0, j, k)
        if divides(t, goal):
            return TriangleIndex(abs(t), ((t // abs(t), (0, j, k)),))
    g, triples = 0, []
    for j, k in combinations(range(1, len(a)), 2):
        if divides(g, goal):
            break
        lower = gcd(g, triangle(a, 0, j, k))
        if lower != g:
            g = lower
            triples.append((0, j, k))
    _, coefficients = bezout_all([triangle(a, *triple) for triple in triples])
    return TriangleIndex(g, tuple((c, t) for c, t in zip(coefficients, triples) if c))


def triangle_index(matrix: object) -> TriangleIndex:
    """The gcd h of the triangles, with a combination of triangles that equals it."""
    a = exact(matrix)
    return triangles_dividing(a, triangle_gcd(a, gather_boxes(a).lattice))


def check_triangle_index(matrix: object, witness: TriangleIndex) -> None:
    """Check that the recipe makes h, and that h divides each t(0,j,k).

    That is enough, since every other triangle is a sum of three of those.
    """
    a, witness = exact(matrix), well_formed(witness, TriangleIndex)
    require_points(len(a), *(triple for _, triple in witness.recipe))
    made = sum(c * triangle(a, *triple) for c, triple in witness.recipe)
    require(made == witness.h >= 0, "the named triangles do not add up to h")
    for j, k in combinations(range(len(a)), 2):
        require(divides(witness.h, triangle(a, 0, j, k)), f"h does not divide t(0,{j},{k})")
