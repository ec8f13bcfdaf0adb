"""The local lattice Λ* and its test vector (section 4.3, Theorem 4.5 and Proposition 4.14).

Λ* is spanned by one vector (1, s_r, A_rr, d_r⁺, d_r⁻, e_r⁺, e_r⁻) for each point r, by 2 in the
parity coordinate, and by Φ in the last two. bal(A) is the least positive multiple of the test
vector, the same data for Ā, that lies in Λ*. For n ≤ 3 the last two coordinates are dropped.

`necessity` and `sufficiency` hold the two directions, for this lattice and the special ones.
"""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction
from operator import mul

from ..algebra.lattice import LeastMultiple, Vector, least_multiple, order_of, span
from ..algebra.matrix import AnyMatrix, Entries
from ..algebra.pairs import Pair, PairLattice
from ..errors import require
from ..objects import exact
from .local_data import defined_columns, defined_relations, has_lattice
from .parity import parity_vector
from .primitivity import gather_boxes
from .triangles import triangle_gcd
from .witness_types import require_order, well_formed

__all__ = [
    "LeastMultiple",
    "LocalLattice",
    "check_local_index",
    "check_local_lattice",
    "local_index",
    "local_lattice",
]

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


def lattice_of(
    vectors: Iterable[Vector], phi: PairLattice, n: int, trace: int, off: int
) -> LocalLattice:
    """From the points' vectors, for a matrix of order n with these sums on and off its diagonal."""
    others, width = max(1, n - 1), 7 if n >= 4 else 5
    relations = [(0, 2, 0, 0, 0, 0, 0)[:width], *[(0, 0, 0, 0, 0, b, c) for b, c in phi.basis]]
    test = (n * others, 0, trace * others, off * others, off * others, off, off)[:width]
    return LocalLattice(COORDINATES[:width], tuple(vectors), tuple(relations), test, n * others)


def point_vectors(a: AnyMatrix, phi: PairLattice, h: int) -> Iterator[Vector]:
    n = len(a)
    columns = [[1] * n, parity_vector(a, h), a.diagonal, a.out_sums, a.in_sums]
    if n >= 4:
        pairs = [potential_pair(a, *triple) for triple in ((0, 1, 2), (1, 0, 2), (2, 1, 0))]
        pairs += [potential_pair(a, r, 1, 2) for r in range(3, n)]
        # Reduced, the vectors of points with equal degrees are often equal, and count once.
        columns += map(list, zip(*map(phi.reduced, pairs)))
    return zip(*columns)


def general_lattice(a: AnyMatrix, phi: PairLattice, h: int) -> LocalLattice:
    return lattice_of(point_vectors(a, phi, h), phi, len(a), sum(a.diagonal), sum(a.out_sums))


def local_lattice(matrix: object) -> LocalLattice:
    """Λ* for any square matrix: of dimension 7, or 5 when n ≤ 3."""
    a = exact(matrix)
    phi = gather_boxes(a).lattice
    return general_lattice(a, phi, triangle_gcd(a, phi))


def well_formed_lattice(lattice: LocalLattice) -> LocalLattice:
    lattice = well_formed(lattice, LocalLattice, "the lattice")
    widths = set(map(len, (lattice.coordinates, lattice.test, *lattice.generators)))
    require(len(widths) == 1, "a vector of the lattice has not one entry for each coordinate")
    require(lattice.denominator > 0, "the denominator of the test vector is not positive")
    return lattice


def check_local_lattice(matrix: object, lattice: LocalLattice) -> None:
    """This is the local lattice of the matrix, or one of its special ones. It takes O(n³) steps."""
    a, lattice = exact(matrix), well_formed_lattice(lattice)
    names, relations = lattice.coordinates, span(lattice.relations)
    require(has_lattice(a, names), "the matrix has no local lattice with these coordinates")
    require_order(len(a), lattice.vectors)
    require(
        relations.basis == span(defined_relations(a, names)).basis,
        "the relations span another lattice",
    )
    columns, test = zip(*defined_columns(a, names))
    for r, vector in enumerate(lattice.vectors):
        gap = [x - column[r] for x, column in zip(vector, columns)]
        require(gap in relations, f"point {r} has another vector")
    stated = tuple(Fraction(x, lattice.denominator) for x in lattice.test)
    require(stated == test, "the matrix has another test vector")


def local_index(lattice: LocalLattice) -> LeastMultiple:
    """The least multiple of the test vector in the lattice, as `.order`, with its witnesses."""
    return least_multiple(lattice.generators, lattice.test, lattice.denominator)


def check_local_index(lattice: LocalLattice, witness: LeastMultiple) -> None:
    """Confirm both halves by multiplication alone. `check_local_lattice` ties them to a matrix."""
    lattice, witness = well_formed_lattice(lattice), well_formed(witness, LeastMultiple)
    generators, used = lattice.generators, dict(witness.coefficients)
    require(witness.order > 0 and witness.modulus > 0, "the order or the modulus is not positive")
    require(len(witness.weights) == len(lattice.test), "not one weight for each coordinate")
    known = used.keys() & range(len(generators))
    require(len(known) == len(witness.coefficients), "a generator repeats or does not exist")
    test = [Fraction(x, lattice.denominator) for x in lattice.test]
    for j, entry in enumerate(test):
        reached = sum(c * generators[i][j] for i, c in used.items())
        require(reached == witness.order * entry, f"the coefficients miss in coordinate {j}")
    for i, generator in enumerate(generators):
        value = sum(map(mul, witness.weights, generator))
        require(value % witness.modulus == 0, f"the dual vector is not an integer on generator {i}")
    forced = Fraction(sum(map(mul, witness.weights, test)), witness.modulus).denominator
    require(forced == witness.order, "the dual vector does not rule out a smaller multiple")


def point_coefficients(lattice: LocalLattice, witness: LeastMultiple) -> dict[int, int]:
    """The C_r that are not zero."""
    skip = len(lattice.relations)
    return {i - skip: c for i, c in witness.coefficients if i >= skip}


def projected_order(lattice: LocalLattice, kept: Sequence[int]) -> int:
    """The least multiple when only these coordinates count. It divides the index."""
    test, *generators = (tuple([v[j] for j in kept]) for v in (lattice.test, *lattice.generators))
    return order_of(generators, test, lattice.denominator)
