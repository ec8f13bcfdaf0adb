"""The second half: φ takes one value modulo 1 on all copies, and that forces a divisor."""

from collections.abc import Sequence
from dataclasses import dataclass
from math import gcd

from .errors import InvalidCertificate
from .tables import Rows, integers, transposed


@dataclass(frozen=True)
class Weights:
    """A linear function φ on matrices of one order: six numerators over one modulus."""

    order: int
    modulus: int
    diagonal: int  # of X[0][0]
    row: int  # of the off-diagonal sum of row 0
    column: int  # of the off-diagonal sum of column 0
    forward: int  # of X[0][1] + X[2][0] − X[2][1]
    backward: int  # of X[1][0] + X[0][2] − X[1][2]
    triangles: int  # of the sum of t(0, j, k) over 0 < j < k

    def fits(self, n: int) -> bool:
        """The last three weights need three points."""
        return self.order == n and (n >= 3 or not (self.forward or self.backward or self.triangles))


def potentials(matrix: Rows, u: int, v: int) -> tuple[list[int], list[int]]:
    """p and q with p[i] + q[j] = u·A[i][j] + v·A[j][i] on a spanning tree of the cells i ≠ j."""
    q = [u * matrix[0][j] + v * row[0] for j, row in enumerate(matrix)]
    p = [u * row[1] + v * matrix[1][i] - q[1] for i, row in enumerate(matrix)]
    p[1] = u * matrix[1][2] + v * matrix[2][1] - q[2]
    q[0] = u * matrix[1][0] + v * matrix[0][1] - p[1]
    return p, q


def triangles_through(matrix: Rows, columns: Rows, r: int) -> list[int]:
    """t(0, r, k) for every k."""
    base = matrix[0][r] - matrix[r][0]
    lines = zip(matrix[r], columns[r], columns[0], matrix[0])
    return [base + rk - kr + k0 - ok for rk, kr, k0, ok in lines]


def pair_values(matrix: Rows, columns: Rows, u: int, v: int, modulus: int) -> Sequence[int]:
    """The forward and backward part of φ(A^σ), shown to depend on σ(0) alone."""
    if u % modulus == 0 and v % modulus == 0:
        return [0] * len(matrix)
    p, q = potentials(matrix, u, v)
    for i, (row, column) in enumerate(zip(matrix, columns)):
        rest = [(u * a + v * b - p[i] - qj) % modulus for a, b, qj in zip(row, column, q)]
        rest[i] = 0
        if any(rest):
            message = "the obstruction is not constant on the copies: a box at entry ({}, {})"
            raise InvalidCertificate("obstruction", message, i, rest.index(max(rest)))
    return [pr + qr for pr, qr in zip(p, q)]


def triangle_values(matrix: Rows, columns: Rows, w: int, modulus: int) -> Sequence[int]:
    """The triangle part of φ(A^σ), shown to depend on σ(0) alone."""
    n, at_zero, degrees = len(matrix), 0, []
    if w % modulus == 0:
        return [0] * n
    step = modulus // gcd(modulus, 2 * w)  # 2w·t ≡ 0 exactly when this divides t
    for r in range(n):
        through = triangles_through(matrix, columns, r)
        if gcd(step, *through) != step:
            message = "the obstruction is not constant on the copies: a triangle on 0 and {}"
            raise InvalidCertificate("obstruction", message, r)
        at_zero += sum(through[r + 1 :])
        degrees.append(sum(through))
    return [w * (at_zero + (n - 3) * degree) for degree in degrees]


def forced_divisor(matrix: Rows, phi: Weights) -> int:
    """The denominator of φ(A) − φ(Ā). It divides the total of every balancing."""
    n, modulus, u, v, w = len(matrix), phi.modulus, phi.forward, phi.backward, phi.triangles
    if not integers([phi.order, modulus, phi.diagonal, phi.row, phi.column, u, v, w]):
        raise InvalidCertificate("shape", "the obstruction has an entry that is not an integer")
    if modulus < 1 or not phi.fits(n):
        message = "the obstruction's modulus is not positive, or its weights do not fit this order"
        raise InvalidCertificate("obstruction", message)
    columns = list(transposed(matrix))
    pairs = pair_values(matrix, columns, u, v, modulus)
    triangles = triangle_values(matrix, columns, w, modulus)
    values, trace, off_sum = [], 0, 0
    for r, row in enumerate(matrix):
        out, into = sum(row) - row[r], sum(columns[r]) - row[r]
        trace, off_sum = trace + row[r], off_sum + out
        lines = phi.diagonal * row[r] + phi.row * out + phi.column * into
        values.append(lines + pairs[r] + triangles[r])
        if (values[r] - values[0]) % modulus:
            message = "the obstruction is not constant on the copies: it changes under (0 {})"
            raise InvalidCertificate("obstruction", message, r)
    others = max(1, n - 1)
    average = others * (phi.diagonal * trace + (phi.row + phi.column) * off_sum) + (u + v) * off_sum
    scale = n * others * modulus
    return scale // gcd(scale, n * others * values[0] - average)
