"""What a file says of itself is obeyed, or the file is refused."""

import pytest

from balindex import InvalidInput
from tests.support import graph, lists

EDGES = "1 2\n2 3\n3 4\n4 5\n"
PATH = [(0, 1), (1, 2), (2, 3), (3, 4)]
ARCS = [[int(j == i + 1) for j in range(5)] for i in range(5)]
SQUARE = "0 1 1 0\n0 0 1 0\n0 0 0 1\n1 0 0 0\n"
SIDES = "1 1\n1 2\n2 2\n2 3\n"


@pytest.mark.parametrize(
    ("text", "options", "expected", "said"),
    [
        ("# Nodes: 7 Edges: 4\n" + EDGES, {}, graph(7, PATH), "line 1 gives the order"),
        (EDGES + "% 6 vertices\n", {}, graph(6, PATH), "line 5 gives the order"),
        ("Vertices: 6\nEdges:\n" + EDGES, {}, graph(6, PATH), "line 1 gives the order"),
        ("n = 6\n" + EDGES, {}, graph(6, PATH), "line 1 gives the order"),
        ("# directed\n" + EDGES, {}, ARCS, "line 1 says directed"),
        ("% asym unweighted\n" + EDGES, {}, ARCS, "line 1 says directed"),
        ("# not directed\n" + EDGES, {}, graph(5, PATH), "undirected"),
        ("# directed\n" + EDGES, {"directed": False}, graph(5, PATH), "the option overrules"),
        ("# directed, 9 nodes\n" + EDGES, {"comments": False}, graph(5, PATH), "assumed undir"),
        ("# my best on 6 vertices\n" + EDGES, {"comments": True}, graph(6, PATH), "the order"),
        ("# a plane of order 2\n" + EDGES, {}, graph(5, PATH), "order as 2 in passing"),
        ("% bip unweighted\n" + SIDES, {}, graph(5, [(0, 2), (0, 3), (1, 3), (1, 4)]), "a side"),
        (SIDES, {"bipartite": True}, graph(5, [(0, 2), (0, 3), (1, 3), (1, 4)]), "a side"),
        ("Source,Target,Type\na,b,Directed\n", {}, [[0, 1], [0, 0]], "line 2 says directed"),
    ],
)
def test_it_is_obeyed(read_text, text, options, expected, said):
    (reading,) = read_text(text, **options)
    assert lists(reading) == expected
    assert said in reading.describe()


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("# 4 vertices\n" + EDGES, "order as 4, but 5 vertices appear; --no-comments"),
        ("# Edges: 5\n" + EDGES, "counts 5 edges, but it lists 4"),
        ("# n = 6\n# n = 7\n" + EDGES, "line 2: .* but line 1 gives the order as 6"),
        ("# my best on 6 vertices\n" + EDGES, "in passing.* --comments .* --no-comments"),
        ("# drawn from a directed network\n" + EDGES, "--directed .* --no-directed"),
        ("# bipartite\n" + SIDES, "--bipartite .* --no-bipartite"),
        ("# undirected\n" + SQUARE, "not symmetric; --no-comments"),
        ("# order 5\n" + SQUARE, "the order read is 4"),
        ("A bipartite graph\n" + SQUARE, "says bipartite"),
        ("# biadjacency matrix of my design\n1 1 0\n0 1 1\n1 0 1\n", "bipartite.* --no-comments"),
        ("# directed\nBw\n", "its format is undirected"),
        ("c 4 vertices\np edge 3 1\ne 1 2\n", "the order read is 3"),
    ],
)
def test_it_is_never_passed_over(read_text, text, words):
    with pytest.raises(InvalidInput, match=words):
        read_text(text)
    assert read_text(text, comments=False)


def test_each_matrix_answers_to_its_own_comments(read_text):
    text = f"# order 4\n{SQUARE}\n# order 2\n0 1\n1 0\n"
    assert [len(lists(reading)) for reading in read_text(text)] == [4, 2]
