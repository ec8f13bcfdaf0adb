"""Matrices, tables and sums of copies that are wrong only in their last item. See last_item.py."""

from itertools import combinations, product

import pytest

from balindex.checker import Product, Table
from balindex.checker.design import check_design
from balindex.checker.index import check_index
from balindex.checker.membership import check_member
from balindex.checker.obstruction import Weights
from tests.checker.last_item import ONCE, as_gadget, as_placements, sparse, table_of, tells_apart
from tests.support import changed, combination, random_matrix, rejected

ZERO, A = sparse(3, {}), random_matrix(3)
STAY, SWAP, TURN = (0, 1, 2), (1, 0, 2), (1, 2, 0)
either_table = pytest.mark.parametrize("products_of", [as_gadget, as_placements])


@pytest.mark.parametrize("row", [[0, 0], [0, 0, 0, 0], [0, 0, False]], ids=str)
def test_the_last_row_of_a_matrix_or_a_target(row):
    malformed = [*ZERO[:2], row]
    tells_apart(lambda matrix: check_member(matrix, ZERO, []), ZERO, malformed, "shape")
    tells_apart(lambda target: check_member(ZERO, target, []), ZERO, malformed, "shape")


@pytest.mark.parametrize(
    ("last_point", "last_column", "reason"),
    [
        (2, (2, 2), "shape"),
        (2, (2, 2, 2, 2), "shape"),
        (2, (2, 2, 2.0), "shape"),
        (2, (2, 2, -1), "permutation"),
        (2, (2, 2, 3), "permutation"),
        (2, (2, 2, 1), "permutation"),
        (1, (2, 2, 2), "permutation"),
    ],
    ids=str,
)
def test_the_last_column_of_a_table(last_point, last_column, reason):
    """The matrix is 0, so the sum is right whatever the table holds."""

    def check(last):
        point, column = last
        table = Table((0, 1, point), (1, 1, 1), ((0, 0, 0), (1, 1, 1), column))
        check_member(ZERO, ZERO, as_placements(table))

    tells_apart(check, (2, (2, 2, 2)), (last_point, last_column), reason)


def test_the_last_point_of_a_term():
    a = random_matrix(4)

    def check(place):
        check_member(a, a, as_gadget(Table((0, 1, 2), (1,), ((0,), (1,), (place,)))))

    tells_apart(check, 2, 3, "identity")


def test_the_last_of_the_points_that_make_room():
    """The points 0, 1 and 2 go to the places 3, 4 and 5, whose points move to where they were.

    Without the last of those moves, the copy would show the point 2 twice.
    """
    a, products = sparse(6, {(2, 2): 1}), as_gadget(Table((0, 1, 2), (1,), ((3,), (4,), (5,))))

    def check(x):
        check_member(a, sparse(6, {(5, 5): 1, (2, 2): x, (2, 5): x, (5, 2): x}), products)

    tells_apart(check, 0, 1, "identity")


def test_the_last_product():
    target = combination(A, [(2, STAY)])[1]

    def check(c):
        check_member(A, target, as_gadget(ONCE) * 2 + as_gadget(Table((), (c,), ())))

    tells_apart(check, 0, 1, "identity")


@either_table
@pytest.mark.parametrize("sigma", [STAY, TURN])
def test_the_last_term_of_a_sum(products_of, sigma):
    target = combination(A, [(1, STAY), (1, SWAP)])[1]

    def check(c):
        check_member(A, target, products_of(table_of((1, STAY), (1, SWAP), (c, sigma))))

    tells_apart(check, 0, 1, "identity")


@either_table
def test_the_permutation_of_the_last_term(products_of):
    target = combination(A, [(2, STAY), (1, SWAP)])[1]

    def check(sigma):
        check_member(A, target, products_of(table_of((1, STAY), (1, SWAP), (1, sigma))))

    tells_apart(check, STAY, TURN, "identity")


@either_table
def test_the_last_coefficient_of_a_total(products_of):
    def check(c):
        products = products_of(Table((), (1, 0, c), ()))
        check_index(ZERO, 1, products, Weights(3, 1, 0, 0, 0, 0, 0, 0))

    tells_apart(check, 0, 1, "total")


def test_the_last_entry_of_a_target():
    words = f"entry (2, 2) of the combination is {A[2][2]}, where the target has {A[2][2] + 1}"
    false = changed(A, 2, 2)
    tells_apart(lambda b: check_member(A, b, as_gadget(ONCE)), A, false, "identity", words)


def test_the_first_of_several_wrong_entries_is_named():
    words = "entry (1, 2) of the combination is 0, where the target has 5"
    with rejected("identity", words):
        check_member(ZERO, sparse(3, {(1, 2): 5, (2, 0): 6}), [])


@pytest.mark.parametrize("cell", [(0, 5), (2, 2), (2, 5), (5, 2), (5, 5)], ids=str)
def test_the_last_entry_inside_and_outside_the_points_of_the_placements(cell):
    """The placements name the points 0, 1 and 2. An entry outside them changes the method."""
    first_two = {(0, 1): 1, (1, 0): 1}
    products = as_placements(table_of((1, STAY)))

    def check(entry):
        check_member(sparse(6, first_two | {cell: entry}), sparse(6, first_two), products)

    tells_apart(check, 0, 1, "identity")


@pytest.mark.parametrize("cell", [(0, 0), (0, 2), (1, 1), (2, 0), (2, 2)], ids=str)
def test_the_last_row_column_and_correction_of_a_copy(cell):
    """A copy is built up from changes to rows, to columns, and to the entries where they cross.

    If the matrix has a single 1, leaving out the last of those changes puts one or two entries of
    the copy wrong by 1. So every target that is so near the copy must be rejected.
    """
    a, products = sparse(3, {cell: 1}), as_gadget(table_of((1, TURN)))
    copy = combination(a, [(1, TURN)])[1]
    errors = list(product(range(3), range(3), (1, -1)))
    near = [changed(copy, *error) for error in errors]
    near += [changed(changed(copy, *e), *f) for e, f in combinations(errors, 2) if e[:2] != f[:2]]
    for target in near:
        with rejected("identity"):
            check_member(a, target, products)
    check_member(a, copy, products)


@either_table
def test_the_last_coefficient_of_a_design(products_of):
    """Both sums are J − I, so both have λ = 1."""
    complete = [[0, 1, 1], [1, 0, 1], [1, 1, 0]]
    nothing = Product(Table((), (0,), ()), ONCE)

    def check(coefficients):
        check_design(complete, 1, [nothing, nothing, *products_of(Table((), coefficients, ()))])

    tells_apart(check, (0, 1, 0), (1, 1, -1), "negative")
