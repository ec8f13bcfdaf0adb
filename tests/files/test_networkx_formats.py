"""GML and GraphML."""

import sys

import networkx as nx
import pytest

from balindex import InvalidInput, balance
from tests.support import lists

EDGE = '<edge source="a" target="b"/>'


def gml(edges, head=""):
    return f'graph [ {head} node [ id 1 label "a" ] node [ id 2 label "b" ] {edges} ]'


def graphml(edges, keys="", default=' edgedefault="undirected"'):
    return f'<graphml>{keys}<graph{default}><node id="a"/><node id="b"/>{edges}</graph></graphml>'


def weighted(value):
    key = '<key id="w" for="edge" attr.name="weight" attr.type="double"><default>4</default></key>'
    return graphml(f'<edge source="a" target="b"><data key="w">{value}</data></edge>{EDGE}', key)


@pytest.mark.parametrize("kind", [nx.Graph, nx.DiGraph, nx.MultiGraph, nx.MultiDiGraph])
@pytest.mark.parametrize("generate", [nx.generate_gml, nx.generate_graphml])
def test_what_networkx_writes(read_text, kind, generate):
    g = kind()
    g.add_weighted_edges_from([("x", "x", 5), ("x", "é", 2), ("x", "é", 2**53 + 1), ("é", "z", -1)])
    (found,) = read_text("\n".join(generate(g)))
    assert balance(found) == balance(g)


@pytest.mark.parametrize(
    ("text", "options", "above", "below"),
    [
        (gml("edge [ source 1 target 2 ] edge [ source 2 target 1 ]"), {}, 2, 2),
        (gml("edge [ source 1 target 2 ] " * 3, "directed 1"), {}, 3, 0),
        (
            gml("edge [ source 1 target 2 weight 9007199254740993.0 ]", "directed 1"),
            {},
            2**53 + 1,
            0,
        ),
        (gml("edge [ source 1 target 2 value 6 ]"), {}, 1, 1),
        (gml("edge [ source 1 target 2 value 6 ]"), {"weight": "value"}, 6, 6),
        (graphml(EDGE * 2), {}, 2, 2),
        (graphml(EDGE, default=""), {"directed": True}, 1, 0),
        (weighted("9007199254740993.0"), {}, 2**53 + 5, 2**53 + 5),
        (weighted("0.5"), {"weight": None}, 2, 2),
    ],
)
def test_meanings(read_text, text, options, above, below):
    (found,) = read_text(text, **options)
    assert (lists(found), found.labels) == ([[0, above], [below, 0]], ("a", "b"))


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (gml("edge [ source 1 target 3 ]"), "GML cannot be read"),
        (gml("edge [ source 1 target 2 weight 1.0000000000000000001 ]"), "not an integer"),
        (gml("")[:-1], "GML cannot be read"),
        (weighted("0.5"), "not an integer"),
        (graphml('<edge source="a" target="c"/>'), "not a node"),
        (graphml(EDGE, default=""), "--directed or --no-directed"),
        (graphml(EDGE)[:-3], "not well-formed"),
        ('<!DOCTYPE g [<!ENTITY e "x">]>' + graphml(""), "entities"),
    ],
)
def test_refusals(read_text, text, words):
    with pytest.raises(InvalidInput, match=words):
        read_text(text)


def test_without_networkx_the_extra_is_named(read_text, monkeypatch):
    monkeypatch.setitem(sys.modules, "networkx", None)
    with pytest.raises(InvalidInput, match="'graphs' extra"):
        read_text(gml(""))
