"""Suffixes, the rules of precedence, and formats that are refused by name."""

import json
from itertools import combinations

import pytest

from balindex import InvalidInput
from balindex.formats.catalogue import FORMATS
from tests.support import ROOT, TRIANGLE, graph, lists, random_matrix

RULES = [rule for each in FORMATS for rule in each.before]
TRIPLES = "0 1 5\n1 2 5\n0 2 5\n"
LONG = [10**60 + k for k in range(150)]
COMPLETE = "".join(f"{u}: {' '.join(str(v) for v in LONG if v != u)}\n" for u in LONG)
BY_RULE = {
    "the file or an option speaks of edges": ("# edge list\n" + TRIPLES, "edge list"),
    "lines not set out in squares are edges": ("0,1\r\r\n1,2\r\r\n2,3\r\r\n3,0\r\r\n", "edge list"),
    "a colon marks a list of neighbours": (COMPLETE, "adjacency lists"),
    "a simple graph is taken as one": ("1 2\n1 3\n2 3\n", "edge list"),
    "edges go before lists of neighbours": ("9\n1 2 3\n2 3 1\n3 4 2\n4 1 2\n", "edge list"),
    "a square is a matrix": (TRIPLES, "text matrix"),
    "an adjacency matrix is taken as one": ("011\n001\n100\n", "rows of digits"),
}


@pytest.mark.parametrize("reason", dict.fromkeys(rule.reason for rule in RULES))
def test_a_rule_is_stated_and_documented(read_text, reason):
    text, source = BY_RULE[reason]
    (reading,) = read_text(text)
    assert reading.describe().startswith(source)
    assert reason in reading.describe()
    assert f"| {reason} |" in (ROOT / "docs/reference/files.md").read_text("utf-8")


@pytest.mark.parametrize(
    "text", ["2 2\n3 2\n3 3\n", "a b\nb c\n1 5\n7 9\n", "0 1\n0 2\n\n1 3\n1 4\n"]
)
def test_without_a_rule_the_candidates_are_named(read_text, text):
    with pytest.raises(InvalidInput, match=r"2 ways: --format matrix .*; --format edgelist"):
        read_text(text)
    assert lists(read_text(text, format="matrix")[0]) != lists(
        read_text(text, format="edgelist")[0]
    )


@pytest.mark.parametrize("n", [39, 40, 41, 42, 101])
def test_the_start_of_regular_lists_is_not_taken_for_a_square(read_text, n):
    text = "".join(f"{u}: {' '.join(str(v) for v in range(n) if v != u)}\n" for u in range(n))
    assert lists(read_text(text)[0]) == graph(n, combinations(range(n), 2))


@pytest.mark.parametrize("comment", ["matrix, made from the edge list", "edge list"])
def test_a_comment_on_edges_can_be_set_aside(read_text, comment):
    options = {} if "matrix" in comment else {"comments": False}
    assert lists(read_text(f"# {comment}\n0 1 1\n1 0 1\n1 1 0\n", **options)[0]) == TRIANGLE


def test_the_suffix_goes_before_the_content(read_text):
    assert lists(read_text(TRIPLES, "g.edges.gz")[0]) == [[0, 5, 5], [5, 0, 5], [5, 5, 0]]
    with pytest.raises(InvalidInput, match=r"the suffix \.mtx says Matrix Market"):
        read_text(TRIPLES, "g.mtx")
    assert lists(read_text(TRIPLES, "g.mtx", format="matrix")[0])[0] == [0, 1, 5]


def test_a_mark_goes_before_the_suffix(read_text):
    (reading,) = read_text("p edge 2 1\ne 1 2\n", "g.edges")
    assert reading.describe().endswith("the content goes before the suffix .edges")


@pytest.mark.parametrize(
    ("text", "name", "words"),
    [
        ('*Vertices 2\n1 "a"\n2 "b"\n*Edges\n1 2\n', "g", "Pajek.* networkx.read_pajek"),
        ("// x\nstrict digraph G {\na -> b\n}\n", "g", "DOT.* gv2gml"),
        ("DL n=2\ndata:\n0 1\n1 0\n", "g", "UCINET.*Read_DL"),
        ("4 4\n2 4\n1 3\n2 4\n1 3\n", "g", "METIS.* convert"),
        ("a pp b\nb pp c\n", "g", "SIF.* GraphML"),
        ("a x b\n", "g.sif", "SIF.* GraphML"),
        ("1 one\n2 two\n#\n1 2\n", "g", "TGF.* GraphML"),
        ('{"nodes": [{"id": 0}], "links": []}', "g", "node-link JSON.* networkx"),
        ('<?xml version="1.0"?>\n<gexf/>', "g", "GEXF.* networkx"),
    ],
)
def test_formats_of_other_fields_are_named(read_text, text, name, words):
    with pytest.raises(InvalidInput, match=words):
        read_text(text, name)


@pytest.mark.parametrize("write", [str, lambda a: json.dumps({"matrix": a})])
def test_a_matrix_on_a_line_longer_than_the_sample(read_text, write):
    a = random_matrix(120, bound=10**80)
    assert list(map(lists, read_text(write(a)))) == [a]


def test_pairs_on_a_line_longer_than_the_sample(read_text):
    path = [(k, k + 1) for k in range(200)]
    (reading,) = read_text(str([(10**3000 + u, 10**3000 + v) for u, v in path]))
    assert lists(reading) == graph(201, path)


def test_a_fault_past_the_sample_is_found(read_text):
    with pytest.raises(InvalidInput, match="line 1001: expected 2 fields"):
        read_text("".join(f"{k} {k + 1}\n" for k in range(1000)) + "1 2 3\n")
