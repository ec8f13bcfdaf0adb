"""What α_r does to F and Z in A = B + F + Z (Lemma 4.4).

(a) F^(α_r) is f_r⁺ + f_r⁻ at (x, y), for distinct x, y > 0.
(b) Each off-diagonal pair of Z^(α_r) is −(z⁺, z⁻) modulo Φ.
"""

from dataclasses import dataclass
from itertools import permutations

from ..algebra.matrix import Matrix, freeze
from ..algebra.permutations import act
from ..errors import require
from ..inputs import exact
from .alpha import alpha_sum, alpha_terms, point_of
from .matrix_decomposition import (
    MatrixDecomposition,
    check_matrix_decomposition,
    matrix_decomposition,
)
from .primitivity import primitivity_lattice

__all__ = ["FZFeatures", "check_f_feature", "check_z_feature", "fz_features"]


@dataclass(frozen=True)
class FZFeatures:
    r: int
    decomposition: MatrixDecomposition
    f_image: Matrix
    z_image: Matrix


def fz_features(matrix: object, r: int) -> FZFeatures:
    """F^(α_r) and Z^(α_r)."""
    a = exact(matrix, 4)
    r, parts = point_of(a, r), matrix_decomposition(a)
    f, z = (freeze(alpha_sum(part, {r: 1})) for part in (parts.f, parts.z))
    return FZFeatures(r, parts, f, z)


def _check_image(a: Matrix, witness: FZFeatures, part: Matrix, image: Matrix) -> None:
    check_matrix_decomposition(a, witness.decomposition)
    require(0 <= witness.r < len(a), "r is not a point")
    summed = freeze(act(part, alpha_terms(len(a), witness.r)))
    require(summed == freeze(image), "the stated matrix is not the image under α_r")


def check_f_feature(matrix: object, witness: FZFeatures) -> None:
    """Part (a)."""
    a, parts, r = exact(matrix, 4), witness.decomposition, witness.r
    _check_image(a, witness, parts.f, witness.f_image)
    for x, y in permutations(range(1, len(a)), 2):
        expected = parts.out_potentials[r] + parts.in_potentials[r]
        require(witness.f_image[x][y] == expected, f"part (a) fails at ({x}, {y})")


def check_z_feature(matrix: object, witness: FZFeatures) -> None:
    """Part (b)."""
    a, z, (above, below) = exact(matrix, 4), witness.z_image, witness.decomposition.constants
    _check_image(a, witness, witness.decomposition.z, z)
    phi = primitivity_lattice(a).lattice
    for x, y in permutations(range(len(a)), 2):
        require((z[x][y] + above, z[y][x] + below) in phi, f"part (b) fails at ({x}, {y})")
