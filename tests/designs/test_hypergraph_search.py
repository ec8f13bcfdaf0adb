"""The search for designs of hypergraphs. Each design is confirmed by a count of its own."""

import sys
from collections import Counter
from itertools import count, permutations
from random import Random

import pytest

from balindex import Hypergraph, InvalidInput, Tensor, find_design, verify, wilson_design
from balindex.designs.question import Question
from balindex.designs.search import budget, kramer_mesner
from balindex.designs.search.action import elements_of
from balindex.designs.search.automorphisms import Automorphisms
from balindex.designs.search.budget import Budget
from balindex.designs.search.columns import OrbitMatrix
from balindex.designs.search.proof_turns import ProofTurns
from balindex.designs.search.through_edge import CopiesThroughEdge
from tests.designs.hypergraphs import (
    FANO,
    K4,
    complete,
    confirm,
    copy_of,
    covered,
    loose_cycle,
    tight_cycle,
    transverse,
)
from tests.support import TRIANGLE

TARGETS = [
    *((K4, n) for n in (8, 10, 14, 16, 20, 22)),
    *((K4[:3], n) for n in (9, 10, 11)),
    (FANO, 8),
    *((tight_cycle(5), n) for n in (10, 11)),
]


@pytest.fixture
def no_proofs(monkeypatch):
    monkeypatch.setattr(ProofTurns, "run_turns", lambda *arguments: None)


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(3))
@pytest.mark.parametrize(("edges", "n"), TARGETS)
def test_the_usual_designs(edges, n, seed):
    confirm(find_design(Hypergraph(edges), 1, order=n, seed=seed), edges)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("edges", "n"),
    [
        (K4, 26),
        (K4, 28),
        (complete(5), 17),
        (complete(6), 22),
        (complete(5, 4), 11),
        (complete(6, 5), 12),
        (loose_cycle(3), 18),
        (loose_cycle(4), 14),
        (tight_cycle(7), 16),
    ],
)
def test_larger_designs(edges, n):
    confirm(find_design(Hypergraph(edges), 1, order=n), edges)


@pytest.mark.parametrize(
    ("edges", "options", "multiplicity"),
    [
        (K4, {"order": 8}, 1),
        (K4, {"order": 7}, 4),
        (K4, {"order": 8, "multiplicity": 100}, 100),
        (K4, {"order": 8, "symmetry": "trivial"}, 1),
        (K4, {"order": 6, "symmetry": "S6"}, 3),
        (FANO, {"order": 8}, 1),
        ([(0, 1, 2)], {"order": 5}, 1),
        ([("a", "b", "c"), ("a", "b", "e")], {"order": 6}, 1),
        ([(1, 2, 3), (1, 2, 6)], {}, 1),
        ({(0, 1, 2): 2, (0, 1, 3): 1}, {"order": 5}, 3),
        ({(0, 1, 2): 2, (0, 1, 3): -1}, {"order": 5}, 1),
        (complete(3, 2), {"order": 7}, 1),
    ],
    ids=str,
)
def test_small_designs(edges, options, multiplicity):
    hypergraph = Hypergraph(edges, options.get("order", 6))
    found = find_design(hypergraph, **options)
    confirm(found, edges)
    assert (found.multiplicity, found.statement.kind) == (multiplicity, "hypergraph")
    verify(found.design, against=hypergraph)


def test_a_block_lists_the_vertices_in_the_order_that_was_chosen():
    edges, vertices = [("a", "b", "c"), ("a", "b", "d")], ["d", "x", "c", "b", "a"]
    found = find_design(Hypergraph(edges, vertices=[*vertices, "y"]))
    confirm(found, edges, vertices=vertices)
    assert found.design.labels == (*vertices, "y")


def test_the_group_that_was_found_can_be_prescribed():
    found = find_design(Hypergraph(K4), order=10)
    again = find_design(Hypergraph(K4), order=10, symmetry=found.group)
    confirm(again, K4)
    assert again.generators == again.symmetry == found.generators


@pytest.mark.slow
def test_a_seed_repeats_the_search_with_any_number_of_jobs():
    hypergraph = Hypergraph(loose_cycle(3))
    one, two = (find_design(hypergraph, order=11, seed=5, jobs=jobs) for jobs in (1, 2))
    confirm(one, loose_cycle(3))
    assert (one.generators, one.base_blocks) == (two.generators, two.base_blocks)


def orbits_by_brute_force(edges, n, elements):
    """For each orbit of copies, its length and the weight that it puts on each triple."""
    k, found = len({v for edge in edges for v in edge}), {}
    for block in permutations(range(n), k):
        if copy_of(edges, block) not in found:
            moved = (tuple(g[x] for x in block) for g in elements)
            orbit = {copy_of(edges, each): each for each in moved}
            found |= dict.fromkeys(orbit, (len(orbit), covered(edges, orbit.values())))
    return found.values()


@pytest.mark.sampled(8)
@pytest.mark.parametrize("seed", range(64))
def test_the_columns_are_all_the_orbits_that_fit(seed):
    random = Random(seed)
    n, times = random.choice([5, 6]), random.choice([1, 2, 12])
    chosen = random.sample(complete(5), random.randint(1, 6))
    edges = {edge: random.choice([1, 1, 1, 2]) for edge in chosen}
    generators = tuple(tuple(random.sample(range(n), n)) for _ in range(random.choice([1, 1, 2])))
    elements = elements_of(generators, n, 720, Budget())
    question = Question.on_complete_graph(Hypergraph(edges, n), times)
    pattern, order = question.pattern_graph, random.choice([0, len(elements)])
    matrix = OrbitMatrix(question, pattern, generators, order, Budget())
    copies = CopiesThroughEdge(pattern, Automorphisms(pattern, Budget()), n, Budget())
    firsts = [row.first for row in matrix.rows]
    expected = {
        (length, tuple((i, total[x]) for i, x in enumerate(firsts) if x in total))
        for length, total in orbits_by_brute_force(edges, n, elements)
        if max(total.values()) <= times
    }
    if len({i for _, weights in expected for i, _ in weights}) < len(firsts):
        expected = set()
    listed = [(x.length, x.weights) for x in matrix.columns(copies, None, random)]
    assert Counter(listed) == Counter(expected) and matrix.is_whole
    if expected:
        assert {(x.length, x.weights) for x in matrix.columns(copies, 3, random)} <= expected
        assert not matrix.is_whole


@pytest.mark.parametrize(
    ("edges", "automorphisms"), [(FANO, 168), (tight_cycle(7), 14), (loose_cycle(4), 8), (K4, 24)]
)
def test_the_automorphisms_keep_the_edges_and_not_only_the_pairs(edges, automorphisms):
    pattern = Question.on_complete_graph(Hypergraph(edges), 1).pattern_graph
    assert Automorphisms(pattern, Budget()).count == automorphisms


def test_the_index_rules_out_a_multiplicity():
    found = find_design(Hypergraph(K4), 2, order=9)
    assert (found.outcome, found.proof) == ("impossible", found.certificate)
    assert found.explanation == "On 9 points, λ must be a positive multiple of 6."
    assert found.statement.values()["kind"] == "hypergraph"


@pytest.mark.parametrize(
    ("edges", "options", "argument"),
    [
        (K4[:3], {"host": "2^4"}, "edges"),
        (K4, {"host": "1^3 4 4"}, "edges"),
        (K4, {"host": "2^3"}, "degrees"),
        ({(0, 1, 2): 2, (0, 1, 3): 3}, {"order": 6, "multiplicity": 1}, "exhaustion"),
        pytest.param(K4, {"host": "2^5"}, "exhaustion", marks=pytest.mark.slow),
    ],
    ids=str,
)
def test_proofs_that_there_is_none(edges, options, argument):
    found = find_design(Hypergraph(edges), **options)
    assert (found.outcome, found.proof.argument) == ("impossible", argument)
    verify(found.proof, against=Hypergraph(edges, found.order), host=options.get("host"))


def test_a_host_that_is_no_signed_sum_of_copies():
    host = Hypergraph(tight_cycle(8))
    found = find_design(Hypergraph(K4), host=host)
    assert (found.outcome, found.proof.member) == ("impossible", False)
    assert found.statement.kind == "hypergraph"
    verify(found.proof, against=Hypergraph(K4, 8))


def test_infeasible_under_a_group():
    found = find_design(Hypergraph(K4), order=8, symmetry="Z_8")
    assert found.outcome == "infeasible" and "with the prescribed symmetry" in str(found)


def test_infeasible_without_a_group(no_proofs):
    assert find_design(Hypergraph(K4), host="2^5").outcome == "infeasible"


@pytest.mark.parametrize("sizes", [(2, 2, 2, 2), (2,) * 7, (1,) * 8])
def test_transverse_designs(sizes):
    host = " ".join(map(str, sizes))
    found = find_design(Hypergraph(K4), host=host)
    confirm(found, K4, transverse(*sizes))
    assert found.design.target() == dict.fromkeys(transverse(*sizes), 1)
    verify(found.design, host=Hypergraph(transverse(*sizes)))


def test_a_named_group_is_laid_on_the_parts():
    found = find_design(Hypergraph(K4), host="2^4", symmetry="Z_2 x Z_2")
    confirm(found, K4, transverse(2, 2, 2, 2))
    with pytest.raises(InvalidInput, match=r"takes the triple \(0, 2, 4\) to \(0, 1, 4\)"):
        find_design(Hypergraph(K4), host="2^4", symmetry="(1 2)")


def test_a_hypergraph_as_the_host():
    holed = [edge for edge in complete(8) if edge not in K4]
    found = find_design(Hypergraph(K4), host=Hypergraph(dict.fromkeys(holed, 2)))
    confirm(found, K4, holed)
    assert (found.multiplicity, found.design.parts, found.certificate.order) == (2, None, 8)


def test_the_time_limit_holds_while_copies_are_listed(monkeypatch, no_proofs):
    ticks, start = count(), budget.time.monotonic_ns()
    monkeypatch.setattr(budget.time, "monotonic_ns", lambda: start + next(ticks) * 10**6)
    found = find_design(Hypergraph(tight_cycle(5)), order=10, symmetry="trivial", time_limit=2)
    assert found.outcome == "unknown" and 1990 < next(ticks) < 2010


def test_a_signed_design_is_not_claimed_unless_it_was_decided():
    small, large = (find_design(Hypergraph(K4), host=x, time_limit=0) for x in ("2^4", "2^7"))
    assert str(small).startswith("unknown: a signed design exists")
    assert str(large) == "unknown: the time ran out before a design was found"


def test_without_the_extra_only_small_cases_are_decided(monkeypatch):
    monkeypatch.setitem(sys.modules, "ortools.sat.python.cp_model", None)
    confirm(find_design(Hypergraph(K4), order=8), K4)
    monkeypatch.setattr(ProofTurns, "run_turns", lambda *arguments: None)
    with pytest.raises(InvalidInput, match=r"design of this hypergraph .*'designs' extra"):
        find_design(Hypergraph(K4), order=14)


@pytest.mark.parametrize(
    ("value", "options", "words"),
    [
        (Hypergraph([(0, 1, 2), (0, 1)]), {}, "edges of several sizes"),
        (Hypergraph([(0,), (1,)]), {}, "at least two points"),
        (Hypergraph([], 3), {}, "with no edge"),
        (Hypergraph({(0, 1, 2): 1, (0, 1, 3): -1}), {}, "positive sum"),
        (Tensor([[[1]]]), {}, "not a tensor"),
        (Hypergraph(K4), {"order": 200}, "1,313,400 cells.*max_cells"),
        (Hypergraph(K4), {"order": 8, "max_cells": 50}, "56 cells.*max_cells"),
        (Hypergraph(K4), {"host": "50^4"}, "host, at order 200.*max_cells"),
        (Hypergraph(K4), {"host": "4^2"}, "fewer than 3 parts"),
        (Hypergraph(K4), {"host": "K8-K4"}, "is not a type"),
        (Hypergraph(K4), {"host": "K8 with a hole of size 4"}, "is not a type"),
        (Hypergraph(K4), {"host": TRIANGLE}, "edges of size 3, so its host"),
        (Hypergraph(K4), {"host": Hypergraph(complete(5, 4))}, "edges of size 3, so its host"),
        (Hypergraph(K4), {"host": Hypergraph({(0, 1, 2): -1})}, "positive total weight"),
        (TRIANGLE, {"host": Hypergraph(K4)}, "host of a graph must be a graph"),
        (Hypergraph(K4), {"order": 8, "multiplicity": 10**30}, "64-bit"),
        (Hypergraph([range(13)]), {}, "at most 12 points"),
    ],
)
def test_refusals(value, options, words, no_proofs):
    with pytest.raises(InvalidInput, match=words):
        find_design(value, **options)


@pytest.mark.parametrize(
    ("limit", "options", "words"),
    [
        ({"MOST_ROWS": 1}, {}, "every group that the search knows has more than 1 orbits"),
        ({"MOST_ROWS": 7}, {"symmetry": "trivial"}, "prescribed group has more than 7 orbits"),
        ({"MOST_ROWS": 30}, {}, "no group that the search knows has a design"),
        ({"MOST_EDGES": 3}, {}, "at most 3 edges"),
    ],
)
def test_a_search_that_is_too_large_is_refused(monkeypatch, no_proofs, limit, options, words):
    for name, value in limit.items():
        monkeypatch.setattr(kramer_mesner, name, value)
    with pytest.raises(InvalidInput, match=words):
        find_design(Hypergraph(K4), host="2^5", **options)


def test_wilsons_construction_is_for_graphs():
    with pytest.raises(InvalidInput, match="takes only a graph or a matrix"):
        wilson_design(Hypergraph(K4))
