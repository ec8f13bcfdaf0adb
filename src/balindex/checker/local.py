"""The four readings of a matrix of order n ≥ 4 that decide M_A under S_n: see docs/module.md.

On all copies of A, a reading stays in the lattice that `spanning` and the relations generate.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from .errors import need
from .obstruction import potentials, triangles_through
from .tables import Rows, integers, transposed

Vector = tuple[int, ...]


@dataclass(frozen=True)
class Shape:
    """Each of `relations` is another reading, whose lattice stands from that coordinate on."""

    points: int
    width: int
    relations: tuple[tuple[str, int], ...] = ()


SHAPES = {
    "box": Shape(4, 2),
    "triangle": Shape(3, 1),
    "difference": Shape(1, 5, (("box", 3),)),
    "anchor": Shape(1, 8, (("triangle", 0), ("box", 4))),
}


def relations(kind: str, bases: dict[str, Rows]) -> list[Vector]:
    """From a basis of each earlier lattice."""
    width, parts = SHAPES[kind].width, SHAPES[kind].relations
    return [(0,) * at + (*v,) + (0,) * (width - at - len(v)) for x, at in parts for v in bases[x]]


class Local:
    """One matrix. After O(n²) steps for its sums, each reading takes O(1)."""

    def __init__(self, matrix: Rows) -> None:
        self.rows, self.columns = matrix, list(transposed(matrix))
        lines = enumerate(zip(matrix, self.columns))
        self.lines = [
            (row[r], sum(row) - row[r], sum(column) - row[r]) for r, (row, column) in lines
        ]
        self.sums = sum(line[0] for line in self.lines), sum(line[1] for line in self.lines)
        self.ordered = sum(sum(row[r + 1 :]) - r * self.skew(r) for r, row in enumerate(matrix))

    def skew(self, r: int) -> int:
        return self.rows[0][r] - self.rows[r][0]

    def box(self, i: int, j: int, k: int, m: int) -> Vector:
        return tuple([x[i][k] - x[j][k] - x[i][m] + x[j][m] for x in (self.rows, self.columns)])

    def triangle(self, i: int, j: int, k: int) -> Vector:
        x = self.rows
        return (x[i][j] + x[j][k] + x[k][i] - x[j][i] - x[k][j] - x[i][k],)

    def difference(self, r: int) -> Vector:
        """δ_r."""
        k = 3 if r == 2 else 2
        pair = [x[r][k] - x[0][k] for x in (self.rows, self.columns)]
        return (*[own - first for own, first in zip(self.lines[r], self.lines[0])], *pair)

    def anchor(self, r: int) -> Vector:
        """γ_r."""
        n, (j, k) = len(self.rows), (0, 1) if r in (2, 3) else (3, 2)
        pair = [x[r][j] + x[k][r] - x[k][j] for x in (self.rows, self.columns)]
        return self.ordered + n * (n - 1) // 2 * self.skew(r), *self.lines[r], *pair, *self.sums

    def read(self, kind: str, points: Sequence[int]) -> Vector:
        fits = len(points) == SHAPES[kind].points and integers(points)
        need(fits, "shape", f"the {kind} is not read at {SHAPES[kind].points} integers")
        inside = {x for x in points if 0 <= x < len(self.rows)}
        need(len(inside) == len(points), "permutation", f"a point of the {kind} repeats or is none")
        if kind in ("box", "triangle"):
            return self.box(*points) if kind == "box" else self.triangle(*points)
        return self.difference(*points) if kind == "difference" else self.anchor(*points)

    def spanning(self, kind: str) -> Iterator[Vector]:
        """Each box is a signed sum of four of these, and each triangle of three.

        Repeats stay, since a set of a stranger's numbers can take quadratic time.
        """
        if kind == "box":
            (p, q), (s, t) = potentials(self.rows, 1, 0), potentials(self.rows, 0, 1)
            for i, (row, column, pi, si) in enumerate(zip(self.rows, self.columns, p, s)):
                rest = [(b - pi - qj, c - si - tj) for b, c, qj, tj in zip(row, column, q, t)]
                yield from rest[:i] + rest[i + 1 :]
        elif kind == "triangle":
            for r in range(len(self.rows)):
                yield from [(t,) for t in triangles_through(self.rows, self.columns, r)[:r]]
        else:
            yield from [self.read(kind, [r]) for r in range(len(self.rows))]
