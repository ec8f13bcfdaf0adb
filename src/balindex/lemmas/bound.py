"""The bound n(n−1) on the index (Corollary 4.9), and the bound n of section 2.1.

bal(A) divides n(n−1) for every matrix of order n ≥ 2. There are two constructions:

- Taking the vector of every point n − 1 times meets the condition of `local_lattice`, and
  `sufficiency` turns that into a balancing.
- For a prime power n, number the points by a finite field. The n(n−1) maps x ↦ ax + b form a
  2-transitive group, so the sum of their copies is a balancing.

bal(A) divides n if A is diagonal, or a back-circulant of prime order. In a *back-circulant*, A_ij
depends only on i + j modulo n.
"""

from ..algebra.fields import Field
from ..algebra.group_ring import flat_products
from ..algebra.permutations import Term
from ..errors import InvalidInput, require
from ..objects import exact
from .primitivity import gather_boxes
from .sufficiency import Balancing, check_balancing, lift
from .witness_types import well_formed

__all__ = [
    "affine_balancing",
    "bound_balancing",
    "check_bound",
    "check_cyclic_balancing",
    "cyclic_balancing",
]

_LARGEST_AFFINE_ORDER = 64


def bound_balancing(matrix: object) -> Balancing:
    """A balancing of total n(n−1), for n ≥ 2."""
    a = exact(matrix, 2)
    n = len(a)
    return Balancing(n, n * (n - 1), lift(a, gather_boxes(a), dict.fromkeys(range(n), n - 1)))


def affine_balancing(matrix: object) -> Balancing:
    """The sum over the affine group, for a prime power n ≤ 64. Checking it takes n⁴ steps."""
    n = len(exact(matrix, 2))
    if n > _LARGEST_AFFINE_ORDER:
        raise InvalidInput(f"the affine construction stops at order {_LARGEST_AFFINE_ORDER}")
    field = Field(n)
    scalings = [[field.multiply(a, x) for x in range(n)] for a in range(1, n)]
    shifts = [[field.add(x, b) for x in range(n)] for b in range(n)]
    terms: list[Term] = [(1, tuple(s[x] for x in m)) for m in scalings for s in shifts]
    return Balancing(n, len(terms), flat_products(terms, n))


def check_bound(matrix: object, witness: Balancing) -> None:
    """Check that the witness is a balancing of the matrix, and that its total is n(n−1)."""
    a, witness = exact(matrix, 2), well_formed(witness, Balancing)
    require(witness.total == len(a) * (len(a) - 1), "the total is not n(n−1)")
    check_balancing(a, witness)


def cyclic_balancing(matrix: object) -> Balancing:
    """The sum of the n rotations, for a diagonal matrix or a back-circulant of prime order.

    This also accepts a back-circulant of any odd order, since the rotations balance that too.
    """
    a = exact(matrix)
    n = len(a)
    diagonal = sum(1 for _ in a.nonzero_values()) == sum(map(bool, a.diagonal))
    back_circulant = all(row == a[0][i:] + a[0][:i] for i, row in enumerate(a))
    if not diagonal and not (back_circulant and (n % 2 or n == 2)):
        raise InvalidInput(
            "this needs a diagonal matrix, or a back-circulant of odd or prime order"
        )
    rotations: list[Term] = [(1, (*range(k, n), *range(k))) for k in range(n)]
    return Balancing(n, n, flat_products(rotations, n))


def check_cyclic_balancing(matrix: object, witness: Balancing) -> None:
    """Check that the witness is a balancing of the matrix, and that its total is n."""
    a, witness = exact(matrix), well_formed(witness, Balancing)
    require(witness.total == len(a), "the total is not n")
    check_balancing(a, witness)
