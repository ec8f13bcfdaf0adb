"""The primitivity lattice Φ and the index of primitivity k (sections 3.1 and 4.1).

For distinct i, j, k, l, the combination A − A^(i j) − A^(k l) + A^(i j)(k l) vanishes off those
four points and is fixed by one pair, box(i,j;k,l). All boxes generate Φ ⊆ ℤ². If A is symmetric,
Φ = ⟨(k, k)⟩. For n ≤ 3 there are no boxes, and Φ = {0}.

The O(n²) boxes of `generating_boxes` are enough; docs/method.md has the proof.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from heapq import nsmallest
from itertools import chain, islice, permutations
from operator import sub

from ..algebra.matrix import AnyMatrix, Entries, Matrix, SparseMatrix, Stored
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

Source = tuple[int, int, int, int]


def box(a: Entries, i: int, j: int, k: int, m: int) -> Pair:
    """box(i,j;k,m): the alternating sums over rows i, j and columns k, m, of A and of Aᵀ."""
    ri, rj, rk, rm = a[i], a[j], a[k], a[m]
    return ri[k] - rj[k] - ri[m] + rj[m], rk[i] - rk[j] - rm[i] + rm[j]


def border(p: int, q: int, r: int, others: list[int]) -> Iterator[Source]:
    """The boxes that tie row q and column p to the rest."""
    for y in others:
        yield q, p, y, r
        yield y, r, p, q
    yield q, r, p, others[0]


def _dense_boxes(a: Matrix) -> Iterator[Source]:
    n, columns = len(a), a.columns
    for x in range(2, n):
        # box(x,0;y,1) depends on y only through these differences: one y for each will do.
        keys = list(zip(map(sub, a[x], a[0]), map(sub, columns[x], columns[0]), strict=True))
        found = dict(zip(keys[2:x], range(2, x)))
        found.update(zip(keys[x + 1 :], range(x + 1, n)))
        for y in found.values():
            yield x, 0, y, 1
    yield from border(0, 1, 2, list(range(3, n)))


def _sparse_boxes(a: SparseMatrix) -> Iterator[Source]:
    """The same boxes about the two vertices of least degree, which makes O(n + m) of them."""
    n, degree = len(a), [0] * len(a)
    for i, row in a.rows.items():
        degree[i] += len(row)
        for j in row:
            degree[j] += 1
    p, q = nsmallest(2, range(n), key=degree.__getitem__)
    rest = [x for x in range(n) if x != p and x != q]
    near = {*a[p], *a[q], *(x for x, row in a.rows.items() if p in row or q in row)} - {p, q}
    far = [x for x in rest if x not in near]
    # Far vertices that are not adjacent all make one and the same box.
    apart = ((x, y) for x in far for y in far if x != y and not a[x][y] and not a[y][x])
    adjacent = ((x, y) for x, y, _ in a.cells() if x not in (p, q, y) and y not in (p, q))
    touching = ((x, y) for x in near for y in rest if x != y)
    for x, y in chain(islice(apart, 1), adjacent, touching):
        yield x, p, y, q
        yield y, p, x, q
    yield from border(p, q, rest[0], rest[1:])


def generating_boxes(a: AnyMatrix) -> Iterator[Source]:
    if len(a) < 4:
        return iter(())
    return _dense_boxes(a) if isinstance(a, Matrix) else _sparse_boxes(a)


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
    """No box of this matrix can enlarge it."""
    return lattice == _EVERYTHING or (lattice == _PRIMITIVE and a.symmetric)


def gather_boxes(a: AnyMatrix) -> PrimitivityLattice:
    """Keep the boxes that enlarge the lattice, and stop once it can grow no more."""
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
    """Φ(A)."""
    return gather_boxes(exact(matrix))


def phi_by_residues(a: Matrix) -> PairLattice:
    """Φ for the checks, apart from `gather_boxes`: what potentials leave of the pairs of A.

    Each residue is a sum of boxes. Boxes of potentials cancel, so each box is a sum of residues.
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
    """The named boxes make the lattice, and it holds every other box."""
    a, witness, made = exact(matrix), well_formed(witness, PrimitivityLattice), PairLattice()
    require_points(len(a), *witness.sources)
    for source in witness.sources:
        made = made.joined(box(a, *source))
    require(made == witness.lattice, "the named boxes do not generate the stated lattice")
    require(made == phi_by_residues(a), "a box lies outside the stated lattice")


def symmetric_matrix(matrix: object, loops: bool = True) -> Matrix:
    """The hypothesis of section 3: symmetric, n ≥ 4, and without `loops` a zero diagonal."""
    a = exact(matrix, 4)
    if not a.symmetric:
        raise InvalidInput("this statement needs a symmetric matrix")
    if not loops and any(a.diagonal):
        raise InvalidInput("this statement needs a multigraph without loops: a zero diagonal")
    return a


def index_of_primitivity(matrix: object) -> int:
    """k, for a symmetric matrix. The matrix is primitive if k = 1."""
    return gather_boxes(symmetric_matrix(matrix)).lattice.a


def check_index_of_primitivity(matrix: object, k: int, witness: PrimitivityLattice) -> None:
    check_primitivity_lattice(symmetric_matrix(matrix), witness)
    require(witness.lattice.a == well_formed(k, int, "k"), "Φ is not generated by (k, k)")
