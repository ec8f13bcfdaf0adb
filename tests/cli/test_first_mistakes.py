"""A newcomer's usual mistakes are refused with advice, and the advice works."""

from pathlib import Path

import networkx as nx
import numpy as np
import pytest

from balindex import InvalidInput, balance

EDGES = [(0, 1), (1, 2), (2, 3)]


@pytest.mark.parametrize(
    ("value", "advice"),
    [
        (EDGES, "networkx.from_edgelist(edges)"),
        (set(EDGES), "networkx.from_edgelist(edges)"),
        (np.array(EDGES), "networkx.from_edgelist(edges)"),
        (nx.path_graph(4).edges, "networkx.from_edgelist(edges)"),
        ({0: [1], 1: [0]}, "networkx.Graph(lists)"),
        ([[0, 1, 2], [1, 2, 3]], "Hypergraph(blocks)"),
        ([{0, 1, 2}, {1, 2, 3}], "Hypergraph(blocks)"),
        ([1, 2, 3], "a matrix is a list of rows"),
        ("petersen", "networkx.petersen_graph()"),
        (b"Bw", "networkx.from_graph6_bytes(code)"),
        ("graph.txt", "next(balindex.read(path))"),
        (Path("graph.txt"), "next(balindex.read(path))"),
        (iter([]), "take one matrix with next()"),
    ],
)
def test_a_value_that_is_no_matrix(value, advice):
    with pytest.raises(InvalidInput) as caught:
        balance(value)
    assert advice in str(caught.value)


@pytest.mark.parametrize("name", ["petersen", "K3,3"])
def test_the_name_of_a_graph_given_as_a_file(cli, name):
    result = cli("solve", name)
    assert result.status == 2
    assert result.err.endswith(f"for the graph of that name, write --graph {name}\n")
    assert cli("solve", "--graph", name).status == 0


def test_other_files_get_no_advice_on_names(cli, tmp_path):
    (tmp_path / "K5").write_text("")
    assert "--graph" not in cli("solve", "K5").err
    assert "--graph" not in cli("solve", "missing.txt").err


FANO = "1 2 4\n2 3 5\n3 4 6\n4 5 7\n5 6 1\n6 7 2\n7 1 3\n"


@pytest.mark.parametrize("text", ["1 2 3 4\n2 3 4 5\n1 3 5 6\n", "{1,2,3}\n{2,3,4}\n", FANO])
def test_blocks_without_their_kind(cli, tmp_path, text):
    (tmp_path / "blocks.txt").write_text(text)
    result = cli("solve", "blocks.txt")
    assert result.status == 2 and "pass --kind hypergraph" in result.err
    assert cli("solve", "blocks.txt", "--kind", "hypergraph").status == 0


def test_a_matrix_that_lost_a_row_is_not_taken_for_blocks(cli):
    result = cli("solve", "-", stdin="0 1 1 0\n1 0 1 0\n1 1 0 1\n")
    assert "not square" in result.err and "hypergraph" not in result.err


def test_adjacency_lists_name_the_vertex_that_lists_more_often(cli):
    result = cli("solve", "-", stdin="a: b c\nb: a a\nc: a\n")
    assert "'b' lists 'a' as a neighbour more often than 'a' lists 'b'" in result.err


def test_a_group_on_more_points_than_the_graph(cli):
    command = ("solve", "--graph", "K3", "--group", "AGL(1,5)")
    assert "--order 5" in cli(*command).err
    assert cli(*command, "--order", 5).status == 0


def test_a_group_that_counts_from_one(cli):
    command = ("solve", "--graph", "C5", "--group", "(1 2 3 4 5), (1 2)")
    result = cli(*command)
    assert result.status == 2 and "pass --count-from 1" in result.err
    assert cli(*command, "--count-from", "1").status == 0
