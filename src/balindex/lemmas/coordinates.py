"""The measurements are coordinates (Lemma 5 of docs/mathematics/module.md), for n ≥ 5.

For a matrix X, let Ψ(X) list the boxes of X at the points of `coordinate_boxes`, then the
differences δ_2(X), …, δ_(n−1)(X), and then the anchor γ_0(X). `readings` describes these
measurements. Ψ is a bijection from the integer matrices of order n to ℤ^(n²), as the proof of the
Smith form goes on to show. `psi` computes it, and `psi_inverse` its inverse.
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
    """The points (i, j, k, l) of the boxes in Ψ.

    Each box involves the pair at (i, k), and no earlier box does. So the boxes can be solved for
    those pairs one after another.
    """
    inner = [(x, 0, y, 2) for x, y in combinations(range(3, n), 2)]
    return [(0, 2, y, 3) for y in range(4, n)] + inner[1:]


def psi(x: Rows) -> Vector:
    """Ψ(X), as one vector of n² integers."""
    n, measured = len(x), MeasuredMatrix(x)
    parts = [measured.box(*points) for points in coordinate_boxes(n)]
    parts += [*map(measured.difference, range(2, n)), measured.anchor(0)]
    return tuple([value for part in parts for value in part])


def _set_pairs(x: list[list[int]], boxes: Rows, differences: Rows, anchor: Sequence[int]) -> None:
    """Fill in the pairs of X away from point 1, except the pair on {3, 4}.

    Each pair follows from one measurement and from earlier pairs, as in the table of Lemma 5.
    """
    n = len(x)

    def put(i: int, j: int, value: Sequence[int], *known: tuple[int, int, int]) -> None:
        """Set the pair at (i, j) to `value` plus sign·pair(p, q), for each known (sign, p, q)."""
        x[i][j] = value[0] + sum([sign * x[p][q] for sign, p, q in known])
        x[j][i] = value[1] + sum([sign * x[q][p] for sign, p, q in known])

    put(2, 0, [e + d for e, d in zip(anchor[4:6], differences[0][3:])])
    for r in range(3, n):
        put(r, 2, differences[r - 2][3:], (1, 0, 2))
    put(0, 3, [-d for d in differences[0][3:]], (1, 2, 3))
    for (i, j, k, m), value in zip(coordinate_boxes(n), boxes):
        put(i, k, value, (1, j, k), (1, i, m), (-1, j, m))


def psi_inverse(values: Sequence[int]) -> list[list[int]]:
    """The matrix X with Ψ(X) = `values`."""
    n, rest = isqrt(len(values)), iter(values)
    boxes = [list(islice(rest, 2)) for _ in coordinate_boxes(n)]
    differences, anchor = [list(islice(rest, 5)) for _ in range(2, n)], list(rest)
    x, others = [[0] * n for _ in range(n)], [0, *range(2, n)]
    _set_pairs(x, boxes, differences, anchor)
    # The diagonal entry, the row sum and the column sum of each point other than 1.
    lines = [[a + b for a, b in zip(anchor[1:4], d)] for d in ([0] * 3, *differences)]
    # These line sums count each entry in row or column 1 once, and each other entry twice. Less
    # the sum of all entries off the diagonal, they give the sum away from point 1, and so X_34.
    x[3][4] = sum([out + into for _, out, into in lines]) - anchor[7] - sum(map(sum, x))
    for r, (_, out, into) in zip(others, lines):
        x[r][1], x[1][r] = out - sum(x[r]), into - sum([row[r] for row in x])
    for r, (loop, _, _) in zip(others, lines):
        x[r][r] = loop
    x[1][1] = anchor[6] - sum([loop for loop, _, _ in lines])
    # The triangle on 1, 3, 4 adds 1 to the ordered sum, and changes no other coordinate.
    missing = anchor[0] - MeasuredMatrix(x).ordered
    for i, j in ((1, 3), (3, 4), (4, 1)):
        x[i][j], x[j][i] = x[i][j] + missing, x[j][i] - missing
    return x


def coordinates(matrix: object) -> Coordinates:
    """The coordinates Ψ of a matrix of order at least 5."""
    x = exact(matrix, 5)
    return Coordinates(x, psi(x))


def from_coordinates(values: Iterable[int]) -> Coordinates:
    """The one matrix that has these coordinates."""
    given = tuple([whole_number(value, "each coordinate") for value in values])
    if len(given) < 25 or isqrt(len(given)) ** 2 != len(given):
        raise InvalidInput(f"this statement needs n² coordinates with n ≥ 5, not {len(given)}")
    return Coordinates(freeze(psi_inverse(given)), given)


def check_coordinates(witness: Coordinates) -> None:
    """Check that the witness's matrix has the stated coordinates."""
    witness = well_formed(witness, Coordinates)
    require(len(witness.matrix) >= 5, "the order is less than 5")
    require(psi(witness.matrix) == witness.values, "the matrix has other coordinates")
