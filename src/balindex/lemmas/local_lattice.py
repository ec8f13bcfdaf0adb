"""The local lattice Λ* and its test vector (section 4.3).

Each point r of A has a vector (1, s_r, A_rr, d_r⁺, d_r⁻, e_r⁺, e_r⁻), where

    s_r           is the parity of the bad triples at r, as in `parity`;
    d_r⁺, d_r⁻    are the sums of row r and of column r, off the diagonal;
    e_r⁺, e_r⁻    are the *potentials* of r, as in `potential_pair` below.

Λ* is spanned by these vectors and by the *relations*: 2 in the parity coordinate, and the lattice Φ
of `primitivity` in the last two. For n ≤ 3 the last two coordinates are dropped.

The *test vector* is the vector that any point has in Ā, the average of the copies of A. The paper's
main result is that bal(A) is the least positive C for which C times the test vector lies in Λ*.
`necessity` and `sufficiency` hold the two directions, for this lattice and for those of
`special_lattices`.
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
    """A local lattice, which the `relations` and the points' `vectors` generate.

    `coordinates` names the coordinates. The test vector is `test` divided by `denominator`.
    """

    coordinates: tuple[str, ...]
    vectors: tuple[Vector, ...]
    relations: tuple[Vector, ...]
    test: Vector
    denominator: int

    @property
    def generators(self) -> tuple[Vector, ...]:
        return self.relations + self.vectors


def potential_pair(a: Entries, r: int, j: int, k: int) -> Pair:
    """The potentials (e_r⁺, e_r⁻) = (A_rj + A_kr − A_kj, A_jr + A_rk − A_jk).

    Modulo Φ, this pair is the same for all distinct j and k other than r.
    """
    rr, rj, rk = a[r], a[j], a[k]
    return rr[j] + rk[r] - rk[j], rj[r] + rr[k] - rj[k]


def lattice_of(
    vectors: Iterable[Vector], phi: PairLattice, n: int, trace: int, off: int
) -> LocalLattice:
    """Λ* from the points' vectors and Φ, for a matrix of order n.

    `trace` and `off` are the sums of the entries on and off the diagonal. They give the test
    vector.
    """
    others, width = max(1, n - 1), 7 if n >= 4 else 5
    relations = [(0, 2, 0, 0, 0, 0, 0)[:width], *[(0, 0, 0, 0, 0, b, c) for b, c in phi.basis]]
    test = (n * others, 0, trace * others, off * others, off * others, off, off)[:width]
    return LocalLattice(COORDINATES[:width], tuple(vectors), tuple(relations), test, n * others)


def point_vectors(a: AnyMatrix, phi: PairLattice, h: int) -> Iterator[Vector]:
    """The vector of each point, in order. `h` is the gcd of the triangles."""
    n = len(a)
    columns = [[1] * n, parity_vector(a, h), a.diagonal, a.out_sums, a.in_sums]
    if n >= 4:
        pairs = [potential_pair(a, *triple) for triple in ((0, 1, 2), (1, 0, 2), (2, 1, 0))]
        pairs += [potential_pair(a, r, 1, 2) for r in range(3, n)]
        # Once the potentials are reduced modulo Φ, points with equal degrees often have equal
        # vectors, which leaves fewer distinct generators.
        columns += map(list, zip(*map(phi.reduced, pairs)))
    return zip(*columns)


def general_lattice(a: AnyMatrix, phi: PairLattice, h: int) -> LocalLattice:
    """Λ* for a matrix whose Φ and h are already known."""
    return lattice_of(point_vectors(a, phi, h), phi, len(a), sum(a.diagonal), sum(a.out_sums))


def local_lattice(matrix: object) -> LocalLattice:
    """Λ* for any square matrix. It has 7 coordinates, or 5 when n ≤ 3.

    >>> lattice = local_lattice([[0, 1, 4, 1], [0, 0, 0, 1], [0, 3, 0, 3], [1, 5, 1, 0]])
    >>> lattice.test, lattice.denominator
    ((12, 0, 0, 60, 60, 20, 20), 12)
    >>> local_index(lattice).order
    3
    """
    a = exact(matrix)
    phi = gather_boxes(a).lattice
    return general_lattice(a, phi, triangle_gcd(a, phi))


def well_formed_lattice(lattice: LocalLattice) -> LocalLattice:
    """Check a lattice's types, lengths and denominator, and return its well-formed copy."""
    lattice = well_formed(lattice, LocalLattice, "the lattice")
    widths = set(map(len, (lattice.coordinates, lattice.test, *lattice.generators)))
    require(len(widths) == 1, "a vector of the lattice has not one entry for each coordinate")
    require(lattice.denominator > 0, "the denominator of the test vector is not positive")
    return lattice


def check_local_lattice(matrix: object, lattice: LocalLattice) -> None:
    """Check, in O(n³) steps, that this is the matrix's local lattice or one of its special ones."""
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
    """The least C > 0 that takes the test vector into the lattice, as `.order`, with evidence."""
    return least_multiple(lattice.generators, lattice.test, lattice.denominator)


def check_local_index(lattice: LocalLattice, witness: LeastMultiple) -> None:
    """Check that the coefficients reach the multiple, and that the dual vector rules out less.

    This takes only multiplication. It sees no matrix: `check_local_lattice` ties the lattice to
    one.
    """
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
    """Map each point r to the coefficient C_r of its vector in the witness, where that is not 0."""
    skip = len(lattice.relations)
    return {i - skip: c for i, c in witness.coefficients if i >= skip}


def projected_order(lattice: LocalLattice, kept: Sequence[int]) -> int:
    """The least multiple when only the `kept` coordinates count. It divides the index."""
    test, *generators = (tuple([v[j] for j in kept]) for v in (lattice.test, *lattice.generators))
    return order_of(generators, test, lattice.denominator)
