"""The local lattice of a sparse or padded matrix, without writing out its n² entries.

This serves `uncertified_index`. It takes O(n + m) steps in Python's integers for a sparse matrix
with m entries, and isolated points that pad a matrix cost nothing. docs/mathematics/method.md has
the proofs. For most matrices a few boxes give all of Φ, and the rest follows from the line sums.
"""

from collections.abc import Iterable, Iterator
from heapq import nsmallest
from itertools import chain, islice, repeat
from operator import mod, sub

from ..algebra.lattice import Vector, span
from ..algebra.matrix import AnyMatrix, Matrix, SparseMatrix
from ..algebra.pairs import Pair, PairLattice
from ..lemmas.local_lattice import LocalLattice, lattice_of, point_vectors
from ..lemmas.primitivity import Source, border_boxes, gather_boxes
from ..lemmas.triangles import triangle_gcd

_FEW = 64  # the entries, or the points, that are tried before all the others


def _first_boxes(a: SparseMatrix) -> Iterator[Source]:
    """A box through each of a few entries. Most matrices need no others, and these cost nothing."""
    if len(a) >= 4:
        for x, y, _ in islice(a.cells(), _FEW):
            p, q, *_ = (z for z in range(len(a) - 4, len(a)) if z not in (x, y))
            if x != y:
                yield x, p, y, q


def sparse_boxes(a: SparseMatrix) -> Iterator[Source]:
    """Generating boxes for a matrix that is given by its m entries: O(n + m) of them.

    The two points p and q of least degree take the roles that 0 and 1 have in a dense matrix. Their
    neighbours are *near*, and the other points are *far*.
    """
    if len(a) < 4:
        return
    n, degree = len(a), [0] * len(a)
    for i, row in a.rows.items():
        degree[i] += len(row)
        for j in row:
            degree[j] += 1
    p, q = nsmallest(2, range(n), key=degree.__getitem__)
    rest = [x for x in range(n) if x != p and x != q]
    near = {*a.rows.get(p, ()), *a.rows.get(q, ())}
    near = near.union(x for x, row in a.rows.items() if p in row or q in row) - {p, q}
    far = [x for x in rest if x not in near]
    # Far vertices that are not adjacent all make one and the same box.
    apart = ((x, y) for x in far for y in far if x != y and not a[x][y] and not a[y][x])
    adjacent = ((x, y) for x, y, _ in a.cells() if x not in (p, q, y) and y not in (p, q))
    touching = ((x, y) for x in near for y in rest if x != y)
    for x, y in chain(islice(apart, 1), adjacent, touching):
        yield x, p, y, q
        yield y, p, x, q
    yield from border_boxes(p, q, rest[0], rest[1:])


def _box(a: SparseMatrix, i: int, j: int, k: int, m: int) -> Pair:
    """`lemmas.primitivity.box`, read straight from the stored rows, which is much quicker."""
    row = a.rows.get
    ri, rj, rk, rm = row(i, {}), row(j, {}), row(k, {}), row(m, {})
    return (
        ri.get(k, 0) - rj.get(k, 0) - ri.get(m, 0) + rj.get(m, 0),
        rk.get(i, 0) - rk.get(j, 0) - rm.get(i, 0) + rm.get(j, 0),
    )


def _holds_every_pair(phi: PairLattice, a: SparseMatrix) -> bool:
    """Whether the lattice is kℤ², or ⟨(k, k)⟩, and has each pair (A_ij, A_ji) with i ≠ j.

    Every box and every pair of potentials is a signed sum of such pairs, so it has those too.
    """
    k = phi.a
    if not (k and (phi == PairLattice(k, 0, k) or (phi == PairLattice(k, k, 0) and a.symmetric))):
        return False
    return k == 1 or not any(
        value % k and i != j for i, row in a.rows.items() for j, value in row.items()
    )


def _phi(a: SparseMatrix) -> tuple[PairLattice, bool]:
    """Φ, and whether it holds every pair. Once it does, no further box is looked at."""
    phi = PairLattice()
    for source in chain(_first_boxes(a), sparse_boxes(a)):
        if (value := _box(a, *source)) not in phi:
            phi = phi.joined(value)
            if _holds_every_pair(phi, a):
                return phi, True
    return phi, False


def _spanning(*columns: Iterable[int]) -> Iterator[Vector]:
    """Vectors, usually few, that span the same lattice as the rows (1, x, y, ...) of these columns.

    If the first rows span a multiple m of a unit vector, then that coordinate of the other rows
    matters only modulo m.
    """
    rests = list(map(iter, columns))
    first = [(1, *row) for row in islice(zip(*rests), _FEW)]
    lattice = span(first)
    for c, rest in enumerate(rests):
        if unit := lattice.coordinates([int(k == c + 1) for k in range(len(rests) + 1)]):
            rests[c] = map(mod, rest, repeat(unit[0]))
    return chain(first, ((1, *row) for row in dict.fromkeys(zip(*rests))))


def _vectors_from_sums(a: AnyMatrix, h: int) -> Iterator[Vector]:
    """Vectors that may stand for those of the points, if Φ holds every pair.

    The potentials are then 0 modulo Φ. Either h = 0, or h divides every entry off the diagonal, so
    that the signs of these entries do not matter modulo 2h. The triangles through r hold each entry
    at r just n − 2 times, and each other entry once. So modulo 2h they add up to the sum of all the
    entries plus (n − 3)(d_r⁺ − d_r⁻). That makes the parity linear in the other coordinates.
    """
    n, off = len(a), sum(a.out_sums)
    for _, loop, out, net in _spanning(a.diagonal, a.out_sums, map(sub, a.out_sums, a.in_sums)):
        parity = (off + (n - 3) * net) // h % 2 if h else 0
        yield 1, parity, loop, out, out - net, 0, 0


def padded_lattice(a: AnyMatrix, n: int) -> LocalLattice:
    """The local lattice of A, with isolated points added up to order n.

    Only the test vector depends on n. So if n > len(a), then A must already end in three or four
    isolated points, and have an order of the same parity as n: see `algebra.matrix.Padded`.
    """
    phi, holds_all = (gather_boxes(a).lattice, False) if isinstance(a, Matrix) else _phi(a)
    h = triangle_gcd(a, phi)
    vectors = _vectors_from_sums(a, h) if holds_all else point_vectors(a, phi, h)
    return lattice_of(vectors, phi, n, sum(a.diagonal), sum(a.out_sums))
