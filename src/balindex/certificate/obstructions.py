"""The checker's four kinds of obstruction, with the methods that spell them out for users.

Every obstruction is a rational linear function φ(X) = Σ W_ij·X_ij, though most kinds store only
a few numbers. `weights()` returns the matrix W, and `numerators()` returns W times the modulus.
"""

from dataclasses import dataclass, field
from fractions import Fraction
from functools import cache, cached_property

from ..checker.kinds import Domain
from ..checker.lattice import InvariantLattice
from ..checker.membership import Separator
from ..checker.obstruction import Weights
from ..checker.shadows import uniform_edges
from .literal import numerators
from .measurement_weights import measurement_numerators
from .shadow_weights import Function, combined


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


@dataclass(frozen=True)
class ShadowObstruction:
    """The obstruction of a uniform hypergraph, which has the `values` on the cells of `domain`.

    A file stores only `of_graph`, the obstruction of the graph in which the shadows end. The rest
    of the function follows from the hypergraph.
    """

    of_graph: Weights
    domain: Domain = field(repr=False)
    values: tuple[int, ...] = field(repr=False)

    weights = _weights

    @cached_property
    def _function(self) -> Function:
        edges = uniform_edges((self.values,), self.domain)
        return combined(edges, self.domain.order, self.of_graph)

    @property
    def modulus(self) -> int:
        return self._function.modulus

    def numerators(self) -> list[list[int]]:
        return [list(self._function.numerators)]


Obstruction = LocalObstruction | LatticeObstruction | MeasurementObstruction | ShadowObstruction


def with_weights(phi: Weights | InvariantLattice | Separator) -> Obstruction:
    """The same obstruction, in the class that has `weights()`."""
    if isinstance(phi, Separator):
        return MeasurementObstruction(**vars(phi))
    if isinstance(phi, Weights):
        return LocalObstruction(**vars(phi))
    return LatticeObstruction(**vars(phi))
