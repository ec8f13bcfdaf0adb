"""The index of primitivity k and the primitivity lattice Φ (section 3.1 and section 4.1).

For distinct points i, j, k, l, the combination A − A^(i j) − A^(k l) + A^(i j)(k l) is called a
*box*. It has one pair of entries at (i, k) and (j, l), the negative of that pair at (j, k) and
(i, l), and zeros elsewhere. The pair is

    box(i,j;k,l) = (A_ik − A_jk − A_il + A_jl,  A_ki − A_kj − A_li + A_lj).

These pairs generate the lattice Φ ⊆ ℤ², which is closed under the *swap* (b, c) ↦ (c, b). If A is
symmetric, then Φ = ⟨(k, k)⟩ for an integer k ≥ 0, the *index of primitivity*, and A is *primitive*
if k = 1. For n ≤ 3 there are no boxes, and Φ = {0}.

There are about n⁴ boxes, but the O(n²) of `generating_boxes` are enough to generate Φ.
docs/mathematics/method.md has the proof. In code the fourth point is called m, because the letter
l looks like the digit 1.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import permutations
from operator import sub

from ..algebra.matrix import Entries, Matrix, Stored
from ..algebra.pairs import Pair, PairLattice, Shape
from ..errors import InvalidInput, require
from ..objects import exact
from .witness_types import require_points, well_formed

__all__ = [
    "PrimitivityLattice",
    "check_index_of_primitivity",
    "check_primitivity_lattice",
    "index_of_primitivity",
    "primitivity_lattice",
]

# The points (i, j, k, l) at which a box is taken.
Source = tuple[int, int, int, int]


def box(a: Entries, i: int, j: int, k: int, m: int) -> Pair:
    """The pair box(i,j;k,m): the alternating sum on rows i, j and columns k, m, of A and of Aᵀ."""
    ri, rj, rk, rm = a[i], a[j], a[k], a[m]
    return ri[k] - rj[k] - ri[m] + rj[m], rk[i] - rk[j] - rm[i] + rm[j]


def border_boxes(p: int, q: int, r: int, others: list[int]) -> Iterator[Source]:
    """The O(n) further boxes that, together with all box(x,p;y,q), generate Φ.

    `r` is any third point, and `others` lists the remaining points.
    """
    for y in others:
        yield q, p, y, r
        yield y, r, p, q
    yield q, r, p, others[0]


def generating_boxes(a: Matrix) -> Iterator[Source]:
    """The points of enough boxes to generate Φ, together with their swaps.

    They are the boxes box(x,0;y,1), without repeated values for each x, and the `border_boxes`.
    """
    if len(a) < 4:
        return
    n, columns = len(a), a.columns
    for x in range(2, n):
        # box(x,0;y,1) depends on y only through these differences: one y for each will do.
        keys = list(zip(map(sub, a[x], a[0]), map(sub, columns[x], columns[0]), strict=True))
        found = dict(zip(keys[2:x], range(2, x)))
        found.update(zip(keys[x + 1 :], range(x + 1, n)))
        for y in found.values():
            yield x, 0, y, 1
    yield from border_boxes(0, 1, 2, list(range(3, n)))


@dataclass(frozen=True)
class PrimitivityLattice:
    """Φ, with a few boxes (i, j, k, l) that generate it together with their swaps."""

    lattice: PairLattice
    sources: tuple[Source, ...]

    @property
    def basis(self) -> tuple[Pair, ...]:
        return self.lattice.basis

    @property
    def shape(self) -> Shape:
        return self.lattice.shape


_EVERYTHING, _PRIMITIVE = PairLattice(1, 0, 1), PairLattice(1, 1, 0)


def is_largest(lattice: PairLattice, a: Stored) -> bool:
    """Whether Φ can be no larger than this lattice: ℤ², or ⟨(1, 1)⟩ for a symmetric matrix."""
    return lattice == _EVERYTHING or (lattice == _PRIMITIVE and a.symmetric)


def gather_boxes(a: Matrix) -> PrimitivityLattice:
    """Find Φ for an exact matrix. Keep the boxes that enlarge it, until it can grow no more."""
    lattice, sources = PairLattice(), []
    for source in generating_boxes(a):
        value = box(a, *source)
        if value not in lattice:
            lattice = lattice.joined(value)
            sources.append(source)
            if is_largest(lattice, a):
                break
    return PrimitivityLattice(lattice, tuple(sources))


def primitivity_lattice(matrix: object) -> PrimitivityLattice:
    """The lattice Φ of a matrix. Here is the matrix of Example 4.6.

    >>> primitivity_lattice([[0, 1, 4, 1], [0, 0, 0, 1], [0, 3, 0, 3], [1, 5, 1, 0]]).basis
    ((4, 1), (1, 4))
    """
    return gather_boxes(exact(matrix))


def phi_by_residues(a: Matrix) -> PairLattice:
    """Φ by a method independent of `gather_boxes`. Only the checks use this.

    Choose potentials p and q so that A_ij = p_i + q_j on a spanning tree between the rows and the
    columns, and likewise for Aᵀ. The *residue* at (i, j) is the pair (A_ij, A_ji) less those sums.
    Each residue is a signed sum of boxes. Potentials cancel in a box, so each box is also a signed
    sum of residues. Hence the residues generate Φ.
    """
    n, phi, sides = len(a), PairLattice(), []
    if n < 4:
        return phi
    for b in (a, a.columns):
        p = [0, b[1][2] - b[0][2], *(row[1] - b[0][1] for row in b[2:])]
        q = [b[1][0] - p[1], *b[0][1:]]
        sides.append([b[i][j] - p[i] - q[j] for i, j in permutations(range(n), 2)])
    for residue in zip(*sides):
        if residue not in phi:
            phi = phi.joined(residue)
    return phi


def check_primitivity_lattice(matrix: object, witness: PrimitivityLattice) -> None:
    """Check that the named boxes generate the lattice, and that it holds every other box."""
    a, witness, made = exact(matrix), well_formed(witness, PrimitivityLattice), PairLattice()
    require_points(len(a), *witness.sources)
    for source in witness.sources:
        made = made.joined(box(a, *source))
    require(made == witness.lattice, "the named boxes do not generate the stated lattice")
    require(made == phi_by_residues(a), "a box lies outside the stated lattice")


def symmetric_matrix(matrix: object, loops: bool = True) -> Matrix:
    """The caller's matrix, if it meets the hypotheses of section 3.

    It must be symmetric and have order at least 4. Unless `loops` is true, its diagonal must be 0.
    """
    a = exact(matrix, 4)
    if not a.symmetric:
        raise InvalidInput("this statement needs a symmetric matrix")
    if not loops and any(a.diagonal):
        raise InvalidInput("this statement needs a multigraph without loops: a zero diagonal")
    return a


def index_of_primitivity(matrix: object) -> int:
    """The index of primitivity k of a symmetric matrix. For the 4-cycle it is 2.

    >>> index_of_primitivity([[0, 1, 0, 1], [1, 0, 1, 0], [0, 1, 0, 1], [1, 0, 1, 0]])
    2
    """
    return gather_boxes(symmetric_matrix(matrix)).lattice.a


def check_index_of_primitivity(matrix: object, k: int, witness: PrimitivityLattice) -> None:
    """Check that the witness is the Φ of this symmetric matrix, and that (k, k) generates it."""
    check_primitivity_lattice(symmetric_matrix(matrix), witness)
    require(witness.lattice.a == well_formed(k, int, "k"), "Φ is not generated by (k, k)")
