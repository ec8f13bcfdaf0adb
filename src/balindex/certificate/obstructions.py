"""The two kinds of obstruction, each a rational linear function φ(X) = Σ W_ij·X_ij."""

from dataclasses import dataclass
from fractions import Fraction

from ..checker.lattice import InvariantLattice
from ..checker.literal import numerators
from ..checker.obstruction import Weights


def _weights(phi: Weights | InvariantLattice) -> list[list[Fraction]]:
    """W."""
    return [[Fraction(x, phi.modulus) for x in row] for row in numerators(phi)]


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


def with_weights(phi: Weights | InvariantLattice) -> LocalObstruction | LatticeObstruction:
    return (LocalObstruction if isinstance(phi, Weights) else LatticeObstruction)(**vars(phi))
