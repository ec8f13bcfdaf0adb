"""Every result has a display in a Jupyter notebook, which says what was checked and stays small."""

from dataclasses import replace
from xml.etree import ElementTree

import networkx as nx
import pytest

import balindex
from balindex import (
    Hypergraph,
    Matrices,
    NotBalanceable,
    Tensor,
    balance,
    decompose,
    draw_design,
    explain,
    find_design,
    module_structure,
    run_census,
    spectrum,
)
from tests.support import TRIANGLE, random_matrix

SCRIPT = "<script>x</script>"


def shown(result):
    """The text of the display, and each of its tables as a list of rows."""
    tree = ElementTree.fromstring(result._repr_html_())
    assert not list(tree.iter("script"))
    tables = [[[x.text for x in row] for row in table[1:]] for table in tree.iter("table")]
    return " ".join(tree.itertext()), tables


def unbalanceable(graph):
    with pytest.raises(NotBalanceable) as caught:
        balance(graph, order=4, group="trivial")
    return caught.value.certificate


def test_an_index_shows_its_terms_its_matrix_and_its_obstruction():
    text, (terms, matrix, weights) = shown(balance(nx.star_graph(3), short=True))
    assert "Order 4: bal = 4, λ = 2" in text
    assert [coefficient for coefficient, _ in terms] == ["1"] * 4
    assert matrix[0] == ["0", "0", "1", "1", "1"]
    assert weights[0] == ["0", "0", "1/2", "1/2", "1/2"]


def test_a_search_shows_its_base_blocks_its_group_and_its_blocks():
    found = find_design(TRIANGLE, order=7)
    text, (bases, generators, blocks) = shown(found)
    assert "found: a design of 7 copies" in text
    assert (bases, generators) == ([["(0, 1, 5)", "7", "1"]], [["(0 1 2 3 4 5 6)"]])
    assert blocks == [[str(block), "1"] for block in found.design.copies()]
    assert shown(found.design)[1][:3] == [bases, generators, blocks]
    assert repr(found) == f"<DesignSearch, order 7, {found}>"


def test_a_search_without_a_design_shows_its_outcome():
    text, tables = shown(find_design(TRIANGLE, 1, order=6))
    assert ("impossible" in text, tables) == (True, [])


def test_a_spectrum_shows_its_first_orders():
    text, (rows,) = shown(spectrum(TRIANGLE))
    assert "n ≡ 1, 3 (mod 6)" in text
    assert (rows[1], rows[6]) == (["4", "2", "no", "certificate"], ["9", "1", "yes", "theorem"])


def test_a_member_shows_its_terms_and_a_non_member_its_obstruction():
    assert "The combination" in shown(decompose(TRIANGLE, nx.complete_graph(7), order=7))[0]
    text, (_, _, weights) = shown(decompose(TRIANGLE, nx.cycle_graph(4), order=7))
    assert "is not an integer combination" in text
    assert weights[0][1:3] == ["0", "1/6"]


def test_the_other_results():
    assert shown(module_structure(nx.petersen_graph()))[1][0] == [["1", "35"], ["3", "1"]]
    proof = unbalanceable(TRIANGLE)
    assert shown(proof)[1][0] == [[str(cell)] for cell in proof.cells]
    good, bad = run_census([TRIANGLE, [[1, 2]]])
    assert shown(good)[0] == "Record 1: order 3, bal = 1, λ = 1"
    assert shown(bad)[0] == f"Record 2 could not be used: {bad.error}"


def test_inputs_show_their_entries(read_text):
    assert shown(read_text("a b\nb c\nc d\n")[0])[1][0][1] == ["b", "1", "0", "1", "0"]
    assert shown(Hypergraph({(0, 1, 2): 5}))[1] == [[["(0, 1, 2)", "5"]]]
    assert shown(Tensor([[0, 7], [0, 0]]))[1] == [[["(0, 1)", "7"]]]
    assert shown(Matrices([[[0]], [[3]]]))[1] == [[["(1, 0, 0)", "3"]]]


def test_cells_are_shown_with_the_names_of_their_points(tmp_path):
    assert shown(Hypergraph([(1, 2, 3), (2, 3, 5)], order=5))[1][0][1] == ["(2, 3, 5)", "1"]
    assert shown(Hypergraph([("b", SCRIPT)]))[1] == [[[f"({SCRIPT}, b)", "1"]]]
    (tmp_path / "p.txt").write_text("x^2*y + 3*z + 5")
    (polynomial,) = balindex.read(tmp_path / "p.txt", kind="polynomial")
    assert sorted(shown(polynomial)[1][0]) == [["1", "5"], ["x^2*y", "1"], ["z", "3"]]


def test_a_target_does_not_borrow_the_labels_of_the_matrix():
    found = decompose(nx.complete_graph("abc"), nx.path_graph("xyzw"), order=4)
    matrix, target, weights = ([row[0] for row in table] for table in shown(found)[1])
    assert (matrix, target, weights) == (["a", "b", "c", "+1"], list("0123"), list("0123"))


def test_blocks_say_which_vertices_they_place():
    found = find_design(nx.star_graph("cxyz"), order=7, symmetry="C7")
    for result in (found, found.design):
        assert "where the vertices (c, x, y, z) go" in shown(result)[0]


def test_every_public_class_of_result_has_a_display():
    classes = [x for name in balindex.__all__ if isinstance(x := getattr(balindex, name), type)]
    plain = [x for x in classes if not issubclass(x, Exception) and not hasattr(x, "_repr_html_")]
    assert plain == [balindex.BaseBlock]  # Its repr shows its three fields.


def test_a_false_design_shows_no_blocks():
    text, tables = shown(replace(find_design(TRIANGLE, order=7).design, multiplicity=2))
    assert (text.startswith("FALSE"), tables) == (True, [])


def test_labels_stay_text():
    graph = nx.path_graph([SCRIPT, "$a$", "b&c"])
    results = [balance(graph), explain(graph), decompose(graph, graph), module_structure(graph)]
    for result in (*results, find_design(graph).design, unbalanceable(graph)):
        assert SCRIPT in shown(result)[0]


def test_large_results_are_shown_briefly():
    a, found = random_matrix(60), find_design(TRIANGLE, order=99)
    for result in (balance(a), decompose(a, a), module_structure(a), found, found.design):
        assert 100 < len(result._repr_html_()) < 5000
    assert "the first 12 of 1,617" in shown(found)[0]


def test_a_picture_is_shown_without_pyplot():
    assert draw_design(find_design(TRIANGLE).design)._repr_png_().startswith(b"\x89PNG")
