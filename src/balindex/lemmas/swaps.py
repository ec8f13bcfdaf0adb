"""Swaps with point 1 set the differences (Lemma 3 of docs/mathematics/module.md), for n ≥ 4.

`readings` describes the differences δ_x, their lattice D, the anchor γ_0 and the relations.

For any d_2, …, d_(n−1) in D, some combination W of copies of A, of total 0, has δ_x(W) ≡ d_x for
every x ≥ 2, and γ_0(W) ≡ 0, modulo the relations. W is a sum of matrices Y − Y^(x 1), where each Y
is itself a combination of copies.
"""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from operator import mul, sub

from flint import fmpz_mat

from ..algebra.generated import Generated
from ..algebra.group_ring import transpositions, without_zeros
from ..algebra.matrix import Matrix, Rows, from_flint
from ..checker import Product
from ..checker.measurements import MEASUREMENTS, MeasuredMatrix
from ..errors import InvalidInput, require
from ..limits import whole_number
from ..objects import exact
from .null_matrices import Combination, value_of
from .readings import MeasurementLattices, congruent

__all__ = ["check_swap_combination", "swap_combination"]

# The arguments of `swap_product`: the coefficients c_r, and the amounts a_2, …, a_(n−1).
Swaps = tuple[dict[int, int], list[int]]


def swap_product(coefficients: Mapping[int, int], amounts: Sequence[int]) -> Product:
    """The product whose value is Σ a_x·(Y − Y^(x 1)), summed over x ≥ 2.

    Here Y = G^(0 x) and G = Σ c_r·A^(0 r). `amounts` lists a_2, …, a_(n−1).
    """
    points, ones = [*range(2, len(amounts) + 2)], [1] * len(amounts)
    signed = [*amounts, *(-c for c in amounts)]
    placements = without_zeros((0, 1), signed, [points + ones, ones + points])
    return Product(transpositions(coefficients), placements)


def take_swaps(total: list[list[int]], g: Rows, amounts: Sequence[int]) -> None:
    """Subtract the value of `swap_product` from `total`, in place and in O(n²) steps.

    That value depends only on the amounts and on the first two rows and columns of G. The contract
    `swaps_have_a_closed_form` in proofs_checks/ confirms the formulas.
    """
    # a[x] is the amount at x. u is row 0 of G less row 1, and v is column 0 less column 1.
    a, u, v = [0, 0, *amounts], list(map(sub, g[0], g[1])), [row[0] - row[1] for row in g]
    loop, skew = g[0][0] - g[1][1], g[0][1] - g[1][0]
    au, av = sum(map(mul, a, u)), sum(map(mul, a, v))
    top, second, count = total[0], total[1], sum(amounts)
    for x in range(2, len(g)):
        ax, ux, vx, old = a[x], u[x], v[x], total[x]
        row = total[x] = [t - ax * uy - ay * vx for t, uy, ay in zip(old, u, a)]
        row[0], row[x], top[x] = old[0] - ax * ux, old[x] - ax * loop, top[x] - ax * vx
        row[1] = old[1] - ax * skew + (count - ax) * vx
        second[x] += ax * skew + (count - ax) * ux
    second[0], top[1], second[1] = second[0] + au, top[1] + av, second[1] + count * loop


def plan_swaps(d: Generated, wanted: Rows) -> Iterator[Swaps]:
    """The arguments of `swap_product` that give the `wanted` differences δ_2, δ_3, … in D.

    There is at most one product for each vector of a reduced basis of D, so at most five. Its
    amounts are the coordinates of the wanted differences along that vector.
    """
    if not d.lattice.basis:
        return
    basis = from_flint(fmpz_mat(d.lattice.basis).lll())
    system, goals = (
        fmpz_mat([[v[j] for v in rows] for j in d.lattice.pivots]) for rows in (basis, wanted)
    )
    for vector, amounts in zip(basis, from_flint(system.solve(goals).numer_denom()[0])):
        if any(amounts) and (found := d.coefficients(vector)):
            # For r ≠ 1, the points 0 and 1 of A^(0 r) differ by δ_r − δ_1. Since δ_0 = 0, c_0 is
            # free, and is set so that all c_r sum to 0. Then the terms with r ≠ 1 give Σ c_r·δ_r.
            found[0] = found.get(0, 0) - sum(found.values())
            yield {r: c for r, c in found.items() if c and r != 1}, amounts


def _differences(a: Matrix, differences: Iterable[Iterable[int]]) -> list[list[int]]:
    """The caller's differences, which must be five integers for each point from 2 on."""
    wanted = [[whole_number(x, "each entry") for x in d] for d in differences]
    if list(map(len, wanted)) != [MEASUREMENTS["difference"].width] * (len(a) - 2):
        raise InvalidInput(
            f"this statement needs 5 integers for each of the points 2..{len(a) - 1}"
        )
    return wanted


def swap_combination(matrix: object, differences: Iterable[Iterable[int]]) -> Combination:
    """A combination whose δ_2, δ_3, … are these members of D, and whose anchor is 0."""
    a = exact(matrix, 4)
    wanted, d = _differences(a, differences), MeasurementLattices(a).generated("difference")
    if not all(vector in d.lattice for vector in wanted):
        raise InvalidInput("this statement needs differences that lie in D")
    return Combination(len(a), tuple(swap_product(*swaps) for swaps in plan_swaps(d, wanted)))


def check_swap_combination(
    matrix: object, differences: Iterable[Iterable[int]], witness: Combination
) -> None:
    """Add up the combination, and check its differences and its anchor modulo the relations."""
    a = exact(matrix, 4)
    wanted, value = _differences(a, differences), MeasuredMatrix(value_of(a, witness))
    found = list(value.spanning("difference"))[2:]
    require(congruent(a, "difference", found, wanted), "the combination has other differences")
    require(congruent(a, "anchor", [value.anchor(0)], [[0] * 8]), "its anchor is not 0")
