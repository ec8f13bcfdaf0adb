"""The claims that a target is, or is not, an integer combination of copies under S_n."""

from collections.abc import Sequence
from dataclasses import dataclass

from flint import fmpz_mat

from .cells import check_shape
from .combination import check_equal, evaluate
from .errors import need
from .local import SHAPES, Local
from .statement import Failure, MembershipStatement
from .tables import Product, Rows, check_matrix, integers

SMALLEST = 4


@dataclass(frozen=True)
class Separator:
    """φ(X) = coefficients·(the reading `condition` of X at `points`)/modulus, at one order."""

    order: int
    condition: str
    points: tuple[int, ...]
    modulus: int
    coefficients: tuple[int, ...]


def check_local_member(
    matrix: Rows, target: Rows, products: Sequence[Product]
) -> MembershipStatement:
    check_matrix(matrix)
    check_shape(target, len(matrix), "the target", len(matrix))
    check_equal(evaluate(matrix, products)[1], fmpz_mat(target))
    return MembershipStatement(len(matrix), None, member=True)


def _whole(weights: Sequence[int], vector: Sequence[int], modulus: int) -> bool:
    return sum(map(int.__mul__, weights, vector)) % modulus == 0


def check_separator(matrix: Rows, target: Rows, phi: Separator) -> MembershipStatement:
    """φ is an integer on the lattice of its reading, hence on every copy; and not on the target."""
    check_matrix(matrix)
    n, weights, modulus = len(matrix), phi.coefficients, phi.modulus
    check_shape(target, n, "the target", n)
    need(phi.condition in SHAPES, "shape", "the condition is none of: " + ", ".join(SHAPES))
    shape = SHAPES[phi.condition]
    fits = integers([phi.order, modulus, *weights]) and len(weights) == shape.width
    need(fits, "shape", "the obstruction has not one integer for each coordinate")
    fits = modulus > 0 and phi.order == n >= SMALLEST
    need(
        fits,
        "obstruction",
        "the modulus is not positive, or the obstruction does not fit this order",
    )
    a, reading = Local(matrix), Local(target).read(phi.condition, phi.points)
    for kind, at in ((phi.condition, 0), *shape.relations):
        part = [w % modulus for w in weights[at : at + SHAPES[kind].width]]
        whole = not any(part) or all(_whole(part, v, modulus) for v in a.spanning(kind))
        need(whole, "obstruction", f"the function is not an integer on the {kind} lattice")
    apart = not _whole(weights, reading, modulus)
    need(apart, "obstruction", "the function is an integer on the target too")
    used = tuple([k for k, w in enumerate(weights) if w % modulus])
    return MembershipStatement(n, None, False, Failure(phi.condition, tuple(phi.points), used))
