"""The conclusion that a hypergraph has not even a signed design, from an index or a membership."""

from itertools import combinations

from balindex import Hypergraph, balance, decompose
from balindex.checker.no_design import check_no_design, check_no_member
from tests.support import rejected

FACES = Hypergraph(combinations(range(4), 3), order=5)


def test_the_verdict_names_the_hypergraph():
    by_index = check_no_design(balance(FACES).statement, 1)
    target = Hypergraph(combinations(range(5), 3))
    by_membership = check_no_member(decompose(FACES, target).statement, 1, None)
    for said in (by_index, by_membership):
        assert "the certificate's hypergraph of order 5: not even a signed" in said.verdict()


def test_edges_of_several_sizes_have_no_single_lambda():
    with rejected("shape", "an index with no single λ rules out no design"):
        check_no_design(balance(Hypergraph([(0, 1), (0, 1, 2), (0, 1, 3)])).statement, 1)
