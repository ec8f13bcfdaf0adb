"""The checker's three kinds of obstruction, with the methods that spell them out for users.

Every obstruction is a rational linear function φ(X) = Σ W_ij·X_ij, though two of the three kinds
store only a few numbers. `weights()` returns the matrix W, and `numerators()` returns W times the
modulus.
"""

from dataclasses import dataclass
from fractions import Fraction
from functools import cache

from ..checker.lattice import InvariantLattice
from ..checker.membership import Separator
from ..checker.obstruction import Weights
from .literal import numerators
from .measurement_weights import measurement_numerators


def _weights(phi: "Obstruction") -> list[list[Fraction]]:
    """The matrix W with φ(X) = Σ W_ij·X_ij."""
    weight = cache(lambda x: Fraction(x, phi.modulus))
    return [list(map(weight, row)) for row in phi.numerators()]


@dataclass(frozen=True)
class LocalObstruction(Weights):
    """The obstruction to a smaller index under all permutations, given by six weights."""

    numerators, weights = numerators, _weights


@dataclass(frozen=True, repr=False)
class LatticeObstruction(InvariantLattice):
    """An obstruction under a group, with the lattice that shows φ to be constant on the copies."""

    numerators, weights = numerators, _weights

    def __repr__(self) -> str:
        return f"<LatticeObstruction with a lattice of rank {len(self.basis)}>"


@dataclass(frozen=True)
class MeasurementObstruction(Separator):
    """The obstruction to membership under all permutations, given by weights on one measurement."""

    numerators, weights = measurement_numerators, _weights


Obstruction = LocalObstruction | LatticeObstruction | MeasurementObstruction


def with_weights(phi: Weights | InvariantLattice | Separator) -> Obstruction:
    """The same obstruction, in the class that has `weights()`."""
    if isinstance(phi, Separator):
        return MeasurementObstruction(**vars(phi))
    if isinstance(phi, Weights):
        return LocalObstruction(**vars(phi))
    return LatticeObstruction(**vars(phi))
