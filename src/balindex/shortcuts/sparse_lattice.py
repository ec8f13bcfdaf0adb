"""The local lattice of a sparse or padded matrix, without writing out its n² entries.

This serves `uncertified_index`. It takes O(n + m) steps in Python's integers for a sparse matrix
with m entries, and isolated points that pad a matrix cost nothing. docs/mathematics/method.md has
the proofs.
"""

from collections.abc import Iterator
from heapq import nsmallest
from itertools import chain, islice

from ..algebra.matrix import AnyMatrix, Matrix, SparseMatrix
from ..lemmas.local_lattice import LocalLattice, lattice_of, point_vectors
from ..lemmas.primitivity import Source, border_boxes, generating_boxes, lattice_of_boxes
from ..lemmas.triangles import triangle_gcd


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
    near = {*a[p], *a[q], *(x for x, row in a.rows.items() if p in row or q in row)} - {p, q}
    far = [x for x in rest if x not in near]
    # Far vertices that are not adjacent all make one and the same box.
    apart = ((x, y) for x in far for y in far if x != y and not a[x][y] and not a[y][x])
    adjacent = ((x, y) for x, y, _ in a.cells() if x not in (p, q, y) and y not in (p, q))
    touching = ((x, y) for x in near for y in rest if x != y)
    for x, y in chain(islice(apart, 1), adjacent, touching):
        yield x, p, y, q
        yield y, p, x, q
    yield from border_boxes(p, q, rest[0], rest[1:])


def padded_lattice(a: AnyMatrix, n: int) -> LocalLattice:
    """The local lattice of A, with isolated points added up to order n.

    Only the test vector depends on n. So if n > len(a), then A must already end in three or four
    isolated points, and have an order of the same parity as n: see `algebra.matrix.Padded`.
    """
    boxes = generating_boxes(a) if isinstance(a, Matrix) else sparse_boxes(a)
    phi = lattice_of_boxes(a, boxes).lattice
    vectors = point_vectors(a, phi, triangle_gcd(a, phi))
    return lattice_of(vectors, phi, n, sum(a.diagonal), sum(a.out_sums))
