"""Members and structure of M_A."""

import json
from functools import partial
from itertools import permutations
from math import comb, gcd
from pathlib import Path
from random import Random

import networkx as nx
import pytest
from flint import fmpz_mat
from hypothesis import given
from hypothesis import strategies as st

from balindex import InvalidInput, decompose, module_structure
from balindex.lemmas.primitivity import index_of_primitivity
from balindex.strategies import all_families
from tests.support import PAPER_4, PETERSEN, TRIANGLE, changed, combination, lists


def all_copies(a):
    return [[a[i][j] for i in s for j in s] for s in permutations(range(len(a)))]


def smith(rows):
    return tuple(int(x) for x in fmpz_mat(rows).hnf().snf().entries() if x)


@pytest.mark.slow
@given(all_families(5), st.integers(0, 999))
def test_membership_against_all_copies(a, seed):
    random, n, copies = Random(seed), len(a), all_copies(a)
    terms = [(random.randint(-3, 3), random.sample(range(n), n)) for _ in range(4)]
    member = combination(a, terms)[1]
    common = gcd(*(x for row in member for x in row)) or 1
    divided = [[x // common for x in row] for row in member]
    for target in (member, divided, lists(changed(member, 0, n - 1))):
        answer, flat = decompose(a, target), [x for row in target for x in row]
        inside = fmpz_mat([*copies, flat]).hnf() == fmpz_mat([*copies, [0] * n * n]).hnf()
        assert answer.member == inside
        if inside:
            assert combination(a, answer.terms())[1] == target
        else:
            w = [x for row in answer.obstruction.weights() for x in row]
            whole = [sum(x * y for x, y in zip(w, v)).denominator == 1 for v in (flat, *copies)]
            assert whole == [False] + [True] * len(copies)


@given(all_families(5))
def test_structure_against_all_copies(a):
    found = module_structure(a)
    assert found.invariant_factors == smith(all_copies(a))
    assert found.rank == fmpz_mat(all_copies(a)).rank()


def wilson_and_wong(graph):
    """Their diagonal form, in which h divides g, and g divides mg/h."""
    n, m, degrees = len(graph), graph.number_of_edges(), [d for _, d in graph.degree]
    g, h = gcd(*(d - degrees[0] for d in degrees)), gcd(m, *degrees)
    return tuple(filter(None, [1] * (comb(n, 2) - n) + [h] + [g] * (n - 2) + [m * g // h]))


@pytest.mark.slow
def test_the_diagonal_form_of_every_primitive_graph_on_4_to_7_vertices():
    graphs = [g for g in nx.graph_atlas_g() if len(g) >= 4 and index_of_primitivity(g) == 1]
    assert len(graphs) == 1217
    for graph in graphs:
        assert module_structure(graph).invariant_factors == wilson_and_wong(graph)


def test_the_same_form_for_hoffman_singleton():
    graph = nx.hoffman_singleton_graph()
    found = module_structure(graph)
    assert found.invariant_factors == wilson_and_wong(graph)
    assert found.factors == ((1, 1175), (7, 1))


@pytest.mark.slow
def test_the_same_form_for_a_random_graph_on_1000_vertices():
    graph = nx.fast_gnp_random_graph(1000, 0.02, seed=1)
    assert index_of_primitivity(graph) == 1
    assert module_structure(graph).invariant_factors == wilson_and_wong(graph)


def test_the_same_form_where_the_degrees_are_even_and_differ():
    graph = nx.compose(nx.cycle_graph(60), nx.cycle_graph(range(0, 60, 3)))
    found = module_structure(graph)
    assert found.invariant_factors == wilson_and_wong(graph)
    assert found.factors == ((1, 1710), (2, 59), (80, 1))


def test_a_target_is_matched_by_its_labels():
    a, b = nx.DiGraph([("x", "y"), ("y", "z")]), nx.DiGraph([("y", "z"), ("x", "y")])
    assert decompose(a, b, group="trivial").member


def test_refusals():
    with pytest.raises(InvalidInput, match=r"--order 4 .* pads the smaller"):
        decompose(TRIANGLE, PAPER_4)
    for solve in (module_structure, partial(decompose, TRIANGLE)):
        with pytest.raises(InvalidInput, match="limit of 24"):
            solve(TRIANGLE, order=25, group="cyclic")
        with pytest.raises(InvalidInput, match="limit of 2,000"):
            solve(TRIANGLE, order=2001)
        with pytest.raises(InvalidInput, match="limit of 24"):
            solve(TRIANGLE, order=25, max_order=24)
        assert len(solve(TRIANGLE, order=25, group="cyclic", max_order=25).matrix) == 25


def test_from_the_shell(cli):
    for name, a in (("triangle", TRIANGLE), ("edge", [[0, 1], [1, 0]]), ("petersen", PETERSEN)):
        Path(name).write_text(str(a))
    for target, member in (("triangle", True), ("edge", False)):
        result = cli("decompose", "triangle", target, "--order", 5, "--json", "-o", "c.json")
        assert (result.status, json.loads(result.out)["member"]) == (0, member)
        assert cli("verify", "c.json").status == 0
    row = json.loads(cli("structure", "petersen", "--json", "-o", "c.json").out)
    assert (row["rank"], row["invariant_factors"]) == (36, [1] * 35 + [3])
    assert "rank 36" in cli("verify", "c.json").out
