"""Bad triples and the parity vector s (section 4.2).

A triple is bad if its t is an odd multiple of h; when h = 0 none is. s_r is the number of bad
triples that hold r, modulo 2.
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
    """For each r, the sum of the triangles through r, up to an even multiple of h.

    That is T + (n − 3)·Σ_k t(0,r,k), where T sums t(0,j,k) over j < k: see docs/certificate.md.
    """
    n, first = len(a), a[0]
    skew = [first[j] - a[j][0] for j in range(n)]
    net = [out - into for out, into in zip(a.out_sums, a.in_sums)]
    at_zero = 2 * a.upper_sum() - sum(a.out_sums)
    at_zero += sum([s * (n - 2 * j - 1) for j, s in enumerate(skew)])
    return [at_zero + (n - 3) * (n * s + flow - net[0]) for s, flow in zip(skew, net)]


def parity_vector(a: AnyMatrix, h: int) -> list[int]:
    return [total // h % 2 for total in triangle_totals(a)] if h else [0] * len(a)


@dataclass(frozen=True)
class Parity:
    triangles: TriangleIndex
    vector: tuple[int, ...]


def parity(matrix: object) -> Parity:
    """s(A), in O(n²) steps."""
    a = exact(matrix)
    triangles = triangle_index(a)
    return Parity(triangles, tuple(parity_vector(a, triangles.h)))


def bad_triples(matrix: object) -> tuple[Triple, ...]:
    """All bad triples, by the paper's test ν₂(t) < 1 + ν₂(h). It takes O(n³) steps."""
    a = exact(matrix)
    least = valuation(2, triangle_index(a).h)
    if least is None:
        return ()
    triples = combinations(range(len(a)), 3)
    return tuple(t for t in triples if valuation(2, triangle(a, *t)) == least)


def parity_by_counting(a: Matrix, h: int) -> tuple[int, ...]:
    """Count the bad triples at each point, one triple at a time."""
    counts = [0] * len(a)
    for triple in combinations(range(len(a)), 3):
        if h and triangle(a, *triple) % (2 * h):
            for r in triple:
                counts[r] ^= 1
    return tuple(counts)


def check_parity(matrix: object, witness: Parity) -> None:
    a, witness = exact(matrix), well_formed(witness, Parity)
    check_triangle_index(a, witness.triangles)
    counted = parity_by_counting(a, witness.triangles.h)
    require(counted == witness.vector, "the vector is not the parity of the bad triples")
