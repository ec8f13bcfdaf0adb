"""The local lattice Λ* and its test vector (section 4.3, Theorem 4.5 and Proposition 4.14).

Λ* is spanned by one vector (1, s_r, A_rr, d_r⁺, d_r⁻, e_r⁺, e_r⁻) for each point r, by 2 in the
parity coordinate, and by Φ in the last two. bal(A) is the least positive multiple of the test
vector, the same data for Ā, that lies in Λ*. For n ≤ 3 the last two coordinates are dropped.

`necessity` and `sufficiency` hold the two directions, for this lattice and the special ones.
"""

from collections.abc import Sequence
from dataclasses import dataclass

from ..algebra.lattice import LeastMultiple, Vector, check_least_multiple, least_multiple, order_of
from ..algebra.matrix import AnyMatrix, Entries
from ..algebra.pairs import Pair, PairLattice
from ..inputs import exact
from .parity import parity_vector
from .primitivity import gather_boxes
from .triangles import triangle_gcd

__all__ = ["LeastMultiple", "LocalLattice", "check_local_index", "local_index", "local_lattice"]

COORDINATES = ("1", "s", "A_rr", "d+", "d-", "e+", "e-")


@dataclass(frozen=True)
class LocalLattice:
    """`vectors` has one generator for each point; the test vector is `test`/`denominator`."""

    coordinates: tuple[str, ...]
    vectors: tuple[Vector, ...]
    relations: tuple[Vector, ...]
    test: Vector
    denominator: int

    @property
    def generators(self) -> tuple[Vector, ...]:
        return self.relations + self.vectors


def potential_pair(a: Entries, r: int, j: int, k: int) -> Pair:
    """(e_r⁺, e_r⁻). Modulo Φ it is the same for all distinct j and k other than r."""
    rr, rj, rk = a[r], a[j], a[k]
    return rr[j] + rk[r] - rk[j], rj[r] + rr[k] - rj[k]


def general_lattice(a: AnyMatrix, phi: PairLattice, h: int) -> LocalLattice:
    n, trace, off = len(a), sum(a.diagonal), sum(a.out_sums)
    others, width = max(1, n - 1), 7 if n >= 4 else 5
    columns = [[1] * n, parity_vector(a, h), a.diagonal, a.out_sums, a.in_sums]
    if n >= 4:
        pairs = [potential_pair(a, *triple) for triple in ((0, 1, 2), (1, 0, 2), (2, 1, 0))]
        pairs += [potential_pair(a, r, 1, 2) for r in range(3, n)]
        # Reduced, the vectors of points with equal degrees are often equal, and count once.
        columns += map(list, zip(*map(phi.reduced, pairs)))
    relations = [(0, 2, 0, 0, 0, 0, 0)[:width], *((0, 0, 0, 0, 0, b, c) for b, c in phi.basis)]
    test = (n * others, 0, trace * others, off * others, off * others, off, off)[:width]
    vectors = tuple(zip(*columns))
    return LocalLattice(COORDINATES[:width], vectors, tuple(relations), test, n * others)


def local_lattice(matrix: object) -> LocalLattice:
    """Λ* for any square matrix: of dimension 7, or 5 when n ≤ 3."""
    a = exact(matrix)
    phi = gather_boxes(a).lattice
    return general_lattice(a, phi, triangle_gcd(a, phi))


def local_index(lattice: LocalLattice) -> LeastMultiple:
    """The least multiple of the test vector in the lattice, as `.order`, with its witnesses."""
    return least_multiple(lattice.generators, lattice.test, lattice.denominator)


def check_local_index(lattice: LocalLattice, witness: LeastMultiple) -> None:
    check_least_multiple(lattice.generators, lattice.test, lattice.denominator, witness)


def point_coefficients(lattice: LocalLattice, witness: LeastMultiple) -> dict[int, int]:
    """The C_r that are not zero."""
    skip = len(lattice.relations)
    return {i - skip: c for i, c in witness.coefficients if i >= skip}


def projected_order(lattice: LocalLattice, kept: Sequence[int]) -> int:
    """The least multiple when only these coordinates count. It divides the index."""
    test, *generators = (tuple([v[j] for j in kept]) for v in (lattice.test, *lattice.generators))
    return order_of(generators, test, lattice.denominator)
