"""The index at order 3 (Lemma 2.4 and Proposition 2.6), which always divides 6.

Lemma 2.4. 2 divides bal(A) if and only if the triangle t(0,1,2) is not 0, that is, if and only if
A_01 + A_12 + A_20 ≠ A_10 + A_21 + A_02.

Proposition 2.6. Let Θ(A) have four rows: (1, 1, 1), the diagonal of A, its row sums and its column
sums. Then 3 does not divide bal(A) if and only if Θ(A) has rank below 3 and its last three rows are
ternary triples, as defined in `ternary_triples`.
"""

from dataclasses import dataclass

from flint import fmpz_mat

from ..algebra.matrix import Matrix
from ..errors import InvalidInput, require
from ..objects import exact
from ..reference import index_by_definition
from .ternary_triples import TernaryTriple, check_ternary_triple, ternary_triple
from .triangles import triangle
from .witness_types import well_formed

__all__ = ["ThreeByThree", "check_parity_3x3", "check_theta", "three_by_three"]


def order_three(matrix: object) -> Matrix:
    """The caller's matrix, which must have order 3."""
    a = exact(matrix)
    if len(a) != 3:
        raise InvalidInput(f"this statement needs a 3×3 matrix, not one of order {len(a)}")
    return a


def _theta(a: Matrix) -> tuple[tuple[int, ...], ...]:
    return (1, 1, 1), tuple(a.diagonal), tuple(map(sum, a)), tuple(map(sum, a.columns))


@dataclass(frozen=True)
class ThreeByThree:
    """The triangle t(0,1,2), the matrix Θ(A), its rank, and its last three rows as triples."""

    triangle: int
    theta: tuple[tuple[int, ...], ...]
    rank: int
    triples: tuple[TernaryTriple, ...]

    @property
    def index(self) -> int:
        """bal(A), by the two statements."""
        free_of_three = self.rank < 3 and all(triple.ternary for triple in self.triples)
        return (2 if self.triangle else 1) * (1 if free_of_three else 3)


def three_by_three(matrix: object) -> ThreeByThree:
    """The data that decide the index of a 3×3 matrix.

    >>> three_by_three([[0, 1, 0], [0, 0, 0], [0, 0, 0]]).index
    6
    """
    a = order_three(matrix)
    theta = _theta(a)
    triples = tuple(ternary_triple(*row) for row in theta[1:])
    return ThreeByThree(triangle(a, 0, 1, 2), theta, fmpz_mat(theta).rank(), triples)


def _check_fields(a: Matrix, witness: ThreeByThree) -> None:
    """Check that every field of the witness is that of A."""
    around = a[0][1] + a[1][2] + a[2][0] - a[1][0] - a[2][1] - a[0][2]
    require(witness.triangle == around, "the triangle has another value")
    require(witness.theta == _theta(a), "this is not Θ(A)")
    require(fmpz_mat(witness.theta).rank() == witness.rank, "Θ(A) has another rank")
    triples = tuple(t.triple for t in witness.triples)
    require(triples == witness.theta[1:], "the triples are not the rows of Θ(A)")
    for triple in witness.triples:
        check_ternary_triple(triple)


def check_parity_3x3(matrix: object, witness: ThreeByThree) -> None:
    """Check Lemma 2.4 against the index from the six copies, and check the witness's fields."""
    a, witness = order_three(matrix), well_formed(witness, ThreeByThree)
    require(index_by_definition(a) % 2 == witness.index % 2, "bal(A) disagrees at 2")
    _check_fields(a, witness)


def check_theta(matrix: object, witness: ThreeByThree) -> None:
    """Check Proposition 2.6 against the index from the six copies, and the witness's fields."""
    a, witness = order_three(matrix), well_formed(witness, ThreeByThree)
    require((index_by_definition(a) <= 2) == (witness.index <= 2), "bal(A) disagrees at 3")
    _check_fields(a, witness)
