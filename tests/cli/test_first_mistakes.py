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


@pytest.mark.parametrize("text", ["1 2 3 4\n2 3 4 5\n1 3 5 6\n", "{1,2,3}\n{2,3,4}\n"])
def test_blocks_without_their_kind(cli, tmp_path, text):
    (tmp_path / "blocks.txt").write_text(text)
    result = cli("solve", "blocks.txt")
    assert result.status == 2 and "pass --kind hypergraph" in result.err
    assert cli("solve", "blocks.txt", "--kind", "hypergraph").status == 0


def test_a_group_that_counts_from_one(cli):
    command = ("solve", "--graph", "C5", "--group", "(1 2 3 4 5), (1 2)")
    result = cli(*command)
    assert result.status == 2 and "pass --count-from 1" in result.err
    assert cli(*command, "--count-from", "1").status == 0
