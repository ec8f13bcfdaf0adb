"""The index at order 2 (section 2.1).

bal(A) is 1 if A is *completely symmetric*, that is, of the form aI + bJ. Otherwise it is 2.
"""

from dataclasses import dataclass

from ..algebra.matrix import Matrix, freeze
from ..algebra.permutations import Term, act, permute
from ..errors import InvalidInput, require
from ..objects import exact
from .witness_types import require_permutations, well_formed

__all__ = ["TwoByTwo", "check_two_by_two", "two_by_two"]


def _order_two(matrix: object) -> Matrix:
    a = exact(matrix)
    if len(a) != 2:
        raise InvalidInput(f"this statement needs a 2×2 matrix, not one of order {len(a)}")
    return a


@dataclass(frozen=True)
class TwoByTwo:
    """The index, and the terms of a balancing with that total."""

    index: int
    terms: tuple[Term, ...]


def two_by_two(matrix: object) -> TwoByTwo:
    """The index of a 2×2 matrix, with a balancing."""
    (a, b), (c, d) = _order_two(matrix)
    if a == d and b == c:
        return TwoByTwo(1, ((1, (0, 1)),))
    return TwoByTwo(2, ((1, (0, 1)), (1, (1, 0))))


def check_two_by_two(matrix: object, witness: TwoByTwo) -> None:
    """Check that the terms are a balancing, and that its total is the least possible.

    If A ≠ A^(0 1), then xA + yA^(0 1) is a balancing only for x = y, so every total is even.
    """
    a, witness = _order_two(matrix), well_formed(witness, TwoByTwo)
    require_permutations(2, (sigma for _, sigma in witness.terms))
    total = act(a, witness.terms)
    require(total == permute(total, (1, 0)), "the combination is not completely symmetric")
    require(sum(c for c, _ in witness.terms) == witness.index, "the total is not the index")
    moved = freeze(permute(a, (1, 0))) != a
    require(witness.index == (2 if moved else 1), "the index is not the least total")
