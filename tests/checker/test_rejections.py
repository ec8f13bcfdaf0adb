"""Each false claim is rejected, with its own reason and a message that says where."""

import pickle
from dataclasses import replace
from itertools import permutations

import pytest

from balindex import InvalidCertificate, balance, verify
from balindex.certificate import LocalObstruction
from balindex.checker import Product, Table
from balindex.checker.combination import balanced, check_combination, evaluate
from balindex.checker.index import check_index
from balindex.checker.obstruction import Weights, forced_divisor
from balindex.checker.tables import check_table
from balindex.lemmas.completely_symmetric import scaled
from tests.support import PAPER_4, changed, rejected

ONCE = Table((), (1,), ())
SWAPS = Product(Table((0,), (1, 1), ((0, 1),)), ONCE)
LOOP = Weights(2, 1, 1, 0, 0, 0, 0, 0)
NOT_CONSTANT = "the obstruction is not constant on the copies: "


@pytest.fixture(params=[False, True], ids=["trusted", "literal"])
def checker(request):
    return lambda certificate: verify(certificate, literal=request.param)


def with_table(certificate, b, part, **changes):
    products = list(certificate.products)
    products[b] = replace(products[b], **{part: replace(getattr(products[b], part), **changes)})
    return replace(certificate, products=tuple(products))


def test_a_changed_coefficient(checker):
    good = balance(PAPER_4)
    checker(good)
    for b, reason in ((0, "total"), (1, "identity")):
        first, *rest = good.products[b].placements.coefficients
        with rejected(reason):
            checker(with_table(good, b, "placements", coefficients=(first + 1, *rest)))


def test_a_non_permutation(checker):
    good = balance(PAPER_4)
    first, _, *rest = good.products[1].placements.places
    message = "product 1, placements: term 0 is not a permutation: two points share a place"
    with rejected("permutation", message):
        checker(with_table(good, 1, "placements", places=(first, first, *rest)))


def test_a_changed_matrix_entry():
    good = balance(PAPER_4)
    with rejected(
        "average", "3 times the average of this matrix's copies is not an integer matrix"
    ):
        verify(replace(good, matrix=changed(good.matrix, 0, 1)))
    for literal in (False, True):
        with rejected("identity"):
            verify(replace(good, matrix=changed(good.matrix, 0, 1, 4)), literal=literal)


def test_a_false_obstruction(checker):
    with rejected("obstruction"):
        checker(replace(balance(PAPER_4), obstruction=LocalObstruction(4, 3, 0, 1, 0, 0, 0, 0)))


@pytest.mark.parametrize("index", [0, -3, True, 3.0, "3"])
def test_an_index_that_is_not_a_positive_integer(checker, index):
    with rejected("index", "the index is not a positive integer"):
        checker(replace(balance(PAPER_4), index=index))


def test_a_valid_combination_for_twice_the_index(checker):
    good = balance(PAPER_4)
    twice = replace(good, index=6, products=scaled(good.products, 2))
    check_combination(twice.matrix, 6, twice.products)
    with rejected("minimality"):
        checker(twice)


def test_a_certificate_written_out_in_full():
    check_index([[1, 0], [0, 0]], 2, [SWAPS], LOOP)
    check_index([[7]], 1, [Product(ONCE, ONCE)], Weights(1, 1, 0, 0, 0, 0, 0, 0))
    with rejected("total", "the coefficients sum to 2, not to 4"):
        check_index([[1, 0], [0, 0]], 4, [SWAPS], LOOP)
    message = "the obstruction forces only a multiple of 2, so 4 is not shown to be least"
    with rejected("minimality", message):
        check_index([[1, 0], [0, 0]], 4, [SWAPS, SWAPS], LOOP)
    with rejected("identity", "entry (0, 1) of the combination is 6, where the target has 4"):
        check_index([[1, 3], [1, 1]], 2, [Product(Table((), (2,), ()), ONCE)], LOOP)


@pytest.mark.parametrize(
    "matrix", [[], [[]], [[1, 2]], [[1], [2]], [[1, 2], [3]], [[1.0]], [[True]], [[0, 0], [0, "1"]]]
)
def test_a_matrix_that_is_none(matrix):
    with rejected("shape", "the matrix is not a square matrix of integers"):
        check_index(matrix, 1, [], LOOP)


MISFIT, FRACTION = "the columns do not fit together", "an entry is not an integer"
OUTSIDE = "not permutations: a point repeats or lies outside 0..2"


@pytest.mark.parametrize(
    ("table", "reason", "message"),
    [
        (Table((0, 1), (1,), ((0,),)), "shape", MISFIT),
        (Table((0,), (1,), ((0,), (1,))), "shape", MISFIT),
        (Table((0,), (1, 1), ((0,),)), "shape", MISFIT),
        (Table((0,), (1,), ((0, 1),)), "shape", MISFIT),
        (Table((0.0,), (1,), ((0,),)), "shape", FRACTION),
        (Table((0,), (0.5,), ((0,),)), "shape", FRACTION),
        (Table((0,), (1,), ((True,),)), "shape", FRACTION),
        (Table((1, 1), (1,), ((0,), (2,))), "permutation", OUTSIDE),
        (Table((3,), (1,), ((0,),)), "permutation", OUTSIDE),
        (Table((-1,), (1,), ((0,),)), "permutation", OUTSIDE),
        (Table((0,), (1,), ((3,),)), "permutation", OUTSIDE),
        (Table((0,), (1,), ((-1,),)), "permutation", OUTSIDE),
        (
            Table((0, 1), (1, 1), ((0, 2), (1, 2))),
            "permutation",
            "term 1 is not a permutation: two points share a place",
        ),
    ],
)
def test_a_malformed_table(table, reason, message):
    check_table(Table((2, 0), (1,), ((0,), (2,))), 3, "fine")
    for product, name in ((Product(table, ONCE), "gadget"), (Product(ONCE, table), "placements")):
        with rejected(reason, f"product 1, {name}: {message}"):
            evaluate([[0] * 3] * 3, [Product(ONCE, ONCE), product])


@pytest.mark.parametrize("matrix", [[[1, 0], [0, 0]], [[0, 1], [0, 0]]])
def test_an_average_that_is_not_whole(matrix):
    with rejected("average"):
        balanced(matrix, 1)


@pytest.mark.parametrize(
    "change",
    [
        {"order": 3},
        {"modulus": 0},
        {"modulus": -2},
        {"forward": 2},
        {"backward": 2},
        {"triangles": 2},
    ],
)
def test_weights_that_do_not_fit(change):
    message = "the obstruction's modulus is not positive, or its weights do not fit this order"
    with rejected("obstruction", message):
        forced_divisor([[0, 0], [0, 0]], replace(LOOP, **change))


@pytest.mark.parametrize("name", vars(LOOP))
def test_weights_that_are_not_integers(name):
    with rejected("shape", "the obstruction has an entry that is not an integer"):
        forced_divisor([[1, 0], [0, 0]], replace(LOOP, **{name: float(getattr(LOOP, name))}))


@pytest.mark.parametrize(
    ("cell", "weights", "where"),
    [
        ((3, 2), (0, 0, 0, 1, 0, 0), "a box at entry (3, 2)"),
        ((3, 2), (0, 0, 0, 0, 1, 0), "a box at entry (2, 3)"),
        ((3, 2), (0, 0, 0, 0, 0, 1), "a triangle on 0 and 2"),
        ((2, 2), (1, 0, 0, 0, 0, 0), "it changes under (0 2)"),
    ],
)
def test_where_an_obstruction_fails(cell, weights, where):
    with rejected("obstruction", NOT_CONSTANT + where):
        forced_divisor(changed([[0] * 4] * 4, *cell), Weights(4, 5, *weights))


def test_a_triangle_term_that_changes_with_the_sign_of_the_triangle():
    """One arc on three points has index 6. This φ would force 12, but a swap changes it by 1/2."""
    twice_each = Table((0, 1, 2), (2,) * 6, tuple(zip(*permutations(range(3)))))
    arc, phi = changed([[0] * 3] * 3, 1, 2), Weights(3, 4, 0, 0, 0, 4, 0, 1)
    with rejected("obstruction", NOT_CONSTANT + "a triangle on 0 and 1"):
        check_index(arc, 12, [Product(twice_each, ONCE)], phi)


@pytest.mark.parametrize("name", ["forward", "backward", "triangles"])
def test_weights_too_large_for_a_float(name):
    weights = replace(Weights(3, 1, 0, 0, 0, 0, 0, 0), **{name: 6**1000})
    assert forced_divisor([[0, 1, 0], [0, 0, 0], [0, 0, 0]], weights) == 1


def test_a_rejection_prints_long_numbers_and_crosses_processes():
    with pytest.raises(InvalidCertificate) as caught:
        check_index([[1, 0], [0, 0]], 10**5000, [SWAPS], LOOP)
    copy = pickle.loads(pickle.dumps(caught.value))
    assert (copy.reason, str(copy)) == ("total", "the coefficients sum to 2, not to 1" + "0" * 5000)
    assert caught.value.args == (copy.reason, str(copy))
    assert str(pickle.loads(pickle.dumps(InvalidCertificate("shape", "{}")))) == "{}"
