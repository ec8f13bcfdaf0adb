"""The primitive decomposition of a matrix (Lemma 4.1 and equation 4.4), for n ≥ 4.

Every matrix is A = B + F + Z, where

- each pair (B_ij, B_ji) with i ≠ j is in the lattice Φ of `primitivity`;
- F_ij = f_i⁺ + f_j⁻, for integers f_i⁺ and f_j⁻ called the *potentials*;
- Z is a constant −z⁺ above the diagonal, a constant −z⁻ below it, and 0 on it.

Moreover (z⁺, z⁻) ≡ (z⁻, z⁺) modulo Φ, which is equation 4.4.
"""

from dataclasses import dataclass
from itertools import product

from ..algebra.matrix import Matrix, Rows, freeze
from ..algebra.pairs import Pair
from ..errors import require
from ..objects import exact
from .primitivity import phi_by_residues
from .witness_types import require_order, well_formed

__all__ = ["MatrixDecomposition", "check_matrix_decomposition", "matrix_decomposition"]

Lists = list[list[int]]


def matrix_potentials(a: Rows) -> tuple[list[int], list[int]]:
    """The potentials f⁺ and f⁻, as in equation 4.2. Their first entries are z⁺ and z⁻."""
    out = [a[0][1] + a[2][0] - a[2][1], *(row[0] for row in a[1:])]
    into = [a[1][0] + a[0][2] - a[1][2], *a[0][1:]]
    return out, into


def split(a: Rows) -> tuple[Lists, Lists, Lists]:
    """The three parts B, F and Z of the matrix."""
    out, into = matrix_potentials(a)
    n = len(a)
    f = [[x + y for y in into] for x in out]
    z = [[-into[0]] * i + [0] + [-out[0]] * (n - 1 - i) for i in range(n)]
    return [[a[i][j] - f[i][j] - z[i][j] for j in range(n)] for i in range(n)], f, z


@dataclass(frozen=True)
class MatrixDecomposition:
    """The parts B, F and Z, the potentials f⁺ and f⁻, and the `constants` (z⁺, z⁻)."""

    b: Matrix
    f: Matrix
    z: Matrix
    out_potentials: tuple[int, ...]
    in_potentials: tuple[int, ...]
    constants: Pair


def matrix_decomposition(matrix: object) -> MatrixDecomposition:
    """Write a matrix of order at least 4 as B + F + Z."""
    a = exact(matrix, 4)
    (b, f, z), (out, into) = split(a), matrix_potentials(a)
    constants = (out[0], into[0])
    return MatrixDecomposition(freeze(b), freeze(f), freeze(z), tuple(out), tuple(into), constants)


def check_matrix_decomposition(matrix: object, witness: MatrixDecomposition) -> None:
    """Check equation 4.4, and at each entry that the parts have their forms and add up to A."""
    a, witness = exact(matrix, 4), well_formed(witness, MatrixDecomposition)
    b, f, z, (above, below) = witness.b, witness.f, witness.z, witness.constants
    out, into, phi = witness.out_potentials, witness.in_potentials, phi_by_residues(a)
    require_order(len(a), b, f, z, out, into)
    require((above - below, below - above) in phi, "(z⁺, z⁻) and its swap differ modulo Φ")
    for i, j in product(range(len(a)), repeat=2):
        at = f"at ({i}, {j})"
        require(a[i][j] == b[i][j] + f[i][j] + z[i][j], f"A ≠ B + F + Z {at}")
        require(f[i][j] == out[i] + into[j], f"F is not a sum of potentials {at}")
        constant = above if i < j else below if i > j else 0
        require(z[i][j] == -constant, f"Z is not constant {at}")
        require(i == j or (b[i][j], b[j][i]) in phi, f"the pair of B {at} is not in Φ")
