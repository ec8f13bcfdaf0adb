"""The check of a hypergraph's index by its shadows accepts the true index, and nothing else."""

from dataclasses import replace
from fractions import Fraction
from itertools import combinations, islice, product
from math import gcd
from random import Random

import pytest

from balindex.checker import Product, Table
from balindex.checker.group import table_terms
from balindex.checker.kinds import Domain
from balindex.checker.obstruction import Weights
from balindex.checker.shadows import (
    ShadowIndexClaim,
    divisor_from_values,
    evaluate,
    graph_matrix,
    shadow,
    smaller_side,
    uniform_edges,
)
from balindex.lemmas.completely_symmetric import scaled
from tests.checker.damage import accepted_claims
from tests.checker.last_item import ONCE, as_gadget, as_placements, tells_apart
from tests.checker.shadow_claims import (
    TRIPLES,
    by_closure,
    domain,
    edges_of,
    index_claim,
    random_edges,
    row,
)
from tests.support import rejected

NOT_UNIFORM = "the cells are not all the edges of one size, in order"
NOT_A_ROW = "the row of values is not an integer matrix of the right size"
NOT_LEAST = "the index is not shown to be least"
CELLS = TRIPLES.domain.cells
ITSELF = Product(ONCE, ONCE)


def check(claim):
    return claim.check()


def trivial(edges, n, k, products=(ITSELF,), index=1):
    """A claim whose obstruction is 0."""
    nothing = Weights(n, 1, 0, 0, 0, 0, 0, 0)
    return ShadowIndexClaim(row(edges, n, k), index, tuple(products), nothing, domain=domain(n, k))


@pytest.mark.parametrize(
    ("n", "edge", "smaller"),
    [(5, (0, 2, 3), (0, 2, 3)), (6, (0, 2, 3, 5), (1, 4)), (3, (0, 1, 2), ()), (1, (0,), (0,))],
)
def test_only_large_edges_are_replaced_by_their_complements(n, edge, smaller):
    assert smaller_side({edge: 7}, n, len(edge)) == ({smaller: 7}, len(smaller))


def test_the_statement():
    said = TRIPLES.check()
    assert said.verdict() == (
        "verified, for the certificate's hypergraph of order 7: bal = 35, λ = 4 on edges of size 3"
    )
    assert (said.group, said.average, said.orbits) == (None, False, (((0, 1, 2), 4),))
    assert said.average is False and said.values()["lambda"] == 4
    nothing = trivial({}, 4, 3).check()
    assert (nothing.sentence(), nothing.orbits) == ("bal = 1, λ = 0", ())


@pytest.mark.sampled(7)
@pytest.mark.parametrize("seed", range(3))
@pytest.mark.parametrize(("n", "k"), [(n, k) for n in range(1, 9) for k in range(1, min(n, 5) + 1)])
def test_the_index_is_that_of_the_reference_solver(n, k, seed):
    edges = random_edges(max(k, n - (0, 1, k)[seed]), k, f"{n} {k} {seed}")
    claim = index_claim(edges, n)
    assert isinstance(claim, ShadowIndexClaim)
    said = claim.check()
    assert (said.index, said.multiplicity) == by_closure(edges, n)


def test_each_size_of_edge_forces_its_own_divisor():
    """The five quadruples on 5 of 10 points: 7 comes from the size 4, 4 from 3, and 9 from 2."""
    claim = index_claim(dict.fromkeys(combinations(range(5), 4), 1), 10)
    h = uniform_edges(claim.matrix, claim.domain)
    assert [divisor_from_values(list(x.values())) for x in (h, shadow(h))] == [42, 12]
    assert claim.check().index == 252
    with rejected("minimality", NOT_LEAST):
        replace(claim, obstruction=trivial({}, 10, 2).obstruction).check()


def test_the_graph_forces_a_divisor_only_by_its_obstruction():
    """Here a further step, from the graph to its points, would find the index as well."""
    claim = index_claim({(0, 1): 1}, 3)
    false = replace(claim, obstruction=trivial({}, 3, 2).obstruction)
    tells_apart(check, claim, false, "minimality", NOT_LEAST)


def test_the_divisor_from_values_is_that_of_its_definition():
    for values in product([-2, 0, 1, 4, 6], repeat=4):
        d = gcd(*[x - y for x, y in combinations(values, 2)])
        expected = ((Fraction(sum(values), 4) - values[-1]) / d).denominator if d else 1
        assert divisor_from_values(values) == expected


def test_the_shadow_and_its_matrix():
    assert shadow({(0, 1): 3, (0, 2): 4, (1, 2): -5}) == {(0,): 7, (1,): -2, (2,): -1}
    assert graph_matrix({(0,): 3, (1,): 0, (2,): 5}, 3) == [[3, 0, 0], [0, 0, 0], [0, 0, 5]]
    assert graph_matrix({(0, 1): 3, (0, 2): 4, (1, 2): 5}, 3) == [[0, 3, 4], [3, 0, 5], [4, 5, 0]]


def random_table(n, random):
    points, terms = random.sample(range(n), random.randint(0, n)), random.randint(0, 4)
    places = [random.sample(range(n), len(points)) for _ in range(terms)]
    columns = tuple(tuple(term[a] for term in places) for a in range(len(points)))
    return Table(tuple(points), tuple(random.randint(-3, 5) for _ in range(terms)), columns)


@pytest.mark.parametrize("k", [1, 2, 3, 5])
def test_the_sum_is_that_of_the_copies_one_by_one(k):
    random, n = Random(k), 6
    for seed in range(8):
        h = dict.fromkeys(domain(n, k).cells, 0) | random_edges(n, k, seed)
        products = [Product(random_table(n, random), random_table(n, random)) for _ in range(3)]
        copies, total = 0, dict.fromkeys(h, 0)
        for x in products:
            for (c, g), (d, t) in product(table_terms(x.gadget, n), table_terms(x.placements, n)):
                copies += c * d
                for edge in h:
                    total[edge] += c * d * h[tuple(sorted(g[t[p]] for p in edge))]
        assert evaluate(h, n, products) == (copies, total)


@pytest.mark.parametrize(
    "changes",
    [
        {"kind": "tensor"},
        {"order": 6},
        {"order": 8},
        {"order": 2**53 - 1},
        {"order": 7.0},
        {"cells": ()},
        {"order": 0, "cells": ()},
        {"order": 0, "cells": ((),)},
        {"order": 1, "cells": ((),)},
        {"order": True, "cells": ((0,),)},
        {"cells": CELLS[:-1]},
        {"cells": (*CELLS, CELLS[-1])},
        {"cells": (*CELLS[:-2], CELLS[-1], CELLS[-2])},
        {"cells": (*CELLS[:-1], (4, 6, 5))},
        {"cells": (*CELLS[:-1], (4, 5))},
        {"cells": (*CELLS[:-1], (4, 5, 6.0))},
        {"cells": ((0, True, 2), *CELLS[1:])},
    ],
    ids=lambda changes: str(changes)[-24:],
)
def test_the_cells_are_all_the_sets_in_order(changes):
    false = replace(TRIPLES, domain=replace(TRIPLES.domain, **changes))
    tells_apart(check, TRIPLES, false, "shape", NOT_UNIFORM)


def test_few_cells_do_not_make_the_checker_list_all_sets(monkeypatch):
    def three_sets(points, k):
        yield from islice(combinations(points, k), 3)
        pytest.fail("the checker went on listing the C(40, 20) sets")

    monkeypatch.setattr("balindex.checker.shadows.combinations", three_sets)
    with rejected("shape", NOT_UNIFORM):
        uniform_edges(((1, 1),), Domain("hypergraph", 40, (tuple(range(20)),) * 2))


def test_one_long_cell_does_not_make_the_checker_list_many(monkeypatch):
    monkeypatch.setattr("balindex.checker.shadows.combinations", None)
    with rejected("shape", NOT_UNIFORM):
        uniform_edges(((1,),), Domain("hypergraph", 40, (tuple(range(20)), *[()] * 9)))


@pytest.mark.parametrize(
    "rows",
    [
        (),
        TRIPLES.matrix * 2,
        (TRIPLES.matrix[0][:-1],),
        ((*TRIPLES.matrix[0], 0),),
        ((*TRIPLES.matrix[0][:-1], 0.0),),
        ((*TRIPLES.matrix[0][:-1], False),),
    ],
    ids=["none", "two", "short", "long", "a float", "a bool"],
)
def test_the_weights_are_one_row_of_integers(rows):
    tells_apart(check, TRIPLES, replace(TRIPLES, matrix=rows), "shape", NOT_A_ROW)


@pytest.mark.parametrize("index", [0, -1, 1.0, True])
def test_the_index_is_a_positive_integer(index):
    with rejected("index", "the index is not a positive integer"):
        trivial({}, 4, 3, as_gadget(Table((), (int(index),), ())), index).check()


def test_the_coefficients_sum_to_the_index():
    with rejected("total", "the coefficients sum to 35, not to 70"):
        replace(TRIPLES, index=70).check()


def test_a_multiple_of_the_index_is_not_least():
    with rejected("minimality", NOT_LEAST):
        replace(TRIPLES, index=70, products=scaled(TRIPLES.products, 2)).check()


@pytest.mark.parametrize("cell", [(0, 1, 2), (2, 3, 4)], ids=["first", "last"])
def test_the_sum_is_constant_on_every_edge(cell):
    full = dict.fromkeys(domain(5, 3).cells, 2)
    true, false = trivial(full, 5, 3), trivial(full | {cell: 3}, 5, 3)
    tells_apart(check, true, false, "identity", "the sum is not constant")


def test_the_last_product_and_its_last_term_count():
    *first, pods = TRIPLES.products
    amounts = (*pods.placements.coefficients[:-1], 0)
    fewer = replace(pods, placements=replace(pods.placements, coefficients=amounts))
    for products in (first, [*first, fewer]):
        false = replace(TRIPLES, products=tuple(products))
        tells_apart(check, TRIPLES, false, "identity", "the sum is not constant")


@pytest.mark.parametrize(("side", "name"), [(as_gadget, "gadget"), (as_placements, "placements")])
@pytest.mark.parametrize(
    ("coefficient", "place", "reason", "words"),
    [
        (0, 0, "permutation", "term 2 is not a permutation: two points share a place"),
        (0, 7, "permutation", "not permutations: a point repeats or lies outside 0..6"),
        (0, 1.0, "shape", "an entry is not an integer"),
        (False, 1, "shape", "an entry is not an integer"),
    ],
)
def test_the_last_table_holds_permutations(side, name, coefficient, place, reason, words):
    def with_last(c, x):
        table = Table((0, 1), (0, 0, c), ((0, 0, 0), (1, 1, x)))
        return replace(TRIPLES, products=(*TRIPLES.products, *side(table)))

    message = f"product 3, {name}: {words}"
    tells_apart(check, with_last(0, 6), with_last(coefficient, place), reason, message)


@pytest.mark.parametrize(
    ("changes", "reason"),
    [
        ({"modulus": 2.0}, "shape"),
        ({"triangles": False}, "shape"),
        ({"modulus": 0}, "obstruction"),
        ({"order": 6}, "obstruction"),
        ({"modulus": 4}, "obstruction"),
        ({"forward": 1}, "obstruction"),
    ],
    ids=str,
)
def test_the_obstruction_is_constant_on_the_copies_of_the_graph(changes, reason):
    false = replace(TRIPLES, obstruction=replace(TRIPLES.obstruction, **changes))
    tells_apart(check, TRIPLES, false, reason)


@pytest.mark.sampled(4)
@pytest.mark.parametrize(("n", "k"), [(6, 3), (4, 1), (5, 2), (5, 3), (7, 3), (6, 4), (8, 4)])
def test_a_corrupted_claim_is_rejected_or_still_true(n, k):
    honest = index_claim(random_edges(n - 1, k, k), n)
    accepted = accepted_claims(honest, Random(n * k), 200)
    for claim, said in accepted:
        if (claim.matrix, claim.domain, claim.index) != (
            honest.matrix,
            honest.domain,
            honest.index,
        ):
            assert (said.index, said.multiplicity) == by_closure(edges_of(claim), said.order)
        else:
            assert said == honest.check()
    assert 0 < len(accepted) < 100
