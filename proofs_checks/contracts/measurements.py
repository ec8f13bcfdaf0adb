"""Contracts on the identities behind docs/mathematics/module.md.

They concern the measurements of a copy, the swaps, and the coordinates Ψ. As on that page, m is the
ordered sum, δ_r is the difference at r, and γ_r is the anchor at r.
"""

from itertools import permutations
from math import comb

from balindex.algebra.group_ring import multiply_out
from balindex.algebra.matrix import Rows
from balindex.algebra.permutations import act, from_cycles, permute
from balindex.certificate.measurement_weights import measurement_numerators
from balindex.checker.matrices import flat
from balindex.checker.measurements import MEASUREMENTS, MeasuredMatrix
from balindex.checker.membership import Separator
from balindex.checker.obstruction import potentials
from balindex.lemmas.alpha import swap_sum
from balindex.lemmas.box_triangle import box_matrix, triangle_matrix
from balindex.lemmas.coordinates import psi, psi_inverse
from balindex.lemmas.elimination import box_places
from balindex.lemmas.readings import predicted
from balindex.lemmas.swaps import swap_product, take_swaps
from balindex.lemmas.triangles import triangle

from .definitions import triangle_part
from .symbolic import Lists, Order5, Order6, Square, added, listed, scrambled, zeros


def ordered(x: Rows) -> int:
    """The ordered sum m of X."""
    return MeasuredMatrix(x).ordered


def residues(a: Rows) -> Lists:
    """A less its potentials, off the diagonal. Each pair of opposite entries is a sum of boxes."""
    p, q = potentials(a, 1, 0)
    return [
        [0 if i == j else x - p[i] - q[j] for j, x in enumerate(row)] for i, row in enumerate(a)
    ]


def triangles(a: Rows) -> Lists:
    """The matrix with t(0,j,k) at (j, k), for 0 < j < k. Every entry is a multiple of h."""
    points = range(len(a))
    return [[triangle(a, 0, j, k) if 0 < j < k else 0 for k in points] for j in points]


def ordered_sum_under_neighbours(a: Square) -> bool:
    """Swapping j and j + 1 changes m by triangles, and for j = 0 also by C(n,2)·(A_01 − A_10).

    post: _
    """
    n = len(a)
    changes = [ordered(permute(a, from_cycles(n, (j, j + 1)))) - ordered(a) for j in range(n - 1)]
    first = comb(n, 2) * (a[0][1] - a[1][0]) - sum([y * triangle(a, 0, 1, y) for y in range(2, n)])
    return changes == [first, *(-triangle(a, 0, j, j + 1) for j in range(1, n - 1))]


def ordered_sum_holds_the_parity(a: Square) -> bool:
    """2m = T + S − (n − 1)·(d⁺_0 − d⁻_0).

    post: _
    """
    m, _, out, into, _, _, _, off = MeasuredMatrix(a).anchor(0)
    return 2 * m == triangle_part(a) + off - (len(a) - 1) * (out - into)


def copies_measure_as_predicted(a: Square) -> bool:
    """The measurements of a copy are those of `predicted`, up to the relations.

    The diagonal entries and the sums are exact. The pairs differ by residues, and m differs by
    triangles.

    post: _
    """
    sigma = scrambled(len(a))

    def gaps(x: Rows) -> Lists:
        copy, guess = MeasuredMatrix(permute(x, sigma)), predicted(x, sigma)
        found = [(*copy.difference(r), *copy.anchor(r)) for r in range(len(x))]
        stated = [(*d, *g) for d, g in zip(guess.differences, guess.anchors)]
        return [[p - q for p, q in zip(*both)] for both in zip(found, stated)]

    return gaps(a) == [
        [0, 0, 0, r[3], r[4], t[5], 0, 0, 0, r[9], r[10], 0, 0]
        for r, t in zip(gaps(residues(a)), gaps(triangles(a)))
    ]


def ordered_sum_of_boxes_and_triangles(a: Square, b: int, c: int) -> bool:
    """A box (b, c) adds a multiple of b − c to m, and the triangle on 0, 1, 2 adds 3.

    post: _
    """
    n = len(a)
    for points in zip(*box_places(n)):
        times = ordered(box_matrix(n, points, 1, 0))
        if ordered(added([a, box_matrix(n, points, b, c)])) != ordered(a) + times * (b - c):
            return False
    return ordered(triangle_matrix(n, (0, 1, 2), b)) == 3 * b


def swaps_have_a_closed_form(a: Square) -> bool:
    """`take_swaps` subtracts exactly the value of `swap_product`.

    post: _
    """
    n, gadget = len(a), {0: 2, 2: -5, 3: 7}
    amounts = [3, -11, 0, 13][: n - 2]
    rest = act(a, multiply_out([swap_product(gadget, amounts)], n))
    take_swaps(rest, swap_sum(a, gadget), amounts)
    return rest == zeros(n)


def a_swap_moves_one_difference(a: Square) -> bool:
    """Up to the relations, A − A^(x 1) has the difference δ_x − δ_1 at x.

    Its differences at the other points from 2 on are 0, and so is its anchor at 0.

    post: _
    """
    n = len(a)

    def gaps(y: Rows, x: int) -> list[int]:
        swapped = act(y, [(1, from_cycles(n)), (-1, from_cycles(n, (x, 1)))])
        w, before = MeasuredMatrix(swapped), MeasuredMatrix(y)
        moved = [p - q for p, q in zip(before.difference(x), before.difference(1))]
        left = [
            [p - q if r == x else p for p, q in zip(w.difference(r), moved)] for r in range(2, n)
        ]
        return [*w.anchor(0), *flat(left)]

    def allowed(x: int) -> list[int]:
        r, t = gaps(residues(a), x), gaps(triangles(a), x)
        pairs = [gap if k % 5 >= 3 else 0 for k, gap in enumerate(r[8:])]
        return [t[0], 0, 0, 0, r[4], r[5], 0, 0, *pairs]

    return all([gaps(a, x) == allowed(x) for x in range(2, n)])


def pairs_follow_from_measurements(a: Square) -> bool:
    """Away from point 1, the measurements determine each off-diagonal entry up to residues.

    The entry at (x, y) is a residue part, plus one coordinate of each of δ_x, δ_y and γ_0.

    post: _
    """
    n = len(a)

    def gaps(x: Rows) -> list[int]:
        measured = MeasuredMatrix(x)
        e, d = measured.anchor(0)[4], [measured.difference(r) for r in range(n)]
        cells = permutations([0, *range(2, n)], 2)
        return [x[i][j] - e - d[i][3] - d[j][4] for i, j in cells]

    return gaps(a) == gaps(residues(a))


def separator_is_its_measurement(a: Square) -> bool:
    """The weights that a user gets for a separator are those of the function that was checked.

    post: _
    """
    n, measured, primes = len(a), MeasuredMatrix(a), (2, 3, 5, 7, 11, 13, 17, 19)
    gaps = []
    for kind, shape in MEASUREMENTS.items():
        for start in range(n - shape.points + 1):
            points, w = scrambled(n)[start : start + shape.points], primes[: shape.width]
            weights = flat(measurement_numerators(Separator(n, kind, points, 1, w)))
            spelled = sum([c * x for c, x in zip(weights, flat(a))])
            gaps.append(spelled - sum([c * x for c, x in zip(w, measured.measure(kind, points))]))
    return all([gap == 0 for gap in gaps])


def measurements_are_coordinates(a: Order5 | Order6) -> bool:
    """The measurements are coordinates: `psi_inverse` is the inverse of Ψ on both sides.

    post: _
    """
    values = flat(a)
    return all([psi_inverse(psi(a)) == listed(a), list(psi(psi_inverse(values))) == values])
