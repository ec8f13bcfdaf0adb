"""Obstructions under S_n that are wrong only at the last points. See last_item.py."""

from itertools import permutations

import pytest

from balindex.checker.index import check_index
from balindex.checker.membership import Separator, check_non_member
from balindex.checker.obstruction import Weights
from tests.checker.last_item import as_gadget, sparse, table_of, tells_apart, unit
from tests.support import changed

# A group that is transitive on the ordered pairs balances every matrix. These are A_4 and the maps
# x ↦ ax + b modulo 5.
TWO_TRANSITIVE = {
    4: [
        s
        for s in permutations(range(4))
        if sum(s[i] > s[j] for j in range(4) for i in range(j)) % 2 == 0
    ],
    5: [tuple((a * x + b) % 5 for x in range(5)) for a in range(1, 5) for b in range(5)],
}


def weights(n, modulus, diagonal=0, row=0, column=0, forward=0, triangles=0):
    return Weights(n, modulus, diagonal, row, column, forward, 0, triangles)


def claim_index(entries, index, phi):
    """Check a certificate whose combination is sound, so that only φ can be at fault."""
    group = TWO_TRANSITIVE[phi.order]
    table = table_of(*[(index // len(group), sigma) for sigma in group])
    check_index(sparse(phi.order, entries), index, as_gadget(table), phi)


@pytest.mark.parametrize(
    ("cells", "phi"),
    [
        ([(4, 3)], weights(5, 7, forward=1)),
        ([(3, 4)], weights(5, 7, forward=1)),
        ([(2, 3), (3, 4), (4, 2)], weights(5, 7, forward=7, triangles=1)),
        ([(4, 3)], weights(5, 7, forward=7, column=1)),
    ],
    ids=["box in the last row", "box in the last column", "last triangles", "last column sum"],
)
def test_a_function_that_is_constant_but_for_the_last_points(cells, phi):
    """With entries 7 the index is 20. With entries 1, a constant φ would make it 140."""

    def check(claim):
        entry, index = claim
        claim_index(dict.fromkeys(cells, entry), index, phi)

    tells_apart(check, (7, 20), (1, 140), "obstruction")


def test_a_rejection_names_the_last_entry_of_a_row():
    words = "the obstruction is not constant on the copies: a box at entry (3, 4)"
    phi = weights(5, 7, forward=1)
    tells_apart(lambda x: claim_index({(3, 4): x}, 20, phi), 7, 1, "obstruction", words)


@pytest.mark.parametrize(
    ("cell", "phi"),
    [
        ((4, 4), weights(5, 7, forward=7, diagonal=1)),
        ((3, 4), weights(5, 7, forward=7, row=1)),
    ],
    ids=["last diagonal entry", "last entry of a row"],
)
def test_a_line_sum_that_differs_in_its_last_entry(cell, phi):
    tells_apart(lambda x: claim_index({(0, 1): 7, cell: x}, 20, phi), 0, 1, "obstruction")


def test_the_last_triangle_through_a_point():
    """The points 1 and 2 are each on one odd triangle with 0, and its third point is the last."""
    phi = weights(4, 2, forward=2, diagonal=2, triangles=1)

    def check(x):
        # The entries in row 0 keep the divisor that φ would force at 12.
        claim_index({(0, 0): 1, (0, 1): 2 - 2 * x, (1, 3): x, (2, 3): x}, 12, phi)

    tells_apart(check, 0, 1, "obstruction")


def test_the_only_triangle_through_the_last_two_points():
    phi = weights(4, 2, forward=2, diagonal=2, triangles=1)
    tells_apart(lambda x: claim_index({(0, 0): x - 1, (2, 3): x}, 12, phi), 2, 1, "obstruction")


@pytest.mark.parametrize("sigma", [(0, 2, 1, 4, 3), (0, 4, 3, 2, 1)], ids=str)
def test_the_last_triangle_in_the_value_of_the_function(sigma):
    """A skew pair of entries has index 2. With a second pair, at the last point, the index is 1.

    σ swaps the two points of each pair, so A + A^σ = 0.
    """
    products = as_gadget(table_of((1, (0, 1, 2, 3, 4)), (1, sigma)))
    i, j = sigma[2], sigma[4]

    def check(x):
        a = sparse(5, {(i, 2): 1, (2, i): -1, (j, 4): x, (4, j): -x})
        check_index(a, 2, products, weights(5, 4, triangles=1))

    tells_apart(check, 0, 1, "minimality")


@pytest.mark.parametrize(
    ("cells", "target_cells", "condition", "points", "coefficients"),
    [
        ([(5, 4)], [(0, 2)], "box", (0, 1, 2, 3), (1, 0)),
        ([(4, 5)], [(0, 2)], "box", (0, 1, 2, 3), (1, 0)),
        ([(5, 4)], [(2, 0)], "box", (0, 1, 2, 3), (0, 1)),
        ([(5, 4)], [(0, 1)], "triangle", (0, 1, 2), (1,)),
        ([(5, 5)], [(1, 1)], "difference", (1,), unit(5, 0)),
        ([(5, 4)], [(2, 1)], "difference", (1,), unit(5, 4)),
        ([(4, 5), (5, 4)], [(1, 2), (2, 1)], "anchor", (0,), unit(8, 0)),
        ([(5, 5)], [(0, 0)], "anchor", (0,), unit(8, 1)),
        ([(4, 5)], [(0, 1)], "anchor", (0,), unit(8, 2)),
        ([(5, 4)], [(1, 0)], "anchor", (0,), unit(8, 3)),
        ([(5, 4)], [(1, 3)], "anchor", (1,), unit(8, 4)),
        ([(5, 5)], [(0, 0)], "anchor", (0,), unit(8, 6)),
        ([(5, 4)], [(0, 1)], "anchor", (0,), unit(8, 7)),
    ],
    ids=str,
)
def test_a_copy_is_not_separated_from_a_matrix_on_the_last_points(
    cells, target_cells, condition, points, coefficients
):
    """With entries 1 the target is a copy of the matrix. With entries 2 it is no member."""
    target = sparse(6, dict.fromkeys(target_cells, 1))
    phi = Separator(6, condition, points, 2, coefficients)

    def check(entry):
        check_non_member(sparse(6, dict.fromkeys(cells, entry)), target, phi)

    tells_apart(check, 2, 1, "obstruction")


def test_the_last_row_in_the_ordered_sum():
    """The false target is a copy of the matrix. Its ordered sum is even only with the last row."""
    a, copy = (sparse(4, {(i, j): 1 for i in range(4) if i != j}) for j in (1, 3))
    phi = Separator(4, "anchor", (0,), 2, unit(8, 0))
    tells_apart(lambda b: check_non_member(a, b, phi), changed(copy, 2, 3), copy, "obstruction")


@pytest.mark.parametrize(("last", "reason"), [(1, "obstruction"), (False, "shape")])
def test_the_last_coefficient_of_a_separator(last, reason):
    a, target = sparse(4, {(0, 1): 1}), sparse(4, {(0, 0): 1})

    def check(c):
        check_non_member(a, target, Separator(4, "anchor", (0,), 2, (0, 1, 0, 0, 0, 0, 0, c)))

    tells_apart(check, 0, last, reason)


@pytest.mark.parametrize(
    ("last", "reason"), [(0, "permutation"), (-1, "permutation"), (True, "shape")]
)
def test_the_last_point_of_a_separator(last, reason):
    a, target = sparse(5, {}), sparse(5, {(0, 2): 1})

    def check(point):
        check_non_member(a, target, Separator(5, "box", (0, 3, 2, point), 2, (1, 0)))

    tells_apart(check, 1, last, reason)
