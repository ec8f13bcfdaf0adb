"""The balancing index divides the index of the automorphism group (Lemma 2.2).

Aut(A) is the group of the permutations σ with A^σ = A. The distinct copies of A correspond to the
cosets of Aut(A) in S_n, and their sum is a balancing. So bal(A) divides their number.

The witness lists those copies, so it is for matrices with at most 200,000 of them.
"""

from dataclasses import dataclass

from ..algebra.matrix import averages
from ..algebra.orbits import distinct_copies, move_cells
from ..algebra.permutations import Permutation, symmetric_generators
from ..checker.matrices import flat
from ..errors import require
from ..objects import exact
from .witness_types import require_permutations, well_formed

__all__ = ["Transversal", "check_transversal", "transversal"]


@dataclass(frozen=True)
class Transversal:
    """One permutation from each coset of Aut(A)."""

    permutations: tuple[Permutation, ...]

    @property
    def index(self) -> int:
        """The index of Aut(A) in S_n, which is a multiple of bal(A)."""
        return len(self.permutations)


def transversal(matrix: object) -> Transversal:
    """One permutation for each distinct copy of the matrix.

    >>> transversal([[0, 1, 0], [1, 0, 1], [0, 1, 0]]).index
    3
    """
    return Transversal(tuple(distinct_copies(exact(matrix)).values()))


def check_transversal(matrix: object, witness: Transversal) -> None:
    """Check that the copies are distinct, that they add up to index·Ā, and that none is missing."""
    a, witness = exact(matrix), well_formed(witness, Transversal)
    n, entries = len(a), flat(a)
    require_permutations(n, witness.permutations)
    copies = {move_cells(entries, sigma) for sigma in witness.permutations}
    require(len(copies) == witness.index, "two permutations give the same copy")
    on, off = (witness.index * x for x in averages(a))
    expected = [on if i == j else off for i in range(n) for j in range(n)]
    require(list(map(sum, zip(*copies))) == expected, "the copies do not balance")
    closed = all(move_cells(copy, g) in copies for g in symmetric_generators(n) for copy in copies)
    require(closed, "a copy is missing")
