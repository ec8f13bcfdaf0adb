"""The names of graphs, held against networkx, and the names that are refused."""

from itertools import combinations

import networkx as nx
import pytest
from hypothesis import given
from hypothesis import strategies as st

from balindex import InvalidInput
from balindex.objects.graph_names import _WORDS, is_name, named_graph

K, C, P = nx.complete_graph, nx.cycle_graph, nx.path_graph


def union(*parts):
    return nx.disjoint_union_all(parts)


def without(n, hole):
    graph, start = K(n), n - len(hole)
    graph.remove_edges_from((start + u, start + v) for u, v in hole.edges)
    return graph


def rows(name):
    return [list(row) for row in named_graph(name, 2000).entries.dense()]


def adjacency(graph):
    return [[int(graph.has_edge(u, v)) for v in sorted(graph)] for u in sorted(graph)]


WORDS = {
    "triangle": K(3),
    "claw": nx.star_graph(3),
    "paw": nx.from_graph6_bytes(b"C{"),
    "diamond": nx.diamond_graph(),
    "bull": nx.bull_graph(),
    "bowtie": nx.windmill_graph(2, 3),
    "house": nx.house_graph(),
    "prism": nx.circular_ladder_graph(3),
    "tetrahedron": nx.tetrahedral_graph(),
    "cube": nx.cubical_graph(),
    "octahedron": nx.octahedral_graph(),
    "dodecahedron": nx.dodecahedral_graph(),
    "icosahedron": nx.icosahedral_graph(),
    "petersen": nx.petersen_graph(),
    "heawood": nx.heawood_graph(),
}
GRAPHS = WORDS | {
    "K1": K(1),
    "K5": K(5),
    "K1,2,4": nx.complete_multipartite_graph(1, 2, 4),
    "K1,200": nx.star_graph(200),
    "C3": C(3),
    "C100": C(100),
    "P1": P(1),
    "P100": P(100),
    "Q0": K(1),
    "Q4": nx.hypercube_graph(4),
    "W3": K(4),
    "W5": nx.wheel_graph(6),
    "W100": nx.wheel_graph(101),
    "2K3": union(K(3), K(3)),
    "50K2": union(*[K(2)] * 50),
    "K3+K2": union(K(3), K(2)),
    "K2+K1+K3": union(K(2), K(1), K(3)),
    "2C4+P3": union(C(4), C(4), P(3)),
    "2(K2+claw)": union(*[K(2), nx.star_graph(3)] * 2),
    "K4-e": nx.from_graph6_bytes(b"C}"),
    "K5-2e": without(5, union(K(2), K(2))),
    "K15-K7": without(15, K(7)),
    "K11-C4": without(11, C(4)),
    "K3-K3": nx.empty_graph(3),
    "K5-(P3+K2)": without(5, union(P(3), K(2))),
    "K8-4K2": nx.complete_multipartite_graph(2, 2, 2, 2),
    "K10-petersen": nx.complement(nx.petersen_graph()),
    "K6-(K4-e)": without(6, without(4, K(2))),
    "(K5-P3)+K2": union(without(5, P(3)), K(2)),
    "tetrahedron-e": without(4, K(2)),
}


@pytest.mark.parametrize("name", GRAPHS)
def test_the_vertices_are_numbered_as_in_networkx(name):
    assert rows(name) == rows(name.swapcase()) == adjacency(GRAPHS[name])


def test_the_moser_spindle_is_the_hajos_sum_of_two_k4():
    spindle = nx.Graph([*combinations("abcd", 2), *combinations("axyz", 2), "bx"])
    spindle.remove_edges_from(["ab", "ax"])
    edges = [(u, v) for u, row in enumerate(rows("moser")) for v, x in enumerate(row) if x]
    assert nx.is_isomorphic(nx.Graph(edges), spindle)


@pytest.mark.parametrize(
    ("name", "spellings"),
    [
        ("K4-e", ["K_4-e", "K_{4} - e", "K4\N{MINUS SIGN}e", r"K4\e", " k 4 - E ", "K₄-e"]),
        ("K15-K7", [r"K15\K7", r"K_{15} \setminus K_7", "K(15)\N{EN DASH}K(7)"]),
        ("K3,3", ["K_{3, 3}", "K(3,3)", "k3 , 3"]),
        ("2C4+P3", ["2 C_4 + P_3", r"2C_4 \cup P_3", "2C4\N{UNION}P3"]),
        ("moser", ["Moser spindle", "moser_spindle", "moser-spindle", "Moser graph"]),
        ("heawood", ["Heawood graph", "heawood_graph"]),
    ],
)
def test_spellings(name, spellings):
    for spelling in spellings:
        assert rows(spelling) == rows(name)
        assert named_graph(spelling, 100).source == named_graph(name, 100).source


@pytest.mark.parametrize(
    ("name", "words"),
    [
        ("w5", "the wheel W5, with a hub and 5 spokes: order 6, 10 edges, undirected, unweighted"),
        ("W4+W4", "16 edges, undirected, unweighted; the wheel W4 has a hub and 4 spokes"),
        (r"k_5 \ (p3 + k2)", "K5-(P3+K2): order 5, 7 edges, undirected, unweighted"),
    ],
)
def test_what_the_command_says_it_read(cli, name, words):
    assert cli("solve", "--graph", name).out.splitlines()[0].endswith(words)


@pytest.mark.parametrize("text", ["", " ", "e", "2", "+", "()", "K", "k4.txt", "K3+x", "Bw", "K{3"])
def test_what_is_no_name(text):
    assert not is_name(text)
    assert named_graph(text, 100) is None


@pytest.mark.parametrize(
    ("name", "words"),
    [
        ("K0", "size must be positive"),
        ("K3,0", "size must be positive"),
        ("P0", "at least 1 vertex"),
        ("C2", "at least 3 vertices"),
        ("W2", "at least 3 spokes"),
        ("W3,3", "only K takes several sizes"),
        ("0K3", "number of copies must be positive"),
        ("K3+", "expected a graph, but found the end"),
        ("K3++K2", "expected a graph, but found '+'"),
        ("-K3", "expected a graph"),
        ("K5-()", "expected a graph"),
        ("K5-(P3", "expected a closing bracket"),
        ("K5-P3)", "expected +, - or the end"),
        ("K3 3", "expected +, - or the end"),
        ("K4e", "expected +, - or the end"),
        ("K3+e", "a separate edge is K2"),
        ("K5-P3+K2", "needs brackets"),
        ("K2+K5-P3", "needs brackets"),
        ("K5-e-e", "needs brackets"),
        ("K3,3-e", "only from a complete graph"),
        ("2K4-e", "only from a complete graph"),
        ("K4-C5", "'C5' has more vertices than 'K4'"),
        ("K7-4K2", "more vertices"),
        (f"K7-{10**18}K2", "more vertices"),
        (f"{10**18}K3", "past the limit"),
        (f"2Q{10**18}", "past the limit"),
        ("K100000-e", "--max-bytes"),
        ("K100000-K100000", "--max-bytes"),
        ("100(K8000-K8000)", "--max-bytes"),
        pytest.param("K" + "9" * 5000, "too large", id="long size"),
        pytest.param("9" * 5000 + "K2", "too large", id="long count"),
        pytest.param("(" * 5000 + "K3" + ")" * 5000, "levels of brackets", id="deep"),
        pytest.param(f"{10**29}(" * 32 + "K3" + ")" * 32, "past the limit", id="deep copies"),
    ],
)
def test_refusals(name, words):
    assert is_name(name)
    with pytest.raises(InvalidInput) as refusal:
        named_graph(name, 10**7)
    assert words in str(refusal.value)


@given(st.lists(st.sampled_from([*"+-()e,_ 023", "K4", "K", "W3", "Q2", "paw"]), max_size=9))
def test_any_text_is_a_simple_graph_or_is_refused(pieces):
    text = "".join(pieces)
    try:
        reading = named_graph(text, 60)
    except InvalidInput:
        assert is_name(text)
        return
    assert is_name(text) == (reading is not None)
    if reading is not None:
        matrix = reading.entries.dense()
        assert matrix.symmetric
        assert not any(matrix.diagonal)


def test_only_heawood_with_a_capital_has_the_length_of_a_code():
    """A code has no digits, and its first character alone fixes its length."""
    endings = ["", "graph", "_graph", "spindle", "_spindle"]
    names = [word + ending for word in _WORDS for ending in endings if is_name(word + ending)]
    clashes = [
        text
        for name in names
        for text in (name, name.capitalize())
        if len(text) == 1 + -(-(n := ord(text[0]) - 63) * (n - 1) // 12)
    ]
    assert clashes == ["Heawood"]


@pytest.mark.parametrize("code", ["Heawood", "HEAWOOD"])
def test_a_code_that_spells_a_name_stays_a_code_and_the_user_is_told(cli, code):
    edges = nx.from_graph6_bytes(code.encode()).number_of_edges()
    out = cli("solve", "--graph", code).out
    assert f"graph6: order 9, {edges} edges" in out
    assert "for the graph of that name, write heawood" in out


def test_a_name_in_the_place_of_a_file(cli):
    assert "write --graph K4-e" in cli("solve", "K4-e").err
