"""The Smith form of M_A (Theorem 6 of docs/mathematics/module.md), for n ≥ 5.

M_A is the lattice of the integer combinations of the copies of A. The map Ψ of `coordinates` takes
it onto the direct sum

    Φ^(C(n−2,2) − 2) ⊕ D^(n − 2) ⊕ Λ,

where Φ ⊆ ℤ², D ⊆ ℤ⁵ and Λ ⊆ ℤ⁸ are the lattices that `readings` describes. So the invariant factors
of M_A follow from those of three small lattices, each repeated as often as in that sum.
"""

from dataclasses import dataclass

from ..algebra.matrix import Rows
from ..algebra.smith import smith_frame
from ..checker import InvalidCertificate
from ..checker.measurements import MEASUREMENTS
from ..checker.statement import Runs
from ..checker.structure import (
    LEAST_STRUCTURE_ORDER,
    SmallLattice,
    SmallLattices,
    check_structure,
    joined_factors,
)
from ..errors import CheckFailed
from ..objects import exact
from .readings import MeasurementLattices
from .witness_types import well_formed

__all__ = ["SmithForm", "check_smith_form", "smith_form"]


@dataclass(frozen=True)
class SmithForm:
    """Each invariant factor with its multiplicity, and Φ, hℤ, D and Λ in Smith form."""

    factors: Runs
    lattices: SmallLattices


def _small_lattice(a: MeasurementLattices, kind: str, bases: dict[str, Rows]) -> SmallLattice:
    """The lattice of one measurement in Smith form, with the evidence that the checker needs.

    This also adds the Smith basis to `bases`, from which later measurements take their relations.
    """
    found, sources = a.generated(kind, bases), a.sources(kind)
    factors, frame, dual = smith_frame(found.lattice.basis) if found.lattice.basis else ([], [], [])
    bases[kind] = [[d * x for x in row] for d, row in zip(factors, frame)]
    recipe = tuple(tuple(found.recipe(vector)) for vector in bases[kind])
    named = tuple(sources[i] for i in found.chosen)
    return SmallLattice(named, tuple(factors), recipe, tuple(map(tuple, dual)))


def smith_form(matrix: object) -> SmithForm:
    """The invariant factors of M_A, in O(n²) operations."""
    a, bases = MeasurementLattices(exact(matrix, LEAST_STRUCTURE_ORDER)), dict[str, Rows]()
    lattices = SmallLattices(*(_small_lattice(a, kind, bases) for kind in MEASUREMENTS))
    return SmithForm(joined_factors(len(a.matrix), lattices), lattices)


def check_smith_form(matrix: object, witness: SmithForm) -> None:
    """Have the trusted checker confirm the small lattices. It takes the theorem as proved."""
    a, witness = exact(matrix, LEAST_STRUCTURE_ORDER), well_formed(witness, SmithForm)
    try:
        check_structure(a, witness.factors, witness.lattices)
    except InvalidCertificate as error:
        raise CheckFailed(str(error)) from error
