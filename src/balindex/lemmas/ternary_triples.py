"""Ternary triples (Lemma 2.5).

The integers a, b, c form a *ternary triple* if they meet these equivalent conditions:

(a) bal(diag(a, b, c)) = 1;
(b) some integers with x + y + z = 1 have ax + by + cz = (a + b + c)/3;
(c) ν₃(a + b − 2c) ≥ 1 + min(ν₃(a − c), ν₃(b − c)), where ν₃ is the exponent of 3 in a number.
"""

from dataclasses import dataclass
from itertools import combinations

from ..algebra.integers import bezout, divides, valuation
from ..errors import require
from ..limits import whole_number
from .witness_types import well_formed

__all__ = ["TernaryTriple", "check_ternary_triple", "count_ternary_triples", "ternary_triple"]


@dataclass(frozen=True)
class TernaryTriple:
    """`solution` is (x, y, z) of (b), or None if the triple is not ternary."""

    triple: tuple[int, int, int]
    solution: tuple[int, int, int] | None

    @property
    def ternary(self) -> bool:
        return self.solution is not None


def ternary_triple(a: int, b: int, c: int) -> TernaryTriple:
    """Decide condition (b), by solving 3(a − c)x + 3(b − c)y = a + b − 2c in integers.

    >>> ternary_triple(1, 2, 3).ternary, ternary_triple(1, 2, 4).ternary
    (True, False)
    """
    a, b, c = (whole_number(value, "each member of the triple") for value in (a, b, c))
    g, x, y = bezout(3 * (a - c), 3 * (b - c))
    if not divides(g, a + b - 2 * c):
        return TernaryTriple((a, b, c), None)
    times = (a + b - 2 * c) // (g or 1)
    return TernaryTriple((a, b, c), (times * x, times * y, 1 - times * (x + y)))


def check_ternary_triple(witness: TernaryTriple) -> None:
    """Check that the verdict agrees with condition (c), and that a solution satisfies (b)."""
    witness = well_formed(witness, TernaryTriple)
    a, b, c = witness.triple
    left = valuation(3, a + b - 2 * c)
    right = [v for v in (valuation(3, a - c), valuation(3, b - c)) if v is not None]
    require(witness.ternary == (left is None or left > min(right)), "condition (c) disagrees")
    if witness.solution is not None:
        x, y, z = witness.solution
        solved = x + y + z == 1 and 3 * (a * x + b * y + c * z) == a + b + c
        require(solved, "(x, y, z) does not satisfy condition (b)")


def count_ternary_triples(n: int) -> int:
    """How many ternary triples have 1 ≤ a < b < c ≤ n: OEIS A349216."""
    n = whole_number(n, "n", 0)
    # Only the differences matter, so take a = 0 and count the shifts.
    return sum(n - c for b, c in combinations(range(1, n), 2) if ternary_triple(0, b, c).ternary)
