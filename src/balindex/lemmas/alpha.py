"""The group ring elements α_r (section 3.4).

For a matrix of order n and a point r, put α_0 = Σ_s (0 s) − (n−1)·id and α_r = (0 r)∘α_0. Here
(0 s) is a transposition, and s runs over all points. The coefficients of α_r sum to 1. Acting on a
vector v, α_r puts the entry v_r at every point but 0:

    v^(α_r) = (sum(v) − (n−1)·v_r, v_r, …, v_r).

The paper says that α_r *isolates* the point r. The diagonal, the row sums and the column sums of
the matrix A^(α_r) all follow that rule.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from ..algebra.group_ring import merged, multiply_out, transpositions, without_zeros
from ..algebra.matrix import Matrix, Rows, freeze
from ..algebra.permutations import Term, act
from ..checker import Product
from ..errors import InvalidInput, require
from ..limits import whole_number
from ..objects import exact
from .witness_types import require_order, require_permutations, require_points, well_formed

__all__ = ["AlphaAction", "alpha_action", "check_alpha_action"]


def alpha_product(n: int, coefficients: Mapping[int, int]) -> Product:
    """Σ C_r·α_r, as the product (Σ C_r·(0 r))·α_0. `coefficients` maps r to C_r."""
    gadget = transpositions(coefficients)
    return Product(gadget, without_zeros((0,), [2 - n] + [1] * (n - 1), [range(n)]))


def alpha_terms(n: int, r: int) -> list[Term]:
    """The terms (c, σ) of α_r, at order n."""
    return list(multiply_out([alpha_product(n, {r: 1})], n))


def _swapped(vector: Sequence[int], coefficients: Mapping[int, int]) -> list[int]:
    """The vector Σ C_r·v^(0 r). `coefficients` maps r to C_r."""
    total = sum(coefficients.values())
    result = [total * entry for entry in vector]
    for r, c in coefficients.items():
        change = c * (vector[r] - vector[0])
        result[0] += change
        result[r] -= change
    return result


def swap_sum(a: Rows, coefficients: Mapping[int, int]) -> list[list[int]]:
    """The matrix Σ C_r·A^(0 r), in O(n²) steps. `coefficients` maps r to C_r.

    A^(0 r) differs from A only in the rows and columns 0 and r. So the sum starts with the columns
    exchanged in every row, and then the rows 0 and r are corrected for each r.
    """
    b = [_swapped(row, coefficients) for row in a]
    for r, c in coefficients.items():
        if r:
            changes = [c * (x - y) for x, y in zip(a[r], a[0])]
            changes[0], changes[r] = changes[r], changes[0]
            b[0] = [entry + change for entry, change in zip(b[0], changes)]
            b[r] = [entry - change for entry, change in zip(b[r], changes)]
    return b


def alpha_sum(a: Rows, coefficients: Mapping[int, int], plus: int = 0) -> list[list[int]]:
    """The matrix K = Σ C_r·A^(α_r), with `plus` added to every entry, in O(n²) steps.

    Let B = Σ C_r·A^(0 r), so that K = B^(α_0). Then K_xy = B_x0 + B_0y − B_xy for distinct x,
    y ≠ 0. Row 0, column 0 and the diagonal have formulas of their own. Those use the line sums of
    B, which come from the line sums of A.
    """
    a = a if isinstance(a, Matrix) else freeze(a)
    b, n = swap_sum(a, coefficients), len(a)
    top, left = b[0], [row[0] for row in b]
    out, into = _swapped(a.out_sums, coefficients), _swapped(a.in_sums, coefficients)
    for x in range(1, n):
        start = plus + left[x]
        b[x] = [start + t - entry for t, entry in zip(top, b[x])]
        b[x][0] = plus + out[x] + top[x] - (n - 1) * left[x]
        b[x][x] = plus + top[0]
    b[0] = [plus + into[y] + left[y] - (n - 1) * top[y] for y in range(n)]
    b[0][0] = plus + sum(coefficients.values()) * sum(a.diagonal) - (n - 1) * top[0]
    return b


def isolate(vector: Sequence[int], r: int) -> list[int]:
    """The vector v^(α_r), by the formula above.

    >>> isolate([1, 2, 3, 4], 1)
    [4, 2, 2, 2]
    """
    rest = len(vector) - 1
    return [sum(vector) - rest * vector[r]] + [vector[r]] * rest


def point_of(a: Matrix, r: int) -> int:
    """The caller's r as an integer. Raises `InvalidInput` unless it is a point of A."""
    r = whole_number(r, "r", 0)
    if r >= len(a):
        raise InvalidInput(f"r must be one of the points 0..{len(a) - 1}")
    return r


@dataclass(frozen=True)
class AlphaAction:
    """`terms` are the terms of α_r, and `image` is the matrix A^(α_r)."""

    r: int
    terms: tuple[Term, ...]
    image: Matrix


def alpha_action(matrix: object, r: int) -> AlphaAction:
    """The terms of α_r, and the image of the matrix under α_r."""
    a = exact(matrix)
    r = point_of(a, r)
    return AlphaAction(r, tuple(alpha_terms(len(a), r)), freeze(alpha_sum(a, {r: 1})))


def check_alpha_action(matrix: object, witness: AlphaAction) -> None:
    """Check the formula on the diagonal and the line sums, and add up the copies one by one."""
    a, witness = exact(matrix), well_formed(witness, AlphaAction)
    n, r, terms, image = len(a), witness.r, witness.terms, witness.image
    require_order(n, image)
    require_points(n, [r])
    require_permutations(n, (sigma for _, sigma in terms))
    for name, before, after in (
        ("diagonal", a.diagonal, image.diagonal),
        ("row sums", a.out_sums, image.out_sums),
        ("column sums", a.in_sums, image.in_sums),
    ):
        require(after == isolate(before, r), f"point r is not isolated in the {name}")
    require(set(merged(terms)) == set(alpha_terms(n, r)), "the terms are not those of α_r")
    require(freeze(act(a, terms)) == image, "the terms do not give the stated matrix")
