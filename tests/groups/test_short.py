"""Short certificates."""

import pytest
from hypothesis import given

from balindex import InvalidInput, balance, verify
from balindex.strategies import all_families
from tests.support import PAPER_4, PETERSEN, TRIANGLE


def sizes(certificate):
    return [abs(c) for c, _ in certificate.terms()]


@given(all_families(5))
def test_never_longer_and_still_true(a):
    short, default = balance(a, short=True), balance(a)
    verify(short, literal=True)
    assert short.index == default.index
    assert len(sizes(short)) <= len(sizes(default))
    copies = [tuple(a[i][j] for i in s for j in s) for _, s in short.terms()]
    assert len(set(copies)) == len(copies)


@pytest.mark.parametrize(
    ("a", "options", "terms", "largest"),
    [(TRIANGLE, {"order": 7}, 7, 1), (PETERSEN, {}, 40, 3), (PAPER_4, {}, 12, 3)],
)
def test_few_terms_with_small_coefficients(a, options, terms, largest):
    found = sizes(balance(a, short=True, **options))
    assert len(found) <= terms
    assert max(found) <= largest


def test_with_a_group():
    short = balance(PAPER_4, group="A4", short=True)
    verify(short, literal=True)
    assert len(sizes(short)) <= len(sizes(balance(PAPER_4, group="A4")))


def test_the_limit_on_order():
    with pytest.raises(InvalidInput, match="limit of 10"):
        balance(TRIANGLE, order=11, short=True)
