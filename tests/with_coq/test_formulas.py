"""The formulas that Coq proves, in paper_formulas.v, have the values of `balindex.formulas`."""

import random
from itertools import combinations

import networkx as nx

from balindex import formulas
from balindex.lemmas.primitivity import index_of_primitivity

from .support import coqc

HEADER = """Set Warnings "-notation-overridden,-ambiguous-paths".
From Coq Require Import ZArith.
From mathcomp Require Import all_ssreflect ssralg ssrint ssrZ intdiv.
From Balindex Require Import paper paper_formulas.
Local Open Scope Z_scope.
"""


def listed(items):
    return f"[:: {'; '.join(map(str, items))}]"


def evaluate(cases, folder):
    """Ask Coq to confirm the cases, which map a formula to pairs of a list and a value.

    A formula is Coq text in which `d` is the list as integers and `l` the list as natural numbers.
    """
    text = HEADER
    for formula, pairs in cases.items():
        table = listed(f"({listed(numbers)}, {value})" for numbers, value in sorted(pairs))
        text += (
            "Goal all (fun p => let d := map int_of_Z p.1 in let l := map Z.to_nat p.1 in\n"
            f"  Z_of_int ({formula}) =? p.2) {table}.\n"
            "vm_compute; reflexivity. Qed.\n"
        )
    return coqc(text, folder)


def confirm(cases, folder):
    assert min(map(len, cases.values())) >= 20
    result = evaluate(cases, folder)
    assert (result.status, result.err) == (0, "")


def by_degrees(function, matrices):
    return {(tuple(map(sum, a)), function(a)) for a in matrices}


def matrix(graph):
    return [[int(graph.has_edge(u, v)) for v in graph] for u in graph]


def small_graphs():
    """Every graph that has an edge and at most 6 vertices."""
    return [g for g in nx.graph_atlas_g() if g.number_of_edges() and len(g) <= 6]


def unions():
    """Unions of two cliques and some isolated vertices, whose degrees differ by more than 1."""
    return [
        nx.disjoint_union_all([nx.complete_graph(a), nx.complete_graph(b), nx.empty_graph(c)])
        for a in range(2, 8)
        for b in range(1, a + 1)
        for c in range(5)
    ]


def is_exceptional(graph):
    """The graph or its complement consists of two cliques."""
    for g in (graph, nx.complement(graph)):
        parts = list(nx.connected_components(g))
        if len(parts) == 2 and all(g.degree[v] == len(part) - 1 for part in parts for v in part):
            return True
    return False


def test_simple_graphs_that_are_not_exceptional(tmp_path):
    graphs = [*small_graphs(), *unions(), *map(nx.complement, unions()), nx.petersen_graph()]
    matrices = [matrix(g) for g in graphs if not is_exceptional(g)]
    lambdas = by_degrees(formulas.ell, matrices) | by_degrees(formulas.lambda_min, matrices)
    indices = by_degrees(formulas.simple_graph_index, matrices)
    confirm({"ell d": lambdas, "primitive_multigraph_index d": indices}, tmp_path)


def test_exceptional_graphs(tmp_path):
    """Each list is the size of one part, followed by the degrees."""
    index = "complete_bipartite_index (head 0%nat l) (size (behead l) - head 0%nat l)"
    indices, lambdas, even_lambdas = set(), set(), set()
    for n in range(2, 13):
        for a in range(1, n):
            bipartite = nx.complete_bipartite_graph(a, n - a)
            for g in map(matrix, [bipartite, nx.complement(bipartite)][: n - 1]):
                indices.add(((a, *map(sum, g)), formulas.simple_graph_index(g)))
                lambdas.add(((a, *map(sum, g)), formulas.lambda_min(g)))
            if n >= 3:
                even_lambdas |= by_degrees(formulas.lambda_min, [matrix(bipartite)])
    cases = {
        index: indices,
        f"lambda_of_index (behead d) ({index})": lambdas,
        "lcmz (Posz 2) (ell d)": even_lambdas,
    }
    confirm(cases, tmp_path)


def test_primitive_multigraphs(tmp_path):
    """Weights may be negative, and so may degrees."""
    rng, matrices = random.Random(1), []
    for n in [4, 5, 6] * 100:
        a = [[0] * n for _ in range(n)]
        for i, j in combinations(range(n), 2):
            a[i][j] = a[j][i] = rng.randint(-3, 3)
        if index_of_primitivity(a) == 1:
            matrices.append(a)
    indices = by_degrees(formulas.primitive_multigraph_index, matrices)
    confirm({"primitive_multigraph_index d": indices}, tmp_path)


def test_graphs_with_two_isolated_vertices(tmp_path):
    graphs = [nx.disjoint_union(g, nx.empty_graph(2)) for g in [*small_graphs(), *unions()]]
    matrices = list(map(matrix, graphs))
    cases = {
        "two_isolates_index d": by_degrees(formulas.two_isolates_index, matrices),
        "two_isolates_lambda d": by_degrees(formulas.lambda_min, matrices),
    }
    confirm(cases, tmp_path)


def stacked_tournament(sizes):
    """Regular tournaments of these odd sizes, each of which beats all the later ones."""
    players = [(level, x, size) for level, size in enumerate(sizes) for x in range(size)]
    return [
        [int(i < j or (i == j and 0 < (y - x) % size <= size // 2)) for j, y, _ in players]
        for i, x, size in players
    ]


def test_tournaments(tmp_path):
    odd = range(1, 12, 2)
    stacks = [[a] for a in odd[1:]] + [[a, *[b] * k] for a in odd for b in odd for k in (1, 2)]
    drawn = [nx.tournament.random_tournament(n, seed=k) for n in range(2, 8) for k in range(20)]
    matrices = [*map(stacked_tournament, stacks), *map(matrix, drawn)]
    confirm({"tournament_index d": by_degrees(formulas.tournament_index, matrices)}, tmp_path)


def compositions(n):
    return [(k, *rest) for k in range(1, n + 1) for rest in compositions(n - k)] if n else [()]


def test_cycle_types(tmp_path):
    """The lengths come in every order, since the theorem does not sort them."""
    types = [lengths for n in range(1, 10) for lengths in compositions(n)]
    indices = {(lengths, formulas.cycle_type_index(lengths)) for lengths in types}
    confirm({"cycle_type_index l": indices}, tmp_path)


def test_coq_refuses_a_wrong_value(tmp_path):
    result = evaluate({"cycle_type_index l": {((3,), 2), ((4,), 3)}}, tmp_path)
    assert (result.status, 'Unable to unify "true" with "false"' in result.err) == (1, True)
