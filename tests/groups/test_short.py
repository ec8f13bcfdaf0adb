"""Short certificates."""

import networkx as nx
import pytest
from hypothesis import given

from balindex import InvalidInput, balance, verify
from balindex.strategies import all_families
from tests.support import PAPER_4, PETERSEN, TRIANGLE


def sizes(certificate):
    return [abs(c) for c, _ in certificate.terms()]


@pytest.mark.slow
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
    [(TRIANGLE, {"order": 7}, 7, 1), (PETERSEN, {}, 9, 1), (PAPER_4, {}, 12, 3)],
)
def test_few_terms_with_small_coefficients(a, options, terms, largest):
    found = sizes(balance(a, short=True, **options))
    assert len(found) <= terms
    assert max(found) <= largest


def test_with_a_group():
    short = balance(PAPER_4, group="A4", short=True)
    verify(short, literal=True)
    assert len(sizes(short)) <= len(sizes(balance(PAPER_4, group="A4")))


@pytest.mark.parametrize(
    ("graph", "terms"),
    [
        (nx.dodecahedral_graph(), 19),
        (nx.gnp_random_graph(20, 0.5, 1), 190),
        (nx.path_graph(24), 12),
    ],
)
def test_larger_graphs(graph, terms):
    assert sizes(balance(graph, short=True)) == [1] * terms


def test_lattice_reduction_follows_a_design_with_many_blocks():
    assert len(sizes(balance(TRIANGLE, order=8, short=True))) < 56


@pytest.mark.parametrize(("a", "limit"), [(TRIANGLE, 24), (PAPER_4, 10)])
def test_the_limit_on_order(a, limit):
    with pytest.raises(InvalidInput, match=f"limit of {limit}"):
        balance(a, order=limit + 1, short=True)
