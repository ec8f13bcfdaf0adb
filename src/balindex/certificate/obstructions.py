"""The three kinds of obstruction, each a rational linear function φ(X) = Σ W_ij·X_ij."""

from dataclasses import dataclass
from fractions import Fraction
from functools import cache

from ..checker.lattice import InvariantLattice
from ..checker.local_membership import Separator
from ..checker.obstruction import Weights
from .literal import numerators
from .measurement_weights import reading_numerators


def _weights(phi: "Obstruction") -> list[list[Fraction]]:
    """W."""
    weight = cache(lambda x: Fraction(x, phi.modulus))
    return [list(map(weight, row)) for row in phi.numerators()]


@dataclass(frozen=True)
class LocalObstruction(Weights):
    """The six weights that settle the index over all permutations."""

    numerators, weights = numerators, _weights


@dataclass(frozen=True, repr=False)
class LatticeObstruction(InvariantLattice):
    """Any weights, with the lattice that shows φ to be constant on the copies under a group."""

    numerators, weights = numerators, _weights

    def __repr__(self) -> str:
        return f"<LatticeObstruction with a lattice of rank {len(self.basis)}>"


@dataclass(frozen=True)
class ReadingObstruction(Separator):
    """A few weights on one reading of a target, which keep it out of M_A under all permutations."""

    numerators, weights = reading_numerators, _weights


Obstruction = LocalObstruction | LatticeObstruction | ReadingObstruction


def with_weights(phi: Weights | InvariantLattice | Separator) -> Obstruction:
    if isinstance(phi, Separator):
        return ReadingObstruction(**vars(phi))
    return (LocalObstruction if isinstance(phi, Weights) else LatticeObstruction)(**vars(phi))
