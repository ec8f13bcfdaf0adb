"""Lists of blocks and HIF: what they mean, and those that are refused."""

import pytest
import xgi

from balindex import InvalidInput, balance
from tests.kinds.support import hif

pytestmark = pytest.mark.filterwarnings("ignore:.*every block of this hypergraph has one point")

TWO = (4, {"a b c": 1, "a b d": 1})
NUMBERED = (4, {"1 2 3": 1, "1 2 4": 1})


def edges_of(hypergraph):
    found = balance(hypergraph)
    named = found.by_cell(found.matrix).items()
    return found.order, {" ".join(found.labels[x] for x in edge): c for edge, c in named}


@pytest.mark.parametrize(
    ("text", "options", "expected"),
    [
        ("a b c\nd b a\n", {}, [TWO]),
        ("\ufeffa,b,c\r\n# a remark\r\na;b;d;;\r\n,,\r\n", {}, [TWO]),
        ("{1, 2, 3},\n{1, 2, 4}  # last", {}, [NUMBERED]),
        ("[1 2 3]\n(1, 2, 4)", {}, [NUMBERED]),
        ("[[1, 2, 3], [1, 2, 4]]\n[('a', 'b', 'c'), ('a', 'b', 'd')]", {}, [NUMBERED, TWO]),
        ("B := [ [ 1, 2, 3 ],\n\n  [ 1, 2, 4 ] ];;", {}, [NUMBERED]),
        ("[\n[1, 2, 3],\n[1, 2, 4]\n]", {}, [NUMBERED]),
        ("1 2 3\n1 2 4\n\n\na b c\na b d", {}, [NUMBERED, TWO]),
        ("10 9\n9 10\n2 : -3\n{} : 2", {}, [(3, {"9 10": 2, "2": -3, "": 2})]),
        ("1 2\n2 1", {"repeats": "merge"}, [(2, {"1 2": 1})]),
        ("1 2 : 7", {"weight": None}, [(2, {"1 2": 1})]),
        ("# n = 5\n2 4", {}, [(5, {"2 4": 1})]),
        ("4 2\n1 2 3\n1 2 4", {"header": True}, [NUMBERED]),
        ("B1: 1 2 3\nB2: 1 2 4", {"labels": True}, [NUMBERED]),
        ("B1: 1 2\nB2: 4", {"labels": True}, [(3, {"1 2": 1, "4": 1})]),
        (",a,b,c\n0,1,2,3\n1,1,2,4", {"header": True}, [NUMBERED]),
        ("block,p,q,r\nB1,1,2,3\nB2,1,2,4", {"header": True}, [NUMBERED]),
        ("u,Weight,v\n1,5,2", {"header": True}, [(2, {"1 2": 5})]),
        ("u,v,weight\n1,2,5", {"header": True, "weight": None}, [(2, {"1 2": 1})]),
        ("u,v,cost\n1,2,5", {"header": True, "weight": "cost"}, [(2, {"1 2": 5})]),
        ("[ [ 1 .. 3 ], [ 4, 3 .. 2 ] ]", {}, [(4, {"1 2 3": 1, "2 3 4": 1})]),
        ("[1, 3 .. 5]\n[1..2]", {}, [(4, {"1 3 5": 1, "1 2": 1})]),
        ("∞ 0 1\n0 2 1\n2 0", {}, [(4, {"∞ 0 1": 1, "0 1 2": 1, "0 2": 1})]),
        ("1 2 : 2\n2 : 1\n1 2 4", {}, [(3, {"1 2": 2, "2": 1, "1 2 4": 1})]),
        ("0,1,2\n0,1,3\n0,2,3", {}, [(4, {"0 1 2": 1, "0 1 3": 1, "0 2 3": 1})]),
        ("10 11 12", {}, [(3, {"10 11 12": 1})]),
        ("[['ann', 'bob']]", {}, [(2, {"ann bob": 1})]),
        ("Team 1,Team 2", {}, [(2, {"Team 1 Team 2": 1})]),
        ("4 5\n\n1 2 3\n1 2 4", {}, [(2, {"4 5": 1}), NUMBERED]),
        ("1 2 3\n1 2\n1 3\n2 3", {}, [(3, {"1 2 3": 1, "1 2": 1, "1 3": 1, "2 3": 1})]),
        ("3 2\n3 1\n2 1", {"header": False}, [(3, {"2 3": 1, "1 3": 1, "1 2": 1})]),
        ("   0  1  2\n0  1  2  3\n1  1  2  4", {"header": True, "labels": True}, [NUMBERED]),
        ("10\n11", {"names": "text"}, [(2, {"10": 1, "11": 1})]),
        (hif((0, "a"), (0, "b"), (0, "b"), nodes=[{"node": "z"}]), {}, [(3, {"a b": 1})]),
        (hif((0, 1), edges=[{"edge": 0, "weight": 2.0}, {"edge": 1}]), {}, [(1, {"1": 2, "": 1})]),
        (hif((0, 1), edges=[{"edge": 0, "weight": 2**70 + 1}]), {}, [(1, {"1": 2**70 + 1})]),
        (hif((0, 1)) + "\n" + hif(("e", "}")), {}, [(1, {"1": 1}), (1, {"}": 1})]),
    ],
)
def test_hypergraphs(read_text, text, options, expected):
    assert list(map(edges_of, read_text(text, kind="hypergraph", **options))) == expected


@pytest.mark.parametrize("make", [xgi.Hypergraph, xgi.SimplicialComplex])
def test_what_xgi_writes(read_text, tmp_path, make):
    h = make([[1, 2, 3], [3, 10]])
    h.add_node(7)
    h.set_edge_attributes({0: {"weight": -2, "cost": 3}})
    xgi.write_hif(h, tmp_path / "h.json")
    for weight in ("weight", "cost", None):
        (found,) = read_text((tmp_path / "h.json").read_bytes(), kind="hypergraph", weight=weight)
        assert balance(found) == balance(h, weight=weight)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("0 1 2\n1 1 0", "line 2: the vertex '1' stands twice"),
        ("014\n024", "put spaces between vertices"),
        ("7 4\n1 2 3\n1 4 5\n1 6 7", "line 1: .*--header or --no-header"),
        ("a,b,c\n1,2,3", "--header or --no-header"),
        ("v1,v2\nann,bob\nbob,cy", "--header or --no-header"),
        ("1 2 : 1.5", "line 1: '1.5' is not an integer"),
        ("1: 2 3\n2: 3 4", "has punctuation.*--labels"),
        ("(1,2,3), (1,4,5)", "has punctuation"),
        ("[frozenset({1, 2}), frozenset({1, 4})]", "has punctuation"),
        ("[[1 .. 0], [1, 2]]", "has punctuation"),
        ("1 2\n1 3\n...", "line 3: '...' has punctuation"),
        ("123 145 167", "may be a whole block"),
        ("abc ade\nbdf beg", "may be a whole block"),
        (",0,1\n0,1,2", "may be a header or counts; --header skips the line$"),
        ("   0  1\n0  5  2\n1  5  0", "--header or --no-header"),
        ("2 4 1\n0 1 2\n0 1 3", "--header or --no-header"),
        ("Fano plane\n\n1 2\n1 3", "# before a title"),
        ("1 2 3\r\r\n1 2 4\r\r\n", "one block each"),
        ("1,2,NA\n1,3,4", "missing value"),
        ("1,2,3\n#N/A,4,5", "line 2: #N/A is a missing value"),
        ("0 1 3 mod 7", "'mod' stands among numbers"),
        ("B1 1 2\nB2 1 3", "stands among numbers.*; --labels"),
        ("0,1,2\n1,2,4\n2,3,5", "--header or --no-header"),
        ("5 3 1\n1 2 3\n1 4 5", "--header or --no-header"),
        ("p,q\nann,bob\nann,cy", "--header or --no-header"),
        ("edges,nodes\ne1,a\ne1,b", "an incidence on each line"),
        ("1,,2", "vertex is missing"),
        ("7 1\n07 2", "one vertex or two"),
        ("[[1, 2], [3", "do not pair"),
        ("[[1, 2], 3]", "'3' is not a list of vertices"),
        ("[[[1, 2]], [[3]]]", "is not a list of vertices"),
        ("[]", "no vertices"),
        ("# n = 2\n1 2 3", "3 vertices appear"),
        ("# 5 edges\n1 2 3", "it lists 1"),
        ('{"nodes": []}', 'with the key "incidences"'),
        ('{"incidences": [', "no valid JSON"),
        ('{"incidences": [1]}', "not a list of objects"),
        (hif((0, 1), hyperedges=[]), "no key 'hyperedges'"),
        (hif((0, None)), 'no string or integer for its "node"'),
        (hif((0, 1), (0, "1")), "both a number and a string"),
        (hif((0, 1), **{"network-type": "directed"}), "directed hypergraph"),
        (hif((0, 1), **{"network-type": "other"}), "is none of"),
        (hif((0, 1), (0, 2), (0, 3), **{"network-type": "asc"}), "all its faces"),
        (hif(edges=[{"edge": 0, "weight": 0.5}]), "'0.5' is not an integer; --unweighted"),
        (hif(edges=[{"edge": 0, "weight": 1, "attrs": {"weight": 2}}]), "two values"),
        (hif(edges=[{"edge": 0, "weight": 2}, {"edge": 0}]), "two weights"),
        (hif(edges=[{"edge": 0, "attrs": 1}]), '"attrs" is not an object'),
        ('{"incidences": [{"edge": 0, "node": 1, "weight": 2}]}', "weight within an edge"),
    ],
    ids=lambda text: text[:20],
)
def test_refusals(read_text, text, words):
    with pytest.raises(InvalidInput, match=words):
        read_text(text, kind="hypergraph")
