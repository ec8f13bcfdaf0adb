"""The local lattice of a `CompressedMatrix`, in O(n + m) steps of NumPy, which this imports.

Internal. The two points of least degree, p and q, take the roles of 0 and 1. Their few neighbours
are *near*, and all other points are *far*. docs/method.md proves that the boxes and the points
which are taken here span what all of them span.

In 64 bits there are only boxes and line sums, in which no entry stands twice, and boxes at places
that are then left out, in which none stands more than four times. The rest is in Python's integers.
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
_CELLS = 2**16


class _Frame:
    """The matrix, seen from p and q."""

    def __init__(self, a: CompressedMatrix) -> None:
        degrees = np.diff(a.rows.indptr).astype(np.int64) + np.diff(a.columns.indptr)
        self.a, self.p = a, int(degrees.argmin())
        degrees[self.p] = 2 * len(a) + 1
        self.q = int(degrees.argmin())
        self.is_far = self.strangers(self.p) & self.strangers(self.q)
        others = np.flatnonzero(~self.is_far)
        self.near = others[(others != self.p) & (others != self.q)]
        self.far = np.flatnonzero(self.is_far)

    def strangers(self, x: int) -> NDArray[np.bool_]:
        """Which points are neither x nor joined to it."""
        found = np.ones(len(self.a), bool)
        found[x] = found[self.a[x].places] = found[self.a.column(x).places] = False
        return found

    def apart(self) -> Iterator[tuple[int, Column]]:
        """One pair of each kind that is not joined, as x and its y: far points are all alike."""
        for x in self.near.tolist():
            free = self.strangers(x)
            far = free & self.is_far
            first = far.argmax(0, keepdims=True)
            yield x, np.concatenate([self.near[free[self.near]], first[far[first]]])
        for x in map(int, self.far):
            far = self.strangers(x) & self.is_far
            if far.any():
                yield x, far.argmax(0, keepdims=True)
                return

    def _spread(self, line: CompressedRow, less: int = 0) -> Column:
        values = np.full(len(self.a), -less, np.int64)
        values[line.places] += line.values
        return values

    def boxes(self) -> Iterator[list[Column]]:
        """box(x,p;y,q), in two columns; for a symmetric matrix, both would be the same."""
        a, p, q = self.a, self.p, self.q
        sides = [(self._spread(a.column(q), a[p][q]), self._spread(a[p]))]
        entries = [a.rows.data]
        if not a.symmetric:
            sides.append((self._spread(a[q], a[q][p]), self._spread(a.column(p))))
        for x, ys in self.apart():
            yield [-u[x] - v[ys] for u, v in sides]
        if not a.symmetric:
            entries.append(a.mirrors())
        for start in range(0, a.rows.nnz, _CELLS):
            part = slice(start, start + _CELLS)
            xs, ys = a.tails[part], a.rows.indices[part]
            distinct = (xs != ys) & (xs != p) & (xs != q) & (ys != p) & (ys != q)
            yield [
                (values[part] - u.take(xs) - v.take(ys)) * distinct
                for values, (u, v) in zip(entries, sides)
            ]


def _primitivity(frame: _Frame) -> PairLattice:
    a, p, q, phi = frame.a, frame.p, frame.q, PairLattice()
    r, *others = map(int, (*frame.near, *frame.far[:2]))
    for source in (r, p, others[0], q), (others[0], p, r, q), *border_boxes(p, q, r, others):
        phi = phi.joined(box(a, *source))
        if is_largest(phi, a):
            return phi
    for columns in frame.boxes():
        for k in enlarging([pair[: len(columns)] for pair in phi.basis], columns):
            phi = phi.joined((int(columns[0][k]), int(columns[-1][k])))
        if is_largest(phi, a):
            break
    return phi


def _vectors(frame: _Frame, h: int) -> Iterator[Vector]:
    """A far point's vector is a linear function of 1 and its sums, so a few stand for all."""
    a, n, p, q, far = frame.a, len(frame.a), frame.p, frame.q, frame.far
    columns = [np.ones(len(far), np.int64), *(x[far] for x in a.sums[: 3 - a.symmetric])]
    rest = [*frame.near.tolist(), *far[enlarging([], columns)].tolist()]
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
    """Λ*, with the vectors of only some points, for a matrix of at least 4 points padded to n."""
    a = cast(CompressedMatrix, matrix)
    frame = _Frame(a)
    phi = _primitivity(frame)
    trace, off = (int(x.sum()) for x in a.sums[:2])
    return lattice_of(_vectors(frame, triangle_gcd(a, phi)), phi, n, trace, off)
