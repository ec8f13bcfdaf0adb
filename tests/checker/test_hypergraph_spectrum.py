"""The signed spectrum of a hypergraph agrees with its indices and with its own conditions."""

from dataclasses import replace
from itertools import combinations, product
from math import comb, gcd
from random import Random

import pytest

from balindex import balance
from balindex.checker import hypergraph_spectrum
from balindex.checker.divisibility import is_multiple
from balindex.checker.group_index import GroupIndexClaim
from balindex.checker.hypergraph_spectrum import HypergraphOrders, degree_gcds
from tests.checker.damage import accepted_claims
from tests.checker.last_item import tells_apart
from tests.checker.shadow_claims import (
    IMPRIMITIVE,
    TETRAHEDRON,
    by_closure,
    domain,
    edges_of,
    index_claim,
    random_edges,
    spectrum_claim,
)
from tests.support import TRIANGLE, rejected

FACES, INDICES = edges_of(TETRAHEDRON), TETRAHEDRON.indices


def test_the_statement():
    said, orders = TETRAHEDRON.check(), "n ≡ 2, 4 (mod 6), n ≥ 4"
    assert said.verdict() == (
        "verified, for the certificate's hypergraph of order 4: "
        f"a signed design with λ = 1 exists exactly for {orders}"
    )
    assert said.least == (1, 2, 3, 4, 1)
    assert (said.values()["modulus"], said.values()["residues"]) == (6, [2, 4])
    assert said.no_design(7).verdict() == (
        "verified, for the certificate's hypergraph of order 7: not even a signed design has "
        "λ = 1. On 7 points, λ must be a positive multiple of 4."
    )


def test_an_index_of_the_general_engine_makes_an_exception():
    assert isinstance(IMPRIMITIVE.indices[0], GroupIndexClaim)
    said = IMPRIMITIVE.check()
    assert said.orders_text() == "n ≡ 0, 1, 2, 4, 6 (mod 8), n ≥ 6, except 6"
    assert said.least[0] == by_closure(edges_of(IMPRIMITIVE), 6)[1] == 6


@pytest.mark.sampled(11)
@pytest.mark.parametrize("seed", range(6))
@pytest.mark.parametrize(("v", "k"), [(4, 3), (1, 1), (3, 1), (2, 2), (4, 2), (3, 3), (5, 3)])
def test_the_orders_are_those_of_the_reference_solver(v, k, seed):
    """The claim has only the indices that it needs, so the last two orders rest on the theorem."""
    edges = random_edges(v, k, f"{v} {k} {seed}")
    claim = spectrum_claim(edges, v, k)
    least = {n: by_closure(edges, n)[1] for n in range(v, v + k + 2)}
    for wanted in {0, 1, -1, 2, 6, *least.values()}:
        said = replace(claim, multiplicity=wanted).check()
        found = [n for n in least if n in said.admissible and n not in said.exceptions()]
        assert found == [n for n in least if is_multiple(wanted, least[n])]


@pytest.mark.parametrize(
    ("edges", "multiplicity", "orders"),
    [
        ({(0, 1, 2): 1}, 1, "every n ≥ 4"),
        ({(0, 1, 2): 1}, 0, "no order: λ is always positive"),
        ({(0, 1, 2): -1}, -1, "every n ≥ 4"),
        ({(0, 1, 2): 2, (0, 1, 3): 4}, 3, "no order: λ is always a positive multiple of 2"),
        ({(0, 1, 2): -3}, 3, "no order: λ is always a negative multiple of 3"),
        ({(0, 1, 2): 2, (0, 1, 3): -2}, 0, "every n ≥ 4"),
        ({(0, 1, 2): 2, (0, 1, 3): -2}, 2, "no order: λ is always 0"),
    ],
)
def test_the_sign_and_the_gcd_of_the_weights(edges, multiplicity, orders):
    said = spectrum_claim(edges, 4, 3, multiplicity).check()
    assert said.orders_text() == orders
    assert (said.admissible.modulus(), said.admissible.residues) == (1, (0,) * ("every" in orders))


def test_a_total_weight_of_0_leaves_no_condition():
    said = spectrum_claim({(0, 1): 2, (0, 2): -2}, 3, 2, 0).check()
    assert said.admissible == HypergraphOrders((1, 1, 1), 0, 0)


@pytest.mark.parametrize("k", [1, 2, 3, 4])
def test_the_gcds_are_those_of_the_degrees(k):
    for seed in range(5):
        edges = random_edges(6, k, seed)
        sets = (combinations(range(6), i) for i in range(k + 1))
        degrees = [[sum(x for e, x in edges.items() if {*s} <= {*e}) for s in y] for y in sets]
        assert degree_gcds(edges, k) == tuple(gcd(*found) for found in degrees)


@pytest.mark.parametrize("multiplicity", [1, 2, 6])
def test_the_classes_are_the_admissible_orders_and_their_modulus_is_least(multiplicity):
    triples = product([1, 4, 6, 9], [1, 2, 3], [1, 2], [1])
    for gcds in [*triples, (5, 4, 3, 2, 1), (2, 1, 1, 1, 1), (6, 1), (12, 2, 1)]:
        orders, k, span = HypergraphOrders(gcds, 1, multiplicity), len(gcds) - 1, 216
        meets = [
            all(multiplicity * comb(n - i, k - i) % g == 0 for i, g in enumerate(gcds))
            for n in range(k, k + 2 * span)
        ]
        modulus = orders.modulus()
        assert modulus == next(d for d in range(1, span + 1) if meets[d:] == meets[:-d])
        assert orders.residues == tuple(sorted({n % modulus for n, x in enumerate(meets, k) if x}))
        assert meets[:modulus] == [n in orders for n in range(k, k + modulus)]


@pytest.mark.parametrize(
    ("gcds", "words"),
    [
        ((1, 1, 1, 1), ""),
        ((2, 1), "n ≡ 0 (mod 2)"),
        ((3, 2, 1), "n ≡ 1, 3 (mod 6)"),
        ((1, 1, 5, 1), "n ≡ 2 (mod 5)"),
        ((385, 1, 1, 1), "C(n, 3) ≡ 0 (mod 385)"),
        (
            (770, 13, 2, 1),
            "C(n, 3) ≡ 0 (mod 770) and C(n − 1, 2) ≡ 0 (mod 13) and n ≡ 0 (mod 2)",
        ),
        ((1, 1, 10**30, 1), f"n ≡ 2 (mod {10**30})"),
    ],
)
def test_the_words(gcds, words):
    assert HypergraphOrders(gcds, 1, 1).words() == words


def test_the_most_residues_that_are_shown():
    assert HypergraphOrders((1155, 1, 1), 1, 1).words().count(",") == 15


def test_the_longest_period_that_is_tried():
    """The condition that m divides n has the period m."""
    tried, longer = (HypergraphOrders((m, 1), 1, 1) for m in (200_000, 200_001))
    assert (tried.modulus(), tried.residues) == (200_000, (0,))
    assert (longer.modulus(), longer.residues) == (200_001, None)
    assert HypergraphOrders((10**6, 1, 1, 1), 1, 1).modulus() == 6 * 10**6


def test_the_most_residues_that_are_listed(monkeypatch):
    monkeypatch.setattr(hypergraph_spectrum, "_MOST_RESIDUES", 2)
    two, three = (HypergraphOrders(gcds, 1, 1) for gcds in ((5, 1, 1), (5, 1, 1, 1)))
    assert (two.residues, three.residues, three.modulus()) == ((0, 1), None, 5)


@pytest.mark.parametrize(("edges", "v"), [({(0,): 1}, 2), ({(0, 1): 1}, 2), (FACES, 4)])
def test_every_order_below_those_of_the_theorem_has_an_index(edges, v):
    def check(count):
        spectrum_claim(edges, v, count).check()

    k = len(next(iter(edges)))
    tells_apart(check, k, k - 1, "missing", f"an order below {v + k} has no index")


@pytest.mark.parametrize("odd", [1.0, True, None])
def test_the_multiplicity_is_an_integer(odd):
    with rejected("shape", "λ is not an integer"):
        replace(TETRAHEDRON, multiplicity=odd).check()


def test_the_hypergraph_is_uniform_and_has_integer_weights():
    with rejected("shape", "the cells are not all the edges of one size, in order"):
        replace(TETRAHEDRON, domain=replace(domain(4, 3), order=5)).check()
    with rejected("shape", "the row of values is not an integer matrix of the right size"):
        replace(TETRAHEDRON, matrix=((1, 1, 1, 1.0),)).check()


SIX = INDICES[2]
ANOTHER = "the index of order 6 is about another hypergraph"
NOT_UNIFORM = "in the index of order 6, the cells are not all the edges of one size, in order"


@pytest.mark.parametrize(
    ("last", "reason", "message"),
    [
        (lambda: INDICES[1], "shape", ANOTHER),
        (lambda: INDICES[3], "shape", ANOTHER),
        (lambda: index_claim(FACES | {(3, 4, 5): 1}, 6), "shape", ANOTHER),
        (lambda: index_claim(FACES | {(1, 2, 3): 2}, 6), "shape", ANOTHER),
        (lambda: index_claim(dict(list(FACES.items())[:3]), 6), "shape", ANOTHER),
        (lambda: index_claim({(0, 1, 2, 3): 1}, 6), "shape", ANOTHER),
        (lambda: IMPRIMITIVE.indices[0], "shape", ANOTHER),
        (lambda: index_claim(FACES | {(0, 1): 1}, 6), "shape", NOT_UNIFORM),
        (lambda: balance(TRIANGLE, order=6, group="A6").as_claim(), "shape", NOT_UNIFORM),
        (
            lambda: index_claim(FACES, 6, group="A6"),
            "group",
            "the index of order 6 does not allow all permutations",
        ),
        (
            lambda: index_claim(FACES, 6, group="C6", target="average"),
            "group",
            "the index of order 6 does not allow all permutations",
        ),
        (
            lambda: replace(SIX, index=0),
            "index",
            "in the index of order 6, the index is not a positive integer",
        ),
        (
            lambda: balance(TRIANGLE, order=6).as_claim(),
            "shape",
            "the index of order 6 is another kind of claim",
        ),
    ],
    ids=[
        *("repeated", "skipped", "one more edge", "another weight", "one edge less"),
        *("another size", "general", "two sizes", "a matrix with a group", "a smaller group"),
        *("a group's average", "false", "a matrix"),
    ],
)
def test_the_last_index(last, reason, message):
    def check(claim):
        replace(TETRAHEDRON, indices=(*INDICES[:2], claim)).check()

    tells_apart(check, SIX, last(), reason, message)


@pytest.mark.parametrize(
    ("wrong", "order"), [((4, 3, 2, 5), 4), ((2, 3, 2, 1), 7)], ids=["necessary", "sufficient"]
)
def test_wrong_conditions_would_be_noticed(monkeypatch, wrong, order):
    monkeypatch.setattr(hypergraph_spectrum, "degree_gcds", lambda h, k: wrong)
    with rejected("identity", f"the conditions disagree with the index at order {order}"):
        TETRAHEDRON.check()


@pytest.mark.slow
@pytest.mark.parametrize("honest", [TETRAHEDRON, IMPRIMITIVE], ids=["shadows", "general"])
def test_a_corrupted_claim_is_rejected_or_still_true(honest):
    least = tuple(by_closure(edges_of(honest), x.order())[1] for x in honest.indices)
    accepted = accepted_claims(honest, Random(0), 400)
    for claim, said in accepted:
        assert (edges_of(claim), said.order) == (edges_of(honest), honest.order())
        assert said.least == least[: len(said.least)]
    assert 0 < len(accepted) < 200
