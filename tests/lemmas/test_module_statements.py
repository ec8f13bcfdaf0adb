"""The statements of docs/mathematics/module.md hold on every family of matrices."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from balindex import InvalidInput
from balindex.lemmas.box_triangle import box_matrix, triangle_matrix
from balindex.strategies import all_families, matrices
from proofs_checks.module_methods import targets
from tests.lemmas import module_oracles as oracles
from tests.lemmas.module_witnesses import L, differences, null
from tests.support import PAPER_4, TRIANGLE, changed, lists

large = all_families(5).filter(lambda a: len(a) >= 4)
randoms = st.randoms(use_true_random=True)


@given(large, randoms)
def test_the_three_lemmas(a, random):
    sigma = random.sample(range(len(a)), len(a))
    other = oracles.copy(a, sigma)
    for name, make, *given_ in (
        ("check_null_combination", L.null_combination, null(other)),
        ("check_swap_combination", L.swap_combination, differences(other)),
    ):
        witness = make(a, *given_)
        getattr(L, name)(a, *given_, witness)
        assert getattr(oracles, name)(a, *given_, witness)
    L.check_copy_readings(a, L.copy_readings(a, sigma))
    assert oracles.check_copy_readings(a, L.copy_readings(a, sigma))


@pytest.mark.slow
@settings(max_examples=20)
@given(large, randoms)
def test_the_first_condition_that_fails_is_named(a, random):
    for b in targets(a, random):
        found = L.decision(a, b)
        assert (found.separator and found.separator.condition) == oracles.first_failure(a, b)


@given(matrices(5, 8))
def test_coordinates_go_both_ways(a):
    found = L.coordinates(a)
    assert oracles.check_coordinates(found)
    assert lists(L.from_coordinates(found.values).matrix) == a
    assert oracles.check_coordinates(L.from_coordinates(x for row in a for x in row))


# Its h is 2, and (1, −1) is in its Φ; so it has every pair of one triangle, but not the triangle.
ONE_TRIANGLE = triangle_matrix(5, (0, 1, 2), 1)


@pytest.mark.parametrize(
    ("make", "arguments", "words"),
    [
        (L.copy_readings, [PAPER_4, [0, 1, 2]], "images of a permutation of 0..3"),
        (L.copy_readings, [TRIANGLE, [0, 1, 2]], "order at least 4"),
        (L.null_combination, [PAPER_4, PAPER_4], "zero line sums"),
        (L.null_combination, [PAPER_4, changed([[0] * 4] * 4, 1, 1)], "zero diagonal"),
        (L.null_combination, [PAPER_4, box_matrix(4, (0, 1, 2, 3), 1, 0)], "pairs lie in Φ"),
        (L.null_combination, [ONE_TRIANGLE, ONE_TRIANGLE], "a multiple of h"),
        (L.swap_combination, [PAPER_4, [[1, 0, 0, 0, 0]] * 2], "lie in D"),
        (L.swap_combination, [PAPER_4, [[0] * 6] * 2], "5 integers"),
        (L.decision, [PAPER_4, TRIANGLE], "the target 3"),
        (L.coordinates, [PAPER_4], "order at least 5"),
        (L.from_coordinates, [range(16)], "n ≥ 5, not 16"),
        (L.from_coordinates, [range(26)], "n ≥ 5, not 26"),
        (L.smith_form, [PAPER_4], "order at least 5"),
    ],
)
def test_input_outside_the_hypotheses(make, arguments, words):
    with pytest.raises(InvalidInput, match=words):
        make(*arguments)
