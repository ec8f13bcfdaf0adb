"""The arguments that no design exists: what each accepts, says and rejects.

test_exhaustion.py has the details of the exhaustive search.
"""

from dataclasses import replace

import pytest

from balindex import decompose
from balindex.checker.degrees import DegreeClaim, least_scores
from balindex.checker.edges import EdgeClaim
from balindex.checker.exhaustion import ExhaustionClaim
from balindex.checker.hosts import Host, HostSummary
from balindex.checker.inertia import InertiaClaim
from balindex.checker.no_design import check_no_member
from tests.checker.host_claims import (
    CYCLIC_TRIPLE,
    DIAMOND,
    EDGE,
    K3,
    K4,
    K33,
    PETERSEN,
    PETERSEN_GROUP,
    complete,
    listed_host,
    multipartite,
    pattern,
)
from tests.checker.last_item import tells_apart
from tests.support import TRIANGLE, bipartite, rejected

OUT_STAR, IN_STAR = (pattern(arcs, "digraph") for arcs in ([(0, 1), (0, 2)], [(1, 0), (2, 0)]))
ADJACENCY, PAIR_COUNT = (
    "where A is the adjacency matrix",
    "where A is the matrix of the total weights on pairs",
)
ROW_SUMS = "and D is the diagonal matrix of its row sums"


def shortage(scored, place, totals, needed, size, held):
    return (
        f"Score {scored}. At each {place} in the copies must add up to {totals}, which forces a "
        f"total score of at least {needed} over the whole host, but a design has {size} and so "
        f"scores only {held}."
    )


def eigenvalues(which, whole, each, size, most):
    return (
        f"Count the {which}: the host has {whole}, and the pattern has {each}. A design has "
        f"{size}, whose matrices add up to that of the host, but such a sum has at most {most}."
    )


def searched(tried):
    return (
        "An exhaustive search takes the first edge that is not yet covered, and tries every copy "
        f"through that edge, up to symmetry. It tries {tried} {'copy' if tried == 1 else 'copies'} "
        "in all, and none leads to a design."
    )


# Each true claim, with the words for its host and with its explanation.
TRUE = {
    "scores": (
        DegreeClaim(DIAMOND, Host(5), 1, "degree", (1, 0)),
        "",
        shortage("1 for each vertex of degree 2", "point the degrees", 4, 10, "2 copies", 4),
    ),
    "two scores and two totals": (
        DegreeClaim(DIAMOND, multipartite(2, 5), 1, "degree", (3, -1)),
        " on the complete multipartite host of type 5^1 2^1",
        shortage(
            "3 for each vertex of degree 2 and -1 for each vertex of degree 3",
            *("point the degrees", "2 or 5", 19, "2 copies", 8),
        ),
    ),
    "a point of degree 0": (
        DegreeClaim(
            DIAMOND, listed_host(6, dict.fromkeys(complete(5).cells, 1)), 1, "degree", (1, 0)
        ),
        " on the certificate's host",
        shortage("1 for each vertex of degree 2", "point the degrees", "0 or 4", 10, "2 copies", 4),
    ),
    "no degree but 0": (
        DegreeClaim(EDGE, listed_host(2, {(0, 1): -1}, loops=1), 1, "degree", (-1,)),
        " and a loop weight of 1 on the certificate's host",
        shortage("-1 for each vertex of degree 1", "point the degrees", 0, 0, "1 copy", -2),
    ),
    "an odd degree": (
        DegreeClaim(K3, Host(6), 1, "degree", (0,)),
        "",
        "Some point has the degree 5, which is not a sum of the pattern's degrees (2).",
    ),
    "a degree that is too small": (
        DegreeClaim(DIAMOND, multipartite(5, 1), 1, "degree", (0, 0)),
        " on the complete multipartite host of type 1^1 5^1",
        "Some point has the degree 1, which is not a sum of the pattern's degrees (2, 3).",
    ),
    "a negative weight": (
        DegreeClaim(EDGE, Host(3, (), ((1, 2),), (-2,)), 1, "weight", (0,)),
        " on the certificate's host",
        "Some host edge has the weight -1, which is not a sum of the pattern's weights (1).",
    ),
    "scores of weights": (
        DegreeClaim(pattern({(0, 1): 2, (1, 2): 4}), Host(3), 2, "weight", (1, 0)),
        "",
        shortage("1 for each pattern edge of weight 2", "host edge the weights", 2, 3, "1 copy", 1),
    ),
    "a host with fewer edges than points": (
        DegreeClaim(pattern({(0, 1): 2, (1, 2): 4}), Host(4, ((0, 1, 2),)), 2, "weight", (1, 0)),
        " on the complete multipartite host of type 1^1 3^1",
        shortage("1 for each pattern edge of weight 2", "host edge the weights", 2, 3, "1 copy", 1),
    ),
    "out-degrees": (
        DegreeClaim(OUT_STAR, Host(4), 1, "out-degree", (0,)),
        "",
        "Some point has the out-degree 3, which is not a sum of the pattern's out-degrees (2).",
    ),
    "in-degrees": (
        DegreeClaim(IN_STAR, Host(4), 1, "in-degree", (0,)),
        "",
        "Some point has the in-degree 3, which is not a sum of the pattern's in-degrees (2).",
    ),
    "a loop counts once": (
        DegreeClaim(K3, Host(3, loops=1), 1, "degree", (0,)),
        " and a loop weight of 1",
        "Some point has the degree 3, which is not a sum of the pattern's degrees (2).",
    ),
    "Graham and Pollak": (
        InertiaClaim(K33, Host(10), 1, -1, 0),
        "",
        eigenvalues("negative eigenvalues of the adjacency matrix", 9, 1, "5 copies", 5),
    ),
    "Fisher": (
        InertiaClaim(complete(6), Host(16), 1, 5, 1),
        "",
        eigenvalues(
            f"positive eigenvalues of the matrix 5A + D, {ADJACENCY} {ROW_SUMS}",
            *(16, 1, "8 copies", 8),
        ),
    ),
    "positive eigenvalues of A": (
        InertiaClaim(complete(5), listed_host(6, {(0, 1): 4, (2, 3): 3, (4, 5): 3}), 1, 1, 0),
        " on the certificate's host",
        eigenvalues("positive eigenvalues of the adjacency matrix", 3, 1, "1 copy", 1),
    ),
    "a bipartite host": (
        InertiaClaim(K3, multipartite(3, 3), 1, -4, -2),
        " on the complete multipartite host of type 3^2",
        eigenvalues(
            f"negative eigenvalues of the matrix 4A + 2D, {ADJACENCY} {ROW_SUMS}",
            *(1, 0, "3 copies", 0),
        ),
    ),
    "inertia of a digraph": (
        InertiaClaim(CYCLIC_TRIPLE, multipartite(3, 3), 1, -2, -1),
        " on the complete multipartite host of type 3^2",
        eigenvalues(
            f"negative eigenvalues of the matrix 2A + D, {PAIR_COUNT} {ROW_SUMS}",
            *(1, 0, "6 copies", 0),
        ),
    ),
    "exhaustion": (
        ExhaustionClaim(PETERSEN, Host(10), 1, PETERSEN_GROUP, 10**6),
        "",
        searched(13),
    ),
    "no copy at all": (
        ExhaustionClaim(K3, multipartite(3, 3), 2, (), 10**6),
        " on the complete multipartite host of type 3^2",
        "Some edge of the host lies in no copy of the pattern within the host.",
    ),
}


@pytest.mark.parametrize("name", TRUE)
def test_the_statement_of_a_true_proof(name):
    claim, host, explanation = TRUE[name]
    said, n, conclusion = claim.check(), claim.host.order, f"no design has λ = {claim.multiplicity}"
    about = f"the certificate's matrix of order {n}"
    assert said.verdict() == f"verified, for {about}: {conclusion}{host}. {explanation}"
    assert said.values() == {
        **{"n": n, "claim": "no design", "lambda": claim.multiplicity, "size": None},
        **claim.summary().values(),
        **{"argument": claim.argument, "explanation": explanation, "verified": True},
    }


def test_a_hypergraph_is_called_one():
    said = DegreeClaim(complete(4, 3), Host(9), 1, "degree", (0,)).check()
    assert said.verdict().startswith("verified, for the certificate's hypergraph of order 9: no ")


def test_a_host_with_edges_of_two_sizes_is_not_called_complete():
    """One copy covers the only triple once. But this host also wants nothing on any pair."""
    mixed = pattern([(0, 1, 2), (0, 1)], "hypergraph")
    said = ExhaustionClaim(mixed, Host(3), 1, (), 999).check()
    assert said.conclusion() == "no design has λ = 1 on the certificate's host"


@pytest.mark.parametrize(
    ("own", "host"),
    [
        (K33, Host(10, (), ((0, 1),), (1,), -1)),
        (K33, Host(10, (), ((9,),), (9,))),
        (pattern([*K33.cells, (5,)]), Host(10, (), ((0, 1),), (5,))),
    ],
)
def test_inertia_says_that_it_leaves_out_loops(own, host):
    said = InertiaClaim(own, host, 1, -1, 0).check()
    assert "eigenvalues of the adjacency matrix without loops: the host" in said.explanation


@pytest.mark.parametrize(
    ("q", "p", "text"),
    [(1, -1, "A − D"), (-1, 1, "A − D"), (1, 2, "A + 2D"), (-3, 2, "3A − 2D"), (-1, -1, "A + D")],
)
def test_the_name_of_the_matrix(q, p, text):
    named = InertiaClaim(K3, Host(3), 1, q, p)._matrix_text(looped=False)
    assert named == f"the matrix {text}, {ADJACENCY} {ROW_SUMS}"


def check(claim):
    claim.check()


@pytest.mark.parametrize("name", ["scores", "Graham and Pollak", "exhaustion"])
def test_what_every_argument_needs(name):
    true = TRUE[name][0]
    signed = replace(true.pattern, weights=(*true.pattern.weights[:-1], -1))
    with rejected("negative", "the pattern has a negative weight"):
        replace(true, pattern=signed).check()
    for multiplicity in (0, -1):
        with rejected("shape", "λ is not a positive integer"):
            replace(true, multiplicity=multiplicity).check()


@pytest.mark.parametrize("host", [Host(5), multipartite(3), listed_host(3, {(0, 1): -3})], ids=str)
def test_a_count_needs_a_positive_whole_number_of_copies(host):
    for claim in (DegreeClaim(K3, host, 1, "degree", (1,)), InertiaClaim(K3, host, 1, 1, 0)):
        with rejected("total", "the host's weight is no whole number of copies"):
            claim.check()


@pytest.mark.parametrize("degree", ["out-degree", "in-degree", "Degree", "{}"])
@pytest.mark.parametrize("kind", ["graph", "hypergraph"])
def test_only_a_digraph_has_sides(kind, degree):
    with rejected("shape", f"a {kind} has no degree of that kind"):
        DegreeClaim(replace(K3, kind=kind), Host(7), 1, degree, (0, 0)).check()


@pytest.mark.parametrize("scores", [(), (1,), (1, 0, 0)])
def test_there_is_one_score_for_each_degree(scores):
    with rejected("shape", "there is not one score for each degree"):
        replace(TRUE["scores"][0], scores=scores).check()


@pytest.mark.parametrize("scores", [(0, 0), (2, 3), (0, 1)])
def test_scores_that_show_no_shortage(scores):
    with rejected("obstruction", "the scores of the degrees show no shortage"):
        replace(TRUE["scores"][0], scores=scores).check()


def test_the_sides_of_a_digraph_are_not_confused():
    for own, degree in ((OUT_STAR, "in-degree"), (IN_STAR, "out-degree")):
        with rejected("obstruction", f"the scores of the {degree}s show no shortage"):
            DegreeClaim(own, Host(4), 1, degree, (0,)).check()


def test_the_last_part_and_the_last_total_of_the_table():
    assert least_scores([2, 3, 5], [1, 1, -1], 5) == [0, None, 1, 1, 2, -1]


def test_the_last_degree_of_the_host():
    """The host's weights are 2, 4 and then 6 or 7, and the pattern's only weight is 2."""
    double = pattern({(0, 1): 2})
    true, false = (
        DegreeClaim(
            double, listed_host(4, {(0, 1): 2, (1, 2): 4, (2, 3): w, (0, 3): w}), 1, "weight", (1,)
        )
        for w in (7, 6)
    )
    tells_apart(check, true, false, "obstruction")


def test_the_coefficient_of_the_adjacency_matrix_is_not_0():
    with rejected("shape", "the coefficient of the adjacency matrix is 0"):
        InertiaClaim(K33, Host(10), 1, 0, 1).check()


def test_fisher_allows_a_projective_plane():
    """K_13 has exactly as many positive eigenvalues as the 13 lines have together."""
    with rejected("obstruction", "the copies have enough eigenvalues of that sign"):
        InertiaClaim(K4, Host(13), 1, 3, 1).check()


def test_a_host_that_is_no_signed_sum():
    proved = decompose(TRIANGLE, bipartite(1, 3), order=4).statement
    said = check_no_member(proved, 1, HostSummary.of(K3, multipartite(1, 3)))
    host = "on the complete multipartite host of type 1^1 3^1"
    why = f"The host is not an integer combination of copies: {proved.failure.words(0)}."
    assert said.sentence() == f"not even a signed design has λ = 1 {host}. {why}"
    assert (said.order, said.group, said.argument) == (4, None, "signed")
    bare = check_no_member(replace(proved, failure=None), 2, None).sentence()
    assert (
        bare
        == "not even a signed design has λ = 2. The host is not an integer combination of copies."
    )
    for other in (
        decompose(TRIANGLE, TRIANGLE),
        decompose(TRIANGLE, bipartite(1, 3), order=4, group="C4"),
    ):
        with rejected("obstruction", "a signed design may exist"):
            check_no_member(other.statement, 1, None)


def test_the_argument_from_edges():
    said = EdgeClaim(K3, multipartite(4, 4, 2), 2).check()
    assert (said.argument, said.multiplicity) == ("edges", 2)
    assert said.explanation == (
        "The copies would have to cover 64 edges, counted with their weights, and that is not a "
        "multiple of the pattern's 3."
    )
    with rejected("obstruction", "the pattern's weight divides that of the host"):
        EdgeClaim(K3, multipartite(4, 4, 2), 3).check()
