"""`--graph` in the place of a file."""

import json

import networkx as nx
import pytest

from tests.support import PETERSEN_CODE

NAMED = {
    "K5": nx.complete_graph(5),
    "k1": nx.complete_graph(1),
    "K3,3": nx.complete_bipartite_graph(3, 3),
    "K_{1,2,4}": nx.complete_multipartite_graph(1, 2, 4),
    "C7": nx.cycle_graph(7),
    "P4": nx.path_graph(4),
    "Q3": nx.hypercube_graph(3),
    "Petersen": nx.petersen_graph(),
    PETERSEN_CODE: nx.petersen_graph(),
    ":An": nx.path_graph(2),
}


@pytest.mark.parametrize("name", NAMED)
def test_the_graph_that_is_certified(cli, tmp_path, name):
    assert cli("solve", "--graph", name, "-o", "c.json").status == 0
    rows = json.loads((tmp_path / "c.json").read_text())["matrix"]
    arcs = nx.DiGraph({i: [j for j, x in enumerate(row) if x] for i, row in enumerate(rows)})
    assert {x for row in rows for x in row} <= {0, 1}
    assert nx.is_isomorphic(arcs, NAMED[name].to_directed())


@pytest.mark.parametrize(
    "command",
    [["solve"], ["explain"], ["census"], ["structure"], ["design", "--lambda", 1], ["decompose"]],
    ids=lambda command: command[0],
)
def test_every_command_answers_as_for_a_file(cli, tmp_path, command):
    (tmp_path / "g.g6").write_text("Bw\n")
    target = ["g.g6"] * (command == ["decompose"])
    typed = cli(*command, "--graph", "Bw", *target, "--order", 7)
    filed = cli(*command, "g.g6", *target, "--order", 7)
    assert (typed.status, typed.out) == (0, filed.out)


def test_it_may_be_repeated(cli):
    lines = cli("solve", "--graph", "K3", "--graph", "C5", "--json").out.splitlines()
    assert [json.loads(line)["n"] for line in lines] == [3, 5]


def test_the_last_is_the_target_of_decompose(cli):
    def member(*names):
        result = cli("decompose", "--json", *(f"--graph={name}" for name in names))
        return json.loads(result.out)["member"]

    assert (member("C5", "K5"), member("K5", "C5")) == (True, False)


@pytest.mark.parametrize(
    ("arguments", "member"),
    [(["c5.txt", "--graph", "K5"], True), (["--graph", "K5", "c5.txt"], False)],
)
def test_a_file_and_a_graph_are_taken_in_the_order_typed(cli, tmp_path, arguments, member):
    (tmp_path / "c5.txt").write_text("0 1\n1 2\n2 3\n3 4\n4 0\n")
    assert json.loads(cli("decompose", "--json", *arguments).out)["member"] is member


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["solve"], "either FILE"),
        (["solve", "g.txt", "--graph", "K3"], "either FILE"),
        (["solve", "--graph", "C2"], "no such graph"),
        (["solve", "--graph", "P2,3"], "no such graph"),
        (["solve", "--graph", "coxeter"], "'coxeter' is not a name such as K5"),
        (["solve", "--graph", "K999999999"], "past the limit"),
        (["solve", "--graph", "Q999999999"], "past the limit"),
        (["solve", "--graph", "K3", "--directed"], "undirected; leave out --directed"),
        (["solve", "--graph=--"], "'--' is no"),
        (["decompose", "--graph", "K3"], "needs a TARGET"),
        (["decompose", "g.txt", "--graph", "K3", "--graph", "K3"], "either FILE"),
    ],
)
def test_refusals(cli, arguments, words):
    result = cli(*arguments)
    assert (result.status, result.out) == (2, "")
    assert words in result.err
