"""Order 3 (Lemma 2.4 and Proposition 2.6), where bal(A) divides 6.

2 divides bal(A) if and only if t(0,1,2) ≠ 0.

3 does not divide bal(A) if and only if Θ(A) has rank below 3 and the diagonal, the row sums and
the column sums are ternary triples. The rows of Θ(A) are (1, 1, 1) and those three.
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
    a = exact(matrix)
    if len(a) != 3:
        raise InvalidInput(f"this statement needs a 3×3 matrix, not one of order {len(a)}")
    return a


def _theta(a: Matrix) -> tuple[tuple[int, ...], ...]:
    return (1, 1, 1), tuple(a.diagonal), tuple(map(sum, a)), tuple(map(sum, a.columns))


@dataclass(frozen=True)
class ThreeByThree:
    triangle: int
    theta: tuple[tuple[int, ...], ...]
    rank: int
    triples: tuple[TernaryTriple, ...]

    @property
    def index(self) -> int:
        free_of_three = self.rank < 3 and all(triple.ternary for triple in self.triples)
        return (2 if self.triangle else 1) * (1 if free_of_three else 3)


def three_by_three(matrix: object) -> ThreeByThree:
    """t(0,1,2), Θ(A), its rank and its three triples; `.index` is the bal(A) that they give."""
    a = order_three(matrix)
    theta = _theta(a)
    triples = tuple(ternary_triple(*row) for row in theta[1:])
    return ThreeByThree(triangle(a, 0, 1, 2), theta, fmpz_mat(theta).rank(), triples)


def _check_fields(a: Matrix, witness: ThreeByThree) -> None:
    around = a[0][1] + a[1][2] + a[2][0] - a[1][0] - a[2][1] - a[0][2]
    require(witness.triangle == around, "the triangle has another value")
    require(witness.theta == _theta(a), "this is not Θ(A)")
    require(fmpz_mat(witness.theta).rank() == witness.rank, "Θ(A) has another rank")
    triples = tuple(t.triple for t in witness.triples)
    require(triples == witness.theta[1:], "the triples are not the rows of Θ(A)")
    for triple in witness.triples:
        check_ternary_triple(triple)


def check_parity_3x3(matrix: object, witness: ThreeByThree) -> None:
    """Lemma 2.4, against the six copies themselves; and that the witness is that of A."""
    a, witness = order_three(matrix), well_formed(witness, ThreeByThree)
    require(index_by_definition(a) % 2 == witness.index % 2, "bal(A) disagrees at 2")
    _check_fields(a, witness)


def check_theta(matrix: object, witness: ThreeByThree) -> None:
    """Proposition 2.6, likewise."""
    a, witness = order_three(matrix), well_formed(witness, ThreeByThree)
    require((index_by_definition(a) <= 2) == (witness.index <= 2), "bal(A) disagrees at 3")
    _check_fields(a, witness)
