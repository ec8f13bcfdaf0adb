"""Spells out the obstruction to membership under S_n as a weight for each entry of a matrix.

That obstruction is stored as a few coefficients on one measurement of docs/mathematics/module.md.
Each coordinate of a measurement is a linear function of the entries, and this module expands them.
"""

from collections.abc import Iterator
from math import comb

from ..checker.measurements import MEASUREMENTS
from ..checker.membership import Separator
from ..errors import InvalidInput

# A row, a column, and a weight for the entry there.
Weighted = tuple[int, int, int]


def _paired(u: int, v: int, *signed: Weighted) -> Iterator[Weighted]:
    """For each (i, j, sign), the weight sign·u at (i, j) and the weight sign·v at (j, i)."""
    for i, j, sign in signed:
        yield from ((i, j, sign * u), (j, i, sign * v))


def _lines(n: int, r: int, diagonal: int, row: int, column: int) -> Iterator[Weighted]:
    """Weights on the diagonal entry of r, and on the rest of its row and of its column."""
    yield r, r, diagonal
    yield from _paired(row, column, *((r, x, 1) for x in range(n) if x != r))


def _entry_weights(phi: Separator) -> Iterator[Weighted]:
    """The weights of φ, except for those that the anchor puts on every entry of the matrix."""
    n, w, r = phi.order, phi.coefficients, phi.points[0]
    if phi.condition == "box":
        i, j, k, m = phi.points
        yield from _paired(w[0], w[1], (i, k, 1), (j, k, -1), (i, m, -1), (j, m, 1))
    elif phi.condition == "triangle":
        i, j, k = phi.points
        yield from _paired(w[0], -w[0], (i, j, 1), (j, k, 1), (k, i, 1))
    elif phi.condition == "difference":
        k = 3 if r == 2 else 2
        yield from _lines(n, r, w[0], w[1], w[2])
        yield from _lines(n, 0, -w[0], -w[1], -w[2])
        yield from _paired(w[3], w[4], (r, k, 1), (0, k, -1))
    else:
        j, k = (0, 1) if r in (2, 3) else (3, 2)
        yield from _paired(w[0], -w[0], (0, r, comb(n, 2)), *((0, y, -y) for y in range(n)))
        yield from _lines(n, r, w[1], w[2], w[3])
        yield from _paired(w[4], w[5], (r, j, 1), (k, r, 1), (k, j, -1))


def measurement_numerators(phi: Separator) -> list[list[int]]:
    """The matrix N with φ(X) = Σ N_ij·X_ij / modulus."""
    n, w, measurement = phi.order, phi.coefficients, MEASUREMENTS.get(phi.condition)
    fits = measurement and (len(phi.points), len(w)) == (measurement.points, measurement.width)
    if not (fits and all(0 <= x < n for x in (3, *phi.points))):
        raise InvalidInput("this obstruction is malformed, and has no weights; `verify` says how")
    above, trace, off = (w[0], w[6], w[7]) if phi.condition == "anchor" else (0, 0, 0)
    rows = [[off] * i + [trace] + [off + above] * (n - 1 - i) for i in range(n)]
    for i, j, weight in _entry_weights(phi):
        rows[i][j] += weight
    return rows
