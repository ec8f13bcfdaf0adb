"""The local condition is necessary (Proposition 3.3 and Proposition 4.3).

Take any balancing Σ c_σ·A^σ, of total C, and let C_r be the sum of the c_σ with σ(0) = r. Then
Σ C_r·(vector of r) is C times the test vector, up to the lattice's relations. So C times the test
vector lies in the local lattice. `local_lattice` defines these terms.

The numbers C and C_r are all that the lattice sees of the balancing, and are called its *shadow*.
"""

from collections.abc import Iterable
from dataclasses import dataclass

from ..algebra.lattice import span
from ..algebra.permutations import Term, is_permutation
from ..errors import InvalidInput, require
from .local_lattice import LocalLattice, well_formed_lattice
from .witness_types import require_order, well_formed

__all__ = ["LocalShadow", "check_local_shadow", "local_shadow"]


@dataclass(frozen=True)
class LocalShadow:
    """The total C of a balancing, and the sum C_r for each point r."""

    total: int
    coefficients: tuple[int, ...]


def local_shadow(lattice: LocalLattice, terms: Iterable[Term]) -> LocalShadow:
    """The shadow of the balancing with these terms, such as `certificate.terms()`."""
    coefficients = [0] * len(lattice.vectors)
    for t, (c, sigma) in enumerate(terms):
        if not is_permutation(sigma, len(coefficients)):
            raise InvalidInput(f"term {t} is not a permutation of the lattice's points")
        coefficients[sigma[0]] += c
    return LocalShadow(sum(coefficients), tuple(coefficients))


def check_local_shadow(lattice: LocalLattice, witness: LocalShadow) -> None:
    """Check that the C_r reach C times the test vector.

    C may be negative, but not 0, since a total of 0 says nothing about bal(A).
    """
    lattice, witness = well_formed_lattice(lattice), well_formed(witness, LocalShadow)
    require_order(len(lattice.vectors), witness.coefficients)
    require(witness.total != 0, "the total is 0")
    require(sum(witness.coefficients) == witness.total, "the C_r do not sum to the total")
    gap = []
    for column, entry in zip(zip(*lattice.vectors), lattice.test):
        wanted, rest = divmod(witness.total * entry, lattice.denominator)
        require(not rest, "this multiple of the test vector is not an integer vector")
        gap.append(wanted - sum(c * x for c, x in zip(witness.coefficients, column)))
    require(gap in span(lattice.relations), "the C_r do not reach this multiple of the test vector")
