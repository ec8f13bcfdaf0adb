"""The local lattice of a `CompressedMatrix`, in O(n + m) steps of NumPy for m stored entries.

`lemmas.local_lattice` defines the lattice. Here the two points of least degree, p and q, take the
roles that 0 and 1 have there. Their few neighbours are *near*, and all other points are *far*. Far
points behave alike, so a few of them stand for all. docs/mathematics/method.md proves that the
boxes and the points which are taken here span what all of them span.

Only boxes and plain sums of entries are computed in 64 bits. No entry stands twice in those, or
more than four times in a box at repeated points, which is computed and then discarded. So nothing
overflows, by the bound in `algebra.compressed`. All else is in Python's integers.

This module imports NumPy, so import it only when it is needed.
"""

from collections.abc import Iterator
from typing import cast

import numpy as np
from numpy.typing import NDArray

from ..algebra.compressed import Column, CompressedMatrix, CompressedRow
from ..algebra.lattice import Vector
from ..algebra.matrix import Stored
from ..algebra.pairs import PairLattice
from ..lemmas.local_lattice import LocalLattice, lattice_of, potential_pair
from ..lemmas.primitivity import border_boxes, box, is_largest
from ..lemmas.triangles import triangle_gcd
from .array_span import enlarging

# Cells are taken this many at a time, so that the work stays in the cache and can stop early.
_CELLS_AT_ONCE = 2**16


class _Partition:
    """The points of the matrix `a`, divided into p, q, the `near` points and the `far` points."""

    def __init__(self, a: CompressedMatrix) -> None:
        degrees = np.diff(a.rows.indptr).astype(np.int64) + np.diff(a.columns.indptr)
        self.a, self.p = a, int(degrees.argmin())
        degrees[self.p] = 2 * len(a) + 1
        self.q = int(degrees.argmin())
        self.is_far = self.non_neighbours(self.p) & self.non_neighbours(self.q)
        others = np.flatnonzero(~self.is_far)
        self.near = others[(others != self.p) & (others != self.q)]
        self.far = np.flatnonzero(self.is_far)

    def non_neighbours(self, x: int) -> NDArray[np.bool_]:
        """A mask of the points that are not x, and are joined to x in neither direction."""
        found = np.ones(len(self.a), bool)
        found[x] = found[self.a[x].places] = found[self.a.column(x).places] = False
        return found

    def non_adjacent_pairs(self) -> Iterator[tuple[int, Column]]:
        """Yield a point x and an array of points y that are not joined to it.

        Far points are all alike. So each near x comes with its near non-neighbours and just one far
        one, and just one pair of far points follows.
        """
        for x in self.near.tolist():
            free = self.non_neighbours(x)
            far = free & self.is_far
            first = far.argmax(0, keepdims=True)
            yield x, np.concatenate([self.near[free[self.near]], first[far[first]]])
        for x in map(int, self.far):
            far = self.non_neighbours(x) & self.is_far
            if far.any():
                yield x, far.argmax(0, keepdims=True)
                return

    def _dense_line(self, line: CompressedRow, less: int = 0) -> Column:
        """A row or a column with its zeros written out, and with `less` taken from each entry."""
        values = np.full(len(self.a), -less, np.int64)
        values[line.places] += line.values
        return values

    def boxes(self) -> Iterator[list[Column]]:
        """Yield the boxes box(x,p;y,q) in batches, for the pairs above and for all stored cells.

        A batch has one column for each of the two entries of a box. For a symmetric matrix they
        would be equal, so it has only one.
        """
        a, p, q = self.a, self.p, self.q
        sides = [(self._dense_line(a.column(q), a[p][q]), self._dense_line(a[p]))]
        entries = [a.rows.data]
        if not a.symmetric:
            sides.append((self._dense_line(a[q], a[q][p]), self._dense_line(a.column(p))))
        for x, ys in self.non_adjacent_pairs():
            yield [-u[x] - v[ys] for u, v in sides]
        if not a.symmetric:
            entries.append(a.transposed_values())
        for start in range(0, a.rows.nnz, _CELLS_AT_ONCE):
            part = slice(start, start + _CELLS_AT_ONCE)
            xs, ys = a.row_indices[part], a.rows.indices[part]
            distinct = (xs != ys) & (xs != p) & (xs != q) & (ys != p) & (ys != q)
            # Multiplying by the mask turns a box at repeated points into 0.
            yield [
                (values[part] - u.take(xs) - v.take(ys)) * distinct
                for values, (u, v) in zip(entries, sides)
            ]


def _primitivity(points: _Partition) -> PairLattice:
    """The primitivity lattice Φ. The few boxes near p and q come first, and often settle it."""
    a, p, q, phi = points.a, points.p, points.q, PairLattice()
    r, *others = map(int, (*points.near, *points.far[:2]))
    for source in (r, p, others[0], q), (others[0], p, r, q), *border_boxes(p, q, r, others):
        phi = phi.joined(box(a, *source))
        if is_largest(phi, a):
            return phi
    for columns in points.boxes():
        for k in enlarging([pair[: len(columns)] for pair in phi.basis], columns):
            phi = phi.joined((int(columns[0][k]), int(columns[-1][k])))
        if is_largest(phi, a):
            break
    return phi


def _vectors(points: _Partition, h: int) -> Iterator[Vector]:
    """The vectors of p, q, the near points, and enough far points to span those of the others.

    A far point's vector is a linear function of 1, its diagonal entry and its line sums. The parity
    is that of `lemmas.parity.triangle_totals`, with p in the role of 0.
    """
    a, n, p, q, far = points.a, len(points.a), points.p, points.q, points.far
    distinct_sums = a.sums[:2] if a.symmetric else a.sums
    columns = [np.ones(len(far), np.int64), *(x[far] for x in distinct_sums)]
    rest = [*points.near.tolist(), *far[enlarging([], columns)].tolist()]
    sums = {r: [int(x[r]) for x in a.sums] for r in (p, q, *rest)}
    skew = {r: a[p][r] - a[r][p] for r in sums}
    net = {r: out - into for r, (_, out, into) in sums.items()}
    at_p = 2 * a.upper_sum() - int(a.sums[1].sum()) if h else 0
    at_p += sum(s * (n - 2 * r - 1) for r, s in skew.items())
    for r in sums:
        parity = (at_p + (n - 3) * (n * skew[r] + net[r] - net[p])) // h % 2 if h else 0
        j, k = [x for x in (p, q, rest[0]) if x != r][:2]
        yield (1, parity, *sums[r], *potential_pair(a, r, j, k))


def array_lattice(matrix: Stored, n: int) -> LocalLattice:
    """The local lattice of a matrix of at least 4 points, with isolated points added to order n.

    Its `vectors` are those of only some of the points, but they generate the same lattice.
    """
    a = cast(CompressedMatrix, matrix)
    points = _Partition(a)
    phi = _primitivity(points)
    trace, off = (int(x.sum()) for x in a.sums[:2])
    return lattice_of(_vectors(points, triangle_gcd(a, phi)), phi, n, trace, off)
