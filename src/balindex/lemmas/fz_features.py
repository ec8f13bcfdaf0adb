"""What α_r does to F and Z (Lemma 4.4), for n ≥ 4.

Write A = B + F + Z as in `matrix_decomposition`, with the potentials f⁺ and f⁻ of F and the
constants z⁺ and z⁻ of Z. `alpha` defines α_r, and `primitivity` defines the lattice Φ.

(a) F^(α_r) is f_r⁺ + f_r⁻ at (x, y), for distinct x, y > 0.
(b) Each off-diagonal pair of Z^(α_r) is −(z⁺, z⁻) modulo Φ.
"""

from dataclasses import dataclass
from itertools import permutations

from ..algebra.matrix import Matrix, freeze
from ..algebra.permutations import act
from ..errors import require
from ..objects import exact
from .alpha import alpha_sum, alpha_terms, point_of
from .matrix_decomposition import (
    MatrixDecomposition,
    check_matrix_decomposition,
    matrix_decomposition,
)
from .primitivity import phi_by_residues
from .witness_types import require_order, require_points, well_formed

__all__ = ["FZFeatures", "check_f_feature", "check_z_feature", "fz_features"]


@dataclass(frozen=True)
class FZFeatures:
    """A decomposition A = B + F + Z, with the matrices F^(α_r) and Z^(α_r)."""

    r: int
    decomposition: MatrixDecomposition
    f_image: Matrix
    z_image: Matrix


def fz_features(matrix: object, r: int) -> FZFeatures:
    """Decompose the matrix, and apply α_r to its parts F and Z."""
    a = exact(matrix, 4)
    r, parts = point_of(a, r), matrix_decomposition(a)
    f, z = (freeze(alpha_sum(part, {r: 1})) for part in (parts.f, parts.z))
    return FZFeatures(r, parts, f, z)


def _checked_parts(a: Matrix, witness: FZFeatures) -> FZFeatures:
    """Check the witness's types, sizes and decomposition, and return its well-formed copy."""
    witness = well_formed(witness, FZFeatures)
    check_matrix_decomposition(a, witness.decomposition)
    require_order(len(a), witness.f_image, witness.z_image)
    require_points(len(a), [witness.r])
    return witness


def _check_images(witness: FZFeatures) -> None:
    """Check both images by adding up the terms of α_r one by one."""
    parts = witness.decomposition
    terms = alpha_terms(len(parts.f), witness.r)
    require(freeze(act(parts.f, terms)) == witness.f_image, "this is not the image of F under α_r")
    require(freeze(act(parts.z, terms)) == witness.z_image, "this is not the image of Z under α_r")


def check_f_feature(matrix: object, witness: FZFeatures) -> None:
    """Check part (a), and that the decomposition and both images are those of A."""
    a = exact(matrix, 4)
    witness = _checked_parts(a, witness)
    parts, r = witness.decomposition, witness.r
    expected = parts.out_potentials[r] + parts.in_potentials[r]
    for x, y in permutations(range(1, len(a)), 2):
        require(witness.f_image[x][y] == expected, f"part (a) fails at ({x}, {y})")
    _check_images(witness)


def check_z_feature(matrix: object, witness: FZFeatures) -> None:
    """Check part (b), and that the decomposition and both images are those of A."""
    a = exact(matrix, 4)
    witness, phi = _checked_parts(a, witness), phi_by_residues(a)
    z, (above, below) = witness.z_image, witness.decomposition.constants
    for x, y in permutations(range(len(a)), 2):
        require((z[x][y] + above, z[y][x] + below) in phi, f"part (b) fails at ({x}, {y})")
    _check_images(witness)
