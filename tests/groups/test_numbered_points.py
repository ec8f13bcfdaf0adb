"""Numbered points keep their places under a group, in files and objects of every kind."""

import json
from itertools import combinations
from pathlib import Path

import igraph
import networkx as nx
import pandas as pd
import pytest
import sympy
import xgi

from balindex import (
    Hypergraph,
    InvalidInput,
    Matrices,
    NotBalanceable,
    balance,
    decompose,
    module_structure,
    read,
)
from balindex.reference import index_by_closure
from tests.kinds.support import hif
from tests.support import graph

pytestmark = pytest.mark.filterwarnings("error")

# {0, 1, 3} is a difference set modulo 7, and {0, 1, 2} is not.
EDGES = [(0, 1), (1, 3), (0, 3)]
X = sympy.symbols("x0:7")


def pairs(edges, form="{} {}\n"):
    return "".join(form.format(*edge) for edge in edges)


def with_isolated(edges, nodes):
    g = nx.Graph(edges)
    g.add_nodes_from(nodes)
    return g


@pytest.mark.parametrize(
    ("text", "options"),
    [
        (pairs(EDGES), []),
        ("1 2\n2 4\n1 4\n", []),
        ("4 5\n5 7\n4 7\n", []),
        ("# 7 vertices\n" + pairs(EDGES), []),
        ("7 3\n" + pairs(EDGES), ["--header"]),
        (pairs(EDGES, "v{} v{}\n"), []),
        (pairs(EDGES, "0{} 0{}\n"), []),
        ("source,target\n" + pairs(EDGES, "{}.0,{}.0\n"), []),
        ("0: 1 3\n1: 0 3\n3: 0 1\n", []),
        (str(EDGES), []),
        (",0,1,3\n0,0,1,1\n1,1,0,1\n3,1,1,0\n", []),
        ("\n".join(nx.generate_graphml(nx.Graph([(3, 0), (0, 1), (1, 3)]))), []),
        ("\n".join(nx.generate_gml(nx.Graph(EDGES))), []),
        (pairs(EDGES), ["--kind", "hypergraph"]),
        (hif(*((k, x) for k, edge in enumerate(EDGES) for x in edge)), ["--kind", "hypergraph"]),
        ("x0*x1 + x1*x3 + x0*x3", ["--kind", "polynomial"]),
        ("x_1*x_2 + x_2*x_{4} + x_1*x_4", ["--kind", "polynomial"]),
        (f"Graph({EDGES})\nGraph({EDGES})", ["--kind", "matrices"]),
    ],
    ids=range(18),
)
def test_a_difference_set_in_a_file(cli, text, options):
    result = cli("solve", "-", "--order", 7, "--group", "C7", "--json", *options, stdin=text)
    assert (result.err, json.loads(result.out)["index"]) == ("", 7)


@pytest.mark.parametrize(
    "value",
    [
        nx.Graph(EDGES),
        nx.Graph([(3, 0), (0, 1), (1, 3)]),
        nx.relabel_nodes(nx.Graph(EDGES), str),
        with_isolated(EDGES, range(7)),
        igraph.Graph.TupleList([(str(u), str(v)) for u, v in EDGES]),
        nx.to_pandas_adjacency(nx.Graph(EDGES), dtype=int),
        Hypergraph(EDGES, vertices=[0, 1, 3]),
        Hypergraph(EDGES, order=5),
        xgi.Hypergraph(EDGES),
        Matrices([nx.Graph([(3, 0), (0, 1), (1, 3)]), nx.Graph(EDGES)]),
        Matrices([nx.Graph(EDGES), graph(7, EDGES)], 7),
        sympy.Poly(X[0] * X[1] + X[1] * X[3] + X[0] * X[3]),
    ],
    ids=range(12),
)
def test_a_difference_set_as_an_object(value):
    assert balance(value, order=7, group="C7").index == 7
    assert module_structure(value, order=7, group="C7").rank == 7


def test_a_reading_is_placed_when_the_order_is_known(tmp_path):
    (tmp_path / "d").write_text(pairs(EDGES))
    for kind in (None, "hypergraph"):
        found = balance(next(read(tmp_path / "d", kind=kind)), order=7, group="C7")
        assert (found.index, found.labels) == (7, tuple("0123456"))


def test_the_reference_solver_follows_the_rule():
    g = with_isolated(EDGES, range(7))
    with pytest.warns(UserWarning, match="by their numbers"):
        assert index_by_closure(g, [[1, 2, 3, 4, 5, 6, 0]]) == 7


def test_without_a_group_a_graph_keeps_its_own_order():
    g = nx.Graph([(3, 0), (0, 1)])
    for group in (None, "symmetric", "A5"):
        assert balance(g, order=5, group=group).labels == ("3", "0", "1", "+1", "+2")


@pytest.mark.parametrize("make", [nx.Graph, lambda edges: Hypergraph(edges, order=7)])
def test_every_path_against_the_definition(make):
    """A path is a signed sum of rotations of the path 0-1-2 only if its edges have length 1."""
    for ends in combinations(range(7), 2):
        for middle in set(range(7)).difference(ends):
            target = make([(end, middle) for end in ends])
            found = decompose(make([(0, 1), (1, 2)]), target, order=7, group="C7")
            assert found.member == all((end - middle) % 7 in (1, 6) for end in ends)


def test_a_target_in_the_shell(cli):
    Path("a").write_text("0 1\n1 2\n")
    Path("b").write_text("0 2\n2 4\n")
    result = cli("decompose", "a", "b", "--order", 7, "--group", "C7", "--format", "edgelist")
    assert ("member   no" in result.out, result.err) == (True, "")


def test_hypergraphs_with_listed_vertices():
    a = Hypergraph([(0, 1, 2)], vertices=range(3))
    for edge, member in (((1, 2, 5), False), ((4, 5, 6), True)):
        target = Hypergraph([edge], vertices=range(7))
        assert decompose(a, target, order=7, group="C7").member == member


def test_a_target_keeps_its_places_under_the_alternating_group():
    """Only an odd permutation takes the arc 0→1 to the arc 0→2."""
    a, target = nx.DiGraph([(0, 1)]), nx.DiGraph([(0, 2)])
    assert not decompose(a, target, order=3, group="A3").member
    assert decompose(a, nx.DiGraph([(1, 2)]), order=3, group="A3").member


def test_numbers_that_are_strings():
    edges = [e.split() for e in ("0 1", "0 4", "1 4", "5 7", "7 12", "5 12")]
    for value in (Hypergraph(edges), xgi.Hypergraph(edges), nx.Graph(edges)):
        assert balance(value, order=13, group="C13").index == 13


def test_named_vertices_of_graphs_are_matched_by_name():
    found = decompose(nx.path_graph("abc"), nx.path_graph("bcd"), order=4, group="trivial")
    assert (found.member, found.labels) == (False, tuple("abcd"))


@pytest.mark.parametrize(
    ("group", "first"), [("(1 2 4)(3 6 5)", "0"), ("Group([ (1,2,4)(3,6,5) ])", "1")]
)
def test_numbers_that_could_count_from_either_follow_the_group(group, first):
    for value in (nx.cycle_graph([1, 2, 4]), Hypergraph(combinations([1, 2, 4], 2), 7)):
        found = balance(value, order=7, group=group, target="average")
        assert (found.index, (found.labels or "0")[0]) == (1, first)


def test_padding_does_not_move_a_whole_numbering():
    found = module_structure(nx.path_graph([1, 2, 3]), order=4, group="S2 wr S2")
    assert found.labels == ("1", "2", "3", "4")
    assert module_structure(nx.path_graph([1, 2, 3]), group="(0 2)").rank == 1


@pytest.mark.parametrize(
    ("value", "order", "group", "words"),
    [
        (nx.Graph(EDGES), None, "C3", "cannot be matched.* named '0', '1', '3'"),
        (nx.Graph([(0, 9)]), 4, "C4", "cannot be matched"),
        (nx.Graph([("∞", 0), (0, 2)]), 4, "C4", "cannot be matched"),
        (pd.DataFrame([[0, 1], [0, 0]], [1, 0], [1, 0]), 3, "C3", "taken in the order listed"),
        (Hypergraph([(0, 1)], vertices=[2, 0, 1]), None, "C3", "named '2', '0', '1'"),
        (nx.path_graph([1, 2, 3]), None, "(1 2)", "point 0 is the vertex 1"),
        (nx.path_graph([1, 2, 3]), 4, "(0 1)", "point 0 is the vertex 1"),
        (nx.path_graph(3), None, "Group([ (1,2) ])", "point 1 is the vertex 0"),
        (nx.path_graph([1, 0, 2]), None, [[1, 0, 2]], "by their numbers"),
    ],
    ids=range(9),
)
def test_a_renumbering_is_never_silent(value, order, group, words):
    with pytest.warns(UserWarning, match=words):
        module_structure(value, order=order, group=group)


def test_a_target_that_counts_from_the_other_end():
    complete = nx.complete_graph(range(1, 8))
    with pytest.warns(UserWarning, match="matched by position"):
        assert decompose(nx.Graph(EDGES), complete, order=7, group="C7").member
    with pytest.raises(InvalidInput, match="name the points of both alike"):
        decompose(nx.Graph(EDGES), nx.Graph([(1, 7)]), order=7, group="C7")


def test_the_shell_names_the_points_of_the_group(cli):
    out = cli("structure", "-", "--group", "C3", "--format", "edgelist", stdin="b a\na c").out
    assert out.endswith("group    the points 0, 1, 2 are named 'b', 'a', 'c'\n")


def test_consecutive_points_are_no_difference_set():
    with pytest.raises(NotBalanceable):
        balance(nx.cycle_graph(3), order=7, group="C7")
