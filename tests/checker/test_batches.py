"""Tables with several batches of terms, and faults at the ends of those batches."""

from dataclasses import replace
from itertools import combinations

import pytest
from flint import fmpz_mat

from balindex import InvalidCertificate, balance
from balindex.certificate.encoding import dumps
from balindex.certificate.literal import check_literally
from balindex.checker import Product, Table
from balindex.checker.combination import evaluate
from balindex.checker.decode import decode
from balindex.checker.tables import BATCH, check_table
from tests.checker.last_item import ONCE, sparse, tells_apart
from tests.support import random_matrix, rejected

TERMS = 2 * BATCH + 3
at_an_end = pytest.mark.parametrize("t", [0, BATCH - 1, BATCH, 2 * BATCH - 1, 2 * BATCH, TERMS - 1])


def with_place(table, a, t, place):
    """The table, with one place changed in column a of term t."""
    columns = [list(column) for column in table.places]
    columns[a][t] = place
    return replace(table, places=tuple(map(tuple, columns)))


def staying(terms):
    """A table whose terms all leave the points 0, 1 and 2 in place. Its coefficients count up."""
    return Table((0, 1, 2), tuple(range(1, terms + 1)), tuple((x,) * terms for x in range(3)))


@at_an_end
@pytest.mark.parametrize(("a", "b"), list(combinations(range(3), 2)))
def test_two_points_share_a_place_in_one_term_only(t, a, b):
    def check(place):
        check_table(with_place(staying(TERMS), b, t, place), 4, "table")

    words = f"table: term {t} is not a permutation: two points share a place"
    tells_apart(check, 3, a, "permutation", words)


def test_two_columns_may_hold_one_place_in_different_terms():
    swapped = with_place(with_place(staying(TERMS), 0, TERMS - 1, 1), 1, TERMS - 1, 0)
    check_table(swapped, 3, "table")


def test_a_place_out_of_range_is_reported_before_an_earlier_shared_place():
    table = with_place(with_place(staying(TERMS), 1, 0, 0), 2, TERMS - 1, 4)
    with rejected("permutation", "table: not permutations: a point repeats or lies outside 0..3"):
        check_table(table, 4, "table")


@at_an_end
@pytest.mark.parametrize("point", [0, 2])
def test_a_point_is_steady_in_all_terms_but_one(t, point):
    """The entry at (0, 2) follows its row or its column to the place 3, in term t alone."""
    table, moved = with_place(staying(TERMS), point, t, 3), (3, 2) if point == 0 else (0, 3)
    copies, c = sum(table.coefficients), table.coefficients[t]
    expected = sparse(4, {(0, 2): 7 * (copies - c), moved: 7 * c})
    assert evaluate(sparse(4, {(0, 2): 7}), [Product(ONCE, table)]) == (copies, fmpz_mat(expected))


def verdict(check, claim):
    try:
        return check(claim).index
    except InvalidCertificate as error:
        return error.reason


@at_an_end
def test_the_literal_checker_agrees_on_each_change_of_one_place(t):
    """A true certificate gets one more product: many equal boxes, whose coefficients cancel."""
    claim = decode(dumps(balance(random_matrix(5))))
    gadget, points = claim.products[1].gadget, claim.products[1].placements.points
    equal = Table(points, (*[1] * (TERMS - 1), 1 - TERMS), tuple((x,) * TERMS for x in range(4)))
    seen = set()
    for place in (2, 3, 4, 5):
        extra = Product(gadget, with_place(equal, 3, t, place))
        changed = replace(claim, products=(*claim.products, extra))
        found = verdict(type(claim).check, changed)
        assert found == verdict(check_literally, changed)
        seen.add(found)
    assert seen == {claim.index, "identity", "permutation"}
