"""The measurements of a copy (Lemma 1 of docs/mathematics/module.md), for n ≥ 4.

In the names of this module, "reading" is the word for a measurement.

docs/mathematics/module.md defines four measurements of a matrix, and checker/measurements.py
computes them. The values of each measurement on A generate a lattice, together with its
*relations*:

    measurement       what it holds                                      lattice    relations
    box               see `primitivity`                                  Φ          none
    triangle          see `triangles`                                    hℤ         none
    difference δ_x    how the point x differs from the point 0           D ⊆ ℤ⁵     Φ
    anchor γ_x        the data of the point x, and sums over all of A    Λ ⊆ ℤ⁸     Φ and h

The relation h is in the first coordinate of the anchor. At x = 0 that coordinate is the *ordered
sum* m = Σ_{x<y} A_xy − Σ_y y·(A_0y − A_y0). The lemma says that, modulo the relations,

    δ_x(A^σ) ≡ δ_σ(x)(A) − δ_σ(0)(A)   and   γ_x(A^σ) ≡ γ_σ(x)(A).

So for every integer combination of copies, the differences lie in D and the anchors in Λ.
"""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from operator import sub

from ..algebra.generated import Generated
from ..algebra.lattice import Vector, span
from ..algebra.matrix import Matrix, Rows
from ..algebra.permutations import Permutation, is_permutation, permute
from ..checker.measurements import MeasuredMatrix, relations
from ..errors import InvalidInput, require
from ..limits import whole_number
from ..objects import exact
from .primitivity import gather_boxes
from .triangles import triangle_gcd, triangles_dividing
from .witness_types import require_order, require_permutations, well_formed

__all__ = ["CopyReadings", "check_copy_readings", "copy_readings"]


class MeasurementLattices:
    """The lattices Φ, hℤ, D and Λ of one matrix. A `kind` is the name of a measurement."""

    def __init__(self, a: Matrix) -> None:
        self.matrix, self.measured, self.phi = a, MeasuredMatrix(a), gather_boxes(a)
        self.h = triangle_gcd(a, self.phi.lattice)
        self.bases: dict[str, Rows] = {
            "box": self.phi.basis,
            "triangle": [[self.h]] if self.h else [],
        }

    def sources(self, kind: str) -> list[Vector]:
        """Tuples of points at which this measurement generates its lattice, with the relations."""
        if kind == "box":
            return [x for s in self.phi.sources for x in (s, s[2:] + s[:2])]
        if kind == "triangle":
            return [triple for _, triple in triangles_dividing(self.matrix, self.h).recipe]
        return [(r,) for r in range(len(self.matrix))]

    def generated(self, kind: str, bases: dict[str, Rows] | None = None) -> Generated:
        """The lattice of this measurement.

        `bases` may give other bases of Φ and hℤ, from which the relations are then made.
        """
        vectors = [self.measured.measure(kind, points) for points in self.sources(kind)]
        return Generated(relations(kind, bases or self.bases), vectors)


@dataclass(frozen=True)
class CopyReadings:
    """δ_x and γ_x of the copy A^σ for each x, up to the relations."""

    sigma: Permutation
    differences: tuple[Vector, ...]
    anchors: tuple[Vector, ...]


def predicted(a: Rows, sigma: Sequence[int]) -> CopyReadings:
    """The differences and anchors that the lemma predicts for A^σ."""
    measured = MeasuredMatrix(a)
    first = measured.difference(sigma[0])
    differences = tuple(tuple(map(sub, measured.difference(r), first)) for r in sigma)
    return CopyReadings(tuple(sigma), differences, tuple(map(measured.anchor, sigma)))


def copy_readings(matrix: object, sigma: Iterable[int]) -> CopyReadings:
    """The differences and anchors of A^σ, from those of A and without forming the copy."""
    a, images = exact(matrix, 4), [whole_number(x, "an image") for x in sigma]
    if not is_permutation(images, len(a)):
        raise InvalidInput(f"sigma must list the images of a permutation of 0..{len(a) - 1}")
    return predicted(a, images)


def congruent(a: Matrix, kind: str, first: Rows, second: Rows) -> bool:
    """Whether two lists of measurements agree modulo the relations of A. Only checks use this."""
    measured = MeasuredMatrix(a)
    bases: dict[str, Rows] = {
        x: span([*set(measured.spanning(x))]).basis for x in ("box", "triangle")
    }
    lattice = span(relations(kind, bases))
    return all(len(x) == len(y) and list(map(sub, x, y)) in lattice for x, y in zip(first, second))


def check_copy_readings(matrix: object, witness: CopyReadings) -> None:
    """Form the copy, measure it, and compare the results with the witness."""
    a, witness = exact(matrix, 4), well_formed(witness, CopyReadings)
    require_permutations(len(a), [witness.sigma])
    require_order(len(a), witness.differences, witness.anchors)
    copy = MeasuredMatrix(permute(a, witness.sigma))
    for kind, stated in (("difference", witness.differences), ("anchor", witness.anchors)):
        same = congruent(a, kind, stated, list(copy.spanning(kind)))
        require(same, f"the copy has another {kind}")
