"""Adjacency lists, lists of pairs, and nauty's lines, as people type them."""

from itertools import combinations, pairwise

import pytest

from balindex import InvalidInput
from tests.support import graph, lists

STAR = graph(4, [(0, 1), (0, 2)])
PATH = graph(4, [(0, 1), (1, 2), (2, 3)])
FORTH = [[0, 1, 1], [0, 0, 0], [0, 0, 0]]


@pytest.mark.parametrize(
    ("text", "options", "expected"),
    [
        ("1: 2 3\n2: 1\n3: 1\n4:\n", {}, [STAR]),
        ("4\na: b, c\nb: [a]\nc: a\nd:\n\n4\na: b c\nb: a\nc: a\nd:\n", {}, [STAR, STAR]),
        ("1: 2 3\n2:\n3:\n", {"directed": True}, [FORTH]),
        ("1: 2 3\n2:\n3:\n4:\n", {"directed": False}, [STAR]),
        ("a b c\nb\nc\nd\n", {"name": "g.adjlist"}, [STAR]),
        ("a b\nb c\nc d\n", {"format": "adjlist"}, [PATH]),
        ("a x,b x,c\nb x\nc\nd y\n", {"name": "g.adjlist"}, [STAR]),
        ("[(0, 1), (1, 2), (2, 3)]\n[('a', 'b'), ('b', 'c'), ('c', 'd')]", {}, [PATH, PATH]),
        ("(0, 1)\n(1, 2)\n(2, 3)\n", {}, [PATH]),
        ("OutEdgeView([(0, 1), (0, 2)])", {}, [FORTH]),
        ("a -> b\na -> c\n", {}, [FORTH]),
        ("0 1 {'weight': np.int64(2)}\n", {}, [[[0, 2], [2, 0]]]),
        ('"","V1","V2"\n"1",1,2\n"2",2,3\n"3",3,4\n', {"header": True}, [PATH]),
        ("s 1\n1 2\n2 3\n3 t\n", {}, [graph(5, pairwise(range(5)))]),
        ("4\n1 2\n1 3\n", {}, [STAR]),
        ("4\n2\n0 1\n0 2\n", {}, [STAR]),
        ("4 3\n1 2\n2 3\n3 4\n", {"header": True}, [PATH]),
        ("5 6\n1 2\n1 3\n1 4\n2 3\n2 4\n3 4\n", {}, [graph(5, combinations(range(4), 2))]),
        ("3 2 0 1 0 2\n2 1  0 1 5\n", {}, [FORTH, [[0, 5], [5, 0]]]),
        ("110\n", {"format": "tournament"}, [[[0, 1, 1], [0, 0, 0], [0, 1, 0]]]),
    ],
)
def test_what_is_read(read_text, text, options, expected):
    assert list(map(lists, read_text(text, **options))) == expected


@pytest.mark.parametrize(
    ("text", "options", "words"),
    [
        ("1: 2 3\n2:\n3:\n", {}, "line 1: .* --directed reads the pairs as arcs; --no-directed"),
        ("1: 2\n2: 1\n1: 2\n", {}, "line 3: .* second list"),
        ("a b c d\nb c\nc\nd\n", {}, "--format adjlist"),
        ("a,b c\nc\n", {"name": "g.adjlist"}, "no list of its own"),
        ("[(1, 2), ('1', 3), (3, 4)]", {}, "would share a name"),
        ("[(0, 1, 0), (0, 1, 1), (1, 2, 0), (2, 3, 0)]", {}, "keys of a multigraph"),
        ("a -> b\nb -- c\n", {}, "line 2: expected"),
        ("4\n3\n0 1\n0 2\n", {}, "counts 3 edges, but the file lists 2"),
        ("3\n1 2\n1 7\n", {}, "the order as 3, but has a vertex '7'"),
        ("5 4\n4 3\n3 2\n2 1\n1 5\n", {}, "counts, or an edge; say which with --header"),
        ("8 7\n1 2\n2 3\n3 4\n4 5\n5 6\n6 1\n", {}, "promises 7 edges, but the file lists 6"),
        ("Graph 1\n1 2\n2 3\n3 4\n4 1\n", {}, "line 1: 'Graph' is a word among.* --header"),
        ("1 2\n2 3\n3 4\n4 1\norder 7\n", {}, "line 5: 'order' is a word among"),
        ("1: 2(3)\n2: 1(3)\n", {"format": "adjlist"}, "weights in a list"),
        ("# directed\n[(0, 1), (1, 2), (2, 3)]\n[(0, 1), (1, 2), (3, 2)]", {}, "--directed"),
        (
            "6 9\n1 2\n2 3\n3 4\n4 5\n5 6\n",
            {},
            "promises 9 edges, but the file lists 5; --no-header",
        ),
        ("Graph 1, order 3.\n3 2\n0 1  2 1\n", {}, "line 3: .* --directed"),
        ("Graph 1, order 3.\n  0 : 1;\n  1 : 0;\n", {}, "has 2 lists"),
        ("3 2 0 1 0 3\n", {"format": "nauty"}, "not among 0..2"),
        ("111011\n", {}, "--format tournament"),
        ("1101\n", {"format": "tournament"}, "not 4"),
    ],
)
def test_what_is_refused(read_text, text, options, words):
    with pytest.raises(InvalidInput, match=words):
        read_text(text, **options)


@pytest.mark.parametrize(
    ("names", "labels"), [("text", ("0", "00", "1", "2")), ("numbers", ("0", "1", "2"))]
)
def test_distinct_names_are_not_merged_in_silence(read_text, names, labels):
    text = "0 1\n00 2\n1 2\n2 2\n"
    with pytest.raises(InvalidInput, match=r"line 2: .* one vertex or two; --names text"):
        read_text(text)
    assert read_text(text, names=names)[0].labels == labels


def test_a_name_with_stray_punctuation_needs_an_option(read_text):
    text = "a b\nb c\nc d:\n"
    with pytest.raises(InvalidInput, match=r"line 3: .* stray .* --names text"):
        read_text(text)
    assert lists(read_text(text, names="text")[0]) == PATH


@pytest.mark.parametrize("value", ["1", "true"])
def test_graphml_marks_an_edge_as_directed(read_text, value):
    text = '<graphml><graph edgedefault="{}"><node id="a"/><node id="b"/>'
    text += f'<edge source="a" target="b" directed="{value}"/></graph></graphml>'
    assert lists(read_text(text.format("directed"))[0]) == [[0, 1], [0, 0]]
    with pytest.raises(InvalidInput, match="directed"):
        read_text(text.format("undirected"))
