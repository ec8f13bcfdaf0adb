"""The graphs of igraph and rustworkx. Those of Sage are in tests/with_sage."""

from random import Random

import igraph
import networkx as nx
import pytest
import rustworkx as rx

from balindex import InvalidInput, balance
from balindex.objects import intake
from tests.support import lists


def read(value, weight="weight"):
    return intake(value, None, weight, 100)


@pytest.mark.parametrize("convert", [igraph.Graph.from_networkx, rx.networkx_converter])
@pytest.mark.parametrize("kind", [nx.Graph, nx.DiGraph, nx.MultiGraph, nx.MultiDiGraph])
def test_the_same_as_networkx(kind, convert):
    random = Random(0)
    for _ in range(20):
        g, names = kind(), random.sample(["a", "b c", 7, 0, (1, 2), "#"], 6)
        g.add_nodes_from(names)
        for _ in range(8):
            data = random.choice([{}, {"weight": random.randint(-3, 2**70)}, {"cost": 2.0}])
            g.add_edge(*random.choices(names, k=2), **data)
        g.add_edge(*names[:2], cost=3)
        for weight in ("weight", "cost", None):
            ours, theirs = read(convert(g), weight), read(g, weight)
            assert lists(ours) == lists(theirs)
            assert (ours.labels, ours.directed) == (theirs.labels, theirs.directed)


def test_igraph():
    petersen = igraph.Graph.Famous("Petersen")
    assert balance(petersen).index == balance(petersen.get_adjacency()).index == 3
    g = igraph.Graph.TupleList([("x", "y", 4), ("y", "y", 5)], weights=True)
    assert (lists(read(g)), read(g).labels) == ([[0, 4], [4, 5]], ("x", "y"))
    assert read(g).notes == ("weights from 'weight'",)
    g.add_vertex()
    assert read(g).labels == ("0", "1", "2")


def test_rustworkx_with_a_removed_node():
    g = rx.PyDiGraph()
    g.add_nodes_from([None] * 4)
    g.add_edges_from([(0, 1, 9), (0, 3, 2), (0, 3, 3.0), (3, 2, None)])
    g.remove_node(1)
    assert (lists(read(g)), read(g).labels) == ([[0, 0, 5], [0, 0, 0], [0, 1, 0]], ("0", "2", "3"))
    assert read(g).notes == (
        "weights from the edges' payloads",
        "the indices of removed nodes are skipped",
    )
    assert lists(read(g, None))[0] == [0, 0, 2]


@pytest.mark.parametrize("payload", ["3", (3, "red"), object()], ids=lambda x: type(x).__name__)
def test_a_payload_that_may_hide_a_weight(payload):
    g = rx.PyGraph()
    g.add_nodes_from([payload, payload])
    g.add_edge(0, 1, payload)
    with pytest.raises(InvalidInput, match=r"edge '0' to '1' has a payload .*weight=None"):
        balance(g)
    assert (lists(read(g, None)), read(g, None).labels) == ([[0, 1], [1, 0]], ("0", "1"))


@pytest.mark.parametrize(
    ("graph", "words"),
    [
        (igraph.Graph(), "no vertices"),
        (rx.PyGraph(), "no vertices"),
        (igraph.Graph(101), "past the limit"),
        (rx.generators.path_graph(101), "past the limit"),
        (igraph.Graph([(0, 1)], edge_attrs={"weight": [0.5]}), "edge '0' to '1': 0.5"),
    ],
)
def test_graphs_that_are_refused(graph, words):
    with pytest.raises(InvalidInput, match=words):
        read(graph)
