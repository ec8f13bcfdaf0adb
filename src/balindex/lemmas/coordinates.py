"""The readings are coordinates (docs/module.md, Lemma 5 and Theorem 6), for n ≥ 5.

Ψ(X) lists the boxes of X at `coordinate_boxes`, then δ_2(X), …, δ_(n−1)(X), then γ_0(X). It is a
bijection from the integer matrices of order n to ℤ^(n²).
"""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import combinations, islice
from math import isqrt

from ..algebra.lattice import Vector
from ..algebra.matrix import Matrix, Rows, freeze
from ..checker.measurements import MeasuredMatrix
from ..errors import InvalidInput, require
from ..limits import whole_number
from ..objects import exact
from .primitivity import Source
from .witness_types import well_formed

__all__ = ["Coordinates", "check_coordinates", "coordinates", "from_coordinates"]


@dataclass(frozen=True)
class Coordinates:
    """Ψ(`matrix`) = `values`."""

    matrix: Matrix
    values: Vector


def coordinate_boxes(n: int) -> list[Source]:
    """Each (i, j; k, l) holds the pair at (i, k), which no earlier one does."""
    inner = [(x, 0, y, 2) for x, y in combinations(range(3, n), 2)]
    return [(0, 2, y, 3) for y in range(4, n)] + inner[1:]


def psi(x: Rows) -> Vector:
    n, local = len(x), MeasuredMatrix(x)
    parts = [local.box(*points) for points in coordinate_boxes(n)]
    parts += [*map(local.difference, range(2, n)), local.anchor(0)]
    return tuple([value for part in parts for value in part])


def _set_pairs(x: list[list[int]], boxes: Rows, differences: Rows, anchor: Sequence[int]) -> None:
    """Every pair but {3, 4} and those at point 1, each from one reading and from earlier pairs."""
    n = len(x)

    def put(i: int, j: int, value: Sequence[int], *known: tuple[int, int, int]) -> None:
        x[i][j] = value[0] + sum([sign * x[p][q] for sign, p, q in known])
        x[j][i] = value[1] + sum([sign * x[q][p] for sign, p, q in known])

    put(2, 0, [e + d for e, d in zip(anchor[4:6], differences[0][3:])])
    for r in range(3, n):
        put(r, 2, differences[r - 2][3:], (1, 0, 2))
    put(0, 3, [-d for d in differences[0][3:]], (1, 2, 3))
    for (i, j, k, m), value in zip(coordinate_boxes(n), boxes):
        put(i, k, value, (1, j, k), (1, i, m), (-1, j, m))


def psi_inverse(values: Sequence[int]) -> list[list[int]]:
    n, rest = isqrt(len(values)), iter(values)
    boxes = [list(islice(rest, 2)) for _ in coordinate_boxes(n)]
    differences, anchor = [list(islice(rest, 5)) for _ in range(2, n)], list(rest)
    x, others = [[0] * n for _ in range(n)], [0, *range(2, n)]
    _set_pairs(x, boxes, differences, anchor)
    lines = [[a + b for a, b in zip(anchor[1:4], d)] for d in ([0] * 3, *differences)]
    # Past these line sums, what S leaves for the row of point 1 decides the entry at (3, 4).
    x[3][4] = sum([out + into for _, out, into in lines]) - anchor[7] - sum(map(sum, x))
    for r, (_, out, into) in zip(others, lines):
        x[r][1], x[1][r] = out - sum(x[r]), into - sum([row[r] for row in x])
    for r, (loop, _, _) in zip(others, lines):
        x[r][r] = loop
    x[1][1] = anchor[6] - sum([loop for loop, _, _ in lines])
    missing = anchor[0] - MeasuredMatrix(x).ordered
    for i, j in ((1, 3), (3, 4), (4, 1)):
        x[i][j], x[j][i] = x[i][j] + missing, x[j][i] - missing
    return x


def coordinates(matrix: object) -> Coordinates:
    x = exact(matrix, 5)
    return Coordinates(x, psi(x))


def from_coordinates(values: Iterable[int]) -> Coordinates:
    """The one matrix that has these coordinates."""
    given = tuple([whole_number(value, "each coordinate") for value in values])
    if len(given) < 25 or isqrt(len(given)) ** 2 != len(given):
        raise InvalidInput(f"this statement needs n² coordinates with n ≥ 5, not {len(given)}")
    return Coordinates(freeze(psi_inverse(given)), given)


def check_coordinates(witness: Coordinates) -> None:
    witness = well_formed(witness, Coordinates)
    require(len(witness.matrix) >= 5, "the order is less than 5")
    require(psi(witness.matrix) == witness.values, "the matrix has other coordinates")
