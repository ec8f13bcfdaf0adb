"""Bad triples and the parity vector s (section 4.2).

`triangles` defines the triangle t(i,j,k) on three points, and the gcd h of all triangles. A triple
of points is *bad* if its triangle is an odd multiple of h. When h = 0, no triple is bad. The parity
s_r is the number of bad triples that contain the point r, modulo 2.
"""

from dataclasses import dataclass
from itertools import combinations

from ..algebra.integers import valuation
from ..algebra.matrix import AnyMatrix, Matrix
from ..errors import require
from ..objects import exact
from .triangles import TriangleIndex, Triple, check_triangle_index, triangle, triangle_index
from .witness_types import well_formed

__all__ = ["Parity", "bad_triples", "check_parity", "parity"]


def triangle_totals(a: AnyMatrix) -> list[int]:
    """For each point r, the sum of the triangles through r, up to an even multiple of h.

    The formula is T + (n − 3)·Σ_k t(0,r,k), where T sums t(0,j,k) over j < k.
    docs/mathematics/certificate.md proves it. Both sums come from the line sums of A, without a
    loop over triples.
    """
    n, first = len(a), a[0]
    skew = [first[j] - a[j][0] for j in range(n)]
    net = [out - into for out, into in zip(a.out_sums, a.in_sums)]
    at_zero = 2 * a.upper_sum() - sum(a.out_sums)
    at_zero += sum([s * (n - 2 * j - 1) for j, s in enumerate(skew)])
    return [at_zero + (n - 3) * (n * s + flow - net[0]) for s, flow in zip(skew, net)]


def parity_vector(a: AnyMatrix, h: int) -> list[int]:
    """The vector s, for a matrix whose h is already known."""
    return [total // h % 2 for total in triangle_totals(a)] if h else [0] * len(a)


@dataclass(frozen=True)
class Parity:
    """The parity vector s, with the evidence for the h on which it depends."""

    triangles: TriangleIndex
    vector: tuple[int, ...]


def parity(matrix: object) -> Parity:
    """The parity vector of the matrix, in O(n²) steps. Here is the matrix of Example 4.6.

    >>> parity([[0, 1, 4, 1], [0, 0, 0, 1], [0, 3, 0, 3], [1, 5, 1, 0]]).vector
    (1, 0, 1, 0)
    """
    a = exact(matrix)
    triangles = triangle_index(a)
    return Parity(triangles, tuple(parity_vector(a, triangles.h)))


def bad_triples(matrix: object) -> tuple[Triple, ...]:
    """All bad triples, in O(n³) steps.

    This uses the paper's test ν₂(t) < 1 + ν₂(h), where ν₂ is the exponent of 2 in a number.
    """
    a = exact(matrix)
    least = valuation(2, triangle_index(a).h)
    if least is None:
        return ()
    triples = combinations(range(len(a)), 3)
    return tuple(t for t in triples if valuation(2, triangle(a, *t)) == least)


def parity_by_counting(a: Matrix, h: int) -> tuple[int, ...]:
    """The vector s by its definition, one triple at a time. Only the checks use this."""
    counts = [0] * len(a)
    for triple in combinations(range(len(a)), 3):
        if h and triangle(a, *triple) % (2 * h):
            for r in triple:
                counts[r] ^= 1
    return tuple(counts)


def check_parity(matrix: object, witness: Parity) -> None:
    """Check h, and then count the bad triples at each point."""
    a, witness = exact(matrix), well_formed(witness, Parity)
    check_triangle_index(a, witness.triangles)
    counted = parity_by_counting(a, witness.triangles.h)
    require(counted == witness.vector, "the vector is not the parity of the bad triples")
