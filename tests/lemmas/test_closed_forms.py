"""The closed forms against certified values, exhaustively."""

from itertools import permutations, product
from math import gcd, lcm

import networkx as nx
import pytest
from sympy.utilities.iterables import partitions

from balindex import InvalidInput, balance, formulas
from balindex.lemmas.primitivity import index_of_primitivity
from tests.support import PAPER_4, TRIANGLE, bipartite, complement, cycle_matrix


def test_all_graphs_to_7_vertices():
    graphs = [g for g in nx.graph_atlas_g() if g.number_of_edges()]
    assert len(graphs) == 1245
    for g in graphs:
        found = balance(g)
        assert formulas.simple_graph_index(g) == found.index
        assert formulas.lambda_min(g) == found.multiplicity
        if len(g) >= 4 and index_of_primitivity(g) == 1:
            assert formulas.primitive_multigraph_index(g) == found.index
            assert formulas.ell(g) == found.multiplicity
        if nx.number_of_isolates(g) >= 2:
            assert formulas.two_isolates_index(g) == found.index


@pytest.mark.slow
def test_all_tournaments_to_7_vertices():
    """Every tournament is one of a smaller class with a vertex added."""
    classes, counts = {((0,),)}, []
    for n in range(2, 8):
        larger = [
            (*((*row, x) for row, x in zip(t, arcs)), (*(1 - x for x in arcs), 0))
            for t in classes
            for arcs in product((0, 1), repeat=n - 1)
        ]
        for t in larger:
            assert formulas.tournament_index(t) == balance(t).index
        if n < 7:
            orders = list(permutations(range(n)))
            classes = {
                min(tuple(tuple(t[i][j] for j in s) for i in s) for s in orders) for t in larger
            }
            counts.append(len(classes))
    assert counts == [1, 2, 4, 12, 56]


@pytest.mark.parametrize("n", range(1, 13))
def test_all_cycle_types(n):
    for counts in partitions(n):
        lengths = [length for length, count in counts.items() for _ in range(count)]
        p = cycle_matrix(*lengths)
        index = balance(p).index
        assert formulas.cycle_type_index(lengths) == formulas.permutation_matrix_index(p) == index


@pytest.mark.sampled(8)
@pytest.mark.parametrize("n", range(2, 41))
def test_both_exceptional_families(n):
    for a in range(1, n):
        g = bipartite(a, n - a)
        for h in (g, complement(g)) if n > 2 else (g,):
            found = balance(h)
            assert formulas.complete_bipartite_index(a, n - a) == found.index
            assert formulas.simple_graph_index(h) == found.index
            assert formulas.lambda_min(h) == found.multiplicity
        if n >= 4:
            assert formulas.lambda_min(g) == lcm(2, formulas.ell(g))
            assert formulas.ell(g) % 2 == 0 or formulas.psi(a, n - a) == 2


def test_psi_is_the_printed_expression():
    for a, b in product(range(2, 40), repeat=2):
        x, y = a * (a - 1), b * (b - 1)
        assert formulas.psi(a, b) == 1 + gcd(lcm(a, b) // gcd(a, b), lcm(x, y) // gcd(x, y)) % 2
    assert [formulas.psi(a, 1) for a in range(1, 9)] == [1 + a % 2 for a in range(1, 9)]


@pytest.mark.parametrize(
    ("formula", "arguments", "words"),
    [
        (formulas.simple_graph_index, [PAPER_4], "simple graph"),
        (formulas.ell, [[[0, 2], [2, 0]]], "simple graph"),
        (formulas.ell, [[[1]]], "no loops"),
        (formulas.lambda_min, [[[0, 0], [0, 0]]], "at least one edge"),
        (formulas.two_isolates_index, [TRIANGLE], "two isolated"),
        (formulas.primitive_multigraph_index, [bipartite(3, 3)], "primitive"),
        (formulas.primitive_multigraph_index, [TRIANGLE], "at least 4"),
        (formulas.tournament_index, [TRIANGLE], "tournament"),
        (formulas.permutation_matrix_index, [TRIANGLE], "permutation matrix"),
        (formulas.cycle_type_index, [[]], "at least one cycle"),
        (formulas.cycle_type_index, [[2, 0]], "at least 1"),
        (formulas.psi, [0, 3], "at least 1"),
        (formulas.complete_bipartite_index, [2, 1.5], "integer"),
    ],
)
def test_input_outside_the_hypotheses(formula, arguments, words):
    with pytest.raises(InvalidInput, match=words):
        formula(*arguments)
