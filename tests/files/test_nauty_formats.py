"""graph6, sparse6 and digraph6."""

import subprocess

import networkx as nx
import pytest

from balindex import InvalidInput
from tests.support import TRIANGLE, lists, program


def adjacency(g):
    return nx.to_numpy_array(g, range(len(g)), dtype=int).tolist()


@pytest.mark.parametrize("n", [1, 2, 3, 4, 5, 8, 16, 17, 62, 63, 70])
def test_what_networkx_writes(read_text, n):
    graphs = [nx.gnp_random_graph(n, k / 6, seed=k) for k in range(7)]
    for g in graphs[:3]:
        g.remove_edges_from(list(g.edges(n - 1)))  # sparse6 pads specially after such a vertex
    for write in (nx.to_graph6_bytes, nx.to_sparse6_bytes):
        for header in (False, True):
            found = read_text(b"".join(write(g, header=header) for g in graphs), "graphs.txt")
            assert list(map(lists, found)) == list(map(adjacency, graphs))


def test_a_lone_code_of_any_order_is_recognised(read_text):
    """Some orders start with a bracket, a brace or a comment's letter."""
    for n in range(1, 64):
        for g in (nx.empty_graph(n), nx.complete_graph(n), nx.gnp_random_graph(n, 1 / 2, seed=n)):
            assert lists(read_text(nx.to_graph6_bytes(g, header=False))[0]) == adjacency(g)


@pytest.mark.parametrize("n", [2, 4, 7])
def test_what_nauty_writes(read_text, n):
    dense, sparse = (
        read_text(subprocess.check_output([program("nauty-geng"), "-q", flag, str(n)]))
        for flag in ("-g", "-s")
    )
    assert list(map(lists, dense)) == list(map(lists, sparse))
    assert len(dense) == {2: 2, 4: 11, 7: 1044}[n]


def test_tournaments_from_nauty(read_text):
    found = read_text(subprocess.check_output([program("nauty-gentourng"), "-qz", "5"]))
    assert [reading.facts() for reading in found] == [(10, 0, True, False)] * 12


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("Bw", [TRIANGLE]),
        ("Bw\n", [TRIANGLE]),
        ("Bw\r\n\r\nBw\r\n", [TRIANGLE] * 2),
        (">>graph6<<Bw\n>>graph6<<\nBw>>graph6<<Bw\n", [TRIANGLE] * 3),
        (":An", [[[0, 1], [1, 0]]]),
        (":Ab", [[[0, 2], [2, 0]]]),
        (":@N", [[[2]]]),
        ("&BP_", [[[0, 1, 0], [0, 0, 1], [1, 0, 0]]]),
        ("@\n:An\n&@_", [[[0]], [[0, 1], [1, 0]], [[1]]]),
    ],
)
def test_codes(read_text, text, expected):
    assert list(map(lists, read_text(text))) == expected


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (">>graph6<<\n", "empty"),
        ("?", "no vertices"),
        ("Bw\nIheA@G", "line 2: the graph6 code is cut short"),
        ("Bww", "too long"),
        ("Bx", "padding"),
        ("~?", "cut short"),
        (":", "cut short"),
        ("A!", "'!' at column 2"),
        ("+BP_", "old dialect"),
        (":An\n;An", "incremental"),
    ],
)
def test_refusals(read_text, text, words):
    with pytest.raises(InvalidInput, match=words):
        read_text(text)


def test_the_format_option_overrides_the_content(read_text):
    with pytest.raises(InvalidInput, match="cannot be part of a graph6"):
        read_text("7", format="graph6")
    with pytest.raises(InvalidInput, match="format must be one of"):
        read_text("7", format="pajek")
