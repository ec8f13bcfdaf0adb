"""The second half of the certificate of an index: why no smaller total can balance A.

An *obstruction* is a rational linear function φ that takes one value modulo 1 on all copies of A.
If a combination of total C equals C·Ā, then applying φ shows that C·(φ(A) − φ(Ā)) is an integer.
So the denominator of φ(A) − φ(Ā) divides bal(A).

There are n! copies, and the check takes O(n²) operations. It shows that φ(A^σ) modulo 1 depends
only on σ(0), and then compares the n values. docs/mathematics/certificate.md has the proof. Below,
t(i, j, k) is the *triangle* A_ij + A_jk + A_ki − A_ji − A_kj − A_ik, and ≡ is modulo φ's modulus.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from math import gcd

from .errors import InvalidCertificate
from .json_text import Json, JsonObject, integer
from .matrices import Rows, integers, transposed


@dataclass(frozen=True)
class Weights:
    """A linear function φ on the matrices X of one order.

    φ(X) is a sum of six terms, divided by `modulus`. Each term is one of the last six fields, times
    the quantity in that field's comment.
    """

    order: int
    modulus: int
    diagonal: int  # X[0][0]
    row: int  # the off-diagonal sum of row 0
    column: int  # the off-diagonal sum of column 0
    forward: int  # X[0][1] + X[2][0] − X[2][1]
    backward: int  # X[1][0] + X[0][2] − X[1][2]
    triangles: int  # the sum of t(0, j, k) over 0 < j < k

    def fits(self, n: int) -> bool:
        """Whether φ is defined at order n. The last three weights need three points."""
        return self.order == n and (n >= 3 or not (self.forward or self.backward or self.triangles))


def decode_weights(value: Json, where: str) -> Weights:
    keys = JsonObject(value, where)
    names = ("order", "modulus", "diagonal", "row", "column", "forward", "backward", "triangles")
    return keys.close(Weights(*(keys.take(name, integer) for name in names)))


def potentials(matrix: Rows, u: int, v: int) -> tuple[list[int], list[int]]:
    """Lists p and q that try to solve p[i] + q[j] = u·A[i][j] + v·A[j][i] for all i ≠ j.

    The equation holds on row 0, on column 1, and at (1, 2) and (1, 0). Those cells form a spanning
    tree between the rows and the columns, so if any p and q solve it everywhere, then these do.
    """
    q = [u * matrix[0][j] + v * row[0] for j, row in enumerate(matrix)]
    p = [u * row[1] + v * matrix[1][i] - q[1] for i, row in enumerate(matrix)]
    p[1] = u * matrix[1][2] + v * matrix[2][1] - q[2]
    q[0] = u * matrix[1][0] + v * matrix[0][1] - p[1]
    return p, q


def triangles_through(matrix: Rows, columns: Rows, r: int) -> list[int]:
    """The triangles t(0, r, k), for every k. `columns` is the transpose of the matrix."""
    base = matrix[0][r] - matrix[r][0]
    lines = zip(matrix[r], columns[r], columns[0], matrix[0])
    return [base + rk - kr + k0 - ok for rk, kr, k0, ok in lines]


def pair_values(matrix: Rows, columns: Rows, u: int, v: int, modulus: int) -> Sequence[int]:
    """Check that the forward and backward terms of φ(A^σ) depend only on r = σ(0).

    They do if u·A[i][j] + v·A[j][i] ≡ p[i] + q[j] for all i ≠ j, and their numerator is then
    congruent to p[r] + q[r]. Returns that numerator for each r.
    """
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
    """Check that the triangle term of φ(A^σ) depends only on r = σ(0).

    It does if 2w·t ≡ 0 for every triangle t, since the signs of the triangles then do not matter.
    Returns the term's numerator for each r.
    """
    n, at_zero, degrees = len(matrix), 0, []
    if w % modulus == 0:
        return [0] * n
    step = modulus // gcd(modulus, 2 * w)  # 2w·t ≡ 0 exactly when this divides t.
    for r in range(n):
        through = triangles_through(matrix, columns, r)
        if gcd(step, *through) != step:
            message = "the obstruction is not constant on the copies: a triangle on 0 and {}"
            raise InvalidCertificate("obstruction", message, r)
        at_zero += sum(through[r + 1 :])
        degrees.append(sum(through))
    return [w * (at_zero + (n - 3) * degree) for degree in degrees]


def forced_divisor(matrix: Rows, phi: Weights) -> int:
    """Check that φ is constant modulo 1 on the copies, and return the divisor that this forces.

    That is the denominator of φ(A) − φ(Ā). It divides the total of every balancing.
    """
    n, modulus, u, v, w = len(matrix), phi.modulus, phi.forward, phi.backward, phi.triangles
    if not integers([phi.order, modulus, phi.diagonal, phi.row, phi.column, u, v, w]):
        raise InvalidCertificate("shape", "the obstruction has an entry that is not an integer")
    if modulus < 1 or not phi.fits(n):
        message = "the obstruction's modulus is not positive, or its weights do not fit this order"
        raise InvalidCertificate("obstruction", message)
    columns = list(transposed(matrix))
    pairs = pair_values(matrix, columns, u, v, modulus)
    triangles = triangle_values(matrix, columns, w, modulus)
    values, trace, off_sum = [], 0, 0  # values[r] is the numerator of φ(A^σ) when σ(0) = r.
    for r, row in enumerate(matrix):
        out, into = sum(row) - row[r], sum(columns[r]) - row[r]
        trace, off_sum = trace + row[r], off_sum + out
        lines = phi.diagonal * row[r] + phi.row * out + phi.column * into
        values.append(lines + pairs[r] + triangles[r])
        if (values[r] - values[0]) % modulus:
            message = "the obstruction is not constant on the copies: it changes under (0 {})"
            raise InvalidCertificate("obstruction", message, r)
    # φ(Ā) is average/scale, and φ(A) is congruent to n·others·values[0]/scale.
    others = max(1, n - 1)
    average = others * (phi.diagonal * trace + (phi.row + phi.column) * off_sum) + (u + v) * off_sum
    scale = n * others * modulus
    return scale // gcd(scale, n * others * values[0] - average)
